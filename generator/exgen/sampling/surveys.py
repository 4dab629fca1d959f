"""A survey tells an author of a problem's copies, rejected draws, answers and expected formulas."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from exgen.model.exercise import Exercise
from exgen.model.expr import Expr, Relation
from exgen.model.problem import Problem
from exgen.numeric import States
from exgen.numeric.checks.claims import mismatch
from exgen.numeric.evaluation.relations import moves
from exgen.sampling.cases import build_cases
from exgen.sampling.probes import good_states
from exgen.sampling.rejection import DrawFilter

# A space this small is gone through in full, so that its count is exact.
_COUNTED = 3000
_WIDE_STATES = 256


@dataclass(frozen=True)
class AnswerRange:
    id: str
    unit: str
    low: float
    high: float


@dataclass(frozen=True)
class Agreement:
    """This says whether an author's formula is right; `detail` says for which values it is not."""

    text: str
    agrees: bool
    detail: str = ""


@dataclass(frozen=True)
class Survey:
    """`copies` is counted if `exact`, else estimated from the `tried` draws. `checked` of them were built."""

    copies: int
    exact: bool
    tried: int
    checked: int
    rejected: Mapping[str, int]
    ranges: tuple[AnswerRange, ...]
    expectations: tuple[Agreement, ...]


def _agreement(text: str, relation: Relation, drawn: States) -> Agreement:
    wide = drawn if moves(relation) else drawn.solver.widen(drawn, _WIDE_STATES, seed=3)
    for states, scope in (
        (drawn, "draws"),
        (wide, "poses outside the ranges, though on every draw it is right"),
    ):
        if (detail := mismatch(relation, states)) is not None:
            wrong = int(np.sum(~states.holds(relation) & ~states.degenerate(relation)))
            tried = len(states) if states is drawn else len(wide) - len(drawn)
            return Agreement(text, False, f"it differs on {wrong} of {tried} {scope}: {detail}")
    if wide.degenerate(relation).all():
        return Agreement(text, False, "it divides by zero on every draw")
    return Agreement(text, True)


def compare(problem: Problem, first: Expr, second: Expr) -> Agreement:
    """Tell whether two formulas agree on the draws and all through the cycle."""
    return _agreement("", Relation((first, second), ("=",)), good_states(problem, "compare"))


@np.errstate(all="ignore")
def survey(exercise: Exercise, draws: int = 200) -> Survey:
    """Assess many draws, and check every step on up to `draws` of the good ones."""
    draw_filter = DrawFilter(exercise)
    total = draw_filter.space.total
    tried = draw_filter.space.sample("survey", total if total <= _COUNTED else draws)
    good = draw_filter.usable_among(tried)
    # Few good draws may hide among many bad ones: they are looked for harder before giving up.
    drawn = draw_filter.place(draw_filter.some_usable("survey"))
    spread = np.unique(np.linspace(0, len(good) - 1, min(draws, len(good))).astype(int))
    cases = list(build_cases(draw_filter, [good[index] for index in spread]).values())
    assessed = [draw_filter.assessments[draw] for draw in (tried if good else draw_filter.assessments)]
    rejected = Counter(assessment.rejection for assessment in assessed if not draw_filter.usable(assessment))
    ranges = []
    for answer_key in draw_filter.answer_keys:
        answer = answer_key.answer
        values = [key.value for case in cases for keys in case.answers for key in keys if key.id == answer.id]
        values = values or (answer_key.values(drawn) / answer.unit.factor).tolist()
        ranges.append(AnswerRange(answer.id, answer.unit.text, min(values), max(values)))
    expected = [pair for question in exercise.questions for pair in question.expectations]
    return Survey(
        copies=total * (len(assessed) - rejected.total()) // len(assessed),
        exact=len(assessed) == total,
        tried=len(assessed),
        checked=len(cases),
        rejected=dict(rejected.most_common()),
        ranges=tuple(ranges),
        expectations=tuple(_agreement(text, relation, drawn) for text, relation in expected),
    )
