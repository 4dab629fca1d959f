"""Draws what touches at a contact: tips, faces, slots, wheels, racks and cams."""

import math

import numpy as np

from exgen.figures.canvas.geometry import (
    Array,
    across,
    cross,
    left_of,
    length,
    on_line,
    parallel,
    sampled,
    sweep,
    unit,
)
from exgen.figures.canvas.style import MEDIUM, THICK, THIN, WHITE, tint
from exgen.figures.diagram.joints import rare_symbols, side_wheels
from exgen.figures.diagram.joints.families import is_contact, is_gear, is_pivot, slides_freely
from exgen.figures.diagram.joints.profiles import Profile, Profiles, spindles
from exgen.figures.diagram.sketch import BACKGROUND, DOWN, PINS, TOWARD, Sketch
from exgen.figures.diagram.solids.ports import FaceBack, Port, Tip
from exgen.model.mechanism import GROUND, Joint

TIP = 1.3
_SLOT = 1.65
_FACE = 6.0
_ALONG = 0.7  # the cosine under which two spokes lie across each other


class Contact:
    """`ports` has where each solid's strokes join it. `normal` leaves the base towards the other solid."""

    def __init__(self, sketch: Sketch, joint: Joint, profiles: Profiles) -> None:
        self.sketch, self.joint = sketch, joint
        self.point = sketch.pose.points[joint.at or ""]
        self.profiles = {solid: profiles[joint, solid] for solid in (joint.solid, joint.base)}
        normal = self._normal()
        self.normal = normal * sketch.remember(("side", joint), lambda: self._side(normal))
        self.slotted = self._slotted()
        self.ports: dict[int, Port] = {}

    def outward(self, solid: int) -> Array:
        return self.normal if solid == self.joint.base else -self.normal

    def hub(self, solid: int) -> Array:
        return self.profiles[solid].hub(self.sketch.pose, self.point)

    def _normal(self) -> Array:
        wheels = [solid for solid, profile in self.profiles.items() if profile.kind == "wheel"]
        if is_gear(self.joint) and wheels:
            return unit(self.point - self.hub(wheels[0]))
        return self.sketch.pose.direction(self.joint) if self.joint.direction else -DOWN

    def _side(self, normal: Array) -> int:
        """Each solid lies mostly on its own side."""
        kinds = {profile.kind: solid for solid, profile in self.profiles.items()}
        if kinds.get("tip") == GROUND and self.joint.line is not None:
            return 1 if normal[1] > -1e-6 else -1
        if self._is_held_on_both_sides():
            return 1
        leaning = 0.0
        for solid, sign in ((self.joint.solid, 1), (self.joint.base, -1)):
            kind = self.profiles[solid].kind
            anchors = self.sketch.anchors(solid) + [
                self.sketch.pose.points[joint.at]
                for joint in self.sketch.mechanism.joints
                if joint.at and solid in (joint.solid, joint.base)
            ]
            if kind == "wheel":
                offset = (self.hub(solid) - self.point) @ normal
                leaning += sign * 1e4 / offset if abs(offset) > 1e-6 else 0
            else:
                leaning += (
                    sign * sum((p - self.point) @ normal for p in anchors) * (9 if kind == "tip" else 1)
                )
        side = -1 if leaning < -1e-6 else 1
        return (
            -side if set(kinds) == {"tip", "wheel"} and self._inside(kinds["tip"], kinds["wheel"]) else side
        )

    def _is_held_on_both_sides(self) -> bool:
        """Where two solids touch on both sides, as in a guide, only the normals tell the sides apart."""
        solids, pose = (self.joint.solid, self.joint.base), self.sketch.pose
        twins = [j for j in self.sketch.mechanism.joints if (j.solid, j.base) == solids and is_contact(j)]
        return any(pose.direction(twin) @ pose.direction(self.joint) < -_ALONG for twin in twins)

    def _inside(self, tip: int, wheel: int) -> bool:
        """Whether a tip touches a circle from within, as a vane does."""
        hub, joints = self.hub(wheel), self.sketch.mechanism.joints
        guides = {joint.other(tip) for joint in joints if tip in (joint.solid, joint.base)} - {GROUND, wheel}
        for solids in ({tip}, guides):
            anchors = [p for s in solids for p in self.sketch.anchors(s) if length(p - self.point) > 0.5]
            if anchors:
                return all(length(anchor - hub) < length(self.point - hub) for anchor in anchors)
        return False

    def _slotted(self) -> bool:
        """A pin that a crank carries runs in a slot; the tip of a follower rests on a face."""
        kinds = {profile.kind: solid for solid, profile in self.profiles.items()}
        if set(kinds) != {"tip", "face"} or not self.sketch.flat:
            return False
        if self.joint.freedoms.has_line:
            return False
        if self.sketch.hints(self.joint).get("shape") in ("slot", "face", "outline"):
            return bool(self.sketch.follow(self.joint, "shape") != "face")
        held = [j for j in self.sketch.mechanism.joints if kinds["tip"] in (j.solid, j.base)]
        follows = any(map(slides_freely, held)) and not any(map(is_pivot, held))
        supports = sum(is_contact(j) and j.other(kinds["tip"]) == kinds["face"] for j in held) > 1
        return not (follows or supports or self.joint.rolling or kinds["face"] == GROUND)

    def draw(self) -> None:
        drawings = {"tip": self._tip, "face": self._face, "wheel": self._wheel, "cam": self._cam}
        for solid, profile in self.profiles.items():
            drawings[profile.kind](solid)

    def _tip(self, solid: int) -> None:
        if self.joint.line is not None:
            line = unit(self.sketch.pose.vectors[self.joint.line])
            back = rare_symbols.knife_edge(self.sketch, solid, self.point, -self.outward(solid), line)
            self.ports[solid] = FaceBack(back, name=self.joint.at or "", front=self.outward(solid), half=0.0)
            return
        centre = self.point if self.slotted else self.point - (TIP + 0.3) * self.outward(solid)
        radius, z = (1.15 if self.slotted else TIP), self.sketch.depth(centre + 2 * TOWARD, PINS)
        self.sketch.scene.circle(centre, radius, self.sketch.colour(solid), THICK, WHITE, z=z)
        self.ports[solid] = Tip(self.point, 0.9, self.joint.at or "", ball=centre)
        if solid == GROUND and not self.slotted:
            self.ports[solid] = FaceBack(
                centre - TIP * self.outward(solid), front=self.outward(solid), half=0.0
            )

    def foot(self, solid: int) -> Array:
        """Gives where the solid's nearest point falls on the plane of contact."""
        anchors = self.sketch.anchors(solid)
        if not anchors:
            return self.point
        nearest = self.sketch.remember(
            ("foot", self.joint, solid), lambda: int(np.argmin([length(p - self.point) for p in anchors]))
        )
        return self.point + across(anchors[nearest] - self.point, self.normal)

    def _stretch(self, solid: int, along: Array) -> tuple[float, float]:
        """Tells how far from its foot the contact point goes on a face."""

        def reach() -> tuple[float, float]:
            sketch, joint = self.sketch, self.joint
            here = float((self.point - self.foot(solid)) @ along)
            basis, names = sketch.mechanism.basis_of(solid), sketch.mechanism.fixed_points(solid)
            if basis is None or not names:
                return here, here
            local = sketch.pose.bases[basis] @ along
            places = [
                (pose.points[joint.at or ""] - pose.points[names[0]]) @ (local @ pose.bases[basis])
                for pose in (sketch.pose, *sketch.cycle)
            ]
            return here + min(places) - places[0], here + max(places) - places[0]

        return self.sketch.remember(("stretch", self.joint, solid), reach)

    def _face(self, solid: int) -> None:
        if self.sketch.hints(self.joint).get("shape") == "outline" and solid in self.sketch.outlined:
            self.sketch.follow(self.joint, "shape")
            return
        if not self.sketch.flat:
            self._plate(solid)
            return
        front, foot = self.outward(solid), self.foot(solid)
        along = left_of(front)
        low, high = self._stretch(solid, along)
        if self.slotted:
            self._slot(solid, foot, along, low, high)
            return
        spins = solid != GROUND and spindles(self.sketch.mechanism, solid)
        margin = 2.4 * _FACE if self.joint.no_slip and not spins else _FACE
        if solid == GROUND:
            if self._is_swept(foot):
                low, high = min(low, -high), max(high, -low)
            ends = foot + (low - margin) * along, foot + (high + margin) * along
            self.sketch.scene.hatch(*ends, -front)
            self.sketch.rods.setdefault(GROUND, []).append(np.array(ends) - 1.5 * front)
        else:
            low, high = min(low - margin, 0), max(high + margin, 0)
            axes = [self.sketch.pose.direction(joint) for joint in spindles(self.sketch.mechanism, solid)]
            follower = not axes and not self.joint.no_slip and max(-low, high) < 22
            if follower or any(abs(axis @ front) > _ALONG for axis in axes):
                low, high = min(low, -high), max(high, -low)
            ends = foot + low * along, foot + high * along
            self.sketch.rod(solid, ends)
            self.ports[solid] = FaceBack((ends[0] + ends[1]) / 2, front=front, half=(high - low) / 2)
        if is_gear(self.joint) and solid != GROUND:
            for tooth in np.linspace(*ends, max(2, round(length(ends[1] - ends[0]) / 1.6))):
                self.sketch.stroke(solid, [tooth, tooth + 1.1 * front], MEDIUM)

    def _is_swept(self, centre: Array) -> bool:
        """Whether the contact goes round on a fixed plate, about an axis that crosses it at `centre`."""
        pose = self.sketch.pose
        return any(
            abs(pose.direction(joint) @ self.normal) > _ALONG
            and on_line(centre, pose.points[joint.at or ""], pose.direction(joint))
            for joint in spindles(self.sketch.mechanism, GROUND)
        )

    def _slot(self, solid: int, foot: Array, along: Array, low: float, high: float) -> None:
        """A slot that points at one of its solid's points is a fork on a rod."""
        radial = any(length(anchor - foot) < 0.5 for anchor in self.sketch.anchors(solid))
        if high < 0:
            along, low, high = -along, -high, -low
        fork = radial and low > 6 and bool(spindles(self.sketch.mechanism, solid))
        start = max(low - 8, 4.0) if fork else min(low - _FACE, -_FACE / 2 if radial or low < 14 else 0)
        end = high + (5 if fork else _FACE)
        side, first, last = left_of(along) * _SLOT, foot + start * along, foot + end * along
        closed = sweep(first + _SLOT * along, side, -_SLOT * along, 0, math.pi)
        outline = [last + side, *closed, last - side]
        if not fork:
            outline += [*sweep(last, -side, _SLOT * along, 0, math.pi)]
        self.sketch.stroke(solid, outline)
        self.sketch.rods.setdefault(solid, []).append(np.array([first + side, last + side]))
        self.sketch.straight_parts.append(np.array([first, last]))
        if fork:
            self.ports[solid] = Port(first)
        else:
            anchors = self.sketch.anchors(solid)
            away = self.normal * (-1 if sum((p - foot) @ self.normal for p in anchors) > 0 else 1)
            self.ports[solid] = FaceBack((first + last) / 2, _SLOT, front=away, half=(end - start) / 2)

    def _plate(self, solid: int) -> None:
        """Draws a face in space: a disc if it is centred on an axis, else a square around the contact."""
        sketch, front, foot = self.sketch, self.outward(solid), self.foot(solid)
        pose, reach = sketch.pose, length(self.point - foot)
        first = sketch.laterals(front, solid)[0]
        second = cross(front, first)
        centred = (
            reach > 3
            and not (solid == GROUND and self.joint.rolling)
            and any(
                length(across(foot - pose.points[joint.at or ""], pose.direction(joint))) < 0.5
                and abs(pose.direction(joint) @ front) > 0.5
                for joint in spindles(sketch.mechanism, solid)
            )
        )
        if centred:
            centre, outline = foot, sweep(foot, first * (1.2 * reach + 4), second * (1.2 * reach + 4))
        else:
            centre, size = self.point, 11 if self.joint.no_slip and self._has_wheel() else 7.5
            outline = centre + size * np.array(
                [first + second, first - second, -first - second, second - first]
            )
        colour = sketch.colour(solid)
        sketch.scene.polygon(
            outline, colour, MEDIUM, tint(colour, 0.05 if solid == GROUND else 0.08), z=BACKGROUND
        )
        if solid == GROUND and not centred:
            lowest = min(range(4), key=lambda k: outline[k][1] + outline[k - 1][1])
            edge = outline[[lowest - 1, lowest]]
            sketch.scene.hatch(edge[0], edge[1], edge[0] - centre, z=BACKGROUND)
            sketch.rods.setdefault(GROUND, []).append(edge)
        elif solid == GROUND:
            self.ports[solid] = Port(outline[np.argmin(outline[:, 1])])
        else:
            self.ports[solid] = Port(centre)

    def _has_wheel(self) -> bool:
        return any(profile.kind == "wheel" for profile in self.profiles.values())

    def _encloses(self, solid: int) -> bool:
        """Whether a wheel is a ring, touched from inside."""
        return bool((self.hub(solid) - self.point) @ self.outward(solid) > 0)

    def _wheel(self, solid: int) -> None:
        sketch, profile = self.sketch, self.profiles[solid]
        hub, colour = self.hub(solid), sketch.colour(solid)
        radius, axis = length(self.point - hub), wheel_axis(sketch, profile, solid, self.normal)
        if sketch.flat and not sketch.end_on(axis):
            self._edge_on(solid, hub, axis)
            return
        first = sketch.laterals(axis, solid)[0] if not sketch.flat else sketch.beside(axis)
        rim = sweep(hub, radius * first, radius * cross(axis, first))
        if not self._encloses(solid):
            sketch.scene.polygon(
                rim, None, 0, tint(colour, 0.07), z=BACKGROUND + 1 / (1 + radius), faint=True
            )
        if sketch.end_on(axis):
            sketch.scene.circle(hub, radius, colour, THICK, z=BACKGROUND + 1)
        else:
            sketch.scene.line(rim, colour, THICK, z=BACKGROUND + 1)
        self._hold_wheel(solid, hub, axis, radius)

    def _edge_on(self, solid: int, hub: Array, axis: Array) -> None:
        """Draws a wheel from the side, with its rim along the line on which it touches its mate."""
        mate, spoke = self.joint.other(solid), self.point - hub
        mate_spoke = self.point - self.hub(mate) if self.profiles[mate].kind == "wheel" else None
        rim = axis if is_gear(self.joint) else left_of(self.normal)
        if is_gear(self.joint) and mate_spoke is not None and not parallel(spoke, mate_spoke):
            rim = _bevel_line(self.point, hub, axis, self.point - mate_spoke)
        wheel = side_wheels.SideWheel(self.sketch, solid, hub, axis, spoke, rim)
        # A ring is touched from inside, by a smaller wheel.
        inside = mate_spoke is not None and unit(mate_spoke) @ unit(spoke) > _ALONG
        if inside and mate_spoke is not None and length(mate_spoke) < length(spoke):
            port = wheel.ring(self._away_from(mate, hub, axis))
        elif is_gear(self.joint) or parallel(rim, axis) or parallel(rim, spoke):
            port = wheel.disc()
        else:
            port = wheel.cone()
        if port is not None:
            self.ports[solid] = port

    def _away_from(self, solid: int, hub: Array, axis: Array) -> Array:
        """Gives the way along an axis that leads away from a solid's points."""
        leaning = sum((anchor - hub) @ axis for anchor in self.sketch.anchors(solid))
        return axis * self.sketch.remember(("away", self.joint), lambda: -1 if leaning > 0 else 1)

    def _hold_wheel(self, solid: int, hub: Array, axis: Array, radius: float) -> None:
        sketch, basis = self.sketch, self.sketch.mechanism.basis_of(solid)
        if solid == GROUND:
            down = unit(across(DOWN, axis)) if abs(axis[1]) < 0.99 else sketch.beside(axis)
            inwards = 1 if self._encloses(solid) else -1
            feet = sweep(hub, radius * down, radius * cross(axis, down), -7 / radius, 7 / radius)
            for foot in sampled(feet, 1.25):
                out = inwards * unit(foot - hub)
                sketch.scene.line([foot, foot + 1.5 * (out - 0.7 * left_of(out))], width=THIN)
            sketch.rods.setdefault(GROUND, []).append(feet + 1.5 * inwards * down)
            return
        self.ports[solid] = Port(hub, name=self.profiles[solid].centre)
        spokes = [v for v in sketch.pose.bases[basis or "0"] if abs(v @ axis) < 1e-6] or [sketch.beside(axis)]
        start = 1.5 if sketch.flat and _has_pin(sketch, hub) else 0.0
        spoke = np.array([hub + start * spokes[0], hub + radius * spokes[0]])
        if all(length(across(anchor - hub, axis)) < 0.5 for anchor in sketch.anchors(solid)) and radius > 3:
            sketch.stroke(solid, spoke, MEDIUM)
        around = sweep(hub, radius * spokes[0], radius * cross(axis, spokes[0]), 1.2, 5.2)
        sketch.rods.setdefault(solid, []).append(around)

    def _cam(self, solid: int) -> None:
        """Draws the path that the contact point follows on the solid."""
        sketch, at = self.sketch, self.joint.at or ""
        basis, names = sketch.mechanism.basis_of(solid) or "0", sketch.mechanism.fixed_points(solid)
        poses = sketch.outline_poses
        if not names or len(poses) < 3:
            self._face(solid)
            return
        local = np.array([pose.bases[basis] @ (pose.points[at] - pose.points[names[0]]) for pose in poses])
        if np.ptp(local, axis=0).max() < 0.5:
            self._tip(solid)
            return
        outline = sketch.pose.points[names[0]] + local @ sketch.pose.bases[basis]
        if length(outline[0] - outline[-1]) < 0.5:
            sketch.scene.polygon(outline, None, 0, tint(sketch.colour(solid), 0.07), z=BACKGROUND, faint=True)
        sketch.scene.line(outline, sketch.colour(solid), THICK, z=BACKGROUND + 1)
        sketch.rods.setdefault(solid, []).append(outline)
        self.ports[solid] = Port(outline[0])


def wheel_axis(sketch: Sketch, profile: Profile, solid: int, normal: Array) -> Array:
    """A wheel with no spindle turns around its basis's axis, unless it is a ball."""
    if profile.spindle is not None:
        return profile.axis(sketch.pose)
    basis = sketch.mechanism.bases.get(str(solid))
    if basis is not None and basis.about and not sketch.flat:
        axis = sketch.pose.bases[basis.name]["xyz".index(basis.about)]
        if abs(axis @ normal) < 1e-6:
            return np.asarray(axis)
    return TOWARD


def _has_pin(sketch: Sketch, place: Array) -> bool:
    pivots = (joint for joint in sketch.mechanism.joints if is_pivot(joint) and joint.at)
    return any(length(sketch.pose.points[joint.at or ""] - place) < 0.5 for joint in pivots)


def _bevel_line(contact: Array, hub: Array, axis: Array, mate_hub: Array) -> Array:
    """Gives the direction of the teeth of a bevel gear, which lead to the point where the axes meet."""
    mate_spoke = contact - mate_hub
    slope = axis @ mate_spoke
    if abs(slope) < 1e-6:
        return axis
    return unit(hub + axis * ((mate_hub - hub) @ mate_spoke) / slope - contact)
