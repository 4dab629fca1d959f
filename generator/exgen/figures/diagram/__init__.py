"""The kinematic diagram: a pose, a view, a symbol for each joint, and strokes between them."""

from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache

from exgen.figures.canvas.marks import Text
from exgen.figures.canvas.style import BLACK, GREY, PALE
from exgen.figures.diagram.compose import DiagramComposer, ViewedPose
from exgen.figures.diagram.joints.drives import STRAND_COLOUR
from exgen.figures.diagram.sketch import Sketch
from exgen.figures.diagram.train.drawing import train_sketch
from exgen.figures.diagram.views.choice import choose_view
from exgen.model.problem import Problem
from exgen.model.sheet import Notation

__all__ = ["Sketch", "general_sketch", "isolated_sketch"]

_ISOLATED_SCALE = 0.65


def general_sketch(problem: Problem, notation: Notation, bare: bool = False) -> Sketch:
    """Draws the class's diagram. Its scene can be added to until it is finished."""
    composer = DiagramComposer(problem, notation, bare)
    return train_sketch(composer) if choose_view(composer) == "train" else composer.clearest()


def isolated_sketch(problem: Problem, notation: Notation, solids: Collection[int]) -> Sketch:
    """Draws the class's diagram again, smaller and with no parameter, with all but these solids pale."""
    composer = DiagramComposer(problem, notation, bare=True)
    composer.isolated = frozenset(solids)
    if choose_view(composer) == "train":
        sketch = train_sketch(composer)
    else:
        viewed = _class_pose(problem, notation)
        cams = composer.cam_poses(composer.states, viewed.row)
        sketch = composer.sketch(replace(viewed, scale=_ISOLATED_SCALE * viewed.scale), cams, axes=False)
        sketch.states = composer.states.take(viewed.row)
    # Arrows and their names may lie on what is pale. The dots of the points stay black.
    for index, mark in enumerate(sketch.scene.marks):
        if not isinstance(mark, Text) and mark.colour in (BLACK, GREY, PALE, STRAND_COLOUR):
            sketch.scene.marks[index] = replace(mark, colour=PALE, faint=True)
    return sketch


@lru_cache(maxsize=4)
def _class_pose(problem: Problem, notation: Notation) -> ViewedPose:
    composer = DiagramComposer(problem, notation)
    choose_view(composer)
    return composer.best_trial().viewed
