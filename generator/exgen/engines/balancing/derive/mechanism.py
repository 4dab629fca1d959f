"""A balanced mechanism in symbols: its energies, its unknowns, and the names that a correction gives them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, combinations, count

import sympy as sp

from exgen.engines.balancing.file.reader import STIFFNESS, balance_of
from exgen.engines.balancing.model import Arbitrary, Spring, Supposing, gravity_of, has_loop
from exgen.model.exercise import Probes
from exgen.model.expr import (
    ZERO,
    Add,
    Axis,
    Div,
    Expr,
    Mul,
    Named,
    Num,
    Pow,
    Relation,
    Span,
    Sym,
    call,
    rewrite,
    total,
)
from exgen.model.masses import Mass
from exgen.model.problem import Parameter, Problem
from exgen.model.units import ANGLE, LENGTH, MASS, TIME
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig, shortest
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector

HALF = Div(Num(1), Num(2))
_SPOILING_FACTOR = 1.3
_READING_ORDER = (MASS, LENGTH / TIME**2, STIFFNESS)


def times(*factors: Expr) -> Expr:
    return Mul(factors) if len(factors) > 1 else factors[0]


def squared(node: Expr) -> Expr:
    return Pow(node, Num(2))


def norm(vector: Expr) -> Expr:
    return call("norm", vector)


def dot(first: Expr, second: Expr) -> Expr:
    return call("dot", first, second)


def simplified(expression: Scalar) -> Scalar:
    """Cancels what the two sides of a quotient share, and leaves no root of a number below.

    >>> a, b = sp.symbols("a b")
    >>> simplified((a**2 - b**2) / (sp.sqrt(2) * (a - b)))
    sqrt(2)*(a + b)/2
    """
    above, below = (neat(side) for side in sp.together(expression).as_numer_denom())
    number, below = sp.factor(below).as_independent(*below.free_symbols, as_Add=False)
    forms = [sp.factor(sp.expand_trig(above) / sp.expand_trig(below)), neat(above / below)]
    factor, rest = shortest(*forms).as_independent(*expression.free_symbols, as_Add=False)
    return sp.together(sp.expand(sp.radsimp(factor / number))) * rest


def _in_reading_order(problem: Problem) -> Problem:
    """Puts the unknowns among the constants, in an order such that products read m g r and k a b."""
    unknowns = [Parameter(Sym(name), unit) for name, unit in balance_of(problem).unknowns.items()]

    def rank(constant: Parameter) -> int:
        its = constant.unit.dimension
        return _READING_ORDER.index(its) if its in _READING_ORDER else len(_READING_ORDER)

    return replace(problem, constants=tuple(sorted([*problem.constants, *unknowns], key=rank)))


class BalancedMechanism:
    """This holds a mechanism's algebra and its energy V = Σ m g h + ½ Σ k l², with their names."""

    def __init__(self, problem: Problem, probes: Probes) -> None:
        self.problem, self.balance = problem, balance_of(problem)
        self.masses = tuple(mass for mass in problem.mechanism.masses if mass.weighs)
        self.payload = tuple(mass for mass in self.masses if not mass.counterweight)
        self.counterweights = tuple(mass for mass in self.masses if mass.counterweight)
        self.has_loop = has_loop(problem.mechanism)
        self.geometry = Geometry(_in_reading_order(problem), probes)
        self.algebra, self.frames = self.geometry.algebra, self.geometry.frames
        self.unknowns = [self.algebra.symbol(name) for name in self.balance.unknowns]
        self.variables = [self.algebra.symbol(name) for name in problem.mechanism.variables]
        spans = (Span(self.balance.origin, end) for end in self.balance.ends)
        self.size = Named(self.free_name("J", "S"), total([squared(norm(span)) for span in spans]))

    @property
    def gravity(self) -> Expr:
        return gravity_of(self.problem.mechanism)[0]

    @property
    def up(self) -> Axis:
        return gravity_of(self.problem.mechanism)[1]

    @cached_property
    def gravitational(self) -> Named:
        return Named(f"{self.free_name('V', 'U', 'E')}_g", self.weight_energy(self.masses))

    @cached_property
    def elastic(self) -> Named:
        springs = [self.spring_energy(each) for each in self.balance.springs]
        return Named(f"{self.free_name('V', 'U', 'E')}_e", total(springs))

    @cached_property
    def energy(self) -> Named:
        return Named(self.free_name("V", "U", "E"), Add((self.gravitational, self.elastic)))

    @cached_property
    def parallel_bases(self) -> dict[str, str]:
        """A parallelogram keeps each of these bases parallel to an earlier one, whatever its own angle."""
        found: dict[str, str] = {}
        for earlier, later in combinations(self.frames.names if self.has_loop else (), 2):
            turns = self.frames.turns(earlier, later)
            is_moving = len(turns) == 1 and turns[0][1].has(*self.variables)
            if is_moving and later not in found and self.geometry.vanishes(sp.sin(turns[0][1] / 2)):
                found[later] = earlier
        return found

    def in_parallel_bases(self, vector: Vector) -> Vector:
        """Writes a vector with one basis for each pair of a parallelogram's sides."""
        if not self.parallel_bases:
            return vector
        bases = self.parallel_bases
        terms = (
            self.frames.unit(Axis(axis.letter, bases.get(axis.basis, axis.basis))) * k for axis, k in vector
        )
        return sum(terms, Vector())

    def span(self, start: str, end: str) -> Vector:
        return self.in_parallel_bases(self.geometry.span(start, end))

    def scalar(self, node: Expr) -> Scalar:
        """Converts a formula in which the vectors between points are still to be worked out."""
        if not self.parallel_bases:
            return self.geometry.scalar(node)

        def stated(part: Expr) -> Expr | None:
            return self.frames.tree(self.span(part.start, part.end)) if isinstance(part, Span) else None

        return self.geometry.scalar(rewrite(node, stated))

    def free_name(self, *letters: str) -> str:
        """Returns the first of the letters that the file does not use, alone or with an index."""
        used = {re.split(r"[\d_]", name)[0] for name in self.problem.dimensions}
        doubled = (letters[0] * length for length in count(2))
        return next(name for name in chain(letters, doubled) if name not in used)

    def height(self, mass: Mass) -> Expr:
        return dot(Span(self.balance.origin, mass.at), self.up)

    def weight_energy(self, masses: Iterable[Mass]) -> Expr:
        return total([times(mass.value, self.gravity, self.height(mass)) for mass in masses])

    def spring_energy(self, spring: Spring) -> Expr:
        return times(HALF, spring.stiffness, squared(norm(Span(spring.anchor, spring.point))))

    def squared_length(self, spring: Spring) -> Scalar:
        vector = self.span(spring.anchor, spring.point)
        return reduce_trig(self.frames.dot(vector, vector))

    def always(self, *identities: Relation) -> list[Relation]:
        """Restates claims on an unbalanced design, where terms that balancing cancels hide no mistake."""
        unknowns = self.balance.unknowns
        spoiled: list[Expr] = []
        for index, (name, unit) in enumerate(unknowns.items()):
            if unit.dimension == LENGTH:
                spoiled.append(Add((Sym(name), Arbitrary(name))))
            elif unit.dimension == ANGLE:
                spoiled.append(Add((Sym(name), Num(_SPOILING_FACTOR + index))))
            else:
                spoiled.append(times(Num(_SPOILING_FACTOR + index), Sym(name)))
        return [supposing(identity, tuple(unknowns), spoiled) for identity in identities]

    @property
    def idle_angles(self) -> tuple[str, ...]:
        """These angles stay at zero while a body only tilts."""
        return self.balance.body.angles[::2] if self.balance.body else ()

    @property
    def motions(self) -> list[str]:
        """These variables raise or lower the payload. Of a body's angles, only its tilt counts."""
        if self.has_loop:
            return list(self.problem.given_names(0))
        names = [each for each in self.problem.mechanism.variables if each not in self.idle_angles]
        weight = reduce_trig(self.geometry.scalar(self.weight_energy(self.payload)))
        return [name for name in names if weight.has(self.algebra.symbol(name))] or names

    def motion(self, name: str | None = None) -> Sym:
        if name is not None and name not in self.motions:
            raise NoRule(f"the weight works along {' or '.join(self.motions)} here, not along {name}")
        return Sym(name or self.motions[0])

    def without_zeros(self, expression: Scalar) -> Scalar:
        """Removes from a formula the unknowns that turn out to be zero."""
        return expression.subs({each: 0 for each in self.unknowns if not self.geometry.values(each).any()})

    def tilting(self, node: Expr) -> Expr:
        return Supposing(node, self.idle_angles, (ZERO,) * 2) if self.idle_angles else node

    def tilted(self, expression: Scalar) -> Scalar:
        return reduce_trig(expression.subs({self.algebra.symbol(name): 0 for name in self.idle_angles}))


def supposing(
    relation: Relation, names: tuple[str, ...], values: Sequence[Expr], rebalanced: bool = False
) -> Relation:
    terms = tuple(Supposing(term, names, tuple(values), rebalanced) for term in relation.terms)
    return replace(relation, terms=terms)
