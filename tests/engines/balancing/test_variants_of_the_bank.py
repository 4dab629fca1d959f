"""A variant of a balancing problem has other symbols, and the answers of the original."""

import pytest
from pytest import approx

import balancing_files
import shaking_files
from exgen.engines import find_problem
from exgen.problems import variant_count, vary
from exgen.sampling import draw_cases, prepare
from specimens import specimen

QUICK = ("lampe",)


def test_coordinates_keep_their_axes():
    assert variant_count(specimen(shaking_files.CAMSHAFT), ["axes"]) == 1


def answers(problem):
    (case,) = draw_cases(prepare(problem), 3, ["a"])
    return {key.id: key.value for keys in case.answers for key in keys}


@pytest.mark.parametrize(
    "name",
    [
        name if name in QUICK else pytest.param(name, marks=pytest.mark.slow)
        for name in (*balancing_files.BANK, *shaking_files.BANK)
    ],
)
def test_variant_keeps_the_answers(name):
    problem = find_problem(name)
    variant = vary(problem, 1)
    assert variant_count(problem) == 4
    assert set(variant.dimensions) != set(problem.dimensions)
    # An angle that is measured from another axis is sampled among other values, but gives the same answers.
    assert answers(variant) == approx(answers(problem))
