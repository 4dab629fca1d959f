"""A correction as data: steps hold formulas, and the phrase books hold their sentences."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from dataclasses import fields as dataclass_fields
from typing import Any, ClassVar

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


@dataclass(frozen=True, eq=False)
class TypedStep(Step):
    """A step that code reads is a subclass: its attributes are the fields of the phrase named `RULE`.

    >>> from exgen.model.expr import Num, Sym, equal
    >>> boxed = Result(equal(Sym("x"), Num(1)))
    >>> boxed.rule, sorted(boxed.fields)
    ('result', ['framed', 'note', 'relation'])
    """

    RULE: ClassVar[str]
    rule: str = field(init=False, repr=False)
    fields: Mapping[str, Any] = field(init=False, repr=False)

    def __post_init__(self) -> None:
        own = {each.name: getattr(self, each.name) for each in dataclass_fields(self) if each.init}
        object.__setattr__(self, "rule", self.RULE)
        object.__setattr__(self, "fields", own)


@dataclass(frozen=True, eq=False)
class Result(TypedStep):
    """A law is stated. It is `framed` when a question asks for it."""

    RULE = "result"
    relation: Relation
    framed: bool = True
    note: Step | None = None


@dataclass(frozen=True, eq=False)
class NumericalResult(TypedStep):
    """Each subclass ends a numerical application with `result`, whose last member is the number."""

    result: Relation


def boxed_laws(steps: Iterable[Step]) -> list[Relation]:
    """These laws are those that the steps box, be it in a row that one of them holds."""
    return [each.relation for each in _steps_in(tuple(steps)) if isinstance(each, Result) and each.framed]


def _steps_in(value: object) -> Iterator[Step]:
    if isinstance(value, Step):
        yield value
        value = tuple(value.fields.values())
    for item in value if isinstance(value, tuple) else ():
        yield from _steps_in(item)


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
