"""The options that set how a worksheet looks."""

from dataclasses import fields, replace
from pathlib import Path
from typing import Any, TypedDict, get_args

from exgen.errors import ExgenError
from exgen.model.sheet import Notation, SheetStyle

_NOTATION_CHOICES = {field.name: get_args(field.type) for field in fields(Notation)}


class Presentation(TypedDict, total=False):
    """Each overrides the sheet file's setting of the same name, unless it is None."""

    title: str | None
    school: str | None
    group: str | None
    date: str | None
    language: str | None
    velocity: str | None
    acceleration: str | None
    axes: str | None
    answer_boxes: bool | None
    show_points: bool | None
    guided: bool | None
    handout: bool | None
    templates: Path | str | None
    formulas: bool | None
    grid: bool | None
    class_correction: bool | None


def restyled(style: SheetStyle, presentation: Presentation) -> SheetStyle:
    if unknown := presentation.keys() - Presentation.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    settings: dict[str, Any] = {name: value for name, value in presentation.items() if value is not None}
    notation = {name: settings.pop(name) for name in _NOTATION_CHOICES if name in settings}
    for name, value in notation.items():
        if value not in _NOTATION_CHOICES[name]:
            raise ExgenError(f"--{name} is {' or '.join(_NOTATION_CHOICES[name])}, not {value!r}")
    for name, value in settings.items():
        if isinstance(value, str) and name != "templates":
            settings[name] = decoded(value)
    if "templates" in settings:
        settings["templates"] = Path(settings["templates"])
        if not settings["templates"].is_dir():
            raise ExgenError(f"{settings['templates']}: no such folder. `exgen templates DIR` makes one.")
    return replace(style, notation=replace(style.notation, **notation), **settings)


def decoded(argument: str) -> str:
    """Under an ASCII locale, the accents of an argument or a file name arrive as undecoded bytes."""
    return argument.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
