"""The sentences and numbers that the feedback and the report share."""

from functools import lru_cache
from typing import Any

from exgen.common.text import shortened, tidy
from exgen.documents import PhraseBook
from exgen.documents.blocks.document import Colour, Math, Rich, Text
from exgen.grading.marking.marks import MarkedAnswer
from exgen.grading.marking.verdict import MISTAKES, PRINTED_DIGITS, Status
from exgen.model.key import Key, KeyAnswer
from exgen.model.law_sets import KeyFormula
from exgen.notation import check_prose, format_number, quantity_latex

STATUS_COLOURS: dict[Status, Colour] = {
    "correct": "green",
    "carried": "blue",
    "wrong": "red",
    "unreadable": "orange",
    "blank": "grey",
}
_LONGEST_WORD = 18


class Wording:
    def __init__(self, key: Key) -> None:
        self.key, self.language = key, key.language
        self._book = PhraseBook(key.language)
        self._fixed: dict[str, str] = {}
        self.subject = key.title or ", ".join(e.title or e.problem for e in key.copies[0].exercises)

    def say(self, rule: str, **fields: Any) -> str:
        if fields:
            return self._book.text(f"grading.{rule}", **fields)
        if rule not in self._fixed:
            self._fixed[rule] = self._book.text(f"grading.{rule}")
        return self._fixed[rule]

    def headings(self, *names: str) -> tuple[str, ...]:
        return tuple(self.say(f"column.{name}") for name in names)

    def mistake(self, name: str) -> str:
        """A later exgen may have put in the key a mistake that this one cannot name."""
        return self.say(f"mistake.{name}") if name in MISTAKES else name

    def number(self, value: float) -> str:
        return format_number(round(value, 2), None, self.language)

    def out_of(self, value: float, maximum: float) -> str:
        return f"{self.number(value)}\xa0/\xa0{self.number(maximum)}"

    def expected(self, answer: KeyAnswer) -> Math:
        value = 0.0 if abs(answer.value) < 1e-6 * answer.absolute_tolerance else answer.value
        digits = max(answer.digits or 0, PRINTED_DIGITS)
        return Math(quantity_latex(value, digits, answer.unit, self.language))


def question_of(answer: KeyAnswer | KeyFormula) -> Rich:
    # The plain symbol won't do: in a text font the dot of a derivative vanishes into θ.
    label = Text(answer.label, bold=True)
    if not answer.symbol_latex:
        return label
    return label, "\xa0\xa0", checked_maths(answer.symbol_latex)


@lru_cache(maxsize=256)
def checked_maths(latex: str) -> Math:
    """A key is a file like any other: its LaTeX must be maths and nothing more."""
    maths = latex.replace("$", "")
    check_prose(f"${maths}$")
    return Math(maths)


def as_typed(answer: MarkedAnswer, longest: int = 50, longest_word: int = _LONGEST_WORD) -> str:
    """Return the answer as typed, able to wrap, and by default short enough for a cell of a table."""
    words = shortened(tidy(answer.raw), longest).split()
    return " ".join(word[n : n + longest_word] for word in words for n in range(0, len(word), longest_word))
