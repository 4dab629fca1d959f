"""The reference cases, laws known from the course, and spoiled derivations that the checker must catch."""

import json
import math

import pytest
import sympy as sp

from exgen.engines import find_problem
from exgen.engines.dynamics.derive import matrices, parts, projections, ratios, torsors
from exgen.engines.dynamics.model import OverProfile
from exgen.errors import CheckError, ExgenError
from exgen.model import shapes
from exgen.model.expr import Div, Num, Rate
from exgen.problems import parse_expression
from exgen.sampling import ask, draw_cases, prepare
from tooling import DATA, ROOT
from working import asking, boxed, in_sympy, worked

FORCES = DATA / "reference" / "forces"
EXPECTED = json.loads((FORCES / "expected.json").read_text(encoding="utf-8"))


def one_case(exercise):
    (case,) = draw_cases(exercise, 1, ["one"])
    return case, {answer.id: answer for question in case.answers for answer in question}


@pytest.mark.parametrize("name", ["bras-rt", "centrifugeuse", "compresseur", "treuil"])
def test_a_reference_case_is_met(name):
    case, answers = one_case(worked(FORCES / f"{name}.yaml"))
    problem, expected = case.exercise.problem, EXPECTED[name]
    asked = {text: ask(case, parse_expression(text, problem)) for text in expected["ask"]}
    assert asked == pytest.approx(expected["ask"], rel=1e-6)
    assert {id: answers[id].value for id in expected["answers"]} == pytest.approx(
        expected["answers"], rel=1e-6
    )


def test_a_ratio_left_unsquared_is_a_named_mistake_of_the_inertia_and_of_what_follows():
    _, answers = one_case(worked(FORCES / "treuil.yaml"))
    wrong = 0.002 + 0.006 / 4 + 0.4 / 18
    torque = 6 - 0.01 * 20 * math.pi - 70 / 18
    mistakes = {id: {each.name: each.value for each in answer.mistakes} for id, answer in answers.items()}
    assert mistakes["inertie"]["unsquared_ratio"] == pytest.approx(wrong)
    assert mistakes["acceleration"]["unsquared_ratio"] == pytest.approx(torque / wrong)


def test_the_varying_inertia_of_a_scotch_yoke():
    exercise = asking(
        "scie-sauteuse", ("equivalent_inertia", {}), ("effort_law", {"of": "Cm", "by": "energy"})
    )
    J, m, e, theta, rate = sp.symbols("J m e theta theta'")
    inertia, torque = (in_sympy(boxed(question)[-1].right) for question in exercise.questions)
    assert sp.simplify(inertia - J - m * e**2 * sp.cos(theta) ** 2) == 0
    assert sp.simplify(torque + m * e**2 * rate**2 * sp.sin(theta) * sp.cos(theta)) == 0


def test_an_equivalent_mass_is_the_inertia_over_the_squared_lead():
    exercise = asking(
        "axe-motorise", *(("equivalent_inertia", {"over": q, "id": q}) for q in ("theta1", "x"))
    )
    case, answers = one_case(exercise)
    lead = case.given["p"] / (2 * math.pi) * case.given["Z1"] / case.given["Z2"]
    assert (answers["x"].unit, answers["x"].value) == ("kg", pytest.approx(answers["theta1"].value / lead**2))


def test_a_motor_is_sized_phase_by_phase():
    case, answers = one_case(worked("axe-motorise"))
    data = case.given
    ratio, speed, acceleration = data["Z1"] / data["Z2"], case.state["x'"], case.state["x''"]
    lead = data["p"] / (2 * math.pi) * ratio
    inertia = data["J1"] + data["J2"] * ratio**2 + data["M"] * lead**2
    torques = [data["Fr"] * lead + sign * inertia * acceleration / lead for sign in (1, 0, -1)]
    phases = ("acceleration", "cruise", "deceleration")
    assert [answers[f"couple_{phase}"].value for phase in phases] == pytest.approx(torques)
    powers = [answers[f"couple_power_{phase}"].value for phase in phases]
    assert powers == pytest.approx([torque * speed / lead for torque in torques])
    ramp = speed / acceleration
    times = [ramp, data["D"] / speed - ramp, ramp]
    squares = sum(torque**2 * time for torque, time in zip(torques, times, strict=True))
    assert answers["couple_rms"].value == pytest.approx(math.sqrt(squares / sum(times)))


@pytest.mark.slow
@pytest.mark.parametrize(("limit", "suitable"), [("100 N.m", True), ("0.01 N.m", False)])
def test_the_verdict_follows_the_limit(limit, suitable):
    case, _ = one_case(asking("axe-motorise", ("motor_sizing", {"of": "Cm", "max": limit})))
    bounds = [holds for relation, holds in case.conditions.items() if relation.signs == ("<=",)]
    assert bounds == [suitable]


@pytest.mark.parametrize(
    ("name", "question", "cause"),
    [
        ("bras-polaire", ("equivalent_inertia", {"over": "theta"}), "not a multiple"),
        ("bras-polaire", ("motor_sizing", {"of": "Cm"}), "profile"),
        ("axe-motorise", ("motor_sizing", {"of": "Fr"}), "unknowns"),
        ("axe-motorise", ("motor_sizing", {"of": "Cm", "max": "3 kW"}), "cannot be compared"),
    ],
)
def test_a_question_that_does_not_fit_is_refused(name, question, cause):
    with pytest.raises(ExgenError, match=cause):
        asking(name, question)


def test_an_equivalent_inertia_is_checked_even_at_rest(monkeypatch):
    right = ratios.Ratios.of
    monkeypatch.setattr(ratios.Ratios, "of", lambda self, name: right(self, name) * (2 if name == "y" else 1))
    with pytest.raises(CheckError, match=r"dynamics\.factor"):
        asking("scie-sauteuse", ("equivalent_inertia", {}), settings=["theta'=0 rpm"])


def _no_huygens(monkeypatch):
    monkeypatch.setattr(parts.Part, "squared_distance", lambda *_: sp.S.Zero)


def _product_of_inertia_with_the_wrong_sign(monkeypatch):
    right = matrices.huygens_matrix
    monkeypatch.setattr(matrices, "huygens_matrix", lambda place: right(place).applyfunc(sp.Abs))


def _rod_taken_about_its_end(monkeypatch):
    monkeypatch.setattr(
        shapes, "_over", lambda term, divisor: Div(term, Num(3 if divisor == 12 else divisor))
    )


def _moving_point_taken_as_fixed(monkeypatch):
    monkeypatch.setattr(torsors, "moves_off_centre", lambda _: False)


def _turning_axis_taken_as_fixed(monkeypatch):
    def plain_derivative(self, name, vector):
        return [Rate(self.name(name))], [], self.work.algebra.rate(self.along(vector))

    monkeypatch.setattr(projections.Projection, "_derivative", plain_derivative)


def _inertia_taken_as_constant(monkeypatch):
    monkeypatch.setattr(ratios.Ratios, "varies", lambda *_: False)


@pytest.mark.parametrize(
    ("spoil", "name", "question"),
    [
        (_no_huygens, "sismometre", ("moment_of_inertia", {"of": 2})),
        (
            _product_of_inertia_with_the_wrong_sign,
            "plateau-manivelle",
            ("inertia_matrix", {"of": 1, "at": "O"}),
        ),
        (_rod_taken_about_its_end, "sismometre", ("moment_of_inertia", {"of": 2})),
        (
            _moving_point_taken_as_fixed,
            FORCES / "centrifugeuse.yaml",
            ("kinetic_torsor", {"of": 2, "at": "K"}),
        ),
        (_turning_axis_taken_as_fixed, "centrifugeuse", ("effort_law", {"of": "beta''"})),
        (_inertia_taken_as_constant, "scie-sauteuse", ("effort_law", {"of": "Cm", "by": "energy"})),
    ],
)
def test_a_spoiled_derivation_is_caught(monkeypatch, spoil, name, question):
    spoil(monkeypatch)
    with pytest.raises(CheckError, match=r"step 'dynamics\."):
        asking(name, question)


@pytest.mark.slow
def test_a_file_with_no_questions_gets_those_of_dynamics(tmp_path):
    text = (FORCES / "treuil.yaml").read_text(encoding="utf-8")
    (tmp_path / "winch.yaml").write_text(text[: text.index("questions:")], encoding="utf-8")
    kinds = [question.kind for question in prepare(find_problem(tmp_path / "winch.yaml")).questions]
    assert kinds.index("equivalent_inertia") < kinds.index("effort_law") < len(kinds) - 1


ROLLING = """
format: 1
title: Cylinder on a slope
solids: {0: {points: [O]}, 1: {points: [C]}}
constants: {R: 100 mm, h: 50 mm, m: 2 kg, g: 9.81 m/s^2, alpha: 20 deg}
variables: [x, theta]
bases: {0b: {from: 0, about: z, angle: -alpha}, 1: {from: 0b, about: z, angle: theta}}
vectors: {OI: x*x0b, IC: R*y0b}
joints: [{type: contact, solids: 1/0, at: I, normal: y0b, rolling: true}]
given: {x': 0 m/s}
regime: dynamic
gravity: -g*y0
masses: [{solid: 1, shape: cylinder, mass: m, at: C, axis: z1, radius: R, length: h}]
unknowns: {x'': m/s^2}
questions: [equivalent_inertia, effort_law: {of: x'', by: energy}, effort_law: {of: x''}]
"""


def test_a_cylinder_rolls_from_rest_at_two_thirds_of_g_sin_alpha(tmp_path):
    (tmp_path / "slope.yaml").write_text(ROLLING, encoding="utf-8")
    laws = [in_sympy(boxed(question)[-1].right) for question in worked(tmp_path / "slope.yaml").questions]
    m, g, alpha = sp.symbols("m g alpha")
    assert [sp.simplify(law) for law in laws] == [3 * m / 2, *[2 * g * sp.sin(alpha) / 3] * 2]


TROLLEY = """
format: 1
title: Pendulum on a trolley
solids: {0: {points: [O]}, 1: {points: [A]}, 2: {points: [A, G]}}
constants: {L: 2 m, M: 50 kg, m: 20 kg, g: 9.81 m/s^2, F: 100 N}
variables: [x, theta]
bases: {1: {from: 0}, 2: {from: 1, about: z, angle: theta}}
vectors: {OA: x*x0, AG: -L*y2}
joints: [{type: slider, solids: 1/0, at: A, axis: x0}, {type: pivot, solids: 2/1, at: A, axis: z0}]
given: {theta: 20 deg, theta': 0.5 rad/s, x': 1 m/s}
regime: dynamic
gravity: -g*y0
masses: [{solid: 1, mass: M, at: A}, {solid: 2, mass: m, at: G}]
loads: [{to: 1, force: F*x0, at: A}]
unknowns: {x'': m/s^2, theta'': rad/s^2}
questions: [equations_of_motion, value: {of: x'', id: a}]
"""


def test_coupled_equations_of_motion_are_those_of_the_course(tmp_path):
    (tmp_path / "trolley.yaml").write_text(TROLLEY, encoding="utf-8")
    exercise = worked(tmp_path / "trolley.yaml")
    L, M, m, g, F, theta, w, dw, a = sp.symbols("L M m g F theta theta' theta'' x''")
    sin, cos = sp.sin(theta), sp.cos(theta)
    expected = {(M + m) * a + m * L * (dw * cos - w**2 * sin) - F, m * L * (L * dw + a * cos + g * sin)}
    found = {sp.expand(in_sympy(law.left) - in_sympy(law.right)) for law in boxed(exercise.questions[0])}
    assert found == set(map(sp.expand, expected))
    solved = (F + m * sin * (g * cos + L * w**2)) / (M + m * sin**2)
    data = {L: 2, M: 50, m: 20, g: 9.81, F: 100, theta: math.radians(20), w: 0.5}
    assert one_case(exercise)[1]["a"].value == pytest.approx(float(solved.subs(data)))


TOP = """
format: 1
title: Spinning top
solids: {0: {points: [O]}, 1: {points: [O]}, 2: {points: [O]}, 3: {points: [O, G]}}
constants: {l: 60 mm, m: 0.3 kg, g: 9.81 m/s^2, A: 15 kg.cm^2, C: 3 kg.cm^2}
variables: [psi, theta, phi]
bases:
  1: {from: 0, about: z, angle: psi}
  2: {from: 1, about: x, angle: theta}
  3: {from: 2, about: z, angle: phi}
vectors: {OG: l*z2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: O, axis: x1}
  - {type: pivot, solids: 3/2, at: O, axis: z2}
given: {theta: 50 deg, psi': 2 rad/s, theta': 0.1 rad/s, phi': 3000 rpm}
masses: [{solid: 3, mass: m, at: G, inertia: [A, A, C], inertia_at: O}]
questions: [kinetic_torsor: {of: 3, at: O}]
"""


def test_a_solid_of_revolution_is_worked_in_the_basis_before_its_spin(tmp_path):
    (tmp_path / "top.yaml").write_text(TOP, encoding="utf-8")
    moment = in_sympy(boxed(worked(tmp_path / "top.yaml").questions[0])[0].right.moment)
    A, C, theta, precession, nutation, spin, x1, y2, z2 = sp.symbols("A C theta psi' theta' phi' x1 y2 z2")
    transverse = A * (nutation * x1 + precession * sp.sin(theta) * y2)
    assert sp.expand(moment - transverse - C * (spin + precession * sp.cos(theta)) * z2) == 0


def test_the_example_of_the_manual(tmp_path):
    page = (ROOT / "docs" / "dynamics.md").read_text(encoding="utf-8")
    (tmp_path / "arm.yaml").write_text(page.split("```yaml")[1].split("```")[0], encoding="utf-8")
    case, answers = one_case(worked(tmp_path / "arm.yaml"))
    m, length, theta = (case.given[key] for key in ("m", "L", "theta"))
    inertial = m * length**2 / 3 * case.given["theta''"]
    assert answers["couple"].value == pytest.approx(
        inertial + 0.2 * 2 + m * 9.81 * length / 2 * math.cos(theta)
    )


RAISED_ARM = """
format: 1
title: Raised arm
solids: {0: {points: [O]}, 1: {points: [O, G]}}
constants: {L: 400 mm, m: 3 kg, J: 0.7 kg.m^2, g: 9.81 m/s^2}
variables: [theta]
bases: {1: {from: 0, about: z, angle: theta}}
vectors: {OG: L*x1}
joints: [{type: pivot, solids: 1/0, at: O, axis: z0}]
given: {theta: 0 deg}
profile: {of: theta, distance: 90 deg, speed: 1 rad/s, acceleration: 4 rad/s^2}
regime: dynamic
gravity: -g*y0
masses: [{solid: 1, mass: m, at: G, inertia: J}]
loads: [{to: 1, torque: Cm*z0}]
unknowns: {Cm: N.m}
questions: [motor_sizing: {of: Cm, max: 20 N.m}]
"""


def test_the_peak_of_an_effort_that_depends_on_the_position_is_found_along_the_motion(tmp_path):
    """An arm is raised from the horizontal, so it needs most at the start: J a + m g L."""
    (tmp_path / "arm.yaml").write_text(RAISED_ARM, encoding="utf-8")
    case, answers = one_case(worked(tmp_path / "arm.yaml"))
    peaks = [value for of, value in case.amounts.items() if isinstance(of, OverProfile)]
    assert (answers, peaks) == ({}, [pytest.approx(0.7 * 4 + 3 * 9.81 * 0.4)])
