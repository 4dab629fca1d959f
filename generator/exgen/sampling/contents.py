"""This module gathers what the steps of an exercise claim, and the numbers that they print."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from exgen.model.exercise import Exercise
from exgen.model.expr import Amount, Expr, Relation, equal, rewrite, walk
from exgen.model.steps import Condition, Domain, FigureRequest, Ref, Step
from exgen.numeric.checks.claims import claims_of, parts_by_rule
from exgen.numeric.evaluation.relations import hazards, moves
from exgen.numeric.evaluation.spelling import spelled
from exgen.sampling.answers import AnswerKey

Claim = tuple[str, Relation]


@dataclass(frozen=True)
class Section:
    """A section is the statement or a question. Its `moving` claims take the mechanism to other positions."""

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


def _answer_claims(answer_keys: Iterable[AnswerKey]) -> list[Claim]:
    """Each answer must be worth the formula by which the correction finds it."""
    return [
        (f"answer {key.answer.id}", equal(key.answer.of, key.formula, modulo_turn=key.answer.orientation))
        for key in answer_keys
        if key.formula is not None
    ]


def _formulas(part: object) -> Iterator[Expr | Relation]:
    match part:
        case Expr() | Relation():
            yield part
        case Condition(relation) | Ref(relation):
            yield relation
        case Domain(condition):
            yield condition
        case FigureRequest(_, options):
            yield from (value for value in options.values() if isinstance(value, Amount))


class ExerciseContents:
    """These are an exercise's answers, claims, conditions and printed amounts."""

    def __init__(self, exercise: Exercise) -> None:
        self.answers = [answer for question in exercise.questions for answer in question.answers]
        self.answer_keys = [
            AnswerKey(answer, self.answers[:index], exercise.problem)
            for index, answer in enumerate(self.answers)
        ]
        # Draws are assessed with an answer's formula, which is checked, rather than with a sweep.
        shortcuts = {
            key.answer.of: key.formula for key in self.answer_keys if key.needs_sweep and key.formula
        }
        opening = exercise.statement + exercise.reminder
        self.sections = [_section("the statement", opening, claims_of(opening), {})]
        for number, question in enumerate(exercise.questions, 1):
            steps = (question.prompt, *question.handed, *question.hints, *question.steps)
            own = (answer_key for answer_key in self.answer_keys if answer_key.answer in question.answers)
            claims = claims_of(steps) + _answer_claims(own) if question.checked else []
            require = {spelled(relation): rewrite(relation, shortcuts.get) for relation in question.require}
            self.sections.append(_section(f"question {number} ({question.kind})", steps, claims, require))
        parts = [part for section in self.sections for _, part in parts_by_rule(section.steps)]
        self.relations = [part for part in parts if isinstance(part, Relation)]
        self.conditions = list(dict.fromkeys(part.relation for part in parts if isinstance(part, Condition)))
        nodes = (node for part in parts for formula in _formulas(part) for node in walk(formula))
        self.amounts = list(dict.fromkeys(node.of for node in nodes if isinstance(node, Amount)))


@lru_cache(maxsize=16)
def contents_of(exercise: Exercise) -> ExerciseContents:
    return ExerciseContents(exercise)
