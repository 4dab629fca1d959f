import math

import pytest

from exgen.engines import load_problem
from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.units import ANGLE, LENGTH, NUMBER
from exgen.problems import parse_relation, picture_path, pictures_of, with_values
from tooling import DATA

REFERENCE = sorted((DATA / "reference").glob("*.yaml"))
PNG = b"\x89PNG\r\n\x1a\n"


@pytest.mark.parametrize("path", REFERENCE, ids=lambda path: path.stem)
def test_reference_variables_are_angles_or_lengths(path):
    problem = load_problem(path)
    angles = ("alpha", "beta", "gamma", "theta", "psi")
    for name in problem.mechanism.variables:
        assert problem.dimensions[name] == (ANGLE if name.startswith(angles) else LENGTH)


def test_whole_example(crank):
    mechanism = crank.mechanism
    assert (crank.id, crank.title.text) == ("bielle-manivelle", "Compresseur à bielle-manivelle")
    assert (mechanism.solids[2].name.text, mechanism.solids[2].points) == ("bielle", ("A", "B"))
    assert [(joint.type, joint.solid, joint.base, joint.place.line) for joint in mechanism.joints][2:] == [
        ("pivot", 3, 2, 26),
        ("slider", 3, 0, 27),
    ]
    assert (crank.given[1].symbol, crank.given[1].unit.text) == (ex.Sym("alpha", 1), "tr/min")
    assert (crank.questions[6].options, crank.questions[6].place.line) == (
        {"id": "vitesse", "of": "x'", "unit": "m/s"},
        40,
    )
    assert crank.place("given").line == 29


@pytest.mark.parametrize(
    ("written", "choices", "unit"),
    [
        ("0.1..0.7 step 0.2 m", (0.1, 0.3, 0.5, 0.7), "m"),
        ("0,1..0,3 pas 0,1 m", (0.1, 0.2, 0.3), "m"),
        ("10..24 step 5 mm", (10, 15, 20), "mm"),
        ("1 cm .. 2 cm step 5 mm", (10, 15, 20), "mm"),
        ("−5…5 step 5mm", (-5, 0, 5), "mm"),
        ("1 000..1 200 step 200 mm", (1000, 1200), "mm"),
        ("[4 mm, 0.7 cm, 0.029 m]", (4, 7, 29), "mm"),
        ("[2,5 mm, 4 mm]", (2.5, 4), "mm"),
        ("[2,5 mm; 3,5 mm]", (2.5, 3.5), "mm"),
        ("[2 mm,4 mm,2 mm]", (2, 4), "mm"),
        ("12,5 mm", (12.5,), "mm"),
        ("3 m·s⁻¹ .. 4 m·s⁻¹ step 1", (3, 4), "m·s⁻¹"),
    ],
)
def test_choices_are_round(edited, written, choices, unit):
    constant = load_problem(edited("constants:", f"constants:\n  k: {written}")).constants[0]
    assert (constant.choices, constant.unit.text) == (choices, unit)


@pytest.mark.parametrize(
    ("written", "choices"), [("[4,5,6]", (4, 5, 6)), ("[4,5, 6,5]", (4.5, 6.5)), ("4..6", (4, 5, 6))]
)
def test_pure_numbers(edited, written, choices):
    problem = load_problem(edited("[4, 5, 6]", written, like="croix-de-malte"))
    assert (problem.constants[0].choices, problem.dimensions["n"]) == (choices, NUMBER)


def test_formulas_take_the_unit_of_what_they_use(edited):
    problem = load_problem(edited("70..150 step 5 mm", "4*e", "20..160 step 5 deg", "pi/3"))
    assert (problem.constants[1].formula, problem.constants[1].unit.text) == (
        ex.Mul((ex.Num(4), ex.Sym("e"))),
        "mm",
    )
    assert (problem.given[0].formula, problem.given[0].unit.text) == (ex.Div(ex.Pi(), ex.Num(3)), "°")


def test_formula_added_to_an_angle_is_an_angle(edited):
    problem = load_problem(
        edited("constants:", "constants:\n  phi: pi/6", "angle: alpha", "angle: alpha - phi")
    )
    assert problem.dimensions["phi"] == ANGLE


def test_pitch_per_turn_is_a_length(edited):
    problem = load_problem(
        edited("[2 mm, 4 mm, 5 mm, 10 mm]", "4 mm/tr", "left", "à gauche", like="vis-ecrou")
    )
    assert (problem.constants[0].unit.factor, problem.mechanism.joints[1].hand) == (0.001, "left")


def test_bases_come_parents_first(edited):
    problem = load_problem(
        edited("1: {from: 0, about: z, angle: alpha}", "1: {from: 3, about: z0, angle: pi/2 - alpha}")
    )
    assert list(problem.mechanism.bases) == ["2", "3", "1"]


def test_variable_known_from_a_constraint_alone(edited):
    problem = load_problem(
        edited("beta, x]", "beta, x, u]", "assembly:", "constraints: [u^2 = dot(OB, OB)]\nassembly:")
    )
    assert problem.dimensions["u"] == LENGTH


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("Glissière", "slider"),
        ("glissiere", "slider"),
        ("pivot glissant", "cylindrical"),
        ("Liaison pivot-glissant", "cylindrical"),
    ],
)
def test_french_joint_names(edited, name, kind):
    assert load_problem(edited("slider", name)).mechanism.joints[3].type == kind


RELATIVE = ("2: {from: 0,", "2: {from: 1,", "beta, x]", "beta, gamma, x]")


@pytest.mark.parametrize(
    ("slider", "implied"), [("3/0", "alpha + beta - gamma = 0"), ("0/3", "gamma - beta - alpha = 0")]
)
def test_slider_ties_relative_angles(edited, slider, implied):
    problem = load_problem(
        edited(*RELATIVE, "3: {from: 0}", "3: {from: 2, about: z, angle: -gamma}", "3/0", slider)
    )
    (constraint,) = problem.mechanism.constraints
    assert (constraint.implied, constraint.relation) == (True, parse_relation(implied, problem))


def test_stated_angular_closure_is_not_doubled(edited):
    turned, stated = "3: {from: 2, about: z, angle: gamma}", "constraints: [gamma = -alpha - beta]\nassembly:"
    problem = load_problem(edited(*RELATIVE, "3: {from: 0}", turned, "assembly:", stated))
    assert [constraint.implied for constraint in problem.mechanism.constraints] == [False]


def test_commas_of_calls_need_no_quotes(edited):
    problem = load_problem(
        edited("[x > 0]", "[dot(OB, x0) > 0,2*x > e]", "{of: x}", "{of: dot(V(B,3/0), x0), unit: m/s}")
    )
    assert problem.mechanism.assembly == tuple(
        parse_relation(text, problem) for text in ("dot(OB, x0) > 0", "2*x > e")
    )
    assert problem.questions[2].options == {"of": "dot(V(B,3/0), x0)", "unit": "m/s"}


def test_prose_in_two_languages(edited):
    name = load_problem(edited("name: bielle", "name: {en: rod, fr: bielle}")).mechanism.solids[2].name
    assert (name.text, name.in_language("en")) == ("bielle", "rod")


def test_layout_is_in_si(edited):
    layout = "layout: {view: side, pose: {α: 90°, e: 3 cm}, joints: {0/3: {shift: 2,5}}}\nrequire:"
    assert load_problem(edited("require:", layout)).layout == {
        "view": "side",
        "pose": {"alpha": pytest.approx(math.pi / 2), "e": pytest.approx(0.03)},
        "joints": {(3, 0): {"shift": 2.5}},
    }


def test_set_values_override_ranges_and_require(crank):
    problem = with_values(crank, ["e = 9,5 cm", "α’=2 rad/s"])
    assert (problem.constants[0].choices, problem.constants[0].unit.text) == ((9.5,), "cm")
    assert problem.constants[0].written[:2] == (1.5, 1.6)
    assert (problem.given[1].choices, problem.require) == ((2,), ())
    assert (problem.constants[1], problem.mechanism) == (crank.constants[1], crank.mechanism)


@pytest.mark.parametrize(
    ("setting", "said"),
    [
        ("e", "NAME=VALUE"),
        ("e=20", "no unit"),
        ("e=20 deg", "a length"),
        ("alpha'=3 Hz", "angular speed"),
        ("x=20 mm", "neither a constant nor a given"),
        ("e=1..3 step 1 mm", "one number"),
        ("e=nan mm", "one number"),
    ],
)
def test_bad_setting(crank, setting, said):
    with pytest.raises(ExgenError, match=f"--set.*{said}"):
        with_values(crank, [setting])


def test_pictures_of_the_problem_and_its_questions(edited, tmp_path):
    (tmp_path / "img").mkdir()
    paths = [tmp_path / "a.png", tmp_path / "img" / "b.png"]
    for path in paths:
        path.write_bytes(PNG)
    problem = load_problem(
        edited("solids:\n", "picture: a.png\nsolids:\n", "{of: x}", r"{of: x, picture: img\b.png}")
    )
    assert pictures_of(problem) == [path.resolve() for path in paths]


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("../secret.png", "outside"),
        ("link.png", "outside"),
        ("C:/secret.png", "outside"),
        ("mine.yaml", "must be a .png"),
        ("absent.png", "no picture"),
        ("text.png", "not really"),
    ],
)
def test_picture_stays_in_the_folder(edited, tmp_path, name, said):
    folder = tmp_path / "inner"
    folder.mkdir()
    (tmp_path / "secret.png").write_bytes(PNG)
    (folder / "link.png").symlink_to(tmp_path / "secret.png")
    (folder / "text.png").write_text("words")
    problem = load_problem(edited().rename(folder / "mine.yaml"))
    with pytest.raises(ExgenError, match=said):
        picture_path(name, problem)
