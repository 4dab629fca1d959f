"""A condition such as N ≥ 0 is solved for one of the data, which gives the limit of that datum."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
import sympy as sp

from exgen.engines.statics.derive.solving import Isolations
from exgen.model.expr import ZERO, Expr, Mul, Named, Relation, Sym, equal, symbols_in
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


def _law_of(context: Context, symbol: Scalar) -> Scalar | None:
    """Return what a symbol stands for, if it is a name, an unknown or a constant with a formula."""
    algebra, laws = context.geometry.algebra, context.state(Isolations).laws
    node = algebra.tree(symbol)
    if isinstance(node, Sym | Named) and node in laws:
        return laws[node]
    if isinstance(node, Named):
        return algebra.symbolic(node.value)
    formulas = (each.formula for each in context.problem.parameters if each.symbol == node and each.formula)
    return next(map(algebra.symbolic, formulas), None)


def _showing(context: Context, formula: Scalar, shown: Collection[Scalar]) -> Scalar:
    """Open every symbol that hides one of the `shown` ones."""
    opened = {}
    for symbol in formula.free_symbols - {*shown}:
        if (law := _law_of(context, symbol)) is not None and (law := _showing(context, law, shown)).has(
            *shown
        ):
            opened[symbol] = law
    return formula.xreplace(opened)


def holds(context: Context, formula: Scalar, symbol: Sym) -> bool:
    """Tell whether a formula holds a symbol, be it behind a name or a law."""
    atom = context.geometry.algebra.atom(symbol)
    return bool(_showing(context, formula, [atom]).has(atom))


def in_data(context: Context, formula: Scalar, datum: Sym) -> Scalar:
    """Show a datum wherever it is in a formula. It is refused if it moves the mechanism unseen."""
    algebra, problem, mechanism = context.geometry.algebra, context.problem, context.mechanism
    symbol = algebra.atom(datum)
    placing = [link.vector for link in mechanism.links] + [
        each.angle for each in mechanism.bases.values() if each.angle
    ]
    placing += [term for each in mechanism.constraints for term in each.relation.terms]
    lengths = sp.Tuple(*(algebra.atom(each) for tree in placing for each in symbols_in(tree)))
    places = datum.name in mechanism.variables or _showing(context, lengths, [symbol]).has(symbol)
    # Where the loads set the accelerations, any datum may change them.
    orders = range(3) if places else [2] * any(each.order for each in problem.unknowns)
    known = {*(each.symbol for each in problem.parameters), *problem.unknowns}
    for solved in (Sym(name, order) for order in orders for name in mechanism.variables):
        if solved not in known and holds(context, formula, solved):
            raise NoRule(f"{plain(solved)} may change with {plain(datum)}. Choose another datum with `for`")
    return _showing(context, formula, [symbol])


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
