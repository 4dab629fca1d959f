"""Where a solid's strokes leave a symbol, and how they get round it."""

from dataclasses import dataclass

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import across, left_of, length, unit

STUB = 2.6
_BRACKET = 6.5
SIDES = {"down": (0, -1, 0), "up": (0, 1, 0), "left": (-1, 0, 0), "right": (1, 0, 0)}


@dataclass(eq=False)
class Port:
    """A point of a solid, left at `radius` from its centre when a circle is drawn there."""

    centre: Array
    radius: float = 0.0
    name: str = ""
    precedence = 0

    def aim(self, source: Array) -> Array:
        """Gives the place that a stroke from `source` heads for."""
        return self.centre

    def leave(self, target: Array, side: Array) -> list[Array]:
        """Gives the way out, to a point from which `target` is reached in a straight line.

        `side` is where to go round when the symbol itself is in the way.
        """
        way = target - self.centre
        seen = length(way[:2])
        return [self.centre + way * self.radius / seen if seen > self.radius else self.centre]


@dataclass(eq=False, kw_only=True)
class Tip(Port):
    """A contact point, with its ball drawn beside it. A stroke that would graze the ball bends to it."""

    ball: Array

    def is_level_with(self, other: "Tip") -> bool:
        """Whether two tips stand on one floor."""
        alike = unit(self.ball - self.centre) @ unit(other.ball - other.centre) > 0.99
        return bool(alike) and self.is_on_its_floor(other.centre)

    def is_on_its_floor(self, point: Array) -> bool:
        up = unit(self.ball - self.centre)
        return bool(up.any() and abs((point - self.centre) @ up) < 0.3)

    def leave(self, target: Array, side: Array) -> list[Array]:
        way, rise = unit(target - self.centre), self.ball - self.centre
        if not rise.any() or way @ unit(rise) > 0.75:
            return super().leave(target, side)
        return [self.ball, self.centre + way * min(6.0, length(target - self.centre))]


@dataclass(eq=False, kw_only=True)
class Shaft(Port):
    """A shaft runs from `low` to `high` along `axis`, from its housing's centre. A pivot's is `stopped`."""

    axis: Array
    low: float
    high: float
    stopped: bool = False
    precedence = 1

    def aim(self, source: Array) -> Array:
        return self.centre + self.axis * float(
            np.clip((source - self.centre) @ self.axis, self.low, self.high)
        )

    def leave(self, target: Array, side: Array) -> list[Array]:
        way = target - self.centre
        along, out = way @ self.axis, across(way, self.axis)
        if length(out) < 0.5:
            return [self.aim(target)]
        if abs(along) < 0.5:
            along = 1e-3 if self.axis @ side >= 0 else -1e-3
        end = self.centre + self.axis * (self.high if along > 0 else self.low)
        if not self.low <= along <= self.high:
            return [end, self.centre + along * self.axis]
        clear = out if length(out) < 8 else unit(out) * 4.8
        return [end, end + clear, self.centre + along * self.axis + clear]


@dataclass(eq=False, kw_only=True)
class Housing(Port):
    """A sleeve, left by its side. Its shaft overhangs by `clearance` from the centre."""

    axis: Array
    clearance: float
    precedence = 3

    def leave(self, target: Array, side: Array) -> list[Array]:
        way = target - self.centre
        along, out = way @ self.axis, across(way, self.axis)
        if length(out) > self.radius + 1:
            wall = self.centre + unit(out) * self.radius
            return [wall, self.centre + out] if abs(along) > 0.5 else [wall]
        side = unit(across(side, self.axis))
        past = self.axis * np.sign(along) * min(abs(along), self.clearance + 2.1)
        if abs(along) - length(past) < 3.5:
            past = self.axis * along
        top = self.centre + side * (self.radius + STUB)
        path = [self.centre + side * self.radius, top, top + past]
        return path if abs(along) <= length(past) + 1e-6 else [*path, self.centre + past + out]


@dataclass(eq=False, kw_only=True)
class FaceBack(Port):
    """The back of a face or of a slot, which reaches `half` each way and looks towards `front`."""

    front: Array
    half: float
    precedence = 2

    def aim(self, source: Array) -> Array:
        out = across(source - self.centre, self.front)
        return self.centre + unit(out) * min(length(out), self.half)

    def leave(self, target: Array, side: Array) -> list[Array]:
        way = target - self.centre
        ahead, out = way @ self.front, across(way, self.front)
        sideways = unit(out) if length(out) > 0.5 else unit(left_of(self.front))
        if ahead < -0.5:
            return [self.aim(target) - self.front * self.radius]
        return [self.aim(target) if ahead < 0.5 else self.centre + sideways * self.half]


def _bracket(first: Housing, second: Port, side: Array) -> Array | None:
    """Two bearings of one shaft are joined by a U that keeps clear of it."""
    way = second.centre - first.centre
    offset = across(way, first.axis)
    if isinstance(second, FaceBack) and not second.half and length(offset) < _BRACKET:
        out, last = -second.front, second.centre
    elif isinstance(second, Housing) and length(offset) + length(across(second.axis, first.axis)) < 0.3:
        out = unit(across(side, first.axis))
        last = second.centre + second.radius * out
    else:
        return None
    top = first.centre + _BRACKET * out
    return np.array([first.centre + first.radius * out, top, top + way - offset, last])


def route(first: Port, second: Port, side: Array) -> Array:
    """Gives the stroke from one port to another. The port that is harder to leave goes first."""
    if isinstance(first, Housing) and (bracket := _bracket(first, second, side)) is not None:
        return bracket
    if first.precedence < second.precedence:
        return route(second, first, side)[::-1]
    outward = first.leave(second.aim(first.centre), side)
    inward = second.leave(outward[-1], side)
    if first.precedence == 0 or (len(outward) == 1 and len(inward) > 1):
        outward = first.leave(inward[-1], side)
    return np.array(outward + inward[::-1])
