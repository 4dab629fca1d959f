"""These are the keys `masses` and `gravity`. The text under a field is its description in the JSON Schema."""

from typing import get_args

from pydantic import Field

from exgen.model.shapes import ShapeKind
from exgen.problems.yaml.validation import Flag, Schema, Text, Texts

MASSES = 24


class MassEntry(Schema):
    solid: int
    """The solid that carries this mass. A solid may have several."""
    mass: Text | None = None
    """The mass, in terms of the constants."""
    at: str | None = None
    """Its centre: a point fixed in the solid."""
    inertia: Texts | None = None
    """[A, B, C] or [A, B, C, D, E, F] in the solid's basis, or one value about the axis of its pivot."""
    inertia_at: str | None = None
    """The point at which the inertia is given. For a matrix, it is the centre unless stated."""
    shape: str | None = Field(None, examples=list(get_args(ShapeKind)))
    """A homogeneous shape centred on `at`, in place of `inertia`."""
    axis: str | None = None
    """The axis of a rod, a disc, a ring, a cylinder or a tube: a vector of the solid's basis."""
    radius: Text | None = None
    """The shape's outer radius."""
    inner_radius: Text | None = None
    """The inner radius of a tube."""
    length: Text | None = None
    """The length of a rod, a cylinder or a tube."""
    sides: Texts | None = None
    """The sides of a box, along x, y and z of the solid's basis. One may be 0, for a plate."""
    density: Text | None = None
    """The shape's mass per volume, in place of `mass`."""
    hole: Flag = False
    """Whether the shape is taken away from the solid."""


class MassKeys(Schema):
    gravity: Text | None = None
    """The acceleration of gravity, as -g*y0. Without it nothing weighs."""
    masses: list[MassEntry] = Field([], max_length=MASSES)
    """The masses and inertias of the solids. A solid that is not listed is massless."""
