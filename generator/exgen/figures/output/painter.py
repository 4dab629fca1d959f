"""Scenes as PNG, painted on matplotlib's renderer. There is no Figure: its artists cost ten times more."""

import io
from collections.abc import Sequence
from itertools import groupby
from typing import Any

import matplotlib
import numpy as np
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from exgen.common.arrays import Array
from exgen.figures.canvas.marks import RING_RADIUS, Circle, Mark, Stroke, Text
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import BLACK, MM_PER_POINT, THIN, channels
from exgen.figures.output.pdf import write_pdf as write_pdf

# The user's matplotlibrc must not change a figure.
_SETTINGS: Any = {"path.sketch": None, "path.simplify": False}


def _plain_pen(mark: Mark) -> tuple[str | None, float, tuple[float, ...]] | None:
    return (mark.colour, mark.width, mark.dash) if isinstance(mark, Stroke) and not mark.closed else None


class _Painter:
    """`scale` is the renderer's units per millimetre."""

    def __init__(self, renderer: Any, scene: Scene, scale: float) -> None:
        self.renderer, self.scene, self.scale = renderer, scene, scale
        self.corner = np.array(scene.box[:2])
        self.transform = Affine2D().translate(*-self.corner).scale(scale)
        self.pens: dict[tuple[str | None, float, tuple[float, ...]], Any] = {}

    def paint(self) -> None:
        """Lines that follow each other with one pen make one path: a call costs more than its points."""
        for pen, run in groupby(sorted(self.scene.marks, key=lambda mark: mark.z), key=_plain_pen):
            if pen is not None:
                self.lines([mark.points for mark in run if isinstance(mark, Stroke)], self.pen(*pen))
                continue
            for mark in run:
                if isinstance(mark, Text):
                    self.text(mark)
                else:
                    self.stroke(mark)

    def lines(self, lines: Sequence[Array], pen: Any) -> None:
        codes = [Path.LINETO if index else Path.MOVETO for line in lines for index in range(len(line))]
        self.renderer.draw_path(pen, Path(np.concatenate(lines), np.array(codes)), self.transform)

    def pen(self, colour: str | None, width: float = 0.0, dash: tuple[float, ...] = ()) -> Any:
        if (colour, width, dash) not in self.pens:
            pen = self.pens[colour, width, dash] = self.renderer.new_gc()
            pen.set_foreground((*channels(colour or BLACK), 1.0), isRGBA=True)
            pen.set_linewidth(width / MM_PER_POINT if colour else 0)
            pen.set_capstyle("butt" if dash else "round")
            pen.set_joinstyle("round")
            pen.set_snap(False)
            if dash:
                pen.set_dashes(0, [part / MM_PER_POINT for part in dash])
        return self.pens[colour, width, dash]

    def stroke(self, mark: Stroke | Circle) -> None:
        if isinstance(mark, Circle):
            circle = Path.unit_circle()
            path = Path(np.asarray(circle.vertices) * mark.radius + mark.centre, circle.codes)
        else:
            path = Path(mark.outline, closed=mark.closed)
        fill = channels(mark.fill) if mark.fill else None
        self.renderer.draw_path(self.pen(mark.colour, mark.width, mark.dash), path, self.transform, fill)

    def text(self, mark: Text) -> None:
        pen = self.pen(mark.colour)
        if mark.ring:
            self.stroke(Circle(mark.centre, RING_RADIUS, mark.colour, THIN))
        for left, low, right, high in mark.setting.rules:
            corners = mark.origin + np.array([(left, low), (right, low), (right, high), (left, high)])
            self.stroke(Stroke(corners, None, 0, mark.colour, closed=True))
        for glyph in mark.setting.glyphs:
            if len(glyph.shape.vertices):
                outline = glyph.shape.vertices * glyph.size + mark.origin + (glyph.x, glyph.y)
                self.renderer.draw_path(
                    pen, Path(outline, glyph.shape.codes), self.transform, channels(mark.colour)
                )


def png_bytes(scene: Scene, dpi: float) -> bytes:
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.image import imsave

    scale = dpi / 25.4
    renderer = RendererAgg(round(scene.width_mm * scale), round(scene.height_mm * scale), dpi)
    with matplotlib.rc_context(_SETTINGS):
        left, low, right, high = np.add(scene.box, (-1, -1, 1, 1))
        paper = np.array([(left, low), (right, low), (right, high), (left, high)])
        painter = _Painter(renderer, scene, scale)
        painter.stroke(Stroke(paper, None, 0, "#ffffff", closed=True))
        painter.paint()
    stream = io.BytesIO()
    imsave(stream, np.asarray(renderer.buffer_rgba()), format="png", dpi=dpi, origin="upper")
    return stream.getvalue()
