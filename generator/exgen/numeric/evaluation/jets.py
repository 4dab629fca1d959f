"""A jet is a value with its time derivatives, for a whole batch of states at once."""

from collections.abc import Callable, Sequence
from math import comb

import numpy as np

from exgen.common.arrays import Array as Array
from exgen.common.linear_algebra import RANK_FLOOR, finite

SCALAR, VECTOR, MATRIX = 0, 1, 2
_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])


class Jet:
    """`terms[k]` is the k-th derivative. A jet with a single term is constant.

    The last `rank` axes of a term hold its components; the axes before them broadcast. Products
    follow Leibniz's rule, (ab)⁽ⁿ⁾ = Σ C(n, k) a⁽ᵏ⁾ b⁽ⁿ⁻ᵏ⁾, so derivatives are exact.

    >>> t = Jet([np.array(3.0), np.array(1.0), np.array(0.0)])
    >>> [float(term) for term in (t * t).terms]
    [9.0, 6.0, 2.0]
    """

    __slots__ = ("rank", "terms")

    def __init__(self, terms: Sequence[Array], rank: int = SCALAR) -> None:
        self.terms = list(terms)
        self.rank = rank

    def term(self, order: int) -> Array:
        return self.terms[order] if order < len(self.terms) else np.zeros_like(self.terms[0])

    def derivative(self) -> "Jet":
        return Jet(self.terms[1:] or [self.term(1)], self.rank)

    def shortened(self) -> "Jet":
        """Drop the last derivative, so that the jet combines with a `derivative`."""
        return Jet(self.terms[:-1] or self.terms, self.rank)

    def __neg__(self) -> "Jet":
        return Jet([-term for term in self.terms], self.rank)

    def __add__(self, other: "Jet") -> "Jet":
        if self.rank != other.rank:
            return _other_than_zero(self, other)
        long, short = (self, other) if len(self.terms) >= len(other.terms) else (other, self)
        sums = [a + b for a, b in zip(long.terms, short.terms, strict=False)]
        return Jet(sums + long.terms[len(sums) :], self.rank)

    def __sub__(self, other: "Jet") -> "Jet":
        return self + -other

    def __mul__(self, other: "Jet") -> "Jet":
        if self.rank == SCALAR:
            widened = (..., *(None,) * other.rank)
            return _leibniz(self, other, lambda a, b: np.asarray(a)[widened] * b, other.rank)
        if other.rank == SCALAR:
            return other * self
        if self.rank == VECTOR:
            raise TypeError("a vector is multiplied by something that is not a scalar")
        if other.rank == VECTOR:
            return _leibniz(self, other, lambda a, b: (a @ b[..., None])[..., 0], VECTOR)
        return _leibniz(self, other, np.matmul, MATRIX)

    def __truediv__(self, other: "Jet") -> "Jet":
        return self * power(other, -1)


def constant(value: Array | float, rank: int = SCALAR) -> Jet:
    return Jet([np.asarray(value, dtype=float)], rank)


def _other_than_zero(a: Jet, b: Jet) -> Jet:
    """Return the jet of higher rank: a written 0 stands for the zero of any kind."""
    low, high = (a, b) if a.rank < b.rank else (b, a)
    if np.ndim(low.terms[0]) > low.rank or np.any(low.terms[0]):
        raise TypeError("quantities of different kinds are added or compared")
    return high


def _leibniz(a: Jet, b: Jet, product: Callable[[Array, Array], Array], rank: int) -> Jet:
    if len(a.terms) == 1:
        return Jet([product(a.terms[0], term) for term in b.terms], rank)
    if len(b.terms) == 1:
        return Jet([product(term, b.terms[0]) for term in a.terms], rank)
    terms = []
    for order in range(len(a.terms)):
        term = product(a.terms[0], b.terms[order])
        for k in range(1, order + 1):
            part = product(a.terms[k], b.terms[order - k])
            term = term + (part if k == order else comb(order, k) * part)
        terms.append(term)
    return Jet(terms, rank)


def _need(rank: int, *jets: Jet) -> None:
    if any(jet.rank != rank for jet in jets):
        raise TypeError(f"a {('scalar', 'vector', 'matrix')[rank]} is expected")


def dot(a: Jet, b: Jet) -> Jet:
    _need(VECTOR, a, b)
    return _leibniz(a, b, lambda u, v: np.einsum("...i,...i->...", u, v), SCALAR)


def cross(a: Jet, b: Jet) -> Jet:
    _need(VECTOR, a, b)
    return _leibniz(a, b, lambda u, v: u[..., _NEXT] * v[..., _LAST] - u[..., _LAST] * v[..., _NEXT], VECTOR)


def _composed(value: Array, inner: Jet, slope: Callable[[Jet], Jet]) -> Jet:
    """Apply the chain rule to a function worth `value` whose derivative is `slope`."""
    _need(SCALAR, inner)
    if len(inner.terms) == 1:
        return Jet([value])
    return Jet([value, *(slope(inner.shortened()) * inner.derivative()).terms])


ONE = constant(1.0)
# Rounding may put an argument just outside its domain at a limit position.
_ROUNDING = 1e-13
_PAST_HALF_TURN = 1e-10


def power(a: Jet, exponent: float) -> Jet:
    if exponent == 0:
        return ONE
    return _composed(np.power(a.terms[0], exponent), a, lambda x: constant(exponent) * power(x, exponent - 1))


def sqrt(a: Jet) -> Jet:
    return power(a, 0.5)


def sin(a: Jet) -> Jet:
    return _composed(np.sin(a.terms[0]), a, cos)


def cos(a: Jet) -> Jet:
    return _composed(np.cos(a.terms[0]), a, lambda x: -sin(x))


def tan(a: Jet) -> Jet:
    return _composed(np.tan(a.terms[0]), a, lambda x: power(cos(x), -2))


def _within_one(value: Array) -> Array:
    return np.where(np.abs(value) < 1 + _ROUNDING, np.clip(value, -1, 1), np.nan)


def asin(a: Jet) -> Jet:
    return _composed(np.arcsin(_within_one(a.terms[0])), a, lambda x: power(ONE - x * x, -0.5))


def acos(a: Jet) -> Jet:
    return _composed(np.arccos(_within_one(a.terms[0])), a, lambda x: -power(ONE - x * x, -0.5))


def atan(a: Jet) -> Jet:
    return atan2(a, ONE)


def atan2(y: Jet, x: Jet) -> Jet:
    _need(SCALAR, x, y)
    value = np.arctan2(y.terms[0], x.terms[0])
    if len(x.terms) == len(y.terms) == 1:
        return Jet([value])
    u, v = x.shortened(), y.shortened()
    return Jet([value, *((u * y.derivative() - v * x.derivative()) / (u * u + v * v)).terms])


def absolute(a: Jet) -> Jet:
    _need(SCALAR, a)
    return constant(np.sign(a.terms[0])) * a


def norm(a: Jet) -> Jet:
    return sqrt(dot(a, a))


def stacked(jets: Sequence[Jet]) -> Jet:
    """Stack scalars into one vector, or vectors into the rows of a matrix."""
    rank = jets[0].rank
    _need(rank, *jets)
    orders = range(max(len(jet.terms) for jet in jets))
    terms = [np.stack(np.broadcast_arrays(*(jet.term(k) for jet in jets)), axis=-1 - rank) for k in orders]
    return Jet(terms, rank + 1)


def rank_of(matrix: Jet) -> Jet:
    _need(MATRIX, matrix)
    entries = matrix.terms[0]
    defined = np.isfinite(entries).all(axis=(-1, -2))
    values = np.linalg.svd(finite(entries), compute_uv=False)
    return constant(np.where(defined, (values > RANK_FLOOR * values[..., :1]).sum(axis=-1), np.nan))


def magnitude(value: Array, rank: int) -> Array:
    """Return the largest component in absolute value, state by state."""
    return np.abs(value).max(axis=tuple(range(-rank, 0))) if rank else np.abs(value)


def wrapped(angle: Array) -> Array:
    """Return the same direction in (-pi, pi]; what rounding puts just past -pi stays at pi."""
    return angle - 2 * np.pi * np.ceil((angle - np.pi - _PAST_HALF_TURN) / (2 * np.pi))
