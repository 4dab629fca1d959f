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
    BuildOptions,
    as_built_before,
    folders_of_picked_problems,
    lost_templates,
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
    options: BuildOptions
    notices: Sequence[str] = ()


def new_job(request: BuildRequest) -> BuildJob:
    """Plans the worksheet that is asked for. If its folder has it already, the copies there are kept."""
    choose_engine(request.engine)
    selection, seed, out, presentation = request.selection, request.seed, request.out, request.presentation
    roster = _class_list(request)
    if seed is None:
        former = None if out is None else _look_in(Path(out), request.force)
        seed = former.seed if former else fresh_seed()
    plan = make_plan(selection, seed, presentation)
    folder = _own_folder(plan, request) if out is None else Path(out)
    former = _look_in(folder, request.force)
    students = roster.names if roster else [None] * (request.copies or 1)
    options = _options(request, named=bool(several(selection.names)))
    if former is None or former.seed != seed:
        return BuildJob(plan, folder, former, assign_codes(students, seed), {}, request, roster, options)
    notices: list[str] = []
    if not request.force:
        plan, notices = as_built_before(plan, selection, presentation, former, folder)
    plan = with_former_variants(plan, former)
    recipients = assign_codes(students, seed, recipients_of(former))
    kept = values_to_keep(former, make_recipe(plan, recipients))
    return BuildJob(plan, folder, former, recipients, kept, request, roster, options, notices)


def _own_folder(plan: SheetPlan, request: BuildRequest) -> Path:
    """Names the folder after the problems, the class list and the seed."""
    group = "" if request.roster is None else f"-{Path(request.roster).stem[:_LONGEST_NAME]}"

    def folder_name(problems: str) -> str:
        return f"{problems[:_LONGEST_NAME]}{group}-{plan.seed}"

    folder = OUTPUT / folder_name(plan.name)
    if several(request.selection.names) or request.force or folder.exists():
        return folder
    # From a bank that has grown, the same seed may pick other problems than those that were printed.
    for other in folders_of_picked_problems(OUTPUT, folder_name):
        if (
            as_built_before(plan, request.selection, request.presentation, read_key(other), other)[0]
            is not plan
        ):
            return other
    return folder


def _options(request: BuildRequest, named: bool) -> BuildOptions:
    """LaTeX is not insisted on for later builds, since the next machine may lack it."""
    return BuildOptions(
        "typst" if request.engine == "typst" else "auto", request.table or DEFAULT_OPTIONS, named
    )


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
    recipients = assign_codes(_larger_class(former, request, roster), former.seed, recipients_of(former))
    codes = {recipient.code for recipient in recipients}
    if not request.force and (left_out := [copy.who for copy in former.copies if copy.code not in codes]):
        raise ExgenError(
            f"the copy {left_out[0]} would be dropped, and it may have been printed. Give the whole class, "
            "newcomers included. --force drops it, and sets the former key and marks aside.",
            Place(str(request.roster or folder)),
        )
    options, notices = _options(request, stored.named), lost_templates(plan, folder)
    return BuildJob(plan, folder, former, recipients, values_of(former), request, roster, options, notices)


def _larger_class(former: Key, request: BuildRequest, roster: Roster | None) -> list[str | None]:
    """A named class keeps its spare copies, which have no name."""
    present = [copy.student for copy in former.copies]
    if roster is not None:
        return [*roster.names, *[None] * (present.count(None) if any(present) else 0)]
    count = request.copies or len(present)
    return [*present, *[None] * count][:count]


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
