from dataclasses import dataclass, field

import numpy as np
import pytest

from exgen.engines import load_problem
from exgen.model.expr import Span, Sym, Velocity
from exgen.model.roles import SYMBOL_NAMES
from exgen.numeric import solver_for
from exgen.problems import as_in_file, parse_expression, parse_relation, variant_count, vary
from exgen.problems.variants.mentions import mentions_in, renamed_in
from tooling import DATA, ROOT

CONTEXT = "Le moteur d'un"
FILES = sorted((DATA / "reference").glob("*.yaml"))


def placed(problem):
    """The same ranks among the choices, in the original and in a variant."""
    generator = np.random.default_rng(3)
    drawn = [parameter for parameter in problem.parameters if parameter.choices]
    values = {each.symbol.key: generator.choice(each.choices, 12) * each.unit.factor for each in drawn}
    return solver_for(problem).place(values)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_variant_is_the_same_mechanism_run_backwards(path):
    problem = load_problem(path)
    original, varied = (
        placed(problem),
        placed(vary(problem, 3 if variant_count(problem, ["axes"]) > 1 else 1)),
    )
    assert original.assembled.any()
    assert np.array_equal(original.assembled, varied.assembled)
    points = problem.mechanism.points
    for point in points[1:]:
        for quantity, sign in ((Span(points[0], point), 1), (Velocity(point, None, 0), -1)):
            if original.determined(quantity):
                np.testing.assert_allclose(
                    varied.evaluate(quantity), sign * original.evaluate(quantity), atol=1e-7
                )


def test_family_is_small_and_starts_with_the_original(crank):
    family = [vary(crank, index) for index in range(variant_count(crank))]
    assert family[0] is crank is vary(crank, 4) is vary(crank, 1, [])
    assert len({problem.mechanism.variables for problem in family}) == 4
    assert [variant_count(crank, kinds) for kinds in ([], ["axes"], ["axes", "direction"])] == [1, 2, 4]


def test_symbols_change_in_questions_and_prose(edited):
    problem = load_problem(
        edited(CONTEXT, r"Avec $\dot\alpha$, $x_{max}$, $\vec x_0$ et 3 \$, le moteur d'un")
    )
    variant = vary(problem, 1, ["symbols"])
    assert variant.mechanism.variables == ("theta", "phi", "lambda")
    assert variant.context.text.startswith(r"Avec $\dot\theta$, $\lambda_{max}$, $\vec x_0$ et 3 \$,")
    assert variant.questions[6].options == {"id": "vitesse", "of": "lambda'", "unit": "m/s"}
    assert as_in_file("lambda' + 2 m/s", variant) == "x' + 2 m/s"


def test_new_letter_does_not_stick_to_a_command():
    assert renamed_in(r"$\cos\alpha\,\lambda x$", {"lambda": "u", "alpha": "w"}) == r"$\cos w\,u x$"


@pytest.mark.parametrize(
    ("text", "stem"),
    [
        ("de longueur e", "e"),
        ("l'angle α", "alpha"),
        ("l'axe $x$", "x"),
        ("$(O, x)$", "x"),
        ("$v_x$", "x"),
        (r"$5\,L$", "L"),
        (r"$\frac{d}{d t}$", "d"),
        (r"$3 \text{ km/h}$", "h"),
        ("$eL$", "L"),
    ],
)
def test_doubtful_mention(text, stem):
    assert any(mention.stem == stem and not mention.certain for mention in mentions_in(text))


def test_symbol_named_outside_maths_is_kept(edited):
    variant = vary(load_problem(edited(CONTEXT, "Soit e le rayon. Le moteur d'un")), 1, ["symbols"])
    assert [constant.symbol.name for constant in variant.constants] == ["e", "a"]


def test_angle_from_another_axis_shifts_ranges_and_conditions(edited):
    variant = vary(load_problem(edited("L >= 3*e", "alpha < 100 deg, sin(alpha) > 0")), 1, ["axes"])
    assert variant.mechanism.links[0].vector == parse_expression("e*y1", variant)
    assert (variant.given[0].choices[0], variant.given[0].choices[-1]) == (-70, 70)
    assert [required.relation for required in variant.require] == [
        parse_relation(text, variant) for text in ("alpha + pi/2 < 100 deg", "cos(alpha) > 0")
    ]


def test_angle_that_prose_defines_is_left_alone(edited):
    variant = vary(load_problem(edited(CONTEXT, r"Au point mort, $\alpha = 0$. Le moteur d'un")), 1, ["axes"])
    assert [link.vector for link in variant.mechanism.links[:2]] == [
        parse_expression(text, variant) for text in ("e*x1", "L*y2")
    ]


def test_direction_reverses_rates_in_conditions(edited):
    variant = vary(
        load_problem(edited("L >= 3*e", "x' < 0", "rpm", "rpm\n  alpha'': 2 rad/s^2")), 1, ["direction"]
    )
    assert {given.symbol: given.choices[0] for given in variant.given[1:]} == {
        Sym("alpha", 1): -600,
        Sym("alpha", 2): 2,
    }
    assert variant.require[0].relation == parse_relation("-x' < 0", variant)


@pytest.mark.parametrize(
    "changes",
    [
        (CONTEXT, "Dans le sens horaire, le moteur d'un"),
        ("curve: {of: x}", "requirement: {of: vitesse, max: 2 m/s}"),
        ("curve: {of: x}", "free: {text: Monte-t-il ?, answer: Oui.}"),
    ],
)
def test_direction_is_kept_where_the_file_relies_on_it(edited, changes):
    assert variant_count(load_problem(edited(*changes)), ["direction"]) == 1


def test_picture_freezes_the_problem(edited, tmp_path):
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.4")
    assert variant_count(load_problem(edited("solids:\n", "picture: a.pdf\nsolids:\n"))) == 1


def letters(problem):
    return {name.rstrip("0123456789").split("_")[0] for name in problem.dimensions}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_variant_brings_no_letters_that_look_alike(path):
    problem = load_problem(path)
    for index in range(1, variant_count(problem, ["symbols"])):
        varied = letters(vary(problem, index, ["symbols"]))
        for pair in ({"u", "mu"}, {"h", "H"}):
            assert pair <= letters(problem) or not pair <= varied


@dataclass(frozen=True)
class Record:
    forces: dict
    unknowns: dict = field(metadata=SYMBOL_NAMES)
    point: str = "e"


def test_an_engines_record_is_renamed_and_turned(crank):
    record = Record({Sym("L"): parse_expression("e*x1", crank)}, {"x''": "m/s^2"})
    variant = vary(crank.extended(record), 1, ["symbols", "axes"])
    new = {old: name for name, old in variant.original_names.items()}
    force = parse_expression(f"{new['e']}*y1", variant)
    assert variant.extension(Record) == Record({Sym(new["L"]): force}, {f"{new['x']}''": "m/s^2"})
    assert variant_count(crank.extended(record), ["direction"]) == 1


def test_first_edition_leaves_balancing_alone():
    lamp = load_problem(ROOT / "problem_bank" / "lampe.yaml")
    assert (variant_count(lamp, edition=1), variant_count(lamp)) == (1, 4)
