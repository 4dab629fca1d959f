"""Scalar algebra on SymPy expressions, kept to the moves and the forms of the classroom."""

from exgen.engines.algebra.bridge import Algebra, NoRule, Scalar
from exgen.engines.algebra.forms import INVERSE_TRIG, fraction, is_zero, neat, reduce_trig, shortest, size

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
