"""The figures of the balancing problems."""

import numpy as np
import pytest

import shaking_files
from balancing_files import BANK, copies
from exgen.documents.blocks.exercises import figure_requests
from exgen.engines.balancing.figures.layout import clearest
from exgen.figures import collisions, draw
from exgen.figures.canvas.marks import Stroke
from exgen.figures.canvas.style import BLACK, THICK
from exgen.model.sheet import Notation


@pytest.mark.parametrize(
    "name", [*BANK, *(pytest.param(name, marks=pytest.mark.slow) for name in shaking_files.BANK)]
)
def test_figures_are_legible_and_fit_beside_the_text(name):
    cases = [copy.case for copy in copies(name)]
    for request in figure_requests(cases[0].exercise):
        for scene in draw(request, cases, Notation()):
            assert collisions(scene) == []
            assert scene.width_mm < 105 and scene.height_mm < 100


@pytest.mark.parametrize("name", ["equilibrage-1-ressort", "lampe"])
def test_the_total_energy_is_drawn_flat_and_the_others_are_not(name):
    case = copies(name)[0].case
    request = next(each for each in figure_requests(case.exercise) if each.options.get("unit") == "J")
    (scene,) = draw(request, [case], Notation())
    curves = [mark for mark in scene.marks if isinstance(mark, Stroke) and mark.width == THICK]
    rises = {mark.colour: np.ptp(mark.points[:, 1]) for mark in curves}
    assert rises.pop(BLACK) < 1e-6
    assert len(rises) == 2 and min(rises.values()) > 4


@pytest.mark.parametrize("solved", [False, True])
def test_only_the_correction_shows_that_the_points_are_in_line_with_the_centre(solved):
    points = clearest(copies("equilibrage-3-ressorts")[0].case, solved).points
    in_line = np.linalg.matrix_rank([points[name] for name in ("G", "B1", "B2", "B3")], 1e-6) == 1
    assert in_line == solved


def test_a_point_that_falls_on_the_centre_of_mass_is_drawn_on_it():
    values = ("m=4.5 kg", "k1=125 N/m", "d1=100 mm", "d2=60 mm", "h1=120 mm", "h2=140 mm")
    (copy,) = copies("equilibrage-2-ressorts", *values, count=1)
    points = clearest(copy.case, solved=True).points
    assert np.allclose(points["B1"], points["G"])


@pytest.mark.parametrize("height", ["120 mm", "-120 mm"])
def test_the_spring_of_the_statement_works_against_the_weight(height):
    (copy,) = copies("equilibrage-1-ressort", f"h={height}", count=1)
    points = clearest(copy.case, solved=False).points
    pull = points["A"] - points["B"]
    of_spring, of_weight = points["B"][0] * pull[1] - points["B"][1] * pull[0], -points["G"][0]
    assert of_spring * of_weight < 0
