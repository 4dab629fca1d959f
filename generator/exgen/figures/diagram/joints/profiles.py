"""The shapes that touch at a contact or a gear, inferred from how the contact point is placed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import across, cross, length, parallel, unit
from exgen.figures.diagram.joints.families import is_gear, is_slider, is_spindle
from exgen.figures.diagram.pose import Pose, fixed_in, terms_of, varies
from exgen.model.expr import Axis
from exgen.model.mechanism import GROUND, Joint, Mechanism


@dataclass(frozen=True)
class Profile:
    """A `wheel` turns around the line through the point `centre` that the joint `spindle` directs.

    A `cam` is known only by the path of the contact point on it.
    """

    kind: Literal["tip", "face", "wheel", "cam"]
    centre: str = ""
    spindle: Joint | None = None

    def hub(self, pose: Pose, contact: Array) -> Array:
        point = pose.points[self.centre]
        return point if self.spindle is None else contact - across(contact - point, self.axis(pose))

    def axis(self, pose: Pose) -> Array:
        return np.zeros(3) if self.spindle is None else pose.direction(self.spindle)


Profiles = dict[tuple[Joint, int], Profile]


def spindles(mechanism: Mechanism, solid: int) -> list[Joint]:
    """Lists the joints around which a solid turns, the one that carries it first."""
    found = [j for j in mechanism.joints if is_spindle(j) and j.at and solid in (j.solid, j.base)]
    return sorted(found, key=lambda joint: (GROUND not in (joint.solid, joint.base), joint.solid != solid))


def find_profiles(mechanism: Mechanism, poses: Sequence[Pose]) -> Profiles:
    """What holds in all of `poses` is taken to hold always."""
    profiles: Profiles = {}
    for joint in mechanism.joints:
        if joint.freedoms.touches and joint.at:
            find = _gear if is_gear(joint) else _contact
            for solid, profile in zip((joint.solid, joint.base), find(mechanism, joint, poses), strict=True):
                profiles[joint, solid] = profile
    return profiles


def _contact(mechanism: Mechanism, joint: Joint, poses: Sequence[Pose]) -> tuple[Profile, Profile]:
    first, second = (_touching(mechanism, joint, solid, poses) for solid in (joint.solid, joint.base))
    if first.kind == second.kind == "face":
        if joint.freedoms.has_line and joint.base == GROUND and _lies_flat(mechanism, joint, poses[0]):
            return first, Profile("tip")
        listed = [joint.at in mechanism.solids[solid].points for solid in (joint.solid, joint.base)]
        if listed == [False, True]:
            return first, Profile("tip")
        if _carries(mechanism, joint.base, joint.at) and not _carries(mechanism, joint.solid, joint.at):
            return first, Profile("tip")
        return Profile("tip"), second
    return first, second


def _lies_flat(mechanism: Mechanism, joint: Joint, pose: Pose) -> bool:
    """A beam that has other points in the plane of contact rests on an edge, rather than carries one."""
    ways = [pose.points[name] - pose.points[joint.at or ""] for name in mechanism.fixed_points(joint.solid)]
    return any(length(way) > 1e-9 and abs(unit(way) @ pose.direction(joint)) < 1e-6 for way in ways)


def _carries(mechanism: Mechanism, solid: int, point: str | None) -> bool:
    """Whether the point is listed in the solid, or tied to it by a vector that is fixed in it."""
    own = mechanism.fixed_points(solid)
    return point in own or any(
        {link.start, link.end} - set(own) == {point}
        and all(fixed_in(term, solid, mechanism) for term in terms_of(link))
        for link in mechanism.links
    )


def _touching(mechanism: Mechanism, joint: Joint, solid: int, poses: Sequence[Pose]) -> Profile:
    at = joint.at or ""
    if joint.direction is None or fixed_in(joint.direction, solid, mechanism):
        return Profile("face")
    if _carries(mechanism, solid, at):
        return Profile("tip")

    def on_normal(profile: Profile) -> bool:
        return all(
            parallel(pose.points[at] - profile.hub(pose, pose.points[at]), pose.direction(joint))
            for pose in poses
        )

    turning = spindles(mechanism, solid)
    for point in mechanism.fixed_points(solid):
        if on_normal(Profile("wheel", point)):
            square = [
                j for j in turning if all(abs(p.direction(j) @ p.direction(joint)) < 1e-6 for p in poses)
            ]
            return Profile("wheel", point, square[0] if square else None)
    wheels = [Profile("wheel", spindle.at or "", spindle) for spindle in turning]
    cones = (wheel for wheel in wheels if all(_is_in_meridian(wheel, joint, pose) for pose in poses))
    other = Profile("cam" if mechanism.basis_of(solid) else "face")
    return next(filter(on_normal, wheels), None) or next(cones, other)


def _is_in_meridian(wheel: Profile, joint: Joint, pose: Pose) -> bool:
    """The normal to a cone, or to any surface of revolution, meets its axis."""
    contact = pose.points[joint.at or ""]
    spoke = contact - wheel.hub(pose, contact)
    slant = float(cross(unit(spoke), wheel.axis(pose)) @ pose.direction(joint))
    return length(spoke) > 1e-9 and abs(slant) < 1e-6


def _gear(mechanism: Mechanism, joint: Joint, poses: Sequence[Pose]) -> tuple[Profile, Profile]:
    at, solids = joint.at or "", (joint.solid, joint.base)
    found = {solid: _wheel(mechanism, solid, at, poses[0]) for solid in solids if solid != GROUND}
    if GROUND in solids:
        found[GROUND] = _fixed_wheel(mechanism, found[joint.other(GROUND)], at, poses)
    return found[joint.solid], found[joint.base]


def _wheel(mechanism: Mechanism, solid: int, at: str, pose: Pose) -> Profile:
    """A solid that slides is a rack. Else its centre is a point from which the mesh is stated, if any."""
    wheels = [Profile("wheel", spindle.at or "", spindle) for spindle in spindles(mechanism, solid)]
    wheels = wheels or [Profile("wheel", point) for point in mechanism.fixed_points(solid)]
    wheels = [wheel for wheel in wheels if length(pose.points[at] - wheel.hub(pose, pose.points[at])) > 1e-9]
    radii = [{link.start, link.end} for link in mechanism.links if not varies(link.vector, mechanism)]
    if any(is_slider(joint) and solid in (joint.solid, joint.base) for joint in mechanism.joints):
        wheels = [wheel for wheel in wheels if {wheel.centre, at} in radii and _turns(mechanism, solid)]
    return min(wheels, key=lambda wheel: {wheel.centre, at} not in radii, default=Profile("face"))


def _turns(mechanism: Mechanism, solid: int) -> bool:
    basis = mechanism.basis_of(solid)
    return basis is None or not all(fixed_in(Axis(letter, basis), GROUND, mechanism) for letter in "xy")


def _fixed_wheel(mechanism: Mechanism, mate: Profile, at: str, poses: Sequence[Pose]) -> Profile:
    """A fixed wheel's axis is in one plane with the mesh and the mate's axis; a rack has none."""

    def coplanar(wheel: Profile, pose: Pose) -> bool:
        contact = pose.points[at]
        radius = contact - wheel.hub(pose, contact)
        normal = cross(mate.axis(pose), unit(contact - mate.hub(pose, contact)))
        slant = float(abs(normal @ unit(radius)) + abs(normal @ wheel.axis(pose)))
        return length(radius) > 1e-9 and slant < 1e-6

    def in_line(centre: str, pose: Pose) -> bool:
        return parallel(pose.points[at] - pose.points[centre], pose.points[at] - pose.points[mate.centre])

    if mate.spindle is None:
        centres = mechanism.fixed_points(GROUND) if mate.centre else ()
        rings = (Profile("wheel", name) for name in centres if all(in_line(name, pose) for pose in poses))
        return next(rings, Profile("face"))
    carrier = {mate.spindle.solid, mate.spindle.base}
    joints = [joint for joint in spindles(mechanism, GROUND) if joint != mate.spindle]
    joints.sort(key=lambda joint: joint.other(GROUND) not in carrier)
    wheels = [Profile("wheel", joint.at or "", joint) for joint in joints]
    return next((wheel for wheel in wheels if all(coplanar(wheel, pose) for pose in poses)), Profile("face"))
