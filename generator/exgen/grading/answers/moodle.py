"""Moodle's export of responses. A quiz draws each exercise apart, so one attempt may mix copies."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from exgen.common.text import folded, quoted, shortened
from exgen.errors import ExgenError
from exgen.grading.answers.columns import account_columns, account_in, label_in
from exgen.grading.answers.dates import read_times, time_column
from exgen.grading.answers.forms import read_form
from exgen.grading.answers.matching import CopyIndex
from exgen.grading.answers.submissions import AnswerRows, DrawnExercise, Submission
from exgen.grading.marking.typed import is_blank
from exgen.grading.tables.cells import EMPTY, Cell, Row, Table
from exgen.grading.tables.name_columns import NameColumns, asked_columns, name_columns
from exgen.grading.tables.reader import HEADER_DEPTH, TableOptions
from exgen.grading.tables.roster import MAX_NAME_LENGTH

_RESPONSE = re.compile(r"(?:reponse|response) (\d+)")
_QUESTION = re.compile(r"question (\d+)")
_STATE = re.compile("etat|statut|state|status")
_UNFINISHED = re.compile(r"en cours|in progress|jamais \w+|never submitted|en retard|overdue|abandon\w*")
_TOTAL = re.compile(r"\s*(note|grade) ?/ ?\d", re.IGNORECASE)
_MARK_COLUMN = re.compile(r"\s*q\.\s?\d+\s*/\s*\d|(quiz|test)\s*:.*\((real|brut)\)", re.IGNORECASE)
_AVERAGE = re.compile(r"moyenne (globale|du groupe)|(overall|group) average")
_BLANK = re.compile(r"(?:^|;)\s*part(?:ie)?\s+(\d{1,3})\s*:", re.IGNORECASE)
_COPY = re.compile(r"cop(?:ie|y)[\W_]{1,5}([a-z]{4,5})", re.IGNORECASE)
_LABEL = re.compile(r"(?<![a-z\d])q\d+[a-z]?(?![a-z\d])")
_ADVICE = (
    "In the quiz's Responses report (Résultats > Réponses), "
    'tick "question text" ("texte de la question") under the display options, and download it'
)

# The column of a question's text, and that of its response.
Pairs = Sequence[tuple[int, int]]


def _numbered(header: Row, pattern: re.Pattern[str]) -> dict[str, int]:
    matches = ((pattern.fullmatch(folded(cell.text[:40])), n) for n, cell in enumerate(header.cells))
    return {match[1]: column for match, column in matches if match}


def find_header(table: Table) -> Row | None:
    """Return the header of an export of responses, if the table is one."""
    for header in table.rows[:HEADER_DEPTH]:
        if columns := _numbered(header, _RESPONSE).values():
            has_blanks = any(_BLANK.match(row.cell(n).text) for row in table.rows for n in columns)
            has_total = any(_TOTAL.match(cell.text) for cell in header.cells)
            return header if has_blanks or has_total or _numbered(header, _QUESTION) else None
    return None


def refuse_grades_report(table: Table) -> None:
    """Its columns are headed like questions, but hold Moodle's marks."""
    for row in table.rows[:HEADER_DEPTH]:
        if any(_MARK_COLUMN.match(cell.text) for cell in row.cells):
            cause = "this is a Moodle report of grades, which holds marks and no answer"
            raise ExgenError(f"{cause}. {_ADVICE}", table.place(row))


def read_responses(
    table: Table, header: Row, rows: Sequence[Row], index: CopyIndex, options: TableOptions, found: AnswerRows
) -> None:
    """Read the attempts at a quiz that exgen exported, or at one that the teacher wrote."""
    texts, responses = _numbered(header, _QUESTION), _numbered(header, _RESPONSE)
    if not responses.keys() <= texts.keys():
        cause = "this Moodle export does not say which copy each student drew"
        raise ExgenError(f"{cause}. {_ADVICE} again", table.place(header))
    pairs = {number: (texts[number], column) for number, column in responses.items()}
    names = [asked_columns(table, options.name_columns)[1]] if options.name_columns else name_columns(header)
    name = names[0] if names else NameColumns(())
    attempts = list(_submitted(table.file, header, _with_accounts(header, rows, name), name, found))
    ours = [n for n in pairs if any(_part(row.cell(texts[n]).text, index) for row in rows)]
    if ours:
        if others := [number for number in pairs if number not in ours]:
            listed = ", ".join(others)
            found.notices.append(f"Not from this worksheet, and not marked: Moodle's question {listed}.")
        _read_attempts(table, header, attempts, name, [pairs[number] for number in ours], index, found)
        return
    questions = [row.cell(column).text for row in rows for column in texts.values()]
    is_exported = any(_BLANK.match(row.cell(n).text) for row in rows for n in responses.values())
    if is_exported or not any(label_in(text, index.labels) in index.labels for text in questions):
        raise ExgenError("no question of this Moodle export comes from this worksheet", table.place(header))
    if attempts:
        form_header, *form_rows = _as_form(header, attempts, list(pairs.values()))
        read_form(replace(table, separator=""), form_header, form_rows, index, options, found)


def _with_accounts(header: Row, rows: Sequence[Row], name: NameColumns) -> Iterator[Row]:
    """The report of all tries has a row for each, and says who it is on the first only."""
    accounts = account_columns(header)
    previous = None
    for row in rows:
        has_same_name = previous is not None and name.read(row) in ("", name.read(previous))
        if previous and has_same_name and not account_in(row, accounts):
            who = {*accounts, *name.columns}
            cells = ((previous if n in who else row).cell(n) for n in range(len(header.cells)))
            row = Row(row.line, tuple(cells))
        yield row
        previous = None if _AVERAGE.fullmatch(folded(name.read(row))) else row


def _submitted(
    file: str, header: Row, rows: Iterator[Row], name: NameColumns, found: AnswerRows
) -> Iterator[Row]:
    """Yield the attempts that were submitted, and list the others."""
    asked = [*_numbered(header, _QUESTION).values(), *_numbered(header, _RESPONSE).values()]
    state = next((n for n, cell in enumerate(header.cells) if _STATE.fullmatch(folded(cell.text))), None)
    end = time_column(header)
    for row in rows:
        who, said = shortened(name.read(row), MAX_NAME_LENGTH), folded(row.cell(state).text)
        if all(is_blank(row.cell(column).text) for column in asked) and not _UNFINISHED.fullmatch(said):
            if not _AVERAGE.fullmatch(folded(who)):
                found.leave_out(file, row.line, who, "no_attempt")
        elif _UNFINISHED.fullmatch(said) or (not said and end is not None and is_blank(row.cell(end).text)):
            found.leave_out(file, row.line, who, "unfinished")
        else:
            yield row


def _as_form(header: Row, rows: Sequence[Row], pairs: Pairs) -> Iterator[Row]:
    """Yield a header and rows with a column for each question's text, since a quiz may shuffle them."""
    first = min(column for pair in pairs for column in pair)
    answers = [{row.cell(text).text.strip(): row.cell(given) for text, given in pairs} for row in rows]
    questions = list(dict.fromkeys(text for row in answers for text in row))
    yield Row(header.line, (*header.cells[:first], *map(Cell, questions)))
    for row, given in zip(rows, answers, strict=True):
        cells = [*(row.cell(n) for n in range(first)), *(given.get(text, EMPTY) for text in questions)]
        yield Row(row.line, tuple(cells))


def _read_attempts(
    table: Table,
    header: Row,
    rows: Sequence[Row],
    name_of: NameColumns,
    pairs: Pairs,
    index: CopyIndex,
    found: AnswerRows,
) -> None:
    accounts, times = account_columns(header), read_times(header, rows)
    asked: set[str] = set()
    for row in rows:
        name = shortened(name_of.read(row), MAX_NAME_LENGTH)
        drawn = [(_part(row.cell(text).text, index), row.cell(response).text) for text, response in pairs]
        parts = tuple(part for part, _ in drawn if part)
        labels = [asked.label for part in parts for asked in part.exercise.asked]
        if len(parts) < len(drawn) or len(set(labels)) < len(labels):
            found.leave_out(table.file, row.line, name, "other_quiz")
            continue
        listed = index.with_name(name)
        answers = {label: cell for part, text in drawn if part for label, cell in _blanks(part, text).items()}
        asked.update(answers)
        submission = Submission(
            table.file,
            row.line,
            listed[0].student if listed else name or None,
            parts,
            answers,
            owner=listed[0].code if len(listed) == 1 else None,
            account=account_in(row, accounts),
            times=times.get(row.line, ()),
            from_quiz=True,
        )
        found.submissions.append(submission)
        if index.has_names and not listed:
            found.note(table.file, row.line, f"{quoted(name)} is marked, but is not in the class list.")
    if asked and (missing := [label for label in index.labels if label not in asked]):
        found.notices.append(f"The quiz does not ask {', '.join(missing)}: marks are on the other questions.")


def _part(question: str, index: CopyIndex) -> DrawnExercise | None:
    """Return the exercise whose labels all stand in a question's text, in the copy that the text names."""
    copy = next(filter(None, (index.with_code(match[1]) for match in _COPY.finditer(question))), None)
    if copy is None:
        return None
    labels = set(_LABEL.findall(question.lower()))
    shown = [
        exercise
        for exercise in copy.exercises
        if exercise.asked and all(each.label.lower() in labels for each in exercise.answers or exercise.asked)
    ]
    return DrawnExercise(copy.code, shown[-1]) if shown else None


def _blanks(part: DrawnExercise, response: str) -> dict[str, Cell]:
    """Split a cell such as "partie 1 : 12,5; partie 2 : 3" by label."""
    before, *pieces = _BLANK.split(response)
    typed = dict(zip(map(int, pieces[::2]), pieces[1::2], strict=True)) or {1: before}
    # A quiz that was exported before formulas were marked has blanks for the numbers only.
    has_only_numbers = bool(pieces) and len(typed) == len(part.exercise.answers)
    asked = part.exercise.answers if has_only_numbers else part.exercise.asked
    return {each.label: Cell(typed.get(n, "").strip()) for n, each in enumerate(asked, 1)}
