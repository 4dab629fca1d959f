"""What a worker does to draw figures. It imports only what drawing needs, when it needs it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from exgen.model.exercise import Case, Exercise
    from exgen.model.sheet import Notation
    from exgen.model.steps import FigureRequest


class AnyValues(Mapping[str, float]):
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
class DrawingJob:
    """A job draws some figures of some cases. With a `file` it saves them there, and gives drawings."""

    requests: Sequence[FigureRequest]
    cases: Sequence[Case]
    notation: Notation
    file: Path | None
    with_axes: bool


def load_drawing_libraries() -> None:
    from exgen.figures import load

    load()


def run_drawing_job(job: DrawingJob) -> list[Any]:
    """Returns the figures of the first request for each case, then those of the next."""
    from exgen.documents.drawings import save_scenes
    from exgen.figures import draw

    scenes = [scene for request in job.requests for scene in draw(request, job.cases, job.notation)]
    return scenes if job.file is None else save_scenes(scenes, job.file, job.with_axes)
