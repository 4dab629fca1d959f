"""A gear train laid in one plane: the height of each axis and of each mesh."""

from dataclasses import dataclass

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import across, length, parallel, unit
from exgen.figures.diagram.joints.families import is_pivot
from exgen.figures.diagram.joints.profiles import Profiles, spindles
from exgen.figures.diagram.pose import Pose
from exgen.model.mechanism import GROUND, Joint, Mechanism


@dataclass(eq=False)
class Wheel:
    """Heights are in metres. A `ring` is toothed inside. Wheels that mesh have the same `plane`."""

    solid: int
    hub: Array
    radius: float
    meshes: list[Joint]
    ring: bool
    plane: int


class Unfolding:
    """`level` tells whether the axes really are in one plane, or were unfolded into it."""

    def __init__(self, mechanism: Mechanism, pose: Pose, profiles: Profiles) -> None:
        self.mechanism, self.pose, self.profiles = mechanism, pose, profiles
        self.meshes = [joint for joint in mechanism.joints if (joint, joint.solid) in profiles]
        self.bearings = [joint for joint in mechanism.joints if is_pivot(joint)]
        axis = pose.direction(self.bearings[0])
        self.axis = axis if axis.sum() > 0 else -axis
        fixed = {GROUND, *(joint.other(GROUND) for joint in spindles(mechanism, GROUND))}
        wheels = ((mesh, solid) for mesh in self.meshes for solid in (mesh.base, mesh.solid))
        first, root = min(wheels, key=lambda wheel: wheel[1] not in fixed)
        self.up = unit(self.point(first) - self.hub(first, root))
        self.lines: list[tuple[Array, float]] = [(self.hub(first, root), 0.0)]
        self.level = True
        self._stack_axes()
        self.wheels = self._wheels()

    def point(self, joint: Joint) -> Array:
        return self.pose.points[joint.at or ""]

    def hub(self, mesh: Joint, solid: int) -> Array:
        return self.profiles[mesh, solid].hub(self.pose, self.point(mesh))

    def known_height(self, point: Array) -> float | None:
        on = (height for line, height in self.lines if length(across(point - line, self.axis)) < 1e-7)
        return next(on, None)

    def height(self, point: Array) -> float:
        known = self.known_height(point)
        return float((point - self.lines[0][0]) @ self.up) if known is None else known

    def _stack_axes(self) -> None:
        """Each axis goes at its true distance from one that it meshes with."""
        for mesh in self.meshes * len(self.meshes):
            for near, far in ((mesh.base, mesh.solid), (mesh.solid, mesh.base)):
                start, end = self.hub(mesh, near), self.hub(mesh, far)
                if (height := self.known_height(start)) is not None and self.known_height(end) is None:
                    way = across(end - start, self.axis)
                    down = unit(way) @ self.up < -0.999
                    self.level &= parallel(way, self.up)
                    self.lines.append((end, height + length(way) * (-1 if down else 1)))

    def mesh_height(self, mesh: Joint) -> float:
        start, end = self.hub(mesh, mesh.base), self.hub(mesh, mesh.solid)
        way = end - start
        share = (self.point(mesh) - start) @ way / max(way @ way, 1e-18)
        return float(self.height(start) + share * (self.height(end) - self.height(start)))

    def _wheels(self) -> list[Wheel]:
        wheels: list[Wheel] = []
        for plane, mesh in enumerate(self.meshes):
            spokes = {solid: self.point(mesh) - self.hub(mesh, solid) for solid in (mesh.base, mesh.solid)}
            for solid, spoke in spokes.items():
                mate, hub, radius = spokes[mesh.other(solid)], self.hub(mesh, solid), length(spoke)
                ring = bool(spoke @ mate > 0 and radius > length(mate))
                same = (
                    w for w in wheels if (w.solid, w.ring) == (solid, ring) and abs(w.radius - radius) < 1e-9
                )
                if (wheel := next((w for w in same if length(w.hub - hub) < 1e-9), None)) is None:
                    wheels.append(Wheel(solid, hub, radius, [mesh], ring, plane))
                    continue
                wheel.meshes.append(mesh)
                for other in [other for other in wheels if other.plane == wheel.plane]:
                    other.plane = plane
        return wheels

    def own_height(self, solid: int) -> float:
        """Gives the height of the axis around which a solid turns."""
        return self.height(self.point(spindles(self.mechanism, solid)[0]))

    def inner(self, bearing: Joint) -> int:
        """Gives the solid whose shaft runs in a bearing."""
        if GROUND in (bearing.solid, bearing.base):
            return bearing.other(GROUND)
        off_axis = abs(self.own_height(bearing.solid) - self.height(self.point(bearing))) > 1e-9
        return bearing.base if off_axis else bearing.solid
