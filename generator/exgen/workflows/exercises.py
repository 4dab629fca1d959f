"""A problem's checked exercise, which no seed changes, and so is cached."""

import io
import pickle
from collections.abc import Callable
from typing import Any

from exgen.common.cache import Entry
from exgen.model.exercise import Exercise
from exgen.model.problem import Problem
from exgen.model.steps import Step

_DERIVING_PACKAGES = frozenset({"questions", "derive", "symbolic"})


def is_cached(problem: Problem) -> bool:
    return _entry(problem).exists()


def checked_exercise(
    problem: Problem, on_derived: Callable[[Exercise], None] = lambda exercise: None
) -> Exercise:
    """Derives and checks the problem, unless the cache has it. `on_derived` need not wait for the checks."""

    def prepared() -> Exercise:
        from exgen.questions import work
        from exgen.sampling.probes import check, probe

        exercise = _without_sympy(work(problem, probe(problem)))
        on_derived(exercise)
        check(exercise)
        return exercise

    return _entry(problem).get(prepared)


def _entry(problem: Problem) -> Entry:
    return Entry("exercise", problem, shared=[problem])


def _without_sympy(exercise: Exercise) -> Exercise:
    """Returns a copy that can be unpickled, from the cache or in a worker, without loading SymPy.

    A step whose class belongs to a derivation takes its nearest base that does not. It keeps its rule
    and its fields, and only derivations ask for such a class.
    """

    class Writer(pickle.Pickler):
        def persistent_id(self, value: object) -> int | None:
            return 0 if value is exercise.problem else None

        def reducer_override(self, value: object) -> Any:
            if not isinstance(value, Step):
                return NotImplemented
            bases = (base for base in type(value).__mro__ if issubclass(base, Step))
            kept = next(base for base in bases if _DERIVING_PACKAGES.isdisjoint(base.__module__.split(".")))
            return object.__new__, (kept,), vars(value)

    class Reader(pickle.Unpickler):
        def persistent_load(self, number: int) -> Problem:
            return exercise.problem

    file = io.BytesIO()
    Writer(file, pickle.HIGHEST_PROTOCOL).dump(exercise)
    copy: Exercise = Reader(io.BytesIO(file.getvalue())).load()
    return copy
