"""Plots: round ticks, lines, a marked point, shaded stretches."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import array, at_distances, distances_along
from exgen.figures.canvas.scene import Axes, Scene
from exgen.figures.canvas.style import BLACK, DASHED, GREY, PALE, SMALL_SIZE, SOLID_COLOURS, THICK, THIN, tint
from exgen.figures.canvas.text import typeset

Range = tuple[float, float]
USUAL_SIZE = (90.0, 50.0)
_TICK = 0.9
_OVERSHOOT = 4.0


def round_step(span: float, most: int, steps: Sequence[float] = (1, 2, 5, 10)) -> float:
    """Gives the least round step that cuts `span` into at most `most` parts.

    >>> round_step(73, 5)
    20.0
    """
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(step * power for step in steps if span / (step * power) <= most * (1 + 1e-9))


def degree_step(span: float) -> float:
    return next((step for step in (15, 30, 45, 90) if 4 < span / step <= 8.01), round_step(span, 7))


def tick_text(value: float, step: float, language: str) -> str:
    decimals = next((n for n in range(12) if abs(step * 10**n - round(step * 10**n)) < 1e-6 * step), 12)
    text = f"{abs(value):,.{decimals}f}" if abs(value) > step / 1e6 else "0"
    text = text.replace(",", "\u202f" if language == "fr" else ",")
    return ("−" if value < -step / 1e6 else "") + (text.replace(".", ",") if language == "fr" else text)


def _opened(low: float, high: float) -> Range:
    """Widens a range that is flat."""
    if high - low > 1e-9 * max(abs(low), abs(high), 1e-3):
        return low, high
    return (-1.0, 1.0) if abs(low) < 1e-12 else (min(0.0, 1.5 * low), max(0.0, 1.5 * low))


def _ticks(limits: Range, step: float, language: str) -> list[tuple[float, str]]:
    counts = range(math.ceil(limits[0] / step - 1e-6), math.floor(limits[1] / step + 1e-6) + 1)
    return [(count * step, tick_text(count * step, step, language)) for count in counts]


class Plot:
    """The y range is widened to round ticks, then downwards by the share `footroom`.

    `size` is about that of the whole figure.
    """

    def __init__(
        self,
        x_range: Range,
        y_range: Range,
        x_label: str,
        y_label: str,
        language: str = "fr",
        size: tuple[float, float] = USUAL_SIZE,
        x_step: float | None = None,
        y_step: float | None = None,
        footroom: float = 0.0,
    ) -> None:
        x_range, (low, high) = _opened(*x_range), _opened(*y_range)
        y_step = y_step or round_step(high - low, max(3, int(size[1] / 9)))
        y_range = math.floor(low / y_step + 1e-6) * y_step, math.ceil(high / y_step - 1e-6) * y_step
        y_range = y_range[0] - footroom * (y_range[1] - y_range[0]), y_range[1]
        x_step = x_step or round_step(x_range[1] - x_range[0], max(3, int(size[0] / 13)))
        self.scene = Scene()
        self.lines: list[Array] = []
        self.axes = Axes(x_range, y_range, (0, 0, size[0] - 14, size[1] - 16))
        self._x_axis(_ticks(x_range, x_step, language), x_label)
        self._y_axis(_ticks(y_range, y_step, language), y_label)

    def _x_axis(self, ticks: Sequence[tuple[float, str]], label: str) -> None:
        _, _, width, height = self.axes.frame
        self.scene.arrow([(0, 0), (width + _OVERSHOOT, 0)], z=2)
        written = -math.inf
        for value, text in ticks:
            x = float(self.axes.to_paper(value, 0)[0])
            self.scene.line([(x, 0), (x, height)], PALE, z=-2, faint=True)
            self.scene.line([(x, 0), (x, -_TICK)])
            half = typeset(text, SMALL_SIZE).width / 2
            if x - half > written + 0.6:
                self.scene.text(text, (x, -4.1), align=(0.5, None), size=SMALL_SIZE)
                written = x + half
        self.scene.text(label, (width + _OVERSHOOT, -5.4), align=(1, 1))

    def _y_axis(self, ticks: Sequence[tuple[float, str]], label: str) -> None:
        _, _, width, height = self.axes.frame
        self.scene.arrow([(0, 0), (0, height + _OVERSHOOT)], z=2)
        for value, text in ticks:
            y = float(self.axes.to_paper(0, value)[1])
            self.scene.line([(0, y), (width, y)], GREY if text == "0" else PALE, z=-1, faint=True)
            self.scene.line([(0, y), (-_TICK, y)])
            self.scene.text(text, (-1.7, y - 1), align=(1, None), size=SMALL_SIZE)
        self.scene.text(label, (1.8, height + 1.8), align=(0, 0))

    def line(
        self, xs: Any, ys: Any, colour: str = SOLID_COLOURS[0], dash: tuple[float, ...] = (), label: str = ""
    ) -> None:
        """A NaN breaks the line."""
        pieces = unbroken(self.axes.to_paper(xs, ys))
        self.lines += pieces
        for piece in pieces:
            self.scene.line(piece, colour, THICK, dash=dash, z=3)
        if label and pieces:
            longest = max(pieces, key=len)
            shares = array((0.8, 0.65, 0.9, 0.5, 0.35, 0.2))
            anchors = at_distances(longest, distances_along(longest)[-1] * shares)
            self.scene.label(label, anchors, colour, towards=(0, 1), size=SMALL_SIZE)

    def mark(self, x: float, y: float, colour: str = SOLID_COLOURS[1]) -> None:
        """Marks a point, with dashes to both axes."""
        point = self.axes.to_paper(x, y)
        self.scene.line([(point[0], 0), point, (0, point[1])], colour, THIN, dash=DASHED, z=2)
        self.scene.dot(point, colour, 0.8)

    def divide(self, x: float) -> None:
        """Draws a dashed vertical line, where one phase gives way to the next."""
        left = float(self.axes.to_paper(x, 0)[0])
        self.scene.line([(left, 0), (left, self.axes.frame[3])], GREY, THIN, dash=DASHED, z=2)

    def band(self, start: float, end: float, label: str = "") -> None:
        """Shades a stretch of the x axis."""
        (left, _), (right, _) = self.axes.to_paper((start, end), (0, 0))
        top = self.axes.frame[3]
        corners = [(left, 0), (right, 0), (right, top), (left, top)]
        self.scene.polygon(corners, None, 0, tint(BLACK, 0.06), z=-3, faint=True)
        if label and typeset(label, SMALL_SIZE).width < right - left:
            anchors = [((left + right) / 2, top * share) for share in (0.45, 0.25, 0.65)]
            self.scene.label(label, anchors, GREY, towards=(0, 1), size=SMALL_SIZE)

    def finish(self) -> Scene:
        scene = self.scene.finish()
        (left, low), (_, _, width, height) = scene.box[:2], self.axes.frame
        lines = tuple(line - (left, low) for line in self.lines)
        scene.axes = replace(self.axes, frame=(-left, -low, width - left, height - low), lines=lines)
        return scene


def unbroken(points: Array) -> list[Array]:
    """Lists the runs of at least two points that hold no NaN."""
    finite = np.isfinite(points).all(axis=1)
    runs = np.split(points, np.flatnonzero(np.diff(finite)) + 1)
    return [run for run in runs if len(run) > 1 and np.isfinite(run[0]).all()]
