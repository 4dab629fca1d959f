"""The outlines of a problem file, as points in space."""

import math
from dataclasses import dataclass, replace

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.figures.canvas.geometry import across, cross, length, sweep, unit
from exgen.model.mechanism import GROUND, Joint, Mechanism
from exgen.model.outlines import Shape, ShapeKind
from exgen.numeric import States

_MOST_REPEATS = 200
_FLAT_ARC = 1e-6


@dataclass(frozen=True, eq=False)
class Outline:
    """One line of a solid's outline is a polyline, which is closed unless it is a `line` or a `hatch`."""

    solid: int
    kind: ShapeKind
    points: Array

    def mapped(self, matrix: Array) -> "Outline":
        return replace(self, points=self.points @ matrix)


def outlines_of(states: States) -> list[list[Outline]]:
    """Gives the outlines of each state, in the ground's coordinates."""
    found: list[list[Outline]] = [[] for _ in range(len(states))]
    for shape in states.problem.layout.get("outlines", ()):
        for outlines, paths in zip(found, _paths(shape, states), strict=True):
            outlines += [Outline(shape.solid, shape.kind, path) for path in paths]
    return found


def _pivot(mechanism: Mechanism, solid: int) -> Joint | None:
    pivots = [joint for joint in mechanism.joints if joint.is_pivot and solid in (joint.solid, joint.base)]
    return min(pivots, key=lambda joint: (joint.other(solid) != GROUND, joint.solid != solid), default=None)


def _paths(shape: Shape, states: States) -> list[list[Array]]:
    mechanism = states.problem.mechanism
    origins = states.point(shape.origin)
    corners = np.stack([origins + states.evaluate(corner.offset) for corner in shape.corners], axis=1)
    # A circle is square to its solid's pivot, or else to any pivot: they are parallel in a plane.
    pivot = _pivot(mechanism, shape.solid) or next((j for j in mechanism.joints if j.is_pivot), None)
    axes = states.evaluate(pivot.direction) if pivot and pivot.direction else origins * 0 + (0, 0, 1)
    hubs = states.point(pivot.at) if pivot and pivot.at else origins
    counts = np.ones(len(states)) if shape.repeat is None else states.evaluate(shape.repeat)
    radii = np.zeros(len(states)) if shape.radius is None else states.evaluate(shape.radius)
    if not (np.isfinite(corners).all() and np.isfinite(radii).all()):
        cause = f"a point of the outline of solid {shape.solid} has no value for some of the data"
        raise ExgenError(cause, states.problem.place("layout"))
    if not ((counts > 0.5) & (counts < _MOST_REPEATS + 0.5)).all():
        cause = f"the outline of solid {shape.solid} must be repeated from 1 to {_MOST_REPEATS} times"
        raise ExgenError(cause, states.problem.place("layout"))
    paths = []
    for points, hub, axis, count, radius in zip(corners, hubs, map(unit, axes), counts, radii, strict=True):
        turns = [math.tau * k / round(count) for k in range(round(count))]
        if shape.kind == "circle":
            first = unit(across(np.eye(3)[np.argmin(np.abs(axis))], axis))
            path = sweep(points[0], radius * first, radius * cross(axis, first))
        else:
            # An arc that ends a rim leads to the first point of the next repeat.
            after = (
                _turned(points[:1], hub, axis, math.tau / round(count))[0] if shape.kind == "rim" else None
            )
            path = _with_arcs(shape, points, points[0] if after is None else after)
        repeats = [_turned(path, hub, axis, turn) for turn in turns]
        paths.append([np.concatenate(repeats)] if shape.kind == "rim" else repeats)
    return paths


def _turned(points: Array, hub: Array, axis: Array, angle: float) -> Array:
    """Turns points about an axis, by Rodrigues' formula."""
    arms = points - hub
    along = np.outer(arms @ axis, axis)
    return np.asarray(hub + along + math.cos(angle) * (arms - along) + math.sin(angle) * np.cross(axis, arms))


def _with_arcs(shape: Shape, points: Array, after: Array) -> Array:
    around = [*points, after]
    path: list[Array] = []
    for index, corner in enumerate(shape.corners):
        path += [*arc_through(*around[index - 1 : index + 2])[1:-1]] if corner.on_arc else [points[index]]
    return np.array(path)


def arc_through(start: Array, middle: Array, end: Array) -> Array:
    """Gives the arc of a circle through three points, or their straight line.

    >>> arc = arc_through(np.array([1.0, 0, 0]), np.array([0.0, 1, 0]), np.array([-1.0, 0, 0]))
    >>> bool(np.allclose(np.linalg.norm(arc, axis=1), 1) and arc[:, 1].min() > -1e-9)
    True
    """
    first, second = middle - start, end - start
    normal = cross(first, second)
    if length(normal) <= _FLAT_ARC * length(first) * length(second):
        return np.array([start, middle, end])
    to_centre = cross((first @ first) * second - (second @ second) * first, normal) / (2 * normal @ normal)
    spoke, quarter = -to_centre, cross(unit(normal), -to_centre)
    angle = math.atan2((second - to_centre) @ quarter, (second - to_centre) @ spoke) % math.tau
    return sweep(start + to_centre, spoke, quarter, 0, angle)
