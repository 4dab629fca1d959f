"""grades.json, grades.csv and grades.xlsx."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from exgen.grading.formulas.typesetting import readings_in_latex
from exgen.grading.marking.marks import MarkedAnswer, Paper
from exgen.grading.marking.results import Grading
from exgen.grading.tables.spreadsheets import (
    FORMULA_WIDTH,
    Value,
    add_sheet,
    csv_text,
    make_cell,
    new_workbook,
)
from exgen.model.key import Key
from exgen.model.law_sets import KeyFormula
from exgen.notation import to_text

GRADES_FORMAT = 1
GRADES_JSON, GRADES_CSV, GRADES_XLSX = MARK_FILES = ("grades.json", "grades.csv", "grades.xlsx")

_COLOURS = {
    "correct": "C6E8CE",
    "carried": "CFE2F7",
    "wrong": "F6CACA",
    "blank": "E7E7E7",
    "unreadable": "FFE08A",
}
# Kept out of the phrase books, so that marks never wait on the typesetting code.
_WORDS = {
    "name": ("nom", "name"),
    "mark": ("note sur", "mark out of"),
    "remark": ("remarque", "remark"),
    "absent": ("absence", "absent"),
    "to_check": ("à vérifier", "to check"),
    "marks": ("Notes", "Marks"),
    "answers": ("Réponses", "Answers"),
    "legend": ("Légende", "Legend"),
    "correct": ("juste", "correct"),
    "carried": ("découle d'une erreur précédente", "follows from an earlier error"),
    "wrong": ("faux", "wrong"),
    "blank": ("sans réponse", "blank"),
    "unreadable": ("illisible", "unreadable"),
}

Line = tuple[str, str | None, Paper | None]


def write_marks(grading: Grading, folder: Path) -> None:
    text = json.dumps(grades_as_data(grading), ensure_ascii=False, indent=1)
    (folder / GRADES_JSON).write_bytes(f"{text}\n".encode())
    rows = [[value for value, _ in _row(grading, line)] for line in _lines(grading)]
    (folder / GRADES_CSV).write_bytes(csv_text([_headings(grading), *rows], grading.key.language).encode())
    _write_workbook(grading, folder / GRADES_XLSX)


def changes_since(grading: Grading, folder: Path) -> list[str]:
    """Return the reasons to keep the folder's former marks: another scheme, or a student who loses theirs."""
    try:
        former = json.loads((folder / GRADES_JSON).read_bytes())
        marked = {copy["student"] or copy["code"] for copy in former["copies"] if copy["score"] is not None}
        scale, partial = float(former["scale"]), _credits(former["partial"])
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return []
    changes = []
    if marked and scale != grading.scheme.scale:
        changes.append(
            f"The scale has changed: marks were out of {scale:g} (--scale {scale:g}), "
            f"and are now out of {grading.scheme.scale:g}."
        )
    if marked and partial != (now := _credits(grading.scheme.partial)):
        changes.append(f"The partial credit has changed: it was {partial}, and is now {now}.")
    if marked - {name for paper in grading.marked for name in (paper.student, paper.code)}:
        changes.append(
            "Some students had a mark before, and have none now. With latecomers, give all the files."
        )
    return changes


def _credits(partial: Mapping[str, float]) -> str:
    return (
        " ".join(f"--partial {name}={share:g}" for name, share in sorted(partial.items()) if share) or "none"
    )


def grades_as_data(grading: Grading) -> dict[str, Any]:
    return {
        "format": GRADES_FORMAT,
        "scale": grading.scheme.scale,
        "partial": dict(grading.scheme.partial),
        "copies": [_paper_data(paper, grading.key) for paper in grading.papers],
        "absent": [{"code": copy.code, "student": copy.student} for copy in grading.absent],
        "unmarked": [vars(row) for row in grading.unmarked],
        "lookalikes": [
            {"code": found.paper.code, "fits": found.other.code, "labels": found.labels}
            for found in grading.lookalikes
        ],
        "notices": grading.notices,
    }


def _paper_data(paper: Paper, key: Key) -> dict[str, Any]:
    return {
        "code": paper.code,
        "student": paper.student,
        "file": paper.file,
        "line": paper.line,
        "score": paper.score if paper.handed_in else None,
        "max": paper.maximum,
        "mark": paper.mark if paper.handed_in else None,
        "answers": [_answer_data(answer, key) for answer in paper.answers],
    }


def _answer_data(answer: MarkedAnswer, key: Key) -> dict[str, Any]:
    asked = answer.key
    if isinstance(asked, KeyFormula):
        read = [to_text(latex) for latex in readings_in_latex(answer, key)]
        own: dict[str, Any] = {"value": None, "expected": asked.expected, "unit": None, "read_as": read}
    else:
        own = {"value": answer.verdict.value, "expected": asked.value, "unit": asked.unit}
    return {
        "label": answer.key.label,
        "raw": answer.raw,
        "status": answer.status,
        "mistake": ", ".join(answer.mistakes) or None,
        "to_check": answer.needs_a_look,
        "points": answer.points,
        "max": answer.key.points,
        **own,
        "copy": answer.part.code,
        "overridden": answer.overridden,
    }


def _word(name: str, grading: Grading) -> str:
    return _WORDS[name][grading.key.language != "fr"]


def _lines(grading: Grading) -> list[Line]:
    """Return the class in the order of its list, absent students included."""
    lines: list[Line] = [(paper.code, paper.student, paper) for paper in grading.marked]
    lines += [(copy.code, copy.student, None) for copy in grading.absent]
    rank = {copy.student or copy.code: index for index, copy in enumerate(grading.key.copies)}
    return sorted(lines, key=lambda line: rank.get(line[1] or "", rank.get(line[0], len(rank))))


def _headings(grading: Grading) -> list[str]:
    mark = f"{_word('mark', grading)} {grading.scheme.scale:g}"
    first = ["code", _word("name", grading), mark, "points", "maximum"]
    return [*first, *grading.by_question, _word("remark", grading)]


def _in_columns(grading: Grading, paper: Paper | None) -> Iterator[MarkedAnswer | None]:
    answers = {answer.key.label: answer for answer in paper.answers} if paper else {}
    return (answers.get(label) for label in grading.by_question)


def _row(grading: Grading, line: Line) -> Iterator[tuple[Value, str | None]]:
    """Yield each cell of the table of marks, with its colour."""
    code, student, paper = line
    totals = (paper.mark, paper.score, paper.maximum) if paper else (None, None, None)
    yield from ((value, None) for value in (code, student, *totals))
    for answer in _in_columns(grading, paper):
        yield (answer.points, _COLOURS[answer.status]) if answer else (None, None)
    if paper is None:
        yield _word("absent", grading), None
    elif unread := [answer.key.label for answer in paper.answers if answer.needs_a_look]:
        yield f"{_word('to_check', grading)} ({' '.join(unread)})", None
    else:
        yield None, None


def _write_workbook(grading: Grading, path: Path) -> None:
    book, labels = new_workbook(), list(grading.by_question)
    headings = _headings(grading)
    marks = add_sheet(
        book, _word("marks", grading), headings, [9, 30, *[6] * (len(labels) + 3), 24], frozen=2
    )
    is_formula = (isinstance(answers[0].key, KeyFormula) for answers in grading.by_question.values())
    widths = [9, 30, *(FORMULA_WIDTH if wide else 14 for wide in is_formula)]
    typed = add_sheet(book, _word("answers", grading), headings[:2] + labels, widths, frozen=2)
    for line in _lines(grading):
        marks.append([make_cell(marks, value, colour) for value, colour in _row(grading, line)])
        answers = (a and make_cell(typed, a.raw, _COLOURS[a.status]) for a in _in_columns(grading, line[2]))
        typed.append([make_cell(typed, line[0]), make_cell(typed, line[1]), *answers])
    legend = add_sheet(book, _word("legend", grading), [_word("legend", grading)], [36], frozen=0)
    for status, colour in _COLOURS.items():
        legend.append([make_cell(legend, _word(status, grading), colour)])
    book.save(path)
