"""This module checks an expression's types, and finds its dimension. Its errors have no place.

Angles count as pure numbers wherever two dimensions are compared, and vanish from a product that
holds a length or a mass: R α' is in m/s, while 2 α' stays in rad/s.
"""

import math
from collections.abc import Mapping
from fractions import Fraction
from functools import reduce

from exgen import notation
from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.expr import is_vector as is_vector
from exgen.model.units import ANGLE, FORCE, LENGTH, MASS, NUMBER, TIME, Dimension, si_unit
from exgen.problems import limits
from exgen.problems.formulas.situated import Situated

Known = Mapping[str, Dimension]
TRIGONOMETRIC = ("sin", "cos", "tan")
_FIXED: dict[type, Dimension] = {
    **dict.fromkeys((ex.Num, ex.Pi, ex.Axis, ex.ZeroVector), NUMBER),
    ex.Span: LENGTH,
    ex.Angle: ANGLE,
    ex.Omega: ANGLE / TIME,
    ex.Velocity: LENGTH / TIME,
    ex.Acceleration: LENGTH / TIME**2,
}
_NAMES = {
    NUMBER: "a pure number",
    LENGTH: "a length",
    ANGLE: "an angle",
    MASS: "a mass",
    TIME: "a time",
    FORCE: "a force",
    LENGTH / TIME: "a speed",
    ANGLE / TIME: "an angular speed",
    LENGTH / TIME**2: "an acceleration",
    ANGLE / TIME**2: "an angular acceleration",
}


def described(dimension: Dimension) -> str:
    return _NAMES.get(dimension) or f"a quantity in {si_unit(dimension).text}"


def alike(first: Dimension, second: Dimension) -> bool:
    return first.without_angle() == second.without_angle()


def is_zero(node: ex.Expr) -> bool:
    """A written zero fits any dimension."""
    if isinstance(node, ex.Mul | ex.Neg):
        return any(map(is_zero, ex.children(node)))
    return node in (ex.ZERO, ex.ZeroVector())


def unsigned_terms(node: ex.Expr) -> list[ex.Expr]:
    if isinstance(node, ex.Add | ex.Neg):
        return [term for child in ex.children(node) for term in unsigned_terms(child)]
    return [node]


def check_types(tree: ex.Expr | ex.Relation) -> None:
    """Refuse a vector or a scalar that stands where it means nothing."""
    if isinstance(tree, ex.Relation):
        _check_same_type(tree.terms, "compared with")
    for node in ex.walk(tree):
        vectors = [child for child in ex.children(node) if is_vector(child)]
        match node:
            case ex.Add(terms):
                _check_same_type(terms, "added to")
            case ex.Mul() if len(vectors) > 1:
                raise ExgenError("two vectors cannot be multiplied with '*'. Write dot(u, v) or cross(u, v).")
            case ex.Div(_, denominator) if is_vector(denominator) or is_zero(denominator):
                raise ExgenError(f"cannot divide by {'zero' if is_zero(denominator) else 'a vector'}.")
            case ex.Call("dot" | "cross" | "norm" as function, arguments):
                if scalars := [argument for argument in arguments if argument not in vectors]:
                    raise ExgenError(f"{function} takes vectors, and {shown(scalars[0])} is a scalar.")
            case ex.Call() | ex.Pow() | ex.Extreme() | ex.Rate(_, None) if vectors:
                raise ExgenError(
                    f"{shown(vectors[0])} is a vector where a scalar is needed. Use norm(…) or dot(…, x0)."
                )


def _check_same_type(terms: tuple[ex.Expr, ...], verb: str) -> None:
    vectors = [term for term in terms if is_vector(term)]
    scalars = [term for term in terms if not is_vector(term) and term != ex.ZERO]
    if vectors and scalars:
        raise ExgenError(f"the scalar {shown(scalars[0])} is {verb} the vector {shown(vectors[0])}.")


def shown(node: ex.Expr) -> str:
    return f"'{notation.plain(node)}'"


def dimension(node: ex.Expr, known: Known) -> Dimension:
    """Return the dimension of an expression, given those of its symbols.

    >>> speed = ex.Mul((ex.Sym("R"), ex.Sym("alpha", 1)))
    >>> described(dimension(speed, {"R": LENGTH, "alpha": ANGLE}))
    'a speed'
    """
    match node:
        case ex.Sym(name, order):
            return known[name] / TIME**order
        case ex.Measure(_, unit):
            return unit.dimension
        case ex.Add(terms) | ex.Column(terms):
            return common_dimension(terms, known, "added to")
        case ex.Mul(factors) | ex.Call("dot" | "cross", factors):
            return _product([dimension(factor, known) for factor in factors])
        case ex.Div(numerator, denominator):
            return _product([dimension(numerator, known), dimension(denominator, known) ** -1])
        case ex.Pow(base, exponent):
            return _power(base, exponent, known)
        case ex.Call(function, arguments):
            return _call(function, arguments, known)
        case ex.Rate(inner):
            return dimension(inner, known) / TIME
        case ex.Extreme(kind, inner, over):
            reached = dimension(inner, known)
            return known[over] if kind.startswith("arg") else reached
        case ex.Amount(as_number=True):
            return NUMBER
        case ex.Named(dimension=Dimension() as stated):
            return stated
        case ex.Neg(inner) | ex.At(inner) | ex.Amount(inner) | ex.Named(_, inner) | Situated(inner):
            return dimension(inner, known)
    return node.DIMENSION or _FIXED[type(node)]


def common_dimension(terms: tuple[ex.Expr, ...], known: Known, verb: str) -> Dimension:
    found = [(term, dimension(term, known)) for term in terms]
    found = [(term, its) for term, its in found if not is_zero(term)] or found[:1]
    first, expected = found[0]
    for term, its in found[1:]:
        if not alike(its, expected):
            hint = (
                " Give the number its unit, as in 20 mm." if not ex.symbols_in(term) and its == NUMBER else ""
            )
            raise ExgenError(
                f"{shown(term)} is {described(its)} and cannot be {verb} {shown(first)}, "
                f"which is {described(expected)}.{hint}"
            )
    common = next((its for _, its in found if its.angle), expected)
    if common == ANGLE:
        _check_not_degrees(terms)
    return common


def _check_not_degrees(angles: tuple[ex.Expr, ...]) -> None:
    """A bare number counts in radians, and one larger than a turn was most likely meant in degrees."""
    for angle in angles:
        if abs(value := float(_rational(angle) or 0)) > math.tau:
            raise ExgenError(f"the angle {value:g} has no unit. Write {value:g} deg or {value:g} rad.")


def _product(factors: list[Dimension]) -> Dimension:
    result = reduce(Dimension.__mul__, factors)
    return result.without_angle() if result.length or result.mass or result.angle != 1 else result


def _rational(node: ex.Expr) -> Fraction | None:
    match node:
        case ex.Num(value):
            return Fraction(str(value))
        case ex.Neg(inner) if (found := _rational(inner)) is not None:
            return -found
        case ex.Div(ex.Num(above), ex.Num(below)) if below:
            return Fraction(str(above)) / Fraction(str(below))
    return None


def _power(base: ex.Expr, exponent: ex.Expr, known: Known) -> Dimension:
    power = _rational(exponent)
    if power is None or abs(power) > limits.EXPONENT:
        raise ExgenError(f"an exponent is a number or a fraction, and its limit is {limits.EXPONENT}.")
    if _tower(base) * abs(power) > limits.EXPONENT**2:
        raise ExgenError(f"powers of powers are too high: their limit is {limits.EXPONENT**2} in all.")
    return _product([_raised(dimension(base, known), power)])


def _tower(node: ex.Expr) -> float:
    own = abs(float(_rational(node.exponent) or 1)) if isinstance(node, ex.Pow) else 1
    return max(map(_tower, ex.children(node)), default=1) * max(own, 1)


def _raised(base: Dimension, power: Fraction) -> Dimension:
    raised = base**power
    exponents = (raised.length, raised.mass, raised.time, raised.angle)
    return Dimension(*(int(exponent) if exponent == int(exponent) else exponent for exponent in exponents))


def _call(function: str, arguments: tuple[ex.Expr, ...], known: Known) -> Dimension:
    if function == "rank":
        return NUMBER
    inner = common_dimension(arguments, known, "divided by")
    if function in ("abs", "norm"):
        return inner
    if function == "sqrt":
        return _product([_raised(inner, Fraction(1, 2))])
    if function != "atan2" and not alike(inner, NUMBER):
        needed = "an angle" if function in TRIGONOMETRIC else "a pure number"
        raise ExgenError(f"{function} takes {needed}, and {shown(arguments[0])} is {described(inner)}.")
    if function not in TRIGONOMETRIC:
        return ANGLE
    _check_not_degrees(arguments)
    return NUMBER
