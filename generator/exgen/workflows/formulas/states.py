"""The states in which typed formulas are compared: any pose, with every constant moved off its values."""

from collections.abc import Collection, Sequence

import numpy as np

from exgen.common.arrays import Array
from exgen.model.exercise import Question
from exgen.model.expr import Relation, Sym, walk
from exgen.model.problem import Problem
from exgen.numeric import States, solver_for
from exgen.numeric.evaluation.jets import magnitude, wrapped
from exgen.numeric.evaluation.relations import moves
from exgen.numeric.placement.equations import START_SHIFT, spread
from exgen.sampling.probes import good_states

STATE_COUNT = 20
# Each datum is moved by up to this share of itself.
_SHIFT = 0.2
_TRIALS, _TRIALS_OF_ONE_DATUM, _POSES = 48, 8, 96
# A law holds in a state when it misses by less than this share of its terms.
_EXACT = 1e-11

Claim = tuple[Question, Relation]
"""A law is claimed under the conditions of its question."""


def comparison_states(problem: Problem, claims: Sequence[Claim]) -> States:
    """Return states in which the laws hold. They depend on no seed, and on no copy.

    A datum keeps its values only if the mechanism or a law needs them, as when two lengths must be equal.
    """
    drawn = good_states(problem, "formulas")
    data = [parameter.symbol.key for parameter in problem.parameters if parameter.formula is None]
    states = _shifted(drawn, data, _TRIALS)
    if not _are_enough(states, claims):
        movable = [
            key for key in data if _are_enough(_shifted(drawn, [key], _TRIALS_OF_ONE_DATUM), claims, 2)
        ]
        states = _shifted(drawn, movable, _TRIALS)
    if not _are_enough(states, claims):
        states = drawn
    # The poses that were moved through the cycle come last, and are the ones to prefer.
    wide = states.solver.widen(states, _POSES, seed=3).wrapped()
    order = np.arange(len(wide))[::-1]
    laws_held = np.sum([holds(claim, wide) for claim in claims], axis=0)
    return wide.take(order[np.argsort(-laws_held[order], kind="stable")][:STATE_COUNT])


def with_other_designs(states: States) -> tuple[States, set[Sym]]:
    """Return the states, then as many with other values of the constants that the solver finds, and those.

    Until a counterweight has been found, a formula must hold whatever its mass.
    """
    problem = states.problem
    stated = {parameter.symbol.key: states.known[parameter.symbol.key] for parameter in problem.parameters}
    keys = sorted(solver_for(problem).data(stated).keys() - {*stated, START_SHIFT})
    if not keys:
        return states, set()
    factors = 1 + _SHIFT * (2 * spread(len(states), len(keys)).T - 1)
    others = states.posed(
        {key: states.known[key] * factor for key, factor in zip(keys, factors, strict=True)}
    )
    return states.joined(others), set(map(Sym.from_key, keys))


def holds(claim: Claim, states: States) -> Array:
    """Mark the states in which a law applies, and in which the solver confirms it to full precision."""
    question, law = claim
    gap = states.evaluate(law.left) - states.evaluate(law.right)
    gap = wrapped(gap) if is_modulo_turn(law, states) else gap
    conditions = [relation for relation in question.require if not moves(relation)]
    size = states.size(law.left) + states.size(law.right)
    return np.asarray(states.holds(*conditions) & (magnitude(gap, gap.ndim - 1) <= _EXACT * size))


def is_modulo_turn(law: Relation, states: States) -> bool:
    return law.modulo_turn or (isinstance(law.left, Sym) and law.left.key in states.system.periodic)


def _are_enough(states: States, claims: Sequence[Claim], fewest: int = STATE_COUNT // 2) -> bool:
    return len(states) >= fewest and all(holds(claim, states).sum() >= fewest for claim in claims)


def _shifted(drawn: States, keys: Collection[str], count: int) -> States:
    """Return the sound states that are found by moving these data of valid draws."""
    problem, rows = drawn.problem, np.arange(count) % len(drawn)
    data = {p.symbol.key: drawn.known[p.symbol.key][rows] for p in problem.parameters if p.formula is None}
    for key, fractions in zip(keys, spread(count, len(keys)).T, strict=True):
        data[key] = data[key] * (1 + _SHIFT * (2 * fractions - 1))
    states = drawn.solver.place({**data, START_SHIFT: np.arange(count, dtype=float)})
    states = states.take(states.assembled)
    if not len(states):
        return states
    is_faulty = np.any(
        [np.zeros(len(states)), *(fault.rows for fault in solver_for(problem).faults(states))], axis=0
    )
    on_constants = [each.relation for each in problem.require if _is_on_constants(each.relation, problem)]
    return states.take(~is_faulty & states.holds(*on_constants))


def _is_on_constants(relation: Relation, problem: Problem) -> bool:
    """A student may rely on such a condition, as on L > e to take a square root."""
    constants = {parameter.symbol for parameter in problem.constants}
    symbols = {part for part in walk(relation) if isinstance(part, Sym)}
    return bool(symbols) and symbols <= constants and not moves(relation)
