import hashlib
import math
import pickle

import pytest

from exgen.errors import CheckError, ExgenError
from exgen.model import expr as e
from exgen.model.exercise import Answer, Exercise, Question
from exgen.model.steps import Condition, step
from exgen.model.units import unit
from exgen.problems import parse_expression, parse_relation, with_values
from exgen.sampling import ask, bare, compare, draw_cases, survey
from exgen.sampling.probes import check
from specimens import specimen

CRANK = specimen("bielle-manivelle")
POSITION = "e*cos(alpha) + sqrt(L^2 - (e*sin(alpha))^2)"
SMALL = {"15..40 step 1": "20..30 step 5", "70..150 step 5": "70..90 step 10", "600..3000 step 100": "600"}
SMALL |= {"20..160 step 5": "30..60 step 30"}
# Of the nine pairs (e, L), L >= 3e keeps three for e = 20, two for e = 25 and one for e = 30.
SMALL_COPIES = 6 * 2


def names(count):
    return [f"student {number}" for number in range(count)]


def answer(problem, of, in_unit, formula=None, recipe=(), id="a", **options):
    def read(text):
        return parse_expression(text, problem)

    recipe = tuple((read(symbol), read(law)) for symbol, law in recipe)
    return Answer(id, read(of), unit(in_unit), formula and read(formula), recipe, **options)


def exercise(problem, *answers, steps=(), **options):
    return Exercise(problem, (), (), (Question("value", step("prompt"), tuple(steps), answers, **options),))


def only_key(problem, settings, *arguments, **options):
    problem = with_values(problem, settings)
    (case,) = draw_cases(exercise(problem, answer(problem, *arguments, **options)), 1, ["copy"])
    return case.answers[0][0]


def givens(cases):
    return [tuple(case.given.values()) for case in cases]


def test_a_seed_gives_the_same_draw_in_every_release():
    digest = hashlib.shake_256(b'[42, "excentrique", "Zo\\u00e9", 0]').digest(32)
    picks = [int.from_bytes(digest[k : k + 8], "little") for k in range(0, 32, 8)]
    (case,) = draw_cases(bare(specimen("excentrique")), 42, ["Zoé"])
    expected = {
        "e": (4 + picks[0] % 9) / 1000,
        "R": (20 + picks[1] % 16) / 1000,
        "theta": math.radians(10 + 5 * (picks[2] % 13)),
        "theta'": (500 + 100 * (picks[3] % 26)) * math.pi / 30,
    }
    assert case.given == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(("changes", "count"), [({}, 150), (SMALL, SMALL_COPIES)])
def test_copies_differ_and_a_late_student_changes_nobody(changes, count):
    problem = specimen("bielle-manivelle", changes)
    worked = exercise(problem, answer(problem, "x", "mm", POSITION))
    cases = draw_cases(worked, 7, names(count))
    assert len(set(givens(cases))) == count
    assert all(case.given["L"] >= 3 * case.given["e"] - 1e-12 for case in cases)
    for fewer in (1, 5, count - 1):
        earlier = draw_cases(worked, 7, names(fewer))
        assert [(c.state, c.answers) for c in earlier] == [(c.state, c.answers) for c in cases[:fewer]]
    assert givens(draw_cases(worked, 8, names(count))) != givens(cases)


def test_copies_differ_in_what_matters_to_the_answers():
    problem = specimen("excentrique")
    cases = draw_cases(exercise(problem, answer(problem, "mu", "mm", "e*cos(theta)")), 3, names(60))
    assert len({(case.given["e"], case.given["theta"]) for case in cases}) == 60


def test_stored_copies_are_made_again_and_not_dealt_twice():
    worked = bare(specimen("bielle-manivelle", SMALL))
    stored = {name: case.given for name, case in zip(names(5), draw_cases(worked, 1, names(5)), strict=True)}
    cases = draw_cases(worked, 2, names(SMALL_COPIES)[::-1], fixed=stored)[::-1]
    assert [case.given for case in cases[:5]] == list(stored.values())
    assert len(set(givens(cases))) == SMALL_COPIES
    with pytest.raises(ExgenError, match="cannot be made again: it was drawn without e"):
        draw_cases(worked, 1, ["a"], fixed={"a": {}})


@pytest.mark.parametrize("asked", [SMALL_COPIES + 1, 500])
def test_more_copies_than_exist(asked):
    with pytest.raises(ExgenError, match=f"has only {SMALL_COPIES} different copies, and {asked} are asked"):
        draw_cases(bare(specimen("bielle-manivelle", SMALL)), 1, names(asked))


def test_draws_keep_away_from_singular_poses():
    problem = specimen("bras-inverse", {"a: 100..300 step 50": "a: 200", "300..600 step 50": "300"})
    elbows = [case.state["theta2"] for case in draw_cases(bare(problem), 1, names(300))]
    assert min(map(math.sin, elbows)) > 0.08


def test_a_question_rejects_draws_by_its_requirements_and_its_divisors():
    divided = parse_relation("alpha' = -L*beta'*cos(beta)/(e*cos(alpha))", CRANK)
    needs = (parse_relation("alpha > 80 deg", CRANK), parse_relation("alpha < 100 deg", CRANK))
    cases = draw_cases(exercise(CRANK, steps=[step("rule", claim=divided)], require=needs), 1, names(30))
    assert {round(math.degrees(case.given["alpha"])) for case in cases} == {85, 95}


def test_ill_conditioned_draws_are_rejected_unless_their_values_are_set():
    sag = ("L - L*cos(beta)", "mm", "L - sqrt(L^2 - (e*sin(alpha))^2)")
    cases = draw_cases(exercise(CRANK, answer(CRANK, *sag)), 1, names(60))
    for case in cases:
        given = case.given
        root = float(f"{math.sqrt(given['L'] ** 2 - (given['e'] * math.sin(given['alpha'])) ** 2):.4g}")
        assert 1000 * (given["L"] - root) == pytest.approx(case.answers[0][0].value, rel=0.02)
    key = only_key(CRANK, ["e=1 mm", "L=150 mm", "alpha=20 deg"], *sag)
    assert key.value == pytest.approx(150 - math.sqrt(150**2 - math.sin(math.radians(20)) ** 2))


def test_every_copy_is_checked():
    usually_true = step("rule", claim=parse_relation("e < 39.5 mm", CRANK))
    with pytest.raises(CheckError, match="question 1 .* e = 40 mm"):
        draw_cases(exercise(CRANK, steps=[usually_true]), 1, names(200))


def test_a_law_that_holds_only_in_the_ranges_and_a_wrong_recipe_are_caught():
    in_range = step("rule", claim=parse_relation("beta = -acos(cos(beta))", CRANK))
    with pytest.raises(CheckError, match="step 'rule'"):
        check(exercise(CRANK, steps=[in_range]))
    with pytest.raises(CheckError, match="step 'answer a'"):
        check(exercise(CRANK, answer(CRANK, "x", "mm", "e*cos(alpha) + L")))


def test_what_the_givens_leave_open_is_not_asked():
    problem = specimen("reducteur")
    with pytest.raises(ExgenError, match="too few givens"):
        check(exercise(problem, answer(problem, "psi3", "°")))
    (case,) = draw_cases(bare(problem), 1, ["copy"])
    with pytest.raises(ExgenError, match="too few givens"):
        ask(case, e.Sym("psi2"))


def test_a_case_holds_its_amounts_and_conditions_and_can_be_pickled():
    slip, fast = parse_expression("dot(V(B,2/0), y0)", CRANK), parse_relation("abs(x') > 3 m/s", CRANK)
    shown = step("rule", a=e.Amount(slip, unit("m/s")), b=e.Amount(e.Sym("x"), unit("mm")), c=Condition(fast))
    cases = pickle.loads(pickle.dumps(draw_cases(exercise(CRANK, steps=[shown]), 1, names(20))))
    assert {case.conditions[fast] for case in cases} == {True, False}
    for case in cases:
        assert case.amounts[slip] == 0
        assert case.amounts[e.Sym("x")] == pytest.approx(case.state["x"])
        assert case.conditions[fast] == (abs(case.state["x'"]) > 3)


SET = ["e=20 mm", "L=80 mm", "alpha=40 deg", "alpha'=1500 rpm"]


def test_the_mistakes_of_a_position():
    def law(sine, cosine, root=1):
        return 20 * cosine + root * math.sqrt(80**2 - (20 * sine) ** 2)

    key, angle = only_key(CRANK, SET, "x", "mm", POSITION, tolerance=0.01), math.radians(40)
    assert (key.value, key.unit, key.symbol) == (
        pytest.approx(law(math.sin(angle), math.cos(angle))),
        "mm",
        "x",
    )
    assert [(mistake.name, mistake.value) for mistake in key.mistakes] == [
        ("angle_mode", pytest.approx(law(math.sin(40), math.cos(40)))),
        ("angle_mode", pytest.approx(law(math.sin(math.radians(angle)), math.cos(math.radians(angle))))),
        ("sine_cosine", pytest.approx(law(math.cos(angle), math.sin(angle)))),
        ("branch", pytest.approx(law(math.sin(angle), math.cos(angle), -1))),
    ]


def test_the_mistakes_of_a_transmission():
    problem, settings = specimen("roues-friction"), ["R1=15 mm", "R2=60 mm", "theta1'=600 rpm"]
    key = only_key(problem, settings, "theta2'", "rad/s", "-R1/R2*theta1'")
    assert {m.name: m.value for m in key.mistakes} == pytest.approx({"rpm": -150, "inverse": -80 * math.pi})
    assert key.symbol_latex == r"\dot{\theta}_2"
    key = only_key(problem, settings, "theta2'/theta1'", "", "-R1/R2")
    assert {m.name: m.value for m in key.mistakes} == pytest.approx({"inverse": -4})


def test_draws_keep_mistakes_clear_of_the_key():
    problem = specimen("excentrique")
    cases = draw_cases(exercise(problem, answer(problem, "mu", "mm", "e*cos(theta)")), 5, names(40))
    assert all(case.given["theta"] != pytest.approx(math.pi / 4) for case in cases)
    assert all("sine_cosine" in [mistake.name for mistake in case.answers[0][0].mistakes] for case in cases)


def test_a_key_of_zero_gets_an_absolute_tolerance():
    settings = ["e=10 mm", "R=25 mm", "theta=90 deg", "theta'=100 rad/s"]
    key = only_key(specimen("excentrique"), settings, "lambda'", "m/s", "e*theta'*cos(theta)")
    assert key.value == 0
    assert 0.001 < key.absolute_tolerance < 0.02


def test_an_orientation_is_within_half_a_turn_and_the_printed_value_passes():
    key = only_key(CRANK, SET, "alpha + 5*pi/4", "°", orientation=True)
    assert key.value == pytest.approx(-95)
    key = only_key(CRANK, SET, "x", "mm", POSITION, tolerance=1e-5)
    assert abs(94.3 / key.value - 1) <= key.tolerance < 0.001


def test_an_answer_is_carried_from_the_earlier_ones():
    problem = with_values(CRANK, SET)
    recipe = [("beta", "-asin(e*sin(alpha)/L)")]
    answers = (
        answer(problem, "beta", "°", recipe[0][1], id="angle"),
        answer(problem, "x", "mm", "e*cos(alpha) + L*cos(beta)", recipe, id="position"),
        answer(problem, "e*sin(alpha)", "mm", "e*sin(alpha)", id="height"),
        answer(problem, "L*sin(beta)", "mm", "-(e*sin(alpha))", id="again"),
    )
    (case,) = draw_cases(exercise(problem, *answers), 1, ["copy"])
    reach = pytest.approx(0.02 * math.cos(math.radians(40)))
    assert [key.carry for key in case.answers[0]] == [
        None,
        ["+", reach, ["*", 0.08, ["cos", {"answer": "angle"}]]],
        None,
        ["neg", {"answer": "height"}],
    ]


def test_a_survey_counts_copies_rejections_and_ranges():
    problem = specimen("bielle-manivelle", SMALL)
    expected = (
        ("right", parse_relation(f"x = {POSITION}", problem)),
        ("wrong", parse_relation("x = L", problem)),
    )
    found = survey(exercise(problem, answer(problem, "L - e", "mm", "L - e"), expectations=expected))
    assert (found.copies, found.exact, found.checked) == (SMALL_COPIES, True, SMALL_COPIES)
    assert found.rejected == {"the requirement `L >= 3*e` is not met": 6}
    assert (found.ranges[0].low, found.ranges[0].high) == (50, 70)
    assert [(each.text, each.agrees) for each in found.expectations] == [("right", True), ("wrong", False)]


def test_a_large_space_is_estimated():
    pairs = sum(length >= 3 * crank for crank in range(15, 41) for length in range(70, 151, 5))
    found = survey(bare(CRANK), 400)
    assert not found.exact
    assert found.copies == pytest.approx(pairs * 29 * 25, rel=0.1)


def test_a_published_formula_is_proofread():
    pump = specimen("pompe-bielle")

    def against(name, text):
        return compare(pump, parse_expression(name, pump), parse_expression(text, pump))

    assert against("lambda'", "R*theta'*lambda*sin(theta)/(R*cos(theta) - lambda)").agrees
    wrong = against("lambda'", "R*theta'*(cos(theta)/(cos(theta) - lambda/R) - sin(theta))")
    assert not wrong.agrees and "R = " in wrong.detail
    assert "outside the ranges" in against("sin(theta)", "sqrt(1 - cos(theta)^2)").detail


def test_draws_in_which_a_printed_number_does_not_exist_are_dealt_again():
    def showing(text):
        return exercise(CRANK, steps=[step("rule", a=e.Amount(parse_expression(text, CRANK), unit("")))])

    cases = draw_cases(showing("sqrt(sin(alpha) - 0.6)"), 1, names(30))
    assert all(math.sin(case.given["alpha"]) > 0.6 for case in cases)
    with pytest.raises(ExgenError, match="has no finite value"):
        check(showing("sqrt(-x/L)"))
    with pytest.raises(ExgenError, match="in too many draws .* has no finite value"):
        draw_cases(showing("sqrt(-x/L)"), 1, ["copy"])


def test_a_measured_answer_has_its_mistakes_too():
    key = only_key(CRANK, SET, "norm(V(A,1/0))", "m/s")
    assert {mistake.name: mistake.value for mistake in key.mistakes} == pytest.approx({"rpm": 0.02 * 1500})


def test_the_few_draws_that_assembly_leaves_open_are_rejected():
    changes = {
        "15..40 step 1 mm": "[20 mm, 30 mm, 40 mm, 160 mm]",
        "require: [L >= 3*e]": "",
        "20..160": "5..25",
    }
    worked = bare(specimen("bielle-manivelle", changes))
    assert "`assembly` leaves two assemblies open" in survey(worked).rejected
    assert all(case.given["e"] < 0.1 for case in draw_cases(worked, 1, names(100)))
