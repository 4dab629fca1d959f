"""A condition such as N ≥ 0 is solved for one of the data, which gives the limit of that datum."""

from dataclasses import dataclass

import numpy as np
import sympy as sp

from exgen.engines.statics.derive.solving import Isolations
from exgen.model.expr import ZERO, Expr, Mul, Relation, Sym, equal, symbols_in
from exgen.notation import plain
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig


@dataclass(frozen=True)
class Limit:
    """A margin is positive while the datum is below its `value`, if that `is_greatest`, or else above it.

    The margin has the sign of `deciding`, as long as the draws meet what is `assumed`. `check` claims
    that `deciding` vanishes at the limit.
    """

    value: Scalar
    is_greatest: bool
    deciding: Scalar
    assumed: tuple[Relation, ...]
    check: Relation


def usual_sign(context: Context, formula: Scalar) -> tuple[int, Relation]:
    """Return the sign that a formula has in most draws, and the condition that keeps the others out."""
    values = context.geometry.values(formula, context.probes.drawn)
    sign = 1 if np.mean(values > 0) >= 0.5 else -1
    return sign, Relation((context.geometry.algebra.tree(sign * formula), ZERO), (">",))


def in_data(context: Context, formula: Scalar, datum: Sym) -> Scalar:
    """Open every name and every law that could hide the datum."""
    algebra, isolations = context.geometry.algebra, context.state(Isolations)
    laws = {algebra.atom(unknown): law for unknown, law in isolations.laws.items()}
    derived = {
        algebra.atom(p.symbol): algebra.symbolic(p.formula) for p in context.problem.parameters if p.formula
    }
    while (opened := _opened_once(context, formula, laws, derived, datum)) != formula:
        formula = opened
    given = {each.symbol for each in context.problem.parameters}
    mechanism = context.mechanism
    placing = [link.vector for link in mechanism.links] + [each.relation for each in mechanism.constraints]
    placing += [basis.angle for basis in mechanism.bases.values() if basis.angle]
    places = datum.name in mechanism.variables or any(datum in symbols_in(each) for each in placing)
    if places and (solved := [each for each in algebra.variables_in(formula) if each not in given]):
        raise NoRule(
            f"{plain(solved[0])} may change with {plain(datum)}. Choose a load or a coefficient with `for`"
        )
    return formula


def _opened_once(
    context: Context, formula: Scalar, laws: dict[Scalar, Scalar], derived: dict[Scalar, Scalar], datum: Sym
) -> Scalar:
    algebra = context.geometry.algebra
    formula = formula.xreplace(laws)
    if formula.free_symbols & laws.keys():
        return formula
    hiding = {symbol: law for symbol, law in derived.items() if law.has(algebra.atom(datum), *derived)}
    return algebra.opened(formula).xreplace(hiding)


def limit_of(context: Context, margin: Scalar, datum: Sym) -> Limit:
    """Solve margin > 0 for a datum that enters it linearly, or for an angle by its tangent."""
    algebra = context.geometry.algebra
    symbol = algebra.atom(datum)
    above, below = sp.together(in_data(context, margin, datum)).as_numer_denom()
    factors = [
        *sp.Mul.make_args(sp.factor_terms(reduce_trig(above))),
        *sp.Mul.make_args(sp.factor_terms(below)),
    ]
    holding = [each for each in factors if each.has(symbol) and each.is_Add]
    if len(holding) != 1:
        raise NoRule(f"the condition sets no single limit on {plain(datum)}. Choose another datum with `for`")
    sign, keeps_its_sign = usual_sign(context, sp.Mul(*(each for each in factors if each is not holding[0])))
    deciding = reduce_trig(sign * holding[0])
    cos, sin = sp.cos(symbol), sp.sin(symbol)
    slope, rest = sp.diff(deciding, symbol), deciding.xreplace({symbol: 0})
    by_tangent = slope.has(symbol)
    if by_tangent:
        opened = sp.expand(sp.expand_trig(deciding))
        slope, rest = opened.coeff(sin), opened.coeff(cos)
        if sp.expand(opened - slope * sin - rest * cos) != 0 or slope == 0 or (slope + 2 * rest).has(symbol):
            raise NoRule(f"the condition is not linear in {plain(datum)}. Choose another datum with `for`")
    direction, keeps_its_way = usual_sign(context, slope)
    root = neat(-rest / slope)
    assumed = [
        keeps_its_sign,
        keeps_its_way,
        *([Relation((algebra.tree(cos), ZERO), (">",))] if by_tangent else []),
    ]
    gap: Expr = algebra.tree(sin - root * cos if by_tangent else symbol - root)
    check = equal(algebra.tree(deciding), Mul((algebra.tree(slope), gap)))
    assumed = [each for each in assumed if symbols_in(each)]
    return Limit(sp.atan(root) if by_tangent else root, direction < 0, neat(deciding), tuple(assumed), check)
