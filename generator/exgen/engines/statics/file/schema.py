"""These models give the shape of the keys about forces. The text under a field goes into the JSON Schema."""

from typing import Literal

from pydantic import Field

from exgen.problems import limits
from exgen.problems.yaml.validation import Flag, RawProse, Schema, Text


class LoadEntry(Schema):
    name: RawProse = None
    """What applies the load: moteur, ressort, vent."""
    to: int
    """The solid that it acts on."""
    source: int | None = Field(None, alias="from")
    """The solid that takes the reaction, as the stator of a motor or the body of a jack."""
    force: Text | None = None
    """The force, a vector such as F*x1."""
    at: str | None = None
    """The point at which the force acts."""
    torque: Text | None = None
    """The torque, a vector such as Cm*z0."""
    efficiency: Text | None = None
    """The efficiency of the transmission between this actuator and the other loads."""
    driven: Flag = False
    """Whether the power flows towards this actuator, which then brakes the other loads."""


class ContactEntry(Schema):
    at: str | None = None
    """The point of the joint that can only push."""
    solids: str | None = Field(None, examples=["1/0"])
    """Its two solids, if its point is not enough to name it."""
    normal: Text | None = None
    """The direction in which the first solid is pushed: by default, the joint's normal."""
    friction: Text | None = None
    """The coefficient of friction."""
    sliding: Text | None = None
    """The direction in which the first solid slides, or is about to. Without it, the contact sticks."""


class LoadKeys(Schema):
    loads: list[LoadEntry] = Field([], max_length=limits.JOINTS)
    """The forces and torques other than weights and joint actions."""
    unknowns: dict[str, Text] = Field({}, max_length=limits.SYMBOLS)
    """The efforts and the second derivatives to find, each with its unit, as {Cm: N.m}."""
    regime: Literal["static", "dynamic", "statique", "dynamique"] | None = None
    """Static (the default) is equilibrium, whatever rates are given. Dynamic counts the inertia."""
    contacts: list[ContactEntry] = Field([], max_length=limits.JOINTS)
    """The contacts and guides that can only push, with their friction."""
