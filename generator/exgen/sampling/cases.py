"""The numbers of each copy, with every step checked at them."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.errors import ExgenError, Place
from exgen.model.exercise import Case, Exercise
from exgen.model.expr import Expr
from exgen.numeric import States, solver_for
from exgen.numeric.checks.claims import check_claims
from exgen.numeric.checks.describe import described
from exgen.numeric.checks.spelling import spelled
from exgen.sampling.assignment import Dealer
from exgen.sampling.numbers import floats, snapped, tidy
from exgen.sampling.rejection import BATCH, Screen, Verdict, batches
from exgen.sampling.space import Draw

Given = Mapping[str, float]
# Copies are dealt again when one turns out to lack a number.
_MAX_DEALS = 30


def _rows(columns: Mapping[Any, Sequence[Any]], count: int) -> list[dict[Any, Any]]:
    return [{key: column[row] for key, column in columns.items()} for row in range(count)]


def unprintable(screen: Screen, states: States) -> dict[int, str]:
    """The rows in which a number of the correction does not exist, with the reason."""
    formulas = [*screen.contents.amounts, *(answer.of for answer in screen.contents.answers)]
    return {
        int(row): f"{spelled(formula)} has no finite value"
        for formula in reversed(formulas)
        for row in np.flatnonzero(~np.isfinite(states.evaluate(formula)))
    }


def _cases(screen: Screen, states: States) -> list[Case]:
    contents, count = screen.contents, len(states)
    for section in contents.sections:
        check_claims(section.still + section.moving, states, section.name, may_degenerate=True)
    keys = [parameter.symbol.key for parameter in screen.problem.parameters]
    given = _rows({key: [float(f"{v:.15g}") for v in states.known[key].tolist()] for key in keys}, count)
    state = _rows({key: column.tolist() for key, column in states.values.items()}, count)
    amounts = _rows({formula: tidy(formula, states) for formula in contents.amounts}, count)
    conditions = _rows({relation: states.holds(relation).tolist() for relation in contents.conditions}, count)
    keyed = (keying.keys(states) for keying in screen.keyings)
    questions = [[next(keyed) for _ in question.answers] for question in screen.exercise.questions]
    answers = [tuple(tuple(keys[row] for keys in question) for question in questions) for row in range(count)]
    return [
        Case(screen.exercise, *row) for row in zip(given, state, amounts, conditions, answers, strict=True)
    ]


def build_cases(screen: Screen, draws: Sequence[Draw]) -> dict[Draw, Case]:
    """The cases of some draws. One whose correction lacks a number is rejected after all."""
    cases: dict[Draw, Case] = {}
    for batch in batches(draws):
        states = screen.place(batch)
        if lacking := unprintable(screen, states):
            screen.verdicts |= {batch[row]: Verdict(reason, fatal=True) for row, reason in lacking.items()}
            kept = [row for row in range(len(batch)) if row not in lacking]
            batch, states = [batch[row] for row in kept], states.take(np.array(kept, dtype=int))
        if batch:
            cases |= zip(batch, _cases(screen, states), strict=True)
    return cases


def _rebuilt(screen: Screen, stored: Sequence[Given]) -> list[Case]:
    problem, cases = screen.problem, []
    keys = [parameter.symbol.key for parameter in problem.parameters]
    for start in range(0, len(stored), BATCH):
        batch = stored[start : start + BATCH]
        values = screen.space.values([(0,) * len(keys)] * len(batch))
        states = screen.solver.place(values | {key: [given[key] for given in batch] for key in keys})
        lacking = unprintable(screen, states)
        for fault in (fault for fault in reversed(screen.solver.faults(states)) if fault.fatal):
            lacking |= dict.fromkeys(np.flatnonzero(fault.rows).tolist(), fault.reason)
        for row, reason in lacking.items():
            raise ExgenError(
                f"a copy cannot be made again: {reason}, for {described(states, row)}", problem.place()
            )
        cases += _cases(screen, states)
    return cases


def _dealt(screen: Screen, seed: int, fresh: Sequence[str], taken: Mapping[str, Draw]) -> dict[str, Case]:
    dealer, built = Dealer(screen, seed), dict[Draw, Case]()
    for _ in range(_MAX_DEALS):
        dealt = dealer.deal([*taken, *fresh], taken)
        built |= build_cases(screen, [dealt[identity] for identity in fresh if dealt[identity] not in built])
        lacking = [dealt[identity] for identity in fresh if dealt[identity] not in built]
        if not lacking:
            return {identity: built[dealt[identity]] for identity in fresh}
    cause = f"in too many draws {screen.verdicts[lacking[0]].reason}. Rule them out under `require`"
    raise ExgenError(cause, screen.problem.place("require"))


@np.errstate(all="ignore")
def draw_cases(
    exercise: Exercise, seed: int, identities: Sequence[str], fixed: Mapping[str, Given] | None = None
) -> list[Case]:
    """A different case for each identity. Appending identities changes none of the earlier cases.

    `fixed` maps identities to the `given` of cases drawn before, which are made again as they were.
    """
    if len(set(identities)) < len(identities):
        raise ValueError("two copies have the same identity")
    screen, problem = Screen(exercise), exercise.problem
    stored = {identity: fixed[identity] for identity in identities if fixed and identity in fixed}
    for parameter in problem.parameters:
        if any(parameter.symbol.key not in given for given in stored.values()):
            cause = f"a copy cannot be made again: it was drawn without {parameter.symbol.key}"
            raise ExgenError(cause, parameter.place)
    cases = dict(zip(stored, _rebuilt(screen, list(stored.values())), strict=True))
    if fresh := [identity for identity in identities if identity not in stored]:
        taken = {identity: screen.space.draw_of(given) for identity, given in stored.items()}
        cases |= _dealt(screen, seed, fresh, taken)
    return [cases[identity] for identity in identities]


def ask(case: Case, expression: Expr, place: Place | None = None) -> float | list[float]:
    """The value of a formula in a case, in SI. A vector is given in the ground's basis."""
    states = solver_for(case.exercise.problem).restore([case.state])
    states.require_determined(expression, place)
    value = snapped(expression, states)
    if not np.isfinite(value).all():
        raise ExgenError(f"{spelled(expression)} has no value for {described(states, 0)}", place)
    return floats(value)[0] if value.ndim == 1 else floats(value.ravel())
