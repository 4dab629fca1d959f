"""The verdict on one typed answer. Everything here is a pure function."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from exgen.grading.marking.typed import (
    MAX_ANSWER_LENGTH,
    Reading,
    is_blank,
    looks_like_date,
    other_readings,
    read_typed,
    with_english_thousands,
)
from exgen.model.key import KeyAnswer
from exgen.model.law_sets import Tree
from exgen.model.units import unit

Status = Literal["correct", "carried", "wrong", "blank", "unreadable"]
MISTAKES = (
    *("sign", "unit", "angle_mode", "rpm", "branch", "sine_cosine", "inverse", "dimension", "digits"),
    *("mass_for_weight", "reaction_sign", "millimetres", "huygens", "unsquared_ratio"),
    *("homogeneity", "rate", "scalar", "vector", "variable", "restated", "domain"),
)
PRINTED_DIGITS = 3

_ROUNDING_SLACK = 1 + 1e-9
_MOST_TURNS = 1000
_USUAL_UNITS = "rad ° tr rad/s tr/min tr/s °/s rad/s² °/s² m/s mm/s km/h m/min s min m³/s L/s L/min m³/h"
_POWERS_OF_TEN = tuple(10.0**power for power in range(-9, 10) if power)


@dataclass(frozen=True)
class Verdict:
    """A verdict is exgen's judgement of one answer. `value` is the student's, in the unit asked.

    `reason` says why the teacher should look: date, length, two_readings, scan, equation or domain.
    `readings` has the tree of a formula as it was read, then another that it may mean.
    """

    status: Status
    mistakes: tuple[str, ...] = ()
    value: float | None = None
    reason: str | None = None
    readings: tuple[Tree, ...] = ()


def judge(
    typed: str, answer: KeyAnswer, language: str = "fr", carried: Sequence[float] = (), as_typed: bool = True
) -> Verdict:
    """Return the verdict on a typed number.

    `carried` holds what follows from the student's earlier answers, in the answer's unit.
    A text that is not `as_typed` comes from a numeric cell, so its digits say nothing.

    >>> judge("9,43 cm", KeyAnswer("Q7", "position", 94.3, "mm")).status
    'correct'
    >>> judge("-94,3", KeyAnswer("Q7", "position", 94.3, "mm")).mistakes
    ('sign',)
    """
    if len(typed) > MAX_ANSWER_LENGTH:
        return Verdict("unreadable", reason="length")
    if is_blank(typed):
        return Verdict("blank")
    verdict = _judge_reading(typed, answer, language, carried, as_typed)
    if verdict.status != "wrong" or "digits" in verdict.mistakes:
        return verdict

    def is_right(text: str, language: str) -> bool:
        return _judge_reading(text, answer, language, carried, False).status in ("correct", "carried")

    # On an English sheet, 320,357 may be a French student's decimal comma.
    is_french = language != "fr" and is_right(typed, "fr")
    if is_french or any(is_right(text, language) for text in other_readings(typed)):
        return Verdict("unreadable", reason="two_readings")
    # On a French sheet the comma is decimal, so 1,500 is wrong for 1500; but the teacher is told.
    if (english := with_english_thousands(typed)) != typed and is_right(english, language):
        return replace(verdict, reason="two_readings")
    return verdict


def _judge_reading(
    typed: str, answer: KeyAnswer, language: str, carried: Sequence[float], as_typed: bool
) -> Verdict:
    reading = read_typed(typed, unit(answer.unit), language)
    if reading is None:
        return Verdict("unreadable", reason="date" if looks_like_date(typed) else None)
    if not reading.values:
        return Verdict("wrong", ("dimension",))
    targets: list[tuple[Status, float]] = [("correct", answer.value), *(("carried", c) for c in carried)]
    for status, target in targets:
        for value in reading.values:
            if fits(value, target, answer):
                too_short = as_typed and reading.digits and reading.digits < (answer.digits or 0)
                return Verdict("wrong", ("digits",), value) if too_short else Verdict(status, (), value)
    return Verdict("wrong", _mistakes(reading, answer), reading.values[0])


def margin(target: float, answer: KeyAnswer) -> float:
    """Return how far from `target` a value may be.

    The rounded value that a correction prints is always within.
    """
    printed = float(f"{target:.{min(answer.digits or PRINTED_DIGITS, PRINTED_DIGITS) - 1}e}")
    allowed = max(answer.tolerance * abs(target), answer.absolute_tolerance, abs(printed - target))
    return allowed * _ROUNDING_SLACK + abs(target) * 1e-12


def fits(value: float, target: float, answer: KeyAnswer) -> bool:
    gap = value - target
    if answer.orientation:
        turn = math.tau / unit(answer.unit).factor
        if abs(gap) < _MOST_TURNS * turn:
            gap = math.remainder(gap, turn)
    return abs(gap) <= margin(target, answer)


def mistakes_fitting(value: float, answer: KeyAnswer) -> tuple[str, ...]:
    """Return every known mistake that gives this wrong value."""
    names = [mistake.name for mistake in answer.mistakes if fits(value, mistake.value, answer)]
    allowed = margin(answer.value, answer)
    if abs(answer.value) > allowed:
        if any(abs(value * slip - answer.value) <= allowed for slip in unit_slips(answer.unit)):
            names.insert(0, "unit")
        if fits(-value, answer.value, answer):
            names.insert(0, "sign")
    return tuple(dict.fromkeys(names))


@lru_cache(maxsize=128)
def unit_slips(asked: str) -> tuple[float, ...]:
    """Return the factors that set right a number given in another usual unit, or off by a power of ten."""
    wanted = unit(asked)
    others = (other for other in map(unit, _USUAL_UNITS.split()) if other.dimension == wanted.dimension)
    return _POWERS_OF_TEN + tuple(other.factor / wanted.factor for other in others if other != wanted)


def _mistakes(reading: Reading, answer: KeyAnswer) -> tuple[str, ...]:
    names = [name for value in reading.values for name in mistakes_fitting(value, answer)]
    if fits(reading.number, answer.value, answer):
        names.append("unit")
    return tuple(dict.fromkeys(names))
