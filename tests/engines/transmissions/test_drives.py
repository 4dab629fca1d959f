"""Belts, cables, worm gears, screws and balls, against values worked out by hand."""

from math import cos, hypot, pi, radians, sin

import pytest
import sympy as sp

import exgen
from exgen.errors import ExgenError
from working import boxed, in_sympy, worked

RPM = pi / 30


def values(path, **options):
    return {answer.id: answer.value for answer in exgen.solve(path, seed=1, **options).answers}


# The worm is above its wheel, so a right-hand one that turns about +x drives the wheel about +z.
@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ((), 1),
        ((", crossed: true", ""), -1),
        (("radii: [R2, R1]", "radii: [5 cm, 20 mm]", "radius: R", "radius: 80 mm"), 1),
        (("radii: [R2, R1]", "diameters: [2*R2, 2*R1]"), 1),
        (("belt, solids: 2/1, radii: [R2, R1], crossed: true", "chaîne, solids: 1/2, teeth: [10, 25]"), -1),
        (("[Z3', 1]", "[Z3', 2], hand: gauche"), -2),
        (("solids: 3/2, teeth: [Z3', 1]", "solids: 2/3, teeth: [1, Z3']"), 1),
        (("c*x0 - b*y0", "c*x0 + b*y0"), -1),
        (("at: C, axis: z0", "at: C, axis: -z0", "radius: R", "radius: R, reversed: true"), 1),
        (("radius: R", "diameter: R, strands: 2"), 1 / 4),
    ],
)
def test_a_winch_lifts_at_the_product_of_its_stages(sample, changes, factor):
    by_hand = -1500 * RPM * (20 / 50) / 40 * 80
    assert values(sample("winch", *changes))["v"] == pytest.approx(factor * by_hand)


def test_a_constraint_and_a_screw_give_one_law(sample):
    questions = ["velocity_law: {of: x}", "value: {id: v, of: x', unit: mm/s}"]
    for by in ("", ", by: closure"):
        path = sample("belt-then-screw", questions=[questions[0].replace("x}", "x" + by + "}"), questions[1]])
        assert values(path)["v"] == pytest.approx(-100)


def test_a_cable_raises_a_boom(tmp_path):
    path = tmp_path / "boom.yaml"
    path.write_text("""
format: 1
title: Boom
solids: {0: {points: [O, A]}, 1: {points: [A]}, 2: {points: [O, G]}}
constants: {h: 2 m, L: 3 m, R: 0.1 m}
variables: [theta, alpha, beta, l]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: alpha}
  0b: {from: 0, about: z, angle: beta}
vectors: {OA: h*y0, OG: L*x2, AK: R*y0b, KG: l*x0b}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/0, at: O, axis: z0}
  - {type: cable, solids: 2/1, at: K, to: G}
assembly: [l > 0]
given: {alpha: 20 deg, theta': 5 rad/s}
questions: [{velocity_law: {of: alpha}}]
""")
    # The cable comes in at R θ', and its lever about O is the distance from O to its line.
    x, y = 3 * cos(radians(20)), 3 * sin(radians(20)) - 2
    free = (hypot(x, y) ** 2 - 0.1**2) ** 0.5
    along = (complex(x, y) / complex(free, 0.1)).real, (complex(x, y) / complex(free, 0.1)).imag
    lever = x * along[1] - (y + 2) * along[0]
    solved = exgen.solve(path, ask=["alpha'"])
    assert solved.asked["alpha'"] == pytest.approx(-0.1 * 5 / lever)
    assert boxed(worked(path).questions[0])


def test_rolling_gives_an_angle_up_to_a_constant(sample):
    (law,) = boxed(worked(sample("roller")).questions[0])
    *terms, constant = law.right.terms
    phi, theta, length, r = sp.symbols("phi theta lambda r")
    assert sp.expand(sum(map(in_sympy, terms)) - (phi - theta - length / r)) == 0
    assert constant.name not in ("phi", "theta")


def test_the_advice_for_the_value_of_a_rolled_angle_works(sample):
    asked = ["value: {id: angle, of: theta2, unit: deg}"]
    belt = "free, label: courroie, solids: 2/1", "belt, solids: 2/1, radii: [R2, R1]"
    given = "x: 100 mm", "x: 100 mm, theta1: 50 deg"
    with pytest.raises(ExgenError, match="tie rates only.*under `constraints`"):
        values(sample("belt-then-screw", *belt, *given, "constraints:", "#", questions=asked))
    assert values(sample("belt-then-screw", *belt, *given, questions=asked))["angle"] == pytest.approx(25)


@pytest.mark.parametrize(
    "written", ["engrenage, solids: 2/1, at: I", "contact, solids: 2/1, at: I, normal: x0b"]
)
def test_a_worm_written_as_a_gear_is_told_what_to_write(sample, written):
    with pytest.raises(ExgenError, match="type: worm, solids: 2/1, teeth"):
        values(sample("worm-as-gear", "engrenage, solids: 2/1, at: I", written))
    advised = sample("worm-as-gear", "engrenage, solids: 2/1, at: I", "worm, solids: 2/1, teeth: [Z2, n]")
    assert abs(values(advised)["rapport"]) == pytest.approx(1 / 40)


def test_a_ball_needs_no_basis(sample):
    assert values(sample("bearing"))["theta4_dot"] == pytest.approx((20 * 3000 + 30 * 200) / 50)


def test_an_increment_is_the_ratio_times_the_change(sample):
    path = sample("winch", questions=["increment: {of: theta1, when: y, by: 1 m, id: turns, unit: tr}"])
    assert values(path)["turns"] == pytest.approx(-1000 / (2 * pi * 80) * 40 * 50 / 20)


@pytest.mark.parametrize("options", ["{of: lambda}", "{of: alpha}", "{}"])
def test_the_input_is_what_has_its_rate_given(sample, options):
    (answer,) = worked(sample("cylinder-and-lever", questions=[f"roles: {options}"])).questions[0].steps
    assert ([each.name for each in answer.fields["inputs"]], answer.fields["output"].name) == (
        ["lambda"],
        "alpha",
    )


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("radii: [R2, R1]", "radii: [R2]", "takes two values"),
        ("radii: [R2, R1]", "radii: [R2, Z3']", "should be a length"),
        ("radii: [R2, R1], crossed: true", "crossed: true", "needs the sizes of its wheels"),
        ("belt, solids: 2/1", "belt, solids: 3/1", "not parallel"),
        ("belt, solids: 2/1", "belt, solids: 4/1", "solid 4 has no pivot"),
        ("worm, solids: 3/2", "gear, solids: 3/2", "vectors to its pitch point"),
        ("radius: R", "radius: y", "a constant"),
        ("Z3': 40", "theta1': 40, Z3': 40", "under 'given'"),
    ],
)
def test_a_wrong_drive_is_refused_with_its_cause(sample, old, new, cause):
    with pytest.raises(ExgenError, match=cause) as refusal:
        values(sample("winch", old, new))
    assert refusal.value.place.line


@pytest.mark.parametrize(
    ("changes", "question", "key"),
    [
        (("at: O, axis: x0}", "at: O, axis: x0, label: palier}"), "joint_graph", "'label'"),
        (("at: I}", "at: I, axis: x0}"), "joint_graph", "'axis'"),
        ((), "ratio: {of: theta3, teeth: true}", "`teeth`"),
        ((), "velocity_law: {of: theta3, by: rolling, at: O}", "`at`"),
    ],
)
def test_a_key_with_no_effect_gets_a_note(sample, changes, question, key):
    notices = worked(sample("epicyclic", *changes, questions=[question])).notices
    assert any(f"{key} has no effect" in notice for notice in notices)
