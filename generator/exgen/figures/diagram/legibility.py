"""A quick estimate of how hard a diagram would be to read, for many poses and views at once.

Arrays are indexed by pose, then view, then item, then (right, up, towards the reader).
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from exgen.figures.canvas.geometry import Array, array
from exgen.figures.canvas.view import View
from exgen.figures.diagram.pose import Pose, terms_of
from exgen.model.expr import Axis
from exgen.model.mechanism import GROUND, Mechanism


def seen(vectors: Array, views: Sequence[View]) -> Array:
    """From (pose, item, 3) in the ground's axes."""
    return vectors.reshape(len(vectors), 1, -1, 3) @ array([view.matrix.T for view in views])


def illegibility(mechanism: Mechanism, poses: Sequence[Pose], views: Sequence[View], scales: Array) -> Array:
    """Crowded points, thin or right angles and shortened axes all add to it."""
    points = seen(array([list(pose.points.values()) for pose in poses]), views) * scales[..., None, None]
    cost = _crowding(points, 17 if views[0].flat else 26) + _grazing(mechanism, list(poses[0].points), points)
    cost += _angles(mechanism, poses, views) + _short_legs(mechanism, poses, scales)
    if views[0].flat:
        return cost + _coincidences(points)
    return cost + _foreshortening(mechanism, poses, views) + _hidden_faces(mechanism, poses, views)


def _norm(vectors: Array) -> Array:
    return np.sqrt((vectors * vectors).sum(axis=-1))


def _crowding(points: Array, comfort: float) -> Array:
    first, second = np.triu_indices(points.shape[2], 1)
    apart = points[:, :, first] - points[:, :, second]
    tight = np.maximum(0, 1 - _norm(apart[..., :2]) / comfort) ** 2
    return 24 * (tight * (_norm(apart).max(axis=(0, 1)) > 1e-6)).sum(axis=-1)


def _coincidences(points: Array) -> Array:
    """A moving point that happens to lie on an axis of the ground would seem bound to it."""
    offsets = np.abs(points[..., :2])
    free = offsets.max(axis=(0, 1)) > 1e-6
    return 0.2 * (np.maximum(0, 5 - offsets) ** 2 * free).sum(axis=(2, 3))


def _short_legs(mechanism: Mechanism, poses: Sequence[Pose], scales: Array) -> Array:
    """Each term of a vector that is stated as a sum should show."""
    cost = np.zeros(scales.shape)
    for terms in map(terms_of, mechanism.links):
        for term in terms if len(terms) > 1 else ():
            sizes = _norm(array([pose.vectors[term] for pose in poses]))[:, None] * scales
            cost += 14 * np.maximum(0, 1 - sizes / 20) ** 2
    return cost


def _grazing(mechanism: Mechanism, names: list[str], points: Array) -> Array:
    """Points that lie close to a bar without being on it."""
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
            cost += 0.1 * (np.maximum(0, 8 - gap) ** 2 * off_line).sum(axis=-1)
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
        cost += 0.012 * np.maximum(0, 28 - size) ** 2 + 0.008 * np.maximum(0, 28 - from_square) ** 2 * (
            size > 45
        )
        cost += (0.045 if views[0].flat else 0.1) * np.maximum(0, size - 60) + 0.5 * (degrees < 0)
        if not views[0].flat:
            cost += 25 * np.maximum(0, 0.45 - np.abs(seen(frame, views)[:, :, 2, 2]))
    return cost


def _foreshortening(mechanism: Mechanism, poses: Sequence[Pose], views: Sequence[View]) -> Array:
    """Directions that point at the reader, or that look alike on the page."""
    nodes = [joint.direction for joint in mechanism.joints if joint.direction is not None]
    nodes += [term for link in mechanism.links for term in terms_of(link)]
    turned = [Axis(basis.turned_axes()[0], name) for name, basis in mechanism.bases.items() if basis.about]
    ways = array([[*map(p.vectors.get, nodes), *p.bases["0"], *map(p.axis, turned)] for p in poses])
    ways /= np.maximum(_norm(ways), 1e-12)[..., None]
    alike = np.abs(ways @ ways.transpose(0, 2, 1)).min(axis=0) > 0.9999
    distinct = np.flatnonzero(np.diag(alike) & ~np.tril(alike, -1).any(axis=1))
    on_page = seen(ways[:, distinct], views)
    cost = 45 * np.maximum(0, np.abs(on_page[:, :, distinct < len(nodes), 2]) - 0.56).sum(axis=-1)
    bearings = np.arctan2(on_page[..., 1], on_page[..., 0])
    first, second = np.triu_indices(len(distinct), 1)
    cost += 14 * np.maximum(0, 0.38 - np.abs(np.sin(bearings[..., first] - bearings[..., second]))).sum(
        axis=-1
    )
    return cost + 4 * array([(view.matrix[2] < -0.01).sum() for view in views])


def _hidden_faces(mechanism: Mechanism, poses: Sequence[Pose], views: Sequence[View]) -> Array:
    """A plane of contact should be seen from the side that is touched."""
    cost = np.zeros((len(poses), len(views)))
    for joint in mechanism.joints:
        if joint.type in ("contact", "planar") and joint.at:
            normals = array([pose.direction(joint) for pose in poses])
            inwards = array([np.mean(list(p.points.values()), axis=0) - p.points[joint.at] for p in poses])
            sides = np.where((normals * inwards).sum(axis=1) < -1e-9, -1, 1)[:, None]
            cost += 22 * np.clip(0.33 - seen(sides * normals, views)[:, :, 0, 2], 0, 0.7)
    return cost
