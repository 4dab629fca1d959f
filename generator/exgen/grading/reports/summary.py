"""What the terminal says of a marked class."""

from collections.abc import Iterator, Sequence

from exgen.common.text import quoted
from exgen.grading.answers.submissions import UnmarkedRow
from exgen.grading.formulas.judging import MAX_FORMULA_LENGTH
from exgen.grading.formulas.typesetting import readings_in_latex
from exgen.grading.marking.marks import MarkedAnswer
from exgen.grading.marking.results import Grading
from exgen.grading.marking.typed import MAX_ANSWER_LENGTH
from exgen.model.key import Key
from exgen.notation import to_text

UNMARKED = {
    "mistyped": "no copy has this code; was it {detail}? Correct it in the file",
    "unknown": "no copy has this code or this name",
    "foreign": "this is the code of another worksheet's copy; to mark the row here, delete the code",
    "namesakes": "several students have this name; write the code, one of {detail}",
    "conflict": "this is not the name that goes with the code ({detail}); correct or delete one",
    "split_decimals": "its numbers seem cut at their decimal commas; quote them, or use semicolons",
    "foreign_file": "most codes of this file are another worksheet's, and this row's numbers do not fit here",
    "unfinished": "this attempt was never submitted",
    "overflow": "it has more cells than the header, as when a decimal comma is not between quotes",
    "replaced": "a double submission; line {detail} counts",
    "no_attempt": "no attempt",
    "other_quiz": "its questions are not one of each exercise of this worksheet",
}
_UNREADABLE = {
    "date": " (a spreadsheet made a date of it)",
    "length": f" (over {MAX_ANSWER_LENGTH} characters for a number, or {MAX_FORMULA_LENGTH} for a formula)",
    "equation": " (what stands before the equals sign is not the quantity asked)",
    "domain": " (true over only a part of the motion)",
    "two_readings": " (it has two readings, one of which is right)",
    "scan": " (see its picture in review.pdf)",
    None: "",
}
_MOST_LISTED = 15


def summary(grading: Grading) -> str:
    count = len(grading.marked)
    if not count:
        return "No copy was marked."
    head = f"Marked {count} {'copy' if count == 1 else 'copies'} out of {grading.scheme.scale:g}"
    lowest, highest = grading.marks[0], grading.marks[-1]
    spread = f"mean {grading.mean:g}, median {grading.median:g}, from {lowest:g} to {highest:g}"
    overridden = sum(answer.overridden for paper in grading.marked for answer in paper.answers)
    return f"{head}: {spread}." + (f" Verdicts overridden: {overridden}." if overridden else "")


def points_to_check(grading: Grading) -> Iterator[str]:
    """Yield the lines that need the teacher's eye. Long lists are cut: grades.json has them whole."""
    yield from _section(
        "Rows not marked:", [_unmarked(row, len(grading.files) > 1) for row in grading.unmarked]
    )
    unreadable = [
        f"{paper.who}, {answer.key.label}: {quoted(answer.raw)}{_doubt(answer, grading.key)}"
        for paper, answer in grading.unreadable
    ]
    yield from _section('Unreadable, no points until you decide (--override "CODE Q7=correct"):', unreadable)
    lookalikes = [
        f"{found.paper.who}: {', '.join(found.labels)} would be right on {found.other.who}"
        for found in grading.lookalikes
    ]
    yield from _section("Answers that fit another copy (this proves nothing by itself):", lookalikes)
    yield from _section("Absent, with no mark:", [copy.who for copy in grading.absent])
    yield from _section("Notices:", grading.notices)


def _doubt(answer: MarkedAnswer, key: Key) -> str:
    readings = " or ".join(map(to_text, readings_in_latex(answer, key)))
    return (f", read as {readings}" if readings else "") + _UNREADABLE[answer.verdict.reason]


def _unmarked(row: UnmarkedRow, with_file: bool) -> str:
    who = f", {quoted(row.who)}" if row.who else ""
    file = f"{row.file}, " if with_file else ""
    return f"{file}line {row.line}{who}: {UNMARKED[row.reason].format(detail=row.detail)}"


def _section(title: str, items: Sequence[str]) -> Iterator[str]:
    if items:
        yield f"\n{title}"
        yield from (f"  {item}" for item in items[:_MOST_LISTED])
    if len(items) > _MOST_LISTED:
        yield f"  and {len(items) - _MOST_LISTED} more, listed in grades.json"
