"""The shapes that a problem file gives to its solids, for the diagram alone."""

from dataclasses import dataclass
from typing import Literal

from exgen.model.expr import Expr

ShapeKind = Literal["line", "polygon", "rim", "circle", "hatch"]


@dataclass(frozen=True)
class Corner:
    """A corner lies at `offset` from its shape's origin. An arc passes through one that is `on_arc`."""

    offset: Expr
    on_arc: bool = False


@dataclass(frozen=True)
class Shape:
    """A shape moves with its solid. It is drawn `repeat` times around the solid's pivot, if that is set.

    The repeats of a `rim` are joined into one closed outline. A circle's one corner is its centre.
    """

    solid: int
    kind: ShapeKind
    origin: str
    corners: tuple[Corner, ...]
    radius: Expr | None = None
    repeat: Expr | None = None
