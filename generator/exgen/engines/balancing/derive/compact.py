"""The most compact of many balanced designs."""

from collections.abc import Sequence

import sympy as sp

from exgen.engines.balancing.derive.condition import BalanceEquation
from exgen.engines.balancing.derive.design import Design, boxed_rows
from exgen.engines.balancing.derive.mechanism import BalancedMechanism, simplified
from exgen.engines.balancing.derive.scalars import Solution, as_laws, eliminate
from exgen.engines.balancing.model import Partial
from exgen.model.expr import ZERO, Expr, Named, Neg, Num, Pow, Relation, Sym, call, equal
from exgen.model.steps import Condition, Step, step
from exgen.symbolic.algebra import Scalar, neat, reduce_trig


def _signed(sign: int, tree: Expr) -> Expr:
    return tree if sign > 0 else Neg(tree)


def _stationary(device: BalancedMechanism, reduced: Scalar, free: Sequence[Scalar]) -> list[Relation]:
    criterion, tree = Named(device.size.name, device.algebra.tree(reduced)), device.algebra.tree
    return [equal(Partial(criterion, tree(each)), tree(sp.diff(reduced, each)), ZERO) for each in free]


def _reciprocal(device: BalancedMechanism, reduced: Scalar, free: Scalar, tied: Solution) -> Design | None:
    """Minimises A t² + B / t² + C, the size when a product of two lengths is imposed: t⁴ = B / A."""
    algebra, geometry = device.algebra, device.geometry
    terms: dict[Scalar, Scalar] = {}
    for term in sp.Add.make_args(sp.expand(reduced)):
        coefficient, power = term.as_independent(free, as_Add=False)
        terms[power] = terms.get(power, sp.S.Zero) + coefficient
    sign = geometry.sign(free)
    if set(terms) - {1} != {free**2, free**-2} or not sign:
        return None
    fourth = simplified(terms[free**-2] / terms[free**2])
    roots = (
        (geometry.magnitude(base) if power % 2 == 0 else base) ** (sp.S(power) / 2)
        for base, power in fourth.as_powers_dict().items()
    )
    symbol = Sym(free.name)
    laws: dict[Sym, Expr] = {symbol: _signed(sign, call("sqrt", algebra.tree(sp.Mul(*roots))))}
    for unknown, value in tied.items():
        as_long = sp.cancel((value**4 / free**4).subs(free, fourth ** sp.Rational(1, 4))) == 1
        same = geometry.sign(unknown * free) if as_long else 0
        laws[Sym(unknown.name)] = _signed(same, symbol) if same else algebra.tree(value)
    shown = step(
        "balancing.compact.reciprocal",
        slope=_stationary(device, reduced, [free])[0],
        fourth=equal(Pow(symbol, Num(4)), algebra.tree(fourth)),
        free=symbol,
        criterion=device.size,
        sign=Relation((symbol, ZERO), (">" if sign > 0 else "<",)),
        results=boxed_rows([equal(*law) for law in laws.items()]),
    )
    return Design((shown,), laws)


def _quadratic(
    device: BalancedMechanism, reduced: Scalar, free: list[Scalar], tied: Solution
) -> Design | None:
    """Minimises a size that is a sum of squares of the free unknowns."""
    slopes = [sp.expand(sp.diff(reduced, each)) for each in free]
    if any(sp.diff(slope, each).has(*free) for slope in slopes for each in free):
        return None
    if (found := eliminate(device, slopes, free)) is None or len(found) < len(free):
        return None
    laws = as_laws(
        device, found | {unknown: simplified(value.subs(found)) for unknown, value in tied.items()}
    )
    results = boxed_rows([equal(*law) for law in laws.items()])
    stationary = _stationary(device, reduced, free)
    shown = step("balancing.compact.quadratic", slopes=stationary, criterion=device.size, results=results)
    return Design((shown,), laws)


def _closed_form(
    device: BalancedMechanism, size: Scalar, equations: Sequence[BalanceEquation]
) -> Design | None:
    """Finds the minimum in symbols, if the bounds are signs: another bound may bind in some draws."""
    if any(ZERO not in bound.terms for bound in device.balance.bounds):
        return None
    tied = eliminate(device, [each.residual for each in equations], device.unknowns)
    if tied is None or not (free := [each for each in device.unknowns if each not in tied]):
        return None
    reduced = sp.Add(*(simplified(term.subs(tied)) for term in sp.Add.make_args(size)))
    found = _reciprocal(device, reduced, free[0], tied) if len(free) == 1 else None
    if (found := found or _quadratic(device, reduced, free, tied)) is None:
        return None
    eliminated = step(
        "balancing.compact.eliminate",
        tied=[device.algebra.equation(*pair) for pair in tied.items()],
        reduced=device.algebra.equation(device.size, reduced),
    )
    return Design((eliminated, *found.steps), found.laws)


def solve_compact(device: BalancedMechanism, equations: Sequence[BalanceEquation]) -> Design:
    """Minimises J = Σ (‖OAᵢ‖² + ‖OBᵢ‖²) over the designs that meet the equations."""
    balance = device.balance
    spans = (device.geometry.span(balance.origin, end) for end in balance.ends)
    size = reduce_trig(sp.Add(*(device.frames.dot(span, span) for span in spans)))
    stated = equal(device.size, device.algebra.tree(neat(size)))
    opening: Step = step("balancing.compact.size", size=stated, checks=device.always(stated))
    if (found := _closed_form(device, size, equations)) is not None:
        return Design((opening, *found.steps), found.laws, is_smallest=True)
    bounds = [Condition(bound) for bound in balance.bounds]
    numeric = step("balancing.compact.numeric", criterion=device.size, bounds=bounds)
    return Design((opening, numeric), is_smallest=True)
