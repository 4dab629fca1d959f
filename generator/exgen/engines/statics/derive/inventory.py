"""The inventory lists every action on a mechanism, in the plane if the problem is planar."""

import re
from collections import Counter
from collections.abc import Iterator
from heapq import heappop, heappush

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import finite
from exgen.engines.statics.derive.actions import Action, OfDrive, OfJoint, OfLoad
from exgen.engines.statics.derive.components import JointAction, Writing
from exgen.engines.statics.derive.wrench import Wrench
from exgen.engines.statics.model import Slope, loading_of
from exgen.engines.statics.nodes import short_name
from exgen.model.expr import Axis, Expr, Span, Sym, Torsor
from exgen.model.masses import DynamicMoment, DynamicResultant
from exgen.model.mechanism import GROUND_BASIS
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule

# Numbers decide what is null, at this many poses, below this share of a wrench.
POSES = 4
NULL = 1e-7
_QUESTIONS_OF_AN_ACTION = ("joint_action", "action_torsor")


def pair_in(text: str) -> tuple[int, int] | None:
    """Read the two solids of an action.

    >>> pair_in("0->3"), pair_in("0/3")
    ((0, 3), None)
    """
    match = re.fullmatch(r"\s*([0-9]{1,3})\s*(?:->|→)\s*([0-9]{1,3})\s*", text)
    return None if match is None else (int(match[1]), int(match[2]))


class Inventory:
    """The questions of an exercise share these actions, so that a component keeps its name and its meaning.

    In a planar problem, `normal` is that of the plane, and the joints have only their components in it.
    """

    def __init__(self, context: Context) -> None:
        self.context, self.geometry, self.mechanism = context, context.geometry, context.mechanism
        self.loading = loading_of(context.problem)
        if not self.mechanism.points:
            raise NoRule("the mechanism has no point; list one among the ground's `points`")
        self.origin = self.mechanism.points[0]
        count = len(context.probes.wide.evaluate(Span(self.origin, self.origin)))
        self._rows = np.linspace(count - 1, 0, POSES).astype(int)
        self.places = {point: self.sampled(Span(self.origin, point)) for point in self.mechanism.points}
        self.length = float(np.abs(list(self.places.values())).max()) or 1.0
        self.joints = list(self._joints())
        self.loads = [*self._loads(), *self._weights()]
        self.in_space = {joint: list(joint.components) for joint in self.joints}
        self.normal = next(filter(self._is_planar, self.geometry.frames.axes(GROUND_BASIS)[::-1]), None)
        if (normal := self.normal) is not None:
            for joint in self.joints:
                joint.components = [
                    c for c in joint.components if self._lies_in(self.numbers(c.unit), normal)
                ]
        self.unreduced = {joint: list(joint.components) for joint in self.joints}

    @property
    def actions(self) -> list[Action]:
        return [*self.joints, *self.loads]

    def _writings(self) -> dict[frozenset[int], Writing]:
        """The components of a joint follow the first question that asks for its action."""
        found: dict[frozenset[int], Writing] = {}
        for request in self.context.problem.questions or ():
            asked = request.options.get("of", ()) if request.kind in _QUESTIONS_OF_AN_ACTION else ()
            basis = str(request.options.get("basis", ""))
            for pair in filter(
                None, map(pair_in, map(str, asked if isinstance(asked, list | tuple) else [asked]))
            ):
                found.setdefault(
                    frozenset(pair), Writing(pair[1], basis if basis in self.geometry.frames.names else None)
                )
        return found

    def _joints(self) -> Iterator[OfJoint]:
        writings = self._writings()
        for index, joint in enumerate(self.mechanism.joints):
            if joint.drive is not None:
                yield OfDrive(JointAction(self.context, index), joint.drive)
            elif joint.freedoms.constrains:
                yield OfJoint(
                    JointAction(self.context, index, writings.get(frozenset((joint.solid, joint.base))))
                )

    def _loads(self) -> Iterator[OfLoad]:
        keys = [
            {(load.target, short_name(load.name.in_language(language))) for language in ("fr", "en")}
            for load in self.loading.loads
        ]
        for index, load in enumerate(self.loading.loads):
            namesakes = [other for other, key in enumerate(keys) if key & keys[index]]
            yield OfLoad.of_load(
                self.context, load, namesakes.index(index) + 1 if len(namesakes) > 1 else None
            )

    def _weights(self) -> Iterator[OfLoad]:
        masses = () if self.mechanism.gravity is None else self.mechanism.masses
        counts, seen = Counter(mass.solid for mass in masses), Counter[int]()
        for mass in masses:
            seen[mass.solid] += 1
            if mass.weighs:
                yield OfLoad.of_weight(
                    self.context, mass, seen[mass.solid] if counts[mass.solid] > 1 else None
                )

    def sampled(self, formula: Expr) -> Array:
        """Evaluate a formula at a few general poses."""
        return finite(np.asarray(self.context.probes.wide.evaluate(formula))[self._rows])

    def _six(self, resultant: Array, moment: Array, point: str) -> Array:
        return np.concatenate(
            [resultant, (moment + np.cross(self.places[point], resultant)) / self.length], axis=1
        )

    def torsor_numbers(self, torsor: Torsor, unknown: Sym | None = None) -> Array:
        """Give six numbers at each pose: the resultant, and the moment at the origin over the length.

        With an `unknown`, they are those of its factor in the torsor.
        """
        parts = (
            each if unknown is None else Slope(each, unknown) for each in (torsor.resultant, torsor.moment)
        )
        resultant, moment = map(self.sampled, parts)
        return self._six(resultant, moment, torsor.point)

    def numbers(self, wrench: Wrench, unknown: Sym | None = None) -> Array:
        return self.torsor_numbers(wrench.tree(self.geometry), unknown)

    def inertia(self, solid: int) -> Torsor | None:
        """Return the dynamic torsor of a solid, if the regime counts it."""
        if not self.loading.dynamic or all(mass.solid != solid for mass in self.mechanism.masses):
            return None
        return Torsor(DynamicResultant((solid,)), DynamicMoment(self.origin, (solid,)), self.origin)

    def _parts(self, numbers: Array, normal: Axis) -> tuple[float, float]:
        """Measure the part of a wrench that is in the plane, and the part that is out of it."""
        across = np.abs(self.sampled(normal)[0]) > 0.5
        inside = np.concatenate([~across, across])
        return float(np.abs(numbers[:, inside]).max()), float(np.abs(numbers[:, ~inside]).max())

    def _lies_in(self, numbers: Array, normal: Axis) -> bool:
        inside, outside = self._parts(numbers, normal)
        return outside <= NULL * inside

    def _is_planar(self, normal: Axis) -> bool:
        """The plane holds every point and every load, and is a plane of symmetry of every joint."""
        heights = np.array(list(self.places.values())) @ self.sampled(normal)[0]
        if np.abs(heights).max() > NULL * self.length:
            return False
        unknowns = (None, *self.context.problem.unknowns)
        loads = [self.numbers(load.wrench(load.solids[0]), each) for load in self.loads for each in unknowns]
        loads += [self.torsor_numbers(t) for solid in self.mechanism.solids if (t := self.inertia(solid))]
        if not all(self._lies_in(numbers, normal) for numbers in loads):
            return False
        for joint in self.joints:
            for component in joint.components:
                for solid in joint.solids:
                    inside, outside = self._parts(self.numbers(joint.unit(component, solid)), normal)
                    is_mixed = min(inside, outside) > NULL * max(inside, outside)
                    # A gear or a drive that pushes out of the plane belongs to a spatial mechanism.
                    if is_mixed or (outside > inside and len(joint.components) == 1):
                        return False
        return True

    def distances_from(self, start: str) -> dict[str, int]:
        """Count the terms of the shortest chain of stated vectors to each point."""
        distances, queue = dict[str, int](), [(0, start)]
        while queue:
            distance, point = heappop(queue)
            if point not in distances:
                distances[point] = distance
                for (first, end), vector in self.geometry.links.items():
                    if first == point:
                        heappush(queue, (distance + len(vector), end))
        return distances

    def joints_between(self, source: int, target: int, at: str | None = None) -> list[OfJoint]:
        return [
            each for each in self.joints if {*each.solids} == {source, target} and at in (None, each.joint.at)
        ]
