"""What the core sees of the kinematics engine."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from exgen.model.engine import Engine

if TYPE_CHECKING:
    from exgen.figures import Drawer
    from exgen.model.problem import QuestionRequest
    from exgen.questions.context import Context
    from exgen.questions.kind import Kind


class KinematicsEngine(Engine):
    def kinds(self) -> Sequence[Kind]:
        from exgen.engines.kinematics.questions import analysis, contact, point_motion, trajectory, value

        return (*analysis.KINDS, *contact.KINDS, *point_motion.KINDS, *trajectory.KINDS, *value.KINDS)

    def figures(self) -> Mapping[str, Drawer]:
        from exgen.engines.kinematics.figures import trajectory

        return {"trajectory": trajectory.draw}

    def default_questions(self, context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
        from exgen.engines.kinematics.questions.defaults import default_questions

        return [*earlier, *default_questions(context)]
