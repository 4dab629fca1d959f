"""These questions ask for the input-output laws in velocity and in acceleration."""

from pydantic import Field

from exgen.engines.closure.derive.laws import Method, acceleration_law, velocity_law
from exgen.engines.closure.steps import Agreement
from exgen.model.exercise import Question
from exgen.model.expr import Sym
from exgen.model.steps import Step, boxed_laws, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options
from exgen.symbolic.steps import hints_of, methods_of


class VelocityLaw(Options):
    """Express a rate in terms of the given rates."""

    of: Names = Field(description="A variable, or a list of them.", min_length=1)
    by: Method | None = Field(None, description="The method; the plainest by default.")
    at: str | None = Field(None, description="The point at which a closure reduces its torsors.")


class AccelerationLaw(Options):
    """Express a second derivative."""

    of: str


def _asked_rates(context: Context) -> set[Sym]:
    """Earlier questions have boxed the laws of these rates."""
    return set()


def _hints(steps: list[Step], targets: list[Sym]) -> tuple[Step, ...]:
    hints = hints_of(steps)
    return (*hints, step("hint.deduce", of=targets)) if hints else ()


def _velocity_law(context: Context, options: VelocityLaw) -> Question:
    targets = [context.fixed(context.unknown(name, 1)) for name in options.of]
    at = None if options.at is None else context.point(options.at)
    if options.by == "rolling" and not any(
        joint.no_slip or joint.drive for joint in context.mechanism.joints
    ):
        context.fail("`by: rolling` needs a gear, a belt, or a contact with `rolling: true`")
    if at is not None and options.by not in (None, "closure"):
        context.notices.append(f"{context.place}: `at` has no effect, as it is for `by: closure`")
        at = None
    steps: list[Step] = []
    boxed_before = context.state(_asked_rates)
    for index, target in enumerate(targets):
        steps += velocity_law(context.derivation, target, options.by, at, beside=targets[:index])
    boxed = [law.right for law in boxed_laws(steps)]
    variables = context.geometry.algebra.variables_in
    used = {
        v for law in boxed for v in variables(context.geometry.algebra.opened(context.geometry.scalar(law)))
    }
    used = set() if options.in_terms_of else used - set(targets)
    # A student may not have met the law that the correction found on its way to another.
    compares = not boxed_before.isdisjoint(targets) and any(isinstance(each, Agreement) for each in steps)
    prompt = step(
        "ask.velocity_law",
        of=targets,
        by=options.by or "",
        at=Sym(at) if at else None,
        inputs=sorted(used, key=lambda v: (-v.order, context.mechanism.variables.index(v.name))),
        again=compares,
    )
    boxed_before.update(targets)
    return Question(
        "velocity_law", prompt, tuple(steps), hints=_hints(steps, targets), methods=methods_of(steps)
    )


def _acceleration_law(context: Context, options: AccelerationLaw) -> Question:
    target = context.fixed(context.unknown(options.of, 2))
    steps = acceleration_law(context.derivation, target)
    return Question(
        "acceleration_law",
        step("ask.acceleration_law", of=target),
        tuple(steps),
        hints=tuple(hints_of(steps)),
        methods=methods_of(steps),
    )


KINDS = (
    Kind("velocity_law", VelocityLaw, _velocity_law),
    Kind("acceleration_law", AccelerationLaw, _acceleration_law),
)
