"""Making the files of a worksheet, and putting them in its folder."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from exgen.common.workers import WorkerPool
from exgen.documents import Printed, print_worksheet
from exgen.documents.pdf.worksheet import ExtraPages
from exgen.errors import ExgenError, Place
from exgen.grading import key_to_json, write_answer_sheet
from exgen.grading.keyfile import KEY_FILE
from exgen.grading.marking.overrides import OVERRIDES_FILE
from exgen.grading.reports.mark_files import MARK_FILES
from exgen.grading.scans import GRID_FILE, READ_TABLE, REVIEW_PDF
from exgen.model.key import Key
from exgen.model.sheet import Copy
from exgen.workflows.build_jobs import BuildJob, former_key
from exgen.workflows.building import Build
from exgen.workflows.copies import make_copies
from exgen.workflows.exercises import Exercises
from exgen.workflows.figure_jobs import FigureJobs, figure_jobs
from exgen.workflows.folder import aside_notice, is_edited, locked, publish, staging
from exgen.workflows.grade import PDF_FILES
from exgen.workflows.keys import first_difference, make_key
from exgen.workflows.progress import Progress
from exgen.workflows.rebuilding import (
    COPIES,
    store_options,
    was_split,
)
from exgen.workflows.recipes import (
    SOURCES,
    make_recipe,
    store_sources,
)

ANSWERS, BLANK_ANSWERS = "answers.xlsx", "answers-blank.xlsx"
_REMADE = ("tex", COPIES, SOURCES, BLANK_ANSWERS)
_WORKSHEET = (KEY_FILE, GRID_FILE, SOURCES, "sheets.pdf", "corrections.pdf", COPIES)
_MARKS = (*MARK_FILES, *PDF_FILES, OVERRIDES_FILE, READ_TABLE, REVIEW_PDF)


def make_worksheet(job: BuildJob, pool: WorkerPool, progress: Progress) -> Build:
    """Makes every file in a scratch folder. They reach the job's folder once every step has been checked."""
    plan, folder, force = job.plan, job.folder, job.request.force
    notices = [*(job.roster.notices if job.roster else ()), *job.notices]
    with staging() as staged, figure_jobs(pool, len(job.recipients), plan.style.handout) as figures:
        store_sources(plan, staged)
        store_options(job.options, staged)
        with Exercises(figures.pool) as exercises:
            made = make_copies(plan, job.recipients, job.kept, figures, progress, exercises)
            exercises.start_checks()
            key = make_key(plan, made.copies, make_recipe(plan, job.recipients))
            answer_sheet = figures.pool.submit(write_answer_sheet, key, staged / ANSWERS)
            printed = _print(job, made.copies, key, staged, figures, progress)
        (staged / KEY_FILE).write_bytes(key_to_json(key).encode())
        answer_sheet.result()
        with locked(folder, create=True):
            added, remarks = _install(staged, folder, key, force)
        files = tuple(folder / path.name for path in sorted(staged.iterdir()))
    notices += (*made.notices, *printed.notices, *remarks)
    names_read = job.roster.summary if job.roster else ""
    return Build(folder, key, printed.engine, files, added, tuple(notices), names_read)


def _print(
    job: BuildJob, copies: Sequence[Copy], key: Key, staged: Path, figures: FigureJobs, progress: Progress
) -> Printed:
    style, request = job.plan.style, job.request
    # Another worksheet's folder is refused before the long part, and again under the lock.
    is_same_class = _may_replace(job.former, key, job.folder, request.force)
    split = request.split or (is_same_class and was_split(job.folder))
    grids, notices = _grids(key, staged) if style.grid else (None, [])
    printed = print_worksheet(
        copies, style, staged, request.engine, split, progress, figures.draw, figures.pool, grids
    )
    if grids:
        from exgen.grading.scans.layout import grid_json

        (staged / GRID_FILE).write_bytes(grid_json(key, printed.extra_pages).encode())
    return replace(printed, notices=(*printed.notices, *notices))


def _grids(key: Key, staged: Path) -> tuple[ExtraPages | None, list[str]]:
    """The pages to tick stay in tex/ too, for a teacher who compiles the sheets again."""
    from exgen.grading.scans.printing import grid_notices, write_grids

    if not key.copies[0].answers:
        return None, grid_notices(key)
    pdf = staged / "tex" / "grids.pdf"
    pdf.parent.mkdir(exist_ok=True)
    return ExtraPages(pdf, write_grids(key, pdf)), grid_notices(key)


def _may_replace(former: Key | None, key: Key, folder: Path, force: bool) -> bool:
    """Whether the sheets printed from the former key, if any, stay valid."""
    difference = former and first_difference(former, key)
    if difference and not force:
        raise ExgenError(
            f"this is the key of another worksheet ({difference}), and printed sheets may depend on it. "
            "Choose another folder with --out, or replace it with --force.",
            Place(str(folder / KEY_FILE)),
        )
    return former is not None and not difference


def _install(staged: Path, folder: Path, key: Key, force: bool) -> tuple[tuple[str, ...], list[str]]:
    """Returns the codes of the added copies, and what the teacher should know."""
    former = former_key(folder, force)
    added: tuple[str, ...] = ()
    notices = []
    if _may_replace(former, key, folder, force) and former:
        known = {copy.code for copy in former.copies}
        added = tuple(copy.code for copy in key.copies if copy.code not in known)
        if is_edited(folder, ANSWERS):
            (staged / ANSWERS).rename(staged / BLANK_ANSWERS)
            notices.append(f"{ANSWERS} has been filled in and is left as it is: see {BLANK_ANSWERS}.")
        if added and former.recipe.get("style") != json.loads(json.dumps(key.recipe["style"])):
            notices.append(
                "The pages have another heading or style than before. --again keeps them as they were."
            )
        outdated = () if former.recipe == key.recipe else _exports(folder)
        notices += [
            f"{name} was out of date: export it again." for name in outdated if (folder / name).exists()
        ]
        aside = publish(staged, folder, anchor=KEY_FILE, discard=_REMADE, set_aside=outdated)
    else:
        replaced = (*_WORKSHEET, *_exports(folder), *_MARKS)
        aside = publish(staged, folder, anchor=KEY_FILE, discard=_REMADE, set_aside=replaced)
    return added, notices + aside_notice(aside, folder)


def _exports(folder: Path) -> list[str]:
    return ["moodle.xml", *sorted(path.name for path in folder.glob("moodle-*.xml")), "html"]
