"""What a copy has of its own, in a few lines, to be read beside one correction for the whole class."""

from collections.abc import Iterator, Sequence

from exgen.documents.blocks.document import Display, Inline, Math, Rich, Text, inlines
from exgen.documents.blocks.formatting import CaseFormatter
from exgen.documents.blocks.layout import width_mm
from exgen.documents.phrases.markup import one_line
from exgen.model.exercise import Question
from exgen.model.expr import Amount, equal
from exgen.model.key import KeyAnswer
from exgen.model.steps import NumericalResult
from exgen.notation import latex, number_latex, unit_latex

_DIGITS = 3
_GAP = Text("\u00a0\u00a0 ")
_WIDE_GAP = Math(r"\qquad")
_FULL_LINE_MM = 170
_BETWEEN = {"fr": "\u202f; ", "en": "; "}


def applications(formatter: CaseFormatter, first_number: int) -> list[tuple[Inline, ...]]:
    """Returns a line for the copy's data, then its calculations and verdicts, a few to a line."""
    case, between = formatter.case, Text(_BETWEEN[formatter.notation.language])
    lines = [tuple(piece for datum in _data(formatter) for piece in (between, datum))[1:]]
    asked = zip(case.exercise.questions, case.answers, strict=True)
    for number, (question, answers) in enumerate(asked, first_number):
        if items := _own_items(formatter, question, answers):
            label = Text(f"Q{number}", bold=True, colour="blue")
            line = (label, *(piece for item in items for piece in (_GAP, *item)))
            if len(lines) > 1 and width_mm(joined := (*lines[-1], _WIDE_GAP, *line)) < _FULL_LINE_MM:
                lines[-1] = joined
            else:
                lines.append(line)
    return lines


def answer_latex(key: KeyAnswer, language: str) -> str:
    """Returns the number of an answer. A count, such as h = 3, has no decimals."""
    is_count = not key.unit and not key.digits and key.value == round(key.value)
    return number_latex(key.value, None if is_count else max(key.digits or 0, _DIGITS), language)


def _data(formatter: CaseFormatter) -> Iterator[Inline]:
    for parameter in formatter.case.exercise.problem.parameters:
        if parameter.choices:
            symbol = parameter.symbol
            datum = equal(symbol, Amount(symbol, parameter.unit, None))
            yield Math(latex(datum, formatter.notation, {symbol: formatter.case.given[symbol.key]}))


def _own_items(
    formatter: CaseFormatter, question: Question, answers: Sequence[KeyAnswer]
) -> list[tuple[Inline, ...]]:
    calculations, verdicts, found = [], [], set()
    for step in question.steps:
        flow = formatter.step(step)
        if isinstance(step, NumericalResult):
            found.add(step.result.left)
            calculations += [_in_small(i) for each in flow if isinstance(each, Display) for i in each.items]
        elif step in formatter.shared.verdicts:
            verdicts.append(one_line([item for item in flow if isinstance(item, Inline)]))
    if len(found) < len(answers):
        language = formatter.notation.language
        for answer, key in zip(question.answers, answers, strict=True):
            if answer.of not in found:
                value = answer_latex(key, language)
                result = rf"{formatter.formula(answer.of)} = {value}\,{unit_latex(key.unit, language)}"
                calculations.append((Math(rf"\boxed{{{result}}}"),))
    return list(filter(None, calculations + verdicts))


def _in_small(item: Rich) -> tuple[Inline, ...]:
    """A fraction is set small, so that the lines stay close."""
    return tuple(
        Math(piece.latex.replace(r"\dfrac", r"\frac")) if isinstance(piece, Math) else piece
        for piece in inlines(item)
    )
