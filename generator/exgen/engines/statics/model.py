"""A problem file states the loads on a mechanism, its one-sided contacts and its unknowns."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from exgen.errors import Place
from exgen.model.expr import Div, Expr, Num, Sym
from exgen.model.mechanism import GROUND, Joint, Mechanism
from exgen.model.problem import Problem
from exgen.model.prose import Prose
from exgen.model.units import Unit


@dataclass(frozen=True)
class Load:
    """A load applies a `force` at the point `at`, and a `torque`, to the solid `target`.

    The solid `source`, if there is one, takes the reaction. Behind a transmission of some
    `efficiency`, the load drives the mechanism, unless it is `driven` by it.
    """

    name: Prose
    target: int
    source: int | None = None
    force: Expr | None = None
    at: str | None = None
    torque: Expr | None = None
    efficiency: Expr | None = None
    driven: bool = False
    place: Place | None = field(default=None, compare=False)

    @property
    def share(self) -> Expr | None:
        """The mechanism feels this share of the load: η if the load drives it, and 1/η otherwise."""
        return Div(Num(1), self.efficiency) if self.efficiency and self.driven else self.efficiency

    @property
    def formulas(self) -> tuple[Expr, ...]:
        return tuple(each for each in (self.force, self.torque) if each is not None)


@dataclass(frozen=True)
class Contact:
    """The joint of index `joint` can only push its solid along `normal`.

    With a coefficient of `friction`, that solid slides along `sliding`, or is about to. If there is
    no such direction, it sticks.
    """

    joint: int
    normal: Expr
    friction: Expr | None = None
    sliding: Expr | None = None
    place: Place | None = field(default=None, compare=False)

    @property
    def sticks(self) -> bool:
        return self.friction is not None and self.sliding is None


@dataclass(frozen=True)
class Loading:
    """This is what the statics engine reads in a file. `units` has the unit of each unknown."""

    loads: tuple[Load, ...] = ()
    units: Mapping[Sym, Unit] = field(default_factory=dict)
    contacts: tuple[Contact, ...] = ()
    dynamic: bool = False

    def contact(self, joint: int) -> Contact | None:
        return next((each for each in self.contacts if each.joint == joint), None)


@dataclass(frozen=True)
class Slope(Expr):
    """This is the factor of an unknown in a formula that is linear in it. It is never printed."""

    of: Expr
    unknown: Sym


@dataclass(frozen=True)
class Arrow:
    """A figure shows a force on `solid` at `point`, or a torque if it `turns`, or else a mere name."""

    point: str
    direction: Expr | None
    label: Expr
    turns: bool
    solid: int


def loading_of(problem: Problem) -> Loading:
    """A problem that states no load has an empty loading."""
    return problem.extension(Loading) or Loading()


def is_mesh(joint: Joint) -> bool:
    """The joint is a pair of gears, whose teeth push along the tangent to their pitch circles."""
    return joint.freedoms.touches and not joint.freedoms.translations


def wheel_bearing(mechanism: Mechanism, mesh: Joint) -> tuple[int, Joint] | None:
    """Find one of the wheels of a mesh, and the joint about whose axis it turns.

    A carrier or a frame may hold several axes, so the solid that has the fewest is taken.
    """

    def bearings(solid: int) -> list[Joint]:
        joints = (each for each in mechanism.joints if solid in (each.solid, each.base))
        return [
            each for each in joints if each.freedoms.direction == "axis" and each.freedoms.rotations == "u"
        ]

    wheels = [solid for solid in (mesh.solid, mesh.base) if solid != GROUND and bearings(solid)]
    if not wheels:
        return None
    wheel = min(wheels, key=lambda solid: len(bearings(solid)))
    mate = mesh.other(wheel)
    holders = {mate, *(each.other(mate) for each in mechanism.joints if mate in (each.solid, each.base))}
    # Both wheels are held by one carrier, most often the ground.
    return wheel, min(bearings(wheel), key=lambda each: (each.other(wheel) not in holders, each.other(wheel)))
