"""The question that asks for the kinematic diagram in several stated poses."""

from collections.abc import Mapping, Sequence

import numpy as np

from exgen.model.exercise import Question
from exgen.model.expr import ZERO, At, Expr, Measure, Neg, Relation, Sym, call, equal
from exgen.model.problem import Parameter
from exgen.model.steps import Condition, FigureRequest, step
from exgen.problems.formulas.names import located
from exgen.problems.problem.parameters import with_value
from exgen.questions.context import Context

MOST_POSES = 8


def diagram_in_poses(context: Context, values: Mapping[str, Sequence[str]]) -> Question:
    poses = _poses(context, values)
    stated = [
        step("poses.pose", values=[Condition(equal(each.symbol, _value(each))) for each in pose])
        for pose in poses
    ]
    figure = FigureRequest("diagram", {"own_pose": True, "poses": poses}, per_copy=True)
    return Question(
        "diagram",
        step("poses.ask", poses=stated, joint=len(values) > 1),
        (step("question.figure", figure=figure),),
        hints=(step("poses.hint"),),
        require=tuple(relation for pose in poses for relation in _reached(context, pose)),
    )


def _poses(context: Context, values: Mapping[str, Sequence[str]]) -> tuple[tuple[Parameter, ...], ...]:
    """A position with a single value keeps it in every pose."""
    count = max(map(len, values.values()), default=0)
    if not 1 <= count <= MOST_POSES or any(len(texts) not in (1, count) for texts in values.values()):
        context.fail(f"`poses` gives each position the same number of values, from 1 to {MOST_POSES}")
    columns = []
    for name, texts in values.items():
        given = context.problem.given_names(0)
        if context.variable(name).key not in given:
            context.fail(
                f"`poses` sets given positions ({', '.join(given) or 'none'}), and {name} is not one"
            )
        with located(context.place):
            columns.append(
                [with_value(context.problem, name, text) for text in texts] * (count // len(texts))
            )
    return tuple(zip(*columns, strict=True))


def _value(stated: Parameter) -> Expr:
    value = stated.choices[0]
    return Neg(Measure(-value, stated.unit)) if value < 0 else Measure(value, stated.unit)


def _reached(context: Context, pose: Sequence[Parameter]) -> list[Relation]:
    """A set of values is rejected if its mechanism jams on the way to the pose."""
    problem = context.problem
    follower = next(
        (n for n in context.mechanism.variables if n not in (*problem.given_names(0), *context.probes.free)),
        None,
    )
    if follower is None:
        return []
    there: Expr = Sym(follower)
    for stated in reversed(pose):
        there = At(there, stated.symbol.name, _value(stated))
    if not np.isfinite(context.probes.drawn.evaluate(there)).any():
        where = ", ".join(f"{each.symbol.key} = {each.choices[0]:g} {each.unit.text}" for each in pose)
        context.fail(f"the mechanism cannot reach the pose {where}")
    return [Relation((call("abs", there), ZERO), (">=",))]
