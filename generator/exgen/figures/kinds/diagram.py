"""The kinematic diagram: in a general pose for the class, or to scale in a copy's `own_pose`."""

from collections.abc import Mapping, Sequence
from typing import Any

from exgen.figures.batches import batches
from exgen.figures.canvas.scales import with_scale
from exgen.figures.canvas.scene import Scene
from exgen.figures.diagram import general_sketch
from exgen.figures.diagram.own import OwnPoses
from exgen.model.exercise import Case
from exgen.model.sheet import Notation


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    problem, bare = cases[0].exercise.problem, bool(options.get("bare"))
    if not options.get("own_pose"):
        return [general_sketch(problem, notation, bare).scene.finish()] * len(cases)
    drawer, scenes = OwnPoses(problem, notation, bare), []
    for states in batches(cases):
        for shot, cams in zip(map(drawer.to_scale, drawer.shots(states)), drawer.cams(states), strict=True):
            scenes.append(with_scale(drawer.study.sketch(shot, cams).scene, shot.scale, notation.language))
    return scenes
