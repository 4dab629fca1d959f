"""What the core sees of the balancing engine."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from exgen.engines.balancing.model import Balance
from exgen.model.engine import Declared, Engine

if TYPE_CHECKING:
    from pydantic import BaseModel

    from exgen.figures import Drawer
    from exgen.model.problem import Problem, QuestionRequest
    from exgen.numeric.evaluation.rules import NodeRules
    from exgen.numeric.solver import Solver, Stage
    from exgen.problems.yaml.source import Source
    from exgen.questions.context import Context
    from exgen.questions.kind import Kind
    from exgen.questions.statement import Statement


class BalancingEngine(Engine):
    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.balancing.questions import design, effort, energy, theory

        return (*design.KINDS, *effort.KINDS, *energy.KINDS, *theory.KINDS)

    def figures(self) -> Mapping[str, Drawer]:
        from exgen.engines.balancing.figures import body, diagram, plot

        return {"balancing_body": body.draw, "balancing_diagram": diagram.draw, "balancing_plot": plot.draw}

    def node_rules(self) -> NodeRules:
        from exgen.engines.balancing.check.evaluation import RULES

        return RULES

    def file_keys(self) -> type[BaseModel]:
        from exgen.engines.balancing.file.schema import BalanceKeys

        return BalanceKeys

    def declare(self, file: BaseModel, source: Source) -> Declared:
        from exgen.engines.balancing.file.reader import declared_by

        return declared_by(file, source)

    def read(self, problem: Problem, file: BaseModel, source: Source) -> Problem:
        from exgen.engines.balancing.file.reader import with_balance

        return with_balance(problem, file, source)

    def solver_stages(self, solver: Solver) -> Sequence[Stage]:
        if not solver.problem.extension(Balance):
            return ()
        from exgen.engines.balancing.check.stage import BalanceStage

        return (BalanceStage(solver),)

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        if not context.problem.extension(Balance):
            return earlier
        from exgen.engines.balancing.questions.statement import default_questions

        return default_questions(context)

    def statement(self, context: Context, statement: Statement) -> Statement:
        if not context.problem.extension(Balance):
            return statement
        from exgen.engines.balancing.questions.statement import balancing_statement

        return balancing_statement(context)

    def results(self, problem: Problem, state: Mapping[str, float]) -> Mapping[str, object]:
        if not problem.extension(Balance):
            return {}
        from exgen.engines.balancing.check.stage import design

        return {"design": design(problem, state)}

    def allows_animation(self, problem: Problem) -> bool:
        balance = problem.extension(Balance)
        # A ball joint alone, without the body and its springs, would show nothing of use.
        return not balance or all(len(joint.freedoms.rotations) < 3 for joint in problem.mechanism.joints)

    def has_input_output_law(self, problem: Problem) -> bool:
        return not problem.extension(Balance)
