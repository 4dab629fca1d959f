"""Mechanisms outside the bank get a derived, checked correction in both languages."""

import math

import pytest
import sympy as sp

from exgen import ExgenError
from exgen.documents import solution_text
from exgen.model.sheet import Notation
from exgen.resources import BANK
from exgen.sampling import draw_cases
from tooling import DATA, MECHANISMS
from working import asking, boxed, in_sympy, value_of, worked

FILES = sorted(MECHANISMS.glob("*.yaml")) + sorted((DATA / "reference").glob("*.yaml"))
# The first has no law in closed form, and the others a graphical construction that is degenerate.
WITH_NOTICES = {"stephenson", "coupler", "toggle"}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_every_step_is_derived_checked_and_told(path):
    exercise = worked(path)
    case = draw_cases(exercise, 1, ["a", "b", "c"])[0]
    assert bool(exercise.notices) == (path.stem in WITH_NOTICES)
    french, english = (solution_text(case, Notation(language)) for language in ("fr", "en"))
    assert french != english
    assert f"Q{len(exercise.questions)}" in french


def test_where_no_rule_applies_the_correction_says_so():
    (case,) = draw_cases(worked(MECHANISMS / "stephenson.yaml"), 1, ["a"])
    text = " ".join(solution_text(case).split())
    assert "Aucune méthode usuelle" in text
    assert "numériquement" in text


def test_an_offset_engine_in_relative_angles_has_its_textbook_stroke():
    exercise = asking(MECHANISMS / "offset-engine.yaml", ("stroke", {"of": "lambda"}))
    (case,) = draw_cases(exercise, 1, ["a"])
    r, rod, offset = (case.given[name] for name in "rld")
    stroke = math.sqrt((rod + r) ** 2 - offset**2) - math.sqrt((rod - r) ** 2 - offset**2)
    assert value_of(exercise.questions[0].answers[0].formula, case.given) == pytest.approx(stroke)


def test_a_train_with_two_inputs_meets_the_willis_relation():
    (law,) = boxed(worked(MECHANISMS / "two-input-train.yaml").questions[0])
    carrier = value_of(law.right, {"r1": 2, "r2": 1.5, "r3": 5, "w1'": 7, "w3'": 3})
    assert (3 - carrier) / (7 - carrier) == pytest.approx(-2 / 5)


def test_the_cage_of_a_thrust_bearing_turns_at_half_speed():
    (ratio,) = boxed(worked(MECHANISMS / "thrust-bearing.yaml").questions[0])
    assert value_of(ratio.right, {}) == 0.5


def test_a_universal_joint_is_closed_through_its_cross_which_has_no_basis():
    exercise = asking("cardan", ("velocity_law", {"of": "beta", "by": "closure"}))
    delta, alpha = 0.5, 0.8
    values = {
        "delta": delta,
        "alpha": alpha,
        "beta": math.atan(math.tan(alpha) / math.cos(delta)),
        "alpha'": 1,
    }
    expected = math.cos(delta) / (1 - (math.sin(delta) * math.cos(alpha)) ** 2)
    assert value_of(boxed(exercise.questions[0])[0].right, values) == pytest.approx(expected)


def laws(name, *questions):
    """The boxed right-hand sides of each question, in SymPy."""
    exercise = asking(MECHANISMS / f"{name}.yaml", *questions)
    return [[in_sympy(law.right) for law in boxed(question)] for question in exercise.questions]


def told(name, *questions):
    (case,) = draw_cases(asking(MECHANISMS / f"{name}.yaml", *questions), 1, ["a"])
    return " ".join(solution_text(case).split())


def test_a_parallelogram_is_seen_and_carries_its_platform_round_a_circle():
    assert laws("lifting-platform", ("position_law", {"of": ["beta", "gamma"]})) == [[0, sp.Symbol("alpha")]]
    text = told("lifting-platform", ("trajectory", {"point": "G", "motion": "2/0"}))
    assert "translation circulaire" in text and "le même cercle que B" in text


def test_the_stroke_of_a_second_loop_follows_from_the_swing_of_the_first():
    r, d, h, b = sp.symbols("r d h b")
    assert laws("slotted-shaper", ("stroke", {"of": "x"})) == [[2 * h * r / sp.sqrt(d**2 - r**2)]]
    assert laws("whitworth", ("stroke", {"of": "x"})) == [[2 * b]]


def test_two_strokes_get_two_ids_and_one_may_be_of_an_expression():
    exercise = asking(MECHANISMS / "whitworth.yaml", ("stroke", {"of": "x"}), ("stroke", {"of": "3*x"}))
    (case,) = draw_cases(exercise, 1, ["a"])
    found = {answer.id: answer.value for (answer,) in case.answers}
    assert found == pytest.approx({"course": 2000 * case.given["b"], "course_x": 6000 * case.given["b"]})


def test_an_offset_along_the_axis_changes_neither_the_elbow_nor_the_ring():
    first, second, x, y = sp.symbols("L1 L2 x y")
    [[elbow]] = laws("scara", ("position_law", {"of": "theta21"}))
    assert elbow == sp.acos((x**2 + y**2 - first**2 - second**2) / (2 * first * second))
    assert "rayons L₁ − L₂ et L₁ + L₂" in told("scara", ("reach", {"point": "B"}))


def test_the_coupler_of_a_loop_has_no_ring():
    with pytest.raises(ExgenError, match="two free links"):
        asking("quatre-barres", ("reach", {"point": "B"}))


def test_a_known_rolling_law_shortens_the_velocities_after_it():
    velocities = [("velocity", {"point": point, "motion": "2/0"}) for point in "IJ"]
    _, at_contact, at_edge = laws("millstone", ("velocity_law", {"of": "phi"}), *velocities)
    assert (at_contact, at_edge) == ([0], [-sp.Symbol("e") * sp.Symbol("psi'") * sp.Symbol("x1")])


def test_a_shortened_velocity_does_not_hide_a_constraint():
    questions = ("velocity_law", {"of": "phi"}), ("velocity", {"point": "I", "motion": "2/0"})
    assert "m = 2 − 1 = 1" in told("millstone", *questions, ("mobility", {}))


def test_a_path_is_not_plotted_with_a_rolling_angle_frozen():
    assert "figure : trajectoire" not in told("millstone", ("trajectory", {"point": "M", "motion": "2/0"}))


def test_a_common_factor_is_cancelled():
    r1, r2, inner, outer = sp.symbols("r1 r2 theta1' theta2'")
    assert laws("ball-bearing", ("velocity_law", {"of": "theta4"})) == [
        [(r1 * inner + r2 * outer) / (r1 + r2)]
    ]


def test_a_rod_between_two_ball_joints_adds_its_spin_to_the_mobility():
    (case,) = draw_cases(asking(MECHANISMS / "spatial-crank.yaml", ("mobility", {"id": "m"})), 1, ["a"])
    assert case.answers[0][0].value == 2


def test_an_angle_that_cannot_go_round_keeps_to_its_range(tmp_path):
    short_rod = (BANK / "bielle-manivelle.yaml").read_text("utf-8")
    for usual, changed in (
        ("70..150 step 5", "30"),
        ("15..40 step 1", "40"),
        ("20..160", "10..40"),
        ("3*e", "e/2"),
    ):
        short_rod = short_rod.replace(usual, changed)
    (tmp_path / "short.yaml").write_text(short_rod.replace("x > 0", "cos(beta) > 0"), "utf-8")
    (case,) = draw_cases(asking(tmp_path / "short.yaml", ("stroke", {"of": "x"})), 1, ["a"])
    near, far = (
        40 * math.cos(a) + math.sqrt(30**2 - (40 * math.sin(a)) ** 2) for a in map(math.radians, (40, 10))
    )
    assert case.answers[0][0].value == pytest.approx(far - near)
    assert "lorsque α va de 10° à 40°" in " ".join(solution_text(case).split())


def test_a_trammel_draws_an_ellipse_within_its_assembly():
    questions = ("position_law", {"of": ["x", "y"]}), ("trajectory", {"point": "M", "motion": "2/0"})
    text = told("trammel", *questions, ("stroke", {"of": "y"}))
    assert "une ellipse de demi-axes L + d et d" in text and "lorsque φ va de 20° à 60°" in text


def test_equal_links_leave_no_absolute_value():
    length, alpha = sp.symbols("l alpha")
    laws_of = [("position_law", {"of": name, "from": "alpha"}) for name in ("h", "beta")]
    assert laws("toggle", *laws_of) == [[2 * length * sp.cos(alpha)], [-2 * alpha]]


def test_a_stroke_that_would_freeze_a_rolling_angle_is_refused(tmp_path):
    text = (
        (MECHANISMS / "millstone.yaml")
        .read_text("utf-8")
        .replace("given:", "given:\n  psi: 10..30 step 10 deg")
    )
    (tmp_path / "both.yaml").write_text(text, "utf-8")
    with pytest.raises(ExgenError, match="rolling or a screw moves phi"):
        asking(tmp_path / "both.yaml", ("stroke", {"of": "dot(OM, x0)", "over": "psi"}))


def test_the_sheet_states_the_digits_that_are_required():
    assert "au moins 4 chiffres significatifs" in told("trammel", ("value", {"of": "y", "digits": 4}))


def test_a_second_loop_builds_on_the_first_and_claims_no_domain_that_rests_on_a_difference():
    text = told("scraper", ("position_law", {"of": "x"}), ("position_law", {"of": "y"}))
    assert "y = √(l² − (k + x − d)²)" in text and "pour tout" not in text


def test_the_travel_of_a_screw_in_its_fixed_nut():
    pitch, turning = sp.symbols("p1 theta'")
    assert laws("differential-screw", ("velocity_law", {"of": "u"})) == [[pitch * turning / (2 * sp.pi)]]
