"""How numbers and formulas are written."""

from collections.abc import Mapping

from exgen.model.expr import Expr, Relation
from exgen.model.sheet import Notation
from exgen.notation import mechanics as mechanics  # It teaches the printer the nodes of mechanics.
from exgen.notation.names import symbol_latex
from exgen.notation.numbers import format_number, number_latex, quantity_latex, unit_latex, unit_text
from exgen.notation.printer import USUAL, latex
from exgen.notation.prose import check_prose, split_prose
from exgen.notation.typeset.to_mathml import mathml
from exgen.notation.typeset.to_text import to_text

__all__ = [
    "check_prose",
    "format_number",
    "latex",
    "mathml",
    "number_latex",
    "plain",
    "quantity_latex",
    "split_prose",
    "symbol_latex",
    "to_text",
    "unit_latex",
    "unit_text",
]


def plain(
    node: Expr | Relation, notation: Notation = USUAL, amounts: Mapping[Expr, float] | None = None
) -> str:
    """A formula as one line of Unicode text."""
    return to_text(latex(node, notation, amounts))
