"""This module finds the mobility from the rank of the equations that tie the rates."""

import sympy as sp

from exgen.engines.closure.derive.differentiation import differentiated_equations
from exgen.engines.closure.derive.elimination import lead_in
from exgen.engines.closure.derive.loops import cite
from exgen.engines.closure.steps import DifferentiateSystem
from exgen.engines.kinematics.derive.contacts import no_slip, screw_equations
from exgen.model.expr import Expr, Matrix, Named, Neg, Num, call, equal, total
from exgen.model.mechanism import GROUND, GROUND_BASIS
from exgen.model.steps import Step, step
from exgen.symbolic.derivation import Derivation, Equation
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.linear_systems import all_rates, coefficients, rank


def mobility_steps(derivation: Derivation) -> tuple[list[Step], Named]:
    """Count the mobility m = unknowns − rank, and return the steps with its symbol."""
    geometry = derivation.geometry
    algebra, rates = geometry.algebra, all_rates(geometry)
    kept: list[Equation] = []

    def adds(equation: Equation) -> bool:
        residuals = [each.residual for each in (*kept, equation)]
        if rank(coefficients(geometry, residuals, rates)) <= len(kept):
            return False
        kept.append(equation)
        return True

    steps: list[Step] = []
    for joint in geometry.mechanism.joints:
        if joint.no_slip:
            contact = no_slip(derivation, joint)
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
    count = step(
        "mobility.count",
        rates=[algebra.tree(rate) for rate in rates],
        equations=cite(*kept),
        matrix=Matrix(rows) if rows else None,
        rank=equal(found, Num(len(kept))),
        spinning=spinning,
        mobility=equal(
            mobility, total([Num(len(rates)), Neg(Num(len(kept))), *extra]), Num(useful + len(spinning))
        ),
    )
    return [*derivation.show(steps), count], mobility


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
