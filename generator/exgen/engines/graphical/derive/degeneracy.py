"""Constructions that hold, but whose lines fall on one another, so that a student sees no method in them."""

from collections.abc import Iterable

import numpy as np

from exgen.engines.graphical.derive.constructions import Construction, sine_between
from exgen.engines.graphical.derive.linkage import Linkage
from exgen.engines.graphical.model import Least
from exgen.model.expr import Expr, Num, Relation
from exgen.notation import plain

NARROWEST_SINE = 0.17  # about 10°
# The other values are only rejected if this share of them is left.
_FEWEST_KEPT = 0.25


def degeneracy(linkage: Linkage, constructions: Iterable[Construction]) -> tuple[list[Relation], list[str]]:
    """Gives the condition that rejects the degenerate values, and a sentence for each case that it cannot."""
    kept: list[Expr] = []
    valid, always = np.ones(linkage.drawn.stop, dtype=bool), []
    for first, second in dict.fromkeys(pair for each in constructions for pair in each.openings):
        sine = sine_between(first, second)
        is_open = linkage.values(sine)[linkage.drawn] >= NARROWEST_SINE
        if (valid & is_open).mean() >= _FEWEST_KEPT:
            kept.append(sine)
            valid &= is_open
        else:
            always.append(
                f"the graphical construction is degenerate: {plain(first)} is within 10° of the direction of "
                f"{plain(second)} for most values. Give another position, or ask for another method"
            )
    narrowest = Least("the sine of the narrowest angle between two of its lines", tuple(kept))
    return [Relation((narrowest, Num(NARROWEST_SINE)), (">=",))] if kept else [], always
