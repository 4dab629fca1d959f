"""What the core sees of the graphical engine."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from exgen.model.engine import Engine

if TYPE_CHECKING:
    from exgen.figures import Drawer
    from exgen.numeric.evaluation.rules import NodeRules
    from exgen.questions.kind import Kind


class GraphicalEngine(Engine):
    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.graphical.questions import constructions

        return (*constructions.KINDS,)

    def figures(self) -> Mapping[str, Drawer]:
        from exgen.engines.graphical.figures import construction

        return {"graphical": construction.draw}

    def node_rules(self) -> NodeRules:
        from exgen.engines.graphical.check.evaluation import RULES

        return RULES
