"""These questions bear on a mechanism as a whole."""

from pydantic import Field

from exgen.engines.closure.derive.angles import angular_closure
from exgen.engines.closure.derive.position import given_positions, route
from exgen.engines.kinematics.derive.mobility import mobility_steps
from exgen.engines.kinematics.derive.motions import nature
from exgen.model.exercise import Answer, Question
from exgen.model.expr import Sym
from exgen.model.graphs import solid_loops
from exgen.model.steps import step
from exgen.model.units import unit
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Word, Words
from exgen.symbolic.algebra import NoRule


class Roles(Options):
    """Name the input, the output and what must be eliminated."""

    of: str | None = Field(None, description="The output's variable.")
    input: Names | None = Field(None, description="The input's; by default, those whose rates are given.")


class AngularClosure(Options):
    """Write the angular closure of the shortest loop."""


class Mobility(Options):
    """Find the mobility by the rank of the constraint equations; with `id`, it is marked."""

    id: Word | None = None


class Nature(Options):
    """Give the nature of relative motions."""

    motion: Words = Field(description="As 2/0, or a list of them.", min_length=1)


class MotionTransformer(Options):
    """Say what the mechanism turns into what, from the file's `transformer`."""


def _input_and_output(context: Context, options: Roles) -> tuple[frozenset[Sym], Sym]:
    """What drives is what has its rate given, even if the statement gives the position of the output."""
    placed, driving = given_positions(context.geometry), context.problem.given_names(1)
    inputs = frozenset(map(Sym, driving)) if len(driving) >= len(placed) else placed
    if options.input is not None:
        inputs = frozenset(context.variable(name, 0) for name in options.input)
    if not inputs:
        context.fail("nothing is given, so name the input with `input`")
    named = None if options.of is None else context.variable(options.of, 0)
    if named is not None and named not in inputs:
        return inputs, named
    if len(placed - inputs) != 1:
        context.fail(
            f"the input is {', '.join(sorted(each.key for each in inputs))}. Name the output with `of`"
        )
    (output,) = placed - inputs
    if named is not None:
        context.notices.append(
            f"{context.place}: {named.key} drives the mechanism, so the output is {output.key}. "
            f"If {output.key} is the input, add `input: {output.key}`"
        )
    return inputs, output


def _roles(context: Context, options: Roles) -> Question:
    inputs, output = _input_and_output(context, options)
    variables = [Sym(name) for name in context.mechanism.variables]
    try:
        moves = route(context.derivation.fork(), output, inputs)
        removed = {each for variable, move in moves for each in (variable, *move.removes)}
        removed = removed - {output} or set(variables) - inputs - {output}
    except NoRule:
        removed = set(variables) - inputs - {output}
    answer = step(
        "analysis.roles",
        inputs=[each for each in variables if each in inputs],
        output=output,
        removed=[each for each in variables if each in removed],
    )
    return Question("roles", step("ask.roles"), (answer,))


def _angular_closure(context: Context, options: AngularClosure) -> Question:
    loops = solid_loops(context.mechanism)
    if not loops:
        context.fail("the joints form no loop")
    named = " – ".join(map(str, (*loops[0], loops[0][0]))) if len(loops) > 1 else None
    return Question(
        "angular_closure",
        step("ask.angular_closure", solids=named),
        (angular_closure(context.geometry, loops[0]),),
    )


def _mobility(context: Context, options: Mobility) -> Question:
    steps, mobility = mobility_steps(context.derivation)
    answers = () if options.id is None else (Answer(options.id, mobility, unit("")),)
    prompt = step("ask.mobility", mobility=mobility)
    return Question("mobility", prompt, tuple(steps), answers, hints=(step("hint.mobility"),))


def _nature(context: Context, options: Nature) -> Question:
    motions = [context.motion(text) for text in options.motion]
    steps = tuple(step("motion.apart", told=nature(context.derivation, *motion)) for motion in motions)
    prompt = step("ask.nature", motions=[f"{a}/{b}" for a, b in motions])
    return Question("nature", prompt, steps, hints=(step("hint.nature"),))


def _transformer(context: Context, options: MotionTransformer) -> Question:
    known = context.problem.transformer
    if known is None:
        context.fail("this question needs the file's `transformer` key: input, output, reversible and uses")
    answer = step(
        "analysis.transformer",
        input=known.input,
        output=known.output,
        reversible=known.reversible is True,
        remark=None if isinstance(known.reversible, bool) else known.reversible,
        uses=known.uses,
    )
    return Question("transformer", step("ask.transformer"), (answer,))


KINDS = (
    Kind("roles", Roles, _roles),
    Kind("angular_closure", AngularClosure, _angular_closure),
    Kind("mobility", Mobility, _mobility),
    Kind("nature", Nature, _nature),
    Kind("transformer", MotionTransformer, _transformer),
)
