"""Making the copies of a plan: each variant of a problem is derived once, then drawn for its recipients."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count, product
from string import ascii_lowercase
from typing import Any

from exgen import problems
from exgen.common.cache import cache_folder
from exgen.common.workers import in_parallel
from exgen.documents.phrases.books import cache_phrases, rules_of
from exgen.model.exercise import Answer, Case, Exercise
from exgen.model.problem import Problem
from exgen.model.sheet import Copy, Notation
from exgen.notation import latex, plain
from exgen.workflows.copy_codes import Recipient
from exgen.workflows.exercises import Exercises, checked_exercise, is_cached
from exgen.workflows.figure_jobs import FigureJobs
from exgen.workflows.plans import SheetPlan
from exgen.workflows.progress import Progress, silent

Given = Mapping[str, float]
Kept = Mapping[tuple[str, int], Given]
"""Values that are not to be drawn again, by copy code and rank of the exercise."""
# These are derived here before another process has loaded SymPy.
_FEW_BATCHES = 4
_STAGE = "Deriving, sampling and checking"


@dataclass(frozen=True)
class DrawnCopies:
    copies: list[Copy]

    @property
    def notices(self) -> list[str]:
        exercises = dict.fromkeys(case.exercise for copy in self.copies for case in copy.cases)
        return list(dict.fromkeys(notice for exercise in exercises for notice in exercise.notices))


@dataclass(frozen=True)
class _Batch:
    """A batch is one variant of the exercise of that `rank`, with the identities of its copies by code."""

    rank: int
    problem: Problem
    seed: int
    notation: Notation
    identities: dict[str, str]
    fixed: dict[str, Given]


def make_copies(
    plan: SheetPlan,
    recipients: Sequence[Recipient],
    kept: Kept,
    figures: FigureJobs,
    progress: Progress = silent,
    exercises: Exercises | None = None,
) -> DrawnCopies:
    """Samples a copy for each recipient, and hands their figures to `figures`.

    Each exercise has been checked by then, unless that is left to `exercises`.
    """
    batches = [
        batch for rank in range(len(plan.problems)) for batch in _batches(plan, rank, recipients, kept)
    ]
    cases: dict[str, list[Case]] = {recipient.code: [] for recipient in recipients}
    progress(_STAGE, 0, len(batches))
    to_derive = sum(not is_cached(batch.problem) for batch in batches)
    if to_derive > _FEW_BATCHES:
        results = in_parallel(_work, batches)
    else:
        results = (_work_here(batch, exercises, figures) for batch in batches)
    for done, (drawn, batch) in enumerate(zip(results, batches, strict=True), 1):
        for code, case in zip(batch.identities, drawn, strict=True):
            cases[code].append(labelled(case, first=1 + sum(len(earlier.answers) for earlier in cases[code])))
        figures.order([cases[code][-1] for code in batch.identities], batch.notation)
        progress(_STAGE, done, len(batches))
    return DrawnCopies(
        [Copy(recipient.code, recipient.student, tuple(cases[recipient.code])) for recipient in recipients]
    )


def _batches(plan: SheetPlan, rank: int, recipients: Sequence[Recipient], kept: Kept) -> Iterator[_Batch]:
    problem = plan.problems[rank]
    variants = problems.variant_count(problem, plan.vary, plan.edition) if plan.vary else 1
    repeat = "+" * [earlier.id for earlier in plan.problems[:rank]].count(problem.id)
    for variant in range(variants):
        group = sorted(
            (recipient for recipient in recipients if recipient.turn % variants == variant),
            key=lambda s: s.turn,
        )
        identities = {recipient.code: recipient.identity + repeat for recipient in group}
        fixed = {identity: kept[code, rank] for code, identity in identities.items() if (code, rank) in kept}
        if group:
            varied = problems.vary(problem, variant, plan.vary, plan.edition) if variant else problem
            yield _Batch(rank, varied, plan.seed, plan.style.notation, identities, fixed)


def _work(batch: _Batch) -> list[Case]:
    return _cases(checked_exercise(batch.problem), batch)


def _work_here(batch: _Batch, exercises: Exercises | None, figures: FigureJobs) -> list[Case]:
    """The figures of the class and the phrases are begun as soon as the exercise is derived."""
    is_new = not is_cached(batch.problem)
    exercise = exercises.of(batch.problem) if exercises else checked_exercise(batch.problem)
    figures.order_for_the_class(exercise, batch.notation)
    if is_new and cache_folder():
        figures.pool.submit(cache_phrases, rules_of(exercise), batch.notation.language)
    return _cases(exercise, batch)


def _cases(exercise: Exercise, batch: _Batch) -> list[Case]:
    """The exercise may come from the cache. Each copy's own values are always checked."""
    from exgen.sampling import draw_cases

    cases = draw_cases(exercise, batch.seed, list(batch.identities.values()), fixed=batch.fixed)
    return _in_notation(cases, batch.notation)


def _in_notation(cases: list[Case], notation: Notation) -> list[Case]:
    """The key names each quantity as the sheet does, since the feedback prints those names."""
    from exgen.numeric.evaluation.spelling import in_symbols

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
