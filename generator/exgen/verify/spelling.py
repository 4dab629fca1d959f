"""Formulas in messages."""

from exgen.model.expr import Amount, Expr, Relation, rewrite
from exgen.notation import plain


def spelled(node: Expr | Relation) -> str:
    """As one line of text, with symbols where a correction prints numbers."""

    def named(part: Expr) -> Expr | None:
        return rewrite(part.of, named) if isinstance(part, Amount) else None

    return plain(rewrite(node, named))
