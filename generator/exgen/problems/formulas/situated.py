"""Some formulas stand for a quantity in another state of the mechanism than that of the copy."""

from dataclasses import dataclass

from exgen.model.expr import Expr
from exgen.notation.printer import EngineNode


@dataclass(frozen=True)
class Situated(EngineNode):
    """A subclass says in which state `of` is taken. It has the dimension of `of`."""

    of: Expr
