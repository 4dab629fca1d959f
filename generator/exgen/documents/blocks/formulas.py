"""What a sheet adds when its formulas are marked: how to type them, and which to type."""

from collections.abc import Sequence
from dataclasses import dataclass

from exgen.documents.blocks import document as doc
from exgen.documents.phrases.books import PhraseBook
from exgen.model.asked_laws import asked_laws
from exgen.model.exercise import Case, Exercise, Question
from exgen.model.sheet import Notation
from exgen.notation import latex

_LINE_MM = 135
_INDENT = "\xa0" * 6


@dataclass(frozen=True)
class FormulaLine:
    """A formula is asked under its `label`. Its `symbol` is in LaTeX."""

    label: str
    symbol: str
    points: float

    @property
    def block(self) -> doc.Paragraph:
        label = doc.Text(self.label, colour="grey")
        return doc.Paragraph(
            (_INDENT, label, "\xa0\xa0", doc.Math(f"{self.symbol} ="), " ", doc.Blank(_LINE_MM))
        )


def formula_lines(
    exercise: Exercise, question: Question, label: str, notation: Notation
) -> tuple[FormulaLine, ...]:
    return tuple(
        FormulaLine(label + law.letter, latex(law.quantity, notation), law.points)
        for law in asked_laws(exercise, question)
    )


def typing_help(cases: Sequence[Case], book: PhraseBook, notation: Notation) -> tuple[doc.Block, ...]:
    """Return the two lines that tell how to type, unless these exercises ask for no formula."""
    if not any(asked_laws(case.exercise, question) for case in cases for question in case.exercise.questions):
        return ()
    return (doc.Paragraph(book.rich("formulas.how_to_type", axis=notation.axes[0])),)
