"""One projection of a dynamic torsor is found by the short route: short forms first, and project first."""

import sympy as sp

from exgen.engines.dynamics.derive.axial import moment_value, shape_step
from exgen.engines.dynamics.derive.centre import mass_and_centre
from exgen.engines.dynamics.derive.parts import (
    Part,
    are_parallel,
    fixed_axis,
    has_known_rotation,
    is_fixed,
    is_still,
    massive,
    parts_of,
)
from exgen.engines.dynamics.derive.torsors import (
    acceleration_name,
    dynamic_resultant,
    has_spin,
    is_translating,
    momentum,
    moves_off_centre,
    own_angular_momentum,
    parts_for_moment,
    velocity_name,
)
from exgen.engines.dynamics.derive.working import Working, times
from exgen.engines.dynamics.model import AngularMomentum, MomentOfInertia, Momentum
from exgen.model.expr import ZERO, Expr, Neg, Omega, Rate, Relation, Span, Sym, Velocity, call, equal, total
from exgen.model.masses import DynamicMoment, DynamicResultant
from exgen.model.mechanism import GROUND, GROUND_BASIS
from exgen.model.steps import step
from exgen.symbolic.algebra import Scalar, neat
from exgen.symbolic.vectors import Vector

# An acceleration that takes more signs than this is not written whole for the sake of one component.
_LONGEST_ACCELERATION = 32


class Projection:
    """This projects on one unit vector, whose tree is `direction`."""

    def __init__(self, work: Working, direction: Expr) -> None:
        self.work, self.geometry, self.frames = work, work.geometry, work.frames
        self.direction, self.unit = direction, work.geometry.vector(direction)
        self.turning = work.frames.rate(self.unit, GROUND_BASIS)

    def name(self, vector: Expr) -> Expr:
        return call("dot", vector, self.direction)

    def along(self, vector: Vector) -> Scalar:
        return self.work.tidy(self.frames.dot(vector, self.unit))

    def _found(self, name: Expr, value: Scalar, *members: Expr) -> Relation:
        self.work.findings.scalars[name] = value
        return equal(name, *members, self.work.tree(value))

    def _recalled(self, vector: Expr) -> Scalar | None:
        """Take the projection from an earlier question, if one has found it or the whole vector."""
        name, known = self.name(vector), self.work.derivation.vectors.get(vector)
        value = self.work.findings.scalars.get(name, None if known is None else self.along(known))
        if value is not None:
            self.work.say("recall", line=self._found(name, value))
        return value

    def _derivative(self, name: Expr, vector: Vector) -> tuple[list[Expr], list[Relation], Scalar]:
        """Return the terms, the pieces and the value of (dw/dt)·u = d(w·u)/dt − w·du/dt."""
        work, projected = self.work, self.along(vector)
        terms: list[Expr] = [Rate(self.name(name))]
        is_evident = len(vector) == 1 and are_parallel(self.geometry, vector, self.unit)
        pieces = [] if is_evident else [equal(self.name(name), work.tree(projected))]
        value = work.algebra.rate(projected)
        if self.turning:
            turned, lost = Rate(self.direction, GROUND), work.tidy(self.frames.dot(vector, self.turning))
            terms.append(Neg(call("dot", name, turned)))
            pieces += [
                equal(turned, work.tree(self.turning)),
                equal(call("dot", name, turned), work.tree(lost)),
            ]
            value -= lost
        return terms, pieces, value

    def _acceleration(self, part: Part) -> Scalar:
        work, name = self.work, self.name(acceleration_name(part))
        velocity = work.velocity(part.centre, part.solid)
        is_long = self.frames.rate(velocity, GROUND_BASIS).size > _LONGEST_ACCELERATION
        if work.knows_acceleration(part) or not is_long:
            return self.along(work.acceleration(part.centre, part.solid))
        terms, pieces, value = self._derivative(velocity_name(part), velocity)
        value = work.tidy(value)
        work.hint(step("dynamics.hint.project_first"))
        work.say(
            "project_first", formula=equal(name, total(terms)), pieces=pieces, line=self._found(name, value)
        )
        return value

    def resultant(self, solids: tuple[int, ...]) -> Scalar:
        """Return R_d·u = Σ m Γ(G/0)·u."""
        work, vector = self.work, DynamicResultant(solids)
        if (known := self._recalled(vector)) is not None:
            return known
        terms, value = [], sp.S.Zero
        for part in (part for part in parts_of(self.geometry, solids) if part.mass.weighs):
            terms.append(self.name(times(work.mass(part), acceleration_name(part))))
            value += part.m * self._acceleration(part)
        value = work.tidy(value)
        line = self._found(self.name(vector), value, *([total(terms)] if terms else []))
        work.say("resultant", dynamic=True, massless=not terms, line=line)
        return value

    def _is_own_axis(self, solid: int, point: str) -> bool:
        """Say whether (point, u) is the fixed axis about which the solid turns."""
        geometry = self.geometry
        axis = fixed_axis(geometry, solid) if has_known_rotation(geometry, solid) else None
        if axis is None or not are_parallel(geometry, self.frames.unit(axis[1]), self.unit):
            return False
        return are_parallel(geometry, geometry.span(point, axis[0]), self.unit)

    def _about_own_axis(self, solid: int, point: str, vector: Expr, dynamic: bool) -> Scalar:
        work, axis = self.work, fixed_axis(self.geometry, solid)
        assert axis is not None
        spin = self.along(self.geometry.omega(solid, GROUND))
        rate = work.algebra.rate(spin) if dynamic else spin
        value = moment_value(work, solid, *axis) * rate
        line = self._found(self.name(vector), value)
        work.say(
            "about_axis", solid=solid, point=Sym(point), axis=self.direction, line=line, steady=rate == 0
        )
        return value

    def _turns_as_a_whole(self, solid: int, point: str) -> bool:
        """Say whether a composite solid turns about the direction u alone, and carries the point along."""
        geometry, parts = self.geometry, parts_of(self.geometry, [solid])
        is_known = MomentOfInertia((solid,), None, point, self.direction) in self.work.findings.scalars
        if self.turning or not geometry.follows(point, solid) or not any(map(has_spin, parts)):
            return False
        off_centre = any(part.arm(point) for part in parts) and (
            len(parts) > 1 or (is_known and parts[0].point != point)
        )
        return off_centre and are_parallel(geometry, geometry.omega(solid, GROUND), self.unit)

    def _about_moving_axis(self, solid: int, point: str) -> Scalar:
        """Return δ(A)·u from σ(A)·u = J ω + (m AG ∧ V(A))·u, where J is that of the whole solid."""
        work, frames = self.work, self.frames
        inertia = moment_value(work, solid, point, self.direction)
        mass, arm, arm_name = mass_and_centre(work, solid, point)
        m, omega, velocity = self.geometry.scalar(mass), work.omega(solid), work.velocity(point, solid)
        carrier, sigma_name = (
            Velocity(point, solid, GROUND),
            self.name(AngularMomentum((solid,), None, point)),
        )
        sigma = work.tidy(inertia * self.along(omega) + m * self.along(frames.cross(arm, velocity)))
        terms = [
            work.tree(inertia * self.along(omega)),
            self.name(call("cross", times(mass, arm_name), carrier)),
        ]
        work.hint(step("dynamics.hint.angular_momentum", of=sigma_name))
        line = self._found(sigma_name, sigma, total(terms))
        work.say("angular_momentum", part=str(solid), point=Sym(point), where="moving", line=line)
        linear, linear_name = (velocity + frames.cross(omega, arm)) * m, Momentum((solid,), None)
        value = work.tidy(work.algebra.rate(sigma) + self.along(frames.cross(velocity, linear)))
        formula = total([Rate(sigma_name), self.name(call("cross", carrier, linear_name))])
        line = self._found(self.name(DynamicMoment(point, (solid,))), value, formula)
        work.say("moving_axis", point=Sym(point), momentum=equal(linear_name, work.tree(linear)), line=line)
        return value

    def _lever(self, part: Part, point: str, start: str) -> Vector:
        """Return u ∧ AP, by which (AP ∧ R)·u = R·(u ∧ AP)."""
        return (
            self.frames.cross(self.unit, self.geometry.span(point, start)) if part.mass.weighs else Vector()
        )

    def _moved(self, part: Part, point: str, dynamic: bool) -> Scalar:
        """Return σ(A)·u or δ(A)·u for a part, from the point of its inertia."""
        work, spins = self.work, has_spin(part)
        start = part.point if spins else part.centre

        def name(at: str) -> Expr:
            return self.name(
                DynamicMoment(at, *part.subject) if dynamic else AngularMomentum(*part.subject, at)
            )

        terms, value = [], sp.S.Zero
        if spins:
            value = self._own_moment(part) if dynamic else self.along(own_angular_momentum(work, part))
            terms.append(name(start))
        lever = self._lever(part, point, start)
        if not self.frames.is_null(lever):
            value += self.frames.dot((dynamic_resultant if dynamic else momentum)(work, part), lever)
            motion = times(work.mass(part), acceleration_name(part) if dynamic else velocity_name(part))
            terms.append(self.name(call("cross", Span(point, start), motion)))
        value = work.tidy(value)
        line = self._found(name(point), value, *([total(terms)] if terms else []))
        if not spins and not terms:
            work.say("on_axis", part=part.label, weighs=part.mass.weighs, centre=Sym(start), line=line)
        elif not spins:
            work.say("no_spin", part=part.label, point_mass=not is_translating(part), line=line)
        elif start != point:
            work.say("change_of_point", line=line, null=len(terms) == 1)
        return value

    def _in_plane_motion(self, part: Part, spin: Scalar) -> Scalar:
        """Return δ(P)·u = J dω/dt, at the centre or at a fixed point, for a part that turns about u alone."""
        work, name = self.work, self.name(DynamicMoment(part.point, *part.subject))
        work.mass(part)
        inertia = neat(self.frames.dot(part.inertia_times(self.unit), self.unit))
        moment = MomentOfInertia(*part.subject, part.point, self.direction)
        value = inertia * work.algebra.rate(spin)
        work.say(
            "plane_motion",
            part=part.label,
            shape=shape_step(part),
            moment=equal(moment, work.tree(inertia)),
            omega=equal(Omega(part.solid, GROUND), work.tree(self.unit * spin)),
            point=Sym(part.point),
            at_centre=not part.arm(part.point),
            line=self._found(name, value),
        )
        return value

    def _own_moment(self, part: Part) -> Scalar:
        """Return δ(P)·u = d(σ·u)/dt − σ·du/dt + m (V(P) ∧ V(G))·u, at the point of the part's inertia."""
        work, vector = self.work, DynamicMoment(part.point, *part.subject)
        if (known := self._recalled(vector)) is not None:
            return known
        omega = self.geometry.omega(part.solid, GROUND)
        if not self.turning and not moves_off_centre(part) and are_parallel(self.geometry, omega, self.unit):
            return self._in_plane_motion(part, self.along(omega))
        sigma = own_angular_momentum(work, part)
        terms, pieces, value = self._derivative(AngularMomentum(*part.subject, part.point), sigma)
        if moves_off_centre(part):
            carried = self.along(
                self.frames.cross(work.velocity(part.point, part.solid), momentum(work, part))
            )
            velocities = times(work.mass(part), velocity_name(part, part.point)), velocity_name(part)
            terms.append(self.name(call("cross", *velocities)))
            pieces.append(equal(terms[-1], work.tree(carried)))
            value += carried
        value, name = work.tidy(value), self.name(vector)
        if len(terms) == 1:
            line = self._found(name, value, *terms)
            work.say("differentiate", point=None, axis=self.direction, pieces=pieces, line=line)
            return value
        work.hint(step("dynamics.hint.project_first"))
        work.say(
            "project_first", formula=equal(name, total(terms)), pieces=pieces, line=self._found(name, value)
        )
        return value

    def _part_moment(self, part: Part, point: str) -> Scalar:
        """About a fixed axis δ·u = d(σ·u)/dt, which spares the acceleration of the centre."""
        work = self.work
        start = part.point if has_spin(part) else part.centre
        needs_acceleration = not work.knows_acceleration(part) and bool(self._lever(part, point, start))
        if not (needs_acceleration and is_fixed(self.geometry, self.unit) and is_still(self.geometry, point)):
            return self._moved(part, point, dynamic=True)
        sigma = self.name(AngularMomentum(*part.subject, point))
        known = work.findings.scalars.get(sigma)
        value = work.tidy(
            work.algebra.rate(self._moved(part, point, dynamic=False) if known is None else known)
        )
        line = self._found(self.name(DynamicMoment(point, *part.subject)), value, Rate(sigma))
        work.hint(step("dynamics.hint.fixed_axis", of=sigma))
        work.say("differentiate", point=Sym(point), axis=self.direction, pieces=(), line=line)
        return value

    def moment(self, solids: tuple[int, ...], point: str, dynamic: bool = True) -> Scalar:
        """Return δ(A, E/0)·u, or else σ(A, E/0)·u, solid by solid."""

        def vector(of: tuple[int, ...], part: int | None = None) -> Expr:
            return DynamicMoment(point, of, part) if dynamic else AngularMomentum(of, part, point)

        work, terms = self.work, dict[Expr, Scalar]()
        if (known := self._recalled(vector(solids))) is not None:
            return known
        for solid in massive(self.geometry.mechanism, solids):
            whole = vector((solid,))
            if (known := self._recalled(whole)) is not None:
                terms[self.name(whole)] = known
            elif self._is_own_axis(solid, point):
                terms[self.name(whole)] = self._about_own_axis(solid, point, whole, dynamic)
            elif dynamic and self._turns_as_a_whole(solid, point):
                terms[self.name(whole)] = self._about_moving_axis(solid, point)
            else:
                for part in parts_for_moment(work, solid, point):
                    found = self._part_moment(part, point) if dynamic else self._moved(part, point, dynamic)
                    terms[self.name(vector(*part.subject))] = found
        name, value = self.name(vector(solids)), work.tidy(sp.Add(*terms.values()))
        if len(terms) > 1:
            work.say("sum", line=self._found(name, value))
        elif name not in terms:
            work.say("massless", line=self._found(name, value, *terms or [ZERO]), others=bool(terms))
        return value
