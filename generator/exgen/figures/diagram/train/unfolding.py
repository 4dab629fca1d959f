"""A train of gears and belts laid in one plane: the height of each axis and of each mesh."""

from dataclasses import dataclass

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import across, length, parallel, unit
from exgen.figures.diagram.joints.drives import discs_of
from exgen.figures.diagram.joints.families import is_pivot
from exgen.figures.diagram.joints.profiles import Profiles, spindles
from exgen.figures.diagram.pose import Pose
from exgen.model.drives import Belt, Strand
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


@dataclass(eq=False)
class Load:
    """A solid that slides in its `guide` is drawn along by a wheel. `side` is 1 above it, and -1 below."""

    solid: int
    joint: Joint
    guide: Joint
    wheel: Wheel
    side: int


def _is_mesh(joint: Joint, profiles: Profiles) -> bool:
    """The joint ties two wheels."""
    if isinstance(joint.drive, Belt):
        return True
    sides = [profiles.get((joint, solid)) for solid in (joint.solid, joint.base)]
    return joint.no_slip and all(side is not None and side.spindle is not None for side in sides)


def _loads(mechanism: Mechanism, profiles: Profiles) -> dict[int, tuple[Joint, Joint]]:
    """Finds the solids that only slide on the ground, each with the joint that drives it and its slider."""
    found = {}
    for solid in mechanism.solids.keys() - {GROUND}:
        own = sorted((j for j in mechanism.joints if solid in (j.solid, j.base)), key=lambda j: j.is_slider)
        if len(own) == 2 and own[1].is_slider and own[1].other(solid) == GROUND:
            wheel = profiles.get((own[0], own[0].other(solid)))
            if isinstance(own[0].drive, Strand) or (own[0].no_slip and wheel and wheel.spindle):
                found[solid] = own[0], own[1]
    return found


def is_train(mechanism: Mechanism, pose: Pose, profiles: Profiles) -> bool:
    """Whether the mechanism is only wheels on parallel axes, their carriers, and the loads that they draw."""
    loads = _loads(mechanism, profiles)
    pivots = [joint for joint in mechanism.joints if is_pivot(joint)]
    meshes = [joint for joint in mechanism.joints if _is_mesh(joint, profiles)]
    if not meshes or len(pivots) + len(meshes) + 2 * len(loads) != len(mechanism.joints):
        return False
    toothed = {GROUND} | {solid for mesh in meshes for solid in (mesh.solid, mesh.base)}
    carriers = mechanism.solids.keys() - toothed - loads.keys()
    return (
        all(parallel(pose.direction(joint), pose.direction(pivots[0])) for joint in pivots)
        and all(spindles(mechanism, solid) for solid in mechanism.solids.keys() - loads.keys())
        and all(j.other(solid) in toothed for solid in carriers for j in spindles(mechanism, solid))
    )


class Unfolding:
    """`level` tells whether the axes really are in one plane, or were unfolded into it."""

    def __init__(self, mechanism: Mechanism, pose: Pose, profiles: Profiles) -> None:
        self.mechanism, self.pose, self.profiles = mechanism, pose, profiles
        self.meshes = [joint for joint in mechanism.joints if _is_mesh(joint, profiles)]
        self.bearings = [joint for joint in mechanism.joints if is_pivot(joint)]
        axis = pose.direction(self.bearings[0])
        self.axis = axis if axis.sum() > 0 else -axis
        fixed = {GROUND, *(joint.other(GROUND) for joint in spindles(mechanism, GROUND))}
        wheels = ((mesh, solid) for mesh in self.meshes for solid in (mesh.base, mesh.solid))
        first, root = min(wheels, key=lambda wheel: wheel[1] not in fixed)
        towards = self.hub(first, first.other(root)) if first.drive else self.point(first)
        self.up = unit(across(towards - self.hub(first, root), self.axis))
        self.lines: list[tuple[Array, float]] = [(self.hub(first, root), 0.0)]
        self.level = True
        self._stack_axes()
        self.wheels = self._wheels()
        self.loads = [
            self._load(solid, *joints) for solid, joints in sorted(_loads(mechanism, profiles).items())
        ]
        self.wheels += [load.wheel for load in self.loads]
        self.turning = sorted(mechanism.solids.keys() - {GROUND, *(load.solid for load in self.loads)})
        hanging = [load.side for load in self.loads if load.joint.drive]
        if hanging:
            self.turn_up(-hanging[0] * self.up)
        elif not any(wheel.ring for wheel in self.wheels) and self.up.sum() < 0:
            self.turn_up(-self.up)

    def turn_up(self, upward: Array) -> None:
        """Turns the drawing upside down if this direction points down in it."""
        if upward @ self.up < -0.999:
            self.up, self.lines = -self.up, [(point, -height) for point, height in self.lines]
            for load in self.loads:
                load.side = -load.side

    def _load(self, solid: int, joint: Joint, guide: Joint) -> Load:
        driver = joint.other(solid)
        hub = self.hub(joint, driver)
        if isinstance(joint.drive, Strand):
            way = self.pose.vectors[joint.drive.direction]
            way = way * ((self.pose.points[joint.drive.end] - hub) @ way)
        else:
            way = self.point(joint) - hub
        is_true = parallel(way, self.up)
        self.level &= is_true
        side = (1 if way @ self.up > 0 else -1) if is_true else -1
        wheel = Wheel(driver, hub, self._radius(joint, driver), [joint], False, len(self.meshes) + solid)
        return Load(solid, joint, guide, wheel, side)

    def _radius(self, mesh: Joint, solid: int) -> float:
        if mesh.drive:
            return next(disc.radius for disc in discs_of(mesh, self.pose) if disc.solid == solid)
        return length(self.point(mesh) - self.hub(mesh, solid))

    def point(self, joint: Joint) -> Array:
        return self.pose.points[joint.at or ""]

    def hub(self, mesh: Joint, solid: int) -> Array:
        if mesh.drive:
            return next(disc.hub for disc in discs_of(mesh, self.pose) if disc.solid == solid)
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
            if mesh.drive:
                discs = discs_of(mesh, self.pose)
                wheels += [Wheel(disc.solid, disc.hub, disc.radius, [mesh], False, plane) for disc in discs]
                continue
            spokes = {solid: self.point(mesh) - self.hub(mesh, solid) for solid in (mesh.base, mesh.solid)}
            for solid, spoke in spokes.items():
                mate, hub, radius = spokes[mesh.other(solid)], self.hub(mesh, solid), length(spoke)
                ring = bool(spoke @ mate > 0 and radius > length(mate))
                same = (
                    w
                    for w in wheels
                    if (w.solid, w.ring) == (solid, ring)
                    and abs(w.radius - radius) < 1e-9
                    and not w.meshes[0].drive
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
