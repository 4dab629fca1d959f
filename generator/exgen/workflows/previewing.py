"""One copy of a file being written, made again at each save. A preview has no key, so none is at stake."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from exgen.common.workers import Task, WorkerPool
from exgen.documents import figure_requests, print_worksheet
from exgen.errors import ExgenError, Place
from exgen.grading.keyfile import KEY_FILE
from exgen.model.exercise import Case, Exercise
from exgen.model.sheet import Copy, Notation
from exgen.model.steps import FigureRequest
from exgen.problems import pictures_of, problem_path
from exgen.workflows.build_jobs import OUTPUT
from exgen.workflows.copies import DrawnCopies, make_copies
from exgen.workflows.copy_codes import assign_codes
from exgen.workflows.exercises import checked_exercise
from exgen.workflows.figure_jobs import FigureJobs
from exgen.workflows.folder import aside_notice, locked, publish, staging
from exgen.workflows.listing import Names, several
from exgen.workflows.plans import Selection, SheetPlan, make_plan
from exgen.workflows.presentation import Presentation
from exgen.workflows.rewording import is_same_exercise, reworded

POLL_SECONDS = 0.03


@dataclass(frozen=True)
class _Shown:
    """This is the copy last made, with its figures: for each case, those of `figure_requests` in order."""

    plan: SheetPlan
    copy: Copy
    figures: Sequence[Sequence[Any]]

    def draw(self, request: FigureRequest, cases: Sequence[Case], notation: Notation) -> list[Any]:
        (case,) = cases
        return [self.figures[self.copy.cases.index(case)][figure_requests(case.exercise).index(request)]]

    def reworded_as(self, plan: SheetPlan) -> "_Shown | None":
        if len(plan.problems) != len(self.plan.problems) or _looks(plan) != _looks(self.plan):
            return None
        cases = list(filter(None, map(reworded, self.copy.cases, plan.problems)))
        if len(cases) < len(plan.problems):
            return None
        return _Shown(plan, replace(self.copy, cases=tuple(cases)), self.figures)


def _looks(plan: SheetPlan) -> object:
    """Returns the settings that figures depend on."""
    return plan.style.notation, plan.style.handout


@dataclass
class Preview:
    """A sentence that is reworded shows at once. Meanwhile the `pool` derives the problem again."""

    name: str | Path
    seed: int
    out: Path | None
    engine: str
    folders: Names
    presentation: Presentation
    pool: WorkerPool = field(default_factory=WorkerPool)
    _stamps: dict[Path, tuple[int, int] | None] = field(default_factory=dict)
    _shown: _Shown | None = None
    _deriving: list[Task[Exercise]] = field(default_factory=list)
    _drawings: TemporaryDirectory[str] | None = None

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
        shown = self._shown and self._shown.reworded_as(plan)
        is_reworded = shown is not None
        shown = self._shown = shown or self._made_anew(plan)
        for task in self._deriving:
            task.claim()  # No worker starts on it now.
        self._deriving = []
        with staging() as staged:
            printed = print_worksheet([shown.copy], plan.style, staged, self.engine, draw=shown.draw)
            with locked(self.folder, create=True):
                if (self.folder / KEY_FILE).exists():
                    cause = "this folder holds a worksheet and its key. Preview into another, with --out."
                    raise ExgenError(cause, Place(str(self.folder)))
                aside = publish(staged, self.folder, discard=["tex"])
        if is_reworded:
            self._deriving = [self.pool.submit(checked_exercise, problem) for problem in plan.problems]
        return [*DrawnCopies([shown.copy]).notices, *printed.notices, *aside_notice(aside, self.folder)]

    def _made_anew(self, plan: SheetPlan) -> _Shown:
        drawings = TemporaryDirectory(prefix="exgen-", ignore_cleanup_errors=True)
        jobs = FigureJobs(WorkerPool(), Path(drawings.name), plan.style.handout)
        (copy,) = make_copies(plan, assign_codes([None], self.seed), {}, jobs).copies
        figures = [
            [jobs.draw(request, [case], plan.style.notation)[0] for request in figure_requests(case.exercise)]
            for case in copy.cases
        ]
        self.close()
        self._drawings = drawings
        return _Shown(plan, copy, figures)

    def close(self) -> None:
        """Removes the figures that were kept for the next save."""
        if self._drawings is not None:
            self._drawings.cleanup()

    def wait_for_a_save(self) -> None:
        """Returns once a file has changed, and has then been still for a moment: editors save in steps.

        It also returns if the new wording turns out to change the derivation.
        """
        seen = self._stamps
        while True:
            time.sleep(POLL_SECONDS)
            before, seen = seen, {path: _stamp(path) for path in self._stamps}
            if seen == before != self._stamps:
                return
            if seen == self._stamps and self._was_more_than_wording():
                self._shown = None
                return

    def _was_more_than_wording(self) -> bool:
        if not self._shown or (self.pool.size and not all(task.outcome.done() for task in self._deriving)):
            return False
        tasks, self._deriving = self._deriving, []
        try:
            pairs = zip(tasks, self._shown.copy.cases, strict=False)
            return not all(is_same_exercise(task.result(), case.exercise) for task, case in pairs)
        except Exception:  # Making the pages anew reports it.
            return True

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
