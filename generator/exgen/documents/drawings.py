"""Scenes are saved here as pages of a PDF file, which documents then include."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, Any

from exgen.documents.blocks.document import Drawing

if TYPE_CHECKING:
    from exgen.figures import Scene

# matplotlib's fonts are shared by all the threads.
_PAINTING = Lock()


def save_scenes(scenes: Sequence["Scene"], path: Path, with_axes: bool = False) -> list[Drawing]:
    """Writes a page for each scene, and `with_axes` another for the empty axes of each plot."""
    from exgen.figures import save_pdf

    drawings = [Drawing(path, page, each.width_mm, each.height_mm) for page, each in enumerate(scenes, 1)]
    pages = list(scenes)
    for index, scene in enumerate(scenes if with_axes else ()):
        if (axes := empty_axes(scene)) is not None:
            pages.append(axes)
            drawings[index] = replace(drawings[index], axes=replace(drawings[index], page=len(pages)))
    with _PAINTING:
        save_pdf(pages, path)
    return drawings


def empty_axes(source: Any) -> Any:
    """Returns what a student plots on, or None for a figure that is no plot.

    Of a scene, it keeps the lines that are black or grey, and the text outside the frame.
    """
    if isinstance(source, Drawing):
        return source.axes
    if getattr(source, "axes", None) is None:
        return None
    from exgen.figures.canvas.marks import Mark, Stroke, Text
    from exgen.figures.canvas.style import BLACK, GREY, PALE, THIN

    x, y = source.box[:2]
    left, low, right, high = source.axes.frame

    def is_kept(mark: Mark) -> bool:
        if isinstance(mark, Text):
            is_inside = left < mark.centre[0] - x < right and low < mark.centre[1] - y < high
            return mark.colour == BLACK and not is_inside
        if not isinstance(mark, Stroke) or mark.width > THIN or mark.dash:
            return False
        return mark.colour in (BLACK, GREY, PALE) or mark.fill == BLACK

    return replace(source, marks=list(filter(is_kept, source.marks)))
