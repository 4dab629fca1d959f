"""Finding the ways in which a mechanism can be put together, and the one that `assembly` chooses."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from exgen.numeric.evaluation.jets import Array, wrapped
from exgen.numeric.placement.cycle import solved_positions
from exgen.numeric.placement.equations import PHASE, System, Values, count_of, spread
from exgen.numeric.placement.newton import Closed, close, columns, taken
from exgen.numeric.placement.rates import pseudo_inverse
from exgen.numeric.placement.states import States

if TYPE_CHECKING:
    from exgen.numeric.placement.solver import Solver

# Further starts are tried only for the states that the first ones did not assemble.
FIRST_STARTS, FURTHER_STARTS = 8, 40
_SAME_POSE = 1e-4


def starts(system: System, names: Sequence[str], data: Values, count: int, offset: int) -> Array:
    """`count` starting positions for each row of the data, which repeats each state that many times."""
    fractions = np.tile(spread(count, len(names), offset), (count_of(data) // count, 1))
    fractions = 2 * ((fractions + np.outer(data[PHASE], np.sqrt(2 + np.arange(len(names)) * np.pi))) % 1) - 1
    turning = np.array([name in system.periodic for name in names], dtype=bool)
    return fractions * np.where(turning, np.pi, 1.5 * system.extents(names, system.length(data)))


def _is_fixed(closed: Closed, rows: Array) -> Array:
    """Which unknowns the closures fix: those that no motion in their kernel changes."""
    jacobian = closed.jacobian[rows]
    return np.einsum("nij,nji->ni", pseudo_inverse(jacobian), jacobian) > 1 - 1e-9


class _Found(NamedTuple):
    """`ambiguous` if the `rival` assembly is allowed too; `closes` if the loops close, allowed or not."""

    chosen: Array
    rival: Array
    ambiguous: Array
    closes: Array


def _search(solver: "Solver", data: Values, count: int, offset: int) -> _Found:
    system, names, states = solver.system, solved_positions(solver.system), count_of(data)
    each = np.arange(states)
    repeated = taken(data, np.repeat(each, count))
    closed = close(system, repeated, names, starts(system, names, repeated, count, offset))
    turning = np.array([name in system.periodic for name in names], dtype=bool)
    positions: Array = np.where(turning, wrapped(closed.positions), closed.positions)
    candidates = States(solver, repeated | columns(names, positions))
    allowed = closed.converged & candidates.holds(*solver.problem.mechanism.assembly)
    allowed, positions = allowed.reshape(states, count), positions.reshape(states, count, len(names))
    first = allowed.argmax(axis=1)
    chosen = np.where(allowed.any(axis=1)[:, None], positions[each, first], np.nan)
    gaps = positions - chosen[:, None]
    gaps = (
        np.abs(np.where(turning, wrapped(gaps), gaps)) / system.extents(names, system.length(data))[:, None]
    )
    fixed = _is_fixed(closed, each * count + first)
    converged = closed.converged.reshape(states, count)
    apart = ((gaps > _SAME_POSE) & fixed[:, None]).any(axis=2) & converged
    other = np.where(fixed, positions[each, (apart * (1 + allowed)).argmax(axis=1)], chosen)
    rival = np.where(apart.any(axis=1)[:, None], other, np.nan)
    return _Found(chosen, rival, (apart & allowed).any(axis=1), converged.any(axis=1))


def assemble(solver: "Solver", data: Values, completion: int, thorough: bool = False) -> States:
    """A `thorough` search is for mechanisms in which a second allowed assembly must not be missed."""
    system, names = solver.system, solved_positions(solver.system)
    offset = 101 * completion
    angles = sum(name in system.periodic for name in names)
    count = FIRST_STARTS * min(max(angles // 2, 1), 4) if system.closures else 1
    count = max(count, FURTHER_STARTS) if thorough else count
    chosen, rival, ambiguous, closes = _search(solver, data, count, offset)
    missed = np.isnan(chosen).any(axis=1)
    for rows, further in ((missed & closes, FURTHER_STARTS), (missed & ~closes, FIRST_STARTS)):
        if rows.any():
            again = _search(solver, taken(data, rows), further, offset + count)
            chosen[rows], rival[rows], ambiguous[rows], _ = again
    return States(solver, {**data, **columns(names, chosen)}, completion, columns(names, rival), ambiguous)
