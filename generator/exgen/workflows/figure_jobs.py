"""The figures of a build. A worker makes them, so that it loads matplotlib while this process loads SymPy.

Those that serve the whole class do not depend on the seed, and are cached.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any

from exgen.common.cache import Entry
from exgen.common.workers import Task, WorkerPool
from exgen.documents.blocks.document import Drawing
from exgen.documents.blocks.exercises import figure_requests
from exgen.documents.pdf.worksheet import COPIES_PER_BATCH
from exgen.model.exercise import Case, Exercise
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest
from exgen.workflows.drawing import AnyValues, DrawingJob, run_drawing_job
from exgen.workflows.folder import staging


@dataclass
class _Order:
    """An order is a job under way, or one whose result is `stored` in the cache, as a file and drawings."""

    job: DrawingJob
    task: Task[list[Any]] | None
    entry: Entry | None = None
    stored: tuple[bytes, list[Drawing]] | None = None

    @cached_property
    def figures(self) -> list[Any]:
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
            task = self.pool.submit(run_drawing_job, job)
            order = _Order(job, task)
            self._for_a_copy |= {case: (order, index) for index, case in enumerate(job.cases)}
            self._long_jobs += [task] if start else []

    def order_for_the_class(self, exercise: Exercise, notation: Notation) -> None:
        """Starts on the figures that need no copy's values."""
        requests = [request for request in figure_requests(exercise) if not request.per_copy]
        if not requests or exercise in self._for_the_class:
            return
        values = AnyValues(exercise)
        job = self._job(requests, [Case(exercise, values, values, {}, {}, ())], notation)
        entry = Entry("figures", exercise.problem, notation, self._with_axes) if job.file else None
        stored = entry.read() if entry else None
        self._for_the_class[exercise] = _Order(
            job, None if stored else self.pool.submit(run_drawing_job, job), entry, stored
        )

    def _job(
        self, requests: Sequence[FigureRequest], cases: Sequence[Case], notation: Notation
    ) -> DrawingJob:
        file = self._folder and self._folder / f"drawings-{next(self._numbers)}.pdf"
        return DrawingJob(requests, cases, notation, file, self._with_axes)

    def draw(self, request: FigureRequest, cases: Sequence[Case], notation: Notation) -> list[Any]:
        """Stands in for `figures.draw`, for cases that were ordered."""
        # For a large class, helping the workers is worth loading matplotlib here too.
        while self._long_jobs:
            self._long_jobs.pop().run_here_if_free()
        if not request.per_copy:
            return [self._for_the_class[cases[0].exercise].figure(request, 0)]
        return [order.figure(request, index) for order, index in map(self._for_a_copy.__getitem__, cases)]


@contextmanager
def figure_jobs(pool: WorkerPool, copies: int, with_axes: bool) -> Iterator[FigureJobs]:
    """A large class gets a worker for each batch of copies, as the cores allow, in place of `pool`."""
    larger = WorkerPool(copies // COPIES_PER_BATCH)
    with staging() as folder, larger if larger.size > pool.size else nullcontext(pool) as chosen:
        yield FigureJobs(chosen, folder, with_axes)


def _moved(drawing: Drawing, file: Path) -> Drawing:
    return replace(drawing, file=file, axes=drawing.axes and _moved(drawing.axes, file))
