"""Linear systems: which equations fix an unknown, and how to solve them by substitution.

An equation is given by its residual, the left side minus the right. Numbers decide what is
independent or null, since a coefficient may vanish only through the closure equations.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import sympy as sp

from exgen.common.arrays import Array
from exgen.common.linear_algebra import finite, ranks
from exgen.model.expr import Sym
from exgen.model.steps import Ref, Step, step
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig, size
from exgen.symbolic.algebra.forms import GOLDEN_STEP
from exgen.symbolic.derivation import Equation, Law, Solved
from exgen.symbolic.geometry import Geometry

_LARGEST_SUBSET_SEARCHED = 3
_MOST_ROWS_SEARCHED = 24
_STATES_TRIED = 5
_RANK_FLOOR = 1e-9
_SCALED_RANK_FLOOR = 1e-7
# A formula may pass through a form this many times longer than the one it ends in.
_GROWTH_ALLOWED = 8


def all_rates(geometry: Geometry) -> list[Scalar]:
    """Return the first derivative of every variable."""
    return [geometry.algebra.atom(Sym(name, 1)) for name in geometry.mechanism.variables]


def unknown_rates(geometry: Geometry, known: Collection[Sym] = ()) -> list[Scalar]:
    """Return the rates that are neither given nor `known`."""
    given = {*geometry.problem.given_names(1), *(rate.name for rate in known)}
    return [geometry.algebra.atom(Sym(name, 1)) for name in geometry.mechanism.variables if name not in given]


def coefficients(geometry: Geometry, residuals: Sequence[Scalar], unknowns: Sequence[Scalar]) -> Array:
    """Return the system's matrix at a few probes, indexed (state, equation, unknown)."""
    count = len(geometry.values(unknowns[0]))
    states = np.unique((np.arange(_STATES_TRIED) * GOLDEN_STEP % 1 * count).astype(int))
    matrix = np.zeros((len(states), len(residuals), len(unknowns)))
    for row, residual in enumerate(residuals):
        for column, unknown in enumerate(unknowns):
            if residual.has(unknown):
                matrix[:, row, column] = np.resize(geometry.values(sp.diff(residual, unknown)), count)[states]
    return finite(matrix)


def rank(matrix: Array) -> int:
    """Return the rank of `coefficients` at a general pose, which is the largest over the states."""
    return int(ranks(matrix, _RANK_FLOOR).max()) if matrix.size else 0


def rank_on_draws(geometry: Geometry, rows: Sequence[Sequence[Scalar]]) -> int:
    """Return the rank that a matrix of formulas has on most draws, whatever the units of its columns."""
    entries = [geometry.values(sp.S(entry), geometry.probes.drawn) for row in rows for entry in row]
    table = np.stack(np.broadcast_arrays(*entries), axis=-1).reshape(-1, len(rows), len(rows[0]))
    scale = np.abs(table).max(axis=1, keepdims=True)
    return int(np.median(ranks(table / np.where(scale > 0, scale, 1), _SCALED_RANK_FLOOR)))


def choose(
    geometry: Geometry,
    residuals: Sequence[Scalar],
    costs: Sequence[float],
    target: Scalar,
    unknowns: Sequence[Scalar],
) -> list[int]:
    """Return the indices of the fewest and cheapest equations that fix the target.

    Some rows fix the target when dropping its column lowers their rank.
    """
    matrix = coefficients(geometry, residuals, [target, *(each for each in unknowns if each != target)])

    def fixes(rows: Sequence[int]) -> bool:
        return rank(matrix[:, rows, :]) > rank(matrix[:, rows, 1:])

    rows = [row for row in range(len(residuals)) if rank(matrix[:, [row], :])]
    rows.sort(key=lambda row: costs[row])
    if not fixes(rows):
        raise NoRule(f"the equations do not fix {target}")
    for count in range(1, _LARGEST_SUBSET_SEARCHED + 1):
        subsets = combinations(rows[:_MOST_ROWS_SEARCHED], count)
        for subset in sorted(subsets, key=lambda subset: sum(costs[row] for row in subset)):
            if fixes(list(subset)):
                return sorted(subset)
    for dearest in reversed(list(rows)):
        fewer = [row for row in rows if row != dearest]
        if fixes(fewer):
            rows = fewer
    return sorted(rows)


def hides_a_cancellation(geometry: Geometry, residual: Scalar, unknowns: Sequence[Scalar]) -> bool:
    """Say whether an unknown drops out only through the closure equations, where no reader would see it."""
    slopes = (sp.diff(residual, unknown) for unknown in unknowns if residual.has(unknown))
    return any(slope.is_Add and geometry.vanishes(slope) for slope in map(reduce_trig, slopes))


def isolated(residual: Scalar, unknown: Scalar) -> Scalar:
    """Solve a·u + b = 0 for u, in the shortest form.

    >>> a, b, u = sp.symbols("a b u")
    >>> isolated(a * u + a * b, u)
    -b
    """
    return neat(-residual.xreplace({unknown: 0}) / reduce_trig(sp.diff(residual, unknown)))


@dataclass(frozen=True)
class Pivot:
    """The equation `residual` = 0 is linear in `unknown`, with a `slope` that is not null."""

    residual: Scalar
    unknown: Scalar
    slope: Scalar

    @property
    def value(self) -> Scalar:
        """The equation gives the unknown this value, which is not simplified."""
        return -self.residual.xreplace({self.unknown: 0}) / self.slope


def pivots(geometry: Geometry, residual: Scalar, unknowns: Sequence[Scalar]) -> list[Pivot]:
    """Return each way to solve an equation for one of the unknowns."""
    found = [Pivot(residual, each, sp.diff(residual, each)) for each in unknowns if residual.has(each)]
    return [each for each in found if not each.slope.has(each.unknown) and not geometry.vanishes(each.slope)]


@dataclass(frozen=True)
class _Substitution:
    """`source` gives `unknown` = `value`, which turns the `changed` equations into the `merged` ones."""

    source: Equation
    unknown: Scalar
    value: Scalar
    changed: list[Equation]
    merged: list[Equation]
    remaining: list[Equation]


def _substitutions(
    geometry: Geometry,
    equations: Sequence[Equation],
    unknowns: Sequence[Scalar],
    cost: Callable[[Pivot], tuple[int, ...]],
    solve: Callable[[Pivot], Scalar],
    tidy: Callable[[Scalar, Scalar], tuple[Scalar, Scalar]] = lambda left, right: (left, right),
) -> Iterator[_Substitution]:
    """Remove the unknowns one by one, the cheapest pivot first, for as long as there is a pivot."""
    remaining = list(equations)
    while choices := [(e, pivot) for e in remaining for pivot in pivots(geometry, e.residual, unknowns)]:
        source, pivot = min(choices, key=lambda choice: cost(choice[1]))
        value = {pivot.unknown: solve(pivot)}
        remaining.remove(source)
        changed = [equation for equation in remaining if equation.residual.has(pivot.unknown)]
        sides = [tidy(equation.left.xreplace(value), equation.right.xreplace(value)) for equation in changed]
        merged = [Equation(left, right, geometry.algebra.equation(left, right)) for left, right in sides]
        remaining = [equation for equation in remaining if equation not in changed] + merged
        yield _Substitution(source, pivot.unknown, value[pivot.unknown], changed, merged, list(remaining))


def eliminate(
    geometry: Geometry, equations: Sequence[Equation], target: Sym, unknowns: Sequence[Scalar]
) -> Solved:
    """Find the target's law from the equations that `choose` kept, with a step for each substitution."""
    algebra, wanted = geometry.algebra, geometry.algebra.atom(target)
    unwanted = [unknown for unknown in unknowns if unknown != wanted]

    def cost(pivot: Pivot) -> tuple[int, int]:
        return len(pivots(geometry, pivot.residual, unknowns)), size(pivot.slope)

    made: list[_Substitution] = []
    remaining = list(equations)
    moves = _substitutions(geometry, equations, unwanted, cost, lambda p: isolated(p.residual, p.unknown))
    while len(remaining) > 1 and (move := next(moves, None)):
        made.append(move)
        remaining = move.remaining
    if len(remaining) != 1:
        raise NoRule(f"substitutions do not isolate {target.key}")
    formula = isolated(remaining[0].residual.xreplace(dict.fromkeys(unwanted, 0)), wanted)
    law = Law(target, formula, algebra.equation(target, formula))

    def told(move: _Substitution) -> Step:
        return step(
            "linear.substitute",
            source=Ref(move.source.shown),
            value=algebra.equation(move.unknown, move.value),
            into=[Ref(equation.shown) for equation in move.changed],
            equations=[] if move is made[-1] and ends_on_the_law else [each.shown for each in move.merged],
        )

    ends_on_the_law = bool(made) and remaining[0].shown == law.shown
    return Solved((*map(told, made), *([] if ends_on_the_law else [step("solve.linear")])), law)


def solve_by_substitution(
    geometry: Geometry, residuals: Sequence[Scalar], unknowns: Sequence[Scalar], longest: int
) -> dict[Scalar, Scalar] | None:
    """Give as many unknowns as there are equations, in terms of the others, without steps.

    The equations need only be linear in one unknown at a time. Returns None if substitutions are not
    enough, or if the formulas grow far past the size `longest`.
    """

    def without_denominator(left: Scalar, right: Scalar) -> tuple[Scalar, Scalar]:
        return sp.expand(sp.together(left - right).as_numer_denom()[0]), sp.S.Zero

    equations = [Equation(each, sp.S.Zero, geometry.algebra.equation(each, 0)) for each in residuals]
    found: dict[Scalar, Scalar] = {}
    for move in _substitutions(
        geometry,
        equations,
        unknowns[::-1],
        lambda p: (size(p.value),),
        lambda p: p.value,
        without_denominator,
    ):
        found = {other: sp.together(its.xreplace({move.unknown: move.value})) for other, its in found.items()}
        found[move.unknown] = move.value
        formulas = (*(equation.residual for equation in move.remaining), *found.values())
        if any(size(each) > _GROWTH_ALLOWED * longest for each in formulas):
            return None
    if len(found) < len(residuals):
        return None
    return {unknown: found[unknown] for unknown in unknowns if unknown in found}
