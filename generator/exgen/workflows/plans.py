"""From what a teacher names (problems, a sheet file, or nothing) to the plan of a worksheet."""

import secrets
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from exgen.engines import ENGINES
from exgen.errors import ExgenError, Place
from exgen.model.problem import Problem, QuestionRequest
from exgen.model.sheet import SheetStyle
from exgen.problems import compose_sheet, draw_problems, problem_path
from exgen.problems.limits import SHEET_PROBLEMS
from exgen.problems.sheet.entries import Pick, SheetEntry, SheetFile, is_sheet_file
from exgen.workflows.listing import Names, list_problems, several
from exgen.workflows.presentation import Presentation, decoded, restyled

DRAWN_EXERCISES = 2


@dataclass(frozen=True)
class SheetPlan:
    """A plan is all that a worksheet is made from, but for who gets a copy. `name` suits a folder.

    `edition` tells which version of the variants `vary` makes.
    """

    name: str
    seed: int
    problems: tuple[Problem, ...]
    style: SheetStyle
    vary: tuple[str, ...] = ()
    edition: int = 1


@dataclass(frozen=True)
class Selection:
    """A selection `names` problems and at most one sheet file, or draws `count` by topic and level."""

    names: Names = ()
    folders: Names = ()
    topic: str | None = None
    level: int | None = None
    count: int | None = None
    questions: str | None = None
    vary: str | Sequence[str] | None = None


def fresh_seed() -> int:
    """Draws a seed that is short enough to be copied by hand."""
    return 1 + secrets.randbelow(999_999)


def make_plan(
    selection: Selection,
    seed: int,
    presentation: Presentation,
    built_before: Mapping[str, Path] | None = None,
) -> SheetPlan:
    """`built_before` has, by id, the problem files that an earlier build of this worksheet has kept."""
    sheet = _sheet(selection, seed, built_before or {})
    if selection.questions is not None:
        picks = tuple(Pick(word, {}, Place("--questions")) for word in _words(selection.questions))
        if not picks:
            raise ExgenError("--questions names no question. Write, for example, --questions 1,3-5.")
        sheet = replace(sheet, entries=tuple(replace(entry, picks=picks) for entry in sheet.entries))
    style = restyled(sheet.style, presentation)
    folders = several(selection.folders)
    problems = tuple(compose_sheet(sheet, seed, ENGINES, folders, _default_questions, built_before))
    name = sheet.path.stem or "_".join(problem.path.stem for problem in problems)
    problems = tuple(replace(problem, id=decoded(problem.id)) for problem in problems)
    vary = sheet.vary if selection.vary is None else _kinds(selection.vary)
    if not vary:
        return SheetPlan(name, seed, problems, style)
    from exgen.problems.variants import EDITION

    return SheetPlan(name, seed, problems, style, vary, EDITION)


def _sheet(selection: Selection, seed: int, first: Collection[str]) -> SheetFile:
    """Problems named on the command line join the sheet file, or make a sheet of their own."""
    paths = [problem_path(name, several(selection.folders)) for name in several(selection.names)]
    if paths and (selection.topic, selection.level, selection.count) != (None, None, None):
        raise ExgenError("--topic, --level and --count pick the problems: do not also name some.")
    sheets = [path for path in paths if is_sheet_file(path)]
    if len(sheets) > 1:
        raise ExgenError(f"{sheets[0]} and {sheets[1]} are both sheet files: build them one at a time.")
    sheet = SheetFile(Path(), SheetStyle(), (), (), ())
    if sheets:
        from exgen.problems.sheet.loader import load_sheet

        sheet = load_sheet(sheets[0])
    entries = [
        entry
        for path in paths or _drawn(selection, seed, first)
        for entry in (sheet.entries if path in sheets else (_entry(path),))
    ]
    if len(entries) > SHEET_PROBLEMS:
        raise ExgenError(f"a sheet has at most {SHEET_PROBLEMS} problems, not {len(entries)}.")
    return replace(sheet, entries=tuple(entries))


def _entry(path: Path) -> SheetEntry:
    return SheetEntry(str(path), None, None, 1, (), {}, Place(str(path)))


def _drawn(selection: Selection, seed: int, first: Collection[str]) -> list[Path]:
    """Draws problems from as many topics as can be, and puts the easiest first."""
    topic, level, folders = selection.topic, selection.level, several(selection.folders)
    listed = {info.path: info for info in list_problems(topic=topic, level=level, folders=folders)}
    usable = sum(not info.error for info in listed.values())
    count = max(1, min(DRAWN_EXERCISES, usable)) if selection.count is None else selection.count
    if count < 1:
        raise ExgenError(f"--count is at least 1, not {count}.")
    ranked = draw_problems(seed, topic, level, max(count, usable), folders, first=first)
    topics = [listed[path].topic for path in ranked]
    repeats = {path: topics[:rank].count(topics[rank]) for rank, path in enumerate(ranked)}
    return sorted(sorted(ranked, key=repeats.__getitem__)[:count], key=lambda path: listed[path].level)


def _words(text: str | Sequence[str]) -> list[str]:
    joined = text if isinstance(text, str) else ",".join(text)
    return [word.strip() for word in joined.split(",") if word.strip()]


def _kinds(vary: str | Sequence[str]) -> tuple[str, ...]:
    from exgen.problems.variants import VARIATIONS, checked_variations

    words = [word for word in _words(vary) if word != "none"]
    return VARIATIONS if "all" in words else checked_variations(words)


def _default_questions(problem: Problem) -> Sequence[QuestionRequest]:
    from exgen.questions import default_requests
    from exgen.sampling import probe

    return default_requests(problem, probe(problem))
