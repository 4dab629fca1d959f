"""Equivalent problems that differ in more than their numbers, so that a neighbour's formula is of no use."""

from collections.abc import Collection, Iterable

from exgen.errors import ExgenError
from exgen.model.problem import Problem
from exgen.problems.spelling import quoted, suggestion
from exgen.problems.variants.axes import from_other_axes
from exgen.problems.variants.direction import run_backwards
from exgen.problems.variants.symbols import ALPHABETS, with_other_symbols

VARIATIONS = ("symbols", "axes", "direction")
_CHANGES = {"axes": from_other_axes, "direction": run_backwards}


def checked_variations(kinds: Iterable[str]) -> tuple[str, ...]:
    asked = list(kinds)
    for kind in asked:
        if kind not in VARIATIONS:
            raise ExgenError(f"unknown variation {quoted(kind)}.{suggestion(kind, VARIATIONS)}")
    return tuple(kind for kind in VARIATIONS if kind in asked)


def variant_count(problem: Problem, kinds: Collection[str] = VARIATIONS) -> int:
    """Counts the different problems that `vary` gives, the original included."""
    possible = _possible(problem, kinds)
    return ALPHABETS if "symbols" in possible else 2 ** len(possible)


def vary(problem: Problem, index: int, kinds: Collection[str] = VARIATIONS) -> Problem:
    """Variant 0 is the original, and indexes wrap around. A change that is not safe is left out."""
    possible = _possible(problem, kinds)
    index %= variant_count(problem, kinds)
    for bit, kind in enumerate(kind for kind in possible if kind in _CHANGES):
        if index >> bit & 1:
            problem = _CHANGES[kind](problem)
    return with_other_symbols(problem, index) if "symbols" in possible and index else problem


def _possible(problem: Problem, kinds: Collection[str]) -> list[str]:
    """Each change gives back the very same problem when it can do nothing."""
    asked = checked_variations(kinds)
    # A picture shows the original's symbols and axes.
    pictured = problem.picture or any(request.options.get("picture") for request in problem.questions or ())
    if pictured or not all(engine.allows_variants(problem) for engine in problem.engines):
        return []
    changes = {"symbols": lambda original: with_other_symbols(original, 1), **_CHANGES}
    return [kind for kind in asked if changes[kind](problem) is not problem]
