"""A design question: which value of a constant gives a quantity the value that is wanted."""

from contextlib import suppress
from typing import Annotated

import sympy as sp
from pydantic import Field

from exgen.model.exercise import Question
from exgen.model.expr import ZERO, Expr, Named, Relation, Sym, equal, rewrite, symbols_in
from exgen.model.roles import Role
from exgen.model.steps import Condition, Result, step
from exgen.notation import plain
from exgen.problems import as_in_file
from exgen.questions.application import apply, in_terms_of_datum
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word
from exgen.questions.statement import unit_name
from exgen.questions.value_steps import without_opening
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.derivation import Equation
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


def _turned_round(context: Context, of: Expr, formula: Expr, unknown: Sym) -> tuple[Relation, Expr]:
    """Solve the law of a quantity for a datum, or else the equation that this law came from."""
    geometry, algebra = context.geometry, context.geometry.algebra
    sides = [(algebra.atom(of), geometry.scalar(formula))]
    if isinstance(of, Sym) and (law := context.derivation.laws.get(of)) is not None:
        earlier = (each for each in (law.source, law.squared) if isinstance(each, Equation))
        free = [each.symbol for each in context.problem.parameters if each.formula is None]
        held = set(map(algebra.atom, (of, *free)))
        sides += [(each.left, each.right) for each in earlier if each.residual.free_symbols <= held]
    for left, right in sides:
        shifted = (right, left) if not left.has(algebra.atom(unknown)) else (right - left, sp.S.Zero)
        with suppress(NoRule):
            root = inverted(geometry, *shifted, algebra.atom(unknown), context.probes.drawn)
            return algebra.equation(left, right), algebra.tree(root)
    raise NoRule(
        f"no usual rule solves the law of {plain(of)} for {unknown.key}, with one root for all copies"
    )


def _sizing(context: Context, options: Sizing) -> Question:
    unknown, wanted = _datum(context, options.find), context.scalar(options.equals)
    earlier = context.answers.get(options.of)
    of: Expr = context.scalar(options.of) if earlier is None else earlier.of
    if wanted != ZERO:
        context.same_dimension(of, wanted)
    steps, formula = in_terms_of_datum(context, of, unknown)
    if formula is None:
        context.fail(f"no formula gives {plain(of)} from the data, so none gives {unknown.key} from it")
    if unknown not in symbols_in(formula):
        context.fail(f"{plain(of)} does not depend on {unknown.key}: it is worth {plain(formula)}")
    law, inverse = _turned_round(context, of, formula, unknown)
    name = context.fresh(unknown.name + ("s" if "_" in unknown.name or unknown.name[-1].isdigit() else "_s"))
    chosen = Named(name + "'" * unknown.order, rewrite(inverse, {of: wanted}.get))
    unit = context.unit(options.unit, unknown)
    numbers, answer = apply(context, chosen, unit, options.id or as_in_file(unknown.name, context.problem))
    goal = Condition(equal(of, wanted))
    steps += [
        step("sizing.invert", law=law, unknown=unknown),
        Result(equal(unknown, inverse)),
        step("sizing.goal", goal=goal),
    ]
    others = any(each != unknown for each in symbols_in(formula))
    prompt = step(
        "ask.sizing", unknown=unknown, chosen=chosen, goal=goal, others=others, unit=unit_name(unit)
    )
    hints = (step("hint.sizing", of=of, unknown=unknown),)
    # The root is that of the data's ranges, and may be another elsewhere in the cycle.
    same_root = equal(unknown, inverse)
    is_orientation = isinstance(of, Sym) and of.key in context.probes.periodic
    is_reached = equal(
        rewrite(formula, lambda part: chosen if part == unknown else None), wanted, modulo_turn=is_orientation
    )
    steps += without_opening(numbers)
    return Question("sizing", prompt, tuple(steps), (answer,), hints=hints, require=(same_root, is_reached))


KINDS = (Kind("sizing", Sizing, _sizing),)
