"""What the core sees of the statics engine."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, cast

from exgen.model.engine import Declared, Engine

if TYPE_CHECKING:
    from pydantic import BaseModel

    from exgen.engines.statics.file.schema import LoadKeys
    from exgen.model.problem import Problem
    from exgen.numeric.evaluation.rules import NodeRules
    from exgen.numeric.solver import Solver, Stage
    from exgen.problems.yaml.source import Source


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
