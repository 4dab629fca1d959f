"""A working collects the steps of one question of dynamics, and builds on what earlier ones have found."""

from collections import defaultdict
from functools import cached_property
from typing import Any

import sympy as sp

from exgen.engines.dynamics.derive.parts import Part
from exgen.engines.dynamics.model import TotalMass
from exgen.model.expr import (
    Acceleration,
    Div,
    Expr,
    Named,
    Neg,
    Num,
    Omega,
    Rate,
    Relation,
    Span,
    Sym,
    Velocity,
    equal,
    walk,
)
from exgen.model.mechanism import GROUND, GROUND_BASIS
from exgen.model.steps import Result, Step, step
from exgen.questions.context import Context
from exgen.symbolic.algebra import Algebra, Scalar, neat, reduce_trig, shortest
from exgen.symbolic.algebra.writer import negated, product
from exgen.symbolic.vectors import Vector

HALF = Div(Num(1), Num(2))


class Findings:
    """The questions of an exercise share the `scalars` found so far, and the `mistakes` that they allow.

    `mistakes` maps the name of each to the changes that it makes in a formula. The inertia of the
    solids in `moved` has been used. `matrices` has the terms A to F that were found for a solid at a point.
    """

    def __init__(self, context: Context) -> None:
        self.scalars: dict[Expr, Scalar] = {}
        self.mistakes: dict[str, dict[Expr, Expr]] = defaultdict(dict)
        self.moved: set[int] = set()
        self.matrices: dict[tuple[int, str], dict[str, Expr]] = {}
        named = (part for mass in context.mechanism.masses for part in walk(mass.value))
        context.geometry.algebra.constant_names |= {part for part in named if isinstance(part, Named)}


def rate_terms(algebra: Algebra, expression: Scalar) -> dict[Scalar, Scalar]:
    """Give the coefficient of each product of rates and second derivatives in an expression."""
    rates = [algebra.atom(variable) for variable in algebra.variables_in(expression) if variable.order]
    found: dict[Scalar, Scalar] = defaultdict(lambda: sp.S.Zero)
    for term in sp.Add.make_args(reduce_trig(expression)):
        coefficient, monomial = term.as_independent(*rates, as_Add=False) if rates else (term, sp.S.One)
        found[monomial] += coefficient
    return {monomial: neat(coefficient) for monomial, coefficient in found.items() if coefficient != 0}


def by_rates(algebra: Algebra, expression: Scalar) -> Scalar:
    """Order an expression as an equation of motion is: (C + m λ²) θ'' + 2 m λ λ' θ'."""
    terms = rate_terms(algebra, sp.S(expression))
    grouped = sp.Add(*(coefficient * monomial for monomial, coefficient in terms.items()))
    return shortest(grouped, sp.factor_terms(grouped))


def times(*factors: Expr) -> Expr:
    """Build a product with its sign in front, and without factors of 1."""
    signs = sum(isinstance(factor, Neg) for factor in factors)
    unsigned = (factor.of if isinstance(factor, Neg) else factor for factor in factors)
    whole = product([factor for factor in unsigned if factor != Num(1)])
    return negated(whole) if signs % 2 else whole


class Working:
    """Velocities and accelerations are given in a line each, since they are not what is being taught."""

    def __init__(self, context: Context) -> None:
        self.context, self.geometry, self.derivation = context, context.geometry, context.derivation
        self.frames, self.algebra = context.geometry.frames, context.geometry.algebra
        self.findings = context.state(Findings)
        self.steps: list[Step] = []
        self._hints: dict[object, Step] = {}
        self._last_said: tuple[str, dict[str, Any]] = "", {}
        self._pending: list[Relation] = []

    def say(self, rule: str, **fields: Any) -> None:
        self.add(step(f"dynamics.{rule}", **fields))
        self._last_said = rule, fields

    def state_ratio(self, law: Relation) -> None:
        """Give a rate in terms of another. Laws that follow one another share a sentence."""
        rule, fields = self._last_said
        earlier = fields["laws"] if rule == "ratios" else []
        del self.steps[len(self.steps) - bool(earlier) :]
        self.say("ratios", laws=[*earlier, law])

    def add(self, *steps: Step) -> None:
        """Add steps, after the motions that they rest on."""
        lines, self._pending, self._last_said = self._pending, [], ("", {})
        before = [step("dynamics.kinematics", lines=lines)] if lines else []
        self.steps += self.derivation.show([*before, *steps])

    def conclude(self, result: Relation) -> None:
        """Box a result. A last line that ends on it is cut short, so that it is not written twice."""
        rule, fields = self._last_said
        line = fields.get("line")
        if line is not None and (line.left, line.right) == result.terms:
            self.steps.pop()
            self.say(rule, **{**fields, "line": equal(*line.terms[:-1]) if len(line.terms) > 2 else None})
        else:
            self.say("thus")
        self.add(Result(result))

    def hint(self, hint: Step) -> None:
        self._hints[hint.rule, *hint.parts()] = hint

    @property
    def hints(self) -> tuple[Step, ...]:
        return tuple(self._hints.values())

    def tidy(self, expression: Scalar) -> Scalar:
        """Order an expression by its rates. A solid's whole rotation, θ' + φ', is kept if that is shorter."""
        forms, algebra = [by_rates(self.algebra, expression)], self.algebra
        for spin in self._sums_of_rates:
            last = algebra.variables_in(spin)[-1]
            if forms[0].has(algebra.atom(last)) or forms[0].has(algebra.atom(Sym(last.name, 2))):
                wholes = {algebra.atom(last): spin, algebra.atom(Sym(last.name, 2)): algebra.rate(spin)}
                # The last rate stands for the whole sum while the terms are gathered.
                apart = {rate: 2 * rate - whole for rate, whole in wholes.items()}
                forms.append(by_rates(algebra, forms[0].xreplace(apart)).xreplace(wholes))
        return shortest(*forms)

    @cached_property
    def _sums_of_rates(self) -> list[Scalar]:
        """These rotations add several rates about one axis, the last with the factor 1."""
        rotations = (self.frames.omega(basis, GROUND_BASIS) for basis in self.frames.names)
        sums = dict.fromkeys(spin for rotation in rotations for _, spin in rotation if spin.is_Add)
        lasts = {spin: self.algebra.variables_in(spin)[-1] for spin in sums}
        steady = self.algebra.steady
        return [
            spin
            for spin, last in lasts.items()
            if spin.coeff(self.algebra.atom(last)) == 1 and last.name not in steady
        ]

    def tree(self, value: Vector | Scalar) -> Expr:
        return self.frames.tree(value) if isinstance(value, Vector) else self.algebra.tree(value)

    def mass(self, part: Part) -> Expr:
        """Return the mass of a part. One that comes from a density is worked out the first time."""
        value = part.mass.value
        named = value.of if isinstance(value, Neg) else value
        if isinstance(named, Named) and not self.derivation.has_shown(equal(named, named.value)):
            check = equal(TotalMass(*part.subject), value)
            self.say("part_mass", part=part.label, mass=equal(named, named.value), check=check)
        return value

    def _motion(self, name: Expr, vector: Vector, *members: Expr) -> Vector:
        self.derivation.vectors[name] = vector
        if vector:
            self._pending.append(equal(name, *members, self.tree(vector)))
        return vector

    def omega(self, solid: int, basis: str | None = None) -> Vector:
        """Return Ω. A matrix needs it in its `basis`, so it is then shown in that basis too."""
        name, omega = Omega(solid, GROUND), self.geometry.omega(solid, GROUND)
        if basis is not None and not {axis for axis, _ in omega} <= {*self.frames.axes(basis)}:
            line = equal(name, self.tree(omega), self.tree(self.frames.in_basis(omega, basis)))
            if not self.derivation.has_shown(line) and line not in self._pending:
                self.hint(step("dynamics.hint.own_basis", omega=name, basis=basis))
                self._pending.append(line)
            self.derivation.vectors.setdefault(name, omega)
        return omega if name in self.derivation.vectors else self._motion(name, omega)

    def velocity(self, point: str, solid: int) -> Vector:
        """Return the velocity of a point that is fixed in the solid."""
        name = Velocity(point, solid, GROUND)
        if name in self.derivation.vectors:
            return self.derivation.vectors[name]
        origin = self.geometry.best_path(self.geometry.anchors(GROUND), point)[0]
        vector = self.geometry.velocity(point, solid, GROUND)
        return self._motion(name, vector, Rate(Span(origin, point), GROUND))

    def acceleration(self, point: str, solid: int) -> Vector:
        name = Acceleration(point, solid, GROUND)
        if name in self.derivation.vectors:
            return self.derivation.vectors[name]
        vector = self.frames.rate(self.velocity(point, solid), GROUND_BASIS)
        return self._motion(name, vector, Rate(Velocity(point, solid, GROUND), GROUND))

    def knows_acceleration(self, part: Part) -> bool:
        return Acceleration(part.centre, part.solid, GROUND) in self.derivation.vectors
