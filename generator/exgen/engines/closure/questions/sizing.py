"""A design question: which value of a constant gives a quantity the value that is wanted."""

from typing import Annotated

from pydantic import Field

from exgen.model.exercise import Question
from exgen.model.expr import ZERO, Expr, Named, Sym, equal, rewrite, symbols_in
from exgen.model.roles import Role
from exgen.model.steps import Condition, Result, step
from exgen.notation import plain
from exgen.problems import as_in_file
from exgen.questions.application import apply, in_the_data
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word
from exgen.questions.statement import unit_name
from exgen.questions.value_steps import without_opening
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.inversion import inverted


class Sizing(Options):
    """Find the value of a constant, or of a given, for which a quantity takes a stated value."""

    find: Annotated[str, Role.SIGNED] = Field(description="The constant or the given to choose.")
    of: Annotated[str, Role.SIGNED] = Field(description="The id of an earlier answer, or a formula.")
    equals: Annotated[str, Role.LIMIT] = Field(description="The value that it must take, with its unit.")
    id: Word | None = None
    unit: Word | None = None


def _datum(context: Context, name: str) -> Sym:
    symbol = context.parse(name)
    data = [each.symbol for each in context.problem.parameters if each.formula is None]
    if not isinstance(symbol, Sym) or symbol not in data:
        context.fail(f"`find` is a constant or a given with a value: {', '.join(s.key for s in data)}")
    return symbol


def _sizing(context: Context, options: Sizing) -> Question:
    geometry, algebra = context.geometry, context.geometry.algebra
    unknown, wanted = _datum(context, options.find), context.scalar(options.equals)
    earlier = context.answers.get(options.of)
    of: Expr = context.scalar(options.of) if earlier is None else earlier.of
    if wanted != ZERO:
        context.same_dimension(of, wanted)
    steps, formula = in_the_data(context, of)
    if formula is None:
        context.fail(f"no formula gives {plain(of)} from the data, so none gives {unknown.key} from it")
    if unknown not in symbols_in(formula):
        context.fail(f"{plain(of)} does not depend on {unknown.key}: it is worth {plain(formula)}")
    scalar = geometry.scalar(formula)
    try:
        inverse = algebra.tree(
            inverted(geometry, scalar, algebra.atom(of), algebra.atom(unknown), context.probes.drawn)
        )
    except NoRule:
        context.fail(f"no usual rule solves {plain(of)} = {plain(formula)} for {unknown.key}")
    name = context.fresh(unknown.name + ("s" if "_" in unknown.name or unknown.name[-1].isdigit() else "_s"))
    chosen = Named(name + "'" * unknown.order, rewrite(inverse, {of: wanted}.get))
    unit = context.unit(options.unit, unknown)
    numbers, answer = apply(context, chosen, unit, options.id or as_in_file(unknown.name, context.problem))
    goal = Condition(equal(of, wanted))
    steps += [
        step("sizing.invert", law=algebra.equation(of, scalar), unknown=unknown),
        Result(equal(unknown, inverse)),
        step("sizing.goal", goal=goal),
    ]
    others = any(each != unknown for each in symbols_in(formula))
    prompt = step(
        "ask.sizing", unknown=unknown, chosen=chosen, goal=goal, others=others, unit=unit_name(unit)
    )
    hints = (step("hint.sizing", of=of, unknown=unknown),)
    # The root is that of the data's ranges, and may be another elsewhere in the cycle.
    same_root = (equal(unknown, inverse),)
    steps += without_opening(numbers)
    return Question("sizing", prompt, tuple(steps), (answer,), hints=hints, require=same_root)


KINDS = (Kind("sizing", Sizing, _sizing),)
