"""The usual questions on a closed chain."""

from exgen.engines.kinematics.derive.joints import joint_twist
from exgen.model.mechanism import GROUND
from exgen.model.problem import QuestionRequest
from exgen.questions.context import Context
from exgen.questions.defaults import Asked, is_closed, requests, unknown_variables, values_of
from exgen.symbolic.algebra import NoRule


def _output(context: Context, names: list[str]) -> str:
    """Choose the parameter of the last solid that is jointed to the ground, or else the last one listed."""
    for joint in sorted(context.mechanism.joints, key=lambda each: -max(each.solid, each.base)):
        if GROUND in (joint.solid, joint.base) and (joint.is_pivot or joint.is_slider):
            try:
                twist = joint_twist(context.geometry, joint.other(GROUND), GROUND)
            except NoRule:
                continue
            for _, length in (*twist.omega, *twist.moment):
                for variable in context.geometry.algebra.variables_in(length):
                    if variable.name in names:
                        return variable.name
    return names[-1]


def _closed_chain(context: Context) -> Asked:
    problem, positions, rates = context.problem, unknown_variables(context, 0), unknown_variables(context, 1)
    asked: Asked = []
    position = _output(context, positions) if positions else None
    rate = (position if position in rates else _output(context, rates)) if rates else None
    if position:
        asked.append(("position_law", {"of": position}))
    if rate and not position and len(problem.given_names(1)) == 1:
        asked.append(("ratio", {"of": rate}))
    elif rate:
        asked.append(("velocity_law", {"of": rate}))
    asked += values_of(*filter(None, (position, rate and rate + "'")))
    if position and len(problem.given_names(0)) == 1:
        asked.append(("curve", {"of": position}))
    return asked


def default_questions(context: Context) -> list[QuestionRequest]:
    return requests(context, _closed_chain(context) if is_closed(context) else [])
