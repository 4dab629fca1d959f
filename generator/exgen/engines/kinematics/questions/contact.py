"""These questions bear on a contact between two solids."""

from collections.abc import Sequence
from dataclasses import replace

from pydantic import Field

from exgen.engines.closure.derive.constraints import constraint_steps
from exgen.engines.closure.derive.differentiation import differentiated_equations
from exgen.engines.closure.derive.loops import constraint_equation
from exgen.engines.closure.steps import VectorCondition
from exgen.engines.kinematics.derive.contacts import no_slip, roll_and_spin, slip
from exgen.engines.kinematics.derive.joints import free_directions
from exgen.engines.kinematics.derive.points import vector_steps
from exgen.engines.kinematics.steps import ProjectSlip
from exgen.model.exercise import Question
from exgen.model.expr import ZERO, Mul, Named, Neg, Omega, Span, Sym, call, equal, total, walk
from exgen.model.mechanism import Joint
from exgen.model.steps import Ref, Result, Step, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word
from exgen.symbolic.algebra import is_zero, neat
from exgen.symbolic.derivation import Equation, result
from exgen.symbolic.steps import hints_of
from exgen.symbolic.vectors import Vector


class _AtAContact(Options):
    at: str | None = Field(None, description="The point of contact, if there are several.")


class ContactEquation(_AtAContact):
    """Write the scalar equation that keeps the contact; the statement then leaves it out."""


class NoSlip(_AtAContact):
    """Write the equations of rolling without slipping."""

    basis: Word | None = Field(None, description="In which to project; the handiest by default.")


class Sliding(_AtAContact):
    """Find the sliding velocity."""


class RollAndSpin(_AtAContact):
    """Find the roll and spin vectors."""


def _framed(steps: Sequence[Step]) -> tuple[Step, ...]:
    """Box the last equations, since they are what the question asks for."""
    if steps and isinstance(steps[-1], Result | ProjectSlip | VectorCondition):
        return *steps[:-1], replace(steps[-1], framed=True)
    return tuple(steps)


def _contact_equation(context: Context, options: ContactEquation) -> Question:
    joint = context.contact(options.at)
    keeping = [
        constraint
        for constraint in context.mechanism.constraints
        if any(
            isinstance(part, Span) and joint.at in (part.start, part.end)
            for part in walk(constraint.relation)
        )
    ]
    if not keeping:
        context.fail(
            f"no entry of `constraints` speaks of {joint.at}, so there is no contact equation to find"
        )
    context.derived_constraints.append(keeping[0])
    equation = constraint_equation(context.geometry, keeping[0])
    steps = constraint_steps(context.derivation, keeping[0], equation) or [result(equation.shown)]
    spans = [part for part in walk(keeping[0].relation) if isinstance(part, Span)]
    others = [Sym(point) for point in (spans[0].start, spans[0].end) if point != joint.at]
    prompt = step(
        "ask.contact_equation", point=Sym(joint.at or ""), through=others[0], normal=joint.direction
    )
    return Question("contact_equation", prompt, _framed(steps))


def _is_normal(context: Context, joint: Joint, equation: Equation) -> bool:
    """Say whether an equation is the slip velocity's component along the normal of the contact."""
    if joint.direction is None:
        return False
    geometry = context.geometry
    normal = geometry.frames.dot(
        slip(context.derivation.fork(), joint).vector, geometry.vector(joint.direction)
    )
    return any(is_zero(equation.residual - sign * normal) for sign in (1, -1))


def _no_slip(context: Context, options: NoSlip) -> Question:
    joint = context.contact(options.at)
    if not joint.no_slip:
        context.fail(f"the contact at {joint.at} slides; add `rolling: true` to its joint if it should not")
    found = no_slip(
        context.derivation, joint, None if options.basis is None else context.basis(options.basis)
    )
    shown = [equation.shown for equation in found.equations]
    steps = _framed(found.steps) or (step("contact.again", equations=shown),)
    for stated, derivative in differentiated_equations(context.derivation):
        for equation in found.equations:
            gaps = (equation.residual - sign * derivative.residual for sign in (1, -1))
            if context.derivation.has_shown(stated.equation.shown) and any(map(is_zero, gaps)):
                others = [Ref(each.shown) for each in found.equations if each != equation]
                tangential = others if _is_normal(context, joint, equation) else []
                cited = Ref(equation.shown), Ref(stated.equation.shown)
                steps += (step("contact.derivative", equation=cited[0], of=cited[1], tangential=tangential),)
    prompt = step("ask.no_slip", point=Sym(joint.at or ""), basis=options.basis)
    return Question("no_slip", prompt, steps, hints=tuple(hints_of(steps)))


def _sliding(context: Context, options: Sliding) -> Question:
    joint, geometry = context.contact(options.at), context.geometry
    if joint.no_slip or joint.direction is None:
        context.fail(f"the contact at {joint.at} does not slide")
    found, frames = slip(context.derivation, joint), geometry.frames
    along = Vector.sum_of(
        (axis, neat(frames.along(found.vector, axis))) for axis in free_directions(geometry, joint)
    )
    context.derivation.vectors[found.name] = along
    tangent = step(
        "contact.tangent",
        whole=equal(found.name, frames.tree(found.vector)),
        normal=equal(call("dot", found.name, joint.direction), ZERO),
    )
    prompt = step("ask.sliding", of=found.name, point=Sym(joint.at or ""))
    steps = *found.steps, tangent, result(equal(found.name, frames.tree(along)))
    return Question("sliding", prompt, steps, hints=(step("hint.sliding"),))


def _roll_and_spin(context: Context, options: RollAndSpin) -> Question:
    joint, tree = context.contact(options.at), context.geometry.frames.tree
    omega, (roll, spin) = Omega(joint.solid, joint.base), roll_and_spin(context.geometry, joint)
    normal = tree(context.geometry.vector(joint.direction or omega))
    pivoting = Named("Omega_p", Mul((call("dot", omega, normal), normal)), "vector")
    rolling = Named("Omega_r", total([omega, Neg(pivoting)]), "vector")
    laws = equal(pivoting, pivoting.value, tree(spin)), equal(rolling, rolling.value, tree(roll))
    # The phrase boxes both laws on one line; `asked` tells the marking of formulas of them.
    split = step(
        "contact.roll_and_spin", normal=normal, spin=laws[0], roll=laws[1], asked=[*map(Result, laws)]
    )
    prompt = step("ask.roll_and_spin", motion=f"{joint.solid}/{joint.base}", point=Sym(joint.at or ""))
    steps = *vector_steps(context.derivation, omega), split
    return Question("roll_and_spin", prompt, steps, hints=(step("hint.roll_and_spin", normal=normal),))


KINDS = (
    Kind("contact_equation", ContactEquation, _contact_equation),
    Kind("no_slip", NoSlip, _no_slip),
    Kind("sliding", Sliding, _sliding),
    Kind("roll_and_spin", RollAndSpin, _roll_and_spin),
)
