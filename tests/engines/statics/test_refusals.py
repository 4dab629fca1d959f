"""Wrong files get a message that names the cause, and spoiled corrections are caught by the checker."""

import pytest

from exgen.engines import find_problem
from exgen.engines.statics.derive import actions, components, inventory, wrench
from exgen.errors import CheckError, ExgenError
from exgen.problems import with_values
from exgen.sampling import prepare
from statics_files import LEVER, asked, first_case, written
from tooling import DATA
from working import asking

FORCES = DATA / "reference" / "forces"
TWO_PIVOTS = {
    "vectors": "{OG: L*x1, OB: L*z0}",
    "joints": "[{type: pivot, solids: 1/0, at: O, axis: z0}, {type: pivot, solids: 1/0, at: B, axis: z0}]",
}


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (
            {"loads": "[{to: 1, torque: Cm*z0}, {to: 1, torque: C2*z0}]", "unknowns": "{Cm: N.m, C2: N.m}"},
            "too many unknowns",
        ),
        (
            {"loads": None, "unknowns": None, "questions": "[{joint_action: {of: 0->1}}]"},
            "cannot be in equilibrium",
        ),
        ({"loads": "[{to: 1, torque: Cm*x0}]"}, "cannot be in equilibrium: they would move solid 1"),
        ({"loads": "[{to: 1, torque: Cm^2/(m*g*L)*z0}]"}, "linear in the unknowns"),
        ({"loads": "[{to: 1, torque: Cm}]"}, "has no direction"),
        ({"loads": "[{to: 1, force: Cm*y0, at: G}]"}, "should be in N,"),
        ({"loads": "[{to: 1, force: Cm/L*y0}]"}, "needs 'at'"),
        ({"loads": "[{to: 7, torque: Cm*z0}]"}, "unknown solid 7"),
        ({"loads": "[{to: 0, torque: Cm*z0}]"}, "ground"),
        ({"loads": "[{to: 1, torque: Cm*z0, efficiency: 80}]"}, "between 0 and 1"),
        ({"unknowns": "{Cm: N.m, F: N}"}, "F is in no load"),
        ({"unknowns": "{Cm: 3 N.m}"}, "unknown unit"),
        ({"unknowns": {"Cm": "N.m", "theta''": "rad/s^2"}}, "regime: dynamic"),
        ({"joints": "[{type: fixed, solids: 1/0}]"}, "solid 1 would turn relative to solid 0"),
        ({"joints": "[{type: pin_spherical, solids: 1/0, at: O, axis: z0}]"}, "which its pin blocks"),
        ({"joints": "[{type: cylinder_plane, solids: 1/0, at: O, axis: x0, normal: y0}]"}, "would tilt"),
        ({"joints": "[{type: sphere_cylinder, solids: 1/0, at: G, axis: x0}]"}, "would slide in another"),
        ({"contacts": "[{at: O}]"}, "no contact"),
        ({"questions": "[{effort_law: {of: L}}]"}, "not one of the `unknowns`"),
        ({"questions": "[{joint_action: {of: 1/0}}]"}, "as in 0->3"),
        ({"questions": "[{value: {of: 'norm(Force(1->1))'}}]"}, "no joint ties"),
        ({"questions": "[{load_torsor: {of: wind}}]"}, "there are: motor, 1"),
        ({"questions": "[{tipping: {for: m}}]"}, "listed under `contacts`"),
        ({**TWO_PIVOTS, "questions": "[{joint_action: {of: 0->1}}]"}, "Name one with `at`: O or B"),
        ({**TWO_PIVOTS, "questions": "[{joint_action: {of: 0->1, at: B}}]"}, "hyperstatic"),
        ({**TWO_PIVOTS, "questions": "[{value: {of: 'dot(Force(0->1, B), y0)'}}]"}, "hyperstatic"),
        ({**TWO_PIVOTS, "questions": "[{curve: {of: 'norm(Force(0->1, B))'}}]"}, "hyperstatic"),
    ],
)
def test_a_wrong_file_is_refused_with_its_cause_and_its_place(tmp_path, changes, cause):
    with pytest.raises(ExgenError) as refusal:
        first_case(prepare(written(tmp_path, LEVER, **changes)))
    assert cause in str(refusal.value)
    assert refusal.value.place is not None and not isinstance(refusal.value, CheckError)


def test_what_two_redundant_joints_carry_together_is_determined(tmp_path):
    problem = written(tmp_path, LEVER, **TWO_PIVOTS, questions="[{value: {of: 'dot(Force(0->1), y0)'}}]")
    assert first_case(prepare(problem)).answers[0][0].value == pytest.approx(4 * 9.81)


@pytest.mark.parametrize("component", ["dot(Force(1->2), z0)", "dot(Moment(O,0->1), x0)"])
def test_a_planar_linkage_leaves_open_what_is_out_of_its_plane(component):
    with pytest.raises(ExgenError, match="hyperstatic"):
        asked(find_problem(FORCES / "compresseur.yaml"), component)


def test_the_load_of_a_belt_on_a_bearing_is_refused():
    with pytest.raises(ExgenError, match="tension of the belt"):
        asked(find_problem("palan"), "dot(Force(0->1), y0)")


def test_values_for_which_a_contact_would_pull_are_refused():
    with pytest.raises(ExgenError, match="at B would have to pull"):
        first_case(prepare(with_values(find_problem("chariot-elevateur"), ["M=9000 kg"])))


def same_sign_on_both_solids(patch):
    patch.setattr(actions.Action, "unit", lambda self, component, solid: component.unit)


def no_weight(patch):
    patch.setattr(inventory.Inventory, "_weights", lambda self: ())


def lever_from_the_wrong_end(patch):
    right = wrench.Wrench.moment_at
    patch.setattr(wrench.Wrench, "moment_at", lambda self, *place: self.moment * 2 - right(self, *place))


def left_hand_screw(patch):
    right = components.lead_of
    patch.setattr(components, "lead_of", lambda *arguments: -right(*arguments))


@pytest.mark.parametrize(
    ("name", "by", "spoil"),
    [
        ("barriere", "isolation", same_sign_on_both_solids),
        ("barriere", "isolation", no_weight),
        ("barriere", "energy", no_weight),
        ("barriere", "isolation", lever_from_the_wrong_end),
        ("vis-bras", "isolation", left_hand_screw),
    ],
)
def test_a_spoiled_step_is_caught(monkeypatch, name, by, spoil):
    spoil(monkeypatch)
    with pytest.raises(CheckError):
        asking(FORCES / f"{name}.yaml", ("effort_law", {"of": "Cm", "by": by}))
