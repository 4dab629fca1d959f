"""Why a law peaks at a quarter turn of an angle: the way it varies, or its derivative."""

from collections.abc import Iterator

import sympy as sp

from exgen.model.expr import ZERO, Expr, Rate, Relation, Sym, equal
from exgen.model.steps import Condition, Ref, Step, step
from exgen.symbolic.algebra import Scalar, is_zero, neat, shortest, size
from exgen.symbolic.derivation import Derivation
from exgen.symbolic.geometry import Geometry

_LONGEST_DERIVATIVE = 40


def _in_one_function(formula: Scalar, angle: Scalar, u: Scalar) -> Iterator[tuple[Scalar, Scalar]]:
    """Yield each way to write a formula with u alone, u being the angle's sine, cosine or their square."""
    held = sorted((f for f in formula.atoms(sp.sin, sp.cos) if f.args[0] == angle), key=str)
    for function in held:
        other = sp.sin(angle) if function.func is sp.cos else sp.cos(angle)
        for meant, values in (
            (function**2, {function**2: u, other**2: 1 - u}),
            (function, {function: u}),
        ):
            if not (plain := formula.xreplace(values)).has(angle):
                yield meant, plain


def _monotonic(geometry: Geometry, formula: Scalar, angle: Scalar, absolute: bool) -> Step | None:
    """Say that a formula rises or falls with one sine or cosine, when it holds the angle in no other way."""
    algebra, u = geometry.algebra, sp.Dummy(real=True)
    for function, plain in _in_one_function(formula, angle, u):
        slope = sp.diff(plain, u).xreplace({u: function})
        if absolute and not slope.has(angle) and plain.xreplace({u: 0}) == 0:
            return step("extreme.proportional", function=algebra.tree(function))
        slope = slope * formula if absolute else slope
        if not slope.has(sp.Derivative, sp.sign, sp.atan2) and (sign := geometry.sign(slope)):
            checked = Relation((algebra.tree(slope), ZERO), (">=" if sign > 0 else "<=",))
            return step("extreme.monotonic", function=algebra.tree(function), rising=sign > 0, slope=checked)
    return None


def _null_derivative(derivation: Derivation, of: Expr, formula: Scalar, over: Sym, at: Scalar) -> Step | None:
    """Show a derivative that is zero at some angle, or cite it if an earlier question found it."""
    algebra = derivation.geometry.algebra
    angle = algebra.atom(over)
    slope = sp.diff(formula, angle)
    if slope.has(sp.Derivative, sp.sign) or not is_zero(slope.xreplace({angle: at})):
        return None
    rate = (
        Sym(of.name, of.order + 1)
        if isinstance(of, Sym) and of.name in derivation.geometry.mechanism.variables
        else Rate(of)
    )
    if isinstance(rate, Sym) and (law := derivation.laws.get(rate)) is not None:
        return step("extreme.known_derivative", law=Ref(law.shown))
    derivative = slope * algebra.atom(Sym(over.name, 1))
    derivative = shortest(sp.factor_terms(derivative), neat(derivative))
    # When something else changes too, the time derivative is not the slope of the curve.
    if size(derivative) > _LONGEST_DERIVATIVE or algebra.rate(formula) != slope * algebra.rate(angle):
        return None
    return step("extreme.derivative", derivative=equal(rate, algebra.tree(derivative)))


def why_at(
    derivation: Derivation, of: Expr, formula: Scalar, law: Ref, over: Sym, at: Scalar, absolute: bool = False
) -> Step:
    """Say that `of`, which `law` gives as `formula`, is extreme where `over` is `at`, and why."""
    geometry = derivation.geometry
    reason = _monotonic(geometry, formula, geometry.algebra.atom(over), absolute)
    reason = reason or _null_derivative(derivation, of, formula, over, at)
    position = Condition(geometry.algebra.equation(over, at))
    if reason is not None and reason.claims() and derivation.has_shown(*reason.claims()):
        return step("extreme.likewise", position=position)
    return step("extreme.quarter", position=position, reason=reason, law=law)
