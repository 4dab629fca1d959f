"""Masses, centres and inertias are held against sums over a grid of points, made here from the sizes."""

import numpy as np
import pytest

from exgen.engines import load_problem
from exgen.errors import ExgenError
from exgen.sampling import draw_cases, prepare, probe
from working import boxed

HEAD = """
format: 1
title: Solide
solids: {0: {points: [O]}, 1: {points: [O]}}
constants: {R: 100 mm, r: 30 mm, h: 40 mm, a: 50 mm, c: 60 mm, L: 200 mm, m: 3 kg, rho: 2700 kg/m^3,
  A: 0.02 kg.m^2, B: 0.03 kg.m^2, C: 0.04 kg.m^2, E: 0.005 kg.m^2, J: 0.001 kg.m^2}
variables: [theta, u]
bases: {1: {from: 0, about: z, angle: theta}}
vectors: {OH: a*x1, OP: a*y1 + c*z1, OQ: u*x0}
joints: [{type: pivot, solids: 1/0, at: O, axis: z0}]
given: {theta: 30 deg, theta': 10 rad/s, u: 1 m}
"""
R, r, h, a, c, L, m, rho = 0.1, 0.03, 0.04, 0.05, 0.06, 0.2, 3, 2700


@pytest.fixture
def written(tmp_path):
    def write(masses, questions="[kinetic_energy]"):
        path = tmp_path / "solid.yaml"
        path.write_text(f"{HEAD}masses: {masses}\nquestions: {questions}\n", encoding="utf-8")
        return path

    return write


def answers(path):
    (case,) = draw_cases(prepare(load_problem(path)), 1, ["one"])
    return {answer.id: answer for question in case.answers for answer in question}


def cells(sides, inside=None, centre=(0, 0, 0)):
    """Return the centres of the cells of a box that are inside a shape, and the volume of one."""
    count = 90
    axes = [(np.arange(count) + 0.5 - count / 2) * side / count for side in sides]
    points = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 3)
    return (points if inside is None else points[inside(*points.T)]) + centre, np.prod(sides) / count**3


def terms(points, masses):
    x, y, z = points.T
    products = {
        "A": y * y + z * z,
        "B": x * x + z * z,
        "C": x * x + y * y,
        "D": y * z,
        "E": x * z,
        "F": x * y,
    }
    return {letter: float(np.sum(masses * each)) for letter, each in products.items()}


THIN = 1e-6
SHAPES = {
    "shape: rod, axis: x1, length: L": ((L, THIN, THIN), None),
    "shape: disc, axis: y1, radius: R": ((2 * R, THIN, 2 * R), lambda x, y, z: x * x + z * z < R * R),
    "shape: ring, axis: z1, radius: R": (
        (2.2 * R, 2.2 * R, THIN),
        lambda x, y, z: abs(np.hypot(x, y) - R) < R / 25,
    ),
    "shape: cylinder, axis: x1, radius: r, length: L": (
        (L, 2 * r, 2 * r),
        lambda x, y, z: y * y + z * z < r * r,
    ),
    "shape: tube, axis: z0, radius: R, inner_radius: c, length: h": (
        (2 * R, 2 * R, h),
        lambda x, y, z: (np.hypot(x, y) < R) & (np.hypot(x, y) > c),
    ),
    "shape: pavé, sides: [L, h, c]": ((L, h, c), None),
    "shape: sphere, radius: r": ((2 * r,) * 3, lambda x, y, z: x * x + y * y + z * z < r * r),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_usual_shape_off_the_origin_has_the_matrix_of_its_points(written, shape):
    found = answers(
        written(f"[{{solid: 1, mass: m, at: P, {shape}}}]", "[inertia_matrix: {of: 1, at: O, id: I}]")
    )
    points, _ = cells(*SHAPES[shape], centre=(0, a, c))
    expected = {f"I_{letter}": value for letter, value in terms(points, m / len(points)).items()}
    assert {id: each.value for id, each in found.items()} == pytest.approx(
        {id: expected[id] for id in ("I_A", "I_B", "I_C", "I_D")}, rel=5e-3
    )


PIERCED = """
  - {solid: 1, shape: cylinder, at: O, axis: z1, radius: R, length: h, density: rho}
  - {solid: 1, shape: cylinder, at: H, axis: z1, radius: r, length: h, density: rho, hole: true}
"""


def test_a_disc_with_a_hole(written):
    questions = """
  - mass: {of: 1, id: masse}
  - centre_of_mass: {of: 1, id: x, unit: m}
  - inertia_shape: {of: 1}
  - moment_of_inertia: {of: 1, id: J}
  - inertia_matrix: {of: 1, id: G}"""
    found = answers(written(PIERCED, questions))
    points, volume = cells((2 * R, 2 * R, h), lambda x, y, z: (np.hypot(x, y) < R) & (np.hypot(x - a, y) > r))
    central = terms(points - points.mean(axis=0), rho * volume)
    expected = {"masse": rho * volume * len(points), "J": terms(points, rho * volume)["C"]}
    expected |= {f"G_{letter}": central[letter] for letter in "ABC"}
    assert found.pop("x").value == pytest.approx(-a * r**2 / (R**2 - r**2))
    assert {id: each.value for id, each in found.items()} == pytest.approx(expected, rel=5e-3)


def test_huygens_forgotten_is_a_named_mistake_in_later_answers_too(written):
    masses = "[{solid: 1, mass: m, at: H, inertia: [A, B, C]}]"
    found = answers(written(masses, "[moment_of_inertia: {of: 1, id: J}, kinetic_energy: {id: E}]"))
    assert found["J"].value == pytest.approx(0.04 + m * a**2)
    assert [(each.name, each.value) for each in found["J"].mistakes] == [("huygens", pytest.approx(0.04))]
    assert [(each.name, each.value) for each in found["E"].mistakes] == [("huygens", pytest.approx(2.0))]


def test_huygens_goes_through_the_centre(written):
    masses = "[{solid: 1, mass: m, at: H, inertia: [A, B, C], inertia_at: O}]"
    found = answers(written(masses, "[moment_of_inertia: {of: 1, at: P, axis: z0, id: J}]"))
    assert found["J"].value == pytest.approx(0.04 - m * a**2 + m * 2 * a**2)


@pytest.mark.parametrize(
    ("masses", "options", "null", "equal"),
    [
        (PIERCED, "", "DEF", False),
        ("[{solid: 1, mass: m, at: O, shape: disc, axis: z1, radius: R}]", "", "DEF", True),
        ("[{solid: 1, mass: m, at: P, shape: sphere, radius: r}]", "at: O", "EF", False),
        ("[{solid: 1, mass: m, at: H, inertia: [A, B, C, 0, E, 0]}]", "normals: y1", "DF", False),
        ("[{solid: 1, mass: m, at: H, inertia: [A, A, C]}]", "revolution: z0", "DEF", True),
    ],
)
def test_symmetries_give_the_shape_of_a_matrix(written, masses, options, null, equal):
    exercise = prepare(load_problem(written(masses, f"[inertia_shape: {{of: 1, {options}}}]")))
    rows = boxed(exercise.questions[0])[0].right.matrix.rows
    products = {"D": rows[1][2], "E": rows[0][2], "F": rows[0][1]}
    assert "".join(letter for letter, term in products.items() if getattr(term, "value", 1) == 0) == null
    assert (rows[0][0] == rows[1][1]) == equal


@pytest.mark.parametrize(
    ("masses", "question", "cause"),
    [
        ("[{solid: 1, mass: R, at: H}]", "kinetic_energy", "should be in kg"),
        ("[{solid: 0, mass: m, at: O}]", "kinetic_energy", "ground's mass"),
        ("[{solid: 1, mass: m, at: Z}]", "kinetic_energy", "Z"),
        ("[{solid: 1, mass: m, at: Q}]", "kinetic_energy", "Q"),
        ("[{solid: 1, mass: m, at: H, inertia: [A, B]}]", "kinetic_energy", "A, B, C"),
        ("[{solid: 1, mass: m, at: H, shape: cylindr}]", "kinetic_energy", "cylinder"),
        ("[{solid: 1, mass: m, at: H, shape: tube, radius: R}]", "kinetic_energy", "inner_radius"),
        (
            "[{solid: 1, density: rho, at: H, shape: disc, axis: z1, radius: R}]",
            "kinetic_energy",
            "no volume",
        ),
        ("[{solid: 1, mass: m, at: H, shape: rod, axis: x0, length: L}]", "kinetic_energy", "x1, y1, z1"),
        ("[]", "kinetic_energy", "add the key `masses`"),
        ("[{solid: 1, inertia: C}]", "inertia_matrix: {of: 1}", "one moment of inertia only"),
        ("[{solid: 1, inertia: C}]", "centre_of_mass: {of: 1}", "no mass"),
        ("[{solid: 1, inertia: C}]", "dynamic_moment: {of: 1, at: O, along: R*z0}", "not a unit vector"),
        ("[{solid: 1, inertia: [A, B, C]}]", "inertia_shape: {of: 1}", "no symmetry"),
        ("[{solid: 1, inertia: [A, B, C]}]", "inertia_shape: {of: 1, revolution: z1}", "A = B"),
        ("[{solid: 1, inertia: [A, B, C, 0, E, 0]}]", "inertia_shape: {of: 1, normals: z1}", "E = 0"),
    ],
)
def test_a_wrong_file_is_refused_with_its_cause(written, masses, question, cause):
    with pytest.raises(ExgenError, match=cause) as refusal:
        prepare(load_problem(written(masses, f"[{question}]")))
    assert "solid.yaml" in str(refusal.value)


@pytest.mark.parametrize(("inertia", "noticed"), [("J", True), ("C", False), ("J, inertia_at: H", False)])
def test_an_inertia_below_m_d_squared_is_noticed(written, inertia, noticed):
    problem = load_problem(written(f"[{{solid: 1, mass: m, at: H, inertia: {inertia}}}]"))
    exercise, probes = prepare(problem), probe(problem)
    notices = [notice for engine in problem.engines for notice in engine.proofread(exercise, probes)]
    assert any("negative moment" in notice for notice in notices) == noticed
