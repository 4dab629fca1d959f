"""The shape of a problem file's `balance` key."""

from typing import Annotated, Any, Literal

from pydantic import Field, WithJsonSchema

from exgen.problems.yaml.validation import TEXT_SCHEMA, RawProse, Schema, Text, Texts

SPRINGS = 8
MASSES = 12
UNKNOWNS = 24
BOUNDS = 4

_TRIPLE = {"type": "array", "items": TEXT_SCHEMA, "minItems": 3, "maxItems": 3}
End = Annotated[Any, WithJsonSchema({"anyOf": [{"type": "string"}, _TRIPLE]})]


class BodyEntry(Schema):
    name: RawProse
    """What the statement calls the body."""
    mass: Text
    """Its mass, in terms of the constants."""
    centre: Annotated[Any, WithJsonSchema(_TRIPLE)]
    """Its centre of mass, as [x, y, z] in its own basis."""
    joint: Literal["spherical"] = "spherical"
    """Its joint with the ground, at O. For any other joint, describe a mechanism with `solids`."""
    angles: list[str] = Field(["psi", "theta", "phi"], min_length=3, max_length=3)
    """The names of its ZYZ Euler angles. The second is the tilt."""


class MassEntry(Schema):
    mass: Text
    """The mass, in terms of the constants or of an unknown."""
    at: str
    """Its centre: a point of a moving solid."""


class SpringEntry(Schema):
    stiffness: Text
    """The stiffness, in terms of the constants or of an unknown."""
    anchor: End
    """One end. With `body`: [x, y, z] in the ground's basis, or `unknown`. Otherwise a point."""
    point: End
    """The other end. With `body`: [x, y, z] in the body's basis, or `unknown`. Otherwise a point."""


class BalanceEntry(Schema):
    goal: Literal["gravity", "force", "rotor"] = "gravity"
    """`gravity`: no effort holds it; `force`: its centre of mass is still; `rotor`: no bearing load turns."""
    body: BodyEntry | None = None
    """A solid on a spherical joint, in place of `solids`, `bases`, `vectors` and `joints`."""
    gravity: Text = "g"
    """The constant that holds the acceleration of gravity."""
    up: str | None = None
    """The ground's unit vector that points up: y0 for a mechanism unless stated, z0 for a `body`."""
    masses: list[MassEntry] = Field([], max_length=MASSES)
    """Point masses that a mechanism carries, besides those of the file's own `masses`."""
    counterweights: list[MassEntry] = Field([], max_length=MASSES)
    """The masses added to balance it."""
    drillings: list[MassEntry] = Field([], max_length=MASSES)
    """The masses drilled out to balance it."""
    share: Text | None = None
    """For a slider-crank, the share of the reciprocating mass that the crank's counterweights balance."""
    springs: list[SpringEntry] = Field([], max_length=SPRINGS)
    """Springs of zero free length."""
    unknowns: dict[str, Text] = Field({}, max_length=UNKNOWNS)
    """What the student must find, each with the unit of its answer: {k: N/m}, {m1: g, phi1: deg}."""
    minimise: Literal["size"] | None = None
    """Where many designs are balanced, ask for the one whose springs' ends are nearest to the joint."""
    bounds: Texts = Field([], max_length=BOUNDS)
    """Inequalities that the unknowns must meet: [a > 0], [h >= 30 mm]."""
    size: Texts = Field([], max_length=2)
    """How far from the joint a draw may put a spring's end: a length, or [least, greatest]."""


class BalanceKeys(Schema):
    balance: BalanceEntry | None = None
    """The goal, the springs, the counterweights and the unknowns of a balancing problem."""
