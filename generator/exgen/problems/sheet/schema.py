"""The shape of a sheet file. The text under a field is its description in the JSON Schema."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from exgen.problems import limits
from exgen.problems.variants import VARIATIONS
from exgen.problems.yaml.validation import Flag, Format, Number, RawProse, Schema, Share, Text, Texts, as_list

_ONE_VARIATION = {"enum": list(VARIATIONS)}
_VARY = {"anyOf": [{"type": "boolean"}, _ONE_VARIATION, {"type": "array", "items": _ONE_VARIATION}]}


def _named(value: Any) -> Any:
    return value if isinstance(value, dict) else {"id": value}


def _variations(value: Any) -> Any:
    return list(VARIATIONS) if value is True else as_list(value or [])


def _as_picks(value: Any) -> Any:
    """As on the command line, 1,3-5 is a list."""
    return [word.strip() for word in value.split(",")] if isinstance(value, str) else as_list(value)


class NotationEntry(Schema):
    velocity: Literal["subscript", "arguments"] = "subscript"
    """V with A∈2/0 as a subscript, or V(A,2/0)."""
    acceleration: Literal["Gamma", "A"] = "Gamma"
    """The letter of an acceleration."""
    axes: Literal["xyz", "ijk"] = "xyz"
    """The letters of the unit vectors."""


class Marking(Schema):
    points: Number | None = Field(None, ge=0, le=1000)
    """Points for each numerical answer."""
    tolerance: Share | None = None
    """The relative error that is accepted: 0.05, or 5%."""
    digits: int | None = Field(None, ge=1, le=6)
    """The significant digits that answers must have."""


class QuestionOverride(Marking):
    text: RawProse = None
    """The question in your own words."""


class ProblemEntry(Marking):
    id: Text | None = None
    """A problem of the bank or of your folders."""
    file: str | None = None
    """A problem file, from the folder of this sheet."""
    topic: Text | None = None
    """Pick problems of this topic."""
    level: int | None = Field(None, ge=1, le=3)
    """Pick problems of this level."""
    count: int = Field(1, ge=1, le=limits.SHEET_PROBLEMS)
    """How many problems to pick."""
    questions: Annotated[list[Any], BeforeValidator(_as_picks)] | None = Field(
        None, max_length=limits.QUESTIONS
    )
    """The questions to keep: numbers (3), runs (3-5), kinds or value ids, each alone or with settings."""


class SheetFileSchema(Schema):
    """A worksheet: its heading, its problems and its presentation."""

    format: Format
    """The version of the format: 1."""
    title: RawProse = None
    """The title of the sheet."""
    school: RawProse = None
    """The name of the school."""
    group: RawProse = Field(None, alias="class")
    """The name of the class."""
    date: RawProse = None
    """Printed as written."""
    language: Literal["fr", "en"] = "fr"
    """The language of the sheets and corrections."""
    notation: NotationEntry | None = None
    """How velocities, accelerations and unit vectors are written."""
    answer_boxes: Flag = True
    """Whether numerical answers have a box."""
    show_points: Flag = False
    """Whether the points of the questions are printed."""
    guided: Flag = False
    """Whether long questions are split into intermediate ones."""
    handout: Flag = False
    """Whether the sheet is the worked example, with its steps left blank."""
    formulas: Flag = False
    """Whether formulas are marked, as well as numbers."""
    grid: Flag = False
    """Whether each copy ends with a page where the answers are ticked, for scanning."""
    class_correction: Flag = False
    """Whether one correction serves the class, followed by each copy's numerical applications."""
    templates: str | None = None
    """A folder of templates that override the default ones, from the folder of this sheet."""
    folders: Texts = []
    """Folders of your own problems, from the folder of this sheet."""
    vary: Annotated[list[str], BeforeValidator(_variations), WithJsonSchema(_VARY)] = []
    """What differs between copies besides the numbers; true for all of them."""
    problems: list[Annotated[ProblemEntry, BeforeValidator(_named)]] = Field(max_length=limits.SHEET_PROBLEMS)
    """The problems in order, each named or picked by the seed."""
