"""A copy's mechanism in the several poses that a question states, side by side and at one scale."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.figures.canvas.marks import Circle, Mark, Stroke
from exgen.figures.canvas.scales import round_scale, with_scale
from exgen.figures.canvas.scene import Scene, enclosing
from exgen.figures.canvas.style import SMALL_SIZE
from exgen.figures.diagram.to_scale import ScaleDiagrams
from exgen.model.problem import Parameter
from exgen.notation import latex, quantity_latex
from exgen.numeric import States

StatedPose = Sequence[Parameter]
"""A stated pose holds some given positions to one value each."""

# In millimetres of paper.
_PAGE_WIDTH, _GAP, _CAPTION_GAP = 170.0, 6.0, 1.5
_ROOM = np.array([52.0, 44.0])


def in_pose(states: States, pose: StatedPose) -> States:
    """Moves the given positions of some copies to the stated values, on the same branch."""
    for each in pose:
        states = states.moved(each.symbol.name, np.full(len(states), each.choices[0] * each.unit.factor))
    return states


def in_stated_poses(diagrams: ScaleDiagrams, state: States, poses: Sequence[StatedPose]) -> Scene:
    composer, notation = diagrams.composer, diagrams.composer.notation
    placed = [in_pose(state, pose) for pose in poses]
    if not all(each.assembled.all() for each in placed):
        cause = "with these values, the mechanism cannot be assembled in every pose that `diagram` states"
        raise ExgenError(cause, state.problem.place("questions"))
    viewed = [diagrams.viewed_poses(each)[0] for each in placed]
    scale = round_scale(min(composer.fitted([each.pose], each.view, _ROOM) for each in viewed))
    scenes = [
        composer.sketch(replace(each, scale=scale), diagrams.cams(states)[0]).scene.finish()
        for each, states in zip(viewed, placed, strict=True)
    ]
    captions = [
        ", ".join(
            f"${latex(each.symbol, notation)} = "
            f"{quantity_latex(each.choices[0], None, each.unit.text, notation.language)}$"
            for each in pose
        )
        for pose in poses
    ]
    return with_scale(_in_rows(scenes, captions), scale, notation.language)


def _in_rows(scenes: Sequence[Scene], captions: Sequence[str]) -> Scene:
    """Lays the drawings out in rows. Within a row, the ground stays at one height."""
    most = max(1, int((_PAGE_WIDTH + _GAP) // (max(scene.width_mm for scene in scenes) + _GAP)))
    per_row = math.ceil(len(scenes) / math.ceil(len(scenes) / most))
    whole, top = Scene(), 0.0
    for start in range(0, len(scenes), per_row):
        row, left = scenes[start : start + per_row], 0.0
        _, low, _, high = enclosing([scene.box for scene in row])
        for scene, caption in zip(row, captions[start:], strict=False):
            shift = np.array([left - scene.box[0], top - high])
            whole.marks += [_moved(mark, shift) for mark in scene.marks]
            below = (left + scene.width_mm / 2, top - (high - low) - _CAPTION_GAP)
            whole.text(caption, below, align=(0.5, 1), size=SMALL_SIZE)
            left += scene.width_mm + _GAP
        top -= high - low + _CAPTION_GAP + 2 * _GAP
    return whole


def _moved(mark: Mark, shift: Array) -> Mark:
    if isinstance(mark, Stroke):
        return replace(mark, points=mark.points + shift)
    if isinstance(mark, Circle):
        return replace(mark, centre=mark.centre + shift)
    return replace(mark, origin=mark.origin + shift)
