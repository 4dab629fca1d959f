"""Laws in time and curves, against motions whose every quantity is chosen beforehand."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

import exgen
from exgen.engines import load_problem
from exgen.engines.transmissions.figures import over_time
from exgen.engines.transmissions.model import Profile
from exgen.errors import CheckError, ExgenError
from exgen.figures.kinds import curve
from exgen.model.expr import Mul, Num
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest
from exgen.numeric import solver_for
from exgen.sampling import prepare
from tooling import DATA, ROOT

UNITS = {
    "distance": "m",
    "speed": "m/s",
    "initial_speed": "m/s",
    "acceleration": "m/s^2",
    "deceleration": "m/s^2",
}
TIMES = ("acceleration_time", "cruise_time", "deceleration_time", "duration")
RAMP = {"speed": 2, "acceleration": 4, "acceleration_time": 0.5}
# Each is a shape, the number of data that fix it, and all its quantities in SI.
MOTIONS = {
    "symmetrical": ("trapezoid", 3, {**RAMP, "cruise_time": 3, "duration": 4, "distance": 7}),
    "skewed": (
        "trapezoid",
        4,
        {
            **RAMP,
            "cruise_time": 3,
            "deceleration": 1,
            "deceleration_time": 2,
            "duration": 5.5,
            "distance": 8.5,
        },
    ),
    "triangle": ("triangle", 2, {**RAMP, "duration": 1, "distance": 1}),
    "from rest": ("constant_acceleration", 2, {"speed": 6, "acceleration": 2, "duration": 3, "distance": 9}),
    "under way": (
        "constant_acceleration",
        3,
        {"initial_speed": 1, "speed": 7, "acceleration": 2, "duration": 3, "distance": 12},
    ),
    "braking": ("braking", 2, {"speed": 6, "deceleration": 2, "duration": 3, "distance": 9}),
}
SLIDER = """
format: 1
title: Slider
solids: {0: {points: [O]}, 1: {points: [A]}}
variables: [x]
bases: {1: {from: 0}}
vectors: {OA: x*x0}
joints: [{type: slider, solids: 1/0, at: A, axis: x0}]
"""


def slider(folder, motion, data, questions="[profile, time_law]"):
    """The quantities that are no data are named, so that each shape keeps its form."""
    shape, _, quantities = MOTIONS[motion]
    keys = [
        f"{key}: {value} {UNITS.get(key, 's')}" if key in data else f"{key}: q{index}"
        for index, (key, value) in enumerate(quantities.items())
    ]
    path = folder / "slider.yaml"
    path.write_text(f"{SLIDER}profile: {{of: x, shape: {shape}, {', '.join(keys)}}}\nquestions: {questions}")
    return path


@pytest.mark.parametrize("motion", MOTIONS)
def test_any_data_that_fix_a_profile_give_the_same_motion(tmp_path, motion):
    _, count, quantities = MOTIONS[motion]
    refused = []
    for data in combinations(quantities, count):
        try:
            problem = load_problem(slider(tmp_path, motion, data))
        except ExgenError as error:
            assert "do not give the rest" in str(error)
            refused.append(data)
            continue
        solver = solver_for(problem)
        found = solver.stated(solver.picked(np.zeros((1, len(problem.parameters)))))
        named = problem.extension(Profile).quantities
        assert {key: found[named[key].key][0] for key in quantities} == pytest.approx(quantities), data
    tied = [tuple(RAMP), ("acceleration_time", "cruise_time", "duration")]
    if motion == "skewed":
        assert not [
            data for data in refused if {"distance", "speed"} < set(data) and set(data).isdisjoint(TIMES)
        ]
        assert ("acceleration", "deceleration", "duration", "distance") not in refused
    else:
        assert refused == {"symmetrical": tied, "triangle": [("acceleration_time", "duration")]}.get(
            motion, []
        )


@pytest.mark.parametrize("motion", MOTIONS)
def test_the_steps_of_each_shape_pass_the_checker(tmp_path, motion):
    _, count, quantities = MOTIONS[motion]
    data = [
        key for key in ("distance", "duration", "acceleration", "deceleration", "speed") if key in quantities
    ]
    solved = exgen.solve(slider(tmp_path, motion, data[:count]))
    unknown = [value for key, value in quantities.items() if key not in data[:count]]
    in_si = [answer.value / (1000 if answer.unit == "mm" else 1) for answer in solved.answers]
    assert sorted(in_si) == pytest.approx(sorted(unknown))


def test_a_wrong_duration_is_caught_by_integrating_the_motion(tmp_path):
    problem = load_problem(slider(tmp_path, "from rest", ["speed", "acceleration"], "[profile]"))
    profile = problem.extension(Profile)
    *right, last = profile.deductions
    doubled = Mul((Num(2), last.formula))
    constants = [replace(c, formula=doubled) if c.symbol == last.target else c for c in problem.constants]
    wrong = replace(last, formula=doubled, equation=replace(last.equation, terms=(last.target, doubled)))
    with pytest.raises(CheckError):
        prepare(
            replace(problem, constants=tuple(constants)).extended(
                replace(profile, deductions=(*right, wrong))
            )
        )


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("of: x, distance: 1 m, speed: 2 m/s", "fixed by 3 data"),
        ("of: x, distance: 1 m, speed: 2 m/s, acceleration: 1 m/s^2", "no time for its cruise phase"),
        ("of: x, distance: 1 s, speed: 2 m/s, acceleration: 9 m/s^2", "a length"),
        ("of: x, shape: braking, speed: 2 m/s, acceleration: 9 m/s^2", "has no 'acceleration'"),
        ("of: y, distance: 1 m", "unknown variable"),
        ("of: x, distance: x, speed: 2 m/s, acceleration: 9 m/s^2", "already names"),
    ],
)
def test_a_wrong_profile_is_refused_with_its_cause(tmp_path, keys, cause):
    path = tmp_path / "slider.yaml"
    path.write_text(f"{SLIDER}profile: {{{keys}}}\nquestions: [profile]")
    with pytest.raises(ExgenError, match=cause):
        exgen.solve(path)


def plotted(path, draw):
    """Reads the first plot of the last question back from the paper, in the units of its axes."""
    case = exgen.solve(path, seed=1)._case
    parts = (part for each in case.exercise.questions[-1].steps for part in each.parts())
    request = next(part for part in parts if isinstance(part, FigureRequest))
    (scene,) = draw(request.options, [case], Notation())
    axes, points = scene.axes, np.concatenate(scene.axes.lines)
    left, low, right, high = axes.frame
    xs = np.interp(points[:, 0], (left, right), axes.x_range)
    return xs, np.interp(points[:, 1], (low, high), axes.y_range)


def test_a_motor_speed_over_time_is_the_trapezoid_times_the_ratio(sample):
    profile = "profile: {of: y, speed: 0.1 m/s, acceleration: 0.2 m/s^2, duration: 3 s}\ngiven: {"
    path = sample(
        "winch", "given: {theta1': 1500 tr/min, ", profile, questions=["curve: {of: theta1', over: t}"]
    )
    times, speeds = plotted(path, over_time.draw)
    top = -0.1 / 0.08 * 40 * 50 / 20
    assert times[-1] == pytest.approx(3)
    assert speeds == pytest.approx(np.interp(times, (0, 0.5, 2.5, 3), (0, top, top, 0)), abs=1e-6)


def test_a_ratio_is_plotted_over_a_constant(sample):
    settings, ratios = plotted(sample("cone-variator"), curve.draw)
    tilt = np.radians(10)
    ring = 2 * (55 - settings * np.cos(tilt) - 50 * np.sin(tilt)) + 30 * np.cos(tilt)
    assert (settings[0], settings[-1]) == pytest.approx((12, 23))
    assert ratios == pytest.approx(1 - 55 * 30 / (settings * ring), abs=1e-6)


def test_a_slider_crank_is_plotted_over_one_turn(tmp_path):
    path = tmp_path / "crank.yaml"
    text = (DATA / "reference" / "bielle-manivelle.yaml").read_text("utf-8")
    path.write_text(
        text.partition("questions:")[0] + "questions: [{curve: {of: x, over: t, unit: m}}]", "utf-8"
    )
    given = exgen.solve(path, seed=1).given
    times, positions = plotted(path, over_time.draw)
    angles = given["alpha"] + given["alpha'"] * times
    by_hand = given["e"] * np.cos(angles) + np.sqrt(given["L"] ** 2 - (given["e"] * np.sin(angles)) ** 2)
    assert angles[-1] - angles[0] == pytest.approx(2 * np.pi)
    assert positions == pytest.approx(by_hand, rel=1e-3)


def test_the_example_of_the_manual_gives_its_values(tmp_path):
    page = (ROOT / "docs" / "transmissions.md").read_text("utf-8")
    path = tmp_path / "palan.yaml"
    path.write_text(page.partition("```yaml palan.yaml\n")[2].partition("```")[0], "utf-8")
    solved = exgen.solve(path, values={"R1": "20 mm", "R2": "120 mm", "V": "0.5 m/s", "D": "2 m"})
    motor = 0.5 / 0.06 * 6 * 30 / np.pi
    assert [answer.value for answer in solved.answers] == pytest.approx([0.625, 4.625, 3.375, motor])
