"""A wrench is the torsor of an action, and an equation projects wrenches on a twist."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import sympy as sp

from exgen.model.expr import Axis, Expr, Torsor, call
from exgen.symbolic.algebra import Scalar, neat
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector


@dataclass(frozen=True)
class Wrench:
    """A wrench is a `resultant`, and a `moment` at `point`."""

    resultant: Vector
    moment: Vector
    point: str

    def __add__(self, other: "Wrench") -> "Wrench":
        """Add a wrench that is given at the same point."""
        return replace(self, resultant=self.resultant + other.resultant, moment=self.moment + other.moment)

    def __mul__(self, factor: Scalar | int) -> "Wrench":
        return replace(self, resultant=self.resultant * factor, moment=self.moment * factor)

    def substituted(self, values: Mapping[Scalar, Scalar]) -> "Wrench":
        def each(vector: Vector) -> Vector:
            return Vector.sum_of((axis, sp.S(length).xreplace(values)) for axis, length in vector)

        return replace(self, resultant=each(self.resultant), moment=each(self.moment))

    def moment_at(self, geometry: Geometry, point: str) -> Vector:
        """Return M(B) = M(A) + BA ∧ R."""
        if point == self.point or not self.resultant:
            return self.moment
        return self.moment + geometry.frames.cross(geometry.span(point, self.point), self.resultant)

    def tree(self, geometry: Geometry) -> Torsor:
        return Torsor(geometry.frames.tree(self.resultant), geometry.frames.tree(self.moment), self.point)


@dataclass(frozen=True)
class Projection:
    """A theorem is projected on `direction`: that of the moment at `point`, or else that of the resultant.

    Along a screw, the resultant times the `lead` p/2π is added to the moment.
    """

    direction: Vector
    point: str | None = None
    lead: Scalar = sp.S.Zero

    def of(self, wrench: Wrench, geometry: Geometry) -> Scalar:
        along = geometry.frames.dot(wrench.resultant, self.direction)
        if self.point is None:
            return along
        return geometry.frames.dot(wrench.moment_at(geometry, self.point), self.direction) + self.lead * along


def as_an_axis(geometry: Geometry, vector: Vector) -> Axis | None:
    """Find the unit vector of a basis that is parallel to a vector, if there is one."""
    frames = geometry.frames
    if len(vector) == 1:
        return vector.terms[0][0]
    for axis in frames.axes():
        if geometry.vanishes(geometry.algebra.atom(call("norm", call("cross", frames.tree(vector), axis)))):
            return axis
    return None


def unit_along(geometry: Geometry, vector: Vector) -> Vector:
    """Return a unit vector that is parallel to a vector: that of a basis if there is one."""
    if (axis := as_an_axis(geometry, vector)) is not None:
        return geometry.frames.unit(axis)
    length = sp.sqrt(neat(geometry.squared_norm(vector))).replace(sp.Abs, geometry.magnitude)
    return vector * (1 / length)


def dot(first: Expr, second: Expr) -> Expr:
    return call("dot", first, second)
