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
from exgen.grading.tables.name_columns import NameColumns, asked_columns, name_columns
from exgen.grading.tables.reader import DEFAULT_OPTIONS, HEADER_DEPTH, TableOptions, read_table

MAX_NAME_LENGTH = 200
_GROUP = r"eleves|etudiante?s|students|pupils|participants|inscrits|(demi )?groupe?s?|classe?s?|liste?|roster"
_TITLE = re.compile(
    rf"^({_GROUP}|lycee|college|export\w*|rapport|report|annee|promo(tion)?|trombinoscope|appel|semestre)\b"
    r"|\b(eleves|etudiants|students|devoirs?|sciences|mecanique|physique|interrogation|controle|examen)\b"
    r"|^(td|tp|ds|dm|binome|equipe) ?(n )?\w?\d*$|^(terminale|premiere|seconde|professeure?|enseignante?)\b"
    r"|\b(20\d\d (20)?\d\d|\d\d \d\d 20\d\d|(mpsi|pcsi|ptsi|mp2i|tsi|psi|ats|bcpst|cpge)\d?)\b"
)
# Under the first student, a line that merely mentions the class may be a name followed by its class.
_SUBTITLE = re.compile(
    rf"({_GROUP}) (\w{{1,2}}|.*\d.*|(de|du|des|of) .*)|({_GROUP}|filles|garcons|redoublants|options?)"
    r"|(td|tp|binome|equipe|mpsi|pcsi|ptsi|mp2i|tsi|psi|ats) ?\w?\d*|(edite|imprime|exporte|genere) le .*"
)
_FOOTER = re.compile(
    r"(total|effectif|moyenne|nombre d\w*|(overall|class|group) average|page \d+)( .*)?"
    r"|moy (de |du |gen|classe).*|\d+ (eleves?|etudiants?|students?|rows?|lignes?)"
)
# The rows that Canvas, Moodle and Blackboard add to a class.
_PLATFORM_ROW = re.compile(
    r"points possibles?|(manual|automatic) posting|publication manuelle|.*\bpreviewuser\b.*"
    r"|(test|demo|guest|admin) (student|user|etudiant|eleve|utilisateur)"
    r"|(student|user|etudiant|eleve|utilisateur) (de )?(test|demo|guest|admin|anonyme|fictif)"
)
_STAFF = re.compile(r"(non editing |editing )?teacher|enseignante?( non editeur)?|professeure?|instructor|ta")
_COMMENT = re.compile(r"\s*(#(?!\s?\d)|//|%\s)")
_TRAILING_COMMENT = re.compile(r" (# |// ).*")
_NUMBERING = re.compile(r"^(\d{1,4} ?[.)–-]|[•*–-]) (?=\D)")
_READ_TWICE = re.compile("[ÃÂ][\u00a0-\u00bf‰€]")
_NOT_A_NAME = re.compile(r".*@.*|\S*\d\S*|[\W\d]*|[MFGH]|M\.|Mme|Mr|Ms")


@dataclass(frozen=True)
class Roster:
    """`names` are in the file's order, family name first when it has a column of its own."""

    names: tuple[str, ...]
    notices: tuple[str, ...] = ()

    @property
    def summary(self) -> str:
        """The count and both ends of the list show at a glance whether a title was taken for a name."""
        if len(self.names) == 1:
            return f"1 name: {self.names[0]}"
        return f"{len(self.names)} names, from {self.names[0]} to {self.names[-1]}"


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
    whole = [row for row in rows if len(name_columns(row)[0].parts) > 1]
    return max(whole[:1] or rows, key=lambda row: sum(bool(c.text.strip()) for c in row.cells), default=None)


def _layout(table: Table, options: TableOptions, notices: list[str]) -> tuple[Row | None, NameColumns]:
    header = _header(table)
    if options.name_columns:
        asked_header, name = asked_columns(table, options.name_columns)
        return asked_header or header, name
    if header:
        ways, below = name_columns(header), [row for row in table.rows if row.line > header.line]
        name = next((way for way in ways if _holds_names(below, way)), ways[0])
        _refuse_a_second_list(table, header, below, name.parts[0][0])
        return header, name
    rows = [row for row in dropwhile(_is_title, table.rows) if not _is_comment(row)]
    width = max((len(row.cells) for row in rows), default=1)
    if width == 1:
        return None, NameColumns.of([0])
    columns = [column for column in range(width) if _holds_names(rows, NameColumns.of([column]))]
    if not 1 <= len(columns) <= 2:
        cause = "no column is headed Nom, Prénom, Élève or Name: point to the names with --name-column"
        raise ExgenError(f"{cause} (a heading or a number)", table.place(rows[0]))
    names = map(NameColumns.of(columns).read, rows)
    first = next((name for name in names if not _FOOTER.fullmatch(folded(name))), "")
    notices.append(
        f"{table.file} has no known header, so its first student is {quoted(first)}; "
        "if that is wrong, give --name-column."
    )
    return None, NameColumns.of(columns)


def _refuse_a_second_list(table: Table, header: Row, rows: list[Row], first: int) -> None:
    """Refuse two groups side by side, of which only one would get copies."""
    heading, names = folded(header.cell(first).text), NameColumns.of([first])
    for column, cell in enumerate(header.cells):
        if folded(cell.text) != heading:
            continue
        others = NameColumns.of([column])
        if any(others.read(row) not in ("", names.read(row)) for row in rows) and _holds_names(rows, others):
            raise ExgenError(
                f"columns {first + 1} and {column + 1} are both headed {quoted(cell.text)}: put the groups "
                "one under the other, or choose with --name-column and the columns' numbers",
                table.place(header),
            )


def _lone_cell(row: Row) -> str:
    filled = [cell.text.strip() for cell in row.cells if cell.text.strip()]
    return filled[0] if len(filled) == 1 else ""


def _is_comment(row: Row) -> bool:
    return bool(_COMMENT.match(row.cell(0).text)) or row.cell(0).text.startswith("# ")


def _is_title(row: Row) -> bool:
    text = _lone_cell(row)
    return bool(text) and (_is_comment(row) or _is_subtitle(row) or bool(_TITLE.search(folded(text))))


def _is_subtitle(row: Row) -> bool:
    text = _lone_cell(row)
    return bool(
        re.search(r":(\s|$)|^[-=*\[]{2}.*[-=*\]]{2}$|^\[.*\]$", text) or _SUBTITLE.fullmatch(folded(text))
    )


def _holds_names(rows: list[Row], name: NameColumns) -> bool:
    texts = [text for row in rows if (text := name.read(row))]
    is_constant = len(texts) > 2 and len(set(texts)) == 1
    return not is_constant and sum(not _NOT_A_NAME.fullmatch(text) for text in texts) > len(texts) / 2


def _students(
    table: Table, header: Row | None, columns: NameColumns, notices: list[str]
) -> Iterator[tuple[Row, str]]:
    headings = [folded(cell.text) for cell in header.cells] if header else []
    role = next((n for n, heading in enumerate(headings) if heading in ("role", "roles")), None)
    # In a list whose other lines have no digit, one that comes first and has some is a title.
    has_digits = sum(bool(re.search(r"\d", columns.read(row))) for row in table.rows) > len(table.rows) / 2
    started = False
    for row in table.rows:
        if header and (row.line <= header.line or columns.read(row) == columns.read(header)):
            continue
        if header and not _is_comment(row) and sum(len(way.columns) for way in name_columns(row)[:1]) > 1:
            header, columns = row, name_columns(row)[0]  # a second list, perhaps in another order
            continue
        name = columns.read(row)
        if header and len(header.cells) == 1 and table.separator == ",":
            name = NameColumns.of(range(len(row.cells))).read(row)
        if len(name) > MAX_NAME_LENGTH:
            raise ExgenError(f"a name has more than {MAX_NAME_LENGTH} characters", table.place(row))
        is_dated = not has_digits and re.search(r"\d", _NUMBERING.sub("", _lone_cell(row)))
        is_title = not started and header is None and (_is_title(row) or is_dated)
        if not name:
            notices.append(f"{table.place(row)} has no name, and gets no copy.")
        elif is_title or _is_no_student(row, name) or _STAFF.fullmatch(folded(row.cell(role).text)):
            shown = row.cell(0).text if _is_comment(row) and row.cell(0).text not in name else ""
            notices.append(f"{table.place(row)}: {quoted(f'{shown} {name}')} is not taken for a student.")
        else:
            started = True
            if not all(columns.pieces(row)) and len(name.split()) == 1:
                notices.append(f"{table.place(row)}: {quoted(name)} is only half of a name.")
            yield row, _NUMBERING.sub("", _TRAILING_COMMENT.sub("", name))


def _is_no_student(row: Row, name: str) -> bool:
    plain = folded(name)
    is_added = _FOOTER.fullmatch(plain) or _PLATFORM_ROW.fullmatch(plain)
    return bool(not plain or is_added or _is_comment(row) or _is_subtitle(row))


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
