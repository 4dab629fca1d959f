"""An action is a line of an inventory: that of a joint, of a drive, of a load or of a weight."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import reduce
from operator import add

import sympy as sp

from exgen.engines.statics.derive.components import Component, JointAction
from exgen.engines.statics.derive.wrench import Wrench, dot
from exgen.engines.statics.model import Load
from exgen.engines.statics.nodes import WEIGHT, ActionName, Origin
from exgen.model.drives import Belt, Drive, Strand, Wheel, WormGear
from exgen.model.expr import Div, Expr, Mul, Neg, Span, Torsor, ZeroVector, call, total
from exgen.model.masses import Mass
from exgen.model.mechanism import GROUND
from exgen.model.steps import Step, step
from exgen.notation.names import part_name
from exgen.questions.context import Context
from exgen.questions.statement import joint_step
from exgen.symbolic.algebra import NoRule, Scalar
from exgen.symbolic.vectors import Vector


class Action(ABC):
    """An action applies a wrench to each of one or two solids. It is inside a set that holds them both."""

    def __init__(self, context: Context) -> None:
        self.context, self.geometry = context, context.geometry
        self.components: list[Component] = []

    @property
    @abstractmethod
    def solids(self) -> tuple[int, ...]:
        """These solids take the action, then its reaction."""

    @abstractmethod
    def wrench(self, solid: int) -> Wrench:
        """Return what it applies to one of its solids, with its unknowns as symbols."""

    @abstractmethod
    def origin(self, solid: int) -> Origin:
        """Say what the action on that solid comes from."""

    @abstractmethod
    def resultant(self, solid: int) -> Expr:
        """Name its resultant. The checker finds the value of that name by itself."""

    @abstractmethod
    def moment(self, point: str, solid: int) -> Expr:
        """Name its moment."""

    @abstractmethod
    def described(self) -> Step:
        """Say in a few words what the action is."""

    def torsor(self, solid: int) -> Expr:
        point = self.wrench(solid).point
        value = Torsor(self.resultant(solid), self.moment(point, solid), point)
        return ActionName("torsor", self.origin(solid), (solid,), value)

    def on(self, isolated: Collection[int]) -> int | None:
        """Return the solid by which the action enters an isolated set, or None if it does not."""
        inside = [solid for solid in self.solids if solid in isolated]
        return inside[0] if len(inside) == 1 else None

    def allows(self, isolated: Collection[int]) -> bool:
        """Tell whether enough is known of the action to isolate that set."""
        return True

    def unit(self, component: Component, solid: int) -> Wrench:
        """Return what one unit of a component applies to a solid."""
        return component.unit if solid == self.solids[0] else component.unit * -1

    def unknown_wrenches(self, solid: int) -> list[Wrench]:
        """The action also holds some amount of each of these, which no equation may let in."""
        return []

    def symbol(self, component: Component) -> Scalar:
        return self.geometry.algebra.atom(component.name)


class OfJoint(Action):
    """A joint acts by its `components`, which a plane or a two-force set may cut down."""

    def __init__(self, written: JointAction) -> None:
        super().__init__(written.context)
        self.written, self.joint = written, written.joint
        self.components = written.components()

    @property
    def solids(self) -> tuple[int, ...]:
        return self.written.target, self.written.source

    def wrench(self, solid: int) -> Wrench:
        parts = (self.unit(each, solid) * self.symbol(each) for each in self.components)
        return reduce(add, parts, Wrench(Vector(), Vector(), self.written.point))

    def origin(self, solid: int) -> Origin:
        return Origin(self.joint.other(solid))

    def resultant(self, solid: int) -> Expr:
        return self.written.force(solid)

    def moment(self, point: str, solid: int) -> Expr:
        return self.written.moment(point, solid)

    def torsor(self, solid: int) -> Expr:
        named = super().torsor(solid)
        assert isinstance(named, ActionName)
        return replace(named, through=self.written.through)

    def described(self) -> Step:
        return joint_step(self.joint)


class OfDrive(OfJoint):
    """A belt, a worm or a cable acts on two solids by one unknown. Their carrier takes the difference."""

    def __init__(self, written: JointAction, drive: Drive) -> None:
        Action.__init__(self, written.context)
        self.written, self.joint, self.drive = written, written.joint, drive
        value: Expr
        if isinstance(drive, Strand):
            self.units = self._strand_units(drive)
            tension = dot(written.force(drive.load), drive.direction)
            letter, value = "T", Div(tension, self.geometry.algebra.tree(drive.strands))
        else:
            self.units = self._wheel_units(drive)
            wheel = next(each for each in drive.wheels if each.solid == written.target)
            value = dot(written.moment(wheel.centre, wheel.solid), self._axis(wheel))
            letter, value = ("C", value) if wheel.radius is None else ("F", Div(value, wheel.radius))
        name, unit = written.named(letter, value), self.units[written.target]
        self.components = [Component(name, unit, "moment" if letter == "C" else "force")]

    def _axis(self, wheel: Wheel) -> Expr:
        return self.drive.wheels[0].axis if isinstance(self.drive, Belt) else wheel.axis

    def _strand_units(self, strand: Strand) -> dict[int, Wrench]:
        along, lever = self.geometry.vector(strand.direction), self.geometry.vector(strand.lever)
        return {
            strand.load: Wrench(along * strand.strands, Vector(), strand.end),
            strand.wheel.solid: Wrench(
                -along, self.geometry.frames.cross(lever, -along), strand.wheel.centre
            ),
        }

    def _wheel_units(self, drive: Drive) -> dict[int, Wrench]:
        """The two torques are in the ratio of the wheels' sizes, so that the drive develops no power."""
        geometry = self.geometry
        if isinstance(drive, WormGear):
            sense = geometry.sign(geometry.algebra.atom(drive.side)) * (1 if drive.hand == "right" else -1)
        else:
            sense = 1 if isinstance(drive, Belt) and drive.crossed else -1
        own, other = sorted(drive.wheels, key=lambda wheel: wheel.solid != self.written.target)
        ratio = sense * geometry.scalar(other.size) / geometry.scalar(own.size)
        lever = sp.S.One if own.radius is None else geometry.scalar(own.radius)
        return {
            wheel.solid: Wrench(Vector(), geometry.vector(self._axis(wheel)) * torque, wheel.centre)
            for wheel, torque in ((own, lever), (other, lever * ratio))
        }

    def unit(self, component: Component, solid: int) -> Wrench:
        return self.units[solid]

    def wrench(self, solid: int) -> Wrench:
        return self.units[solid] * self.symbol(self.components[0])

    def allows(self, isolated: Collection[int]) -> bool:
        """A set must hold both ends and the carrier, or else one end at most, without the carrier."""
        ends = sum(solid in isolated for solid in self.solids)
        return ends == 2 if self.drive.carrier in isolated else ends < 2

    def unknown_wrenches(self, solid: int) -> list[Wrench]:
        """A taut belt and a worm press on the bearings by an amount that the file does not give."""
        if isinstance(self.drive, Strand):
            return []
        frames, centre = self.geometry.frames, self.units[solid].point
        wheel = next(each for each in self.drive.wheels if each.solid == solid)
        axis, ground = self.geometry.vector(wheel.axis), [frames.unit(each) for each in frames.axes("0")]
        across = [vector for each in ground if (vector := frames.cross(axis, each))]
        if isinstance(self.drive, Belt):
            return [Wrench(each, Vector(), centre) for each in across]
        return [
            *(Wrench(each, Vector(), centre) for each in ground),
            *(Wrench(Vector(), v, centre) for v in across),
        ]

    def described(self) -> Step:
        return step(
            "statics.drive",
            kind=self.joint.type,
            unknown=self.components[0].name,
            by_teeth=self.components[0].kind == "moment",
        )


@dataclass(frozen=True)
class Stated:
    """The file states a `force` at `point`, and a `torque`."""

    force: Expr | None
    torque: Expr | None
    point: str


class OfLoad(Action):
    """A load or a weight is stated by the file, maybe in terms of some of the problem's unknowns."""

    def __init__(self, context: Context, stated: Stated, source: Origin, solids: tuple[int, ...]) -> None:
        super().__init__(context)
        self.stated, self.source, self._solids = stated, source, solids
        force, torque = (
            Vector() if v is None else self.geometry.vector(v) for v in (stated.force, stated.torque)
        )
        self._wrench = Wrench(force, torque, stated.point)
        self.load: Load | None = None

    @staticmethod
    def of_load(context: Context, load: Load, rank: int | None, whole: bool = False) -> "OfLoad":
        """The mechanism feels what an efficiency leaves of a load, unless the `whole` of it is asked for."""

        def felt(vector: Expr | None) -> Expr | None:
            return vector if vector is None or load.share is None or whole else Mul((load.share, vector))

        point = load.at or next(
            iter(context.mechanism.fixed_points(load.target)), context.mechanism.points[0]
        )
        solids = (load.target,) if load.source in (None, GROUND) else (load.target, load.source or GROUND)
        action = OfLoad(
            context, Stated(felt(load.force), felt(load.torque), point), Origin(load.name, rank), solids
        )
        action.load = replace(load, efficiency=None) if whole else load
        return action

    @staticmethod
    def of_weight(context: Context, mass: Mass, rank: int | None) -> "OfLoad":
        gravity = context.mechanism.gravity
        if gravity is None:
            raise NoRule("nothing weighs without `gravity`")
        return OfLoad(
            context, Stated(Mul((mass.value, gravity)), None, mass.at), Origin(WEIGHT, rank), (mass.solid,)
        )

    @property
    def solids(self) -> tuple[int, ...]:
        return self._solids

    def _signed(self, vector: Expr, solid: int) -> Expr:
        return vector if solid == self.solids[0] else Neg(vector)

    def wrench(self, solid: int) -> Wrench:
        return self._wrench if solid == self.solids[0] else self._wrench * -1

    def origin(self, solid: int) -> Origin:
        return self.source

    def resultant(self, solid: int) -> Expr:
        return ActionName(
            "resultant", self.source, (solid,), self._signed(self.stated.force or ZeroVector(), solid)
        )

    def moment(self, point: str, solid: int) -> Expr:
        stated = self.stated
        terms = [call("cross", Span(point, stated.point), stated.force)] if stated.force else []
        value = total([*terms, *filter(None, [stated.torque])], ZeroVector())
        return ActionName("moment", self.source, (solid,), self._signed(value, solid), point)

    def described(self) -> Step:
        if self.load is None:
            rank = self.source.rank
            return step("statics.weight", solid=part_name(self.solids[0], None if rank is None else rank - 1))
        return step("statics.load", name=self.load.name, share=self.load.share)
