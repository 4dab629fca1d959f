import numpy as np
import pytest
from numpy.testing import assert_allclose

from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.problems import with_values
from exgen.sampling import probe
from specimens import FOUR_BAR, drawn, formula, specimen, worth

ROCKER = {"a: 20 mm": "a: 90 mm", "30..80 step 10 deg": "50 deg"}
ENGAGED = {"normal: x2}": "normal: x2, engaged: [cos(theta) >= R/L]}"}


def extreme(kind, text, over, states):
    return states.evaluate(e.Extreme(kind, formula(text, states), over))


def test_a_crank_goes_round_on_one_branch():
    states = drawn("bielle-manivelle")
    sweep = states.sweep("alpha", 91)
    assert sweep.full_turn.all() and sweep.engaged.all()
    assert_allclose(sweep.inputs[:, [0, -1]], [[0, 2 * np.pi]] * len(states))
    law = formula("e*cos(alpha) + sqrt(L^2 - (e*sin(alpha))^2)", states)
    assert_allclose(sweep.evaluate(e.Sym("x")), sweep.evaluate(law))
    assert_allclose(sweep.evaluate(e.Sym("x", 1)), sweep.evaluate(e.Rate(law)), 0, 1e-10)


def test_an_output_that_goes_round_is_unwrapped():
    drag_link = drawn(FOUR_BAR, {"a: 20 mm": "a: 60 mm", "d: 60 mm": "d: 20 mm"})
    gamma = drag_link.sweep("alpha").evaluate(e.Sym("gamma"))
    assert np.all(np.diff(gamma) > 0)
    assert_allclose(gamma[:, -1] - gamma[:, 0], 2 * np.pi)


def test_close_branches_are_not_mixed_up():
    changes = {"15..40 step 1 mm": "69.99 mm", "70..150 step 5 mm": "70 mm", "require: [L >= 3*e]": ""}
    sweep = drawn("bielle-manivelle", changes).sweep("alpha")
    assert sweep.full_turn.all()
    assert np.all(np.cos(sweep.evaluate(e.Sym("beta"))) > 0)


def test_a_parallelogram_goes_through_its_flat_poses():
    states = drawn(FOUR_BAR, {"b: 70 mm, c: 50 mm": "b: 60 mm, c: 20 mm", "30..80 step 10 deg": "50 deg"})
    sweep = states.sweep("alpha", 50)
    assert sweep.full_turn.all()
    assert_allclose(sweep.evaluate(e.Sym("gamma")), sweep.inputs, 0, 1e-5)


def test_a_rocker_with_no_range_goes_as_far_as_it_assembles():
    sweep = drawn(FOUR_BAR, ROCKER).sweep("alpha")
    limit = np.arccos((90**2 + 60**2 - 120**2) / (2 * 90 * 60))
    assert not sweep.full_turn.any() and sweep.engaged.all()
    assert_allclose(np.abs(sweep.inputs[:, [0, -1]]), limit, 0, 1e-6)


def test_a_length_runs_through_its_written_range_even_when_set():
    problem = with_values(specimen("hexapode-plan"), ["z=7 cm"])
    inputs = probe(problem).drawn.take(slice(3)).sweep("z").inputs
    assert_allclose(inputs[:, [0, -1]], [[0.05, 0.1]] * 3)


def test_only_a_given_position_can_be_swept():
    with pytest.raises(ExgenError, match="x cannot be moved"):
        drawn("bielle-manivelle").sweep("x")


def test_smooth_extremes():
    states = drawn("bielle-manivelle")
    assert_allclose(extreme("max", "x", "alpha", states), worth("L + e", states), 1e-11)
    assert_allclose(extreme("min", "x", "alpha", states), worth("L - e", states), 1e-11)
    assert_allclose(extreme("argmin", "x", "alpha", states), np.pi, 1e-8)
    assert_allclose(extreme("max", "beta", "alpha", states), worth("asin(e/L)", states), 1e-11)
    assert_allclose(extreme("argmax", "sin(alpha - e/L)", "alpha", states), worth("pi/2 + e/L", states), 1e-8)


def test_a_peak_next_to_the_start_of_the_turn_and_a_corner():
    states = drawn("excentrique")
    for offset in ("- 0.001", "+ 0.001", "+ 0.04"):
        assert_allclose(extreme("max", f"cos(theta {offset})", "theta", states), 1, 1e-11)
    assert_allclose(extreme("min", "abs(sin(theta - 1))", "theta", states), 0, 0, 1e-9)


def test_extremes_stop_where_the_contact_lets_go():
    states = drawn("croix-de-malte", ENGAGED)
    swing = extreme("max", "beta", "theta", states) - extreme("min", "beta", "theta", states)
    assert_allclose(swing, worth("2*pi/n", states), 1e-10)
    assert_allclose(extreme("max", "abs(beta')", "theta", states), worth("theta'*R/(L - R)", states), 1e-10)
    assert_allclose(extreme("argmax", "abs(beta')", "theta", states), 0, 0, 1e-8)
    assert_allclose(states.sweep("theta", 721).engaged.mean(axis=1), worth("1/2 - 1/n", states), 0, 0.01)


def test_the_swing_of_a_spatial_loop():
    states = drawn("sinusmatic")
    assert_allclose(2 * extreme("max", "beta", "alpha", states), worth("pi - 2*gamma", states), 1e-10)


def test_a_value_at_another_position():
    states = drawn("bielle-manivelle")
    assert_allclose(states.evaluate(e.At(e.Sym("x"), "alpha", e.Pi())), worth("L - e", states))
    assert_allclose(states.evaluate(e.At(e.Sym("x"), "alpha", e.Sym("alpha"))), states.values["x"])
    assert np.isnan(drawn(FOUR_BAR, ROCKER).moved("alpha", np.pi).values["beta"]).all()


def test_gears_and_screws_run_in_time():
    states = drawn("reducteur", count=2)
    turned = states.run(0.5, 20).evaluate(e.Sym("psi3"))
    assert_allclose(turned[:, -1] - turned[:, 0], 0.5 * worth("psi1'*R1*R2b/(R2a*R3)", states))
    states = drawn("vis-ecrou", count=2)
    travel = states.run(2, 5).evaluate(e.Sym("x"))
    assert_allclose(travel[:, -1] - travel[:, 0], 2 * worth("p*beta'/(2*pi)", states))


def test_a_rate_that_blows_up_at_a_limit_position_has_no_peak():
    rocker = drawn(FOUR_BAR, ROCKER, count=2)
    assert np.isnan(extreme("max", "abs(gamma')", "alpha", rocker)).all()
    assert_allclose(extreme("min", "cos(gamma - beta)", "alpha", rocker), -1)


def test_an_output_that_goes_round_has_its_extremes_at_the_ends_of_the_turn():
    states = drawn(FOUR_BAR, {"a: 20 mm": "a: 60 mm", "d: 60 mm": "d: 20 mm"}, count=2)
    swing = extreme("max", "gamma", "alpha", states) - extreme("min", "gamma", "alpha", states)
    assert_allclose(swing, 2 * np.pi, 1e-10)


def test_an_extreme_over_a_length_needs_its_range():
    with pytest.raises(ExgenError, match="needs a range"):
        extreme("max", "beta", "z", drawn("hexapode-plan", {"50..100 step 5 mm": "70 mm"}))
