"""Curves, trajectories and the reach of an arm, against their known laws."""

import math

import numpy as np
import pytest

from exgen.engines.kinematics.figures.trajectory import PATH_COLOUR
from exgen.figures import collisions, draw
from exgen.figures.canvas.marks import Circle, Stroke, Text
from exgen.model.expr import Axis, Mul, Num, Sym
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest
from exgen.model.units import unit


def drawn(kind, cases, **options):
    scenes = draw(FigureRequest(kind, options, per_copy=True), cases, Notation())
    assert len(scenes) == len(cases)
    assert [fault for scene in scenes for fault in collisions(scene)] == []
    return scenes


def curve(cases, of, in_unit, over):
    return drawn("curve", cases, of=Sym.from_key(of), over=over, unit=unit(in_unit), over_unit=unit("deg"))


def read_back(scene, points):
    """As a student would, with the axes."""
    left, low, right, high = scene.axes.frame
    xs, ys = np.transpose(points)
    return np.interp(xs, (left, right), scene.axes.x_range), np.interp(ys, (low, high), scene.axes.y_range)


def test_each_copy_has_its_own_law_and_working_point(named, copy_of):
    cranks = (20, 30)
    cases = [copy_of(named("bielle-manivelle"), e=e / 1000, L=0.1, alpha=math.pi / 2) for e in cranks]
    for e, scene in zip(cranks, curve(cases, "x", "mm", "alpha"), strict=True):
        degrees, xs = read_back(scene, *scene.axes.lines)
        alpha = np.radians(degrees)
        (dot,) = (mark.centre - scene.box[:2] for mark in scene.marks if isinstance(mark, Circle))
        assert (degrees[0], degrees[-1]) == pytest.approx((0, 360))
        assert xs == pytest.approx(e * np.cos(alpha) + np.sqrt(100**2 - (e * np.sin(alpha)) ** 2))
        assert read_back(scene, dot) == pytest.approx((90, math.sqrt(100**2 - e**2)))


def test_a_geneva_wheel_dwells(named, copy_of, written):
    text = named("croix-de-malte").path.read_text(encoding="utf-8")
    problem = written(text.replace("normal: x2}", "normal: x2, engaged: [abs(theta) <= pi/2 - pi/n]}"))
    cases = [copy_of(problem, n=4)]
    (position,), (rate,) = curve(cases, "beta", "deg", "theta"), curve(cases, "beta'", "rpm", "theta")
    degrees, angles = read_back(position, *position.axes.lines)
    assert angles[degrees < -46] == pytest.approx(135, abs=0.05)
    assert angles[degrees > 46] == pytest.approx(45, abs=0.05)
    assert read_back(rate, *rate.axes.lines)[1][np.abs(degrees) > 46] == pytest.approx(0, abs=1e-9)


def test_an_angle_that_turns_fully_is_not_wrapped(named, copy_of):
    (scene,) = curve([copy_of(named("cardan"))], "beta", "deg", "alpha")
    angles = read_back(scene, *scene.axes.lines)[1]
    assert np.all(np.diff(angles) > 0)
    assert angles[-1] - angles[0] == pytest.approx(360)


@pytest.mark.parametrize(("point", "frame", "centre"), [("A", 0, 0), ("O", 2, 1)])
def test_a_trajectory_lies_in_its_frame(point, frame, centre, named, copy_of):
    """A turns around O in the ground, and O around A in the rod."""
    (scene,) = drawn(
        "trajectory", [copy_of(named("bielle-manivelle"))], point=point, frame=frame, over="alpha"
    )
    (path,) = (mark.points for mark in scene.marks if isinstance(mark, Stroke) and mark.colour == PATH_COLOUR)
    pivots = [mark.centre for mark in scene.marks if isinstance(mark, Circle) and mark.radius > 1]
    crank = np.hypot(*(pivots[1] - pivots[0]))
    assert np.hypot(*(path - pivots[centre]).T) == pytest.approx(crank)


def test_the_reach_shows_both_elbows(named, copy_of):
    case = copy_of(named("bras-inverse"), a=0.1, L=0.5, x_B=0.6, y_B=0.1)
    arm = {"centre": "O1", "elbow": "A", "tip": "B", "inner": Num(0), "outer": Mul((Num(2), Sym("L")))}
    (scene,) = drawn("reach", [case], axis=Axis("z", "0"), **arm)
    rounds = [(mark.radius, *mark.centre.round(6)) for mark in scene.marks if isinstance(mark, Circle)]
    assert "Échelle 1:40" in [mark.text for mark in scene.marks if isinstance(mark, Text)]
    assert {(25, 0, 0), (1.5, 7.5, -10), (1.5, 7.5, 10), (0.8, 15, 0)} <= set(rounds)
