"""A position that only rolling, a belt or a screw ties to the others is asked for up to a constant."""

from collections.abc import Sequence

from exgen.engines.closure.derive.elimination import stated_equations
from exgen.engines.transmissions.derive.integration import integrated_law
from exgen.model.exercise import Question
from exgen.model.expr import Sym
from exgen.model.steps import Step, step
from exgen.questions.context import Context
from exgen.symbolic.steps import hints_of


def is_tied_in_rate_only(context: Context, target: Sym, inputs: Sequence[str] | None) -> bool:
    """Tell whether some joint ties rates, while no closure or constraint can give this position."""
    if not any(joint.ties_rates for joint in context.mechanism.joints):
        return False
    if inputs is None:
        return target.key in context.probes.free
    algebra = context.geometry.algebra
    closures = (stated.equation.residual for stated in stated_equations(context.derivation.fork()))
    tied = {variable for residual in closures for variable in algebra.variables_in(residual)}
    return target not in tied or tied.isdisjoint(context.variable(name, 0) for name in inputs)


def position_up_to_a_constant(
    context: Context, targets: Sequence[Sym], inputs: Sequence[str] | None
) -> Question:
    """By default the law is in the positions that are known, or else in the variables that drive."""
    variables, free = context.mechanism.variables, context.probes.free
    usual = [name for name in variables if name not in free or name in context.problem.given_names(1)]
    known = [context.variable(name, 0) for name in inputs or ()] or [Sym(name) for name in usual]
    steps, used = list[Step](), set[Sym]()
    for target in targets:
        others = [each for each in known if each not in targets]
        if not others:
            context.fail(f"say in terms of what to express {target.key}, as in `from: [{variables[0]}]`")
        constant = context.fresh("C", "K", of=(target, tuple(others)))
        shown, its_inputs = integrated_law(context.derivation, target, others, constant)
        steps += shown
        used.update(its_inputs)
    prompt = step("ask.rolled_position", of=list(targets), inputs=[each for each in known if each in used])
    return Question("position_law", prompt, tuple(steps), hints=(*hints_of(steps), step("hint.integrate")))
