"""A mechanism, as an exam statement describes it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from exgen.errors import Place
from exgen.model.expr import Axis, Expr, Relation
from exgen.model.joints import FREEDOMS, Freedoms, JointType
from exgen.model.prose import Prose

GROUND = 0
GROUND_BASIS = "0"
LETTERS = "xyz"


def upward_axis(normal: str, asked: str | None = None) -> str:
    """The ground's axis that points up a drawing of the plane with that normal."""
    return asked if asked and asked != normal else "y" if normal == "z" else "z"


@dataclass(frozen=True)
class Solid:
    number: int
    name: Prose
    points: tuple[str, ...]
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Basis:
    """Turned from `parent` by `angle` around the parent's axis `about`, or parallel to it."""

    name: str
    parent: str
    about: str | None = None
    angle: Expr | None = None
    place: Place | None = field(default=None, compare=False)

    def turned_axes(self) -> tuple[str, str]:
        """The letters of the two axes that turn, in direct order."""
        index = LETTERS.index(self.about or "z")
        return LETTERS[(index + 1) % 3], LETTERS[(index + 2) % 3]


@dataclass(frozen=True)
class Link:
    """The stated vector from one point to another."""

    start: str
    end: str
    vector: Expr
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Joint:
    """The joint of `solid` with `base`. `direction` is its axis or its normal.

    A contact that holds only part of the time, as a Geneva pin, has `engaged` conditions;
    outside them the driven solid dwells.
    """

    type: JointType
    solid: int
    base: int
    at: str | None = None
    direction: Expr | None = None
    pitch: Expr | None = None
    hand: Literal["right", "left"] = "right"
    rolling: bool = False
    label: Prose = Prose("")
    engaged: tuple[Relation, ...] = ()
    place: Place | None = field(default=None, compare=False)

    @property
    def freedoms(self) -> Freedoms:
        return FREEDOMS[self.type]

    @property
    def no_slip(self) -> bool:
        return self.rolling or (self.freedoms.touches and not self.freedoms.translations)

    def other(self, solid: int) -> int:
        return self.base if solid == self.solid else self.solid


@dataclass(frozen=True)
class Constraint:
    """A scalar equation in position. One that a slider implies between angles is `implied`."""

    relation: Relation
    implied: bool = False
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Mechanism:
    """`bases` lists parents before children, and leaves out the ground's basis."""

    solids: Mapping[int, Solid]
    variables: tuple[str, ...]
    bases: Mapping[str, Basis]
    links: tuple[Link, ...]
    joints: tuple[Joint, ...]
    constraints: tuple[Constraint, ...] = ()
    assembly: tuple[Relation, ...] = ()

    @property
    def points(self) -> tuple[str, ...]:
        named = [point for solid in self.solids.values() for point in solid.points]
        named += [point for link in self.links for point in (link.start, link.end)]
        return tuple(dict.fromkeys(named))

    def basis_of(self, solid: int) -> str | None:
        name = str(solid)
        return name if name == GROUND_BASIS or name in self.bases else None

    def fixed_points(self, solid: int) -> tuple[str, ...]:
        """Those listed for the solid, then the centres of its pivots and spherical joints."""
        centres = [
            joint.at
            for joint in self.joints
            if joint.at and joint.freedoms.has_centre and solid in (joint.solid, joint.base)
        ]
        return tuple(dict.fromkeys([*self.solids[solid].points, *centres]))

    def eldest(self, axis: Axis) -> Axis:
        """The same unit vector in the first basis that has it: z0 for z2 in a planar chain."""
        basis = self.bases.get(axis.basis)
        if basis is not None and basis.about in (None, axis.letter):
            return self.eldest(Axis(axis.letter, basis.parent))
        return axis
