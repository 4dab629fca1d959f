"""Which columns of a table hold a student's name."""

import re

from exgen.common.text import folded, quoted, tidy
from exgen.errors import ExgenError
from exgen.grading.tables.cells import Row, Table
from exgen.grading.tables.reader import HEADER_DEPTH

_WHO = r"(?:eleve|etudiant|apprenant|candidat|participant|student|pupil|learner)(?:e?s?|(?: es?)?(?: s)?)"
_FIRST = r"(?:prenoms?(?: s| usuel| d usage| 1)?|(?:first|given) ?names?|forenames?)"
_LAST = r"(?:noms?(?: de famille| d usage| usuel)?|(?:last|family) ?names?|surnames?)"
_BOTH = rf"(?:{_LAST} (?:et |and )?{_FIRST}|{_FIRST} (?:et |and )?{_LAST}|nom complet|full ?name|identite)"
_ASKING = r"(?:(?:quel est|quels sont|indiquez|entrez|saisissez|what is|enter) )?(?:votre |vos |ton |your )?"
_HEADING = re.compile(
    rf"{_ASKING}(?:{_WHO} (?:s )?)?"
    rf"(?:(?P<both>{_BOTH})|(?P<first>{_FIRST})|(?P<last>{_LAST}|names?)|(?P<who>{_WHO})"
    r"|(?P<birth>nom de naissance))"
    rf"(?: (?:de l |des |du |d )?{_WHO})?(?: ?(?P<repeat>\d))?(?: en majuscules)?"
)


def _heading(text: str) -> re.Match[str] | None:
    return _HEADING.fullmatch(folded(text)) if len(text) < 80 else None


def name_columns(header: Row) -> list[tuple[int, ...]]:
    """Return the ways in which a header offers a name, best first; each is one or two columns.

    Microsoft Forms fills `Nom` from the account, and renames the teacher's question `Nom1`.
    """
    found: dict[str, list[int]] = {role: [] for role in ("both", "first", "last", "who", "birth")}
    for column, cell in enumerate(header.cells):
        match = _heading(cell.text)
        if match and not (match["who"] and match["repeat"]):
            columns = next(columns for role, columns in found.items() if match[role])
            columns.insert(0 if match["repeat"] and not match["first"] else len(columns), column)
    bare = [column for column in found["last"] if folded(header.cell(column).text) == "name"]
    if bare and not found["first"] and any("surname" in folded(cell.text) for cell in header.cells):
        found["first"], found["last"] = bare, [column for column in found["last"] if column not in bare]
    family = found["last"] or found["birth"]
    pairs = [(last, first) for last in (family or found["who"])[:1] for first in found["first"][:1]]
    alone = found["both"] + found["who"] + family + ([] if pairs else found["first"])
    return [*pairs, *((column,) for column in alone)]


def asked_columns(table: Table, asked: tuple[str, ...]) -> tuple[Row | None, tuple[int, ...]]:
    """Return the columns of --name-column, and the row that holds their headings unless all are numbers."""
    if all(name.isdecimal() and int(name) > 0 for name in asked):
        return None, tuple(int(name) - 1 for name in asked)
    for row in table.rows[:HEADER_DEPTH]:
        columns = {folded(cell.text): column for column, cell in enumerate(row.cells)}
        columns = {str(column + 1): column for column in range(len(row.cells))} | columns
        if all(folded(name) in columns for name in asked):
            return row, tuple(columns[folded(name)] for name in asked)
    cause = f"no row has the heading {' and '.join(map(quoted, asked))} that --name-column asks for"
    raise ExgenError(cause, table.place(table.rows[0]))


def name_in(row: Row, columns: tuple[int, ...]) -> str:
    return tidy(" ".join(row.cell(column).text for column in columns))
