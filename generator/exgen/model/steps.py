"""A correction as data: steps hold formulas, and the phrase books hold their sentences."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from exgen.model.expr import Expr, Relation


@dataclass(frozen=True)
class Condition:
    """A relation that is printed, or tested on a copy, without being claimed to hold."""

    relation: Relation


@dataclass(frozen=True)
class Ref:
    """An equation shown earlier, cited by its number."""

    relation: Relation


@dataclass(frozen=True)
class Domain:
    """The claim that `formula` is real for every value of `variable` just when `condition` holds."""

    condition: Relation
    formula: Expr
    variable: str


@dataclass(frozen=True, eq=False)
class FigureRequest:
    """A figure of some `kind`, drawn once for a class or once `per_copy`."""

    kind: str
    options: Mapping[str, Any] = field(default_factory=dict)
    per_copy: bool = False


@dataclass(frozen=True, eq=False)
class Step:
    """One move. `rule` names its sentence in the phrase books, and `fields` fill it.

    A field is an `Expr`, a `Relation`, a `Condition`, a `Ref`, a `Domain`, a `FigureRequest`,
    `Prose`, another `Step`, plain text, a number, a flag, None, or a tuple of those.
    """

    rule: str
    fields: Mapping[str, Any] = field(default_factory=dict)

    def parts(self) -> Iterator[Any]:
        """Every field, with tuples and inner steps opened."""
        yield from _opened(tuple(self.fields.values()))

    def claims(self) -> list[Relation]:
        return [part for part in self.parts() if isinstance(part, Relation)]


def _opened(value: Any) -> Iterator[Any]:
    if isinstance(value, tuple):
        for item in value:
            yield from _opened(item)
    elif isinstance(value, Step):
        yield from value.parts()
    else:
        yield value


def step(rule: str, /, **fields: Any) -> Step:
    return Step(rule, {name: tuple(v) if isinstance(v, list) else v for name, v in fields.items()})
