"""Building a worksheet: its copies, their corrections and their key, in one folder."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Unpack

from exgen.documents import choose_engine, print_worksheet
from exgen.errors import ExgenError, Place
from exgen.grading import TableOptions, key_to_json, read_key, read_roster, write_answer_sheet
from exgen.grading.keyfile import KEY_FILE
from exgen.grading.marking.overrides import OVERRIDES_FILE
from exgen.grading.reports.mark_files import MARK_FILES
from exgen.grading.tables.reader import DEFAULT_OPTIONS
from exgen.model.key import Key
from exgen.workflows.copies import make_copies
from exgen.workflows.copy_codes import assign_codes, recipients_of
from exgen.workflows.figure_jobs import figure_jobs
from exgen.workflows.folder import aside_notice, is_edited, locked, publish, staging
from exgen.workflows.grade import PDF_FILES
from exgen.workflows.keys import first_difference, make_key
from exgen.workflows.listing import Names
from exgen.workflows.plans import Selection, SheetPlan, fresh_seed, make_plan
from exgen.workflows.presentation import Presentation
from exgen.workflows.progress import Progress, silent
from exgen.workflows.recipes import SOURCES, make_recipe, store_sources, values_to_keep

OUTPUT = Path("output")
MOST_COPIES = 10_000
ANSWERS, BLANK_ANSWERS = "answers.xlsx", "answers-blank.xlsx"
_REMADE = ("tex", "copies", SOURCES, BLANK_ANSWERS)
_EXPORTS = ("moodle.xml", "html")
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
    progress: Progress = silent,
    **presentation: Unpack[Presentation],
) -> Build:
    """Builds `problems`: ids, problem files, a sheet file, or none to draw some from the bank.

    With no `seed`, that of the key in `out` is used, or else one is drawn. A key that printed sheets
    may depend on is replaced only with `force`. `options` says how to read the `roster`.
    """
    choose_engine(engine)
    students, notices = _students(copies, roster, options)
    if seed is None:
        former = None if out is None else _look_in(Path(out), force)
        seed = former.seed if former else fresh_seed()
    plan = make_plan(Selection(problems, folders, topic, level, count, questions, vary), seed, presentation)
    folder = _own_folder(plan, roster) if out is None else Path(out)
    former = _look_in(folder, force)
    same_class = former if former and former.seed == seed else None
    recipients = assign_codes(students, seed, recipients_of(same_class) if same_class else ())
    with staging() as staged, figure_jobs() as figures:
        store_sources(plan, staged)
        recipe = make_recipe(plan, recipients)
        kept = values_to_keep(same_class, recipe) if same_class else {}
        made = make_copies(plan, recipients, kept, figures, progress)
        key = make_key(plan, made.copies, recipe)
        _may_replace(former, key, folder, force)  # before the long part; and again under the lock
        answer_sheet = figures.pool.submit(write_answer_sheet, key, staged / ANSWERS)
        printed = print_worksheet(
            made.copies,
            plan.style,
            staged,
            engine,
            split,
            lambda s: progress(s, 0, 1),
            figures.draw,
            figures.paint,
        )
        (staged / KEY_FILE).write_bytes(key_to_json(key).encode())
        answer_sheet.result()
        with locked(folder, create=True):
            added, remarks = _install(staged, folder, key, force)
        files = tuple(folder / path.name for path in sorted(staged.iterdir()))
    notices += [*made.notices, *printed.notices, *remarks]
    return Build(folder, key, printed.engine, files, added, tuple(notices))


def _students(
    copies: int | None, roster: Path | str | None, options: TableOptions
) -> tuple[Sequence[str | None], list[str]]:
    if roster is None:
        if copies is not None and not 1 <= copies <= MOST_COPIES:
            raise ExgenError(f"--copies is between 1 and {MOST_COPIES}, not {copies}.")
        return [None] * (copies or 1), []
    if copies is not None:
        raise ExgenError("give --copies or --roster, not both: a class list gets one copy for each name.")
    listed = read_roster(Path(roster), options)
    if len(listed.names) > MOST_COPIES:
        raise ExgenError(
            f"a build has at most {MOST_COPIES} copies, not {len(listed.names)}.", Place(str(roster))
        )
    return listed.names, list(listed.notices)


def _own_folder(plan: SheetPlan, roster: Path | str | None) -> Path:
    group = [] if roster is None else [Path(roster).stem[:_LONGEST_NAME]]
    return OUTPUT / "-".join([plan.name[:_LONGEST_NAME], *group, str(plan.seed)])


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
            notices.append("The pages have another heading or style than before: options are not remembered.")
        outdated = () if former.recipe == key.recipe else _EXPORTS
        notices += [
            f"{name} was out of date: export it again." for name in outdated if (folder / name).exists()
        ]
        aside = publish(staged, folder, anchor=KEY_FILE, discard=_REMADE, set_aside=outdated)
    else:
        replaced = (KEY_FILE, SOURCES, "sheets.pdf", "corrections.pdf", "copies", *_EXPORTS, *_MARKS)
        aside = publish(staged, folder, anchor=KEY_FILE, discard=_REMADE, set_aside=replaced)
    return added, notices + aside_notice(aside, folder)
