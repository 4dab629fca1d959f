"""Building a worksheet: its copies, their corrections and their key, in one folder."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Unpack

from exgen.documents import choose_engine, print_worksheet
from exgen.errors import ExgenError, Place
from exgen.grading import Roster, TableOptions, key_to_json, read_key, read_roster, write_answer_sheet
from exgen.grading.keyfile import KEY_FILE
from exgen.grading.marking.overrides import OVERRIDES_FILE
from exgen.grading.reports.mark_files import MARK_FILES
from exgen.grading.tables.reader import DEFAULT_OPTIONS
from exgen.model.key import Key
from exgen.workflows.copies import Kept, make_copies
from exgen.workflows.copy_codes import Recipient, assign_codes, recipients_of
from exgen.workflows.figure_jobs import figure_jobs
from exgen.workflows.folder import aside_notice, is_edited, locked, publish, staging
from exgen.workflows.grade import PDF_FILES
from exgen.workflows.keys import first_difference, make_key
from exgen.workflows.listing import Names, several
from exgen.workflows.plans import Selection, SheetPlan, fresh_seed, make_plan
from exgen.workflows.presentation import Presentation, restyled
from exgen.workflows.progress import Progress, silent
from exgen.workflows.rebuilding import (
    COPIES,
    as_built_before,
    lost_templates,
    namesakes,
    store_options,
    stored_options,
    was_split,
    with_former_variants,
)
from exgen.workflows.recipes import (
    SOURCES,
    make_recipe,
    store_sources,
    stored_plan,
    values_of,
    values_to_keep,
)

OUTPUT = Path("output")
MOST_COPIES = 10_000
ANSWERS, BLANK_ANSWERS = "answers.xlsx", "answers-blank.xlsx"
_REMADE = ("tex", COPIES, SOURCES, BLANK_ANSWERS)
_MARKS = (*MARK_FILES, *PDF_FILES, OVERRIDES_FILE)
_LONGEST_NAME = 60


@dataclass(frozen=True)
class Build:
    """`added` has the codes of the copies that joined a class already built in `folder`."""

    folder: Path
    key: Key
    engine: str
    files: tuple[Path, ...]
    added: tuple[str, ...]
    notices: tuple[str, ...]
    names_read: str = ""
    """This tells how many names the class list has, with the first and the last."""

    @property
    def seed(self) -> int:
        return self.key.seed


def build(
    problems: Names = (),
    *,
    seed: int | None = None,
    copies: int | None = None,
    roster: Path | str | None = None,
    out: Path | str | None = None,
    engine: str = "auto",
    split: bool = False,
    force: bool = False,
    folders: Names = (),
    topic: str | None = None,
    level: int | None = None,
    count: int | None = None,
    questions: str | None = None,
    vary: str | Sequence[str] | None = None,
    options: TableOptions = DEFAULT_OPTIONS,
    again: Path | str | None = None,
    progress: Progress = silent,
    **presentation: Unpack[Presentation],
) -> Build:
    """Builds `problems`: ids, problem files, a sheet file, or none to take some from the bank.

    With no `seed`, that of the key in `out` is used, or else one is chosen. A key that printed sheets
    may depend on is replaced only with `force`. `options` says how to read the `roster`.
    `again` names a folder to rebuild from its own sources and options, for its class or a larger one.
    """
    choose_engine(engine)
    selection = Selection(problems, folders, topic, level, count, questions, vary)
    request = _Request(copies, roster, options, engine, split, force)
    if again is None:
        return _make(_new_job(selection, seed, out, request, presentation), progress)
    if (
        several(problems)
        or replace(selection, names=(), folders=()) != Selection()
        or (seed, out) != (None, None)
    ):
        raise ExgenError(
            "--again takes the problems, the questions and the seed from its folder, and writes there. "
            "Leave them out, as well as --out and --vary."
        )
    return _make(_repeated_job(Path(again), request, presentation), progress)


@dataclass(frozen=True)
class _Request:
    """A request tells who gets a copy, and how the files are made."""

    copies: int | None
    roster: Path | str | None
    table: TableOptions
    engine: str
    split: bool
    force: bool


@dataclass(frozen=True)
class _Job:
    """`former` is the key that the folder holds, and `kept` the values of its copies that still serve."""

    plan: SheetPlan
    folder: Path
    former: Key | None
    recipients: Sequence[Recipient]
    kept: Kept
    request: _Request
    roster: Roster | None
    notices: Sequence[str]


def _new_job(
    selection: Selection,
    seed: int | None,
    out: Path | str | None,
    request: _Request,
    presentation: Presentation,
) -> _Job:
    roster = _class_list(request)
    if seed is None:
        former = None if out is None else _look_in(Path(out), request.force)
        seed = former.seed if former else fresh_seed()
    plan = make_plan(selection, seed, presentation)
    group = "" if request.roster is None else f"-{Path(request.roster).stem[:_LONGEST_NAME]}"
    folder = OUTPUT / f"{plan.name[:_LONGEST_NAME]}{group}-{seed}" if out is None else Path(out)
    notices = namesakes(folder, f"{group}-{seed}") if out is None and not several(selection.names) else []
    former = _look_in(folder, request.force)
    students = roster.names if roster else [None] * (request.copies or 1)
    if former is None or former.seed != seed:
        return _Job(plan, folder, former, assign_codes(students, seed), {}, request, roster, notices)
    if not request.force:
        plan, notices = as_built_before(plan, selection, presentation, former, folder)
    plan = with_former_variants(plan, former)
    recipients = assign_codes(students, seed, recipients_of(former))
    kept = values_to_keep(former, make_recipe(plan, recipients))
    return _Job(plan, folder, former, recipients, kept, request, roster, notices)


def _repeated_job(folder: Path, request: _Request, presentation: Presentation) -> _Job:
    if folder.is_dir() and not (folder / KEY_FILE).exists():
        raise ExgenError(
            f"there is no {KEY_FILE} here. Name a folder that `exgen build` wrote.", Place(str(folder))
        )
    with locked(folder):
        former = read_key(folder)
        plan, stored = stored_plan(former, folder), stored_options(folder)
    plan = replace(plan, style=restyled(plan.style, presentation))
    request = replace(
        request,
        engine=stored.engine if request.engine == "auto" else request.engine,
        table=stored.table if request.table == DEFAULT_OPTIONS else request.table,
    )
    roster = _class_list(request)
    present = [copy.student for copy in former.copies]
    count = request.copies or len(present)
    students = roster.names if roster else [*present, *[None] * count][:count]
    recipients = assign_codes(students, former.seed, recipients_of(former))
    return _Job(
        plan, folder, former, recipients, values_of(former), request, roster, lost_templates(plan, folder)
    )


def _class_list(request: _Request) -> Roster | None:
    copies, path = request.copies, request.roster
    if path is None:
        if copies is not None and not 1 <= copies <= MOST_COPIES:
            raise ExgenError(f"--copies is between 1 and {MOST_COPIES}, not {copies}.")
        return None
    if copies is not None:
        raise ExgenError("give --copies or --roster, not both: a class list gets one copy for each name.")
    roster = read_roster(Path(path), request.table)
    if len(roster.names) > MOST_COPIES:
        raise ExgenError(
            f"a build has at most {MOST_COPIES} copies, not {len(roster.names)}.", Place(str(path))
        )
    return roster


def _make(job: _Job, progress: Progress) -> Build:
    plan, folder, request = job.plan, job.folder, job.request
    with staging() as staged, figure_jobs(len(job.recipients), plan.style.handout) as figures:
        store_sources(plan, staged)
        store_options(request.engine, request.table, staged)
        made = make_copies(plan, job.recipients, job.kept, figures, progress)
        key = make_key(plan, made.copies, make_recipe(plan, job.recipients))
        # This is asked before the long part, and again under the lock.
        is_same_class = _may_replace(job.former, key, folder, request.force)
        split = request.split or (is_same_class and was_split(folder))
        answer_sheet = figures.pool.submit(write_answer_sheet, key, staged / ANSWERS)
        printed = print_worksheet(
            made.copies, plan.style, staged, request.engine, split, progress, figures.draw, figures.pool
        )
        (staged / KEY_FILE).write_bytes(key_to_json(key).encode())
        answer_sheet.result()
        with locked(folder, create=True):
            added, remarks = _install(staged, folder, key, request.force)
        files = tuple(folder / path.name for path in sorted(staged.iterdir()))
    notices = (
        *(job.roster.notices if job.roster else ()),
        *job.notices,
        *made.notices,
        *printed.notices,
        *remarks,
    )
    return Build(folder, key, printed.engine, files, added, notices, job.roster.summary if job.roster else "")


def _look_in(folder: Path, force: bool) -> Key | None:
    if not (folder / KEY_FILE).exists():
        return None
    with locked(folder):
        return _former_key(folder, force)


def _former_key(folder: Path, force: bool) -> Key | None:
    try:
        return read_key(folder) if (folder / KEY_FILE).exists() else None
    except ExgenError as error:
        if force:
            return None
        raise ExgenError(f"{error.cause}; --force sets it aside and builds anew.", error.place) from error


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
    former = _former_key(folder, force)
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
        replaced = (KEY_FILE, SOURCES, "sheets.pdf", "corrections.pdf", COPIES, *_exports(folder), *_MARKS)
        aside = publish(staged, folder, anchor=KEY_FILE, discard=_REMADE, set_aside=replaced)
    return added, notices + aside_notice(aside, folder)


def _exports(folder: Path) -> list[str]:
    return ["moodle.xml", *sorted(path.name for path in folder.glob("moodle-*.xml")), "html"]
