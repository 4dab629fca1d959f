"""Placing a balanced mechanism: its unknowns are found numerically, and its invariants are watched."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.balancing.check.invariants import departures, invariants
from exgen.engines.balancing.check.memory import Memory
from exgen.engines.balancing.check.poses import poses_of, through_poses
from exgen.engines.balancing.check.reasons import (
    NOTHING_TO_BALANCE,
    many_designs,
    negative_mass,
    no_design,
    poor_layouts,
)
from exgen.engines.balancing.check.search import UnknownSearch, meets
from exgen.engines.balancing.file.reader import balance_of
from exgen.engines.balancing.model import Balance, Coordinates, amount_of, flatness_of, gravity_of, payload_of
from exgen.errors import ExgenError
from exgen.model.expr import Column, Span, symbols_in
from exgen.model.masses import Mass
from exgen.model.mechanism import GROUND
from exgen.model.problem import Problem
from exgen.notation import plain
from exgen.numeric import solver_for
from exgen.numeric.evaluation.snapshot import Snapshot
from exgen.numeric.placement.assemblies import assemble
from exgen.numeric.placement.equations import count_of, spread
from exgen.numeric.placement.newton import columns, taken
from exgen.numeric.placement.states import States, ignore_float_errors
from exgen.numeric.solver import Fault, Solver, Stage

_FLAT = 1e-7
_AUDITED = 8
_NO_MINIMUM = "the size has no usable minimum: add `bounds`, or make fewer things unknown"
# The rotations that bring each axis onto z.
_UPRIGHT = {"x": np.eye(3)[[1, 2, 0]], "y": np.array([[1.0, 0, 0], [0, 0, -1], [0, 1, 0]]), "z": np.eye(3)}
_ANCHOR_FAULTS = (
    "a single spring balances the body only if its anchor is on the vertical through O, and not at O",
    "two springs balance the body only if their anchors lie in one vertical plane through O, "
    "and are not both on one slanted line through O",
    "the anchors are coplanar with O, so the design is singular: move one out of that plane",
)
_POINT_FAULTS = (
    "a single spring balances the body only if its point is on the line OG, and not at O",
    "two springs balance the body only if their points are coplanar with O and G, "
    "and are not both on another line through O",
    "the body's points are coplanar with O, so the design is singular: move one out of that plane",
)


class BalanceStage(Stage):
    """The stage finds the unknowns that meet the goal."""

    def __init__(self, solver: Solver) -> None:
        super().__init__(solver)
        self.balance = balance_of(self.problem)
        self.any_pose = self.balance.goal == "gravity" and not self.system.closures
        self._designs, self._studies = Memory(len(self.balance.unknowns)), Memory(3)
        self._check_loops()

    def _check_loops(self) -> None:
        """The loops are closed before the unknowns are found, so these must not change them."""
        names = [*self.problem.dimensions]
        values = dict(zip(names, 0.3 + spread(1, len(names)).T, strict=True))
        for name in self.balance.unknowns:
            before, after = (
                self.system.snapshot(values),
                self.system.snapshot(values | {name: 2 * values[name]}),
            )
            if not all(np.allclose(before.value(c.zero), after.value(c.zero)) for c in self.system.closures):
                cause = f"the unknown '{name}' is a dimension of a loop, so it would change the motion."
                raise ExgenError(cause, self.balance.place)

    def _search(self, data: Mapping[str, Array]) -> UnknownSearch:
        if not self.system.closures:
            return UnknownSearch(self.system, self.balance, data)
        any_design = dict.fromkeys(self.balance.unknowns, np.ones(count_of(data)))
        return UnknownSearch(
            self.system, self.balance, data, poses_of(assemble(self.solver, {**data, **any_design}, 0))
        )

    def constants(self, data: Mapping[str, Array]) -> dict[str, Array]:
        if not self.system.closures:
            return self._search(data).unknowns()

        def study(rows: Array) -> Array:
            return np.stack(list(self._search(taken(data, rows)).unknowns().values()), axis=1)

        constants = [data[each.symbol.key] for each in self.problem.constants]
        return columns(list(self.balance.unknowns), self._designs.recall(constants, study))

    @ignore_float_errors
    def audit(self) -> None:
        """A search that leads nowhere is slow, so it is tried on a few draws before thousands are."""
        data = self.solver.stated(self.solver.picked(spread(_AUDITED, len(self.problem.parameters))))
        if self.any_pose and not self._search(data).is_linear():
            states = self.solver.place(data)
            ends = [
                np.abs(states.evaluate(Span(self.balance.origin, end))).max(axis=1)
                for end in self.balance.ends
            ]
            if self.balance.minimise and np.mean(np.min(ends, axis=0) > _FLAT * states.length) < 0.5:
                raise ExgenError(_NO_MINIMUM, self.balance.place)
            if not np.isfinite(states.known[next(iter(self.balance.unknowns))]).any():
                raise ExgenError(
                    next(f.reason for f in self.faults(states) if f.rows.any()), self.balance.place
                )

    def _swings(self, states: States) -> tuple[Array, Array]:
        """Returns how much the invariants vary from pose to pose, and how much those of the payload do."""
        mechanism, poses = self.problem.mechanism, poses_of(states)
        at = through_poses(self.system.snapshot(states.known), poses)

        def largest(masses: tuple[Mass, ...], springs: bool) -> Array:
            found = np.zeros(len(states))
            for jet in invariants(self.balance, masses, at, states.length, springs):
                table = np.broadcast_to(jet.terms[0], (len(states), poses.count, *(3,) * jet.rank))
                varying = departures(table.reshape(len(states), poses.count, -1), self.balance, at)
                found = np.maximum(found, np.ptp(varying, axis=1).max(axis=1))
            return found

        payload = payload_of(mechanism)
        if self.balance.goal != "gravity" and payload == mechanism.masses:
            # The unknowns are in the payload itself, which then has nothing left to compare with.
            return largest(payload, False), sum(
                np.abs(states.evaluate(m.value)) for m in payload
            ) * states.length
        return largest(mechanism.masses, True), largest(payload, False)

    def _study(self, states: States) -> Array:
        """Returns the two swings of each design, and whether its unknowns could move at no cost."""
        cycle = poses_of(states) if self.system.closures else None
        left_open = UnknownSearch(self.system, self.balance, states.known, cycle).left_open(states.known)
        return np.stack(np.broadcast_arrays(*self._swings(states), left_open), axis=1)

    def _studied(self, states: States) -> Array:
        if not self.system.closures:
            return self._study(states)
        names = (*(each.symbol.key for each in self.problem.constants), *self.balance.unknowns)
        return self._studies.recall(
            [states.known[name] for name in names], lambda rows: self._study(states.take(rows))
        )

    @ignore_float_errors
    def faults(self, states: States) -> list[Fault]:
        balance, at = self.balance, self.system.snapshot(states.known)
        every = np.ones(len(states), dtype=bool)
        varies, before, slack = self._studied(states).T
        found, left_open = np.isfinite(varies), slack > 0
        uneven = ~(varies <= flatness_of(balance, self.problem.mechanism) * before)
        faults = [
            Fault(NOTHING_TO_BALANCE[balance.goal], before <= 0),
            *(Fault(reason, rows & (uneven | left_open)) for reason, rows in _singularities(balance, at)),
            *(Fault(reason, rows & (uneven | left_open)) for reason, rows in poor_layouts(balance, at)),
            Fault(_NO_MINIMUM, (~found | left_open) & balance.minimise),
            Fault(no_design(balance), uneven),
            Fault(many_designs(balance), left_open),
            *_unbuildable(balance, at),
            Fault("`assembly` does not hold", ~states.assembled),
        ]
        return [Fault(fault.reason, fault.rows & every) for fault in faults]


def _unbuildable(balance: Balance, at: Snapshot) -> Iterator[Fault]:
    for stiffness in dict.fromkeys(spring.stiffness for spring in balance.springs):
        yield Fault(f"the stiffness {plain(stiffness)} would be negative or zero", ~(at.value(stiffness) > 0))
    for mass in at.layout.mechanism.masses:
        if mass.weighs:
            yield Fault(negative_mass(mass), ~(at.value(amount_of(mass)) > 0))
    for bound in balance.bounds:
        yield Fault(f"no balanced design has {plain(bound)}", ~meets(bound, at))


def _table(vectors: tuple[Coordinates, ...], at: Snapshot) -> Array:
    """Returns the unit vectors along some ends, as rows."""
    rows = np.stack(np.broadcast_arrays(*(at.value(Column(vector, "")) for vector in vectors)), axis=-2)
    return np.asarray(np.nan_to_num(rows / np.linalg.norm(rows, axis=-1, keepdims=True)))


def _singularities(balance: Balance, at: Snapshot) -> Iterator[tuple[str, Array]]:
    """Yields what is wrong with the ends that the file states, when the other ends are to be found."""
    body = balance.body
    if body is None:
        return

    def is_stated(vectors: tuple[Coordinates, ...]) -> bool:
        names = {symbol.name for vector in vectors for part in vector for symbol in symbols_in(part)}
        return not names & set(balance.unknowns)

    count = min(len(balance.springs), 3)
    sides = (
        (body.anchors, body.points, np.eye(3)[2:], _ANCHOR_FAULTS),
        (body.points, body.anchors, _table((body.centre,), at), _POINT_FAULTS),
    )
    for ends, others, target, reasons in sides:
        if is_stated(ends) and (count < 3 or not is_stated(others)):
            table = _table(ends, at)
            missed = target - target @ np.linalg.pinv(table, _FLAT) @ table
            flat = np.linalg.matrix_rank(table, _FLAT) < 3
            yield reasons[count - 1], flat if count == 3 else np.abs(missed).max(axis=(-1, -2)) > _FLAT


def design(problem: Problem, state: Mapping[str, float]) -> dict[str, Any] | None:
    """Describes one solid that springs balance around a fixed point, in SI, z up; None for another problem.

    The body's vectors are as they stand when every variable is zero.
    """
    balance, mechanism = problem.extension(Balance), problem.mechanism
    if balance is None or not balance.springs or len(mechanism.joints) > 1:
        return None
    joint = mechanism.joints[0]
    if not joint.freedoms.has_centre or joint.at is None or GROUND not in (joint.solid, joint.base):
        return None
    values = {
        name: np.asarray(0.0 if name in mechanism.variables else value) for name, value in state.items()
    }
    at = solver_for(problem).system.snapshot(values)
    centre, (gravity, up) = joint.at, gravity_of(mechanism)

    def position(point: str) -> Array:
        return np.asarray(_UPRIGHT[up.letter] @ at.span(centre, point).terms[0] + 0.0)

    masses = [float(at.value(mass.value)) for mass in mechanism.masses]
    centroid = np.average([position(mass.at) for mass in mechanism.masses], axis=0, weights=masses)
    springs = [
        {
            "k": float(at.value(each.stiffness)),
            "a": position(each.anchor).tolist(),
            "b": position(each.point).tolist(),
        }
        for each in balance.springs
    ]
    return {
        "m": sum(masses),
        "g": float(at.value(gravity)),
        "r": centroid.tolist(),
        "springs": springs,
    }
