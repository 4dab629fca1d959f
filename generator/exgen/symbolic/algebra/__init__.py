"""Scalar algebra on SymPy expressions, kept to the moves and the forms of the classroom."""

from exgen.symbolic.algebra.bridge import Algebra, NoRule
from exgen.symbolic.algebra.forms import (
    INVERSE_TRIG,
    Scalar,
    fraction,
    is_zero,
    neat,
    reduce_trig,
    shortest,
    size,
)

__all__ = [
    "INVERSE_TRIG",
    "Algebra",
    "NoRule",
    "Scalar",
    "fraction",
    "is_zero",
    "neat",
    "reduce_trig",
    "shortest",
    "size",
]
