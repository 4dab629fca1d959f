"""Scenes as compact SVG, in millimetres. Each glyph is defined once, and no font is needed."""

from collections.abc import Iterable, Sequence
from itertools import groupby

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.marks import RING_RADIUS, Circle, Mark, Stroke, Text
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import THIN
from exgen.figures.canvas.text import Glyph

_COMMANDS = {1: "M", 2: "L", 3: "Q", 4: "C", 79: "Z"}
_GLYPH_UNITS = 1000


def _number(value: float) -> str:
    return f"{round(float(value), 2) + 0.0:g}"


def _pairs(points: Iterable[Array]) -> str:
    return " ".join(f"{_number(x)} {_number(y)}" for x, y in points)


def _outline(glyph: Glyph) -> str:
    points = np.round(glyph.shape.vertices * (_GLYPH_UNITS, -_GLYPH_UNITS))
    return "".join(
        _COMMANDS[code] + ("" if code == 79 else _pairs(point for _, point in run))
        for code, run in groupby(zip(glyph.shape.codes, points, strict=True), key=lambda pair: pair[0])
    )


class _Writer:
    def __init__(self, scene: Scene, prefix: str) -> None:
        self.scene, self.prefix = scene, prefix
        self.ids: dict[object, str] = {}
        self.definitions: list[str] = []

    def flipped(self, points: Array) -> Array:
        return (points - (self.scene.box[0], self.scene.box[3])) * (1, -1)

    def defined(self, key: object, element: str, body: str) -> str:
        if key not in self.ids:
            self.ids[key] = f"{self.prefix}{len(self.ids)}"
            self.definitions.append(f'<{element} id="{self.ids[key]}"{body}')
        return self.ids[key]

    def glyph(self, glyph: Glyph) -> str:
        key = glyph.font, glyph.code
        name = self.ids.get(key) or self.defined(key, "path", f' d="{_outline(glyph)}"/>')
        move = f"translate({_number(glyph.x)} {_number(-glyph.y)})scale({glyph.size / _GLYPH_UNITS:.4g})"
        return f'<use href="#{name}" transform="{move}"/>'

    def text(self, mark: Text) -> str:
        key = mark.text, mark.size, mark.justify
        if key not in self.ids:
            parts = [self.glyph(glyph) for glyph in mark.setting.glyphs if len(glyph.shape.vertices)]
            parts += [
                f'<path d="M{_pairs(np.array([(a, -b), (c, -b), (c, -d), (a, -d)]))}Z"/>'
                for a, b, c, d in mark.setting.rules
            ]
            self.defined(key, "g", f">{''.join(parts)}</g>")
        x, y = map(_number, self.flipped(mark.origin))
        ring = self.shape(Circle(mark.centre, RING_RADIUS, mark.colour, THIN)) if mark.ring else ""
        return f'{ring}<use href="#{self.ids[key]}" x="{x}" y="{y}" fill="{mark.colour}"/>'

    def shape(self, mark: Stroke | Circle) -> str:
        style = f' stroke="{mark.colour}"' if mark.colour else ""
        style += f' stroke-width="{mark.width:g}"' if mark.colour and mark.width != THIN else ""
        style += f' fill="{mark.fill}"' if mark.fill else ""
        if mark.dash:
            style += f' stroke-dasharray="{" ".join(map(_number, mark.dash))}" stroke-linecap="butt"'
        if isinstance(mark, Circle):
            x, y = map(_number, self.flipped(mark.centre))
            return f'<circle cx="{x}" cy="{y}" r="{_number(mark.radius)}"{style}/>'
        return f'<path d="M{_pairs(self.flipped(mark.points))}{"Z" if mark.closed else ""}"{style}/>'

    def elements(self, marks: Sequence[Mark]) -> list[str]:
        ordered = sorted(marks, key=lambda mark: mark.z)
        return [self.text(mark) if isinstance(mark, Text) else self.shape(mark) for mark in ordered]

    def document(self, body: str) -> str:
        width, height = _number(self.scene.width_mm), _number(self.scene.height_mm)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="0 0 {width} {height}" fill="none" stroke-width="{THIN}" stroke-linecap="round" '
            f'stroke-linejoin="round"><defs>{"".join(self.definitions)}</defs>{body}</svg>'
        )


def to_svg(scene: Scene, prefix: str = "g") -> str:
    """Ids start with `prefix`: figures inlined in one page each need their own."""
    writer = _Writer(scene, prefix)
    return writer.document("".join(writer.elements(scene.marks)))


def frames_to_svg(scenes: Sequence[Scene], prefix: str = "f") -> str:
    """Scenes that share a box, each in a `<g class="frame">`; all but the first have display="none"."""
    writer = _Writer(scenes[0], prefix)
    frames = [writer.elements(scene.marks) for scene in scenes]
    still = set(frames[0]).intersection(*frames)
    groups = []
    for index, frame in enumerate(frames):
        parts = []
        for shared, run in groupby(frame, key=still.__contains__):
            part = "".join(run)
            parts.append(f'<use href="#{writer.defined(part, "g", f">{part}</g>")}"/>' if shared else part)
        hidden = ' display="none"' if index else ""
        groups.append(f'<g class="frame"{hidden}>{"".join(parts)}</g>')
    return writer.document("".join(groups))
