"""Small vector helpers, for the plane and for space alike."""

import math
from typing import Any

import numpy as np

from exgen.common.arrays import Array as Array

Box = tuple[float, float, float, float]
_INVISIBLE = 0.3  # mm


def array(values: Any) -> Array:
    return np.asarray(values, dtype=float)


def length(vector: Array) -> float:
    return math.sqrt(vector @ vector)


def unit(vector: Array) -> Array:
    """Gives the direction of a vector; the null vector stays null."""
    size = length(vector)
    return vector / size if size > 1e-12 else vector * 0.0


def cross(a: Array, b: Array) -> Array:
    # np.cross costs ten times more on single vectors.
    return np.array([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])


def across(vector: Array, axis: Array) -> Array:
    """Gives the part of `vector` that is perpendicular to the unit vector `axis`: v - (v·u) u.

    >>> across(array((3, 4, 0)), array((1, 0, 0))).tolist()
    [0.0, 4.0, 0.0]
    """
    return np.asarray(vector - (vector @ axis) * axis)


def parallel(a: Array, b: Array) -> bool:
    return bool(abs(unit(a) @ unit(b)) > 1 - 1e-7)


def same_place(a: Array, b: Array) -> bool:
    """Two points coincide, as far as the eye can tell on paper."""
    return length(a - b) < _INVISIBLE


def on_line(point: Array, through: Array, axis: Array) -> bool:
    """A point is on a line, as far as the eye can tell on paper."""
    return length(across(point - through, axis)) < _INVISIBLE


def left_of(vector: Array) -> Array:
    """Turns a vector of the page by a quarter turn anticlockwise."""
    return np.array([-vector[1], vector[0], *([0.0] * (len(vector) - 2))])


def wrapped(angle: Any) -> Any:
    """Brings an angle between -π and π."""
    return (angle + math.pi) % math.tau - math.pi


def sweep(centre: Array, first: Array, second: Array, start: float = 0.0, end: float = math.tau) -> Array:
    """Gives the points centre + cos t · first + sin t · second."""
    angles = np.linspace(start, end, max(5, math.ceil(abs(end - start) / 0.11) + 1))[:, None]
    return np.asarray(centre + np.cos(angles) * first + np.sin(angles) * second)


def arc(centre: Any, radius: float, start: float = 0.0, end: float = math.tau) -> Array:
    return sweep(array(centre), array((radius, 0)), array((0, radius)), start, end)


def distances_along(points: Array) -> Array:
    steps = points[1:] - points[:-1]
    return np.concatenate([[0.0], np.cumsum(np.sqrt((steps * steps).sum(axis=1)))])


def at_distances(points: Array, wanted: Any) -> Array:
    """Gives the points of a polyline at some distances from its start."""
    travelled = distances_along(points)
    return np.array([np.interp(wanted, travelled, column) for column in points.T]).T


def sampled(points: Array, spacing: float) -> Array:
    """Gives points along a polyline, at most `spacing` apart."""
    if len(points) == 2:
        way = points[1] - points[0]
        count = math.ceil(length(way) / spacing) + 1
        return np.asarray(points[0] + np.arange(count + 1)[:, None] * (way / count))
    total = distances_along(points)[-1]
    count = math.ceil(total / spacing) + 1
    return at_distances(points, np.arange(count + 1) * (total / count))


def gaps(first: Array, second: Array) -> Array:
    """Gives the distance on the page from each point of `first` to the nearest of `second`."""
    if not len(second):
        return np.full(len(first), np.inf)
    dx, dy = first[:, 0, None] - second[:, 0], first[:, 1, None] - second[:, 1]
    return np.asarray(np.sqrt((dx * dx + dy * dy).min(axis=1)))


def bounds(points: Array) -> Box:
    xs, ys, *_ = points.T.tolist()  # most lines have two points, for which NumPy is slow
    return min(xs), min(ys), max(xs), max(ys)
