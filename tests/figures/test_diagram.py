"""Kinematic diagrams: nothing collides, and what is drawn is true to the mechanism."""

import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from exgen.engines import load_problem
from exgen.errors import ExgenError
from exgen.figures import collisions, diagram_frames, draw, to_svg
from exgen.figures.batches import batches
from exgen.figures.canvas.marks import Circle, Stroke, Text
from exgen.figures.canvas.style import solid_colour
from exgen.figures.diagram import general_sketch
from exgen.figures.diagram.compose import DiagramComposer
from exgen.figures.diagram.to_scale import ScaleDiagrams
from exgen.figures.kinds.basis_figures import basis_figures
from exgen.figures.kinds.joint_graph import joint_graph
from exgen.figures.names import point_name
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest
from exgen.resources import BANK
from tooling import DATA, MECHANISMS

FRENCH = Notation()
FILES = sorted(
    [*BANK.glob("*.yaml"), *MECHANISMS.glob("*.yaml"), *Path(__file__).parent.glob("mechanisms/*.yaml")]
)
SLIDER_CRANK = (DATA / "reference" / "bielle-manivelle.yaml").read_text(encoding="utf-8")


def texts(scene):
    return [mark.text for mark in scene.marks if isinstance(mark, Text)]


def circles(scene, solid):
    return [mark for mark in scene.marks if isinstance(mark, Circle) and mark.colour == solid_colour(solid)]


def housings(scene, solid):
    closed = (mark for mark in scene.marks if isinstance(mark, Stroke) and mark.closed)
    return [mark.points for mark in closed if mark.colour == solid_colour(solid)]


def own_sketch(case, scale):
    diagrams = ScaleDiagrams(case.exercise.problem, FRENCH)
    return diagrams.composer.sketch(replace(diagrams.viewed_poses(next(batches([case])))[0], scale=scale))


def assert_complete(problem):
    scene = general_sketch(problem, FRENCH).scene.finish()
    written = texts(scene)
    assert collisions(scene) == []
    assert scene.width_mm <= 165 and scene.height_mm <= 125
    assert all(any(point_name(point) in text for text in written) for point in problem.mechanism.points)
    for joint in problem.mechanism.joints:
        assert joint.type == "free" or {str(joint.solid), str(joint.base)} <= set(written)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_every_point_and_solid_is_named_and_no_label_collides(path):
    problem = load_problem(path)
    if problem.mechanism.joints:
        assert_complete(problem)
    assert not problem.mechanism.joints or collisions(joint_graph(problem.mechanism, FRENCH)) == []
    assert collisions(basis_figures(problem.mechanism, FRENCH)) == []


@pytest.mark.parametrize("seed", range(10))
def test_random_chains_too(seed, written, random_chain):
    assert_complete(written(random_chain(seed)))


def test_the_class_diagram_is_the_same_for_any_copy(named, copy_of):
    problem = named("bielle-manivelle")
    scenes = [draw(FigureRequest("diagram"), [copy_of(problem, e=e)], FRENCH)[0] for e in (0.015, 0.03)]
    assert to_svg(scenes[0]) == to_svg(scenes[1])
    assert scenes[0].width_mm <= 95 and scenes[0].height_mm <= 75


def test_a_bare_diagram_gives_no_parameter_away(named):
    full, bare = (
        texts(general_sketch(named("maxpid"), FRENCH, bare).scene.finish()) for bare in (False, True)
    )
    parameters = {r"$\beta$", r"$\gamma$", r"$\theta$", r"$\lambda$", r"$\vec{x}_1$", r"$\vec{x}_4$"}
    assert set(full) - set(bare) == parameters


def test_a_copys_diagram_is_true_to_its_stated_scale(named, copy_of):
    case = copy_of(named("bielle-manivelle"), e=0.03, L=0.15, alpha=math.pi / 2)
    (scene,) = draw(FigureRequest("diagram", {"own_pose": True}, True), [case], FRENCH)
    assert "Échelle 1:2" in texts(scene)
    assert circles(scene, 2)[0].centre == pytest.approx((0, 15))
    assert circles(scene, 3)[0].centre == pytest.approx((math.sqrt(75**2 - 15**2), 0))


def test_a_slider_makes_way_for_the_pin_at_its_point(named, copy_of):
    sketch = own_sketch(copy_of(named("bielle-manivelle")), 500)
    (housing,) = housings(sketch.scene, 0)
    assert housing[:, 1].mean() == pytest.approx(0, abs=1e-6)
    assert housing[:, 0].min() > sketch.pose.points["B"][0] + 3


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("excentrique", {2: "face", 1: "wheel"}),
        ("croix-de-malte", {1: "tip", 2: "face"}),
        ("pompe-axiale", {2: "tip", 0: "face"}),
        ("roues-friction", {2: "wheel", 1: "wheel"}),
        ("racks", {1: "face", 2: "wheel", 3: "face"}),
        ("variator", {2: "wheel", 1: "face"}),
        ("pignon-cremaillere", {2: "face", 1: "wheel"}),
    ],
)
def test_what_touches_is_inferred(name, kinds, named):
    profiles = DiagramComposer(named(name), FRENCH).profiles
    assert {solid: profile.kind for (_, solid), profile in profiles.items()} == kinds


def test_an_eccentric_is_a_disc_around_its_centre(named, copy_of):
    sketch = own_sketch(copy_of(named("excentrique"), e=0.01, R=0.03, theta=math.pi / 6), 1000)
    (disc,) = circles(sketch.scene, 1)
    assert (*disc.centre, disc.radius) == pytest.approx((5 * math.sqrt(3), 5, 30))


def test_a_cam_is_traced_from_its_law(named, copy_of):
    case = copy_of(named("cam"), theta=0.0)
    (scene,) = draw(FigureRequest("diagram", {"own_pose": True}, True), [case], FRENCH)
    strokes = (
        mark.points for mark in scene.marks if isinstance(mark, Stroke) and mark.colour == solid_colour(1)
    )
    x, y = max(strokes, key=len).T
    assert np.ptp(np.hypot(x, y) / (30 + 5 * np.sin(2 * np.arctan2(x, y)))) < 1e-6


@pytest.mark.parametrize(
    ("name", "normal"),
    [("maxpid", (0, 0, 1)), ("hexapode-plan", (1, 0, 0)), ("yoke", (0, -1, 0)), ("vis-ecrou", (0, 0, 1))],
)
def test_a_planar_mechanism_is_seen_in_its_plane(name, normal, named):
    (view,) = DiagramComposer(named(name), FRENCH).views
    assert view.matrix[2] == pytest.approx(normal)


@pytest.mark.parametrize("name", ["hexapode", "sinusmatic", "pompe-axiale", "scara-robot"])
def test_a_spatial_one_is_not(name, named):
    assert not any(view.flat for view in DiagramComposer(named(name), FRENCH).views)


@pytest.mark.parametrize("name", ["reducteur", "train-epicycloidal", "wolfrom", "twostage", "internal"])
def test_no_two_solids_of_a_gear_train_cross(name, named):
    segments = general_sketch(named(name), FRENCH).segments
    upright = [(s, a[0], *sorted((a[1], b[1]))) for s, a, b in segments if abs(a[0] - b[0]) < 1e-9]
    level = [(s, a[1], *sorted((a[0], b[0]))) for s, a, b in segments if abs(a[1] - b[1]) < 1e-9]
    assert len(upright) + len(level) == len(segments) > 10
    for first, x, low, high in upright:
        assert not any(
            first != second and left < x < right and low < y < high for second, y, left, right in level
        )


def test_an_angles_arrow_turns_the_way_of_its_sign(named, copy_of):
    for alpha in (0.9, -0.9):
        case = copy_of(named("bielle-manivelle"), alpha=alpha)
        (scene,) = draw(FigureRequest("diagram", {"own_pose": True}, True), [case], FRENCH)
        strokes = (m for m in scene.marks if isinstance(m, Stroke) and m.colour == solid_colour(1))
        (arc,) = (stroke.points for stroke in strokes if len(stroke.points) > 3)
        assert arc[0, 1] == pytest.approx(0)
        assert 0.7 < math.atan2(arc[-1, 1], arc[-1, 0]) / alpha <= 1


def test_layout_hints_are_followed(written):
    hints = "layout:\n  width: 140\n  pose: {alpha: 120 deg}\n  joints:\n    3/0: {shift: 25, ground: down}\n"
    sketch = general_sketch(written(SLIDER_CRANK + hints), FRENCH)
    crank, piston = sketch.pose.points["A"], sketch.pose.points["B"]
    (housing,) = housings(sketch.scene, 0)
    legs = [end for solid, *ends in sketch.segments for end in ends if solid == 0 and end[0] > piston[0]]
    assert math.degrees(math.atan2(crank[1], crank[0])) == pytest.approx(120)
    assert housing[:, 0].mean() == pytest.approx(piston[0] + 25)
    assert legs and all(end[1] < 0 for end in legs)
    assert 115 < sketch.scene.finish().width_mm <= 143
    assert not general_sketch(written(SLIDER_CRANK + "layout: {view: space}\n"), FRENCH).flat


def test_an_impossible_pose_hint_is_refused(written):
    problem = written(SLIDER_CRANK + "layout:\n  pose: {alpha: 90 deg, e: 500 mm}\n")
    with pytest.raises(ExgenError, match=r"written\.yaml.*pose that `layout` asks for"):
        general_sketch(problem, FRENCH)


def test_frames_move_the_mechanism_in_a_still_box(named, copy_of):
    inputs, scenes = diagram_frames(copy_of(named("bielle-manivelle")), 37)
    pins = np.array([circles(scene, 2)[0].centre for scene in scenes])
    labels = np.array([[mark.centre for mark in scene.marks if isinstance(mark, Text)] for scene in scenes])
    assert inputs == pytest.approx(np.linspace(0, math.tau, 37))
    assert pins / pins[0, 0] == pytest.approx(np.stack([np.cos(inputs), np.sin(inputs)], axis=1))
    assert len({scene.box for scene in scenes}) == 1
    assert np.ptp([housings(scene, 0)[0] for scene in scenes], axis=0).max() < 1e-6
    assert np.abs(np.diff(labels, axis=0)).max() < 7


@pytest.mark.parametrize(
    "name", ["reducteur", "croix-de-malte", "sinusmatic", "verin-oscillant", "crank-shaper"]
)
def test_frames_differ_but_keep_their_labels(name, named, copy_of):
    _, scenes = diagram_frames(copy_of(named(name)), 6)
    assert len(set(map(to_svg, scenes[:5]))) == 5
    assert len({tuple(texts(scene)) for scene in scenes}) == 1


def test_a_spatial_view_keeps_gravity_down_when_z_points_down():
    sketch = general_sketch(load_problem(DATA / "reference" / "forces" / "centrifugeuse.yaml"), FRENCH)
    right, up, _ = sketch.pose.bases["0"][2]
    assert right == pytest.approx(0, abs=1e-9) and up < -0.8
