"""The potential energy, and the part of it that depends on the pose."""

import math

import sympy as sp
from sympy.simplify.fu import TR8

from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.mechanism import HALF, BalancedMechanism, dot, norm, squared, times
from exgen.model.expr import Add, Axis, Expr, Matrix, Named, Neg, Num, Span, equal, total
from exgen.model.mechanism import GROUND_BASIS, LETTERS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import Scalar, neat, reduce_trig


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


def _without_offsets(expression: Scalar, variables: list[Scalar]) -> Scalar:
    """Expands sin(θ + α) and cos(θ + α) wherever α is a constant."""

    def opened(function: Scalar) -> Scalar:
        offset, angle = function.args[0].as_independent(*variables, as_Add=True)
        if offset == 0 or angle == 0:
            return function
        u, v = sp.Dummy(), sp.Dummy()
        return sp.expand_trig(function.func(u + v)).subs([(u, offset), (v, angle)])

    return expression.xreplace({each: opened(each) for each in expression.atoms(sp.sin, sp.cos)})


def by_function(device: BalancedMechanism, expression: Scalar) -> dict[Scalar, Scalar]:
    """Writes a formula as Σ cⱼ fⱼ(q) with independent fⱼ, and returns each cⱼ. The constant is under 1."""
    found: dict[Scalar, Scalar] = {}
    for term in sp.Add.make_args(sp.expand(_without_offsets(expression, device.variables))):
        coefficient, function = term.as_independent(*device.variables, as_Add=False)
        for part in sp.Add.make_args(sp.expand(TR8(TR8(function)))):
            number, part = part.as_coeff_Mul()
            found[part] = found.get(part, 0) + number * coefficient
    kept = {function: reduce_trig(its) for function, its in found.items() if reduce_trig(its) != 0}
    return dict(sorted(kept.items(), key=lambda item: (len(item[0].free_symbols) or math.inf, str(item[0]))))


def collected(device: BalancedMechanism, expression: Scalar) -> Expr:
    """Writes a formula with one term for each function of the pose, then the constant."""
    parts = by_function(device, expression)
    return total([device.algebra.tree(neat(its) * function) for function, its in parts.items()])


def chain_energies(device: BalancedMechanism) -> tuple[Scalar, Scalar]:
    """Returns the energy of the weights, and that of the springs."""
    scalar = device.geometry.scalar
    springs = (scalar(each.stiffness) * device.squared_length(each) / 2 for each in device.balance.springs)
    return scalar(device.gravitational.value), sp.Add(*springs)


def chain_energy_steps(device: BalancedMechanism) -> list[Step]:
    balance, algebra, geometry = device.balance, device.algebra, device.geometry
    weights, springs = chain_energies(device)
    heights = [
        equal(device.height(m), algebra.tree(geometry.scalar(device.height(m)))) for m in device.masses
    ]
    spans = [Span(each.anchor, each.point) for each in balance.springs]
    stretches = [equal(span, device.frames.tree(geometry.vector(span))) for span in spans]
    lengths = [
        equal(squared(norm(span)), algebra.tree(device.squared_length(each)))
        for span, each in zip(spans, balance.springs, strict=True)
    ]
    gravity = equal(device.gravitational if spans else device.energy, collected(device, weights))
    whole = equal(device.energy, collected(device, weights + springs))
    steps = [
        step(
            "balancing.energy.weights",
            heights=heights,
            masses=[mass.value for mass in device.masses],
            gravity=gravity,
            last=not spans,
            checks=device.always(gravity),
        )
    ]
    if spans:
        elastic = equal(device.elastic, device.elastic.value)
        fields = {"stretches": stretches, "lengths": lengths, "elastic": elastic, "whole": whole}
        steps.append(step("balancing.energy.springs", **fields, checks=device.always(whole)))
    return steps
