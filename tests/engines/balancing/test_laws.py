"""The published results on static balancing, against what the bank's problems derive."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize
from scipy.spatial.transform import Rotation

from balancing_files import BANK, TRIANGLE, UNKNOWN, UP, body, copies, exercise, mixed
from exgen.notation import plain

SPRUNG = [name for name in BANK if name != "contrepoids"]
SPREAD = ("[p, q, s]", "[-q, s, p]", "[s, -p, q]", "[-s, -q, p]", "[0, q, -s]")


def printed(source, kind):
    """The relations of the questions of one kind, as text."""
    steps = [
        step for question in exercise(source).questions if question.kind == kind for step in question.steps
    ]
    return [plain(claim) for step in steps for claim in step.claims() if "≈" not in claim.signs]


def sought_anchors(count):
    springs = [(f"k{number % 2 + 1}", UNKNOWN, SPREAD[number]) for number in range(count)]
    return body("[rx, p, rz]", springs, "p q s rx rz", "k1 k2", balance="minimise: size" * (count > 3))


@pytest.mark.parametrize("name", SPRUNG)
def test_the_energy_of_a_design_is_constant_and_it_can_be_built(name):
    for copy in copies(name):
        assert copy.imbalance() < 1e-9
        moments = (copy.ks[:, None] * copy.anchors).T @ copy.points
        assert moments == approx(copy.weight * np.outer(UP, copy.centre), abs=1e-10)
        assert (copy.ks > 10).all()
        distances = np.linalg.norm([*copy.anchors, *copy.points], axis=1)
        assert (distances > 0.02).all() and (distances < 0.31).all()


@pytest.mark.parametrize(("height", "side"), [("120 mm", 1), ("-120 mm", -1)])
def test_one_spring_is_on_the_side_of_the_centre_when_its_anchor_is_above(height, side):
    (copy,) = copies("equilibrage-1-ressort", f"h={height}", count=1)
    assert copy.points[0] == approx(copy.m * copy.g * copy.centre / (copy.k * copy.h))
    assert np.sign(copy.points[0] @ copy.centre) == side


def test_two_springs_whose_anchors_straddle_the_vertical_have_their_points_in_line():
    for copy in copies("equilibrage-2-ressorts"):
        (a1, a2), (b1, b2) = copy.anchors, copy.points
        assert a1[0] * a2[1] == approx(a2[0] * a1[1])
        assert np.cross([b1, b2], copy.centre) == approx(np.zeros((2, 3)), abs=1e-14)
    assert "a₁ₓa_2y = a₂ₓa_1y" in printed("equilibrage-2-ressorts", "balancing_anchors")


def test_two_springs_anchored_on_the_vertical_have_coplanar_points():
    springs = [("k1", "[0, 0, a1]", "[p, q, 0]"), ("k2", "[0, 0, a2]", UNKNOWN)]
    for copy in copies(body("[p, 0, rz]", springs, "a1 a2 p q rz", "k1 k2")):
        assert copy.imbalance() < 1e-9
        assert mixed(*copy.points, copy.centre) == approx(0, abs=1e-15)
        assert np.linalg.norm(np.cross(*copy.points)) > 1e-4


def test_three_anchors_give_the_points():
    for copy in copies("equilibrage-3-ressorts"):
        a = copy.anchors
        for i in range(3):
            share = np.cross(a[i - 2], a[i - 1]) @ UP / mixed(*a)
            assert copy.points[i] == approx(copy.weight * share * copy.centre / copy.ks[i])
            assert copy.answers[f"b{i + 1}x"] == approx(copy.points[i][0])


def test_three_points_give_vertical_anchors():
    for copy in copies(sought_anchors(3)):
        b = copy.points
        for i in range(3):
            height = copy.weight * np.cross(b[i - 2], b[i - 1]) @ copy.centre / (copy.ks[i] * mixed(*b))
            assert copy.anchors[i] == approx(height * UP)


def test_four_anchors_give_the_points_of_least_norm():
    for copy in copies("equilibrage-n-ressorts"):
        scaled = copy.ks[:, None] * copy.anchors
        shares = scaled @ np.linalg.solve(scaled.T @ scaled, UP)
        assert copy.points == approx(copy.weight * np.outer(shares, copy.centre))


def test_five_points_give_the_anchors_of_least_norm():
    for copy in copies(sought_anchors(5)):
        scaled = copy.ks[:, None] * copy.points
        heights = copy.weight * scaled @ np.linalg.solve(scaled.T @ scaled, copy.centre)
        assert copy.anchors == approx(np.outer(heights, UP))


@pytest.mark.parametrize(
    ("spacing", "weights"),
    [(120, [1 / 3] * 3), (135, [1 / (2**0.5 + 1), *[2**0.5 / (2 * (2**0.5 + 1))] * 2])],
)
def test_points_on_a_circle_whatever_its_radius_and_phase(spacing, weights):
    for copy in copies("equilibrage-cercle", f"gamma={spacing} deg"):
        expected = np.array(weights) * copy.m * copy.g * copy.r_z / (copy.ks * copy.b_z)
        assert [copy.answers[f"a{i}z"] for i in (1, 2, 3)] == approx(expected)


def test_the_circle_prints_its_special_cases():
    assert "a_1z = mgr_z/(3k₁b_z)" in printed("equilibrage-cercle", "balancing_case")


def test_the_rule_of_a_third_is_not_applied_to_a_centre_off_the_vertical():
    springs = [(f"k{i + 1}", UNKNOWN, point) for i, point in enumerate(TRIANGLE)]
    for copy in copies(body("[rx, ry, rz]", springs, "R h rx ry rz", "k1 k2 k3")):
        level = copy.points[:, :2] @ copy.centre[:2]
        expected = copy.weight / (3 * copy.ks) * (copy.rz / copy.h + 2 * level / copy.R**2)
        assert copy.anchors[:, 2] == approx(expected)


def test_the_table_has_the_geometry_of_the_prototype_and_a_derived_stiffness():
    for copy in copies("table-equilibree"):
        hooks = [[8.75, 0, -3.118], [-4.375, 7.578, -3.118], [-4.375, -7.578, -3.118]]
        assert 100 * copy.points == approx(np.array(hooks), abs=5e-4)
        assert 100 * copy.anchors == approx(np.array([[0, 0, -12]] * 3))
        assert copy.answers["k"] == approx(copy.m * copy.g * copy.r_z / (3 * 0.12 * 0.03118))


def test_one_newton_per_metre_balances_only_a_toy():
    (copy,) = copies("table-equilibree", "m=1.144 g", "r_z=1 m", count=1)
    assert copy.answers["k"] == approx(1, rel=1e-3)


def test_the_travel_of_the_springs_of_the_table():
    copy = copies("table-equilibree")[0]
    tilts = Rotation.from_euler("y", np.linspace(-60, 60, 121)[:, None], degrees=True)
    lengths = np.linalg.norm(copy.anchors[0] - tilts.apply(copy.points[0]), axis=1)
    found = [copy.answers[name] for name in ("shortest", "longest", "travel")]
    assert found == approx([lengths.min(), lengths.max(), np.ptp(lengths)])


def test_the_torques_that_imperfect_springs_leave():
    for copy in copies("table-equilibree"):
        tilts = Rotation.from_euler("y", [[copy.theta - 1e-6], [copy.theta + 1e-6]]).as_matrix()
        energies = {
            "effort_theta": copy.energies(tilts)[0],
            "effort_free_length": sum(copy.energies(tilts, free_length=copy.l0)),
            "effort_stiffness_error": sum(copy.energies(tilts, error=copy.epsilon)),
        }
        for name, energy in energies.items():
            assert copy.answers[name] == approx(np.diff(energy)[0] / 2e-6, rel=1e-6)


def test_the_compact_symmetric_design():
    for copy in copies("equilibrage-compact"):
        expected = (copy.m * copy.g * copy.r_z / (3 * copy.k)) ** 0.5
        assert [copy.a_z, copy.b_z, copy.answers["a_z"]] == approx([-expected] * 3)


def test_free_anchors_are_given_a_bound_and_no_minimum():
    (chain,) = [each for each in printed("equilibrage-compact", "balancing_bound") if each.startswith("J")]
    assert chain.endswith("≥ 2mg‖r⃗‖/k_max")


def test_a_bound_holds_the_minimum_back():
    springs = [("k", "[0, 0, a]", point) for point in TRIANGLE]
    bounded = "unknowns: {a: mm, h: mm}\nminimise: size\nbounds: [a >= 55 mm]"
    drawn = copies(body("[0, 0, rz]", springs, "R rz", "k", balance=bounded), count=8)
    free = np.array([(copy.weight * copy.rz / (3 * copy.k)) ** 0.5 for copy in drawn])
    assert free.min() < 0.055 < free.max()
    assert [copy.answers["a"] for copy in drawn] == approx(np.maximum(free, 0.055))


def test_a_minimum_with_no_closed_form_is_that_of_scipy():
    springs = [(f"k{i}", f"[0, 0, a{i}]", point) for i, point in enumerate(TRIANGLE, 1)]
    asked = "unknowns: {a1: mm, a2: mm, a3: mm, h: mm}\nminimise: size\nbounds: [h > 0]"
    fixed = "  R: 90 mm\n  rx: 20 mm\n  rz: 60 mm\n  k1: 100 N/m\n  k2: 150 N/m\n  k3: 180 N/m"
    (copy,) = copies(body("[rx, 0, rz]", springs, more=fixed, balance=asked), count=1)

    def size(h):
        points = np.column_stack([copy.points[:, :2], np.full(3, h[0])])
        heights = np.linalg.solve((copy.ks[:, None] * points).T, copy.weight * copy.centre)
        return heights @ heights + (points**2).sum()

    best = minimize(size, [0.05], method="Nelder-Mead", options={"xatol": 1e-9, "fatol": 1e-16})
    assert copy.h == approx(best.x[0], rel=1e-5)
    assert copy.imbalance() < 1e-9


def test_the_lamp():
    for copy in copies("lampe"):
        assert copy.answers["k"] == approx(copy.m * copy.g * copy.r / (copy.a * copy.b))
        assert copy.answers["effort_theta"] == approx(copy.m * copy.g * copy.r * np.cos(copy.theta))
        assert (copy.design["r"], copy.design["springs"][0]["a"]) == ([copy.r, 0, 0], [0, 0, copy.a])


def test_counterweights_hold_the_centre_of_mass_still():
    for copy in copies("contrepoids"):
        first, second = np.exp(1j * np.random.default_rng(1).uniform(-4, 4, (2, 50)))
        elbow = copy.L * first
        places = [copy.c1 * first, elbow + copy.c2 * second, -copy.d1 * first, elbow - copy.d2 * second]
        masses = [copy.m1, copy.m2, copy.answers["M1"], copy.answers["M2"]]
        assert np.abs(np.dot(masses, places)).max() < 1e-9
        assert copy.answers["added_mass"] == approx(sum(masses[2:]))
        assert copy.answers["effort_theta2"] == approx(
            copy.m2 * copy.g * copy.c2 * np.cos(copy.theta1 + copy.theta2)
        )
        assert copy.design is None
