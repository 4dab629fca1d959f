"""A part is one entry of `masses`, in symbols. The motion of its solid decides which short form applies."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import sympy as sp

from exgen.model.expr import ZERO, Axis, Omega, Sym
from exgen.model.masses import AxialInertia, Inertia, Mass
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Mechanism
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig, size
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector

# A rotation is null when it is this small beside the rates of the variables.
_NEGLIGIBLE = 1e-9


@dataclass(frozen=True, eq=False)
class Part:
    """`index` tells the part from the others of its solid, and is None if it is the only one."""

    geometry: Geometry
    mass: Mass
    index: int | None

    @property
    def solid(self) -> int:
        return self.mass.solid

    @property
    def subject(self) -> tuple[tuple[int, ...], int | None]:
        """These two arguments make a node of `model` about this part."""
        return (self.solid,), self.index

    @property
    def label(self) -> str:
        """The parts of solid 2 are 2a, 2b…"""
        return str(self.solid) + ("" if self.index is None else chr(ord("a") + self.index))

    @property
    def centre(self) -> str:
        return self.mass.at

    @property
    def point(self) -> str:
        """The part's inertia is known at this point."""
        return self.mass.inertia.point if self.mass.inertia else self.centre

    @property
    def m(self) -> Scalar:
        return self.geometry.scalar(self.mass.value)

    @property
    def basis(self) -> str:
        """The matrix is applied in this basis. That of a solid of revolution is the same before its spin."""
        name, inertia = self.geometry.basis_of(self.solid), self.mass.inertia
        basis = self.geometry.mechanism.bases.get(name)
        if basis is None or basis.about is None or not isinstance(inertia, Inertia):
            return name
        first, second = (inertia.moments[LETTERS.index(letter)] for letter in basis.turned_axes())
        is_round = first == second and set(inertia.products) == {ZERO}
        return basis.parent if is_round and len(self.geometry.omega(self.solid, GROUND)) > 1 else name

    def arm(self, point: str) -> Vector:
        """Return the vector from a point to the centre. It plays no part if there is no mass."""
        return self.geometry.span(point, self.centre) if self.mass.weighs else Vector()

    def carried_times(self, point: str, vector: Vector) -> Vector:
        """Return m PG ∧ (u ∧ PG), the term that Huygens' theorem adds to I(G) u."""
        cross, arm = self.geometry.frames.cross, self.arm(point)
        return cross(arm, cross(vector, arm)) * self.m

    def squared_distance(self, point: str, axis: Vector) -> Scalar:
        """Return d², where d is the distance from the centre to an axis."""
        offset = self.geometry.frames.cross(axis, self.arm(point))
        squares = self.geometry.squared_norm(offset) if offset else sp.S.Zero
        # A sum of squares reads better than its expansion, unless that is much shorter.
        return neat(squares) if 2 * size(neat(squares)) < size(squares) else squares

    def inertia_times(self, vector: Vector) -> Vector:
        """Return I(P) u, where P is the part's `point`."""
        geometry, frames, inertia = self.geometry, self.geometry.frames, self.mass.inertia
        if isinstance(inertia, Inertia):
            components = [neat(each) for each in frames.components(vector, self.basis)]
            rows = (zip(row, components, strict=True) for row in inertia.rows)
            lengths = (sp.Add(*(geometry.scalar(entry) * each for entry, each in row)) for row in rows)
            return Vector.sum_of(zip(frames.axes(self.basis), lengths, strict=True))
        if isinstance(inertia, AxialInertia):
            axis = geometry.vector(inertia.axis)
            central = geometry.scalar(inertia.value) - self.m * self.squared_distance(self.point, axis)
            whole = axis * (central * frames.dot(vector, axis)) + self.carried_times(self.point, vector)
            return Vector.sum_of((each, reduce_trig(length)) for each, length in whole)
        return Vector()


def parts_of(geometry: Geometry, solids: Iterable[int]) -> list[Part]:
    parts = []
    for solid in solids:
        masses = [mass for mass in geometry.mechanism.masses if mass.solid == solid]
        parts += [Part(geometry, mass, k if len(masses) > 1 else None) for k, mass in enumerate(masses)]
    return parts


def massive(mechanism: Mechanism, solids: Iterable[int] | None = None) -> tuple[int, ...]:
    """List those of the solids, by default of them all, that have a mass or an inertia."""
    listed = {mass.solid for mass in mechanism.masses}
    return tuple(solid for solid in (mechanism.solids if solids is None else solids) if solid in listed)


def has_known_rotation(geometry: Geometry, solid: int) -> bool:
    """A solid with no basis may still carry point masses, as a rod between two ball joints does."""
    try:
        geometry.basis_of(solid)
    except NoRule:
        return False
    return True


def own_axes(geometry: Geometry, solid: int) -> list[Axis]:
    return [Axis(letter, geometry.basis_of(solid)) for letter in LETTERS]


def is_still(geometry: Geometry, point: str) -> bool:
    """Say whether a geometric point is fixed in the ground."""
    return geometry.frames.is_null(geometry.velocity(point, None, GROUND))


def is_fixed(geometry: Geometry, direction: Vector) -> bool:
    return geometry.frames.is_null(geometry.frames.rate(direction, GROUND_BASIS))


def are_parallel(geometry: Geometry, first: Vector, second: Vector) -> bool:
    return geometry.frames.is_null(geometry.frames.cross(first, second))


def translates(geometry: Geometry, solid: int) -> bool:
    """Say whether a solid never turns, by its basis or by a closure, as the coupler of a parallelogram."""
    omega = geometry.omega(solid, GROUND)
    if not omega:
        return True
    turning = geometry.algebra.variables_in(sp.Tuple(*(length for _, length in omega)))
    given = geometry.problem.given_names(1)
    slowest = min((np.abs(geometry.values(Sym(name, 1))).max() for name in given), default=0.0)
    if {each.name for each in turning} & set(given):
        return False
    return bool(np.nanmax(np.abs(geometry.values(Omega(solid, GROUND)))) < _NEGLIGIBLE * slowest)


def fixed_axis(geometry: Geometry, solid: int) -> tuple[str, Axis] | None:
    """Return a point and the direction of the axis, fixed in the ground, about which a solid turns."""
    omega = geometry.omega(solid, GROUND)
    if len(omega) != 1 or not is_fixed(geometry, geometry.frames.unit(omega.terms[0][0])):
        return None
    grounded = (joint for joint in geometry.mechanism.joints if {joint.solid, joint.base} == {solid, GROUND})
    points = (*(joint.at for joint in grounded if joint.at and joint.is_pivot), *geometry.anchors(solid))
    point = next((each for each in points if is_still(geometry, each)), None)
    return None if point is None else (point, omega.terms[0][0])
