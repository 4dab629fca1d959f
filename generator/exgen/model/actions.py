"""A formula may name the action of one solid on another, through their joints."""

from dataclasses import dataclass

from exgen.model.expr import VectorExpr
from exgen.model.units import ENERGY, FORCE


@dataclass(frozen=True)
class Force(VectorExpr):
    """This is the resultant R(source→target) of all the joints between two solids, loads apart.

    Where several joints tie them, `through` picks those whose point it names.
    """

    DIMENSION = FORCE
    source: int
    target: int
    through: str | None = None


@dataclass(frozen=True)
class Moment(VectorExpr):
    """This is the moment M(point, source→target) of the same action."""

    DIMENSION = ENERGY
    point: str
    source: int
    target: int
    through: str | None = None
