"""A stated domain of validity is tested on both sides of its condition."""

import numpy as np

from exgen.common.arrays import Array
from exgen.model.expr import symbols_in
from exgen.model.steps import Domain
from exgen.model.units import ANGLE
from exgen.numeric.placement.equations import spread
from exgen.numeric.placement.newton import taken
from exgen.numeric.placement.states import States, ignore_float_errors

_TRIALS = 240
_SAMPLES = 361
_WIDEST_FACTOR = 8.0
# A length is sampled up to this many times the mechanism's size.
_FURTHEST = 30
# Constants this close to the border are left out: the samples of the variable could miss a narrow gap.
_BORDER = 0.02


def _trials(states: States, keys: list[str]) -> dict[str, Array]:
    """Return the states' values, with those of `keys` scaled up and down, a little or a lot."""
    values = taken(states.values, np.arange(_TRIALS) % len(states))
    strength = np.linspace(0.1, 1, _TRIALS)
    dimensions = states.problem.dimensions
    for key, fraction in zip(keys, spread(_TRIALS, len(keys)).T, strict=True):
        if dimensions.get(key) == ANGLE:
            values[key] = np.sign(values[key]) * fraction * np.pi / 2
        else:
            values[key] = values[key] * _WIDEST_FACTOR ** (strength * (2 * fraction - 1))
    return values


def _real_throughout(domain: Domain, states: States, values: dict[str, Array]) -> Array:
    if domain.variable in states.system.periodic:
        inputs = np.tile(np.linspace(-np.pi, np.pi, _SAMPLES), _TRIALS)
    else:
        extent = states.system.extents([domain.variable], states.system.length(values))
        inputs = (extent * _FURTHEST * np.linspace(-1, 1, _SAMPLES) ** 3).ravel()
    needed = {**taken(values, np.repeat(np.arange(_TRIALS), _SAMPLES)), domain.variable: inputs}
    result = States(states.solver, needed).evaluate(domain.formula)
    return np.asarray(~np.isnan(result).reshape(_TRIALS, -1).any(axis=1))


@ignore_float_errors
def counterexample(domain: Domain, states: States) -> dict[str, float] | None:
    """Find constants for which the formula is real throughout and the condition false, or the reverse."""
    symbols = symbols_in(domain.formula) + symbols_in(domain.condition)
    keys = list(dict.fromkeys(symbol.key for symbol in symbols if symbol.name != domain.variable))
    values = _trials(states, keys)
    stated = States(states.solver, values).holds(domain.condition)
    clear = np.ones(_TRIALS, dtype=bool)
    for key in keys:
        for factor in (1 - _BORDER, 1 + _BORDER):
            nudged = States(states.solver, {**values, key: values[key] * factor})
            clear &= nudged.holds(domain.condition) == stated
    wrong = np.flatnonzero(clear & (stated != _real_throughout(domain, states, values)))
    return {key: float(values[key][wrong[0]]) for key in keys} if len(wrong) else None
