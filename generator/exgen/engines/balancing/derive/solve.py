"""The method that suits a device's unknowns."""

from collections.abc import Sequence
from dataclasses import replace

import sympy as sp

from exgen.engines.balancing.derive.body.ends import solve_ends
from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.compact import solve_compact
from exgen.engines.balancing.derive.condition import (
    BalanceEquation,
    energy_equations,
    independent_equations,
    is_regular,
    sought_side,
)
from exgen.engines.balancing.derive.design import Design, boxed_rows, flatness
from exgen.engines.balancing.derive.mechanism import BalancedMechanism, simplified, supposing
from exgen.engines.balancing.derive.polar import solve_polar
from exgen.engines.balancing.derive.scalars import solve_scalars
from exgen.model.expr import ZERO, Expr, Sym, equal, symbols_in
from exgen.model.steps import Step, step


def _by_method(device: BalancedMechanism) -> Design:
    if device.balance.body is not None and all(ZERO in bound.terms for bound in device.balance.bounds):
        matrices = BodyMatrices(device)
        if (side := sought_side(matrices)) is not None and is_regular(matrices, side):
            return solve_ends(matrices, side)
    return solve_equations(device, independent_equations(device, energy_equations(device))[0])


def solve_equations(device: BalancedMechanism, equations: Sequence[BalanceEquation]) -> Design:
    """Solves independent equations for the unknowns."""
    if device.balance.angles:
        return solve_polar(device, equations)
    return (solve_compact if len(equations) < len(device.unknowns) else solve_scalars)(device, equations)


def _absent(device: BalancedMechanism, design: Design) -> list[Sym]:
    """Returns the drawn dimensions of a body that turn out not to matter."""
    if device.balance.body is None or not design.laws:
        return []
    if any(constant.formula is not None for constant in device.problem.constants):
        return []
    used = {symbol for law in design.laws.values() for symbol in symbols_in(law)}
    placing = {symbol for link in device.problem.mechanism.links for symbol in symbols_in(link.vector)}
    return [each.symbol for each in device.problem.constants if each.symbol in placing - used]


def solve(device: BalancedMechanism) -> Design:
    """Derives the unknowns, and claims that the energy is constant with the formulas found."""
    design = _by_method(device)
    closing = step("balancing.solve.remark", absent=_absent(device, design), check=flatness(device, design))
    return replace(design, steps=(*design.steps, closing))


def special_case(device: BalancedMechanism, design: Design, values: dict[Sym, Expr]) -> list[Step]:
    """Rewrites the design's laws once some constants have stated values."""
    algebra = device.algebra
    stated = {algebra.symbolic(symbol): algebra.symbolic(value) for symbol, value in values.items()}
    results = []
    for symbol, law in design.laws.items():
        if law != ZERO:
            value = algebra.symbolic(design.opened(law)).subs(stated)
            result = equal(symbol, algebra.tree(value if value.has(sp.zoo) else simplified(value)))
            results.append(
                supposing(result, tuple(each.name for each in values), list(values.values()), True)
            )
    return [step("balancing.solve.case", results=boxed_rows(results))]
