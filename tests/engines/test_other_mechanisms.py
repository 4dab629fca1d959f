"""Mechanisms outside the bank get a derived, checked correction in both languages."""

import math

import pytest

from exgen.model.sheet import Notation
from exgen.render import solution_text
from exgen.sampling import draw_cases
from tooling import DATA
from working import asking, boxed, value_of, worked

MECHANISMS = DATA / "mechanisms"
FILES = sorted(MECHANISMS.glob("*.yaml")) + sorted((DATA / "reference").glob("*.yaml"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_every_step_is_derived_checked_and_told(path):
    exercise = worked(path)
    case = draw_cases(exercise, 1, ["a", "b", "c"])[0]
    assert bool(exercise.notices) == (path.stem == "stephenson")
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
