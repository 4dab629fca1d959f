"""Draws each joint's symbol, and gathers the ports by which each solid is joined to them."""

from collections import defaultdict
from functools import cached_property

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import arc, array, cross, left_of, length, unit
from exgen.figures.canvas.style import MEDIUM, THICK, tint
from exgen.figures.diagram import symbols
from exgen.figures.diagram.joints import rare_symbols
from exgen.figures.diagram.joints.contacts import Contact
from exgen.figures.diagram.joints.drives import DriveSymbol
from exgen.figures.diagram.joints.families import (
    is_ball,
    is_ball_in_trough,
    is_pivot,
    is_planar,
    is_slider,
    is_weld,
)
from exgen.figures.diagram.joints.placement import AxialSymbol, SymbolPlacer
from exgen.figures.diagram.joints.profiles import Profiles
from exgen.figures.diagram.sketch import DOWN, HOUSINGS, PINS, RODS, Sketch
from exgen.figures.diagram.solids.ports import SIDES, FaceBack, Housing, Port, Shaft
from exgen.figures.diagram.symbols import BALL, CUP, HALF, PIN, SLEEVE
from exgen.model.mechanism import GROUND, Joint


class JointSymbols:
    """`owners` has the joint of each port. `covered` are the places that a symbol hides."""

    def __init__(self, sketch: Sketch, profiles: Profiles) -> None:
        self.sketch = sketch
        self.ports: dict[int, list[Port]] = defaultdict(list)
        self.owners: dict[Port, Joint] = {}
        self.covered: list[Array] = []
        self.yokes: list[tuple[int, Port]] = []
        self.pins: list[Array] = []
        joints = sketch.mechanism.joints
        self.contacts = [
            Contact(sketch, joint, profiles) for joint in joints if (joint, joint.solid) in profiles
        ]
        self.drives = [DriveSymbol(sketch, joint) for joint in joints if joint.drive]

    @cached_property
    def placer(self) -> SymbolPlacer:
        """The other symbols are placed once the wheels and the faces are drawn."""
        return SymbolPlacer(self.sketch, self.contacts, self.drives)

    def draw(self) -> None:
        for drive in self.drives:
            drive.draw()
            for solid, port in drive.ports:
                self._add(solid, drive.joint, port)
        for contact in self.contacts:
            contact.draw()
            self.covered += [contact.point] * contact.slotted
            for solid, port in contact.ports.items():
                self._add(solid, contact.joint, port)
        drawings = {"pin": self._pin, "jack": self._jack, "yoke": self._yoke}
        for axial in self.placer.place():
            drawings.get(axial.style, self._sleeve)(axial)
            if axial.by_its_wheel:
                self.sketch.bearings[axial.inner] = axial.centre
        self.sketch.reserved.clear()
        for joint in self.sketch.mechanism.joints:
            if is_planar(joint):
                self._plates(joint)
        for joint in self.sketch.mechanism.joints:
            if is_ball(joint):
                self._ball_ports(joint)
            elif is_ball_in_trough(joint):
                self._trough(joint)
            elif is_weld(joint):
                self._weld(joint)

    def _add(self, solid: int, joint: Joint, port: Port) -> None:
        self.ports[solid].append(port)
        self.owners[port] = joint

    def _pin(self, axial: AxialSymbol) -> None:
        """Several pins at one point are drawn one around the other."""
        rank = self.sketch.remember(
            ("rank", axial.joint), lambda: sum(length((p - axial.point)[:2]) < 0.3 for p in self.pins)
        )
        radius = PIN + 0.95 * rank + (0.4 if not is_pivot(axial.joint) else 0)
        symbols.end_view(self.sketch, axial.joint, axial.point, axial.inner, axial.outer, radius)
        self.covered.append(axial.point)
        self.pins.append(axial.point)
        for solid in (axial.inner, axial.outer):
            self._add(solid, axial.joint, Port(axial.point, radius, axial.joint.at or ""))

    def _sleeve(self, axial: AxialSymbol, centre: Array | None = None) -> None:
        sketch, joint, axis = self.sketch, axial.joint, axial.axis
        centre = axial.centre if centre is None else centre
        half, radius = (
            (HALF, SLEEVE) if axial.style != "block" else (6.2 if joint.freedoms.screw else 4.4, 2.4)
        )
        half *= 0.8 if axial.style == "yoke" else 1
        (symbols.prism if is_slider(joint) else symbols.cylinder)(
            sketch, axial.outer, centre, axis, half, radius
        )
        reach = symbols.tick_distance(axis, half) + (1.0 if is_pivot(joint) else 1.6)
        behind, ahead = self._stroke_of(axial)
        low, high = -reach - ahead, reach + behind
        for start, end in ((low, -half), (half, high)):
            sketch.stroke(axial.inner, [centre + start * axis, centre + end * axis])
        if joint.freedoms.screw:
            symbols.thread(sketch, axial.inner, centre, axis, half, axial.joint.hand)
        elif not is_slider(joint) and sketch.flat:
            sketch.stroke(axial.inner, [centre - half * axis, centre + half * axis])
        if is_pivot(joint):
            symbols.ticks(sketch, axial.inner, centre, axis, half)
        self.covered.append(centre)
        sketch.straight_parts.append(centre + np.outer((low, high), axis))
        sketch.rods.setdefault(axial.inner, []).append(centre + np.outer((high, high + 0.1), axis))
        sketch.rods.setdefault(axial.outer, []).append(centre + np.outer((-1, 1), axis))
        self._add(
            axial.inner, axial.joint, Shaft(centre, axis=axis, low=low, high=high, stopped=is_pivot(joint))
        )
        if axial.style != "block":
            name = joint.at if is_pivot(joint) and not axial.moved and not axial.by_its_wheel else None
            self._add(axial.outer, joint, Housing(centre, radius, name or "", axis=axis, clearance=reach))

    def _stroke_of(self, axial: AxialSymbol) -> tuple[float, float]:
        """Tells how far the shaft has come from one end of its stroke, and how far it has to go."""
        names = self.sketch.mechanism.fixed_points(axial.inner)
        slides = self.placer.slides(axial, names[0] if names else "")
        return slides[0] - min(slides), max(slides) - slides[0]

    def _yoke(self, axial: AxialSymbol) -> None:
        for centre in (axial.centre, 2 * axial.point - axial.centre):
            self._sleeve(axial, centre)
            self.yokes.append((axial.outer, self.ports[axial.outer].pop()))

    def _jack(self, axial: AxialSymbol) -> None:
        """Draws a piston in its barrel, between the hinges of the two solids."""
        sketch = self.sketch
        foot, head = sketch.remember(("hinges", axial.joint), lambda: self._hinge_names(axial))
        spans = [length(pose.points[head] - pose.points[foot]) for pose in (sketch.pose, *sketch.cycle)]
        origin, shortest, stroke = sketch.pose.points[foot], min(spans), max(spans) - min(spans)
        axis = unit(sketch.pose.points[head] - origin)
        start = max(3.5, min(0.2 * shortest, shortest - stroke - 8))
        end = min(shortest - 3.5, max(0.68 * shortest, start + stroke + 4))
        piston = float(np.clip((start + end - stroke) / 2 + spans[0] - shortest, start + 1, end - 1))
        centre, half, side = origin + (start + end) / 2 * axis, (end - start) / 2, sketch.beside(axis)
        draw = symbols.prism if is_slider(axial.joint) and sketch.flat else symbols.cylinder
        draw(sketch, axial.outer, centre, axis, half, 2.2)
        if sketch.flat:
            sketch.stroke(axial.inner, origin + piston * axis + np.outer((-1.3, 1.3), side), 2.2 * THICK)
        sketch.rods.setdefault(axial.outer, []).append(centre + 2.2 * side + np.outer((-half, half), axis))
        sketch.stroke(axial.inner, origin + np.outer((piston if sketch.flat else end, end + 0.1), axis))
        self._add(axial.outer, axial.joint, Port(origin + start * axis))
        self._add(axial.inner, axial.joint, Port(origin + end * axis))

    def _hinge_names(self, axial: AxialSymbol) -> list[str]:
        styles = self.placer.styles
        return [styles.name(styles.hinges(axial.joint, solid)[0]) for solid in (axial.outer, axial.inner)]

    def _neighbour(self, solid: int, point: Array, joint: Joint) -> Array:
        """Gives the way from a point to the nearest other part of a solid."""
        places = [port.centre for port in self.ports[solid]] + self.sketch.anchors(solid)
        ways = [place - point for place in places]
        index = self.sketch.remember(
            ("neighbour", joint, solid),
            lambda: min(
                range(len(ways)), key=lambda k: length(ways[k]) + 1e6 * (length(ways[k]) < 1), default=-1
            ),
        )
        return unit(ways[index]) if index >= 0 and length(ways[index]) >= 1 else np.zeros(3)

    def _ball_ports(self, joint: Joint) -> None:
        centre, cup = self.placer.styles.point(joint), self.placer.styles.cup(joint)
        self.covered.append(centre)
        self.sketch.reserve(arc(centre[:2], CUP))
        self._add(joint.other(cup), joint, Port(centre, BALL, joint.at or ""))
        ways = [self.placer.styles.point(twin) - centre for twin in self.placer.styles.twins(joint)]
        # A shaft runs from this ball to its other bearing, so the cup is left from the side.
        held = Housing(centre, CUP, joint.at or "", axis=unit(ways[0]), clearance=CUP) if ways else None
        self._add(cup, joint, held or Port(centre, CUP, joint.at or ""))

    def _trough(self, joint: Joint) -> None:
        sketch, centre, cup = self.sketch, self.placer.styles.point(joint), self.placer.styles.cup(joint)
        axis, ball = sketch.pose.direction(joint), joint.other(cup)
        sides = [DOWN] if sketch.end_on(axis) else sketch.laterals(axis, cup)
        towards = self._neighbour(cup, centre, joint) - self._neighbour(ball, centre, joint) + 0.3 * DOWN
        if cup == GROUND:
            towards = array(SIDES[sketch.hints(joint).get("ground", "down")]) + 0.1 * towards
        side = sketch.remember(("trough", joint), lambda: int(np.argmax([way @ towards for way in sides])))
        back = rare_symbols.ball_in_trough(sketch, centre, axis, sides[side], ball, cup)
        self.covered.append(centre)
        self._add(ball, joint, Port(centre, BALL, joint.at or ""))
        self._add(cup, joint, FaceBack(back, name=joint.at or "", front=-sides[side], half=0.0))

    def _weld(self, joint: Joint) -> None:
        centre = self.placer.styles.point(joint)
        ways = [self._neighbour(solid, centre, joint) for solid in (joint.solid, joint.base)]
        self.covered.append(centre)
        if GROUND not in (joint.solid, joint.base):
            rare_symbols.weld(self.sketch, centre, *ways)
            self._add(joint.base, joint, Port(centre, name=joint.at or ""))
            self._add(joint.solid, joint, Port(centre, name=joint.at or ""))
            return
        held = joint.other(GROUND)
        rare_symbols.clamp(self.sketch, centre, self._neighbour(held, centre, joint))
        self._add(held, joint, Port(centre, name=joint.at or ""))

    def _departure(self, solid: int, centre: Array) -> Array:
        """Gives the way on the page in which a solid's stroke leaves a ball joint."""
        ways = [end - centre for owner, *ends in self.sketch.segments if owner == solid for end in ends]
        near = [way[:2] for way in ways if 0.5 < length(way[:2]) < CUP + 0.01 and length(way) < 4 * CUP]
        return unit(min(near, key=length)) if near else np.zeros(2)

    def draw_balls(self) -> None:
        """Draws the ball joints, after the bars: a cup opens where the ball's bar leaves it."""
        for joint in self.sketch.mechanism.joints:
            if is_ball(joint):
                centre, cup = self.placer.styles.point(joint), self.placer.styles.cup(joint)
                stem, back = self._departure(joint.other(cup), centre), self._departure(cup, centre)
                opening = stem if stem.any() else -back if back.any() else -DOWN[:2]
                if stem @ back > 0.3:
                    opening = stem - 0.55 * left_of(stem) * np.sign(left_of(stem) @ back)
                ball, z = self.sketch.colour(joint.other(cup)), self.sketch.depth(centre, PINS) + 1.5
                symbols.ball_joint(self.sketch.scene, centre, opening, ball, self.sketch.colour(cup), z, stem)
                if len(joint.freedoms.rotations) == 2:
                    rare_symbols.ball_pin(self.sketch, centre, opening, ball, z)

    def _plates(self, joint: Joint) -> None:
        """Draws a planar joint: two close strokes, or two plates in space."""
        sketch, centre, normal = (
            self.sketch,
            self.placer.styles.point(joint),
            self.sketch.pose.direction(joint),
        )
        if sketch.end_on(normal):
            return
        leaning = (
            self._neighbour(joint.solid, centre, joint) - self._neighbour(joint.base, centre, joint)
        ) @ normal
        normal = normal * sketch.remember(("side", joint), lambda: -1 if leaning < -1e-6 else 1)
        for solid, front, size in ((joint.base, normal, 5.5), (joint.solid, -normal, 4.2)):
            first, middle = sketch.laterals(normal, solid)[0] * size, centre - 0.55 * front
            colour, second = sketch.colour(solid), cross(normal, first)
            if sketch.flat:
                sketch.scene.line([middle - first, middle + first], colour, THICK, z=RODS)
            else:
                corners = middle + np.array([first + second, first - second, -first - second, second - first])
                sketch.scene.polygon(corners, colour, MEDIUM, tint(colour), z=sketch.depth(middle, HOUSINGS))
            self._add(solid, joint, FaceBack(middle, front=front, half=size))
        self.covered.append(centre)
