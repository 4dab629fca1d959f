"""Equivalent problems that differ in more than their numbers, so that a neighbour's formula is of no use."""

from collections.abc import Collection, Iterable

from exgen.errors import ExgenError
from exgen.model.problem import Problem
from exgen.model.roles import Role
from exgen.problems.spelling import quoted, suggestion
from exgen.problems.variants.axes import from_other_axes
from exgen.problems.variants.direction import run_backwards
from exgen.problems.variants.options import options_with_role
from exgen.problems.variants.symbols import ALPHABETS, LOOKALIKES, with_other_symbols

VARIATIONS = ("symbols", "axes", "direction")
EDITION = 2
"""A built folder keeps the edition of its variants. The first, that of exgen 0.1.0, left balancing problems
as they were, and could put letters that look alike side by side."""
_CHANGES = {"axes": from_other_axes, "direction": run_backwards}


def checked_variations(kinds: Iterable[str]) -> tuple[str, ...]:
    asked = list(kinds)
    for kind in asked:
        if kind not in VARIATIONS:
            raise ExgenError(f"unknown variation {quoted(kind)}.{suggestion(kind, VARIATIONS)}")
    return tuple(kind for kind in VARIATIONS if kind in asked)


def variant_count(problem: Problem, kinds: Collection[str] = VARIATIONS, edition: int = EDITION) -> int:
    """Counts the different problems that `vary` gives, the original included."""
    possible = _possible(problem, kinds, edition)
    return ALPHABETS if "symbols" in possible else 2 ** len(possible)


def vary(
    problem: Problem, index: int, kinds: Collection[str] = VARIATIONS, edition: int = EDITION
) -> Problem:
    """Variant 0 is the original, and indexes wrap around. A change that is not safe is left out."""
    possible = _possible(problem, kinds, edition)
    index %= variant_count(problem, kinds, edition)
    for bit, kind in enumerate(kind for kind in possible if kind in _CHANGES):
        if index >> bit & 1:
            problem = _CHANGES[kind](problem)
    return _with_symbols(problem, index, edition) if "symbols" in possible and index else problem


def _with_symbols(problem: Problem, alphabet: int, edition: int) -> Problem:
    return with_other_symbols(problem, alphabet, LOOKALIKES if edition > 1 else ())


def _possible(problem: Problem, kinds: Collection[str], edition: int) -> list[str]:
    """Each change gives back the very same problem when it can do nothing."""
    asked = checked_variations(kinds)
    # A picture shows the original's symbols and axes.
    pictured = problem.picture or options_with_role(Role.PICTURE, problem)
    if pictured or (edition == 1 and problem.mechanism.masses):
        return []
    changes = {"symbols": lambda original: _with_symbols(original, 1, edition), **_CHANGES}
    return [kind for kind in asked if changes[kind](problem) is not problem]
