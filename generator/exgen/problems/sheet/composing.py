"""From a sheet file and a seed to the problems of the sheet, with their chosen questions."""

import hashlib
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from exgen.common.cache import Entry
from exgen.common.files import read_bytes
from exgen.errors import ExgenError
from exgen.model.engine import Engine
from exgen.model.problem import Problem, QuestionRequest
from exgen.problems.catalogue import Folders, Listed, list_problems, problem_path
from exgen.problems.formulas.names import located
from exgen.problems.sheet.entries import Pick, SheetEntry, SheetFile
from exgen.problems.spelling import folded, plain_maths, quoted, suggestion
from exgen.resources import BANK

_LARGEST_CACHED_FILE = 100_000
DefaultQuestions = Callable[[Problem], Sequence[QuestionRequest]]


def compose_sheet(
    sheet: SheetFile,
    seed: int,
    engines: tuple[Engine, ...],
    folders: Folders = (),
    default_questions: DefaultQuestions | None = None,
    built_before: Mapping[str, Path] | None = None,
) -> list[Problem]:
    """`default_questions` gives those of a problem whose file lists none.

    `built_before` has, by id, the files that an earlier build of this sheet has kept. They are drawn
    first, and stand in for those of the bank, which an upgrade may have changed.
    """
    kept = built_before or {}
    folders = (*sheet.folders, *folders)
    paths: dict[int, list[Path]] = {}
    # The narrowest entries go first, so that a wider draw never takes what only they could use.
    for index, entry in sorted(enumerate(sheet.entries), key=lambda pair: _breadth(pair[1])):
        taken = [path.stem for chosen in paths.values() for path in chosen]
        with located(entry.place):
            paths[index] = (
                [problem_path(entry.name, folders)]
                if entry.name
                else draw_problems(seed, entry.topic, entry.level, entry.count, folders, taken, kept)
            )
    return [
        _with_choices(_read(path, engines, kept), entry, default_questions)
        for index, entry in enumerate(sheet.entries)
        for path in paths[index]
    ]


def _read(path: Path, engines: tuple[Engine, ...], kept: Mapping[str, Path]) -> Problem:
    if path.parent == BANK and path.stem in kept and file_digest(kept[path.stem]) != file_digest(path):
        return replace(_read_through_cache(kept[path.stem], engines), id=path.stem)
    return _read_through_cache(path, engines)


def _read_through_cache(path: Path, engines: tuple[Engine, ...]) -> Problem:
    """A problem with a picture is always read anew, since reading it also looks at the picture."""
    content = _content(path)
    entry = Entry("problem", path, content, engines, shared=engines)
    problem: Problem | None = entry.read() if content else None
    if problem is None:
        from exgen.problems.problem.loader import read_problem

        problem = read_problem(path, engines)
        if problem.picture is None and content and content == _content(path):
            entry.write(problem)
    return problem


def _content(path: Path) -> bytes:
    try:
        return read_bytes(path, _LARGEST_CACHED_FILE)
    except (ExgenError, OSError, ValueError):
        return b""  # Reading the problem reports the fault.


def file_digest(path: Path) -> str:
    """Hashes a problem file, whatever its line ends."""
    return hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest()


def _breadth(entry: SheetEntry) -> tuple[bool, bool, bool]:
    return entry.name is None, entry.topic is None, entry.level is None


def draw_problems(
    seed: int,
    topic: str | None = None,
    level: int | None = None,
    count: int = 1,
    folders: Folders = (),
    exclude: Collection[str] = (),
    first: Collection[str] = (),
) -> list[Path]:
    """Each problem is ranked by its own hash, so that a new one in the bank seldom changes a draw."""
    listed = [entry for entry in list_problems(folders) if not entry.error]
    topics = sorted({entry.topic for entry in listed if entry.topic})
    if topic is not None and folded(topic) not in map(folded, topics):
        raise ExgenError(f"unknown topic {quoted(topic)}.{suggestion(topic, topics)}")
    fitting = [entry for entry in listed if _fits(entry, topic, level) and entry.id not in exclude]
    if len(fitting) < count:
        wanted = " and ".join(
            f"{key} {value}" for key, value in (("topic", topic), ("level", level)) if value
        )
        raise ExgenError(
            f"too few problems are left with {wanted or 'any topic'}: {len(fitting)}, for {count} to pick. "
            "'exgen list' shows them."
        )
    fitting.sort(key=lambda entry: hashlib.sha256(f"{seed}/{entry.id}".encode()).digest())
    fitting.sort(key=lambda entry: entry.id not in first)
    return [entry.path for entry in fitting[:count]]


def _fits(entry: Listed, topic: str | None, level: int | None) -> bool:
    return (topic is None or folded(topic) == folded(entry.topic)) and level in (None, entry.level)


def _with_choices(problem: Problem, entry: SheetEntry, default_questions: DefaultQuestions | None) -> Problem:
    if not entry.picks and not entry.options:
        return problem
    requests = problem.questions or (default_questions(problem) if default_questions else ())
    if not requests:
        raise ExgenError(f"'{problem.id}' lists no questions to choose from.", entry.place)
    chosen: dict[int, dict[str, Any]] = {} if entry.picks else {index: {} for index in range(len(requests))}
    for pick in entry.picks:
        indexes = _picked(pick.selector, requests)
        # What a drawn problem asks is not known in advance, so it may lack some of the choices.
        if not indexes and entry.name:
            raise _no_such_question(pick, problem, requests)
        for index in indexes:
            chosen[index] = chosen.get(index, {}) | pick.options
    if not chosen:
        raise _no_such_question(entry.picks[0], problem, requests)
    questions = (
        replace(request, options={**request.options, **entry.options, **chosen[index]})
        for index, request in enumerate(requests)
        if index in chosen
    )
    return replace(problem, questions=tuple(questions))


def _picked(selector: str, requests: Sequence[QuestionRequest]) -> list[int]:
    if run := re.fullmatch(r"Q?(\d{1,3})(?: ?(?:-|\.\.) ?Q?(\d{1,3}))?", plain_maths(selector)):
        first, last = int(run[1]), int(run[2] or run[1])
        return list(range(first - 1, last)) if first >= 1 and last <= len(requests) else []
    return [index for index, request in enumerate(requests) if selector in _names(request)]


def _names(request: QuestionRequest) -> list[str]:
    return [request.kind, *([str(request.options["id"])] if "id" in request.options else [])]


def _no_such_question(pick: Pick, problem: Problem, requests: Sequence[QuestionRequest]) -> ExgenError:
    menu = ", ".join(f"{number} {_names(request)[-1]}" for number, request in enumerate(requests, 1))
    return ExgenError(f"'{problem.id}' has no question {quoted(pick.selector)}. It has: {menu}.", pick.place)
