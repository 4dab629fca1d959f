"""A statement must not print what a question asks for."""

from collections.abc import Iterator

from exgen.engines.description.file import JointList
from exgen.engines.description.proofreading.prose import prints_equation, prose_in
from exgen.model.exercise import Exercise, Question
from exgen.model.expr import Relation, Sym, symbols_in
from exgen.model.steps import boxed_laws
from exgen.notation import plain

# A formula with fewer symbols may stand in a sentence by chance.
_SYMBOLS_OF_A_LAW = 2


def answers_given_away(exercise: Exercise) -> Iterator[str]:
    """Yield a notice for each question whose answer can be copied from the statement."""
    for number, question in enumerate(exercise.questions, 1):
        if cause := next(_causes(exercise, question), None):
            yield f"question {number} is given away: {cause}"


def _causes(exercise: Exercise, question: Question) -> Iterator[str]:
    problem = exercise.problem
    choice = problem.extension(JointList)
    if question.kind == "joint_graph" and choice is not None and choice.is_printed:
        yield "the statement lists the joints. Remove `joints: listed` from `statement`"
    data = [each.symbol for each in problem.parameters if each.formula is None]
    for answer in question.answers:
        if answer.of in data and answer.unit == next(
            p.unit for p in problem.parameters if p.symbol == answer.of
        ):
            yield f"{plain(answer.of)} is in the table of data"
    stated = [part for each in exercise.statement for part in each.parts() if isinstance(part, Relation)]
    for law in boxed_laws(question.steps):
        if any(_is_same_law(law, each) for each in stated):
            yield f"the statement prints the law of {plain(law.left)}. Ask for something that follows from it"
        is_telling = len(symbols_in(law.right)) >= _SYMBOLS_OF_A_LAW
        if is_telling and any(prints_equation(text, law.right) for text in prose_in(exercise.statement)):
            yield f"`context` prints {plain(law.right)}"


def _is_same_law(law: Relation, stated: Relation) -> bool:
    """Two true equations that give one symbol in terms of the same others say the same thing."""
    is_solved_alike = isinstance(law.left, Sym) and law.left in (stated.left, stated.right)
    return is_solved_alike and set(symbols_in(law)) == set(symbols_in(stated)) and len(symbols_in(law)) > 1
