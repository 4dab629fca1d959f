"""How large the terms of a formula are: rounding errs by a tiny fraction of that, whatever cancels."""

from collections.abc import Callable, Mapping
from functools import cached_property, reduce
from operator import mul

import numpy as np

from exgen.model import expr as e
from exgen.model.units import Dimension
from exgen.numeric.evaluation.jets import Array, magnitude
from exgen.numeric.evaluation.snapshot import Snapshot

PRECISION = 1e-9
# A search for an extreme value is less precise than a plain pose.
_SEARCH_LOSS = 100


class Sizes:
    """A running error bound, in units of the relative error on the data."""

    def __init__(self, at: Snapshot, dimensions: Mapping[str, Dimension], length: Array) -> None:
        self.at, self.dimensions, self.length = at, dimensions, length
        self._known: dict[int, tuple[e.Expr, Array]] = {}

    def of(self, node: e.Expr) -> Array:
        known = self._known.get(id(node))
        if known is None:
            # A bound that is not finite would let any claim pass.
            bound, plain = self._bound(node), self._plain(node)
            known = self._known[id(node)] = (node, np.maximum(np.where(bound < np.inf, bound, 0), plain))
        return known[1]

    def _plain(self, node: e.Expr) -> Array:
        jet = self.at.jet(node)
        return magnitude(jet.terms[0], jet.rank)

    def _extent(self, name: str) -> Array:
        return self.length ** float(self.dimensions[name].length) if name in self.dimensions else 1.0

    def _fastest(self, order: int) -> Array:
        rates = [np.abs(self.at.read(name, order)) / self._extent(name) for name in sorted(self.at.moving)]
        return reduce(np.fmax, rates, 0.0)

    @cached_property
    def _pace(self) -> Array:
        return self._fastest(1)

    def _per_time(self, order: int) -> Array:
        return 1.0 if order == 0 else self._pace if order == 1 else self._pace**order + self._fastest(order)

    def _bound(self, node: e.Expr) -> Array:
        match node:
            case e.Sym(name, order) if name in self.at.moving:
                return self._extent(name) * self._per_time(order)
            case e.Named(value=inner) | e.Neg(inner):
                return self.of(inner)
            case e.Amount(inner, unit):
                return self.of(inner) / (unit.factor if node.as_number else 1)
            case e.Add(parts) | e.Column(parts):
                return sum(map(self.of, parts))
            case e.Matrix(rows):
                return reduce(np.maximum, (self.of(entry) for row in rows for entry in row))
            case e.Mul(factors) | e.Call("dot" | "cross", factors):
                return self._product(factors)
            case e.Div(above, below):
                return (self.of(above) + self._plain(node) * self._doubt(below)) / self._plain(below)
            case e.Pow(base, exponent) if not self.at.jet(base).rank:
                power = self.at.value(exponent)
                return self._through(base, lambda x: np.abs(x) ** power)
            case e.Call(function, arguments):
                return self._call(function, arguments)
            case e.Rate(inner):
                return self.of(inner) * self._pace
            case e.Extreme("argmax" | "argmin", _, over):
                return _SEARCH_LOSS * self._extent(over)
            case e.Extreme(of=inner) | e.At(of=inner):
                return _SEARCH_LOSS * np.fmax(self._plain(node), self.of(inner))
        return self._geometric(node)

    def _geometric(self, node: e.Expr) -> Array:
        match node:
            case e.Angle():
                return 1.0
            case e.Span():
                return self.length
            case e.Omega():
                return self._pace
            case e.Velocity():
                return self.length * self._pace
            case e.Acceleration():
                return self.length * self._per_time(2)
            case e.Twist():
                return np.maximum(self.length, 1.0) * self._pace
            case e.Torsor(resultant, moment):
                return np.maximum(self.length, 1.0) * self.of(resultant) + self.of(moment)
        return self.at.layout.rules.size_of(node, self)

    def _doubt(self, divisor: e.Expr) -> Array:
        """The size of a divisor's terms, capped so that dividing by a rounded zero excuses nothing."""
        return np.minimum(self.of(divisor), 1e5 * self._plain(divisor))

    def _product(self, factors: tuple[e.Expr, ...]) -> Array:
        sizes = [self.of(factor) for factor in factors]
        plain = [self._plain(f) + PRECISION * size for f, size in zip(factors, sizes, strict=True)]
        return reduce(np.maximum, (reduce(mul, plain[:k] + plain[k + 1 :], s) for k, s in enumerate(sizes)))

    def _through(self, argument: e.Expr, function: Callable[[Array], Array]) -> Array:
        """How far a function moves when its argument errs."""
        value = np.abs(self.at.value(argument))
        return np.abs(function(value + PRECISION * self.of(argument)) - function(value)) / PRECISION

    def _call(self, function: str, arguments: tuple[e.Expr, ...]) -> Array:
        first = arguments[0]
        match function:
            case "sin" | "cos" | "abs" | "norm":
                return self.of(first)
            case "sqrt":
                return self._through(first, np.sqrt)
            case "tan":
                return self.of(first) * np.minimum(1 + np.tan(self.at.value(first)) ** 2, 1e10)
            case "atan":
                return self.of(first) / (1 + self._plain(first) ** 2)
            case "asin" | "acos":
                return self.of(first) / np.sqrt(np.maximum(1 - self._plain(first) ** 2, PRECISION))
            case "atan2":
                return np.minimum(sum(map(self.of, arguments)) / np.hypot(*map(self._plain, arguments)), 1e5)
        return 0.0
