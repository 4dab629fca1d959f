"""The numbers that follow from a student's false formulas, with the values of their copy."""

import math
from collections.abc import Iterator, Mapping

from exgen.grading.formulas.judging import WrongLaws
from exgen.grading.formulas.trees import State, is_operation, rewritten, symbols_of, value_of
from exgen.model.key import KeyExercise
from exgen.model.law_sets import LawSet, Tree

_CYCLE_SAMPLES = 180


def following_values(answer_id: str, wrong: WrongLaws, law_set: LawSet, exercise: KeyExercise) -> list[float]:
    """Return, in SI, what an answer is worth by each false formula alone, and by all of them in turn."""
    values = (
        value_of(_worked(_substituted(tree, formulas), exercise.state, exercise.given), exercise.state)
        for formulas in _ways(wrong, law_set)
        for tree in law_set.numbers.get(answer_id, ())
        if not symbols_of(tree).isdisjoint(formulas)
    )
    return [value for value in dict.fromkeys(values) if value and not math.isnan(value)]


def _ways(wrong: WrongLaws, law_set: LawSet) -> Iterator[Mapping[str, Tree]]:
    chained: dict[str, Tree] = {}
    for index, tree in wrong.items():
        quantity = law_set.laws[index].quantity
        yield {quantity: tree}
        chained[quantity] = _substituted(tree, chained) if len(chained) < 2 else tree
    if len(wrong) > 1:
        yield chained


def _substituted(tree: Tree, formulas: Mapping[str, Tree]) -> Tree:
    return rewritten(tree, lambda part: formulas.get(part) if isinstance(part, str) else None)


def _worked(tree: Tree, state: State, given: State) -> Tree:
    """Return the tree with numbers in place of the operations that move the mechanism.

    Away from the copy's pose only the data are known, so a formula with another variable has no value.
    """
    if not is_operation(tree):
        return tree
    match tree:
        case ["at", [str(variable)], position, of]:
            return value_of(of, {**given, variable: value_of(position, state)})
        case ["max" | "min" | "argmax" | "argmin" as kind, [str(variable)], start, end, of]:
            low, high = value_of(start, state), value_of(end, state)
            positions = [low + (high - low) * n / _CYCLE_SAMPLES for n in range(_CYCLE_SAMPLES + 1)]
            curve = [(value_of(of, {**given, variable: position}), position) for position in positions]
            if any(math.isnan(value) for value, _ in curve):
                return math.nan
            value, position = max(curve) if kind.endswith("max") else min(curve)
            return position if kind.startswith("arg") else value
    return (tree[0], *(_worked(argument, state, given) for argument in tree[1:]))
