"""Making the copies of a plan: each variant of a problem is derived once, then drawn for its seats."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count, product
from string import ascii_lowercase
from typing import Any

from exgen.model.exercise import Answer, Case
from exgen.model.problem import Problem
from exgen.model.sheet import Copy, Notation
from exgen.model.steps import FigureRequest
from exgen.notation import latex, plain
from exgen.problems import variant_count, vary
from exgen.render import figure_requests
from exgen.workflows.parallel import in_parallel
from exgen.workflows.plans import Plan
from exgen.workflows.progress import Progress, silent
from exgen.workflows.seats import Seat

Given = Mapping[str, float]
Kept = Mapping[tuple[str, int], Given]
"""Values that are not to be drawn again, by copy code and rank of the exercise."""
Scenes = dict[tuple[FigureRequest, Case], Any]
_STAGE = "Deriving, checking and drawing"


@dataclass(frozen=True)
class Made:
    """Copies, and their figures. These are drawn with the values, so that the cores share that work too."""

    copies: list[Copy]
    scenes: Scenes

    def draw(self, request: FigureRequest, cases: Sequence[Case], notation: Notation) -> list[Any]:
        """Stands in for `figures.draw`."""
        return [self.scenes[request, case] for case in (cases if request.per_copy else cases[:1])]

    @property
    def notices(self) -> list[str]:
        exercises = dict.fromkeys(case.exercise for copy in self.copies for case in copy.cases)
        return list(dict.fromkeys(notice for exercise in exercises for notice in exercise.notices))


@dataclass(frozen=True)
class _Batch:
    """One variant of the exercise of that `rank`, and the identities of its copies by code."""

    rank: int
    problem: Problem
    seed: int
    notation: Notation
    identities: dict[str, str]
    fixed: dict[str, Given]


def make_copies(plan: Plan, seats: Sequence[Seat], kept: Kept, progress: Progress = silent) -> Made:
    batches = [batch for rank in range(len(plan.problems)) for batch in _batches(plan, rank, seats, kept)]
    cases: dict[str, list[Case]] = {seat.code: [] for seat in seats}
    scenes: Scenes = {}
    progress(_STAGE, 0, len(batches))
    for done, ((drawn, figures), batch) in enumerate(
        zip(in_parallel(_work, batches), batches, strict=True), 1
    ):
        for index, (code, case) in enumerate(zip(batch.identities, drawn, strict=True)):
            case = labelled(case, first=1 + sum(len(earlier.answers) for earlier in cases[code]))
            cases[code].append(case)
            scenes |= {
                (request, case): its[index if request.per_copy else 0] for request, its in figures.items()
            }
        progress(_STAGE, done, len(batches))
    return Made([Copy(seat.code, seat.student, tuple(cases[seat.code])) for seat in seats], scenes)


def _batches(plan: Plan, rank: int, seats: Sequence[Seat], kept: Kept) -> Iterator[_Batch]:
    problem = plan.problems[rank]
    variants = variant_count(problem, plan.vary) if plan.vary else 1
    repeat = "+" * [earlier.id for earlier in plan.problems[:rank]].count(problem.id)
    for variant in range(variants):
        group = sorted((seat for seat in seats if seat.turn % variants == variant), key=lambda s: s.turn)
        identities = {seat.code: seat.identity + repeat for seat in group}
        fixed = {identity: kept[code, rank] for code, identity in identities.items() if (code, rank) in kept}
        if group:
            varied = vary(problem, variant, plan.vary) if variant else problem
            yield _Batch(rank, varied, plan.seed, plan.style.notation, identities, fixed)


def _work(batch: _Batch) -> tuple[list[Case], dict[FigureRequest, Sequence[Any]]]:
    from exgen.figures import draw
    from exgen.sampling import draw_cases, prepare

    exercise = prepare(batch.problem)
    cases = draw_cases(exercise, batch.seed, list(batch.identities.values()), fixed=batch.fixed)
    cases = _in_notation(cases, batch.notation)
    return cases, {request: draw(request, cases, batch.notation) for request in figure_requests(exercise)}


def _in_notation(cases: list[Case], notation: Notation) -> list[Case]:
    """The key names each quantity as the sheet does, since the feedback prints those names."""
    from exgen.verify.spelling import in_symbols

    def named(answer: Answer) -> dict[str, Any]:
        quantity = in_symbols(answer.of)
        return {"symbol": plain(quantity, notation), "symbol_latex": latex(quantity, notation)}

    names = {
        answer.id: named(answer) for question in cases[0].exercise.questions for answer in question.answers
    }
    return [
        replace(
            case, answers=tuple(tuple(replace(key, **names[key.id]) for key in keys) for keys in case.answers)
        )
        for case in cases
    ]


def labelled(case: Case, first: int = 1) -> Case:
    """Questions are numbered through the sheet, from `first`: Q7, or Q7a and Q7b for several values."""
    answers = tuple(
        tuple(
            replace(
                value,
                label=f"Q{first + index}{letter if len(values) > 1 else ''}",
                reread=f"Q{first + (index if asked.method is None else asked.method)}",
            )
            for asked, value, letter in zip(question.answers, values, _letters(), strict=False)
        )
        for index, (question, values) in enumerate(zip(case.exercise.questions, case.answers, strict=True))
    )
    return replace(case, answers=answers)


def _letters() -> Iterator[str]:
    return ("".join(letters) for size in count(1) for letters in product(ascii_lowercase, repeat=size))
