"""The input-output law in position."""

from pydantic import Field

from exgen.engines.closure.derive.elimination import lead_in, stated_equations
from exgen.engines.closure.derive.loops import cite
from exgen.engines.closure.derive.position import given_positions, position_law
from exgen.engines.closure.steps import CloseLoop
from exgen.model.exercise import Question
from exgen.model.expr import Sym
from exgen.model.steps import Step, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.steps import hints_of


class PositionLaw(Options):
    """Express one position or several by geometric closure."""

    of: Names = Field(description="A variable, or a list of them.", min_length=1)
    inputs: Names | None = Field(
        None, alias="from", description="In terms of these; the given positions by default."
    )


def _unsolved(context: Context, target: Sym) -> list[Step]:
    stated = stated_equations(context.derivation)
    context.notices.append(
        f"{context.place}: no rule gives {target.key} in closed form; the correction states the "
        "equations and solves them numerically"
    )
    return [
        *lead_in(*stated),
        step("closure.no_rule", target=target, equations=cite(*(s.equation for s in stated))),
    ]


def _work(context: Context, options: PositionLaw) -> Question:
    if options.inputs is None:
        inputs, targets = (
            given_positions(context.geometry),
            [context.fixed(context.unknown(n, 0)) for n in options.of],
        )
    else:
        inputs = frozenset(context.variable(name, 0) for name in options.inputs)
        targets = [context.variable(name, 0) for name in options.of]
    steps: list[Step] = []
    for target in targets:
        if target in inputs:
            context.fail(f"{target.key} is in both `of` and `from`")
        fork = context.derivation.fork()
        try:
            steps += position_law(fork, target, inputs, beside=targets[: targets.index(target)])
            context.derivation.adopt(fork)
        except NoRule:
            steps += context.derivation.show(_unsolved(context, target))
    prompt = step(
        "ask.position_law",
        of=targets,
        inputs=[Sym(name) for name in context.mechanism.variables if Sym(name) in inputs],
        closed=any(isinstance(each, CloseLoop) and each.solids for each in steps),
    )
    return Question(
        "position_law", prompt, tuple(steps), hints=(*hints_of(steps), step("hint.deduce", of=targets))
    )


KINDS = (Kind("position_law", PositionLaw, _work),)
