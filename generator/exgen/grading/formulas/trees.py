"""The value, the dimension and the parts of a formula's tree."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping

from exgen.model.law_sets import KeySymbol, Powers, Tree, axis_key, component_key

State = Mapping[str, float]
Symbols = Mapping[str, KeySymbol]
PURE_NUMBER: Powers = (0.0, 0.0, 0.0)

OPERATIONS: dict[str, Callable[..., float]] = {
    "+": lambda *terms: sum(terms),
    "*": lambda *factors: math.prod(factors),
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "pi": lambda: math.pi,
    "degrees": math.radians,
    "abs": math.fabs,
    "cot": lambda angle: 1 / math.tan(angle),
    "ln": math.log,
    **{
        name: getattr(math, name)
        for name in ("sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sqrt", "exp")
    },
}
VECTOR_OPERATIONS = ("dot", "cross", "norm")


class VectorMisuse(Exception):
    """A vector stands where a scalar is needed, or the reverse."""


def is_operation(tree: Tree) -> bool:
    return type(tree) is tuple or type(tree) is list


def value_of(tree: Tree, state: State) -> float:
    """Return a tree's value, or NaN where it has none.

    >>> value_of(("*", 2, ("sqrt", "x")), {"x": 9}), value_of(("sqrt", "x"), {"x": -1})
    (6.0, nan)
    """
    try:
        value = _value(tree, state)
    except (ArithmeticError, ValueError, KeyError, TypeError):
        return math.nan
    return value if math.isfinite(value) else math.nan


def _value(tree: Tree, state: State, component: int | None = None) -> float:
    """A vector is worth its projection, or else the `component` asked."""
    if isinstance(tree, str):
        return state[
            tree if component is None or (own := component_key(tree, component)) not in state else own
        ]
    if isinstance(tree, (float, int)):  # A tuple of types is the quicker, and this runs a million times.
        return tree
    if tree[0] in VECTOR_OPERATIONS:
        return _of_vectors(tree, state, component)
    return OPERATIONS[tree[0]](*[_value(argument, state, component) for argument in tree[1:]])


def _of_vectors(tree: Tree, state: State, component: int | None) -> float:
    if component is None and tree[0] == "cross":
        return sum(state[axis_key(x, "0")] * _of_vectors(tree, state, k) for k, x in enumerate("xyz"))
    if component is not None and tree[0] == "cross":
        u, v, j, k = tree[1], tree[2], (component + 1) % 3, (component + 2) % 3
        return _value(u, state, j) * _value(v, state, k) - _value(u, state, k) * _value(v, state, j)
    if tree[0] == "norm":
        return math.hypot(*(_value(tree[1], state, k) for k in range(3)))
    return sum(_value(tree[1], state, k) * _value(tree[2], state, k) for k in range(3))


def parts(tree: Tree) -> Iterator[Tree]:
    """Yield a tree and all that it holds, parents first."""
    yield tree
    if is_operation(tree):
        for argument in tree[1:]:
            yield from parts(argument)


def symbols_of(tree: Tree) -> set[str]:
    return {part for part in parts(tree) if isinstance(part, str)}


def rewritten(tree: Tree, rule: Callable[[Tree], Tree | None]) -> Tree:
    """Return the tree with what `rule` answers put in place of each part, from the leaves up."""
    if is_operation(tree):
        tree = (tree[0], *(rewritten(argument, rule) for argument in tree[1:]))
    replacement = rule(tree)
    return tree if replacement is None else replacement


def changed_once(tree: Tree, rule: Callable[[Tree], Tree | None]) -> Iterator[Tree]:
    """Yield the tree with what `rule` answers put in place of one part, for each part in turn."""
    if (replacement := rule(tree)) is not None:
        yield replacement
    for index in range(1, len(tree)) if is_operation(tree) else ():
        for argument in changed_once(tree[index], rule):
            yield (*tree[:index], argument, *tree[index + 1 :])


def is_zero(tree: Tree) -> bool:
    """A written zero has any dimension, and is a vector as well as a scalar."""
    if is_operation(tree):
        return tree[0] in ("*", "neg") and any(map(is_zero, tree[1:]))
    return bool(tree == 0)


def natures(tree: Tree, symbols: Symbols) -> set[str]:
    """Return what the terms of a formula are: "scalar", "vector", both, or neither for a zero."""
    if is_zero(tree):
        return set()
    if not is_operation(tree):
        return {"vector" if isinstance(tree, str) and symbols[tree].is_vector else "scalar"}
    operation, found = tree[0], [natures(argument, symbols) for argument in tree[1:]]
    if operation in ("+", "neg"):
        return set().union(*found)
    if operation in VECTOR_OPERATIONS:
        if any("scalar" in nature for nature in found):
            raise VectorMisuse
        return {"vector" if operation == "cross" else "scalar"}
    with_vectors = [index for index, nature in enumerate(found) if "vector" in nature]
    if not with_vectors:
        return {"scalar"}
    if (operation == "*" and len(with_vectors) == 1) or (operation == "/" and with_vectors == [0]):
        return found[with_vectors[0]]
    raise VectorMisuse


def dimension_of(tree: Tree, symbols: Symbols) -> Powers | None:
    """Return the powers of length, mass and time in a formula, or None if it is not homogeneous."""
    if not is_operation(tree):
        return symbols[tree].dimension if isinstance(tree, str) else PURE_NUMBER
    operation, *arguments = tree
    if operation in ("+", "atan2"):
        arguments = [argument for argument in arguments if not is_zero(argument)] or [0]
    found = [its for argument in arguments if (its := dimension_of(argument, symbols)) is not None]
    if len(found) < len(arguments):
        return None
    if operation in ("+", "neg", "abs", "norm", "atan2"):
        if any(its != found[0] for its in found):
            return None
        return PURE_NUMBER if operation == "atan2" else found[0]
    if operation in ("*", "dot", "cross"):
        return _combined(found, [1] * len(found))
    if operation == "/":
        return _combined(found, [1, -1])
    if operation == "sqrt":
        return _combined(found, [0.5])
    if operation == "^" and not math.isnan(exponent := value_of(arguments[1], {})):
        return _combined(found[:1], [exponent])
    return PURE_NUMBER if all(its == PURE_NUMBER for its in found) else None


def _combined(dimensions: list[Powers], exponents: list[float]) -> Powers:
    length, mass, time = (
        round(sum(power * exponent for power, exponent in zip(powers, exponents, strict=True)), 6)
        for powers in zip(*dimensions, strict=True)
    )
    return length, mass, time
