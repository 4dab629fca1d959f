"""Where the points of a body and the anchors of its springs go on paper.

Directions from the joint are true, but distances are evened out so that near points stay apart.
"""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.balancing.check.stage import design
from exgen.engines.balancing.file.reader import balance_of
from exgen.engines.balancing.model import Balance
from exgen.figures.canvas.geometry import array, length, unit
from exgen.figures.canvas.view import View
from exgen.model.exercise import Case
from exgen.model.expr import Sym

Points = dict[str, Array]
_BODY_RADIUS, _ANCHOR_RADIUS, _SPACING = 23.0, 29.0, 7.0
_SPREAD = 21.0
_SAME_DISTANCE = 0.02
# An end that is sought is drawn this far from the horizontal, in radians.
_POINT_ELEVATION, _ANCHOR_ELEVATION = 0.1, 0.8
# The sought point of a single spring is drawn this far from the line OG.
_OFF_LINE, _STEEP = 0.45, 0.8
_AZIMUTHS, _ELEVATIONS, _TILTS = (-65, -55, -45, -35, -115, -125, -135, -145), (16, 25, 34), (16, 26)
_COILS = np.linspace(0.25, 0.75, 6)[:, None]


@dataclass(frozen=True, eq=False)
class BodyView:
    """`view` turns the ground's coordinates into millimetres of paper; `tilt` is in radians, about y."""

    view: Array
    tilt: float
    points: Points


def _evened(points: Points, first: float, step: float) -> Points:
    """Spaces points out evenly, keeping their directions and the order of their distances."""
    ranks = _ranks(points)
    step = min(step, _SPREAD / max(1, *ranks.values(), 1))
    return {name: unit(point) * (first + step * ranks[name]) for name, point in points.items()}


def _ranks(points: Points) -> dict[str, int]:
    """Ranks points by their distances. Those that a drawing to scale would not tell apart share a rank."""
    ranks, rank, reached = {}, -1, -1.0
    for name, point in sorted(points.items(), key=lambda item: length(item[1])):
        if length(point) > reached * (1 + _SAME_DISTANCE):
            rank, reached = rank + 1, length(point)
        ranks[name] = rank
    return ranks


def _near(partner: Array, number: int, count: int, elevation: float) -> Array:
    """Returns an arbitrary direction, on the side of the spring's other end."""
    level = length(partner[:2]) > 0.1 * length(partner)
    azimuth = math.atan2(partner[1], partner[0]) + 0.1 if level else math.tau * number / count + 2.6
    return math.cos(elevation) * array((math.cos(azimuth), math.sin(azimuth), math.tan(elevation)))


def _sought(balance: Balance) -> set[str]:
    unknowns, body = set(map(Sym, balance.unknowns)), balance.body
    ends = [end for pair in zip(body.anchors, body.points, strict=True) for end in pair] if body else []
    return {name for name, end in zip(balance.ends, ends, strict=True) if set(end) <= unknowns}


def _at_rest(case: Case, balance: Balance, solved: bool) -> tuple[Points, Points]:
    """Returns the ground's points and the body's, before the body tilts."""
    found = design(case.exercise.problem, case.state) or {}
    springs = list(zip(balance.springs, found["springs"], strict=True))
    hidden = set() if solved else _sought(balance)
    body = {"G": array(found["r"])} | {
        s.point: array(its["b"]) for s, its in springs if s.point not in hidden
    }
    ground = {s.anchor: array(its["a"]) for s, its in springs if s.anchor not in hidden}
    ranks = len(set(_ranks(body).values()))
    first = 15.0 if len(body) == 1 else max(12.0, _BODY_RADIUS - _SPACING * (ranks - 1))
    body = _evened(body, first, _SPACING)
    in_line = np.linalg.matrix_rank([np.zeros(3), *ground.values()], 1e-9) == 1
    ground = _evened(ground, _ANCHOR_RADIUS + (0 if in_line else 2 * len(ground)), 8 if in_line else 2)
    for number, (spring, its) in enumerate(springs):
        # A sought end is out of place, but on a side from which its spring works against the weight.
        if spring.point in hidden and len(springs) == 1:
            true = unit(array(its["b"]))
            elevation = math.asin(true[2])
            # It is steeper than the line OG if there is room, so that its spring clears G.
            elevation += math.copysign(_OFF_LINE, elevation) * (1 if abs(elevation) < _STEEP else -1)
            body[spring.point] = _BODY_RADIUS * _near(true, 0, 1, elevation)
        elif spring.point in hidden:
            partner = ground.get(spring.anchor, np.zeros(3))
            body[spring.point] = _BODY_RADIUS * _near(partner, number, len(springs), -_POINT_ELEVATION)
        if spring.anchor in hidden:
            elevation = math.copysign(_ANCHOR_ELEVATION, its["a"][2])
            ground[spring.anchor] = (
                1.25 * _ANCHOR_RADIUS * _near(body[spring.point], number, len(springs), elevation)
            )
    return ground, body


def tilted(tilt: float) -> Array:
    cos, sin = math.cos(tilt), math.sin(tilt)
    return array([(cos, 0, sin), (0, 1, 0), (-sin, 0, cos)])


def _closeness(first: Array, second: Array, room: float) -> Array:
    """Measures how much two sets of places (view, place, 2) crowd each other without coinciding."""
    gaps = np.linalg.norm(first[:, :, None] - second[:, None], axis=-1)
    overlaps: Array = np.where(gaps > 1e-6, np.maximum(0, room - gaps), 0) ** 2
    return np.asarray(overlaps.sum(axis=(1, 2)))


@dataclass(frozen=True)
class _Clearance:
    """Two marks should be `room` millimetres apart. Less costs `weight` times the square of the lack."""

    room: float
    weight: float

    def cost(self, first: Array, second: Array) -> Array:
        return self.weight * _closeness(first, second, self.room)


_POINT_BY_POINT, _POINT_BY_AXIS = _Clearance(9, 1), _Clearance(3, 0.3)
_COIL_BY_POINT, _COIL_BY_ROD = _Clearance(5.5, 1.5), _Clearance(3, 0.6)
_COIL_BY_AXIS, _COIL_BY_COIL = _Clearance(3, 0.2), _Clearance(4, 1)
_SHORT_SPRING, _HIDDEN_TILT = _Clearance(18, 0.3), _Clearance(0.8, 150)


def _crowding(seen: dict[str, Array], axes: Array, balance: Balance, carried: list[str]) -> Array:
    def along(start: Array, end: Array) -> Array:
        return array(start[:, None] + _COILS * (end - start)[:, None])

    points = np.stack(list(seen.values()), axis=1)
    coils = [along(seen[spring.anchor], seen[spring.point]) for spring in balance.springs]
    rods = np.concatenate([along(seen["O"], seen[name]) for name in carried], axis=1)
    cost: Array = _POINT_BY_POINT.cost(points, points) + _POINT_BY_AXIS.cost(points, axes)
    for number, (spring, coil) in enumerate(zip(balance.springs, coils, strict=True)):
        cost += _COIL_BY_POINT.cost(coil, points) + _COIL_BY_ROD.cost(coil, rods)
        cost += _COIL_BY_AXIS.cost(coil, axes) + sum(_COIL_BY_COIL.cost(coil, its) for its in coils[:number])
        seen_length = np.linalg.norm(seen[spring.anchor] - seen[spring.point], axis=1)
        cost += _SHORT_SPRING.weight * np.maximum(0, _SHORT_SPRING.room - seen_length) ** 2
    return cost


def clearest(case: Case, solved: bool) -> BodyView:
    """Unless the design is `solved`, the ends that the student must find are put in arbitrary places."""
    balance = balance_of(case.exercise.problem)
    ground, body = _at_rest(case, balance, solved)
    tried = list(product(_AZIMUTHS, _ELEVATIONS, np.radians(_TILTS)))
    views = array([View.axonometric(azimuth, elevation).matrix[:2] for azimuth, elevation, _ in tried])
    turned = views @ array([tilted(tilt) for *_, tilt in tried])
    seen = {"O": np.zeros((len(tried), 2))} | {name: views @ point for name, point in ground.items()}
    seen |= {name: turned @ point for name, point in body.items()}
    heights = np.linspace(8, 36, 12)[:, None]
    axes = np.concatenate([heights * each[:, None, :, 2] for each in (views, turned)], axis=1)
    # The tilt must show, so the body's axis may not lean towards the reader.
    hidden_tilt = _HIDDEN_TILT.weight * np.maximum(0, _HIDDEN_TILT.room - np.abs(views[:, 0, 0]))
    cost = _crowding(seen, axes, balance, list(body)) + hidden_tilt
    best = int(np.round(cost, 3).argmin())
    return BodyView(views[best], tried[best][2], {name: places[best] for name, places in seen.items()})
