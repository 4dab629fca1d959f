"""The kinetic and dynamic torsors are found part by part, at the point where each inertia is known.

σ(P) = I(P) Ω + m PG ∧ V(P), then δ(P) = dσ/dt + m V(P) ∧ V(G), then δ(A) = δ(P) + AP ∧ m Γ(G).
"""

from collections.abc import Callable

from exgen.engines.dynamics.derive.axial import shape_step
from exgen.engines.dynamics.derive.parts import Part, has_known_rotation, is_still, parts_of, translates
from exgen.engines.dynamics.derive.working import Working, times
from exgen.engines.dynamics.model import AngularMomentum, InBasis, InertiaMatrix, Momentum
from exgen.model.expr import (
    ZERO,
    Acceleration,
    Expr,
    Matrix,
    Mul,
    Omega,
    Rate,
    Span,
    Sym,
    Velocity,
    call,
    equal,
    total,
)
from exgen.model.masses import AxialInertia, DynamicMoment, DynamicResultant, Inertia, Mass
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS
from exgen.model.steps import step
from exgen.symbolic.vectors import Vector


def velocity_name(part: Part, point: str | None = None) -> Velocity:
    return Velocity(point or part.centre, part.solid, GROUND)


def acceleration_name(part: Part) -> Acceleration:
    return Acceleration(part.centre, part.solid, GROUND)


def is_translating(part: Part) -> bool:
    return has_known_rotation(part.geometry, part.solid) and translates(part.geometry, part.solid)


def has_spin(part: Part) -> bool:
    """Say whether a part has an angular momentum at its centre, unlike a point mass or a translation."""
    return part.mass.inertia is not None and not translates(part.geometry, part.solid)


def moves_off_centre(part: Part) -> bool:
    """Say whether the inertia is known at a point that is neither the centre nor fixed."""
    return bool(part.arm(part.point)) and not is_still(part.geometry, part.point)


def recall_shape(work: Working, part: Part) -> None:
    """Give the matrix of a usual shape, unless it is on the page."""
    inertia = part.mass.inertia
    if part.mass.shape is None or not isinstance(inertia, Inertia):
        return
    work.mass(part)
    rows = tuple(tuple(work.tree(work.geometry.scalar(term)) for term in row) for row in inertia.rows)
    matrix = InBasis(Matrix(rows), work.geometry.basis_of(part.solid))
    line = equal(InertiaMatrix(*part.subject, part.centre), matrix)
    if not work.derivation.has_shown(line):
        work.say("shape_matrix", part=part.label, shape=shape_step(part), line=line)


def spin_name(work: Working, part: Part) -> Expr:
    """Write I(P) Ω, which is J Ω where one moment of inertia is all that counts."""
    omega, inertia = work.geometry.omega(part.solid, GROUND), part.mass.inertia
    factor: Expr = InertiaMatrix(*part.subject, part.point)
    if isinstance(inertia, AxialInertia):
        simple = omega * work.geometry.scalar(inertia.value)
        factor = inertia.value if work.frames.is_null(part.inertia_times(omega) - simple) else factor
    return Mul((factor, Omega(part.solid, GROUND)))


def omega_for_matrix(work: Working, part: Part) -> Vector:
    """Return Ω, once the part's matrix and the components of Ω in its basis are on the page."""
    recall_shape(work, part)
    inertia = part.mass.inertia
    if not isinstance(inertia, Inertia):
        return work.omega(part.solid)
    if part.basis != work.geometry.basis_of(part.solid):
        same = equal(InertiaMatrix(*part.subject, part.point), InBasis(Matrix(inertia.rows), part.basis))
        if not work.derivation.has_shown(same):
            work.say("revolution", part=part.label, basis=part.basis, check=same)
    return work.omega(part.solid, part.basis)


def own_angular_momentum(work: Working, part: Part) -> Vector:
    """Return σ(P) = I(P) Ω + m PG ∧ V(P), at the point of the part's inertia."""
    name = AngularMomentum(*part.subject, part.point)
    if name in work.derivation.vectors:
        return work.derivation.vectors[name]
    vector, terms = part.inertia_times(omega_for_matrix(work, part)), [spin_name(work, part)]
    if moves_off_centre(part):
        vector += work.frames.cross(part.arm(part.point), work.velocity(part.point, part.solid)) * part.m
        arm = times(work.mass(part), Span(part.point, part.centre))
        terms.append(call("cross", arm, velocity_name(part, part.point)))
    work.derivation.vectors[name] = vector
    work.hint(step("dynamics.hint.angular_momentum", of=name))
    work.say(
        "angular_momentum",
        part=part.label,
        point=Sym(part.point),
        where=_kind_of_point(part),
        line=equal(name, total(terms), work.tree(vector)),
    )
    return vector


def _kind_of_point(part: Part) -> str:
    if moves_off_centre(part):
        return "moving"
    is_centre = not part.arm(part.point) and part.mass.weighs
    return "centre" if is_centre else "fixed" if is_still(part.geometry, part.point) else "massless"


def momentum(work: Working, part: Part) -> Vector:
    """Return m V(G/0)."""
    return work.velocity(part.centre, part.solid) * part.m if part.mass.weighs else Vector()


def dynamic_resultant(work: Working, part: Part) -> Vector:
    """Return m Γ(G/0)."""
    return work.acceleration(part.centre, part.solid) * part.m if part.mass.weighs else Vector()


def _own_dynamic_moment(work: Working, part: Part) -> Vector:
    name = DynamicMoment(part.point, *part.subject)
    if name in work.derivation.vectors:
        return work.derivation.vectors[name]
    vector = work.frames.rate(own_angular_momentum(work, part), GROUND_BASIS)
    terms: list[Expr] = [Rate(AngularMomentum(*part.subject, part.point), GROUND)]
    if moves_off_centre(part):
        vector += work.frames.cross(work.velocity(part.point, part.solid), momentum(work, part))
        terms.append(
            call("cross", times(work.mass(part), velocity_name(part, part.point)), velocity_name(part))
        )
    if len(vector) > len(LETTERS):
        vector = work.frames.in_basis(vector, part.basis)
    work.derivation.vectors[name] = vector
    line = equal(name, total(terms), work.tree(vector))
    work.say("dynamic_moment", point=Sym(part.point), where=_kind_of_point(part), line=line)
    return vector


def _moment_at(work: Working, part: Part, point: str, dynamic: bool) -> Vector:
    """Return σ(A) or δ(A) for one part: both change point alike, with m V(G) or with m Γ(G)."""

    def name(at: str) -> Expr:
        return DynamicMoment(at, *part.subject) if dynamic else AngularMomentum(*part.subject, at)

    if name(point) in work.derivation.vectors:
        return work.derivation.vectors[name(point)]
    spins = has_spin(part)
    start = part.point if spins else part.centre
    own = (_own_dynamic_moment if dynamic else own_angular_momentum)(work, part) if spins else Vector()
    if spins and start == point:
        return own
    terms, vector = [name(start)] if spins else [], own
    if part.mass.weighs and start != point:
        resultant = (dynamic_resultant if dynamic else momentum)(work, part)
        vector += work.frames.cross(work.geometry.span(point, start), resultant)
        motion = acceleration_name(part) if dynamic else velocity_name(part)
        terms.append(call("cross", Span(point, start), times(work.mass(part), motion)))
    work.derivation.vectors[name(point)] = vector
    line = equal(name(point), *([total(terms)] if terms else []), work.tree(vector))
    if spins:
        work.say("change_of_point", line=line, null=len(terms) == 1)
    else:
        work.say("no_spin", part=part.label, point_mass=not is_translating(part), line=line)
    return vector


def _summed(work: Working, name: Expr, terms: dict[Expr, Vector]) -> Vector:
    vector = sum(terms.values(), Vector())
    if len(terms) > 1:
        work.say("sum", line=equal(name, total(list(terms)), work.tree(vector)))
    work.derivation.vectors[name] = vector
    return vector


def _resultant(work: Working, parts: list[Part], name: Expr, dynamic: bool) -> Vector:
    if name in work.derivation.vectors:
        return work.derivation.vectors[name]
    heavy = [part for part in parts if part.mass.weighs]
    heavy = [part for part in heavy if not is_still(work.geometry, part.centre)] or heavy
    motion: Callable[[Part], Expr] = acceleration_name if dynamic else velocity_name
    terms = [times(work.mass(part), motion(part)) for part in heavy]
    vector = sum(((dynamic_resultant if dynamic else momentum)(work, part) for part in heavy), Vector())
    work.derivation.vectors[name] = vector
    line = equal(name, *([total(terms)] if terms else []), work.tree(vector))
    work.say("resultant", dynamic=dynamic, massless=not terms, line=line)
    return vector


def _as_one_part(work: Working, solid: int, point: str) -> Part | None:
    """A composite solid needs no parts at a fixed point, once a question has found its matrix there."""
    terms = work.findings.matrices.get((solid, point))
    if terms is None or len(parts_of(work.geometry, [solid])) == 1 or not is_still(work.geometry, point):
        return None
    inertia = Inertia(point, tuple(terms[each] for each in "ABC"), tuple(terms[each] for each in "DEF"))
    return Part(work.geometry, Mass(ZERO, point, solid, inertia=inertia), None)


def parts_for_moment(work: Working, solid: int, point: str) -> list[Part]:
    whole = _as_one_part(work, solid, point)
    return parts_of(work.geometry, [solid]) if whole is None else [whole]


def torsor(work: Working, solids: tuple[int, ...], point: str, dynamic: bool) -> tuple[Vector, Vector]:
    """Return the resultant, and the moment at a point, of the kinetic or of the dynamic torsor."""
    work.findings.moved |= set(solids)
    parts = [part for solid in solids for part in parts_for_moment(work, solid, point)]
    # The motions are all given first, in one display.
    for part in filter(has_spin, parts):
        omega_for_matrix(work, part)
        if moves_off_centre(part):
            work.velocity(part.point, part.solid)
    name = DynamicResultant(solids) if dynamic else Momentum(solids, None)
    resultant = _resultant(work, parts_of(work.geometry, solids), name, dynamic)
    moments: dict[Expr, Vector] = {}
    for part in parts:
        own = DynamicMoment(point, *part.subject) if dynamic else AngularMomentum(*part.subject, point)
        moments[own] = _moment_at(work, part, point, dynamic)
    moment = DynamicMoment(point, solids) if dynamic else AngularMomentum(solids, None, point)
    return resultant, _summed(work, moment, moments)
