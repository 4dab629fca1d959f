"""The key of one answer, for a batch of states."""

import math
from collections.abc import Sequence

import numpy as np

from exgen.model.exercise import Answer
from exgen.model.expr import walk
from exgen.model.key import KeyAnswer, Mistake
from exgen.model.problem import Problem
from exgen.notation import latex
from exgen.numeric import States
from exgen.numeric.checks.spelling import in_symbols, spelled
from exgen.numeric.evaluation.jets import Array, wrapped
from exgen.numeric.evaluation.relations import moves
from exgen.sampling.by_hand import careful, careless, expanded, ratio_base, rounded, unconverted
from exgen.sampling.carry import carried, carries
from exgen.sampling.numbers import floats, snapped

_PRINTED_DIGITS = 3
# Working by hand may use up this share of the tolerance.
_HAND_SHARE = 0.25
# The bound on the terms of a formula is generous, so a key of zero gets the tolerance on a part of it.
_ZERO_SHARE = 0.1
# A mistake is clear of the key when their two margins do not meet.
_CLEARANCE = 2.5
_NOISE = 1e-11


class Keying:
    """`quick` is the cheapest formula for the answer, or None if it can only be found by a sweep."""

    def __init__(self, answer: Answer, earlier: Sequence[Answer], problem: Problem) -> None:
        self.answer, self.problem = answer, problem
        self.formula = expanded(answer)
        self.sweeps = moves(answer.of)
        self.quick = self.formula if self.sweeps else answer.of
        nodes = list(walk(self.formula)) if self.formula else []
        self.careless = list(careless(answer, nodes, problem))
        self.ratio_base = ratio_base(answer, nodes, problem)
        self.carried = carried(answer, earlier)

    def _turned(self, values: Array) -> Array:
        return wrapped(values) if self.answer.orientation else values

    def values(self, states: States) -> Array:
        """In SI."""
        return self._turned(snapped(self.quick or self.answer.of, states))

    def _apart(self, others: Array, values: Array, tolerances: float) -> Array:
        gap = np.abs(self._turned(others - values))
        return gap > tolerances * self.answer.tolerance * np.abs(values)

    def ill_conditioned(self, states: States) -> Array:
        if self.formula is None:
            return np.zeros(len(states), dtype=bool)
        values, by_hand = self.values(states), careful(self.answer, self.problem).result(self.answer, states)
        return (values != 0) & (self._apart(by_hand, values, _HAND_SHARE) | ~np.isfinite(by_hand))

    def mistakes(self, states: States) -> list[tuple[str, Array]]:
        """What each known mistake gives, in SI; NaN where it gives nothing."""
        values = self.values(states)
        found = [(name, student.result(self.answer, states)) for name, student in self.careless]
        if self.quick and not self.formula and (misread := unconverted(self.answer, self.problem)):
            rates = {symbol.key: states.evaluate(symbol) * factor for symbol, factor in misread.items()}
            found.append(("rpm", states.posed(rates).evaluate(self.quick)))
        if self.ratio_base is not None:
            found.append(("inverse", states.evaluate(self.ratio_base) ** 2 / values))
        if states.rival and self.problem.mechanism.assembly and not self.sweeps:
            found.append(("branch", states.other_assembly.evaluate(self.answer.of)))
        noise = _NOISE * np.abs(values)
        return [
            (name, self._turned(np.where(np.isinf(v), np.nan, v * (np.abs(v) > noise)))) for name, v in found
        ]

    def blurs(self, states: States) -> list[Array]:
        """Where the key is zero, then where each mistake could pass for it: such a copy tests less."""
        if self.quick is None:
            return []
        values = self.values(states)
        close = [np.isfinite(v) & ~self._apart(v, values, _CLEARANCE) for _, v in self.mistakes(states)]
        return [values == 0, *close]

    def keys(self, states: States) -> list[KeyAnswer]:
        answer, count = self.answer, len(states)
        factor, values, symbol = answer.unit.factor, self.values(states), spelled(answer.of)
        symbol_latex = latex(in_symbols(answer.of))
        terms = states.size(self.formula or answer.of)
        absolute = np.where(values == 0, _ZERO_SHARE * answer.tolerance * terms, 0) / factor
        mistakes = [
            (name, floats(v / factor), self._apart(v, values, 1) & (np.abs(v - values) > absolute * factor))
            for name, v in self.mistakes(states)
        ]
        carry = carries(self.carried, states) if self.carried else [None] * count
        return [
            KeyAnswer(
                label="",
                id=answer.id,
                value=value,
                unit=answer.unit.text,
                tolerance=self._tolerance(value),
                absolute_tolerance=float(f"{absolute[row]:.2g}"),
                points=answer.points,
                digits=answer.digits,
                orientation=answer.orientation,
                symbol=symbol,
                symbol_latex=symbol_latex,
                mistakes=tuple(Mistake(name, wrong[row]) for name, wrong, kept in mistakes if kept[row]),
                carry=carry[row],
            )
            for row, value in enumerate(floats(values / factor))
        ]

    def _tolerance(self, value: float) -> float:
        """Wide enough for the value that the correction prints."""
        if value == 0 or self.answer.tolerance >= 0.5 * 10 ** (1 - _PRINTED_DIGITS):
            return self.answer.tolerance
        printed = float(rounded(np.float64(value), max(self.answer.digits or 0, _PRINTED_DIGITS)))
        return max(self.answer.tolerance, math.ceil(abs(printed / value - 1) * 1e6) / 1e6)
