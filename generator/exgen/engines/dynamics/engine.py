"""What the core sees of the dynamics engine."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, cast

from exgen.model.engine import Engine
from exgen.model.misreadings import Misreading

if TYPE_CHECKING:
    from pydantic import BaseModel

    from exgen.figures import Drawer
    from exgen.model.exercise import Answer, Exercise, Probes
    from exgen.model.problem import Problem, QuestionRequest
    from exgen.numeric.evaluation.rules import NodeRules
    from exgen.problems.yaml.source import Source
    from exgen.questions.context import Context
    from exgen.questions.kind import Kind
    from exgen.questions.statement import Statement


class DynamicsEngine(Engine):
    """It reads `masses` and `gravity`, so it is listed before the engines that use them."""

    def file_keys(self) -> type[BaseModel]:
        from exgen.problems.problem.mass_schema import MassKeys

        return MassKeys

    def read(self, problem: Problem, file: BaseModel, source: Source) -> Problem:
        from exgen.problems.problem.mass_schema import MassKeys
        from exgen.problems.problem.masses import with_masses

        return with_masses(problem, cast(MassKeys, file), source)

    def node_rules(self) -> NodeRules:
        from exgen.engines.dynamics.check.evaluation import RULES

        return RULES

    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.dynamics.questions import kinetics, mass_geometry, matrices, motion, sizing

        return (*mass_geometry.KINDS, *matrices.KINDS, *kinetics.KINDS, *motion.KINDS, *sizing.KINDS)

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        """With loads or a balance, the engine of that key chooses the questions."""
        if not _states_masses(context.problem) or {"loads", "balance"} & context.problem.places.keys():
            return earlier
        from exgen.engines.dynamics.questions.defaults import before_laws
        from exgen.questions.defaults import requests

        return [*earlier, *requests(context, before_laws(context))]

    def misreadings(self, context: Context, answer: Answer) -> Sequence[Misreading]:
        if not _states_masses(context.problem):
            return ()
        from exgen.engines.dynamics.derive.working import Findings

        return [Misreading(name, dict(changes)) for name, changes in context.state(Findings).mistakes.items()]

    def figures(self) -> Mapping[str, Drawer]:
        from exgen.engines.dynamics.figures import composite

        return {"composite_solid": composite.draw}

    def proofread(self, exercise: Exercise, probes: Probes) -> Sequence[str]:
        if not _states_masses(exercise.problem):
            return ()
        from exgen.engines.dynamics.proofreading import impossible_inertias

        return impossible_inertias(exercise.problem, probes)

    def statement(self, context: Context, statement: Statement) -> Statement:
        if not _states_masses(context.problem):
            return statement
        from exgen.engines.dynamics.questions.statement import with_masses_stated

        return with_masses_stated(context, statement)


def _states_masses(problem: Problem) -> bool:
    """The masses of a `balance` key are the mechanism's too, but are not this engine's to state."""
    return any(mass.place is not None for mass in problem.mechanism.masses)
