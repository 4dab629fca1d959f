"""The kinematic diagram: in a general pose for the class, or to scale in a copy's `own_pose` or `poses`."""

from collections.abc import Mapping, Sequence
from typing import Any

from exgen.figures.batches import batches
from exgen.figures.canvas.scales import with_scale
from exgen.figures.canvas.scene import Scene
from exgen.figures.diagram import general_sketch
from exgen.figures.diagram.stated_poses import in_stated_poses
from exgen.figures.diagram.to_scale import ScaleDiagrams
from exgen.model.exercise import Case
from exgen.model.sheet import Notation


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    problem, bare = cases[0].exercise.problem, bool(options.get("bare"))
    if not options.get("own_pose"):
        return [general_sketch(problem, notation, bare).scene.finish()] * len(cases)
    diagrams, scenes = ScaleDiagrams(problem, notation, bare), []
    if poses := options.get("poses"):
        return [in_stated_poses(diagrams, next(batches([case])), poses) for case in cases]
    for states in batches(cases):
        for viewed, cams in zip(
            map(diagrams.to_scale, diagrams.viewed_poses(states)), diagrams.cams(states), strict=True
        ):
            scenes.append(
                with_scale(diagrams.composer.sketch(viewed, cams).scene, viewed.scale, notation.language)
            )
    return scenes
