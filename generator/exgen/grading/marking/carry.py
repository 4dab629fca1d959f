"""The formulas with which a key recomputes an answer from the student's earlier ones."""

import math
import operator
from collections.abc import Callable, Collection, Mapping
from typing import Any

_UNARY: dict[str, Callable[..., float]] = {
    "neg": operator.neg,
    "abs": math.fabs,
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "sqrt")},
}
_BINARY: dict[str, Callable[..., float]] = {"/": operator.truediv, "^": math.pow, "atan2": math.atan2}
_FOLDS: dict[str, Callable[..., float]] = {"+": math.fsum, "*": math.prod}


def is_formula(formula: Any, answers: Collection[str]) -> bool:
    """Tell whether `formula` is well formed and uses only the ids in `answers`."""
    match formula:
        case int() | float():
            return True
        case {"answer": str(name)}:
            return name in answers
        case [str(name), *arguments]:
            known = name in _FOLDS or name in {1: _UNARY, 2: _BINARY}.get(len(arguments), ())
            return known and all(is_formula(argument, answers) for argument in arguments)
    return False


def recompute(formula: Any, answers: Mapping[str, float]) -> float | None:
    """Return the formula's value, or None where the student's numbers leave its domain."""
    try:
        value = _value(formula, answers)
    except (ArithmeticError, ValueError):
        return None
    return value if math.isfinite(value) else None


def _value(formula: Any, answers: Mapping[str, float]) -> float:
    if isinstance(formula, int | float):
        return float(formula)
    if isinstance(formula, Mapping):
        return answers[formula["answer"]]
    name, *arguments = formula
    values = [_value(argument, answers) for argument in arguments]
    return _FOLDS[name](values) if name in _FOLDS else (_UNARY.get(name) or _BINARY[name])(*values)
