"""The primitives of a scene, in millimetres of paper, y up. A greater `z` is painted later."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import Box, arc, bounds, sampled
from exgen.figures.canvas.text import Setting, typeset

SPACING = 0.5
RING_RADIUS = 2.1


@dataclass(frozen=True, eq=False)
class Stroke:
    """A polyline or a polygon. Labels may lie on a `faint` one, such as a grid line."""

    points: Array
    colour: str | None
    width: float
    fill: str | None = None
    closed: bool = False
    dash: tuple[float, ...] = ()
    z: float = 0.0
    faint: bool = False

    @cached_property
    def outline(self) -> Array:
        return np.concatenate([self.points, self.points[:1]]) if self.closed else self.points

    @cached_property
    def cloud(self) -> Array:
        return sampled(self.outline, SPACING)

    @cached_property
    def box(self) -> Box:
        return bounds(self.points)


@dataclass(frozen=True, eq=False)
class Circle:
    centre: Array
    radius: float
    colour: str | None
    width: float
    fill: str | None = None
    dash: tuple[float, ...] = ()
    z: float = 0.0
    faint: bool = False

    @cached_property
    def outline(self) -> Array:
        return arc(self.centre, self.radius)

    @cached_property
    def cloud(self) -> Array:
        return sampled(self.outline, SPACING)

    @property
    def box(self) -> Box:
        x, y = self.centre
        return x - self.radius, y - self.radius, x + self.radius, y + self.radius


@dataclass(frozen=True, eq=False)
class Text:
    """`origin` is where its setting starts. A `ring` is drawn round it."""

    text: str
    origin: Array
    colour: str
    size: float
    justify: float = 0.5
    ring: bool = False
    z: float = 1e6

    @property
    def setting(self) -> Setting:
        return typeset(self.text, self.size, self.justify)

    @cached_property
    def centre(self) -> Array:
        return np.asarray(self.origin + np.reshape(self.setting.ink, (2, 2)).mean(axis=0))

    @cached_property
    def box(self) -> Box:
        x, y = self.centre
        dx, dy = (RING_RADIUS,) * 2 if self.ring else (self.setting.width / 2, self.setting.height / 2)
        return x - dx, y - dy, x + dx, y + dy


Mark = Stroke | Circle | Text
