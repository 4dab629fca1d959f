"""What solving the condition gives, and the claims that hold a design to the energy itself."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from exgen.engines.balancing.derive.mechanism import BalancedMechanism, supposing, times
from exgen.engines.balancing.model import TripleProduct, Variation, flatness_of
from exgen.engines.balancing.steps import Boxed
from exgen.model.expr import (
    Add,
    Amount,
    Call,
    Column,
    Div,
    Expr,
    Matrix,
    Named,
    Num,
    Relation,
    Sym,
    children,
    rewrite,
)
from exgen.model.steps import Step, step
from exgen.model.units import Dimension

# A closed form longer than this is no help to a student.
LONGEST_FORMULA = 60
_SYMBOLS_PER_LINE = 60
_GAP_IN_SYMBOLS = 4


@dataclass(frozen=True)
class Design:
    """`laws` give the unknowns in closed form, each from the data and the unknowns before it.

    Without laws the values are numerical, and `stages` are the quantities to work out on the way.
    `vectors` are the ends that were wholly unknown. A design `is_smallest` when it minimises the size.
    """

    steps: tuple[Step, ...]
    laws: Mapping[Sym, Expr] = field(default_factory=dict)
    stages: tuple[tuple[Expr, Dimension], ...] = ()
    vectors: tuple[Named, ...] = ()
    is_smallest: bool = False

    def opened(self, node: Expr) -> Expr:
        """Rewrites a formula in terms of the data alone."""
        laws = self.laws
        return rewrite(node, lambda x: self.opened(laws[x]) if isinstance(x, Sym) and x in laws else None)


def flatness(device: BalancedMechanism, design: Design) -> Relation:
    """Claims that the energy does not vary once the design's formulas replace its unknowns."""
    weight = Named(device.gravitational.name, device.weight_energy(device.payload))
    return negligible(device, design, Variation(device.energy), Variation(weight))


def negligible(device: BalancedMechanism, design: Design, left: Expr, scale: Expr) -> Relation:
    """Claims that what is `left` is a mere rounding of `scale`, with the design's own formulas."""
    share = Num(flatness_of(device.balance, device.problem.mechanism))
    claim = Relation((left, times(share, scale)), ("<=",))
    return supposing(claim, tuple(each.name for each in design.laws), list(map(design.opened, design.laws)))


def in_rows(relations: Sequence[Relation], most: int = 4) -> tuple[tuple[Relation, ...], ...]:
    """Spreads relations evenly over as few lines as will hold them, `most` to a line at most."""
    widest = max((_width(relation) for relation in relations), default=1)
    fitting = max(1, min(most, _SYMBOLS_PER_LINE // (widest + _GAP_IN_SYMBOLS)))
    lines = math.ceil(len(relations) / fitting) or 1
    each = math.ceil(len(relations) / lines) or 1
    return tuple(tuple(relations[start : start + each]) for start in range(0, len(relations), each))


def boxed(relations: Sequence[Relation]) -> list[Step]:
    """Frames each relation. That of a scalar is a law which a student could type."""
    return [
        Boxed(each) if _is_scalar(each.left) else step("balancing.boxed", relation=each) for each in relations
    ]


def _is_scalar(quantity: Expr) -> bool:
    return isinstance(quantity, Sym) or (isinstance(quantity, Named) and quantity.style == "scalar")


def boxed_rows(relations: Sequence[Relation]) -> list[tuple[Step, ...]]:
    return [tuple(boxed(row)) for row in in_rows(relations)]


def _width(node: Expr | Relation) -> int:
    """Estimates how many symbols wide a formula is in print."""
    match node:
        case Named() | Sym() | Num() | Amount():
            return 1
        case Matrix(rows):
            return sum(1 + max(map(_width, entries)) for entries in zip(*rows, strict=True))
        case Column(parts):
            return 1 + max(map(_width, parts))
        case Div(above, below):
            return max(_width(above), _width(below))
    signs = (
        len(node.terms) - 1
        if isinstance(node, Add | Relation)
        else 2 * isinstance(node, Call | TripleProduct)
    )
    return signs + sum(map(_width, children(node)))
