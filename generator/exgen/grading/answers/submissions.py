"""What students handed in, before and after each row has found its copy."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from exgen.grading.tables.cells import Cell
from exgen.model.key import KeyExercise


@dataclass(frozen=True)
class DrawnExercise:
    """A drawn exercise is an exercise with the code of the copy that it comes from."""

    code: str
    exercise: KeyExercise


@dataclass(frozen=True)
class Submission:
    """One student's answers by label. The parts of a Moodle attempt may come from several copies.

    `identity` is the same for two rows of one student. A row that is not `handed_in` only lists them.
    """

    line: int
    identity: str
    student: str | None
    parts: tuple[DrawnExercise, ...]
    answers: Mapping[str, Cell]
    time: str = ""
    handed_in: bool = True
    finished: bool = True

    @property
    def code(self) -> str:
        return "+".join(dict.fromkeys(part.code for part in self.parts))

    @property
    def who(self) -> str:
        return f"{self.code} {self.student or ''}".strip()


@dataclass(frozen=True)
class UnmarkedRow:
    """`reason` names a sentence of `summary.UNMARKED` and of the phrase books; `detail` completes it."""

    line: int
    who: str
    reason: str
    detail: str = ""


@dataclass
class AnswerRows:
    """Each row of an answer file ends in `submissions` or in `unmarked`."""

    submissions: list[Submission] = field(default_factory=list)
    unmarked: list[UnmarkedRow] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
