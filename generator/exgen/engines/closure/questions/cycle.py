"""What a whole cycle gives: stroke, peak speed, displacement and flow rate."""

from dataclasses import replace
from math import tau

import numpy as np
from pydantic import Field

from exgen.engines.closure.derive.extremes import simplest_gap
from exgen.engines.closure.questions.extremes import find_extreme
from exgen.engines.closure.questions.intervals import OverAnInterval, interval_of
from exgen.model.exercise import Question
from exgen.model.expr import (
    Call,
    Div,
    Expr,
    Extreme,
    Mul,
    Named,
    Neg,
    Num,
    Pi,
    Pow,
    Relation,
    Sym,
    call,
    equal,
    total,
)
from exgen.model.steps import Step, step
from exgen.model.units import ANGLE, LENGTH
from exgen.notation import plain
from exgen.problems import dimension_of
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word
from exgen.questions.statement import unit_name
from exgen.symbolic.algebra import size
from exgen.symbolic.derivation import result
from exgen.symbolic.steps import hints_of

_LONGEST_STROKE = 14
_WHOLE_TURN = 0.999 * tau


class _Measured(Options):
    of: str = Field(description="A variable, or any scalar expression.")
    id: Word | None = None
    unit: Word | None = None


class Stroke(_Measured, OverAnInterval):
    """The stroke of a length, or the swing of an angle."""


class Peak(_Measured, OverAnInterval):
    """The largest absolute value of a quantity, as `of: x'`."""


class Displacement(_Measured):
    """The volume that the pistons sweep in one turn."""

    over: str | None = Field(None, description="The given position that runs through the cycle.")
    diameter: str | None = Field(None, description="The bore, as a constant.")
    section: str | None = Field(None, description="The piston's area, as a constant, in place of `diameter`.")
    pistons: str = Field("1", description="How many there are: a number or a constant.")


class FlowRate(Displacement):
    """The mean flow rate, or that of one piston at the given position."""

    mean: bool = True


def _moving(context: Context, options: _Measured) -> Expr:
    of = context.scalar(options.of)
    if isinstance(of, Sym) and of.name in context.mechanism.variables:
        context.unknown(options.of, of.order)
    context.determined(of)
    return of


class _Found:
    """Earlier questions have found these strokes, each kept under its maximum, and these swept volumes."""

    def __init__(self, context: Context) -> None:
        self.strokes: dict[Extreme, Named] = {}
        self.volumes: dict[str, Named] = {}


def _stroke_of(context: Context, of: Expr, highest: Extreme) -> tuple[list[Step], Named]:
    """Return the steps to the stroke of a quantity, given its maximum, and the stroke's name."""
    strokes, geometry = context.state(_Found).strokes, context.geometry
    if highest in strokes:
        return [], strokes[highest]
    ends = highest, replace(highest, kind="min")
    difference = total([ends[0], Neg(ends[1])])
    is_periodic = isinstance(of, Sym) and of.key in context.probes.periodic
    if is_periodic and np.median(context.probes.drawn.evaluate(difference)) > _WHOLE_TURN:
        context.fail(f"{plain(of)} goes all the way round, so it has no swing")
    steps = [each for end in ends for each in find_extreme(context, end)]
    is_angle = dimension_of(of, context.problem) == ANGLE
    letter = "Delta" if is_angle else "c"
    own = [f"{letter}_{of.name}"] if isinstance(of, Sym) and of.name.isalpha() else []
    name = context.fresh(letter, *own, of=highest)
    high, low = (context.formulas[end] for end in ends)
    gap = None if high is None or low is None else simplest_gap(geometry.scalar(high), geometry.scalar(low))
    if gap is None or size(gap) > _LONGEST_STROKE:
        stroke = Named(name, difference)
        steps.append(step("extreme.stroke", angle=is_angle, relation=equal(stroke, difference)))
    else:
        stroke = Named(name, geometry.algebra.tree(gap))
        steps += [
            step("extreme.stroke", angle=is_angle, relation=None),
            result(equal(stroke, difference, stroke.value)),
        ]
    strokes[highest] = stroke
    return steps, stroke


def _stroke(context: Context, options: Stroke) -> Question:
    of = _moving(context, options)
    interval, unit = interval_of(context, options, of), context.unit(options.unit, of)
    steps, stroke = _stroke_of(context, of, interval.extreme("max", of))
    numbers, answer = apply(context, stroke, unit, context.answer_id(options.id, "course", of))
    prompt = step(
        "ask.stroke",
        stroke=stroke,
        of=of,
        angle=dimension_of(of, context.problem) == ANGLE,
        cycle=interval.in_words,
        unit=unit_name(unit),
    )
    hints = (*hints_of(steps), step("hint.extremes", of=of, over=interval.over))
    return Question("stroke", prompt, (*steps, *numbers), (answer,), hints=hints, methods=("extremes",))


def _peak(context: Context, options: Peak) -> Question:
    of = context.scalar(options.of)
    context.determined(of)
    interval, unit = interval_of(context, options, of), context.unit(options.unit, of)
    size_of = of if isinstance(of, Call) and of.function in ("abs", "norm") else call("abs", of)
    peak = interval.extreme("max", size_of)
    steps = find_extreme(context, peak, boxed=True)
    numbers, answer = apply(context, peak, unit, context.answer_id(options.id, "maximum", of))
    prompt = step("ask.peak", of=peak.of, cycle=interval.in_words, unit=unit_name(unit))
    hints = (*hints_of(steps), step("hint.extremes", of=of, over=interval.over))
    return Question("peak", prompt, (*steps, *numbers), (answer,), hints=hints, methods=("extremes",))


def _section(context: Context, options: Displacement) -> Expr:
    """Return the piston's area: the constant that the file names, or else a name for π D²/4."""
    position = context.variable(options.of, 0)
    if context.problem.dimensions[position.name] != LENGTH:
        context.fail("`of` must be the piston's position, a length")
    if (options.diameter is None) == (options.section is None):
        context.fail("give either the piston's `diameter` or its `section`")
    if options.section is not None:
        context.same_dimension(Pow(position, Num(2)), section := context.scalar(options.section))
        return section
    context.same_dimension(position, diameter := context.scalar(options.diameter or ""))
    return Named(context.fresh("S", "S_p"), Div(Mul((Pi(), Pow(diameter, Num(2)))), Num(4)))


def _defined(section: Expr) -> Expr | Relation:
    return equal(section, section.value) if isinstance(section, Named) else section


def _bore(context: Context, options: Displacement) -> Expr:
    """Return the diameter or the area, whichever the question gives."""
    return context.scalar(options.diameter or options.section or "")


def _swept(context: Context, options: Displacement) -> tuple[list[Step], Named]:
    if (known := context.state(_Found).volumes.get(options.of)) is not None:
        return [], known
    section, of = _section(context, options), _moving(context, options)
    steps, stroke = _stroke_of(context, of, Extreme("max", of, context.input(options.over).name))
    count = context.scalar(options.pistons)
    factors: tuple[Expr, ...] = (section, stroke) if count == Num(1) else (count, section, stroke)
    volume = context.state(_Found).volumes[options.of] = Named(context.fresh("V_c", "V_cy"), Mul(factors))
    several = None if count == Num(1) else count
    swept = step(
        "flow.swept",
        count=several,
        section=_defined(section),
        relation=equal(volume, volume.value),
    )
    return [*steps, swept], volume


def _displacement(context: Context, options: Displacement) -> Question:
    steps, volume = _swept(context, options)
    unit = context.unit(options.unit or "cm³", volume)
    numbers, answer = apply(context, volume, unit, options.id or "cylindree")
    count = context.scalar(options.pistons)
    prompt = step(
        "ask.displacement",
        volume=volume,
        diameter=_bore(context, options),
        is_area=options.section is not None,
        count=None if count == Num(1) else count,
        unit=unit_name(unit),
    )
    hints = (*hints_of(steps), step("hint.displacement"))
    return Question("displacement", prompt, (*steps, *numbers), (answer,), hints=hints, methods=("pump",))


def _flow_rate(context: Context, options: FlowRate) -> Question:
    stated = options.of in context.state(_Found).volumes
    if options.mean:
        steps, volume = _swept(context, options)
        speed = context.fixed(Sym(context.input(options.over).name, 1))
        flow = Named(context.fresh("Q", "Q_m"), Div(Mul((volume, call("abs", speed))), Mul((Num(2), Pi()))))
        steps.append(step("flow.mean", volume=volume, relation=equal(flow, flow.value)))
    else:
        if ignored := sorted({"pistons", "over"} & options.model_fields_set):
            context.notices.append(
                f"{context.place}: `{ignored[0]}` has no effect with `mean: false`, which asks for the flow "
                "of one piston in the given position"
            )
        section, speed = _section(context, options), context.fixed(context.variable(options.of, 1))
        flow = Named(context.fresh("q", "q_i"), Mul((section, call("abs", speed))))
        steps = [step("flow.instant", section=_defined(section), relation=equal(flow, flow.value))]
    unit = context.unit(options.unit or "L/min", flow)
    numbers, answer = apply(context, flow, unit, options.id or "debit")
    count = context.scalar(options.pistons)
    prompt = step(
        "ask.flow_rate",
        flow=flow,
        mean=options.mean,
        stated=stated,
        diameter=_bore(context, options),
        is_area=options.section is not None,
        count=None if count == Num(1) or not options.mean else count,
        unit=unit_name(unit),
    )
    hints = (step("hint.flow_rate", mean=options.mean),)
    return Question("flow_rate", prompt, (*steps, *numbers), (answer,), hints=hints, methods=("pump",))


KINDS = (
    Kind("stroke", Stroke, _stroke),
    Kind("peak", Peak, _peak),
    Kind("displacement", Displacement, _displacement),
    Kind("flow_rate", FlowRate, _flow_rate),
)
