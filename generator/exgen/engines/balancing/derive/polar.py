"""Designs with unknown angles. The equations are linear in the components of each unbalance m r."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from exgen.engines.balancing.derive.condition import BalanceEquation
from exgen.engines.balancing.derive.design import Design, boxed_rows, in_rows
from exgen.engines.balancing.derive.mechanism import BalancedMechanism, simplified, squared
from exgen.engines.balancing.derive.scalars import eliminate, numerical
from exgen.engines.balancing.derive.terms import vector_terms
from exgen.engines.balancing.steps import Boxed
from exgen.model.expr import ZERO, Add, Expr, Measure, Named, Neg, Relation, Sym, call, equal
from exgen.model.steps import step
from exgen.model.units import unit
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig

_DEGREE = unit("°")


@dataclass(frozen=True)
class Unbalance:
    """A mass at an unknown `angle` has the unbalance `size` = m r, which holds one `unknown`.

    Its `components` are named after the axes of its solid, and `turn` takes them to m r (cos φ, sin φ).
    """

    angle: Scalar
    size: Scalar
    unknown: Scalar
    components: tuple[Named, Named]
    turn: sp.Matrix


def _unbalance(device: BalancedMechanism, angle: Scalar, name: str) -> Unbalance | None:
    """Finds the one mass that an angle places, unless its distance and its mass are both known."""
    origin, algebra = device.balance.origin, device.algebra
    moments = (device.span(origin, mass.at) * algebra.symbolic(mass.value) for mass in device.masses)
    placed = [
        {
            term: sp.expand(sp.expand_trig(its)).as_independent(angle, as_Add=True)[1]
            for term, its in terms.items()
        }
        for terms in (vector_terms(device, moment) for moment in moments)
        if any(its.has(angle) for its in terms.values())
    ]
    parts = {term.axis: its for term, its in placed[0].items() if term.axis and its != 0} if placed else {}
    if len(placed) != 1 or len(parts) != 2:
        return None
    size = _root(reduce_trig(sp.Add(*(part**2 for part in parts.values()))))
    unknowns = [each for each in device.unknowns if size.has(each)]
    if len(unknowns) != 1 or unknowns[0] == angle or sp.diff(size, unknowns[0], 2) != 0:
        return None
    size *= device.geometry.sign(size)
    rows = [[part.coeff(function(angle)) for part in parts.values()] for function in (sp.cos, sp.sin)]
    first, second = (Named(f"{name}{axis.letter}", algebra.written(part)) for axis, part in parts.items())
    turn = (sp.Matrix(rows) / size).applyfunc(sp.cancel)
    return Unbalance(angle, size, unknowns[0], (first, second), turn) if size != 0 else None


def _root(square: Scalar) -> Scalar:
    """Returns a square root, of either sign."""
    return sp.Mul(*(base ** (sp.S(power) / 2) for base, power in sp.factor(square).as_powers_dict().items()))


def unbalances(device: BalancedMechanism) -> list[Unbalance]:
    """Returns the unbalance that each unknown angle turns, or none if one of them is of another kind."""
    letter, angles = device.free_name("U", "B", "W"), device.balance.angles
    # The unbalance of phi3 is U3, whatever its rank.
    numbers = ["".join(filter(str.isdigit, name)).lstrip("0") for name in angles]
    if "" in numbers or len(set(numbers)) < len(numbers):
        numbers = [str(rank) for rank in range(1, len(angles) + 1)]
    found = [
        _unbalance(device, device.algebra.symbol(angle), f"{letter}{number}")
        for angle, number in zip(angles, numbers, strict=True)
    ]
    return [] if None in found else [each for each in found if each]


def _in_components(device: BalancedMechanism, residual: Scalar, found: Sequence[Unbalance]) -> Scalar:
    for each in found:
        cos, sin = each.turn * sp.Matrix([device.algebra.atom(part) for part in each.components]) / each.size
        residual = sp.expand_trig(residual).subs({sp.cos(each.angle): cos, sp.sin(each.angle): sin})
    linear = sp.expand(sp.cancel(residual))
    return linear if linear.is_Add else linear.as_numer_denom()[0]


def _size_and_angle(
    device: BalancedMechanism, unbalance: Unbalance, parts: Sequence[Scalar]
) -> tuple[Expr, Expr]:
    """Solves m r = √(Ux² + Uy²) for its unknown, and finds the angle from its cosine and its sine."""
    algebra, geometry = device.algebra, device.geometry
    cos, sin = unbalance.turn * sp.Matrix(parts)
    if 0 in parts:
        along = next((part for part in parts if part != 0), sp.S.Zero)
        size = algebra.tree(geometry.magnitude(algebra.opened(along)))
    else:
        size = call("sqrt", Add(tuple(squared(algebra.tree(part)) for part in parts)))
    offset, slope = unbalance.size.subs(unbalance.unknown, 0), sp.diff(unbalance.size, unbalance.unknown)
    law = algebra.tree((algebra.symbolic(size) - offset) / slope)
    if sin == 0 and (sign := geometry.sign(cos)):
        return law, ZERO if sign > 0 else Measure(180, _DEGREE)
    if cos == 0 and (sign := geometry.sign(sin)):
        return law, Measure(90, _DEGREE) if sign > 0 else Neg(Measure(90, _DEGREE))
    return law, call("atan2", algebra.tree(sin), algebra.tree(cos))


def solve_polar(device: BalancedMechanism, equations: Sequence[BalanceEquation]) -> Design:
    """Solves for the components m r cos φ and m r sin φ, then for each mass and its angle."""
    algebra, found = device.algebra, unbalances(device)
    if not found and len(device.balance.angles) > 1 and not device.balance.bounds:
        first = device.balance.angles[0]
        raise NoRule(
            "two masses of known size can swap places, so there are two designs. "
            f"Choose one under `bounds`, as in [sin({first}) > 0]"
        )
    components = [part for each in found for part in each.components]
    polar = [unknown for each in found for unknown in (each.unknown, each.angle)]
    others = [each for each in device.unknowns if each not in polar]
    linear = [_in_components(device, each.residual, found) for each in equations]
    sought = [*map(algebra.atom, components), *others]
    solution = eliminate(device, linear, sought) if found and len(set(polar)) == len(polar) else None
    if solution is None or len(solution) < len(sought) or _is_circular(solution, found, device):
        return numerical(device)
    values = {part: simplified(solution[algebra.atom(part)]) for part in components}
    sizes, angles = dict[Sym, Expr](), dict[Sym, Expr]()
    for each in found:
        named = (Named(part.name, algebra.tree(values[part])) for part in each.components)
        parts = [sp.S.Zero if part.value == ZERO else algebra.atom(part) for part in named]
        sizes[Sym(each.unknown.name)], angles[Sym(each.angle.name)] = _size_and_angle(device, each, parts)
    rest = {Sym(each.name): algebra.tree(solution[each]) for each in others}
    results: list[Relation] = [
        equal(symbol, law, modulo_turn=symbol in angles)
        for pair in zip(sizes.items(), angles.items(), strict=True)
        for symbol, law in pair
    ]
    shown = step(
        "balancing.solve.polar",
        linear=[algebra.equation(neat(each) if len(others) else each, ZERO) for each in linear],
        definitions=[equal(part, part.value) for part in components],
        values=in_rows([algebra.equation(part, value) for part, value in values.items()], 2),
        results=[tuple(map(Boxed, results[at : at + 2])) for at in range(0, len(results), 2)],
        others=boxed_rows([equal(*law) for law in rest.items()]),
        several=len(found) > 1,
        uses_atan2=any(getattr(law, "function", "") == "atan2" for law in angles.values()),
    )
    return Design((shown,), sizes | angles | rest)


def _is_circular(
    solution: dict[Scalar, Scalar], found: Sequence[Unbalance], device: BalancedMechanism
) -> bool:
    """Tells whether an unbalance depends on its own unknown, or two depend on one another's."""
    needs = {
        each.unknown: sp.Tuple(*(solution[device.algebra.atom(part)] for part in each.components))
        for each in found
    }
    return any(its.has(other) and needs[other].has(own) for own, its in needs.items() for other in needs)
