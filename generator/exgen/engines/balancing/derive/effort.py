"""The torque that holds a pose: without balancing, with it, and with imperfect springs."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_lowercase

import sympy as sp

from exgen.engines.balancing.derive.energy import collected
from exgen.engines.balancing.derive.loops import ratios
from exgen.engines.balancing.derive.mechanism import HALF, BalancedMechanism, norm, squared, times
from exgen.engines.balancing.model import Partial, Slope, Spring, numbered
from exgen.model.expr import ZERO, Add, Expr, Named, Neg, Num, Span, Sym, call, equal, total
from exgen.model.steps import Step, step
from exgen.model.units import ANGLE
from exgen.symbolic.algebra import NoRule, Scalar, neat


@dataclass(frozen=True)
class EffortFormulas:
    """The `formulas` are named torques or forces, and the `steps` derive them."""

    steps: tuple[Step, ...]
    formulas: tuple[Named, ...]


def effort_letter(device: BalancedMechanism, variable: Sym) -> str:
    turns = device.problem.dimensions[variable.name] == ANGLE
    return device.free_name("C", "T", "Gamma") if turns else device.free_name("F", "P")


def payload_energy(device: BalancedMechanism) -> Named:
    """Returns the energy of the weights, before any counterweight is added."""
    name = f"{device.energy.name}_u" if device.counterweights else device.gravitational.name
    return Named(name, device.weight_energy(device.payload))


def _slope(device: BalancedMechanism, of: Expr, variable: Sym) -> Expr:
    if device.has_loop:
        return Slope(of, variable, has_other_inputs=len(device.motions) > 1)
    return device.tilting(Partial(of, variable))


def _derivative(device: BalancedMechanism, value: Scalar, variable: Sym) -> tuple[Scalar, list[Step]]:
    """Differentiates with respect to a given position, through the positions that loops tie to it."""
    algebra, by = device.algebra, device.algebra.symbolic(variable)
    given = device.problem.given_names(0)
    tied = [each for each in algebra.variables_in(value) if device.has_loop and each.name not in given]
    if not tied:
        return sp.diff(value, by), []
    slopes = ratios(device, by)
    if not all(algebra.atom(each) in slopes for each in tied):
        raise NoRule("the weight works along a position that no closure equation gives")
    through = (sp.diff(value, algebra.atom(each)) * slopes[algebra.atom(each)] for each in tied)
    stated = [algebra.equation(_slope(device, each, variable), slopes[algebra.atom(each)]) for each in tied]
    return sp.Add(sp.diff(value, by), *through), [step("balancing.loop.ratios", ratios=stated)]


def _in_symbols(device: BalancedMechanism, energy: Named) -> Scalar:
    return device.tilted(device.scalar(energy.value))


def holding(device: BalancedMechanism, variables: Sequence[Sym]) -> EffortFormulas:
    """Derives C = ∂V/∂q, which the actuator of each variable holds when nothing is balanced."""
    energy = payload_energy(device)
    value, formulas, steps = _in_symbols(device, energy), [], list[Step]()
    for number, variable in enumerate(variables):
        derivative, through_loops = _derivative(device, value, variable)
        slope = device.algebra.tree(derivative) if through_loops else collected(device, derivative)
        steps += through_loops
        formulas.append(Named(numbered(effort_letter(device, variable), number, len(variables)), slope))
    shown = step(
        "balancing.effort.holding",
        energy=equal(device.tilting(energy), collected(device, value)),
        laws=[
            equal(its, _slope(device, energy, by), its.value)
            for its, by in zip(formulas, variables, strict=True)
        ],
        springs=bool(device.balance.springs),
        counterweights=bool(device.counterweights),
    )
    return EffortFormulas((*steps, shown), tuple(formulas))


def balanced(device: BalancedMechanism, variable: Sym) -> Named:
    return Named(f"{effort_letter(device, variable)}_eq", _slope(device, device.energy, variable))


def is_driven_from_afar(device: BalancedMechanism) -> bool:
    """Tells whether some angle is not that of a joint, so that no motor in a joint gives its torque."""
    mechanism = device.problem.mechanism
    driven = [device.algebra.symbol(name) for name in device.motions] if device.has_loop else device.variables
    neighbours = [{joint.solid, joint.base} for joint in mechanism.joints]
    turning = (
        b for b in mechanism.bases.values() if b.angle and device.algebra.symbolic(b.angle).has(*driven)
    )
    pairs = ({int(name.rstrip(ascii_lowercase)) for name in (basis.name, basis.parent)} for basis in turning)
    return any(len(pair) == 2 and pair not in neighbours for pair in pairs)


def released_step(device: BalancedMechanism, variables: Sequence[Sym], curves: list[Expr]) -> Step:
    slopes = [equal(_slope(device, device.energy, variable), ZERO) for variable in variables]
    return step("balancing.effort.released", slopes=slopes, energy=device.energy, curves=curves)


def _lengths(device: BalancedMechanism, letter: str) -> list[Named]:
    """Returns the springs' lengths. Those that are equal share the first one's name."""
    found: dict[Scalar, Named] = {}
    squares = [device.tilted(device.without_zeros(device.squared_length(s))) for s in device.balance.springs]
    for number, square in enumerate(squares):
        constant, varying = square.as_independent(*device.variables, as_Add=True)
        length = call("sqrt", total([device.algebra.tree(constant), device.algebra.written(varying)]))
        found.setdefault(square, Named(numbered(letter, number, len(squares)), length))
    return [found[square] for square in squares]


def length_letter(device: BalancedMechanism) -> str:
    """Chooses a letter for the springs' lengths. The file's own l0 leaves l, l1 and l_min free."""
    taken = (name for name in device.problem.dimensions if name[0] == "l" and not name[1:2].isalpha())
    return "l" if set(taken) <= {"l0", "l_0"} else device.free_name("L", "lambda", "rho")


def _pull(springs: Sequence[Spring], lengths: Sequence[Named], free_length: Expr) -> Expr:
    """Returns Σ kᵢ l₀ lᵢ."""
    if len({spring.stiffness for spring in springs}) == 1:
        return times(springs[0].stiffness, free_length, total(list(lengths)))
    return times(
        free_length, total([times(s.stiffness, its) for s, its in zip(springs, lengths, strict=True)])
    )


def with_free_length(device: BalancedMechanism, variable: Sym, free_length: Expr) -> EffortFormulas:
    """Derives the torque −Σ kᵢ l₀ ∂lᵢ/∂q that remains when the springs have a free length l₀."""
    algebra, springs, letter = device.algebra, device.balance.springs, length_letter(device)
    spans = [norm(Span(spring.anchor, spring.point)) for spring in springs]
    raw = [Named(numbered(letter, number, len(springs)), span) for number, span in enumerate(spans)]
    lengths = _lengths(device, letter)
    stretched = [
        times(HALF, s.stiffness, squared(Add((its, Neg(free_length)))))
        for s, its in zip(springs, raw, strict=True)
    ]
    energy = Named(f"{device.energy.name}_r", total([device.gravitational, *stretched]))
    scalar = algebra.symbolic

    constant = sp.Add(*(scalar(spring.stiffness) for spring in springs)) * scalar(free_length) ** 2 / 2
    squares = {its: _derivative(device, scalar(its.value) ** 2, variable) for its in lengths}
    slopes = {its: neat(slope / 2) / scalar(its) for its, (slope, _) in squares.items()}
    terms = [
        -scalar(s.stiffness) * scalar(free_length) * slopes[its]
        for s, its in zip(springs, lengths, strict=True)
    ]
    torque = Named(f"{effort_letter(device, variable)}_{letter}", algebra.tree(sp.Add(*terms)))
    change = [Neg(_pull(springs, raw, free_length)), algebra.tree(constant)]
    shown = step(
        "balancing.effort.free_length",
        spring=stretched[0],
        length=raw[0],
        single=len(springs) == 1,
        energy=equal(energy, total([device.energy, *change])),
        balanced=device.energy,
        lengths=[
            equal(device.tilting(own), its if own.name != its.name else its.value)
            for own, its in zip(raw, lengths, strict=True)
        ],
        law=equal(torque, _slope(device, energy, variable), torque.value),
    )
    return EffortFormulas((*(each for _, steps in squares.values() for each in steps), shown), (torque,))


def with_stiffness_error(device: BalancedMechanism, variable: Sym, error: Expr) -> EffortFormulas:
    """Derives the torque −ε ∂V_g/∂q that remains when each stiffness is 1 + ε times too large."""
    algebra = device.algebra
    energy = Named(
        f"{device.energy.name}_r", Add((device.gravitational, times(Add((Num(1), error)), device.elastic)))
    )
    slope, steps = _derivative(device, _in_symbols(device, device.gravitational), variable)
    torque = Named(f"{effort_letter(device, variable)}_k", algebra.written(-algebra.symbolic(error) * slope))
    regrouped = Add((times(Add((Num(1), error)), device.energy), Neg(times(error, device.gravitational))))
    through_gravity = Neg(times(error, _slope(device, device.gravitational, variable)))
    shown = step(
        "balancing.effort.stiffness_error",
        energy=equal(energy, energy.value, regrouped),
        balanced=device.energy,
        law=equal(torque, _slope(device, energy, variable), through_gravity, torque.value),
    )
    return EffortFormulas((*steps, shown), (torque,))
