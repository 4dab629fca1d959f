"""Where one or two anchors may be. Each claim is checked on a design of the family that it describes."""

from dataclasses import replace

from exgen.engines.balancing.derive.body.ends import general_side
from exgen.engines.balancing.derive.body.matrices import BodyMatrices, SpringSide, column, components, vectors
from exgen.engines.balancing.derive.condition import arbitrary_vector
from exgen.engines.balancing.derive.mechanism import times
from exgen.engines.balancing.model import Arbitrary, TripleProduct, for_spring
from exgen.model.expr import ZERO, Add, Div, Neg, Relation, ZeroVector, equal, total
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule


def _rows(matrices: BodyMatrices, side: SpringSide) -> list[Relation]:
    """Returns the three rows of the matrix condition, each as a vector equation."""
    terms = (times(matrices.stiffness, components(side.known, letter), side.sought) for letter in LETTERS)
    sums = [total([for_spring(term, number) for number in range(matrices.count)]) for term in terms]
    return list(map(equal, sums, (ZeroVector(), ZeroVector(), times(matrices.weight, matrices.centre))))


def _on_the_vertical(matrices: BodyMatrices) -> SpringSide:
    """Returns a design whose two anchors are on the vertical, and whose first point is anywhere."""
    heights = [Arbitrary(f"a{number}z") for number in (1, 2)]
    first, stiffness = arbitrary_vector("b1").value, matrices.stiffness.values
    rest = Add((times(matrices.weight, matrices.centre), Neg(times(stiffness[0], heights[0], first))))
    known = vectors("a", [column((ZERO, ZERO, height)) for height in heights])
    return replace(
        matrices.side("points"),
        known=known,
        sought=vectors("b", [first, Div(rest, times(stiffness[1], heights[1]))]),
    )


def anchor_steps(matrices: BodyMatrices) -> list[Step]:
    if matrices.count > 2:
        raise NoRule("three anchors or more may be anywhere, if they are not coplanar with O")
    side = general_side(matrices, "points")
    x, y, z = (components(side.known, letter).members for letter in LETTERS)
    if matrices.count == 1:
        law = equal(
            side.sought, times(Div(matrices.weight, times(matrices.stiffness, z[0])), matrices.centre)
        )
        vertical = Relation((x[0], y[0], ZERO), ("=", "="))
        return [
            step("balancing.anchors.one", rows=_rows(matrices, side), vertical=vertical, law=law, height=z[0])
        ]
    upright = _on_the_vertical(matrices)
    return [
        step(
            "balancing.anchors.two",
            rows=_rows(matrices, side),
            determinant=equal(times(x[0], y[1]), times(x[1], y[0])),
            row=_rows(matrices, upright)[2],
            coplanar=equal(TripleProduct((*upright.sought.members, matrices.centre)), ZERO),
            checks=[matrices.condition(side), matrices.condition(upright)],
        )
    ]
