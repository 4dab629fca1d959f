"""A quick estimate of how hard a diagram would be to read, for many poses and views at once.

Arrays are indexed by pose, then view, then item, then (right, up, towards the reader).
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import array
from exgen.figures.canvas.view import View
from exgen.figures.diagram.pose import Pose, terms_of
from exgen.model.expr import Axis
from exgen.model.mechanism import GROUND, Mechanism

# Distances, in millimetres of paper, under which things look cramped.
_ROOM_IN_PLANE, _ROOM_IN_SPACE, _OFF_AN_AXIS, _OFF_A_BAR, _SHORT_LEG = 17, 26, 5, 8, 20
# Angles, in degrees: one that is thinner, or nearer a right angle, is hard to mark.
_THIN_ANGLE, _WIDE_ANGLE = 28, 60
# Sines: of a direction with the page, of two directions on it, and of a plane with the line of sight.
_STEEP, _ALIKE, _EDGE_ON_ANGLE, _EDGE_ON_FACE = 0.56, 0.38, 0.45, 0.33
# What each fault weighs.
_CROWDED, _ON_AN_AXIS, _SHORTENED, _GRAZED = 24, 0.2, 14, 0.1
_THIN, _SQUARE, _NEGATIVE, _FLATTENED = 0.012, 0.008, 0.5, 25
_WIDE_IN_PLANE, _WIDE_IN_SPACE = 0.045, 0.1
_POINTING, _CONFUSED, _FROM_BEHIND, _HIDDEN = 45, 14, 18, 22


def seen(vectors: Array, views: Sequence[View]) -> Array:
    """Projects vectors, indexed by pose and item and written in the ground's axes, in each view."""
    return vectors.reshape(len(vectors), 1, -1, 3) @ array([view.matrix.T for view in views])


def illegibility(mechanism: Mechanism, poses: Sequence[Pose], views: Sequence[View], scales: Array) -> Array:
    """Crowded points, thin or right angles and shortened axes all add to it."""
    points = seen(array([list(pose.points.values()) for pose in poses]), views) * scales[..., None, None]
    cost = _crowding(points, _ROOM_IN_PLANE if views[0].flat else _ROOM_IN_SPACE) + _grazing(
        mechanism, list(poses[0].points), points
    )
    cost += _angles(mechanism, poses, views) + _short_legs(mechanism, poses, scales)
    if views[0].flat:
        return np.asarray(cost + _coincidences(points))
    return np.asarray(
        cost + _foreshortening(mechanism, poses, views) + _hidden_faces(mechanism, poses, views)
    )


def _norm(vectors: Array) -> Array:
    return np.asarray(np.sqrt((vectors * vectors).sum(axis=-1)))


def _crowding(points: Array, comfort: float) -> Array:
    first, second = np.triu_indices(points.shape[2], 1)
    apart = points[:, :, first] - points[:, :, second]
    tight = np.maximum(0, 1 - _norm(apart[..., :2]) / comfort) ** 2
    return np.asarray(_CROWDED * (tight * (_norm(apart).max(axis=(0, 1)) > 1e-6)).sum(axis=-1))


def _coincidences(points: Array) -> Array:
    """A moving point that happens to lie on an axis of the ground would seem bound to it."""
    offsets = np.abs(points[..., :2])
    free = offsets.max(axis=(0, 1)) > 1e-6
    return np.asarray(_ON_AN_AXIS * (np.maximum(0, _OFF_AN_AXIS - offsets) ** 2 * free).sum(axis=(2, 3)))


def _short_legs(mechanism: Mechanism, poses: Sequence[Pose], scales: Array) -> Array:
    """Each term of a vector that is stated as a sum should show."""
    cost = np.zeros(scales.shape)
    for terms in map(terms_of, mechanism.links):
        for term in terms if len(terms) > 1 else ():
            sizes = _norm(array([pose.vectors[term] for pose in poses]))[:, None] * scales
            cost += _SHORTENED * np.maximum(0, 1 - sizes / _SHORT_LEG) ** 2
    return cost


def _grazing(mechanism: Mechanism, names: list[str], points: Array) -> Array:
    """A point that lies close to a bar seems to be on it."""
    cost = np.zeros(points.shape[:2])
    for solid in mechanism.solids.keys() - {GROUND}:
        own = mechanism.fixed_points(solid)
        others = points[:, :, [index for index, name in enumerate(names) if name not in own]]
        for pair in pairwise(own):
            start, end = (points[:, :, names.index(name), None] for name in pair)
            way, offsets = end - start, others - start
            share = (offsets * way)[..., :2].sum(axis=-1) / np.maximum(_norm(way[..., :2]) ** 2, 1e-9)
            gap = _norm((offsets - np.clip(share, 0, 1)[..., None] * way)[..., :2])
            off_line = _norm(np.cross(way, offsets)).max(axis=(0, 1)) > 1e-4
            cost += _GRAZED * (np.maximum(0, _OFF_A_BAR - gap) ** 2 * off_line).sum(axis=-1)
    return cost


def _angles(mechanism: Mechanism, poses: Sequence[Pose], views: Sequence[View]) -> Array:
    cost = np.zeros((len(poses), len(views)))
    for basis in mechanism.bases.values():
        if basis.about is None:
            continue
        old = [Axis(letter, basis.parent) for letter in (*basis.turned_axes(), basis.about)]
        frame = array([[pose.axis(axis) for axis in old] for pose in poses])
        new = array([pose.axis(Axis(old[0].letter, basis.name)) for pose in poses])
        cosine, sine, _ = np.einsum("nij,nj->in", frame, new)
        degrees = np.degrees(np.arctan2(sine, cosine))[:, None]
        size, from_square = np.abs(degrees), np.abs((degrees + 45) % 90 - 45)
        wide = _WIDE_IN_PLANE if views[0].flat else _WIDE_IN_SPACE
        cost += _THIN * np.maximum(0, _THIN_ANGLE - size) ** 2
        cost += _SQUARE * np.maximum(0, _THIN_ANGLE - from_square) ** 2 * (size > 45)
        cost += wide * np.maximum(0, size - _WIDE_ANGLE) + _NEGATIVE * (degrees < 0)
        if not views[0].flat:
            cost += _FLATTENED * np.maximum(0, _EDGE_ON_ANGLE - np.abs(seen(frame, views)[:, :, 2, 2]))
    return cost


def _foreshortening(mechanism: Mechanism, poses: Sequence[Pose], views: Sequence[View]) -> Array:
    """Directions should neither point at the reader nor look alike on the page."""
    nodes = [joint.direction for joint in mechanism.joints if joint.direction is not None]
    nodes += [term for link in mechanism.links for term in terms_of(link)]
    turned = [Axis(basis.turned_axes()[0], name) for name, basis in mechanism.bases.items() if basis.about]
    ways = array([[*map(p.vectors.get, nodes), *p.bases["0"], *map(p.axis, turned)] for p in poses])
    ways /= np.maximum(_norm(ways), 1e-12)[..., None]
    alike = np.abs(ways @ ways.transpose(0, 2, 1)).min(axis=0) > 0.9999
    distinct = np.flatnonzero(np.diag(alike) & ~np.tril(alike, -1).any(axis=1))
    on_page = seen(ways[:, distinct], views)
    cost = _POINTING * np.maximum(0, np.abs(on_page[:, :, distinct < len(nodes), 2]) - _STEEP).sum(axis=-1)
    bearings = np.arctan2(on_page[..., 1], on_page[..., 0])
    first, second = np.triu_indices(len(distinct), 1)
    sines = np.abs(np.sin(bearings[..., first] - bearings[..., second]))
    cost += _CONFUSED * np.maximum(0, _ALIKE - sines).sum(axis=-1)
    return np.asarray(cost + _FROM_BEHIND * array([(view.matrix[2] < -0.01).sum() for view in views]))


def _hidden_faces(mechanism: Mechanism, poses: Sequence[Pose], views: Sequence[View]) -> Array:
    """A plane of contact should be seen from the side that is touched."""
    cost = np.zeros((len(poses), len(views)))
    for joint in mechanism.joints:
        if joint.freedoms.direction == "normal" and joint.at:
            normals = array([pose.direction(joint) for pose in poses])
            inwards = array([np.mean(list(p.points.values()), axis=0) - p.points[joint.at] for p in poses])
            sides = np.where((normals * inwards).sum(axis=1) < -1e-9, -1, 1)[:, None]
            cost += _HIDDEN * np.clip(_EDGE_ON_FACE - seen(sides * normals, views)[:, :, 0, 2], 0, 0.7)
    return cost
