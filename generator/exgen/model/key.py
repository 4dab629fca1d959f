"""The key of a build: all that grading needs, as `key.json` stores it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from exgen.model.law_sets import KeyFormula, LawSet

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
    """`answers` are numbers. Where `formulas` are marked too, `state` has the copy's value of each symbol."""

    problem: str
    title: str = ""
    given: Mapping[str, float] = field(default_factory=dict)
    answers: tuple[KeyAnswer, ...] = ()
    formulas: tuple[KeyFormula, ...] = ()
    state: Mapping[str, float] = field(default_factory=dict)

    @property
    def asked(self) -> tuple[KeyAnswer | KeyFormula, ...]:
        """These are the numbers and the formulas, in the order of the sheet."""
        if not self.formulas:
            return self.answers
        return tuple(sorted((*self.answers, *self.formulas), key=_question_number))


def _question_number(asked: KeyAnswer | KeyFormula) -> int:
    return int(re.sub(r"\D", "", asked.label) or 0)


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
    def asked(self) -> tuple[KeyAnswer | KeyFormula, ...]:
        return tuple(each for exercise in self.exercises for each in exercise.asked)

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(each.label for each in self.asked)


@dataclass(frozen=True)
class Key:
    """`recipe` records what the build was made from, so that exports can make it again."""

    seed: int
    copies: tuple[KeyCopy, ...]
    title: str = ""
    language: str = "fr"
    recipe: Mapping[str, Any] = field(default_factory=dict)
    law_sets: tuple[LawSet, ...] = ()
