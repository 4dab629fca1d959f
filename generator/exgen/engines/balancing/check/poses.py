"""The poses through which a design is watched: random ones in an open chain, its cycle in a closed loop."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import finite, singular_values
from exgen.numeric.evaluation.snapshot import Reader, Snapshot
from exgen.numeric.placement.cycle import solved_positions
from exgen.numeric.placement.equations import spread
from exgen.numeric.placement.states import States, ignore_float_errors

RANDOM_POSES = 300
CYCLE_POSES = 32
# A pose that the loops hold this much less firmly than the best is too near a singular one to be trusted.
_NEAR_SINGULAR = 0.1
# Further inputs move by up to this share of their extent, either way.
_FURTHER_REACH = 0.4


@dataclass(frozen=True)
class PoseSet:
    """`read(name, order)` gives a derivative of a variable in `count` poses, along the last axis."""

    read: Reader
    count: int


def random_poses(variables: Sequence[str], count: int = RANDOM_POSES, seed: int = 0) -> PoseSet:
    """Gives free variables random positions, rates and second derivatives."""
    tables = np.random.default_rng(seed).uniform(-np.pi, np.pi, (3, len(variables), count))
    return PoseSet(lambda name, order: tables[order, variables.index(name)], count)


@ignore_float_errors
def cycle_poses(states: States) -> PoseSet:
    """Follows each state as far as its first input goes. Other inputs move about their given values."""
    system, (first, *further) = states.system, states.problem.given_names(0)
    cycle, fractions = states.cycle(first), spread(CYCLE_POSES, 1 + len(further))
    low = np.where(cycle.full_turn, cycle.low, cycle.inputs[:, 0])[:, None]
    high = np.where(cycle.full_turn, cycle.high, cycle.inputs[:, -1])[:, None]
    swept = states.along(cycle, np.arange(len(states)), low + fractions[:, 0] * (high - low)).states
    for name, fraction in zip(further, fractions.T[1:], strict=True):
        reach = _FURTHER_REACH * system.extents([name], swept.length)[:, 0]
        swept = swept.moved(name, swept.known[name] + reach * np.tile(2 * fraction - 1, len(states)))
    owners = np.repeat(np.arange(len(states)), CYCLE_POSES)
    trusted = _is_trusted(swept, len(states))
    positions = {
        name: np.where(trusted, swept.known[name], states.known[name][owners]) for name in system.variables
    }
    at = swept.posed(positions).sizes.at
    return PoseSet(lambda name, order: at.read(name, order).reshape(-1, CYCLE_POSES), CYCLE_POSES)


def _is_trusted(swept: States, designs: int) -> Array:
    """Marks the poses that are assembled as the file says, and far from singular ones."""
    slopes = swept.system.linearised(swept.pose, solved_positions(swept.system), swept.length)[1]
    firmness = singular_values(finite(slopes))[:, -1].reshape(designs, -1)
    is_firm = (firmness >= _NEAR_SINGULAR * firmness.max(axis=1, keepdims=True)).ravel()
    return np.asarray(is_firm & swept.assembled & swept.wrapped().holds(*swept.problem.mechanism.assembly))


def poses_of(states: States) -> PoseSet:
    if not states.system.closures:
        return random_poses(states.system.variables)
    return states.sizes.at.keep("balancing poses", lambda: cycle_poses(states))


def through_poses(at: Snapshot, poses: PoseSet, moving: Sequence[str] = ()) -> Snapshot:
    """Puts the same designs in some poses, along a new last axis.

    With `moving` constants, derivatives are taken with respect to each in turn, along a new first axis.
    """

    def read(name: str, order: int) -> Array:
        if order:
            return np.array([name == each for each in moving], dtype=float)[:, None, None]
        return poses.read(name, 0) if name in at.layout.variables else np.asarray(at.read(name, 0))[..., None]

    return Snapshot(at.layout, read, frozenset(moving), order=int(bool(moving)))


def in_motion(at: Snapshot, poses: PoseSet) -> Snapshot:
    """Runs the same designs through some poses, along a new last axis. Derivatives are in time."""

    def read(name: str, order: int) -> Array:
        is_variable = name in at.layout.variables
        return poses.read(name, order) if is_variable else np.asarray(at.read(name, order))[..., None]

    return Snapshot(at.layout, read, at.layout.variables)
