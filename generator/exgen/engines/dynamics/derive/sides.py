"""In a dynamic regime, these stand where an equation of statics has zero."""

from collections.abc import Iterable
from dataclasses import dataclass

import sympy as sp

from exgen.engines.dynamics.derive.energy import equivalent_inertia, squared
from exgen.engines.dynamics.derive.parts import massive
from exgen.engines.dynamics.derive.projections import Projection
from exgen.engines.dynamics.derive.ratios import Ratios
from exgen.engines.dynamics.derive.working import HALF, Findings, Working, times
from exgen.engines.dynamics.model import EquivalentInertia, KineticEnergy
from exgen.model.expr import Expr, Rate, Sym, equal, total
from exgen.model.masses import DynamicMoment, DynamicResultant
from exgen.model.mechanism import Mechanism
from exgen.model.steps import Result, Step
from exgen.questions.context import Context
from exgen.symbolic.algebra import Scalar, size

# The derivative of an inertia keeps its name in an equation if it takes more signs than this.
_LONGEST_SLOPE_WRITTEN_OUT = 14


@dataclass(frozen=True)
class Side:
    """The `steps` find the `value` of what `name` stands for. `hints` lead to their hard moves."""

    steps: tuple[Step, ...]
    name: Expr
    value: Scalar
    hints: tuple[Step, ...] = ()


def has_inertia(mechanism: Mechanism, solids: Iterable[int]) -> bool:
    return bool(massive(mechanism, solids))


def dynamic_side(context: Context, solids: tuple[int, ...], direction: Expr, point: str | None) -> Side:
    """Find δ(point, E/0)·u, or R_d(E/0)·u if there is no point. A massless set needs no step."""
    work = Working(context)
    projection = Projection(work, direction)
    name = projection.name(DynamicResultant(solids) if point is None else DynamicMoment(point, solids))
    if not has_inertia(context.mechanism, solids):
        return Side((), name, sp.S.Zero)
    work.findings.moved |= set(solids)
    value = projection.resultant(solids) if point is None else projection.moment(solids, point)
    return Side(tuple(work.steps), name, value, work.hints)


def energy_variable(context: Context, target: Sym, default: str) -> str:
    """The kinetic-energy theorem takes the variable of the unknown acceleration, or of a known J_eq."""
    known = [name.over for name in context.state(Findings).scalars if isinstance(name, EquivalentInertia)]
    return target.name if target.order else known[-1] if known else default


def energy_side(context: Context, over: Sym) -> Side:
    """Find dE_c/dt = (J_eq q'' + ½ J_eq' q'²) q'. The side's value is the bracket, without the rate q'."""
    work, solids = Working(context), massive(context.mechanism)
    name, rate = Rate(KineticEnergy(solids, None)), Sym(over.name, 1)
    if not solids:
        return Side((), name, sp.S.Zero)
    named, was_known = equivalent_inertia(work, over)
    if was_known:
        work.say("recall", line=equal(name.of, times(HALF, named, squared(rate))))
    else:
        work.add(Result(equal(named, named.value), framed=False))
    ratios, inertia = Ratios(work, over), work.algebra.atom(named)
    acceleration = work.algebra.symbolic(Sym(over.name, 2))
    slope = ratios.named_slope(named) if ratios.varies(inertia) else sp.S.Zero
    terms = [times(named, rate, work.tree(acceleration))] if acceleration != 0 else []
    terms += [times(HALF, work.tree(slope), work.tree(ratios.rate**3))] if slope != 0 else []
    steady = rate if acceleration == 0 else None
    work.say("energy_rate", inertia=named, varies=slope != 0, steady=steady, line=equal(name, total(terms)))
    opened = work.algebra.opened(slope)
    if size(opened) <= _LONGEST_SLOPE_WRITTEN_OUT and not ratios.has_varying_name(opened):
        slope = opened
    value = inertia * acceleration + slope * ratios.rate**2 / 2
    return Side(tuple(work.steps), name, value, work.hints)


def in_input_terms(context: Context, value: Scalar, over: Sym) -> tuple[list[Step], Scalar]:
    """Replace every other rate and second derivative by its law in those of the variable `over`."""
    work = Working(context)
    others = [each for each in work.algebra.variables_in(value) if each.order and each.name != over.name]
    if not others:
        return [], value
    ratios = Ratios(work, over)
    laws = {symbol: ratios.derivative(symbol) for symbol in others}
    lines = [work.algebra.equation(symbol, law) for symbol, law in laws.items() if symbol.order > 1]
    if lines := [line for line in lines if not work.derivation.has_shown(line)]:
        work.say("second_derivatives", lines=lines)
    return work.steps, work.tidy(value.xreplace({work.algebra.atom(each): law for each, law in laws.items()}))
