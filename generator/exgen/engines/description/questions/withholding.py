"""The statement leaves out what the questions ask for, and keeps what they need."""

from dataclasses import replace

from exgen.engines.description.file import JointList
from exgen.model.exercise import Question
from exgen.model.expr import Expr, Relation, Span, Sym, equal, symbols_in
from exgen.model.mechanism import Joint, Mechanism
from exgen.model.problem import Problem, range_ends
from exgen.model.steps import FigureRequest, Step, boxed_laws, step
from exgen.questions.context import Context
from exgen.questions.statement import Statement, angle_of, conditions, description


def withheld(context: Context, statement: Statement) -> Statement:
    """Return the statement without what is to be found: the joints, the parameterisation or the diagram."""
    others = [question for question in context.questions if question.kind != "parameterisation"]
    asks_for_parameters = len(others) < len(context.questions)
    if asks_for_parameters:
        statement = _without_parameterisation(context, statement, others)
    elif any(_asks_for_the_same_diagram(context.problem, question) for question in others):
        return replace(statement, shows_figure=False)
    choice = context.problem.extension(JointList)
    # The axes of the joints are part of the parameterisation.
    is_listed = choice.is_printed if choice else not (context.asks_for_joints or asks_for_parameters)
    return statement if is_listed else _without_joints(context.mechanism, statement)


def _figures(question: Question) -> list[FigureRequest]:
    return [part for each in question.steps for part in each.parts() if isinstance(part, FigureRequest)]


def _asks_for_the_same_diagram(problem: Problem, question: Question) -> bool:
    """With only one pose to draw it in, the statement's diagram would be the answer."""
    if question.kind != "diagram" or any("poses" in figure.options for figure in _figures(question)):
        return False
    positions = [given for given in problem.given if given.symbol.order == 0]
    return not any(
        len(set(range_ends(each))) > 1 or each.symbol.key in problem.layout.get("pose", {})
        for each in positions
    )


def _without_joints(mechanism: Mechanism, statement: Statement) -> Statement:
    text: Step = description(mechanism, _needs_words)
    points = [Sym(joint.at or "") for joint in mechanism.joints if _is_point_contact(joint)]
    if points:
        text = step(
            "statement.together", description=text, parameters=step("statement.contacts", points=points)
        )
    # The parameterisation takes the room that the list of joints leaves beside the figure.
    if statement.details:
        text = step("statement.together", description=text, parameters=statement.details[0])
    return replace(statement, description=text, details=statement.details[1:])


def _is_point_contact(joint: Joint) -> bool:
    return joint.freedoms.touches and joint.freedoms.count == 5 and not joint.rolling


def _needs_words(joint: Joint) -> bool:
    """A diagram cannot show a pitch, whether a contact slips, or the size of a pulley."""
    return joint.rolling or joint.freedoms.screw or not joint.freedoms.constrains


def _uses_data(question: Question) -> bool:
    return bool(question.answers) or any(figure.per_copy for figure in _figures(question))


def _symbols_asked(question: Question) -> set[str]:
    """Name the symbols of a question's wording and of its results."""
    formulas = [part for part in question.prompt.parts() if isinstance(part, Expr | Relation)]
    formulas += [*boxed_laws(question.steps), *(answer.of for answer in question.answers)]
    return {symbol.name for formula in formulas for symbol in symbols_in(formula)}


def _without_parameterisation(context: Context, statement: Statement, others: list[Question]) -> Statement:
    """Only the definitions of the symbols that the other questions need are left."""
    mechanism = context.mechanism
    needed = {name for question in others for name in _symbols_asked(question)}
    has_data = any(map(_uses_data, others))
    if has_data:
        needed |= {parameter.symbol.name for parameter in context.problem.parameters}
    definitions = [equal(Span(link.start, link.end), link.vector) for link in mechanism.links]
    definitions += [
        angle_of(basis, mechanism) for basis in mechanism.bases.values() if basis.angle is not None
    ]
    kept = [each for each in definitions if needed & {symbol.name for symbol in symbols_in(each)}]
    if len(kept) == len(definitions):
        context.notices.append(
            "the other questions need every vector and angle, so the statement gives the `parameterisation` "
            "that is asked for. Remove that question, or set the others on another sheet"
        )
    return replace(
        statement,
        figure=FigureRequest("diagram", {"bare": True}),
        reminder=step("statement.definitions", definitions=()),
        details=(step("statement.definitions", definitions=kept), conditions(context)) if kept else (),
        data=statement.data if needed or has_data else step("statement.definitions", definitions=()),
    )
