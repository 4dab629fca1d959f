"""A formula turned round, so that it gives one of its own symbols."""

from collections.abc import Callable, Iterator

import numpy as np
import sympy as sp

from exgen.model.exercise import Poses
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig
from exgen.symbolic.geometry import Geometry

_SAME_VALUE = 1e-7
_INVERSES: dict[type, Callable[[Scalar], tuple[Scalar, ...]]] = {
    sp.sin: lambda value: (sp.asin(value), sp.pi - sp.asin(value)),
    sp.cos: lambda value: (sp.acos(value), -sp.acos(value)),
    sp.tan: lambda value: (sp.atan(value), sp.atan(value) + sp.pi),
    sp.asin: lambda value: (sp.sin(value),),
    sp.acos: lambda value: (sp.cos(value),),
    sp.atan: lambda value: (sp.tan(value),),
    sp.Abs: lambda value: (value, -value),
}


def roots(formula: Scalar, value: Scalar, unknown: Scalar) -> Iterator[Scalar]:
    """Yield the solutions of formula = value, by undoing one operation after another.

    >>> L, H, b = sp.symbols("L H b")
    >>> list(roots(sp.sqrt(L**2 - H**2), b, L))
    [sqrt(H**2 + b**2), -sqrt(H**2 + b**2)]
    """
    holding = [part for part in formula.args if part.has(unknown)]
    if formula == unknown:
        yield value
    elif len(holding) > 1:
        yield from _polynomial_roots(formula, value, unknown)
    elif holding:
        for inner in _undone(formula, holding[0], value):
            yield from roots(holding[0], inner, unknown)


def _undone(formula: Scalar, part: Scalar, value: Scalar) -> tuple[Scalar, ...]:
    """Return what one operand of a formula may be worth, when the whole is worth `value`."""
    if formula.is_Add:
        return (value - (formula - part),)
    if formula.is_Mul:
        return (value / sp.Mul(*(factor for factor in formula.args if factor != part)),)
    if formula.is_Pow and part == formula.base:
        root = value ** (1 / formula.exp)
        return (root, -root) if formula.exp.is_even else (root,)
    return _INVERSES[formula.func](value) if formula.func in _INVERSES else ()


def _polynomial_roots(formula: Scalar, value: Scalar, unknown: Scalar) -> Iterator[Scalar]:
    """Solve an equation that holds the unknown several times, if it is of the first or second degree."""
    numerator = reduce_trig(sp.together(formula - value).as_numer_denom()[0])
    slope = sp.diff(numerator, unknown)
    a, b, c = sp.diff(slope, unknown) / 2, slope.xreplace({unknown: 0}), numerator.xreplace({unknown: 0})
    if a == 0 and b != 0:
        yield -c / b
    elif a != 0 and not a.has(unknown):
        centre = neat(-b / (2 * a))
        yield from (centre + sign * sp.sqrt(neat(centre**2 - c / a)) for sign in (1, -1))


def inverted(geometry: Geometry, formula: Scalar, value: Scalar, unknown: Scalar, poses: Poses) -> Scalar:
    """Solve formula = value, which holds on some poses, and keep the root that the unknown really takes."""
    actual = geometry.values(unknown, poses)
    for root in roots(formula, value, unknown):
        tidy = neat(root.replace(sp.Abs, geometry.magnitude))
        if np.allclose(geometry.values(tidy, poses), actual, _SAME_VALUE, _SAME_VALUE * np.abs(actual).max()):
            return tidy
    raise NoRule(f"no usual rule solves this formula for {unknown}")
