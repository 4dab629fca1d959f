"""An answer of the key as a blank of a Moodle cloze question."""

import math
from collections.abc import Callable, Iterable, Iterator
from decimal import ROUND_CEILING, Context, Decimal
from html import escape

from exgen.grading.marking.verdict import fits, margin, mistakes_fitting, unit_slips
from exgen.model.key import KeyAnswer
from exgen.model.units import unit

Feedback = Callable[[bool, tuple[str, ...]], str]
"""The words for a right or a wrong value, given the mistakes that it looks like."""

_WIDEST_SLIP = 1e6
_MOST_SCALE = 100
_FORMULA_FIELD = 60
_SHOWN_DIGITS, _MOST_DIGITS = 4, 13
# Rounding a value may take this share of its tolerance.
_ROUNDING_SHARE = 0.025
# In a blank these end it, split it or start its feedback; as entities they are mere text.
_RESERVED = str.maketrans({"}": "&rbrace;", "{": "&lbrace;", "~": "&#126;", "#": "&num;", "\\": "&bsol;"})


def weight_scale(points: Iterable[float]) -> int:
    """Weights are whole numbers: the least factor that makes them so keeps their proportions."""
    distinct = set(points)
    scales = range(1, _MOST_SCALE)
    return next((n for n in scales if all(abs(n * p - round(n * p)) < 1e-6 for p in distinct)), _MOST_SCALE)


def blank(answer: KeyAnswer, weight: int, feedback: Feedback) -> str:
    """Return the blank. The first match wins: the right values, the known mistakes, then anything else."""

    def words(right: bool, mistakes: tuple[str, ...] = ()) -> str:
        return escape(feedback(right, mistakes), quote=False).translate(_RESERVED)

    allowed = margin(answer.value, answer)
    choices = [f"={_span(value, allowed)}#{words(True)}" for value in _same_angles(answer.value, answer)]
    for value, tolerance in dict(_wrong_values(answer)).items():
        if not fits(value, answer.value, answer) and (mistakes := mistakes_fitting(value, answer)):
            choices.append(f"%0%{_span(value, tolerance)}#{words(False, mistakes)}")
    return f"{{{weight}:NUMERICAL:{'~'.join([*choices, '*#' + words(False)])}}}"


def text_blank(weight: int, feedback: str) -> str:
    """Return a blank that takes any text and passes no verdict: half marks are neither a tick nor a cross.

    Moodle wants a right answer, and makes the field as wide as it: it is a line of dots.
    """
    words = escape(feedback, quote=False).translate(_RESERVED)
    return f"{{{weight}:SHORTANSWER:={'.' * _FORMULA_FIELD}#{words}~%50%*#{words}}}"


def _same_angles(value: float, answer: KeyAnswer) -> list[float]:
    """Moodle knows no modulo, so an orientation is also listed a turn either way."""
    turn = math.tau / unit(answer.unit).factor
    return [value, value + turn, value - turn] if answer.orientation else [value]


def _wrong_values(answer: KeyAnswer) -> Iterator[tuple[float, float]]:
    for value in (-answer.value, *(mistake.value for mistake in answer.mistakes)):
        yield from ((each, margin(value, answer)) for each in _same_angles(value, answer))
    for slip in unit_slips(answer.unit):
        if 1 / _WIDEST_SLIP <= slip <= _WIDEST_SLIP:
            yield answer.value / slip, margin(answer.value, answer) / slip


def _span(value: float, tolerance: float) -> str:
    """Return a value and its absolute tolerance in plain decimals.

    Moodle shows students the value as written, so it is rounded, and the tolerance grows by as much.

    >>> _span(94.30817, 1.886), _span(94.30817, 0.01), _span(3e-17, 0.002)
    ('94.31:1.888', '94.308:0.01017', '0:0.002001')
    """
    roundings = (float(f"{value:.{digits}g}") for digits in range(_SHOWN_DIGITS, _MOST_DIGITS))
    close = (shown for shown in (0.0, *roundings) if abs(shown - value) <= _ROUNDING_SHARE * tolerance)
    shown = next(close, value)
    widened = Context(_SHOWN_DIGITS, ROUND_CEILING).create_decimal(repr(tolerance + abs(shown - value)))
    return ":".join(format(number.normalize(), "f") for number in (Decimal(repr(shown)), widened))
