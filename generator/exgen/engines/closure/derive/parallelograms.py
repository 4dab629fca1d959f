"""Loops whose opposite sides stay equal, which need no algebra."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import sympy as sp

from exgen.engines.closure.derive.loops import Loop
from exgen.engines.closure.derive.roots import RootSolver
from exgen.model.expr import Add, Span, Sym, call, equal, walk
from exgen.model.steps import step
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.derivation import Derivation, Solved


def parallel_sides(
    derivation: Derivation, loop: Loop, roots: RootSolver, known: frozenset[Sym]
) -> Iterator[tuple[frozenset[Sym], Callable[[], Solved]]]:
    """For a side that only the target turns, yield the variables of the opposite side and the move."""
    geometry = derivation.geometry
    sides = [part for part in walk(loop.chasles) if isinstance(part, Span)]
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
    told = step(
        "closure.parallelogram",
        corners=[] if known else [Sym(each.start) for each in sides],
        sides=equal(side, facing),
        vectors=equal(*vectors),
    )
    return Solved((told,), roots.angle_law(angle, (0, 1, 2, -1)[int(quarters[0])] * sp.pi / 2, None))
