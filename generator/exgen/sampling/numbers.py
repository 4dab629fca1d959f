"""Computed numbers are rid here of their last digits, which are rounding and differ between machines."""

import numpy as np

from exgen.common.arrays import Array
from exgen.model.expr import Expr
from exgen.numeric import States

# A value this small beside the terms that make it up is a zero.
_NOISE = 1e-12
_KEPT_DIGITS = 12


def values_with_exact_zeros(expression: Expr, states: States) -> Array:
    """Evaluate a formula, with an exact zero where its terms cancel."""
    values = states.evaluate(expression)
    noise = _NOISE * states.size(expression)
    return np.where(np.abs(values.T) <= noise, 0.0, values.T).T


def stable_floats(values: Array) -> list[float]:
    """Keep the digits on which all machines agree.

    >>> stable_floats(np.array([0.1 + 0.2]))
    [0.3]
    """
    return [float(f"{value:.{_KEPT_DIGITS}g}") for value in values.tolist()]


def stable_values(expression: Expr, states: States) -> list[float]:
    """Evaluate a formula to the same numbers on every machine."""
    return stable_floats(values_with_exact_zeros(expression, states))
