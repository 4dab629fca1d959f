"""A solid that is made of several shapes is drawn in two views, in its own basis and in proportion."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import arc, array
from exgen.figures.canvas.palette import solid_colours
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import BLACK, DASHED, MEDIUM, SMALL_SIZE, THICK, WHITE, tint
from exgen.figures.names import maths, point_name
from exgen.model.exercise import Case
from exgen.model.expr import Axis, Span
from exgen.model.masses import Mass
from exgen.model.mechanism import LETTERS
from exgen.model.sheet import Notation
from exgen.notation.names import part_name
from exgen.numeric import States, solver_for

# These are in millimetres of paper.
_HEIGHT, _WIDTH_OF_BOTH, _BETWEEN_VIEWS, _ARROW_BEYOND, _POINT_MASS = 34.0, 95.0, 24.0, 5.0, 1.1
_ROUND = ("disc", "ring", "cylinder", "tube")


@dataclass(frozen=True)
class _Piece:
    """A part lies within `half` of its `centre`, along each axis. `bore` is the radius left empty in it."""

    mass: Mass
    label: str
    centre: Array
    half: Array
    bore: float

    def looks_round(self, along: int) -> bool:
        shape = self.mass.shape
        return shape is not None and (
            shape.kind == "sphere" or (shape.kind in _ROUND and shape.axis == LETTERS[along])
        )


def _piece(mass: Mass, label: str, origin: str, basis: str, states: States) -> _Piece:
    centre = states.evaluate(Span(origin, mass.at))[0] @ states.rotation(basis)[0]
    shape = mass.shape
    if shape is None:
        return _Piece(mass, label, centre, np.zeros(3), 0.0)
    radius, inner, length = (
        states.evaluate(each)[0] for each in (shape.radius, shape.inner_radius, shape.length)
    )
    half = array(
        [length / 2 if letter == shape.axis and shape.kind != "sphere" else radius for letter in LETTERS]
    )
    if shape.sides:
        half = array([states.evaluate(side)[0] / 2 for side in shape.sides])
    return _Piece(mass, label, centre, half, radius if shape.kind == "ring" else inner)


def _views(pieces: Sequence[_Piece], extent: Array) -> list[tuple[int, int]]:
    """Choose the axes, across and up, of a view along the main axis and of one from the side.

    A flat solid needs the first alone.
    """
    round_ones = [
        each.mass.shape.axis for each in pieces if each.mass.shape and each.mass.shape.kind in _ROUND
    ]
    along = LETTERS.index(round_ones[0]) if round_ones else 2 - int(np.argmin(extent[::-1]))
    first, second = (along + 1) % 3, (along + 2) % 3
    offsets = np.ptp([each.centre for each in pieces], axis=0)
    is_flat = extent[along] == 0 or (not round_ones and offsets[along] == 0)
    side = (along, first) if offsets[first] > offsets[second] else (along, second)
    return [(first, second)] if is_flat else [(first, second), side]


def _outline(
    scene: Scene, piece: _Piece, view: tuple[int, int], centre: Array, scale: float, colour: str
) -> Array:
    """Draw one part, and return points of its outline, beside which its name may stand."""
    shape, half = piece.mass.shape, piece.half[list(view)] * scale
    if shape is None or not half.any():
        scene.dot(centre, colour, _POINT_MASS)
        return array([centre])
    fill, depth = (
        WHITE if shape.hole else tint(colour, 0.12),
        1 if shape.hole else -float(np.prod(half)) / 1e4,
    )
    if piece.looks_round(3 - sum(view)):
        scene.circle(centre, half[0], colour, MEDIUM, fill, z=depth)
        if piece.bore:
            scene.circle(centre, piece.bore * scale, colour, MEDIUM, WHITE, z=depth / 2)
        return arc(centre, half[0])
    corners = centre + half * array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    scene.polygon(
        corners, colour, MEDIUM if half.all() else THICK, fill, z=depth, dash=DASHED if shape.hole else ()
    )
    if piece.bore and shape.kind == "tube":
        bored = np.where([LETTERS[axis] == shape.axis for axis in view], half, piece.bore * scale)
        scene.polygon(centre + bored * np.sign(corners - centre), colour, dash=DASHED, z=depth / 2)
    return (corners + np.roll(corners, 1, axis=0)) / 2


def _composite(options: Mapping[str, Any], case: Case, notation: Notation) -> Scene:
    problem, solid, origin, basis = (
        case.exercise.problem,
        options["solid"],
        options["origin"],
        options["basis"],
    )
    states, colour, scene = solver_for(problem).usual, solid_colours(problem.mechanism)[solid], Scene()
    masses = [mass for mass in problem.mechanism.masses if mass.solid == solid]
    pieces = [
        _piece(mass, part_name(solid, k), origin, basis, states)
        for k, mass in enumerate(masses)
        if mass.place
    ]
    low = np.min([np.zeros(3), *(each.centre - each.half for each in pieces)], axis=0)
    high = np.max([np.zeros(3), *(each.centre + each.half for each in pieces)], axis=0)
    extent, left = high - low, 0.0
    views = _views(pieces, extent)
    height, width = max(extent[up] for _, up in views), sum(extent[across] for across, _ in views)
    scale = 1 / max(height / _HEIGHT, width / _WIDTH_OF_BOTH)
    for view in views:
        axes = list(view)
        zero = array((left, 0)) - array((low[view[0]], 0)) * scale
        points = {origin: zero}
        for piece in pieces:
            points[piece.mass.at] = zero + piece.centre[axes] * scale
            outline = _outline(scene, piece, view, points[piece.mass.at], scale, colour)
            scene.label(piece.label, outline, colour, size=SMALL_SIZE)
        for name, place in points.items():
            scene.dot(place, BLACK, 0.4)
            scene.label(point_name(name), place)
        for axis, direction in zip(view, np.eye(2), strict=True):
            tip = zero + direction * (high[axis] * scale + _ARROW_BEYOND)
            scene.arrow([zero, tip], z=2)
            scene.label(maths(Axis(LETTERS[axis], basis), notation), tip, towards=direction)
        left += extent[view[0]] * scale + _BETWEEN_VIEWS
    return scene.finish()


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    return [_composite(options, case, notation) for case in cases]
