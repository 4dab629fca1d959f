"""Making the copies of a plan: each variant of a problem is derived once, then drawn for its seats."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count, product
from string import ascii_lowercase

from exgen.model.exercise import Case
from exgen.model.problem import Problem
from exgen.model.sheet import Copy
from exgen.problems import variant_count, vary
from exgen.workflows.parallel import in_parallel
from exgen.workflows.plans import Plan
from exgen.workflows.progress import Progress, silent
from exgen.workflows.seats import Seat

Given = Mapping[str, float]
Kept = Mapping[tuple[str, int], Given]
"""Values that are not to be drawn again, by copy code and rank of the exercise."""


@dataclass(frozen=True)
class _Batch:
    """One variant of the exercise of that `rank`, and the identities of its copies by code."""

    rank: int
    problem: Problem
    seed: int
    identities: dict[str, str]
    fixed: dict[str, Given]


def make_copies(plan: Plan, seats: Sequence[Seat], kept: Kept, progress: Progress = silent) -> list[Copy]:
    batches = [batch for rank in range(len(plan.problems)) for batch in _batches(plan, rank, seats, kept)]
    cases: dict[tuple[str, int], Case] = {}
    progress("Deriving and checking", 0, len(batches))
    for done, (drawn, batch) in enumerate(zip(in_parallel(_draw, batches), batches, strict=True), 1):
        cases |= {(code, batch.rank): case for code, case in zip(batch.identities, drawn, strict=True)}
        progress("Deriving and checking", done, len(batches))
    ranks = range(len(plan.problems))
    return [
        Copy(seat.code, seat.student, labelled([cases[seat.code, rank] for rank in ranks])) for seat in seats
    ]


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
            yield _Batch(rank, varied, plan.seed, identities, fixed)


def _draw(batch: _Batch) -> list[Case]:
    from exgen.sampling import draw_cases, prepare

    return draw_cases(prepare(batch.problem), batch.seed, list(batch.identities.values()), fixed=batch.fixed)


def labelled(cases: Sequence[Case]) -> tuple[Case, ...]:
    """Questions are numbered through the sheet: Q7, or Q7a and Q7b for several values."""
    first, result = 1, []
    for case in cases:
        questions = enumerate(zip(case.exercise.questions, case.answers, strict=True))
        answers = tuple(
            tuple(
                replace(
                    value,
                    label=f"Q{first + index}{letter if len(values) > 1 else ''}",
                    reread=f"Q{first + (index if asked.method is None else asked.method)}",
                )
                for asked, value, letter in zip(question.answers, values, _letters(), strict=False)
            )
            for index, (question, values) in questions
        )
        result.append(replace(case, answers=answers))
        first += len(answers)
    return tuple(result)


def _letters() -> Iterator[str]:
    return ("".join(letters) for size in count(1) for letters in product(ascii_lowercase, repeat=size))


def notices_of(copies: Sequence[Copy]) -> list[str]:
    exercises = dict.fromkeys(case.exercise for copy in copies for case in copy.cases)
    return list(dict.fromkeys(notice for exercise in exercises for notice in exercise.notices))
