"""What students handed in, before and after each row has found its copy."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from exgen.grading.answers.dates import Moment
from exgen.grading.tables.cells import Cell
from exgen.model.key import KeyCopy, KeyExercise


@dataclass(frozen=True)
class DrawnExercise:
    """A drawn exercise is an exercise with the code of the copy that it comes from."""

    code: str
    exercise: KeyExercise


@dataclass(frozen=True)
class Submission:
    """A submission is one row of answers. The parts of a Moodle attempt may come from several copies.

    `answers` has a cell, even an empty one, for each label that the row's form asks. `owner` is the
    code of the student's own copy, when the class list tells who they are. `account` is the address
    that a platform gives, and `times` has the readings of the row's date: day first, then month first.
    A row that is not `handed_in` only lists the student.
    """

    file: str
    line: int
    student: str | None
    parts: tuple[DrawnExercise, ...]
    answers: Mapping[str, Cell]
    owner: str | None = None
    account: str = ""
    times: tuple[Moment, ...] = ()
    handed_in: bool = True
    from_quiz: bool = False
    from_scan: bool = False

    @staticmethod
    def on(copy: KeyCopy, file: str, line: int, answers: Mapping[str, Cell]) -> "Submission":
        """Return the submission of answers to one whole copy."""
        parts = tuple(DrawnExercise(copy.code, exercise) for exercise in copy.exercises)
        return Submission(file, line, copy.student, parts, answers, copy.code if copy.student else None)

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
    file: str = ""


@dataclass
class AnswerRows:
    """Each row of the answer files ends in `submissions` or in `unmarked`.

    `doubted` has the files that seem to answer another worksheet.
    """

    files: tuple[str, ...] = ()
    submissions: list[Submission] = field(default_factory=list)
    unmarked: list[UnmarkedRow] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    doubted: list[str] = field(default_factory=list)

    def where(self, file: str, line: int) -> str:
        """Return the place of a row for a message, with its file if there are several."""
        return f"{file}, line {line}" if len(self.files) > 1 else f"line {line}"

    def note(self, file: str, line: int, text: str) -> None:
        place = self.where(file, line)
        self.notices.append(f"{place if len(self.files) > 1 else place.capitalize()}: {text}")

    def leave_out(self, file: str, line: int, who: str, reason: str, detail: str = "") -> None:
        self.unmarked.append(UnmarkedRow(line, who, reason, detail, file))
