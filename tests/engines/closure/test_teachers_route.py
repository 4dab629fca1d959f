"""A correction uses what it has established, and never brings back what it eliminated."""

from math import cos, radians, sin, sqrt

import pytest

import exgen
from exgen.errors import ExgenError
from exgen.model.steps import boxed_laws
from reading import boxed_formula, correction, is_formula
from tooling import MECHANISMS
from working import in_sympy, worked


def test_a_rate_comes_from_the_law_of_another_variable(written):
    first, second = worked(
        written("lever", "position_law: {of: lambda}", "velocity_law: {of: alpha}")
    ).questions
    assert is_formula(boxed_formula(first), "sqrt(a**2 + b**2 + 2*a*b*sin(alpha))")
    assert is_formula(boxed_formula(second), "lam*lam_d/(a*b*cos(alpha))")
    assert sum(len(each.claims()) for each in second.steps) == 2


def test_a_law_asked_from_other_inputs_is_differentiated_too(written):
    path = written("ladder-ram", "position_law: {of: theta, from: r}", "velocity_law: {of: r}")
    assert is_formula(boxed_formula(worked(path).questions[1]), "c*theta_d*(a*cos(theta) + b*sin(theta))/r")


def test_a_loop_is_differentiated_then_projected_so_that_one_rate_drops_out():
    rate = worked("bras-inverse").questions[4]
    expected = "(x_B_d*cos(theta1 + theta2) + y_B_d*sin(theta1 + theta2))/(L*sin(theta2))"
    assert is_formula(boxed_formula(rate), expected)


def test_a_relative_velocity_is_read_in_its_own_frame(written):
    (question,) = worked(written("barrier-roller", "torsor: {point: B, motion: 3/2}")).questions
    assert is_formula(in_sympy(boxed_laws(question.steps)[0].right.moment), "lam_d*x2")


def test_the_torsor_of_a_rolling_contact_has_no_moment_there(solved):
    text = correction(solved("barrier-roller", "torsor: {point: I, motion: 3/2}"), 1)
    assert "roulement sans glissement en I" in text and "composition" not in text


def test_a_velocity_uses_the_rolling_condition(written):
    (question,) = worked(written("rolling-slider", "velocity: {point: B, motion: 2/0}")).questions
    assert is_formula(boxed_formula(question), "lam_d*x1 + theta_d*(lam*y1 - R*x0)")


def test_a_velocity_leaves_out_the_length_that_was_eliminated(written):
    path = written("pusher", "position_law: {of: mu}", "velocity: {point: B, motion: 2/0}")
    assert is_formula(boxed_formula(worked(path).questions[1]), "-mu_d*y0")


@pytest.mark.slow
def test_a_parallelogram_is_named_once_and_then_used(written):
    path = written(
        "palletiser",
        "nature: {motion: 7/1}",
        "velocity: {point: O4, motion: 7/1}",
        "velocity: {point: O4, motion: 4/0}",
    )
    solution, (_, carried, wrist) = exgen.solve(path, seed=1), worked(path).questions
    assert "parallélogramme" in correction(solution, 1) and "parallélogramme" not in correction(solution, 2)
    assert is_formula(boxed_formula(carried), "-l*theta1_d*z2")
    turning = "(a + c + l*cos(theta1) + l*cos(theta2))*theta0_d*y1"
    assert is_formula(boxed_formula(wrist), f"{turning} - l*theta1_d*z2 - l*theta2_d*z3")


def test_a_point_that_stays_put_takes_one_display(written):
    (question,) = worked(written("ladder-ram", "acceleration: {point: B, motion: /0}")).questions
    assert len(question.steps) == 2 and boxed_formula(question) == 0


def test_a_law_that_is_a_constant_is_not_asked_in_terms_of_the_input(solved):
    text = correction(solved("painting-arm", "position_law: {of: beta}"), 1)
    assert text.startswith("Exprimer β. ") and "H ≤ L" in text


@pytest.mark.parametrize(
    ("name", "question", "expected"),
    [
        (
            "ladder-ram",
            "velocity_law: {of: r, by: closure, in_terms_of: [theta', theta]}",
            "c*theta_d*(a*cos(theta) + b*sin(theta))/sqrt((b - c*cos(theta))**2 + (a + c*sin(theta))**2)",
        ),
        (
            "lever",
            "velocity_law: {of: alpha, in_terms_of: [lambda', lambda, alpha]}",
            "lam*lam_d/(a*b*cos(alpha))",
        ),
        (
            "pusher",
            "velocity: {point: B, motion: 2/0, in_terms_of: [theta, theta']}",
            "L*theta_d*y0/cos(theta)**2",
        ),
        ("painting-arm", "position: {point: D, in_terms_of: [L, H]}", "sqrt(L**2 - H**2)*y0"),
        ("painting-arm", "position_law: {of: beta, in_terms_of: [b, H]}", None),
    ],
)
def test_a_question_names_the_symbols_of_its_result(written, name, question, expected):
    found = boxed_formula(worked(written(name, question)).questions[0])
    if expected is None:
        assert sorted(map(str, found.free_symbols)) == ["H", "b"]
        assert float(found.subs({"H": 3, "b": 4})) == pytest.approx(2.2142974)  # arccos(−3/5)
    else:
        assert is_formula(found, expected)


def test_symbols_that_cannot_give_the_result_are_refused_by_name(solved):
    with pytest.raises(ExgenError, match="the result holds b, which no law"):
        solved("lever", "position_law: {of: lambda, in_terms_of: [a]}")
    with pytest.raises(ExgenError, match="ends on no formula"):
        solved("lever", "value: {of: lambda, in_terms_of: [a]}")


def test_two_forms_of_a_law_are_confirmed_by_numbers_that_are_shown(solved):
    rate = "alpha'"
    solution = exgen.solve(MECHANISMS / "casement.yaml", seed=5, ask=[rate])
    checked = " ".join(solution.text.split()).partition("On le vérifie avec s = ")[2].partition(" Q")[0]
    assert checked.count(f"{abs(solution.asked[rate]):#.4g} rad/s".replace(".", ",")) == 2


def test_the_closure_equations_are_a_question_that_later_ones_build_on(solved):
    solution = solved("lever", "closure_equations", "position_law: {of: lambda}")
    asked = correction(solution, 1)
    assert "−b cos α + λ cos β = 0" in asked and "−b sin α + λ sin β − a = 0" in asked
    assert "Dans (1) et (2)" in correction(solution, 2) and "On parcourt" not in correction(solution, 2)


@pytest.mark.slow
def test_each_independent_loop_is_closed_once(solved):
    assert correction(solved("palletiser", "closure_equations"), 1).count("On projette") == 2
    assert correction(solved("palletiser", "closure_equations: {through: O9}"), 1).count("On projette") == 1


def test_a_loop_is_named_in_the_order_of_its_vectors():
    assert "0 – 4 – 3 – 2 – 1 – 0 : AD⃗ + DC⃗ + CA⃗" in correction(exgen.solve("maxpid", seed=1), 3)


@pytest.mark.parametrize(
    ("name", "reason"),
    [("cardan", "fixes dans le solide 2"), ("maxpid", "hélicoïdale à droite"), ("hexapode", "face plane")],
)
def test_a_constraint_that_the_joints_imply_is_derived_and_not_given(name, reason):
    exercise = worked(name)
    (constraint,) = exercise.problem.mechanism.constraints
    assert constraint.relation not in [claim for each in exercise.statement for claim in each.claims()]
    assert reason in correction(exgen.solve(name, seed=1), 3)


def test_a_rolling_constraint_is_integrated_from_the_stated_origin(solved):
    changed = {"given:": "constraints: [x = -R*theta]\ngiven:"}
    text = correction(solved("rolling-slider", "position_law: {of: x}", changed=changed), 1)
    assert "roulement sans glissement" in text and "x = 0 pour θ = 0" in text and "x = −Rθ" in text


def test_an_angle_that_goes_round_is_boxed_as_its_tangent():
    solution = exgen.solve("cardan", seed=1)
    assert "│ tan β = (tan α)/cos δ │" in solution.text
    assert "atan2" not in correction(solution, 5) and "homocinétique" in solution.text


def test_inputs_that_leave_the_output_free_are_refused_with_advice_that_works(solved):
    with pytest.raises(ExgenError, match="Add a variable to `from`"):
        solved("bras-inverse", "position_law: {of: theta2, from: x_B}")
    with pytest.raises(ExgenError, match="name that in `from`"):
        solved("lever", "position_law: {of: alpha}")
    assert "α = " in correction(solved("lever", "position_law: {of: alpha, from: lambda}"), 1)


@pytest.mark.parametrize("named", ["", ", symbol: v"])
def test_an_earlier_answer_is_taken_up_by_its_number(solved, named):
    solution = solved(
        "rolling-slider",
        f'value: {{of: "norm(V(B,2/0))", id: v{named}}}',
        'value: {of: "norm(V(B,2/0))/R", id: w}',
    )
    speed = sqrt((0.01 - 0.03 * cos(radians(30))) ** 2 + (0.04 + 0.03 * sin(radians(30))) ** 2)
    assert solution.answers[1].value == pytest.approx(speed / 0.015)
    assert "On reprend v ≈" in correction(solution, 2) and "√" not in correction(solution, 2)


@pytest.mark.slow
def test_a_law_with_two_roots_says_so_and_its_advice_works(solved):
    question = "position_law: {of: x, from: beta}"
    (notice,) = solved("bielle-manivelle", question).notices
    assert "two roots" in notice and "sign of cos α under `assembly`" in notice
    assert not solved("bielle-manivelle", question, changed={"[x > 0]": "[x > 0, cos(alpha) > 0]"}).notices


def test_a_vector_found_on_the_way_is_recalled(solved):
    solution = solved("pusher", "acceleration: {point: B, motion: 2/0}", "velocity: {point: B, motion: 2/0}")
    assert "On a déjà obtenu" in correction(solution, 2) and "dérive" not in correction(solution, 2)


@pytest.mark.parametrize(
    ("name", "surface"),
    [
        ("chaine-tt", "un rectangle"),
        ("chaine-rt", "une couronne"),
        ("chaine-tr", "une bande de largeur 2"),
    ],
)
def test_the_reach_of_two_joints_is_named(solved, name, surface):
    assert surface in correction(solved(name, "reach: {point: B}"), 1)


@pytest.mark.parametrize(
    ("offset", "surface"), [("R*x1", "de rayons R et L"), ("R*y1", "une sphère de rayon L")]
)
def test_an_arm_on_a_turret_reaches_a_torus_or_a_sphere(solved, offset, surface):
    assert surface in correction(solved("turret", "reach: {point: C}", changed={"R*x1": offset}), 1)


def test_a_ratio_is_rewritten_through_the_definitions_and_not_through_its_own_law(written):
    path = written("train-epicycloidal", "ratio: {of: theta3, in_terms_of: [R1, R2]}")
    assert is_formula(boxed_formula(worked(path).questions[0]), "R1/(2*(R1 + R2))")
