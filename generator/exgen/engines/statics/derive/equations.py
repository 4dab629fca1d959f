"""Every equation that a student could write is a set of solids and a projection. Here they are in numbers."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.statics.derive.actions import Action, OfJoint
from exgen.engines.statics.derive.components import lead_of
from exgen.engines.statics.derive.inventory import NULL, POSES, Inventory
from exgen.engines.statics.derive.two_force import TwoForceSet, connected_sets
from exgen.engines.statics.derive.wrench import Projection, Wrench
from exgen.model.expr import Named, Sym
from exgen.model.mechanism import GROUND

Unknown = Sym | Named
# Among equations in the same unknowns, the cheapest is written. These are the costs of a term, of
# each vector of its lever arm, and of a solid.
_TERM, _LEVER, _SOLID = 7, 5, 3
# These are the costs of being the freedom of no joint of the set, of a point that is none of its own, and
# of adding two theorems along a screw. A set that takes the reaction of a load loses a tie.
_UNUSUAL, _FOREIGN_POINT, _SCREW, _REACTION = 4, 15, 30, 1


@dataclass(frozen=True)
class Isolation:
    """One scalar equation comes from isolating the `solids`, and projecting a theorem."""

    solids: frozenset[int]
    projection: Projection


class Equations:
    """`matrix` has the factor of each of the `unknowns` in each of the `isolations`, at a general pose."""

    def __init__(self, inventory: Inventory, two_force_sets: Collection[TwoForceSet]) -> None:
        self.inventory, self.frames = inventory, inventory.geometry.frames
        names = (component.name for joint in inventory.joints for component in joint.components)
        self.unknowns: list[Unknown] = [*inventory.context.problem.unknowns, *dict.fromkeys(names)]
        self.projections = list(dict.fromkeys(self._projections()))
        self._twists = np.array([self._twist(each) for each in self.projections])
        self._usual: dict[Action, Array] = {joint: self._freedoms(joint) for joint in inventory.joints}
        self._factors = {
            (action, solid): self._of_action(action, solid)
            for action in inventory.actions
            for solid in action.solids
        }
        self._inertias = {solid: self._of_inertia(solid) for solid in inventory.mechanism.solids}
        # A load enters by its known part, or by an unknown, even one that turns out to be zero.
        self._whole: dict[tuple[Action, int], Array] = {
            (load, solid): self.acts(inventory.numbers(load.wrench(solid)))
            | self._factors[load, solid].any(axis=(1, 2))
            for load in inventory.loads
            for solid in load.solids
        }
        self._barred: dict[tuple[Action, int], Array] = {
            (joint, solid): np.any([self.acts(inventory.numbers(each)) for each in wrenches], axis=0)
            for joint in inventory.joints
            for solid in joint.solids
            if (wrenches := joint.unknown_wrenches(solid))
        }
        sizes = np.abs(np.array([*self._factors.values(), *self._inertias.values()])).max(axis=(0, 1))
        self._sizes = np.where(sizes > 0, sizes, 1)
        self.isolations: list[Isolation] = []
        self._lever_costs: dict[str, Array] = {}
        self._term_costs = {
            (action, solid): self._term_cost(action.wrench(solid)) for action, solid in self._factors
        }
        rows, costs = zip(*(self._of_set(solids) for solids in self._sets(two_force_sets)), strict=True)
        self.matrix, self.costs = np.concatenate(rows), np.concatenate(costs)

    def _sets(self, two_force_sets: Collection[TwoForceSet]) -> list[frozenset[int]]:
        """A two-force set is dealt with, so it is isolated again only to look inside it."""
        inventory = self.inventory
        used = {solid for each in two_force_sets for solid in each.solids}
        groups = [[solid for solid in inventory.mechanism.solids if solid != GROUND and solid not in used]]
        groups += [sorted(each.solids) for each in two_force_sets]
        sets = (solids for group in groups for solids in connected_sets(inventory, group))
        return [solids for solids in sets if all(joint.allows(solids) for joint in inventory.joints)]

    def _projections(self) -> Iterator[Projection]:
        inventory = self.inventory
        directions = [self.frames.unit(axis) for axis in self.frames.axes()]
        for joint in inventory.joints:
            if joint.joint.direction is not None:
                directions += [direction for _, direction in joint.written.triad().values()]
        directions = list(dict.fromkeys(directions))
        turning = directions if inventory.normal is None else [self.frames.unit(inventory.normal)]
        yield from (
            Projection(each) for each in directions if inventory.normal is None or each not in turning
        )
        centres = [joint.written.point for joint in inventory.joints]
        yield from (
            Projection(each, point) for point in (*centres, *inventory.mechanism.points) for each in turning
        )
        for joint in inventory.joints:
            if joint.joint.freedoms.screw:
                lead = lead_of(joint.joint, inventory.geometry)
                yield Projection(joint.written.triad()["u"][1], joint.written.point, lead)

    def _twist(self, projection: Projection) -> Array:
        """Give at each pose the six numbers whose product with those of a wrench is its projection."""
        inventory = self.inventory
        direction = inventory.sampled(self.frames.tree(projection.direction))
        if projection.point is None:
            return np.concatenate([direction, 0 * direction], axis=1)
        lead = inventory.sampled(inventory.geometry.algebra.tree(projection.lead))[:, None]
        velocity = np.cross(inventory.places[projection.point], direction) + lead * direction
        return np.concatenate([velocity / inventory.length, direction], axis=1)

    def _projected(self, numbers: Array) -> Array:
        """Project a wrench: there is a row for each projection, and a column for each pose."""
        found = np.einsum("tpi,pi->tp", self._twists, numbers)
        is_null = np.all(np.abs(found) <= NULL * np.abs(numbers).max(axis=1), axis=1)
        return np.where(is_null[:, None], 0, found)

    def acts(self, numbers: Array) -> Array:
        """Mark the projections in which a wrench is not null."""
        return np.asarray(self._projected(numbers).any(axis=1))

    def _freedoms(self, joint: OfJoint) -> Array:
        """Mark the projections that are freedoms of a joint, at its own point if they are moments."""
        units = self.inventory.unreduced[joint]
        acts = np.any(
            [
                np.zeros(len(self.projections), bool),
                *(self.acts(self.inventory.numbers(c.unit)) for c in units),
            ],
            axis=0,
        )
        is_own = np.array([each.point in (None, joint.written.point) for each in self.projections])
        return np.asarray(~acts & is_own)

    def _of_action(self, action: Action, solid: int) -> Array:
        """Give the factor of each unknown (last axis) in each projection, at each pose."""
        inventory = self.inventory
        factors = np.zeros((len(self.projections), POSES, len(self.unknowns)))
        for component in action.components:
            numbers = inventory.numbers(action.unit(component, solid))
            factors[..., self.unknowns.index(component.name)] = self._projected(numbers)
        for column, unknown in enumerate(() if action.components else inventory.context.problem.unknowns):
            factors[..., column] = self._projected(inventory.numbers(action.wrench(solid), unknown))
        return factors

    def _of_inertia(self, solid: int) -> Array:
        inventory = self.inventory
        factors = np.zeros((len(self.projections), POSES, len(self.unknowns)))
        if (torsor := inventory.inertia(solid)) is not None:
            size = np.abs(inventory.torsor_numbers(torsor)).max()
            for column, unknown in enumerate(inventory.context.problem.unknowns):
                numbers = inventory.torsor_numbers(torsor, unknown)
                # What rounding leaves of the terms in the rates is no factor.
                if np.abs(numbers).max() > NULL**2 * size:
                    factors[..., column] = -self._projected(numbers)
        return factors

    def _of_set(self, solids: frozenset[int]) -> tuple[Array, Array]:
        """Add the isolations of a set, and return their rows and their costs."""
        inventory, count = self.inventory, len(self.projections)
        factors = sum(self._inertias[solid] for solid in solids)
        terms = np.zeros(count)
        for mass in inventory.mechanism.masses if inventory.loading.dynamic else ():
            terms += self._levers(mass.at) * (mass.solid in solids)
        allowed, usual = np.ones(count, dtype=bool), np.zeros(count, dtype=bool)
        for action in inventory.actions:
            if (solid := action.on(solids)) is None:
                continue
            factors = factors + self._factors[action, solid]
            enters = self._whole.get(
                (action, solid), np.asarray(self._factors[action, solid].any(axis=(1, 2)))
            )
            terms += enters * self._term_costs[action, solid]
            allowed &= ~self._barred.get((action, solid), np.zeros(count, dtype=bool))
            usual |= self._usual.get(action, False)
        scaled = np.asarray(factors) / self._sizes
        rows = np.where(np.abs(scaled).max(axis=1) > NULL, scaled[:, 0], 0)
        kept = np.flatnonzero(allowed & rows.any(axis=1))
        self.isolations += [Isolation(solids, self.projections[index]) for index in kept]
        return rows[kept], self._costs(solids, terms, usual)[kept]

    def _levers(self, point: str) -> Array:
        """Give the cost in each projection of a force at a point, which grows with its lever arm."""
        if point not in self._lever_costs:
            distances = self.inventory.distances_from(point)
            costs = (_LEVER * distances[each.point] if each.point else 0 for each in self.projections)
            self._lever_costs[point] = _TERM + np.fromiter(costs, float)
        return self._lever_costs[point]

    def _term_cost(self, wrench: Wrench) -> Array | int:
        return self._levers(wrench.point) if wrench.resultant else _TERM

    def _costs(self, solids: frozenset[int], terms: Array, usual: Array) -> Array:
        inventory = self.inventory
        own = {point for solid in solids for point in inventory.mechanism.fixed_points(solid)}
        own |= {joint.written.point for joint in inventory.joints if joint.on(solids) is not None}
        is_moment = np.array([each.point is not None for each in self.projections])
        is_foreign = np.array([each.point not in own for each in self.projections]) & is_moment
        is_screw = np.array([each.lead != 0 for each in self.projections])
        reactions = sum(load.on(solids) not in (None, load.solids[0]) for load in inventory.loads)
        costs = terms + _SOLID * len(solids) + _REACTION * reactions
        return np.asarray(costs + _UNUSUAL * ~usual + _FOREIGN_POINT * is_foreign + _SCREW * is_screw)

    def takes_part(self, action: Action, isolation: Isolation) -> list[Unknown] | None:
        """List the components by which an action enters an equation, or return None if it does not."""
        solid, index = action.on(isolation.solids), self.projections.index(isolation.projection)
        if solid is None:
            return None
        if (action, solid) in self._whole:
            return [] if self._whole[action, solid][index] else None
        factors = self._factors[action, solid][index]
        return [self.unknowns[column] for column in np.flatnonzero(factors.any(axis=0))] or None

    def needs(self, two_force: TwoForceSet, isolation: Isolation) -> bool:
        """Tell whether an equation rests on the direction that a two-force set gives to its forces."""
        index = self.projections.index(isolation.projection)
        crossing = (joint for joint in two_force.joints if joint.on(isolation.solids) is not None)
        units = (
            each.unit
            for joint in crossing
            for each in self.inventory.unreduced[joint]
            if each in two_force.replaced
        )
        return any(self.acts(self.inventory.numbers(unit))[index] for unit in units)
