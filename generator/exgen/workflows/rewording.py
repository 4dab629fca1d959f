"""When only the wording of a problem has changed, its last case serves again with the new words.

This is a guess, since a derivation may read the prose: the caller checks it with `is_same_exercise`.
"""

import io
import pickle
from collections.abc import Iterator
from dataclasses import fields, replace
from typing import Any

from exgen.common.cache import fingerprint
from exgen.errors import ExgenError, Place
from exgen.model.exercise import Case, Exercise
from exgen.model.problem import Problem
from exgen.model.prose import Prose
from exgen.problems.problem.prose import read_prose


def reworded(case: Case, problem: Problem) -> Case | None:
    """Returns the case with the words of `problem`, or None if more than its sentences have changed."""
    former = case.exercise.problem
    try:
        if _without_words(former) != _without_words(problem):
            return None
        changes = [(_prose(old), _prose(new)) for old, new in _texts(former, problem) if old != new]
    except (ExgenError, TypeError):
        return None
    new_words = dict(changes)
    met = {former.title}
    swapped: list[object] = []

    class Writer(pickle.Pickler):
        def persistent_id(self, value: object) -> int | None:
            if value is former:
                swapped.append(problem)
            elif isinstance(value, Prose) and value in new_words:
                met.add(value)
                swapped.append(new_words[value])
            else:
                return None
            return len(swapped) - 1

    class Reader(pickle.Unpickler):
        def persistent_load(self, rank: int) -> object:
            return swapped[rank]

    file = io.BytesIO()
    Writer(file).dump(case)
    if len(new_words) < len(changes) or not met.issuperset(new_words):
        return None
    copy: Case = Reader(io.BytesIO(file.getvalue())).load()
    return copy


def is_same_exercise(one: Exercise, other: Exercise) -> bool:
    try:
        return fingerprint(one, ignored=(Place,)) == fingerprint(other, ignored=(Place,))
    except TypeError:
        return False


def _without_words(problem: Problem) -> str:
    questions = [(request.kind, list(request.options)) for request in problem.questions or ()]
    rest = replace(problem, title=Prose(""), context=None, transformer=None, questions=None)
    return fingerprint((rest, questions, problem.transformer is None), ignored=(Place,))


def _texts(former: Problem, problem: Problem) -> Iterator[tuple[Any, Any]]:
    """Pairs what may be a sentence in one problem with what stands in its place in the other."""
    yield former.title, problem.title
    yield former.context, problem.context
    for field in fields(former.transformer) if former.transformer else ():
        yield getattr(former.transformer, field.name), getattr(problem.transformer, field.name)
    for old, new in zip(former.questions or (), problem.questions or (), strict=True):
        yield from zip(old.options.values(), new.options.values(), strict=True)


def _prose(text: object) -> Prose:
    if not isinstance(text, Prose | str | dict):
        raise TypeError("this is no sentence")
    return text if isinstance(text, Prose) else read_prose(text)
