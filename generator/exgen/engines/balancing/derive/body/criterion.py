"""The size of a design with three free anchors: its derivatives, and why it has no minimum."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from exgen.engines.balancing.derive.body.ends import general_side
from exgen.engines.balancing.derive.body.matrices import BodyMatrices, column, components, vectors
from exgen.engines.balancing.derive.mechanism import HALF, dot, norm, squared, times
from exgen.engines.balancing.model import Indexed, Partial, TripleProduct
from exgen.model.expr import ZERO, Add, Div, Expr, Named, Neg, Num, Relation, call, equal
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule


def _greatest(values: Sequence[Expr]) -> Expr:
    def greater(u: Expr, v: Expr) -> Expr:
        return times(HALF, Add((u, v, call("abs", Add((u, Neg(v)))))))

    return reduce(greater, dict.fromkeys(values))


def _free_design(matrices: BodyMatrices) -> tuple[Indexed, Indexed, Named]:
    """Returns three arbitrary anchors, the points that balance them, and the size of that design."""
    if matrices.count != 3:
        raise NoRule("the free criterion is worked out for three springs")
    side = general_side(matrices, "points")
    norms = Add((squared(norm(side.known)), squared(norm(side.sought))))
    return side.known, side.sought, Named(matrices.device.size.name, matrices.sum(norms))


def criterion_steps(matrices: BodyMatrices) -> list[Step]:
    """Writes the size in terms of the anchors alone, then its nine partial derivatives."""
    anchors, points, criterion = _free_design(matrices)
    members = anchors.members
    volume = Named(matrices.device.free_name("Delta", "D"), TripleProduct(tuple(members)))
    duals = vectors("n", [Div(call("cross", members[at - 2], members[at - 1]), volume) for at in range(3)])
    weights = Indexed(
        matrices.device.free_name("w", "lambda"), tuple(dot(each, matrices.up) for each in duals.members)
    )
    moment = squared(times(matrices.weight, norm(matrices.centre)))
    w_j, k_j, n_j, a_j = (replace(each, index="j") for each in (weights, matrices.stiffness, duals, anchors))
    pull = Named("s", times(moment, matrices.sum(times(Div(w_j, squared(k_j)), n_j), "j")), "vector")
    a_ix, e_x = components(anchors, "x"), Named("e_x", column((Num(1), ZERO, ZERO)), "vector")
    reduced = Add(
        (
            matrices.sum(squared(norm(anchors))),
            times(moment, matrices.sum(Div(squared(weights), squared(matrices.stiffness)))),
        )
    )
    gradient = column([Partial(criterion, components(anchors, letter)) for letter in LETTERS])
    claims = {
        "points": equal(
            points, times(Div(times(matrices.weight, weights), matrices.stiffness), matrices.centre)
        ),
        "weights": equal(weights, dot(duals, matrices.up)),
        "differentiated": equal(matrices.sum(times(Partial(w_j, a_ix), a_j), "j"), Neg(times(weights, e_x))),
        "slope": equal(Partial(w_j, a_ix), Neg(times(weights, dot(n_j, e_x)))),
        "gradient": equal(gradient, times(Num(2), Add((anchors, Neg(times(weights, pull)))))),
    }
    return [
        step(
            "balancing.criterion.gradient",
            **claims,
            volume=equal(volume, volume.value),
            dual=equal(duals.member(0), duals.values[0]),
            reduced=equal(criterion, reduced),
            split=equal(matrices.sum(times(w_j, a_j), "j"), matrices.up),
            by=a_ix,
            normal=n_j,
            pull=equal(pull, pull.value),
            checks=[each for claim in claims.values() for each in matrices.each(claim)],
        )
    ]


def bound_steps(matrices: BodyMatrices) -> list[Step]:
    """Bounds the size by 2 m g ‖r‖ / max kᵢ, which non-coplanar anchors approach and never reach."""
    anchors, points, criterion = _free_design(matrices)
    stiffest = Named(f"{matrices.stiffness.name}_max", _greatest(matrices.stiffness.values))
    products = matrices.sum(times(matrices.stiffness, norm(anchors), norm(points)))
    least = Div(times(Num(2), matrices.weight, norm(matrices.centre)), stiffest)
    chain = (
        criterion,
        times(Num(2), matrices.sum(times(norm(anchors), norm(points)))),
        times(Div(Num(2), stiffest), products),
        least,
    )
    moment = Relation((times(matrices.weight, norm(matrices.centre)), products), ("<=",))
    return [
        step(
            "balancing.criterion.bound",
            criterion=criterion,
            stiffest=stiffest,
            moment=moment,
            chain=Relation(chain, (">=",) * 3),
        )
    ]
