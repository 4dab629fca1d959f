"""What the core sees of the balancing engine."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from exgen.engines.balancing.model import Balance, has_loop
from exgen.model.engine import Declared, Engine

if TYPE_CHECKING:
    from pydantic import BaseModel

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


def _is_released(balance: Balance, problem: Problem) -> bool:
    """exgen 0.1.0 read such a file. A new formula or mistake would change which values its copies get."""
    return balance.goal == "gravity" and not balance.angles and not has_loop(problem.mechanism)


class BalancingEngine(Engine):
    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.balancing.questions import design, effort, energy, rotor, shaking, theory

        return tuple(kind for each in (design, effort, energy, rotor, shaking, theory) for kind in each.KINDS)

    def figures(self) -> Mapping[str, Drawer]:
        from exgen.engines.balancing.figures import body, diagram, plot, rotor, schemes, unbalances

        return {
            "balancing_body": body.draw,
            "balancing_diagram": diagram.draw,
            "balancing_plot": plot.draw,
            "balancing_rotor": rotor.draw,
            "balancing_unbalances": unbalances.draw,
            "balancing_families": schemes.draw_families,
            "balancing_cable": schemes.draw_cable,
        }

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
        balance = solver.problem.extension(Balance)
        if balance is None or not balance.unknowns:
            return ()
        from exgen.engines.balancing.check.stage import BalanceStage

        return (BalanceStage(solver),)

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        if not context.problem.extension(Balance):
            return earlier
        from exgen.engines.balancing.questions.statement import default_questions

        return default_questions(context)

    def law(self, context: Context, symbol: Sym) -> tuple[list[Step], Expr] | None:
        balance = context.problem.extension(Balance)
        if balance is None or symbol.name not in balance.unknowns or _is_released(balance, context.problem):
            return None
        from exgen.engines.balancing.questions.progress import progress_of

        progress = progress_of(context)
        law = progress.design.laws.get(symbol)
        return None if law is None else (progress.through("design"), law)

    def misreadings(self, context: Context, answer: Answer) -> Sequence[Misreading]:
        balance = context.problem.extension(Balance)
        if balance is None or _is_released(balance, context.problem):
            return ()
        from exgen.engines.balancing.questions.mistakes import misreadings
        from exgen.engines.balancing.questions.progress import progress_of

        return list(misreadings(progress_of(context), answer))

    def statement(self, context: Context, statement: Statement) -> Statement:
        if not context.problem.extension(Balance):
            return statement
        from exgen.engines.balancing.questions.statement import balancing_statement

        return balancing_statement(context, statement)

    def results(self, problem: Problem, state: Mapping[str, float]) -> Mapping[str, object]:
        if not problem.extension(Balance):
            return {}
        from exgen.engines.balancing.check.stage import design

        return {"design": design(problem, state)}

    def allows_animation(self, problem: Problem) -> bool:
        balance = problem.extension(Balance)
        if balance is not None and balance.angles:
            # The diagram would show the angles that are asked for.
            return False
        # A ball joint alone, without the body and its springs, would show nothing of use.
        return not balance or all(len(joint.freedoms.rotations) < 3 for joint in problem.mechanism.joints)

    def has_input_output_law(self, problem: Problem) -> bool:
        return not problem.extension(Balance) or has_loop(problem.mechanism)
