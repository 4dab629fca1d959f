"""Newton's method closes the loops of many states at once; each result depends on its own state alone."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from exgen.common.arrays import Array
from exgen.numeric.placement.equations import System, Values

MAX_ITERATIONS = 60
_CLOSED = 1e-12
# A state is given up after this many iterations that do not shrink its gap by the factor `_PROGRESS`.
_PATIENCE, _PROGRESS = 7, 0.9
_LEAST_WEIGHT = 1e-4
_LEAST_DAMPING, _DAMPING_RATE, _MOST_DAMPING = 1e-13, 0.01, 0.1
_LARGEST_TURN = 0.9


@dataclass(frozen=True)
class NewtonResult:
    """`positions` is (state, unknown); `jacobian` is taken with the unknowns in their extents."""

    positions: Array
    converged: Array
    jacobian: Array


def taken(values: Values, rows: Array | slice) -> dict[str, Array]:
    return {key: column[rows] for key, column in values.items()}


def columns(names: Sequence[str], table: Array) -> dict[str, Array]:
    return {name: table[:, k] for k, name in enumerate(names)}


def table_of(values: Values, names: Sequence[str], count: int) -> Array:
    return np.array([values[name] for name in names], dtype=float).reshape(len(names), count).T


def damped_step(jacobian: Array, residual: Array, damping: Array) -> Array:
    """Return the Levenberg-Marquardt step, -(JᵀJ + λI)⁻¹ Jᵀr, with J's columns scaled to 1.

    It is the shortest step, so a position that nothing fixes stays put.

    >>> damped_step(np.array([[[2.0, 0.0]]]), np.array([[-1.0]]), np.zeros(1)).round(6).tolist()
    [[0.5, -0.0]]
    """
    weights = np.maximum(np.sqrt(np.einsum("nij,nij->nj", jacobian, jacobian)), _LEAST_WEIGHT)
    scaled = jacobian / weights[:, None, :]
    transposed = scaled.transpose(0, 2, 1)
    normal = transposed @ scaled + (damping + _LEAST_DAMPING)[:, None, None] * np.eye(scaled.shape[2])
    return np.asarray(-np.linalg.solve(normal, transposed @ residual[..., None])[..., 0] / weights)


def close(
    system: System,
    known: Values,
    names: Sequence[str],
    start: Array,
    iterations: int = MAX_ITERATIONS,
    tolerance: Array | float = 0.0,
) -> NewtonResult:
    """Move the positions `names` from `start` until every closure holds."""
    count, length = len(start), system.length(known)
    tolerance = np.maximum(tolerance, np.full(count, _CLOSED))
    extents = system.extents(names, length)
    turning = np.array([name in system.periodic for name in names], dtype=bool)
    positions, converged = start.astype(float), np.zeros(count, dtype=bool)
    best, stalled = np.full(count, np.inf), np.zeros(count, dtype=int)
    active: Array = np.arange(count)
    slopes: Array = np.empty(0)
    for iteration in range(iterations):
        values = {**taken(known, active), **columns(names, positions[active])}
        residual, jacobian = system.linearised(values, names, length[active])
        if iteration == 0:
            slopes = np.zeros(jacobian.shape)
        gap = np.sqrt(np.einsum("ni,ni->n", residual, residual))
        sound = np.isfinite(gap + jacobian.sum(axis=(1, 2)))
        active, residual, jacobian, gap = active[sound], residual[sound], jacobian[sound], gap[sound]
        slopes[active] = jacobian
        step = damped_step(jacobian, residual, np.minimum(_DAMPING_RATE * gap**2, _MOST_DAMPING))
        turn = np.abs(step[:, turning]).max(axis=1, initial=_LARGEST_TURN)
        # A closed state takes its last step too, unless it is singular: that reaches machine precision.
        closed = gap < tolerance[active]
        step[closed & (np.abs(step).max(axis=1, initial=0) ** 2 > tolerance[active])] = 0
        positions[active] += step * (_LARGEST_TURN / turn)[:, None] * extents[active]
        converged[active] = closed
        stalled[active] = np.where(gap < _PROGRESS * best[active], 0, stalled[active] + 1)
        best[active] = np.minimum(best[active], gap)
        active = active[~closed & (stalled[active] < _PATIENCE)]
        if not len(active):
            break
    return NewtonResult(positions, converged, slopes)
