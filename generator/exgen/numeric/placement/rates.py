"""Rates and their derivatives at placed positions come from one linear system for each order."""

from collections.abc import Sequence

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import applied, pseudo_inverse
from exgen.numeric.placement.equations import System, Values, spread
from exgen.numeric.placement.newton import columns, table_of

# A system is taken to have no solution when it misses by this share of its terms, or by the floor.
_MISS, _MISS_FLOOR = 1e-7, 1e-13
# In a mechanism at rest, rounding leaves less than this of a guessed rate, which is then exactly zero.
_LEFT_OF_A_GUESS = 1e-24


def arbitrary_rates(width: int, order: int, completion: int) -> Array:
    """Return rates that are neither small, nor equal, nor round."""
    return np.asarray(0.4 + spread(1, width, 5 * order + 17 * completion)[0])


def completed(matrix: Array, offset: Array, guess: Array, unknown: Sequence[int]) -> Array:
    """Return the x that solves `matrix x + offset = 0` and differs least from `guess`, in `unknown` only.

    Where there is none, the unknowns are NaN.
    """
    inverse, solution = pseudo_inverse(matrix[:, :, unknown]), guess.copy()
    # The second pass removes what rounding left of the guess.
    for _ in range(2):
        solution[:, unknown] -= applied(inverse, applied(matrix, solution) + offset)
    solution[np.abs(solution) < _LEFT_OF_A_GUESS] = 0.0
    gap = np.abs(applied(matrix, solution) + offset).max(axis=1, initial=0)
    size = (applied(np.abs(matrix), np.abs(guess)) + np.abs(offset)).max(axis=1, initial=0)
    solution[np.ix_(~(gap <= _MISS * size + _MISS_FLOOR), unknown)] = np.nan
    return solution


def derivatives(
    system: System, values: Values, length: Array, matrix: Array, order: int, completion: int
) -> dict[str, Array]:
    """Solve for every variable's derivative of some order, once the lower ones are in `values`."""
    names, count = system.variables, len(length)
    keys = [name + "'" * order for name in names]
    steady = {name for lower in range(1, order + 1) for name in system.problem.given_names(lower)}
    steady |= {each.name for each in system.problem.unknowns if 0 < each.order <= order}
    unknown = [k for k, name in enumerate(names) if name not in steady]
    extents = system.extents(names, length)
    guess = table_of({key: values.get(key, np.zeros(count)) for key in keys}, keys, count) / extents
    guess[:, unknown] = arbitrary_rates(len(names), order, completion)[unknown]
    offset = np.zeros(matrix.shape[:2])
    if order > 1:
        lower = {key: column for key, column in values.items() if key not in keys}
        offset = offset + system.rate_rows(system.snapshot(lower, names, order - 1), length)
    solved = columns(keys, completed(matrix, offset, guess, unknown) * extents)
    return {key: values.get(key, solved[key]) for key in keys}
