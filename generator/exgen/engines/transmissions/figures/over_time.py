"""A quantity is plotted over time: through the phases of the profile, or else at the given rates."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.engines.transmissions.check.timeline import swept
from exgen.engines.transmissions.model import Profile
from exgen.figures.batches import batches
from exgen.figures.canvas.scene import Scene
from exgen.figures.names import with_unit
from exgen.figures.plot import USUAL_SIZE, Plot
from exgen.model.exercise import Case
from exgen.model.expr import Sym
from exgen.model.sheet import Notation
from exgen.model.units import unit

_STEPS_PER_PHASE = 20
_STEPS = 72


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    of, its_unit = options["of"], options["unit"]
    titles = with_unit(Sym("t"), unit("s"), notation), with_unit(of, its_unit, notation)
    profile = cases[0].exercise.problem.extension(Profile)
    scenes = []
    for states in batches(cases):
        if profile is None:
            sweep = states.run(states.evaluate(options["duration"]), _STEPS + 1)
        else:
            sweep = swept(states, profile, _STEPS_PER_PHASE)
        values = sweep.evaluate(of) / its_unit.factor
        if options["from_start"]:
            values = values - values[:, :1]
        for times, ys in zip(sweep.inputs, values, strict=True):
            finite = np.append(ys[np.isfinite(ys)], 0.0)
            ranges = (times[0], times[-1]), (finite.min(), finite.max())
            plot = Plot(*ranges, *titles, notation.language, options.get("size", USUAL_SIZE))
            for change in times[1:][np.diff(times) == 0]:
                plot.divide(change)
            plot.line(times, ys)
            scenes.append(plot.finish())
    return scenes
