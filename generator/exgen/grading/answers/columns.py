"""Which columns of an answer file hold the code and each answer."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from exgen.common.text import folded, quoted, tidy
from exgen.errors import ExgenError
from exgen.grading.answers.matching import CopyIndex
from exgen.grading.tables.cells import Row, Table
from exgen.grading.tables.reader import HEADER_DEPTH
from exgen.model.key import Key
from exgen.model.units import parse_unit

_LABEL = re.compile(r"\bq(?:uestion)? ?(?:no? )?0*(\d{1,4})(?:([a-z])| ([a-z]))?\b")
# The columns that a quiz adds beside each question.
_QUIZ_COLUMN = re.compile(
    r"^(points?|score|feedback|commentaires?)\s*[-–—]|\[(score|note|feedback|commentaires?)\]$", re.IGNORECASE
)
_CODE_HEADING = re.compile(r".*\bcode\b(?! postal).*|((n|no|numero) (de la |de |du )?)?(copie|copy|sujet)")
_UNIT_IN_HEADING = re.compile(r"[(\[](?:en |in )?([^()\[\]]{1,20})[)\]]|\b(?:en|in) (\S{1,20})$")


def _label(heading: str, labels: Mapping[str, str]) -> str | None:
    """Return the label that a heading starts with, brackets or names first, be it the key's or not."""
    if _QUIZ_COLUMN.search(heading.strip()):
        return None
    plain = folded(heading[:500])
    bracketed = (
        _LABEL.fullmatch(folded(text)) for text in re.findall(r"[(\[]([^()\[\]]{2,14})[)\]]", heading[:500])
    )
    match = _LABEL.match(plain) or next(filter(None, bracketed), None) or _LABEL.search(plain)
    if plain in labels or match is None:
        return labels.get(plain)
    glued = f"q{match[1]}{match[2] or ''}"
    return labels.get(glued + (match[3] or "")) or labels.get(glued) or glued.capitalize()


def _labelled(row: Row, labels: Collection[str]) -> dict[str, list[int]]:
    known = {folded(label): label for label in labels}
    columns = defaultdict(list)
    for column, cell in enumerate(row.cells):
        if label := _label(cell.text, known):
            columns[label].append(column)
    return columns


def find_header(table: Table, labels: Collection[str]) -> Row | None:
    """Return, among the first rows, the one that names most questions; a title may name some too."""

    def weight(row: Row) -> tuple[int, int]:
        named = sum(label in labels for label in _labelled(row, labels))
        return named, sum(bool(cell.text.strip()) for cell in row.cells)

    best = max(table.rows[:HEADER_DEPTH], key=weight)
    return best if weight(best)[0] else None


def answer_columns(table: Table, header: Row, labels: Collection[str], notices: list[str]) -> dict[str, int]:
    found = _labelled(header, labels)
    columns = {}
    for label, candidates in found.items():
        leading = [column for column in candidates if _LABEL.match(folded(header.cell(column).text))]
        first, *others = leading or candidates
        if label not in labels:
            notices.append(
                f"The column {quoted(header.cell(first).text)} is not marked: the key has no {label}."
            )
        elif others:
            cause = f"columns {first + 1} and {others[0] + 1} are both headed {label}: rename or delete one"
            raise ExgenError(cause, table.place(header))
        else:
            columns[label] = first
    if missing := [label for label in labels if label not in columns]:
        notices.append(f"No column is headed {', '.join(missing)}: counted as blank for everyone.")
    return columns


def other_units(header: Row, columns: Mapping[str, int], key: Key) -> Iterator[str]:
    """A form that asks for cm where the sheet prints mm would fail the students who trust it."""
    for answer in key.copies[0].answers:
        match = _UNIT_IN_HEADING.search(tidy(header.cell(columns.get(answer.label)).text))
        shown, printed = match and parse_unit(match[1] or match[2]), parse_unit(answer.unit)
        if shown and printed and shown.dimension == printed.dimension and shown.factor != printed.factor:
            yield (
                f"The column of {answer.label} says {shown.text}, but a number with no unit is read in "
                f"{printed.text}, as on the sheet."
            )


def code_column(header: Row, rows: Sequence[Row], taken: Collection[int], index: CopyIndex) -> int | None:
    """Return the column that holds most codes, whatever its heading; else the one headed as such."""

    def weight(column: int) -> tuple[int, bool]:
        codes = sum(index.with_code(row.cell(column).text) is not None for row in rows[:200])
        return codes, bool(_CODE_HEADING.fullmatch(folded(header.cell(column).text[:200])))

    best = max((n for n in range(len(header.cells)) if n not in taken), key=weight, default=None)
    return best if best is not None and any(weight(best)) else None
