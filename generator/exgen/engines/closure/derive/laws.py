"""This module finds the law of a position or of a derivative, by the method asked or the plainest one."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Literal

from exgen.engines.closure.derive.differentiation import (
    agreement,
    differentiate_established,
    differentiate_law,
    differentiate_rate,
    differentiated_equations,
    with_rates_replaced,
)
from exgen.engines.closure.derive.elimination import lead_in
from exgen.engines.closure.derive.loop_rates import differentiate_loop
from exgen.engines.closure.derive.loops import cite, constraint_equation
from exgen.engines.closure.derive.position import position_of
from exgen.engines.closure.derive.torsors import close_torsors
from exgen.engines.closure.steps import DifferentiateSystem
from exgen.engines.kinematics.derive.contacts import screw_equations
from exgen.engines.kinematics.steps import ProjectSlip, ScrewLaw
from exgen.engines.transmissions.derive.combination import solved_for
from exgen.engines.transmissions.derive.drives import rate_equations
from exgen.engines.transmissions.derive.stages import TrainMethod, stages_of
from exgen.engines.transmissions.derive.train_laws import chosen_stages, is_a_transmission, train_law
from exgen.engines.transmissions.steps import BeltLaw, RackFormula, StrandLaw, TrainFormula, WormLaw
from exgen.model.expr import Sym
from exgen.model.mechanism import Joint
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, size
from exgen.symbolic.derivation import Derivation, Equation, Law, Solved, result
from exgen.symbolic.linear_systems import choose, eliminate, unknown_rates
from exgen.symbolic.steps import ends_on, leading_to

Method = Literal["differentiation", "closure", "rolling", "formula"]
_Attempt = Callable[[Derivation, Sequence[Sym]], tuple[list[Step], Solved]]
# Costs are counted in written signs. A closure equation has to be stated and differentiated first.
_CLOSURE_COST = 20
_MISSING_LAW_COST = 25
_TRANSMISSION_STEPS = (BeltLaw, RackFormula, ScrewLaw, StrandLaw, TrainFormula, WormLaw)


def _from_equations(
    derivation: Derivation,
    target: Sym,
    known: Sequence[Sym],
    joints: Sequence[Joint],
    stated_too: bool = True,
) -> tuple[list[Step], Solved]:
    """Solve the equations of some joints and the derivatives of the closure equations for a rate.

    Without `stated_too`, the file's own constraints are left out: they may be the no-slip laws, integrated.
    """
    geometry = derivation.geometry
    imposed = {joint: rate_equations(derivation, joint) for joint in joints}
    closures = differentiated_equations(derivation)
    if not stated_too:
        own = _own_constraints(derivation)
        closures = [(stated, equation) for stated, equation in closures if stated.equation not in own]
    of_joints = [equation for each in imposed.values() for equation in each.equations]
    costs = [size(e.residual) for e in of_joints] + [size(e.residual) + _CLOSURE_COST for _, e in closures]
    equations = of_joints + [equation for _, equation in closures]
    unknowns = unknown_rates(geometry, known)
    unknowns += dict.fromkeys(unknown for each in imposed.values() for unknown in each.unknowns)
    rows = choose(geometry, [e.residual for e in equations], costs, geometry.algebra.atom(target), unknowns)
    chosen = list(dict.fromkeys(equations[row] for row in rows))

    steps, page = list[Step](), derivation.fork()
    for joint, each in imposed.items():
        if set(each.equations) & set(chosen):
            steps += page.show(rate_equations(page, joint).steps)
    if used := [
        (stated, equation) for stated, equation in closures if equation in set(chosen) - set(of_joints)
    ]:
        shown = [equation.shown for _, equation in used]
        if not derivation.has_shown(*shown):
            steps += lead_in(*(stated for stated, _ in used))
            steps.append(DifferentiateSystem(cite(*(stated.equation for stated, _ in used)), tuple(shown)))
    solved = solved_for(geometry, chosen, target, unknowns)
    return [], _after(steps, solved, chosen)


def _after(steps: list[Step], solved: Solved, chosen: Sequence[Equation]) -> Solved:
    """Join the steps that state the equations to those that solve them, without writing a law twice."""
    last, law = steps[-1] if steps else None, solved.law
    if isinstance(last, DifferentiateSystem) and last.equations == (law.shown,):
        return Solved((*steps[:-1], step("rate.explicit", law=last.sources[0], steady=())), law)
    if len(chosen) == 1 and (shortened := leading_to(steps, law.shown)) is not None:
        return Solved(tuple(shortened), law)
    stands_alone = isinstance(last, DifferentiateSystem | ProjectSlip) and len(last.equations) == 1
    if len(chosen) == 1 and not stands_alone and not ends_on(steps, chosen[0].shown):
        steps = [*steps, step("closure.pick", equation=cite(*chosen), target=law.target)]
    return solved.after(*steps)


def _own_constraints(derivation: Derivation) -> list[Equation]:
    geometry = derivation.geometry
    return [
        constraint_equation(geometry, each) for each in geometry.mechanism.constraints if not each.implied
    ]


def _given_rates(derivation: Derivation) -> list[Sym]:
    return [Sym(name, 1) for name in derivation.geometry.problem.given_names(1)]


def _by_the_train(
    derivation: Derivation, target: Sym, known: Sequence[Sym], by: TrainMethod | None
) -> tuple[list[Step], Solved]:
    """Follow the stages of a transmission. A single contact, or a tangle of them, is solved as a system."""
    given = _given_rates(derivation)
    if by != "formula" and not is_a_transmission(derivation, chosen_stages(derivation, target, given)):
        raise NoRule(f"no transmission leads to {target.key}")
    return [], train_law(derivation, target, [*known, *given], by)


def _upstream_rates(derivation: Derivation, target: Sym, with_constraints: bool) -> list[Sym]:
    """Return the rates that follow from the given ones through transmissions, with no loop to close."""
    geometry, found = derivation.geometry, []
    stages = [stage for stage in stages_of(derivation) if is_a_transmission(derivation, [stage])]
    residuals = [stage.residual for stage in stages]
    if with_constraints:
        residuals += [geometry.algebra.rate(equation.residual) for equation in _own_constraints(derivation)]
        screws = (equation.residual for _, equation in screw_equations(geometry))
        residuals += [residual for residual in screws if not residual.has(geometry.algebra.atom(target))]
    unknowns = unknown_rates(geometry)
    for rate in unknowns if residuals else ():
        with suppress(NoRule):
            choose(geometry, residuals, [0] * len(residuals), rate, unknowns)
            found += geometry.algebra.variables_in(rate)
    return found


def _after_the_train(
    derivation: Derivation,
    target: Sym,
    known: Sequence[Sym],
    attempt: _Attempt,
    with_constraints: bool = False,
) -> tuple[list[Step], Solved]:
    """Find a rate from the output of the transmission that drives the mechanism, and that output first."""
    upstream = _upstream_rates(derivation, target, with_constraints)
    if not upstream or target in upstream:
        raise NoRule(f"no transmission comes before {target.key}")
    steps, solved = attempt(derivation, [*known, *upstream])
    needed = [
        rate for rate in derivation.geometry.algebra.variables_in(solved.law.formula) if rate in upstream
    ]
    before = [each for rate in needed for each in law_for(derivation, rate)]
    return before + steps, with_rates_replaced(
        derivation, solved, [rate for rate in needed if rate not in known]
    )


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


def _attempts(derivation: Derivation, target: Sym, by: Method | None, at: str | None) -> list[_Attempt]:
    """List the ways to a rate that a method allows, the plainest first."""
    tying = [joint for joint in derivation.geometry.mechanism.joints if joint.ties_rates]
    rolling = [joint for joint in tying if not joint.freedoms.screw]

    def system(joints: Sequence[Joint], stated_too: bool = True) -> _Attempt:
        return lambda d, known: _from_equations(d, target, known, joints, stated_too)

    def train(method: TrainMethod | None) -> _Attempt:
        return lambda d, known: _by_the_train(d, target, known, method)

    def driven(attempt: _Attempt, with_constraints: bool = False) -> _Attempt:
        return lambda d, known: _after_the_train(d, target, known, attempt, with_constraints)

    def position_law(d: Derivation, known: Sequence[Sym]) -> tuple[list[Step], Solved]:
        return differentiate_law(d, target)

    def established(d: Derivation, known: Sequence[Sym]) -> tuple[list[Step], Solved]:
        return [], differentiate_established(d, target, known)

    def loop(d: Derivation, known: Sequence[Sym]) -> tuple[list[Step], Solved]:
        return [], differentiate_loop(d, target, known)

    def torsors(d: Derivation, known: Sequence[Sym]) -> tuple[list[Step], Solved]:
        return [], close_torsors(d, target, at, known)

    screws: list[_Attempt] = [lambda d, known: _by_the_screws(d, target, known)] if tying != rolling else []
    closure = [driven(torsors), torsors, *screws, driven(torsors, with_constraints=True)]
    if by == "closure" or (by is None and at is not None):
        return closure
    if by == "differentiation":
        return [position_law, established, driven(established), loop, system(()), driven(system(()))]
    if by == "formula":
        return [train(by)]
    if by == "rolling":
        return [train(by), system(rolling, stated_too=False), system(rolling), system(tying)]
    # A position law that nobody asked for is a long way to a rate.
    first = [position_law] if Sym(target.name) in derivation.laws else []
    return [
        *first,
        established,
        train(None),
        driven(established, with_constraints=True),
        driven(loop, with_constraints=True),
        loop,
        driven(system(tying)),
        system(rolling),
        position_law,
        system(tying),
        *closure,
    ]


def _failure(derivation: Derivation, target: Sym, by: Method | None, error: NoRule) -> NoRule:
    """When the method that a question names is what fails, say that another would do."""
    if by is not None:
        with suppress(NoRule):
            velocity_law(derivation.fork(), target)
            return NoRule(f"`by: {by}` does not lead to {target.key} in this mechanism. Remove `by`")
    return error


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
    for attempt in _attempts(derivation, target, by, at):
        fork = derivation.fork()
        try:
            steps, solved = attempt(fork, beside)
        except NoRule as error:
            failure = error
            continue
        derivation.adopt(fork)
        earlier = derivation.laws.get(target)
        # On the way to a number, a rate that is already computed is a short cut.
        if boxed or not any(isinstance(each, _TRANSMISSION_STEPS) for each in solved.steps):
            solved = with_rates_replaced(derivation, solved, beside)
        steps += derivation.establish(solved, boxed)
        if earlier is not None:
            steps.append(agreement(derivation, solved.law, earlier))
            derivation.laws[target] = min(
                solved.law, earlier, key=lambda law: _computing_cost(derivation, law)
            )
        return steps
    raise _failure(derivation, target, by, failure)


def acceleration_law(derivation: Derivation, target: Sym, boxed: bool = True) -> list[Step]:
    steps = law_for(derivation, Sym(target.name, 1))
    solved = differentiate_rate(derivation, target)
    if boxed:
        # The rate of an intermediate parameter would otherwise stand in the result with no law.
        algebra, unknowns = derivation.geometry.algebra, unknown_rates(derivation.geometry)
        held = [v for v in algebra.variables_in(solved.law.formula) if algebra.atom(v) in unknowns]
        missing = [
            v for v in held if v not in derivation.laws and v.key not in derivation.geometry.probes.free
        ]
        steps += [each for rate in missing for each in law_for(derivation, rate)]
        solved = with_rates_replaced(derivation, solved, missing)
    return steps + derivation.establish(solved, boxed)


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
