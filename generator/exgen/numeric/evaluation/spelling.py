"""Messages and keys spell formulas away from any copy."""

from typing import Any

from exgen.model.expr import Amount, Expr, Relation, rewrite
from exgen.notation import plain


def in_symbols(node: Expr | Relation) -> Any:
    """Put symbols where a correction prints numbers."""
    return rewrite(node, lambda part: in_symbols(part.of) if isinstance(part, Amount) else None)


def spelled(node: Expr | Relation) -> str:
    return plain(in_symbols(node))
