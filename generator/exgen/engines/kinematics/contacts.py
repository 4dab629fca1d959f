"""Contacts and gears: no slip, sliding, roll and spin."""

from dataclasses import dataclass

import sympy as sp

from exgen.engines.algebra import NoRule, Scalar, neat, reduce_trig
from exgen.engines.derivation import Derivation, Equation
from exgen.engines.frames import Vector
from exgen.engines.geometry import Geometry
from exgen.engines.kinematics.joints import JointTwist, joint_twist, transport
from exgen.engines.kinematics.points import chain_between, composed
from exgen.model.expr import Axis, Neg, Sym, Velocity, ZeroVector, equal, total
from exgen.model.mechanism import Joint
from exgen.model.steps import Step, step


@dataclass(frozen=True)
class Slip:
    """The relative velocity at a contact, found the other way round the loop."""

    name: Velocity
    vector: Vector
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class NoSlip:
    steps: tuple[Step, ...]
    equations: tuple[Equation, ...]


def slip(derivation: Derivation, joint: Joint) -> Slip:
    geometry, point = derivation.geometry, joint.at or ""
    name = Velocity(point, joint.solid, joint.base)
    if name in derivation.vectors:
        vector = derivation.vectors[name]
        return Slip(
            name, vector, (step("contact.known", relation=equal(name, geometry.frames.tree(vector))),)
        )
    try:
        chain = chain_between(geometry, joint.solid, joint.base, avoid=True)
    except NoRule:
        return _directly(geometry, name)
    if len(chain) != 3:
        lines, vector = composed(geometry, point, chain)
        parts = equal(name, total([line.left for line in lines]))
        direct = geometry.velocity(point, joint.solid, joint.base)
        vector = direct if direct.size < vector.size and geometry.frames.is_null(direct - vector) else vector
        return Slip(name, vector, (step("point.compose", parts=parts, lines=lines),))
    carrier = chain[1]
    (first,), one = composed(geometry, point, (joint.solid, carrier))
    (second,), other = composed(geometry, point, (joint.base, carrier))
    split = equal(name, total([first.left, Neg(second.left)]))
    return Slip(
        name, one - other, (step("contact.split", carrier=carrier, split=split, lines=[first, second]),)
    )


def _directly(geometry: Geometry, name: Velocity) -> Slip:
    """A body held by its contact alone, as a wheel on the ground."""
    solid, frame = name.solid or 0, name.frame
    anchor = geometry.anchor(solid, name.point)
    twist = JointTwist(
        solid, frame, anchor, geometry.omega(solid, frame), geometry.velocity(anchor, solid, frame)
    )
    known = equal(Velocity(anchor, solid, frame), geometry.frames.tree(twist.moment))
    lines = [known, transport(geometry, twist, name.point)]
    return Slip(
        name, twist.moment_at(geometry, name.point), (step("point.compose", parts=None, lines=lines),)
    )


def handiest_basis(geometry: Geometry, vector: Vector) -> str:
    frames = geometry.frames

    def length(basis: str) -> tuple[int, int]:
        projected = frames.in_basis(vector, basis)
        return len(projected), projected.size

    return min(frames.names, key=length)


def no_slip(derivation: Derivation, joint: Joint, basis: str | None = None) -> NoSlip:
    geometry = derivation.geometry
    found = slip(derivation, joint)
    projected = geometry.frames.in_basis(found.vector, basis or handiest_basis(geometry, found.vector))
    equations = tuple(_null(geometry, length) for _, length in projected)
    shown = [equation.shown for equation in equations]
    if derivation.has_shown(*shown):
        return NoSlip((), equations)
    axes: list[Axis] = [axis for axis, _ in projected]
    opening = step(
        "contact.no_slip",
        point=Sym(joint.at or ""),
        gear=joint.type == "gear",
        condition=equal(found.name, ZeroVector()),
    )
    return NoSlip(
        (opening, *found.steps, step("contact.project", axes=axes, equations=shown, framed=False)), equations
    )


def _null(geometry: Geometry, component: Scalar) -> Equation:
    if all(term.could_extract_minus_sign() for term in sp.Add.make_args(reduce_trig(component))):
        component = -component
    left = neat(component)
    return Equation(left, sp.S.Zero, geometry.algebra.equation(left, 0))


def screw_equations(geometry: Geometry) -> list[tuple[Step, Equation]]:
    """For each helical joint, the advance that its turning gives."""
    found = []
    for joint in geometry.mechanism.joints:
        if joint.type == "helical" and joint.direction is not None and joint.at:
            axis = geometry.vector(joint.direction)
            velocity = geometry.velocity(joint.at, joint.solid, joint.base)
            screwed = joint_twist(geometry, joint.solid, joint.base).moment
            left, right = (neat(geometry.frames.dot(vector, axis)) for vector in (velocity, screwed))
            equation = Equation(left, right, geometry.algebra.equation(left, right))
            found.append((step("contact.screw", hand=joint.hand, equation=equation.shown), equation))
    return found


def roll_and_spin(geometry: Geometry, joint: Joint) -> tuple[Vector, Vector]:
    """The parts of the rotation in the tangent plane and along the normal."""
    if joint.direction is None:
        raise NoRule("this contact has no normal")
    frames, normal = geometry.frames, geometry.vector(joint.direction)
    omega = geometry.omega(joint.solid, joint.base)
    spin = normal * reduce_trig(frames.dot(omega, normal))
    roll = omega - spin
    return min(
        roll, frames.in_basis(roll, handiest_basis(geometry, roll)), key=lambda vector: vector.size
    ), spin
