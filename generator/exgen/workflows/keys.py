"""The key of some copies, and whether sheets printed with one key are still served by another."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from exgen.common.text import name_key
from exgen.model.exercise import Case
from exgen.model.key import Key, KeyAnswer, KeyCopy, KeyExercise
from exgen.model.sheet import Copy
from exgen.workflows.plans import SheetPlan

# Root finders differ in their last digits from one machine to the next.
_SAME_NUMBER = 1e-6


def make_key(plan: SheetPlan, copies: Sequence[Copy], recipe: Mapping[str, Any]) -> Key:
    language = plan.style.notation.language
    entries = (
        KeyCopy(copy.code, copy.student, tuple(_exercise(case, language) for case in copy.cases))
        for copy in copies
    )
    key = Key(plan.seed, tuple(entries), plan.style.title, language, recipe)
    if not plan.style.formulas:
        return key
    from exgen.workflows.formulas.entries import with_formulas

    return with_formulas(key, copies, plan.style.notation)


def _exercise(case: Case, language: str) -> KeyExercise:
    problem = case.exercise.problem
    answers = tuple(answer for answers in case.answers for answer in answers)
    return KeyExercise(problem.id, problem.title.in_language(language), dict(case.given), answers)


def first_difference(former: Key, new: Key) -> str | None:
    """Tells why `new` would not mark the sheets of `former` as `former` does. More copies are fine."""
    return next(_differences(former, new), None)


def _differences(former: Key, new: Key) -> Iterator[str]:
    if former.seed != new.seed:
        yield f"its seed is {former.seed}"
    if _problems(former) != _problems(new):
        yield f"its problems are {', '.join(_problems(former))}"
    if former.language != new.language:
        yield f"its language is {former.language}"
    copies = {_owned(copy): copy for copy in new.copies}
    for copy in former.copies:
        match = copies.get(_owned(copy))
        if match is None or len(match.exercises) != len(copy.exercises):
            yield f"its copy {copy.who} would be dropped"
            continue
        for before, after in zip(copy.exercises, match.exercises, strict=True):
            yield from (f"in its copy {copy.code}, {change}" for change in _changes(before, after))


def _owned(copy: KeyCopy) -> tuple[str, tuple[str, ...]]:
    return copy.code, name_key(copy.student or "")


def _problems(key: Key) -> list[str]:
    return [exercise.problem for exercise in key.copies[0].exercises]


def _changes(before: KeyExercise, after: KeyExercise) -> Iterator[str]:
    """Yields the changes, causes first: other questions or tolerances may lead to other draws."""
    pairs = list(zip(before.answers, after.answers, strict=False))
    if list(map(_asked, before.answers)) != list(map(_asked, after.answers)):
        yield f"{before.problem} has other questions"
    kept = {(formula.label, formula.points) for formula in after.formulas}
    for formula in before.formulas:
        if (formula.label, formula.points) not in kept:
            yield f"{formula.label} is a formula that would no longer be marked as it is (see --formulas)"
    for old, new in pairs:
        if (old.points, old.tolerance, old.digits) != (new.points, new.tolerance, new.digits):
            yield f"{old.label} has other points, digits or tolerance"
    if before.given.keys() != after.given.keys() or not all(
        math.isclose(value, after.given[name], rel_tol=_SAME_NUMBER, abs_tol=1e-15)
        for name, value in before.given.items()
    ):
        yield f"{before.problem} has other data"
    for old, new in pairs:
        noise = max(1e-3 * old.absolute_tolerance, 1e-15)
        if not math.isclose(old.value, new.value, rel_tol=_SAME_NUMBER, abs_tol=noise):
            yield f"{old.label} has another answer"


def _asked(answer: KeyAnswer) -> tuple[str, str, str]:
    return answer.label, answer.id, answer.unit
