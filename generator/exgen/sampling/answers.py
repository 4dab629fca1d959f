"""The key of one answer is computed here, for a batch of states."""

import math
from collections.abc import Sequence

import numpy as np

from exgen.common.arrays import Array
from exgen.model.exercise import Answer
from exgen.model.expr import walk
from exgen.model.key import KeyAnswer, Mistake
from exgen.model.problem import Problem
from exgen.notation import latex
from exgen.numeric import States
from exgen.numeric.evaluation.jets import wrapped
from exgen.numeric.evaluation.relations import moves
from exgen.numeric.evaluation.spelling import in_symbols, spelled
from exgen.sampling import by_hand
from exgen.sampling.carry import carried_formula, carry_entries
from exgen.sampling.numbers import stable_floats, values_with_exact_zeros

_PRINTED_DIGITS = 3
# Working by hand may use up this share of the tolerance.
_HAND_SHARE = 0.25
# The bound on the terms of a formula is generous, so a key of zero gets the tolerance on a part of it.
_ZERO_SHARE = 0.1
# A mistake is clear of the key when their two margins do not meet.
_CLEARANCE = 2.5
# A mistake's value this small beside the key is a zero.
_NOISE = 1e-11


class AnswerKey:
    """This gives an answer's value, its tolerance and what the known mistakes make of it.

    `cheap_formula` is the cheapest way to the value, or None if only a sweep can find it.
    """

    def __init__(self, answer: Answer, earlier: Sequence[Answer], problem: Problem) -> None:
        self.answer, self.problem = answer, problem
        self.formula = by_hand.expanded(answer)
        self.needs_sweep = moves(answer.of)
        self.cheap_formula = self.formula if self.needs_sweep else answer.of
        nodes = list(walk(self.formula)) if self.formula else []
        self._mistaken = list(by_hand.mistaken_calculations(answer, nodes, problem))
        self._misread = list(by_hand.misread_formulas(answer))
        self._ratio_base = by_hand.ratio_base(answer, nodes, problem)
        self._carried = carried_formula(answer, earlier)

    def _wrapped(self, values: Array) -> Array:
        return wrapped(values) if self.answer.orientation else values

    def values(self, states: States) -> Array:
        """Compute the answer in each state, in SI."""
        return self._wrapped(values_with_exact_zeros(self.cheap_formula or self.answer.of, states))

    def _differ(self, others: Array, values: Array, tolerances: float) -> Array:
        gap = np.abs(self._wrapped(others - values))
        return np.greater(gap, tolerances * self.answer.tolerance * np.abs(values))

    def ill_conditioned(self, states: States) -> Array:
        """Find the states in which a careful student's rounding takes too much of the tolerance."""
        if self.formula is None:
            return np.zeros(len(states), dtype=bool)
        values = self.values(states)
        found = by_hand.careful_calculation(self.answer, self.problem).result(self.answer, states)
        missed = self._differ(found, values, _HAND_SHARE) | ~np.isfinite(found)
        return np.asarray((values != 0) & missed)

    def mistakes(self, states: States) -> list[tuple[str, Array]]:
        """Compute what each known mistake gives, in SI; it is NaN where the mistake gives nothing."""
        answer, values = self.answer, self.values(states)
        found = [(name, calculation.result(answer, states)) for name, calculation in self._mistaken]
        found += [(name, states.evaluate(wrong)) for name, wrong in self._misread]
        unconverted = by_hand.unconverted_rates(answer, self.problem)
        if self.cheap_formula and not self.formula and unconverted:
            rates = {symbol.key: states.evaluate(symbol) * factor for symbol, factor in unconverted.items()}
            found.append(("rpm", states.posed(rates).evaluate(self.cheap_formula)))
        if self._ratio_base is not None:
            found.append(("inverse", states.evaluate(self._ratio_base) ** 2 / values))
        if states.other_positions and self.problem.mechanism.assembly and not self.needs_sweep:
            found.append(("branch", states.other_assembly.evaluate(answer.of)))
        return [(name, self._cleaned(wrong, values)) for name, wrong in found]

    def _cleaned(self, wrong: Array, values: Array) -> Array:
        without_noise = wrong * (np.abs(wrong) > _NOISE * np.abs(values))
        return self._wrapped(np.where(np.isinf(wrong), np.nan, without_noise))

    def confusions(self, states: States) -> list[Array]:
        """Find where the key is zero, then where each mistake could pass for it: such a copy tests less."""
        if self.cheap_formula is None:
            return []
        values = self.values(states)
        too_close = [
            np.isfinite(wrong) & ~self._differ(wrong, values, _CLEARANCE)
            for _, wrong in self.mistakes(states)
        ]
        return [values == 0, *too_close]

    def _marked_wrong(self, states: States, values: Array, absolute: Array) -> list[tuple[Mistake, ...]]:
        """List, for each state, the mistakes whose values fall outside both tolerances."""
        rows: list[list[Mistake]] = [[] for _ in range(len(states))]
        for name, wrong in self.mistakes(states):
            outside = self._differ(wrong, values, 1) & (np.abs(wrong - values) > absolute)
            shown = stable_floats(wrong / self.answer.unit.factor)
            for row in np.flatnonzero(outside):
                rows[row].append(Mistake(name, shown[row]))
        return [tuple(row) for row in rows]

    def entries(self, states: States) -> list[KeyAnswer]:
        """Write the answer's entry of `key.json` for each state, with its label left empty."""
        answer, factor, values = self.answer, self.answer.unit.factor, self.values(states)
        symbol, symbol_latex = spelled(answer.of), latex(in_symbols(answer.of))
        term_size = states.size(self.formula or answer.of)
        absolute = np.where(values == 0, _ZERO_SHARE * answer.tolerance * term_size, 0)
        mistakes = self._marked_wrong(states, values, absolute)
        carry = carry_entries(self._carried, states) if self._carried else [None] * len(states)
        return [
            KeyAnswer(
                label="",
                id=answer.id,
                value=value,
                unit=answer.unit.text,
                tolerance=self._tolerance(value),
                absolute_tolerance=float(f"{absolute[row] / factor:.2g}"),
                points=answer.points,
                digits=answer.digits,
                orientation=answer.orientation,
                symbol=symbol,
                symbol_latex=symbol_latex,
                mistakes=mistakes[row],
                carry=carry[row],
            )
            for row, value in enumerate(stable_floats(values / factor))
        ]

    def _tolerance(self, value: float) -> float:
        """The tolerance is widened, if need be, to accept the value that the correction prints."""
        worst_rounding = 0.5 * 10 ** (1 - _PRINTED_DIGITS)
        if value == 0 or self.answer.tolerance >= worst_rounding:
            return self.answer.tolerance
        printed = float(by_hand.rounded(np.array(value), max(self.answer.digits or 0, _PRINTED_DIGITS)))
        return max(self.answer.tolerance, math.ceil(abs(printed / value - 1) * 1e6) / 1e6)
