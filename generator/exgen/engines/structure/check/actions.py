"""The equilibrium of every solid under the actions of its joints, at one pose."""

from collections.abc import Sequence

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import kernel
from exgen.engines.structure.joints import Placement, is_mesh, solids_of
from exgen.engines.structure.model import UnitTorsor
from exgen.model.expr import Expr
from exgen.model.mechanism import Joint

_NOTHING = np.zeros(3)


def span(rows: Array) -> Array:
    """Return an orthonormal basis of the space that some rows span."""
    return kernel(kernel(rows))


class Equilibrium:
    """An action is (moment at the origin, force), so that its product with a twist is a power."""

    def __init__(self, placement: Placement, pose: int, joints: Sequence[Joint], normal: Expr | None) -> None:
        self.placement, self.pose, self.joints = placement, pose, joints
        self.solids = solids_of(joints)
        # A plane problem sees only the moment about its normal, and the forces across it.
        self.seen = np.eye(6)
        if normal is not None:
            along = self._direction(normal)
            self.seen = np.zeros((6, 6))
            self.seen[:3, :3], self.seen[3:, 3:] = np.outer(along, along), np.eye(3) - np.outer(along, along)
        self.blocks = [self.block(joint) for joint in joints]
        self.matrix: Array = np.concatenate(self.blocks).T

    def _direction(self, vector: Expr) -> Array:
        return np.asarray(self.placement.direction(vector)[self.pose])

    def _point(self, name: str | None) -> Array:
        return _NOTHING if name is None else np.asarray(self.placement.point(name)[self.pose])

    def action(self, torsor: UnitTorsor) -> Array:
        along = self._direction(torsor.direction)
        if torsor.point is None:
            return np.concatenate([along, _NOTHING])
        return np.concatenate([np.cross(self._point(torsor.point), along), along])

    def twist(self, torsor: UnitTorsor) -> Array:
        return np.roll(self.action(torsor), 3)

    def transmitted(self, joint: Joint) -> Array:
        """Return, as rows, the actions that a joint can pass from its base to its solid."""
        if is_mesh(joint):
            return self.action(UnitTorsor(self.placement.tooth_normal(joint), joint.at))[None]
        u = np.eye(3)[0] if joint.direction is None else self._direction(joint.direction)
        v = kernel(u[None])[0] if joint.line is None else self._direction(joint.line)
        axes, centre, freedoms = {"u": u, "v": v, "w": np.cross(u, v)}, self._point(joint.at), joint.freedoms
        couples = [np.concatenate([axes[x], _NOTHING]) for x in "uvw" if x not in freedoms.rotations]
        blocked = [x for x in "uvw" if x not in freedoms.translations or joint.rolling]
        forces = [np.concatenate([np.cross(centre, axes[x]), axes[x]]) for x in blocked]
        if joint.pitch is not None:
            # A right-hand screw has L = −p X / 2π.
            lead = self.placement.length(joint.pitch)[self.pose] / (2 * np.pi)
            couple = (-lead if joint.hand == "right" else lead) * u
            forces.append(np.concatenate([np.cross(centre, u) + couple, u]))
        return np.array(couples + forces).reshape(-1, 6)

    def on_solids(self, actions: dict[int, Array]) -> Array:
        """Set actions side by side, with six columns for each solid."""
        nothing = np.zeros_like(next(iter(actions.values())))
        return np.concatenate([actions.get(solid, nothing) @ self.seen for solid in self.solids], axis=-1)

    def block(self, joint: Joint) -> Array:
        """Return, as rows, the independent ways in which a joint can load the solids."""
        if joint.drive is not None:
            rows = self.placement.drive_rows(joint.drive, self.solids)
            return span(self.on_solids({solid: row[self.pose][None] for solid, row in rows.items()}))
        actions = self.transmitted(joint)
        return span(self.on_solids({joint.solid: actions, joint.base: -actions}))

    @property
    def rank(self) -> int:
        return len(span(self.matrix))

    def between(self, solid: int, base: int) -> Array:
        """Return the actions that the joints can pass to `solid`, with no load on any solid but `base`."""
        rows = self.matrix.reshape(len(self.solids), 6, -1)
        others = [row for each, row in zip(self.solids, rows, strict=True) if each not in (solid, base)]
        balanced = kernel(np.concatenate([*others, np.zeros((0, rows.shape[2]))]))
        return span(balanced @ rows[self.solids.index(solid)].T)
