"""A copy's mechanism, true to scale in a frame, with the strokes of a graphical construction."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, singledispatchmethod
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.graphical import model as g
from exgen.figures.canvas.geometry import arc, array, bounds, left_of, length, unit, wrapped
from exgen.figures.canvas.palette import solid_colours
from exgen.figures.canvas.scene import Scene, enclosing
from exgen.figures.canvas.style import (
    BLACK,
    DASHED,
    GREY,
    MEDIUM,
    SMALL_SIZE,
    THICK,
    THIN,
    tint,
)
from exgen.figures.canvas.view import View
from exgen.figures.diagram.compose import ViewedPose
from exgen.figures.diagram.sketch import BACKGROUND
from exgen.figures.diagram.to_scale import ScaleDiagrams
from exgen.figures.names import maths
from exgen.model.exercise import Case
from exgen.model.expr import Axis, Expr, ZeroVector
from exgen.model.mechanism import GROUND_BASIS, LETTERS
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.model.units import Unit
from exgen.notation import latex, quantity_latex
from exgen.numeric import States, solver_for

# In millimetres of paper.
_OVERSHOOT, _SUPPORT_OVERSHOOT, _SQUARE = 2.5, 7.0, 2.2
_LOWEST_FRAME, _LEGEND, _BAR = 90.0, 11.0, 20.0
_CONSTRUCTION = "#444444"
_UNDER_BARS, _ABOVE_JOINTS = BACKGROUND + 2, 1e4


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    problem, extent = cases[0].exercise.problem, options["extent"]
    states = solver_for(problem).restore([case.state for case in cases])
    poses, scenes = _poses(problem, notation), []
    # Whatever view the statement's diagram takes, only this one is true to scale.
    view = View.along(extent.plane.normal, extent.plane.up)
    scales = 1000 / states.evaluate(g.Scale("length", extent))
    for seen, cams, scale in zip(poses.viewed_poses(states), poses.cams(states), scales, strict=True):
        viewed = replace(seen, view=view, scale=float(scale))
        drawing = Drawing(
            poses.composer.sketch(viewed, cams, axes=False).scene, viewed, states, extent, notation
        )
        for stroke in options["strokes"]:
            drawing.add(stroke)
        scenes.append(drawing.finish(*options["units"]))
    return scenes


@lru_cache(maxsize=8)
def _poses(problem: Problem, notation: Notation) -> ScaleDiagrams:
    return ScaleDiagrams(problem, notation, bare=True)


class Drawing:
    """Adds to the diagram of one of some states."""

    def __init__(
        self, scene: Scene, viewed: ViewedPose, states: States, extent: g.Extent, notation: Notation
    ) -> None:
        self.scene, self.viewed, self.states, self.extent, self.notation = (
            scene,
            viewed,
            states,
            extent,
            notation,
        )
        self.lengths = 1000 / viewed.scale
        self.velocities = float(states.evaluate(g.Scale("velocity", extent))[viewed.row])
        self.colours = solid_colours(states.problem.mechanism)
        self.frame = self._frame()
        self.projections: list[float] = []
        self.arrows: list[tuple[Array, str, list[Expr]]] = []

    def _flat(self, vector: Expr) -> Array:
        return self.viewed.on_paper(self.states.evaluate(vector)[self.viewed.row])

    def on_paper(self, *spots: g.PaperPoint) -> Array:
        ratio = self.lengths / self.velocities
        return array([self._flat(spot.place) + ratio * self._flat(spot.shift) for spot in spots])

    @singledispatchmethod
    def add(self, stroke: g.Element) -> None:
        raise TypeError(f"no way to draw a {type(stroke).__name__}")

    @add.register
    def _arrow(self, stroke: g.Arrow) -> None:
        ends, colour = self.on_paper(*stroke.spots), self.colours[stroke.solid]
        if stroke.name is None:
            self.scene.arrow(ends, colour, MEDIUM, z=_ABOVE_JOINTS)
            return
        for other, _, names in self.arrows:
            if np.allclose(other, ends, atol=1e-3):
                names += [stroke.name] * (stroke.name not in names)
                return
        self.arrows.append((ends, colour, [stroke.name]))

    @add.register
    def _line(self, stroke: g.Line) -> None:
        points = self.on_paper(*stroke.spots)
        offsets = points - points[0]
        way = unit(max(offsets, key=length) if stroke.support is None else self._flat(stroke.support))
        beyond = _OVERSHOOT if stroke.support is None else _SUPPORT_OVERSHOOT
        reach = array([(offsets @ way).min() - beyond, (offsets @ way).max() + beyond])
        dash = () if stroke.support is None else DASHED
        self.scene.line(points[0] + reach[:, None] * way, _CONSTRUCTION, THIN, dash=dash, z=_UNDER_BARS)

    @add.register
    def _projection(self, stroke: g.Projection) -> None:
        start, end = self.on_paper(*stroke.spots)
        way, middle, size = unit(end - start), (start + end) / 2, round(length(end - start), 4)
        edge = 0.65 * left_of(way)
        band = [start - edge, end - edge, end + edge, start + edge]
        self.scene.polygon(band, None, 0, tint(BLACK, 0.25), z=_UNDER_BARS - 0.5)
        # Equal segments bear the same count of ticks.
        self.projections += [size] * (size not in self.projections)
        ticks = 1 + self.projections.index(size) % 4
        for shift in 0.7 * (np.arange(ticks) - (ticks - 1) / 2):
            tick = 1.2 * left_of(way) + 0.4 * way
            self.scene.line([middle + shift * way - tick, middle + shift * way + tick], z=_ABOVE_JOINTS)

    @add.register
    def _right_angle(self, stroke: g.RightAngle) -> None:
        (corner,) = self.on_paper(*stroke.spots)
        first, second = (unit(self._flat(side)) for side in (stroke.first, stroke.second))
        # At a joint, the mark must show beyond its symbol.
        side = _SQUARE * (1.5 if stroke.spots[0].shift == ZeroVector() else 1)
        self.scene.line(
            corner + side * array([first, first + second, second]), _CONSTRUCTION, THIN, z=_ABOVE_JOINTS
        )

    @add.register
    def _arc(self, stroke: g.Arc) -> None:
        centre, *rim = self.on_paper(*stroke.spots)
        start, middle, _ = (math.atan2(*(point - centre)[::-1]) for point in rim)
        points = arc(centre, length(rim[0] - centre), start, start + 2 * wrapped(middle - start))
        self.scene.line(points, _CONSTRUCTION, THIN, z=_UNDER_BARS)

    @add.register
    def _dot(self, stroke: g.Dot) -> None:
        (place,) = self.on_paper(*stroke.spots)
        self.scene.dot(place, radius=0.6)
        self.scene.label(maths(stroke.name, self.notation), place)

    def _velocities(self) -> None:
        for (foot, tip), colour, names in self.arrows:
            self.scene.arrow([foot, tip], colour, 1.3 * THICK, z=_ABOVE_JOINTS)
            text = "$\n$= ".join(latex(name, self.notation) for name in names)
            anchors = [foot + share * (tip - foot) for share in (1, 0.85, 0.7, 0.55, 0.4, 0.25)]
            self.scene.label(f"${text}$", anchors, colour)

    def _frame(self) -> tuple[float, float, float, float]:
        """The frame is the same on the sheet and in the correction, and as wide as the page allows."""
        built = enclosing([bounds(self.on_paper(*self.extent.spots))], _SUPPORT_OVERSHOOT + 2)
        left, low, right, high = enclosing([built, *(mark.box for mark in self.scene.marks)])
        height = min(g.FRAME_HEIGHT, max(_LOWEST_FRAME, 10 * math.ceil((high - low + 2 * g.BORDER) / 10)))
        width, height = max(g.FRAME_WIDTH, right - left + 2), max(height, high - low + 2)
        x, y = (left + right) / 2, (low + high) / 2
        return x - width / 2, y - height / 2, x + width / 2, y + height / 2

    def _legend(self, corner: Array, length_unit: Unit, speed_unit: Unit) -> None:
        """Draws the axes and the two scales, whose bars tell whether the page was printed at its size."""
        scene, plane = self.scene, self.extent.plane
        for letter in (each for each in LETTERS if each != plane.normal):
            axis = Axis(letter, GROUND_BASIS)
            way = unit(self._flat(axis))
            scene.arrow([corner, corner + 8 * way])
            scene.text(
                maths(axis, self.notation), corner + 7 * way + (1.6, 0), align=(0, 0.5), size=SMALL_SIZE
            )
        for start, scale, shown_in in ((48, self.lengths, length_unit), (100, self.velocities, speed_unit)):
            ends = corner + array([(start, 1.5), (start + _BAR, 1.5)])
            value = quantity_latex(
                scale * _BAR / 1000 / shown_in.factor, None, shown_in.text, self.notation.language
            )
            scene.text(f"${value}$", ends[1] + (2, 0), align=(0, 0.5), size=SMALL_SIZE)
            if shown_in is speed_unit:
                scene.arrow(ends, BLACK, THICK)
                continue
            scene.line(ends, BLACK, MEDIUM)
            for tick in (*ends, ends.mean(axis=0)):
                scene.line([tick - (0, 1), tick + (0, 1)], BLACK, MEDIUM)

    def finish(self, length_unit: Unit, speed_unit: Unit) -> Scene:
        self._velocities()
        left, low, right, high = self.frame
        self.scene.polygon([(left, low), (right, low), (right, high), (left, high)], GREY)
        self._legend(array((left + 3, low - _LEGEND + 1.5)), length_unit, speed_unit)
        return self.scene.finish()
