"""A worksheet: its settings, and its copies."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from exgen.model.exercise import Case


@dataclass(frozen=True)
class Notation:
    """A teacher's habits: V with A∈2/0 as a `subscript` or V(A,2/0), Γ or A, (x, y, z) or (i, j, k)."""

    language: Literal["fr", "en"] = "fr"
    velocity: Literal["subscript", "arguments"] = "subscript"
    acceleration: Literal["Gamma", "A"] = "Gamma"
    axes: Literal["xyz", "ijk"] = "xyz"


@dataclass(frozen=True)
class SheetStyle:
    """A `handout` is the worked example with its steps left blank. `templates` overrides the defaults.

    With `formulas`, laws are marked as well as numbers. With `grid`, each copy ends with a page to tick.
    A `class_correction` is printed once, and followed by the numerical applications of each copy.
    """

    title: str = ""
    school: str = ""
    group: str = ""
    date: str = ""
    notation: Notation = Notation()
    answer_boxes: bool = True
    show_points: bool = False
    guided: bool = False
    handout: bool = False
    templates: Path | None = None
    formulas: bool = False
    grid: bool = False
    class_correction: bool = False


@dataclass(frozen=True, eq=False)
class Copy:
    """Questions are numbered from 1 through the cases, and the answers carry their labels."""

    code: str
    student: str | None
    cases: tuple[Case, ...]
