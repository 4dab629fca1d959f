"""When the energy is the same in every pose: the equations, counted against the unknowns."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from exgen.engines.balancing.derive.body import Rig, Side, column, component, components
from exgen.engines.balancing.derive.device import Device, dot, times
from exgen.engines.balancing.derive.energy import by_function, chain_energies, varying_part
from exgen.engines.balancing.model import Arbitrary, Contraction, Outer
from exgen.model.expr import ZERO, Add, Matrix, Named, Neg, Relation, Sym, equal, symbols_in
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import Scalar, neat

_RANK_TOLERANCE = 1e-7


@dataclass(frozen=True)
class Equation:
    """`residual` is zero just when the printed `relation` holds."""

    residual: Scalar
    relation: Relation


def arbitrary_vector(name: str) -> Named:
    return Named(name, column([Arbitrary(name + letter) for letter in LETTERS]), "vector")


def rank(device: Device, rows: Sequence[Sequence[Scalar]]) -> int:
    """Returns the rank that a matrix of formulas has on most draws."""
    drawn = device.geometry.probes.drawn
    entries = [device.geometry.values(sp.S(entry), drawn) for row in rows for entry in row]
    table = np.stack(np.broadcast_arrays(*entries), axis=-1).reshape(-1, len(rows), len(rows[0]))
    scale = np.abs(table).max(axis=1, keepdims=True)
    return int(np.median(np.linalg.matrix_rank(table / np.where(scale > 0, scale, 1), _RANK_TOLERANCE)))


def _all_equations(device: Device) -> list[Equation]:
    algebra = device.algebra
    if device.balance.body is None:
        parts = by_function(device, sp.Add(*chain_energies(device)))
        residuals = [_reduced(device, its) for function, its in parts.items() if function != 1]
        return [Equation(residual, algebra.equation(residual, ZERO)) for residual in residuals]
    rig = Rig(device)
    springs = sp.zeros(3)
    for stiffness, anchor, point in zip(
        rig.stiffness.values, rig.anchors.values, rig.points.values, strict=True
    ):
        springs += algebra.symbolic(stiffness) * rig.symbolic(anchor) * rig.symbolic(point).T
    weight = algebra.symbolic(rig.weight) * rig.symbolic(rig.up) * rig.symbolic(rig.centre).T
    sides = [(neat(left), right) for left, right in zip(springs, weight, strict=True)]
    return [Equation(left - right, algebra.equation(left, right)) for left, right in sides if left != right]


def _reduced(device: Device, coefficient: Scalar) -> Scalar:
    """Removes from a coefficient the factors that no unknown can cancel, such as g."""
    factors = sp.Mul.make_args(neat(coefficient))
    kept = [each for each in factors if each.has(*device.unknowns) or not device.geometry.sign(each)]
    return sp.Mul(*kept)


def independent_equations(device: Device) -> tuple[list[Equation], int]:
    """Returns the equations that constrain the unknowns, and how many others they or the data imply."""
    stated, kept, slopes = _all_equations(device), [], list[list[Scalar]]()
    for equation in stated:
        row = [sp.diff(equation.residual, unknown) for unknown in device.unknowns]
        if any(row) and rank(device, [*slopes, row]) > len(slopes):
            slopes.append(row)
            kept.append(equation)
    return kept, len(stated) - len(kept)


def sought_side(rig: Rig) -> Side | None:
    """Returns the side of the springs whose ends are all wholly unknown, if nothing else is unknown."""
    unknowns = {Sym(name) for name in rig.device.balance.unknowns}
    for name, ends in (("points", rig.body.points), ("anchors", rig.body.anchors)):
        coordinates = {coordinate for end in ends for coordinate in end}
        if coordinates == unknowns and len(unknowns) == 3 * rig.count:
            side = rig.side(name)
            stated = (*side.known.values, rig.centre, rig.weight, *rig.stiffness.values)
            is_stated = all(unknowns.isdisjoint(symbols_in(each)) for each in stated)
            return side if is_stated else None
    return None


def is_regular(rig: Rig, side: Side) -> bool:
    """Tells whether the known ends are as independent as their number allows."""
    return rank(rig.device, [list(rig.symbolic(each)) for each in side.known.values]) == min(rig.count, 3)


def _count(equations: int, device: Device) -> Step:
    unknowns = len(device.unknowns)
    verdict = "over" if equations > unknowns else "under" if equations < unknowns else "exact"
    return step(f"balancing.count.{verdict}", equations=equations, unknowns=unknowns)


def body_condition_steps(rig: Rig) -> list[Step]:
    """Shows that the energy is constant just when Σ kᵢ aᵢ bᵢᵀ = m g e_z rᵀ, and counts the equations."""
    device, condition, varying = rig.device, rig.condition(), varying_part(rig)
    matrix = Named("M", Add((condition.right, Neg(condition.left))), "matrix")
    u, v = arbitrary_vector("u"), arbitrary_vector("v")
    contracted = equal(varying, Contraction(rig.rotation, matrix))
    entries = [
        [
            rig.sum(times(rig.stiffness, components(rig.anchors, row), components(rig.points, its)))
            for its in LETTERS
        ]
        for row in LETTERS
    ]
    last_row = tuple(times(rig.weight, Named(f"r_{its}", component(rig.centre, its))) for its in LETTERS)
    steps = [
        step(
            "balancing.condition.body",
            identity=equal(dot(u, times(rig.rotation, v)), Contraction(rig.rotation, Outer(u, v))),
            contracted=contracted,
            matrix=equal(matrix, matrix.value),
            varying=varying,
            condition=condition,
            entries=equal(Matrix(tuple(map(tuple, entries))), Matrix(((ZERO,) * 3, (ZERO,) * 3, last_row))),
            checks=device.always(contracted),
        )
    ]
    if (side := sought_side(rig)) is not None and is_regular(rig, side):
        return [
            *steps,
            step("balancing.condition.linear", sought=side.sought, single=rig.count == 1),
            _count(9, device),
        ]
    return [*steps, *_system_steps(device, "balancing.condition.coordinates")]


def _system_steps(device: Device, rule: str, **fields: object) -> list[Step]:
    equations, implied = independent_equations(device)
    relations = [equation.relation for equation in equations]
    return [step(rule, equations=relations, implied=implied, **fields), _count(len(equations), device)]


def chain_condition_steps(device: Device) -> list[Step]:
    """Cancels the coefficient of each function of the pose in the energy, and counts the equations."""
    parts = by_function(device, sp.Add(*chain_energies(device)))
    functions = [device.algebra.tree(function) for function in parts if function != 1]
    return _system_steps(device, "balancing.condition.chain", functions=functions, energy=device.energy)
