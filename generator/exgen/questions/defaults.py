"""A sensible set of questions for a file that lists none."""

from typing import Any

from exgen.engines.kinematics.derive.joints import joint_twist
from exgen.model.expr import Sym
from exgen.model.graphs import joints_between, simple_paths, solid_loops
from exgen.model.mechanism import GROUND
from exgen.model.problem import QuestionRequest
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule

_Asked = list[tuple[str, dict[str, Any]]]


def _unknowns(context: Context, order: int) -> list[str]:
    given, free = context.problem.given_names(order), context.probes.free
    return [
        name for name in context.mechanism.variables if name not in given and Sym(name, order).key not in free
    ]


def _output(context: Context, names: list[str]) -> str:
    """The parameter of the last solid that is jointed to the ground, or else the last one listed."""
    for joint in sorted(context.mechanism.joints, key=lambda each: -max(each.solid, each.base)):
        if GROUND in (joint.solid, joint.base) and joint.type in ("pivot", "slider"):
            try:
                twist = joint_twist(context.geometry, joint.other(GROUND), GROUND)
            except NoRule:
                continue
            for _, length in (*twist.omega, *twist.moment):
                for variable in context.geometry.algebra.variables_in(length):
                    if variable.name in names:
                        return variable.name
    return names[-1]


def _values(*keys: str) -> _Asked:
    return [("value", {"of": key}) for key in keys]


def _closed_chain(context: Context) -> _Asked:
    problem, positions, rates = context.problem, _unknowns(context, 0), _unknowns(context, 1)
    asked: _Asked = []
    position = _output(context, positions) if positions else None
    rate = (position if position in rates else _output(context, rates)) if rates else None
    if position:
        asked.append(("position_law", {"of": position}))
    if rate and not position and len(problem.given_names(1)) == 1:
        asked.append(("ratio", {"of": rate}))
    elif rate:
        asked.append(("velocity_law", {"of": rate}))
    asked += _values(*filter(None, (position, rate and rate + "'")))
    if position and len(problem.given_names(0)) == 1:
        asked.append(("curve", {"of": position}))
    return asked


def _open_chain(context: Context) -> _Asked:
    mechanism, joints = context.mechanism, joints_between(context.mechanism)
    last = max(
        mechanism.solids, key=lambda solid: min(map(len, simple_paths(joints, GROUND, solid)), default=0)
    )
    positions, asked = _unknowns(context, 0), _Asked()
    if positions:
        asked += [("position_law", {"of": positions}), ("value", {"of": positions})]
    points = mechanism.solids[last].points or mechanism.fixed_points(last)
    if not points:
        return asked
    tip = {"point": points[-1], "motion": f"{last}/{GROUND}"}
    asked += [("velocity", tip | {"by": method}) for method in ("differentiation", "composition")]
    asked += [("torsor", tip), ("acceleration", tip)]
    if not any(
        Sym(name, order).key in context.probes.free for name in mechanism.variables for order in (0, 1)
    ):
        asked += _values(f"norm(V({points[-1]},{last}/{GROUND}))")
    return asked


def default_questions(context: Context) -> list[QuestionRequest]:
    mechanism = context.mechanism
    asked: _Asked = [("joint_graph", {})]
    if any(basis.angle is not None for basis in mechanism.bases.values()):
        asked.append(("basis_figures", {}))
    closed = solid_loops(mechanism) or any(joint.no_slip for joint in mechanism.joints)
    asked += _closed_chain(context) if closed else _open_chain(context)
    return [QuestionRequest(kind, options, context.problem.place()) for kind, options in asked]
