"""The mass of a set is the sum of those of its parts, and its centre is their weighted mean."""

import sympy as sp

from exgen.engines.dynamics.derive.parts import Part, own_axes, parts_of
from exgen.engines.dynamics.derive.working import Working, times
from exgen.engines.dynamics.model import ToCentre, TotalMass
from exgen.model.expr import Axis, Div, Expr, Named, Neg, Span, ZeroVector, equal, total
from exgen.model.mechanism import GROUND
from exgen.model.steps import Result, step
from exgen.symbolic.algebra import NoRule, Scalar, is_zero, neat, size
from exgen.symbolic.vectors import Vector


def weighing_parts(work: Working, solids: tuple[int, ...]) -> list[Part]:
    parts = [part for part in parts_of(work.geometry, solids) if part.mass.weighs]
    if not parts:
        raise NoRule(f"`masses` gives no mass to solid {' or '.join(map(str, solids))}")
    return parts


def total_mass(work: Working, solids: tuple[int, ...]) -> Expr:
    """Return the sum of the masses, in which a hole counts as a negative one."""
    return total([work.mass(part) for part in weighing_parts(work, solids)])


def mass_name(work: Working, solids: tuple[int, ...]) -> Named:
    index, name = "".join(map(str, solids)), TotalMass(solids, None)
    return Named(work.context.fresh(f"m{index}", f"M{index}", "M", of=name), total_mass(work, solids))


def _coordinate(work: Working, moment: Scalar, parts: list[Part]) -> Expr:
    """Write Σ mᵢ xᵢ / Σ mᵢ. A common density cancels out, and the masses then give way to the dimensions."""
    masses, opened = [part.m for part in parts], work.algebra.opened
    if all(part.mass.shape and part.mass.shape.density for part in parts):
        moment, masses = opened(moment), [opened(mass) for mass in masses]
    common = sp.gcd_list(masses)
    above, below = neat(moment / common), [sp.cancel(mass / common) for mass in masses]
    shortened = neat(above / sp.Add(*below))
    if sp.Add(*below).is_Number or 2 * size(shortened) < size(above) + size(sp.Add(*below)):
        return work.tree(shortened)
    divisor = above.as_numer_denom()[1] if not above.is_Add else sp.S.One
    mass = times(work.tree(divisor), total([work.tree(each) for each in below]))
    signed = work.frames.length_tree(above * divisor)
    return Neg(Div(signed.of, mass)) if isinstance(signed, Neg) else Div(signed, mass)


def _first_moment(work: Working, parts: list[Part], origin: str) -> Vector:
    return sum((part.arm(origin) * part.m for part in parts), Vector())


def named_coordinates(work: Working, name: ToCentre) -> dict[Axis, Named]:
    """Name the coordinates of a centre that are not zero, in the basis of its solid or of the ground."""
    parts, found = weighing_parts(work, name.solids), {}
    moment = _first_moment(work, parts, name.origin)
    for axis in own_axes(work.geometry, name.solids[0] if len(name.solids) == 1 else GROUND):
        if not is_zero(work.algebra.opened(along := work.frames.along(moment, axis))):
            symbol = work.context.fresh(f"{axis.letter}_{name.centre}", of=(name, axis))
            found[axis] = Named(symbol, _coordinate(work, along, parts))
    return found


def centre_of_mass(work: Working, solids: tuple[int, ...], origin: str) -> tuple[ToCentre, Expr]:
    """Return OG and its formula, Σ mᵢ OGᵢ / Σ mᵢ. The steps stop short of stating it."""
    parts = weighing_parts(work, solids)
    index = "".join(map(str, solids))
    name = ToCentre(solids, None, origin, work.context.fresh("G", f"G{index}", "G_S", of=(ToCentre, solids)))
    mass = total_mass(work, solids)
    away = [part for part in parts if part.centre != origin]
    moment = _first_moment(work, parts, origin)
    lengths = [work.frames.term_tree(_coordinate(work, length, parts), axis) for axis, length in moment]
    vector = total(lengths, empty=ZeroVector())
    if work.derivation.has_shown(equal(name, vector)):
        return name, vector
    terms = [times(part.mass.value, Span(origin, part.centre)) for part in away]
    stated = {(link.start, link.end) for link in work.geometry.mechanism.links}
    found = [part for part in away if (origin, part.centre) not in stated]
    work.hint(step("dynamics.hint.barycentre"))
    work.say(
        "barycentre",
        holes=any(sp.S(part.m).could_extract_minus_sign() for part in parts),
        line=equal(name, Div(total(terms), mass)) if terms else None,
        arms=[equal(Span(origin, part.centre), work.tree(part.arm(origin))) for part in found],
    )
    return name, vector


def mass_and_centre(work: Working, solid: int, origin: str) -> tuple[Expr, Vector, Expr]:
    """Return the mass of a solid, the vector from one of its points to its centre, and that vector's name.

    The mass and the coordinates of a composite solid get names, which keep later formulas short.
    """
    first, *others = weighing_parts(work, (solid,))
    if not others:
        return work.mass(first), first.arm(origin), Span(origin, first.centre)
    name, formula = centre_of_mass(work, (solid,), origin)
    if not work.derivation.has_shown(equal(name, formula)):
        work.add(Result(equal(name, formula), framed=False))
    mass, coordinates = mass_name(work, (solid,)), named_coordinates(work, name)
    work.algebra.constant_names |= {mass, *coordinates.values()}
    arm = sum(
        (work.frames.unit(axis) * work.algebra.atom(each) for axis, each in coordinates.items()), Vector()
    )
    work.say("named_centre", lines=[equal(mass, mass.value), equal(name, work.tree(arm))])
    return mass, arm, name
