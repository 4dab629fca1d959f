"""Answer files, read into one submission per student."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from exgen.common.text import folded
from exgen.errors import ExgenError
from exgen.grading.answers import moodle
from exgen.grading.answers.columns import find_header, is_header
from exgen.grading.answers.forms import read_form
from exgen.grading.answers.matching import CopyIndex
from exgen.grading.answers.plausibility import check_worksheet, note_blanks, note_misplaced
from exgen.grading.answers.resubmissions import keep_latest
from exgen.grading.answers.submissions import AnswerRows
from exgen.grading.tables.cells import Row, Table
from exgen.grading.tables.reader import TableOptions, read_table
from exgen.model.key import Key

_MARKS = re.compile(r"code (nom note sur|name mark out of) [\d ]+ points maximum")


def read_answers(
    paths: Sequence[Path], key: Key, options: TableOptions, scanned: AnswerRows | None = None
) -> AnswerRows:
    """Read the tables in turn. Where no date tells otherwise, a later file has the later rows.

    The rows that were `scanned` come first, so that a typed row completes or replaces them.
    """
    index = CopyIndex(key)
    if not index.labels:
        raise ExgenError("this worksheet asks for no number: to mark its formulas, build it with --formulas")
    found = scanned or AnswerRows()
    found.files += tuple(map(str, paths))
    for path in paths:
        _read_table_file(path, index, options, found)
        check_worksheet(str(path), key.language, found)
    keep_latest(found)
    note_blanks(index.labels, found)
    note_misplaced(key.language, found)
    found.unmarked.sort(key=lambda row: (found.files.index(row.file), row.line))
    return found


def _read_table_file(path: Path, index: CopyIndex, options: TableOptions, found: AnswerRows) -> None:
    table = read_table(
        path, options, lambda tab: bool(moodle.find_header(tab) or find_header(tab, index.labels))
    )
    found.notices += table.notices
    moodle.refuse_grades_report(table)
    if header := moodle.find_header(table):
        rows = [row for row in table.rows if row.line > header.line and row.cells != header.cells]
        _refuse_empty(table, header, rows)
        moodle.read_responses(table, header, rows, index, options, found)
        return
    forms = list(_forms(table, index))
    _refuse_empty(table, forms[0][0], [row for _, rows in forms for row in rows])
    for header, rows in forms:
        if _MARKS.match(folded(" ".join(cell.text for cell in header.cells[:5]))):
            raise ExgenError("this file holds the marks: give the students' answers", table.place(header))
        if rows:
            read_form(table, header, rows, index, options, found)


def _forms(table: Table, index: CopyIndex) -> Iterator[tuple[Row, list[Row]]]:
    """Yield each header with the rows under it."""
    best = find_header(table, index.labels)
    if best is None:
        labels = ", ".join(index.labels)
        cause = f"no row is a header: it needs a column code, then one per question ({labels})"
        raise ExgenError(cause, table.place(table.rows[0]))
    header: Row | None = None
    rows: list[Row] = []
    for row in table.rows:
        # Above the best header, a row that names questions in a single cell is a title.
        if row is best or (is_header(row, index) and sum(bool(cell.text) for cell in row.cells) > 1):
            if header:
                yield header, rows
            header, rows = row, []
        else:
            rows.append(row)
    yield header or best, rows


def _refuse_empty(table: Table, header: Row, rows: Sequence[Row]) -> None:
    if not rows:
        raise ExgenError("there is no row of answers under this header", table.place(header))
