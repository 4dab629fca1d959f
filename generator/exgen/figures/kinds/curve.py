"""A quantity through the cycle of the input or the range of a constant, with the copy's working point."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.batches import batches
from exgen.figures.canvas.scene import Scene
from exgen.figures.names import with_unit
from exgen.figures.plot import USUAL_SIZE, Plot, degree_step
from exgen.model.exercise import Case
from exgen.model.expr import Acceleration, Expr, Omega, Rate, Sym, Velocity, walk
from exgen.model.sheet import Notation
from exgen.numeric.placement.states import States, Sweep

_DWELL = {"fr": "arrêt", "en": "dwell"}
_SAMPLES, _SAMPLES_WITH_DWELLS, _SAMPLES_OF_A_CONSTANT = 121, 361, 61


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    of, over, unit, over_unit = (
        options["of"],
        Sym.from_key(options["over"]),
        options["unit"],
        options["over_unit"],
    )
    titles = with_unit(over, over_unit, notation), with_unit(of, unit, notation)
    dwells = any(joint.engaged for joint in cases[0].exercise.problem.mechanism.joints)
    scenes = []
    for states in batches(cases):
        if ends := options.get("ends"):
            sweep = _through_values(states, over, ends)
        else:
            sweep = states.sweep(over.name, _SAMPLES_WITH_DWELLS if dwells else _SAMPLES)
        inputs, outputs = sweep.inputs / over_unit.factor, sweep.evaluate(of) / unit.factor
        working = zip(
            states.evaluate(over) / over_unit.factor, states.evaluate(of) / unit.factor, strict=True
        )
        engaged = sweep.engaged if dwells else np.ones(inputs.shape, dtype=bool)
        for xs, ys, moving, (x, y) in zip(inputs, outputs, engaged, working, strict=True):
            ys = _with_dwell(ys, moving, _is_rate(of))
            low, high = _window(ys, y)
            step = degree_step(xs[-1] - xs[0]) if over_unit.text == "°" and xs[-1] > xs[0] else None
            size = options.get("size", USUAL_SIZE)
            plot = Plot((xs[0], xs[-1]), (low, high), *titles, notation.language, size, step, footroom=0.05)
            for start, end in _dwells(xs, moving):
                plot.band(start, end, _DWELL[notation.language])
            plot.line(xs, np.where((ys >= low) & (ys <= high), ys, np.nan))
            plot.mark(x, y)
            scenes.append(plot.finish())
    return scenes


def _through_values(states: States, datum: Sym, ends: Sequence[Expr]) -> Sweep:
    """Place the mechanism anew for each value of a constant or of a given rate, the copy's own included."""
    own = states.evaluate(datum)
    low, high = np.minimum(states.evaluate(ends[0]), own), np.maximum(states.evaluate(ends[1]), own)
    inputs = np.linspace(low, high, _SAMPLES_OF_A_CONSTANT, axis=1)
    data = {key: np.repeat(column, _SAMPLES_OF_A_CONSTANT) for key, column in states.data.items()}
    placed = states.solver.place(data | {datum.key: inputs.ravel()})
    return Sweep(inputs, np.zeros(len(states), dtype=bool), placed)


def _is_rate(of: Expr) -> bool:
    return any(
        isinstance(part, Velocity | Acceleration | Omega | Rate) or (isinstance(part, Sym) and part.order)
        for part in walk(of)
    )


def _with_dwell(values: Array, engaged: Any, is_rate: bool) -> Array:
    """While the contact is open, the output stays where it was left."""
    if engaged.all() or not engaged.any():
        return values
    if is_rate:
        return np.where(engaged, values, 0.0)
    last = np.maximum.accumulate(np.where(engaged, np.arange(len(values)), np.argmax(engaged)))
    return values[last]


def _dwells(inputs: Array, engaged: Any) -> list[tuple[float, float]]:
    runs = np.split(np.arange(len(inputs)), np.flatnonzero(np.diff(engaged)) + 1)
    top = len(inputs) - 1
    return [
        (inputs[max(run[0] - 1, 0)], inputs[min(run[-1] + 1, top)]) for run in runs if not engaged[run[0]]
    ]


def _window(values: Array, working: float) -> tuple[float, float]:
    """The range of the values, unless they run off to infinity, as a rate does at a limit position."""
    finite = values[np.isfinite(values)]
    if not len(finite):
        return working, working
    low, high = np.quantile(finite, (0.04, 0.96))
    spread = high - low
    kept = finite if spread == 0 else finite[(finite >= low - 2 * spread) & (finite <= high + 2 * spread)]
    return float(min(kept.min(), working)), float(max(kept.max(), working))
