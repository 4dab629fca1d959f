"""One copy of a file being written, made again at each save. A preview has no key, so none is at stake."""

import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from exgen.common.workers import WorkerPool
from exgen.documents import print_worksheet
from exgen.errors import ExgenError, Place
from exgen.grading.keyfile import KEY_FILE
from exgen.problems import pictures_of, problem_path
from exgen.workflows.building import OUTPUT
from exgen.workflows.copies import make_copies
from exgen.workflows.copy_codes import assign_codes
from exgen.workflows.figure_jobs import FigureJobs
from exgen.workflows.folder import aside_notice, locked, publish, staging
from exgen.workflows.listing import Names, several
from exgen.workflows.plans import Selection, SheetPlan, make_plan
from exgen.workflows.presentation import Presentation

POLL_SECONDS = 0.3


@dataclass
class Preview:
    name: str | Path
    seed: int
    out: Path | None
    engine: str
    folders: Names
    presentation: Presentation
    _stamps: dict[Path, tuple[int, int] | None] = field(default_factory=dict)

    @property
    def file(self) -> Path:
        path = problem_path(self.name, several(self.folders))
        if not path.is_file():
            raise ExgenError("there is no such file.", Place(str(path)))
        return path

    @property
    def folder(self) -> Path:
        return self.out or OUTPUT / f"preview-{Path(self.name).stem}"

    def make(self) -> list[str]:
        """Writes the pages and returns the notices. After a failure the former pages are still there."""
        self._note(list(self._stamps))
        self._note([self.file])
        plan = make_plan(Selection(self.name, self.folders), self.seed, self.presentation)
        self._note([path for path in _files_read(plan) if path not in self._stamps])
        with staging() as staged, staging() as drawings:
            figures = FigureJobs(WorkerPool(), drawings, plan.style.handout)
            made = make_copies(plan, assign_codes([None], self.seed), {}, figures)
            printed = print_worksheet(made.copies, plan.style, staged, self.engine, draw=figures.draw)
            with locked(self.folder, create=True):
                if (self.folder / KEY_FILE).exists():
                    cause = "this folder holds a worksheet and its key. Preview into another, with --out."
                    raise ExgenError(cause, Place(str(self.folder)))
                aside = publish(staged, self.folder, discard=["tex"])
        return [*made.notices, *printed.notices, *aside_notice(aside, self.folder)]

    def wait_for_a_save(self) -> None:
        """Returns once a file has changed, and has then been still for a moment: editors save in steps."""
        seen = self._stamps
        while True:
            time.sleep(POLL_SECONDS)
            before, seen = seen, {path: _stamp(path) for path in self._stamps}
            if seen == before != self._stamps:
                return

    def _note(self, paths: list[Path]) -> None:
        self._stamps |= {path: _stamp(path) for path in paths}


def _files_read(plan: SheetPlan) -> Iterator[Path]:
    for problem in plan.problems:
        yield from (problem.path, *pictures_of(problem))
    if plan.style.templates:
        yield from plan.style.templates.rglob("*.*")


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
