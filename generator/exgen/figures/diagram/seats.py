"""For each joint that has an axis: which solid is outside, and where along the axis its symbol sits."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from exgen.figures.diagram.contacts import Contact
from exgen.figures.diagram.pose import terms_of
from exgen.figures.diagram.sketch import Option, Sketch
from exgen.figures.diagram.symbols import HALF, SLEEVE
from exgen.figures.geometry import Array, across, length, parallel, unit
from exgen.model.expr import symbols_in
from exgen.model.mechanism import GROUND, Joint

AXIAL = ("pivot", "slider", "cylindrical", "helical")
_SHIFTS = (9, 11.5, 14, 18, 23, 28, 34)
_ASIDE = 12.0
_ARM = 15.5
_JACK = re.compile(r"v[ée]rin|cylind|piston|tige|\brod\b|jack|actuat", re.IGNORECASE)


@dataclass(eq=False)
class Seat:
    """A `pin` is seen along its axis. A `block` carries a pin, a `jack` lies between two pins,
    and a `yoke` holds both ends of one arm of a cross. The others are a plain `sleeve`."""

    joint: Joint
    point: Array
    axis: Array
    inner: int
    outer: int
    style: Literal["pin", "sleeve", "block", "jack", "yoke"]
    centre: Array

    @property
    def moved(self) -> bool:
        return length(self.centre - self.point) > 0.5


def on_line(point: Array, through: Array, axis: Array) -> bool:
    return length(across(point - through, axis)) < 0.3


class Seating:
    def __init__(self, sketch: Sketch, contacts: Sequence[Contact]) -> None:
        self.sketch, self.contacts = sketch, contacts
        self.joints = [joint for joint in sketch.mechanism.joints if joint.type in AXIAL]
        self.seats: list[Seat] = []
        for joint in self.joints:
            point, axis = self.point(joint), sketch.pose.direction(joint)
            outer, style = sketch.remember(("role", joint), lambda joint=joint: self._role(joint))  # type: ignore[misc]
            self.seats.append(Seat(joint, point, axis, joint.other(outer), outer, style, point))

    def point(self, joint: Joint) -> Array:
        if joint.at:
            return self.sketch.pose.points[joint.at]
        return (self.sketch.anchors(joint.solid) or self.sketch.anchors(joint.base) or [np.zeros(3)])[0]

    def _others(self, joint: Joint, solid: int) -> list[Joint]:
        return [j for j in self.sketch.mechanism.joints if j is not joint and solid in (j.solid, j.base)]

    def _coaxial(self, first: Joint, second: Joint) -> bool:
        axis = self.sketch.pose.direction(first)
        return (
            second.type in AXIAL
            and parallel(axis, self.sketch.pose.direction(second))
            and on_line(self.point(second), self.point(first), axis)
        )

    def _hinges(self, joint: Joint, solid: int) -> list[Array]:
        """The solid's pins and balls that lie on the joint's axis."""
        point, axis, pose = self.point(joint), self.sketch.pose.direction(joint), self.sketch.pose
        return [
            self.point(other)
            for other in self._others(joint, solid)
            if other.type == "spherical"
            or (other.type == "pivot" and self.sketch.end_on(pose.direction(other)))
            if on_line(self.point(other), point, axis)
        ]

    def _screw(self, joint: Joint) -> int:
        """Of the two solids of a helical joint, the one that turns in a bearing."""

        def claim(solid: int) -> tuple[bool, bool, bool]:
            others = self._others(joint, solid)
            turns = any(other.type == "pivot" and self._coaxial(joint, other) for other in others)
            named = bool(re.search(r"\b(vis|screw)", str(self.sketch.mechanism.solids[solid].name), re.I))
            return solid != GROUND, named, turns

        return max((joint.base, joint.solid), key=claim)

    def _is_cross(self, solid: int) -> bool:
        joints = [j for j in self.sketch.mechanism.joints if solid in (j.solid, j.base)]
        if self.sketch.flat or len(joints) != 2 or any(j.type != "pivot" for j in joints):
            return False
        places = [*map(self.point, joints), *self.sketch.anchors(solid)]
        return solid != GROUND and np.ptp(places, axis=0).max() < 0.3 and not self._coaxial(*joints)

    def _role(self, joint: Joint) -> tuple[int, str]:
        """The solid that is outside, and the style of the symbol."""
        sketch, solids = self.sketch, (joint.base, joint.solid)
        asked = sketch.hints(joint).get("housing")
        if sketch.end_on(sketch.pose.direction(joint)):
            return (asked if asked is not None else GROUND if GROUND in solids else joint.solid), "pin"
        if asked is None and (crosses := [s for s in solids if self._is_cross(s)]) and GROUND not in solids:
            mates = [j.other(crosses[0]) for j in self._others(joint, crosses[0])]
            if GROUND not in mates:
                return joint.other(crosses[0]), "yoke"
        if joint.type in ("slider", "cylindrical") and GROUND not in solids and self._is_jack(joint):
            return (asked if asked is not None else self._barrel(joint)), "jack"
        outer = asked if asked is not None else self._outer(joint)
        point = self.point(joint)
        pinned = any(length(hinge - point) < 0.3 for hinge in self._hinges(joint, outer))
        block = sketch.flat and pinned and joint.type != "pivot" and outer != GROUND
        return outer, "block" if block and "shift" not in sketch.hints(joint) else "sleeve"

    def _is_jack(self, joint: Joint) -> bool:
        first, second = (self._hinges(joint, solid) for solid in (joint.solid, joint.base))
        if len(first) != 1 or len(second) != 1 or length(first[0] - second[0]) < 12:
            return False
        mechanism, solids = self.sketch.mechanism, (joint.solid, joint.base)
        if any(
            length(p - hinge[0]) > 0.3 and len(self._others(joint, s)) > 1
            for s, hinge in zip(solids, (first, second), strict=True)
            for p in self.sketch.anchors(s)
        ):
            return False
        ends = {point for solid in solids for point in mechanism.fixed_points(solid)}
        terms = [
            term for link in mechanism.links if {link.start, link.end} <= ends for term in terms_of(link)
        ]
        given = {parameter.symbol.name for parameter in self.sketch.problem.given}
        driven = any(symbol.name in given for term in terms for symbol in symbols_in(term))
        named = any(_JACK.search(str(mechanism.solids[solid].name)) for solid in solids)
        return (
            driven or named or not self.sketch.flat and all(len(self.sketch.anchors(s)) > 1 for s in solids)
        )

    def _barrel(self, joint: Joint) -> int:
        name = str(self.sketch.mechanism.solids[joint.base].name)
        return joint.solid if re.search(r"tige|piston|\brod\b", name, re.IGNORECASE) else joint.base

    def _outer(self, joint: Joint) -> int:
        solids = (joint.base, joint.solid)
        for other in self.joints:
            if other.type == "helical" and self._coaxial(joint, other) and self._screw(other) in solids:
                return joint.other(self._screw(other))
        if GROUND in solids:
            return GROUND
        point, axis = self.point(joint), self.sketch.pose.direction(joint)

        def shaft_like(solid: int) -> tuple[bool, bool]:
            away = [anchor for anchor in self.sketch.anchors(solid) if length(anchor - point) > 0.3]
            lone = not away and bool(self._hinges(joint, solid))
            if joint.type == "pivot":
                return True, any(on_line(anchor, point, axis) for anchor in away) and solid == joint.solid
            return not lone, False

        return min(solids, key=shaft_like)

    def place(self) -> list[Seat]:
        """Symbols that cannot move are seated first, then screws and pivots, and sliders last."""
        fixed = [seat for seat in self.seats if seat.style in ("pin", "block", "jack")]
        taken = [(seat.point, 1.5 if seat.style == "pin" else 5) for seat in fixed if seat.style != "jack"]
        taken += [
            (self.point(j), 2.3) for j in self.sketch.mechanism.joints if j.type in ("spherical", "planar")
        ]
        for contact in self.contacts:
            taken.append((contact.point, 1.5))
            taken += [(contact.hub(s), 1.5) for s, p in contact.profiles.items() if p.kind == "wheel"]
        order = ("helical", "pivot", "cylindrical", "slider")
        movable = [seat for seat in self.seats if seat not in fixed]
        for seat in sorted(
            movable, key=lambda s: (s.style != "yoke", order.index(s.joint.type), s.outer == GROUND)
        ):
            self._seat(seat, taken)
            taken.append((seat.centre, 5.5))
            if seat.style == "yoke":
                taken += [(2 * seat.point - seat.centre, 5.5), (seat.point, 1.5)]
        return self.seats

    def slide(self, seat: Seat, solid: int, of: str | None = None) -> list[float]:
        """How far along the axis a point is from one of the solid: now, then through the cycle."""
        names = self.sketch.mechanism.fixed_points(solid)
        of = of or seat.joint.at or next(iter(self.sketch.mechanism.fixed_points(seat.joint.solid)), None)
        if not names or of is None:
            return [0.0]
        poses = (self.sketch.pose, *self.sketch.cycle)
        return [float((p.points[of] - p.points[names[0]]) @ p.direction(seat.joint)) for p in poses]

    def _seat(self, seat: Seat, taken: list[tuple[Array, float]]) -> None:
        """The housing stays fixed in its solid, clear of the whole stroke of the joint's point."""
        sketch, joint = self.sketch, seat.joint
        sides = sketch.laterals(seat.axis, seat.outer)
        if seat.style == "yoke":
            seat.centre = seat.point + _ARM * seat.axis
            return
        kept = len(sketch.reserved)
        for solid in sketch.mechanism.solids.keys() - {GROUND, seat.inner, seat.outer}:
            for bar in pairwise(sketch.anchors(solid)):
                sketch.reserve(_overrun(*bar))
        shift, side = sketch.pick(("seat", joint), lambda: self._options(seat, sides, taken))
        del sketch.reserved[kept:]
        slides = self.slide(seat, seat.outer)
        home = sketch.remember(
            ("home", joint),
            lambda: shift + (max(slides) if shift > 0 else min(slides) if shift else slides[0]),
        )
        seat.centre = (
            seat.point + (home - slides[0]) * seat.axis + (0 if side is None else _ASIDE * sides[side])
        )
        edge = SLEEVE * sketch.beside(seat.axis)
        for offset in (edge, -edge):
            sketch.reserve([seat.centre + offset + sign * HALF * seat.axis for sign in (1, -1)])

    def _options(
        self, seat: Seat, sides: list[Array], taken: list[tuple[Array, float]]
    ) -> list[Option[tuple[float, int | None]]]:
        asked = self.sketch.hints(seat.joint).get("shift")
        shifts = [asked] if asked is not None else [0, *(sign * size for size in _SHIFTS for sign in (1, -1))]
        threaded = seat.joint.type == "slider" and any(
            other.joint.type == "helical"
            and seat.inner == other.outer
            and self._coaxial(seat.joint, other.joint)
            for other in self.seats
        )
        edge = (SLEEVE + 0.4) * self.sketch.beside(seat.axis)
        options: list[Option[tuple[float, int | None]]] = []
        for side in range(len(sides)) if threaded else (None,):
            for shift in shifts:
                centre = seat.point + shift * seat.axis + (0 if side is None else _ASIDE * sides[side])
                ends = centre + np.outer((-1, 1), (HALF + 1) * seat.axis)
                cost = self._awkwardness(seat, centre, shift, taken) + (0 if side is None else sides[side][1])
                options.append(((shift, side), cost, [ends + edge, ends - edge]))
        return options

    def _awkwardness(
        self, seat: Seat, centre: Array, shift: float, taken: list[tuple[Array, float]]
    ) -> float:
        sketch, joint = self.sketch, seat.joint
        cost = 0.15 * abs(shift) + self._reluctance(seat) * (shift != 0)
        seen = max(length(seat.axis[:2]), 0.6)
        cost += 4 * sum(max(0, size + 2.2 + 5 * seen - length((centre - p)[:2])) for p, size in taken)
        cost += 60 * self._off_shaft(seat, shift)
        hidden = [
            p for name, p in sketch.pose.points.items() if name != joint.at and length(p - seat.point) > 0.3
        ]
        cost += 2 * sum(max(0, 6.5 - length((centre - p)[:2])) for p in hidden)
        if joint.type == "slider" and joint.at in sketch.mechanism.fixed_points(seat.inner):
            cost += 2 * max(0, 8 - abs(shift))
        for other in self.seats:
            if other.style == "yoke" and seat.inner == other.outer:
                cost += 3 * max(0, 27 - length(centre - other.point))
        for contact in self.contacts:
            cost += _trespass(contact, seat, centre)
        for solid in (seat.inner, seat.outer):
            away = [anchor - seat.point for anchor in sketch.anchors(solid)]
            pull = sum(unit(way) @ seat.axis for way in away if length(way) > 0.3) * np.sign(shift)
            cost += (
                0.6 * pull
                if solid == GROUND
                else -2.0 * pull * (joint.type != "pivot" or solid == seat.outer)
            )
        if seat.outer == GROUND:
            middle = np.mean(list(sketch.pose.points.values()), axis=0)
            cost += 1.5 * np.sign(shift) * (unit(middle - seat.point) @ seat.axis)
        return cost + self._shared_line(seat, shift)

    def _off_shaft(self, seat: Seat, shift: float) -> bool:
        """Whether the shaft would have to run through the joint's point, which is not its own."""
        if not shift or seat.joint.at in self.sketch.mechanism.fixed_points(seat.inner):
            return False
        places = [(anchor - seat.point) @ seat.axis for anchor in self.sketch.anchors(seat.inner)]
        return bool(places) and all(place / shift < 1 for place in places)

    def _reluctance(self, seat: Seat) -> float:
        """A symbol stays on its point, unless it can make way for a crank that leaves the shaft just there."""
        if seat.joint.type == "slider":
            return 10.0 * (seat.joint.at not in self.sketch.mechanism.fixed_points(seat.inner))
        ways = [anchor - seat.point for anchor in self.sketch.anchors(seat.inner)]
        cranked = any(length(way) > 1 and abs(way @ seat.axis) < 6 for way in ways)
        behind = [p for p in self.sketch.anchors(seat.outer) if length(p - seat.point) > 16]
        in_line = seat.outer == GROUND or any(on_line(p, seat.point, seat.axis) for p in behind)
        return -8.0 if cranked and in_line else 10.0

    def _shared_line(self, seat: Seat, shift: float) -> float:
        """A shaft must not run along a stroke of a third solid, nor through one of its symbols."""
        cost, way = 0.0, np.sign(shift) * seat.axis
        for solid in self.sketch.mechanism.solids:
            if solid not in (seat.inner, seat.outer, GROUND):
                offsets = [anchor - seat.point for anchor in self.sketch.anchors(solid)]
                if any(length(offset) < 0.3 for offset in offsets):
                    cost += sum(
                        8 * max(0, unit(offset[:2]) @ unit(way[:2])) ** 4
                        for offset in offsets
                        if length(offset) > 0.3
                    )
        for other in self.seats:
            if other is not seat and other.moved and length(other.point - seat.point) < 0.3:
                cost += 20 * max(0, unit((other.centre - other.point)[:2]) @ unit(way[:2])) ** 8
        return cost


def _overrun(start: Array, end: Array) -> list[Array]:
    """A bar, and the axis that is drawn on beyond it."""
    return [start, end + 8 * unit(end - start)]


def _trespass(contact: Contact, seat: Seat, centre: Array) -> float:
    """A solid's symbols stay on its own side of a contact, and out of the wheels."""
    cost = 0.0
    for solid, profile in contact.profiles.items():
        if solid == seat.inner and profile.kind != "wheel" and not contact.slotted:
            cost += 25 * ((centre - contact.point) @ contact.outward(solid) > 0.5)
        if profile.kind == "wheel":
            hub = contact.hub(solid)
            depth = length(contact.point - hub) - length((centre - hub)[:2])
            cost += 3 * (depth > 0 and solid != seat.outer and not contact.sketch.flat)
    return cost
