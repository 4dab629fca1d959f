"""This module reads, from the geometry, which wheels mesh, on which carrier, and with how many teeth."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

import numpy as np
import sympy as sp

from exgen.engines.kinematics.derive.contacts import simplest_basis
from exgen.model.drives import Belt, Wheel, WormGear
from exgen.model.expr import Expr, Neg
from exgen.model.mechanism import GROUND, Joint
from exgen.model.units import NUMBER
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector

MeshKind = Literal["external", "internal", "bevel", "rack", "belt", "worm"]


@dataclass(frozen=True)
class Gear:
    """A wheel turns at `rate` about (`centre`, `axis`) on its carrier. A rack slides, and has no axis."""

    solid: int
    rate: Scalar
    radius: Scalar
    centre: str = ""
    axis: Vector = Vector()
    teeth: Scalar | None = None


@dataclass(frozen=True)
class Mesh:
    """Seen from the carrier, the driven gear's rate over the driving one's is `sign` R_driving / R_driven."""

    joint: Joint
    carrier: int
    driving: Gear
    driven: Gear
    sign: int
    kind: MeshKind
    module: Scalar | None = None

    @property
    def in_teeth(self) -> bool:
        return all(gear.teeth is not None or not gear.axis for gear in (self.driving, self.driven))

    @property
    def sizes(self) -> tuple[Scalar, Scalar]:
        """These are the numbers of teeth if both gears have one, else the radii."""
        if self.driving.teeth is None or self.driven.teeth is None:
            return self.driving.radius, self.driven.radius
        return self.driving.teeth, self.driven.teeth

    @property
    def ratio(self) -> Scalar:
        return self.sign * self.sizes[0] / self.sizes[1]

    def reversed(self) -> "Mesh":
        return replace(self, driving=self.driven, driven=self.driving)


@lru_cache(maxsize=4)
def meshes_of(geometry: Geometry) -> dict[Joint, Mesh]:
    """Return the gears, friction wheels, belts and worm gears whose axes are fixed in one solid."""
    found = {}
    for joint in geometry.mechanism.joints:
        with suppress(NoRule):
            if isinstance(joint.drive, Belt | WormGear):
                found[joint] = _of_a_drive(geometry, joint, joint.drive)
            elif joint.no_slip and joint.at:
                found[joint] = _with_teeth(geometry, _at_a_contact(geometry, joint, joint.at))
    return found


def positive_axis(geometry: Geometry, direction: Expr) -> Vector:
    """Rates are counted about z0 even where a joint is written about −z0."""
    return geometry.vector(direction.of if isinstance(direction, Neg) else direction)


def is_null(geometry: Geometry, vector: Vector) -> bool:
    """Tell whether a vector is zero in every draw, be it only by the values of the constants."""
    if not vector:
        return True
    return all(map(geometry.vanishes, geometry.frames.components(vector, vector.terms[0][0].basis)))


def _spin(geometry: Geometry, solid: int, carrier: int, axis: Vector) -> Scalar:
    return reduce_trig(geometry.frames.dot(geometry.omega(solid, carrier), axis))


def _of_a_drive(geometry: Geometry, joint: Joint, drive: Belt | WormGear) -> Mesh:
    def gear(wheel: Wheel, axis: Vector) -> Gear:
        size, rate = geometry.scalar(wheel.size), _spin(geometry, wheel.solid, drive.carrier, axis)
        return Gear(wheel.solid, rate, size, wheel.centre, axis, size if wheel.measure == "teeth" else None)

    if isinstance(drive, Belt):
        axis = positive_axis(geometry, drive.wheels[0].axis)
        driven, driving = (gear(wheel, axis) for wheel in drive.wheels)
        return Mesh(joint, drive.carrier, driving, driven, -1 if drive.crossed else 1, "belt")
    worm, wheel = (gear(each, geometry.vector(each.axis)) for each in (drive.worm, drive.wheel))
    side = geometry.sign(geometry.algebra.atom(drive.side))
    return Mesh(joint, drive.carrier, worm, wheel, -side if drive.hand == "right" else side, "worm")


def _guides(geometry: Geometry, solid: int) -> list[Joint]:
    """Return the joints that keep a direction of the solid: pivots first."""
    joints = [j for j in geometry.mechanism.joints if solid in (j.solid, j.base) and j.freedoms.count <= 2]
    return sorted((joint for joint in joints if joint.direction), key=lambda joint: not joint.is_pivot)


def _carried(geometry: Geometry, solid: int, carrier: int, point: str) -> tuple[Gear, Vector] | None:
    """Return the solid as a gear of that carrier, and the velocity of its point for a unit rate."""
    frames = geometry.frames
    guides = sorted(_guides(geometry, solid), key=lambda joint: joint.other(solid) != carrier)
    for guide in guides:
        axis, direct = positive_axis(geometry, guide.direction or Expr()), guide.other(solid) == carrier
        if guide.is_slider and direct:
            speed = frames.dot(geometry.velocity(geometry.anchor(solid, point), solid, carrier), axis)
            return Gear(solid, reduce_trig(speed), sp.S.One), axis
        if guide.is_pivot and guide.at and (direct or turns_about(geometry, solid, carrier, guide.at, axis)):
            gear = Gear(solid, _spin(geometry, solid, carrier, axis), sp.S.One, guide.at, axis)
            return gear, frames.cross(axis, geometry.span(guide.at, point))
    return None


def turns_about(geometry: Geometry, solid: int, frame: int, centre: str, axis: Vector) -> bool:
    """Tell whether the motion of a solid in a frame is a rotation about that axis."""
    frames = geometry.frames
    tilt = frames.cross(geometry.omega(solid, frame), axis)
    return frames.is_null(tilt) and frames.is_null(geometry.velocity(centre, solid, frame))


def _at_a_contact(geometry: Geometry, joint: Joint, point: str) -> Mesh:
    solids = joint.base, joint.solid
    holders = (guide.other(solid) for solid in solids for guide in _guides(geometry, solid))
    for carrier in sorted(set(holders) - set(solids), key=lambda solid: (solid != GROUND, solid)):
        driving = _carried(geometry, solids[0], carrier, point)
        driven = driving and _carried(geometry, solids[1], carrier, point)
        if driving and driven:
            return _meshing(geometry, joint, carrier, driving, driven)
    raise NoRule("no solid carries the axes of both wheels")


def _meshing(geometry: Geometry, joint: Joint, carrier: int, *sides: tuple[Gear, Vector]) -> Mesh:
    """The two velocities lie along the common tangent, and their lengths are the signed radii."""
    frames, gears, signs = geometry.frames, [], []
    basis = simplest_basis(geometry, sides[0][1])
    velocities = [frames.in_basis(velocity, basis) for _, velocity in sides]
    if any(len(each) != 1 for each in velocities) or len({each.terms[0][0] for each in velocities}) != 1:
        raise NoRule("the wheels have no common tangent")
    for (gear, _), velocity in zip(sides, velocities, strict=True):
        signs.append(geometry.sign(velocity.terms[0][1]))
        gears.append(replace(gear, radius=neat(signs[-1] * velocity.terms[0][1])))
    driving, driven = gears
    sign = signs[0] * signs[1]
    if sign == 0 or not (driving.axis or driven.axis):
        raise NoRule("this contact is not between wheels")
    kind: MeshKind = "bevel"
    if not (driving.axis and driven.axis):
        kind = "rack"
    elif frames.is_null(driving.axis - driven.axis):
        kind = "external" if sign < 0 else "internal"
    return Mesh(joint, carrier, driving, driven, sign, kind)


def counts_of(geometry: Geometry) -> list[Scalar]:
    """Return the constants that may be numbers of teeth: whole numbers with no unit."""
    plain = (each for each in geometry.problem.constants if each.unit.dimension == NUMBER)
    symbols = [geometry.algebra.atom(each.symbol) for each in plain]
    return [each for each in symbols if np.allclose(geometry.values(each), np.round(geometry.values(each)))]


def _in_drawn_lengths(geometry: Geometry, length: Scalar) -> Scalar:
    for constant in reversed(geometry.problem.constants):
        if constant.formula is not None and constant.unit.dimension != NUMBER:
            length = length.xreplace(
                {geometry.algebra.atom(constant.symbol): geometry.scalar(constant.formula)}
            )
    return sp.factor(length)


def _half_modules(radii: list[Scalar], counts: list[Scalar]) -> Iterator[Scalar]:
    """A radius written m Z / 2 shows its module."""
    for radius in radii:
        held = [count for count in counts if radius.has(count)]
        if len(held) == 1 and not (radius / held[0]).has(held[0]):
            yield radius / held[0]


def _teeth(geometry: Geometry, teeth: Scalar, counts: list[Scalar]) -> Scalar | None:
    """Return the constant that is worth this number in every draw, or else the number as it is written.

    A planet's radius at the ring is often a difference of others, and equals its own by the values alone.
    """
    if teeth in counts:
        return teeth
    same = [count for count in counts if np.allclose(geometry.values(count), geometry.values(teeth))]
    if same:
        return min(same, key=lambda count: not teeth.has(count))
    return teeth if teeth.free_symbols <= set(counts) else None


def _with_teeth(geometry: Geometry, mesh: Mesh) -> Mesh:
    counts, gears = counts_of(geometry), (mesh.driving, mesh.driven)
    radii = [_in_drawn_lengths(geometry, gear.radius) for gear in gears]
    half_module = next(_half_modules(radii, counts), None)
    if half_module is None:
        return mesh
    driving, driven = (
        replace(gear, teeth=_teeth(geometry, sp.cancel(radius / half_module), counts)) if gear.axis else gear
        for gear, radius in zip(gears, radii, strict=True)
    )
    return replace(mesh, driving=driving, driven=driven, module=2 * half_module)
