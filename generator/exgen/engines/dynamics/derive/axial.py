"""A moment of inertia about an axis is found by Huygens' theorem: J(Δ) = J(Δ_G) + m d²."""

from dataclasses import dataclass

import sympy as sp

from exgen.engines.dynamics.derive.parts import Part, are_parallel, own_axes, parts_of
from exgen.engines.dynamics.derive.working import Working, times
from exgen.engines.dynamics.model import MomentOfInertia
from exgen.model.expr import ZERO, Expr, Named, Sym, equal, total
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import Scalar
from exgen.symbolic.algebra.writer import negated


@dataclass(frozen=True)
class AxialMoment:
    """`own` is a part's moment about the parallel axis through its point; Huygens adds the `shifts`.

    Their sum is `gathered` into one term where it can be, as m L²/12 + m L²/4 is into m L²/3.
    """

    part: Part
    own: Expr
    shifts: tuple[Expr, ...] = ()
    gathered: Expr | None = None

    @property
    def whole(self) -> Expr:
        return total([term for term in (self.own, *self.shifts) if term != ZERO])

    @property
    def shortest(self) -> Expr:
        return self.gathered or self.whole

    @property
    def without_huygens(self) -> Expr:
        """A point mass has nothing but its term m d², which no student would drop."""
        return self.whole if self.part.mass.inertia is None else self.own


def shape_step(part: Part) -> Step | None:
    """Name the shape of a part: « un cylindre plein d'axe (G, z₁) »."""
    shape = part.mass.shape
    return None if shape is None else step("dynamics.shape", kind=shape.kind, hole=shape.hole)


def _axial_moment(work: Working, part: Part, point: str, axis: Expr) -> AxialMoment:
    direction, mass = work.geometry.vector(axis), work.mass(part)
    own = work.algebra.written(work.frames.dot(part.inertia_times(direction), direction))
    if not part.mass.weighs or are_parallel(work.geometry, direction, work.geometry.span(point, part.point)):
        return AxialMoment(part, own)
    back, out = (part.squared_distance(each, direction) for each in (part.point, point))
    shifts = [negated(times(mass, work.tree(back)))] if back != 0 else []
    shifts += [times(mass, work.tree(out))] if out != 0 else []
    summed = work.geometry.scalar(total([own, *shifts]))
    return AxialMoment(part, own, tuple(shifts), None if summed.is_Add or own == ZERO else work.tree(summed))


def _explain(work: Working, moment: AxialMoment, point: str, axis: Expr) -> None:
    part = moment.part
    name = MomentOfInertia(*part.subject, point, axis)
    line = equal(name, moment.whole, moment.shortest)
    if part.mass.inertia is None:
        work.say("axial_point_mass", part=part.label, centre=Sym(part.centre), line=line)
        return
    if moment.shifts:
        work.hint(step("dynamics.hint.huygens"))
    own = equal(MomentOfInertia(*part.subject, part.point, axis), moment.own)
    work.say(
        "axial",
        part=part.label,
        shape=shape_step(part),
        own=own if moment.shifts else line,
        line=line if moment.shifts else None,
        centre=Sym(part.centre),
        through_centre=len(moment.shifts) > 1,
    )


def _from_matrix(work: Working, solids: tuple[int, ...], point: str, axis: Expr) -> Named | None:
    """Return the term of a matrix that an earlier question has found, if it is about that axis."""
    terms = work.findings.matrices.get((solids[0], point)) if len(solids) == 1 else None
    for letter, own in zip("ABC", own_axes(work.geometry, solids[0]), strict=True) if terms else ():
        term = terms[letter] if terms else None
        if isinstance(term, Named) and are_parallel(work.geometry, *map(work.geometry.vector, (own, axis))):
            return term
    return None


def moment_about(work: Working, solids: tuple[int, ...], point: str, axis: Expr, asked: bool = False) -> Expr:
    """Return the moment of inertia about (point, axis): a datum as it is, or else a name for its formula.

    If a question has `asked` for it, the steps stop short of stating it.
    """
    name = MomentOfInertia(solids, None, point, axis)
    known = work.findings.scalars.get(name)
    if known is not None and (known.is_Symbol or not asked):
        return work.tree(known)
    if (term := _from_matrix(work, solids, point, axis)) is not None:
        work.say("axial_in_matrix", line=equal(name, term))
        work.findings.scalars[name] = work.geometry.scalar(term)
        return term
    moments = [_axial_moment(work, part, point, axis) for part in parts_of(work.geometry, solids)]
    formula = total([moment.shortest for moment in moments if moment.shortest != ZERO])
    if isinstance(formula, Sym) or formula == ZERO:
        work.findings.scalars[name] = work.geometry.scalar(formula)
        return formula
    for moment in moments:
        _explain(work, moment, point, axis)
    if not asked and len(moments) == 1 and moments[0].without_huygens == formula:
        work.findings.scalars[name] = work.geometry.scalar(formula)
        return formula
    index = "".join(map(str, solids))
    named = Named(work.context.fresh(f"J{index}", f"I{index}", f"J_{point}", of=name), formula)
    work.findings.scalars[name] = work.algebra.atom(named)
    if not work.algebra.variables_in(work.geometry.scalar(formula)):
        work.algebra.constant_names.add(named)
    work.findings.mistakes["huygens"][named] = total([each.without_huygens for each in moments])
    if asked:
        return named
    stated = [formula] if len(moments) > 1 else []
    work.say("axial_named", line=equal(named, name, *stated), several=len(moments) > 1)
    return named


def moment_value(work: Working, solid: int, point: str, axis: Expr) -> Scalar:
    """Return that moment as a scalar. A name would hide a formula that varies, so it is then opened."""
    value = work.geometry.scalar(moment_about(work, (solid,), point, axis))
    opened = work.algebra.opened(sp.S(value))
    return opened if work.algebra.variables_in(opened) else value
