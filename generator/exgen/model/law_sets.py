"""What `key.json` holds to mark formulas: the laws, and states of the mechanism to compare values in.

A tree is a number, the key of a symbol, or `[operation, argument, …]`. All values are in SI.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

Tree = Any
Powers = tuple[float, float, float]
"""These are the powers of length, mass and time."""


@dataclass(frozen=True)
class KeySymbol:
    """A symbol has one value for each state. One with no `latex` cannot be typed: trees use it.

    The value of a vector is its projection on a direction that changes from one state to the next.
    So two sums of vectors are equal if their values are, whatever their bases. Products of vectors
    need their `components`, in the ground's basis.
    """

    key: str
    latex: str
    dimension: Powers
    values: tuple[float, ...]
    components: tuple[tuple[float, ...], ...] = ()

    @property
    def is_vector(self) -> bool:
        return bool(self.components)


@dataclass(frozen=True)
class Primitive:
    """A law is the time derivative of the one of index `law`. `rates` has that of each moving symbol."""

    law: int
    rates: Mapping[str, tuple[float, ...]]


@dataclass(frozen=True)
class KeyLaw:
    """A law gives the symbol `quantity` as `tree`. `values` has None in the states where it does not apply.

    An answer may use the `allowed` symbols. One that uses an `unknown` restates the question.
    The `hidden` symbols are spelled like others, which this question means.
    Gaps are measured against `scale`, the usual size of the quantity.
    """

    quantity: str
    tree: Tree
    values: tuple[float | None, ...]
    scale: float
    allowed: tuple[str, ...]
    unknown: tuple[str, ...]
    hidden: tuple[str, ...] = ()
    modulo_turn: bool = False
    is_ratio: bool = False
    primitives: tuple[Primitive, ...] = ()


@dataclass(frozen=True, eq=False)
class LawSet:
    """All the copies of one variant of a problem share its laws.

    `numbers` has, by the id of a numerical answer, the trees that compute it from the laws' quantities.
    """

    symbols: tuple[KeySymbol, ...]
    laws: tuple[KeyLaw, ...]
    numbers: Mapping[str, tuple[Tree, ...]] = field(default_factory=dict)
    axes: Literal["xyz", "ijk"] = "xyz"


@dataclass(frozen=True)
class KeyFormula:
    """A copy asks for the law of index `law` in the key's set of index `law_set`.

    `symbol` and `expected` are the two sides of the law, in plain text and in LaTeX.
    """

    label: str
    law_set: int
    law: int
    symbol: str
    symbol_latex: str
    expected: str
    expected_latex: str
    points: float = 1.0


def axis_key(letter: str, basis: str) -> str:
    return f"vec({letter}{basis})"


def component_key(vector: str, component: int) -> str:
    """Return the key under which a state has a component of a vector, in the ground's basis."""
    return f"{vector}[{component}]"
