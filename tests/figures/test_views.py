"""Side views, upright views, colours, drives, outlines, stated poses, and hints that cannot be followed."""

import math
import random
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

import exgen
from exgen.engines import load_problem
from exgen.errors import ExgenError
from exgen.figures import collisions, draw
from exgen.figures.canvas.marks import Circle, Stroke, Text
from exgen.figures.canvas.palette import solid_colours
from exgen.figures.canvas.style import PALE, channels
from exgen.figures.diagram import general_sketch, isolated_sketch
from exgen.figures.diagram.compose import DiagramComposer
from exgen.figures.diagram.hints import unheeded_hints
from exgen.figures.diagram.joints.drives import STRAND_COLOUR
from exgen.figures.diagram.views.choice import choose_view
from exgen.figures.kinds.joint_graph import GraphAction, joint_graph
from exgen.model.mechanism import Joint, Mechanism, Prose, Solid
from exgen.model.sheet import Notation
from exgen.resources import BANK
from exgen.sampling import draw_cases, prepare
from tooling import DATA

FRENCH = Notation()
SLIDER_CRANK = (DATA / "reference" / "bielle-manivelle.yaml").read_text(encoding="utf-8")
TURRET = """
format: 1
title: Tourelle
solids: {0: {points: [O]}, 1: {points: [O, A]}, 2: {points: [A, B]}}
constants: {h: 300 mm, L: 400 mm}
variables: [alpha, beta]
bases: {1: {from: 0, about: y, angle: alpha}, 2: {from: 1, about: z, angle: beta}}
vectors: {OA: h*y0, AB: L*x2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: y0}
  - {type: pivot, solids: 2/1, at: A, axis: z1}
given: {alpha: 40 deg, beta: 30 deg}
"""


@pytest.fixture
def hinted(named, written):
    """A named problem with another `layout`."""
    return lambda name, layout: written(f"{named(name).path.read_text(encoding='utf-8')}layout: {layout}\n")


def strokes(sketch, colour):
    return [m.points for m in sketch.scene.marks if isinstance(m, Stroke) and m.colour == colour]


def texts(scene):
    return [mark.text for mark in scene.marks if isinstance(mark, Text)]


def grey(colour):
    return np.dot(channels(colour), (0.299, 0.587, 0.114))


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("cone-variator", "section"),
        ("ball-variator", "section"),
        ("differential", "section"),
        ("pompe-axiale", "section"),
        ("winch", "train"),
        ("belt-gear-hoist", "train"),
        ("train-and-rack", "train"),
        ("crossed-belt", "plane"),
        ("hexapode", "space"),
    ],
)
def test_the_usual_view(name, kind, named):
    assert choose_view(DiagramComposer(named(name), FRENCH)) == kind


@pytest.mark.parametrize("name", ["crossed-belt", "belt-carriage", "jib-on-two-bearings", "roller"])
def test_a_side_view_is_given_or_its_absence_is_explained(name, hinted):
    problem = hinted(name, "{view: side}")
    is_from_side = choose_view(DiagramComposer(problem, FRENCH)) in ("train", "section")
    assert is_from_side == (name != "roller") == (not unheeded_hints(problem))


def test_a_cone_touches_its_ring_along_its_side(named):
    sketch = general_sketch(named("cone-variator"), FRENCH)
    (cone,) = (points for points in strokes(sketch, sketch.colour(2)) if len(points) == 4)
    far_side = cone[2] - cone[3]
    # The axis leans by α = 10°, and the side that touches is level: the other leans by 2α.
    assert cone[:2, 1] == pytest.approx([sketch.pose.points["I"][1]] * 2, abs=0.5)
    assert math.degrees(math.atan(far_side[1] / far_side[0])) == pytest.approx(20)
    assert r"Figure tracée pour $\theta_1 = 0$" in texts(sketch.scene)


def test_a_ball_bears_none_of_its_three_angles(named):
    written = " ".join(texts(general_sketch(named("ball-variator"), FRENCH).scene.finish()))
    assert r"\theta_3" in written and not any(name in written for name in ("psi", r"\nu", "phi"))


def test_a_winchs_load_hangs_from_its_drum_by_a_cable(named):
    sketch = general_sketch(named("winch"), FRENCH)
    drum, load = sketch.pose.points["K"], sketch.pose.points["G"]
    cable = max(strokes(sketch, STRAND_COLOUR), key=lambda points: -points[:, 1].min())
    assert cable[:, 0] == pytest.approx([drum[0]] * 2) and load[0] == pytest.approx(drum[0])
    assert load[1] < cable[1, 1] < drum[1] - 15
    assert texts(sketch.scene.finish()).count(r"$\vec{y}_0$") == 1


@pytest.mark.parametrize(("name", "crossed"), [("crossed-belt", True), ("chain", False)])
def test_a_belt_is_tangent_to_its_pulleys(name, crossed, named):
    sketch = general_sketch(named(name), FRENCH)
    (loop,) = strokes(sketch, STRAND_COLOUR)
    hubs = np.array([sketch.pose.points[point][:2] for point in "AB"])
    for index in np.argsort(np.hypot(*np.diff(loop, axis=0).T))[-2:]:
        start, end = loop[index : index + 2]
        for place in (start, end):
            spoke = min(place - hubs, key=lambda way: way @ way)
            assert spoke @ (end - start) == pytest.approx(0, abs=1e-6)
        assert (start[1] * end[1] < 0) == crossed


def test_a_worm_lies_on_the_rim_of_its_wheel(named):
    sketch = general_sketch(named("worm-winch"), FRENCH)
    worm = next(p for p in strokes(sketch, sketch.colour(2)) if len(p) == 4 and np.ptp(p[:, 0]) > 10)
    highest = min(points[:, 1].max() for points in strokes(sketch, sketch.colour(3)) if len(points) > 50)
    assert worm[:, 1].min() == pytest.approx(highest, abs=0.1)
    assert worm[:, 0].mean() == pytest.approx(sketch.pose.points["C"][0])


@pytest.mark.parametrize(("more", "up"), [("", 1), ("gravity: -9.81*z0", 2), ("layout: {up: x}", 0)])
def test_a_spatial_view_stands_upright(more, up, written):
    text = TURRET.replace("400 mm}", "400 mm, g: 9.81 m/s^2}") + more.replace("9.81", "g")
    right, upward, _ = general_sketch(written(text), FRENCH).pose.bases["0"][up]
    assert right == pytest.approx(0) and upward > 0.8


def test_a_wind_turbine_stands_on_its_bearing_and_its_mast(named):
    sketch = general_sketch(named("eolienne"), FRENCH)
    assert max(points[:, 1].max() for points in strokes(sketch, "#000000") if len(points) > 20) < 0
    assert [outline.solid for outline in sketch.pose.outlines].count(2) == 3


def test_the_solids_of_a_jack_differ_even_in_grey(named):
    colours = solid_colours(named("seat-jack").mechanism)
    assert all(abs(grey(a) - grey(b)) > 0.15 for a, b in combinations(colours.values(), 2))


@pytest.mark.parametrize("seed", range(30))
def test_solids_that_are_joined_differ_in_grey(seed):
    chance = random.Random(seed)
    numbers = [0, *chance.sample(range(1, 40), chance.randint(2, 12))]
    pairs = [(n, m) for k, n in enumerate(numbers[1:], 1) for m in chance.choices(numbers[:k], k=2)]
    solids = {number: Solid(number, Prose(""), ()) for number in numbers}
    colours = solid_colours(Mechanism(solids, (), {}, (), tuple(Joint("slider", *pair) for pair in pairs)))
    assert all(abs(grey(colours[a]) - grey(colours[b])) > 0.15 for a, b in pairs)


@pytest.mark.parametrize("slots", [4, 6])
def test_a_geneva_wheel_has_all_its_slots(slots):
    problem = load_problem(BANK / "croix-de-malte.yaml")
    pose = general_sketch(replace(problem, layout=problem.layout | {"pose": {"n": slots}}), FRENCH).pose
    (rim,) = (outline.points for outline in pose.outlines if outline.solid == 2)
    radii = np.linalg.norm(rim - pose.points["O2"], axis=1) / np.linalg.norm(pose.points["O2"])
    is_deep = radii < 1 - math.sin(math.pi / slots)
    assert (is_deep & ~np.roll(is_deep, 1)).sum() == slots


@pytest.mark.parametrize(
    ("outlines", "cause"),
    [
        ("{7: [{circle: A, radius: e}]}", "there is no solid 7"),
        ("{1: [{circle: A}]}", "needs a 'radius'"),
        ("{1: [{line: [O, x1]}]}", "is not a length"),
        ("{1: [{polygon: [O, A]}]}", "at least 3 points"),
        ("{1: [{line: [O, {through: A}]}]}", "between two plain points"),
        ("{1: [{line: [O, A], repeat: e}]}", "constant number"),
        ("{1: [{line: [O, A], circle: O}]}", "exactly one of the keys"),
    ],
)
def test_a_wrong_outline_is_refused(outlines, cause, written):
    with pytest.raises(ExgenError, match=rf"written\.yaml, line .*{cause}"):
        written(f"{SLIDER_CRANK}layout:\n  outlines: {outlines}\n")


@pytest.mark.parametrize(
    ("layout", "hint"),
    [
        ("{view: side}", "view: side"),
        ("{view: plane, azimuth: 30}", "view: plane"),
        ("{up: z}", "up: z"),
        ("{pose: {alpha': 3 rad/s}}", "pose: alpha'"),
        ("{joints: {1/0: {shift: 10}}}", "joints: 1/0: shift"),
        ("{joints: {2/1: {ground: up}}}", "joints: 2/1: ground"),
        ("{joints: {3/0: {ground: left}}}", "joints: 3/0: ground"),
        ("{joints: {3/0: {shape: slot}}}", "joints: 3/0: shape"),
        ("{up: x, joints: {3/0: {shift: 20}, 1/0 at O: {ground: up, housing: 1}}}", None),
    ],
)
def test_a_hint_is_followed_or_the_author_is_told(layout, hint, written):
    unheeded = unheeded_hints(written(f"{SLIDER_CRANK}layout: {layout}\n"))
    assert [name for name, _ in unheeded] == [hint] * bool(hint)


def test_the_notice_of_a_hint_reaches_the_author(written):
    (notice,) = prepare(written(SLIDER_CRANK + "layout: {view: side}\n")).notices
    assert "written.yaml" in notice and "`view: side` is not followed" in notice


def test_the_diagram_in_stated_poses(written):
    head = SLIDER_CRANK[: SLIDER_CRANK.index("questions:")]
    exercise = prepare(
        written(head + "questions:\n  - diagram: {poses: {alpha: [0 deg, 90 deg, -90 deg]}}\n")
    )
    (case,) = draw_cases(exercise, 1, ["A"])
    (figure,) = exercise.questions[0].steps[0].parts()
    (scene,) = draw(figure, [case], FRENCH)
    colours = solid_colours(exercise.problem.mechanism)
    pivots, pins = (
        np.array([m.centre for m in scene.marks if isinstance(m, Circle) and m.colour == colours[solid]])
        for solid in (0, 2)
    )
    cranks = pins - pivots
    assert cranks / cranks[0, 0] == pytest.approx(np.array([(1, 0), (0, 1), (0, -1)]), abs=1e-6)
    assert collisions(scene) == [] and scene.width_mm < 175


def test_a_pose_out_of_reach_is_refused(named, tmp_path):
    text = named("table-elevatrice").path.read_text(encoding="utf-8")
    (tmp_path / "lift.yaml").write_text(text + "  - diagram: {poses: {x: [800 mm, 3 m]}}\n", encoding="utf-8")
    with pytest.raises(ExgenError, match="cannot reach the pose x = 3 m"):
        exgen.solve(tmp_path / "lift.yaml", seed=1)


def test_two_bearings_of_one_shaft_are_joined_clear_of_it(named):
    sketch = general_sketch(named("jib-on-two-bearings"), FRENCH)
    middle = (sketch.pose.points["C"] + sketch.pose.points["D"]) / 2
    ends = [(a, b) for solid, a, b in sketch.segments if solid == 1]
    gaps = [np.linalg.norm(np.linspace(a, b, 50) - middle, axis=1).min() for a, b in ends]
    assert 4 < min(gaps) < 8


def test_the_graph_names_every_standard_joint_and_each_action(named):
    actions = [GraphAction("poids", 2), GraphAction("ressort", 1, source=3)]
    scene = joint_graph(named("beam").mechanism, FRENCH, actions)
    names = {text.split("\n")[0] for text in texts(scene)}
    assert names >= {
        "Sphère-cylindre",
        "Cylindre-plan",
        "Sphérique à doigt",
        "Encastrement",
        "poids",
        "ressort",
    }
    assert collisions(scene) == []


def test_an_isolated_set_alone_keeps_its_colours(named):
    sketch = isolated_sketch(named("bielle-manivelle"), FRENCH, {2})
    scene = sketch.scene.finish()
    colours = {mark.colour for mark in scene.marks if not isinstance(mark, Text)}
    assert colours - {None} == {PALE, sketch.colour(2)}
    assert sorted(texts(scene)) == ["$A$", "$B$", "2"]
