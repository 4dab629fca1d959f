"""This module finds the mobility from the rank of the equations that tie the rates."""

import sympy as sp

from exgen.engines.closure.derive.differentiation import differentiated_equations
from exgen.engines.closure.derive.elimination import lead_in
from exgen.engines.closure.derive.loops import cite
from exgen.engines.closure.steps import DifferentiateSystem
from exgen.engines.kinematics.derive.contacts import screw_equations
from exgen.engines.transmissions.derive.drives import rate_equations
from exgen.model.expr import Expr, Matrix, Named, Neg, Num, call, equal, total
from exgen.model.mechanism import GROUND, GROUND_BASIS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import Scalar, size
from exgen.symbolic.derivation import Derivation, Equation
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.linear_systems import all_rates, coefficients, rank, unknown_rates


def mobility_steps(derivation: Derivation) -> tuple[list[Step], Named]:
    """Count the mobility m = unknowns − rank, and return the steps with its symbol."""
    geometry = derivation.geometry
    algebra, rates = geometry.algebra, all_rates(geometry)
    tying = [joint for joint in geometry.mechanism.joints if joint.ties_rates and not joint.freedoms.screw]
    imposed = [rate_equations(derivation, joint) for joint in tying]
    rates += dict.fromkeys(unknown for each in imposed for unknown in each.unknowns)
    kept: list[Equation] = []

    def adds(equation: Equation) -> bool:
        residuals = [each.residual for each in (*kept, equation)]
        if rank(coefficients(geometry, residuals, rates)) <= len(kept):
            return False
        kept.append(equation)
        return True

    steps: list[Step] = []
    for contact in imposed:
        steps += contact.steps if sum(map(adds, contact.equations)) else ()
    closures = [
        (stated, equation) for stated, equation in differentiated_equations(derivation) if adds(equation)
    ]
    if closures and not derivation.has_shown(*(equation.shown for _, equation in closures)):
        steps += lead_in(*(stated for stated, _ in closures))
        sources = cite(*(stated.equation for stated, _ in closures))
        steps.append(DifferentiateSystem(sources, tuple(equation.shown for _, equation in closures)))
    steps += [said for said, equation in screw_equations(geometry) if adds(equation)]

    rows = tuple(tuple(algebra.written(sp.diff(each.residual, rate)) for rate in rates) for each in kept)
    found: Expr = call("rank", Matrix(rows)) if rows else Num(0)
    spinning, useful = _spinning_rods(geometry), len(rates) - len(kept)
    extra = [Num(len(spinning))] if spinning else []
    mobility = Named(
        "m_c" if "m" in geometry.problem.dimensions else "m", total([Num(len(rates)), Neg(found), *extra])
    )
    counted = equal(
        mobility, total([Num(len(rates)), Neg(Num(len(kept))), *extra]), Num(useful + len(spinning))
    )
    written, its_rank = [algebra.tree(rate) for rate in rates], equal(found, Num(len(kept)))
    if solved_for := _solved_in_turn(kept, rates, set(all_rates(geometry)) - set(unknown_rates(geometry))):
        count = step(
            "mobility.in_turn",
            rates=written,
            equations=cite(*solved_for),
            solved=[algebra.tree(rate) for rate in solved_for.values()],
            rank=its_rank,
            spinning=spinning,
            mobility=counted,
        )
    else:
        count = step(
            "mobility.count",
            rates=written,
            equations=cite(*kept),
            matrix=Matrix(rows) if rows else None,
            rank=its_rank,
            spinning=spinning,
            mobility=counted,
        )
    return [*derivation.show(steps), count], mobility


def _solved_in_turn(
    equations: list[Equation], rates: list[Scalar], given: set[Scalar]
) -> dict[Equation, Scalar]:
    """Order the equations so that each has a rate which those before it lack, if that can be done.

    They are then independent at a glance, and no matrix is needed.
    """

    def awkwardness(choice: tuple[Equation, Scalar]) -> tuple[bool, int, int]:
        equation, rate = choice
        return rate in given, -equations.index(equation), size(sp.diff(equation.residual, rate))

    remaining, last_first = list(equations), []
    while remaining:
        holders = {rate: [each for each in remaining if each.residual.has(rate)] for rate in rates}
        own = [(its[0], rate) for rate, its in holders.items() if len(its) == 1]
        if not own:
            return {}
        last_first.append(min(own, key=awkwardness))
        remaining.remove(last_first[-1][0])
    return dict(reversed(last_first))


def _spinning_rods(geometry: Geometry) -> list[int]:
    """Return the solids held by two ball joints alone, when no parameter describes their spin."""
    mechanism, rods = geometry.mechanism, []
    placing = {v for link in geometry.links.values() for v in geometry.variables_in(link)}
    for solid in mechanism.solids:
        held_by = [joint.freedoms for joint in mechanism.joints if solid in (joint.solid, joint.base)]
        if solid != GROUND and len(held_by) == 2 and all(j.has_centre and j.count == 3 for j in held_by):
            basis = mechanism.basis_of(solid)
            angles = [angle for _, angle in geometry.frames.turns(GROUND_BASIS, basis)] if basis else []
            rods += [solid] if placing.issuperset(geometry.algebra.variables_in(sp.Tuple(*angles))) else []
    return rods
