"""The other way to assemble a loop: the other elbow of an arm."""

from collections.abc import Sequence

import numpy as np
import sympy as sp

from exgen.engines.closure.derive.elimination import stated_equations
from exgen.engines.closure.derive.position import given_positions
from exgen.model.expr import Expr, Named, Relation, Sym, rewrite, symbols_in
from exgen.symbolic.algebra import NoRule, Scalar
from exgen.symbolic.derivation import Derivation


def _other_root(formula: Scalar) -> Scalar | None:
    if formula.has(sp.acos):
        return formula.replace(sp.acos, lambda cosine: -sp.acos(cosine))
    if formula.has(sp.asin):
        return formula.replace(sp.asin, lambda sine: sp.pi - sp.asin(sine))
    roots = [power for power in formula.atoms(sp.Pow) if power.exp == sp.S.Half]
    return formula.xreplace({roots[0]: -roots[0]}) if len(roots) == 1 else None


def other_assembly(
    derivation: Derivation, variables: Sequence[Sym]
) -> tuple[dict[Sym, Named], list[Relation]]:
    """Return the variables with the first root changed, and the closure equations that they meet as well."""
    geometry, algebra = derivation.geometry, derivation.geometry.algebra
    others: dict[Sym, Named] = {}
    for law in (law for law in derivation.laws.values() if law.target in variables):
        formula = algebra.opened(law.formula).xreplace(
            {algebra.atom(v): algebra.atom(n) for v, n in others.items()}
        )
        if not others:
            if (other_root := _other_root(formula)) is None:
                continue
            formula = other_root
        name = law.target.name
        others[law.target] = Named(
            name + ("b" if name[-1].isdigit() or "_" in name else "_b"), algebra.tree(formula)
        )

    if not others:
        raise NoRule(f"the law of {variables[0].key} has a single root")

    def changed(part: Expr) -> Expr | None:
        return others.get(part) if isinstance(part, Sym) else None

    equations = [each.equation.shown for each in stated_equations(derivation)]
    met = [rewrite(equation, changed) for equation in equations if set(symbols_in(equation)) & set(others)]
    fixed = {*variables, *given_positions(geometry)}
    lacking = {
        each: set(algebra.variables_in(geometry.scalar(each.left) - geometry.scalar(each.right))) - fixed
        for each in met
    }
    met = [each for each in met if not lacking[each]] or met
    for equation in met:
        left, right = (
            geometry.values(side, geometry.probes.drawn) for side in (equation.left, equation.right)
        )
        if not np.allclose(left, right, atol=1e-9):
            more = ", ".join(sorted(each.key for each in lacking[equation])) or "the loop's other unknowns"
            raise NoRule(f"the other root alone does not close the loop; add {more} to `of`")
    return others, met
