"""The figures of a build. A worker makes them, so that it loads matplotlib while this process loads SymPy."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from exgen.common.workers import Task, WorkerPool
from exgen.documents import figure_requests
from exgen.model.exercise import Case
from exgen.model.sheet import Notation
from exgen.model.steps import FigureRequest

Scenes = Sequence[Any]
# From this many copies, drawing costs more than loading matplotlib here too.
_LONG_JOB = 100


@dataclass
class _Order:
    requests: list[FigureRequest]
    task: Task[list[Scenes]]

    @cached_property
    def scenes(self) -> dict[FigureRequest, Scenes]:
        return dict(zip(self.requests, self.task.result(), strict=True))


class FigureJobs:
    def __init__(self, pool: WorkerPool) -> None:
        self.pool = pool
        self._orders: dict[Case, tuple[_Order, int]] = {}
        self._long_jobs: list[Task[list[Scenes]]] = []

    def order(self, cases: Sequence[Case], notation: Notation) -> None:
        """Starts on the figures of some cases of one exercise."""
        requests = figure_requests(cases[0].exercise)
        order = _Order(requests, self.pool.submit(_draw, requests, cases, notation))
        self._orders |= {case: (order, index) for index, case in enumerate(cases)}
        if len(cases) >= _LONG_JOB:
            self._long_jobs.append(order.task)

    def draw(self, request: FigureRequest, cases: Sequence[Case], notation: Notation) -> list[Any]:
        """Stands in for `figures.draw`, for cases that were ordered."""
        while self._long_jobs:
            self._long_jobs.pop().run_here_if_free()
        if not request.per_copy:
            return [self._orders[cases[0]][0].scenes[request][0]]
        return [order.scenes[request][index] for order, index in map(self._orders.__getitem__, cases)]

    def paint(self, scenes: Scenes, path: Path) -> Callable[[], None]:
        from exgen.figures import save_pdf

        return self.pool.submit(save_pdf, scenes, path).result


@contextmanager
def figure_jobs() -> Iterator[FigureJobs]:
    with WorkerPool(1) as pool:
        pool.submit(_warm_up)
        yield FigureJobs(pool)


def _warm_up() -> None:
    from exgen.figures import load

    load()


def _draw(requests: Sequence[FigureRequest], cases: Sequence[Case], notation: Notation) -> list[Scenes]:
    from exgen.figures import draw

    return [draw(request, cases, notation) for request in requests]
