"""A set that carries just two forces has them along the line between their points, and opposed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np
import sympy as sp

from exgen.common.arrays import Array
from exgen.engines.statics.derive.actions import OfDrive, OfJoint
from exgen.engines.statics.derive.components import Component
from exgen.engines.statics.derive.inventory import NULL, Inventory
from exgen.engines.statics.derive.wrench import Wrench, as_an_axis, unit_along
from exgen.model.expr import Named, Span, Sym, equal
from exgen.model.mechanism import GROUND
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import neat
from exgen.symbolic.vectors import Vector

_MOST_SETS = 400
_LARGEST_TWO_FORCE_SET = 4


def connected_sets(inventory: Inventory, solids: Sequence[int]) -> Iterator[frozenset[int]]:
    """Yield the sets of these solids that joints hold together, the smallest first, up to a few hundred."""
    pairs = [{*joint.solids} for joint in inventory.joints if {*joint.solids} <= {*solids}]
    level, budget = [frozenset([solid]) for solid in solids], count()
    while level:
        for each in level:
            if next(budget) == _MOST_SETS:
                return
            yield each
        level = list(dict.fromkeys(each | pair for each in level for pair in pairs if len(each & pair) == 1))


@dataclass(frozen=True, eq=False)
class TwoForceSet:
    """The `solids` push by `component` through the second of their `joints`, and back through the first.

    It stands for the `replaced` components. `length` names the distance, if no basis follows the line.
    """

    inventory: Inventory
    solids: frozenset[int]
    joints: tuple[OfJoint, OfJoint]
    component: Component
    length: Named | None
    replaced: tuple[Component, ...]

    def outer(self, joint: OfJoint) -> int:
        return next(solid for solid in joint.solids if solid not in self.solids)

    def outlined(self) -> Step:
        points = [Sym(joint.written.point) for joint in self.joints]
        return step("statics.strategy.two_force", set=set_named(self.inventory, self.solids), points=points)

    def told(self) -> Step:
        inventory = self.inventory
        tree, (first, second) = inventory.geometry.frames.tree, self.joints
        lines = [
            equal(j.resultant(self.outer(j)), tree(j.wrench(self.outer(j)).resultant))
            for j in (second, first)
        ]
        return step(
            "statics.two_force",
            set=set_named(inventory, self.solids),
            several=len(self.solids) > 1,
            points=[Sym(joint.written.point) for joint in (first, second)],
            lines=lines,
            length=None if self.length is None else equal(self.length, self.length.value),
            plane=any(each.kind == "moment" for joint in self.joints for each in inventory.in_space[joint]),
            spatial=inventory.normal is None,
            dynamic=inventory.loading.dynamic,
        )


def set_named(inventory: Inventory, solids: frozenset[int]) -> Step:
    ordered = sorted(solids)
    name = inventory.mechanism.solids[ordered[0]].name
    is_named = len(ordered) == 1 and name.in_language("en") != "solid"
    return step(
        "statics.set",
        solids="+".join(map(str, ordered)),
        several=len(ordered) > 1,
        name=name if is_named else None,
    )


def _forces_in_play(inventory: Inventory, joints: Sequence[OfJoint], line: Array) -> list[Component] | None:
    """List the components that two joints bring to a balance of two forces, or return None if there is none.

    Those are all of them if neither joint transmits a moment. Between pivots of parallel axes, they are
    the forces in the plane of the pivots: what is out of it has its own equations.
    """
    components = [each for joint in joints for each in joint.components]
    if any(isinstance(joint, OfDrive) for joint in joints):
        return None
    if not any(each.unit.moment for each in components):
        return components
    pivot = next((each.joint for each in joints if each.joint.is_pivot), None)
    if pivot is None or pivot.direction is None:
        return None
    axis, tree = inventory.sampled(pivot.direction), inventory.geometry.frames.tree

    def is_across(vectors: Array) -> bool:
        return bool(np.abs(np.sum(vectors * axis, axis=1)).max() <= NULL * np.abs(vectors).max())

    def is_along(vectors: Array) -> bool:
        return bool(np.abs(np.cross(vectors, axis)).max() <= NULL)

    in_plane = []
    for each in components:
        force, moment = (inventory.sampled(tree(part)) for part in (each.unit.resultant, each.unit.moment))
        if not is_across(moment) or not (is_along(force) or (is_across(force) and not moment.any())):
            return None
        in_plane += [] if is_along(force) else [each]
    return in_plane if is_across(line) else None


def _can_push_along(inventory: Inventory, joint: OfJoint, line: Vector) -> bool:
    wanted = inventory.numbers(Wrench(line, Vector(), joint.written.point))
    own = np.stack([inventory.numbers(each.unit) for each in joint.components], axis=-1)
    missed = wanted - np.einsum("pij,pj->pi", own @ np.linalg.pinv(own), wanted)
    return bool(np.abs(missed).max() < NULL)


def _line(inventory: Inventory, start: str, end: str) -> tuple[Vector, Named | None]:
    """Return a unit vector of the line, and the name of the distance if no basis follows the line."""
    geometry, span = inventory.geometry, inventory.geometry.span(start, end)
    if as_an_axis(geometry, span) is not None:
        return unit_along(geometry, span), None
    distance = geometry.algebra.tree(sp.sqrt(neat(geometry.squared_norm(span))))
    length = Named(inventory.context.fresh("d", "D", "L", of=distance), distance)
    return span * (1 / geometry.algebra.atom(length)), length


def _as_two_force_set(inventory: Inventory, solids: frozenset[int]) -> TwoForceSet | None:
    joints = [joint for joint in inventory.joints if joint.on(solids) is not None]
    is_loaded = any(load.on(solids) is not None for load in inventory.loads) or any(
        map(inventory.inertia, solids)
    )
    if is_loaded or len(joints) != 2:
        return None
    if not all(joint.allows(solids) for joint in inventory.joints):
        return None
    # A contact has its direction already, and a rough one has its own names for its components.
    if all(len(joint.components) == 1 for joint in joints) or any(joint.written.contact for joint in joints):
        return None
    # The force is named after what the set pushes, which is not the ground.
    first, second = sorted(joints, key=lambda joint: GROUND not in joint.solids)
    start, end = first.written.point, second.written.point
    between = inventory.sampled(Span(start, end))
    replaced = _forces_in_play(inventory, joints, between)
    if replaced is None or np.abs(between).max() < NULL * inventory.length:
        return None
    line, length = _line(inventory, start, end)
    if not all(_can_push_along(inventory, joint, line) for joint in joints):
        return None
    pushed = next(solid for solid in second.solids if solid not in solids)
    component = second.written.towards(pushed).along(line, "F")
    return TwoForceSet(inventory, solids, (first, second), component, length, tuple(replaced))


def reduce_two_force_sets(inventory: Inventory) -> list[TwoForceSet]:
    """Find the two-force sets, the smallest first, and leave the joints of each with one unknown."""
    found: list[TwoForceSet] = []
    moving = [solid for solid in inventory.mechanism.solids if solid != GROUND]
    for solids in connected_sets(inventory, moving):
        if len(solids) > _LARGEST_TWO_FORCE_SET:
            break
        if (
            any(solids & each.solids for each in found)
            or (two_force := _as_two_force_set(inventory, solids)) is None
        ):
            continue
        if any({*each.joints} & {*two_force.joints} for each in found):
            continue
        found.append(two_force)
        for joint, sign in zip(two_force.joints, (-1, 1), strict=True):
            on_target = sign if joint.solids[0] not in solids else -sign
            unit = replace(two_force.component.unit * on_target, point=joint.written.point)
            others = [each for each in joint.components if each not in two_force.replaced]
            joint.components = [replace(two_force.component, unit=unit), *others]
    return found
