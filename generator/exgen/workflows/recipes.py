"""What a build keeps of its plan, so that the same copies can be made again from its folder alone.

The settings go in the key; the problem files, their pictures and the templates go in `sources/` beside it.
"""

import shutil
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from exgen.engines import load_problem
from exgen.errors import ExgenError, Place
from exgen.model.key import Key
from exgen.model.problem import Problem, QuestionRequest
from exgen.model.sheet import SheetStyle
from exgen.problems import pictures_of
from exgen.problems.sheet.composing import file_digest
from exgen.version import VERSION
from exgen.workflows.copies import Kept
from exgen.workflows.copy_codes import Recipient
from exgen.workflows.plans import SheetPlan

SOURCES = "sources"
_PROBLEM_FILE = "problem.yaml"
_TEMPLATE_FOLDERS = ("phrases", "latex", "typst", "images", "html", "moodle")
_HIDDEN = shutil.ignore_patterns(".*", "~$*")
# A worksheet that uses none of these has the same key as it had before they existed.
_ONLY_WHEN_SET = ("formulas", "grid", "class_correction")


@dataclass(frozen=True)
class _Source:
    id: str
    sha256: str
    questions: list[tuple[str, dict[str, Any]]] | None


@dataclass(frozen=True)
class _Recipe:
    style: SheetStyle
    vary: tuple[str, ...]
    problems: list[_Source]
    edition: int = 1


def make_recipe(plan: SheetPlan, recipients: Sequence[Recipient]) -> dict[str, Any]:
    """Returns the settings to store in the key. They hold no path, and so suit any machine."""
    style = asdict(replace(plan.style, templates=None))
    return {
        "exgen": VERSION,
        "style": {name: value for name, value in style.items() if value or name not in _ONLY_WHEN_SET},
        "vary": list(plan.vary),
        **({"edition": plan.edition} if plan.vary else {}),
        "problems": [_source(problem) for problem in plan.problems],
        "turns": [recipient.turn for recipient in recipients],
    }


def _source(problem: Problem) -> dict[str, Any]:
    questions = problem.questions and [[request.kind, dict(request.options)] for request in problem.questions]
    return {"id": problem.id, "sha256": file_digest(problem.path), "questions": questions}


def store_sources(plan: SheetPlan, folder: Path) -> None:
    for rank, problem in enumerate(plan.problems, 1):
        home = folder / SOURCES / str(rank)
        pictures = {
            path.resolve().relative_to(problem.path.parent.resolve()): path for path in pictures_of(problem)
        }
        for name, path in {Path(_PROBLEM_FILE): problem.path, **pictures}.items():
            (home / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, home / name)
    for part in _TEMPLATE_FOLDERS:
        if plan.style.templates and (plan.style.templates / part).is_dir():
            target = folder / SOURCES / "templates" / part
            shutil.copytree(
                plan.style.templates / part, target, copy_function=shutil.copyfile, ignore=_HIDDEN
            )


def stored_plan(key: Key, folder: Path) -> SheetPlan:
    try:
        recipe = TypeAdapter(_Recipe).validate_python(key.recipe)
    except ValidationError:
        cause = "this key does not say what it was built from. Build the worksheet again with the same seed."
        raise ExgenError(cause, Place(str(folder / "key.json"))) from None
    problems = [
        _stored(source, folder / SOURCES / str(rank)) for rank, source in enumerate(recipe.problems, 1)
    ]
    templates = folder / SOURCES / "templates"
    style = replace(recipe.style, templates=templates if templates.is_dir() else None)
    return SheetPlan(folder.name, key.seed, tuple(problems), style, recipe.vary, recipe.edition)


def _stored(source: _Source, home: Path) -> Problem:
    path = home / _PROBLEM_FILE
    if not path.is_file():
        raise ExgenError(
            "this file is missing. Build the worksheet again with the same seed.", Place(str(path))
        )
    problem = replace(load_problem(path), id=source.id)
    if source.questions is None:
        return problem
    requests = (
        QuestionRequest(kind, options, problem.place("questions")) for kind, options in source.questions
    )
    return replace(problem, questions=tuple(requests))


def stored_files(key: Key, folder: Path) -> dict[str, Path]:
    """Returns, by id, the problem files that the folder has kept."""
    exercises = enumerate(key.copies[0].exercises, 1)
    files = {exercise.problem: folder / SOURCES / str(rank) / _PROBLEM_FILE for rank, exercise in exercises}
    return {name: file for name, file in files.items() if file.is_file()}


def values_of(key: Key) -> Kept:
    return {
        (copy.code, rank): exercise.given
        for copy in key.copies
        for rank, exercise in enumerate(copy.exercises)
    }


def values_to_keep(former: Key, recipe: dict[str, Any]) -> Kept:
    """Returns the draws of the exercises that are unchanged, even if exgen now draws otherwise."""
    sources = former.recipe.get("problems")
    if former.recipe.get("vary") != recipe["vary"] or not isinstance(sources, list):
        return {}
    same = {
        rank for rank, (old, new) in enumerate(zip(sources, recipe["problems"], strict=False)) if old == new
    }
    return {place: given for place, given in values_of(former).items() if place[1] in same}
