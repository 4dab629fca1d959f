"""A typed formula on a page: as it was typed, as it was read, and as it was expected."""

from collections.abc import Iterator

from exgen.documents.blocks.document import Block, Display, Math, Paragraph, Rich, Text
from exgen.grading.formulas.judging import MAX_FORMULA_LENGTH
from exgen.grading.formulas.typesetting import readings_in_latex
from exgen.grading.marking.marks import MarkedAnswer
from exgen.grading.reports.wording import Wording, as_typed, checked_maths
from exgen.model.law_sets import KeyFormula

_LONGEST_WORD = 70


def formula_blocks(
    answer: MarkedAnswer, formula: KeyFormula, opening: Rich, words: Wording
) -> Iterator[Block]:
    """Yield a paragraph that starts with `opening`, then the formulas that the reader needs."""

    def labelled(rule: str, maths: Math) -> Rich:
        return Text(words.say(f"formula.{rule}"), colour="grey"), "\xa0\xa0", maths

    readings = readings_in_latex(answer, words.key)
    shows_text = answer.status != "blank" and (answer.needs_a_look or not readings)
    yield Paragraph(opening)
    if shows_text:
        typed = as_typed(answer, MAX_FORMULA_LENGTH, _LONGEST_WORD)
        yield Paragraph((Text(words.say("formula.typed"), colour="grey"), " ", typed))
    items = [labelled("or_read" if n else "read", Math(reading)) for n, reading in enumerate(readings)]
    if answer.verdict.status != "correct":
        items.append(labelled("expected", checked_maths(formula.expected_latex)))
    yield Display(tuple(items))
