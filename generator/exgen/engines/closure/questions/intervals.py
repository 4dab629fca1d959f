"""The values through which the input runs, for a stroke, a peak or a worst case."""

from dataclasses import dataclass
from math import pi
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from exgen.engines.description.proofreading.cranks import why_it_turns
from exgen.model.expr import ZERO, At, Expr, Extreme, Sym
from exgen.model.problem import range_ends
from exgen.model.roles import Role
from exgen.model.steps import Step, step
from exgen.notation import plain
from exgen.questions.context import Context
from exgen.questions.kind import Options

_NARROW_RANGE = pi


class OverAnInterval(Options):
    """These options choose the input, and how far it moves."""

    over: str | None = Field(None, description="The given position that runs through the cycle.")
    cycle: Literal["turn", "range"] | None = Field(
        None, description="Whether it makes a whole turn, or keeps to its range under `given`."
    )
    between: Annotated[list[str] | None, Role.POSITION] = Field(
        None, min_length=2, max_length=2, description="The two values between which it runs instead."
    )


@dataclass(frozen=True)
class Interval:
    """The input `over` runs between two `ends`, or through its usual cycle if there are none."""

    over: Sym
    ends: tuple[Expr, ...]
    in_words: Step

    def extreme(self, which: Literal["max", "min"], of: Expr) -> Extreme:
        return Extreme(which, of, self.over.name, self.ends)


def _stated_ends(context: Context, options: OverAnInterval, over: Sym, of: Expr) -> tuple[Expr, ...]:
    """Read `between`, lowest end first, and make sure that the mechanism reaches both ends."""
    if options.cycle is not None:
        context.fail("`cycle` and `between` both say how far the input moves; keep one of them")
    ends, drawn = [context.scalar(text) for text in options.between or ()], context.probes.drawn
    for end in ends:
        if end != ZERO:
            context.same_dimension(over, end)
        if context.geometry.algebra.variables_in(context.geometry.scalar(end)):
            context.fail(f"an end of `between` is a number or a constant, and {plain(end)} varies")
        if not np.isfinite(drawn.evaluate(At(of, over.name, end))).all():
            context.fail(f"the mechanism cannot always reach {over.key} = {plain(end)}; narrow `between`")
    return tuple(sorted(ends, key=lambda end: float(np.mean(drawn.evaluate(end)))))


def _asked_ends(context: Context, options: OverAnInterval, over: Sym, of: Expr) -> tuple[Expr, ...]:
    if options.between is not None:
        return _stated_ends(context, options, over, of)
    if options.cycle == "turn" and not context.turns_fully(over):
        context.fail(f"{over.key} cannot make a whole turn here; write `cycle: range`, or give `between`")
    if options.cycle != "range":
        return ()
    ends = range_ends(next(each for each in context.problem.given if each.symbol == over))
    if len(set(ends)) < 2:
        context.fail(f"{over.key} has no range under `given`; write its two ends in `between` instead")
    return tuple(ends)


def _warn_of_a_whole_turn(context: Context, over: Sym) -> None:
    """An author who gives an angle a narrow range may not expect it to be taken all the way round."""
    ends = range_ends(next(each for each in context.problem.given if each.symbol == over))
    dwells = any(joint.engaged for joint in context.mechanism.joints)
    if len(set(ends)) < 2 or dwells or why_it_turns(context.problem, over.name):
        return
    low, high = (float(np.mean(context.probes.drawn.evaluate(end))) for end in ends)
    if high - low < _NARROW_RANGE:
        context.notices.append(
            f"{context.place}: this question takes {over.key} through a whole turn, though its range is only "
            f"{plain(ends[0])} to {plain(ends[1])}. Add `cycle: range` to keep to that range, "
            "or `cycle: turn` if it does go round"
        )


def interval_of(context: Context, options: OverAnInterval, of: Expr) -> Interval:
    """Choose the interval over which a question follows the quantity `of`."""
    over = context.input(options.over)
    held = context.held_during(over, of)
    driven = [each.name for each in held if each.name not in context.problem.given_names(1)]
    if driven and any(joint.ties_rates for joint in context.mechanism.joints):
        context.fail(
            f"rolling or a screw moves {driven[0]} as {over.name} runs through its cycle: state their "
            f"relation under `constraints`, and take {driven[0]} out of `given`"
        )
    ends = _asked_ends(context, options, over, of)
    turns = not ends and context.turns_fully(over)
    if turns and options.cycle is None:
        _warn_of_a_whole_turn(context, over)
    in_words = step("ask.cycle", over=over, ends=list(ends or context.ends_of(over)), turns=turns, held=held)
    return Interval(over, ends, in_words)
