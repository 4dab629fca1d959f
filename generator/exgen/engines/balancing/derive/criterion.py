"""The size of a design with three free anchors: its derivatives, and why it has no minimum."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from exgen.engines.balancing.derive.body import Rig, column, components, vectors
from exgen.engines.balancing.derive.device import HALF, dot, norm, squared, times
from exgen.engines.balancing.derive.ends import general_side
from exgen.engines.balancing.model import Indexed, Mixed, Partial
from exgen.model.expr import ZERO, Add, Div, Expr, Named, Neg, Num, Relation, call, equal
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule


def _greatest(values: Sequence[Expr]) -> Expr:
    def greater(u: Expr, v: Expr) -> Expr:
        return times(HALF, Add((u, v, call("abs", Add((u, Neg(v)))))))

    return reduce(greater, dict.fromkeys(values))


def _free_design(rig: Rig) -> tuple[Indexed, Indexed, Named]:
    """Returns three arbitrary anchors, the points that balance them, and the size of that design."""
    if rig.count != 3:
        raise NoRule("the free criterion is worked out for three springs")
    side = general_side(rig, "points")
    norms = Add((squared(norm(side.known)), squared(norm(side.sought))))
    return side.known, side.sought, Named(rig.device.size.name, rig.sum(norms))


def criterion_steps(rig: Rig) -> list[Step]:
    """Writes the size in terms of the anchors alone, then its nine partial derivatives."""
    anchors, points, criterion = _free_design(rig)
    members = anchors.members
    volume = Named(rig.device.free_name("Delta", "D"), Mixed(tuple(members)))
    duals = vectors("n", [Div(call("cross", members[at - 2], members[at - 1]), volume) for at in range(3)])
    weights = Indexed(rig.device.free_name("w", "lambda"), tuple(dot(each, rig.up) for each in duals.members))
    moment = squared(times(rig.weight, norm(rig.centre)))
    w_j, k_j, n_j, a_j = (replace(each, index="j") for each in (weights, rig.stiffness, duals, anchors))
    pull = Named("s", times(moment, rig.sum(times(Div(w_j, squared(k_j)), n_j), "j")), "vector")
    a_ix, e_x = components(anchors, "x"), Named("e_x", column((Num(1), ZERO, ZERO)), "vector")
    reduced = Add(
        (
            rig.sum(squared(norm(anchors))),
            times(moment, rig.sum(Div(squared(weights), squared(rig.stiffness)))),
        )
    )
    gradient = column([Partial(criterion, components(anchors, letter)) for letter in LETTERS])
    claims = {
        "points": equal(points, times(Div(times(rig.weight, weights), rig.stiffness), rig.centre)),
        "weights": equal(weights, dot(duals, rig.up)),
        "differentiated": equal(rig.sum(times(Partial(w_j, a_ix), a_j), "j"), Neg(times(weights, e_x))),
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
            split=equal(rig.sum(times(w_j, a_j), "j"), rig.up),
            by=a_ix,
            normal=n_j,
            pull=equal(pull, pull.value),
            checks=[each for claim in claims.values() for each in rig.each(claim)],
        )
    ]


def bound_steps(rig: Rig) -> list[Step]:
    """Bounds the size by 2 m g ‖r‖ / max kᵢ, which non-coplanar anchors approach and never reach."""
    anchors, points, criterion = _free_design(rig)
    stiffest = Named(f"{rig.stiffness.name}_max", _greatest(rig.stiffness.values))
    products = rig.sum(times(rig.stiffness, norm(anchors), norm(points)))
    least = Div(times(Num(2), rig.weight, norm(rig.centre)), stiffest)
    chain = (
        criterion,
        times(Num(2), rig.sum(times(norm(anchors), norm(points)))),
        times(Div(Num(2), stiffest), products),
        least,
    )
    moment = Relation((times(rig.weight, norm(rig.centre)), products), ("<=",))
    return [
        step(
            "balancing.criterion.bound",
            criterion=criterion,
            stiffest=stiffest,
            moment=moment,
            chain=Relation(chain, (">=",) * 3),
        )
    ]
