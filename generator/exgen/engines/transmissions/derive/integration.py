"""Rolling, a belt or a screw ties rates only. With constant coefficients, their law integrates."""

from collections.abc import Sequence
from contextlib import suppress

import sympy as sp

from exgen.engines.kinematics.derive.contacts import no_slip_directly
from exgen.engines.transmissions.derive.train_laws import train_law
from exgen.model.expr import ZERO, Named, Neg, Rate, Sym, equal, total
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, Scalar
from exgen.symbolic.derivation import Derivation, Solved, result
from exgen.symbolic.linear_systems import all_rates, choose, eliminate


def _primitive(derivation: Derivation, formula: Scalar) -> Scalar | None:
    """Return Σ kᵢ qᵢ for Σ kᵢ q̇ᵢ, if every kᵢ is constant."""
    algebra = derivation.geometry.algebra
    rates = [each for each in algebra.variables_in(formula) if each.order]
    slopes = {rate: sp.factor(sp.diff(formula, algebra.atom(rate))) for rate in rates}
    if any(algebra.variables_in(slope) for slope in slopes.values()):
        return None
    return sp.Add(*(slope * algebra.atom(Sym(rate.name)) for rate, slope in slopes.items()))


def _from_one_contact(derivation: Derivation, rate: Sym, known: Sequence[Sym]) -> list[Solved]:
    """Seen from the track itself, the slip velocity holds the rate of the travel along it, with no angle."""
    geometry, found = derivation.geometry, []
    unknowns = [each for each in all_rates(geometry) if each not in map(geometry.algebra.atom, known)]
    for joint in (each for each in geometry.mechanism.joints if each.no_slip):
        with suppress(NoRule):
            contact = no_slip_directly(derivation, joint)
            residuals = [each.residual for each in contact.equations]
            rows = choose(geometry, residuals, [0] * len(residuals), geometry.algebra.atom(rate), unknowns)
            solved = eliminate(geometry, [contact.equations[row] for row in rows], rate, unknowns)
            found.append(solved.after(*contact.steps))
    return found


def integrated_law(
    derivation: Derivation, target: Sym, inputs: Sequence[Sym], constant: str
) -> tuple[list[Step], list[Sym]]:
    """Return the steps to a position up to a constant, and those of the `inputs` that its law uses."""
    algebra, rate = derivation.geometry.algebra, Sym(target.name, 1)
    known = [Sym(each.name, 1) for each in inputs]
    ways = [Solved((step("closure.found"),), derivation.laws[rate])] if rate in derivation.laws else []
    with suppress(NoRule):
        ways.append(train_law(derivation, rate, known, None))
    for solved in (*ways, *_from_one_contact(derivation, rate, known)):
        primitive = _primitive(derivation, solved.law.formula)
        if primitive is not None and set(used := algebra.variables_in(primitive)) <= set(inputs):
            formula = algebra.tree(primitive)
            offset = Named(constant, total([target, Neg(formula)]))
            steps = [
                *solved.steps,
                result(solved.law.shown, boxed=False),
                step("train.integrate", constant=offset, check=equal(Rate(offset.value), ZERO)),
                result(equal(target, total([formula, offset]))),
            ]
            return derivation.show(steps), used
    raise NoRule(
        f"rolling, belts and screws tie rates only. {rate.key} is no sum of constants times the rates of "
        f"{', '.join(each.key for each in inputs)}, so it cannot be integrated. Name other variables under "
        f"`from`, or ask for `velocity_law: {{of: {target.name}}}`"
    )
