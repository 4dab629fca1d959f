"""What the core sees of the structure engine."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from exgen.model.engine import Engine

if TYPE_CHECKING:
    from exgen.numeric.evaluation.rules import NodeRules
    from exgen.questions.kind import Kind


class StructureEngine(Engine):
    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.structure.questions import equivalent_joint, hyperstatism

        return (*hyperstatism.KINDS, *equivalent_joint.KINDS)

    def node_rules(self) -> NodeRules:
        from exgen.engines.structure.check.evaluation import RULES

        return RULES
