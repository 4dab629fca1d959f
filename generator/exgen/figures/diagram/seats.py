"""Where along its axis each joint's symbol sits, so that joints at one point are told apart."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from exgen.figures.canvas.geometry import Array, length, on_line, same_place, unit
from exgen.figures.diagram.contacts import Contact
from exgen.figures.diagram.roles import AXIAL, Roles, Style
from exgen.figures.diagram.sketch import Option, Sketch
from exgen.figures.diagram.symbols import CUP, HALF, PIN, SLEEVE
from exgen.model.mechanism import GROUND, Joint

_SHIFTS = (0, *(sign * size for size in (9, 11.5, 14, 18, 23, 28, 34) for sign in (1, -1)))
_ASIDE = 12.0
_ARM = 15.5
_SLEEVE_ROOM = 5.5


@dataclass(eq=False)
class Seat:
    """`point` is the joint's, and `centre` its symbol's."""

    joint: Joint
    point: Array
    axis: Array
    inner: int
    outer: int
    style: Style
    centre: Array

    @property
    def moved(self) -> bool:
        return not same_place(self.centre, self.point)


class Seating:
    """`taken` lists the places that symbols already hold, each with its radius."""

    def __init__(self, sketch: Sketch, contacts: Sequence[Contact]) -> None:
        self.sketch, self.contacts, self.roles = sketch, contacts, Roles(sketch)
        self.seats = [self._unplaced(joint) for joint in sketch.mechanism.joints if joint.type in AXIAL]
        self.taken = [(seat.point, PIN) for seat in self.seats if seat.style == "pin"]
        self.taken += [(seat.point, _SLEEVE_ROOM) for seat in self.seats if seat.style == "block"]
        for joint in sketch.mechanism.joints:
            self.taken += [(self.roles.point(joint), CUP)] * (joint.type in ("spherical", "planar"))
        for contact in contacts:
            self.taken.append((contact.point, PIN))
            for solid, profile in contact.profiles.items():
                if profile.kind in ("face", "wheel"):
                    self.taken.append(
                        (contact.foot(solid), 0.5) if profile.kind == "face" else (contact.hub(solid), PIN)
                    )

    def _unplaced(self, joint: Joint) -> Seat:
        (outer, style), point = self.roles.of(joint), self.roles.point(joint)
        return Seat(joint, point, self.sketch.pose.direction(joint), joint.other(outer), outer, style, point)

    def place(self) -> list[Seat]:
        """Crosses are seated first, then screws and pivots, and sliders last."""
        for seat in self.seats:
            if seat.style == "yoke":
                seat.centre = seat.point + _ARM * seat.axis
                self.taken += [(seat.point + reach * seat.axis, _SLEEVE_ROOM) for reach in (_ARM, -_ARM)]
                self.taken.append((seat.point, PIN))
        sleeves = [seat for seat in self.seats if seat.style == "sleeve"]
        for seat in sorted(sleeves, key=lambda seat: (AXIAL.index(seat.joint.type), seat.outer == GROUND)):
            self._seat(seat)
            self.taken.append((seat.centre, _SLEEVE_ROOM))
            for edge in self._edges(seat, seat.centre):
                self.sketch.reserve(edge)
        return self.seats

    def slides(self, seat: Seat, point: str) -> list[float]:
        """How far along the axis a point is in the outer solid: now, then through the cycle."""
        names = self.sketch.mechanism.fixed_points(seat.outer)
        if not names or not point:
            return [0.0]
        poses = (self.sketch.pose, *self.sketch.cycle)
        return [float((p.points[point] - p.points[names[0]]) @ p.direction(seat.joint)) for p in poses]

    def _seat(self, seat: Seat) -> None:
        """The housing stays fixed in its solid, clear of the whole stroke of the joint's point."""
        sketch, kept = self.sketch, len(self.sketch.reserved)
        for solid in self._bystanders(seat):
            for start, end in pairwise(sketch.anchors(solid)):
                sketch.reserve([start, end + 8 * unit(end - start)])
        shift, side = sketch.pick(("seat", seat.joint), lambda: self._options(seat))
        del sketch.reserved[kept:]
        slides = self.slides(seat, self.roles.name(seat.joint))
        farthest = max(slides) if shift > 0 else min(slides) if shift < 0 else slides[0]
        home = sketch.remember(("home", seat.joint), lambda: farthest + shift)
        seat.centre = seat.point + (home - slides[0]) * seat.axis + self._asides(seat)[side]

    def _bystanders(self, seat: Seat) -> list[int]:
        return sorted(self.sketch.mechanism.solids.keys() - {GROUND, seat.inner, seat.outer})

    def _asides(self, seat: Seat) -> list[Array]:
        """The slider of a nut moves off the screw's axis."""
        threaded = seat.joint.type == "slider" and any(
            other.joint.type == "helical"
            and seat.inner == other.outer
            and self.roles.coaxial(seat.joint, other.joint)
            for other in self.seats
        )
        return (
            [_ASIDE * side for side in self.sketch.laterals(seat.axis, seat.outer)]
            if threaded
            else [np.zeros(3)]
        )

    def _edges(self, seat: Seat, centre: Array) -> list[Array]:
        ends, side = centre + np.outer((-1, 1), (HALF + 0.5) * seat.axis), self.sketch.beside(seat.axis)
        return [ends + sign * (SLEEVE + 0.2) * side for sign in (1, -1)]

    def _options(self, seat: Seat) -> list[Option[tuple[float, int]]]:
        asked = self.sketch.hints(seat.joint).get("shift")
        lean, reluctance = self._lean(seat), self._reluctance(seat)
        options: list[Option[tuple[float, int]]] = []
        for side, aside in enumerate(self._asides(seat)):
            for shift in _SHIFTS if asked is None else (asked,):
                centre = seat.point + shift * seat.axis + aside
                cost = self._crowding(seat, centre) + aside[1] / _ASIDE
                if shift:
                    cost += (
                        reluctance + 0.15 * abs(shift) - lean * np.sign(shift) + self._in_the_way(seat, shift)
                    )
                options.append(((shift, side), cost, self._edges(seat, centre)))
        return options

    def _owns_point(self, seat: Seat) -> bool:
        """Whether the joint's point is one of the shaft's."""
        return self.roles.name(seat.joint) in self.sketch.mechanism.fixed_points(seat.inner)

    def _reluctance(self, seat: Seat) -> float:
        """A symbol stays on its point, unless it would hide a slider's point or the foot of a crank."""
        if seat.joint.type == "slider":
            return -12.0 if self._owns_point(seat) else 10.0
        ways = [anchor - seat.point for anchor in self.sketch.anchors(seat.inner)]
        cranked = any(length(way) > 1 and abs(way @ seat.axis) < 6 for way in ways)
        behind = [anchor for anchor in self.sketch.anchors(seat.outer) if length(anchor - seat.point) > 16]
        in_line = seat.outer == GROUND or any(on_line(anchor, seat.point, seat.axis) for anchor in behind)
        return -8.0 if cranked and in_line else 10.0

    def _lean(self, seat: Seat) -> float:
        """A symbol leans towards the rest of its solids; one of the ground's leans outwards."""

        def pull(places: Sequence[Array]) -> float:
            return float(
                sum(unit(p - seat.point) @ seat.axis for p in places if not same_place(p, seat.point))
            )

        inner = 0.0 if seat.joint.type == "pivot" else 2 * pull(self.sketch.anchors(seat.inner))
        outer = pull(self.sketch.anchors(seat.outer))
        if seat.outer != GROUND:
            return inner + 2 * outer
        return inner - 0.6 * outer - 1.5 * pull([self.sketch.middle])

    def _crowding(self, seat: Seat, centre: Array) -> float:
        """The cost of covering a symbol or a point, of jamming a fork, or of lying across a contact."""
        room = 2.2 + 5 * max(length(seat.axis[:2]), 0.6)
        cost = 4 * sum(max(0.0, size + room - length((centre - place)[:2])) for place, size in self.taken)
        for point in self.sketch.pose.points.values():
            cost += 0 if same_place(point, seat.point) else 2 * max(0.0, 6.5 - length((centre - point)[:2]))
        for other in self.seats:
            if other.style == "yoke" and seat.inner == other.outer:
                cost += 3 * max(0.0, 27 - length(centre - other.point))
        for contact in self.contacts:
            profile = contact.profiles.get(seat.inner)
            follows = profile is not None and (profile.kind != "wheel" or seat.joint.type == "slider")
            if follows and not contact.slotted:
                cost += 25 * float((centre - contact.point) @ contact.outward(seat.inner) > 0.5)
            cost += 9 * (seat.joint.type == "slider" and self._on_a_wheel(contact, centre))
        return cost

    def _on_a_wheel(self, contact: Contact, centre: Array) -> bool:
        hubs = (contact.hub(solid) for solid, profile in contact.profiles.items() if profile.kind == "wheel")
        return self.sketch.flat and any(
            length(centre - hub) < length(contact.point - hub) + HALF for hub in hubs
        )

    def _in_the_way(self, seat: Seat, shift: float) -> float:
        """The cost of a shaft that runs through a point not its own, or along another solid."""
        way = unit(shift * seat.axis[:2])

        def along(place: Array) -> float:
            return max(0.0, float(unit((place - seat.point)[:2]) @ way))

        shares = [(anchor - seat.point) @ seat.axis / shift for anchor in self.sketch.anchors(seat.inner)]
        cost = 60.0 * (bool(shares) and max(shares) < 1 and not self._owns_point(seat))
        for solid in self._bystanders(seat):
            anchors = self.sketch.anchors(solid)
            if any(same_place(anchor, seat.point) for anchor in anchors):
                cost += sum(
                    8 * along(anchor) ** 4 for anchor in anchors if not same_place(anchor, seat.point)
                )
        for other in self.seats:
            if other.moved and same_place(other.point, seat.point):
                cost += 20 * along(other.centre) ** 8
        return cost
