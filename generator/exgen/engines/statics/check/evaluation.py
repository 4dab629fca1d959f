"""The checker evaluates a joint's action from the solution of the Newton-Euler equations."""

from collections.abc import Callable

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.statics.check.audit import audit_loading
from exgen.engines.statics.check.newton_euler import NewtonEuler, equations_of
from exgen.engines.statics.check.wrenches import point_of
from exgen.engines.statics.model import Slope
from exgen.engines.statics.nodes import ActionName
from exgen.errors import ExgenError
from exgen.model.actions import Force, Moment
from exgen.model.expr import Expr, walk
from exgen.model.mechanism import Mechanism
from exgen.numeric import solver_for
from exgen.numeric.evaluation.jets import VECTOR, Jet, constant
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.sizes import Sizes
from exgen.numeric.evaluation.snapshot import Snapshot
from exgen.numeric.placement.states import States, ignore_float_errors

RULES = NodeRules()
# Two values are the same if they agree to this share of their terms.
_SAME = 1e-6
_ACTIONS = "joint actions"
# This gives the wrench that some joints apply to a solid.
Actions = Callable[[list[int], int], Array]


def _states(at: Snapshot) -> States:
    if not isinstance(at.states, States):
        raise ExgenError("a joint's action cannot be used to place the mechanism")
    return at.states


def solved(states: States) -> NewtonEuler:
    """Return the solved equations of a problem that is known to be well posed."""
    audit_loading(solver_for(states.problem))
    return equations_of(states)


def joints_of(node: Force | Moment, mechanism: Mechanism) -> list[int]:
    joints = [
        index
        for index, joint in enumerate(mechanism.joints)
        if {joint.solid, joint.base} == {node.source, node.target} and node.through in (None, joint.at)
    ]
    if not joints:
        where = f" at {node.through}" if node.through else ""
        raise ExgenError(f"no joint ties solid {node.source} to solid {node.target}{where}")
    return joints


def _wrench(node: Force | Moment, at: Snapshot) -> Array:
    if at.order:
        raise ExgenError("a joint's action cannot be differentiated in time")
    states = _states(at)

    def smallest() -> Actions:
        equations = solved(states)
        return lambda joints, target: equations.action(joints, target, equations.solution)

    return at.keep(_ACTIONS, smallest)(joints_of(node, at.layout.mechanism), node.target)


@RULES.value(Force)
def _force(node: Force, at: Snapshot) -> Jet:
    return constant(_wrench(node, at)[:, :3], VECTOR)


@RULES.value(Moment)
def _moment(node: Moment, at: Snapshot) -> Jet:
    wrench, states = _wrench(node, at), _states(at)
    at_origin = wrench[:, 3:] * states.length[:, None]
    return constant(at_origin - np.cross(states.point(node.point), wrench[:, :3]), VECTOR)


@RULES.size(Force, Moment)
def _action_size(node: Force | Moment, sizes: Sizes) -> Array:
    equations = solved(_states(sizes.at))
    force = np.maximum(equations.scale, np.abs(equations.solution).max(axis=1, initial=0))
    return np.asarray(force * sizes.length if isinstance(node, Moment) else force)


@RULES.value(Slope)
def _slope(node: Slope, at: Snapshot) -> Jet:
    states = _states(at)

    def assuming(one: object) -> States:
        values = {each.key: np.full(len(states), float(each == one)) for each in states.problem.unknowns}
        return at.keep((Slope, one), lambda: states.assuming(values))

    difference = assuming(node.unknown).sizes.at.jet(node.of) - assuming(None).sizes.at.jet(node.of)
    return constant(difference.terms[0], difference.rank)


@RULES.value(ActionName)
def _action_name(node: ActionName, at: Snapshot) -> Jet:
    return at.jet(node.value)


@RULES.size(ActionName)
def _action_name_size(node: ActionName, sizes: Sizes) -> Array:
    return sizes.of(node.value)


def _mirror(equations: NewtonEuler) -> Callable[[Array], Array] | None:
    """Return the reflection of wrenches in the plane of a planar problem, or None for a spatial one."""
    states = equations.states
    joints = states.problem.mechanism.joints
    points = np.array(
        [point_of(joint, states) for joint in joints if joint.at] or [np.zeros((len(states), 3))]
    )
    wrenches = [equations.action([k], joint.solid, equations.solution) for k, joint in enumerate(joints)]
    for normal in np.eye(3):
        heights = points @ normal / states.length

        def reflected(wrench: Array, normal: Array = normal, height: Array = heights[0]) -> Array:
            foot, signs = height[:, None] * normal, 1 - 2 * normal
            force = wrench[:, :3] * signs
            moment = (wrench[:, 3:] - np.cross(foot, wrench[:, :3])) * -signs
            return np.concatenate([force, moment + np.cross(foot, force)], axis=1)

        gaps = [np.abs(reflected(wrench) - wrench).max(axis=1) for wrench in wrenches]
        if not np.any(np.ptp(heights, axis=0) > _SAME) and not np.any(
            np.array(gaps) > _SAME * equations.scale
        ):
            return reflected
    return None


@ignore_float_errors
def is_left_open(formula: Expr, states: States) -> bool:
    """Tell whether hyperstatism leaves a formula undetermined: a self-stress then changes its value.

    In a planar problem the actions are taken to lie in the plane. So a formula may see a self-stress
    out of the plane, as a norm does, provided that it is blind to its sign.
    """
    if not any(isinstance(node, Force | Moment) for node in walk(formula)):
        return False
    equations = solved(states)
    stress = equations.self_stress * np.where(equations.scale > 0, equations.scale, 1)[:, None]
    mirror = _mirror(equations) or (lambda wrench: wrench)

    def stressed(direct: float, mirrored: float) -> Array:
        def actions(joints: list[int], target: int) -> Array:
            added = equations.action(joints, target, stress)
            return (
                equations.action(joints, target, equations.solution)
                + direct * added
                + mirrored * mirror(added)
            )

        other = States(states.solver, states.known, states.completion)
        other.sizes.at.keep(NewtonEuler, lambda: equations)
        other.sizes.at.keep(_ACTIONS, lambda: actions)
        return other.evaluate(formula)

    margin = _SAME * np.where(equations.scale > 0, states.size(formula), 1)
    gaps = (stressed(0.5, 0.5) - states.evaluate(formula), stressed(1, 0) - stressed(0, 1))
    return any(np.any(np.abs(gap).reshape(len(states), -1).max(axis=1) > margin) for gap in gaps)
