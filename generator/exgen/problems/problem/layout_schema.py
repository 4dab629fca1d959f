"""These models give the shape of a problem file's `layout`. The text under a field goes into the JSON Schema."""

from typing import Literal

from pydantic import Field

from exgen.problems.yaml.validation import Number, Schema, Text


class JointLayout(Schema):
    shift: Number | None = Field(None, ge=-100, le=100)
    """How far the symbol moves along the joint's axis, in millimetres on paper."""
    housing: int | None = None
    """Which of the two solids is drawn outside."""
    ground: Literal["up", "down", "left", "right"] | None = None
    """The side on which the ground is hatched."""
    shape: Literal["slot", "face"] | None = None
    """How a contact is drawn."""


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
    """Hints for the symbol of a joint, under its solids: 3/0."""
