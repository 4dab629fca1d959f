"""Six equations for each moving solid give the joint actions and the unknowns, by least squares."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import applied, finite
from exgen.engines.statics.check.wrenches import applied_wrenches, reactions
from exgen.model.mechanism import GROUND
from exgen.numeric.placement.states import States, ignore_float_errors

# The matrix has entries of the order of 1, so a singular value below this is rounding.
_RANK_FLOOR = 1e-10
# The equations have no solution if they miss by this share of the loads.
_MISS = 1e-7
# An unknown this small beside the loads is a zero.
_NOISE = 1e-13


class NewtonEuler:
    """This solves Σ joint actions + Σ loads − dynamic wrench = 0 for every solid of a batch of states.

    A solution has a column for each of the `reactions`, then one for each unknown of the problem.
    Of the many solutions of a hyperstatic mechanism, it is the smallest.
    """

    @ignore_float_errors
    def __init__(self, states: States) -> None:
        self.states, self.symbols = states, states.problem.unknowns
        self.solids = [solid for solid in states.problem.mechanism.solids if solid != GROUND]
        self.reactions = reactions(states)
        nothing = np.zeros((len(states), len(self.symbols)))
        known, self.scale = self._imbalance(nothing)
        slopes = [self._imbalance(nothing + row)[0] - known for row in np.eye(len(self.symbols))]
        # Each unknown is counted in the unit that makes its column as long as those of the joints.
        lengths = np.linalg.norm(np.stack([known, *slopes], axis=-1), axis=1)[:, 1:]
        self.units = 1 / np.where(lengths > 0, lengths, 1)
        columns = [self._stacked(each.wrenches.items()) for each in self.reactions]
        columns += [slope * self.units[:, [k]] for k, slope in enumerate(slopes)]
        self.matrix = np.stack([known, *columns], axis=-1)[..., 1:]
        self.solution = -applied(self._inverse, known)
        self.missed = self._refine()

    def _stacked(self, wrenches: Iterable[tuple[int, Array]]) -> Array:
        """Add up some wrenches solid by solid, in one row for each state."""
        rows = np.zeros((len(self.states), len(self.solids), 6))
        for solid, wrench in wrenches:
            if solid != GROUND:
                rows[:, self.solids.index(solid)] += wrench
        return rows.reshape(len(self.states), 6 * len(self.solids))

    def _imbalance(self, values: Array) -> tuple[Array, Array]:
        """Return what the joints must balance if the unknowns have these values, and its largest term."""
        assumed = {symbol.key: values[:, k] for k, symbol in enumerate(self.symbols)}
        wrenches = list(applied_wrenches(self.states.assuming(assumed) if assumed else self.states))
        sizes = [np.abs(wrench).max(axis=1) for _, wrench in wrenches]
        return self._stacked(wrenches), np.max([np.zeros(len(self.states)), *sizes], axis=0)

    @cached_property
    def _factors(self) -> tuple[Array, Array, Array]:
        left, values, right = np.linalg.svd(finite(self.matrix), full_matrices=False)
        return left, values, right

    @cached_property
    def _inverse(self) -> Array:
        left, values, right = self._factors
        inverted = np.where(values > _RANK_FLOOR, 1 / np.maximum(values, _RANK_FLOOR), 0)
        return np.asarray((right.transpose(0, 2, 1) * inverted[:, None, :]) @ left.transpose(0, 2, 1))

    def _refine(self) -> Array:
        """Correct the solution once from the true loads, and return what then stays out of balance."""
        count = len(self.reactions)
        loads, self.scale = self._imbalance(self.solution[:, count:] * self.units)
        missed = loads + applied(self.matrix[..., :count], self.solution[:, :count])
        self.solution -= applied(self._inverse, missed)
        self.solution[np.abs(self.solution) < _NOISE * self.scale[:, None]] = 0
        return missed

    @cached_property
    def placed(self) -> Array:
        """The equations could be written in these states."""
        return np.asarray(np.isfinite(self.missed).all(axis=1) & np.isfinite(self.matrix).all(axis=(1, 2)))

    @cached_property
    def balanced(self) -> Array:
        """The equations have a solution in these states."""
        return np.asarray(self.placed & (np.abs(self.missed).max(axis=1) <= _MISS * self.scale))

    @cached_property
    def is_linear(self) -> Array:
        """What the solution misses is what no unknown could make up for, as when the loads are linear."""
        reachable = applied(self.matrix, applied(self._inverse, self.missed))
        return np.asarray(np.abs(reachable).max(axis=1) <= _MISS * self.scale)

    @cached_property
    def self_stress(self) -> Array:
        """This arbitrary solution of the equations with no load is zero if the problem is isostatic."""
        count = self.matrix.shape[-1]
        arbitrary = np.tile(np.sin(1.0 + np.arange(count) ** 2), (len(self.states), 1))
        return np.asarray(arbitrary - applied(self._inverse, applied(finite(self.matrix), arbitrary)))

    def _where_balanced(self, values: Array) -> Array:
        return np.where(self.balanced[:, None], values, np.nan)

    def unknowns(self) -> dict[str, Array]:
        """Return the value of each unknown in SI. It is NaN where there is no solution."""
        values = self._where_balanced(self.solution[:, len(self.reactions) :] * self.units)
        return {symbol.key: values[:, k] for k, symbol in enumerate(self.symbols)}

    def action(self, joints: Iterable[int], target: int, solution: Array) -> Array:
        """Return the wrench that some joints apply to a solid."""
        wrench, wanted = np.zeros((len(self.states), 6)), set(joints)
        for k, reaction in enumerate(self.reactions):
            if reaction.joint in wanted and target in reaction.wrenches:
                wrench += solution[:, [k]] * reaction.wrenches[target]
        return self._where_balanced(wrench)


def equations_of(states: States) -> NewtonEuler:
    """The equations of a batch are solved once."""
    return states.sizes.at.keep(NewtonEuler, lambda: NewtonEuler(states))
