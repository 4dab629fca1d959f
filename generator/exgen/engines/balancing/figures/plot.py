"""Energies or loads of a balanced mechanism, against one of its angles."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.engines.balancing.file.reader import balance_of
from exgen.engines.balancing.model import Balance
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import BLACK, DASH_DOTTED, DASHED, SOLID_COLOURS
from exgen.figures.names import maths, with_unit
from exgen.figures.plot import Plot, degree_step
from exgen.model.exercise import Case
from exgen.model.expr import Sym
from exgen.model.sheet import Notation
from exgen.model.units import unit
from exgen.notation import unit_text
from exgen.numeric import States, Sweep, solver_for

_SAMPLES = 145
_WORDS = {
    "J": {"fr": "énergie", "en": "energy"},
    "N": {"fr": "force", "en": "force"},
    "N·m": {"fr": "moment", "en": "moment"},
}
_TORQUE = {"fr": "couple", "en": "torque"}
_PENS = ((SOLID_COLOURS[0], DASHED), (SOLID_COLOURS[1], DASH_DOTTED), (SOLID_COLOURS[2], DASHED))
_SIZE, _SIZE_OF_A_PAIR = (88, 52), (80, 46)


def _swept(states: States, over: str, balance: Balance) -> Sweep:
    """A loop is followed through its cycle. A body tilts either way, and an open chain makes a turn."""
    if states.system.closures:
        return states.sweep(over, _SAMPLES)
    ends = (-90, 90) if balance.body else (-180, 180) if balance.goal == "gravity" else (0, 360)
    inputs = np.tile(np.radians(np.linspace(*ends, _SAMPLES)), (len(states), 1))
    posed = states.posed({over: inputs.ravel()}, np.repeat(range(len(states)), _SAMPLES))
    return Sweep(inputs, np.ones(len(states), dtype=bool), posed)


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    """`curves` are formulas; the last is that of the balanced mechanism. `marked` shows the given pose."""
    problem, over, curves = cases[0].exercise.problem, options["over"], options["curves"]
    states, balance = solver_for(problem).restore([case.state for case in cases]), balance_of(problem)
    sweep, language = _swept(states, over, balance), notation.language
    tables = np.stack([sweep.evaluate(curve) for curve in curves], axis=1)
    words = _TORQUE if (options["unit"], balance.goal) == ("N·m", "gravity") else _WORDS[options["unit"]]
    title, across = (
        f"{words[language]} ({unit_text(options['unit'], language)})",
        with_unit(Sym(over), unit("°"), notation),
    )
    size, scenes = _SIZE_OF_A_PAIR if balance.rotor else _SIZE, []
    for case, table, degrees, here in zip(
        cases, tables, np.degrees(sweep.inputs), states.evaluate(curves[0]), strict=True
    ):
        table = np.where(np.abs(table) < 1e-7 * np.nanmax(np.abs(table)), 0, table)
        low, high = np.nanmin(table), np.nanmax(table)
        span = (low, high + 0.1 * (high - low))
        plot = Plot(
            (degrees[0], degrees[-1]), span, across, title, language, size, degree_step(np.ptp(degrees))
        )
        pens = [*_PENS[: len(curves) - 1], (BLACK, ())]
        for curve, values, (colour, dash) in zip(curves, table, pens, strict=True):
            plot.line(degrees, values, colour, dash, maths(curve, notation))
        if options.get("marked") and degrees[0] <= (given := np.degrees(case.state[over])) <= degrees[-1]:
            plot.mark(given, here)
        scenes.append(plot.finish())
    return scenes
