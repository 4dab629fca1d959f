"""The derived laws are those of the textbooks, and give the reference values."""

import json
import random

import pytest
import sympy as sp
from sympy import acos, atan, atan2, cos, pi, sin, sqrt, tan

from exgen.model.expr import Column, Torsor, walk
from exgen.model.steps import Domain
from exgen.notation import plain
from exgen.sampling import draw_cases
from tooling import DATA
from working import asking, boxed, in_sympy, value_of, worked

EXPECTED = json.loads((DATA / "reference" / "expected.json").read_text())
a, b, c, e, L, R, ell, p, n, x, z = sp.symbols("a b c e L R l p n x z")
al, be, ga, th, ph, la = sp.symbols("alpha beta gamma theta phi lambda")
t1, t2, xB, yB, R1, R2, R2a, R2b, R3, Z1, Z2 = sp.symbols("theta1 theta2 x_B y_B R1 R2 R2a R2b R3 Z1 Z2")
x2, y2, y3, z3, x0, y0 = sp.symbols("x2 y2 y3 z3 x0 y0")
REACH = a + b * cos(be)


def d(symbol, order=1):
    return sp.Symbol(symbol.name + "'" * order)


def same(found, expected):
    """Equal as functions, where both are real: every symbol is drawn on its own."""
    rng, compared = random.Random(0), 0
    symbols = sorted((found - expected).free_symbols | expected.free_symbols, key=str)
    for _ in range(60):
        values = {symbol: rng.uniform(0.2, 1.2) for symbol in symbols}
        left, right = complex(found.subs(values)), complex(expected.subs(values))
        if not right.imag:
            compared += 1
            if abs(left - right) > 1e-9 * (1 + abs(right)):
                return False
        if compared == 5:
            return True
    return False


def results(name):
    """The boxed results that are plain algebra."""
    found = [relation.right for question in worked(name).questions for relation in boxed(question)]
    return [
        in_sympy(each) for each in found if not any(isinstance(part, Torsor | Column) for part in walk(each))
    ]


LAWS = [
    ("bielle-manivelle", e * cos(al) + sqrt(L**2 - e**2 * sin(al) ** 2)),
    ("bielle-manivelle", sp.diff(e * cos(al) + sqrt(L**2 - e**2 * sin(al) ** 2), al) * d(al)),
    ("bielle-manivelle", e * d(al) * sin(be - al) / cos(be)),
    ("bielle-manivelle", 2 * e),
    ("pompe-bielle", R * cos(th) + sqrt(ell**2 - R**2 * sin(th) ** 2)),
    ("pompe-bielle", R * d(th) * cos(th) / (R * cos(th) - la)),
    ("pompe-bielle", R * d(th) * la * sin(th) / (R * cos(th) - la)),
    ("excentrique", R + e * sin(th)),
    ("excentrique", e * d(th) * cos(th)),
    ("excentrique", (R + e * sin(th)) * d(th) * x0),
    ("croix-de-malte", sp.diff(atan((L - R * cos(th)) / (R * sin(th))), th) * d(th)),
    ("bras-direct", L * cos(t1) + L * cos(t1 + t2)),
    ("bras-direct", a + L * sin(t1) + L * sin(t1 + t2)),
    ("bras-inverse", acos((xB**2 + (yB - a) ** 2) / (2 * L**2) - 1)),
    ("bras-inverse", atan2(yB - a, xB) - t2 / 2),
    ("sinusmatic", atan(-sin(al) / tan(ga))),
    ("sinusmatic", sp.diff(atan(-sin(al) / tan(ga)), al) * d(al)),
    ("sinusmatic", pi - 2 * ga),
    ("roues-friction", -R1 / R2 * d(t1)),
    ("excentrique", -e * d(th) ** 2 * sin(th)),
    ("reducteur", -R1 / R2a),
    ("reducteur", -R2b / R3),
    ("reducteur", R1 * R2b / (R2a * R3)),
    ("reducteur", sp.S.Zero),
    ("reducteur", R3 * sp.Symbol("psi3'") ** 2 * y0),
    ("vis-ecrou", p * d(be) / (2 * pi)),
    ("pompe-axiale", d(al) * R * tan(ph) * sin(al)),
    ("pompe-axiale", 2 * R * tan(ph)),
    ("train-epicycloidal", Z1 / (Z1 + (Z1 + 2 * Z2))),
    ("hexapode", -REACH * d(al) * x2 + b * d(be) * z3),
    (
        "hexapode",
        (2 * b * d(al) * d(be) * sin(be) - REACH * d(al, 2)) * x2
        - REACH * d(al) ** 2 * y2
        - b * d(be) ** 2 * y3
        + b * d(be, 2) * z3,
    ),
]


@pytest.mark.parametrize(("name", "law"), LAWS, ids=[f"{name}-{i}" for i, (name, _) in enumerate(LAWS)])
def test_a_textbook_law_is_among_the_boxed_results(name, law):
    assert any(same(found, law) for found in results(name))


def test_the_pump_law_that_lacks_a_factor_is_not_reproduced():
    circulating = R * d(th) * (cos(th) / (cos(th) - la / R) - sin(th))
    assert not any(same(found, circulating) for found in results("pompe-bielle"))


def claims(name, kind):
    questions = [question for question in worked(name).questions if question.kind == kind]
    return [claim for question in questions for step in question.steps for claim in step.claims()]


def test_the_leg_has_its_contact_and_no_slip_equations():
    rho = REACH + c * sin(be + ga)
    assert same(in_sympy(claims("hexapode", "contact_equation")[0].left), z + b * sin(be) - c * cos(be + ga))
    forwards, sideways, _ = (in_sympy(claim.left) for claim in claims("hexapode", "no_slip")[-3:])
    assert same(forwards, d(x) * cos(al) - rho * d(al))
    assert same(sideways, -d(x) * sin(al) - b * d(be) * sin(be) + c * (d(be) + d(ga)) * cos(be + ga))


def test_the_leg_has_two_mobilities_and_its_roll_and_spin():
    assert plain(claims("hexapode", "mobility")[-1]) == "m = 5 − 3 = 2"
    spin, roll = (in_sympy(claim.right) for claim in claims("hexapode", "roll_and_spin")[-2:])
    assert spin == d(al) * sp.Symbol("z0")
    assert roll == (d(be) + d(ga)) * x2


def test_friction_wheels_give_the_ratio_of_gears_in_teeth():
    assert plain(claims("roues-friction", "ratio")[-1].right) == "−Z₁/Z₂"


def test_the_geneva_angle_is_found_by_its_tangent():
    (tangent,) = [claim for claim in claims("croix-de-malte", "position_law") if plain(claim.left) == "tan β"]
    assert same(in_sympy(tangent.right), (L - R * cos(th)) / (R * sin(th)))


def test_the_slider_crank_states_its_domain_and_reconciles_its_two_velocity_laws():
    parts = [
        part
        for question in worked("bielle-manivelle").questions
        for step in question.steps
        for part in step.parts()
    ]
    assert [plain(part.condition) for part in parts if isinstance(part, Domain)] == ["L > e"]
    assert "rate.agree" in [
        step.rule for question in worked("bielle-manivelle").questions for step in question.steps
    ]


@pytest.mark.parametrize("name", EXPECTED)
def test_the_derived_formulas_give_the_reference_values(name):
    settings = [f"{key}={value}" for key, value in EXPECTED[name]["set"].items()]
    asked = {text: value for text, value in EXPECTED[name]["ask"].items() if text != "R"}
    questions = [("value", {"of": text, "id": f"v{index}"}) for index, text in enumerate(asked)]
    exercise = asking(DATA / "reference" / f"{name}.yaml", *questions, settings=settings)
    (case,) = draw_cases(exercise, 0, ["0"])
    for question, expected in zip(exercise.questions, asked.values(), strict=True):
        (answer,) = question.answers
        values = dict(case.given)
        for symbol, formula in answer.recipe:
            values[symbol.key] = value_of(formula, values)
        assert value_of(answer.formula, values) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(("x_mm", "y_mm"), [(300, 500), (-300, 500), (-300, -100), (300, -100)])
def test_the_inverse_model_reaches_its_target_in_every_quadrant(x_mm, y_mm):
    settings = ["a=200 mm", "L=400 mm", f"x_B={x_mm} mm", f"y_B={y_mm} mm"]
    exercise = asking("bras-inverse", ("position_law", {"of": ["theta2", "theta1"]}), settings=settings)
    values = {"a": 0.2, "L": 0.4, "x_B": x_mm / 1000, "y_B": y_mm / 1000}
    for law in boxed(exercise.questions[0]):
        values[law.left.key] = value_of(law.right, values)
    first, both = values["theta1"], values["theta1"] + values["theta2"]
    assert float(0.4 * (cos(first) + cos(both))) == pytest.approx(values["x_B"])
    assert float(0.2 + 0.4 * (sin(first) + sin(both))) == pytest.approx(values["y_B"])


@pytest.mark.parametrize(("hand", "sign"), [("left", 1), ("right", -1)])
def test_the_sign_of_a_screw_follows_its_hand(tmp_path, hand, sign):
    path = tmp_path / "screw.yaml"
    path.write_text((DATA / "reference" / "vis-ecrou.yaml").read_text("utf-8").replace("left", hand), "utf-8")
    (law,) = boxed(asking(path, ("velocity_law", {"of": "x"})).questions[0])
    assert in_sympy(law.right) == sign * p * d(be) / (2 * pi)


@pytest.mark.parametrize(("name", "span"), [("porte-garage", 1), ("table-elevatrice", 2)])
def test_the_sine_of_an_arc_cosine_is_written_as_a_root(name, span):
    law = sp.sqrt((span * sp.Symbol("L")) ** 2 - x**2)
    assert in_sympy(claims(name, "position_law")[-2].right) == law  # the last claim is its domain


def test_a_question_that_finds_its_own_formula_is_the_one_to_reread():
    stiffness, _, torque = (answer for question in worked("lampe").questions for answer in question.answers)
    assert (stiffness.method, torque.method) == (2, None)
