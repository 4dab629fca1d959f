"""Chooses where along its axis each joint's symbol sits, so that joints at one point are told apart."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import length, on_line, same_place, unit
from exgen.figures.diagram.joints.contacts import Contact
from exgen.figures.diagram.joints.drives import DriveSymbol
from exgen.figures.diagram.joints.families import (
    is_axial,
    is_ball,
    is_ball_in_trough,
    is_pivot,
    is_planar,
    is_slider,
    is_spindle,
)
from exgen.figures.diagram.joints.styles import JointStyles, Style
from exgen.figures.diagram.sketch import Option, Sketch
from exgen.figures.diagram.symbols import CUP, HALF, PIN, SLEEVE
from exgen.model.mechanism import GROUND, Joint

# In millimetres of paper.
_SHIFTS = (0, *(sign * size for size in (9, 11.5, 14, 18, 23, 28, 34) for sign in (1, -1)))
_ASIDE = 12.0  # from a screw's axis to its nut's slider
_ARM = 15.5  # of a cross
_SLEEVE_ROOM = 5.5
# Costs, in the unit of `Sketch.best`: about one for each millimetre of stroke that runs into another.
_LEAVING_ITS_POINT, _HIDING_A_SLIDER, _HIDING_A_CRANK = 10.0, 12.0, 8.0
_ACROSS_A_CONTACT, _OVER_A_WHEEL, _BEYOND_ITS_SHAFT = 25.0, 9.0, 60.0
_BY_A_WHEEL, _STANDING = 8.0, 14.0
_UPRIGHT = 0.8  # the cosine of an axis with the vertical of the page


def _turn(joint: Joint) -> int:
    """The symbols that are hardest to move choose their place first."""
    return [joint.freedoms.screw, is_pivot(joint), is_spindle(joint), True].index(True)


@dataclass(eq=False)
class AxialSymbol:
    """`point` is the joint's, and `centre` its symbol's. A bearing `by_its_wheel` has that for its point."""

    joint: Joint
    point: Array
    axis: Array
    inner: int
    outer: int
    style: Style
    centre: Array
    by_its_wheel: bool = False

    @property
    def moved(self) -> bool:
        return not same_place(self.centre, self.point)


class SymbolPlacer:
    """`taken` lists the places that symbols already hold, each with its radius."""

    def __init__(self, sketch: Sketch, contacts: Sequence[Contact], drives: Sequence[DriveSymbol]) -> None:
        self.sketch, self.contacts, self.styles = sketch, contacts, JointStyles(sketch)
        self.drives = drives
        self.axials = [self._unplaced(joint) for joint in sketch.mechanism.joints if is_axial(joint)]
        self.taken = [(axial.point, PIN) for axial in self.axials if axial.style == "pin"]
        self.taken += [(axial.point, _SLEEVE_ROOM) for axial in self.axials if axial.style == "block"]
        for joint in sketch.mechanism.joints:
            if is_ball(joint) or is_planar(joint) or is_ball_in_trough(joint):
                self.taken.append((self.styles.point(joint), CUP))
        for drive in drives:
            self.taken += [(disc.hub, drive.half_width(disc) + 1) for disc in drive.discs]
        for contact in contacts:
            self.taken.append((contact.point, PIN))
            for solid, profile in contact.profiles.items():
                if profile.kind in ("face", "wheel"):
                    self.taken.append(
                        (contact.foot(solid), 0.5) if profile.kind == "face" else (contact.hub(solid), PIN)
                    )

    def _unplaced(self, joint: Joint) -> AxialSymbol:
        (outer, style), point = self.styles.of(joint), self.styles.point(joint)
        axial = AxialSymbol(
            joint, point, self.sketch.pose.direction(joint), joint.other(outer), outer, style, point
        )
        if style == "sleeve" and is_pivot(joint) and (seat := self._wheel_seat(axial)) is not None:
            axial.point = axial.centre = seat
            axial.by_its_wheel = True
        return axial

    def _wheel_seat(self, axial: AxialSymbol) -> Array | None:
        """Where several axes meet, a wheel's bearing leaves their common point and goes by the wheel."""
        sketch, joint = self.sketch, axial.joint
        is_shared = any(j is not joint and j.at == joint.at and is_axial(j) for j in sketch.mechanism.joints)
        seats = [
            contact.ports[axial.inner].centre for contact in self.contacts if axial.inner in contact.ports
        ]
        seats += [disc.hub for drive in self.drives for disc in drive.discs if disc.solid == axial.inner]
        places = [*seats, *sketch.anchors(axial.inner)]
        if not (
            sketch.flat and is_shared and seats and all(on_line(p, axial.point, axial.axis) for p in places)
        ):
            return None
        seat = max(seats, key=lambda place: length(place - axial.point))
        return None if same_place(seat, axial.point) else seat

    def place(self) -> list[AxialSymbol]:
        """Crosses are placed first, then screws and pivots, and sliders last."""
        for axial in self.axials:
            if axial.style == "yoke":
                axial.centre = axial.point + _ARM * axial.axis
                self.taken += [(axial.point + reach * axial.axis, _SLEEVE_ROOM) for reach in (_ARM, -_ARM)]
                self.taken.append((axial.point, PIN))
        sleeves = [axial for axial in self.axials if axial.style == "sleeve"]
        for axial in sorted(sleeves, key=lambda axial: (_turn(axial.joint), axial.outer == GROUND)):
            self._place_one(axial)
            self.taken.append((axial.centre, _SLEEVE_ROOM))
            for edge in self._edges(axial, axial.centre):
                self.sketch.reserve(edge)
        return self.axials

    def slides(self, axial: AxialSymbol, point: str) -> list[float]:
        """Tells how far along the axis a point is in the outer solid: now, then through the cycle."""
        names = self.sketch.mechanism.fixed_points(axial.outer)
        if not names or not point:
            return [0.0]
        poses = (self.sketch.pose, *self.sketch.cycle)
        return [float((p.points[point] - p.points[names[0]]) @ p.direction(axial.joint)) for p in poses]

    def _place_one(self, axial: AxialSymbol) -> None:
        """The housing stays fixed in its solid, clear of the whole stroke of the joint's point."""
        sketch, kept = self.sketch, len(self.sketch.reserved)
        for solid in self._other_solids(axial):
            for start, end in pairwise(sketch.anchors(solid)):
                sketch.reserve([start, end + 8 * unit(end - start)])
        shift, side = sketch.pick(("axial", axial.joint), lambda: self._options(axial))
        del sketch.reserved[kept:]
        slides = self.slides(axial, self.styles.name(axial.joint))
        farthest = max(slides) if shift > 0 else min(slides) if shift < 0 else slides[0]
        home = sketch.remember(("home", axial.joint), lambda: farthest + shift)
        axial.centre = axial.point + (home - slides[0]) * axial.axis + self._asides(axial)[side]

    def _other_solids(self, axial: AxialSymbol) -> list[int]:
        return sorted(self.sketch.mechanism.solids.keys() - {GROUND, axial.inner, axial.outer})

    def _asides(self, axial: AxialSymbol) -> list[Array]:
        """The slider of a nut moves off the screw's axis."""
        threaded = is_slider(axial.joint) and any(
            other.joint.freedoms.screw
            and axial.inner == other.outer
            and self.styles.coaxial(axial.joint, other.joint)
            for other in self.axials
        )
        return (
            [_ASIDE * side for side in self.sketch.laterals(axial.axis, axial.outer)]
            if threaded
            else [np.zeros(3)]
        )

    def _edges(self, axial: AxialSymbol, centre: Array) -> list[Array]:
        ends, side = centre + np.outer((-1, 1), (HALF + 0.5) * axial.axis), self.sketch.beside(axial.axis)
        return [ends + sign * (SLEEVE + 0.2) * side for sign in (1, -1)]

    def _options(self, axial: AxialSymbol) -> list[Option[tuple[float, int]]]:
        asked = self.sketch.follow(axial.joint, "shift")
        lean, moving_cost = self._lean(axial), self._moving_cost(axial)
        options: list[Option[tuple[float, int]]] = []
        for side, aside in enumerate(self._asides(axial)):
            for shift in _SHIFTS if asked is None else (asked,):
                centre = axial.point + shift * axial.axis + aside
                cost = self._crowding(axial, centre) + aside[1] / _ASIDE
                if shift:
                    cost += (
                        moving_cost
                        + 0.15 * abs(shift)
                        - lean * np.sign(shift)
                        + self._in_the_way(axial, shift)
                    )
                options.append(((shift, side), cost, self._edges(axial, centre)))
        return options

    def _owns_point(self, axial: AxialSymbol) -> bool:
        """Whether the joint's point is one of the shaft's."""
        return self.styles.name(axial.joint) in self.sketch.mechanism.fixed_points(axial.inner)

    def _moving_cost(self, axial: AxialSymbol) -> float:
        """A symbol stays on its point, unless it would hide a slider's point or the foot of a crank."""
        if is_slider(axial.joint):
            return -_HIDING_A_SLIDER if self._owns_point(axial) else _LEAVING_ITS_POINT
        ways = [anchor - axial.point for anchor in self.sketch.anchors(axial.inner)]
        cranked = any(length(way) > 1 and abs(way @ axial.axis) < 6 for way in ways)
        behind = [anchor for anchor in self.sketch.anchors(axial.outer) if length(anchor - axial.point) > 16]
        in_line = axial.outer == GROUND or any(on_line(anchor, axial.point, axial.axis) for anchor in behind)
        return -_HIDING_A_CRANK if cranked and in_line else _LEAVING_ITS_POINT

    def _lean(self, axial: AxialSymbol) -> float:
        """A symbol leans towards the rest of its solids; one of the ground's leans outwards."""

        def pull(places: Sequence[Array]) -> float:
            return float(
                sum(unit(p - axial.point) @ axial.axis for p in places if not same_place(p, axial.point))
            )

        if axial.by_its_wheel:
            inwards = _BY_A_WHEEL * pull([self.styles.point(axial.joint)])
            return -inwards if axial.outer == GROUND else inwards
        inner = 0.0 if is_pivot(axial.joint) else 2 * pull(self.sketch.anchors(axial.inner))
        outer = pull(self.sketch.anchors(axial.outer))
        if axial.outer != GROUND:
            return inner + 2 * outer
        return inner - 0.6 * outer - 1.5 * pull([self.sketch.middle]) + self._footing(axial)

    def _footing(self, axial: AxialSymbol) -> float:
        """In space, a mechanism stands on its upright bearing, unless most of it lies below that."""
        if self.sketch.flat or abs(axial.axis[1]) < _UPRIGHT:
            return 0.0
        upward = axial.axis * np.sign(axial.axis[1])
        heights = [(point - axial.point) @ upward for point in self.sketch.pose.points.values()]
        hangs = max(heights) < 1 < -min(heights) and not self._rests_on_a_floor()
        return 0.0 if hangs else -_STANDING * float(np.sign(axial.axis[1]))

    def _rests_on_a_floor(self) -> bool:
        return any(GROUND in contact.profiles for contact in self.contacts)

    def _crowding(self, axial: AxialSymbol, centre: Array) -> float:
        """Gives the cost of covering a symbol or a point, of jamming a fork, or of lying across a contact."""
        room = 2.2 + 5 * max(length(axial.axis[:2]), 0.6)
        cost = 4 * sum(max(0.0, size + room - length((centre - place)[:2])) for place, size in self.taken)
        for point in self.sketch.pose.points.values():
            cost += 0 if same_place(point, axial.point) else 2 * max(0.0, 6.5 - length((centre - point)[:2]))
        for other in self.axials:
            if other.style == "yoke" and axial.inner == other.outer:
                cost += 3 * max(0.0, 27 - length(centre - other.point))
        for contact in self.contacts:
            profile = contact.profiles.get(axial.inner)
            follows = profile is not None and (profile.kind != "wheel" or is_slider(axial.joint))
            if follows and not contact.slotted:
                cost += _ACROSS_A_CONTACT * float(
                    (centre - contact.point) @ contact.outward(axial.inner) > 0.5
                )
            cost += _OVER_A_WHEEL * (is_slider(axial.joint) and self._on_a_wheel(contact, centre))
        return cost

    def _on_a_wheel(self, contact: Contact, centre: Array) -> bool:
        hubs = (contact.hub(solid) for solid, profile in contact.profiles.items() if profile.kind == "wheel")
        return self.sketch.flat and any(
            length(centre - hub) < length(contact.point - hub) + HALF for hub in hubs
        )

    def _in_the_way(self, axial: AxialSymbol, shift: float) -> float:
        """Gives the cost of a shaft that runs through a point not its own, or along another solid."""
        way = unit(shift * axial.axis[:2])

        def along(place: Array) -> float:
            return max(0.0, float(unit((place - axial.point)[:2]) @ way))

        shares = [(anchor - axial.point) @ axial.axis / shift for anchor in self.sketch.anchors(axial.inner)]
        cost = _BEYOND_ITS_SHAFT * (bool(shares) and max(shares) < 1 and not self._owns_point(axial))
        for solid in self._other_solids(axial):
            anchors = self.sketch.anchors(solid)
            if any(same_place(anchor, axial.point) for anchor in anchors):
                cost += sum(
                    8 * along(anchor) ** 4 for anchor in anchors if not same_place(anchor, axial.point)
                )
        for other in self.axials:
            if other.moved and same_place(other.point, axial.point):
                cost += 20 * along(other.centre) ** 8
        return cost
