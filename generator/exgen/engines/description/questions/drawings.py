"""Questions whose answer is a figure."""

from collections.abc import Mapping, Sequence

import numpy as np
from pydantic import Field

from exgen.errors import ExgenError
from exgen.model.exercise import Question
from exgen.model.expr import ZERO, At, Expr, Measure, Neg, Relation, Sym, call, equal
from exgen.model.problem import Parameter, QuestionRequest
from exgen.model.steps import Condition, FigureRequest, step
from exgen.problems.formulas.names import located
from exgen.problems.problem.parameters import with_value
from exgen.questions.context import Context
from exgen.questions.defaults import requests
from exgen.questions.kind import Kind, Names, Options
from exgen.questions.statement import parameterisation

MOST_POSES = 8


class Graph(Options):
    """Draw the joint graph."""

    basis_figures: bool = Field(False, description="Ask for the change-of-basis figures with it.")


class BasisFigures(Options):
    """Draw the change-of-basis figures."""


class Diagram(Options):
    """Draw the kinematic diagram to scale, in the copy's pose or in several stated ones."""

    poses: dict[str, Names] | None = Field(
        None, description="The values of given positions, one for each pose: {alpha: [0 deg, 90 deg]}."
    )


class Parameterisation(Options):
    """Propose the parameterisation; the statement then leaves it out."""


def _bases(context: Context) -> FigureRequest:
    if all(basis.angle is None for basis in context.mechanism.bases.values()):
        context.fail("no basis is turned from another, so there is no change-of-basis figure")
    return FigureRequest("basis_figures")


def _joint_graph(context: Context, options: Graph) -> Question:
    figures = [FigureRequest("joint_graph"), *([_bases(context)] if options.basis_figures else [])]
    context.asks_for_joints = True
    prompt = step("ask.joint_graph", bases=options.basis_figures)
    return Question("joint_graph", prompt, (step("question.figures", shown=figures),))


def _basis_figures(context: Context, options: BasisFigures) -> Question:
    return Question(
        "basis_figures", step("ask.basis_figures"), (step("question.figure", figure=_bases(context)),)
    )


def _diagram(context: Context, options: Diagram) -> Question:
    if options.poses is not None:
        return _diagram_in_poses(context, options.poses)
    positions = [Sym(name) for name in context.problem.given_names(0)]
    figure = FigureRequest("diagram", {"own_pose": True}, per_copy=True)
    return Question(
        "diagram", step("ask.diagram", positions=positions), (step("question.figure", figure=figure),)
    )


def _diagram_in_poses(context: Context, values: Mapping[str, Sequence[str]]) -> Question:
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


def _parameterisation(context: Context, options: Parameterisation) -> Question:
    problem = context.problem
    variables = [Sym(name) for name in context.mechanism.variables]
    prompt = step(
        "ask.parameterisation", variables=variables, constants=[each.symbol for each in problem.constants]
    )
    return Question("parameterisation", prompt, (parameterisation(problem),))


def layout_notices(context: Context) -> list[str]:
    """Tell the author of each hint that the diagram cannot follow."""
    problem = context.problem
    if not problem.layout:
        return []
    from exgen.figures.diagram.hints import unheeded_hints

    try:
        unheeded = unheeded_hints(problem)
    except ExgenError as error:
        # Only a build needs the diagram, and it stops on this error.
        return [str(error)]
    return [f"{problem.place('layout')}: the hint `{hint}` is not followed: {why}" for hint, why in unheeded]


def default_questions(context: Context) -> list[QuestionRequest]:
    turned = any(basis.angle is not None for basis in context.mechanism.bases.values())
    return requests(context, [("joint_graph", {}), *([("basis_figures", {})] if turned else [])])


KINDS = (
    Kind("joint_graph", Graph, _joint_graph),
    Kind("basis_figures", BasisFigures, _basis_figures),
    Kind("diagram", Diagram, _diagram),
    Kind("parameterisation", Parameterisation, _parameterisation),
)
