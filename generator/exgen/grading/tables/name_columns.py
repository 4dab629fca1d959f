"""Which columns of a table hold a student's name."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from exgen.common.text import folded, quoted, tidy
from exgen.errors import ExgenError
from exgen.grading.tables.cells import Row, Table
from exgen.grading.tables.reader import HEADER_DEPTH

_WHO = r"(?:eleve|etudiant|apprenant|candidat|participant|student|pupil|learner)(?:e?s?|(?: es?)?(?: s)?)"
_FIRST = (
    r"(?:(?:premier |1er )?prenoms?(?: s| usuel| d usage| 1| officiel| d etat civil)?"
    r"|(?:preferred |legal )?(?:first|given) ?names?|forenames?)"
)
_LAST = (
    r"(?:noms?(?: de famille| d usage| usuel| marital| d etat civil)?"
    r"|(?:legal )?(?:last|family) ?names?|surnames?)"
)
_BOTH = rf"(?:{_LAST} (?:et |and )?{_FIRST}|{_FIRST} (?:et |and )?{_LAST}|nom complet|full ?name|identite)"
_ASKING = r"(?:(?:quel est|quels sont|indiquez|entrez|saisissez|what is|enter) )?(?:votre |vos |ton |your )?"
_HEADING = re.compile(
    rf"{_ASKING}(?:{_WHO} (?:s )?)?"
    rf"(?:(?P<both>{_BOTH})|(?P<first>{_FIRST})|(?P<last>{_LAST}|names?)|(?P<who>{_WHO})"
    r"|(?P<birth>nom (?:de naissance|patronymique|de jeune fille)|(?:birth|maiden) name))"
    rf"(?: (?:de l |des |du |d )?{_WHO})?(?: ?(?P<repeat>\d))?(?: en majuscules)?"
)


def _heading(text: str) -> re.Match[str] | None:
    return _HEADING.fullmatch(folded(re.sub(r"^Q\d+_", "", text))) if len(text) < 80 else None


@dataclass(frozen=True)
class NameColumns:
    """A name is made of parts, such as a surname and a first name.

    Each part has its columns, best first: a row takes the first of them that it fills.
    """

    parts: tuple[tuple[int, ...], ...]

    @staticmethod
    def of(columns: Iterable[int]) -> "NameColumns":
        return NameColumns(tuple((column,) for column in columns))

    @property
    def columns(self) -> set[int]:
        return {column for part in self.parts for column in part}

    def pieces(self, row: Row) -> list[str]:
        texts = ([tidy(row.cell(column).text) for column in part] for part in self.parts)
        return [next((text for text in part if text.strip("-–—")), "") for part in texts]

    def read(self, row: Row) -> str:
        return " ".join(filter(None, self.pieces(row)))


def name_columns(header: Row) -> list[NameColumns]:
    """Return the ways in which a header offers a name, best first.

    Microsoft Forms fills `Nom` from the account, and renames the teacher's question `Nom1`.
    """
    found: dict[str, list[int]] = {role: [] for role in ("both", "first", "last", "who", "birth")}
    renamed = []
    for column, cell in enumerate(header.cells):
        match = _heading(cell.text)
        if match and not (match["who"] and match["repeat"]):
            columns = next(columns for role, columns in found.items() if match[role])
            is_renamed = bool(match["repeat"]) and not match["first"]
            columns.insert(0 if is_renamed else len(columns), column)
            renamed += [column] * is_renamed
    bare = [column for column in found["last"] if folded(header.cell(column).text) == "name"]
    if bare and not found["first"] and any("surname" in folded(cell.text) for cell in header.cells):
        found["first"], found["last"] = bare, [column for column in found["last"] if column not in bare]
    family = _differently_headed(header, renamed[:1] or found["last"] + found["birth"])
    first = _differently_headed(header, found["first"])
    surname = family or tuple(found["who"][:1])
    pairs = [NameColumns((surname, first))] if surname and first else []
    others = [column for column in found["last"] if column not in family] + ([] if pairs else found["first"])
    alone = [*((column,) for column in found["both"] + found["who"]), family, *((c,) for c in others)]
    return [*pairs, *(NameColumns((part,)) for part in alone if part)]


def _differently_headed(header: Row, columns: Sequence[int]) -> tuple[int, ...]:
    """The same heading again is a second list, and not another form of the same name."""
    headings = [folded(header.cell(column).text) for column in columns]
    return tuple(column for n, column in enumerate(columns) if headings[n] not in headings[:n])


def whole_names(row: Row, ways: Sequence[NameColumns]) -> list[str]:
    """Return the names that a row gives, without those that are only a part of another."""
    whole = (way for n, way in enumerate(ways) if not any(way.columns <= w.columns for w in ways[:n]))
    return [name for way in whole if (name := way.read(row))]


def asked_columns(table: Table, asked: tuple[str, ...]) -> tuple[Row | None, NameColumns]:
    """Return the columns of --name-column, and the row that holds their headings unless all are numbers."""
    if all(name.isdecimal() and int(name) > 0 for name in asked):
        return None, NameColumns.of(int(name) - 1 for name in asked)
    for row in table.rows[:HEADER_DEPTH]:
        columns = {folded(cell.text): column for column, cell in enumerate(row.cells)}
        columns = {str(column + 1): column for column in range(len(row.cells))} | columns
        if all(folded(name) in columns for name in asked):
            return row, NameColumns.of(columns[folded(name)] for name in asked)
    cause = f"no row has the heading {' and '.join(map(quoted, asked))} that --name-column asks for"
    raise ExgenError(cause, table.place(table.rows[0]))
