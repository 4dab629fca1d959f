"""The lengths between which a spring works, as a body turns within its range."""

from dataclasses import dataclass

import numpy as np
import sympy as sp

from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.effort import length_letter
from exgen.engines.balancing.derive.mechanism import dot, norm, squared, times
from exgen.engines.balancing.model import ExtremeLength
from exgen.model.expr import Add, Div, Expr, Named, Neg, Num, Pi, Relation, call, equal
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import neat


@dataclass(frozen=True)
class SpringTravel:
    """The derivation holds for the draws that meet `require`."""

    step: Step
    results: tuple[Named, ...]
    require: tuple[Relation, ...]


def _norm(matrices: BodyMatrices, vector: Named, name: str) -> Named:
    parts = [part for part in map(matrices.device.without_zeros, matrices.symbolic(vector)) if part != 0]
    square = neat(sp.Add(*(part**2 for part in parts)))
    value = matrices.device.geometry.magnitude(parts[0]) if len(parts) == 1 else sp.sqrt(square)
    return Named(name, matrices.device.algebra.tree(value))


def _alike(matrices: BodyMatrices, number: int, limit: Expr) -> bool:
    """Tells whether every spring works between the same lengths as this one."""
    drawn = matrices.device.geometry.probes.drawn
    ends = list(zip(matrices.anchors.values, matrices.points.values, strict=True))
    lengths = [[drawn.evaluate(ExtremeLength(kind, *its, limit)) for kind in ("min", "max")] for its in ends]
    return matrices.count > 1 and bool(np.allclose(lengths, lengths[number], 1e-9, 0))


def travel(matrices: BodyMatrices, number: int, limit: Expr) -> SpringTravel:
    """Derives l² = a² + b² − 2 a b cos(α ± limit), where α is the angle between the ends at rest."""
    device, anchor, point = matrices.device, matrices.anchors.member(number), matrices.points.member(number)
    distance, letter = device.free_name("d", "rho"), length_letter(device)
    a, b = _norm(matrices, anchor, f"{distance}_A"), _norm(matrices, point, f"{distance}_B")
    product = device.algebra.written(
        device.without_zeros(matrices.symbolic(anchor).dot(matrices.symbolic(point)))
    )
    between = Div(Pi(), Num(2)) if product == Num(0) else call("acos", Div(product, times(a, b)))
    rest = Named(device.free_name("alpha", "beta", "gamma"), between)

    def length(angle: Expr) -> Expr:
        return call("sqrt", Add((squared(a), squared(b), Neg(times(Num(2), a, b, call("cos", angle))))))

    # The point can come in line with the anchor, on either side, and the length turns back there.
    nearest, furthest = Relation((limit, rest), ("<=",)), Relation((Add((rest, limit)), Pi()), ("<=",))
    free = [_mostly_holds(matrices, each) for each in (nearest, furthest)]
    shortest = Named(
        f"{letter}_min", length(Add((rest, Neg(limit)))) if free[0] else call("abs", Add((a, Neg(b))))
    )
    longest = Named(f"{letter}_max", length(Add((rest, limit))) if free[1] else Add((a, b)))
    stroke = Named(device.free_name("c", "s"), Add((longest, Neg(shortest))))
    shown = step(
        "balancing.travel",
        norms=[equal(a, norm(anchor), a.value), equal(b, norm(point), b.value)],
        angle=equal(rest, call("acos", Div(dot(anchor, point), times(a, b))), rest.value),
        rest=rest,
        limit=limit,
        aligned=not all(free),
        extremes=[equal(shortest, shortest.value), equal(longest, longest.value)],
        alike=_alike(matrices, number, limit),
        checks=[
            equal(shortest, ExtremeLength("min", anchor, point, limit)),
            equal(longest, ExtremeLength("max", anchor, point, limit)),
        ],
    )
    require = tuple(
        each if holds else Relation(each.terms, (">=",))
        for each, holds in zip((nearest, furthest), free, strict=True)
    )
    return SpringTravel(shown, (shortest, longest, stroke), require)


def _mostly_holds(matrices: BodyMatrices, at_most: Relation) -> bool:
    gaps = matrices.device.geometry.probes.drawn.evaluate(Add((at_most.right, Neg(at_most.left))))
    return bool(np.mean(gaps >= 0) >= 0.5)
