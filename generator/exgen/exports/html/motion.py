"""The moving diagram of a practice page, and the cursor that follows it on the input-output curve."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from markupsafe import Markup

from exgen.documents import figure_requests
from exgen.errors import ExgenError
from exgen.figures import Scene, diagram_frames, draw, frames_to_svg, to_svg
from exgen.figures.canvas.marks import Stroke
from exgen.figures.canvas.style import THICK
from exgen.figures.diagram.frames import moving_input
from exgen.model.exercise import Case
from exgen.model.expr import Sym, symbols_in
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest
from exgen.model.units import ANGLE, LENGTH, Unit, si_unit, unit
from exgen.notation import format_number, latex, unit_text
from exgen.numeric import solver_for

_FRAMES = 73  # a whole turn in steps of 5°
_CURSOR = '<circle class="cursor" r="1.4" fill="#C0262C" stroke="white" stroke-width="0.4"/>'


@dataclass(frozen=True)
class Motion:
    """A motion is the animated diagram.

    `symbol` is its input, in LaTeX, and `start` the frame of the copy's pose.
    """

    diagram: Markup
    curve: Markup | None
    symbol: str
    start: int
    data: dict[str, Any]


def motions_of(cases: Sequence[Case], notation: Notation) -> list[Motion | None]:
    """Return the animation of each case, or None where nothing moves."""
    return [_motion(case, notation) for case in cases]


def _motion(case: Case, notation: Notation) -> Motion | None:
    problem = case.exercise.problem
    if not all(engine.allows_animation(problem) for engine in problem.engines):
        return None
    try:
        driver = Sym(moving_input(problem))
        inputs, scenes = diagram_frames(case, _FRAMES, notation)
    except ExgenError:
        return None
    shown = _usual_unit(driver, problem)
    is_given = driver.key in case.given
    loops = shown.dimension == ANGLE and is_given and math.isclose(abs(inputs[-1] - inputs[0]), math.tau)
    gaps = np.array(inputs) - (case.given[driver.key] if is_given else inputs[0])
    if loops:
        gaps = (gaps + math.pi) % math.tau - math.pi
    readings = [_reading(value, shown, notation.language) for value in inputs]
    curve, cursor = _curve(case, driver, inputs, notation)
    data = {"readings": readings, "loops": loops, "cursor": cursor}
    return Motion(
        Markup(frames_to_svg(scenes)), curve, latex(driver, notation), int(abs(gaps).argmin()), data
    )


def _usual_unit(symbol: Sym, problem: Problem) -> Unit:
    """Return the unit of the statement if it gives this position, else degrees or millimetres."""
    dimension = problem.dimension_of(symbol)
    usual = {ANGLE: unit("°"), LENGTH: unit("mm")}.get(dimension, si_unit(dimension))
    return next((given.unit for given in problem.given if given.symbol == symbol), usual)


def _reading(value: float, shown: Unit, language: str) -> str:
    number = format_number(float(f"{round(value / shown.factor, 3) + 0.0:.4g}"), None, language)
    return number + ("" if shown.text == "°" else "\u202f") + unit_text(shown.text, language)


def _curve_requests(case: Case, driver: Sym) -> Iterator[FigureRequest]:
    """Yield the exercise's own curve; failing that, one of a position that its answers are about."""
    problem = case.exercise.problem
    for request in figure_requests(case.exercise):
        if request.kind == "curve" and request.options["over"] == driver.name:
            yield request
    if driver.key not in case.given or not all(
        engine.has_input_output_law(problem) for engine in problem.engines
    ):
        return
    asked = (symbols_in(answer.of) for question in case.exercise.questions for answer in question.answers)
    names = [
        *(symbol.name for symbols in asked for symbol in symbols),
        *reversed(problem.mechanism.variables),
    ]
    state = solver_for(problem).restore([case.state])
    for output in map(Sym, names):
        if (
            output.name in problem.mechanism.variables
            and output.key not in case.given
            and state.determined(output)
        ):
            units = {"unit": _usual_unit(output, problem), "over_unit": _usual_unit(driver, problem)}
            yield FigureRequest("curve", {"of": output, "over": driver.name, **units}, per_copy=True)


def _curve(
    case: Case, driver: Sym, inputs: Sequence[float], notation: Notation
) -> tuple[Markup | None, list[list[float] | None]]:
    for request in _curve_requests(case, driver):
        with suppress(ExgenError):
            (scene,) = draw(request, [case], notation)
            points = [_on_curve(scene, value, request.options["over_unit"]) for value in inputs]
            return Markup(to_svg(scene, "c").replace("</svg>", f"{_CURSOR}</svg>")), points
    return None, []


def _on_curve(scene: Scene, value: float, along: Unit) -> list[float] | None:
    """Return the point of the drawn line in the SVG's coordinates, so that the cursor never leaves it."""
    assert scene.axes is not None
    left, _, _, top = scene.box
    lines = [mark.points for mark in scene.marks if isinstance(mark, Stroke) and mark.width == THICK]
    for turns in (0, -1, 1) if along.dimension == ANGLE else (0,):
        x = float(scene.axes.to_paper((value + turns * math.tau) / along.factor, 0)[0])
        for xs, ys in (line[line[:, 0].argsort()].T for line in lines):
            if xs[0] - 0.01 <= x + left <= xs[-1] + 0.01:
                return [round(x, 2), round(float(top - np.interp(x + left, xs, ys)), 2)]
    return None
