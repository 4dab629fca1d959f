"""What the core sees of the closure engine."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from exgen.model.engine import Engine

if TYPE_CHECKING:
    from exgen.figures import Drawer
    from exgen.model.expr import Expr, Sym
    from exgen.model.mechanism import Constraint
    from exgen.model.problem import QuestionRequest
    from exgen.model.steps import Step
    from exgen.questions.context import Context
    from exgen.questions.kind import Kind
    from exgen.questions.statement import Statement


class ClosureEngine(Engine):
    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.closure.questions import arm, cycle, position_law, rate_laws, requirement, sizing

        modules = arm, cycle, position_law, rate_laws, requirement, sizing
        return [kind for module in modules for kind in module.KINDS]

    def figures(self) -> Mapping[str, Drawer]:
        from exgen.engines.closure.figures import reach

        return {"reach": reach.draw}

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        from exgen.engines.closure.questions.defaults import default_questions

        return [*earlier, *default_questions(context)]

    def derived_constraints(self, context: Context) -> Sequence[Constraint]:
        from exgen.engines.closure.questions.statement import constraints_in_words

        return list(constraints_in_words(context))

    def statement(self, context: Context, statement: Statement) -> Statement:
        from exgen.engines.closure.questions.statement import with_constraints_in_words

        return with_constraints_in_words(context, statement)

    def law(self, context: Context, symbol: Sym) -> tuple[list[Step], Expr] | None:
        from exgen.engines.closure.questions.needed_laws import law_on_the_way

        return law_on_the_way(context, symbol)
