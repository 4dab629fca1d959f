"""The mass of a set is the sum of those of its parts, and its centre is their weighted mean."""

import sympy as sp

from exgen.engines.dynamics.derive.parts import Part, parts_of
from exgen.engines.dynamics.derive.working import Working, times
from exgen.engines.dynamics.model import ToCentre, TotalMass
from exgen.model.expr import Div, Expr, Named, Span, equal, total
from exgen.model.steps import step
from exgen.symbolic.algebra import NoRule, Scalar, neat, size
from exgen.symbolic.vectors import Vector

# A coordinate is written in the dimensions of the shapes, if that takes at most so many more signs.
_OPENING_ALLOWANCE = 12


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


def _coordinate(work: Working, moment: Scalar, mass: Scalar) -> Scalar:
    """A common density cancels out of the mean, which is then better written without the masses."""
    named = neat(moment) / mass
    opened = neat(work.algebra.opened(moment) / work.algebra.opened(mass))
    return opened if size(opened) <= size(named) + _OPENING_ALLOWANCE and opened != named else neat(named)


def centre_of_mass(work: Working, solids: tuple[int, ...], origin: str) -> tuple[ToCentre, Vector]:
    """Return OG = Σ mᵢ OGᵢ / Σ mᵢ. The steps stop short of stating it."""
    parts = weighing_parts(work, solids)
    index = "".join(map(str, solids))
    name = ToCentre(solids, None, origin, work.context.fresh("G", f"G{index}", "G_S", of=(ToCentre, solids)))
    mass = total_mass(work, solids)
    away = [part for part in parts if part.centre != origin]
    moment = sum((part.arm(origin) * part.m for part in away), Vector())
    vector = Vector.sum_of((axis, _coordinate(work, k, work.geometry.scalar(mass))) for axis, k in moment)
    if name in work.derivation.vectors:
        return name, vector
    work.derivation.vectors[name] = vector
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
