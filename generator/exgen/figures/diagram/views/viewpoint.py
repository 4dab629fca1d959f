"""From where a mechanism can be drawn: in its plane if it has one, else from some points in space."""

from collections.abc import Sequence

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import cross, sweep, unit
from exgen.figures.canvas.view import View
from exgen.figures.diagram.joints.families import is_contact, is_gear, is_slider, is_spindle
from exgen.figures.diagram.joints.profiles import Profiles
from exgen.figures.diagram.pose import Pose, terms_of, varies
from exgen.model.mechanism import GROUND, LETTERS, Mechanism
from exgen.model.problem import Problem

_AZIMUTHS = (25, 65, 38, 52, 112, 128, 155, -25, -60)
_ELEVATIONS = (22, 32)


def plane_of(mechanism: Mechanism, poses: Sequence[Pose]) -> str | None:
    """Finds the ground axis along which all that moves is seen true, if there is one."""
    scores = {letter: _flatness(mechanism, poses, LETTERS.index(letter)) for letter in "zxy"}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] >= 0 else None


def _flatness(mechanism: Mechanism, poses: Sequence[Pose], index: int) -> int:
    """Counts the joints seen along their axis; -1 if something leaves the plane or hides another point."""

    def slant(vectors: list[Array]) -> str:
        parts = [abs(unit(vector)[index]) for vector in vectors]
        return "in" if max(parts) < 1e-6 else "out" if min(parts) > 1 - 1e-9 else "oblique"

    terms = [term for link in mechanism.links for term in terms_of(link)]
    slants = {term: slant([pose.vectors[term] for pose in poses]) for term in terms}
    offsets = [term for term in terms if slants[term] != "in"]
    if any(slants[term] == "oblique" or varies(term, mechanism) for term in offsets):
        return -1
    places = np.array(list(poses[0].points.values())).reshape(-1, 3)
    stacked = len(np.unique(np.delete(places, index, 1).round(9), axis=0)) < len(
        np.unique(places.round(9), axis=0)
    )
    if stacked and not any(joint.no_slip for joint in mechanism.joints):
        return -1
    end_on = 0
    for joint in mechanism.joints:
        if joint.direction is not None and not is_gear(joint):
            seen = slant([pose.direction(joint) for pose in poses])
            if seen == "oblique" or (seen == "out" and (is_contact(joint) or is_slider(joint))):
                return -1
            if seen == "in" and offsets and is_spindle(joint):
                return -1
            end_on += seen == "out"
    return end_on


def views_of(problem: Problem, poses: Sequence[Pose]) -> list[View]:
    """Gives the one view of a planar mechanism, or those to try for a spatial one."""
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
    """Lists the points, and the rims of the wheels."""
    parts = [np.array(list(pose.points.values()) or [np.zeros(3)])]
    for (joint, _), profile in profiles.items():
        if profile.kind == "wheel":
            contact = pose.points[joint.at or ""]
            hub, axis = profile.hub(pose, contact), profile.axis(pose)
            radius = contact - hub
            quarter = cross(axis if axis.any() else np.array([0.0, 0, 1]), radius)
            parts.append(sweep(hub, radius, quarter)[::4])
    return np.concatenate(parts)
