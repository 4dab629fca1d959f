"""Files that are not in the bank get a derived correction, or a refusal with its reason."""

import json
import random
import re

import numpy as np
import pytest
from pytest import approx

from balancing_files import ARM, BENT_LEVER, TRIANGLE, UNKNOWN, body, copies, exercise
from exgen.documents import solution_text
from exgen.errors import ExgenError
from exgen.model.sheet import Notation
from exgen.resources import BANK
from specimens import specimen

ONE = body("[0, 0, r]", [("k", "[0, 0, a]", UNKNOWN)], "r a", "k")


def told(copy, language="fr"):
    return " ".join(solution_text(copy.case, Notation(language)).split())


@pytest.mark.parametrize("seed", range(4))
def test_any_number_of_springs_in_any_places(seed):
    rng = random.Random(seed)
    ends = [str([f"{rng.randrange(-150, 150)} mm" for _ in range(3)]) for _ in range(3 + seed)]
    springs = [("k", end, UNKNOWN) if seed % 2 else ("k", UNKNOWN, end) for end in ends]
    text = body("[x, -y, z]", springs, "x y z", "k", balance="minimise: size" * (seed > 0))
    for copy in copies(text):
        assert copy.imbalance() < 1e-9
    assert "En unités SI" in told(copy)


def test_three_stiffnesses_are_solved_together():
    springs = [(f"c{i}", "[0, 0, a]", point) for i, point in enumerate(TRIANGLE, 1)]
    text = body(
        "[e, 0, rz]", springs, "R a h rz", more="  e: 5 mm", balance="unknowns: {c1: N/m, c2: N/m, c3: N/mm}"
    )
    for copy in copies(text):
        assert copy.imbalance() < 1e-9
        assert [copy.answers["c1"], copy.answers["c2"]] == approx(copy.ks[:2])
    assert "par substitution" in told(copy)


def test_two_vertical_anchors_leave_a_choice():
    springs = [("k1", "[0, 0, a1]", UNKNOWN), ("k2", "[0, 0, a2]", UNKNOWN)]
    for copy in copies(body("[0, 0, r]", springs, "a1 a2 r", "k1 k2", balance="minimise: size")):
        pulls = copy.ks * copy.anchors[:, 2]
        assert copy.points[:, 2] == approx(copy.weight * copy.r * pulls / (pulls @ pulls))
    assert "sous-déterminé" in told(copy)


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        ("equilibrage-1-ressort", "six of them read 0 = 0, which leaves three"),
        ("equilibrage-1-ressort", "3 equations for 3 unknowns, the system is determined"),
        ("equilibrage-1-ressort", "with ψ and φ both zero"),
        ("equilibrage-1-ressort", "By the stated result, it is constant"),
        ("equilibrage-2-ressorts", "6 equations for 6 unknowns, the system is determined"),
        ("equilibrage-compact", "among the layouts whose three anchors are not coplanar"),
        ("equilibrage-n-ressorts", "Look for it in the form"),
        ("lampe", "The spring offsets"),
        ("lampe", "A mechanism is dynamically balanced if"),
        ("lampe", "c = d − l₀"),
        ("equilibrage-3-ressorts", "9 equations for 9 unknowns, the system is determined"),
        ("equilibrage-n-ressorts", "9 equations for 12 unknowns, the system is under-determined"),
        ("lampe", "the centre of mass moves"),
        ("contrepoids", "the centre of mass stays still"),
    ],
)
def test_verdicts(name, verdict):
    assert verdict in told(copies(name)[0], "en")


def test_a_three_link_arm_in_another_plane():
    for copy in copies(ARM):
        outer = copy.m + copy.M3
        assert copy.answers["d3"] == approx(copy.m * copy.c / copy.M3)
        assert copy.answers["M2"] == approx(outer * copy.L / copy.d2)
        assert copy.answers["d1"] == approx((outer + copy.M2) * copy.L / copy.M1)
    assert "par une courroie" in told(copy)


def test_a_bent_lever_whose_pivot_is_not_the_first_point():
    for copy in copies(BENT_LEVER):
        reach = copy.m * copy.g * copy.r / (copy.k * copy.b)
        assert copy.anchors[0] == approx(reach * np.array([np.sin(copy.alpha), 0, np.cos(copy.alpha)]))
        assert copy.centre == approx(copy.r * np.array([-np.sin(copy.alpha), 0, np.cos(copy.alpha)]))


def test_a_point_that_passes_in_line_with_its_anchor():
    text = ONE + "\nquestions: [{balancing_travel: {range: 40 deg}}]"
    for copy in copies(text):
        a, b = copy.a, copy.b_z
        assert copy.answers["shortest"] == approx(abs(a - b))
        assert copy.answers["longest"] == approx(abs(a - b * np.exp(1j * np.radians(40))))


def test_the_symbols_of_the_file_are_not_reused():
    text = body("[0, 0, V]", [("C", "[0, 0, k]", UNKNOWN)], "V k W", "C")
    words = told(copies(text)[0])
    assert "On donne K = C" in words
    assert "U = U_g + U_e = U₀ + F" in words


def anchored(*anchors):
    return body(
        "[0, 0, r]", [("k", anchor, UNKNOWN) for anchor in anchors], more="  r: 5 cm\n  d: 8 cm\n  k: 99 N/m"
    )


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (anchored("[d, 0, d]"), "anchor is on the vertical through O"),
        (anchored("[d, 0, d]", "[0, d, d]"), "one vertical plane through O"),
        (anchored("[d, 0, 0]", "[0, d, 0]", "[-d, -d, 0]"), "anchors are coplanar with O"),
        (anchored("[d, 0, d]", "[0, 0, d]", "[-d, 0, d]"), "anchors are coplanar with O"),
        (anchored("[d, 0, d]", "[0, d, d]", "[-d, 0, d]", "[0, -d, d]"), "add `minimise: size`"),
        (anchored("[0, 0, d]").replace("[0, 0, r]", "[0, 0, 0]"), "nothing to balance"),
        (body("[0, 0, r]", [("k", UNKNOWN, "[r, 0, r]")], "r", "k"), "point is on the line OG"),
        (
            body("[0, 0, r]", [("k", "[0, 0, r]", "[0, 0, -r]")], "r", balance="unknowns: {k: N/m}"),
            "k would be negative",
        ),
        (
            body(
                "[0, 0, r]",
                [("k", "[0, 0, a]", "[0, 0, r]")],
                "r",
                balance="unknowns: {k: N/m, a: mm}\nminimise: size",
            ),
            "no usable minimum",
        ),
        (ARM.replace("OP1: -d1*x1", "OP1: -d1*z1"), "no value of d1, M2, d3 keeps the energy constant"),
        (ARM.replace("AP2: -d2*x2", "AP2: d2*x2"), "the mass M₂ would be negative"),
    ],
)
def test_an_impossible_design_is_refused_with_its_reason(text, reason):
    with pytest.raises(ExgenError) as refusal:
        exercise(text)
    assert reason in str(refusal.value)


def test_set_values_that_flatten_the_anchors_are_refused():
    with pytest.raises(ExgenError, match="coplanar"):
        exercise("equilibrage-3-ressorts", "h=0 mm")


@pytest.mark.parametrize(
    ("text", "old", "new", "cause"),
    [
        (ONE, "[0, 0, a]", "[0, a]", "three coordinates"),
        (ONE, "[0, 0, a]", "[0, 0, m]", "'m' should be a length"),
        (ONE, "[0, 0, a]", "[0, 0, aa]", "unknown symbol 'aa'"),
        (ONE, "[0, 0, a]", "[0, 0, a*cos(theta)]", "changes as the mechanism moves"),
        (ONE, "stiffness: k", "stiffness: a", "should be a stiffness"),
        (ONE, "stiffness: k", "stifness: k", "stiffness"),
        (ONE, "  g: 9.81 m/s^2\n", "", "gravity is missing"),
        (ONE, "point: unknown", "point: [0, 0, r]", "nothing is unknown"),
        (ARM, "d3: mm}", "d3: mm, e: mm}", "the unknown 'e' is in no mass"),
        (ARM, "d3: mm}", "d3: s}", "a length, a mass or a stiffness"),
        (ARM, "at: G}]", "at: O}]", "O is fixed in the ground"),
        (ARM, "up: z0", "up: z1", "'up' is x0, y0 or z0"),
        (BENT_LEVER, "point: A", "point: G", "never changes length"),
    ],
)
def test_a_mistake_in_the_file_is_told_with_its_line(text, old, new, cause):
    with pytest.raises(ExgenError) as refusal:
        specimen(text, {old: new})
    assert cause in refusal.value.cause
    assert refusal.value.place.line


@pytest.mark.parametrize(
    ("text", "question", "cause"),
    [
        (ARM, "balancing_rotation", "spherical joint"),
        (ARM, "{balancing_free_length: {length: 1 cm}}", "about springs"),
        (ONE, "balancing_added_mass", "about counterweights"),
        (ONE, "balancing_criterion", "three springs"),
        (ONE, "{balancing_values: {of: k}}", "not one of the unknowns"),
        (ONE, "balancing_design, balancing_energy", "move this one up"),
    ],
)
def test_a_question_that_does_not_fit_is_refused(text, question, cause):
    with pytest.raises(ExgenError, match=cause):
        exercise(f"{text}\nquestions: [{question}]")


def test_the_examples_of_the_manual():
    page = (BANK.parent / "docs" / "balancing.md").read_text(encoding="utf-8")
    blocks = re.findall(r"^```(?:yaml|json)\n(.*?)^```", page, re.MULTILINE | re.DOTALL)
    wheel, lever, spotlight, printed = blocks
    assert {"m1", "phi1", "m2", "phi2"} <= copies(wheel, count=1)[0].answers.keys()
    assert copies(spotlight)[0].imbalance() < 1e-9
    found, expected = copies(lever, "m=2 kg", count=1)[0].design, json.loads(printed)["design"]
    assert found["r"] == approx(expected["r"])
    assert found["springs"] == [{key: approx(value) for key, value in expected["springs"][0].items()}]


def test_a_body_takes_the_ordinary_questions_too():
    asked = "[joint_graph, basis_figures, {value: {id: reach, of: norm(OB), unit: mm}}]"
    for copy in copies(f"{ONE}\nquestions: {asked}"):
        assert copy.answers["reach"] == approx(copy.m * copy.g * copy.r / (copy.k * copy.a))
