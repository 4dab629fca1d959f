"""Two formulas are the same if they have the same values, in enough states of the mechanism."""

import math
from collections.abc import Iterator, Sequence

from exgen.grading.formulas.trees import State, value_of
from exgen.model.law_sets import KeyLaw, LawSet, Primitive, Tree, component_key

# Rounding leaves far smaller gaps, and the best of the usual approximations far larger ones.
TOLERANCE = 1e-8
# A derivative by central differences is less exact.
DERIVATIVE_TOLERANCE = 1e-5
DERIVATIVE_STEP = 1e-6
FEWEST_STATES = 4
NEAR_MISS = 1e-5


def _state(law_set: LawSet, row: int) -> State:
    state = {symbol.key: symbol.values[row] for symbol in law_set.symbols}
    for symbol in law_set.symbols:
        state |= {component_key(symbol.key, k): column[row] for k, column in enumerate(symbol.components)}
    return state


class Comparison:
    """The comparison is made in the states where a law applies."""

    def __init__(self, law_set: LawSet, law: KeyLaw) -> None:
        self.law, self._symbols = law, law_set.symbols
        self._rows = [row for row, value in enumerate(law.values) if value is not None]
        self.states: list[State] = [_state(law_set, row) for row in self._rows]
        self._expected = [value for value in law.values if value is not None]

    def _close(self, value: float, target: float, tolerance: float = TOLERANCE) -> bool:
        gap = value - target
        if self.law.modulo_turn and abs(gap) < 1 / TOLERANCE:
            gap = math.remainder(gap, math.tau)
        size = math.pi if self.law.modulo_turn else abs(target) + self.law.scale
        return abs(gap) <= tolerance * size

    def _hits(self, tree: Tree, tolerance: float = TOLERANCE) -> Iterator[bool]:
        for state, expected in zip(self.states, self._expected, strict=True):
            yield self._close(value_of(tree, state), expected, tolerance)

    def is_true(self, tree: Tree) -> bool:
        return all(self._hits(tree))

    def is_sometimes_true(self, tree: Tree) -> bool:
        """Tell whether a formula holds over a part of the motion, as an arctangent does for half a turn.

        An approximation does not: it nearly holds in some further states.
        """
        return FEWEST_STATES <= sum(self._hits(tree)) == sum(self._hits(tree, NEAR_MISS))

    def are_equal(self, tree: Tree, other: Tree) -> bool:
        return all(self._close(value_of(tree, state), value_of(other, state)) for state in self.states)

    def is_derivative(self, tree: Tree, of: Tree, primitive: Primitive) -> bool:
        """Tell whether `tree` is d/dt of `of`, wherever that exists. The derivative of a constant is not."""
        slopes = self._slopes(of, primitive)
        pairs = [(value_of(tree, s), slope) for s, slope in zip(self.states, slopes, strict=True)]
        pairs = [(value, slope) for value, slope in pairs if not math.isnan(slope)]
        if len(pairs) < FEWEST_STATES:
            return False
        usual = sorted(abs(slope) for _, slope in pairs)[len(pairs) // 2]
        if usual <= DERIVATIVE_TOLERANCE * self.law.scale * DERIVATIVE_STEP:
            return False
        return all(
            abs(value - slope) <= DERIVATIVE_TOLERANCE * (abs(slope) + usual) for value, slope in pairs
        )

    def _slopes(self, tree: Tree, primitive: Primitive) -> Sequence[float]:
        moving = (symbol for symbol in self._symbols if symbol.key in primitive.rates)
        sizes = {symbol.key: max(map(abs, symbol.values)) or 1.0 for symbol in moving}
        slopes = []
        for row, state in zip(self._rows, self.states, strict=True):
            rates = {key: primitive.rates[key][row] for key in sizes}
            step = DERIVATIVE_STEP / (max((abs(rates[key]) / sizes[key] for key in sizes), default=0) or 1.0)
            before, after = (
                value_of(tree, {**state, **{key: state[key] + time * rate for key, rate in rates.items()}})
                for time in (-step, step)
            )
            slopes.append((after - before) / (2 * step))
        return slopes
