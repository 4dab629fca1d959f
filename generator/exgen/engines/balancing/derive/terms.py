"""A scalar or a vector as a sum of constant coefficients times functions of the pose."""

import math
from dataclasses import dataclass

import sympy as sp
from sympy.simplify.fu import TR8

from exgen.engines.balancing.derive.mechanism import BalancedMechanism
from exgen.model.expr import ZERO, Axis, Expr, ZeroVector, total
from exgen.model.mechanism import GROUND_BASIS
from exgen.symbolic.algebra import Scalar, neat, reduce_trig
from exgen.symbolic.vectors import Vector


@dataclass(frozen=True)
class Term:
    """A term is a `function` of the pose, times a unit vector if it has an `axis`."""

    function: Scalar
    axis: Axis | None = None

    @property
    def varies(self) -> bool:
        return self.function != 1 or (self.axis is not None and self.axis.basis != GROUND_BASIS)


Terms = dict[Term, Scalar]


def _without_offsets(expression: Scalar, variables: list[Scalar]) -> Scalar:
    """Expands sin(θ + α) and cos(θ + α) wherever α is a constant."""

    def opened(function: Scalar) -> Scalar:
        offset, angle = function.args[0].as_independent(*variables, as_Add=True)
        if offset == 0 or angle == 0:
            return function
        u, v = sp.Dummy(), sp.Dummy()
        return sp.expand_trig(function.func(u + v)).subs([(u, offset), (v, angle)])

    return expression.xreplace({each: opened(each) for each in expression.atoms(sp.sin, sp.cos)})


def by_function(device: BalancedMechanism, expression: Scalar) -> dict[Scalar, Scalar]:
    """Writes a formula as Σ cⱼ fⱼ(q) with independent fⱼ, and returns each cⱼ. The constant is under 1."""
    found: dict[Scalar, Scalar] = {}
    for term in sp.Add.make_args(sp.expand(_without_offsets(expression, device.variables))):
        coefficient, function = term.as_independent(*device.variables, as_Add=False)
        for part in sp.Add.make_args(sp.expand(TR8(TR8(function)))):
            number, part = part.as_coeff_Mul()
            found[part] = found.get(part, 0) + number * coefficient
    kept = {function: reduce_trig(its) for function, its in found.items() if reduce_trig(its) != 0}
    return dict(sorted(kept.items(), key=lambda item: (len(item[0].free_symbols) or math.inf, str(item[0]))))


def scalar_terms(device: BalancedMechanism, expression: Scalar) -> Terms:
    return {Term(function): its for function, its in by_function(device, sp.S(expression)).items()}


def _leading_basis(device: BalancedMechanism, basis: str) -> str:
    """Returns the first basis that never turns relative to this one: the ground's, or else a solid's."""
    names = sorted(device.frames.names, key=lambda name: not name.isdigit())
    fixed = (
        name
        for name in names
        if not any(angle.has(*device.variables) for _, angle in device.frames.turns(name, basis))
    )
    return next(fixed)


def vector_terms(device: BalancedMechanism, vector: Vector) -> Terms:
    """Writes a vector with one basis for each rigid body."""
    frames, found = device.frames, Terms()
    for own, length in vector:
        in_leading = frames.in_basis(frames.unit(own) * length, _leading_basis(device, own.basis))
        for axis, component in in_leading:
            ((canonical, _),) = frames.unit(axis)
            for function, its in by_function(device, component).items():
                term = Term(function, canonical)
                found[term] = found.get(term, sp.S.Zero) + its
    return {term: its for term, its in found.items() if reduce_trig(its) != 0}


def term_tree(device: BalancedMechanism, term: Term, coefficient: Scalar = sp.S.One) -> Expr:
    size = device.algebra.tree(coefficient * term.function)
    return size if term.axis is None else device.frames.term_tree(size, term.axis)


def sum_tree(device: BalancedMechanism, terms: Terms, is_vector: bool = False) -> Expr:
    """Writes a sum with one term for each function of the pose, then what is constant."""
    ordered = sorted(terms.items(), key=lambda item: not item[0].varies)
    written = [term_tree(device, term, gathered(device, its)) for term, its in ordered]
    return total(written, empty=ZeroVector() if is_vector else ZERO)


def gathered(device: BalancedMechanism, coefficient: Scalar) -> Scalar:
    """Writes a coefficient as a student would: one term for each mass, with no common denominator."""
    if sp.together(coefficient).as_numer_denom()[1].is_number:
        return neat(coefficient)
    masses = {symbol for mass in device.masses for symbol in device.algebra.symbolic(mass.value).free_symbols}
    by_mass: dict[Scalar, Scalar] = {}
    for term in sp.Add.make_args(sp.expand(coefficient)):
        rest, mass = term.as_independent(*masses, as_Add=False)
        by_mass[mass] = by_mass.get(mass, sp.S.Zero) + rest
    return sp.Add(*(mass * sp.factor_terms(its) for mass, its in by_mass.items()))
