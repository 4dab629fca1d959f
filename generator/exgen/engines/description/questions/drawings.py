"""Questions whose answer is a figure."""

from pydantic import Field

from exgen.engines.description.questions.poses import diagram_in_poses
from exgen.errors import ExgenError
from exgen.model.exercise import Question
from exgen.model.expr import Sym
from exgen.model.problem import QuestionRequest
from exgen.model.steps import FigureRequest, step
from exgen.questions.context import Context
from exgen.questions.defaults import requests
from exgen.questions.kind import Kind, Names, Options
from exgen.questions.statement import parameterisation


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
        return diagram_in_poses(context, options.poses)
    positions = [Sym(name) for name in context.problem.given_names(0)]
    figure = FigureRequest("diagram", {"own_pose": True}, per_copy=True)
    return Question(
        "diagram", step("ask.diagram", positions=positions), (step("question.figure", figure=figure),)
    )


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
