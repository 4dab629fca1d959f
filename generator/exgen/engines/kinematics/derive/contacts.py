"""This module derives what holds at contacts and gears: no slip, sliding, roll and spin."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from exgen.engines.kinematics.derive.joints import JointTwist, joint_twist, transport, twist_near
from exgen.engines.kinematics.derive.points import chain_between, composed
from exgen.engines.kinematics.steps import NoSlipCondition, ProjectSlip, ScrewLaw
from exgen.model.expr import Named, Neg, Omega, Sym, Velocity, ZeroVector, call, equal, total
from exgen.model.mechanism import GROUND, Joint
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig
from exgen.symbolic.derivation import Derivation, Equation
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.linear_systems import all_rates
from exgen.symbolic.vectors import Vector


@dataclass(frozen=True)
class SlipVelocity:
    """This is the relative velocity at a contact, found the other way round the loop."""

    name: Velocity
    vector: Vector
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class RateEquations:
    """These equations, which a joint imposes on the rates, come with the steps that lead to them.

    `unknowns` are the rates in them that no parameter gives, and that were named.
    """

    steps: tuple[Step, ...]
    equations: tuple[Equation, ...]
    unknowns: tuple[Scalar, ...] = ()


def slip(derivation: Derivation, joint: Joint) -> SlipVelocity:
    """Find the slip velocity V(I,2/1) = V(I,2/k) − V(I,1/k), through a solid k that carries both."""
    geometry, point = derivation.geometry, joint.at or ""
    name = Velocity(point, joint.solid, joint.base)
    if name in derivation.vectors and name not in derivation.reduced:
        known = equal(name, geometry.frames.tree(derivation.vectors[name]))
        return SlipVelocity(name, derivation.vectors[name], (step("contact.known", relation=known),))
    if ball_in(geometry, joint) is not None:
        return _slip_of_a_ball(derivation, joint, name)
    try:
        chain = chain_between(geometry, joint.solid, joint.base, avoid=True)
    except NoRule:
        twist = twist_near(geometry, joint.solid, joint.base, point)
        moved = step("point.move", line=transport(geometry, twist, point))
        return SlipVelocity(name, twist.moment_at(geometry, point), (moved,))
    if (carrier := _carrier(geometry, point, chain)) is None:
        lines, vector = composed(geometry, point, chain)
        parts = equal(name, total([line.left for line in lines]))
        return SlipVelocity(name, vector, (step("point.compose", parts=parts, lines=lines),))
    one, other = (twist_near(geometry, solid, carrier, point) for solid in (joint.solid, joint.base))
    lines = [transport(geometry, twist, point) for twist in (one, other)]
    split = step(
        "contact.split",
        carrier=carrier,
        split=equal(name, total([lines[0].left, Neg(lines[1].left)])),
        lines=lines,
    )
    return SlipVelocity(name, one.moment_at(geometry, point) - other.moment_at(geometry, point), (split,))


def ball_in(geometry: Geometry, joint: Joint) -> int | None:
    """Return the solid of a rolling contact that is a ball with no basis."""
    contacts = geometry.mechanism.rolling_contacts_of_ball
    return next((solid for solid in (joint.solid, joint.base) if joint in contacts(solid)), None)


def ball_twist(geometry: Geometry, ball: int) -> JointTwist:
    """Return the twist of a ball at its centre. No parameter gives its rotation, so it has unknowns."""
    centre, contacts = geometry.anchors(ball)[0], geometry.mechanism.rolling_contacts_of_ball(ball)
    velocity = geometry.velocity(centre, ball, GROUND)
    arms = [geometry.span(centre, joint.at or centre) for joint in contacts]
    frames = geometry.frames
    basis = min(frames.names, key=lambda name: sum(frames.in_basis(v, name).size for v in (velocity, *arms)))
    axes, rotation = frames.axes(basis), Omega(ball, GROUND)
    names = [Named(f"omega_{ball}{axis.letter}", call("dot", rotation, axis)) for axis in axes]
    unknowns = tuple(map(geometry.algebra.atom, names))
    return JointTwist(
        ball, GROUND, centre, Vector(tuple(zip(axes, unknowns, strict=True))), velocity, unknowns
    )


def _slip_of_a_ball(derivation: Derivation, joint: Joint, name: Velocity) -> SlipVelocity:
    geometry, point, ball = derivation.geometry, name.point, ball_in(derivation.geometry, joint) or GROUND
    own = ball_twist(geometry, ball)
    twists = [
        own if solid == ball else twist_near(geometry, solid, GROUND, point)
        for solid in (joint.solid, joint.base)
        if solid != GROUND
    ]
    lines = [transport(geometry, twist, point) for twist in twists]
    signs = [1 if twist.solid == joint.solid else -1 for twist in twists]
    parts = [line.left if sign > 0 else Neg(line.left) for line, sign in zip(lines, signs, strict=True)]
    vector = sum(
        (t.moment_at(geometry, point) * sp.S(sign) for t, sign in zip(twists, signs, strict=True)), Vector()
    )
    rotation = equal(Omega(ball, GROUND), geometry.frames.tree(own.omega))
    steps = [] if derivation.has_shown(rotation) else [step("drive.ball", ball=ball, rotation=rotation)]
    if len(twists) == 1:
        return SlipVelocity(name, vector, (*steps, step("point.move", line=lines[0])))
    split = step("contact.split", carrier=GROUND, split=equal(name, total(parts)), lines=lines)
    return SlipVelocity(name, vector, (*steps, split))


def _carrier(geometry: Geometry, point: str, chain: tuple[int, ...]) -> int | None:
    """Return the solid between the two from which to watch both: that in which the contact stays put."""
    between = [solid for solid in chain[1:-1] if geometry.mechanism.basis_of(solid)]
    still = [
        s for s in between if geometry.mechanism.fixed_points(s) and not geometry.velocity(point, None, s)
    ]
    return next(iter(still or [solid for solid in between if solid == GROUND or len(chain) == 3]), None)


def simplest_basis(geometry: Geometry, vector: Vector) -> str:
    """Return the basis in which a vector has the fewest and shortest components."""
    frames = geometry.frames

    def length(basis: str) -> tuple[int, int]:
        projected = frames.in_basis(vector, basis)
        return len(projected), projected.size

    return min(frames.names, key=length)


def no_slip(derivation: Derivation, joint: Joint, basis: str | None = None) -> RateEquations:
    """Project V(I,2/1) = 0 in a basis. There are no steps if the equations are already on the page."""
    return _projected(derivation, joint, slip(derivation, joint), basis)


def no_slip_directly(derivation: Derivation, joint: Joint) -> RateEquations:
    """Write the same condition with one change of point, in the frame of the other solid."""
    geometry, point = derivation.geometry, joint.at or ""
    ways = []
    for solid, frame in ((joint.solid, joint.base), (joint.base, joint.solid)):
        centre = geometry.anchor(solid, point)
        position = geometry.span(geometry.anchor(frame, centre), centre)
        velocity = geometry.frames.rate(position, geometry.basis_of(frame))
        twist = JointTwist(solid, frame, centre, geometry.omega(solid, frame), velocity)
        moved = step("point.move", line=transport(geometry, twist, point))
        ways.append(SlipVelocity(Velocity(point, solid, frame), twist.moment_at(geometry, point), (moved,)))
    return _projected(derivation, joint, min(ways, key=lambda way: way.vector.size), None)


def _projected(derivation: Derivation, joint: Joint, found: SlipVelocity, basis: str | None) -> RateEquations:
    geometry = derivation.geometry
    projected = geometry.frames.in_basis(found.vector, basis or simplest_basis(geometry, found.vector))
    ball = ball_in(geometry, joint)
    unknowns = () if ball is None else ball_twist(geometry, ball).unknowns
    rates = [*all_rates(geometry), *unknowns] if unknowns else []
    equations = tuple(_null(geometry, length, rates) for _, length in projected)
    shown = tuple(equation.shown for equation in equations)
    if derivation.has_shown(*shown):
        return RateEquations((), equations, unknowns)
    is_gear = not joint.freedoms.translations
    opening = NoSlipCondition(Sym(joint.at or ""), is_gear, equal(found.name, ZeroVector()))
    projection = ProjectSlip(tuple(axis for axis, _ in projected), shown)
    return RateEquations((opening, *found.steps, projection), equations, unknowns)


def _null(geometry: Geometry, component: Scalar, rates: Sequence[Scalar] = ()) -> Equation:
    """Write that a component is zero, with no minus sign in front and no factor that is a mere constant.

    With `rates`, there is one term for each of them.
    """
    number, rest = sp.factor_terms(component).as_coeff_Mul()
    factors = sp.Mul.make_args(rest)
    constants = [each for each in factors if each.is_Symbol and not geometry.algebra.variables_in(each)]
    dropped = abs(number) * (sp.Mul(*set(constants) - set(rates)) if any(f.is_Add for f in factors) else 1)

    def written(left: Scalar) -> Scalar:
        return sp.Add(*(neat(sp.diff(left, rate)) * rate for rate in rates)) if rates else neat(left)

    left = written(number * sp.Mul(*factors) / dropped if dropped != 1 else component)
    if isinstance(geometry.frames.length_tree(left), Neg):
        left = written(-left)
    return Equation(left, sp.S.Zero, geometry.algebra.equation(left, 0))


def screw_equation(geometry: Geometry, joint: Joint) -> tuple[Step, Equation]:
    """Return the equation V·u = ± p/(2π) Ω·u of a helical joint, with the step that states it."""
    if joint.direction is None or joint.at is None:
        raise NoRule("this helical joint has no axis")
    axis = geometry.vector(joint.direction)
    velocity = geometry.velocity(joint.at, joint.solid, joint.base)
    screwed = joint_twist(geometry, joint.solid, joint.base).moment
    left, right = (neat(geometry.frames.dot(vector, axis)) for vector in (velocity, screwed))
    left, right = (-left, -right) if left.could_extract_minus_sign() else (left, right)
    equation = Equation(left, right, geometry.algebra.equation(left, right))
    return ScrewLaw(equation.shown, joint.hand, f"{joint.solid}/{joint.base}"), equation


def screw_equations(geometry: Geometry) -> list[tuple[Step, Equation]]:
    return [screw_equation(geometry, joint) for joint in geometry.mechanism.joints if joint.freedoms.screw]


def roll_and_spin(geometry: Geometry, joint: Joint) -> tuple[Vector, Vector]:
    """Split the rotation into its part in the tangent plane and its part (Ω·n) n along the normal."""
    if joint.direction is None:
        raise NoRule("this contact has no normal")
    frames, normal = geometry.frames, geometry.vector(joint.direction)
    omega = geometry.omega(joint.solid, joint.base)
    spin = normal * reduce_trig(frames.dot(omega, normal))
    roll = omega - spin
    return min(
        roll, frames.in_basis(roll, simplest_basis(geometry, roll)), key=lambda vector: vector.size
    ), spin
