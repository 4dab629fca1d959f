"""What the steps of an exercise claim, and the numbers that they print."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from exgen.model.exercise import Exercise
from exgen.model.expr import Amount, Expr, Relation, equal, rewrite, walk
from exgen.model.steps import Condition, Domain, FigureRequest, Ref, Step
from exgen.numeric.checks.claims import claims_of, parts_by_rule
from exgen.numeric.checks.spelling import spelled
from exgen.numeric.evaluation.relations import hazards, moves
from exgen.sampling.answers import Keying

Claim = tuple[str, Relation]


@dataclass(frozen=True)
class Section:
    """The statement or a question. Its `moving` claims take the mechanism to other positions."""

    name: str
    steps: tuple[Step, ...]
    still: tuple[Claim, ...]
    moving: tuple[Claim, ...]
    hazards: tuple[Expr | Relation, ...]
    require: Mapping[str, Relation]


def _section(
    name: str, steps: tuple[Step, ...], claims: list[Claim], require: Mapping[str, Relation]
) -> Section:
    still, moving = list[Claim](), list[Claim]()
    for claim in claims:
        (moving if moves(claim[1]) else still).append(claim)
    risks = dict.fromkeys(hazard for _, claim in still for hazard in hazards(claim))
    return Section(name, steps, tuple(still), tuple(moving), tuple(risks), require)


def _answer_claims(keyings: Iterable[Keying]) -> list[Claim]:
    return [
        (f"answer {k.answer.id}", equal(k.answer.of, k.formula, modulo_turn=k.answer.orientation))
        for k in keyings
        if k.formula is not None
    ]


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
        self.answers = [answer for question in exercise.questions for answer in question.answers]
        self.keyings = [Keying(a, self.answers[:k], exercise.problem) for k, a in enumerate(self.answers)]
        # Draws are screened with an answer's formula, which is checked, rather than with a sweep.
        shortcuts = {k.answer.of: k.formula for k in self.keyings if k.sweeps and k.formula}
        opening = exercise.statement + exercise.reminder
        self.sections = [_section("the statement", opening, claims_of(opening), {})]
        for number, question in enumerate(exercise.questions, 1):
            steps = (question.prompt, *question.handed, *question.hints, *question.steps)
            own = (keying for keying in self.keyings if keying.answer in question.answers)
            claims = claims_of(steps) + _answer_claims(own) if question.checked else []
            require = {spelled(relation): rewrite(relation, shortcuts.get) for relation in question.require}
            self.sections.append(_section(f"question {number} ({question.kind})", steps, claims, require))
        parts = [part for section in self.sections for _, part in parts_by_rule(section.steps)]
        self.relations = [part for part in parts if isinstance(part, Relation)]
        self.conditions = list(dict.fromkeys(part.relation for part in parts if isinstance(part, Condition)))
        nodes = (node for part in parts for formula in _formulas(part) for node in walk(formula))
        self.amounts = list(dict.fromkeys(node.of for node in nodes if isinstance(node, Amount)))


@lru_cache(maxsize=16)
def contents_of(exercise: Exercise) -> Contents:
    return Contents(exercise)
