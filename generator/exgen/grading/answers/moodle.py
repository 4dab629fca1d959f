"""Moodle's export of responses. A quiz draws each exercise apart, so one attempt may mix copies."""

import re
from collections.abc import Sequence

from exgen.common.text import folded, name_key, quoted, shortened
from exgen.errors import ExgenError
from exgen.grading.answers.matching import CopyIndex
from exgen.grading.answers.resubmissions import time_column
from exgen.grading.answers.submissions import AnswerRows, DrawnExercise, Submission, UnmarkedRow
from exgen.grading.marking.typed import is_blank
from exgen.grading.tables.cells import Cell, Row, Table
from exgen.grading.tables.name_columns import name_in
from exgen.grading.tables.reader import HEADER_DEPTH

_RESPONSE = re.compile(r"(?:reponse|response) (\d+)")
_QUESTION = re.compile(r"question (\d+)")
_ACCOUNT = re.compile(r".*(courriel|mail).*|nom d utilisateur|username|numero d identification|id number")
_AVERAGE = re.compile(r"moyenne (globale|du groupe)|(overall|group) average")
_BLANK = re.compile(r"(?:^|;)\s*part(?:ie)?\s+(\d{1,3})\s*:", re.IGNORECASE)
_COPY = re.compile(r"cop(?:ie|y)[\W_]{1,5}([a-z]{4,5})", re.IGNORECASE)
_LABEL = re.compile(r"(?<![a-z\d])q\d+[a-z]?(?![a-z\d])")


def _numbered(header: Row, pattern: re.Pattern[str]) -> dict[str, int]:
    matches = ((pattern.fullmatch(folded(cell.text[:40])), n) for n, cell in enumerate(header.cells))
    return {match[1]: column for match, column in matches if match}


def find_header(table: Table) -> Row | None:
    """Return the header of an export of responses, if the table is one."""
    for header in table.rows[:HEADER_DEPTH]:
        if columns := _numbered(header, _RESPONSE).values():
            has_blanks = any(_BLANK.match(row.cell(n).text) for row in table.rows for n in columns)
            return header if has_blanks or _numbered(header, _QUESTION) else None
    return None


def read_attempts(
    table: Table,
    header: Row,
    rows: Sequence[Row],
    names: Sequence[tuple[int, ...]],
    index: CopyIndex,
    found: AnswerRows,
) -> None:
    pairs = _question_columns(table, header, rows, index, found)
    accounts = [n for n, cell in enumerate(header.cells) if _ACCOUNT.fullmatch(folded(cell.text[:80]))]
    time = time_column(header)
    for row in rows:
        name = shortened(name_in(row, names[0]), 200) if names else ""
        drawn = [(_part(row.cell(text).text, index), row.cell(response).text) for text, response in pairs]
        if all(is_blank(row.cell(column).text) for pair in pairs for column in pair):
            if not _AVERAGE.fullmatch(folded(name)):
                found.unmarked.append(UnmarkedRow(row.line, name, "no_attempt"))
            continue
        parts = tuple(part for part, _ in drawn if part)
        labels = [answer.label for part in parts for answer in part.exercise.answers]
        if len(parts) < len(drawn) or len(set(labels)) < len(labels):
            found.unmarked.append(UnmarkedRow(row.line, name, "other_quiz"))
            continue
        listed = index.with_name(name)
        answers = {label: cell for part, text in drawn if part for label, cell in _blanks(part, text).items()}
        identity = " ".join([*name_key(name), name_in(row, tuple(accounts))]).strip() or str(row.line)
        student = listed[0].student if listed else name or None
        when = row.cell(time).text.strip("- ")
        finished = time is None or bool(when)
        found.submissions.append(
            Submission(row.line, identity, student, parts, answers, when, True, finished)
        )
        if index.has_names and not listed:
            found.notices.append(f"Line {row.line}: {quoted(name)} is marked, but is not in the class list.")
    asked = {label for row in found.submissions for label in row.answers}
    if asked and (missing := [label for label in index.labels if label not in asked]):
        found.notices.append(f"The quiz does not ask {', '.join(missing)}: marks are on the other questions.")


def _question_columns(
    table: Table, header: Row, rows: Sequence[Row], index: CopyIndex, found: AnswerRows
) -> list[tuple[int, int]]:
    """Return the columns of the text and of the response, for each question that came from this key."""
    texts, responses = _numbered(header, _QUESTION), _numbered(header, _RESPONSE)
    if not responses.keys() <= texts.keys():
        raise ExgenError(
            "this Moodle export does not say which copy each student drew. In the quiz's Responses report, "
            'tick "question text" ("texte de la question") under the display options, and download it again',
            table.place(header),
        )
    ours = [n for n in responses if any(_part(row.cell(texts[n]).text, index) for row in rows)]
    if not ours:
        raise ExgenError("no question of this Moodle export comes from this worksheet", table.place(header))
    if others := [n for n in responses if n not in ours]:
        found.notices.append(
            f"Not from this worksheet, and not marked: Moodle's question {', '.join(others)}."
        )
    return [(texts[n], responses[n]) for n in ours]


def _part(question: str, index: CopyIndex) -> DrawnExercise | None:
    """Return the exercise whose labels all stand in a question's text, in the copy that the text names."""
    copy = next(filter(None, (index.with_code(match[1]) for match in _COPY.finditer(question))), None)
    if copy is None:
        return None
    labels = set(_LABEL.findall(question.lower()))
    shown = [
        exercise
        for exercise in copy.exercises
        if exercise.answers and all(answer.label.lower() in labels for answer in exercise.answers)
    ]
    return DrawnExercise(copy.code, shown[-1]) if shown else None


def _blanks(part: DrawnExercise, response: str) -> dict[str, Cell]:
    """Split a cell such as "partie 1 : 12,5; partie 2 : 3" by label."""
    before, *pieces = _BLANK.split(response)
    typed = dict(zip(map(int, pieces[::2]), pieces[1::2], strict=True)) or {1: before}
    return {answer.label: Cell(typed.get(n, "").strip()) for n, answer in enumerate(part.exercise.answers, 1)}
