"""Which columns of an answer file hold the code, each answer and its unit."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from exgen.common.text import folded, quoted, tidy
from exgen.errors import ExgenError
from exgen.grading.answers.matching import CopyIndex
from exgen.grading.marking.typed import is_blank
from exgen.grading.tables.cells import Row, Table
from exgen.grading.tables.name_columns import NameColumns, name_columns
from exgen.grading.tables.reader import HEADER_DEPTH
from exgen.model.key import Key
from exgen.model.units import parse_unit

_LONGEST_HEADING = 500
_LABEL = re.compile(r"\bq(?:uestion)? ?(?:no? )?0*(\d{1,4})(?:([a-z])| ([a-z]))?\b")
# A platform's own numbering of its fields: Q07_Q19, Question 2 : Q7.
_NUMBERING = re.compile(r"\s*q(?:uestion)?[ .]*(?:n[°o] ?)?\d{1,4}(?![a-z\d])[\s_:.)–—-]*", re.IGNORECASE)
# The columns that a quiz adds beside each question.
_QUIZ_COLUMN = re.compile(
    r"^(points?|score|feedback|commentaires?)\s*[-–—]|\[(score|note|feedback|commentaires?)\]$", re.IGNORECASE
)
_CODE_HEADING = re.compile(r".*\bcode\b(?! postal).*|((n|no|numero) (de la |de |du )?)?(copie|copy|sujet)")
_ACCOUNT_HEADING = re.compile(
    r".*(courriel|mail).*|nom d utilisateur|username|numero d identification|id number|identifiant|login"
)
_ASKS_WHO = re.compile(r"qui( etes vous| es tu)?|who( are you)?|auteur|author|repondant|respondent")
_SOMEONE_ELSE = re.compile(r"binome|trinome|partenaire|partner|voisin|avec|with|correct|prof|teacher")
_UNIT_HEADING = re.compile(r"\bunit(e?s?)\b")
_UNIT_IN_HEADING = re.compile(r"[(\[](?:en |in )?([^()\[\]]{1,20})[)\]]|\b(?:en|in) (\S{1,20})$")


def _plain(heading: str) -> str:
    return folded(re.sub(r"(?<=[a-z\d])(?=Q\d)", " ", heading[:_LONGEST_HEADING]))


def _after_numbering(heading: str) -> str:
    numbering = _NUMBERING.match(heading)
    return heading[numbering.end() :] if numbering else heading


def label_in(heading: str, labels: Collection[str]) -> str | None:
    """Return the label that a heading starts with, brackets or names first, be it the key's or not.

    >>> [label_in(text, ["Q6", "Q7"]) for text in ("Q02_Q7", "Question 7, d'après Q6", "Vitesse (Q7)")]
    ['Q7', 'Q7', 'Q7']
    """
    if is_quiz_column(heading):
        return None
    known = {label.lower(): label for label in labels}
    rest = _plain(_after_numbering(heading))
    plain = rest if _LABEL.match(rest) or re.match(r"(votre |your )?code\b", rest) else _plain(heading)
    in_brackets = re.findall(r"[(\[]([^()\[\]]{2,14})[)\]]", heading[:_LONGEST_HEADING])
    bracketed = (_LABEL.fullmatch(folded(text)) for text in in_brackets)
    match = _LABEL.match(plain) or next(filter(None, bracketed), None) or _LABEL.search(plain)
    if plain in known or match is None:
        return known.get(plain)
    glued = f"q{match[1]}{match[2] or ''}"
    return known.get(glued + (match[3] or "")) or known.get(glued) or glued.capitalize()


def is_quiz_column(heading: str) -> bool:
    return bool(_QUIZ_COLUMN.search(heading.strip()))


def _labelled(row: Row, labels: Collection[str]) -> dict[str, list[int]]:
    """Return the columns of each label. A form's own numbers are skipped if more labels are then found."""

    def read(headings: Sequence[str]) -> dict[str, list[int]]:
        columns = defaultdict(list)
        for column, heading in enumerate(headings):
            if label := label_in(heading, labels):
                columns[label].append(column)
        return columns

    headings = [cell.text for cell in row.cells]
    readings = read(headings), read([_after_numbering(heading) for heading in headings])
    return max(readings, key=lambda columns: sum(label in labels for label in columns))


def find_header(table: Table, labels: Collection[str]) -> Row | None:
    """Return, among the first rows, the one that names most questions; a title may name some too."""

    def weight(row: Row) -> tuple[int, int]:
        named = sum(label in labels for label in _labelled(row, labels))
        return named, sum(bool(cell.text.strip()) for cell in row.cells)

    best = max(table.rows[:HEADER_DEPTH], key=weight)
    return best if weight(best)[0] else None


def is_header(row: Row, index: CopyIndex) -> bool:
    """Tell whether a row heads a table of its own, as when two exports are pasted one under the other."""
    if not any(_LABEL.search(_plain(cell.text)) for cell in row.cells if "q" in cell.text.lower()):
        return False
    if any(index.with_code(cell.text) or index.with_name(cell.text) for cell in row.cells):
        return False
    named = len(_labelled(row, index.labels))
    says_who = name_columns(row) or any(_is_code_heading(cell.text) for cell in row.cells)
    # A row of formulas in q1 and q2 names no question.
    return (named > 1 and not index.key.law_sets) or bool(named and says_who)


def unit_columns(header: Row, rows: Sequence[Row], labels: Collection[str]) -> dict[int, int]:
    """Return, for each column of units, the column of numbers that it completes."""
    labelled = _labelled(header, labels)
    label_of = {column: label for label, columns in labelled.items() for column in columns}
    completed: dict[int, int] = {}
    for column in range(max(len(row.cells) for row in [header, *rows])):
        texts = [text for row in rows if not is_blank(text := tidy(row.cell(column).text))]
        is_headed = bool(_UNIT_HEADING.search(_plain(header.cell(column).text)))
        if column in label_of:
            others = [other for other in labelled[label_of[column]] if other not in (column, *completed)]
        else:
            others = [column - 1] if column - 1 in label_of else []
        if not others or is_quiz_column(header.cell(column).text):
            continue
        numbers = sum(bool(re.match(r"[-+−]?[\d.,]+(?![\d/])", text)) for text in texts)
        only_units = bool(texts) and all(len(text) < 20 and parse_unit(text) for text in texts)
        if (is_headed and 2 * numbers <= len(texts)) or (only_units and not numbers):
            completed[column] = others[0]
    return completed


def answer_columns(
    table: Table, header: Row, labels: Collection[str], units: Collection[int], notices: list[str]
) -> dict[str, int]:
    columns = {}
    for label, headed in _labelled(header, labels).items():
        candidates = [column for column in headed if column not in units] or headed
        leading = [column for column in candidates if _LABEL.match(_plain(header.cell(column).text))]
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


def _is_code_heading(heading: str) -> bool:
    return bool(_CODE_HEADING.fullmatch(folded(heading[:200])))


def code_column(header: Row, rows: Sequence[Row], taken: Collection[int], index: CopyIndex) -> int | None:
    """Return the column that holds most codes, whatever its heading; else the one headed as such."""

    def weight(column: int) -> tuple[int, bool]:
        codes = sum(index.with_code(row.cell(column).text) is not None for row in rows[:200])
        return codes, _is_code_heading(header.cell(column).text)

    best = max((n for n in range(len(header.cells)) if n not in taken), key=weight, default=None)
    return best if best is not None and any(weight(best)) else None


def listed_names(
    header: Row, rows: Sequence[Row], taken: Collection[int | None], index: CopyIndex
) -> list[NameColumns]:
    """Return the column that holds names of the class list, under a heading that does not say so."""

    def listed(column: int) -> int:
        if column in taken or _SOMEONE_ELSE.search(_plain(header.cell(column).text)):
            return 0
        return sum(bool(index.with_name(row.cell(column).text[:200])) for row in rows)

    best = max(range(len(header.cells)), key=listed)
    asking = [n for n, cell in enumerate(header.cells) if _ASKS_WHO.fullmatch(_plain(cell.text))]
    return [NameColumns.of([column]) for column in ([best] if 2 * listed(best) >= len(rows) else asking[:1])]


def account_columns(header: Row) -> tuple[int, ...]:
    return tuple(
        n for n, cell in enumerate(header.cells) if _ACCOUNT_HEADING.fullmatch(folded(cell.text[:80]))
    )


def account_in(row: Row, columns: Sequence[int]) -> str:
    """Return the row's address, or else its user name. Microsoft Forms writes "anonymous" for none."""
    texts = [tidy(row.cell(column).text).lower() for column in columns]
    known = [text for text in texts if not is_blank(text) and not text.startswith("anonym")]
    return max(known, key=lambda text: "@" in text, default="")
