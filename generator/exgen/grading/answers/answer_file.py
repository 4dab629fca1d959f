"""An answer file, read into one submission per student."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from exgen.common.text import folded, quoted, shortened, tidy
from exgen.errors import ExgenError
from exgen.grading.answers import moodle
from exgen.grading.answers.columns import answer_columns, code_column, find_header, other_units
from exgen.grading.answers.matching import CopyIndex, Refusal
from exgen.grading.answers.resubmissions import keep_latest, time_column
from exgen.grading.answers.submissions import AnswerRows, DrawnExercise, Submission, UnmarkedRow
from exgen.grading.tables.cells import Row, Table
from exgen.grading.tables.name_columns import asked_columns, name_columns, name_in
from exgen.grading.tables.reader import TableOptions, read_table
from exgen.model.key import Key

_MARKS = re.compile(r"code (nom note sur|name mark out of) [\d ]+ points maximum")
_ABSENT = {"abs", "absent", "absente"}


@dataclass(frozen=True)
class _Layout:
    code: int | None
    names: list[tuple[int, ...]]
    time: int | None
    answers: Mapping[str, int]


def read_answers(path: Path, key: Key, options: TableOptions) -> AnswerRows:
    labels = dict.fromkeys(answer.label for copy in key.copies for answer in copy.answers)
    if not labels:
        raise ExgenError("this worksheet asks for no number, so there is nothing to mark")
    table = read_table(path, options, lambda tab: bool(moodle.find_header(tab) or find_header(tab, labels)))
    found = AnswerRows(notices=list(table.notices))
    from_moodle = moodle.find_header(table)
    header = from_moodle or find_header(table, labels)
    if header is None:
        cause = f"no row is a header: it needs a column code, then one per question ({', '.join(labels)})"
        raise ExgenError(cause, table.place(table.rows[0]))
    if _MARKS.match(folded(" ".join(cell.text for cell in header.cells[:5]))):
        raise ExgenError("this file holds the marks: give the students' answers", table.place(header))
    rows = [row for row in table.rows if row.line > header.line and row.cells != header.cells]
    if not rows:
        raise ExgenError("there is no row of answers under this header", table.place(header))
    names = [asked_columns(table, options.name_columns)[1]] if options.name_columns else name_columns(header)
    index, time = CopyIndex(key), time_column(header)
    if from_moodle:
        moodle.read_attempts(table, header, rows, names, index, found)
    else:
        answers = answer_columns(table, header, labels, found.notices)
        found.notices += other_units(header, answers, key)
        layout = _Layout(code_column(header, rows, answers.values(), index), names, time, answers)
        _check_layout(table, header, layout)
        for row in rows:
            _read_row(row, layout, index, found, _overflows(row, header, table))
    keep_latest(found, header.cell(time).text)
    found.unmarked.sort(key=lambda row: row.line)
    return found


def _check_layout(table: Table, header: Row, layout: _Layout) -> None:
    if layout.code is None and not layout.names:
        cause = "no column tells whose answers these are: head one code, or give --name-column"
        if len(header.cells) == 1:
            cause = "the header is a single cell: give the file's --separator"
        raise ExgenError(cause, table.place(header))


def _overflows(row: Row, header: Row, table: Table) -> bool:
    """An unquoted 94,3 between commas pushes every later answer one column on."""
    if not table.separator:
        return False
    last = max(column for column, cell in enumerate(header.cells) if cell.text.strip())
    if any(cell.text.strip().lstrip("-")[:1].isdigit() for cell in row.cells[last + 1 :]):
        return True
    if table.separator != "," or len(row.cells) <= len(header.cells):
        return False
    return any(re.search(r"(^|[ -])\d+$", a.text) and b.text[:1].isdigit() for a, b in pairwise(row.cells))


def _read_row(row: Row, layout: _Layout, index: CopyIndex, found: AnswerRows, overflows: bool) -> None:
    code = tidy(row.cell(layout.code).text)
    names = list(filter(None, (name_in(row, columns) for columns in layout.names)))
    copy = Refusal("overflow") if overflows else index.match(code, names or [code])
    if isinstance(copy, Refusal):
        who = shortened(" ".join([code, *names[:1]]).strip(), 80)
        found.unmarked.append(UnmarkedRow(row.line, who, copy.reason, copy.detail))
        return
    if code and index.with_code(code) is None:
        found.notices.append(
            f"Line {row.line}: no copy has the code {quoted(code)}; by its name, the row is marked as "
            f"{copy.code} {copy.student}."
        )
    answers = {label: row.cell(column) for label, column in layout.answers.items()}
    time = row.cell(layout.time).text.strip()
    texts = {tidy(cell.text) for cell in answers.values()} - {""}
    handed_in = any(folded(text[:20]) not in _ABSENT for text in texts) if texts else bool(time)
    student = copy.student or (shortened(names[0], 80) if names else None)
    parts = tuple(DrawnExercise(copy.code, exercise) for exercise in copy.exercises)
    found.submissions.append(
        Submission(row.line, copy.code, student, parts, answers if handed_in else {}, time, handed_in)
    )
