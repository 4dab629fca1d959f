"""The reference cases, results known from the course, and the choice of isolations."""

import json
import math

import pytest

from exgen.engines import find_problem
from exgen.model.steps import FigureRequest, boxed_laws
from exgen.problems import parse_expression, with_values
from exgen.sampling import ask, prepare
from statics_files import LEVER, answers_of, asked, first_case, written
from tooling import DATA
from working import asking, value_of, worked

FORCES = DATA / "reference" / "forces"
EXPECTED = json.loads((FORCES / "expected.json").read_text(encoding="utf-8"))
HELD = 4 * 9.81 * 0.3 * math.cos(math.radians(25))
BY_BOTH = "[{effort_law: {of: Cm}}, {effort_law: {of: Cm, by: energy}}, {value: {of: Cm}}]"


def isolated_sets(question):
    figures = (part for each in question.steps for part in each.parts() if isinstance(part, FigureRequest))
    return [figure.options["solids"] for figure in figures]


@pytest.mark.parametrize("name", ["barriere", "benne", "vis-bras"])
def test_a_reference_case_is_met(name):
    exercise = worked(FORCES / f"{name}.yaml")
    case, expected = first_case(exercise), EXPECTED[name]["ask"]
    found = {text: ask(case, parse_expression(text, exercise.problem)) for text in expected}
    assert found == pytest.approx(expected, rel=1e-6)
    for question in (each for each in exercise.questions if each.kind == "effort_law"):
        (law,) = boxed_laws(question.steps)
        assert value_of(law.right, case.state) == pytest.approx(expected[law.left.key], rel=1e-6)


def test_the_isolations_are_those_of_a_teacher():
    assert isolated_sets(worked(FORCES / "barriere.yaml").questions[1]) == [(2,), (1,)]
    # The jack is a two-force set, so one moment on the tipper body is all that it takes.
    tipper = worked(FORCES / "benne.yaml").questions[2]
    assert tipper.steps[0].rule == "statics.two_force"
    assert isolated_sets(tipper) == [(3,)]
    crane = worked("grue-auxiliaire").questions[1:4]
    assert list(map(isolated_sets, crane)) == [[(3,)], [(2, 3)], [(1, 2, 3)]]


@pytest.mark.parametrize(("flow", "share"), [("", 1 / 0.8), (", driven: true", 0.8)])
def test_an_efficiency_depends_on_the_way_that_power_flows(tmp_path, flow, share):
    loads = f"[{{to: 1, torque: Cm*z0, efficiency: 0.8{flow}}}]"
    assert answers_of(written(tmp_path, LEVER, loads=loads, questions=BY_BOTH))["Cm"].value == pytest.approx(
        share * HELD
    )


def test_an_unknown_may_be_a_mass(tmp_path):
    problem = written(
        tmp_path,
        LEVER,
        vectors="{OG: L*x1, OP: -L/3*x1}",
        masses="[{solid: 1, mass: m, at: G}, {solid: 1, mass: M, at: P}]",
        loads=None,
        unknowns="{M: kg}",
    )
    assert answers_of(problem)["M"].value == pytest.approx(12)


DRIVE = """
solids: {0: {points: [A, B]}, 1: {points: [A]}, 2: {points: [B]}}
constants: {R1: 20 mm, R2: 50 mm, a: 200 mm, Cr: 10 N.m}
variables: [p, q]
bases: {1: {from: 0, about: z, angle: p}, 2: {from: 0, about: z, angle: q}}
vectors: {AB: a*x0}
loads: [{name: motor, to: 1, torque: Cm*z0}, {name: load, to: 2, torque: -Cr*z0}]
unknowns: {Cm: N.m}
"""
PIVOTS = "{type: pivot, solids: 1/0, at: A, axis: z0}, {type: pivot, solids: 2/0, at: B, axis: z0}"


@pytest.mark.parametrize(
    ("drive", "torque"),
    [
        ("type: belt, solids: 2/1, radii: [R2, R1]", 4),
        ("type: belt, solids: 1/2, diameters: [R1, R2], crossed: true", -4),
        ("type: chain, solids: 2/1, teeth: [45, 15]", 10 / 3),
    ],
)
def test_a_torque_through_a_belt_with_no_given_rate(tmp_path, drive, torque):
    problem = written(tmp_path, DRIVE, joints=f"[{PIVOTS}, {{{drive}}}]", questions=BY_BOTH)
    assert answers_of(problem)["Cm"].value == pytest.approx(torque)


def test_three_parallel_cranks_are_hyperstatic_and_their_effort_is_still_found(tmp_path):
    pivots = ["1/0, at: O", "2/1, at: A", "3/0, at: C", "2/3, at: B", "4/0, at: E", "2/4, at: D"]
    problem = written(
        tmp_path,
        LEVER,
        solids="{0: {points: [O, C, E]}, 1: {}, 2: {points: [G]}, 3: {}, 4: {}}",
        bases="{1: {from: 0, about: z, angle: theta}, 2: {from: 0}, 3: {from: 1}, 4: {from: 1}}",
        vectors="{OA: L*x1, OC: L*y0, CB: L*x1, CE: L*y0, ED: L*x1, AG: L*x0}",
        joints="[" + ", ".join(f"{{type: pivot, axis: z0, solids: {each}}}" for each in pivots) + "]",
        masses="[{solid: 2, mass: m, at: G}]",
        questions=BY_BOTH,
    )
    assert answers_of(problem)["Cm"].value == pytest.approx(HELD)


SHAFT = """
solids: {0: {points: [A, B]}, 1: {points: [A, B, P]}}
constants: {L: 400 mm, a: 100 mm, F: 800 N, T: 30 N.m}
bases: {1: {from: 0}}
vectors: {AB: L*x0, AP: a*x0}
loads: [{to: 1, force: -F*y0, at: P, torque: T*x0}]
"""


@pytest.mark.parametrize(
    ("joints", "expected"),
    [
        ("{type: encastrement, at: A}", {"Y01": 800, "L01": -30, "N01": 80}),
        (
            "{type: rotule à doigt, at: A, axis: x0}, {type: linéaire annulaire, at: B, axis: x0}",
            {"Y_A": 600, "L_A": -30},
        ),
        (
            "{type: linéaire rectiligne, at: A, axis: z0, normal: y0}, {type: ponctuelle, at: B, normal: y0}",
            {"Y_A": 600, "L_A": -30},
        ),
    ],
)
def test_the_reactions_of_a_shaft(tmp_path, joints, expected):
    listed = "[" + joints.replace("{type", "{solids: 1/0, type") + "]"
    questions = "[action_torsor, {joint_action: {of: 0->1, at: A, values: true}}]"
    answers = answers_of(written(tmp_path, SHAFT, joints=listed, questions=questions))
    assert {id: answer.value for id, answer in answers.items()} == pytest.approx(expected)


def test_the_length_of_a_force_in_a_planar_problem_that_is_hyperstatic_in_space():
    problem = find_problem(FORCES / "compresseur.yaml")
    along, across = (asked(problem, f"dot(Force(1->2), {axis})") for axis in ("x0", "y0"))
    assert asked(problem, "norm(Force(1->2))") == pytest.approx(math.hypot(along, across))


def values(name, *settings):
    answers = answers_of(with_values(find_problem(name), list(settings)))
    return {id: answer.value for id, answer in answers.items()}


def test_the_limits_of_friction_are_those_of_the_course():
    ladder = values("echelle", "L=4 m", "d=3 m", "theta=60 deg")
    assert ladder["frottement"] == pytest.approx(0.75 / math.sqrt(3))
    assert values("poussoir", "L=60 mm", "f=0.2", "e=50 mm")["excentration"] == pytest.approx(150)
    wedge = values("bride-coin", "alpha=10 deg", "f=0.1", "Q=4 kN")
    assert wedge["effort"] == pytest.approx(4 * (0.1 + math.tan(math.radians(10) + math.atan(0.1))))
    truck = values("chariot-elevateur", "alpha=0.001 deg", "m=3000 kg", "a=0.9 m", "d=1 m", "M=1000 kg")
    assert truck["charge"] == pytest.approx(2700, rel=1e-3)


SLOPE = """
solids: {0: {points: [O]}, 1: {points: [G]}}
constants: {alpha: 20 deg, m: 50 kg, g: 9.81 m/s^2, f: 0.3, h: 200 mm}
variables: [x]
bases: {0b: {from: 0, about: z, angle: alpha}, 1: {from: 0b}}
vectors: {OA: x*x0b, AG: h*y0b}
joints: [{type: slider, solids: 1/0, at: A, axis: x0b}]
given: {x: 1 m}
gravity: -g*y0
masses: [{solid: 1, mass: m, at: G}]
"""


def test_a_crate_slips_at_the_angle_of_friction(tmp_path):
    contacts = "[{solids: 1/0, normal: y0b, friction: f}]"
    problem = written(tmp_path, SLOPE, contacts=contacts, questions="[{adhesion: {for: alpha}}]")
    assert answers_of(problem)["alpha_max"].value == pytest.approx(math.degrees(math.atan(0.3)))


def test_friction_takes_its_share_of_the_power(tmp_path):
    problem = written(
        tmp_path,
        SLOPE,
        contacts="[{solids: 1/0, normal: y0b, friction: f, sliding: x0b}]",
        loads="[{to: 1, force: F*x0b, at: G}]",
        unknowns="{F: N}",
        questions="[{effort_law: {of: F, by: energy}}, {value: {of: F}}, powers]",
    )
    slope = math.radians(20)
    assert answers_of(problem)["F"].value == pytest.approx(
        50 * 9.81 * (math.sin(slope) + 0.3 * math.cos(slope))
    )


def test_a_wheel_rolls_without_slipping_up_to_a_slope_that_its_acceleration_sets(tmp_path):
    problem = written(
        tmp_path,
        SLOPE,
        variables="[x, theta]",
        bases="{0b: {from: 0, about: z, angle: alpha}, 1: {from: 0, about: z, angle: theta}}",
        joints="[{type: contact, solids: 1/0, at: A, normal: y0b, rolling: true}]",
        masses="[{solid: 1, mass: m, at: G, inertia: m*h^2/2}]",
        regime="dynamic",
        contacts="[{at: A, friction: f}]",
        unknowns={"x''": "m/s^2"},
        questions="[{adhesion: {for: alpha}}]",
    )
    assert answers_of(problem)["alpha_max"].value == pytest.approx(math.degrees(math.atan(3 * 0.3)))


def test_a_tie_that_follows_no_basis_pulls_along_its_two_points(tmp_path):
    problem = written(
        tmp_path,
        SHAFT,
        solids="{0: {points: [A, C]}, 1: {points: [A, B, P]}, 2: {points: [B, C]}}",
        vectors="{AB: L*x0, AP: a*x0, AC: 2*a*y0}",
        joints="[{type: pivot, solids: 1/0, at: A, axis: z0}, {type: ball, solids: 2/1, at: B}, "
        "{type: ball, solids: 2/0, at: C}]",
        questions="[{joint_action: {of: 2->1, values: true}}]",
    )
    assert {id: each.value for id, each in answers_of(problem).items()} == pytest.approx(
        {"X21": -400, "Y21": 200}
    )


def test_the_mistakes_of_statics_are_named(tmp_path):
    questions = "[{value: {of: Cm}}, {joint_action: {of: 0->1, values: true}}]"
    answers = answers_of(written(tmp_path, LEVER, questions=questions))
    torque, reaction = ({each.name: each.value for each in answers[id].mistakes} for id in ("Cm", "Y01"))
    assert torque["mass_for_weight"] == pytest.approx(HELD / 9.81)
    assert torque["millimetres"] == pytest.approx(1000 * HELD)
    assert reaction["reaction_sign"] == pytest.approx(-4 * 9.81)
    assert "millimetres" not in reaction


def test_a_file_with_no_question_gets_its_efforts_or_else_its_reactions(tmp_path):
    kinds = [question.kind for question in prepare(written(tmp_path, LEVER)).questions]
    assert (kinds[0], *kinds[-2:]) == ("analysis_graph", "effort_law", "value")
    held = written(tmp_path, SHAFT, joints="[{type: fixed, solids: 1/0, at: A}]")
    assert answers_of(held)["N01"].value == pytest.approx(80)


def test_a_strategy_gives_nothing_away_to_the_question_after_it():
    exercise = asking(FORCES / "barriere.yaml", ("strategy", {"of": "Cm"}), ("effort_law", {"of": "Cm"}))
    assert not boxed_laws(exercise.questions[0].steps)
    assert isolated_sets(exercise.questions[1]) == [(2,), (1,)]
