"""What the steps of an exercise claim, and the numbers that they print."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from exgen.model.exercise import Answer, Exercise
from exgen.model.expr import Amount, Expr, Relation, equal, walk
from exgen.model.steps import Condition, Domain, FigureRequest, Ref, Step
from exgen.sampling.by_hand import expanded
from exgen.verify.checks import claims_of, parts_by_rule
from exgen.verify.relations import moves

Claim = tuple[str, Relation]


@dataclass(frozen=True)
class Section:
    """The statement or a question. Its `moving` claims take the mechanism to other positions."""

    name: str
    steps: tuple[Step, ...]
    still: tuple[Claim, ...]
    moving: tuple[Claim, ...]
    require: tuple[Relation, ...] = ()


def _section(
    name: str, steps: tuple[Step, ...], claims: list[Claim], require: tuple[Relation, ...]
) -> Section:
    still, moving = list[Claim](), list[Claim]()
    for claim in claims:
        (moving if moves(claim[1]) else still).append(claim)
    return Section(name, steps, tuple(still), tuple(moving), require)


def _answer_claims(answer: Answer) -> list[Claim]:
    formula = expanded(answer)
    if formula is None:
        return []
    return [(f"answer {answer.id}", equal(answer.of, formula, modulo_turn=answer.orientation))]


def _formulas(part: Any) -> Iterator[Expr | Relation]:
    match part:
        case Expr() | Relation():
            yield part
        case Condition(relation) | Ref(relation):
            yield relation
        case Domain(condition):
            yield condition
        case FigureRequest(_, options):
            yield from (value for value in options.values() if isinstance(value, Amount))


class Contents:
    def __init__(self, exercise: Exercise) -> None:
        opening = exercise.statement + exercise.reminder
        self.sections = [_section("statement", opening, claims_of(opening), ())]
        for number, question in enumerate(exercise.questions, 1):
            steps = (question.prompt, *question.handed, *question.hints, *question.steps)
            claims = claims_of(steps) + [c for answer in question.answers for c in _answer_claims(answer)]
            name = f"question {number} ({question.kind})"
            self.sections.append(_section(name, steps, claims if question.checked else [], question.require))
        self.answers = [answer for question in exercise.questions for answer in question.answers]
        parts = [part for section in self.sections for _, part in parts_by_rule(section.steps)]
        self.relations = [part for part in parts if isinstance(part, Relation)]
        self.conditions = list(dict.fromkeys(part.relation for part in parts if isinstance(part, Condition)))
        nodes = (node for part in parts for formula in _formulas(part) for node in walk(formula))
        self.amounts = list(dict.fromkeys(node.of for node in nodes if isinstance(node, Amount)))
