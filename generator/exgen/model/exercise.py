"""A problem once worked (the same for a whole class), and its numbers in one copy."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

from exgen.errors import Place
from exgen.model.expr import Expr, Relation, Sym
from exgen.model.key import KeyAnswer
from exgen.model.misreadings import Misreading
from exgen.model.problem import Problem
from exgen.model.steps import Step
from exgen.model.units import Unit

DEFAULT_TOLERANCE = 0.02


class Poses(Protocol):
    """Many placed states of one problem. Arrays have one row per state, in SI."""

    @property
    def values(self) -> Mapping[str, Any]:
        """Every constant, and every variable with its two derivatives, by `Sym.key`."""

    def evaluate(self, expression: Expr) -> Any: ...

    def require_solvable(self, expression: Expr, place: Place | None = None) -> None: ...

    def require_determined(self, expression: Expr, place: Place | None = None) -> None: ...

    def turns_fully(self, variable: str) -> Any: ...


@dataclass(frozen=True)
class Probes:
    """States from which a derivation learns which root or quadrant the assembly takes.

    `drawn` are valid draws. `wide` adds those draws moved through their input's cycle, where the
    assembly conditions hold. `free` has the keys that the givens leave open: their values are
    arbitrary, but consistent. `periodic` has the variables that matter only modulo a turn.
    """

    drawn: Poses
    wide: Poses
    free: frozenset[str]
    periodic: frozenset[str]


@dataclass(frozen=True)
class Answer:
    """A number that the student must find.

    The key's value is that of `of`. By hand it comes from `formula`, once each symbol of `recipe`
    has been computed in turn from the data; without a formula it is measured or found numerically.
    `method` is the index of the question to reread, when it is not the answer's own.
    """

    id: str
    of: Expr
    unit: Unit
    formula: Expr | None = None
    recipe: tuple[tuple[Sym, Expr], ...] = ()
    tolerance: float = DEFAULT_TOLERANCE
    points: float = 1.0
    digits: int | None = None
    orientation: bool = False
    method: int | None = None
    misreadings: tuple[Misreading, ...] = ()


@dataclass(frozen=True, eq=False)
class Question:
    """`handed` goes on the student's sheet under the prompt; `hints` on a guided sheet only.

    Draws that miss a relation of `require` are rejected. `expectations` are the author's own
    formulas, each with its text: they are proofread, and never printed.
    """

    kind: str
    prompt: Step
    steps: tuple[Step, ...]
    answers: tuple[Answer, ...] = ()
    handed: tuple[Step, ...] = ()
    hints: tuple[Step, ...] = ()
    require: tuple[Relation, ...] = ()
    expectations: tuple[tuple[str, Relation], ...] = ()
    checked: bool = True
    place: Place | None = None
    methods: tuple[str, ...] = ()
    """A handout recalls these boxes of the course, phrases under `method`: by default that of its kind."""


@dataclass(frozen=True, eq=False)
class Exercise:
    """`statement` opens the student's sheet, and the shorter `reminder` opens the correction."""

    problem: Problem
    statement: tuple[Step, ...]
    reminder: tuple[Step, ...]
    questions: tuple[Question, ...]
    notices: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Case:
    """An exercise with one copy's numbers, every step checked at them.

    `given` has the constants and the givens, `state` every symbol, both in SI by `Sym.key`.
    `amounts` has the SI value of `of` for each `Amount` in the steps, and `conditions` the truth
    of each `Condition`. `answers` follows `exercise.questions`; labels are left empty.
    `tracks` has the poses that the checks met through the cycle of a variable, which its curves reuse.
    """

    exercise: Exercise
    given: Mapping[str, float]
    state: Mapping[str, float]
    amounts: Mapping[Expr, float]
    conditions: Mapping[Relation, bool]
    answers: tuple[tuple[KeyAnswer, ...], ...]
    tracks: Mapping[str, Any] = field(default_factory=dict)
