"""The kinetic energy is summed solid by solid, each by the form that its motion allows."""

import sympy as sp

from exgen.engines.dynamics.derive.axial import moment_value
from exgen.engines.dynamics.derive.parts import (
    Part,
    fixed_axis,
    has_known_rotation,
    massive,
    parts_of,
    translates,
)
from exgen.engines.dynamics.derive.ratios import Ratios
from exgen.engines.dynamics.derive.torsors import (
    has_spin,
    moves_off_centre,
    omega_for_matrix,
    own_angular_momentum,
    spin_name,
    velocity_name,
)
from exgen.engines.dynamics.derive.working import HALF, Working, rate_terms, times
from exgen.engines.dynamics.model import AngularMomentum, EquivalentInertia, KineticEnergy
from exgen.model.expr import (
    ZERO,
    Add,
    Div,
    Expr,
    Mul,
    Named,
    Neg,
    Num,
    Omega,
    Pow,
    Sym,
    call,
    equal,
    rewrite,
    total,
)
from exgen.model.mechanism import GROUND
from exgen.model.steps import step
from exgen.model.units import ANGLE
from exgen.symbolic.algebra import Scalar, neat, size


def squared(of: Expr) -> Expr:
    return Pow(of, Num(2))


def halved(work: Working, twice: Scalar) -> Expr:
    """Write an energy from its double, with ½ before each term."""
    whole = work.tree(twice)
    terms = whole.terms if isinstance(whole, Add) else (whole,)
    return total([_halved_term(term) for term in terms if term != ZERO])


def _halved_term(term: Expr) -> Expr:
    """The double of a disc's energy is m R² ω²/2, whose half is written ¼ m R² ω²."""
    match term:
        case Neg(inner):
            return Neg(_halved_term(inner))
        case Mul((Num(int(number)), *factors)):
            return times(Div(Num(number), Num(2)) if number % 2 else Num(number // 2), *factors)
        case Div(above, Num(below)):
            return times(Div(Num(1), Num(2 * below)), above)
        case Mul((Div(above, Num() as below), *factors)):
            return _halved_term(Div(times(above, *factors), below))
    return times(HALF, term)


def _rotation_energy(work: Working, part: Part) -> tuple[Expr, Scalar]:
    """Return ½ Ω·I Ω and twice its value. About a single direction, that is J ω² with ω left whole."""
    rotation, omega = omega_for_matrix(work, part), Omega(part.solid, GROUND)
    general = call("dot", times(HALF, omega), spin_name(work, part))
    if len(rotation) > 1:
        return general, work.tidy(work.frames.dot(part.inertia_times(rotation), rotation))
    unit = work.frames.unit(rotation.terms[0][0])
    moment = neat(work.frames.dot(part.inertia_times(unit), unit))
    return _halved_term(times(work.tree(moment), squared(omega))), moment * rotation.terms[0][1] ** 2


def _part_energy(work: Working, part: Part) -> Scalar:
    """Return twice the energy of a part, in any motion."""
    frames, omega, name = work.frames, Omega(part.solid, GROUND), KineticEnergy(*part.subject)
    terms, twice, form = list[Expr](), sp.S.Zero, "point_mass" if part.mass.inertia is None else "translation"
    spins = has_spin(part)
    if spins and moves_off_centre(part):
        sigma, at_point = own_angular_momentum(work, part), work.velocity(part.point, part.solid)
        sliding = part.m * frames.dot(work.velocity(part.centre, part.solid), at_point)
        twice, form = work.tidy(sliding + frames.dot(sigma, work.omega(part.solid))), "comoment"
        terms = [
            call("dot", times(HALF, work.mass(part), velocity_name(part)), velocity_name(part, part.point)),
            call("dot", times(HALF, omega), AngularMomentum(*part.subject, part.point)),
        ]
    else:
        if spins:
            omega_for_matrix(work, part)
        about_point = spins and bool(part.arm(part.point))
        if part.mass.weighs and not about_point:
            velocity = work.velocity(part.centre, part.solid)
            twice += part.m * (work.geometry.squared_norm(velocity) if velocity else 0)
            terms.append(_halved_term(times(work.mass(part), squared(velocity_name(part)))))
        if spins:
            formula, value = _rotation_energy(work, part)
            twice += value
            terms.append(formula)
            form = "fixed_point" if about_point else "centre" if part.mass.weighs else "spin"
    line = equal(name, *([total(terms)] if terms else []), halved(work, twice))
    work.say("energy", part=part.label, form=form, point=Sym(part.point), line=line)
    return twice


def _translation_energy(work: Working, solid: int, parts: list[Part]) -> Scalar:
    """Return m V². A velocity along one axis is given in the same sentence."""
    geometry, points = work.geometry, (parts[0].centre, *work.geometry.anchors(solid))
    # Every point has the same velocity, but a closure may hide that.
    centre = min(points, key=lambda point: geometry.velocity(point, solid, GROUND).size)
    mass, velocity = total([work.mass(part) for part in parts]), geometry.velocity(centre, solid, GROUND)
    is_simple = len(velocity) == 1
    velocity = velocity if is_simple else work.velocity(centre, solid)
    twice = geometry.scalar(mass) * (geometry.squared_norm(velocity) if velocity else 0)
    formula = [] if is_simple else [times(HALF, mass, squared(velocity_name(parts[0], centre)))]
    work.say(
        "translation",
        solid=solid,
        velocity=equal(velocity_name(parts[0], centre), work.tree(velocity)) if is_simple else None,
        line=equal(KineticEnergy((solid,), None), *formula, halved(work, twice)),
    )
    return twice


def _solid_energy(work: Working, solid: int) -> Scalar:
    geometry, name, parts = work.geometry, KineticEnergy((solid,), None), parts_of(work.geometry, [solid])
    if name in work.findings.scalars:
        work.say("recall", line=equal(name, halved(work, work.findings.scalars[name])))
        return work.findings.scalars[name]
    has_basis = has_known_rotation(geometry, solid)
    heavy = [part for part in parts if part.mass.weighs]
    if has_basis and heavy and translates(geometry, solid):
        twice = _translation_energy(work, solid, heavy)
    elif has_basis and (axis := fixed_axis(geometry, solid)):
        twice = moment_value(work, solid, *axis) * geometry.omega(solid, GROUND).terms[0][1] ** 2
        line = equal(name, halved(work, twice))
        work.say("about_axis", solid=solid, point=Sym(axis[0]), axis=axis[1], line=line, steady=False)
    else:
        twice = sp.Add(*(_part_energy(work, part) for part in parts))
    work.findings.scalars[name] = twice
    return twice


def _by_speeds(work: Working, energy: Scalar) -> list[tuple[Scalar, Scalar]]:
    """Pair each product of rates with its coefficient. The square of a sum of rates is left whole."""
    whole, rest = [], sp.S.Zero
    for term in sp.Add.make_args(energy):
        rates = [work.algebra.atom(each) for each in work.algebra.variables_in(term) if each.order]
        coefficient, speeds = term.as_independent(*rates, as_Add=False)
        if speeds.is_Pow and speeds.base.is_Add:
            whole.append((speeds, coefficient))
        else:
            rest += term
    return [*whole, *rate_terms(work.algebra, rest).items()]


def twice_energy(work: Working, solids: tuple[int, ...]) -> dict[Scalar, Scalar]:
    """Return 2 E_c, as the coefficient of each product of two rates, in the order of the solids."""
    work.findings.moved |= set(solids)
    name, terms = KineticEnergy(solids, None), dict[Scalar, Scalar]()
    if len(solids) > 1 and name in work.findings.scalars:
        energies = [work.findings.scalars[KineticEnergy((solid,), None)] for solid in solids]
    else:
        energies = [_solid_energy(work, solid) for solid in solids]
    for energy in energies:
        for rates, coefficient in _by_speeds(work, energy):
            terms[rates] = terms.get(rates, sp.S.Zero) + coefficient
    work.findings.scalars.setdefault(name, sp.Add(*energies))
    return terms


def energy_tree(work: Working, terms: dict[Scalar, Scalar]) -> Expr:
    return total([halved(work, neat(coefficient) * rates) for rates, coefficient in terms.items()])


def _referred(work: Working, ratios: Ratios, rates: Scalar, coefficient: Scalar) -> Expr:
    """Write a term of J_eq as a teacher does, with its ratio squared whole: J₂ (R₁/R₂)²."""
    variables = [each for each in work.algebra.variables_in(rates) if each.order]
    referred = {work.algebra.atom(each): ratios.of(each.name) for each in variables}
    if not rates.is_Pow:
        return rewrite(work.algebra.written(coefficient * rates.xreplace(referred)), ratios.masses_first)
    ratio = neat(rates.base.xreplace(referred))
    if size(whole := neat(coefficient * ratio**2)) < size(coefficient) + size(ratio) and abs(ratio) != 1:
        # A radius cancels, as for a wheel that rolls.
        return work.tree(whole)
    unsigned = work.tree(-ratio if ratio.could_extract_minus_sign() else ratio)
    if unsigned in (Num(1), ZERO):
        return ZERO if unsigned == ZERO else work.algebra.written(coefficient)
    term = times(work.algebra.written(coefficient), squared(unsigned))
    if isinstance(unsigned, Div) and unsigned.numerator == Num(1):
        term = Div(work.algebra.written(coefficient), squared(unsigned.denominator))
    if not ratios.varies(ratio) and (gearing := ratios.gearing_in(ratio)) is not None:
        # The student still squares a radius or a pitch, which the units call for.
        wrong = coefficient * (ratio / gearing) ** 2 * sp.Abs(gearing)
        work.findings.mistakes["unsquared_ratio"][term] = work.tree(wrong)
    return term


def equivalent_inertia(work: Working, over: Sym, symbol: str | None = None) -> tuple[Named, bool]:
    """Return J_eq such that E_c = ½ J_eq q'², and whether an earlier question had found it.

    It is a mass if q is a length. The steps stop short of stating its formula.
    """
    solids = massive(work.geometry.mechanism)
    name, context = EquivalentInertia(solids, None, over.name), work.context
    if name in work.findings.scalars:
        known = work.tree(work.findings.scalars[name])
        assert isinstance(known, Named)
        return known, True
    energy, terms = KineticEnergy(solids, None), twice_energy(work, solids)
    if len(solids) > 1 and not work.derivation.has_shown(line := equal(energy, energy_tree(work, terms))):
        work.say("sum", line=line)
    ratios = Ratios(work, over)
    ratios.derive_laws(each.name for each in work.algebra.variables_in(sp.Tuple(*terms)) if each.order)
    referred = [_referred(work, ratios, rates, coefficient) for rates, coefficient in terms.items()]
    usual = ("Jeq", "Ieq") if context.problem.dimensions[over.name] == ANGLE else ("Meq", "meq")
    formula = total([term for term in referred if term != ZERO])
    gathered = work.geometry.scalar(formula)
    if isinstance(formula, Add) and len(sp.Add.make_args(gathered)) < len(formula.terms):
        formula = work.tree(gathered)
    named = Named(symbol or context.fresh(*usual, of=name), formula)
    work.findings.scalars[name] = work.algebra.atom(named)
    work.hint(step("dynamics.hint.refer", rate=Sym(over.name, 1)))
    factored = equal(energy, times(HALF, named, squared(Sym(over.name, 1))))
    work.say("factor", rate=Sym(over.name, 1), line=factored, check=equal(name, named))
    return named, False
