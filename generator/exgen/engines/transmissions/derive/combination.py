"""Two no-slip equations are added or subtracted, when that removes the rate that they share."""

from collections.abc import Sequence

import sympy as sp

from exgen.model.expr import Sym
from exgen.model.steps import Ref, step
from exgen.symbolic.algebra import Scalar, neat
from exgen.symbolic.derivation import Equation, Law, Solved
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.linear_systems import all_rates, eliminate, isolated


def solved_for(
    geometry: Geometry, equations: Sequence[Equation], target: Sym, unknowns: Sequence[Scalar]
) -> Solved:
    """Find a rate by the sum or the difference of two equations if one does it, and else by substitution."""
    algebra, wanted = geometry.algebra, geometry.algebra.atom(target)
    unwanted = [each for each in unknowns if each != wanted and any(e.residual.has(each) for e in equations)]
    for sign in (1, -1) if len(equations) == 2 and all(each.right == 0 for each in equations) else ():
        combined = sp.expand(equations[0].left + sign * equations[1].left)
        if unwanted and combined.has(wanted) and not combined.has(*unwanted):
            terms = (neat(sp.diff(combined, rate)) * rate for rate in all_rates(geometry))
            told = step(
                "train.combine",
                added=sign > 0,
                sources=[Ref(each.shown) for each in equations],
                removed=[algebra.tree(each) for each in unwanted],
                equation=algebra.equation(sp.Add(*terms), 0),
            )
            formula = isolated(combined, wanted)
            return Solved((told,), Law(target, formula, algebra.equation(target, formula)))
    return eliminate(geometry, equations, target, unknowns)
