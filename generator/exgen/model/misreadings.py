"""An engine names the mistakes that students make in its answers."""

from collections.abc import Mapping
from dataclasses import dataclass

from exgen.model.expr import Expr


@dataclass(frozen=True, eq=False)
class Misreading:
    """A student who makes the mistake `name` takes each key of `changes` for its value.

    A key is a part of the answer's formula, as g for a mass taken for a weight, or the answer itself.
    A misreading that changes nothing in an answer is left out of its key.
    """

    name: str
    changes: Mapping[Expr, Expr]
