"""This question checks a quantity against a requirement, in the given position or in the worst one."""

from collections.abc import Iterator
from math import isclose
from typing import Annotated

from pydantic import Field

from exgen.engines.closure.questions.intervals import OverAnInterval, interval_of
from exgen.engines.kinematics.questions.value import valued
from exgen.model.exercise import Answer, Question
from exgen.model.expr import (
    ZERO,
    Amount,
    Expr,
    Extreme,
    Mul,
    Named,
    Neg,
    Num,
    Relation,
    Sym,
    call,
    children,
    total,
    walk,
)
from exgen.model.roles import Role
from exgen.model.steps import Condition, Step, step
from exgen.model.units import Unit
from exgen.questions.application import wraps_round
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Text
from exgen.questions.substitution import stated_measure

_CLEAR_VERDICT = 0.03


class RequirementCheck(OverAnInterval):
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
    worst: bool = Field(False, description="Check the worst position of the cycle, not the given one.")
    what: Text | None = Field(None, description="The quantity in words.")


def _symbols_at_one_position(formula: Expr) -> Iterator[Sym]:
    """Yield the symbols of a formula, but for those inside an extreme, which covers a whole cycle."""
    if isinstance(formula, Sym):
        yield formula
    elif not isinstance(formula, Extreme):
        for child in children(formula):
            yield from _symbols_at_one_position(child)


def _changes_with_position(context: Context, answer: Answer) -> bool:
    """Say whether an answer would be another in another position of the mechanism."""
    positions = set(map(Sym, context.problem.given_names(0)))
    if any(each.symbol == answer.of and each.formula is None for each in context.problem.parameters):
        return answer.of in positions
    if answer.formula is None:
        return bool(positions) and not any(isinstance(part, Extreme) for part in walk(answer.of))
    formulas = answer.formula, *(formula for _, formula in answer.recipe)
    return any(symbol in positions for formula in formulas for symbol in _symbols_at_one_position(formula))


def _clear_of(of: Expr, limit: Expr) -> Relation:
    """A value within rounding of its limit would leave the verdict to chance."""
    gap = call("abs", total([of, Neg(limit)]))
    return Relation((gap, Mul((Num(_CLEAR_VERDICT), call("abs", limit)))), (">=",))


def _bounds(of: Expr, limits: dict[str, Expr]) -> list[Condition]:
    return [Condition(Relation((of, limit), (sign,))) for sign, limit in limits.items()]


def _found(of: Expr, unit: Unit, limits: dict[str, Expr]) -> Relation:
    """Give a value in its own unit, then in that of its limit if they differ."""
    stated = [measure.unit for limit in limits.values() if (measure := stated_measure(limit))]
    units = [unit, *(each for each in stated[:1] if not isclose(each.factor, unit.factor))]
    return Relation((of, *(Amount(of, each) for each in units)), ("≈",) * len(units))


def _in_the_worst_position(
    context: Context, options: RequirementCheck, of: Expr, unit: Unit, limits: dict[str, Expr]
) -> Question:
    interval = interval_of(context, options, of)
    opened = of.value if isinstance(of, Named) else of
    worst = {
        sign: interval.extreme("max" if sign == "<=" else "min", _compared(options, opened))
        for sign in limits
    }
    steps = [each for extreme in worst.values() for each in valued(context, extreme, unit, "")[0]]
    bounds = [Condition(Relation((worst[sign], limit), (sign,))) for sign, limit in limits.items()]
    values = [_found(extreme, unit, limits) for extreme in worst.values()]
    steps.append(step("value.verdict", value=values, bounds=bounds, scope="worst"))
    prompt = step(
        "ask.requirement",
        bounds=_bounds(_compared(options, of), limits),
        what=None if options.what is None else context.prose(options.what),
        scope="worst",
        cycle=interval.in_words,
    )
    return Question(
        "requirement",
        prompt,
        tuple(steps),
        hints=(step("hint.extremes", of=of, over=interval.over),),
        require=tuple(_clear_of(worst[sign], limit) for sign, limit in limits.items()),
        methods=("extremes",),
    )


def _compared(options: RequirementCheck, of: Expr) -> Expr:
    return call("abs", of) if options.absolute else of


def _requirement(context: Context, options: RequirementCheck) -> Question:
    limits = {sign: context.scalar(text) for sign, text in ((">=", options.min), ("<=", options.max)) if text}
    if not limits:
        context.fail("a requirement needs `min`, `max` or both")
    answer = context.answers.get(options.of)
    of = context.scalar(options.of) if answer is None else answer.of
    for limit in limits.values():
        if limit != ZERO:
            context.same_dimension(of, limit)
    stated_unit = getattr(next(iter(limits.values())), "unit", None)
    unit = answer.unit if answer else stated_unit or context.unit(None, of)
    if options.worst or options.over or options.cycle or options.between:
        if answer is not None and not _changes_with_position(context, answer):
            context.fail(
                f"`{options.of}` is the same in every position, so it has no worst one; remove `worst`"
            )
        return _in_the_worst_position(context, options, of, unit, limits)
    steps: list[Step] = []
    if answer is None:
        steps, answer = valued(context, of, unit, "")
    scope = (
        "position" if _changes_with_position(context, answer) else "worst" if isinstance(of, Extreme) else ""
    )
    compared = _compared(options, of)
    bounds = _bounds(compared, limits)
    steps.append(step("value.verdict", value=_found(compared, unit, limits), bounds=bounds, scope=scope))
    clear = [_clear_of(compared, limit) for limit in limits.values()]
    if answer.orientation and answer.formula is not None:  # nor may the verdict hang on the choice of a turn
        clear.append(Relation(wraps_round(answer.of, answer.formula).relation.terms, ("<",)))
    what = None if options.what is None else context.prose(options.what)
    prompt = step("ask.requirement", bounds=bounds, what=what, scope=scope, cycle=None)
    return Question("requirement", prompt, tuple(steps), require=tuple(clear))


KINDS = (Kind("requirement", RequirementCheck, _requirement),)
