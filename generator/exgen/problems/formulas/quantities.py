"""This module reads the value of a constant or of a given: a number, a range or a list."""

import re
from dataclasses import dataclass
from decimal import Decimal

from exgen.errors import ExgenError
from exgen.model.units import Unit, parse_unit
from exgen.problems import limits
from exgen.problems.formulas.dimensions import described
from exgen.problems.formulas.grammar import NUMBER, number_value
from exgen.problems.spelling import plain_maths, quoted, suggestion

_USUAL_UNITS = (
    "mm",
    "cm",
    "m",
    "deg",
    "rad",
    "rpm",
    "tr/min",
    "rad/s",
    "mm/s",
    "m/s",
    "rad/s^2",
    "kg",
    "N/m",
)
_QUANTITY = re.compile(rf"([-+]? ?{NUMBER}) ?((?:[^\W\d]|[°%]).*)?")
_RANGE = re.compile(r"(.+?) ?\.\.\.? ?(.+?)(?:,? (?:step|par pas de|pas de|pas) ?(.+))?", re.IGNORECASE)

Written = str | float | list[str | float]
_Quantity = tuple[Decimal, Unit]


@dataclass(frozen=True)
class Choices:
    values: tuple[float, ...]
    unit: Unit


def read_choices(written: Written) -> Choices | None:
    """Read the values to draw from. The result is None for a text that can only be a formula.

    >>> read_choices("15..25 step 5 mm").values
    (15.0, 20.0, 25.0)
    """
    if isinstance(written, list):
        return _listed([part for item in written for part in str(item).split(";")])
    text = _plain(written)
    if bounds := _RANGE.fullmatch(text):
        return _ranged(text, *bounds.groups())
    match = _QUANTITY.fullmatch(text)
    if match is None or (re.search(r"[*+(]|-\D", match[2] or "") and parse_unit(match[2]) is None):
        return None
    return _listed([text])


def _plain(written: str | float) -> str:
    if len(str(written)) > limits.EXPRESSION_LENGTH:
        raise ExgenError(f"the value is too long: the limit is {limits.EXPRESSION_LENGTH} characters.")
    text = re.sub(r"(?<=\d) (?=\d{3}(?!\d))", "", plain_maths(str(written)))
    return re.sub(r"(?<=\d),(?=\d)", ".", text)


def _quantity(text: str) -> _Quantity:
    match = _QUANTITY.fullmatch(text)
    if match is None:
        raise ExgenError(
            f"{quoted(text)} is not a number with its unit. Write 80 mm, [4 mm, 5 mm] or 15..40 step 1 mm."
        )
    number, spelling = match[1].replace(" ", ""), match[2] or ""
    unit = parse_unit(spelling)
    if unit is None:
        raise ExgenError(f"unknown unit {quoted(spelling)}.{suggestion(spelling, _USUAL_UNITS)}")
    return Decimal(str(number_value(number))), unit


def _in_one_unit(quantities: list[_Quantity]) -> tuple[list[Decimal], Unit]:
    """The smallest of the units keeps the numbers round."""
    unit = min((its for _, its in quantities), key=lambda its: its.factor)
    for value, its in quantities:
        if its.dimension != unit.dimension:
            bare = next((number for number, other in quantities if not other.text), None)
            if bare is not None:
                raise ExgenError(f"{bare} has no unit. Give each value its own, as in [4 mm, 5 mm].")
            raise ExgenError(
                f"{value} {its.text} is {described(its.dimension)}, among values in {unit.text}."
            )
    return [value * Decimal(f"{its.factor / unit.factor:.14g}") for value, its in quantities], unit


def _listed(items: list[str]) -> Choices:
    if not items:
        raise ExgenError("the list is empty. Give at least one value.")
    values, unit = _in_one_unit([_quantity(_plain(item)) for item in items])
    return Choices(tuple(dict.fromkeys(float(value) + 0.0 for value in values)), unit)


def _ranged(text: str, *parts: str | None) -> Choices:
    quantities = [_quantity(part) for part in parts if part is not None]
    last_unit = next((its for _, its in reversed(quantities) if its.text), quantities[0][1])
    values, unit = _in_one_unit([(value, its if its.text else last_unit) for value, its in quantities])
    low, high, step = (*values, Decimal(1))[:3]
    if len(values) == 2 and (unit.text or low % 1 or high % 1):
        example = f"{low}..{high} step 1 {unit.text}".strip()
        raise ExgenError(f"the range {quoted(text)} has no step. Write, for instance, {example}.")
    if low > high:
        raise ExgenError(f"the range {quoted(text)} runs backwards. Put the smaller bound first.")
    if step <= 0:
        raise ExgenError(f"the step of {quoted(text)} must be greater than zero.")
    count = int((high - low) / step) + 1
    if count > limits.CHOICES:
        raise ExgenError(
            f"the range {quoted(text)} holds too many values: the limit is {limits.CHOICES}. Widen its step."
        )
    return Choices(tuple(float(low + index * step) + 0.0 for index in range(count)), unit)
