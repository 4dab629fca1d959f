"""The steps of a numerical application."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from exgen.model.expr import Expr, Relation
from exgen.model.steps import Condition, NumericalResult, Step, TypedStep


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


@dataclass(frozen=True, eq=False)
class Conversions(TypedStep):
    """Data are converted to the units of the calculation."""

    RULE = "value.convert"
    lines: tuple[Relation, ...]


@dataclass(frozen=True, eq=False)
class Recall(TypedStep):
    """Values that were worked out earlier are taken up again."""

    RULE = "value.recall"
    values: tuple[Relation, ...]


@dataclass(frozen=True, eq=False)
class Intermediates(TypedStep):
    """Values are worked out on the way. `checks` and `wraps` are those of a `Calculation`."""

    RULE = "value.intermediates"
    lines: tuple[Relation, ...]
    checks: tuple[Relation, ...]
    wraps: tuple[Condition, ...]


def run_together(steps: Sequence[Step]) -> list[Step]:
    """Make several applications one: all the conversions first, and no value recalled that was just used."""
    conversions = tuple(line for each in steps if isinstance(each, Conversions) for line in each.lines)
    joined: list[Step] = [Conversions(conversions)] if conversions else []
    known: set[Expr] = set()
    for each in steps:
        if isinstance(each, Recall):
            fresh = tuple(value for value in each.values if value.left not in known)
            joined += [Recall(fresh)] if fresh else []
        elif isinstance(each, Calculation):
            joined.append(replace(each, first=not joined))
        elif not isinstance(each, Conversions):
            joined.append(each)
        if isinstance(each, Recall | Intermediates):
            known |= {claim.left for claim in each.claims()}
    return joined


def without_opening(steps: Sequence[Step]) -> list[Step]:
    """Leave out the words that announce a calculation, when a sentence already leads into it."""
    return [replace(each, first=False) if isinstance(each, Calculation) else each for each in steps]
