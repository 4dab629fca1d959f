"""A formula is evaluated in a batch of states, from raw coordinates.

`RULES` has one rule per kind of node. The rules of motion are in `motion`, and those that move
the mechanism in `placement.extremes`.
"""

from collections.abc import Callable, Hashable
from functools import cached_property, reduce
from operator import add, mul
from typing import Any, TypeVar

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.model.mechanism import GROUND_BASIS, LETTERS
from exgen.numeric.evaluation import jets
from exgen.numeric.evaluation.jets import VECTOR, Jet, constant
from exgen.numeric.evaluation.point_forest import PointForest
from exgen.numeric.evaluation.rules import NodeRules

RULES = NodeRules()

_Kept = TypeVar("_Kept")
Reader = Callable[[str, int], Array]
NULL = constant(np.zeros(3), VECTOR)
_GROUND_AXES = {letter: constant(row, VECTOR) for letter, row in zip(LETTERS, np.eye(3), strict=True)}


class Snapshot:
    """A snapshot sees states with `order` derivatives. `read(name, k)` is a symbol's k-th derivative.

    Only the names in `moving` depend on time. `states` is the batch itself, once it is solved.
    """

    def __init__(
        self, layout: PointForest, read: Reader, moving: frozenset[str], order: int = 0, states: object = None
    ) -> None:
        self.layout, self.read, self.moving, self.order, self.states = layout, read, moving, order, states
        self._nodes: dict[int, tuple[e.Expr, Jet]] = {}
        self._kept: dict[Hashable, Any] = {}

    @cached_property
    def finer(self) -> "Snapshot":
        """This snapshot has the same states with one more derivative."""
        return Snapshot(self.layout, self.read, self.moving, self.order + 1, self.states)

    def jet(self, node: e.Expr) -> Jet:
        # By identity: hashing a tree costs as much as evaluating it.
        known = self._nodes.get(id(node))
        if known is None:
            known = self._nodes[id(node)] = (node, self.layout.rules.jet_of(node, self))
        return known[1]

    def value(self, node: e.Expr) -> Array:
        return self.jet(node).terms[0]

    def keep(self, key: Hashable, compute: Callable[[], _Kept]) -> _Kept:
        """Return what `compute` gives, which is called once for each key."""
        if key not in self._kept:
            self._kept[key] = compute()
        kept: _Kept = self._kept[key]
        return kept

    def axes(self, basis: str) -> dict[str, Jet]:
        return (
            _GROUND_AXES if basis == GROUND_BASIS else self.keep(("axes", basis), lambda: self._axes(basis))
        )

    def _axes(self, name: str) -> dict[str, Jet]:
        basis = self.layout.mechanism.bases.get(name)
        if basis is None:
            raise ExgenError(f"there is no basis {name}")
        parent = self.axes(basis.parent)
        if basis.angle is None:
            return parent
        cos, sin = jets.cos(self.jet(basis.angle)), jets.sin(self.jet(basis.angle))
        first, second = basis.turned_axes()
        u, v = parent[first], parent[second]
        return {**parent, first: cos * u + sin * v, second: cos * v - sin * u}

    def position(self, point: str) -> Jet:
        """Return a point's position from the root of its tree."""
        link = self.layout.reached_by.get(point)
        if link is None:
            return NULL
        if link.end == point:
            return self.keep(("point", point), lambda: self.position(link.start) + self.jet(link.vector))
        return self.keep(("point", point), lambda: self.position(link.end) - self.jet(link.vector))

    def span(self, start: str, end: str) -> Jet:
        if not self.layout.tied(start, end):
            raise ExgenError(f"no chain of `vectors` leads from {start} to {end}")
        return self.position(end) - self.position(start)


@RULES.value(e.Num)
def _number(node: e.Num, at: Snapshot) -> Jet:
    return constant(node.value)


@RULES.value(e.Pi)
def _pi(node: e.Pi, at: Snapshot) -> Jet:
    return constant(np.pi)


@RULES.value(e.Measure)
def _measure(node: e.Measure, at: Snapshot) -> Jet:
    return constant(node.value * node.unit.factor)


@RULES.value(e.Sym)
def _symbol(node: e.Sym, at: Snapshot) -> Jet:
    count = at.order + 1 if node.name in at.moving else 1
    return Jet([at.read(node.name, node.order + k) for k in range(count)])


@RULES.value(e.Named)
def _named(node: e.Named, at: Snapshot) -> Jet:
    return at.jet(node.value)


@RULES.value(e.Amount)
def _amount(node: e.Amount, at: Snapshot) -> Jet:
    return at.jet(node.of) * constant(1 / node.unit.factor) if node.as_number else at.jet(node.of)


@RULES.value(e.Add)
def _sum(node: e.Add, at: Snapshot) -> Jet:
    return reduce(add, map(at.jet, node.terms))


@RULES.value(e.Neg)
def _opposite(node: e.Neg, at: Snapshot) -> Jet:
    return -at.jet(node.of)


@RULES.value(e.Mul)
def _product(node: e.Mul, at: Snapshot) -> Jet:
    return reduce(mul, map(at.jet, node.factors))


@RULES.value(e.Div)
def _quotient(node: e.Div, at: Snapshot) -> Jet:
    return at.jet(node.numerator) / at.jet(node.denominator)


@RULES.value(e.Pow)
def _power(node: e.Pow, at: Snapshot) -> Jet:
    base, power = at.jet(node.base), float(at.value(node.exponent))
    if base.rank == VECTOR and power == 2:
        return jets.dot(base, base)
    if base.rank == jets.MATRIX and power == -1 and len(base.terms) == 1:
        return constant(_inverse(base.terms[0]), jets.MATRIX)
    return jets.power(base, power)


def _inverse(matrix: Array) -> Array:
    regular = (np.abs(np.linalg.det(matrix)) > 0)[..., None, None]
    return np.where(regular, np.linalg.inv(np.where(regular, matrix, np.eye(matrix.shape[-1]))), np.nan)


FUNCTIONS: dict[str, Callable[..., Jet]] = {
    "sin": jets.sin,
    "cos": jets.cos,
    "tan": jets.tan,
    "asin": jets.asin,
    "acos": jets.acos,
    "atan": jets.atan,
    "atan2": jets.atan2,
    "sqrt": jets.sqrt,
    "abs": jets.absolute,
    "dot": jets.dot,
    "cross": jets.cross,
    "norm": jets.norm,
    "rank": jets.rank_of,
}


@RULES.value(e.Call)
def _call(node: e.Call, at: Snapshot) -> Jet:
    return FUNCTIONS[node.function](*map(at.jet, node.arguments))


@RULES.value(e.Axis)
def _axis(node: e.Axis, at: Snapshot) -> Jet:
    return at.axes(node.basis)[node.letter]


@RULES.value(e.Span)
def _span(node: e.Span, at: Snapshot) -> Jet:
    return at.span(node.start, node.end)


@RULES.value(e.ZeroVector)
def _zero_vector(node: e.ZeroVector, at: Snapshot) -> Jet:
    return NULL


@RULES.value(e.Angle)
def _angle(node: e.Angle, at: Snapshot) -> Jet:
    start, end = at.jet(node.start), at.jet(node.end)
    return jets.atan2(jets.dot(jets.cross(start, end), at.jet(node.about)), jets.dot(start, end))


@RULES.value(e.Column)
def _column(node: e.Column, at: Snapshot) -> Jet:
    axes = at.axes(node.basis or GROUND_BASIS)
    return reduce(add, (at.jet(part) * axes[x] for part, x in zip(node.components, LETTERS, strict=True)))


@RULES.value(e.Matrix)
def _matrix(node: e.Matrix, at: Snapshot) -> Jet:
    return jets.stacked([jets.stacked([at.jet(entry) for entry in row]) for row in node.rows])
