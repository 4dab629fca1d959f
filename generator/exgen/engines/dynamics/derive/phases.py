"""An actuator's law of effort is written phase by phase, on the problem's law in time."""

from dataclasses import dataclass

import sympy as sp

from exgen.engines.dynamics.derive.ratios import Ratios
from exgen.engines.dynamics.derive.working import Working
from exgen.engines.statics.model import Load, loading_of
from exgen.engines.transmissions.model import Phase, Profile
from exgen.model.expr import Expr, Named, Omega, Sym, Velocity, symbols_in
from exgen.model.mechanism import GROUND
from exgen.problems import dimension_of
from exgen.symbolic.algebra import NoRule, Scalar, neat


@dataclass(frozen=True)
class Actuator:
    """The `load` holds the unknown `effort`, and develops the power `effort` × `speed`."""

    effort: Sym
    load: Load
    speed: Scalar


def actuator_of(work: Working, effort: Sym) -> Actuator:
    """An effort works at the speed of its solid, seen from the one that takes the reaction."""
    loads = loading_of(work.context.problem).loads
    holding = [load for load in loads if any(effort in symbols_in(each) for each in load.formulas)]
    if len(holding) != 1:
        raise NoRule(f"{effort.key} must be the effort of one load, and {len(holding)} loads hold it")
    load, geometry, power = holding[0], work.geometry, sp.S.Zero
    frame = GROUND if load.source is None else load.source
    if load.torque is not None:
        power += work.frames.dot(geometry.vector(load.torque), geometry.vector(Omega(load.target, frame)))
    if load.force is not None and load.at is not None:
        velocity = geometry.vector(Velocity(load.at, load.target, frame))
        power += work.frames.dot(geometry.vector(load.force), velocity)
    speed = neat(sp.diff(power, work.algebra.atom(effort)))
    if speed == 0:
        raise NoRule(f"{effort.key} develops no power, so it drives nothing")
    return Actuator(effort, load, speed)


def effort_law(work: Working, effort: Sym) -> Scalar:
    """Return the law of an effort, free of other unknowns. Its steps are shown if no question has."""
    context = work.context
    laws = (engine.law(context, effort) for engine in reversed(context.problem.engines))
    if (found := next(filter(None, laws), None)) is None:
        raise NoRule(f"no rule gives {effort.key}")
    work.add(*found[0])
    formula = work.geometry.scalar(found[1])
    others = [each for each in context.problem.unknowns if formula.has(work.algebra.atom(each))]
    return formula.xreplace({work.algebra.atom(each): effort_law(work, each) for each in others})


class PhaseValues:
    """This puts the acceleration and a speed of some phase in a formula, through constant ratios."""

    def __init__(self, work: Working, profile: Profile) -> None:
        self.work, self.algebra, self.profile = work, work.algebra, profile
        self.ratios = Ratios(work, Sym(profile.variable))
        self._steady = set(work.context.problem.given_names(1)) - {profile.variable}
        self.top_speeds: dict[Scalar, Scalar] = {}
        """Some rates have a name for their top value."""
        self.accelerations: dict[tuple[str, Scalar], Named] = {}
        """The accelerations of the other variables have names, by the variable and that of the profile."""

    def _driven(self, formula: Scalar) -> list[Sym]:
        variables = self.algebra.variables_in(formula)
        return [each for each in variables if each.order and each.name not in self._steady]

    def is_uniform(self, formula: Scalar) -> bool:
        """Say whether a formula is the same in every position."""
        has_position = any(not each.order for each in self.algebra.variables_in(formula))
        if has_position or self.ratios.has_varying_name(formula):
            return False
        return not any(self.ratios.varies(self.ratios.of(each.name)) for each in self._driven(formula))

    def depends_on_speed(self, formula: Scalar) -> bool:
        return any(each.order == 1 for each in self._driven(formula))

    def name_top_speed(self, speed: Scalar, *names: str) -> Expr:
        """Name the top value of a speed, unless it is a datum."""
        top = neat(self.at(speed, self.profile.phases[0], self.profile.phases[0].top_speed))
        if top.is_Symbol or (-top).is_Symbol:
            return self.work.tree(top)
        name = self.work.context.fresh(*names, of=("top speed", speed))
        dimension = dimension_of(self.work.tree(speed), self.work.context.problem)
        named = Named(name, self.work.tree(top), dimension=dimension)
        if speed.is_Symbol:
            self.top_speeds[speed] = self.algebra.atom(named)
        return named

    def _acceleration(self, symbol: Sym, own: Scalar) -> Scalar:
        """Name the second derivative of a variable that is geared to the profile's, but for its sign."""
        sign, context = -1 if own.could_extract_minus_sign() else 1, self.work.context
        key = symbol.name, sign * own
        if key not in self.accelerations:
            dimension = context.problem.dimension_of(symbol)
            name = context.fresh("gamma_a" if sign > 0 else "gamma_f", of=key)
            formula = self.work.tree(self.ratios.of(symbol.name) * sign * own)
            self.accelerations[key] = Named(name, formula, dimension=dimension)
        return sign * self.algebra.atom(self.accelerations[key])

    def at(self, formula: Scalar, phase: Phase, speed: Expr) -> Scalar:
        """Return a formula during a phase, when the profile's variable has that speed."""
        values: dict[Scalar, Scalar] = {}
        for symbol in self._driven(formula):
            own = self.algebra.symbolic(speed if symbol.order == 1 else phase.acceleration)
            is_geared = symbol.order > 1 and own != 0 and abs(self.ratios.of(symbol.name)) != 1
            value = self._acceleration(symbol, own) if is_geared else self.ratios.of(symbol.name) * own
            values[self.algebra.atom(symbol)] = value
        if speed == self.profile.speed:
            values |= self.top_speeds
        return formula.xreplace(values)
