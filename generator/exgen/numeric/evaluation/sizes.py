"""Rounding errs by a tiny fraction of the size of a formula's terms, whatever cancels among them."""

from collections.abc import Callable, Mapping
from functools import cached_property, reduce
from operator import mul

import numpy as np

from exgen.common.arrays import Array
from exgen.model import expr as e
from exgen.model.units import Dimension
from exgen.numeric.evaluation.jets import magnitude
from exgen.numeric.evaluation.snapshot import Snapshot

PRECISION = 1e-9
# A search for an extreme value is less precise than a plain pose.
_SEARCH_LOSS = 100
# A division magnifies an error this much at most, so that dividing by a rounded zero excuses nothing.
_MOST_MAGNIFIED = 1e5
Size = Array | float


class Sizes:
    """Sizes are a running error bound, in units of the relative error on the data."""

    def __init__(self, at: Snapshot, dimensions: Mapping[str, Dimension], length: Array) -> None:
        self.at, self.dimensions, self.length = at, dimensions, length
        self._known: dict[int, tuple[e.Expr, Array]] = {}

    def of(self, node: e.Expr) -> Array:
        known = self._known.get(id(node))
        if known is None:
            # A bound that is not finite would let any claim pass.
            bound, plain = self._bound(node), self._magnitude(node)
            known = self._known[id(node)] = (node, np.maximum(np.where(bound < np.inf, bound, 0), plain))
        return known[1]

    def _magnitude(self, node: e.Expr) -> Array:
        jet = self.at.jet(node)
        return magnitude(jet.terms[0], jet.rank)

    def _extent(self, name: str) -> Size:
        return self.length ** float(self.dimensions[name].length) if name in self.dimensions else 1.0

    def _fastest(self, order: int) -> Array:
        rates = [np.abs(self.at.read(name, order)) / self._extent(name) for name in sorted(self.at.moving)]
        return reduce(np.fmax, rates, np.zeros(()))

    @cached_property
    def _rate_scale(self) -> Array:
        return self._fastest(1)

    def _per_time(self, order: int) -> Size:
        if order < 2:
            return self._rate_scale if order else 1.0
        return np.asarray(self._rate_scale**order + self._fastest(order))

    def _bound(self, node: e.Expr) -> Size:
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
                return np.asarray(
                    (self.of(above) + self._magnitude(node) * self._divisor_size(below))
                    / self._magnitude(below)
                )
            case e.Pow(base, exponent) if not self.at.jet(base).rank:
                power = self.at.value(exponent)
                return self._through(base, lambda x: np.abs(x) ** power)
            case e.Call(function, arguments):
                return self._call(function, arguments)
            case e.Rate(inner):
                return self.of(inner) * self._rate_scale
            case e.Extreme("argmax" | "argmin", _, over):
                return _SEARCH_LOSS * self._extent(over)
            case e.Extreme(of=inner) | e.At(of=inner):
                return _SEARCH_LOSS * np.fmax(self._magnitude(node), self.of(inner))
        return self._geometric(node)

    def _geometric(self, node: e.Expr) -> Size:
        match node:
            case e.Angle():
                return 1.0
            case e.Span():
                return self.length
            case e.Omega():
                return self._rate_scale
            case e.Velocity():
                return self.length * self._rate_scale
            case e.Acceleration():
                return self.length * self._per_time(2)
            case e.Twist():
                return np.maximum(self.length, 1.0) * self._rate_scale
            case e.Torsor(resultant, moment):
                return np.asarray(np.maximum(self.length, 1.0) * self.of(resultant) + self.of(moment))
        return self.at.layout.rules.size_of(node, self)

    def _divisor_size(self, divisor: e.Expr) -> Array:
        """Return the size of a divisor's terms, capped."""
        return np.minimum(self.of(divisor), _MOST_MAGNIFIED * self._magnitude(divisor))

    def _product(self, factors: tuple[e.Expr, ...]) -> Array:
        sizes = [self.of(factor) for factor in factors]
        plain = [self._magnitude(f) + PRECISION * size for f, size in zip(factors, sizes, strict=True)]
        return reduce(np.maximum, (reduce(mul, plain[:k] + plain[k + 1 :], s) for k, s in enumerate(sizes)))

    def _through(self, argument: e.Expr, function: Callable[[Array], Array]) -> Array:
        """Tell how far a function moves when its argument errs."""
        value = np.abs(self.at.value(argument))
        moved = function(value + PRECISION * self.of(argument))
        return np.asarray(np.abs(moved - function(value)) / PRECISION)

    def _call(self, function: str, arguments: tuple[e.Expr, ...]) -> Size:
        first = arguments[0]
        match function:
            case "sin" | "cos" | "abs" | "norm":
                return self.of(first)
            case "sqrt":
                return self._through(first, np.sqrt)
            case "tan":
                return np.asarray(
                    self.of(first) * np.minimum(1 + np.tan(self.at.value(first)) ** 2, _MOST_MAGNIFIED**2)
                )
            case "atan":
                return np.asarray(self.of(first) / (1 + self._magnitude(first) ** 2))
            case "asin" | "acos":
                return np.asarray(
                    self.of(first) / np.sqrt(np.maximum(1 - self._magnitude(first) ** 2, PRECISION))
                )
            case "atan2":
                return np.minimum(
                    sum(map(self.of, arguments)) / np.hypot(*map(self._magnitude, arguments)), _MOST_MAGNIFIED
                )
        return 0.0
