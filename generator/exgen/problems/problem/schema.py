"""These models give the shape of a problem file. The text under a field goes into the JSON Schema."""

from functools import cache
from typing import Annotated, Any

from pydantic import Field, WithJsonSchema

from exgen.model.engine import Engine
from exgen.problems import limits
from exgen.problems.problem.joint_names import HANDS, JOINT_TYPES
from exgen.problems.problem.layout_schema import LayoutEntry
from exgen.problems.yaml.validation import (
    PROSE_SCHEMA,
    Flag,
    Format,
    Names,
    RawProse,
    Schema,
    Text,
    Texts,
    Value,
)


class SolidEntry(Schema):
    name: RawProse = None
    """What the statement calls the solid."""
    points: Names = []
    """The points fixed in the solid: a capital letter and optional digits each."""


class BasisEntry(Schema):
    parent: Text = Field(alias="from")
    """The basis that this one is turned from, or parallel to."""
    about: Annotated[str, WithJsonSchema({"type": "string", "examples": ["x", "y", "z"]})] | None = None
    """The axis that both bases share: x, y or z."""
    angle: Text | None = None
    """The angle from the other basis to this one: a variable, a constant or an expression."""


class JointEntry(Schema):
    type: str = Field(examples=list(JOINT_TYPES))
    """The kind of joint, in English or in French."""
    solids: str = Field(examples=["1/0"])
    """The two solids that it joins, as 2/1."""
    at: str | None = None
    """Its centre, a point of its axis, or the geometric point of contact."""
    axis: str | None = None
    """The direction of a pivot, a slider, a cylindrical or a helical joint."""
    normal: str | None = None
    """The normal of a planar joint or of a contact."""
    pitch: Text | None = None
    """The advance of a helical joint in one turn."""
    hand: str | None = Field(None, examples=list(HANDS))
    """The hand of a helical joint or of a worm: right unless stated."""
    rolling: Flag | None = None
    """Whether a contact rolls without slipping."""
    engaged: Texts = Field([], max_length=limits.CONDITIONS)
    """The conditions under which a contact holds; outside them the driven solid dwells."""
    radii: Texts = Field([], max_length=2)
    """The radii of the two wheels of a belt or a chain, in the order of the solids."""
    diameters: Texts = Field([], max_length=2)
    """Their diameters, in place of their radii."""
    teeth: Texts = Field([], max_length=2)
    """Their numbers of teeth, in the order of the solids; for a worm, its number of threads."""
    crossed: Flag | None = None
    """Whether a belt is crossed, and so reverses the rotation."""
    radius: Text | None = None
    """The radius of the drum or the pulley, when a cable, a belt or a chain draws a solid along."""
    diameter: Text | None = None
    """Its diameter, in place of its radius."""
    reversed: Flag | None = None
    """Whether a positive rotation of that drum moves the solid against the axis of its slider."""
    to: str | None = None
    """The point to which a cable is tied, if it does not run along a slider."""
    strands: int | None = Field(None, ge=1, le=20)
    """How many strands of a pulley block carry the load."""
    label: RawProse = None
    """What a free joint is called on the joint graph."""


class TransformerEntry(Schema):
    input: RawProse
    """The motion that drives the mechanism."""
    output: RawProse
    """The motion that it gives."""
    reversible: Annotated[Any, WithJsonSchema({"anyOf": [{"type": "boolean"}, PROSE_SCHEMA]})]
    """Whether the output can drive the input: true, false, or a text that says when."""
    uses: RawProse
    """Where such a mechanism is found."""


class ProblemFile(Schema):
    """A mechanism as an exam statement gives it, with the values to draw and the questions to ask."""

    format: Format
    """The version of the format: 1."""
    title: RawProse
    """The title of the exercise. In any text, $…$ holds maths, and {fr: …, en: …} gives both languages."""
    context: RawProse = None
    """A few lines that present the mechanism."""
    topic: Text = ""
    """A word by which problems are listed and drawn."""
    level: int = Field(1, ge=1, le=3)
    """The difficulty, from 1 to 3."""
    picture: str | None = None
    """A .png, .jpg or .pdf file in the problem's folder."""
    solids: dict[str, SolidEntry] = Field({}, max_length=limits.SOLIDS)
    """The solids, by number. Solid 0 is the ground."""
    constants: dict[str, Value] = Field({}, max_length=limits.SYMBOLS)
    """Each is a value (80 mm), a range (15..40 step 1 mm), a list, or an expression of earlier constants."""
    variables: Names = Field([], max_length=limits.SYMBOLS)
    """The parameters that depend on time."""
    bases: dict[str, BasisEntry] = Field({}, max_length=limits.BASES)
    """Basis 1 belongs to solid 1, and 1b is an auxiliary one. Their vectors are x1, y1b…"""
    vectors: dict[str, Text] = Field({}, max_length=limits.VECTORS)
    """Two points and the vector between them, as OA: e*x1."""
    joints: list[JointEntry] = Field([], max_length=limits.JOINTS)
    """The joints between the solids."""
    constraints: Texts = Field([], max_length=limits.CONDITIONS)
    """Further scalar equations in position."""
    assembly: Texts = Field([], max_length=limits.CONDITIONS)
    """Inequalities that choose among the ways to assemble the mechanism."""
    given: dict[str, Value] = Field({}, max_length=limits.SYMBOLS)
    """The positions, rates (alpha') and second derivatives (alpha'') that the statement gives."""
    require: Texts = Field([], max_length=limits.CONDITIONS)
    """Conditions that the values of a copy must meet."""
    questions: list[Any] | None = Field(None, max_length=limits.QUESTIONS)
    """The questions, in order. Without this key, a usual set for the mechanism."""
    transformer: TransformerEntry | None = None
    """What a classic mechanism turns into what."""
    layout: LayoutEntry | None = None
    """Hints for the kinematic diagram."""


@cache
def file_model(engines: tuple[Engine, ...]) -> type[ProblemFile]:
    """A whole file has the core's keys, then those of each engine."""
    keys = [model for engine in reversed(engines) if (model := engine.file_keys()) is not None]
    return type("ProblemFile", (*keys, ProblemFile), {"__doc__": ProblemFile.__doc__, "__module__": __name__})
