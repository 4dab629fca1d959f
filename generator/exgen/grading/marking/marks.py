"""Points for each answer and a mark for each student."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal

from exgen.common.text import shortened
from exgen.errors import ExgenError
from exgen.grading.answers.submissions import DrawnExercise, Submission
from exgen.grading.marking.carry import recompute
from exgen.grading.marking.typed import MAX_ANSWER_LENGTH
from exgen.grading.marking.verdict import MISTAKES, Status, Verdict, judge
from exgen.grading.tables.cells import EMPTY, Cell
from exgen.model.key import KeyAnswer
from exgen.model.units import unit

DEFAULT_SCALE = 20.0
# Further than this from the key, even an accepted value may push the next ones out of their tolerance.
_MERE_ROUNDING = 0.0051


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
    key: KeyAnswer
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


def mark_paper(submission: Submission, scheme: Scheme, language: str) -> Paper:
    answers = tuple(
        answer for part in submission.parts for answer in _mark_part(part, submission, scheme, language)
    )
    row = submission
    return Paper(row.code, row.student, row.line, answers, scheme.scale, row.handed_in, row.file)


def _mark_part(
    part: DrawnExercise, submission: Submission, scheme: Scheme, language: str
) -> Iterator[MarkedAnswer]:
    # After a right but rounded answer, a student may go on from it or from the calculator's memory.
    exact = {answer.id: answer.value * unit(answer.unit).factor for answer in part.exercise.answers}
    as_written, unrounded = dict(exact), dict(exact)
    has_erred = False
    for answer in part.exercise.answers:
        factor = unit(answer.unit).factor
        follows = [
            recompute(answer.carry, values) if has_erred and answer.carry is not None else None
            for values in (as_written, unrounded)
        ]
        cell = submission.answers.get(answer.label, EMPTY)
        verdict = _judge_cell(
            cell, answer, language, [value / factor for value in follows if value is not None]
        )
        for values, value in zip((as_written, unrounded), follows, strict=True):
            values[answer.id] = exact[answer.id] if value is None or verdict.status == "correct" else value
        # A zero is not carried: a row of zeros would follow from itself.
        if verdict.value:
            as_written[answer.id] = verdict.value * factor
            if verdict.status == "wrong":
                unrounded[answer.id] = verdict.value * factor
                has_erred = True
            has_erred |= abs(verdict.value - answer.value) > _MERE_ROUNDING * abs(answer.value)
        raw = shortened(cell.text, MAX_ANSWER_LENGTH)
        yield MarkedAnswer(
            part, answer, raw, verdict, verdict.status, _share(verdict, scheme) * answer.points
        )


def _judge_cell(cell: Cell, answer: KeyAnswer, language: str, carried: list[float]) -> Verdict:
    if cell.kind == "date":
        return Verdict("unreadable", reason="date")
    if cell.kind == "doubtful":
        return Verdict("unreadable", reason="scan")
    return judge(cell.text, answer, language, carried, as_typed=cell.kind == "text")


def _share(verdict: Verdict, scheme: Scheme) -> float:
    if verdict.status in ("correct", "carried"):
        return 1.0
    return max((scheme.partial.get(name, 0.0) for name in verdict.mistakes), default=0.0)
