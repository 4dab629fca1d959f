"""What can be wrong with the formulas of a key that was damaged or edited."""

from collections.abc import Collection, Iterator

from exgen.grading.formulas.trees import OPERATIONS, VECTOR_OPERATIONS, is_operation, parts, symbols_of
from exgen.model.key import Key
from exgen.model.law_sets import KeyLaw, LawSet, Tree

_ARGUMENTS = {"pi": 0, "/": 2, "^": 2, "atan2": 2, "dot": 2, "cross": 2}


def formula_faults(key: Key) -> Iterator[str]:
    for number, law_set in enumerate(key.law_sets):
        trees = [tree for trees in law_set.numbers.values() for tree in trees]
        is_sound = all(_is_sound(law, law_set) for law in law_set.laws)
        if not is_sound or not all(_is_part(part) for tree in trees for part in parts(tree)):
            yield f"its set of laws {number} is broken"
    for copy in key.copies:
        for formula in (formula for exercise in copy.exercises for formula in exercise.formulas):
            laws = key.law_sets[formula.law_set].laws if 0 <= formula.law_set < len(key.law_sets) else ()
            if not 0 <= formula.law < len(laws) or not 0 <= formula.points < float("inf"):
                yield f"in copy {copy.code}, {formula.label} has no law, or points out of range"


def _is_sound(law: KeyLaw, law_set: LawSet) -> bool:
    keys = {symbol.key for symbol in law_set.symbols}
    columns = [column for symbol in law_set.symbols for column in (symbol.values, *symbol.components)]
    columns += [column for primitive in law.primitives for column in primitive.rates.values()]
    return (
        law.quantity in keys
        and any(value is not None for value in law.values)
        and all(len(column) == len(law.values) for column in columns)
        and _is_formula(law.tree, keys)
    )


def _is_part(part: Tree) -> bool:
    return isinstance(part, str | int | float) or (
        is_operation(part) and bool(part) and isinstance(part[0], str)
    )


def _is_formula(tree: Tree, keys: Collection[str]) -> bool:
    if not all(map(_is_part, parts(tree))) or not symbols_of(tree).issubset(keys):
        return False
    return all(
        name in (*OPERATIONS, *VECTOR_OPERATIONS)
        and (name in ("+", "*") or len(arguments) == _ARGUMENTS.get(name, 1))
        for name, *arguments in filter(is_operation, parts(tree))
    )
