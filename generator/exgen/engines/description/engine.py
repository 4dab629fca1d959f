"""What the core sees of the description engine."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from exgen.model.engine import Engine

if TYPE_CHECKING:
    from pydantic import BaseModel

    from exgen.model.exercise import Exercise, Probes
    from exgen.model.problem import Problem, QuestionRequest
    from exgen.problems.yaml.source import Source
    from exgen.questions.context import Context
    from exgen.questions.kind import Kind
    from exgen.questions.statement import Statement


class DescriptionEngine(Engine):
    def file_keys(self) -> type[BaseModel]:
        from exgen.engines.description.file import StatementKeys

        return StatementKeys

    def read(self, problem: Problem, file: BaseModel, source: Source) -> Problem:
        from exgen.engines.description.file import JointList, StatementKeys

        entry = file.statement if isinstance(file, StatementKeys) else None
        return problem.extended(JointList(entry.joints == "listed")) if entry and entry.joints else problem

    def statement(self, context: Context, statement: Statement) -> Statement:
        from exgen.engines.description.questions.drawings import layout_notices
        from exgen.engines.description.questions.withholding import withheld

        context.notices += layout_notices(context)
        return withheld(context, statement)

    def proofread(self, exercise: Exercise, probes: Probes) -> Sequence[str]:
        from exgen.engines.description.proofreading import proofread

        return proofread(exercise, probes)

    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.description.questions import curve, drawings, free

        return (*curve.KINDS, *drawings.KINDS, *free.KINDS)

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        from exgen.engines.description.questions.drawings import default_questions

        return [*earlier, *default_questions(context)]
