"""What the core sees of the dynamics engine."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from exgen.model.engine import Engine

if TYPE_CHECKING:
    from pydantic import BaseModel

    from exgen.model.problem import Problem
    from exgen.numeric.evaluation.rules import NodeRules
    from exgen.problems.yaml.source import Source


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
        from exgen.numeric.evaluation.inertia import RULES

        return RULES
