"""The numbers of each copy are drawn here, and every step is checked at them."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

import numpy as np

from exgen.errors import ExgenError, Place
from exgen.model.exercise import Case, Exercise
from exgen.model.expr import Expr
from exgen.model.key import KeyAnswer
from exgen.numeric import States, solver_for
from exgen.numeric.checks.claims import check_claims
from exgen.numeric.checks.describe import described
from exgen.numeric.evaluation.spelling import spelled
from exgen.sampling.assignment import DrawAssigner
from exgen.sampling.numbers import stable_floats, stable_values, values_with_exact_zeros
from exgen.sampling.rejection import BATCH_SIZE, Assessment, DrawFilter, batches
from exgen.sampling.space import Draw

Given = Mapping[str, float]
_Name = TypeVar("_Name")
_Value = TypeVar("_Value")
# Draws are assigned again when a copy turns out to lack a number.
_MAX_ASSIGNMENTS = 30


def _rows(columns: Mapping[_Name, Sequence[_Value]], count: int) -> list[dict[_Name, _Value]]:
    return [{key: column[row] for key, column in columns.items()} for row in range(count)]


def unprintable(draw_filter: DrawFilter, states: States) -> dict[int, str]:
    """Find the rows in which a number of the correction does not exist, with the reason."""
    formulas = [*draw_filter.contents.amounts, *(answer.of for answer in draw_filter.contents.answers)]
    return {
        int(row): f"{spelled(formula)} has no finite value"
        for formula in reversed(formulas)
        for row in np.flatnonzero(~np.isfinite(states.evaluate(formula)))
    }


def _answer_entries(draw_filter: DrawFilter, states: States) -> list[tuple[tuple[KeyAnswer, ...], ...]]:
    """Return the entries of the key by state, then by question."""
    columns = (answer_key.entries(states) for answer_key in draw_filter.answer_keys)
    questions = [[next(columns) for _ in question.answers] for question in draw_filter.exercise.questions]
    return [
        tuple(tuple(column[row] for column in question) for question in questions)
        for row in range(len(states))
    ]


def _cases(draw_filter: DrawFilter, states: States) -> list[Case]:
    contents, count = draw_filter.contents, len(states)
    for section in contents.sections:
        check_claims(section.still + section.moving, states, section.name, may_degenerate=True)
    keys = [parameter.symbol.key for parameter in draw_filter.problem.parameters]
    given = _rows({key: [float(f"{v:.15g}") for v in states.known[key].tolist()] for key in keys}, count)
    state = _rows({key: column.tolist() for key, column in states.values.items()}, count)
    amounts = _rows({formula: stable_values(formula, states) for formula in contents.amounts}, count)
    conditions = _rows({relation: states.holds(relation).tolist() for relation in contents.conditions}, count)
    answers = _answer_entries(draw_filter, states)
    tracks = [{name: track.of_state(row) for name, track in states.tracks.items()} for row in range(count)]
    return [
        Case(draw_filter.exercise, *row)
        for row in zip(given, state, amounts, conditions, answers, tracks, strict=True)
    ]


def build_cases(draw_filter: DrawFilter, draws: Sequence[Draw]) -> dict[Draw, Case]:
    """Build the cases of some draws. One whose correction lacks a number is rejected after all."""
    cases: dict[Draw, Case] = {}
    for batch in batches(draws):
        states = draw_filter.place(batch)
        if lacking := unprintable(draw_filter, states):
            draw_filter.assessments |= {
                batch[row]: Assessment(reason, fatal=True) for row, reason in lacking.items()
            }
            kept = [row for row in range(len(batch)) if row not in lacking]
            batch, states = [batch[row] for row in kept], states.take(np.array(kept, dtype=int))
        if batch:
            cases |= zip(batch, _cases(draw_filter, states), strict=True)
    return cases


def _stored_cases(draw_filter: DrawFilter, stored: Sequence[Given]) -> list[Case]:
    problem, cases = draw_filter.problem, []
    keys = [parameter.symbol.key for parameter in problem.parameters]
    for start in range(0, len(stored), BATCH_SIZE):
        batch = stored[start : start + BATCH_SIZE]
        values = draw_filter.space.values([(0,) * len(keys)] * len(batch))
        states = draw_filter.solver.place(
            values | {key: np.array([given[key] for given in batch]) for key in keys}
        )
        lacking = unprintable(draw_filter, states)
        for fault in (fault for fault in reversed(draw_filter.solver.faults(states)) if fault.fatal):
            lacking |= dict.fromkeys(np.flatnonzero(fault.rows).tolist(), fault.reason)
        for row, reason in lacking.items():
            raise ExgenError(
                f"a copy cannot be made again: {reason}, for {described(states, row)}", problem.place()
            )
        cases += _cases(draw_filter, states)
    return cases


def _new_cases(
    draw_filter: DrawFilter, seed: int, fresh: Sequence[str], taken: Mapping[str, Draw]
) -> dict[str, Case]:
    assigner, built = DrawAssigner(draw_filter, seed), dict[Draw, Case]()
    for _ in range(_MAX_ASSIGNMENTS):
        assigned = assigner.assign([*taken, *fresh], taken)
        built |= build_cases(
            draw_filter, [assigned[identity] for identity in fresh if assigned[identity] not in built]
        )
        lacking = [assigned[identity] for identity in fresh if assigned[identity] not in built]
        if not lacking:
            return {identity: built[assigned[identity]] for identity in fresh}
    cause = (
        f"in too many draws {draw_filter.assessments[lacking[0]].rejection}. Rule them out under `require`"
    )
    raise ExgenError(cause, draw_filter.problem.place("require"))


@np.errstate(all="ignore")
def draw_cases(
    exercise: Exercise, seed: int, identities: Sequence[str], fixed: Mapping[str, Given] | None = None
) -> list[Case]:
    """Draw a different case for each identity. Appending identities changes none of the earlier cases.

    `fixed` maps identities to the `given` of cases drawn before, which are made again as they were.
    """
    if len(set(identities)) < len(identities):
        raise ValueError("two copies have the same identity")
    draw_filter, problem = DrawFilter(exercise), exercise.problem
    stored = {identity: fixed[identity] for identity in identities if fixed and identity in fixed}
    for parameter in problem.parameters:
        if any(parameter.symbol.key not in given for given in stored.values()):
            cause = f"a copy cannot be made again: it was drawn without {parameter.symbol.key}"
            raise ExgenError(cause, parameter.place)
    cases = dict(zip(stored, _stored_cases(draw_filter, list(stored.values())), strict=True))
    if fresh := [identity for identity in identities if identity not in stored]:
        taken = {identity: draw_filter.space.draw_of(given) for identity, given in stored.items()}
        cases |= _new_cases(draw_filter, seed, fresh, taken)
    return [cases[identity] for identity in identities]


def ask(case: Case, expression: Expr, place: Place | None = None) -> float | list[float]:
    """Evaluate a formula in a case, in SI. A vector is given in the ground's basis."""
    states = solver_for(case.exercise.problem).restore([case.state])
    states.require_determined(expression, place)
    value = values_with_exact_zeros(expression, states)
    if not np.isfinite(value).all():
        raise ExgenError(f"{spelled(expression)} has no value for {described(states, 0)}", place)
    return stable_floats(value)[0] if value.ndim == 1 else stable_floats(value.ravel())
