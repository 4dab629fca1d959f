"""Options of questions: what they change, and what a wrong one is told."""

import pytest

from exgen.documents import solution_text
from exgen.engines import ENGINES
from exgen.errors import ExgenError
from exgen.model.engine import kinds_of
from exgen.resources import TEMPLATES
from exgen.sampling import draw_cases
from working import asking


def told(problem, *questions, settings=()):
    (case,) = draw_cases(asking(problem, *questions, settings=settings), 1, ["a"])
    return " ".join(solution_text(case, width=400).split())


@pytest.mark.parametrize(
    ("kind", "options", "cause"),
    [
        ("position_lwa", {}, "Did you mean 'position_law'"),
        ("position_law", {}, "needs the option `of`"),
        ("position_law", {"off": "x"}, "no option `off`"),
        ("position_law", {"of": "alpha"}, "alpha is given"),
        ("position_law", {"of": "L"}, "not one of the variables"),
        ("velocity_law", {"of": "x", "by": "magic"}, "option `by`"),
        ("velocity_law", {"of": "x", "by": "rolling"}, "needs a gear"),
        ("velocity", {"point": "Z", "motion": "2/0"}, "unknown point Z"),
        ("velocity", {"point": "B", "motion": "7/0"}, "no solid 7"),
        ("velocity", {"point": "B", "motion": "2/0", "basis": "9"}, "unknown basis 9"),
        ("value", {"of": "x", "unit": "m/s"}, "not a unit of this quantity"),
        ("value", {"of": "x", "unit": "furlong"}, "unknown unit"),
        ("value", {"of": "V(B,2/0)"}, "is a vector"),
        ("value", {"of": ["x", "beta"], "id": "same"}, "two answers have the id"),
        ("value", {"of": "x", "tolerance": "lots"}, "write 5% or 0.05"),
        ("requirement", {"of": "x"}, "needs `min`, `max` or both"),
        ("requirement", {"of": "x", "max": "3 m/s"}, "cannot be compared"),
        ("no_slip", {}, "the mechanism has none"),
        ("reach", {"point": "A"}, "not the end of two free links"),
    ],
)
def test_a_wrong_question_names_its_file_and_its_cause(kind, options, cause):
    with pytest.raises(ExgenError, match=r"bielle-manivelle\.yaml") as refusal:
        asking("bielle-manivelle", (kind, options))
    assert cause in str(refusal.value)


def test_a_value_is_shown_converted_and_substituted():
    settings = ["e=20 mm", "L=80 mm", "alpha=40 deg", "alpha'=1500 rpm"]
    text = told("bielle-manivelle", ("value", {"of": "x'", "unit": "m/s"}), settings=settings)
    for piece in ("157,1 rad/s", "0,02 m", "sin 40°", "−2,41 m/s"):
        assert piece in text


@pytest.mark.parametrize(
    ("limit", "verdict"), [("100 mm", "est satisfaite"), ("90 mm", "est pas satisfaite")]
)
def test_a_requirement_is_judged_on_the_copy(limit, verdict):
    settings = ["e=20 mm", "L=80 mm", "alpha=40 deg"]
    assert told("bielle-manivelle", ("requirement", {"of": "x", "max": limit}), settings=settings).endswith(
        verdict + "."
    )


def test_common_options_reach_the_prompt_and_the_answer():
    question = (
        "value",
        {"of": "x", "text": "Où est le piston ?", "points": 2, "tolerance": "5 %", "digits": 5},
    )
    (answer,) = asking("bielle-manivelle", question).questions[0].answers
    assert (answer.points, answer.tolerance, answer.digits) == (2, 0.05, 5)
    text = told("bielle-manivelle", question, settings=["e=20 mm", "L=80 mm", "alpha=40 deg"])
    assert "Où est le piston" in text
    assert "94,281 mm" in text


def test_a_free_question_is_marked_as_unchecked():
    (question,) = asking(
        "bielle-manivelle", ("free", {"text": "Pourquoi ?", "answer": "Parce que."})
    ).questions
    assert not question.checked


def statement_rules(exercise):
    return [step.rule for step in exercise.statement]


def test_the_statement_leaves_out_what_a_question_asks_for():
    assert "statement.parameters" in statement_rules(asking("bielle-manivelle", ("basis_figures", {})))
    assert "statement.parameters" not in statement_rules(asking("bielle-manivelle", ("parameterisation", {})))
    statement = asking("pompe-axiale", ("contact_equation", {})).statement
    (conditions,) = [each for each in statement if each.rule == "statement.conditions"]
    assert conditions.fields["constraints"] == ()


def test_every_kind_is_in_the_manual():
    manual = "".join(page.read_text("utf-8") for page in (TEMPLATES.parent / "docs").glob("*.md"))
    assert [
        name for name in kinds_of(ENGINES) if f"`{name}`" not in manual and f"{name}:" not in manual
    ] == []
