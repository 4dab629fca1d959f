"""The masses that the solids of a mechanism carry."""

from dataclasses import dataclass

from exgen.model.expr import Expr


@dataclass(frozen=True)
class Mass:
    """A mass has its centre at the point `at` of `solid`. A `counterweight` is added to balance others."""

    value: Expr
    at: str
    solid: int
    counterweight: bool = False
