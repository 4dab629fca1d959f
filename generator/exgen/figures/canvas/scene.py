"""A drawing being made: strokes, then labels, then the box that holds them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from exgen.figures.canvas.geometry import (
    Array,
    Box,
    array,
    at_distances,
    distances_along,
    left_of,
    length,
    unit,
)
from exgen.figures.canvas.labels import Label, LabelPlace, place_labels
from exgen.figures.canvas.marks import Circle, Mark, Stroke, Text
from exgen.figures.canvas.style import BLACK, MEDIUM, TEXT_SIZE, THIN
from exgen.figures.canvas.text import typeset

MARGIN = 0.7
HATCH = 1.5


@dataclass(frozen=True)
class Axes:
    """Where a plot's data lies: `frame` and `lines` are measured from the scene's bottom-left corner."""

    x_range: tuple[float, float]
    y_range: tuple[float, float]
    frame: Box
    lines: tuple[Array, ...] = ()

    def to_paper(self, x: Any, y: Any) -> Array:
        (x0, x1), (y0, y1), (left, low, right, high) = self.x_range, self.y_range, self.frame
        across = left + (array(x) - x0) / (x1 - x0) * (right - left)
        return np.stack([across, low + (array(y) - y0) / (y1 - y0) * (high - low)], axis=-1)


@dataclass(eq=False)
class Scene:
    """Points are (x, y) in millimetres, y up; a third coordinate is ignored."""

    marks: list[Mark] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    box: Box = (0.0, 0.0, 1.0, 1.0)
    axes: Axes | None = None

    @property
    def width_mm(self) -> float:
        return self.box[2] - self.box[0]

    @property
    def height_mm(self) -> float:
        return self.box[3] - self.box[1]

    def line(self, points: Any, colour: str = BLACK, width: float = THIN, **more: Any) -> None:
        """`more` is `dash`, `z` or `faint`, here and below."""
        self.marks.append(Stroke(array(points)[:, :2], colour, width, **more))

    def polygon(
        self,
        points: Any,
        colour: str | None = BLACK,
        width: float = THIN,
        fill: str | None = None,
        **more: Any,
    ) -> None:
        self.marks.append(Stroke(array(points)[:, :2], colour, width, fill, closed=True, **more))

    def circle(
        self,
        centre: Any,
        radius: float,
        colour: str | None = BLACK,
        width: float = THIN,
        fill: str | None = None,
        **more: Any,
    ) -> None:
        self.marks.append(Circle(array(centre)[:2], radius, colour, width, fill, **more))

    def dot(self, centre: Any, colour: str = BLACK, radius: float = 0.5, z: float = 1e5) -> None:
        self.circle(centre, radius, None, 0, colour, z=z)

    def arrow(self, points: Any, colour: str = BLACK, width: float = THIN, **more: Any) -> None:
        """Draws a polyline with a head whose tip is its last point."""
        path = array(points)[:, :2]
        travelled = distances_along(path)
        head = min(1.3 + 2.4 * width, 0.7 * travelled[-1])
        back, notch = at_distances(path, travelled[-1] - head * array((1, 0.7)))
        wing = 0.36 * left_of(path[-1] - back)
        self.line([*path[travelled < travelled[-1] - 0.7 * head], notch], colour, width, **more)
        self.polygon([path[-1], back + wing, notch, back - wing], None, 0, colour, z=more.get("z", 0))

    def hatch(self, start: Any, end: Any, towards: Any, z: float = 0.0) -> None:
        """Draws the ground: a stroke, hatched on the side `towards`."""
        start, end = array(start)[:2], array(end)[:2]
        normal = left_of(unit(end - start))
        normal *= 1 if normal @ array(towards)[:2] >= 0 else -1
        self.line([start, end], BLACK, MEDIUM, z=z)
        for foot in np.linspace(start, end, max(3, round(length(end - start) / 1.15) + 1)):
            self.line([foot, foot + HATCH * (normal - 0.7 * left_of(normal))], z=z)

    def text(
        self,
        text: str,
        at: Any,
        colour: str = BLACK,
        align: tuple[float, float | None] = (0.5, 0.5),
        size: float = TEXT_SIZE,
    ) -> None:
        """`align` is the point of the text's box that lies `at`; None in it means the baseline."""
        setting = typeset(text, size, align[0])
        rise = 0.0 if align[1] is None else setting.ink[1] + align[1] * setting.height
        origin = array(at)[:2] - (setting.ink[0] + align[0] * setting.width, rise)
        self.marks.append(Text(text, origin, colour, size, align[0]))

    def label(
        self,
        text: str,
        anchors: Any,
        colour: str = BLACK,
        towards: Any = None,
        ring: bool = False,
        size: float = TEXT_SIZE,
        key: str = "",
    ) -> None:
        """Asks for a text that `finish` puts near a point, or near any of several."""
        side = None if towards is None else array(towards)[:2]
        self.labels.append(Label(text, np.atleast_2d(array(anchors))[:, :2], colour, size, side, ring, key))

    def finish(self, spots: Sequence[LabelPlace] | None = None) -> "Scene":
        """Sets the labels, at `spots` if they are known, and fits the box."""
        spots = place_labels(self.labels, self.marks) if spots is None else spots
        for label, spot in zip(self.labels, spots, strict=True):
            self.marks.append(label.centred(label.anchors[spot.anchor] + spot.offset))
        self.labels = []
        self.box = enclosing([mark.box for mark in self.marks], MARGIN)
        return self


def enclosing(boxes: Sequence[Box], margin: float = 0.0) -> Box:
    lefts, lows, rights, highs = zip(*boxes or [(0, 0, 0, 0)], strict=True)
    left, low, right, high = map(float, (min(lefts), min(lows), max(rights), max(highs)))
    return left - margin, low - margin, right + margin, high + margin
