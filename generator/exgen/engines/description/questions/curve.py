"""The question that asks for a curve: over the input's position, over a constant, or over time."""

from contextlib import suppress
from typing import Any

from pydantic import Field

from exgen.engines.transmissions.derive.ratios import ratio_steps
from exgen.engines.transmissions.model import Profile
from exgen.engines.transmissions.questions.profile import deduction_steps
from exgen.model.exercise import Question
from exgen.model.expr import Amount, Div, Expr, Measure, Mul, Num, Pi, Relation, Sym, call, symbols_in, total
from exgen.model.problem import Parameter, range_ends
from exgen.model.steps import FigureRequest, Step, step
from exgen.model.units import ANGLE, unit
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Words
from exgen.symbolic.algebra import NoRule

# Plots that stand side by side have these sizes, in millimetres, by their number.
_SIZES = {1: (90.0, 50.0), 2: (80.0, 48.0), 3: (55.0, 45.0)}


class Curve(Options):
    """Plot a quantity through the input's cycle, through the range of a constant, or over time."""

    of: Names = Field(description="Any scalar expression, or up to three.", min_length=1, max_length=3)
    over: str | None = Field(None, description="A given position, a constant, a given rate, or t.")
    unit: Words | None = None
    between: list[str] | None = Field(
        None, description="The two ends for a constant; its range by default.", min_length=2, max_length=2
    )
    duration: str | None = Field(None, description="Over time with no profile; one turn by default.")


def _figures(context: Context, options: Curve, kind: str, each: list[dict[str, Any]]) -> list[FigureRequest]:
    """Request a plot of each quantity, with the further options that `each` has for it."""
    units = options.unit or [""]
    if len(units) not in (1, len(each)):
        context.fail("`unit` must have one entry for each entry of `of`")
    return [
        FigureRequest(
            kind,
            {**own, "unit": context.unit(text or None, own["of"]), "size": _SIZES[len(each)]},
            per_copy=True,
        )
        for own, text in zip(each, units * (len(each) // len(units)), strict=True)
    ]


def _refuse(context: Context, options: Curve, option: str, use: str) -> None:
    if getattr(options, option) is not None:
        context.fail(f"`{option}` is for a curve over {use}. Remove it")


def _over_a_position(context: Context, options: Curve, quantities: list[Expr]) -> Question:
    _refuse(context, options, "between", "a constant")
    over = context.input(options.over)
    drawn = [{"of": of, "over": over.name, "over_unit": context.unit(None, over)} for of in quantities]
    figures = _figures(context, options, "curve", drawn)
    dwells = any(joint.engaged for joint in context.mechanism.joints)
    shown = (
        step("value.curve", figure=figures[0], dwells=dwells)
        if len(figures) == 1
        else step("question.figures", shown=figures)
    )
    held = list(dict.fromkeys(each for of in quantities for each in context.held_during(over, of)))
    prompt = step("ask.curve", of=quantities, over=over, ends=context.ends_of(over), held=held)
    return Question("curve", prompt, (shown,))


def _laws_behind(context: Context, of: Expr) -> list[Step]:
    """Derive the laws that a curve shows, unless an earlier question has."""
    derivation, variables = context.derivation, context.mechanism.variables
    given = {each.symbol for each in context.problem.given}
    missing = [
        each for each in symbols_in(of) if each.name in variables and each not in {*given, *derivation.laws}
    ]
    match of:
        case Div(Sym(_, 1) as output, Sym(_, 1) as input) if missing:
            with suppress(NoRule):
                steps, _ = ratio_steps(fork := derivation.fork(), output, input)
                derivation.adopt(fork)
                return steps
    steps = []
    for symbol in missing:
        laws = (engine.law(context, symbol) for engine in reversed(context.problem.engines))
        steps += next(filter(None, laws), ([], symbol))[0]
    return steps


def _over_a_datum(context: Context, options: Curve, quantities: list[Expr], datum: Parameter) -> Question:
    over = datum.symbol
    if datum.formula is not None:
        context.fail(f"{over.key} follows from a formula. Plot over one of the constants of that formula")
    ends = [context.scalar(text) for text in options.between or ()] or range_ends(datum)
    if ends[0] == ends[1]:
        context.fail(f"{over.key} has a single value. Give it a range, or add `between: [least, most]`")
    for end in (end for end in ends if end != Num(0)):
        context.same_dimension(over, end)
    steps = [each for of in quantities for each in _laws_behind(context, of)]
    drawn = [{"of": of, "over": over.key, "over_unit": datum.unit, "ends": tuple(ends)} for of in quantities]
    following = list[Sym]()
    for constant in context.problem.constants:
        if constant.formula and not {over, *following}.isdisjoint(symbols_in(constant.formula)):
            following.append(constant.symbol)
    figures = _figures(context, options, "curve", drawn)
    steps.append(step("curve.over_constant", over=over, following=following, shown=figures))
    return Question("curve", step("ask.curve", of=quantities, over=over, ends=ends, held=()), tuple(steps))


def _turning(context: Context) -> Sym:
    """With no profile, a curve lasts one turn of the given position, or else of the input."""
    steady = [name for name in context.geometry.algebra.steady if context.problem.dimensions[name] == ANGLE]
    choices = context.problem.given_names(0), context.problem.steady_names
    turning = [names[0] for names in choices if len(names) == 1 and names[0] in steady]
    if not turning:
        context.fail("say how long this curve lasts, as in `duration: 2 s`, or give the file a `profile`")
    return Sym(turning[0])


def _phase_changes(profile: Profile) -> list[Relation]:
    """Give the instants at which a phase gives way to the next."""
    durations = [phase.duration for phase in profile.phases]
    instants = [total(durations[:count]) for count in range(1, len(durations))]
    return [Relation((each, Amount(each, unit("s"))), ("≈",)) for each in instants]


def _over_time(context: Context, options: Curve, quantities: list[Expr]) -> Question:
    _refuse(context, options, "between", "a constant")
    profile = context.problem.extension(Profile)
    turning = None
    if profile is not None:
        _refuse(context, options, "duration", "time in a file with no `profile`")
        duration = profile.duration
    elif options.duration is not None:
        duration = context.scalar(options.duration)
        context.same_dimension(Measure(1, unit("s")), duration)
    else:
        turning = _turning(context)
        duration = Div(Mul((Num(2), Pi())), call("abs", Sym(turning.name, 1)))
    unplaced = [
        of for of in quantities if isinstance(of, Sym) and not of.order and of.key in context.probes.free
    ]
    for of in quantities:
        context.determined(Sym(of.name, 1) if isinstance(of, Sym) and of in unplaced else of)
    drawn = [{"of": of, "duration": duration, "from_start": of in unplaced} for of in quantities]
    prompt = step(
        "ask.curve_over_time",
        of=quantities,
        duration=None if profile or options.duration is None else duration,
        turning=turning,
        from_zero=unplaced,
        starts=[Sym(name) for name in context.problem.given_names(0)],
    )
    figures = _figures(context, options, "curve_over_time", drawn)
    shown = step("curve.over_time", changes=_phase_changes(profile) if profile else (), shown=figures)
    if profile is None:
        return Question("curve", prompt, (shown,))
    unknowns = [each.target for each in profile.deductions]
    missing = [each for symbol in unknowns for each in deduction_steps(context, profile, symbol)]
    return Question("curve", prompt, (*missing, shown), hints=(step("hint.curve_over_time"),))


def _is_time(context: Context, over: str | None) -> bool:
    if over is None:
        return bool(context.problem.extension(Profile)) and not context.problem.given_names(0)
    return over in ("t", "time") and over not in context.problem.dimensions


def _curve(context: Context, options: Curve) -> Question:
    quantities = [context.scalar(text) for text in options.of]
    if _is_time(context, options.over):
        return _over_time(context, options, quantities)
    _refuse(context, options, "duration", "time, with `over: t`")
    for of in quantities:
        context.determined(of)
    over = None if options.over is None else context.parse(options.over)
    for datum in context.problem.parameters:
        if datum.symbol == over and (datum.symbol.order or datum in context.problem.constants):
            return _over_a_datum(context, options, quantities, datum)
    return _over_a_position(context, options, quantities)


KINDS = (Kind("curve", Curve, _curve),)
