"""This module writes the kinematic torsor of a joint in terms of the mechanism's parameters."""

from dataclasses import dataclass

import sympy as sp

from exgen.model.expr import Axis, Call, Named, Omega, Relation, Span, Torsor, Velocity, call, equal, total
from exgen.model.graphs import joints_between
from exgen.model.mechanism import Joint
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, Scalar, size
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector


@dataclass(frozen=True)
class JointTwist:
    """A twist is {Ω, V} at a point. `unknowns` are the rates that no parameter gives, and that were named."""

    solid: int
    frame: int
    point: str
    omega: Vector
    moment: Vector
    unknowns: tuple[Scalar, ...] = ()
    note: Step | None = None

    def moment_at(self, geometry: Geometry, point: str) -> Vector:
        if point == self.point or not self.omega:
            return self.moment
        return self.moment + geometry.frames.cross(arm_between(geometry, point, self.point), self.omega)

    def tree(self, geometry: Geometry) -> Torsor:
        return Torsor(geometry.frames.tree(self.omega), geometry.frames.tree(self.moment), self.point)


def arm_between(geometry: Geometry, point: str, centre: str) -> Vector:
    """Return the vector between two points. From a pitch point, it is the wheel's stated radius.

    The vectors often give a planet's radius at the ring as a difference of three others.
    """
    arm = geometry.span(point, centre)
    is_pitch_point = any(
        j.at == point and j.no_slip and not j.freedoms.translations for j in geometry.mechanism.joints
    )
    if not is_pitch_point or len(arm) != 1 or (point, centre) in geometry.links:
        return arm
    ((axis, length),) = arm
    radii = [link for (start, _), link in geometry.links.items() if start == centre and len(link) == 1]
    for radius in (sign * link.terms[0][1] for link in radii for sign in (1, -1)):
        if size(radius) < size(length) and geometry.vanishes(sp.expand(length - radius)):
            return geometry.frames.unit(axis) * radius
    return arm


def transport(geometry: Geometry, twist: JointTwist, point: str, arm: Vector | None = None) -> Relation:
    """Write out the change of point: V(B) = V(A) + BA ∧ Ω = … = …"""
    tree, motion = geometry.frames.tree, (twist.solid, twist.frame)
    if point == twist.point or not twist.omega:
        return equal(Velocity(point, *motion), tree(twist.moment))
    arm = arm_between(geometry, point, twist.point) if arm is None else arm
    named = total([Velocity(twist.point, *motion), call("cross", Span(point, twist.point), Omega(*motion))])
    product = Call("cross", (tree(arm), tree(twist.omega)))
    valued = total([tree(twist.moment), product]) if twist.moment else product
    return equal(
        Velocity(point, *motion), named, valued, tree(twist.moment + geometry.frames.cross(arm, twist.omega))
    )


def twist_near(geometry: Geometry, solid: int, frame: int, point: str) -> JointTwist:
    """Return the twist of the joint that guides two solids, or else one at the point nearest `point`."""
    joint = joints_between(geometry.mechanism).get((solid, frame))
    if joint is not None and not joint.freedoms.touches and joint.drive is None:
        return joint_twist(geometry, solid, frame)
    anchor = geometry.anchor(solid, point)
    return JointTwist(
        solid, frame, anchor, geometry.omega(solid, frame), geometry.velocity(anchor, solid, frame)
    )


def free_directions(geometry: Geometry, joint: Joint) -> list[Axis]:
    """Return the unit vectors along which a joint's centre may slide."""
    frames = geometry.frames
    if joint.direction is None:
        return frames.axes("0")
    direction = geometry.vector(joint.direction)
    if len(direction) != 1:
        raise NoRule("the direction of a joint is not a vector of a basis")
    axis = direction.terms[0][0]
    if joint.freedoms.direction == "normal":
        return [other for other in frames.axes(axis.basis) if other != axis]
    return [axis]


def _sliding(geometry: Geometry, joint: Joint, solid: int, frame: int, point: str) -> Vector | None:
    """Return the centre's velocity in the frame less that in the solid, if the joint slides that way."""
    frames, allowed = geometry.frames, free_directions(geometry, joint)

    def seen_from(body: int) -> list[Vector]:
        paths = geometry.paths(geometry.anchors(body), point)
        return [frames.rate(geometry.along_path(path), geometry.basis_of(body)) for path in paths]

    velocities = [outer - inner for outer in seen_from(frame) for inner in seen_from(solid)]
    fitting = [v for v in velocities if all(axis in allowed for axis, _ in v)]
    return min(fitting, key=lambda velocity: velocity.size, default=None)


def _named_along(
    geometry: Geometry, letter: str, of: Omega | Velocity, axes: list[Axis]
) -> tuple[Vector, tuple[Scalar, ...]]:
    """Write a vector by its unknown components, and leave out those that are always zero."""
    name = f"{letter}_{of.solid}{of.frame}"
    axes = [axis for axis in axes if not geometry.vanishes(geometry.algebra.atom(call("dot", of, axis)))]
    names = [Named(name + (axis.letter if len(axes) > 1 else ""), call("dot", of, axis)) for axis in axes]
    symbols = tuple(map(geometry.algebra.atom, names))
    return Vector(tuple(zip(axes, symbols, strict=True))), symbols


def joint_twist(geometry: Geometry, solid: int, frame: int) -> JointTwist:
    """Return the twist of the joint between two solids, at the joint's own point."""
    joint = joints_between(geometry.mechanism)[solid, frame]
    point = (None if joint.drive else joint.at) or geometry.anchors(joint.solid)[0]
    omega, unknowns = _rotation(geometry, joint, solid, frame)
    if not joint.freedoms.translations or joint.no_slip:
        moment = Vector()
    elif joint.freedoms.screw and joint.pitch is not None:
        moment = omega * (geometry.scalar(joint.pitch) / (2 * sp.pi) * (1 if joint.hand == "right" else -1))
    elif not joint.freedoms.constrains or joint.drive is not None:
        moment = geometry.velocity(point, solid, frame)
    elif (sliding := _sliding(geometry, joint, solid, frame, point)) is not None:
        moment = sliding
    else:
        moment, more = _named_along(
            geometry, "v", Velocity(point, solid, frame), free_directions(geometry, joint)
        )
        unknowns += more
    note = None
    if joint.freedoms.screw:
        note = step("torsors.helical", solids=f"{solid}/{frame}", hand=joint.hand)
    elif unknowns:
        names = [geometry.algebra.tree(unknown) for unknown in unknowns]
        note = step("torsors.named", solids=f"{solid}/{frame}", names=names)
    return JointTwist(solid, frame, point, omega, moment, unknowns, note)


def _rotation(geometry: Geometry, joint: Joint, solid: int, frame: int) -> tuple[Vector, tuple[Scalar, ...]]:
    if joint.freedoms.keeps_parallel:
        return Vector(), ()
    try:
        omega = geometry.omega(solid, frame)
    except NoRule:
        if joint.freedoms.direction != "axis" or joint.freedoms.rotations != "u":
            raise
        return _named_along(geometry, "omega", Omega(solid, frame), free_directions(geometry, joint))
    return omega, ()
