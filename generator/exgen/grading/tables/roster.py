"""Class lists. Only the names leave this module."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import dropwhile
from pathlib import Path

from exgen.common.text import folded, name_key, quoted
from exgen.errors import ExgenError, Place
from exgen.grading.tables.cells import Row, Table
from exgen.grading.tables.name_columns import asked_columns, name_columns, name_in
from exgen.grading.tables.reader import DEFAULT_OPTIONS, HEADER_DEPTH, TableOptions, read_table

MAX_NAME_LENGTH = 200
_TITLE = re.compile(
    r"^(liste?|classe?|groupe?|roster|lycee|export\w*|rapport|report)\b"
    r"|\b(20\d\d (20)?\d\d|\d\d \d\d 20\d\d|(mpsi|pcsi|ptsi|mp2i|tsi|psi|ats|bcpst|cpge)\d?)\b"
)
_FOOTER = re.compile(
    r"(total|effectif|moyenne)( .*)?|moy (de |du |gen|classe).*"
    r"|\d+ (eleves?|etudiants?|students?|rows?|lignes?)"
)
_NUMBERING = re.compile(r"^(\d{1,4} ?[.)–-]|[•*–-]) (?=\D)")
_READ_TWICE = re.compile("[ÃÂ][\u00a0-\u00bf‰€]")
_NOT_A_NAME = re.compile(r".*@.*|\S*\d\S*|[\W\d]*|[MFGH]|M\.|Mme|Mr|Ms")


@dataclass(frozen=True)
class Roster:
    """`names` are in the file's order, family name first when it has a column of its own."""

    names: tuple[str, ...]
    notices: tuple[str, ...] = ()


def read_roster(path: Path | str, options: TableOptions = DEFAULT_OPTIONS) -> Roster:
    table = read_table(Path(path), options, suits=lambda table: _header(table) is not None)
    notices = list(table.notices)
    header, columns = _layout(table, options, notices)
    students = list(_students(table, header, columns, notices))
    if not students:
        raise ExgenError(
            "no student is listed; if one is, point to the names with --name-column", Place(table.file)
        )
    notices += _doubts(table, students)
    return Roster(tuple(name for _, name in students), tuple(notices))


def _header(table: Table) -> Row | None:
    """Return the one of the first rows that best names the columns: a title may read "Élèves" too."""
    rows = [row for row in table.rows[:HEADER_DEPTH] if name_columns(row)]
    return max(rows, key=lambda row: sum(bool(cell.text.strip()) for cell in row.cells), default=None)


def _layout(table: Table, options: TableOptions, notices: list[str]) -> tuple[Row | None, tuple[int, ...]]:
    header = _header(table)
    if options.name_columns:
        asked_header, columns = asked_columns(table, options.name_columns)
        return asked_header or header, columns
    if header:
        ways, below = name_columns(header), [row for row in table.rows if row.line > header.line]
        columns = next((way for way in ways if _holds_names(below, way)), ways[0])
        _refuse_a_second_list(table, header, below, columns)
        return header, columns
    rows = list(dropwhile(_is_title, table.rows))
    width = max((len(row.cells) for row in rows), default=1)
    if width == 1:
        return None, (0,)
    columns = tuple(column for column in range(width) if _holds_names(rows, (column,)))
    if not 1 <= len(columns) <= 2:
        cause = "no column is headed Nom, Prénom, Élève or Name: point to the names with --name-column"
        raise ExgenError(f"{cause} (a heading or a number)", table.place(rows[0]))
    names = (name_in(row, columns) for row in rows)
    first = next((name for name in names if not _FOOTER.fullmatch(folded(name))), "")
    notices.append(
        f"{table.file} has no known header, so its first student is {quoted(first)}; "
        "if that is wrong, give --name-column."
    )
    return None, columns


def _refuse_a_second_list(table: Table, header: Row, rows: list[Row], columns: tuple[int, ...]) -> None:
    """Refuse two groups side by side, of which only one would get copies."""
    first, heading = columns[0], folded(header.cell(columns[0]).text)
    for other, cell in enumerate(header.cells):
        differs = any(name_in(row, (other,)) not in ("", name_in(row, (first,))) for row in rows)
        if folded(cell.text) == heading and differs and _holds_names(rows, (other,)):
            raise ExgenError(
                f"columns {first + 1} and {other + 1} are both headed {quoted(cell.text)}: put the groups "
                "one under the other, or choose with --name-column and the columns' numbers",
                table.place(header),
            )


def _is_title(row: Row) -> bool:
    filled = [cell.text for cell in row.cells if cell.text.strip()]
    return len(filled) == 1 and (filled[0].startswith("# ") or bool(_TITLE.search(folded(filled[0]))))


def _holds_names(rows: list[Row], columns: tuple[int, ...]) -> bool:
    texts = [text for row in rows if (text := name_in(row, columns))]
    is_constant = len(texts) > 2 and len(set(texts)) == 1
    return not is_constant and sum(not _NOT_A_NAME.fullmatch(text) for text in texts) > len(texts) / 2


def _students(
    table: Table, header: Row | None, columns: tuple[int, ...], notices: list[str]
) -> Iterator[tuple[Row, str]]:
    started = header is not None
    for row in table.rows:
        if header and (row.line <= header.line or name_in(row, columns) == name_in(header, columns)):
            continue
        name = name_in(row, columns)
        if header and len(header.cells) == 1 and table.separator == ",":
            name = name_in(row, tuple(range(len(row.cells))))
        if len(name) > MAX_NAME_LENGTH:
            raise ExgenError(f"a name has more than {MAX_NAME_LENGTH} characters", table.place(row))
        if not name:
            notices.append(f"{table.place(row)} has no name, and gets no copy.")
        elif (not started and _is_title(row)) or _FOOTER.fullmatch(folded(name)) or not folded(name):
            notices.append(f"{table.place(row)}: {quoted(name)} is not taken for a student.")
        else:
            started = True
            yield row, _NUMBERING.sub("", name)


def _doubts(table: Table, students: list[tuple[Row, str]]) -> Iterator[str]:
    namesakes = defaultdict(list)
    for row, name in students:
        namesakes[name_key(name)].append((row, name))
        if "?" in name or "\ufffd" in name:
            yield f"{table.place(row)}: {quoted(name)} has lost a letter; save the list as CSV UTF-8."
        if _READ_TWICE.search(name):
            yield f"{table.place(row)}: the accents of {quoted(name)} look garbled; retype them in the list."
        if _TITLE.search(folded(name)) or "@" in name:
            yield f"{table.place(row)}: {quoted(name)} gets a copy, but may not be a student's name."
    for group in namesakes.values():
        if len(group) > 1:
            lines = ", ".join(str(row.line) for row, _ in group)
            yield (
                f"{table.file}, lines {lines}: {len(group)} namesakes are called {quoted(group[0][1])}. "
                "Each gets a different copy, and must answer with its code."
            )
