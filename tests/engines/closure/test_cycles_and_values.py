"""Strokes, worst cases, design questions and the wording of a numerical question."""

from math import asin, degrees, radians, sin, sqrt

import pytest

import exgen
from exgen.errors import ExgenError
from reading import correction


def ram_length(angle):
    """The law of cosines in the lever's triangle, in mm."""
    return sqrt(117**2 + 39**2 + 2 * 117 * 39 * sin(radians(angle)))


@pytest.mark.parametrize(
    ("option", "stroke", "warns"),
    [
        ("", 78, True),
        (", cycle: turn", 78, False),
        (", cycle: range", ram_length(15) - ram_length(-25), False),
        (", between: [120 deg, 0]", 117 + 39 - ram_length(0), False),
    ],
)
def test_a_stroke_covers_a_turn_unless_told_otherwise(solved, option, stroke, warns):
    solution = solved("lever", f"stroke: {{of: lambda, unit: mm{option}}}")
    assert solution.answers[0].value == pytest.approx(stroke)
    assert any("cycle: range" in notice for notice in solution.notices) == warns


@pytest.mark.slow
def test_an_interval_that_cannot_be_covered_is_refused(solved):
    with pytest.raises(ExgenError, match="cannot make a whole turn"):
        solved("pusher", "stroke: {of: mu, cycle: turn}")
    with pytest.raises(ExgenError, match="cannot always reach theta = 120°"):
        solved("pusher", "stroke: {of: mu, between: [0, 120 deg]}")
    with pytest.raises(ExgenError, match="write its two ends in `between`"):
        solved("eccentric-pump", "stroke: {of: lambda, cycle: range}")


def test_an_extreme_is_justified_by_the_way_its_law_varies():
    text = correction(exgen.solve("cardan", seed=1), 7)
    assert "fonction croissante de cos² α" in text and "= |" not in text


def test_a_verdict_says_which_positions_it_covers(solved):
    solution = solved(
        "lever",
        "requirement: {of: lambda, max: 120 mm}",
        "requirement: {of: lambda, max: 120 mm, cycle: range}",
        "requirement: {of: lambda, min: 100 mm, max: 140 mm, worst: true, cycle: range}",
        "requirement: {of: a, max: 130 mm}",
        changed={"-25..15 step 5 deg": "[-25 deg, -20 deg, 15 deg]"},
        values=["alpha=-20 deg"],
    )
    here, worst, both, constant = (correction(solution, number) for number in (1, 2, 3, 4))
    assert "dans cette position, et sans préjuger des autres, l’exigence est satisfaite" in here
    assert "λ_max ≈ 133 mm" in worst and "n’est pas satisfaite" in worst
    assert "λ_min ≈ 107 mm" in both and "dans toutes les positions, l’exigence est satisfaite" in both
    assert "position" not in constant


def test_a_design_question_turns_a_law_round(solved):
    assert exgen.solve("sinusmatic", seed=1).answers[-1].value == pytest.approx(45)
    (angle,) = solved("lever", "sizing: {find: alpha, of: lambda, equals: 130 mm}").answers
    assert angle.value == pytest.approx(degrees(asin((130**2 - 117**2 - 39**2) / (2 * 117 * 39))))
    with pytest.raises(ExgenError, match="does not depend on R"):
        solved("eccentric-pump", "stroke: {of: lambda}", "sizing: {find: R, of: course, equals: 30 mm}")


def test_a_question_in_words_does_not_print_its_working(solved):
    asked = 'value: {of: "theta\'/(2 tr/min)", what: le rapport minimal%s}'
    solution = solved("pusher", asked % "")
    assert correction(solution, 1).startswith("Calculer le rapport minimal k. ")
    assert "k = 10/2" in correction(solution, 1)
    assert any("2 tr/min" in notice for notice in solution.notices)
    assert not solved("pusher", asked % " pour 2 tr/min").notices


def test_a_change_of_unit_does_not_seem_to_round_twice(solved):
    changed = {"S: 1 cm^2": "S: 1 cm^2, F: 63.949 N, k: 1000 N/m"}
    text = correction(solved("eccentric-pump", "value: {of: F/k, unit: mm}", changed=changed), 1)
    assert "0,0639 m" in text and "63,9 mm" in text


def test_a_piston_may_be_given_by_its_area(solved):
    (flow,) = solved("eccentric-pump", "flow_rate: {of: lambda, section: S, unit: L/s}").answers
    assert flow.value == pytest.approx(1e-4 * 0.02 * 100 / radians(360) * 1000)


@pytest.mark.slow
def test_a_design_value_that_no_mechanism_gives_is_refused(solved):
    """Squaring x − e cos α would find a rod for a piston on the wrong side of the crank."""
    with pytest.raises(ExgenError):
        solved("bielle-manivelle", "sizing: {find: L, of: x, equals: -200 mm}")


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.slow
def test_a_designed_mechanism_meets_its_goal(written, seed):
    path = written("quatre-barres", "sizing: {find: b, of: psi, equals: 95 deg, unit: m}")
    found = exgen.solve(path, seed=seed)
    lengths = {name: f"{found.given[name]!r} m" for name in "acd"} | {"b": f"{found.answers[0].value!r} m"}
    values = lengths | {"theta": f"{found.given['theta']!r} rad"}
    built = exgen.solve(written("quatre-barres", "joint_graph"), values=values, ask=["psi"])
    assert degrees(built.asked["psi"]) == pytest.approx(95)


@pytest.mark.slow
def test_the_peak_acceleration_of_a_piston_has_its_textbook_formula(solved):
    solution = solved("bielle-manivelle", "peak: {of: x''}")
    crank, rod, speed = (solution.given[name] for name in ("e", "L", "alpha'"))
    assert solution.answers[0].value == pytest.approx(crank * speed**2 * (1 + crank / rod))
    assert "numériquement" not in solution.text
