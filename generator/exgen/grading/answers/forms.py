"""A table with a column for the code or the name, and one for each answer."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from exgen.common.text import folded, quoted, shortened, tidy
from exgen.errors import ExgenError
from exgen.grading.answers import columns
from exgen.grading.answers.dates import Moment, read_times, time_column
from exgen.grading.answers.matching import CopyIndex, Refusal
from exgen.grading.answers.names import compare_names
from exgen.grading.answers.plausibility import has_split_decimals, is_right, overflows
from exgen.grading.answers.submissions import AnswerRows, Submission
from exgen.grading.marking.typed import is_blank
from exgen.grading.tables.cells import Cell, Row, Table
from exgen.grading.tables.name_columns import NameColumns, asked_columns, name_columns, whole_names
from exgen.grading.tables.reader import TableOptions
from exgen.model.key import KeyCopy
from exgen.model.units import parse_unit

# What teachers and school software write in place of a mark, once folded.
_ABSENCE = re.compile(
    r"(eleve |etudiante? |copie |devoir |travail )?("
    r"abs(ente?s?|ence)?( e)?( (non |in)?(justifie|excuse|j|nj|i)e?( e)?| malade)?|a|ab[jin]?|abnj|a b s"
    r"|disp(ensee?)?( e)?|dis|exc(usee?|used)?( e)?|ex|exempte?e?( e)?|inap(te)?|malade|sick|def(aillante?)?"
    r"|(n|non|pas) ?(not(ee?)?|r(en)?due?|evaluee?|eval|faite?|remise?|presente?)( e)?|n ?[anre]"
    r"|pas de copie|missing|manquante?|no (submission|show)|not (submitted|handed in|graded|marked)|dns)"
    r"|\D*\b(absen[ct]\w*|dispens\w+|excus\w+|exempt\w*|malad\w+|(non|pas) rendue?|not attempted)\b\D*"
)
_NUMBER = re.compile(r"[-+−≈=\s]*[.,]?\d(?!\d*[:/h-]\d+[:/-])")
_BOOKKEEPING = re.compile(
    r"\b(id|identifiant|n|no|num|numero|number|rang|score|notes?|marks?|grade|points?|total|bareme|groupe?"
    r"|classe?|section|date|heure|time|duree|duration|temps utilise|age|tel|telephone|ine|ip|naissance"
    r"|annee|year|page|tentative|attempt|submitted|commence|started|modifi\w+)\b|^(response|reponse)$"
)
_LONGEST_NAME = 80
_SAMPLE_ROWS = 200


@dataclass(frozen=True)
class _Layout:
    """The layout tells what each column holds. `units` maps a column of numbers to that of its units."""

    code: int | None
    names: Sequence[NameColumns]
    accounts: tuple[int, ...]
    answers: Mapping[str, int]
    units: Mapping[int, int]

    def cell(self, row: Row, column: int) -> Cell:
        """Return an answer, followed by its unit if that has a column of its own."""
        cell, unit = row.cell(column), tidy(row.cell(self.units.get(column)).text)
        if is_blank(cell.text) or is_blank(unit) or unit == "1" or tidy(cell.text).endswith(unit):
            return cell
        has_none = (
            folded(unit) in ("sans", "aucune", "none", "su", "s u") or not folded(unit) and unit in "/∅"
        )
        return cell if has_none else Cell(f"{cell.text.strip()} {unit}", cell.kind)

    @property
    def who(self) -> set[int | None]:
        return {self.code, *self.accounts, *(column for way in self.names for column in way.columns)}


def read_form(
    table: Table, header: Row, rows: Sequence[Row], index: CopyIndex, options: TableOptions, found: AnswerRows
) -> None:
    layout = _layout(table, header, rows, index, options, found)
    times = read_times(header, rows)
    marked = []
    for row in rows:
        if _only_gives_units(row, layout):
            in_brackets = Row(row.line, tuple(Cell(f"({cell.text.strip()})") for cell in row.cells))
            found.notices += columns.other_units(in_brackets, layout.answers, index.key)
            continue
        code = tidy(row.cell(layout.code).text)
        names = whole_names(row, layout.names) or index.name_beside_code(code)
        copy = Refusal("overflow") if overflows(row, header, table) else index.match(code, names or [code])
        if isinstance(copy, KeyCopy) and has_split_decimals(
            row, table, layout.answers, copy, index.key.language
        ):
            copy = Refusal("split_decimals")
        if isinstance(copy, Refusal):
            who = shortened(" ".join([code, *names[:1]]).strip(), _LONGEST_NAME)
            found.leave_out(table.file, row.line, who, copy.reason, copy.detail)
            continue
        if doubt := _doubt(code, names, copy, index) or _other_sender(row, layout, copy, index):
            found.note(table.file, row.line, doubt)
        found.submissions.append(_submission(table.file, row, layout, copy, names, times.get(row.line, ())))
        marked.append((row, copy))
    found.notices += _unread_columns(header, marked[:_SAMPLE_ROWS], layout, index)


def _layout(
    table: Table, header: Row, rows: Sequence[Row], index: CopyIndex, options: TableOptions, found: AnswerRows
) -> _Layout:
    units = columns.unit_columns(header, rows[:_SAMPLE_ROWS], index.labels)
    answers = columns.answer_columns(table, header, index.labels, units, found.notices)
    found.notices += columns.other_units(header, answers, index.key)
    names = [asked_columns(table, options.name_columns)[1]] if options.name_columns else name_columns(header)
    code = columns.code_column(header, rows, answers.values(), index)
    names = names or columns.listed_names(header, rows[:_SAMPLE_ROWS], {code, *answers.values()}, index)
    if code is None and not names:
        cause = "no column tells whose answers these are: head one code, or give --name-column"
        if len(header.cells) == 1:
            cause = "the header is a single cell: give the file's --separator"
        raise ExgenError(cause, table.place(header))
    accounts = tuple(column for column in columns.account_columns(header) if column != code)
    return _Layout(code, names, accounts, answers, {number: unit for unit, number in units.items()})


def _only_gives_units(row: Row, layout: _Layout) -> bool:
    """Tell whether a row is the line of units that some tables have under their header."""
    texts = [text for column in layout.answers.values() if not is_blank(text := row.cell(column).text)]
    is_nobody = all(folded(row.cell(n).text) in ("", "unite", "unites", "unit", "units") for n in layout.who)
    return is_nobody and bool(texts) and all(len(text) < 20 and parse_unit(tidy(text)) for text in texts)


def _other_sender(row: Row, layout: _Layout, copy: KeyCopy, index: CopyIndex) -> str | None:
    account = columns.account_in(row, layout.accounts)
    senders = index.with_name(re.sub(r"\d", "", account.partition("@")[0])) if account else []
    if senders and copy not in senders:
        return f"the row is marked as {copy.who}, but was sent from {quoted(account)}."
    return None


def _doubt(code: str, names: Sequence[str], copy: KeyCopy, index: CopyIndex) -> str | None:
    if code and index.with_code(code) is None:
        return f"no copy has the code {quoted(code)}; by its name, the row is marked as {copy.who}."
    if copy.student and not any(index.with_name(name) for name in names):
        likenesses = {compare_names(name, copy.student) for name in names}
        if "close" in likenesses and "same" not in likenesses:
            return f"{quoted(names[0])} is taken for {copy.student}, whose code the row has."
    return None


def _submission(
    file: str, row: Row, layout: _Layout, copy: KeyCopy, names: Sequence[str], times: tuple[Moment, ...]
) -> Submission:
    answers = {label: layout.cell(row, column) for label, column in layout.answers.items()}
    typed = [row.cell(column).text for column in layout.answers.values()]
    if texts := [text for text in typed if not is_blank(text)]:
        handed_in = not all(map(_says_absent, texts))
    else:
        remarks = (
            cell.text for n, cell in enumerate(row.cells) if n not in layout.who and len(cell.text) > 2
        )
        handed_in = bool(times or any(map(tidy, typed))) and not any(map(_says_absent, remarks))
    return replace(
        Submission.on(copy, file, row.line, answers if handed_in else {}),
        student=copy.student or (shortened(names[0], _LONGEST_NAME) if names else None),
        account=columns.account_in(row, layout.accounts),
        times=times,
        handed_in=handed_in,
    )


def _says_absent(text: str) -> bool:
    return len(text) < 40 and bool(_ABSENCE.fullmatch(folded(text)))


def _unread_columns(
    header: Row, rows: Sequence[tuple[Row, KeyCopy]], layout: _Layout, index: CopyIndex
) -> Iterator[str]:
    """Yield a notice for each column that is not read although it seems to hold answers."""
    used = {*layout.who, *layout.answers.values(), *layout.units.values(), time_column(header)}
    for column in range(max((len(row.cells) for row, _ in rows), default=0)):
        heading = header.cell(column).text
        label = columns.label_in(heading, index.labels)
        if column in used or columns.is_quiz_column(heading) or (label and label not in index.labels):
            continue
        cells = [(text, copy) for row, copy in rows if not is_blank(text := row.cell(column).text)]
        numbers = [(text, copy) for text, copy in cells if _NUMBER.match(text) or "=" in text]
        if _BOOKKEEPING.search(folded(heading[:200])):
            language = index.key.language
            numbers = [(t, c) for t, c in numbers if any(is_right(t, key, language) for key in c.answers)]
        if 2 * len(numbers) > len(cells) or (cells and label):
            name = quoted(heading) if heading.strip() else f"number {column + 1}"
            yield f"The column {name} is not marked. If it holds answers, head it with their label alone."
