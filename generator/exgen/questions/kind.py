"""What a kind of question is. An engine lists its own in `Engine.kinds`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from exgen.model.exercise import Question
from exgen.model.roles import Role as Role

if TYPE_CHECKING:
    from exgen.questions.context import Context


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _fraction(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    text = value.replace(",", ".").strip()
    return float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)


def _role_in(annotation: object) -> Role | None:
    if isinstance(annotation, Role):
        return annotation
    if get_origin(annotation) is Literal:
        return Role.WORD
    return next(filter(None, map(_role_in, get_args(annotation))), None)


Text = Annotated[str | dict[str, str], Role.PROSE]
Word = Annotated[str, Role.WORD]
Words = Annotated[list[str], BeforeValidator(_listed), Role.WORD]
Names = Annotated[list[str], BeforeValidator(_listed)]
Number = Annotated[float, BeforeValidator(_fraction), Role.WORD]


class Options(BaseModel):
    """Every question accepts these options."""

    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, frozen=True, defer_build=True)

    text: Text | None = Field(None, description="The question in your own words.")
    points: Number | None = Field(None, ge=0, le=1000, description="Points for each numerical answer.")
    tolerance: Number | None = Field(None, gt=0, lt=1, description="Relative: 0.05, or 5%.")
    digits: int | None = Field(None, ge=1, le=6, description="Significant digits that answers must have.")
    expect: Annotated[str | None, Role.EXPECTED] = Field(
        None, description="Your own formula for the result, to be proofread."
    )
    in_terms_of: Names | None = Field(None, min_length=1, description="The symbols that the result may use.")
    picture: Annotated[str | None, Role.PICTURE] = Field(
        None, description="A picture in the problem's folder, shown on the sheet."
    )

    @classmethod
    def role_of(cls, option: str) -> Role:
        """An option whose type has no mark holds formulas, which may name the problem's symbols."""
        fields = (field for name, field in cls.model_fields.items() if option == (field.alias or name))
        marks = (_role_in(part) for field in fields for part in (*field.metadata, field.annotation))
        return next(filter(None, marks), Role.FORMULA)


@dataclass(frozen=True)
class Kind:
    """`work` derives a question from its `options`, once they are validated."""

    name: str
    options: type[Options]
    work: Callable[["Context", Any], Question]
