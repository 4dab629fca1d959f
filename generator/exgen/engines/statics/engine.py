"""What the core sees of the statics engine."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, cast

from exgen.engines.statics.model import Loading
from exgen.model.actions import Force, Moment
from exgen.model.engine import Declared, Engine
from exgen.model.expr import walk

if TYPE_CHECKING:
    from pydantic import BaseModel

    from exgen.engines.statics.file.schema import LoadKeys
    from exgen.figures import Drawer
    from exgen.model.exercise import Answer
    from exgen.model.expr import Expr, Sym
    from exgen.model.misreadings import Misreading
    from exgen.model.problem import Problem, QuestionRequest
    from exgen.model.steps import Step
    from exgen.numeric.evaluation.rules import NodeRules
    from exgen.numeric.solver import Solver, Stage
    from exgen.problems.yaml.source import Source
    from exgen.questions.context import Context
    from exgen.questions.kind import Kind
    from exgen.questions.statement import Statement


class StaticsEngine(Engine):
    """It reads the loads, so it is listed after the engine that reads the masses."""

    def file_keys(self) -> type[BaseModel]:
        from exgen.engines.statics.file.schema import LoadKeys

        return LoadKeys

    def declare(self, file: BaseModel, source: Source) -> Declared:
        from exgen.engines.statics.file.reader import declared_by

        return declared_by(cast("LoadKeys", file), source)

    def read(self, problem: Problem, file: BaseModel, source: Source) -> Problem:
        from exgen.engines.statics.file.reader import with_loading

        return with_loading(problem, cast("LoadKeys", file), source)

    def node_rules(self) -> NodeRules:
        from exgen.engines.statics.check.evaluation import RULES

        return RULES

    def solver_stages(self, solver: Solver) -> Sequence[Stage]:
        from exgen.engines.statics.check.stage import StaticsStage

        return (StaticsStage(solver),)

    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.statics.questions import efforts, friction, joint_actions, loads

        return (*efforts.KINDS, *friction.KINDS, *joint_actions.KINDS, *loads.KINDS)

    def figures(self) -> Mapping[str, Drawer]:
        from exgen.engines.statics.figures import analysis_graph, diagrams

        return {
            "analysis_graph": analysis_graph.draw,
            "isolation": diagrams.draw_isolation,
            "loaded_diagram": diagrams.draw_loaded,
        }

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        if not context.problem.extension(Loading):
            return earlier
        from exgen.engines.statics.questions.defaults import default_questions

        return default_questions(context, earlier)

    def law(self, context: Context, symbol: Sym) -> tuple[list[Step], Expr] | None:
        if symbol not in context.problem.unknowns:
            return None
        from exgen.engines.statics.questions.efforts import law_on_the_way

        return law_on_the_way(context, symbol)

    def in_symbols(self, context: Context, formula: Expr) -> tuple[list[Step], Expr] | None:
        if not any(isinstance(node, Force | Moment) for node in walk(formula)):
            return None
        from exgen.engines.statics.questions.joint_actions import actions_in_symbols

        return actions_in_symbols(context, formula)

    def misreadings(self, context: Context, answer: Answer) -> Sequence[Misreading]:
        if not context.problem.extension(Loading):
            return ()
        from exgen.engines.statics.questions.mistakes import misreadings

        return list(misreadings(context, answer))

    def statement(self, context: Context, statement: Statement) -> Statement:
        if not context.problem.extension(Loading):
            return statement
        from exgen.engines.statics.questions.statement import with_loads_stated

        return with_loads_stated(context, statement)
