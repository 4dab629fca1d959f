"""What the core sees of the transmissions engine: gear trains, and laws in time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from exgen.model.engine import Declared, Engine

if TYPE_CHECKING:
    from pydantic import BaseModel

    from exgen.engines.transmissions.model import Profile
    from exgen.figures import Drawer
    from exgen.model.expr import Expr, Sym
    from exgen.model.problem import Problem, QuestionRequest
    from exgen.model.steps import Step
    from exgen.numeric.evaluation.rules import NodeRules
    from exgen.numeric.solver import Solver, Stage
    from exgen.problems.yaml.source import Source
    from exgen.questions.context import Context
    from exgen.questions.kind import Kind
    from exgen.questions.statement import Statement


def _profile(problem: Problem) -> Profile | None:
    from exgen.engines.transmissions.model import Profile

    return problem.extension(Profile)


class TransmissionsEngine(Engine):
    def file_keys(self) -> type[BaseModel]:
        from exgen.engines.transmissions.file.schema import ProfileKeys

        return ProfileKeys

    def declare(self, file: BaseModel, source: Source) -> Declared:
        from exgen.engines.transmissions.file.reader import declared_by

        return declared_by(file)

    def read(self, problem: Problem, file: BaseModel, source: Source) -> Problem:
        from exgen.engines.transmissions.file.reader import with_profile, with_teeth_to_find

        return with_profile(with_teeth_to_find(problem), file, source)

    def node_rules(self) -> NodeRules:
        from exgen.engines.transmissions.check.evaluation import RULES

        return RULES

    def solver_stages(self, solver: Solver) -> Sequence[Stage]:
        if not _profile(solver.problem):
            return ()
        from exgen.engines.transmissions.check.evaluation import ProfileStage

        return (ProfileStage(solver),)

    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.transmissions.questions import profile, ratio, teeth

        return (*profile.KINDS, *ratio.KINDS, *teeth.KINDS)

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        from exgen.engines.transmissions.questions.statement import default_questions

        profile = _profile(context.problem)
        return default_questions(context, earlier, profile) if profile else earlier

    def law(self, context: Context, symbol: Sym) -> tuple[list[Step], Expr] | None:
        from exgen.engines.transmissions.questions.profile import law_of

        teeth = (each.formula for each in context.problem.constants if each.to_find and each.symbol == symbol)
        return law_of(context, symbol) or next((([], formula) for formula in teeth if formula), None)

    def stated(self, context: Context, problem: Problem) -> Problem:
        from exgen.engines.transmissions.questions.teeth import without_conditions
        from exgen.engines.transmissions.questions.train_statement import without_pitch_points

        return without_pitch_points(context, without_conditions(context, problem))

    def statement(self, context: Context, statement: Statement) -> Statement:
        from exgen.engines.transmissions.questions.statement import with_profile
        from exgen.engines.transmissions.questions.train_statement import with_teeth

        statement, profile = with_teeth(context, statement), _profile(context.problem)
        return with_profile(context, statement, profile) if profile else statement

    def figures(self) -> Mapping[str, Drawer]:
        from exgen.engines.transmissions.figures import over_time

        return {"curve_over_time": over_time.draw}
