"""A rotor: the action of its bearings, and the masses that free it of the rotation."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from exgen.engines.balancing.derive.condition import BalanceEquation, counted, independent_equations
from exgen.engines.balancing.derive.design import Design, boxed_rows, negligible
from exgen.engines.balancing.derive.mechanism import BalancedMechanism, dot, simplified, times
from exgen.engines.balancing.derive.solve import solve_equations
from exgen.engines.balancing.file.goals import bearings_of
from exgen.engines.balancing.model import Arbitrary, InertiaTimes, Peak, Rotor, Uncorrected, is_removed
from exgen.engines.statics.model import loading_of
from exgen.model.expr import (
    ZERO,
    Add,
    Amount,
    Expr,
    Named,
    Neg,
    Num,
    Omega,
    Rate,
    Relation,
    Span,
    Sym,
    ZeroVector,
    call,
    equal,
    total,
)
from exgen.model.masses import DynamicMoment, DynamicResultant, Inertia, Mass
from exgen.model.mechanism import GROUND, LETTERS
from exgen.model.steps import Condition, Step, step
from exgen.model.units import LENGTH, MASS, si_unit
from exgen.symbolic.algebra import Scalar, neat
from exgen.symbolic.vectors import Vector

# The product of inertia of two axes is named after the third: D = ∫ y z dm.
_PRODUCTS = dict(zip(LETTERS, "DEF", strict=True))
_FORCES, _MOMENTS = dict(zip(LETTERS, "XYZ", strict=True)), dict(zip(LETTERS, "LMN", strict=True))


@dataclass(frozen=True)
class Imbalance:
    """Along each of the two radial axes, a rotor has a first `moment` Σ m x and a `product` ∫ x z dm."""

    moments: tuple[Scalar, ...]
    products: tuple[Scalar, ...]


class RotorBalancing:
    """The rotor turns about (O, z). Its bearings feel no rotation when Σ m x = Σ m y = 0 and D = E = 0."""

    def __init__(self, device: BalancedMechanism, rotor: Rotor) -> None:
        self.device, self.algebra, self.frames = device, device.algebra, device.frames
        self.solid, self.origin = rotor.solid, device.balance.origin
        self.radial, self.axis = rotor.radial_axes, device.problem.mechanism.canonical_axis(rotor.axis)
        self.angle = Sym(device.problem.mechanism.variables[0])
        self.speed = self.frames.along(device.geometry.omega(self.solid, GROUND), self.axis)
        self.payload = [mass for mass in device.problem.mechanism.masses if not mass.counterweight]
        self.bearings = bearings_of(device.problem.mechanism, self.solid)
        loads = loading_of(device.problem).loads
        self.loads_applied = [load for load in loads if self.solid in (load.target, load.source)]
        self.resultant = DynamicResultant((self.solid,))
        self.moment = DynamicMoment(self.origin, (self.solid,))

    def coordinates(self, start: str, end: str) -> list[Scalar]:
        """Returns the two radial components of a vector in the rotor's basis, then the axial one."""
        vector = self.device.span(start, end)
        return [neat(self.frames.along(vector, axis)) for axis in (*self.radial, self.axis)]

    def _carried(self, mass: Mass, point: str) -> list[Scalar]:
        """Returns the products m x z and m y z of a mass gathered at its centre, seen from a point."""
        *radial, axial = self.coordinates(point, mass.at)
        return [self.algebra.symbolic(mass.value) * part * axial for part in radial]

    def stated_products(self, mass: Mass) -> list[Scalar]:
        if not isinstance(mass.inertia, Inertia):
            return [sp.S.Zero, sp.S.Zero]
        products = mass.inertia.products
        return [self.algebra.symbolic(products[LETTERS.index(other.letter)]) for other in self.radial[::-1]]

    def _products(self, mass: Mass) -> list[Scalar]:
        """Brings the products of inertia to O through the centre of mass, by Huygens's theorem."""
        point = mass.inertia.point if isinstance(mass.inertia, Inertia) else mass.at
        parts = zip(
            self.stated_products(mass),
            self._carried(mass, point),
            self._carried(mass, self.origin),
            strict=True,
        )
        return [stated - to_centre + to_origin for stated, to_centre, to_origin in parts]

    def imbalance(self, masses: Sequence[Mass]) -> Imbalance:
        places = [
            (self.algebra.symbolic(mass.value), self.coordinates(self.origin, mass.at)) for mass in masses
        ]
        products = [self._products(mass) for mass in masses]
        return Imbalance(
            tuple(sp.Add(*(value * place[k] for value, place in places)) for k in (0, 1)),
            tuple(sp.Add(*(its[k] for its in products)) for k in (0, 1)),
        )

    @cached_property
    def _names(self) -> tuple[list[str], list[str]]:
        letter, taken = self.device.free_name("U", "B", "W"), self.device.problem.dimensions
        products = [f"{_PRODUCTS[other.letter]}_{self.origin}" for other in self.radial[::-1]]
        return [f"{letter}0{axis.letter}" for axis in self.radial], [n + "0" * (n in taken) for n in products]

    @cached_property
    def initial(self) -> Imbalance:
        """This is the imbalance before correction, with a name for each part that is a sum."""
        raw = self.imbalance(self.payload)

        def named(name: str, value: Scalar) -> Scalar:
            is_long = value.is_Add and not value.has(*self.device.unknowns)
            return self.algebra.atom(Named(name, self.algebra.tree(value))) if is_long else value

        return Imbalance(
            *(tuple(map(named, *pair)) for pair in zip(self._names, (raw.moments, raw.products), strict=True))
        )

    def _inertia_steps(self) -> list[Step]:
        """Gathers the unbalance and the products of inertia at O, unless the statement gives them."""
        raw, origin, (moment_names, product_names) = self.imbalance(self.payload), self.origin, self._names
        first_moment = total(
            [times(mass.value, Span(origin, mass.at)) for mass in self.payload if mass.weighs]
        )
        column = Uncorrected(InertiaTimes(origin, self.axis))
        moments = [
            equal(Named(name, dot(first_moment, axis)), self.algebra.tree(value))
            for name, axis, value in zip(moment_names, self.radial, raw.moments, strict=True)
        ]
        products = [
            equal(Named(name, Neg(dot(column, axis))), self.algebra.tree(value))
            for name, axis, value in zip(product_names, self.radial, raw.products, strict=True)
        ]
        is_stated = [mass.inertia and mass.inertia.point for mass in self.payload] == [origin]
        has_matrix = any(mass.inertia for mass in self.payload)
        gathered = step("balancing.rotor.unbalance", moments=moments, axes=self.radial)
        huygens = step(
            "balancing.rotor.huygens", products=products, origin=Sym(origin), has_matrix=has_matrix
        )
        is_one_term = len(self.payload) == 1 and raw.moments == self.initial.moments
        is_stated = is_stated and raw.products == self.initial.products
        return [*([] if is_one_term else [gathered]), *([] if is_stated else [huygens])]

    def _radial_vector(self, parts: Sequence[Scalar]) -> Vector:
        return Vector.sum_of(zip(self.radial, parts, strict=True))

    def _turning_rate(self, parts: Sequence[Scalar], factor: Scalar) -> list[Scalar]:
        """Differentiates `factor` times a radial vector that is fixed in the rotor, by Bour's formula."""
        change, (x, y) = self.algebra.rate(factor), parts
        return [change * x - self.speed * factor * y, change * y + self.speed * factor * x]

    def _components(self, force: Vector, moment: Vector) -> list[Scalar]:
        axes = [
            *((force, axis) for axis in (*self.radial, self.axis)),
            *((moment, axis) for axis in self.radial),
        ]
        return [self.frames.along(vector, axis) for vector, axis in axes]

    def _outside(self) -> tuple[Expr, Expr]:
        """Returns the resultant of the weight and of the file's loads, and their moment at O."""
        problem = self.device.problem
        gravity, torques = problem.mechanism.gravity, list[Expr]()
        forces: list[tuple[str, Expr]] = [
            (mass.at, times(mass.value, gravity)) for mass in self.payload if mass.weighs and gravity
        ]
        for load in self.loads_applied:
            factors = [
                *([load.share] if load.share else []),
                *([] if load.target == self.solid else [Neg(Num(1))]),
            ]
            forces += [(load.at or self.origin, times(*factors, load.force))] if load.force else []
            torques += [times(*factors, load.torque)] if load.torque else []
        moments = [call("cross", Span(self.origin, point), force) for point, force in forces]
        return total([force for _, force in forces], ZeroVector()), total([*moments, *torques], ZeroVector())

    @cached_property
    def _outside_components(self) -> list[Scalar]:
        vectors = map(self.device.geometry.vector, self._outside())
        return self._components(*(Vector.sum_of((axis, neat(k)) for axis, k in each) for each in vectors))

    @property
    def is_loaded(self) -> bool:
        """The bearings carry a weight or a load, besides what the rotation causes."""
        return any(each != 0 for each in self._outside_components)

    def action(self) -> list[Named]:
        """Names the five components of the bearings' action at O, before correction."""
        outside, outside_moment = self._outside()
        force, moment = (
            Add((Uncorrected(self.resultant), Neg(outside))),
            Add((Uncorrected(self.moment), Neg(outside_moment))),
        )
        suffix = f"{GROUND}{self.solid}"
        forces = [
            Named(_FORCES[axis.letter] + suffix, dot(force, axis)) for axis in (*self.radial, self.axis)
        ]
        return forces + [Named(_MOMENTS[axis.letter] + suffix, dot(moment, axis)) for axis in self.radial]

    def torsor(self) -> tuple[Expr, Expr]:
        """Writes the resultant and the moment of that action."""
        axes, named = (*self.radial, self.axis), self.action()
        parts = (zip(named[:3], axes, strict=True), zip(named[3:], self.radial, strict=True))
        force, moment = (
            total([times(*pair) for pair in sorted(each, key=lambda p: p[1].letter)]) for each in parts
        )
        return force, moment

    def expression_steps(self) -> list[Step]:
        """Applies the fundamental principle of dynamics at O, in the rotor's basis."""
        algebra, (moments, products) = self.algebra, (self.initial.moments, self.initial.products)
        speed, (x, y) = self.speed, moments
        force = self._radial_vector(self._turning_rate([-y, x], speed))
        turning = self._turning_rate([-each for each in products], speed)
        inertial = self._components(force, self._radial_vector(turning))
        values = [own - other for own, other in zip(inertial, self._outside_components, strict=True)]
        momentum = Named(
            f"sigma_{self.origin}",
            Uncorrected(InertiaTimes(self.origin, Omega(self.solid, GROUND))),
            "vector",
        )
        pairs = list(zip(self.radial, products, turning, strict=True))
        results = sorted(
            zip(self.action(), values, strict=True), key=lambda pair: "XYZLMN".index(pair[0].name[0])
        )
        shown = step(
            "balancing.rotor.bearing",
            solid=self.solid,
            origin=Sym(self.origin),
            axis=self.axis,
            weighs=self.device.problem.mechanism.gravity is not None,
            loads=[load.name for load in self.loads_applied],
            resultant=equal(Uncorrected(self.resultant), self.frames.tree(force)),
            momentum=equal(momentum, momentum.value),
            momenta=[algebra.equation(dot(momentum, axis), -its * speed) for axis, its, _ in pairs],
            derivative=equal(Uncorrected(self.moment), Rate(momentum, GROUND)),
            moments=[algebra.equation(dot(Uncorrected(self.moment), axis), its) for axis, _, its in pairs],
            results=boxed_rows([algebra.equation(*pair) for pair in results]),
        )
        return [*self._inertia_steps(), shown, *self._two_bearings()]

    def _two_bearings(self) -> list[Step]:
        """Shares the action between a bearing at O and a second one that only holds the shaft radially."""
        _, *others = self.bearings
        if len(others) != 1:
            return []
        x, y, _, about_x, about_y = self.action()
        gap, letters = self.coordinates(self.origin, others[0])[2], [_FORCES[a.letter] for a in self.radial]
        far = [self.algebra.atom(about_y) / gap, -self.algebra.atom(about_x) / gap]
        at_far = [
            Named(f"{letter}_{others[0]}", self.algebra.tree(its))
            for letter, its in zip(letters, far, strict=True)
        ]
        at_origin = [
            Named(f"{letter}_{self.origin}", Add((whole, Neg(part))))
            for letter, whole, part in zip(letters, (x, y), at_far, strict=True)
        ]
        far_force = total([times(*pair) for pair in zip(at_far, self.radial, strict=True)])
        shown = step(
            "balancing.rotor.two_bearings",
            origin=Sym(self.origin),
            far=Sym(others[0]),
            moment=equal(call("cross", Span(self.origin, others[0]), far_force), self.torsor()[1]),
            forces=boxed_rows([equal(each, each.value) for each in (*at_far, *at_origin)]),
        )
        return [shown]

    @cached_property
    def equations(self) -> list[BalanceEquation]:
        """The two equations of static balance come first, then the two of dynamic balance."""
        added = self.imbalance(self.device.counterweights)
        pairs = zip(
            (*self.initial.moments, *self.initial.products), (*added.moments, *added.products), strict=True
        )
        return [
            BalanceEquation(
                own + more, equal(total([self.algebra.tree(part) for part in (own, more) if part != 0]), ZERO)
            )
            for own, more in pairs
            if own + more != 0
        ]

    def condition_steps(self) -> list[Step]:
        device, initial = self.device, self.initial

        def null(values: Sequence[Scalar]) -> list[Condition]:
            return [Condition(self.algebra.equation(value, ZERO)) for value in values if value != 0]

        conditions = step(
            "balancing.rotor.conditions",
            static=null(initial.moments),
            dynamic=null(initial.products),
            origin=Sym(self.origin),
            axis=self.axis,
        )
        if not device.unknowns:
            return [conditions]
        equations, implied = independent_equations(device, self.equations)
        corrected = step(
            "balancing.rotor.corrected",
            equations=[each.relation for each in self.equations],
            coordinates=[Sym(axis.letter) for axis in (*self.radial, self.axis)],
            has_corrections=bool(device.counterweights),
            drilled=any(map(is_removed, device.counterweights)),
            implied=implied,
        )
        return [conditions, corrected, counted(len(equations), device)]

    def design(self) -> Design:
        """Solves the equations, and claims that the bearings then bear no load that turns."""
        device = self.device
        design = solve_equations(device, independent_equations(device, self.equations)[0])
        parts = range(len(device.problem.mechanism.masses))
        checks = [
            negligible(
                device,
                design,
                Peak(call("cross", self.axis, load)),
                total([Peak(replace(load, part=k)) for k in parts]),
            )
            for load in (self.resultant, self.moment)
        ]
        return replace(design, steps=(*design.steps, step("balancing.solve.remark", absent=(), check=checks)))

    def single_mass_steps(self) -> list[Step]:
        """One mass at (x, y, z) gives m x = −Σ m x and m x z = −E: the two ratios must be the same z."""
        algebra, (x, y), (xz, yz) = self.algebra, self.initial.moments, self.initial.products
        if x == y == 0:
            return [step("balancing.rotor.single.couple")]
        moment, product = (x, xz) if x != 0 else (y, yz)
        plane = Named(f"{self.axis.letter}_P", algebra.tree(simplified(product / moment)))
        sides = [algebra.tree(side) for side in sorted((xz * y, yz * x), key=lambda side: side == 0)]
        coordinates = [Sym(axis.letter) for axis in (*self.radial, self.axis)]
        mass, first, second, along = (
            Arbitrary(name) for name in ("mu", *(each.name for each in coordinates))
        )
        added = [times(mass, *parts) for parts in ((first,), (second,), (first, along), (second, along))]
        return [
            step(
                "balancing.rotor.single.condition",
                coordinates=coordinates,
                equations=[
                    Condition(algebra.equation(*pair)) for pair in zip(added, (-x, -y, -xz, -yz), strict=True)
                ],
                condition=Condition(Relation(tuple(sides), ("=",))),
                always=sp.expand(algebra.opened(xz * y - yz * x)) == 0,
                sides=_in_figures(sides),
                plane=equal(plane, plane.value),
            )
        ]

    def loads(self) -> list[Named]:
        """Names the sizes of the force and of the moment that turn with the rotor, before correction."""
        change = self.algebra.rate(self.speed)
        pace = self.speed**2 if change == 0 else sp.sqrt(self.speed**4 + change**2)
        # F may be a product of inertia.
        force = "F" if self.device.free_name("F") == "F" else f"R_{self.origin}"
        names = (force, f"M_{self.origin}")
        found = []
        for name, parts in zip(names, (self.initial.moments, self.initial.products), strict=True):
            if kept := [part for part in parts if part != 0]:
                size = (
                    self.device.geometry.magnitude(kept[0])
                    if len(kept) == 1
                    else sp.sqrt(kept[0] ** 2 + kept[1] ** 2)
                )
                found.append(Named(name, self.algebra.tree(pace * size)))
            else:
                found.append(Named(name, ZERO))
        return found


def _in_figures(sides: Sequence[Expr]) -> list[Relation]:
    return [
        Relation((side, Amount(side, si_unit(MASS**2 * LENGTH**3), bare=True)), ("≈",))
        for side in sides
        if side != ZERO
    ]
