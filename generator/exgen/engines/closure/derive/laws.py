"""This module finds the law of a position or of a derivative, by the method asked or the plainest one."""

from collections.abc import Callable, Sequence
from typing import Literal

from exgen.engines.closure.derive.differentiation import (
    agreement,
    differentiate_law,
    differentiate_rate,
    differentiated_equations,
    with_rates_replaced,
)
from exgen.engines.closure.derive.elimination import lead_in
from exgen.engines.closure.derive.loops import cite, constraint_equation
from exgen.engines.closure.derive.position import position_of
from exgen.engines.closure.derive.torsors import close_torsors
from exgen.engines.closure.steps import DifferentiateSystem
from exgen.engines.kinematics.derive.contacts import no_slip, screw_equations
from exgen.engines.kinematics.steps import ProjectSlip
from exgen.model.expr import Sym
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, size
from exgen.symbolic.derivation import Derivation, Law, Solved, result
from exgen.symbolic.linear_systems import choose, eliminate, unknown_rates
from exgen.symbolic.steps import leading_to

Method = Literal["differentiation", "closure", "rolling"]
_Attempt = Callable[[Derivation], tuple[list[Step], Solved]]
# Costs are counted in written signs. A closure equation has to be stated and differentiated first.
_CLOSURE_COST = 20
_MISSING_LAW_COST = 25


def _from_equations(
    derivation: Derivation, target: Sym, rolling: bool, known: Sequence[Sym], stated_too: bool = True
) -> tuple[list[Step], Solved]:
    """Solve the no-slip equations and the derivatives of the closure equations for a rate.

    Without `stated_too`, the file's own constraints are left out: they may be the no-slip laws, integrated.
    """
    geometry = derivation.geometry
    contacts = [
        no_slip(derivation, joint) for joint in geometry.mechanism.joints if joint.no_slip and rolling
    ]
    closures = differentiated_equations(derivation)
    if not stated_too:
        own = [constraint_equation(geometry, c) for c in geometry.mechanism.constraints if not c.implied]
        closures = [(stated, equation) for stated, equation in closures if stated.equation not in own]
    equations = [equation for contact in contacts for equation in contact.equations]
    costs = [size(e.residual) for e in equations] + [size(e.residual) + _CLOSURE_COST for _, e in closures]
    equations += [equation for _, equation in closures]
    unknowns = unknown_rates(geometry, known)
    rows = choose(geometry, [e.residual for e in equations], costs, geometry.algebra.atom(target), unknowns)
    chosen = list(dict.fromkeys(equations[row] for row in rows))
    steps = [each for contact in contacts if set(contact.equations) & set(chosen) for each in contact.steps]
    rolled = {equation for contact in contacts for equation in contact.equations}
    if used := [(stated, equation) for stated, equation in closures if equation in set(chosen) - rolled]:
        shown = [equation.shown for _, equation in used]
        if not derivation.has_shown(*shown):
            steps += lead_in(*(stated for stated, _ in used))
            steps.append(DifferentiateSystem(cite(*(stated.equation for stated, _ in used)), tuple(shown)))
    last = steps[-1] if steps else None
    stands_alone = isinstance(last, DifferentiateSystem | ProjectSlip) and len(last.equations) == 1
    if len(chosen) == 1 and not stands_alone:
        steps.append(step("closure.pick", equation=cite(*chosen), target=target))
    solved = eliminate(geometry, chosen, target, unknowns)
    if isinstance(last, DifferentiateSystem) and last is steps[-1] and last.equations == (solved.law.shown,):
        derived = step("rate.explicit", law=last.sources[0], steady=())
        return [], Solved((*steps[:-1], derived), solved.law)
    return [], solved.after(*steps)


def _by_the_screws(derivation: Derivation, target: Sym, known: Sequence[Sym]) -> tuple[list[Step], Solved]:
    """Solve for a travel that no torsor holds, since a screw's own is written with its turning alone."""
    geometry = derivation.geometry
    screws, unknowns = screw_equations(geometry), unknown_rates(geometry, known)
    residuals = [equation.residual for _, equation in screws]
    rows = choose(geometry, residuals, list(map(size, residuals)), geometry.algebra.atom(target), unknowns)
    solved = eliminate(geometry, [screws[row][1] for row in rows], target, unknowns)
    steps = [screws[row][0] for row in rows]
    shortened = leading_to(steps, solved.law.shown)
    return [], solved.after(*steps) if shortened is None else Solved(tuple(shortened), solved.law)


def _attempts(
    derivation: Derivation, target: Sym, by: Method | None, at: str | None, known: Sequence[Sym]
) -> list[_Attempt]:
    has_screws = any(joint.freedoms.screw for joint in derivation.geometry.mechanism.joints)
    screws: list[_Attempt] = [lambda d: _by_the_screws(d, target, known)] if has_screws else []
    methods: dict[Method, list[_Attempt]] = {
        "differentiation": [
            lambda d: differentiate_law(d, target),
            lambda d: _from_equations(d, target, False, known),
        ],
        "rolling": [lambda d: _from_equations(d, target, True, known)],
        "closure": [lambda d: ([], close_torsors(d, target, at, known)), *screws],
    }
    if by == "rolling":
        return [lambda d: _from_equations(d, target, True, known, stated_too=False), *methods[by]]
    if by is not None:
        return methods[by]
    law = methods["differentiation"][0]
    # A position law that nobody asked for is a long way to a rate.
    first = [law] if Sym(target.name) in derivation.laws else []
    return [*first, *methods["rolling"], law, *methods["closure"]] if at is None else methods["closure"]


def _computing_cost(derivation: Derivation, law: Law) -> int:
    """Estimate the work of computing by a law: its length, and the laws that must be found first."""
    given = {each.symbol for each in derivation.geometry.problem.given}
    variables = derivation.geometry.algebra.variables_in(law.formula)
    return size(law.formula) + _MISSING_LAW_COST * sum(
        v not in given and v not in derivation.laws for v in variables
    )


def velocity_law(
    derivation: Derivation,
    target: Sym,
    by: Method | None = None,
    at: str | None = None,
    boxed: bool = True,
    beside: Sequence[Sym] = (),
) -> list[Step]:
    """Derive the law of a rate. `beside` are rates whose laws are known, and may be used."""
    if by is None and at is None and target in derivation.laws:
        return [step("closure.found"), result(derivation.laws[target].shown, boxed)]
    failure = NoRule("no method applies")
    for attempt in _attempts(derivation, target, by, at, beside):
        fork = derivation.fork()
        try:
            steps, solved = attempt(fork)
        except NoRule as error:
            failure = error
            continue
        derivation.adopt(fork)
        earlier = derivation.laws.get(target)
        solved = with_rates_replaced(derivation, solved, beside)
        steps += derivation.establish(solved, boxed)
        if earlier is not None:
            steps.append(agreement(derivation, solved.law, earlier))
            derivation.laws[target] = min(
                solved.law, earlier, key=lambda law: _computing_cost(derivation, law)
            )
        return steps
    raise failure


def acceleration_law(derivation: Derivation, target: Sym, boxed: bool = True) -> list[Step]:
    steps = law_for(derivation, Sym(target.name, 1))
    return steps + derivation.establish(differentiate_rate(derivation, target), boxed)


def law_for(derivation: Derivation, target: Sym) -> list[Step]:
    """Derive a law that is needed on the way. There are no steps if it is known."""
    if target in derivation.laws:
        return []
    if target.order == 0:
        return position_of(derivation, target)
    if target.order == 1:
        return velocity_law(
            derivation, target, boxed=False, beside=[s for s in derivation.laws if s.order == 1]
        )
    if target.order == 2:
        return acceleration_law(derivation, target, boxed=False)
    raise NoRule(f"no rule gives {target.key}")
