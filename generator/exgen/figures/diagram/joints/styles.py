"""Decides, for each joint that has an axis, which solid is outside and how its symbol is drawn."""

import re
from typing import Literal

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import length, on_line, parallel, same_place
from exgen.figures.diagram.joints.families import is_axial, is_ball, is_pivot, slides_freely
from exgen.figures.diagram.pose import terms_of
from exgen.figures.diagram.sketch import Sketch
from exgen.model.expr import symbols_in
from exgen.model.mechanism import GROUND, Joint

# A pin is seen along its axis. A block carries a pin, a jack lies between two hinges, and a yoke
# holds both ends of one arm of a cross. The others are a plain sleeve.
Style = Literal["pin", "sleeve", "block", "jack", "yoke"]

# Names only settle what the geometry leaves open: a jack and a sliding block are the same mechanism.
_ROD = r"tige|piston|\brod\b"
_JACK = _ROD + r"|v[ée]rin|cylind|jack|actuat"
_SCREW = r"\b(vis|screw)\b"


class JointStyles:
    def __init__(self, sketch: Sketch) -> None:
        self.sketch, self.mechanism, self.pose = sketch, sketch.mechanism, sketch.pose

    def name(self, joint: Joint) -> str:
        """A slider may be stated without a point: it then takes one of its solids'."""
        fixed = self.mechanism.fixed_points
        return joint.at or next(iter((*fixed(joint.solid), *fixed(joint.base), *self.mechanism.points)), "")

    def point(self, joint: Joint) -> Array:
        return self.pose.points.get(self.name(joint), np.zeros(3))

    def coaxial(self, first: Joint, second: Joint) -> bool:
        axis = self.pose.direction(first)
        return (
            is_axial(second)
            and parallel(axis, self.pose.direction(second))
            and on_line(self.point(second), self.point(first), axis)
        )

    def hinges(self, joint: Joint, solid: int) -> list[Joint]:
        """Lists the solid's pins and balls that lie on the joint's axis."""
        return [
            other
            for other in self._others(joint, solid)
            if is_ball(other) or (is_pivot(other) and self.sketch.end_on(self.pose.direction(other)))
            if on_line(self.point(other), self.point(joint), self.pose.direction(joint))
        ]

    def of(self, joint: Joint) -> tuple[int, Style]:
        """Gives the solid that is drawn outside, and the style."""
        return self.sketch.remember(("style", joint), lambda: self._decide(joint))

    def _others(self, joint: Joint, solid: int) -> list[Joint]:
        return [j for j in self.mechanism.joints if j is not joint and solid in (j.solid, j.base)]

    def _is_named(self, solid: int, pattern: str) -> bool:
        return bool(re.search(pattern, str(self.mechanism.solids[solid].name), re.IGNORECASE))

    def _away(self, joint: Joint, solid: int) -> list[Array]:
        """Lists the solid's points, but for the joint's."""
        return [anchor for anchor in self.sketch.anchors(solid) if not same_place(anchor, self.point(joint))]

    def _extends(self, joint: Joint, solid: int) -> bool:
        """Whether the solid has another point on the joint's axis."""
        return any(
            on_line(p, self.point(joint), self.pose.direction(joint)) for p in self._away(joint, solid)
        )

    def _decide(self, joint: Joint) -> tuple[int, Style]:
        hints, solids = self.sketch.hints(joint), (joint.base, joint.solid)
        if self.sketch.end_on(self.pose.direction(joint)):
            return self._housing(joint, GROUND if GROUND in solids else joint.solid), "pin"
        for solid in solids:
            if not hints and self._is_cross(solid):
                return joint.other(solid), "yoke"
        if "shift" not in hints and self._is_jack(joint):
            return self._housing(
                joint, joint.solid if self._is_named(joint.base, _ROD) else joint.base
            ), "jack"
        outer = self._housing(joint, self._outer(joint))
        pinned = any(same_place(self.point(hinge), self.point(joint)) for hinge in self.hinges(joint, outer))
        block = self.sketch.flat and pinned and not is_pivot(joint) and outer != GROUND
        return outer, "block" if block and "shift" not in hints else "sleeve"

    def _housing(self, joint: Joint, usual: int) -> int:
        return int(self.sketch.follow(joint, "housing", usual))

    def cup(self, joint: Joint) -> int:
        """Gives the solid that holds a ball. It is the same one in all the joints between two solids."""
        first = next(j for j in self.mechanism.joints if {j.solid, j.base} == {joint.solid, joint.base})
        usual = GROUND if first.solid == GROUND else first.base
        carriers = [s for s in (joint.solid, joint.base) if joint.at in self.mechanism.solids[s].points]
        if joint.freedoms.translations and len(carriers) == 1 and joint is first:
            usual = joint.other(carriers[0])
        return self._housing(joint, usual)

    def twins(self, joint: Joint) -> list[Joint]:
        """Lists the other joints between the same two solids, at other places."""
        return [
            other
            for other in self._others(joint, joint.solid)
            if other.other(joint.solid) == joint.base and not same_place(self.point(other), self.point(joint))
        ]

    def _is_cross(self, solid: int) -> bool:
        """A cross has two pivots, with moving solids, whose axes meet at its only point."""
        joints = [joint for joint in self.mechanism.joints if solid in (joint.solid, joint.base)]
        if self.sketch.flat or len(joints) != 2 or self.coaxial(*joints):
            return False
        return all(
            is_pivot(joint)
            and GROUND not in (joint.solid, joint.base)
            and not self._away(joint, solid)
            and not self._extends(joint, joint.other(solid))
            for joint in joints
        )

    def _is_jack(self, joint: Joint) -> bool:
        solids = (joint.solid, joint.base)
        hinges = [self.hinges(joint, solid) for solid in solids]
        if not slides_freely(joint) or GROUND in solids or list(map(len, hinges)) != [1, 1]:
            return False
        if any(len(self._others(joint, solid)) > 1 for solid in solids):
            return False
        if length(self.point(hinges[0][0]) - self.point(hinges[1][0])) < 12:
            return False
        ends = {point for solid in solids for point in self.mechanism.fixed_points(solid)}
        terms = [
            term for link in self.mechanism.links if {link.start, link.end} <= ends for term in terms_of(link)
        ]
        given = {parameter.symbol.name for parameter in self.sketch.problem.given}
        driven = any(symbol.name in given for term in terms for symbol in symbols_in(term))
        return driven or not self.sketch.flat or any(self._is_named(solid, _JACK) for solid in solids)

    def _screw(self, joint: Joint) -> int:
        """The screw is that solid of a helical joint which turns in a bearing."""

        def claim(solid: int) -> tuple[bool, bool, bool]:
            others = self._others(joint, solid)
            turns = any(is_pivot(other) and self.coaxial(joint, other) for other in others)
            return solid != GROUND, self._is_named(solid, _SCREW), turns

        return max((joint.base, joint.solid), key=claim)

    def _outer(self, joint: Joint) -> int:
        """A screw is always the shaft. Else the ground is outside, or a sliding block, or the base."""
        solids = (joint.base, joint.solid)
        for other in self.mechanism.joints:
            if other.freedoms.screw and self.coaxial(joint, other) and self._screw(other) in solids:
                return joint.other(self._screw(other))
        if GROUND in solids:
            return GROUND
        blocks = [solid for solid in solids if not self._away(joint, solid) and self.hinges(joint, solid)]
        if self.twins(joint):
            return self.cup(joint)
        return blocks[0] if blocks and not is_pivot(joint) else joint.base
