"""Mobility, hyperstatism and equivalent joints, against the values of the textbooks."""

import random
from dataclasses import replace

import pytest

import exgen
from exgen.engines.structure import model
from exgen.errors import CheckError
from exgen.model.expr import ZERO, Axis, Num, equal
from exgen.model.mechanism import Joint
from exgen.model.steps import step
from exgen.numeric import check_steps
from specimens import FOUR_BAR, drawn
from tooling import DATA, MECHANISMS

FORCES = DATA / "reference" / "forces"
SHAFT = """
format: 1
title: Arbre
solids:
  0: {name: bâti, points: [A, B, C]}
  1: {name: arbre, points: [A]}
constants: {L: 80 mm, d: 30 mm}
variables: [theta]
bases:
  1: {from: 0, about: x, angle: theta}
vectors: {AB: L*x0, AC: d*y0}
given: {theta: 20 deg}
"""


def solved(tmp_path, text, *questions, **options):
    path = tmp_path / "problem.yaml"
    body = text.split("\nquestions:")[0]
    path.write_text(f"{body}\nquestions:\n" + "".join(f"  - {each}\n" for each in questions), "utf-8")
    return exgen.solve(path, seed=1, **options)


def text_of(name):
    found = next(
        p for folder in (FORCES, MECHANISMS, DATA / "reference") if (p := folder / f"{name}.yaml").exists()
    )
    return found.read_text("utf-8")


def words(solution):
    return " ".join(solution.text.split()).replace("\u20d7", "")


def shaft(*joints):
    listed = "".join(f"  - {{solids: 1/0, {joint}}}\n" for joint in joints)
    return f"{SHAFT}joints:\n{listed}"


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        ("benne", "{}", (3, 0)),
        ("benne", "{plane: true}", (1, 0)),
        ("compresseur", "{}", (1, 3)),
        ("compresseur", "{plane: true, by: statics}", (1, 0)),
        ("pompe-patins", "{by: kinematics}", (3, 2)),
        ("vis-bras", "{}", (1, 2)),
        # Three pivots and two point contacts: 1 − 13 + 12.
        ("treuil", "{}", (1, 0)),
        ("rssr", "{}", (2, 0)),
        # Seven pivots in two loops: 1 − 7 + 12.
        ("stephenson", "{}", (1, 6)),
        ("spherical-robot", "{}", (3, 0)),
    ],
)
def test_the_counts_are_those_of_the_textbooks(tmp_path, name, options, expected):
    solution = solved(tmp_path, text_of(name), f"hyperstatism: {options}")
    assert tuple(answer.value for answer in solution.answers) == expected


def test_the_answers_have_the_ids_of_the_contract(tmp_path):
    solution = solved(tmp_path, FOUR_BAR, "hyperstatism", "hyperstatism: {plane: true}")
    assert {answer.id: answer.value for answer in solution.answers} == {
        "mobility": 1,
        "hyperstatism": 3,
        "mobility_plane": 1,
        "hyperstatism_plane": 0,
    }


def test_a_dead_centre_does_not_change_the_mobility(tmp_path):
    at_dead_centre = text_of("compresseur").replace("alpha: -50 deg", "alpha: 0 deg")
    assert [answer.value for answer in solved(tmp_path, at_dead_centre, "hyperstatism").answers] == [1, 3]


def test_each_mobility_is_named(tmp_path):
    told = words(solved(tmp_path, text_of("pompe-patins"), "hyperstatism"))
    assert "une mobilité utile : rotation d’axe (A, z₀) de 1 par rapport à 0" in told.replace("\xa0", " ")
    assert "rotation d’axe (C, z₀) du seul solide 2" in told and "z_0b) du seul solide 3" in told


def test_a_door_on_two_balls_turns_about_the_line_between_them(tmp_path):
    leaning = (
        SHAFT.replace("bases:", "bases:\n  0b: {from: 0, about: z, angle: 7 deg}")
        .replace("from: 0, about: x", "from: 0b, about: x")
        .replace("L*x0", "L*x0b")
    )
    balls = "".join(f"  - {{type: spherical, solids: 1/0, at: {point}}}\n" for point in "AB")
    assert "rotation d’axe (A, x_0b) de 1" in words(
        solved(tmp_path, f"{leaning}joints:\n{balls}", "hyperstatism")
    )


def test_a_slider_crank_needs_parallel_axes_and_one_distance(tmp_path):
    told = words(solved(tmp_path, text_of("compresseur"), "assembly_conditions", language="en"))
    assert "must be parallel, and at right angles to the direction of slider 3/0" in told
    assert "move along z₀, which gives 1 condition on position" in told


@pytest.mark.parametrize(
    ("joints", "equivalent", "degree"),
    [
        (["type: spherical, at: A", "type: sphere_cylinder, at: B, axis: x0"], "pivot d’axe (A, x₀)", 0),
        (["type: spherical, at: A", "type: spherical, at: B"], "pivot d’axe (A, x₀)", 1),
        (["type: cylindrical, at: A, axis: x0", "type: planar, normal: x0"], "pivot d’axe (A, x₀)", 2),
        (
            ["type: sphere_cylinder, at: A, axis: x0", "type: sphere_cylinder, at: B, axis: x0"],
            "pivot glissant d’axe (A, x₀)",
            0,
        ),
    ],
)
def test_bearings_in_parallel_make_the_usual_joints(tmp_path, joints, equivalent, degree):
    told = words(solved(tmp_path, shaft(*joints), "equivalent_joint: {of: 1/0}"))
    assert f"On reconnaît une liaison {equivalent}" in told
    assert (f"hyperstatique de degré {degree}" if degree else "isostatique") in told


def test_a_ball_on_a_pad_is_a_point_contact(tmp_path):
    told = words(solved(tmp_path, text_of("pompe-patins"), "equivalent_joint: {of: 2/0, through: 3}"))
    assert "sphère-plan de normale (D, z_0b)" in told and "1 mobilité interne" in told


@pytest.mark.parametrize(
    ("name", "question", "cause"),
    [
        ("vis-bras", "hyperstatism: {plane: true}", "do not all move in one plane"),
        ("compresseur", "equivalent_joint: {of: 2/0}", r"choose with `through: \[1\]` or `through: \[3\]`"),
        ("compresseur", "equivalent_joint: {of: 1/0}", "fewer than two joints"),
    ],
)
def test_a_refusal_says_why(tmp_path, name, question, cause):
    with pytest.raises(exgen.ExgenError, match=cause):
        solved(tmp_path, text_of(name), question)


@pytest.mark.parametrize("seed", range(6))
def test_joints_in_general_position_are_counted_by_their_freedoms(tmp_path, seed):
    """Point contacts placed at random each take one freedom, until none is left."""
    chance = random.Random(seed)
    count = 3 + seed
    points = [f"P{index}" for index in range(count)]
    letters = "abcdefgh"[:count]

    def vector():
        return " + ".join(f"{chance.randint(1, 99)} mm*{axis}0" for axis in "xyz")

    lines = ["format: 1", "title: Appuis", "solids:", "  0: {name: bâti, points: [O]}"]
    lines += ["  1: {name: pièce, points: [O]}", "bases:", "  1: {from: 0}"]
    for letter in letters:
        lines.append(f"  0{letter}: {{from: 0, about: z, angle: {chance.randint(5, 175)} deg}}")
        lines.append(f"  1{letter}: {{from: 0{letter}, about: y, angle: {chance.randint(5, 175)} deg}}")
    lines += ["vectors:", *(f"  O{point}: {vector()}" for point in points), "joints:"]
    lines += [
        f"  - {{type: contact, solids: 1/0, at: {p}, normal: x1{b}}}"
        for p, b in zip(points, letters, strict=True)
    ]
    solution = solved(tmp_path, "\n".join(lines), "hyperstatism")
    assert [answer.value for answer in solution.answers] == [max(6 - count, 0), max(count - 6, 0)]


def test_spoiled_claims_are_caught():
    states = drawn(FOUR_BAR)
    joints, z0 = states.problem.mechanism.joints, Axis("z", "0")
    pivot = Joint("pivot", 1, 0, "O", z0)
    true = [
        equal(model.Mobility(joints, None), Num(1)),
        equal(model.Imbalance(joints, None, model.UnitTorsor(z0, "D")), ZERO),
        equal(model.Difference(joints[:1], None, pivot), ZERO),
    ]
    false = [
        equal(model.Mobility(joints, None), Num(2)),
        equal(model.Hyperstatism(joints, z0), Num(3)),
        equal(model.Resistance(joints, None, (2,), model.UnitTorsor(z0, "A")), ZERO),
        equal(model.Imbalance(joints, None, model.UnitTorsor(Axis("x", "0"), "D")), ZERO),
        equal(model.Difference(joints[:1], None, replace(pivot, at="A")), ZERO),
    ]
    check_steps([step("claims", claims=true)], states)
    for claim in false:
        with pytest.raises(CheckError):
            check_steps([step("claims", claim=claim)], states)
