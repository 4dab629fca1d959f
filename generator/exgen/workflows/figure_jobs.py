"""The figures of a build. A worker makes them, so that it loads matplotlib while this process loads SymPy.

Those that serve the whole class do not depend on the seed, and are cached.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any

from exgen.common.cache import Entry
from exgen.common.workers import Task, WorkerPool
from exgen.documents.blocks.document import Drawing
from exgen.documents.blocks.exercises import figure_requests
from exgen.documents.drawings import save_scenes
from exgen.documents.pdf.worksheet import COPIES_PER_BATCH
from exgen.model.exercise import Case, Exercise
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest
from exgen.workflows.folder import staging


class _AnyValues(Mapping[str, float]):
    """A figure of the class that needs values gets those of no seed. They are sampled only if it asks."""

    def __init__(self, exercise: Exercise) -> None:
        self._exercise = exercise

    @cached_property
    def _state(self) -> Mapping[str, float]:
        from exgen.sampling import draw_cases

        return draw_cases(self._exercise, 0, ["figure"])[0].state

    def __getitem__(self, key: str) -> float:
        return self._state[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._state)

    def __len__(self) -> int:
        return len(self._state)


@dataclass(frozen=True)
class _Job:
    """A job draws some figures of some cases. With a `file` it saves them there, and gives drawings."""

    requests: Sequence[FigureRequest]
    cases: Sequence[Case]
    notation: Notation
    file: Path | None
    with_axes: bool


@dataclass
class _Order:
    """An order is a job under way, or one whose result is `stored` in the cache, as a file and drawings."""

    job: _Job
    task: Task[list[Any]] | None
    entry: Entry | None = None
    stored: tuple[bytes, list[Drawing]] | None = None

    @cached_property
    def figures(self) -> list[Any]:
        """These are the figures of the first request for each case, then those of the next."""
        file = self.job.file
        if self.stored and file:
            file.write_bytes(self.stored[0])
            return [_moved(drawing, file) for drawing in self.stored[1]]
        assert self.task is not None
        figures = self.task.result()
        if self.entry and file:
            self.entry.write((file.read_bytes(), figures))
        return figures

    def figure(self, request: FigureRequest, index: int) -> Any:
        return self.figures[self.job.requests.index(request) * len(self.job.cases) + index]


class FigureJobs:
    """With a `folder`, figures are saved there as PDF. Without one they stay scenes, for the web."""

    def __init__(self, pool: WorkerPool, folder: Path | None = None, with_axes: bool = False) -> None:
        self.pool, self._folder, self._with_axes = pool, folder, with_axes
        self._for_the_class: dict[Exercise, _Order] = {}
        self._for_a_copy: dict[Case, tuple[_Order, int]] = {}
        self._long_jobs: list[Task[list[Any]]] = []
        self._numbers = count(1)

    def order(self, cases: Sequence[Case], notation: Notation) -> None:
        """Starts on the figures of some cases of one exercise."""
        self.order_for_the_class(cases[0].exercise, notation)
        requests = [request for request in figure_requests(cases[0].exercise) if request.per_copy]
        for start in range(0, len(cases) if requests else 0, COPIES_PER_BATCH):
            job = self._job(requests, cases[start : start + COPIES_PER_BATCH], notation)
            task = self.pool.submit(_draw, job)
            order = _Order(job, task)
            self._for_a_copy |= {case: (order, index) for index, case in enumerate(job.cases)}
            self._long_jobs += [task] if start else []

    def order_for_the_class(self, exercise: Exercise, notation: Notation) -> None:
        """Starts on the figures that need no copy's values."""
        requests = [request for request in figure_requests(exercise) if not request.per_copy]
        if not requests or exercise in self._for_the_class:
            return
        values = _AnyValues(exercise)
        job = self._job(requests, [Case(exercise, values, values, {}, {}, ())], notation)
        entry = Entry("figures", exercise.problem, notation, self._with_axes) if job.file else None
        stored = entry.read() if entry else None
        self._for_the_class[exercise] = _Order(
            job, None if stored else self.pool.submit(_draw, job), entry, stored
        )

    def _job(self, requests: Sequence[FigureRequest], cases: Sequence[Case], notation: Notation) -> _Job:
        file = self._folder and self._folder / f"drawings-{next(self._numbers)}.pdf"
        return _Job(requests, cases, notation, file, self._with_axes)

    def draw(self, request: FigureRequest, cases: Sequence[Case], notation: Notation) -> list[Any]:
        """Stands in for `figures.draw`, for cases that were ordered."""
        # For a large class, helping the workers is worth loading matplotlib here too.
        while self._long_jobs:
            self._long_jobs.pop().run_here_if_free()
        if not request.per_copy:
            return [self._for_the_class[cases[0].exercise].figure(request, 0)]
        return [order.figure(request, index) for order, index in map(self._for_a_copy.__getitem__, cases)]


@contextmanager
def figure_jobs(copies: int, with_axes: bool = False) -> Iterator[FigureJobs]:
    """Starts a worker for each batch of copies, as the cores allow. They also serve the typesetting."""
    with staging() as folder, WorkerPool(1 + copies // COPIES_PER_BATCH) as pool:
        if pool.size:
            pool.submit(_warm_up)
        yield FigureJobs(pool, folder, with_axes)


def _warm_up() -> None:
    from exgen.figures import load

    load()


def _draw(job: _Job) -> list[Any]:
    from exgen.figures import draw

    scenes = [scene for request in job.requests for scene in draw(request, job.cases, job.notation)]
    return scenes if job.file is None else save_scenes(scenes, job.file, job.with_axes)


def _moved(drawing: Drawing, file: Path) -> Drawing:
    return replace(drawing, file=file, axes=drawing.axes and _moved(drawing.axes, file))
