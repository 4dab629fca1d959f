"""A mechanism can often be put together in several ways, of which `assembly` chooses one."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import pseudo_inverse
from exgen.numeric.evaluation.jets import wrapped
from exgen.numeric.placement.cycle import solved_positions
from exgen.numeric.placement.equations import START_SHIFT, System, Values, count_of, spread
from exgen.numeric.placement.newton import NewtonResult, close, columns, taken
from exgen.numeric.placement.states import Placer, States

# Further starts are tried only for the states that the first ones did not assemble.
FIRST_STARTS, FURTHER_STARTS = 8, 40
_SAME_POSE = 1e-4
# A length starts within this many times the mechanism's size, either way.
_START_REACH = 1.5


def starts(system: System, names: Sequence[str], data: Values, count: int, offset: int) -> Array:
    """Return `count` starting positions for each state; the data repeat each state that many times."""
    fractions = np.tile(spread(count, len(names), offset), (count_of(data) // count, 1))
    fractions = (
        2 * ((fractions + np.outer(data[START_SHIFT], np.sqrt(2 + np.arange(len(names)) * np.pi))) % 1) - 1
    )
    turning = np.array([name in system.periodic for name in names], dtype=bool)
    reach = _START_REACH * system.extents(names, system.length(data))
    return np.asarray(fractions * np.where(turning, np.pi, reach))


def _is_fixed(closed: NewtonResult, rows: Array) -> Array:
    """Mark the unknowns that the closures fix: those that no motion in their kernel changes."""
    jacobian = closed.jacobian[rows]
    return np.asarray(np.einsum("nij,nji->ni", pseudo_inverse(jacobian), jacobian) > 1 - 1e-9)


class _Found(NamedTuple):
    """A state is `ambiguous` if the `other` assembly is allowed too. It `closes` if its loops do at all."""

    chosen: Array
    other: Array
    ambiguous: Array
    closes: Array


def _search(solver: Placer, data: Values, count: int, offset: int) -> _Found:
    """Close each state's loops from `count` starts, and keep the first pose that `assembly` allows."""
    system, names, states = solver.system, solved_positions(solver.system), count_of(data)
    each = np.arange(states)
    repeated = taken(data, np.repeat(each, count))
    closed = close(system, repeated, names, starts(system, names, repeated, count, offset))
    turning = np.array([name in system.periodic for name in names], dtype=bool)
    flat = np.where(turning, wrapped(closed.positions), closed.positions)
    meets = States(solver, repeated | columns(names, flat)).holds(*solver.problem.mechanism.assembly)

    # From here on, arrays are indexed (state, start, name).
    positions = flat.reshape(states, count, len(names))
    converged: Array = closed.converged.reshape(states, count)
    allowed: Array = converged & meets.reshape(states, count)
    first = allowed.argmax(axis=1)
    chosen = np.where(_in_any_start(allowed)[:, None], positions[each, first], np.nan)

    gaps = positions - chosen[:, None]
    extents = system.extents(names, system.length(data))[:, None]
    distances = np.abs(np.where(turning, wrapped(gaps), gaps)) / extents
    fixed = _is_fixed(closed, each * count + first)
    apart = ((distances > _SAME_POSE) & fixed[:, None]).any(axis=2) & converged
    # Of the other assemblies, one that is allowed too comes first.
    second = np.where(fixed, positions[each, (apart * (1 + allowed)).argmax(axis=1)], chosen)
    other = np.where(_in_any_start(apart)[:, None], second, np.nan)
    return _Found(chosen, other, _in_any_start(apart & allowed), _in_any_start(converged))


def _in_any_start(flags: Array) -> Array:
    return np.asarray(flags.any(axis=1))


def assemble(solver: Placer, data: Values, completion: int, thorough: bool = False) -> States:
    """Place the states. A `thorough` search is for mechanisms whose second assembly must not be missed."""
    system, names = solver.system, solved_positions(solver.system)
    offset = 101 * completion
    angles = sum(name in system.periodic for name in names)
    count = FIRST_STARTS * min(max(angles // 2, 1), 4) if system.closures else 1
    count = max(count, FURTHER_STARTS) if thorough else count
    chosen, other, ambiguous, closes = _search(solver, data, count, offset)
    missed = np.isnan(chosen).any(axis=1)
    for rows, further in ((missed & closes, FURTHER_STARTS), (missed & ~closes, FIRST_STARTS)):
        if rows.any():
            again = _search(solver, taken(data, rows), further, offset + count)
            chosen[rows], other[rows], ambiguous[rows], _ = again
    return States(solver, {**data, **columns(names, chosen)}, completion, columns(names, other), ambiguous)
