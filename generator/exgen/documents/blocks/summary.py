"""The table of every copy's answers."""

from collections.abc import Sequence

from exgen.documents.blocks.applications import answer_latex
from exgen.documents.blocks.document import AnswerBox, Math, Rich, Table, Text
from exgen.documents.blocks.exercises import ExerciseComposer, first_numbers
from exgen.model.sheet import Copy

_LONGEST_SYMBOL = 60


def _answers(copy: Copy, composer: ExerciseComposer) -> dict[str, tuple[AnswerBox, Math]]:
    language, numbered = composer.book.language, zip(copy.cases, first_numbers(copy.cases), strict=True)
    boxes = (box for case, first in numbered for box in composer.answer_boxes(case, first))
    keys = (key for case in copy.cases for answers in case.answers for key in answers)
    return {box.label: (box, Math(answer_latex(key, language))) for box, key in zip(boxes, keys, strict=True)}


def _caption(boxes: set[AnswerBox]) -> Rich:
    """Returns the symbol and the unit of a column, where all the copies agree on them."""
    symbols, units = {box.symbol for box in boxes}, {box.unit for box in boxes}
    symbol = symbols.pop() if len(symbols) == 1 else ""
    unit = units.pop() if len(units) == 1 else ""
    parts = [symbol if len(symbol) <= _LONGEST_SYMBOL else "", unit and f"({unit})"]
    return tuple(piece for part in parts if part for piece in (" ", Math(part)))[1:]


def summary_table(copies: Sequence[Copy], composer: ExerciseComposer) -> Table | None:
    """Returns the table, or None when the sheet asks for no number."""
    book, answers = composer.book, [_answers(copy, composer) for copy in copies]
    labels = list(dict.fromkeys(label for answer in answers for label in answer))
    if not labels:
        return None
    columns = {label: {answer[label][0] for answer in answers if label in answer} for label in labels}
    mixed = {label for label, boxes in columns.items() if len({box.unit for box in boxes}) > 1}

    def cell(answer: dict[str, tuple[AnswerBox, Math]], label: str) -> Rich:
        if label not in answer:
            return ""
        box, number = answer[label]
        return Math(rf"{number.latex}\,{box.unit}") if label in mixed else number

    keys = ["code", "student"] if any(copy.student for copy in copies) else ["code"]
    header = [*(book.text(f"document.column.{key}") for key in keys), *labels]
    rows = tuple(
        (*(copy.code, copy.student or "")[: len(keys)], *(cell(answer, label) for label in labels))
        for copy, answer in zip(copies, answers, strict=True)
    )
    return Table(
        header=tuple(Text(text, bold=True) for text in header),
        subheader=(*[""] * len(keys), *(_caption(columns[label]) for label in labels)),
        rows=rows,
        align="l" * len(keys) + "r" * len(labels),
    )
