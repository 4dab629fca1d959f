"""Energies or torques of a balanced mechanism, against one of its angles."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.engines.balancing.file.reader import balance_of
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import BLACK, DASH_DOTTED, DASHED, SOLID_COLOURS
from exgen.figures.names import maths, with_unit
from exgen.figures.plot import Plot, degree_step
from exgen.model.exercise import Case
from exgen.model.expr import Sym
from exgen.model.sheet import Notation
from exgen.model.units import unit
from exgen.notation import unit_text
from exgen.numeric import solver_for

_SAMPLES = 73
_WORDS = {"J": {"fr": "énergie", "en": "energy"}, "N·m": {"fr": "couple", "en": "torque"}}
_PENS = ((SOLID_COLOURS[0], DASHED), (SOLID_COLOURS[1], DASH_DOTTED), (SOLID_COLOURS[2], DASHED))


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    """`curves` are formulas; the last is that of the balanced mechanism. `marked` shows the given pose."""
    problem, over, curves = cases[0].exercise.problem, options["over"], options["curves"]
    states = solver_for(problem).restore([case.state for case in cases])
    limit = 90 if balance_of(problem).body else 180
    degrees = np.linspace(-limit, limit, _SAMPLES)
    swept = states.posed(
        {over: np.tile(np.radians(degrees), len(cases))}, np.repeat(range(len(cases)), _SAMPLES)
    )
    tables = np.stack([swept.evaluate(curve).reshape(len(cases), -1) for curve in curves], axis=1)
    title = f"{_WORDS[options['unit']][notation.language]} ({unit_text(options['unit'], notation.language)})"
    scenes = []
    for case, table, here in zip(cases, tables, states.evaluate(curves[0]), strict=True):
        table = np.where(np.abs(table) < 1e-9 * np.abs(table).max(), 0, table)
        across = with_unit(Sym(over), unit("°"), notation)
        span = (table.min(), table.max() + 0.1 * np.ptp(table))
        plot = Plot((-limit, limit), span, across, title, notation.language, (88, 52), degree_step(2 * limit))
        for curve, values, (colour, dash) in zip(
            curves, table, [*_PENS[: len(curves) - 1], (BLACK, ())], strict=True
        ):
            plot.line(degrees, values, colour, dash, maths(curve, notation))
        if options.get("marked") and abs(given := np.degrees(case.state[over])) <= limit:
            plot.mark(given, here)
        scenes.append(plot.finish())
    return scenes
