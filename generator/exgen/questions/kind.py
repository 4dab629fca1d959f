"""What a kind of question is. Each module of `kinds` offers one as `KIND`, or several as `KINDS`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from exgen.model.exercise import Question

if TYPE_CHECKING:
    from exgen.questions.context import Context


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _fraction(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    text = value.replace(",", ".").strip()
    return float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)


Text = str | dict[str, str]
Names = Annotated[list[str], BeforeValidator(_listed)]
Number = Annotated[float, BeforeValidator(_fraction)]


class Options(BaseModel):
    """What every question accepts."""

    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, frozen=True, defer_build=True)

    text: Text | None = Field(None, description="The question in your own words.")
    points: Number | None = Field(None, ge=0, le=1000, description="Points for each numerical answer.")
    tolerance: Number | None = Field(None, gt=0, lt=1, description="Relative: 0.05, or 5%.")
    digits: int | None = Field(None, ge=1, le=6, description="Significant digits that answers must have.")
    expect: str | None = Field(None, description="Your own formula for the result, to be proofread.")
    picture: str | None = Field(None, description="A picture in the problem's folder, shown on the sheet.")


@dataclass(frozen=True)
class Kind:
    name: str
    options: type[Options]
    work: Callable[["Context", Any], Question]
