"""How the joints of a file count in a study of structure, for the derivation and the checker alike."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.model.drives import Drive
from exgen.model.expr import Column, Expr, Neg, Num, Omega, Span, Velocity, ZeroVector, call, rewrite, total
from exgen.model.mechanism import GROUND_BASIS, Joint, Mechanism

_OFF_AXIS = 1e-9


class Evaluator(Protocol):
    """This is all that a placement needs of some poses."""

    @property
    def values(self) -> Mapping[str, Array]: ...

    def evaluate(self, expression: Expr) -> Array: ...


def linked(joints: Iterable[Joint], solid: int) -> set[int]:
    """Return the solids that the joints tie to one, itself included."""
    pairs, reached = [{joint.solid, joint.base} for joint in joints], {solid}
    while more := {each for pair in pairs if pair & reached for each in pair} - reached:
        reached |= more
    return reached


def solids_of(joints: Iterable[Joint]) -> list[int]:
    return sorted({solid for joint in joints for solid in (joint.solid, joint.base)})


def counted_joints(mechanism: Mechanism) -> tuple[Joint, ...]:
    """A `free` joint only names a motion, so it counts only if nothing else holds its solid."""
    kept = [joint for joint in mechanism.joints if joint.freedoms.constrains or joint.drive is not None]
    for joint in mechanism.joints:
        if joint.base not in linked(kept, joint.solid):
            kept.append(joint)
    return tuple(joint for joint in mechanism.joints if joint in kept)


def is_mesh(joint: Joint) -> bool:
    """A gear mesh counts as a point contact between two teeth."""
    return joint.freedoms.touches and not joint.freedoms.translations


class Placement:
    """The points and directions of a mechanism at some poses, with lengths as shares of its size.

    The `origin` is that of the moments. Arrays have a row for each pose.
    """

    def __init__(self, mechanism: Mechanism, poses: Evaluator, joints: Sequence[Joint]) -> None:
        self.mechanism, self.poses = mechanism, poses
        in_loops = [j for j in joints if j.base in linked((o for o in joints if o is not j), j.solid)]
        self._needed = {joint.at: joint for joint in in_loops if joint.at}
        self.origin = next(iter(self._needed), next((j.at for j in joints if j.at), mechanism.points[0]))
        lengths = [np.linalg.norm(poses.evaluate(link.vector), axis=-1) for link in mechanism.links]
        largest = np.max([*lengths, np.zeros(len(poses.evaluate(Num(0))))], axis=0)
        self.size: Array = np.where(largest > 0, largest, 1.0)[:, None]

    def __len__(self) -> int:
        return len(self.size)

    def point(self, name: str) -> Array:
        try:
            return np.asarray(self.poses.evaluate(Span(self.origin, name)) / self.size)
        except ExgenError as error:
            if name in self._needed:
                cause = f"{error.cause}, so this joint cannot be placed in its loop"
                raise ExgenError(cause, self._needed[name].place) from error
            # Outside the loops, where a joint stands changes no count.
            return np.zeros((len(self), 3))

    def direction(self, vector: Expr) -> Array:
        values = self.poses.evaluate(vector)
        return np.asarray(values / np.maximum(np.linalg.norm(values, axis=-1, keepdims=True), 1e-300))

    def length(self, formula: Expr) -> Array:
        return np.asarray(self.poses.evaluate(formula)[:, None] / self.size)

    def tooth_normal(self, mesh: Joint) -> Expr:
        """Return the direction in which two teeth push each other: the tangent to the pitch circles."""
        for joint in self.mechanism.joints:
            holds_a_wheel = joint.solid in (mesh.solid, mesh.base) or joint.base in (mesh.solid, mesh.base)
            if holds_a_wheel and joint.freedoms.rotations == "u" and joint.direction and joint.at and mesh.at:
                tangent = call("cross", joint.direction, Span(joint.at, mesh.at))
                if np.all(np.linalg.norm(self.poses.evaluate(tangent) / self.size, axis=-1) > _OFF_AXIS):
                    return tangent
        raise ExgenError("neither wheel of this gear has a pivot, so its teeth cannot be placed", mesh.place)

    def drive_rows(self, drive: Drive, solids: Iterable[int]) -> dict[int, Array]:
        """Return, for each solid, the coefficients of its twist (Ω, V at the origin) in a drive's law."""
        gap = total([drive.law.left, Neg(drive.law.right)])

        def coefficient(solid: int, index: int) -> Array:
            unit = Column(tuple(Num(int(k == index % 3)) for k in range(3)), GROUND_BASIS)
            omega, velocity = (unit, ZeroVector()) if index < 3 else (ZeroVector(), unit)

            def moving(node: Expr) -> Expr | None:
                if not isinstance(node, Omega | Velocity):
                    return None
                own: Expr = omega
                if isinstance(node, Velocity):
                    own = total([velocity, call("cross", omega, Span(self.origin, node.point))])
                return own if node.solid == solid else Neg(own) if node.frame == solid else ZeroVector()

            return np.asarray(
                self.poses.evaluate(rewrite(gap, moving)) * (1 if index < 3 else self.size[:, 0])
            )

        rows = {solid: np.stack([coefficient(solid, k) for k in range(6)], axis=-1) for solid in solids}
        scale = np.max([np.abs(row).max(axis=-1) for row in rows.values()], axis=0)[:, None]
        return {solid: row / scale for solid, row in rows.items()}
