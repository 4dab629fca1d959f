"""How points, axes and quantities are written in a figure."""

from exgen.model.expr import Expr
from exgen.model.sheet import Notation
from exgen.model.units import Unit
from exgen.notation import latex, symbol_latex, unit_text


def maths(node: Expr, notation: Notation) -> str:
    return f"${latex(node, notation)}$"


def point_name(point: str) -> str:
    return f"${symbol_latex(point)}$"


def with_unit(node: Expr, unit: Unit, notation: Notation) -> str:
    """The title of a plot's axis: `x (mm)`."""
    return maths(node, notation) + (f" ({unit_text(unit.text, notation.language)})" if unit.text else "")
