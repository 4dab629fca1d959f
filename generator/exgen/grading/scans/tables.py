"""The tables that go with scans: what was read, and the names of unnamed copies."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.common.text import folded, quoted, shortened, tidy
from exgen.errors import ExgenError
from exgen.grading.answers import moodle
from exgen.grading.answers.columns import find_header
from exgen.grading.answers.matching import CopyIndex
from exgen.grading.tables.cells import Row, Table
from exgen.grading.tables.name_columns import name_columns
from exgen.grading.tables.reader import HEADER_DEPTH, TableOptions, read_table
from exgen.grading.tables.spreadsheets import csv_text
from exgen.model.key import Key

if TYPE_CHECKING:
    from exgen.grading.scans.reading import Scans

_LONGEST_NAME = 80
# A row of empty cells would pass for an absence.
_LEFT_BLANK = "-"


def scans_to_csv(scans: "Scans") -> str:
    """Return what was read as a file of answers, which can be corrected and marked again."""
    language, labels = scans.key.language, [answer.label for answer in scans.key.copies[0].answers]
    name, separator = ("nom", ";") if language == "fr" else ("name", ",")
    lines = [csv_text([("code", name, *labels)], language)]
    for scanned in scans.copies:
        # The numbers are added as they are: `csv_text` would guard their minus, and drop their last zeros.
        who = csv_text([(scanned.copy.code, scanned.copy.student)], language).removeprefix("\ufeff").rstrip()
        cells = (scanned.answers[label].cell(language).text or _LEFT_BLANK for label in labels)
        lines.append(separator.join([who, *cells]) + "\r\n")
    return "".join(lines)


def with_names(key: Key, paths: Sequence[Path], options: TableOptions) -> tuple[Key, list[Path]]:
    """Name the copies from the tables that have only codes and names. Return the other tables too."""
    if all(copy.student for copy in key.copies):
        return key, list(paths)
    index, names, others = CopyIndex(key), dict[str, str](), list[Path]()

    def has_answers(table: Table) -> bool:
        return bool(moodle.find_header(table) or find_header(table, index.labels))

    for path in paths:
        table = read_table(path, options, lambda tab: has_answers(tab) or _names_header(tab) is not None)
        header = None if has_answers(table) else _names_header(table)
        if header is None:
            others.append(path)
        else:
            _read_names(table, header, index, names)
    copies = tuple(replace(copy, student=copy.student or names.get(copy.code)) for copy in key.copies)
    return replace(key, copies=copies), others


def _code_column(header: Row) -> int | None:
    headings = [folded(cell.text) for cell in header.cells]
    return next((n for n, text in enumerate(headings) if text in ("code", "codes", "copie", "copy")), None)


def _names_header(table: Table) -> Row | None:
    rows = table.rows[:HEADER_DEPTH]
    return next((row for row in rows if _code_column(row) is not None and name_columns(row)), None)


def _read_names(table: Table, header: Row, index: CopyIndex, names: dict[str, str]) -> None:
    columns = name_columns(header)[0]
    for row in table.rows:
        code, name = tidy(row.cell(_code_column(header)).text), shortened(columns.read(row), _LONGEST_NAME)
        if row.line <= header.line or not code or not name:
            continue
        copy = index.with_code(code)
        if copy is None:
            raise ExgenError(f"no copy has the code {quoted(code)}", table.place(row))
        if names.setdefault(copy.code, name) != name:
            raise ExgenError(f"the copy {copy.code} is already that of {names[copy.code]}", table.place(row))
