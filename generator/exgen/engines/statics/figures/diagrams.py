"""Arrows show the loads on the kinematic diagram, and the outside actions on an isolated set."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.statics.model import Arrow
from exgen.figures.canvas.geometry import arc, array, gaps, left_of, length, sweep, unit
from exgen.figures.canvas.marks import Stroke
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import MEDIUM, SMALL_SIZE, THICK, WHITE
from exgen.figures.diagram import Sketch, general_sketch, isolated_sketch
from exgen.figures.diagram.sketch import Option
from exgen.model.exercise import Case
from exgen.model.sheet import Notation
from exgen.notation import latex

_COLOUR = "#c1121f"
_ON_TOP = 5e4
# These lengths are in millimetres of paper.
_FORCE, _GAP, _END_ON_RADIUS = 9.0, 1.2, 1.5
_TORQUE_RADII = (4.2, 5.6, 7.0)
_TORQUE_SHIFTS = [sign * size for size in (4.0, 7.0, 11.0, 15.0, 20.0, 26.0) for sign in (1, -1)]
# An arc costs this much for each millimetre between its centre and its solid, up to some distance.
_ASTRAY_COST, _FARTHEST = 3.0, 6.0
_TORQUE_SWEEP = 0.42 * math.tau
# An axis is seen end on if less than this share of it lies in the page.
_END_ON = 0.2


def _on_paper(sketch: Sketch, arrow: Arrow) -> Array:
    assert arrow.direction is not None and sketch.states is not None
    return unit(np.asarray(sketch.states.evaluate(arrow.direction)[0] @ sketch.pose.bases["0"]))


def _force_paths(point: Array, direction: Array) -> Iterator[Option[tuple[Array, int]]]:
    """A force pulls from its point or pushes towards it. Each path comes with the end that takes the name."""
    along = unit(direction[:2])
    for size, penalty in ((_FORCE, 0.0), (1.5 * _FORCE, 1.0)):
        pulling = point + np.outer((_GAP, _GAP + size), along)
        pushing = point - np.outer((_GAP + size, _GAP), along)
        yield (pulling, -1), penalty, [pulling]
        yield (pushing, 0), penalty + 0.5, [pushing]
    # Along a rod, both would be hidden: the arrow then runs beside it.
    for side in (1, -1):
        beside = point + np.outer((_GAP, _GAP + _FORCE), along) + side * 2.2 * left_of(along)
        yield (beside, -1), 5.0, [beside]


def _strokes_of(sketch: Sketch, solid: int) -> Array:
    own = (
        mark
        for mark in sketch.scene.marks
        if isinstance(mark, Stroke) and mark.colour == sketch.colour(solid)
    )
    return np.concatenate([np.empty((0, 2)), *(mark.cloud for mark in own if mark.width >= MEDIUM)])


def _torque_paths(point: Array, axis: Array, strokes: Array) -> Iterator[Option[tuple[Array, int]]]:
    """A torque is an arc about its axis, which is seen as an ellipse unless the axis is end on.

    Several shafts may share the axis, so the ellipse is kept round the `strokes` of its own solid.
    """
    is_end_on = length(axis[:2]) < _END_ON
    for rank, radius in enumerate(_TORQUE_RADII):
        if is_end_on:
            for start in np.arange(8) * math.tau / 8:
                path = arc(point, radius, start, start + math.copysign(_TORQUE_SWEEP, axis[2]))
                yield (path, len(path) // 2), 0.6 * rank, [path]
            continue
        along = unit(axis[:2])
        # The near side of the arc bulges, so that its sense can be read even from the side.
        depth = math.copysign(max(abs(axis[2]), 0.4), axis[2] or 1.0)
        for shift in _TORQUE_SHIFTS:
            astray = min(float(gaps((point + shift * along)[None], strokes)[0]), _FARTHEST)
            path = sweep(
                point + shift * along,
                radius * left_of(along),
                -radius * depth * along,
                -0.1 * math.tau,
                0.62 * math.tau,
            )
            yield (path, -1), 0.6 * rank + 0.1 * abs(shift) + _ASTRAY_COST * astray, [path]


def _draw_end_on(scene: Scene, point: Array, towards_reader: bool) -> None:
    scene.circle(point, _END_ON_RADIUS, _COLOUR, MEDIUM, WHITE, z=_ON_TOP)
    if towards_reader:
        scene.dot(point, _COLOUR)
        return
    for diagonal in ((1, 1), (1, -1)):
        scene.line(
            point + np.outer((-1, 1), _END_ON_RADIUS * unit(array(diagonal))), _COLOUR, MEDIUM, z=_ON_TOP
        )


def _draw_arrow(sketch: Sketch, arrow: Arrow) -> None:
    point, scene = sketch.pose.points[arrow.point][:2], sketch.scene
    name = f"${latex(arrow.label, sketch.notation)}$"
    direction = None if arrow.direction is None else _on_paper(sketch, arrow)
    if direction is None or (not arrow.turns and length(direction[:2]) < _END_ON):
        if direction is not None:
            _draw_end_on(scene, point, direction[2] > 0)
        scene.label(name, point, _COLOUR, size=SMALL_SIZE)
        return
    paths = _force_paths(point, direction)
    if arrow.turns:
        paths = _torque_paths(point, direction, _strokes_of(sketch, arrow.solid))
    path, named_at = sketch.best(list(paths))[0]
    scene.arrow(path, _COLOUR, THICK, z=_ON_TOP)
    anchor = path[named_at]
    scene.label(
        name, [anchor, path[len(path) // 2], path.mean(axis=0)], _COLOUR, anchor - point, size=SMALL_SIZE
    )


def _with_arrows(sketch: Sketch, arrows: Sequence[Arrow]) -> Scene:
    for arrow in sorted(arrows, key=lambda each: each.turns):
        if arrow.point in sketch.pose.points:
            _draw_arrow(sketch, arrow)
    return sketch.scene.finish()


def draw_loaded(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    sketch = general_sketch(cases[0].exercise.problem, notation, bool(options.get("bare")))
    return [_with_arrows(sketch, options["arrows"])] * len(cases)


def draw_isolation(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    sketch = isolated_sketch(cases[0].exercise.problem, notation, options["solids"])
    return [_with_arrows(sketch, options["arrows"])] * len(cases)
