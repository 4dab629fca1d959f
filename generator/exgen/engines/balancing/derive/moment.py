"""The couple that a linkage still puts on its frame once its centre of mass is still.

Each coupler is replaced by two masses at its pins and an inertia. Every other link is then balanced
about its own pivot, so its dynamic moment is J θ'' wherever it is taken.
"""

from dataclasses import dataclass, replace

import numpy as np
import sympy as sp

from exgen.engines.balancing.derive.linkage import LinkageBalancing
from exgen.engines.balancing.derive.loops import plane_normal
from exgen.engines.balancing.derive.mechanism import BalancedMechanism, dot, norm, times
from exgen.model.expr import Acceleration, Add, Axis, Expr, Named, Neg, Span, Sym, equal
from exgen.model.masses import AxialInertia, DynamicMoment, Inertia, Mass
from exgen.model.mechanism import GROUND, LETTERS
from exgen.model.steps import Result, Step, step
from exgen.symbolic.algebra import NoRule, Scalar

_SAME_VALUE = 1e-7


@dataclass(frozen=True)
class ShakingMoment:
    """The `steps` find the `couple` about the `normal`. It has a `formula` if all the links are straight.

    `without_huygens` is then what it would be with the links' own inertias alone, and the `couplers` are
    the solids that were replaced by two masses. A couple that `vanishes` is zero in every pose.
    """

    steps: tuple[Step, ...]
    couple: Named
    normal: Axis
    vanishes: bool
    couplers: tuple[int, ...] = ()
    formula: Named | None = None
    without_huygens: Expr | None = None


class _EquivalentMasses:
    """The point masses of each solid are handed on towards the ground, and leave an inertia behind."""

    def __init__(self, device: BalancedMechanism, normal: Axis) -> None:
        self.device, self.mechanism = device, device.problem.mechanism
        solids = [solid for solid in self.mechanism.solids if solid != GROUND]
        self.points: dict[int, list[tuple[Scalar, str]]] = {solid: [] for solid in self.mechanism.solids}
        self.own = dict.fromkeys(solids, sp.S.Zero)
        for mass in self.mechanism.masses:
            self.points[mass.solid].append((device.algebra.symbolic(mass.value), mass.at))
            self.own[mass.solid] += self._central_inertia(mass, normal)
        self.inertias, self.pending = dict(self.own), solids
        self.steps: list[Step] = []
        self.couplers: list[int] = []

    def _squared_distance(self, start: str, end: str) -> Scalar:
        vector = self.device.span(start, end)
        return self.device.frames.dot(vector, vector)

    def _central_inertia(self, mass: Mass, normal: Axis) -> Scalar:
        inertia, symbolic = mass.inertia, self.device.algebra.symbolic
        if not isinstance(inertia, Inertia | AxialInertia):
            return sp.S.Zero
        stated = (
            inertia.moments[LETTERS.index(normal.letter)] if isinstance(inertia, Inertia) else inertia.value
        )
        return symbolic(stated) - symbolic(mass.value) * self._squared_distance(inertia.point, mass.at)

    def _pins(self, solid: int) -> list[tuple[str, int]]:
        """Lists the pivots that tie a solid to the ground, or to solids that still have their masses."""
        joints = (joint for joint in self.mechanism.joints if solid in (joint.solid, joint.base))
        pins = ((joint.at, joint.other(solid)) for joint in joints if joint.at and joint.freedoms.has_centre)
        return [(point, other) for point, other in pins if point and other in (GROUND, *self.pending)]

    def _hand_on(self, solid: int) -> None:
        """A solid with one pin left is balanced about it, or only slides."""
        ((pin, other),) = self._pins(solid)
        self.inertias[solid] += sum(mass * self._squared_distance(pin, at) for mass, at in self.points[solid])
        self.points[other].append((sum((mass for mass, _ in self.points[solid]), sp.S.Zero), pin))

    def _share_out(self, solid: int) -> None:
        """A mass m at the share t of a coupler PQ is (1 − t) m at P, t m at Q, and −t (1 − t) m PQ²."""
        device, ((start, first), (end, second)) = self.device, self._pins(solid)
        square = self._squared_distance(start, end)
        self.couplers += [solid] if self.points[solid] else []
        for mass, at in self.points[solid]:
            share = sp.cancel(device.frames.dot(device.span(start, at), device.span(start, end)) / square)
            self.points[first].append(((1 - share) * mass, start))
            self.points[second].append((share * mass, end))
            self.inertias[solid] -= mass * sp.factor(share * (1 - share) * square)
            masses = [device.algebra.tree(mass * part) for part in (1 - share, share)]
            self.steps.append(
                step("balancing.moment.coupler", solid=solid, masses=masses, pins=[Sym(start), Sym(end)])
            )

    def reduce(self) -> bool:
        """Tells whether every solid could be dealt with."""
        adjusted = {mass.solid for mass in self.device.counterweights}
        while self.pending:
            pins = {solid: [other for _, other in self._pins(solid)] for solid in self.pending}
            ends = [solid for solid, others in pins.items() if len(others) == 1]
            couplers = [
                s
                for s, others in pins.items()
                if len(others) == 2 and GROUND not in others and s not in adjusted
            ]
            if not ends and not couplers:
                return False
            (self._hand_on if ends else self._share_out)((ends or couplers)[0])
            self.pending.remove((ends or couplers)[0])
        return True


def _vanishes(device: BalancedMechanism, couple: Expr) -> bool:
    """Compares a couple with the moments that the masses would each give alone."""
    values, origin = device.geometry.values, device.balance.origin
    alone = (
        times(mass.value, norm(Span(origin, mass.at)), norm(Acceleration(mass.at, None, GROUND)))
        for mass in device.masses
    )
    return bool(
        np.nanmax(np.abs(values(couple)))
        <= _SAME_VALUE * sum(np.nanmax(np.abs(values(each))) for each in alone)
    )


def shaking_moment(linkage: LinkageBalancing) -> ShakingMoment:
    """Derives C = −δ(O) · z = −Σ J θ''."""
    device, algebra, normal = linkage.device, linkage.algebra, plane_normal(linkage.device)
    if normal is None:
        raise NoRule("it is about a mechanism that moves in a plane")
    couple = Named(
        f"{device.free_name('C', 'N', 'T')}_b",
        Neg(dot(DynamicMoment(linkage.origin, linkage.solids), normal)),
    )
    opening = step(
        "balancing.moment.principle", definition=equal(couple, couple.value), is_couple=not linkage.piston
    )
    general = ShakingMoment(
        (opening, step("balancing.moment.general", couple=couple, origin=Sym(linkage.origin), normal=normal)),
        couple,
        normal,
        _vanishes(device, couple),
    )
    masses = _EquivalentMasses(device, normal)
    if linkage.piston or not masses.reduce():
        return general
    letter, geometry = device.free_name("J", "H", "T"), device.geometry
    changes = {
        s: algebra.rate(device.frames.along(geometry.omega(s, GROUND), normal)) for s in masses.inertias
    }
    named = {
        solid: Named(f"{letter}{solid}", algebra.tree(its))
        for solid, its in masses.inertias.items()
        if changes[solid] != 0 and its != 0
    }
    formula = algebra.tree(-sp.Add(*(algebra.atom(its) * changes[solid] for solid, its in named.items())))
    gaps, values = (
        geometry.values(each, geometry.probes.drawn) for each in (Add((formula, Neg(couple))), formula)
    )
    if not named or np.abs(gaps).max() > _SAME_VALUE * np.abs(values).max():
        return general
    inertias = step(
        "balancing.moment.inertias",
        couplers=masses.steps,
        inertias=[equal(j, j.value) for j in named.values()],
    )
    wrong = algebra.tree(-sp.Add(*(masses.own[solid] * changes[solid] for solid in named)))
    steps = (opening, inertias, Result(equal(couple, formula)))
    return replace(
        general,
        steps=steps,
        couplers=tuple(masses.couplers),
        formula=Named(couple.name, formula),
        without_huygens=wrong,
    )
