"""The joint graph and the change-of-basis figures."""

import random
from itertools import combinations

import pytest

from exgen.figures import collisions
from exgen.figures.canvas.marks import Text
from exgen.figures.graph_layout import crossings, layouts
from exgen.figures.kinds.basis_figures import basis_figures
from exgen.figures.kinds.joint_graph import joint_graph
from exgen.model.sheet import Notation


def places(scene):
    return {mark.text: mark.centre for mark in scene.marks if isinstance(mark, Text)}


def test_crossings_are_counted():
    square = {0: (0, 0), 1: (1, 0), 2: (1, 1), 3: (0, 1)}
    assert crossings(square, [(0, 1), (1, 2), (0, 2)]) == 0
    assert crossings(square, [(0, 2), (1, 3)]) == 1
    assert crossings({0: (0, 0), 1: (1, 0), 2: (2, 0)}, [(0, 2)]) == 1


@pytest.mark.parametrize("seed", range(10))
def test_a_planar_graph_is_drawn_without_a_crossing(seed):
    draw = random.Random(seed)
    count = draw.randint(3, 7)
    edges = {(draw.randrange(node), node) for node in range(1, count)}
    # A graph that is not planar has at least four independent loops.
    edges |= {tuple(sorted(draw.sample(range(count), 2))) for _ in range(3)}
    assert crossings(layouts(range(count), list(edges))[0], list(edges)) == 0


@pytest.mark.slow
def test_the_six_legs_of_a_stewart_platform_do_not_cross():
    edges = [edge for leg in range(1, 7) for edge in ((0, leg), (leg, leg + 6), (leg + 6, 13))]
    assert crossings(layouts(range(14), edges)[0], edges) == 0


def test_a_graph_that_is_not_planar_is_still_drawn():
    layout = layouts(range(5), list(combinations(range(5), 2)))[0]
    assert len(set(layout.values())) == 5


def test_each_joint_is_written_by_its_own_edge(named):
    written = places(joint_graph(named("bielle-manivelle").mechanism, Notation()))
    labels = {
        "Pivot\nd'axe $(O,\\vec{z}_0)$": "01",
        "Pivot\nd'axe $(A,\\vec{z}_0)$": "12",
        "Pivot\nd'axe $(B,\\vec{z}_0)$": "23",
        "Glissière\nde direction $\\vec{x}_0$": "03",
    }
    for label, edge in labels.items():
        gaps = {e: sum(((written[e[0]] + written[e[1]]) / 2 - written[label]) ** 2) for e in labels.values()}
        assert min(gaps, key=gaps.get) == edge


def test_two_joints_between_two_solids_are_two_edges(named):
    scene = joint_graph(named("ladder-on-wall").mechanism, Notation(language="en"))
    assert sum(text.startswith("Point contact") for text in places(scene)) == 2
    assert collisions(scene) == []


def test_basis_figures_follow_the_cycle_of_the_axes(named):
    written = places(basis_figures(named("yoke").mechanism, Notation()))
    z0, z1, x0, x1 = (written[f"$\\vec{{{name[0]}}}_{name[1]}$"] for name in ("z0", "z1", "x0", "x1"))
    assert r"$\vec{y}_0=\vec{y}_1$" in written
    assert z0[0] > 15 and abs(z0[1]) < 1 and z1[1] > 4
    assert x0[1] > 15 and abs(x0[0]) < 1 and x1[0] < -4
