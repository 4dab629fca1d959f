"""From the arguments of a build to its job: what is made, for whom, and where."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.documents import choose_engine
from exgen.errors import ExgenError, Place
from exgen.grading import Roster, TableOptions, read_key, read_roster
from exgen.grading.keyfile import KEY_FILE
from exgen.grading.tables.reader import DEFAULT_OPTIONS
from exgen.model.key import Key
from exgen.workflows.copies import Kept
from exgen.workflows.copy_codes import Recipient, assign_codes, recipients_of
from exgen.workflows.folder import locked
from exgen.workflows.listing import several
from exgen.workflows.plans import Selection, SheetPlan, fresh_seed, make_plan
from exgen.workflows.presentation import Presentation, restyled
from exgen.workflows.rebuilding import (
    as_built_before,
    lost_templates,
    namesakes,
    stored_options,
    with_former_variants,
)
from exgen.workflows.recipes import (
    make_recipe,
    stored_plan,
    values_of,
    values_to_keep,
)

OUTPUT = Path("output")
MOST_COPIES = 10_000
_LONGEST_NAME = 60


@dataclass(frozen=True)
class BuildRequest:
    """A request holds the arguments of `build`. `table` tells how to read the `roster`."""

    selection: Selection
    seed: int | None
    out: Path | str | None
    copies: int | None
    roster: Path | str | None
    table: TableOptions | None
    engine: str
    split: bool
    force: bool
    presentation: Presentation


@dataclass(frozen=True)
class BuildJob:
    """`former` is the key that the folder holds, and `kept` the values of its copies that still serve."""

    plan: SheetPlan
    folder: Path
    former: Key | None
    recipients: Sequence[Recipient]
    kept: Kept
    request: BuildRequest
    roster: Roster | None
    notices: Sequence[str]


def new_job(request: BuildRequest) -> BuildJob:
    """Plans the worksheet that is asked for. If its folder has it already, the copies there are kept."""
    choose_engine(request.engine)
    selection, seed, out, presentation = request.selection, request.seed, request.out, request.presentation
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
        return BuildJob(plan, folder, former, assign_codes(students, seed), {}, request, roster, notices)
    if not request.force:
        plan, notices = as_built_before(plan, selection, presentation, former, folder)
    plan = with_former_variants(plan, former)
    recipients = assign_codes(students, seed, recipients_of(former))
    kept = values_to_keep(former, make_recipe(plan, recipients))
    return BuildJob(plan, folder, former, recipients, kept, request, roster, notices)


def repeated_job(request: BuildRequest, folder: Path) -> BuildJob:
    """Plans the folder's own worksheet. More `copies` than it has join the class with no name."""
    choose_engine(request.engine)
    chooses = (
        several(request.selection.names) or replace(request.selection, names=(), folders=()) != Selection()
    )
    if chooses or request.seed is not None or request.out is not None:
        raise ExgenError(
            "--again takes the problems, the questions, the variants and the seed from its folder. "
            "Leave out the problems, --seed, --out and the like."
        )
    if folder.is_dir() and not (folder / KEY_FILE).exists():
        raise ExgenError(
            f"there is no {KEY_FILE} here. Name a folder that `exgen build` wrote.", Place(str(folder))
        )
    with locked(folder):
        former = read_key(folder)
        plan, stored = stored_plan(former, folder), stored_options(folder)
    plan = replace(plan, style=restyled(plan.style, request.presentation))
    request = replace(
        request,
        engine=stored.engine if request.engine == "auto" else request.engine,
        table=stored.table if request.table in (None, DEFAULT_OPTIONS) else request.table,
    )
    roster = _class_list(request)
    present = [copy.student for copy in former.copies]
    count = request.copies or len(present)
    students = roster.names if roster else [*present, *[None] * count][:count]
    recipients = assign_codes(students, former.seed, recipients_of(former))
    return BuildJob(
        plan, folder, former, recipients, values_of(former), request, roster, lost_templates(plan, folder)
    )


def _class_list(request: BuildRequest) -> Roster | None:
    copies, path = request.copies, request.roster
    if path is None:
        if copies is not None and not 1 <= copies <= MOST_COPIES:
            raise ExgenError(f"--copies is between 1 and {MOST_COPIES}, not {copies}.")
        return None
    if copies is not None:
        raise ExgenError("give --copies or --roster, not both: a class list gets one copy for each name.")
    roster = read_roster(Path(path), request.table or DEFAULT_OPTIONS)
    if len(roster.names) > MOST_COPIES:
        raise ExgenError(
            f"a build has at most {MOST_COPIES} copies, not {len(roster.names)}.", Place(str(path))
        )
    return roster


def _look_in(folder: Path, force: bool) -> Key | None:
    if not (folder / KEY_FILE).exists():
        return None
    with locked(folder):
        return former_key(folder, force)


def former_key(folder: Path, force: bool) -> Key | None:
    try:
        return read_key(folder) if (folder / KEY_FILE).exists() else None
    except ExgenError as error:
        if force:
            return None
        raise ExgenError(f"{error.cause}; --force sets it aside and builds anew.", error.place) from error
