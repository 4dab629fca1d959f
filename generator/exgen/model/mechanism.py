"""A mechanism is held as an exam statement describes it: solids, bases, vectors and joints."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from exgen.errors import Place
from exgen.model.drives import Drive
from exgen.model.expr import Axis, Expr, Relation
from exgen.model.joints import FREEDOMS, Freedoms, JointType
from exgen.model.masses import Mass
from exgen.model.prose import Prose

GROUND = 0
GROUND_BASIS = "0"
LETTERS = "xyz"


def upward_axis(normal: str, asked: str | None = None) -> str:
    """Return the ground's axis that points up in a drawing of the plane with that normal."""
    return asked if asked and asked != normal else "y" if normal == "z" else "z"


@dataclass(frozen=True)
class Solid:
    number: int
    name: Prose
    points: tuple[str, ...]
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Basis:
    """A basis is turned from `parent` by `angle` around the parent's axis `about`, or is parallel to it."""

    name: str
    parent: str
    about: str | None = None
    angle: Expr | None = None
    place: Place | None = field(default=None, compare=False)

    def turned_axes(self) -> tuple[str, str]:
        """Return the letters of the two axes that turn, in direct order."""
        index = LETTERS.index(self.about or "z")
        return LETTERS[(index + 1) % 3], LETTERS[(index + 2) % 3]


@dataclass(frozen=True)
class Link:
    """A link is a vector that the statement gives, from one point to another."""

    start: str
    end: str
    vector: Expr
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Joint:
    """A joint ties `solid` to `base`. `direction` is its axis or its normal.

    A cylinder on a plane has the plane's normal for its direction, and touches it along `line`.

    A contact that holds only part of the time, as a Geneva pin, has `engaged` conditions;
    outside them the driven solid dwells. A belt, a chain, a cable or a worm gear has a `drive`.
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
    drive: Drive | None = None
    line: Expr | None = None

    @property
    def freedoms(self) -> Freedoms:
        return FREEDOMS[self.type]

    @property
    def no_slip(self) -> bool:
        return self.rolling or (self.freedoms.touches and not self.freedoms.translations)

    @property
    def ties_rates(self) -> bool:
        """The joint imposes a relation between rates that the parameterisation does not hold."""
        return self.no_slip or self.freedoms.screw or self.drive is not None

    @property
    def is_pivot(self) -> bool:
        """The joint allows one rotation and nothing else."""
        return self.freedoms.has_centre and self.freedoms.rotations == "u"

    @property
    def is_slider(self) -> bool:
        """The joint allows one translation and nothing else."""
        return self.freedoms.keeps_parallel and self.freedoms.translations == "u"

    def other(self, solid: int) -> int:
        return self.base if solid == self.solid else self.solid


@dataclass(frozen=True)
class Constraint:
    """A constraint is a scalar equation in position. It is `implied` if a slider imposes it."""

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
    masses: tuple[Mass, ...] = ()
    gravity: Expr | None = None

    @property
    def points(self) -> tuple[str, ...]:
        named = [point for solid in self.solids.values() for point in solid.points]
        named += [point for link in self.links for point in (link.start, link.end)]
        return tuple(dict.fromkeys(named))

    def basis_of(self, solid: int) -> str | None:
        name = str(solid)
        return name if name == GROUND_BASIS or name in self.bases else None

    def rolling_contacts_of_ball(self, solid: int) -> tuple[Joint, ...]:
        """A ball needs no basis: it has one point, its centre, and these contacts tell how it turns."""
        own = [joint for joint in self.joints if solid in (joint.solid, joint.base)]
        turns_freely = all(joint.freedoms.rotations == "uvw" for joint in own)
        if self.basis_of(solid) or not turns_freely or len(self.fixed_points(solid)) != 1:
            return ()
        return tuple(joint for joint in own if joint.no_slip and self.basis_of(joint.other(solid)))

    def fixed_points(self, solid: int) -> tuple[str, ...]:
        """Return the points listed for the solid, then the centres of its pivots and spherical joints."""
        centres = [
            joint.at
            for joint in self.joints
            if joint.at and joint.freedoms.has_centre and solid in (joint.solid, joint.base)
        ]
        return tuple(dict.fromkeys([*self.solids[solid].points, *centres]))

    def canonical_axis(self, axis: Axis) -> Axis:
        """Return the same unit vector in the first basis that has it: z0 for z2 in a planar chain."""
        basis = self.bases.get(axis.basis)
        if basis is not None and basis.about in (None, axis.letter):
            return self.canonical_axis(Axis(axis.letter, basis.parent))
        return axis
