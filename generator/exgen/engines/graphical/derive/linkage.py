"""A mechanism seen in its plane: what each joint means there, and its velocities on the probes."""

from collections.abc import Iterable
from itertools import combinations
from typing import Literal

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.graphical.model import Arm, Distance, Motion, PaperPoint, Plane, Point, VelocityAt
from exgen.model.exercise import Probes
from exgen.model.expr import ZERO, Axis, Expr, Mul, Neg, Omega, Rate, Span, Velocity, call, total
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Joint, upward_axis
from exgen.model.problem import Problem
from exgen.model.units import LENGTH
from exgen.symbolic.algebra import NoRule

Role = Literal["turns", "slides", "touches"]
NEGLIGIBLE = 1e-7


def _norms(vectors: Array) -> Array:
    return np.asarray(np.linalg.norm(vectors, axis=1))


class Linkage:
    """Positions and velocities are complex numbers, one for each probe.

    The `drawn` probes come first, and tell what is easy to draw. The others, in other positions,
    keep what only happens in the position drawn from being taken for a law.

    A pair of solids has one `motion`, i/j or j/i: the first of `preferred`, or else that of its joint.
    """

    def __init__(self, problem: Problem, probes: Probes, preferred: Iterable[Motion] = ()) -> None:
        self.problem, self.mechanism, self._probes = problem, problem.mechanism, probes
        self.solids, self.names = tuple(self.mechanism.solids), self.mechanism.points
        if not (grounded := self.mechanism.fixed_points(GROUND)):
            raise NoRule("the ground has no point; list one in its `points`")
        self.origin, self.drawn = grounded[0], slice(len(probes.drawn.evaluate(ZERO)))
        spins = {solid: self.values(Omega(solid, GROUND)) for solid in self.solids}
        drifts = {solid: self.values(Velocity(self.origin, solid, GROUND)) for solid in self.solids}
        places = {name: self.values(Span(self.origin, name)) for name in self.names}
        self.size = np.max([_norms(a - b) for a in places.values() for b in places.values()], axis=0)
        self.speed = np.max([_norms(drifts[s]) + self.size * _norms(spins[s]) for s in self.solids], axis=0)
        self._index = self._normal_index(list(spins.values()), list(drifts.values()))
        normal = LETTERS[self._index]
        self.plane = Plane(normal, upward_axis(normal, problem.layout.get("up")))
        self.normal = Axis(normal, GROUND_BASIS)
        self._spins = {solid: spin[:, self._index] for solid, spin in spins.items()}
        self._drifts = {solid: self.flat(drift) for solid, drift in drifts.items()}
        self.places = {name: self.flat(place) for name, place in places.items()}
        self._lengths = [self.values(c.symbol) for c in problem.constants if c.unit.dimension == LENGTH]
        self.points = {name: Point(name, self.plane) for name in self.names}
        self.roles = {joint: role for joint in self.mechanism.joints if (role := self._role(joint))}
        self._groups = {name: self._joined_at(name) for name in self.names}
        stated = [(joint.solid, joint.base) for joint in self.roles if joint.solid != GROUND]
        descending = combinations(sorted(self.solids, reverse=True), 2)
        self._motions = {frozenset(pair): pair for pair in reversed([*preferred, *stated, *descending])}
        self.motions = sorted(self._motions.values())
        self.centres = {
            motion: self._centre(motion) for motion in self.motions if not self.translates(motion)
        }

    def _normal_index(self, spins: list[Array], drifts: list[Array]) -> int:
        if not self.speed[self.drawn].any():
            raise NoRule("nothing moves; give a rate under `given`")
        for index in (2, 0, 1):
            tilts = [np.abs(np.delete(spin, index, axis=1)).max(axis=1) * self.size for spin in spins]
            if all(map(self.is_null, [*tilts, *(drift[:, index] for drift in drifts)])):
                return index
        raise NoRule("the solids do not all move in one plane of the ground's basis")

    def values(self, node: Expr) -> Array:
        return np.concatenate([poses.evaluate(node) for poses in (self._probes.drawn, self._probes.wide)])

    def flat(self, vectors: Array) -> Array:
        return vectors[:, self._index - 2] + 1j * vectors[:, self._index - 1]

    def is_null(self, velocities: Array) -> bool:
        return not (np.abs(velocities) > NEGLIGIBLE * self.speed).any()

    def _role(self, joint: Joint) -> Role | None:
        freedoms = joint.freedoms
        if (freedoms.has_centre and not freedoms.keeps_parallel) or joint.no_slip:
            return "turns"
        if joint.direction is None or not freedoms.constrains:
            return None
        if np.abs(self.flat(self.values(joint.direction))).max() < NEGLIGIBLE:
            # Along an axis that leaves the plane nothing slides, so only the turning is left.
            hinged = freedoms.direction == "axis" and not (freedoms.keeps_parallel or freedoms.screw)
            return "turns" if hinged else None
        return "slides" if freedoms.keeps_direction else "touches"

    def _joined_at(self, name: str) -> dict[int, frozenset[int]]:
        groups = {solid: frozenset([solid]) for solid in self.solids}
        for joint, role in self.roles.items():
            if role == "turns" and joint.at == name:
                merged = groups[joint.solid] | groups[joint.base]
                groups |= dict.fromkeys(merged, merged)
        return groups

    def group(self, name: str, solid: int) -> frozenset[int]:
        """Gives the solids whose joints give them the same velocity as this one at a point."""
        return self._groups[name][solid]

    def hinge(self, motion: Motion) -> str | None:
        """Names the centre of a motion, if joints give it."""
        return next((name for name in self.names if motion[1] in self.group(name, motion[0])), None)

    def _centre(self, motion: Motion) -> str:
        if (hinge := self.hinge(motion)) is not None:
            return hinge
        index = ("" if max(motion) < 10 else "_").join(map(str, motion))
        name = next(letter + index for letter in "IJKHGQ" if letter + index not in self.points)
        with np.errstate(all="ignore"):
            place = 1j * self.velocity(self.origin, motion) / self.spin(motion)
        self.places[name] = np.where(np.isfinite(place), place, np.nan)
        self.points[name] = Point(name, self.plane, motion)
        return name

    def motion(self, first: int, second: int) -> Motion:
        return self._motions[frozenset((first, second))]

    def joint(self, motion: Motion, role: Role) -> Joint | None:
        return next(
            (j for j, r in self.roles.items() if r == role and {j.solid, j.base} == set(motion)), None
        )

    def spin(self, motion: Motion) -> Array:
        return self._spins[motion[0]] - self._spins[motion[1]]

    def translates(self, motion: Motion) -> bool:
        return self.is_null(self.spin(motion) * self.size)

    def velocity(self, name: str, motion: Motion) -> Array:
        """Gives V(P) = V(O) + iω OP, on each probe."""
        drift = self._drifts[motion[0]] - self._drifts[motion[1]]
        return np.asarray(drift + 1j * self.spin(motion) * self.places[name])

    def owns(self, solid: int, name: str) -> bool:
        """Whether a point is fixed in the solid, or is where it touches another."""
        touched = (j.at for j in self.roles if solid in (j.solid, j.base) and j.freedoms.touches)
        return name in self.mechanism.fixed_points(solid) or name in touched

    def _is_rigid(self, first: str, second: str) -> bool:
        return self.is_null(self.values(Rate(call("norm", Span(first, second)))))

    def is_stated(self, first: str, second: str) -> bool:
        """Whether the distance between two points is one of the constants."""
        distance = np.abs(self.places[second] - self.places[first])
        return any(np.allclose(distance, constant, NEGLIGIBLE, 0) for constant in self._lengths)

    def are_aligned(self, first: str, second: str, third: str) -> bool:
        turn = (self.places[second] - self.places[first]) * (self.places[third] - self.places[first]).conj()
        return not (np.abs(turn.imag) > NEGLIGIBLE * np.abs(turn)).any()

    def vector(self, name: str, motion: Motion) -> Expr:
        return Velocity(name, *motion) if name in self.names else VelocityAt(self.points[name], *motion)

    def arm(self, start: str, end: str) -> Arm:
        return Arm(self.points[start], self.points[end])

    def distance(self, start: str, end: str) -> Distance:
        return Distance(self.points[start], self.points[end])

    def outline(self) -> list[PaperPoint]:
        """Tells how far the mechanism reaches: its points, and the discs that touch at its contacts."""
        spots = [PaperPoint(self.points[name]) for name in self.names]
        axes = [Axis(letter, GROUND_BASIS) for letter in LETTERS if letter != self.plane.normal]
        for joint in (each for each in self.roles if each.freedoms.touches and each.at):
            rim = str(joint.at)
            for solid in (joint.solid, joint.base):
                fixed = self.mechanism.fixed_points(solid)
                for centre in (name for name in fixed if rim not in fixed and self._is_rigid(name, rim)):
                    radii = [Mul((self.distance(centre, rim), axis)) for axis in axes]
                    spots += [PaperPoint(total([self.points[centre], r])) for r in (*radii, *map(Neg, radii))]
        return spots
