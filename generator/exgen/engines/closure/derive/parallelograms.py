"""Loops whose opposite sides stay equal, which need no algebra."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial

import numpy as np
import sympy as sp

from exgen.engines.closure.derive.loops import Loop, find_loops
from exgen.engines.closure.derive.roots import RootSolver
from exgen.engines.closure.steps import Parallelogram
from exgen.model.expr import Add, Span, Sym, call, equal
from exgen.model.steps import Step
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.derivation import Derivation, Solved


def parallel_sides(
    derivation: Derivation, loop: Loop, roots: RootSolver, known: frozenset[Sym]
) -> Iterator[tuple[frozenset[Sym], Callable[[], Solved]]]:
    """For a side that only the target turns, yield the variables of the opposite side and the move."""
    geometry = derivation.geometry
    sides = loop.sides
    if not loop.solids or len(sides) != 4:
        return
    for side, opposite in ((sides[0], sides[2]), (sides[1], sides[3])):
        first, second = geometry.vector(side), geometry.vector(opposite)
        rigid = not any(geometry.algebra.variables_in(length) for _, length in loop.whole)
        if rigid and len(first) == len(second) == 1:
            turns = geometry.frames.turns(first.terms[0][0].basis, second.terms[0][0].basis)
            held = frozenset(geometry.algebra.variables_in(turns[0][1])) if len(turns) == 1 else frozenset()
            gap = geometry.algebra.atom(call("norm", Add((side, opposite))))
            if held - known == {roots.target} and geometry.vanishes(gap):
                facing = Span(opposite.end, opposite.start)
                yield (
                    held - {roots.target},
                    partial(_tie, derivation, roots, sides, side, facing, turns[0][1]),
                )


def _tie(
    derivation: Derivation, roots: RootSolver, sides: list[Span], side: Span, facing: Span, angle: sp.Expr
) -> Solved:
    geometry = roots.geometry
    quarters = np.round(geometry.values(angle) / (np.pi / 2), 6) % 4
    if np.ptp(quarters) or quarters[0] % 1:
        raise NoRule("the bases of the two sides are askew")
    vectors = (geometry.frames.tree(geometry.vector(each)) for each in (side, facing))
    known = any(
        derivation.has_shown(equal(sides[k], Span(sides[k + 2].end, sides[k + 2].start))) for k in (0, 1)
    )
    corners = () if known else tuple(Sym(each.start) for each in sides)
    told = Parallelogram(corners, equal(side, facing), equal(*vectors))
    return Solved((told,), roots.angle_law(angle, (0, 1, 2, -1)[int(quarters[0])] * sp.pi / 2, None))


def _tied_angles(derivation: Derivation) -> dict[Sym, tuple[frozenset[Sym], Callable[[], Solved]]]:
    """Find every angle that parallelograms tie to the known positions, each after those that it leans on."""
    geometry = derivation.geometry
    known = frozenset(
        (*map(Sym, geometry.problem.given_names(0) + geometry.problem.given_names(1)), *derivation.laws)
    )
    tied: dict[Sym, tuple[frozenset[Sym], Callable[[], Solved]]] = {}
    for _ in geometry.mechanism.variables:
        reached = known.union(tied)
        for angle in (Sym(name) for name in geometry.mechanism.variables if Sym(name) not in reached):
            roots = RootSolver(geometry, angle, ())
            ways = (
                way
                for loop in find_loops(geometry)
                for way in parallel_sides(derivation, loop, roots, reached)
            )
            if (way := next(ways, None)) is not None:
                tied[angle] = way
        if reached.issuperset(tied):
            break
    return tied


def parallelogram_steps(derivation: Derivation, variables: Iterable[Sym]) -> list[Step]:
    """Establish the laws of those of some variables that a parallelogram ties. Others are left alone."""
    needed = {Sym(variable.name) for variable in variables} - derivation.laws.keys()
    tied = _tied_angles(derivation) if needed else {}
    for angle in reversed(tied):
        needed |= tied[angle][0] if angle in needed else set()
    steps: list[Step] = []
    with suppress(NoRule):
        for angle in (each for each in tied if each in needed):
            steps += derivation.establish(tied[angle][1]())
    return steps
