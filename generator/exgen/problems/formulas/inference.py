"""This module infers the dimension of a variable from the way it is used."""

from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.units import ANGLE, NUMBER, TIME, Dimension
from exgen.problems.formulas.dimensions import TRIGONOMETRIC, dimension, is_zero


def infer(node: ex.Expr | ex.Relation, expected: Dimension | None, known: dict[str, Dimension]) -> None:
    """Add to `known` what follows from `node` having the `expected` dimension."""
    match node:
        case ex.Sym(name, order):
            # A factor that looks like a pure number may be an angle: a later use will tell.
            if expected not in (None, NUMBER):
                known.setdefault(name, (expected or NUMBER) * TIME**order)
        case ex.Add(terms) | ex.Relation(terms) | ex.Call("atan2", terms):
            stated = (_if_known(term, known) for term in terms if not is_zero(term))
            shared = (expected if isinstance(node, ex.Add) else None) or next(filter(None, stated), None)
            for term in terms:
                infer(term, shared, known)
        case ex.Mul(factors) | ex.Call("dot" | "cross", factors):
            _infer_factors([(factor, 1) for factor in factors], expected, known)
        case ex.Div(numerator, denominator):
            _infer_factors([(numerator, 1), (denominator, -1)], expected, known)
        case ex.Pow(base, ex.Num(2)) if expected and not (expected.length % 2 or expected.time % 2):
            infer(base, Dimension(expected.length // 2, time=expected.time // 2), known)
        case ex.Call("sqrt", (inner,)) if expected:
            infer(inner, expected**2, known)
        case ex.Call(function, (inner,)) if function in TRIGONOMETRIC:
            infer(inner, ANGLE, known)
        case ex.Neg(inner) | ex.Call("abs" | "norm", (inner,)):
            infer(inner, expected, known)
        case _:
            for child in ex.children(node):
                infer(child, None, known)


def _if_known(node: ex.Expr, known: dict[str, Dimension]) -> Dimension | None:
    if any(symbol.name not in known for symbol in ex.symbols_in(node)):
        return None
    try:
        return dimension(node, known)
    except ExgenError:
        return None  # Reported with its place when the expression is checked.


def _infer_factors(
    factors: list[tuple[ex.Expr, int]], expected: Dimension | None, known: dict[str, Dimension]
) -> None:
    found = [(factor, power, _if_known(factor, known)) for factor, power in factors]
    open_factors = [(factor, power) for factor, power, its in found if its is None]
    if expected is not None:
        for _, power, its in found:
            expected /= (its or NUMBER) ** power
    for factor, power in open_factors:
        infer(factor, expected**power if expected and len(open_factors) == 1 else None, known)
