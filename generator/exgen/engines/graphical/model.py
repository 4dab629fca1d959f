"""Graphical kinematics: the points of a plane drawing, its scales, and the strokes of a construction."""

from dataclasses import dataclass, field
from typing import Literal

from exgen.model.expr import Expr, Span, Sym, Velocity, ZeroVector
from exgen.notation.printer import Binding, Context, EngineNode, Written, write

Motion = tuple[int, int]

# In millimetres of paper: the frame, and the strip inside it that is left to symbols and labels.
FRAME_WIDTH, FRAME_HEIGHT = 170.0, 140.0
BORDER = 13.0
LONGEST_ARROW = 75.0
RULER_STEP = 0.5


@dataclass(frozen=True)
class Plane:
    """The letters of the ground's axes that are normal to the page, and that point up it."""

    normal: str
    up: str


@dataclass(frozen=True)
class Point(EngineNode):
    """A named point or the instantaneous centre of a motion, worth its position in the plane."""

    name: str
    plane: Plane
    centre_of: Motion | None = None

    def written(self, context: Context) -> Written:
        return write(Sym(self.name), context)


@dataclass(frozen=True)
class Arm(EngineNode):
    """The vector between two points."""

    start: Point
    end: Point

    def written(self, context: Context) -> Written:
        return write(Span(self.start.name, self.end.name), context)


@dataclass(frozen=True)
class Distance(EngineNode):
    start: Point
    end: Point

    def written(self, context: Context) -> Written:
        return Written(write(self.start, context).text + write(self.end, context).text, Binding.POWER)


@dataclass(frozen=True)
class VelocityAt(EngineNode):
    """The velocity of the point of `solid` that is at an instantaneous centre."""

    point: Point
    solid: int
    frame: int

    def written(self, context: Context) -> Written:
        return write(Velocity(self.point.name, self.solid, self.frame), context)


@dataclass(frozen=True)
class PaperPoint:
    """A place on paper: `place` at the scale of lengths, moved by `shift` at the scale of velocities."""

    place: Expr
    shift: Expr = ZeroVector()


@dataclass(frozen=True)
class Extent:
    """All that a drawing must hold, and the velocities and lengths that should not be drawn too short."""

    plane: Plane
    spots: tuple[PaperPoint, ...] = field(hash=False)
    offsets: tuple[Expr, ...] = field(hash=False)
    levers: tuple[Expr, ...] = field(hash=False)


@dataclass(frozen=True)
class Scale(EngineNode):
    """What a metre of paper stands for. The two scales are the best round ones at which `extent` fits."""

    of: Literal["length", "velocity"]
    extent: Extent

    def written(self, context: Context) -> Written:
        return Written("k_L" if self.of == "length" else "k_V")


@dataclass(frozen=True)
class Reading(EngineNode):
    """A length on paper, as a ruler gives it."""

    of: Expr

    def written(self, context: Context) -> Written:
        return write(self.of, context)


@dataclass(frozen=True)
class Least(EngineNode):
    """The smallest of some scalars, printed as the words `what`."""

    what: str
    among: tuple[Expr, ...]

    def written(self, context: Context) -> Written:
        return Written(rf"\text{{{self.what}}}")


@dataclass(frozen=True)
class Element:
    """Something drawn, which reaches as far as its `spots`."""

    spots: tuple[PaperPoint, ...]


@dataclass(frozen=True)
class Arrow(Element):
    """A velocity of `solid`, from the first spot to the second. One with no `name` is a copy, moved there."""

    solid: int
    name: Expr | None = None


@dataclass(frozen=True)
class Line(Element):
    """A construction line through aligned spots. The `support` of a velocity runs well past them."""

    support: Expr | None = None


@dataclass(frozen=True)
class Projection(Element):
    """One of two equal segments."""


@dataclass(frozen=True)
class RightAngle(Element):
    """A right angle is marked at its one spot, between two vectors."""

    first: Expr
    second: Expr


@dataclass(frozen=True)
class Arc(Element):
    """An arc turns about the first spot, from the second to the last. The third is its middle."""


@dataclass(frozen=True)
class Dot(Element):
    name: Expr
