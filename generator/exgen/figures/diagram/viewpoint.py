"""Chooses the pose and the view in which a mechanism is easiest to read."""

import math
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from exgen.figures.diagram.pose import Pose, terms_of, varies
from exgen.figures.diagram.profiles import Profiles
from exgen.figures.geometry import Array, cross, length, sweep, unit
from exgen.figures.view import View
from exgen.model.expr import Axis
from exgen.model.mechanism import GROUND, LETTERS, Mechanism
from exgen.model.problem import Problem

_AZIMUTHS = (30, 60, 120, 150, -30, -60, 42, 135)
_ELEVATIONS = (22, 32)


def plane_of(mechanism: Mechanism, poses: Sequence[Pose]) -> str | None:
    """The ground axis along which all that moves is seen true, if there is one."""
    scores = {letter: _flatness(mechanism, poses, LETTERS.index(letter)) for letter in "zxy"}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] >= 0 else None


def _flatness(mechanism: Mechanism, poses: Sequence[Pose], index: int) -> int:
    """How many joints are seen along their axis; -1 if something leaves the plane."""

    def slant(vectors: list[Array]) -> str:
        parts = [abs(unit(vector)[index]) for vector in vectors]
        return "in" if max(parts) < 1e-6 else "out" if min(parts) > 1 - 1e-9 else "oblique"

    terms = [term for link in mechanism.links for term in terms_of(link)]
    slants = {term: slant([pose.vectors[term] for pose in poses]) for term in terms}
    offsets = [term for term in terms if slants[term] != "in"]
    if any(slants[term] == "oblique" or varies(term, mechanism) for term in offsets):
        return -1
    end_on = 0
    for joint in mechanism.joints:
        if joint.direction is not None and joint.type != "gear":
            seen = slant([pose.direction(joint) for pose in poses])
            if seen == "oblique" or (seen == "out" and joint.type in ("contact", "slider")):
                return -1
            if seen == "in" and offsets and joint.type in ("pivot", "helical", "cylindrical"):
                return -1
            end_on += seen == "out"
    return end_on


def views_of(problem: Problem, poses: Sequence[Pose]) -> list[View]:
    """The one view of a planar mechanism, or those to try for a spatial one."""
    hints, mechanism = problem.layout, problem.mechanism
    spatial = hints.get("view") == "space" or "azimuth" in hints or "elevation" in hints
    normal = plane_of(mechanism, poses)
    if normal and not spatial:
        return [View.along(normal, hints.get("up"))]
    up = hints.get("up") or _vertical(mechanism, poses[0])
    azimuths = [hints["azimuth"]] if "azimuth" in hints else _AZIMUTHS
    elevations = [hints["elevation"]] if "elevation" in hints else _ELEVATIONS
    return [View.axonometric(azimuth, elevation, up) for azimuth in azimuths for elevation in elevations]


def _vertical(mechanism: Mechanism, pose: Pose) -> str:
    """What rolls on the ground rolls on a floor."""
    floors = [j for j in mechanism.joints if j.rolling and GROUND in (j.solid, j.base)]
    return "y" if any(abs(pose.direction(joint)[1]) > 0.999 for joint in floors) else "z"


def outline(pose: Pose, profiles: Profiles) -> Array:
    """The points, and the rims of the wheels."""
    parts = [np.array(list(pose.points.values()) or [np.zeros(3)])]
    for (joint, _), profile in profiles.items():
        if profile.kind == "wheel":
            contact = pose.points[joint.at or ""]
            hub, axis = profile.hub(pose, contact), profile.axis(pose)
            radius = contact - hub
            quarter = cross(axis if axis.any() else np.array([0.0, 0, 1]), radius)
            parts.append(sweep(hub, radius, quarter)[::4])
    return np.concatenate(parts)


def illegibility(mechanism: Mechanism, pose: Pose, flat: bool) -> float:
    """A quick estimate, for a pose on paper: crowded points, thin or right angles, shortened axes."""
    points = np.array(list(pose.points.values()) or [np.zeros(3)])
    apart = points[:, None] - points
    seen = np.hypot(apart[..., 0], apart[..., 1])[np.abs(apart).sum(axis=2) > 1e-6]
    cost = float((np.maximum(0, 1 - seen / 17) ** 2).sum()) * 12
    for basis in mechanism.bases.values():
        if basis.about is not None:
            letter = basis.turned_axes()[0]
            old, new = (pose.axis(Axis(letter, name)) for name in (basis.parent, basis.name))
            about = pose.axis(Axis(basis.about, basis.name))
            angle = math.degrees(math.atan2(cross(old, new) @ about, old @ new))
            cost += _angle_cost(angle) + (0 if flat else 25 * max(0, 0.45 - abs(about[2])))
    cost += _grazing(mechanism, pose)
    return cost if flat else cost + _foreshortening(mechanism, pose)


def _angle_cost(degrees: float) -> float:
    from_square = abs((degrees + 45) % 90 - 45)
    thin = max(0, 28 - abs(degrees))
    return (
        0.012 * thin**2
        + 0.25 * max(0, 14 - from_square)
        + 0.025 * max(0, abs(degrees) - 60)
        + 0.5 * (degrees < 0)
    )


def _grazing(mechanism: Mechanism, pose: Pose) -> float:
    """Points that lie close to a bar without being on it."""
    cost = 0.0
    for solid in mechanism.solids:
        names = mechanism.fixed_points(solid) if solid != GROUND else ()
        for first, second in zip(names, names[1:], strict=False):
            start, way = pose.points[first], pose.points[second] - pose.points[first]
            for name, point in pose.points.items():
                offset = point - start
                if name not in names and length(way[:2]) > 1 and length(cross(unit(way), offset)) > 1e-6:
                    share = min(1, max(0, offset[:2] @ way[:2] / (way[:2] @ way[:2])))
                    cost += 0.1 * max(0, 8 - length((offset - share * way)[:2])) ** 2
    return cost


def _foreshortening(mechanism: Mechanism, pose: Pose) -> float:
    ways = [pose.direction(joint) for joint in mechanism.joints if joint.direction is not None]
    ways += [unit(pose.vectors[term]) for link in mechanism.links for term in terms_of(link)]
    distinct: list[Array] = []
    for way in [*ways, *pose.bases["0"]]:
        if way.any() and all(abs(way @ other) < 0.9999 for other in distinct):
            distinct.append(way)
    cost = sum(40 * max(0, abs(way[2]) - 0.68) for way in distinct[: len(ways)])
    for first, second in combinations([unit(way[:2]) for way in distinct], 2):
        cost += 9 * max(0, 0.28 - abs(first[0] * second[1] - first[1] * second[0]))
    for joint in mechanism.joints:
        if joint.type in ("contact", "planar"):
            cost += 25 * max(0, 0.33 - abs(pose.direction(joint)[2]))
    return cost + 1.2 * sum(axis[2] < -0.01 for axis in pose.bases["0"])
