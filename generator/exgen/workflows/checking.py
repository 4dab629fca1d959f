"""Trying problems on many draws, as their author would before handing them out."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from exgen.common.workers import in_parallel
from exgen.engines import load_problem
from exgen.errors import ExgenError
from exgen.model.exercise import Exercise, Probes
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.problems import is_sheet_file, problem_path
from exgen.workflows.copies import labelled
from exgen.workflows.copy_codes import FIRST_IDENTITY
from exgen.workflows.listing import Names, list_problems, several
from exgen.workflows.plans import Selection, make_plan
from exgen.workflows.progress import Progress, silent

if TYPE_CHECKING:
    from exgen.sampling import Survey

DEFAULT_DRAWS = 200
MOST_DRAWS = 100_000


@dataclass(frozen=True)
class Check:
    """A check holds the findings on one problem: a `survey` of its draws, or the `error` that stopped it."""

    problem: str
    survey: "Survey | None" = None
    error: str = ""
    notices: tuple[str, ...] = ()

    @property
    def passed(self) -> bool:
        """Every step holds, and every `expect:` agrees."""
        return self.survey is not None and all(each.agrees for each in self.survey.expectations)


def check(
    problems: Names = (), *, draws: int = DEFAULT_DRAWS, folders: Names = (), progress: Progress = silent
) -> list[Check]:
    """Checks problems, or those of sheet files; all that can be listed when none is named.

    A problem that fails is reported, and does not stop the others.
    """
    if not 1 <= draws <= MOST_DRAWS:
        raise ExgenError(f"--draws is between 1 and {MOST_DRAWS}, not {draws}.")
    names = several(problems) or [info.path for info in list_problems(folders=folders)]
    jobs = [(found, draws) for name in names for found in _loaded(name, folders)]
    results: list[Check] = []
    progress("Checking", 0, len(jobs))
    for result in in_parallel(_check, jobs):
        results.append(result)
        progress("Checking", len(results), len(jobs))
    return results


def _loaded(name: str | Path, folders: Names) -> tuple[Problem | Check, ...]:
    try:
        path = problem_path(name, several(folders))
        if is_sheet_file(path):
            return make_plan(Selection(path, folders), seed=1, presentation={}).problems
        return (load_problem(path),)
    except ExgenError as error:
        return (Check(Path(name).stem, error=str(error)),)


def _check(job: tuple[Problem | Check, int]) -> Check:
    problem, draws = job
    if isinstance(problem, Check):
        return problem
    try:
        return _surveyed(problem, draws)
    except ExgenError as error:
        return Check(problem.id, error=str(error))
    except Exception as error:  # A bug met by one problem must not hide the findings on the others.
        return Check(problem.id, error=f"a bug in exgen: {error!r}")


def _surveyed(problem: Problem, draws: int) -> Check:
    from exgen.documents.blocks.exercises import ExerciseComposer
    from exgen.sampling import draw_cases, prepare, survey

    exercise = prepare(problem)
    found = survey(exercise, draws)
    case = labelled(draw_cases(exercise, 1, [FIRST_IDENTITY])[0])
    # What passes must also print: every sentence in both languages, and every figure.
    ExerciseComposer(Notation("fr")).compose(case)
    ExerciseComposer(Notation("en"), draw=None).compose(case)
    return Check(problem.id, found, notices=(*exercise.notices, *_proofread(exercise)))


def _proofread(exercise: Exercise) -> list[str]:
    from exgen.sampling.rejection import DrawFilter

    draw_filter = DrawFilter(exercise)
    states = draw_filter.place(draw_filter.some_usable("proofread"))
    probes = Probes(states, states, frozenset(), states.system.periodic)
    return [notice for engine in exercise.problem.engines for notice in engine.proofread(exercise, probes)]
