"""The key of a build: all that grading needs, as `key.json` stores it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

KEY_FORMAT = 1


@dataclass(frozen=True)
class Mistake:
    """The value, in the answer's unit, that a known mistake gives.

    Names: angle_mode, rpm, branch, sine_cosine, inverse. A wrong sign, unit or power of ten
    needs no stored value.
    """

    name: str
    value: float


@dataclass(frozen=True)
class KeyAnswer:
    """`value` and `absolute_tolerance` are in `unit`; `tolerance` is relative.

    `symbol` is the quantity in plain text and `symbol_latex` for print. `reread` is the label of the
    question that shows how to find it.

    `carry` recomputes the value, in SI, from earlier answers of the same exercise:
    a number, `{"answer": id}` (in SI), or `[operation, argument, …]` with the operations
    + * / ^ neg sin cos tan asin acos atan atan2 sqrt abs.
    """

    label: str
    id: str
    value: float
    unit: str
    tolerance: float = 0.02
    absolute_tolerance: float = 0.0
    points: float = 1.0
    digits: int | None = None
    orientation: bool = False
    symbol: str = ""
    reread: str = ""
    mistakes: tuple[Mistake, ...] = ()
    carry: Any = None
    symbol_latex: str = ""


@dataclass(frozen=True)
class KeyExercise:
    problem: str
    title: str = ""
    given: Mapping[str, float] = field(default_factory=dict)
    answers: tuple[KeyAnswer, ...] = ()


@dataclass(frozen=True)
class KeyCopy:
    code: str
    student: str | None
    exercises: tuple[KeyExercise, ...]

    @property
    def who(self) -> str:
        return f"{self.code} {self.student or ''}".strip()

    @property
    def answers(self) -> tuple[KeyAnswer, ...]:
        return tuple(answer for exercise in self.exercises for answer in exercise.answers)

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(answer.label for answer in self.answers)


@dataclass(frozen=True)
class Key:
    """`recipe` records what the build was made from, so that exports can make it again."""

    seed: int
    copies: tuple[KeyCopy, ...]
    title: str = ""
    language: str = "fr"
    recipe: Mapping[str, Any] = field(default_factory=dict)
