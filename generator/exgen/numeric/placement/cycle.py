"""One branch of a mechanism is followed as a given position moves."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.model.problem import Parameter, Problem
from exgen.numeric.placement.equations import System, Values, count_of
from exgen.numeric.placement.newton import close, columns, damped_step, table_of, taken

TURN = 2 * np.pi
MAX_STEPS = 400
# Steps are fractions of the way to go; for an angle, the longest is that fraction of a turn.
_LONGEST_STEP, _SHORTEST_STEP, _CROSSING_STEP = 1 / 20, 1e-9, 1e-4
_LARGEST_CORRECTION = 0.06
_BORDER_SHARE = 0.08
_CORRECTOR_ITERATIONS = 6
# A step that fails is divided by `_SHRINK`; one that succeeds is multiplied by `_GROWTH`.
_SHRINK, _GROWTH = 4, 2


def given_position(problem: Problem, name: str) -> Parameter:
    for parameter in problem.given:
        if parameter.symbol.key == name:
            return parameter
    raise ExgenError(f"{name} cannot be moved: it is not a given position", problem.place("given"))


def written_range(parameter: Parameter) -> tuple[float, float] | None:
    """Return the ends of a parameter's range in the file, in SI."""
    choices = parameter.written + parameter.choices
    if len(set(choices)) < 2:
        return None
    return min(choices) * parameter.unit.factor, max(choices) * parameter.unit.factor


def solved_positions(system: System) -> list[str]:
    return [name for name in system.variables if name not in system.problem.given_names(0)]


@dataclass(frozen=True)
class Track:
    """The poses met on the way are indexed (state, node). A state that has stopped repeats its last node."""

    inputs: Array
    positions: Array
    arrived: Array

    def of_state(self, row: int) -> "Track":
        """Take the two ways of one state, from a track that has all the ways down, then all the ways up."""
        ways = [row, row + len(self.arrived) // 2]
        return Track(self.inputs[ways], self.positions[ways], self.arrived[ways])

    @staticmethod
    def joined(tracks: Sequence["Track"]) -> "Track":
        """Put together tracks that `of_state` gave."""
        longest = np.arange(max(track.inputs.shape[1] for track in tracks))
        ways = [(track, way) for way in (0, 1) for track in tracks]
        return Track(
            np.stack([track.inputs[way].take(longest, axis=0, mode="clip") for track, way in ways]),
            np.stack([track.positions[way].take(longest, axis=0, mode="clip") for track, way in ways]),
            np.array([track.arrived[way] for track, way in ways]),
        )


class _Continuation:
    """A predictor and a corrector advance each state, by steps that shrink where its branch bends."""

    def __init__(self, system: System, pose: Values, variable: str, target: Array) -> None:
        self.system, self.pose, self.variable, self.target = system, pose, variable, target
        self.names, count = solved_positions(system), count_of(pose)
        self.length = system.length(pose)
        self.extents = system.extents(self.names, self.length)
        self.input, self.positions = pose[variable].astype(float), table_of(pose, self.names, count)
        self.way = target - self.input
        turns = np.abs(self.way) / TURN if variable in system.periodic else np.ones(count)
        self.longest = _LONGEST_STEP / np.fmax(turns, 0.25)
        self.step, self.ceiling = self.longest.copy(), self.longest.copy()
        self.jacobian, self.tangent = self._slopes(np.arange(count))

    def _slopes(self, rows: Array) -> tuple[Array, Array]:
        values = taken(self.pose, rows) | columns(self.names, self.positions[rows])
        values[self.variable] = self.input[rows]
        names, length = [*self.names, self.variable], self.length[rows]
        slopes = np.nan_to_num(self.system.linearised(values, names, length)[1])
        tangent = damped_step(slopes[..., :-1], slopes[..., -1], np.zeros(len(rows)))
        return slopes[..., :-1], tangent * self.extents[rows] / self.system.extents([self.variable], length)

    def _attempt(self, rows: Array) -> None:
        move, left = self.step[rows] * self.way[rows], self.target[rows] - self.input[rows]
        reached = np.where(np.abs(move) * 1.001 >= np.abs(left), self.target[rows], self.input[rows] + move)
        guess = self.positions[rows] + self.tangent[rows] * (reached - self.input[rows])[:, None]
        # Nodes only serve as starting points, so long steps need not be closed to the last digit.
        known, tolerance = {**taken(self.pose, rows), self.variable: reached}, 0.01 * self.step[rows] ** 2
        closed = close(self.system, known, self.names, guess, _CORRECTOR_ITERATIONS, tolerance)
        correction = np.abs((closed.positions - guess) / self.extents[rows])
        correction *= np.where(self._turning, 1, np.minimum(np.abs(closed.jacobian).sum(axis=1), 1))
        # The determinant changes sign on a jump to a close branch, but also where two branches cross.
        overlap = self.jacobian[rows].transpose(0, 2, 1) @ closed.jacobian + 1e-14 * np.eye(len(self.names))
        same_side = (np.linalg.det(overlap) > 0) | (self.step[rows] < _CROSSING_STEP)
        good = closed.converged & same_side & (correction.max(axis=1, initial=0) < _LARGEST_CORRECTION)
        done, failed = rows[good], rows[~good]
        self.input[done], self.positions[done] = reached[good], closed.positions[good]
        if len(done):
            self.jacobian[done], self.tangent[done] = self._slopes(done)
        self.step[done] = np.minimum(_GROWTH * self.step[done], self.ceiling[done])
        self.ceiling[done] = np.minimum(_SHRINK * self.ceiling[done], self.longest[done])
        self.step[failed] /= _SHRINK
        self.ceiling[failed] = self.step[failed]

    @property
    def _turning(self) -> Array:
        return np.array([name in self.system.periodic for name in self.names], dtype=bool)

    def track(self) -> Track:
        inputs, positions = [self.input.copy()], [self.positions.copy()]
        sound = np.isfinite(self.way + self.positions.sum(axis=1))
        for _ in range(MAX_STEPS):
            rows = np.flatnonzero(sound & (self.input != self.target) & (self.step > _SHORTEST_STEP))
            if not len(rows):
                break
            self._attempt(rows)
            inputs.append(self.input.copy())
            positions.append(self.positions.copy())
        return Track(np.stack(inputs, axis=1), np.stack(positions, axis=1), self.input == self.target)


def _settled(system: System, known: Values, guess: Array) -> dict[str, Array]:
    names = solved_positions(system)
    closed = close(system, known, names, guess)
    return columns(names, np.where(closed.converged[:, None], closed.positions, np.nan))


def moved(system: System, pose: Values, variable: str, target: Array) -> dict[str, Array]:
    """Return the positions once `variable` is brought to `target` along the branch; NaN if out of reach."""
    given_position(system.problem, variable)
    track = _Continuation(system, pose, variable, target).track()
    # A limit position is only approached by steps: the last one is taken here.
    near = np.abs(track.inputs[:, -1] - target) <= 1e-6 * np.abs(pose[variable] - target)
    guess = np.where(near[:, None], track.positions[:, -1], np.nan)
    return {variable: target, **_settled(system, {**pose, variable: target}, guess)}


def advanced(system: System, values: Values, step: Array) -> dict[str, Array]:
    """Return the positions and the given rates a short time later."""
    later = {
        name: values[name] + step * values[name + "'"] + step**2 / 2 * values[name + "''"]
        for name in system.variables
    }
    for name in system.problem.given_names(1):
        later[name + "'"] = values[name + "'"] + step * values[name + "''"]
    known = {key: column for key, column in values.items() if "'" not in key}
    closed = close(system, known, system.variables, table_of(later, system.variables, len(step)))
    return later | columns(system.variables, closed.positions)


class Cycle:
    """A given position covers the interval from `low` to `high`; the branch is known along it.

    The interval is a turn or the position's range, unless two `ends` are asked for. A `track` that was
    found earlier for the same poses spares the search.
    """

    def __init__(
        self,
        system: System,
        pose: Values,
        variable: str,
        allowed: Callable[[Values, Array], Array],
        ends: Sequence[Array] = (),
        track: Track | None = None,
    ) -> None:
        self.system, self.pose, self.variable = system, pose, variable
        parameter, here, count = given_position(system.problem, variable), pose[variable], count_of(pose)
        turns = variable in system.periodic and not ends
        low, high = (here - TURN, here + TURN) if turns else self._ends(parameter)
        if ends:
            low, high = np.minimum(here, np.minimum(*ends)), np.maximum(here, np.maximum(*ends))
        both_ways = taken(pose, np.tile(np.arange(count), 2))
        track = track or _Continuation(system, both_ways, variable, np.concatenate([low, high])).track()
        self.track = track
        self.inputs = np.concatenate([track.inputs[:count, ::-1], track.inputs[count:]], axis=1)
        self.nodes = np.concatenate([track.positions[:count, ::-1], track.positions[count:]], axis=1)
        self.full_turn = turns & track.arrived[:count] & track.arrived[count:]
        if written_range(parameter) and self.full_turn.any():
            self.full_turn &= self._allowed_throughout(allowed)
        self.low, self.high = self._interval(parameter)
        if ends:
            self.low = np.maximum(self.inputs[:, 0], np.minimum(*ends))
            self.high = np.minimum(self.inputs[:, -1], np.maximum(*ends))

    def _allowed_throughout(self, allowed: Callable[[Values, Array], Array]) -> Array:
        names = solved_positions(self.system)
        met = columns(names, self.nodes.reshape(self.inputs.size, len(names)))
        met[self.variable] = self.inputs.ravel()
        rows = np.repeat(np.arange(len(self.inputs)), self.inputs.shape[1])
        refused = ~allowed(met, rows).reshape(self.inputs.shape)
        # A few nodes may lie on the very border of a strict condition.
        return np.asarray(refused.mean(axis=1) < _BORDER_SHARE)

    def _interval(self, parameter: Parameter) -> tuple[Array, Array]:
        """Return the turn that holds the pose or, short of a full turn, what was reached."""
        here, turns = self.pose[self.variable], self.variable in self.system.periodic
        dwells = any(joint.engaged for joint in self.system.problem.mechanism.joints)
        origin = -np.pi if dwells or min(parameter.written + parameter.choices, default=0) < 0 else 0.0
        start = origin + TURN * np.floor((here - origin) / TURN)
        low, high = self.inputs[:, 0], self.inputs[:, -1]
        # An angle that cannot go round keeps to its range: further on, a tipper would sink into its chassis.
        if turns and written_range(parameter):
            least, most = self._ends(parameter)
            low, high = np.maximum(low, least), np.minimum(high, most)
        return np.where(self.full_turn, start, low), np.where(self.full_turn, start + TURN, high)

    def _ends(self, parameter: Parameter) -> tuple[Array, Array]:
        """Return the written range or, for a single value, a stretch around it."""
        here, ends = self.pose[self.variable], written_range(parameter)
        if ends is not None:
            return np.minimum(here, ends[0]), np.maximum(here, ends[1])
        extent = self.system.extents([self.variable], self.system.length(self.pose))[:, 0]
        reach = np.where(here == 0, extent, np.abs(here)) / 2
        return here - reach, here + reach

    def positions(self, rows: Array, inputs: Array) -> dict[str, Array]:
        """Solve the positions of the states `rows` at some inputs, from between the nearest nodes."""
        before, after = np.zeros(len(rows), dtype=int), np.full(len(rows), self.inputs.shape[1] - 1)
        while np.any(after - before > 1):
            middle = (before + after) // 2
            below = self.inputs[rows, middle] <= inputs
            before, after = np.where(below, middle, before), np.where(below, after, middle)
        first, last = self.inputs[rows, before], self.inputs[rows, after]
        weight = np.clip(np.nan_to_num((inputs - first) / (last - first)), 0, 1)[:, None]
        guess = (1 - weight) * self.nodes[rows, before] + weight * self.nodes[rows, after]
        known = {**taken(self.pose, rows), self.variable: inputs}
        return {self.variable: inputs, **_settled(self.system, known, guess)}
