"""These models give the shape of a file's `layout`. The text under a field goes into the JSON Schema."""

from typing import Annotated, Literal

from pydantic import Field

from exgen.problems.yaml.validation import Number, Schema, Text

_MOST_CORNERS, _MOST_SHAPES = 100, 30


class JointLayout(Schema):
    shift: Number | None = Field(None, ge=-100, le=100)
    """How far the symbol moves along the joint's axis, in millimetres on paper."""
    housing: int | None = None
    """Which of the two solids is drawn outside."""
    ground: Literal["up", "down", "left", "right"] | None = None
    """The side on which the ground is hatched."""
    shape: Literal["slot", "face", "outline", "cable"] | None = None
    """How a contact is drawn."""


class ArcPoint(Schema):
    through: Text
    """A point of the arc that joins the point before this one to the point after it."""


_Corners = Annotated[list[Text | ArcPoint], Field(max_length=_MOST_CORNERS)]


class ShapeEntry(Schema):
    origin: str | None = Field(None, alias="from")
    """The point from which the vectors are measured: by default, the solid's first."""
    line: _Corners | None = None
    """An open line through points, or through the ends of vectors."""
    polygon: _Corners | None = None
    """A closed, tinted shape."""
    rim: _Corners | None = None
    """One period of a closed shape, which is repeated around the solid's pivot."""
    circle: Text | None = None
    """The centre of a circle."""
    hatch: _Corners | None = None
    """The two ends of a stretch of hatched ground."""
    radius: Text | None = None
    """The radius of the circle."""
    repeat: Text | None = None
    """How many times the shape is drawn around the solid's pivot."""


class LayoutEntry(Schema):
    view: Literal["plane", "side", "space"] | None = None
    """From where the mechanism is seen."""
    azimuth: Number | None = Field(None, ge=-360, le=360)
    """For a view in space, the turn around the vertical, in degrees."""
    elevation: Number | None = Field(None, ge=-90, le=90)
    """For a view in space, the height of the eye, in degrees."""
    up: Literal["x", "y", "z"] | None = None
    """The ground's axis that points up the page."""
    width: Number | None = Field(None, ge=40, le=160)
    """The width of the diagram, in millimetres."""
    pose: dict[str, Text] = {}
    """The values of constants and given positions in the diagram, as {alpha: 50 deg}."""
    joints: dict[str, JointLayout] = {}
    """Hints for the symbol of a joint, under its solids: 3/0, or 3/0 at B."""
    outlines: dict[str, Annotated[list[ShapeEntry], Field(max_length=_MOST_SHAPES)]] = {}
    """The shapes that make a solid look like what it is, under its number."""
