"""The kinematic diagram."""

from collections.abc import Mapping, Sequence
from typing import Any

from exgen.figures.diagram.compose import Study
from exgen.figures.scene import Scene
from exgen.model.exercise import Case
from exgen.model.sheet import Notation


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    study = Study(cases[0].exercise.problem, notation, bare=bool(options.get("bare")))
    return [study.clearest()[1].scene.finish()] * len(cases)
