"""A usual mistake is named if undoing it gives the law, or if making it gives the answer."""

from collections.abc import Iterator
from itertools import islice

from exgen.grading.formulas.comparing import Comparison
from exgen.grading.formulas.trees import changed_once, is_operation, parts, rewritten, symbols_of
from exgen.model.law_sets import Tree

MOST_REPAIRS = 100
_SWAPPED = {"sin": "cos", "cos": "sin", "asin": "acos", "acos": "asin"}


def slips_in(tree: Tree, comparison: Comparison, is_homogeneous: bool) -> tuple[str, ...]:
    """Return the names of the slips that turn the law into this wrong formula."""
    law = comparison.law.tree

    def any_true(repairs: Iterator[Tree]) -> bool:
        return any(map(comparison.is_true, islice(repairs, MOST_REPAIRS)))

    def any_equal(spoiled_laws: Iterator[Tree]) -> bool:
        return any(comparison.are_equal(tree, spoiled) for spoiled in islice(spoiled_laws, MOST_REPAIRS))

    found = {
        "sign": comparison.is_true(("neg", tree)),
        "branch": any_equal(_other_roots(law)),
        "sine_cosine": any_true(_with_swaps(tree)),
        "rate": not is_homogeneous and (any_true(_with_a_rate(tree, law)) or any_equal(_without_rates(law))),
        "inverse": comparison.law.is_ratio and comparison.is_true(("/", 1, tree)),
    }
    return tuple(name for name, fits in found.items() if fits)


def _other_root(part: Tree) -> Tree | None:
    operation = part[0] if is_operation(part) else None
    if operation in ("sqrt", "acos") and symbols_of(part):
        return ("neg", part)
    if operation == "asin":
        return ("+", ("pi",), ("neg", part))
    return ("+", ("pi",), part) if operation in ("atan", "atan2") else None


def _other_roots(law: Tree) -> Iterator[Tree]:
    """Yield the law with the other solution in place of each root, wherever that root stands."""
    law = rewritten(law, lambda _: None)
    for root in dict.fromkeys(part for part in parts(law) if _other_root(part) is not None):
        yield rewritten(law, {root: _other_root(root)}.get)


def _swapped(part: Tree) -> Tree | None:
    return (_SWAPPED[part[0]], part[1]) if is_operation(part) and part[0] in _SWAPPED else None


def _with_swaps(tree: Tree) -> Iterator[Tree]:
    """Yield the formula with sine and cosine exchanged everywhere, for one angle, then in one place."""
    calls = [part for part in parts(tree) if _swapped(part) is not None]
    if calls:
        yield rewritten(tree, _swapped)
    for angle in dict.fromkeys(call[1] for call in calls):
        yield rewritten(tree, {call: _swapped(call) for call in calls if call[1] == angle}.get)
    for call in dict.fromkeys(calls):
        yield rewritten(tree, {call: _swapped(call)}.get)
    yield from changed_once(tree, _swapped)


def _is_rate(part: Tree) -> bool:
    """Tell whether a part is a rate, or a sum of rates."""
    if is_operation(part):
        return part[0] in ("+", "neg") and all(map(_is_rate, part[1:]))
    return isinstance(part, str) and part.endswith("'")


def _with_a_rate(tree: Tree, law: Tree) -> Iterator[Tree]:
    """Yield the formula with a rate of the law put back: in the whole of it, then in one term."""
    rates = sorted(filter(_is_rate, symbols_of(law)))
    terms = dict.fromkeys(
        t for part in parts(tree) if is_operation(part) and part[0] == "+" for t in part[1:]
    )
    yield from (("*", tree, rate) for rate in rates)
    yield from (rewritten(tree, {term: ("*", term, rate)}.get) for term in terms for rate in rates)


def _without_rates(law: Tree) -> Iterator[Tree]:
    """Yield the law with no rate at all, then with one left out, or not squared."""

    def unsquared(part: Tree) -> Tree | None:
        return part[1] if is_operation(part) and part[0] == "^" and _is_rate(part[1]) else None

    def dropped(part: Tree) -> Tree | None:
        if is_operation(part) and part[0] == "*" and any(map(_is_rate, part[1:])):
            return ("*", 1, *(factor for factor in part[1:] if not _is_rate(factor)))
        return None

    if any(map(_is_rate, parts(law))):
        yield rewritten(law, lambda part: 1 if _is_rate(part) else None)
        for slip in (dropped, unsquared):
            yield rewritten(law, slip)
            yield from changed_once(law, slip)
