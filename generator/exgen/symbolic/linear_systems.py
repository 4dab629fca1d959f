"""Systems that are linear in the rates."""

from collections.abc import Collection, Sequence
from itertools import combinations

import numpy as np
import sympy as sp

from exgen.model.expr import Sym
from exgen.model.steps import Ref, Step, step
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig, size
from exgen.symbolic.derivation import Equation, Law, Solved
from exgen.symbolic.geometry import Geometry

_LARGEST_SEARCHED = 3
_STATES_TRIED = 5


def all_rates(geometry: Geometry) -> list[Scalar]:
    return [geometry.algebra.atom(Sym(name, 1)) for name in geometry.mechanism.variables]


def unknown_rates(geometry: Geometry, known: Collection[Sym] = ()) -> list[Scalar]:
    given = {*geometry.problem.given_names(1), *(rate.name for rate in known)}
    return [geometry.algebra.atom(Sym(name, 1)) for name in geometry.mechanism.variables if name not in given]


def coefficients(geometry: Geometry, residuals: Sequence[Scalar], unknowns: Sequence[Scalar]) -> np.ndarray:
    """The system's matrix at a few probes: (state, equation, unknown)."""
    count = len(geometry.values(unknowns[0]))
    states = np.unique((np.arange(_STATES_TRIED) * 0.618 % 1 * count).astype(int))
    matrix = np.zeros((len(states), len(residuals), len(unknowns)))
    for row, residual in enumerate(residuals):
        for column, unknown in enumerate(unknowns):
            if residual.has(unknown):
                matrix[:, row, column] = np.resize(geometry.values(sp.diff(residual, unknown)), count)[states]
    return np.nan_to_num(matrix)


def rank(matrix: np.ndarray) -> int:
    """That of a general pose."""
    return int(np.linalg.matrix_rank(matrix, tol=1e-9).max()) if matrix.size else 0


def choose(
    geometry: Geometry,
    residuals: Sequence[Scalar],
    costs: Sequence[float],
    target: Scalar,
    unknowns: Sequence[Scalar],
) -> list[int]:
    """The fewest and cheapest equations that fix the target."""
    matrix = coefficients(geometry, residuals, [target, *(each for each in unknowns if each != target)])

    def fixes(rows: Sequence[int]) -> bool:
        return rank(matrix[:, rows, :]) > rank(matrix[:, rows, 1:])

    rows = sorted(
        (row for row in range(len(residuals)) if rank(matrix[:, [row], :])), key=lambda row: costs[row]
    )
    if not fixes(rows):
        raise NoRule(f"the equations do not fix {target}")
    for count in range(1, _LARGEST_SEARCHED + 1):
        for subset in sorted(combinations(rows[:24], count), key=lambda s: sum(costs[row] for row in s)):
            if fixes(list(subset)):
                return sorted(subset)
    for row in reversed(list(rows)):
        if fixes(fewer := [other for other in rows if other != row]):
            rows = fewer
    return sorted(rows)


def _held(geometry: Geometry, residual: Scalar, unknowns: Sequence[Scalar]) -> list[Scalar]:
    return [u for u in unknowns if residual.has(u) and not geometry.vanishes(sp.diff(residual, u))]


def hides_a_cancellation(geometry: Geometry, residual: Scalar, unknowns: Sequence[Scalar]) -> bool:
    """Whether an unknown drops out only through the closure equations, where no reader would see it."""
    slopes = (sp.diff(residual, unknown) for unknown in unknowns if residual.has(unknown))
    return any(slope.is_Add and geometry.vanishes(slope) for slope in map(reduce_trig, slopes))


def isolated(residual: Scalar, unknown: Scalar) -> Scalar:
    return neat(-residual.xreplace({unknown: 0}) / reduce_trig(sp.diff(residual, unknown)))


def eliminate(
    geometry: Geometry, equations: Sequence[Equation], target: Sym, unknowns: Sequence[Scalar]
) -> Solved:
    """By substitution, the plainest equation first. The equations are those that `choose` kept."""
    algebra, wanted = geometry.algebra, geometry.algebra.atom(target)
    remaining, steps = list(equations), list[Step]()
    while len(remaining) > 1:
        held = {equation: _held(geometry, equation.residual, unknowns) for equation in remaining}
        source, unknown = min(
            ((equation, u) for equation in remaining for u in held[equation] if u != wanted),
            key=lambda pair: (len(held[pair[0]]), size(sp.diff(pair[0].residual, pair[1]))),
        )
        value = isolated(source.residual, unknown)
        remaining.remove(source)
        changed = [equation for equation in remaining if equation.residual.has(unknown)]
        merged = [_substituted(geometry, equation, unknown, value) for equation in changed]
        remaining = [equation for equation in remaining if equation not in changed] + merged
        steps.append(
            step(
                "linear.substitute",
                source=Ref(source.shown),
                value=algebra.equation(unknown, value),
                into=[Ref(equation.shown) for equation in changed],
                equations=[equation.shown for equation in merged],
            )
        )
    residual = remaining[0].residual.xreplace({u: 0 for u in unknowns if u != wanted})
    formula = isolated(residual, wanted)
    law = Law(target, formula, algebra.equation(target, formula))
    if steps and remaining[0].shown == law.shown:
        return Solved((*steps[:-1], Step(steps[-1].rule, {**steps[-1].fields, "equations": ()})), law)
    return Solved((*steps, step("solve.linear")), law)


def _substituted(geometry: Geometry, equation: Equation, unknown: Scalar, value: Scalar) -> Equation:
    left, right = (side.xreplace({unknown: value}) for side in (equation.left, equation.right))
    return Equation(left, right, geometry.algebra.equation(left, right))
