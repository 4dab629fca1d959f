"""When the energy is the same in every pose: the equations, counted against the unknowns."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from exgen.engines.balancing.derive.body.matrices import (
    BodyMatrices,
    SpringSide,
    column,
    component,
    components,
)
from exgen.engines.balancing.derive.energy import reduced_energy, varying_part
from exgen.engines.balancing.derive.loops import independence
from exgen.engines.balancing.derive.mechanism import BalancedMechanism, dot, times
from exgen.engines.balancing.derive.terms import Terms, gathered, sum_tree, term_tree
from exgen.engines.balancing.model import Arbitrary, Contraction, Outer
from exgen.model.expr import ZERO, Add, Matrix, Named, Neg, Relation, Sym, equal, symbols_in
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import Scalar, neat

_RANK_TOLERANCE = 1e-7
_ENTRIES = 9


@dataclass(frozen=True)
class BalanceEquation:
    """`residual` is zero just when the printed `relation` holds."""

    residual: Scalar
    relation: Relation


def arbitrary_vector(name: str) -> Named:
    return Named(name, column([Arbitrary(name + letter) for letter in LETTERS]), "vector")


def rank(device: BalancedMechanism, rows: Sequence[Sequence[Scalar]]) -> int:
    """Returns the rank that a matrix of formulas has on most draws."""
    drawn = device.geometry.probes.drawn
    entries = [device.geometry.values(sp.S(entry), drawn) for row in rows for entry in row]
    table = np.stack(np.broadcast_arrays(*entries), axis=-1).reshape(-1, len(rows), len(rows[0]))
    scale = np.abs(table).max(axis=1, keepdims=True)
    return int(np.median(np.linalg.matrix_rank(table / np.where(scale > 0, scale, 1), _RANK_TOLERANCE)))


def cancelled(device: BalancedMechanism, terms: Terms) -> list[BalanceEquation]:
    """Sets to zero the coefficient of each term that varies."""
    residuals = [_reduced(device, its) for term, its in terms.items() if term.varies]
    return [BalanceEquation(residual, device.algebra.equation(residual, ZERO)) for residual in residuals]


def energy_equations(device: BalancedMechanism) -> list[BalanceEquation]:
    """Returns the equations that keep the energy constant, but for those that read 0 = 0."""
    algebra = device.algebra
    if device.balance.body is None:
        return cancelled(device, reduced_energy(device).terms)
    matrices = BodyMatrices(device)
    springs = sp.zeros(3)
    for stiffness, anchor, point in zip(
        matrices.stiffness.values, matrices.anchors.values, matrices.points.values, strict=True
    ):
        springs += algebra.symbolic(stiffness) * matrices.symbolic(anchor) * matrices.symbolic(point).T
    weight = (
        algebra.symbolic(matrices.weight)
        * matrices.symbolic(matrices.up)
        * matrices.symbolic(matrices.centre).T
    )
    sides = [(neat(left), right) for left, right in zip(springs, weight, strict=True)]
    return [
        BalanceEquation(left - right, algebra.equation(left, right)) for left, right in sides if left != right
    ]


def _reduced(device: BalancedMechanism, coefficient: Scalar) -> Scalar:
    """Removes from a coefficient the factors that no unknown can cancel, such as g."""
    factors = sp.Mul.make_args(sp.factor_terms(gathered(device, coefficient)))
    kept = [each for each in factors if each.has(*device.unknowns) or not device.geometry.sign(each)]
    return sp.Mul(*kept)


def independent_equations(
    device: BalancedMechanism, stated: Sequence[BalanceEquation]
) -> tuple[list[BalanceEquation], int]:
    """Returns the equations that constrain the unknowns, and how many others they or the data imply."""
    kept, slopes = list[BalanceEquation](), list[list[Scalar]]()
    for equation in stated:
        row = [sp.diff(equation.residual, unknown) for unknown in device.unknowns]
        if any(row) and rank(device, [*slopes, row]) > len(slopes):
            slopes.append(row)
            kept.append(equation)
    return kept, len(stated) - len(kept)


def sought_side(matrices: BodyMatrices) -> SpringSide | None:
    """Returns the side of the springs whose ends are all wholly unknown, if nothing else is unknown."""
    unknowns = {Sym(name) for name in matrices.device.balance.unknowns}
    for name, ends in (("points", matrices.body.points), ("anchors", matrices.body.anchors)):
        coordinates = {coordinate for end in ends for coordinate in end}
        if coordinates == unknowns and len(unknowns) == 3 * matrices.count:
            side = matrices.side(name)
            stated = (*side.known.values, matrices.centre, matrices.weight, *matrices.stiffness.values)
            is_stated = all(unknowns.isdisjoint(symbols_in(each)) for each in stated)
            return side if is_stated else None
    return None


def is_regular(matrices: BodyMatrices, side: SpringSide) -> bool:
    """Tells whether the known ends are as independent as their number allows."""
    return rank(matrices.device, [list(matrices.symbolic(each)) for each in side.known.values]) == min(
        matrices.count, 3
    )


def counted(equations: int, device: BalancedMechanism) -> Step:
    unknowns = len(device.unknowns)
    verdict = "over" if equations > unknowns else "under" if equations < unknowns else "exact"
    return step(f"balancing.count.{verdict}", equations=equations, unknowns=unknowns)


def body_condition_steps(matrices: BodyMatrices) -> list[Step]:
    """Shows that the energy is constant just when Σ kᵢ aᵢ bᵢᵀ = m g e_z rᵀ, and counts the equations."""
    device, condition, varying = matrices.device, matrices.condition(), varying_part(matrices)
    matrix = Named("M", Add((condition.right, Neg(condition.left))), "matrix")
    u, v = arbitrary_vector("u"), arbitrary_vector("v")
    contracted = equal(varying, Contraction(matrices.rotation, matrix))
    entries = [
        [
            matrices.sum(
                times(matrices.stiffness, components(matrices.anchors, row), components(matrices.points, its))
            )
            for its in LETTERS
        ]
        for row in LETTERS
    ]
    last_row = tuple(
        times(matrices.weight, Named(f"r_{its}", component(matrices.centre, its))) for its in LETTERS
    )
    steps = [
        step(
            "balancing.condition.body",
            identity=equal(dot(u, times(matrices.rotation, v)), Contraction(matrices.rotation, Outer(u, v))),
            contracted=contracted,
            matrix=equal(matrix, matrix.value),
            varying=varying,
            condition=condition,
            entries=equal(Matrix(tuple(map(tuple, entries))), Matrix(((ZERO,) * 3, (ZERO,) * 3, last_row))),
            checks=device.always(contracted),
        )
    ]
    stated = energy_equations(device)
    equations, implied = independent_equations(device, stated)
    side = sought_side(matrices)
    is_linear = side is not None and is_regular(matrices, side)
    shown = step(
        "balancing.condition.stated",
        sought=side.sought if side and is_linear else None,
        single=matrices.count == 1,
        trivial=_ENTRIES - len(stated),
        implied=implied,
        left=len(equations),
        equations=[] if is_linear and matrices.count > 1 else [each.relation for each in equations],
    )
    return [*steps, shown, counted(len(equations), device)]


def chain_condition_steps(device: BalancedMechanism) -> list[Step]:
    """Cancels the coefficient of each function of the pose in the energy, and counts the equations."""
    reduction = reduced_energy(device)
    equations, implied = independent_equations(device, cancelled(device, reduction.terms))
    rewritten = equal(device.energy, sum_tree(device, reduction.terms))
    shown = step(
        "balancing.condition.chain",
        equations=[equation.relation for equation in equations],
        implied=implied,
        functions=[term_tree(device, term) for term in reduction.terms if term.varies],
        energy=device.energy,
        check=independence(device, reduction.terms),
    )
    in_loops = [
        *reduction.steps,
        step("balancing.loop.energy", energy=rewritten, checks=device.always(rewritten)),
    ]
    return [*(in_loops if reduction.steps else ()), shown, counted(len(equations), device)]
