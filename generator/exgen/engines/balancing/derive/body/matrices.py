"""A body on a spherical joint, in matrix notation."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from exgen.engines.balancing.derive.mechanism import BalancedMechanism, dot, times
from exgen.engines.balancing.model import Indexed, Outer, Sum, for_spring
from exgen.model.expr import ZERO, Axis, Column, Expr, Matrix, Named, Num, Relation, Sym, equal
from exgen.model.mechanism import GROUND_BASIS, LETTERS
from exgen.symbolic.algebra import NoRule

_UP = (ZERO, ZERO, Num(1))


def column(entries: Sequence[Expr]) -> Column:
    return Column(tuple(entries), "")


def component(vector: Expr, letter: str) -> Expr:
    if isinstance(vector, Named) and isinstance(vector.value, Column):
        return component(vector.value, letter)
    if isinstance(vector, Column):
        return vector.components[LETTERS.index(letter)]
    return dot(vector, Axis(letter, GROUND_BASIS))


def components(vectors: Indexed, letter: str) -> Indexed:
    """Returns one component of each spring's vector: a_ix from a_i."""
    return Indexed(vectors.name, tuple(component(each, letter) for each in vectors.values), suffix=letter)


def vectors(name: str, values: Sequence[Expr]) -> Indexed:
    return Indexed(name, tuple(values), "vector")


@dataclass(frozen=True)
class SpringSide:
    """In the condition Σ kᵢ pᵢ xᵢᵀ = m g t dᵀ, the `known` pᵢ and the `target` t fix the `sought` xᵢ."""

    name: str
    known: Indexed
    sought: Indexed
    target: Named
    direction: Named


class BodyMatrices:
    """Vectors are columns: the anchors in the ground's basis, the centre and the points in the body's."""

    def __init__(self, device: BalancedMechanism) -> None:
        body = device.balance.body
        if body is None:
            raise NoRule("it is about a `body` on a spherical joint")
        self.device, self.body, self.count = device, body, len(body.anchors)
        self.weight = times(device.masses[0].value, device.gravity)
        self.up = Named("e_z", column(_UP), "vector")
        self.centre = Named("r", column(body.centre), "vector")
        self.anchors = vectors("a", [column(each) for each in body.anchors])
        self.points = vectors("b", [column(each) for each in body.points])
        self.stiffness = self._stiffness()
        rows = (tuple(dot(Axis(row, GROUND_BASIS), Axis(its, "1")) for its in LETTERS) for row in LETTERS)
        self.rotation = Named("Q", Matrix(tuple(rows)), "matrix")

    def _stiffness(self) -> Indexed:
        """Names the stiffnesses k_i, unless the file gives that letter another meaning."""
        usual = Indexed("k", tuple(spring.stiffness for spring in self.device.balance.springs))
        symbols = self.device.problem.dimensions
        if all(each.name not in symbols or each.value == Sym(each.name) for each in usual.members):
            return usual
        return Indexed(self.device.free_name("K", "kappa"), usual.values)

    def sum(self, of: Expr, index: str = "i") -> Sum:
        return Sum(of, self.count, index)

    def each(self, relation: Relation) -> list[Relation]:
        return [for_spring(relation, number) for number in range(self.count)]

    def side(self, sought: str) -> SpringSide:
        if sought == "points":
            return SpringSide(sought, self.anchors, self.points, self.up, self.centre)
        return SpringSide(sought, self.points, self.anchors, self.centre, self.up)

    def condition(self, side: SpringSide | None = None) -> Relation:
        """Returns Σ kᵢ aᵢ bᵢᵀ = m g e_z rᵀ, or its transpose when the anchors are sought."""
        side = side or self.side("points")
        springs = self.sum(times(self.stiffness, Outer(side.known, side.sought)))
        return equal(springs, times(self.weight, Outer(side.target, side.direction)))

    def symbolic(self, vector: Expr) -> sp.Matrix:
        return sp.Matrix([self.device.algebra.symbolic(component(vector, letter)) for letter in LETTERS])
