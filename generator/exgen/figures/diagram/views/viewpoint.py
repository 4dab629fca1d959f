"""From where a mechanism can be drawn: in its plane if it has one, else from some points in space."""

from collections.abc import Sequence

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import across, cross, sweep, unit
from exgen.figures.canvas.view import View
from exgen.figures.diagram.joints.drives import discs_of
from exgen.figures.diagram.joints.families import is_contact, is_gear, is_slider, is_spindle
from exgen.figures.diagram.joints.profiles import Profiles
from exgen.figures.diagram.pose import Pose, axes_in, terms_of, varies
from exgen.model.drives import Strand
from exgen.model.expr import Neg, walk
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Joint, Mechanism, upward_axis
from exgen.model.problem import Problem

# The last two see the ground's axes from behind, which costs more.
_AZIMUTHS = (25, 65, 35, 55, 115, -25)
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
    if stacked and not any(joint.no_slip or joint.drive for joint in mechanism.joints):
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
        return [View.along(normal, stated_up(problem))]
    up = stated_up(problem) or (upward_axis(normal) if normal else _vertical(mechanism, poses[0]))
    azimuths = [hints["azimuth"]] if "azimuth" in hints else _AZIMUTHS
    elevations = [hints["elevation"]] if "elevation" in hints else _ELEVATIONS
    views = [View.axonometric(azimuth, elevation, up) for azimuth in azimuths for elevation in elevations]
    return [_turned_over(view, up) for view in views] if _points_down(problem, up) else views


def _points_down(problem: Problem, letter: str) -> bool:
    """Tells whether gravity is along that axis of the ground, as in `g*z0`, and not against it."""
    gravity = problem.mechanism.gravity
    if gravity is None or "up" in problem.layout or stated_up(problem) != letter:
        return False
    return sum(isinstance(part, Neg) for part in walk(gravity)) % 2 == 0


def _turned_over(view: View, letter: str) -> View:
    """Gives the view after half a turn of the mechanism about a level axis, so that `letter` points down."""
    level = np.roll(np.eye(3)[LETTERS.index(letter)], 1)
    return View(view.matrix * (2 * level - 1), view.flat)


def stated_up(problem: Problem) -> str | None:
    """Gives the ground's axis that the file says is vertical, by a hint or by its gravity."""
    axes = [problem.mechanism.canonical_axis(axis) for axis in axes_in(problem.mechanism.gravity)]
    weighs_along = axes[0].letter if len(axes) == 1 and axes[0].basis == GROUND_BASIS else None
    return str(problem.layout["up"]) if "up" in problem.layout else weighs_along


def _vertical(mechanism: Mechanism, pose: Pose) -> str:
    """The vertical is z, unless y is normal to a floor or is the axis of a turret."""
    on_ground = [j for j in mechanism.joints if GROUND in (j.solid, j.base) and j.direction is not None]
    along_y = [joint for joint in on_ground if abs(pose.direction(joint)[1]) > 0.999]
    has_floor = any(joint.freedoms.direction == "normal" for joint in along_y)
    turrets = {joint.other(GROUND) for joint in along_y if joint.freedoms.rotations}
    held = {joint.other(GROUND) for joint in mechanism.joints if GROUND in (joint.solid, joint.base)}
    is_turret = len(turrets) == 1 and held == turrets and len(mechanism.solids) > 2
    return "y" if has_floor or is_turret else "z"


def side_view(problem: Problem, normal: str, pose: Pose) -> View:
    """A floor lies level in a side view, and a load hangs."""
    mechanism, letters = problem.mechanism, [letter for letter in LETTERS if letter != normal]
    on_ground = [joint for joint in mechanism.joints if GROUND in (joint.solid, joint.base)]
    ways = [pose.vectors[j.drive.direction] for j in mechanism.joints if isinstance(j.drive, Strand)]
    ways += [pose.direction(j) for j in on_ground if is_contact(j) and not _is_carried(j, mechanism)]
    uprights = [letter for way in ways for letter in letters if abs(unit(way)[LETTERS.index(letter)]) > 0.999]
    return View.along(normal, stated_up(problem) or next(iter(uprights), None))


def _is_carried(joint: Joint, mechanism: Mechanism) -> bool:
    """Whether a joint's direction is written in another basis than the ground's."""
    return any(mechanism.canonical_axis(axis).basis != GROUND_BASIS for axis in axes_in(joint.direction))


def outline(pose: Pose, profiles: Profiles) -> Array:
    """Lists the points, the rims of the wheels, and the farthest points of the file's outlines."""
    parts = [np.array(list(pose.points.values()) or [np.zeros(3)])]
    for (joint, _), profile in profiles.items():
        if profile.kind == "wheel":
            contact = pose.points[joint.at or ""]
            hub, axis = profile.hub(pose, contact), profile.axis(pose)
            radius = contact - hub
            quarter = cross(axis if axis.any() else np.array([0.0, 0, 1]), radius)
            parts.append(sweep(hub, radius, quarter)[::4])
    for joint in dict.fromkeys(joint for joint, _ in pose.radii):
        for disc in discs_of(joint, pose):
            spoke = disc.radius * unit(across(np.eye(3)[np.argmin(np.abs(disc.axis))], disc.axis))
            parts.append(sweep(disc.hub, spoke, cross(disc.axis, spoke))[::4])
    if pose.outlines:
        points = np.concatenate([each.points for each in pose.outlines])
        parts.append(points[[*points.argmin(axis=0), *points.argmax(axis=0)]])
    return np.concatenate(parts)
