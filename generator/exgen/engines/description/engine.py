"""What the core sees of the description engine."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from exgen.model.engine import Engine

if TYPE_CHECKING:
    from exgen.model.problem import QuestionRequest
    from exgen.questions.context import Context
    from exgen.questions.kind import Kind


class DescriptionEngine(Engine):
    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.description.questions import curve, drawings, free

        return (*curve.KINDS, *drawings.KINDS, *free.KINDS)

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        from exgen.engines.description.questions.drawings import default_questions

        return [*earlier, *default_questions(context)]
