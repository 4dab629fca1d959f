"""The potential energy, and the part of it that depends on the pose."""

import sympy as sp

from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.loops import Reduction, parallelogram_steps, reduced
from exgen.engines.balancing.derive.mechanism import HALF, BalancedMechanism, dot, norm, squared, times
from exgen.engines.balancing.derive.terms import scalar_terms, sum_tree
from exgen.model.expr import Add, Axis, Expr, Matrix, Named, Neg, Num, Span, equal, total
from exgen.model.mechanism import GROUND_BASIS, LETTERS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import Scalar


def rotation_steps(matrices: BodyMatrices) -> list[Step]:
    device = matrices.device

    def matrix(basis: str, parent: str) -> Matrix:
        images = [device.frames.components(device.frames.unit(Axis(x, basis)), parent) for x in LETTERS]
        return Matrix(tuple(tuple(map(device.algebra.tree, row)) for row in zip(*images, strict=True)))

    turns = [matrix(basis.name, basis.parent) for basis in device.problem.mechanism.bases.values()]
    product, result = (
        equal(matrices.rotation, times(*turns)),
        equal(matrices.rotation, matrix("1", GROUND_BASIS)),
    )
    return [step("balancing.energy.rotation", product=product, result=result)]


def varying_part(matrices: BodyMatrices) -> Named:
    gravity = times(matrices.weight, dot(matrices.up, times(matrices.rotation, matrices.centre)))
    springs = matrices.sum(
        times(matrices.stiffness, dot(matrices.anchors, times(matrices.rotation, matrices.points)))
    )
    return Named(matrices.device.free_name("W", "F"), Add((gravity, Neg(springs))))


def body_energy_steps(matrices: BodyMatrices) -> list[Step]:
    device, turned = matrices.device, times(matrices.rotation, matrices.points)
    length = squared(norm(Add((matrices.anchors, Neg(turned)))))
    norms = Add((squared(norm(matrices.anchors)), squared(norm(matrices.points))))
    constant = Named(f"{device.energy.name}0", times(HALF, matrices.sum(times(matrices.stiffness, norms))))
    varying = varying_part(matrices)
    claims = {
        "gravity": equal(
            device.gravitational,
            times(matrices.weight, dot(matrices.up, times(matrices.rotation, matrices.centre))),
        ),
        "elastic": equal(device.elastic, times(HALF, matrices.sum(times(matrices.stiffness, length)))),
        "expansion": equal(length, total([norms, Neg(times(Num(2), dot(matrices.anchors, turned)))])),
        "whole": equal(device.energy, device.energy.value, Add((constant, varying))),
    }
    return [
        step(
            "balancing.energy.body",
            **claims,
            constant=equal(constant, constant.value),
            varying=equal(varying, varying.value),
            single=matrices.count == 1,
            checks=[*matrices.each(claims["expansion"]), *device.always(*claims.values())],
        )
    ]


def collected(device: BalancedMechanism, expression: Scalar) -> Expr:
    """Writes a formula with one term for each function of the pose, then the constant."""
    return sum_tree(device, scalar_terms(device, expression))


def chain_energies(device: BalancedMechanism) -> tuple[Scalar, Scalar]:
    """Returns the energy of the weights, and that of the springs."""
    scalar = device.scalar
    springs = (scalar(each.stiffness) * device.squared_length(each) / 2 for each in device.balance.springs)
    return scalar(device.gravitational.value), sp.Add(*springs)


def reduced_energy(device: BalancedMechanism) -> Reduction:
    """Writes the energy with functions of the pose that are independent."""
    return reduced(device, scalar_terms(device, sp.Add(*chain_energies(device))))


def chain_energy_steps(device: BalancedMechanism) -> list[Step]:
    balance, algebra = device.balance, device.algebra
    weights, springs = chain_energies(device)
    heights = [equal(device.height(m), algebra.tree(device.scalar(device.height(m)))) for m in device.masses]
    spans = [Span(each.anchor, each.point) for each in balance.springs]
    stretches = [equal(span, device.frames.tree(device.span(span.start, span.end))) for span in spans]
    lengths = [
        equal(squared(norm(span)), algebra.tree(device.squared_length(each)))
        for span, each in zip(spans, balance.springs, strict=True)
    ]
    gravity = equal(device.gravitational if spans else device.energy, collected(device, weights))
    whole = equal(device.energy, collected(device, weights + springs))
    steps = [
        *parallelogram_steps(device),
        step(
            "balancing.energy.weights",
            heights=heights,
            masses=[mass.value for mass in device.masses],
            gravity=gravity,
            last=not spans,
            checks=device.always(gravity),
        ),
    ]
    if spans:
        elastic = equal(device.elastic, device.elastic.value)
        fields = {"stretches": stretches, "lengths": lengths, "elastic": elastic, "whole": whole}
        steps.append(step("balancing.energy.springs", **fields, checks=device.always(whole)))
    return steps
