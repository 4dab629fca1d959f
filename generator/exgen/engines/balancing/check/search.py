"""The unknowns that make a design's invariants the same in every pose, by Gauss-Newton on a batch of draws.

Nothing here knows the matrix condition or any closed form. Each draw's result depends on that draw alone.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, combinations, product

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import applied, pseudo_inverse, ranks
from exgen.engines.balancing.check.invariants import departures, invariants
from exgen.engines.balancing.check.poses import PoseSet, random_poses, through_poses
from exgen.engines.balancing.model import Balance, amount_of, gravity_of, payload_of
from exgen.model.expr import ZERO, Relation
from exgen.model.units import ANGLE, LENGTH, MASS
from exgen.numeric.evaluation.jets import Jet, wrapped
from exgen.numeric.evaluation.snapshot import Snapshot
from exgen.numeric.placement.equations import System, Values, count_of, difference, spread
from exgen.numeric.placement.newton import columns, taken

_POSES_PER_VARIABLE = 8
_ITERATIONS = 80
_ROUNDING = 1e-11
_SINGULAR = 1e-8
# Size against a product of two lengths is twice as curved as the linearised problem says.
_DAMPING = 0.5
# An angle moves by this many radians at most in one step.
_LONGEST_TURN = 1.0


class UnknownSearch:
    """The search works on unknowns divided by their `scales`, in tables (draw, unknown).

    A closed loop comes with the poses of its `cycle`, which no unknown changes.
    """

    def __init__(self, system: System, balance: Balance, data: Values, cycle: PoseSet | None = None) -> None:
        self.cycle = cycle
        self.system, self.balance, self.names = system, balance, list(balance.unknowns)
        self.data = {key: column for key, column in data.items() if key not in balance.unknowns}
        self.count = count_of(self.data)
        self.length = system.length(self.data)
        at = system.snapshot({**self.data, **dict.fromkeys(self.names, np.ones(self.count))})
        self.mechanism = system.problem.mechanism
        mass = sum(np.abs(at.value(each.value)) for each in payload_of(self.mechanism)) + np.zeros(self.count)
        gravity = np.abs(at.value(gravity_of(self.mechanism)[0])) if balance.goal == "gravity" else 1.0
        self.invariant_size = mass * gravity * self.length
        self.turning = np.array([name in balance.angles for name in self.names], dtype=bool)
        usual = {LENGTH: self.length, MASS: mass, ANGLE: np.ones(self.count)}
        stiffness = self.invariant_size / self.length**2
        self.scales = np.stack(
            [usual.get(its.dimension, stiffness) for its in balance.unknowns.values()], axis=1
        )

    def _poses(self, rows: Array) -> PoseSet:
        variables, cycle = self.system.variables, self.cycle
        if cycle is None:
            return random_poses(variables, _POSES_PER_VARIABLE * len(variables), seed=1)
        return PoseSet(lambda name, order: cycle.read(name, order)[rows], cycle.count)

    def _posed(self, table: Array, rows: Array, poses: PoseSet) -> Snapshot:
        values = taken(self.data, rows) | columns(self.names, table * self.scales[rows])
        return through_poses(self.system.snapshot(values), poses, moving=self.names)

    def _linearised(self, jet: Jet, rows: Array, width: int, unit: Array) -> tuple[Array, Array]:
        """Returns the values (draw, entry) and slopes (draw, entry, unknown) of a jet, over `unit`."""
        shape = (len(rows), width, *((3,) * jet.rank))
        values = np.broadcast_to(jet.terms[0], shape).reshape(len(rows), -1)
        slopes = np.broadcast_to(jet.term(1), (len(self.names), *shape)).reshape(
            len(self.names), len(rows), -1
        )
        per_unknown = self.scales[rows] / unit[:, None]
        return values / unit[:, None], slopes.transpose(1, 2, 0) * per_unknown[:, None]

    def residuals(self, table: Array, rows: Array, active: Sequence[Relation] = ()) -> tuple[Array, Array]:
        """Returns the invariants' departures from their means, then the gaps to the `active` bounds."""
        poses, parts = self._poses(rows), list[tuple[Array, Array]]()
        at = self._posed(table, rows, poses)
        for jet in invariants(self.balance, self.mechanism.masses, at, self.length[rows]):
            values, slopes = self._linearised(jet, rows, poses.count, self.invariant_size[rows])
            by_pose = (len(rows), poses.count, -1)
            gaps = departures(values.reshape(by_pose), self.balance, at)
            moves = departures(slopes.reshape(*by_pose, len(self.names)), self.balance, at)
            parts.append((gaps.reshape(values.shape), moves.reshape(slopes.shape)))
        for bound in active:
            gap, slopes = self._linearised(at.jet(difference(*bound.terms)), rows, 1, np.ones(len(rows)))
            steepness = np.linalg.norm(slopes, axis=2)
            parts.append((gap / steepness, slopes / steepness[..., None]))
        return _joined(parts)

    def ends(self, table: Array, rows: Array) -> tuple[Array, Array]:
        """Returns the coordinates of the springs' ends. The size is the sum of their squares."""
        every = self._poses(rows)
        first = PoseSet(lambda name, order: every.read(name, order)[..., :1], 1)
        at = self._posed(table, rows, first if self.cycle else random_poses(self.system.variables, 1, seed=1))
        spans = (at.span(self.balance.origin, end) for end in self.balance.ends)
        return _joined([self._linearised(span, rows, 1, self.length[rows]) for span in spans])

    def _step(self, table: Array, rows: Array, active: Sequence[Relation], damping: float) -> Array:
        gaps, slopes = self.residuals(table, rows, active)
        inverse = pseudo_inverse(slopes, _SINGULAR)
        step = -applied(inverse, gaps)
        if self.balance.minimise:
            ends, moves = self.ends(table, rows)
            free = np.eye(len(self.names)) - inverse @ slopes
            step -= damping * applied(pseudo_inverse(moves @ free, _SINGULAR), ends + applied(moves, step))
        return np.where(self.turning, np.clip(step, -_LONGEST_TURN, _LONGEST_TURN), step)

    def _descend(self, start: Array, active: Sequence[Relation], damping: float) -> tuple[Array, Array]:
        """Returns where each draw ends up, and whether it settled there."""
        table, rows = start + np.zeros((self.count, 1)), np.arange(self.count)
        settled = np.zeros(self.count, dtype=bool)
        for _ in range(_ITERATIONS):
            step = self._step(table[rows], rows, active, damping)
            table[rows] += step
            moved = np.abs(step).max(axis=1) / (1 + np.abs(table[rows]).max(axis=1))
            settled[rows] = moved < _ROUNDING
            if not len(rows := rows[moved >= _ROUNDING]):
                break
        return table, settled

    def is_linear(self) -> bool:
        rows = np.zeros(2, dtype=int)
        slopes = self.residuals(0.5 + spread(2, len(self.names)), rows)[1]
        return bool(np.allclose(slopes[0], slopes[1], 0, _ROUNDING, equal_nan=True))

    def _starts(self) -> Array:
        """Lengths start with a few patterns of signs, since their products have several roots."""
        index = np.arange(len(self.names))
        patterns = np.array([index < 0, index % 2 == 1, index == index[-1]])
        signed = np.array([its.dimension == LENGTH for its in self.balance.unknowns.values()])
        flips = np.unique(np.concatenate([patterns, ~patterns]) & signed, axis=0)
        return np.where(flips, -1, 1) * (0.6 + 0.3 * spread(1, len(self.names)))

    def _turned_candidates(self) -> Iterator[tuple[Array, Array]]:
        """A negative mass or radius is a positive one half a turn away, so each angle is tried both ways."""
        first, settled = self._descend(0.6 + 0.3 * spread(1, len(self.names)), (), 1.0)
        yield first, settled
        for half_turns in product((0, np.pi), repeat=int(self.turning.sum())):
            start = np.abs(first)
            start[:, self.turning] = first[:, self.turning] + half_turns
            yield self._descend(start, (), 1.0)
        # Bounds choose between designs in which masses have swapped places, so these start well apart.
        apart = np.linspace(-1, 1, int(self.turning.sum()))
        for angles in (apart * turn + shift for turn in (2, -2) for shift in (0, 1.5) if self.balance.bounds):
            start = np.abs(first)
            start[:, self.turning] = angles
            yield self._descend(start, (), 1.0)

    def _candidates(self) -> Iterator[tuple[Array, Array]]:
        if self.turning.any():
            yield from self._turned_candidates()
            return
        linear = self.is_linear()
        walls = [bound for bound in self.balance.bounds if self.balance.minimise and ZERO not in bound.terms]
        for active in chain.from_iterable(combinations(walls, count) for count in range(len(walls) + 1)):
            for start in self._starts()[: 1 if linear else None]:
                yield self._descend(start, active, 1.0 if linear else _DAMPING)

    def _cost(self, table: Array, settled: Array) -> Array:
        """Returns the size of a sound design, and infinity for any other."""
        rows, table = np.arange(self.count), np.where(self.turning, wrapped(table), table)
        at = self.system.snapshot(self.data | columns(self.names, table * self.scales))
        sound = settled & (np.abs(self.residuals(table, rows)[0]).max(axis=1) < _SINGULAR)
        for part in (
            *(amount_of(each) for each in self.mechanism.masses if each.weighs),
            *(s.stiffness for s in self.balance.springs),
        ):
            sound &= at.value(part) > 0
        for bound in self.balance.bounds:
            sound &= meets(bound, at)
        size = (self.ends(table, rows)[0] ** 2).sum(axis=1) if self.balance.minimise else 1.0
        if self.turning.any():
            size = size + (table[:, ~self.turning] < 0).sum(axis=1)
        return np.where(sound, size, np.inf)

    def unknowns(self) -> dict[str, Array]:
        """Returns each draw's best design; failing that its first attempt, or NaN if that did not settle."""
        found = list(self._candidates())
        # NaN would pass for a mechanism that cannot be assembled, wherever the solver judges the pose.
        is_kept = found[0][1] | (self.balance.goal != "gravity" or self.cycle is not None)
        best, lowest = np.where(is_kept[:, None], found[0][0], np.nan), np.full(self.count, np.inf)
        for table, settled in found:
            cost = self._cost(table, settled)
            better = cost < lowest * (1 - _SINGULAR)
            best[better], lowest[better] = table[better], cost[better]
        best = np.where(self.turning, wrapped(best), best)
        return columns(self.names, np.where(np.abs(best) < _ROUNDING, 0.0, best) * self.scales)

    def left_open(self, values: Values) -> Array:
        """Tells in which draws the unknowns can move away from these values at no cost."""
        rows = np.arange(self.count)
        table = np.stack([values[name] for name in self.names], axis=1) / self.scales
        parts = [self.residuals(table, rows), *([self.ends(table, rows)] if self.balance.minimise else [])]
        return ranks(_joined(parts)[1], _SINGULAR) < len(self.names)


def meets(bound: Relation, at: Snapshot) -> Array:
    """A design may rest on a bound, unless that bound is zero."""
    left, right = (at.value(side) for side in bound.terms)
    gap = left - right if ">" in bound.signs[0] else right - left
    return gap > -_ROUNDING * np.minimum(np.abs(left), np.abs(right))


def _joined(parts: Sequence[tuple[Array, ...]]) -> tuple[Array, Array]:
    values, slopes = (np.concatenate(each, axis=1) for each in zip(*parts, strict=True))
    return values, slopes
