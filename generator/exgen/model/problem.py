"""A problem file once read: a mechanism, the values to draw and the questions to ask."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from exgen.errors import Place
from exgen.model.engine import Engine
from exgen.model.expr import Expr, Measure, Neg, Relation, Sym
from exgen.model.mechanism import Mechanism
from exgen.model.prose import Prose as Prose
from exgen.model.units import TIME, Dimension, Unit

_Extension = TypeVar("_Extension")


@dataclass(frozen=True)
class Parameter:
    """A constant or a given: one of `choices`, which are in `unit`, or worth `formula`.

    Once it is set to one value, `written` keeps the choices of the file, in `unit` too. A parameter that
    is `to_find` has a formula which the statement does not give: an engine derives it.
    """

    symbol: Sym
    unit: Unit
    choices: tuple[float, ...] = ()
    formula: Expr | None = None
    place: Place | None = field(default=None, compare=False)
    written: tuple[float, ...] = ()
    to_find: bool = False


@dataclass(frozen=True)
class Requirement:
    """A condition on a draw, with its text as the author wrote it."""

    relation: Relation
    text: str
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class QuestionRequest:
    """A question as the file asks it; its kind validates the options."""

    kind: str
    options: Mapping[str, Any]
    place: Place


@dataclass(frozen=True)
class Transformer:
    """What a classic mechanism turns into what."""

    input: Prose
    output: Prose
    reversible: bool | Prose
    uses: Prose


@dataclass(frozen=True, eq=False)
class Problem:
    """`dimensions` covers every constant and variable; `questions` is None when the file has none.

    In a variant with other symbols, `original_names` gives the file's name for each new one.
    `unknowns` are the efforts and the second derivatives that the loads set. `notices` tell of what
    the file says to no effect.
    """

    id: str
    path: Path
    title: Prose
    context: Prose | None
    mechanism: Mechanism
    constants: tuple[Parameter, ...]
    given: tuple[Parameter, ...]
    dimensions: Mapping[str, Dimension]
    require: tuple[Requirement, ...] = ()
    questions: tuple[QuestionRequest, ...] | None = None
    topic: str = ""
    level: int = 1
    transformer: Transformer | None = None
    layout: Mapping[str, Any] = field(default_factory=dict)
    picture: Path | None = None
    engines: tuple[Engine, ...] = ()
    extensions: tuple[object, ...] = ()
    original_names: Mapping[str, str] = field(default_factory=dict)
    places: Mapping[str, Place] = field(default_factory=dict)
    unknowns: tuple[Sym, ...] = ()
    notices: tuple[str, ...] = ()

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return self.constants + self.given

    def extension(self, kind: type[_Extension]) -> _Extension | None:
        """An engine finds here, by its class, the record that it read from its keys of the file."""
        return next((each for each in self.extensions if isinstance(each, kind)), None)

    def extended(self, extension: object) -> "Problem":
        """The copy holds this record in place of any other of its class."""
        others = (each for each in self.extensions if type(each) is not type(extension))
        return replace(self, extensions=(*others, extension))

    def given_names(self, order: int) -> tuple[str, ...]:
        """The variables whose position (0), rate (1) or second derivative (2) is given."""
        return tuple(given.symbol.name for given in self.given if given.symbol.order == order)

    @property
    def steady_names(self) -> tuple[str, ...]:
        """A given rate is constant, unless its derivative is given too or is set by the loads."""
        varying = {*self.given_names(2), *(each.name for each in self.unknowns)}
        return tuple(name for name in self.given_names(1) if name not in varying)

    def dimension_of(self, symbol: Sym) -> Dimension:
        return self.dimensions[symbol.name] / TIME**symbol.order

    def place(self, key: str = "") -> Place:
        """Where a top-level key stands, or else the file."""
        return self.places.get(key, Place(str(self.path)))


def range_ends(given: Parameter) -> list[Expr]:
    """The least and the greatest value that the file allows a given."""
    choices = given.written or given.choices
    ends = (min(choices), max(choices)) if choices else ()
    return [Neg(Measure(-end, given.unit)) if end < 0 else Measure(end, given.unit) for end in ends]
