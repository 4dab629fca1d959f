"""The twists that a joint allows, named by the axes of the problem and valued at a few poses."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import ranks
from exgen.engines.structure.joints import Placement, is_mesh
from exgen.engines.structure.model import UnitTorsor
from exgen.model.expr import Axis, Div, Expr, Mul, Neg, Num, Pi, Span, call
from exgen.model.mechanism import Joint
from exgen.symbolic.geometry import Geometry

_POSES = 12
# The mechanism's size is 1, so these are absolute.
NEGLIGIBLE = 1e-7
_ROUNDING = 1e-9


class _SomePoses:
    """These are a few of the probes, spread through them."""

    def __init__(self, geometry: Geometry) -> None:
        self._poses = geometry.probes.wide
        self._rows = np.linspace(0, len(self._poses.evaluate(Num(0))) - 1, _POSES).astype(int)
        self.values = {key: column[self._rows] for key, column in self._poses.values.items()}

    def evaluate(self, expression: Expr) -> Array:
        return np.asarray(self._poses.evaluate(expression)[self._rows])


def general_rank(rows: Array) -> int:
    """Return the rank of a stack of matrices away from singular poses, where it drops."""
    return int(ranks(rows, NEGLIGIBLE).max())


def adds_to(rows: Array, more: Array) -> bool:
    """Tell whether `more` rows reach outside the space of `rows`."""
    return general_rank(np.concatenate([rows, more], axis=1)) > general_rank(rows)


def sliding_along(joint: Joint) -> str:
    """Name the joint's own vectors along which it slides freely. Teeth slide on each other."""
    if is_mesh(joint):
        return "vw"
    return "" if joint.rolling or joint.freedoms.screw else joint.freedoms.translations


class Twists:
    """A twist is (Ω, V at the origin). With a `normal`, only the motions in that plane are kept."""

    def __init__(self, geometry: Geometry, joints: Sequence[Joint], normal: Axis | None = None) -> None:
        self.geometry, self.normal = geometry, normal
        self.placement = Placement(geometry.mechanism, _SomePoses(geometry), joints)
        self.axes = geometry.frames.axes()
        self._freedoms: dict[Joint, list[UnitTorsor]] = {}
        self._values: dict[UnitTorsor, Array] = {}

    def value(self, torsor: UnitTorsor) -> Array:
        if torsor not in self._values:
            along = self.placement.direction(torsor.direction)
            if torsor.point is None:
                parts = [np.zeros_like(along), along]
            else:
                lead = 0 if torsor.lead is None else self.placement.length(torsor.lead)
                parts = [along, np.cross(self.placement.point(torsor.point), along) + lead * along]
            self._values[torsor] = np.concatenate(parts, axis=1)
        return self._values[torsor]

    def rows(self, torsors: Sequence[UnitTorsor]) -> Array:
        """Stack twists as (pose, twist, component)."""
        if not torsors:
            return np.zeros((len(self.placement), 0, 6))
        return np.stack([self.value(each) for each in torsors], axis=1)

    def are_parallel(self, first: Expr, second: Expr) -> bool:
        sine = np.cross(self.placement.direction(first), self.placement.direction(second))
        return bool(np.abs(sine).max() < NEGLIGIBLE)

    def are_square(self, first: Expr, second: Expr) -> bool:
        cosine = (self.placement.direction(first) * self.placement.direction(second)).sum(axis=1)
        return bool(np.abs(cosine).max() < NEGLIGIBLE)

    def named(self, vector: Expr) -> Expr:
        """Return the axis that has a vector's direction, if there is one."""
        return next((axis for axis in self.axes if self.are_parallel(axis, vector)), vector)

    def basis_along(self, u: Expr | None, v: Expr | None = None) -> dict[str, Expr]:
        """Complete one or two directions into three at right angles, with axes wherever possible."""
        u = self.named(u) if u is not None else self.normal or self.axes[0]
        if v is None:
            preferred = [*([self.normal] if self.normal else []), *self._axes_beside(u), *self.axes]
            askew = next(axis for axis in self.axes if not self.are_parallel(axis, u))
            v = next((axis for axis in preferred if self.are_square(axis, u)), call("cross", u, askew))
        return {"u": u, "v": self.named(v), "w": self.named(call("cross", u, v))}

    def _axes_beside(self, vector: Expr) -> list[Axis]:
        return self.geometry.frames.axes(vector.basis) if isinstance(vector, Axis) else []

    def freedoms(self, joint: Joint) -> list[UnitTorsor]:
        """List a joint's independent motions. A drive has all of them, and a law that removes one."""
        if joint not in self._freedoms:
            self._freedoms[joint] = list(filter(self.is_allowed, self._in_space(joint)))
        return self._freedoms[joint]

    def _in_space(self, joint: Joint) -> Iterator[UnitTorsor]:
        freedoms, centre = joint.freedoms, joint.at or self._any_point(joint)
        direction = self.placement.tooth_normal(joint) if is_mesh(joint) else joint.direction
        axes = self.basis_along(direction, joint.line)
        if joint.pitch is not None:
            lead = Div(joint.pitch, Mul((Num(2), Pi())))
            yield UnitTorsor(axes["u"], centre, lead if joint.hand == "right" else Neg(lead))
            return
        yield from (UnitTorsor(axes[letter], centre) for letter in freedoms.rotations)
        yield from (UnitTorsor(axes[letter]) for letter in sliding_along(joint))

    def _any_point(self, joint: Joint) -> str:
        return next(iter(self.geometry.mechanism.fixed_points(joint.solid)), self.placement.origin)

    def is_allowed(self, motion: UnitTorsor) -> bool:
        """In a plane, a solid turns about the normal and slides across it."""
        if self.normal is None:
            return True
        if motion.point is None:
            return self.are_square(motion.direction, self.normal)
        return motion.lead is None and self.are_parallel(motion.direction, self.normal)

    def count(self, joint: Joint) -> int:
        """Return a joint's number of kinematic unknowns."""
        return len(self.freedoms(joint)) - (joint.drive is not None)

    @cached_property
    def dimension(self) -> int:
        return 6 if self.normal is None else 3

    def lines_through(self, joints: Sequence[Joint]) -> list[UnitTorsor]:
        """List the lines that can be named from some joints: their own axes first."""
        points = list(dict.fromkeys(joint.at for joint in joints if joint.at))
        own = [UnitTorsor(self.named(j.direction), j.at) for j in joints if j.at and j.direction]
        along_axes = [UnitTorsor(axis, point) for axis in self.axes for point in points]
        apart = [(a, b) for a, b in combinations(points, 2) if self._distance(a, b) > _ROUNDING]
        return list(dict.fromkeys([*own, *along_axes, *(UnitTorsor(Span(a, b), a) for a, b in apart)]))

    def _distance(self, first: str, second: str) -> float:
        return float(np.linalg.norm(self.placement.point(first) - self.placement.point(second), axis=1).min())
