import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.numeric import solver_for
from exgen.problems import parse_expression, with_values
from exgen.sampling import ask, bare, draw_cases, probe
from specimens import FOUR_BAR, REFERENCE, drawn, formula, relation, specimen, worth

EXPECTED = json.loads((REFERENCE / "expected.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", EXPECTED)
def test_reference_values(name):
    problem = with_values(specimen(name), [f"{k}={v}" for k, v in EXPECTED[name]["set"].items()])
    (case,) = draw_cases(bare(problem), 0, ["copy"])
    found = {text: ask(case, parse_expression(text, problem)) for text in EXPECTED[name]["ask"]}
    assert found == pytest.approx(EXPECTED[name]["ask"], rel=1e-8)


def test_the_assembly_chooses_the_root_at_any_crank_angle():
    alpha = np.random.default_rng(1).uniform(-np.pi, np.pi, 300)
    root = np.sqrt(0.08**2 - (0.03 * np.sin(alpha)) ** 2)
    for condition, sign in (("x > 0", 1), ("x < 0", -1)):
        solver = solver_for(specimen("bielle-manivelle", {"x > 0": condition}))
        states = solver.place({"e": 0.03, "L": 0.08, "alpha": alpha, "alpha'": 1})
        assert_allclose(states.values["x"], 0.03 * np.cos(alpha) + sign * root, rtol=1e-13)
        assert_allclose(states.other_assembly.values["x"], 0.03 * np.cos(alpha) - sign * root, rtol=1e-13)
        assert np.all(np.abs(states.values["beta"]) <= np.pi)


def test_random_four_bars_assemble_just_when_their_triangle_exists():
    rng = np.random.default_rng(2)
    a, b, c, d = np.exp(rng.uniform(np.log(0.005), np.log(0.2), (4, 1500)))
    alpha = rng.uniform(-np.pi, np.pi, 1500)
    states = solver_for(specimen(FOUR_BAR)).place(
        {"a": a, "b": b, "c": c, "d": d, "alpha": alpha, "alpha'": 1}
    )
    cosine = (b**2 + c**2 - (a**2 + d**2 - 2 * a * d * np.cos(alpha))) / (2 * b * c)
    exists = np.abs(cosine) < 1
    assert np.array_equal(states.assembled, exists)
    assert not states.ambiguous.any()
    assert_allclose(worth("cos(gamma - beta)", states)[exists], cosine[exists], atol=1e-9)


def test_a_state_does_not_depend_on_its_batch():
    states = drawn("maxpid")
    alone = states.solver.place(states.take([5]).data)
    assert all(column[0] == states.values[key][5] for key, column in alone.values.items())


def test_a_screw_of_many_turns_is_solved_for_and_not_wrapped():
    states = drawn("maxpid", {"gamma: 30..110 step 5 rad": "theta: 20..60 step 5 deg"})
    reach = "sqrt((c + b*cos(theta))^2 + (b*sin(theta) - d)^2)"
    assert_allclose(states.values["gamma"], worth(f"2*pi*(lambda_0 - {reach})/p", states))


@pytest.mark.parametrize(("hand", "sign"), [("left", 1), ("right", -1)])
def test_the_hand_of_a_screw(hand, sign):
    states = drawn("vis-ecrou", {"hand: left": f"hand: {hand}"})
    assert_allclose(states.values["x'"], sign * worth("p*beta'/(2*pi)", states))


def test_a_given_rate_is_constant_unless_its_derivative_is_given():
    assert not drawn("excentrique").values["theta''"].any()
    states = drawn("excentrique", {"given:": "given:\n  theta'': 30 rad/s^2"})
    law = "e*theta''*cos(theta) - e*theta'^2*sin(theta)"
    assert_allclose(states.values["theta''"], 30)
    assert_allclose(states.values["lambda''"], worth(law, states))
    jerk = "-3*e*theta'*theta''*sin(theta) - e*theta'^3*cos(theta)"
    assert_allclose(states.evaluate(e.Rate(e.Sym("lambda", 2))), worth(jerk, states))


def test_what_nothing_fixes_is_free_but_consistent():
    probes = probe(specimen("roues-friction", {"given:\n  theta1': 500..3000 step 100 rpm": ""}))
    assert probes.free == {name + primes for name in ("theta1", "theta2") for primes in ("", "'", "''")}
    states = probes.drawn
    assert np.all(states.values["theta1'"] != 0)
    assert_allclose(worth("theta2'/theta1'", states), worth("-R1/R2", states))
    assert states.determined(formula("theta2'/theta1'", states))
    with pytest.raises(ExgenError, match="too few givens.*Add theta1' or theta2' under `given`"):
        states.require_determined(formula("norm(V(I,2/0))", states))


def test_the_missing_given_is_named():
    states = drawn("hexapode")
    with pytest.raises(ExgenError, match="Add x under `given`"):
        states.require_determined(formula("norm(OC)", states))


def test_set_values_still_give_probes_all_through_the_cycle():
    settings = ["e=20 mm", "L=80 mm", "alpha=0 deg", "alpha'=60 rpm"]
    probes = probe(with_values(specimen("bielle-manivelle"), settings))
    assert len(probes.drawn.values["x"]) == 1
    assert np.histogram(probes.wide.values["alpha"], 12, (-np.pi, np.pi))[0].all()
    assert probes.periodic == {"alpha", "beta"}


RELATIVE = {
    "[alpha, beta, x]": "[alpha, beta, gamma, x]",
    "2: {from: 0, about": "2: {from: 1, about",
    "3: {from: 0}": "3: {from: 2, about: z, angle: gamma}",
    "20..160": "100..340",
}


def test_a_sum_of_angles_closes_modulo_a_turn():
    probes = probe(specimen("bielle-manivelle", RELATIVE))
    states = probes.wide
    assert probes.periodic == {"alpha", "beta", "gamma"}
    assert_allclose(states.values["x"], worth("e*cos(alpha) + sqrt(L^2 - (e*sin(alpha))^2)", states))
    assert states.holds(relation("gamma = -alpha - beta", states)).all()
    assert not states.holds(relation("gamma = pi - alpha - beta", states)).any()


def test_a_sum_of_angles_is_exact_when_its_turns_drive_a_screw():
    changes = {
        "[gamma, lambda,": "[gamma, delta, lambda,",
        "3: {from: 1}": "3: {from: 2, about: x, angle: delta}",
        "[lambda = lambda_0 - p*gamma/(2*pi)]": "[lambda = lambda_0 + p*delta/(2*pi), gamma + delta = 0]",
    }
    states = drawn("maxpid", changes)
    assert_allclose(states.values["delta"], -states.values["gamma"])


def test_a_requirement_on_a_given_rate():
    states = drawn("excentrique", {"given:": "require: [e*theta' < 0.5 m/s]\ngiven:"})
    assert np.all(worth("e*theta'", states) < 0.5)
