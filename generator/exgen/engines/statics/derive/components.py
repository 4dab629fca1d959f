"""The unknown components of a perfect joint's action are those that do no work in its freedoms."""

from dataclasses import dataclass
from typing import Literal

import sympy as sp

from exgen.engines.statics.derive.wrench import Wrench, as_an_axis, dot, unit_along
from exgen.engines.statics.model import Contact, is_mesh, loading_of, wheel_bearing
from exgen.model.actions import Force, Moment
from exgen.model.expr import Expr, Named
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Joint
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule, Scalar
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector

_FORCES, _MOMENTS = dict(zip(LETTERS, "XYZ", strict=True)), dict(zip(LETTERS, "LMN", strict=True))


@dataclass(frozen=True)
class Component:
    """An unknown of an action has a `name`. The action holds `unit` times its value."""

    name: Named
    unit: Wrench
    kind: Literal["force", "moment"] = "force"


@dataclass(frozen=True)
class Writing:
    """A question may ask for a joint's action on the solid `target`, and in a `basis`."""

    target: int
    basis: str | None = None


def lead_of(joint: Joint, geometry: Geometry) -> Scalar:
    """Return p/2π, which is negative for a left hand, and zero if the joint is no screw."""
    if not joint.freedoms.screw or joint.pitch is None:
        return sp.S.Zero
    return geometry.scalar(joint.pitch) / (2 * sp.pi) * (1 if joint.hand == "right" else -1)


class JointAction:
    """This is the action of `source` on `target` through the joint of that index, at its point."""

    def __init__(self, context: Context, index: int, writing: Writing | None = None) -> None:
        self.context, self.geometry, self.frames = context, context.geometry, context.geometry.frames
        joints = context.mechanism.joints
        self.index, self.joint, self.writing = index, joints[index], writing
        self.contact: Contact | None = loading_of(context.problem).contact(index)
        self.target = self.joint.solid if writing is None or self.contact else writing.target
        self.source = self.joint.other(self.target)
        self.point = self.joint.at or self.geometry.anchors(self.joint.solid or self.joint.base)[0]
        twins = [each for each in joints if {each.solid, each.base} == {self.source, self.target}]
        if len(twins) > 1 and [each.at for each in twins if each.at].count(self.joint.at or "") != 1:
            raise NoRule(
                f"give each joint between {self.source} and {self.target} a point of its own, with `at`"
            )
        self._twins = [each.at for each in twins if each.at]
        self.through = self.joint.at if len(twins) > 1 else None

    def towards(self, target: int) -> "JointAction":
        """Return the same joint, with its components named after its action on that solid."""
        return JointAction(self.context, self.index, Writing(target))

    def force(self, target: int) -> Force:
        return Force(self.joint.other(target), target, self.through)

    def moment(self, point: str, target: int) -> Moment:
        return Moment(point, self.joint.other(target), target, self.through)

    def named(self, letter: str, value: Expr, by_point: bool = False) -> Named:
        """A component is indexed by its two solids, X12, or else by its point, X_A."""
        if self.through or (by_point and self.joint.at):
            name = f"{letter}_{self.joint.at}"
        else:
            name = f"{letter}{self.source}{'_' * (max(self.source, self.target) > 9)}{self.target}"
        return Named(self.context.fresh(name, name + "b", of=value), value)

    def along(self, direction: Vector, letter: str, by_point: bool = False) -> Component:
        """Make the component of a force along a unit vector."""
        value = dot(self.force(self.target), self.frames.tree(direction))
        return Component(self.named(letter, value, by_point), Wrench(direction, Vector(), self.point))

    def _about(self, direction: Vector, letter: str) -> Component:
        value = dot(self.moment(self.point, self.target), self.frames.tree(direction))
        return Component(self.named(letter, value), Wrench(Vector(), direction, self.point), "moment")

    def components(self) -> list[Component]:
        """List the components in space: the forces, then the moments."""
        joint, freedoms = self.joint, self.joint.freedoms
        if is_mesh(joint) and (found := wheel_bearing(self.context.mechanism, joint)):
            bearing = found[1]
            assert bearing.direction is not None and bearing.at is not None
            radius = self.geometry.span(bearing.at, self.point)
            tangent = self.frames.cross(self.geometry.vector(bearing.direction), radius)
            return [self.along(unit_along(self.geometry, tangent), "F")]
        sticks = self.contact is not None and self.contact.sticks
        forces, moments = list[Component](), list[Component]()
        for role, (letter, direction) in self.triad().items():
            if self.contact is not None and role == ("v" if joint.is_slider else "u"):
                forces.insert(0, self._pressure(self.contact))
            elif role not in freedoms.translations:
                forces.append(self.along(direction, _FORCES[letter]))
            elif sticks or joint.rolling:
                forces.append(self._tangential(direction, letter))
            elif freedoms.screw:
                thrust = self.along(direction, _FORCES[letter])
                twisted = Wrench(direction, direction * -lead_of(joint, self.geometry), self.point)
                forces.append(Component(thrust.name, twisted))
            if role not in freedoms.rotations or (sticks and freedoms.keeps_direction):
                # N is the normal force of a contact.
                moments.append(
                    self._about(direction, "C" if self.contact and letter == "z" else _MOMENTS[letter])
                )
        return forces + moments

    def _pressure(self, contact: Contact) -> Component:
        """The normal force N comes with the friction −f N, against the sliding."""
        normal = self.along(self.geometry.vector(contact.normal), "N", by_point=True)
        if contact.friction is None or contact.sliding is None:
            return normal
        drag = self.geometry.vector(contact.sliding) * -self.geometry.scalar(contact.friction)
        return Component(normal.name, normal.unit + Wrench(drag, Vector(), self.point))

    def _tangential(self, direction: Vector, letter: str) -> Component:
        if self.contact is None:
            return self.along(direction, _FORCES[letter])
        # The letter T is kept for the direction that lies in the plane of the mechanism.
        in_plane = any(self.frames.dot(link, direction) != 0 for link in self.geometry.links.values())
        return self.along(
            direction, "T" if in_plane or self.joint.is_slider else _FORCES[letter], by_point=True
        )

    def triad(self) -> dict[str, tuple[str, Vector]]:
        """Give the letter and the direction of each vector of the joint's basis (u, v, w)."""
        joint = self.joint
        second = self.contact.normal if self.contact and joint.is_slider else joint.line
        stated = {
            role: self.geometry.vector(v)
            for role, v in zip("uv", (joint.direction, second), strict=True)
            if v
        }
        axes = {role: as_an_axis(self.geometry, vector) for role, vector in stated.items()}
        for basis in self.bases():
            own = dict(zip(self.frames.axes(basis), LETTERS, strict=True))
            if all(axis in own for axis in axes.values()):
                roles = {axis: role for role, axis in axes.items()}
                spare = (role for role in "uvw" if role not in axes)
                return {roles.get(axis) or next(spare): (own[axis], self.frames.unit(axis)) for axis in own}
        return self._oblique_triad(stated)

    def _oblique_triad(self, stated: dict[str, Vector]) -> dict[str, tuple[str, Vector]]:
        u = unit_along(self.geometry, stated["u"])
        if "v" in stated:
            v = unit_along(self.geometry, stated["v"])
            return {"u": ("x", u), "v": ("y", v), "w": ("z", self.frames.cross(u, v))}
        for w in map(self.frames.unit, self.frames.axes()):
            if self.geometry.vanishes(self.frames.dot(u, w)):
                return {"u": ("x", u), "v": ("y", self.frames.cross(w, u)), "w": ("z", w)}
        raise NoRule(f"the joint {self.joint.solid}/{self.joint.base} needs a basis that holds its direction")

    def basis(self) -> str | None:
        """Return the basis that the components are in, unless the joint is oblique to all of them."""
        directions = [direction for _, direction in self.triad().values()]
        fitting = (
            name for name in self.bases() if directions == list(map(self.frames.unit, self.frames.axes(name)))
        )
        return next(fitting, None)

    def bases(self) -> list[str]:
        """List the bases, the handiest first: one along a link makes a component drop out of its moment."""
        asked = [self.writing.basis] if self.writing and self.writing.basis else []
        # What two joints side by side leave open is along the line between them.
        for twin in self._twins:
            if twin != self.point and len(line := self.geometry.span(self.point, twin)) == 1:
                asked += [name for name in self.frames.names if line.terms[0][0] in self.frames.axes(name)]
        if self.writing or GROUND in (self.source, self.target):
            asked.append(GROUND_BASIS)
        own = []
        for solid in sorted((self.source, self.target), key=self._burden):
            if (basis := self.context.mechanism.basis_of(solid)) is not None:
                own.append(basis)
        own.sort(key=lambda basis: not self._follows_a_link(basis))
        return list(dict.fromkeys([*asked, *own, *self.frames.names]))

    def _follows_a_link(self, basis: str) -> bool:
        """Tell whether a stated vector from the joint's point lies along a vector of the basis."""
        axes = self.frames.axes(basis)
        links = (vector for (start, _), vector in self.geometry.links.items() if start == self.point)
        return any(len(vector) == 1 and vector.terms[0][0] in axes for vector in links)

    def _burden(self, solid: int) -> tuple[bool, bool]:
        """A solid that carries no load, or is not tied to the ground, has the simplest equations."""
        mechanism = self.context.mechanism
        loaded = any(
            load.target == solid and load.source in (None, GROUND)
            for load in loading_of(self.context.problem).loads
        )
        loaded |= any(mass.solid == solid for mass in mechanism.masses)
        return loaded, any({each.solid, each.base} == {solid, GROUND} for each in mechanism.joints)
