"""These questions ask for a numerical value, or check one against a requirement."""

import re
from dataclasses import replace
from typing import Annotated

from pydantic import Field

from exgen.engines.closure.questions.extremes import find_extreme
from exgen.engines.kinematics.derive.points import vector_steps
from exgen.model.exercise import Answer, Question
from exgen.model.expr import (
    Acceleration,
    Amount,
    Expr,
    Extreme,
    Mul,
    Named,
    Neg,
    Num,
    Omega,
    Relation,
    Sym,
    Velocity,
    call,
    equal,
    rewrite,
    total,
    walk,
)
from exgen.model.roles import Role
from exgen.model.steps import Condition, Step, step
from exgen.model.units import Unit
from exgen.problems import as_in_file
from exgen.questions.application import apply, is_arithmetic, wraps_round
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Text, Words
from exgen.questions.statement import unit_name
from exgen.questions.value_steps import Calculation
from exgen.symbolic.algebra import NoRule, neat, shortest

_CLEAR_VERDICT = 0.03


class Value(Options):
    """Compute one scalar or several."""

    of: Annotated[Names, Role.SIGNED] = Field(
        description="Any scalar expression, or a list of them.", min_length=1
    )
    id: Words | None = Field(None, description="The answer's name in the key.")
    unit: Words | None = None
    symbol: Annotated[str | None, Role.NEW_SYMBOL] = Field(
        None, description="A short symbol for a long expression."
    )
    what: Text | None = Field(None, description="The quantity in words: « la vitesse du piston ».")


class RequirementCheck(Options):
    """Say whether a quantity meets its specification."""

    of: Annotated[str, Role.SIGNED] = Field(
        description="The id of an earlier answer, or a scalar expression."
    )
    min: Annotated[str | None, Role.LIMIT] = Field(
        None, description="The least value allowed, with its unit."
    )
    max: Annotated[str | None, Role.LIMIT] = Field(
        None, description="The greatest value allowed, with its unit."
    )
    absolute: Annotated[bool, Role.ABSOLUTE] = Field(False, description="Compare the absolute value.")
    what: Text | None = Field(None, description="The quantity in words.")


def _in_symbols(context: Context, of: Expr) -> tuple[list[Step], Expr | None]:
    """Reduce an expression that holds vectors to scalars, from the vectors as they were found."""
    derivation, geometry = context.derivation, context.geometry
    steps = [each for part in walk(of) if isinstance(part, Extreme) for each in find_extreme(context, part)]
    if is_arithmetic(of):
        return steps, None
    fork = derivation.fork()
    try:
        for part in walk(of):
            if isinstance(part, Velocity | Acceleration | Omega):
                steps += vector_steps(fork, part)
        opened = rewrite(
            of, lambda part: geometry.frames.tree(fork.vectors[part]) if part in fork.vectors else None
        )
        scalar = geometry.scalar(opened)
        formula = geometry.algebra.tree(shortest(scalar, neat(scalar)))
    except NoRule:
        return [], None
    derivation.adopt(fork)
    return [*steps, step("value.formula", relation=equal(of, formula))], formula


def valued(
    context: Context, of: Expr, unit: Unit, id: str, symbol: str | None = None
) -> tuple[list[Step], Answer]:
    """Return the steps to the value of any scalar expression, and the answer to mark."""
    context.determined(of)
    if isinstance(of, Sym) and of.order == 2 and of.name not in context.problem.given_names(2):
        context.unknown(of.name, 2)
    steps, formula = _in_symbols(context, of)
    numbers, answer = apply(context, of if symbol is None else Named(symbol, of), unit, id, formula)
    return steps + numbers, answer


def _each(context: Context, values: list[str] | None, count: int, option: str) -> list[str | None]:
    if values is not None and len(values) not in (1, count):
        context.fail(f"`{option}` must have one entry for each entry of `of`")
    return [None] * count if values is None else [*values * (count // len(values))]


def _default_id(text: str) -> str:
    return re.sub(r"\W+", "_", text.replace("''", "_ddot").replace("'", "_dot")).strip("_")


def _value(context: Context, options: Value) -> Question:
    count, steps, answers = len(options.of), list[Step](), list[Answer]()
    ids, units = _each(context, options.id, count, "id"), _each(context, options.unit, count, "unit")
    for text, id, unit in zip(options.of, ids, units, strict=True):
        of = context.scalar(text)
        shown, answer = valued(
            context,
            of,
            context.unit(unit, of),
            id or _default_id(as_in_file(text, context.problem)),
            options.symbol,
        )
        steps += [
            replace(each, first=False) if steps and isinstance(each, Calculation) else each for each in shown
        ]
        answers.append(answer)
    shared = len({answer.unit for answer in answers}) == 1
    asked = [
        step(
            "ask.quantity",
            of=equal(a.of, a.of.value) if isinstance(a.of, Named) else a.of,
            unit=None if shared and a is not answers[-1] else unit_name(a.unit),
            several=not shared,
        )
        for a in answers
    ]
    what = None if options.what is None else context.prose(options.what)
    return Question("value", step("ask.value", quantities=asked, what=what), tuple(steps), tuple(answers))


def _requirement(context: Context, options: RequirementCheck) -> Question:
    limits = [
        (sign, context.scalar(text)) for sign, text in ((">=", options.min), ("<=", options.max)) if text
    ]
    if not limits:
        context.fail("a requirement needs `min`, `max` or both")
    steps: list[Step] = []
    if (earlier := context.answers.get(options.of)) is not None:
        of, unit, answer = earlier.of, earlier.unit, earlier
    else:
        of = context.scalar(options.of)
        unit = getattr(limits[0][1], "unit", None) or context.unit(None, of)
        steps, answer = valued(context, of, unit, "")
    of = call("abs", of) if options.absolute else of
    for _, limit in limits:
        if limit != Num(0):
            context.same_dimension(of, limit)
    bounds = [Condition(Relation((of, limit), (sign,))) for sign, limit in limits]
    steps.append(step("value.verdict", value=Relation((of, Amount(of, unit)), ("≈",)), bounds=bounds))
    # A value within rounding of its limit would leave the verdict to chance.
    clear = [
        Relation(
            (call("abs", total([of, Neg(limit)])), Mul((Num(_CLEAR_VERDICT), call("abs", limit)))), (">=",)
        )
        for _, limit in limits
    ]
    if answer.orientation and answer.formula is not None:  # nor may it hang on the choice of a turn
        clear.append(Relation(wraps_round(answer.of, answer.formula).relation.terms, ("<",)))
    what = None if options.what is None else context.prose(options.what)
    return Question(
        "requirement", step("ask.requirement", bounds=bounds, what=what), tuple(steps), require=tuple(clear)
    )


KINDS = Kind("value", Value, _value), Kind("requirement", RequirementCheck, _requirement)
