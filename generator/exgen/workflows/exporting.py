"""Putting a built worksheet online. Its copies are made again, and must match its key."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from exgen.common.workers import WorkerPool, in_parallel
from exgen.errors import ExgenError, Place
from exgen.exports import Motion, OnlineWorksheet, motions_of, write_moodle, write_pages
from exgen.grading import read_key
from exgen.model.exercise import Case
from exgen.model.key import Key
from exgen.workflows.copies import make_copies
from exgen.workflows.copy_codes import Recipient, assign_codes, recipients_of
from exgen.workflows.figure_jobs import FigureJobs
from exgen.workflows.folder import aside_notice, locked, publish, staging
from exgen.workflows.keys import first_difference, make_key
from exgen.workflows.plans import SheetPlan
from exgen.workflows.presentation import restyled
from exgen.workflows.progress import Progress, silent
from exgen.workflows.recipes import SOURCES, stored_plan, values_of

TARGETS = {"moodle": "moodle.xml", "html": "html"}
FEWEST_PRACTICE_COPIES, MOST_PRACTICE_COPIES = 6, 8
_MOTIONS_PER_JOB = 6


@dataclass(frozen=True)
class Export:
    """`path` is the file to import in Moodle, or the page to open.

    A large quiz goes on in `further_paths`. `maximum_marks` tells what each of its exercises is worth.
    """

    path: Path
    copies: int
    notices: tuple[str, ...]
    further_paths: tuple[Path, ...] = ()
    maximum_marks: Mapping[str, float] = field(default_factory=dict)


def export(
    target: str, folder: Path | str, *, templates: Path | str | None = None, progress: Progress = silent
) -> Export:
    """Writes `moodle.xml` for the target "moodle", or `html/` for "html", in a build's folder."""
    if target not in TARGETS:
        raise ExgenError(f"an export is {' or '.join(TARGETS)}, not {target!r}.")
    folder, name = Path(folder), TARGETS[target]
    with locked(folder), staging() as staged:
        key = read_key(folder)
        plan = stored_plan(key, folder)
        plan = replace(plan, style=restyled(plan.style, {"templates": templates}))
        if target == "moodle":
            worksheet = _worksheet(plan, key, recipients_of(key), folder, progress)
            quiz = write_moodle(worksheet, staged / name, progress)
            former = [name, *(path.name for path in folder.glob("moodle-*.xml"))]
            further = tuple(folder / other for other in quiz.file_names[1:])
            exported = Export(folder / name, len(worksheet.copies), quiz.notices, further, quiz.maximum_marks)
        else:
            worksheet = _practice_worksheet(plan, key, folder, progress)
            write_pages(worksheet, _motions(worksheet, progress), staged / name, progress)
            former, exported = [name], Export(folder / name / "index.html", len(worksheet.copies), ())
        notices = list(exported.notices)
        if len(worksheet.copies) < len(key.copies):
            notices.append(f"The pages have the values of the first {len(worksheet.copies)} copies.")
        notices += aside_notice(publish(staged, folder, discard=former), folder)
    return replace(exported, notices=tuple(notices))


def _worksheet(
    plan: SheetPlan, key: Key, recipients: Sequence[Recipient], folder: Path, progress: Progress
) -> OnlineWorksheet:
    """Return the nameless copies of those recipients, the first of which are in the key."""
    figures = FigureJobs(WorkerPool())
    made = make_copies(plan, recipients, values_of(key), figures, progress)
    printed = replace(key, copies=key.copies[: len(recipients)])
    remade = make_key(plan, made.copies, {})
    if difference := first_difference(printed, remade):
        raise ExgenError(
            f"the copies made again do not match the key ({difference}). Either a file here was edited, "
            "or another version of exgen built them.",
            Place(str(folder / SOURCES)),
        )
    return OnlineWorksheet(
        [replace(copy, student=None) for copy in made.copies], plan.style, key.seed, figures.draw, remade
    )


def _practice_worksheet(plan: SheetPlan, key: Key, folder: Path, progress: Progress) -> OnlineWorksheet:
    """A lone copy is joined by further draws, where there are some, so that a page has other values."""
    recipients = recipients_of(key)[:MOST_PRACTICE_COPIES]
    if len(recipients) == 1:
        students = [recipients[0].student, *[None] * (FEWEST_PRACTICE_COPIES - 1)]
        with suppress(ExgenError):
            return _worksheet(plan, key, assign_codes(students, key.seed, recipients), folder, progress)
    return _worksheet(plan, key, recipients, folder, progress)


def _motions(worksheet: OnlineWorksheet, progress: Progress) -> dict[Case, Motion | None]:
    """Animate the diagrams, most of the export's time. A job has one exercise, whose layout is found once."""
    exercises = zip(*(copy.cases for copy in worksheet.copies), strict=True)
    jobs = [
        cases[n : n + _MOTIONS_PER_JOB] for cases in exercises for n in range(0, len(cases), _MOTIONS_PER_JOB)
    ]
    motions: dict[Case, Motion | None] = {}
    results = in_parallel(partial(motions_of, notation=worksheet.style.notation), jobs)
    for done, (moved, cases) in enumerate(zip(results, jobs, strict=True), 1):
        motions |= zip(cases, moved, strict=True)
        progress("Setting the diagrams in motion", done, len(jobs))
    return motions
