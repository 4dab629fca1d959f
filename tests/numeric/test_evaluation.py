import numpy as np
import pytest
from numpy.testing import assert_allclose

from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.model.units import unit
from specimens import FOUR_BAR, drawn, formula, worth

X0, Z0 = e.Axis("x", "0"), e.Axis("z", "0")
SPATIAL = {"x': 40..150 step 10 mm/s": "x': 40..150 step 10 mm/s\n  x: 30 mm"}


def later(states, step):
    """The states a short time later, by Taylor's formula on each variable."""
    values = states.values
    moved = {}
    for name in states.problem.mechanism.variables:
        position, rate, acceleration = (values[name + primes] for primes in ("", "'", "''"))
        moved[name] = position + rate * step + acceleration * step**2 / 2
    return states.posed(moved)


@pytest.mark.parametrize(
    "text",
    [
        "tan(alpha)*sqrt(z)/(a + z)",
        "asin(z/(b + c)) - acos(sin(beta)/2)*atan(gamma)",
        "atan2(z, -x) + abs(gamma)^3",
        "norm(cross(OB, y4))*dot(z3, x0)",
        "(1 + cos(beta))^(2/3)",
    ],
)
def test_derivatives_agree_with_differences(text):
    states = drawn("hexapode", SPATIAL)
    node, step = formula(text, states), 1e-4
    before, now, after = (later(states, h).evaluate(node) for h in (-step, 0, step))
    assert_allclose(states.evaluate(e.Rate(node)), (after - before) / (2 * step), 1e-5, 1e-8)
    assert_allclose(states.evaluate(e.Rate(e.Rate(node))), (after - 2 * now + before) / step**2, 1e-4, 1e-6)


@pytest.mark.parametrize(
    ("point", "solid", "frame"), [("C", 4, 2), ("A", 4, 0), ("O", 3, 1), ("B", 1, 4), ("C", 0, 3)]
)
def test_a_solids_point_is_followed_in_any_frame(point, solid, frame):
    states, step = drawn("hexapode", SPATIAL), 1e-4
    origins = {0: "O", 1: "P", 2: "P", 3: "A", 4: "B"}
    local = np.einsum(
        "nji,nj->ni", states.rotation(str(solid)), states.point(point) - states.point(origins[solid])
    )

    def seen(at):
        where = at.point(origins[solid]) + np.einsum("nij,nj->ni", at.rotation(str(solid)), local)
        inside = np.einsum("nji,nj->ni", at.rotation(str(frame)), where - at.point(origins[frame]))
        return np.einsum("nij,nj->ni", states.rotation(str(frame)), inside)

    before, now, after = (seen(later(states, h)) for h in (-step, 0, step))
    assert_allclose(states.evaluate(e.Velocity(point, solid, frame)), (after - before) / (2 * step), 0, 1e-7)
    acceleration = (after - 2 * now + before) / step**2
    assert_allclose(states.evaluate(e.Acceleration(point, solid, frame)), acceleration, 0, 1e-6)


def test_the_geometric_point_is_not_the_solids_point():
    states = drawn("reducteur")
    assert not states.evaluate(e.Acceleration("J", None, 0)).any()
    assert_allclose(states.evaluate(e.Acceleration("J", 3, 0)), worth("R3*psi3'^2*y0", states), 0, 1e-9)
    assert_allclose(states.evaluate(e.Velocity("J", None, 3)), -worth("V(J,3/0)", states))


def test_the_rate_of_a_rotation_vector():
    states = drawn("hexapode")
    expected = worth("alpha''*z0 + beta''*x2 + alpha'*beta'*y2", states)
    assert_allclose(states.evaluate(e.Rate(e.Omega(3, 1), 0)), expected, 0, 1e-12)


def test_torsors_compare_whatever_their_points():
    states = drawn("bielle-manivelle")
    omega = e.Omega(2, 0)
    at_b = e.Torsor(omega, formula("x'*x0", states), "B")
    assert states.holds(e.equal(e.Twist(2, 0), at_b, e.Add((e.Twist(2, 1), e.Twist(1, 0))))).all()
    assert not states.holds(e.equal(e.Twist(2, 0), e.Torsor(omega, at_b.moment, "A"))).all()


def test_angles_columns_matrices_and_amounts():
    states = drawn("bielle-manivelle")
    alpha, rate, one = e.Sym("alpha"), e.Sym("alpha", 1), e.Num(1)
    assert_allclose(states.evaluate(e.Angle(X0, e.Axis("x", "1"), Z0)), states.values["alpha"])
    assert_allclose(states.evaluate(e.Column((e.Sym("e"), e.ZERO, e.ZERO), "1")), states.point("A"))
    square = e.Pow(alpha, e.Num(2))
    assert set(states.evaluate(e.call("rank", e.Matrix(((one, alpha), (alpha, square)))))) == {1}
    assert set(states.evaluate(e.call("rank", e.Matrix(((one, alpha), (alpha, e.Neg(square))))))) == {2}
    in_rpm = states.evaluate(e.Amount(e.Named("w", rate), unit("tr/min"), as_number=True))
    assert_allclose(in_rpm, states.values["alpha'"] * 30 / np.pi)


def test_a_solid_without_a_basis_turns_with_its_axes():
    states = drawn("sinusmatic")
    relative = worth("Omega(3/4)", states)
    assert np.abs(relative).max() > 0.01
    assert_allclose(np.cross(relative, worth("x4", states)), 0, atol=1e-12)
    assert_allclose(worth("cross(Omega(3/1), y1b)", states), 0, atol=1e-12)
    assert_allclose(worth("V(B,2/0)", states), worth("V(B,1/0)", states))
    with pytest.raises(ExgenError, match="rotation of solid 2 is unknown"):
        worth("Omega(2/0)", states)


def test_a_solid_without_a_basis_turns_with_its_points_or_its_slider():
    changes = {
        "  2: {from: 0, about: z, angle: beta}\n": "",
        "[alpha, beta, gamma]": "[alpha, gamma]",
        "AB: b*x2, ": "",
        "assembly: [sin(gamma - beta) > 0]": "constraints: [norm(AB) = b]\nassembly: [sin(gamma) > 0]",
    }
    with_basis, without = drawn(FOUR_BAR), drawn(FOUR_BAR, changes)
    assert_allclose(worth("Omega(2/0)", without), worth("beta'*z0", with_basis), 0, 1e-10)
    states = drawn("pompe-axiale", {"  2: {from: 1}\n": ""})
    assert_allclose(worth("Omega(2/0)", states), worth("alpha'*x0", states), 0, 1e-10)
