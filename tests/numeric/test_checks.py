import pytest

from exgen.errors import CheckError
from exgen.model import expr as e
from exgen.model.steps import Condition, Domain, Ref, step
from exgen.numeric import check_steps
from specimens import drawn, formula, relation

ROOT = "sqrt(L^2 - e^2*sin(alpha)^2)"


@pytest.fixture(scope="module")
def states():
    return drawn("bielle-manivelle", count=20)


def claim(states, *texts, sign="="):
    return e.Relation(tuple(formula(text, states) for text in texts), (sign,) * (len(texts) - 1))


@pytest.mark.parametrize(
    "texts",
    [
        ("x", f"e*cos(alpha) + {ROOT}", "e*cos(alpha) + L*cos(beta)"),
        ("e*x1 + L*x2 - x*x0", "0"),
        ("V(B,2/0)", "e*alpha'*y1 + L*beta'*y2"),
        ("V(A,2/1)", "0"),
        ("dot(A(B,3/0), y0)", "0"),
    ],
)
def test_true_claims_pass(states, texts):
    check_steps([step("rule", claim=claim(states, *texts))], states)


@pytest.mark.parametrize(
    "texts",
    [
        ("x", f"-e*cos(alpha) + {ROOT}"),
        ("x", f"e*sin(alpha) + {ROOT}"),
        ("x", f"e*cos(alpha) - {ROOT}"),
        ("x", f"e*cos(alpha) + 1.000001*{ROOT}"),
        ("x", "L", "x"),
        ("x", "sqrt(e^2 - L^2)"),
        ("x", "e/(L - L)*L"),
        ("x", "e*sin(alpha)/(e*sin(alpha) + L*sin(beta))*L"),
        ("V(B,2/0)", "e*alpha'*y1 - L*beta'*y2"),
        ("V(B,2/0)", "x'"),
        ("V(B,2/0)", "0"),
    ],
)
def test_false_claims_are_caught(states, texts):
    with pytest.raises(CheckError):
        check_steps([step("rule", claim=claim(states, *texts))], states)


def test_the_message_names_the_problem_the_step_the_equation_and_the_values(states):
    inner = step("projection", lines=[claim(states, "x", "x"), claim(states, "x", "L")])
    with pytest.raises(
        CheckError, match=r"bielle-manivelle, question 3, step 'projection': x = L is false.*e = \d+ mm"
    ):
        check_steps([step("outer", inner=inner)], states, "question 3")


def test_inequalities_and_turns(states):
    check_steps(
        [step("rule", claims=[claim(states, "0", "x", "2*L", sign="<"), claim(states, "x", "0", sign="≠")])],
        states,
    )
    turned = claim(states, "alpha + 2*pi", "alpha")
    check_steps([step("rule", claim=e.equal(*turned.terms, modulo_turn=True))], states)
    half = e.equal(*claim(states, "alpha + pi", "alpha").terms, modulo_turn=True)
    for wrong in (turned, half, relation("cos(alpha) > 0", states), claim(states, "x", "x", sign="<")):
        with pytest.raises(CheckError):
            check_steps([step("rule", claim=wrong)], states)


def test_a_removable_singularity_is_passed_over(states):
    placed = states.solver.place({"e": 0.02, "L": 0.08, "alpha": [0.0, 1.0], "alpha'": 1})
    divided = claim(states, "L", "-e*sin(alpha)/sin(beta)")
    assert placed.degenerate(divided).tolist() == [True, False]
    check_steps([step("rule", claim=divided)], placed)


def test_a_citation_must_be_of_a_claim_and_a_condition_is_not_one(states):
    law = claim(states, "x", "norm(OB)")
    check_steps(
        [step("a", law=law), step("b", cited=Ref(law), test=Condition(claim(states, "x", "L")))], states
    )
    with pytest.raises(CheckError, match="no step establishes"):
        check_steps([step("b", cited=Ref(law))], states)


@pytest.mark.parametrize("law", [ROOT, "asin(e*sin(alpha)/L)"])
def test_a_domain_is_tested_on_both_sides(states, law):
    def stated(condition):
        return [step("domain", domain=Domain(relation(condition, states), formula(law, states), "alpha"))]

    check_steps(stated("L >= e"), states)
    for wrong in ("L >= 1.3*e", "2*L >= e", "L <= e"):
        with pytest.raises(CheckError, match="is not the domain"):
            check_steps(stated(wrong), states)
