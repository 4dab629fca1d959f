"""A problem's checked exercise, which no seed changes, and so is cached."""

import io
import pickle
from typing import Any, Self

from exgen.common.cache import Entry
from exgen.common.workers import Task, WorkerPool
from exgen.model.exercise import Exercise
from exgen.model.problem import Problem
from exgen.model.steps import Step
from exgen.problems import pictures_of

_DERIVING_PACKAGES = frozenset({"questions", "derive", "symbolic"})


def is_cached(problem: Problem) -> bool:
    return _entry(problem).exists()


def checked_exercise(problem: Problem) -> Exercise:
    """Derives and checks the problem, unless the cache has it."""
    with Exercises(WorkerPool()) as exercises:
        return exercises.of(problem)


class Exercises:
    """This gives the exercises of a build. Every one of them has been checked when its `with` block ends.

    If the pool has a worker, the checks run there while the pages are being written.
    """

    def __init__(self, pool: WorkerPool) -> None:
        self._pool = pool
        self._unchecked: list[Exercise] = []
        self._checks: list[tuple[Exercise, Task[None]]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, *details: object) -> None:
        """A step that fails its check is reported ahead of any other error, which it may have caused."""
        if kind is not None and not issubclass(kind, Exception):
            return
        self.start_checks()
        for _, task in reversed(self._checks):
            task.run_here_if_free()
        for exercise, task in self._checks:
            task.result()
            _entry(exercise.problem).write(exercise)

    def of(self, problem: Problem) -> Exercise:
        exercise: Exercise | None = _entry(problem).read()
        if exercise is not None:
            return exercise
        from exgen.questions import work
        from exgen.sampling import probe

        exercise = _without_sympy(work(problem, probe(problem)))
        if self._pool.size:
            self._unchecked.append(exercise)
        else:
            _check(exercise)
            _entry(problem).write(exercise)
        return exercise

    def start_checks(self) -> None:
        self._checks += [(exercise, self._pool.submit(_check, exercise)) for exercise in self._unchecked]
        self._unchecked = []


def _check(exercise: Exercise) -> None:
    from exgen.sampling.probes import check

    check(exercise)


def _entry(problem: Problem) -> Entry:
    """The exercise holds the full paths of its pictures, which the same file may find elsewhere."""
    return Entry("exercise", problem, pictures_of(problem), shared=[problem])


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
