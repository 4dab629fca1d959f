"""Points for each answer and a mark for each student."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal

from exgen.common.text import shortened
from exgen.errors import ExgenError
from exgen.grading.answers.submissions import DrawnExercise, Submission
from exgen.grading.formulas.judging import MAX_FORMULA_LENGTH
from exgen.grading.marking.exercise import judge_exercise
from exgen.grading.marking.typed import MAX_ANSWER_LENGTH
from exgen.grading.marking.verdict import MISTAKES, Status, Verdict
from exgen.grading.tables.cells import EMPTY
from exgen.model.key import Key, KeyAnswer
from exgen.model.law_sets import KeyFormula

DEFAULT_SCALE = 20.0


@dataclass(frozen=True)
class Scheme:
    """`partial` maps a mistake's name to the share of the points that it still earns."""

    scale: float = DEFAULT_SCALE
    partial: Mapping[str, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not 0 < self.scale <= 1e6:
            raise ExgenError(f"--scale must be a positive number, such as 20, not {self.scale:g}")
        for name, share in self.partial.items():
            if name not in MISTAKES:
                raise ExgenError(f"--partial: no mistake is named {name!r}; there are {', '.join(MISTAKES)}")
            if not 0 <= share <= 1:
                raise ExgenError(f"--partial: the share of {name} must be from 0 to 1, not {share:g}")


@dataclass(frozen=True)
class MarkedAnswer:
    """`verdict` is exgen's own; `status` and `points` are the teacher's where it is `overridden`."""

    part: DrawnExercise
    key: KeyAnswer | KeyFormula
    raw: str
    verdict: Verdict
    status: Status
    points: float
    overridden: bool = False

    @property
    def earned(self) -> bool:
        return self.status in ("correct", "carried")

    @property
    def needs_a_look(self) -> bool:
        return self.status == "unreadable" or (self.verdict.reason is not None and not self.overridden)

    @property
    def mistakes(self) -> tuple[str, ...]:
        return () if self.earned else self.verdict.mistakes


@dataclass(frozen=True)
class Paper:
    """A paper holds one student's marked answers. One that was not `handed_in` has no mark."""

    code: str
    student: str | None
    line: int
    answers: tuple[MarkedAnswer, ...]
    scale: float
    handed_in: bool = True
    file: str = ""

    @property
    def who(self) -> str:
        return f"{self.code} {self.student or ''}".strip()

    @property
    def score(self) -> float:
        return round(math.fsum(answer.points for answer in self.answers), 9)

    @property
    def maximum(self) -> float:
        return round(math.fsum(answer.key.points for answer in self.answers), 9)

    @property
    def mark(self) -> float:
        return to_hundredths(self.score / self.maximum * self.scale) if self.maximum else 0.0


def to_hundredths(value: float) -> float:
    """Round to two decimals. Halves go up, as on paper."""
    return float(Decimal(f"{value:.9f}").quantize(Decimal("0.01"), ROUND_HALF_UP))


def mark_paper(row: Submission, scheme: Scheme, key: Key) -> Paper:
    answers = []
    for part in row.parts:
        verdicts = judge_exercise(part.exercise, row.answers, key)
        for asked in part.exercise.asked:
            verdict, typed = verdicts[asked.label], row.answers.get(asked.label, EMPTY).text
            raw = shortened(typed, MAX_FORMULA_LENGTH if isinstance(asked, KeyFormula) else MAX_ANSWER_LENGTH)
            points = _share(verdict, scheme) * asked.points
            answers.append(MarkedAnswer(part, asked, raw, verdict, verdict.status, points))
    return Paper(row.code, row.student, row.line, tuple(answers), scheme.scale, row.handed_in, row.file)


def _share(verdict: Verdict, scheme: Scheme) -> float:
    if verdict.status in ("correct", "carried"):
        return 1.0
    return max((scheme.partial.get(name, 0.0) for name in verdict.mistakes), default=0.0)
