"""Rotors, linkages and closed loops, against formulas and finite differences that use none of exgen."""

import cmath
import json
import random

import numpy as np
import pytest
from pytest import approx

import shaking_files as files
from balancing_files import copies, exercise
from exgen.documents import solution_text
from exgen.errors import CheckError, ExgenError
from exgen.model.sheet import Notation
from shaking_files import FOUR_BAR, SLIDER_CRANK, WHEEL, changed, with_balance

STEP = 1e-4


def rate(copy, name="theta"):
    return getattr(copy, f"{name}'")


def second_derivative(function, at, speed):
    return speed**2 * (function(at + STEP) - 2 * function(at) + function(at - STEP)) / STEP**2


def two_planes(unbalance, product, first, second):
    """The unbalances that cancel Σ m r and Σ m r z, as complex numbers."""
    return np.linalg.solve([[1, 1], [first, second]], [-unbalance, -product])


def mistakes(copy, id):
    (key,) = (key for keys in copy.case.answers for key in keys if key.id == id)
    return {mistake.name: mistake.value for mistake in key.mistakes}


@pytest.mark.parametrize(("name", "text"), [("roue", WHEEL), ("quatre-barres", FOUR_BAR)])
def test_reference_designs(name, text):
    expected = json.loads((files.REFERENCE / "expected.json").read_text())[name]["ask"]
    (copy,) = copies(text, count=1)
    assert {key: copy.answers[key] for key in expected} == approx(expected, rel=1e-8)


def test_wheel():
    for copy in copies("equilibrage-roue"):
        found, product = copy.answers, complex(copy.E, copy.D)
        added = [cmath.rect(found[f"m{k}"] * copy.r, found[f"phi{k}"]) for k in (1, 2)]
        assert added == approx(two_planes(copy.m * copy.a, product, copy.h1, copy.h2))
        assert found["shaking_force"] == approx(copy.m * copy.a * rate(copy) ** 2)
        assert found["shaking_moment"] == approx(abs(product) * rate(copy) ** 2)
        opposite = np.degrees(cmath.phase(-added[0]))
        assert mistakes(copy, "phi1")["half_turn"] == approx(opposite)


def test_crankshaft_is_drilled_on_its_heavy_side():
    for copy in copies("equilibrage-vilebrequin"):
        found, at_centre = copy.answers, complex(copy.F, copy.E)
        removed = [-cmath.rect(found[f"m{k}"] * copy.r, found[f"phi{k}"]) for k in (1, 2)]
        unbalance = copy.m * copy.a
        assert removed == approx(two_planes(unbalance, at_centre + unbalance * copy.c, copy.l1, copy.l2))
        assert found["profondeur"] * copy.rho * np.pi * copy.d**2 / 4 == approx(found["m2"])
        without_huygens = two_planes(unbalance, at_centre, copy.l1, copy.l2)[0]
        assert mistakes(copy, "m1")["huygens"] == approx(1000 * abs(without_huygens) / copy.r)


@pytest.mark.slow
def test_any_rotor_gets_its_two_masses():
    rng = random.Random(1)
    ranges = changed(
        WHEEL, "a: 0.3 mm", "a: -0.5..0.5 step 0.1 mm", "D: -0.0006", "D: -0.002..0.002 step 0.0005",
        "E: 0.0011", "E: -0.002..0.002 step 0.0005",
    )  # fmt: skip
    for copy in rng.sample(copies(ranges, count=40), 25):
        added = [cmath.rect(copy.answers[f"m{k}"] * copy.r, copy.answers[f"phi{k}"]) for k in (1, 2)]
        assert added == approx(two_planes(copy.m * copy.a, complex(copy.E, copy.D), copy.h1, copy.h2))


def test_point_masses_about_another_axis_with_unknown_coordinates():
    for copy in copies(files.CAMSHAFT):
        moments = copy.e * np.array([copy.mA, copy.mB * cmath.exp(1j * copy.gamma), -1j * copy.mC])
        places = [complex(copy.answers[f"z_{at}"], copy.answers[f"x_{at}"]) for at in "PQ"]
        expected = two_planes(moments.sum(), moments @ [1, 2, 3], -1, 4)
        assert copy.M * np.array(places) == approx(expected)


def test_one_mass_is_enough_in_the_right_plane():
    (copy,) = copies(files.ONE_PLANE, count=1)
    expected = [copy.m * copy.a / copy.r, np.pi, copy.E / (copy.m * copy.a)]
    assert [copy.answers[name] for name in ("m1", "phi1", "h1")] == approx(expected)


@pytest.mark.slow
def test_radii_are_positive():
    (copy,) = copies(files.UNKNOWN_RADII, count=1)
    added = [1j * cmath.rect(0.05 * copy.answers[f"r{k}"], copy.answers[f"phi{k}"]) for k in (1, 2)]
    assert added == approx(two_planes(copy.m * copy.a, complex(copy.E, copy.D), copy.h1, copy.h2))
    assert min(copy.answers["r1"], copy.answers["r2"]) > 0


def four_bar(copy, theta):
    """The unit vectors of the crank, the coupler and the rocker, as complex numbers."""
    crank = cmath.exp(1j * theta)
    gap = copy.a * crank - copy.d
    opening = np.arccos((copy.c**2 + abs(gap) ** 2 - copy.b**2) / (2 * copy.c * abs(gap)))
    rocker = gap / abs(gap) * cmath.exp(-1j * opening)
    return crank, (copy.c * rocker - gap) / copy.b, rocker


def centres(copy, theta, off_line=0.0):
    crank, coupler, rocker = four_bar(copy, theta)
    middle = copy.a * crank + complex(copy.c2, off_line) * coupler
    return np.array([copy.c1 * crank, middle, copy.d + copy.c3 * rocker])


@pytest.mark.slow
def test_four_bar_loads():
    (copy,) = copies("equilibrage-quatre-barres", count=1)
    masses = np.array([copy.m1, copy.m2, copy.m3, copy.answers["M1"], copy.answers["M3"]])

    def places(theta):
        crank, _, rocker = four_bar(copy, theta)
        return np.array([*centres(copy, theta), -copy.d1 * crank, copy.d - copy.d3 * rocker])

    forces = masses * second_derivative(places, copy.theta, rate(copy))
    turns = second_derivative(lambda theta: np.angle(four_bar(copy, theta)), copy.theta, rate(copy))
    moment = (places(copy.theta).conj() * forces).imag.sum() + turns[1:] @ [copy.I2, copy.I3]
    assert abs(forces.sum()) < 1e-5 * copy.answers["shaking_force"]
    assert copy.answers["shaking_force"] == approx(abs(forces[:3].sum()), rel=1e-5)
    assert copy.answers["shaking_moment"] == approx(-moment, rel=1e-5)
    assert mistakes(copy, "M3")["coupler_mass"] == approx(copy.m3 * copy.c3 / copy.d3)


@pytest.mark.slow
def test_coupler_with_its_centre_off_its_line():
    (copy,) = copies(files.BENT_COUPLER, count=1)
    first, third = (cmath.rect(copy.answers[f"M{k}"], copy.answers[f"phi{k}"]) for k in (1, 3))
    moments = [
        centres(copy, theta, copy.h) @ [copy.m1, copy.m2, copy.m3]
        + np.array(four_bar(copy, theta)) @ [first * copy.d1, 0, third * copy.d3]
        for theta in range(7)
    ]
    assert moments == approx([moments[0]] * 7)


@pytest.mark.slow
def test_slider_crank_carries_a_counterweight_on_its_rod():
    (copy,) = copies(SLIDER_CRANK, count=1)
    on_rod = (copy.m2 * copy.c + copy.m3 * copy.L) / copy.d2
    assert copy.answers["M2"] == approx(on_rod)
    assert copy.answers["M1"] == approx((copy.m2 + copy.m3 + on_rod) * copy.e / copy.d1)
    assert mistakes(copy, "M1")["carried_counterweight"] == approx((copy.m2 + copy.m3) * copy.e / copy.d1)


def test_partial_balancing_of_a_piston():
    (copy,) = copies("equilibrage-monocylindre", count=1)
    at_piston = copy.m2 * copy.c2 / copy.L
    turning = copy.m1 * copy.c1 + (copy.m2 - at_piston) * copy.e
    assert copy.answers["M"] * copy.d == approx(turning + copy.k * (copy.m3 + at_piston) * copy.e)

    def moment(theta):
        pin = copy.e * cmath.exp(1j * theta)
        piston = pin.real + np.sqrt(copy.L**2 - pin.imag**2)
        crank = (turning - copy.answers["M"] * copy.d) * pin / copy.e
        return crank + (copy.m3 + at_piston) * piston

    left = abs(second_derivative(moment, copy.theta, rate(copy)))
    assert copy.answers["shaking_force_left"] == approx(left, rel=1e-5)


@pytest.mark.slow
def test_springs_in_a_four_bar():
    (copy,) = copies(files.SPRUNG_FOUR_BAR, count=1)

    def weights(theta):
        return copy.g * centres(copy, theta).imag @ [copy.m1, copy.m2, copy.m3]

    def springs(theta):
        crank, _, rocker = four_bar(copy, theta)
        lengths = np.abs([copy.a * crank - 1j * copy.h, copy.c * rocker - 1j * copy.h])
        return lengths**2 @ [copy.answers["k1"], copy.answers["k3"]] / 2

    assert np.ptp([weights(theta) + springs(theta) for theta in range(7)]) < 1e-9
    slope = (weights(copy.theta + STEP) - weights(copy.theta - STEP)) / (2 * STEP)
    assert copy.answers["effort_theta"] == approx(slope, rel=1e-6)


@pytest.mark.slow
def test_a_parallelogram_needs_one_spring():
    (copy,) = copies(files.PARALLELOGRAM, count=1)
    assert copy.answers["k"] == approx(copy.m * copy.g / copy.h)


@pytest.mark.slow
def test_counterweights_in_a_loop_with_two_inputs():
    (copy,) = copies(files.FIVE_BAR, count=1)
    assert copy.answers["M2"] == approx((copy.m + copy.m3 / 2) * copy.b / copy.r)
    assert copy.answers["M4"] == approx(copy.m3 / 2 * copy.a / copy.r)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (files.ONE_MASS, "one mass cannot cancel both"),
        (changed(WHEEL, "h2: 200 mm", "h2: 40 mm"), "all in one plane"),
        (changed(WHEEL, "a: 0.3 mm", "a: 0 mm", "C, D, E, 0]", "C, 0, 0, 0]"), "already balanced"),
        (changed(FOUR_BAR, "OP1: -d1*x1", "OP1: d1*x1"), "M₁ would be negative or zero: put P1 on the other"),
        (with_balance(FOUR_BAR, f"{{goal: force, {files.ON_THE_CRANK}}}"), "every link but one"),
        (with_balance(SLIDER_CRANK, f"{{goal: force, {files.ON_THE_CRANK}}}"), "in part with `share`"),
        (changed(FOUR_BAR, "goal: force", "goal: force\n  share: 0.5"), "is for a slider-crank"),
        (changed(FOUR_BAR, "goal: force", "goal: rotor"), "a rotor is one solid"),
        (changed(FOUR_BAR, "b: 180 mm, ", "", "M3: kg", "M3: kg, b: mm"), "'b' is a dimension of a loop"),
        (changed(FOUR_BAR, "theta: 55 deg, ", ""), "Put its input under 'given'"),
        (WHEEL + "questions: [balancing_energy]", "goes with `goal: gravity`"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_an_impossible_design_is_refused_with_its_reason(text, reason):
    with pytest.raises(ExgenError) as refusal:
        exercise(text)
    assert reason in str(refusal.value)


@pytest.mark.parametrize("text", [WHEEL, FOUR_BAR], ids=["rotor", "linkage"])
@pytest.mark.slow
def test_the_load_on_the_frame_catches_a_formula_that_is_slightly_wrong(text, monkeypatch):
    from dataclasses import replace

    from exgen.engines.balancing.derive import linkage, rotor, solve
    from exgen.model.expr import Mul, Num

    def spoiled(device, equations):
        design = solve.solve_equations(device, equations)
        symbol, law = next(iter(design.laws.items()))
        return replace(design, laws={**design.laws, symbol: Mul((Num(1.00001), law))})

    for module in (linkage, rotor):
        monkeypatch.setattr(module, "solve_equations", spoiled)
    with pytest.raises(CheckError, match="balancing.solve.remark"):
        exercise(text + "questions: [balancing_design]")


def test_loads_count_in_the_action_of_the_bearing():
    loads = "loads: [{name: denture, to: 1, force: P*x1, at: G}]\nquestions: [balancing_bearing]"
    (copy,) = copies(changed(WHEEL, "r: 190 mm", "P: 500 N, r: 190 mm") + loads, count=1)
    text = " ".join(solution_text(copy.case, Notation()).split())
    assert "X₀₁ = −maθ̇² − P" in text
    assert "M₀₁ = −Eθ̇² − cP" in text or "M₀₁ = −Eθ̇² − Pc" in text


TWO_RINGS = changed(
    WHEEL, "r: 190 mm,", "r: 190 mm, m1: 25 g, m2: 25 g,", "goal: rotor", "goal: force",
    "m1: g, phi1: deg, m2: g,", "phi1: deg,",
)  # fmt: skip


def test_masses_that_are_too_light_are_refused():
    with pytest.raises(ExgenError, match="no value of phi1, phi2"):
        exercise(changed(TWO_RINGS, "m1: 25 g, m2: 25 g", "m1: 5 g, m2: 5 g"))


def test_masses_that_could_swap_places_need_a_bound():
    with pytest.raises(ExgenError, match="two designs"):
        exercise(TWO_RINGS)


@pytest.mark.parametrize(("sign", "side"), [(">", 1), ("<", -1)])
def test_a_bound_chooses_between_two_designs(sign, side):
    (copy,) = copies(f"{TWO_RINGS}  bounds: [sin(phi1) {sign} 0]\nquestions: [balancing_values]", count=1)
    assert copy.answers["phi1"] == approx(side * np.arccos(-copy.m * copy.a / (2 * copy.m1 * copy.r)))


def test_a_layout_that_a_rotor_ignores_is_told():
    (notice,) = exercise(WHEEL + "layout: {up: x}\nquestions: [balancing_bearing]").notices
    assert "`layout` does not change" in notice
