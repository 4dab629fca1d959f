"""Computed numbers, rid of the last digits, which are rounding and differ between machines."""

import numpy as np

from exgen.model.expr import Expr
from exgen.numeric import States
from exgen.numeric.evaluation.jets import Array

_NOISE = 1e-12


def snapped(expression: Expr, states: States) -> Array:
    """The values of a formula, with an exact zero where its terms cancel."""
    values = states.evaluate(expression)
    noise = _NOISE * states.size(expression)
    return np.where(np.abs(values.T) <= noise, 0.0, values.T).T


def floats(values: Array) -> list[float]:
    return [float(f"{value:.12g}") for value in values.tolist()]


def tidy(expression: Expr, states: States) -> list[float]:
    return floats(snapped(expression, states))
