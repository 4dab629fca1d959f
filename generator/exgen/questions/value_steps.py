"""The steps that end a numerical application."""

from dataclasses import dataclass

from exgen.model.expr import Relation
from exgen.model.steps import Condition, NumericalResult


@dataclass(frozen=True, eq=False)
class Calculation(NumericalResult):
    """`line` is the formula in numbers, and `check` claims that its arithmetic is right as printed.

    The `first` calculation after a formula is announced. An angle is `wrapped` when it is printed a
    turn away from what its formula gives.
    """

    RULE = "value.result"
    line: Relation
    wrapped: Condition | None
    check: Relation
    first: bool


class Datum(NumericalResult):
    """The statement gives the value."""

    RULE = "value.datum"


class FoundValue(NumericalResult):
    """The steps just before have found the value."""

    RULE = "value.found"


class SolverValue(NumericalResult):
    """No formula gives the value, so it comes from the solver."""

    RULE = "value.numeric"


class RecalledValue(NumericalResult):
    """An earlier question has worked the value out."""

    RULE = "value.again"
