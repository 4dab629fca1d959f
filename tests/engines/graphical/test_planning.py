"""Which constructions are found, that they are checked, and what is refused."""

import json
import math
import random
import re
from dataclasses import replace

import pytest

from exgen.documents import solution_text
from exgen.engines import find_problem, load_problem
from exgen.errors import CheckError, ExgenError
from exgen.model.expr import Neg, Relation
from exgen.model.problem import QuestionRequest
from exgen.model.sheet import Notation
from exgen.model.steps import Step
from exgen.numeric import check_steps
from exgen.problems import with_values
from exgen.questions import work
from exgen.sampling import draw_cases, prepare, probe
from tooling import DATA

CONSTRUCTIONS = {"triangle", "sum", "equiprojectivity", "two_projections", "aligned", "normals", "tips"}
CONSTRUCTIONS |= {"distribution", "parallel"}


def drawn(question):
    rules = (step.rule.removeprefix("graphical.") for step in question.steps)
    return [rule for rule in rules if rule in CONSTRUCTIONS]


def velocity(of, more=""):
    return f'graphical_velocity: {{of: "{of}", {more}}}'


def text_of(exercise, language="fr"):
    (case,) = draw_cases(exercise, 1, ["a"])
    return solution_text(case, Notation(language=language), width=10_000)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("hexapode-plan", [[], ["triangle"], ["normals"], ["triangle"], [], []]),
        ("presse-genouillere", [[], ["equiprojectivity"], ["normals"], ["distribution"], [], []]),
        ("coupler", [["equiprojectivity"], ["two_projections", "aligned"], [], ["normals", "distribution"]]),
        ("graphical-shaper", [["triangle"], ["distribution", "triangle"], []]),
        ("ram", [["triangle"], ["distribution"], ["normals"], []]),
        ("roller", [["normals"], ["distribution"], ["distribution"], []]),
        ("parallelogram", [["parallel"]]),
        ("racks", [["tips"], ["distribution"], []]),
    ],
)
def test_each_question_gets_the_classroom_construction(worked, name, expected):
    exercise = worked(name)
    assert [drawn(question) for question in exercise.questions] == expected
    assert "on mesure" in text_of(exercise) and "measures" in text_of(exercise, "en")


def test_the_hexapod_is_worked_as_in_its_exam_paper(worked):
    text = text_of(worked("hexapode-plan"))
    for line in (
        "V⃗_(B∈2/0) = V⃗_(B∈4/0) − V⃗_(B∈3/2)",
        "l’intersection de la droite (A, y⃗₀) et de la droite (CB)",
        "V⃗_(A∈3/4) = V⃗_(A∈2/0) − V⃗_(A∈4/0)",
        "ω₃₄ = ω₃₂ ‖V⃗_(A∈3/4)‖/",
    ):
        assert line in text


def test_the_key_has_the_reference_values_and_no_rate_that_the_statement_gives():
    reference = json.loads((DATA / "reference" / "expected.json").read_text())["hexapode-plan"]
    settings = [f"{name}={value}" for name, value in reference["set"].items()]
    (case,) = draw_cases(prepare(with_values(find_problem("hexapode-plan"), settings)), 0, ["a"])
    key, asked = {answer.id: answer.value for each in case.answers for answer in each}, reference["ask"]
    assert key.keys() == {"V_B_40", "V_B_32", "V_A_34", "omega_34"}
    assert key["V_B_32"] == pytest.approx(1000 * asked["norm(V(B,3/2))"])
    assert key["V_A_34"] == pytest.approx(1000 * asked["norm(V(A,3/4))"])
    assert key["omega_34"] == pytest.approx(abs(asked["gamma'"]) * 30 / math.pi)


def test_a_six_bar_with_no_dyad_at_its_input_starts_from_a_centre(worked):
    assert drawn(worked("graphical-stephenson").questions[0]) == [
        "normals",
        "equiprojectivity",
        "distribution",
    ]


def test_a_velocity_is_built_again_by_each_method_asked(asking):
    methods = ("equiprojectivity", "centre", "composition")
    exercise = asking("roller", *(velocity("V(C,3/0)", f"by: {method}") for method in methods))
    assert [drawn(q)[-1] for q in exercise.questions] == ["equiprojectivity", "distribution", "triangle"]
    assert [q.answers[0].id for q in exercise.questions] == ["V_C_30", "V_C_30_2", "V_C_30_3"]


def test_a_rod_that_translates_for_an_instant_is_not_said_to_translate(worked):
    upright = prepare(with_values(_with(worked("roller").problem, [("V(C,3/0)", None)]), ["alpha=90 deg"]))
    assert drawn(upright.questions[0]) == ["equiprojectivity"]


def _with(problem, targets):
    options = ({"of": of, "by": by} for of, by in targets)
    requests = (QuestionRequest("graphical_velocity", each, problem.place()) for each in options)
    return replace(problem, questions=tuple(requests))


@pytest.mark.parametrize("name", ["graphical-shaper", "ram", "roller", "presse-genouillere"])
def test_any_velocity_of_any_motion_is_constructed_and_true(worked, name):
    problem, chance, built = worked(name).problem, random.Random(name), 0
    probes, mechanism = probe(problem), problem.mechanism
    for _ in range(10):
        solid, frame = chance.sample(list(mechanism.solids), 2)
        of = f"V({chance.choice(mechanism.points)},{solid}/{frame})"
        try:
            (question,) = work(_with(problem, [(of, None)]), probes).questions
        except ExgenError as error:
            assert "is zero here" in str(error) or "already on the sheet" in str(error)
            continue
        check_steps(question.steps, probes.drawn)
        built += 1
    assert built >= 5


@pytest.mark.parametrize("name", ["hexapode-plan", "coupler", "racks"])
def test_a_construction_that_ends_elsewhere_is_caught(worked, name):
    exercise = worked(name)
    states = probe(exercise.problem).drawn
    steps = [s for q in exercise.questions for s in q.steps if s.rule[10:] in CONSTRUCTIONS]
    assert steps
    for step in steps:
        claim = step.fields["check"] if "check" in step.fields else step.fields["checks"][0]
        with pytest.raises(CheckError):
            check_steps(
                [Step(step.rule, {"check": Relation((claim.left, Neg(claim.right)), ("=",))})], states
            )


@pytest.mark.parametrize(
    ("name", "question", "message"),
    [
        ("graphical-shaper", velocity("V(A,1/0)"), "is zero here"),
        ("graphical-shaper", velocity("V(B,1/0)"), "already on the sheet"),
        ("graphical-shaper", velocity("OB"), "not the velocity of a point of a solid"),
        ("graphical-shaper", velocity("V(B,3/0)", "id: [a, b]"), "one entry for each"),
        ("graphical-shaper", velocity("V(B,3/0)", "unit: kg"), "not a unit of this quantity"),
        ("graphical-shaper", "graphical_centre: {motion: 4/0}", "is a translation"),
        ("graphical-shaper", "graphical_rate: {motion: 2/0, from: 3/0}", "whose angular rate is given"),
        ("parallelogram", velocity("V(G,2/0)", "by: centre"), "leave out `by`"),
        ("cardan", "graphical_rate: {motion: 1/0}", "one plane"),
    ],
)
def test_what_cannot_be_drawn_is_refused_with_its_place(asking, name, question, message):
    with pytest.raises(ExgenError, match=message) as refusal:
        asking(name, question)
    assert f"{name}.yaml, line" in str(refusal.value)


def _slider_crank(tmp_path, alpha):
    text = (DATA / "reference" / "bielle-manivelle.yaml").read_text(encoding="utf-8")
    text = re.sub(r"(?m)^  alpha: .*", f"  alpha: {alpha} deg", text[: text.index("questions:")])
    question = 'questions:\n  - graphical_velocity: {of: "V(B,3/0)", by: equiprojectivity}\n'
    (tmp_path / "crank.yaml").write_text(text + question, encoding="utf-8")
    return prepare(load_problem(tmp_path / "crank.yaml"))


def test_no_copy_has_a_velocity_along_the_line_that_it_is_projected_on(tmp_path):
    # The crank pin moves along the rod when the two are square, at about 75°.
    exercise = _slider_crank(tmp_path, "45..115 step 5")
    for case in draw_cases(exercise, 1, [str(number) for number in range(20)]):
        alpha, e, length = (case.given[name] for name in ("alpha", "e", "L"))
        rod = -math.asin(e * math.sin(alpha) / length)
        assert abs(math.cos(alpha - rod)) >= 0.17


def test_the_author_is_told_of_a_construction_that_is_always_degenerate(tmp_path):
    assert any("V⃗_(A∈2/0) is within 10°" in notice for notice in _slider_crank(tmp_path, "78").notices)
