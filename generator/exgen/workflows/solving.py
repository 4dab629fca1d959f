"""One problem worked for one set of values, with no file written."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Unpack

from exgen.engines import find_problem
from exgen.errors import CheckError, ExgenError, Place
from exgen.model.exercise import Case, Exercise
from exgen.model.expr import Expr
from exgen.model.key import KeyAnswer
from exgen.model.problem import Problem
from exgen.model.sheet import SheetStyle
from exgen.model.units import si_unit
from exgen.notation.names import PRIME
from exgen.problems import dimension_of, is_vector, parse_expression, with_values
from exgen.sampling import ask as value_in
from exgen.sampling import bare, draw_cases, prepare
from exgen.workflows.copies import labelled
from exgen.workflows.copy_codes import FIRST_IDENTITY
from exgen.workflows.listing import Names, several
from exgen.workflows.plans import fresh_seed
from exgen.workflows.presentation import Presentation, restyled


@dataclass(frozen=True)
class Solution:
    """`given`, `asked` and `design` are in SI; `asked_units` spells those units. An answer has its own."""

    problem: str
    seed: int
    given: Mapping[str, float]
    answers: tuple[KeyAnswer, ...]
    asked: Mapping[str, float]
    asked_units: Mapping[str, str]
    design: Mapping[str, Any] | None
    notices: tuple[str, ...]
    _case: Case = field(repr=False)
    _style: SheetStyle = field(repr=False)

    @cached_property
    def text(self) -> str:
        """The worked correction, for a terminal."""
        from exgen.documents import solution_text

        return solution_text(self._case, self._style.notation, self._style.templates)

    def as_json(self) -> dict[str, Any]:
        answers = [{"label": a.label, "id": a.id, "value": a.value, "unit": a.unit} for a in self.answers]
        given = {key.replace(PRIME, "'"): value for key, value in self.given.items()}
        found = {"given": given, "answers": answers, "asked": dict(self.asked)}
        designed = {} if self.design is None else {"design": dict(self.design)}
        return {"problem": self.problem, "seed": self.seed, **found, **designed}


def solve(
    problem: str | Path,
    *,
    seed: int | None = None,
    values: Mapping[str, str] | Sequence[str] = (),
    ask: Sequence[str] = (),
    folders: Names = (),
    **presentation: Unpack[Presentation],
) -> Solution:
    """Works `problem` with the numbers of the first copy that `build` makes from the same seed.

    `values` sets some of them, as {"e": "20 mm"} or ["e=20 mm"]. Each of `ask` is a scalar
    expression, which the numeric solver evaluates.
    """
    style = restyled(SheetStyle(), presentation)
    settings = [f"{n}={v}" for n, v in values.items()] if isinstance(values, Mapping) else several(values)
    loaded = with_values(find_problem(problem, several(folders)), list(map(str, settings)))
    wanted = {text: _scalar(text, loaded) for text in map(str, several(ask))}
    seed = fresh_seed() if seed is None else seed
    case, notices = _worked(loaded, seed, numbers_suffice=bool(wanted))
    results: dict[str, Any] = {}
    for engine in loaded.engines:
        results |= engine.results(loaded, case.state)
    return Solution(
        problem=loaded.id,
        seed=seed,
        given=dict(case.given),
        answers=tuple(answer for answers in case.answers for answer in answers),
        asked={text: _number(case, expression, text) for text, expression in wanted.items()},
        asked_units={text: si_unit(dimension_of(each, loaded)).text for text, each in wanted.items()},
        design=results.get("design"),
        notices=notices,
        _case=case,
        _style=style,
    )


def _scalar(text: str, problem: Problem) -> Expr:
    expression = parse_expression(text, problem, Place("--ask", key=text))
    if is_vector(expression):
        cause = f"this is a vector. Ask for its length, norm({text}), or a component, dot({text}, x0)."
        raise ExgenError(cause, Place("--ask", key=text))
    return expression


def _number(case: Case, expression: Expr, text: str) -> float:
    value = value_in(case, expression, Place("--ask", key=text))
    assert not isinstance(value, list)
    return value


def _worked(problem: Problem, seed: int, numbers_suffice: bool) -> tuple[Case, tuple[str, ...]]:
    """If the questions cannot be worked at these values, the mechanism may still be placed."""
    try:
        exercise = prepare(problem)
        return _first_case(exercise, seed), exercise.notices
    except ExgenError as error:
        is_the_authors = problem.questions and error.place in [each.place for each in problem.questions]
        if not numbers_suffice or (is_the_authors and not isinstance(error, CheckError)):
            raise
        case = _first_case(bare(problem), seed)
        return case, (f"Only --ask is answered, by the numeric solver. The questions are left out: {error}",)


def _first_case(exercise: Exercise, seed: int) -> Case:
    return labelled(draw_cases(exercise, seed, [FIRST_IDENTITY])[0])
