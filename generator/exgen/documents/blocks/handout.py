"""A worked example to fill in: its sentences stay, its results are left blank."""

from typing import Any

from exgen.documents.blocks.document import TEXT_WIDTH_MM, Room
from exgen.documents.blocks.formatting import CaseFormatter
from exgen.documents.blocks.layout import figure_rows
from exgen.documents.phrases.helpers import HelperCall
from exgen.documents.phrases.markup import Flow
from exgen.model import expr as ex
from exgen.model.exercise import Question
from exgen.model.steps import Condition, Domain, FigureRequest, Step
from exgen.notation.printer import SIGNS
from exgen.notation.typeset.measure import width
from exgen.notation.typeset.reader import read

_NAMES = (ex.Sym, ex.Named, ex.Span, ex.Axis, ex.Omega, ex.Velocity, ex.Acceleration, ex.Twist, ex.Extreme)
_CALCULATIONS = (ex.Add, ex.Mul, ex.Div, ex.Amount, ex.Torsor, ex.Column, ex.Matrix)
_HANDWRITING = 1.5
_SHORTEST_EM, _LONGEST_EM = 6, 34
_CONCLUSION_MM, _ANSWER_MM = 16, 24
_ONE_LINE = r"\dfrac{0}{0}"
_TWO_LINES = rf"\begin{{matrix}} {_ONE_LINE} \\ {_ONE_LINE} \end{{matrix}}"
_STRUT = r"\phantom"


class HandoutFormatter(CaseFormatter):
    concludes = False

    def holds(self, condition: Any) -> bool:
        self.concludes = True
        return super().holds(condition)

    def step(self, step: Step) -> Flow:
        """A sentence that depends on the copy's numbers would give its conclusion away."""
        outer, self.concludes = self.concludes, False
        flow = super().step(step)
        concludes, self.concludes = self.concludes, outer
        return [Room(_CONCLUSION_MM)] if concludes else flow

    def solution(self, question: Question) -> tuple[Flow, ...]:
        """An answer in words has no formula to blank, so all of it is left to write."""
        flows = super().solution(question)
        has_blank = any(_STRUT in repr(item) or isinstance(item, Room) for flow in flows for item in flow)
        return flows if has_blank and question.checked else ([Room(_ANSWER_MM)],)

    def maths(self, value: Any) -> str:
        if isinstance(value, ex.Relation):
            return " ".join(self.members(value))
        is_result = isinstance(value, HelperCall) and value.name == "boxed"
        if is_result and not all(isinstance(item, ex.Relation | HelperCall) for item in value.items):
            return rf"\boxed{{{_blank(super().maths(value))}}}"
        is_worked = isinstance(value, Condition) and any(
            isinstance(node, ex.Amount) for node in ex.walk(value.relation)
        )
        is_hidden = is_worked or isinstance(value, (Domain, *_CALCULATIONS))
        return _blank(super().maths(value)) if is_hidden else super().maths(value)

    def cited(self, ref: Any) -> str:
        return self.maths(ref.relation)

    def members(self, relation: ex.Relation) -> tuple[str, str]:
        if not isinstance(relation.left, _NAMES):
            return "", _blank(self.formula(relation))
        left, rest = super().members(relation)
        sign = relation.signs[-1]
        return left, f"{SIGNS.get(sign, sign)} {_blank(rest)}"

    def figures(self, *requests: FigureRequest) -> Flow:
        """What is drawn to scale goes on the drawing that the sheet hands out."""
        drawn = [self.figure(request, self.case) for request in requests]
        rows = figure_rows([figure for figure in drawn if not figure.to_scale], TEXT_WIDTH_MM)
        return [Room(max(figure.height_mm for figure in row), ruled=False) for row in rows]

    def beside(self, content: tuple[Any, ...], request: FigureRequest | None) -> Flow:
        return super().beside(content, None) + ([] if request is None else self.figures(request))


def _blank(formula: str) -> str:
    """A line long and high enough for the formula written by hand. It holds nothing of the formula."""
    length = min(max(_HANDWRITING * width(read(formula)), _SHORTEST_EM), _LONGEST_EM)
    height = _TWO_LINES if r"\begin" in formula else _ONE_LINE
    return _STRUT + "{" + height + r"}\underline{" + r"\qquad" * round(length / 2) + "}"
