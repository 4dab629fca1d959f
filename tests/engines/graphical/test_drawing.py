"""The drawing itself, measured as a student would."""

import subprocess

import numpy as np
import pytest
from PIL import Image

import exgen
from exgen.errors import ExgenError
from exgen.figures import collisions, draw
from exgen.figures.canvas.marks import Circle, Stroke, Text
from exgen.figures.canvas.palette import solid_colours
from exgen.figures.canvas.style import GREY, THIN, channels
from exgen.grading import read_key
from exgen.model.expr import Amount, Velocity
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest
from exgen.numeric import solver_for
from exgen.sampling import draw_cases
from tooling import require_tool

# With the ground's axes that run across the page and up it.
LINKAGES = {
    "hexapode-plan": [1, 2],
    "presse-genouillere": [0, 1],
    "graphical-shaper": [0, 1],
    "ram": [0, 2],
    "roller": [0, 1],
    "coupler": [0, 1],
}


def figures_in(steps):
    return [part for step in steps for part in step.parts() if isinstance(part, FigureRequest)]


def handed(exercise):
    (step,) = [step for question in exercise.questions for step in question.handed]
    return step


def stated_scales(case):
    """In SI for a millimetre of paper, as the sheet prints them."""
    scales = handed(case.exercise).fields["scales"].fields
    return [case.amounts[scales[name].of] / 10 for name in ("length", "velocity")]


def tips(scene):
    heads = (m for m in scene.marks if isinstance(m, Stroke) and m.fill and m.colour is None)
    return np.array([head.points[0] for head in heads])


def lines_through(scene, point):
    """The directions of the thin lines that pass through a point."""
    ways = []
    for mark in scene.marks:
        if isinstance(mark, Stroke) and mark.width == THIN and len(mark.points) == 2:
            way, offset = (complex(*(each - mark.points[0])) for each in (mark.points[1], point))
            share = offset / way
            ways += [way / abs(way)] * bool(abs(share.imag * way) < 1e-6 and 0 < share.real < 1)
    return ways


@pytest.fixture(scope="module")
def copies(worked):
    return {name: draw_cases(worked(name), 3, ["a", "b"]) for name in LINKAGES}


def on_paper(case, axes, velocity):
    """The foot and the tip of a velocity, from the solver and the stated scales."""
    states = solver_for(case.exercise.problem).restore([case.state])
    per_length, per_velocity = stated_scales(case)
    foot = states.point(velocity.point)[0, axes] / per_length
    return foot, foot + states.evaluate(velocity)[0, axes] / per_velocity


def asked_velocities(exercise):
    prompts = [q.prompt for q in exercise.questions if q.kind == "graphical_velocity"]
    return [velocity for prompt in prompts for velocity in prompt.fields["of"]]


@pytest.mark.parametrize("name", LINKAGES)
def test_each_arrow_ends_on_the_solvers_velocity_and_can_be_measured(copies, name):
    exercise = copies[name][0].exercise
    request = figures_in(step for question in exercise.questions for step in question.steps)[-1]
    for case, scene in zip(copies[name], draw(request, copies[name], Notation()), strict=True):
        (frame,) = [m for m in scene.marks if isinstance(m, Stroke) and m.colour == GREY and m.closed]
        assert scene.width_mm <= 180 and scene.height_mm <= 165
        for velocity in asked_velocities(exercise):
            foot, tip = on_paper(case, LINKAGES[name], velocity)
            assert np.linalg.norm(tips(scene) - tip, axis=1).min() < 1e-6
            assert 15 <= np.linalg.norm(tip - foot) <= 75.001
            assert (frame.box[:2] < tip).all() and (tip < frame.box[2:]).all()


@pytest.mark.parametrize(
    ("name", "velocity"),
    [
        ("hexapode-plan", Velocity("B", 4, 0)),
        ("presse-genouillere", Velocity("B", 3, 0)),
        ("coupler", Velocity("M", 2, 0)),
        ("coupler", Velocity("N", 2, 0)),
    ],
)
def test_a_tip_is_where_two_drawn_lines_cross(copies, name, velocity):
    case = copies[name][0]
    request = figures_in(step for question in case.exercise.questions for step in question.steps)[0]
    ways = lines_through(draw(request, [case], Notation())[0], on_paper(case, LINKAGES[name], velocity)[1])
    assert max(abs((first / second).imag) for first in ways for second in ways) >= 0.3


@pytest.mark.parametrize("name", ["hexapode-plan", "presse-genouillere"])
def test_the_sheet_shows_the_mechanism_to_scale_and_the_given_arrow_alone(copies, name):
    case, step = copies[name][0], handed(copies[name][0].exercise)
    (scene,) = draw(step.fields["figure"], [case], Notation())
    (given,) = step.fields["given"]
    foot, tip = on_paper(case, LINKAGES[name], given)
    centres = np.array([mark.centre for mark in scene.marks if isinstance(mark, Circle)])
    assert np.linalg.norm(centres - foot, axis=1).min() < 1e-6
    assert np.linalg.norm(tips(scene) - tip, axis=1).min() < 1e-6
    texts = [mark.text for mark in scene.marks if isinstance(mark, Text)]
    assert sum(r"\vec{V}" in text for text in texts) == 1 and not any("I_" in text for text in texts)
    assert collisions(scene) == []


@pytest.mark.parametrize("name", LINKAGES)
def test_scales_are_round_and_the_measured_results_would_be_marked_right(copies, name):
    for case in copies[name]:
        assert {f"{scale:.6e}"[:4] for scale in stated_scales(case)} <= {
            "1.00",
            "1.50",
            "2.00",
            "2.50",
            "4.00",
            "5.00",
            "8.00",
        }
        for question, keys in zip(case.exercise.questions, case.answers, strict=True):
            outcomes = [step.fields["outcome"] for step in question.steps if "outcome" in step.fields]
            for outcome, key in zip(outcomes, keys, strict=False):
                measured: Amount = outcome.fields["measured"].fields["value"]
                assert key.tolerance >= 0.05
                assert case.amounts[measured.of] / measured.unit.factor == pytest.approx(key.value, rel=0.05)


@pytest.mark.parametrize(
    ("alpha", "question", "reason"),
    [
        ("86..88", "graphical_centre: {motion: 2/0}", "flattest crossing"),
        ("-14..-13", 'graphical_velocity: {of: "V(C,3/0)", by: equiprojectivity}', "shortest"),
    ],
)
def test_a_construction_that_a_ruler_cannot_follow_is_rejected(asking, alpha, question, reason):
    changes = {"alpha: 15..45 step 5": f"alpha: {alpha} step 1"}
    with pytest.raises(ExgenError, match=reason):
        draw_cases(asking("roller", question, changes=changes), 0, ["a"])


def longest_run(mask):
    """Down any column."""
    run = longest = np.zeros(mask.shape[1])
    for row in mask:
        run = (run + 1) * row
        longest = np.maximum(longest, run)
    return longest.max()


@pytest.mark.parametrize("engine", ["latex", "typst"])
def test_the_printed_arrow_has_its_true_length(worked, tmp_path, engine):
    pdftoppm = require_tool("pdftoppm")
    if engine == "latex":
        require_tool("pdflatex")
    exgen.build(["hexapode-plan"], seed=5, copies=1, out=tmp_path / "out", engine=engine)
    subprocess.run([pdftoppm, "-r", "254", tmp_path / "out" / "sheets.pdf", tmp_path / "page"], check=True)
    colour = 255 * np.array(channels(solid_colours(worked("hexapode-plan").problem.mechanism)[2]))
    pages = [np.asarray(Image.open(path), dtype=np.int16) for path in tmp_path.glob("page*")]
    printed = (
        max(longest_run((np.abs(page - colour.astype(np.int16)) < 60).all(axis=2)) for page in pages) / 10
    )

    given = read_key(tmp_path / "out").copies[0].exercises[0].given
    (case,) = draw_cases(worked("hexapode-plan"), 0, ["a"], fixed={"a": given})
    assert printed == pytest.approx(abs(case.state["z'"]) / stated_scales(case)[1], abs=0.5)
