"""A linkage whose centre of mass stays still, and the force that it then no longer puts on its frame."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from exgen.engines.balancing.derive.condition import (
    BalanceEquation,
    cancelled,
    counted,
    independent_equations,
)
from exgen.engines.balancing.derive.design import Design, negligible
from exgen.engines.balancing.derive.loops import Reduction, independence, parallelogram_steps, reduced
from exgen.engines.balancing.derive.mechanism import BalancedMechanism, times
from exgen.engines.balancing.derive.solve import solve_equations
from exgen.engines.balancing.derive.terms import Term, Terms, gathered, sum_tree, term_tree, vector_terms
from exgen.engines.balancing.model import Peak, Piston, Uncorrected
from exgen.engines.balancing.steps import Boxed
from exgen.model.expr import Acceleration, Add, Expr, Named, Neg, Rate, Span, Sym, equal, total
from exgen.model.masses import DynamicResultant, Mass
from exgen.model.mechanism import GROUND, GROUND_BASIS
from exgen.model.steps import Result, Step, step
from exgen.symbolic.algebra import Scalar
from exgen.symbolic.vectors import Vector


@dataclass(frozen=True)
class ShakingForce:
    """The `steps` derive the `force` on the frame, whose `vector` is in mixed bases."""

    steps: tuple[Step, ...]
    force: Named
    vector: Vector


def _combined(first: Terms, factor: Scalar, second: Terms) -> Terms:
    """Returns first + factor × second."""
    found = {term: first.get(term, 0) + factor * second.get(term, 0) for term in {**first, **second}}
    return {term: its for term, its in found.items() if sp.cancel(its) != 0}


class LinkageBalancing:
    """The first moment S = Σ m OG is the total mass times the position of the centre of mass."""

    def __init__(self, device: BalancedMechanism) -> None:
        self.device, self.algebra, self.frames = device, device.algebra, device.frames
        self.origin, self.piston = device.balance.origin, device.balance.piston
        self.solids = tuple(sorted({mass.solid for mass in device.problem.mechanism.masses}))
        self.first_moment = Named(device.free_name("S", "Q", "W"), self._defined(device.masses), "vector")
        self._stated = self._terms(device.masses)

    def _defined(self, masses: Sequence[Mass]) -> Expr:
        return total([times(mass.value, Span(self.origin, mass.at)) for mass in masses])

    def _terms(self, masses: Sequence[Mass]) -> Terms:
        moments = (self.device.span(self.origin, m.at) * self.algebra.symbolic(m.value) for m in masses)
        return vector_terms(self.device, sum(moments, Vector()))

    def _position(self, point: str) -> Terms:
        terms = vector_terms(self.device, self.device.span(self.origin, point))
        return reduced(self.device, terms, like=self._stated).terms

    @cached_property
    def reduction(self) -> Reduction:
        return reduced(self.device, self._stated)

    @cached_property
    def _rod(self) -> Term:
        """This unit vector moves the piston's pin, but not the crank's."""
        assert self.piston is not None
        crank = self._position(self.piston.crank_pin)
        return next(
            term for term in self._position(self.piston.piston_pin) if term.varies and term not in crank
        )

    def reciprocating_mass(self, piston: Piston) -> Named:
        """Returns the piston's mass, plus the share of the rod that its pin carries."""
        mass = sp.expand(
            self.reduction.terms.get(self._rod, sp.S.Zero) / self._position(piston.piston_pin)[self._rod]
        )
        names = (name for name in ("m_a", "m_alt", "m_t") if name not in self.device.problem.dimensions)
        return Named(next(names, "m_alt0"), self.algebra.tree(mass))

    def _turning(self, masses: Sequence[Mass]) -> Terms:
        """Returns the first moment of some masses, without what goes to and fro with a piston."""
        terms = reduced(self.device, self._terms(masses), like=self._stated).terms
        if self.piston is None:
            return terms
        mass = self.algebra.symbolic(self.reciprocating_mass(self.piston).value)
        return _combined(terms, -mass, self._position(self.piston.piston_pin))

    def moving_vectors(self) -> list[Expr]:
        """Lists the vectors in terms of which the first moment ends up."""
        return [term_tree(self.device, term) for term in self._turning(self.device.masses) if term.varies]

    def expression_steps(self) -> list[Step]:
        device, named = self.device, self.first_moment
        points = dict.fromkeys(mass.at for mass in device.masses)
        places = [equal(Span(self.origin, p), self.frames.tree(device.span(self.origin, p))) for p in points]
        stated = equal(named, sum_tree(device, self._stated, is_vector=True))
        steps = [*parallelogram_steps(device), step("balancing.linkage.places", places=places)]
        result = sum_tree(device, self._turning(device.masses), is_vector=True)
        if self.piston is not None:
            mass, pins = self.reciprocating_mass(self.piston), (self.piston.crank_pin, self.piston.piston_pin)
            result = total([result, times(mass, Span(self.origin, pins[1]))])
            steps.append(
                step(
                    "balancing.linkage.piston",
                    pins=[*map(Sym, pins)],
                    shares=self._rod_shares(self.piston),
                    mass=Boxed(equal(mass, mass.value)),
                )
            )
        elif self.reduction.steps:
            steps += [step("balancing.linkage.stated", moment=stated), *self.reduction.steps]
        final = equal(named, result)
        # It is no law to mark: the terms that matter are zero in the balanced design.
        return [*steps, step("balancing.linkage.hence", moment=final, checks=device.always(final))]

    def _rod_shares(self, piston: Piston) -> list[Step]:
        """Places each centre of mass of the rod as a barycentre of its two pins."""
        on_rod = self._position(piston.piston_pin)[self._rod]
        shares = {
            m.at: sp.cancel(self._position(m.at).get(self._rod, 0) / on_rod) for m in self.device.masses
        }
        crank_pin, piston_pin = Span(self.origin, piston.crank_pin), Span(self.origin, piston.piston_pin)
        return [
            step(
                "balancing.linkage.barycentre",
                position=equal(
                    Span(self.origin, point),
                    Add(
                        (
                            times(self.algebra.tree(1 - share), crank_pin),
                            times(self.algebra.tree(share), piston_pin),
                        )
                    ),
                ),
            )
            for point, share in shares.items()
            if share not in (0, 1)
        ]

    @cached_property
    def _to_cancel(self) -> Terms:
        terms = self._turning(self.device.masses)
        if self.piston is None:
            return terms
        added = self.algebra.symbolic(self.piston.share) * self.algebra.atom(
            self.reciprocating_mass(self.piston)
        )
        return _combined(terms, added, self._position(self.piston.crank_pin))

    @cached_property
    def equations(self) -> list[BalanceEquation]:
        return cancelled(self.device, self._to_cancel)

    def condition_steps(self) -> list[Step]:
        device = self.device
        equations, implied = independent_equations(device, self.equations)
        shown = step(
            "balancing.linkage.condition",
            vectors=[term_tree(device, term) for term in self._to_cancel if term.varies],
            moment=self.first_moment,
            share=self.piston and times(self.piston.share, self.reciprocating_mass(self.piston)),
            pin=self.piston and Sym(self.piston.crank_pin),
            implied=implied,
            equations=[each.relation for each in equations],
            check=independence(device, self._to_cancel),
        )
        return [shown, counted(len(equations), device)]

    def _allowed(self) -> list[Expr]:
        """Returns the dynamic resultant that partial balancing leaves: m (Γ(B) − k Γ(A))."""
        if self.piston is None:
            return []
        piston, crank = (
            Acceleration(pin, None, GROUND) for pin in (self.piston.piston_pin, self.piston.crank_pin)
        )
        return [
            times(self.reciprocating_mass(self.piston), Add((piston, Neg(times(self.piston.share, crank)))))
        ]

    def design(self) -> Design:
        """Solves the equations, and claims that no other force is left on the frame through the cycle."""
        device, masses = self.device, self.device.problem.mechanism.masses
        design = solve_equations(device, independent_equations(device, self.equations)[0])
        left = total([DynamicResultant(self.solids), *map(Neg, self._allowed())])
        parts = [
            Peak(times(mass.value, Acceleration(mass.at, None, GROUND))) for mass in masses if mass.weighs
        ]
        check = negligible(device, design, Peak(left), total(tuple(parts)))
        return replace(design, steps=(*design.steps, step("balancing.solve.remark", absent=(), check=check)))

    def _force(self, terms: Terms) -> Vector:
        """Returns −d²S/dt². The coefficients are constant, and keep their names."""
        found = Vector()
        for term, coefficient in terms.items():
            if term.varies and term.axis is not None:
                unit = self.frames.unit(term.axis) * term.function
                found -= self.frames.rate(self.frames.rate(unit, GROUND_BASIS), GROUND_BASIS) * coefficient
        return found

    def _with_piston(self, terms: Terms, piston: Piston) -> Terms:
        pin = vector_terms(self.device, self.device.span(self.origin, piston.piston_pin))
        return _combined(terms, self.algebra.atom(self.reciprocating_mass(piston)), pin)

    def force_names(self) -> tuple[Named, Named]:
        """Names the force of the moving parts on the frame, without the counterweights and with them."""
        letter, resultant = self.device.free_name("F", "R", "P"), DynamicResultant(self.solids)
        return Named(letter, Neg(Uncorrected(resultant)), "vector"), Named(
            f"{letter}_eq", Neg(resultant), "vector"
        )

    def force_before(self) -> ShakingForce:
        """Derives F = −d²S/dt² for the mechanism without its counterweights."""
        device, force = self.device, self.force_names()[0]
        letter, terms, names = device.free_name("K", "W", "Q"), Terms(), list[Named]()
        for term, its in self._turning(device.payload).items():
            if term.varies and gathered(device, its).has(sp.Add):
                names.append(Named(f"{letter}{len(names) + 1}", self.algebra.tree(gathered(device, its))))
                its = self.algebra.atom(names[-1])
            terms[term] = its
        terms = self._with_piston(terms, self.piston) if self.piston else terms
        moment = Named(f"{self.first_moment.name}0", self._defined(device.payload), "vector")
        vector = self._force(terms)
        shown = step(
            "balancing.shaking.before",
            principle=equal(force, Neg(Rate(Rate(moment, GROUND), GROUND))),
            force=force,
            name=moment,
            moment=equal(moment, sum_tree(device, terms, is_vector=True)),
            names=[equal(each, each.value) for each in names],
            corrected=bool(device.counterweights),
        )
        return ShakingForce((shown, Result(equal(force, self.frames.tree(vector)))), force, vector)

    def force_after(self, piston: Piston) -> ShakingForce:
        """Derives the force that the partial balancing of a piston leaves."""
        device, force = self.device, self.force_names()[1]
        share = self.algebra.symbolic(piston.share) * self.algebra.atom(self.reciprocating_mass(piston))
        crank = vector_terms(device, device.span(self.origin, piston.crank_pin))
        vector = self._force(self._with_piston(_combined({}, -share, crank), piston))
        shown = step("balancing.shaking.after", force=equal(force, Neg(self._allowed()[0])))
        return ShakingForce((shown, Result(equal(force, self.frames.tree(vector)))), force, vector)

    def size(self, shaking: ShakingForce) -> Named:
        """Returns the norm of a force, from its components in the ground's basis, or in its only one."""
        name, algebra = shaking.force.name, self.algebra
        letter, _, index = name.partition("_")
        bases = {axis.basis for axis, _ in shaking.vector}
        parts = self.frames.in_basis(shaking.vector, bases.pop() if len(bases) == 1 else GROUND_BASIS)
        if len(parts) == 1:
            return Named(name, algebra.tree(self.device.geometry.magnitude(parts.terms[0][1])))
        names = ("_".join(filter(None, (letter, axis.letter, index))) for axis, _ in parts)
        named = [Named(each, algebra.tree(its)) for each, (_, its) in zip(names, parts, strict=True)]
        return Named(name, algebra.tree(sp.sqrt(sp.Add(*(algebra.atom(each) ** 2 for each in named)))))
