"""Designs with any other unknowns: stiffnesses, masses, some coordinates."""

from collections.abc import Iterator, Sequence

import sympy as sp

from exgen.engines.balancing.derive.condition import BalanceEquation
from exgen.engines.balancing.derive.design import LONGEST_FORMULA, Design, boxed_rows
from exgen.engines.balancing.derive.mechanism import BalancedMechanism, simplified
from exgen.engines.balancing.derive.terms import gathered
from exgen.engines.balancing.steps import Boxed
from exgen.model.expr import Expr, Sym
from exgen.model.steps import Ref, Step, step
from exgen.symbolic.algebra import Scalar, neat, size

Solution = dict[Scalar, Scalar]
_LONGEST_ON_THE_WAY = 8 * LONGEST_FORMULA


def _pivots(
    device: BalancedMechanism, residual: Scalar, unknowns: Sequence[Scalar]
) -> Iterator[tuple[Scalar, Scalar]]:
    """Yields each unknown in which an equation is linear, with the value that the equation gives it."""
    for unknown in unknowns:
        slope = sp.diff(residual, unknown)
        if slope != 0 and not slope.has(unknown) and not device.geometry.vanishes(slope):
            yield unknown, -residual.subs(unknown, 0) / slope


def eliminate(
    device: BalancedMechanism, residuals: Sequence[Scalar], unknowns: Sequence[Scalar]
) -> Solution | None:
    """Expresses one unknown for each equation in terms of the others, if substitutions are enough."""
    found: Solution = {}
    pending = list(residuals)
    while pending:
        free = [unknown for unknown in reversed(unknowns) if unknown not in found]
        moves = [(at, *pivot) for at, each in enumerate(pending) for pivot in _pivots(device, each, free)]
        if not moves:
            return None
        at, unknown, value = min(moves, key=lambda move: size(move[2]))
        del pending[at]
        found = {other: sp.together(its.subs(unknown, value)) for other, its in found.items()}
        found[unknown] = value
        pending = [sp.expand(sp.together(each.subs(unknown, value)).as_numer_denom()[0]) for each in pending]
        if any(size(each) > _LONGEST_ON_THE_WAY for each in (*pending, *found.values())):
            return None
    found = {unknown: simplified(found[unknown]) for unknown in unknowns if unknown in found}
    return found if all(size(each) <= LONGEST_FORMULA for each in found.values()) else None


def as_laws(device: BalancedMechanism, solution: Solution) -> dict[Sym, Expr]:
    return {Sym(unknown.name): device.algebra.tree(value) for unknown, value in solution.items()}


def numerical(device: BalancedMechanism, *before: Step) -> Design:
    unknowns = [Sym(name) for name in device.balance.unknowns]
    return Design((*before, step("balancing.solve.numeric", unknowns=unknowns)))


def _alone(
    device: BalancedMechanism, equations: Sequence[BalanceEquation], found: Solution
) -> tuple[BalanceEquation, Scalar, Scalar] | None:
    """Returns an equation that has one unknown left, that unknown, and its value."""
    for equation in equations:
        left = [each for each in device.unknowns if equation.residual.has(each) and each not in found]
        for unknown, value in _pivots(device, equation.residual, left if len(left) == 1 else ()):
            if not device.has_loop:
                return equation, unknown, neat(value)
            slope = sp.diff(equation.residual, unknown)
            sign = -1 if slope.could_extract_minus_sign() else 1
            return equation, unknown, gathered(device, sign * slope * value) / (sign * slope)
    return None


def solve_scalars(device: BalancedMechanism, equations: Sequence[BalanceEquation]) -> Design:
    """Solves one equation at a time while one has a single unknown, then the rest together."""
    pending, found, steps = list(equations), Solution(), list[Step]()
    while (move := _alone(device, pending, found)) is not None:
        equation, unknown, value = move
        # An earlier result may cancel most of this one, as the mass does in the plane of a single mass.
        is_shorter = device.balance.goal == "rotor" and size(neat(value.subs(found))) < size(value)
        found[unknown] = neat(value.subs(found)) if is_shorter else value
        pending.remove(equation)
        result = device.algebra.equation(unknown, found[unknown])
        source = Ref(equation.relation) if len(equations) > 1 else None
        steps.append(
            step("balancing.solve.alone", source=source, result=result, law=Boxed(result), first=not steps)
        )
    if pending:
        rest = eliminate(
            device, [each.residual for each in pending], [u for u in device.unknowns if u not in found]
        )
        if rest is None or len(found) + len(rest) < len(device.unknowns):
            return numerical(device, *steps)
        found |= rest
        results = [device.algebra.equation(*pair) for pair in rest.items()]
        sources = [Ref(each.relation) for each in pending]
        steps.append(step("balancing.solve.together", sources=sources, results=boxed_rows(results)))
    return Design(tuple(steps), as_laws(device, found))
