"""Putting a built worksheet online. Its copies are made again, and must match its key."""

from dataclasses import dataclass, replace
from pathlib import Path

from exgen.errors import ExgenError, Place
from exgen.grading import read_key
from exgen.model.key import Key
from exgen.model.sheet import Copy
from exgen.workflows.copies import make_copies
from exgen.workflows.folder import aside_notice, locked, publish, staging
from exgen.workflows.keys import first_difference, make_key
from exgen.workflows.plans import Plan
from exgen.workflows.presentation import restyled
from exgen.workflows.progress import Progress, silent
from exgen.workflows.recipes import SOURCES, stored_plan, values_of
from exgen.workflows.seats import assign_seats, seats_of

TARGETS = {"moodle": "moodle.xml", "html": "html"}
FEWEST_PRACTICE_COPIES, MOST_PRACTICE_COPIES = 6, 12


@dataclass(frozen=True)
class Export:
    """`path` is the file to import in Moodle, or the page to open."""

    path: Path
    copies: int
    notices: tuple[str, ...]


def export(
    target: str, folder: Path | str, *, templates: Path | str | None = None, progress: Progress = silent
) -> Export:
    """Writes `moodle.xml` for the target "moodle", or `html/` for "html", in a build's folder."""
    from exgen.exports import write_moodle, write_pages

    if target not in TARGETS:
        raise ExgenError(f"an export is {' or '.join(TARGETS)}, not {target!r}.")
    folder, name = Path(folder), TARGETS[target]
    with locked(folder), staging() as staged:
        key = read_key(folder)
        plan = stored_plan(key, folder)
        plan = replace(plan, style=restyled(plan.style, {"templates": templates}))
        if target == "moodle":
            copies = _remade(plan, key, len(key.copies), folder, progress)
            notices = write_moodle(copies, plan.style, key.seed, staged / name, progress)
        else:
            copies = _practice_copies(plan, key, folder, progress)
            notices = write_pages(copies, plan.style, staged / name, progress)
            if len(copies) < len(key.copies):
                notices.append(f"The pages have the values of the first {len(copies)} copies.")
        notices += aside_notice(publish(staged, folder, discard=[name]), folder)
    return Export(
        folder / (name if target == "moodle" else f"{name}/index.html"), len(copies), tuple(notices)
    )


def _remade(plan: Plan, key: Key, count: int, folder: Path, progress: Progress) -> list[Copy]:
    """The first `count` copies of the key, without their students' names."""
    copies = make_copies(plan, seats_of(key)[:count], values_of(key), progress)
    if difference := first_difference(replace(key, copies=key.copies[:count]), make_key(plan, copies, {})):
        raise ExgenError(
            f"the copies made again do not match the key ({difference}). Either a file here was edited, "
            "or another version of exgen built them.",
            Place(str(folder / SOURCES)),
        )
    return [replace(copy, student=None) for copy in copies]


def _practice_copies(plan: Plan, key: Key, folder: Path, progress: Progress) -> list[Copy]:
    """A lone copy is joined by further draws, where there are some, so that a page has other values."""
    copies = _remade(plan, key, MOST_PRACTICE_COPIES, folder, progress)
    if len(copies) > 1:
        return copies
    students = [key.copies[0].student, *[None] * (FEWEST_PRACTICE_COPIES - 1)]
    try:
        more = make_copies(plan, assign_seats(students, key.seed, seats_of(key)), values_of(key), progress)
    except ExgenError:
        return copies
    return [replace(copy, student=None) for copy in more]
