"""Relations are tested to within rounding."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from operator import or_

import numpy as np

from exgen.common.arrays import Array
from exgen.model import expr as e
from exgen.numeric.evaluation.jets import SCALAR, magnitude, wrapped
from exgen.numeric.evaluation.point_forest import PointForest, summands
from exgen.numeric.evaluation.sizes import PRECISION, Sizes

_VANISHING = 1e-7
_STRICT = frozenset("<>≠")


@dataclass(frozen=True)
class Comparison:
    """Two neighbours of a chain are compared: their sign `holds`, or they are `level`, state by state."""

    left: e.Expr
    sign: str
    right: e.Expr
    holds: Array
    level: Array


def comparisons(relation: e.Relation, sizes: Sizes) -> Iterator[Comparison]:
    turns = relation.modulo_turn or _ties_directions(relation, sizes.at.layout)
    for left, sign, right in zip(relation.terms, relation.signs, relation.terms[1:], strict=False):
        jet = sizes.at.jet(left) - sizes.at.jet(right)
        gap = wrapped(jet.terms[0]) if turns and sign in "=≈≠" else jet.terms[0]
        gap = gap if jet.rank == SCALAR else magnitude(gap, jet.rank)
        side = sizes.at.jet(left)
        margin = PRECISION * magnitude(side.terms[0], side.rank)
        # Most equalities hold so closely that the sizes of their terms need not be found.
        if sign not in "=≈" or not np.all(np.abs(gap) <= margin):
            margin = PRECISION * (sizes.of(left) + sizes.of(right))
        holds = _true(sign, gap, margin) & np.isfinite(margin)
        yield Comparison(left, sign, right, holds, np.abs(gap) <= margin)


def all_hold(relations: Iterable[e.Relation], sizes: Sizes) -> Array:
    holds = np.ones(len(sizes.length), dtype=bool)
    for relation in relations:
        for comparison in comparisons(relation, sizes):
            holds &= comparison.holds
    return holds


def moves(node: e.Expr | e.Relation) -> bool:
    """Tell whether evaluating a formula takes the mechanism to other positions, which is slow."""
    return any(isinstance(part, e.Extreme | e.At) for part in e.walk(node))


def divisors(node: e.Expr | e.Relation) -> Iterator[e.Expr]:
    """Yield what must not be zero for a formula to have a meaning in the state itself."""
    match node:
        case e.Extreme() | e.At():
            return
        case e.Div(_, below) | e.Pow(below, e.Neg()) if not isinstance(below, e.Num):
            yield below
        case e.Call("tan", (angle,)):
            yield e.call("cos", angle)
        case e.Call("atan2", (y, x)):
            yield e.Add((e.call("abs", y), e.call("abs", x)))
    if type(node).__module__ == e.__name__:
        for child in e.children(node):
            yield from divisors(child)


def hazards(claim: e.Relation) -> Iterator[e.Expr | e.Relation]:
    """Yield a claim's divisors and, if it is a strict inequality, the claim itself."""
    yield from divisors(claim)
    if not _STRICT.isdisjoint(claim.signs):
        yield claim


def degenerate(hazard: e.Expr | e.Relation, sizes: Sizes) -> Array:
    """Mark the states in which a divisor is zero, or a strict inequality just on its border."""
    if isinstance(hazard, e.Relation):
        return reduce(or_, (c.level for c in comparisons(hazard, sizes) if c.sign in _STRICT))
    jet = sizes.at.jet(hazard)
    return magnitude(jet.terms[0], jet.rank) <= _VANISHING * sizes.of(hazard)


def _ties_directions(relation: e.Relation, layout: PointForest) -> bool:
    if layout.summed:
        names = summands(e.Add(relation.terms), layout.variables)
        if names and len(names) > 1 and names <= layout.summed:
            return True
    return any(map(_is_direction, relation.terms))


def _is_direction(node: e.Expr) -> bool:
    """An angle between two axes is known only modulo a turn."""
    if isinstance(node, e.Add | e.Neg):
        return any(map(_is_direction, e.children(node)))
    return isinstance(node, e.Angle)


def _true(sign: str, gap: Array, margin: Array) -> Array:
    match sign:
        case "=" | "≈":
            return np.abs(gap) <= margin
        case "≠":
            return np.abs(gap) > margin
        case ">":
            return gap > margin
        case ">=":
            return gap >= -margin
        case "<":
            return gap < -margin
        case "<=":
            return gap <= margin
    raise TypeError(f"unknown sign {sign}")
