"""Scenes as the pages of a PDF file.

A scene needs only paths and two fonts, so the file is written directly: matplotlib's PDF backend takes
longer to load and to subset its fonts than all the figures of a class take to draw.
"""

import zlib
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from pathlib import Path

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.marks import RING_RADIUS, Circle, Mark, Stroke, Text
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import MM_PER_POINT, THIN, channels
from exgen.figures.canvas.text import Glyph, font_file, typeset

# These are matplotlib's codes for the vertices of an outline.
_MOVE, _LINE, _QUADRATIC, _CLOSE = 1, 2, 3, 79
# A cubic arc follows a quarter of the unit circle when its handles have this length.
_HANDLE = 0.552285
_QUARTER = np.array([(1, _HANDLE), (_HANDLE, 1), (0, 1)])
_TURN_LEFT = np.array([(0, 1), (-1, 0)])
_UNIT_CIRCLE = np.concatenate([_QUARTER @ np.linalg.matrix_power(_TURN_LEFT, n) for n in range(4)])
_FIRST_CODE, _LAST_CODE = 32, 126
_GLYPH_UNITS = 1000


def _numbers(points: Array, pattern: str) -> str:
    """Repeats `pattern` until it has taken all the coordinates."""
    values = points.ravel().tolist()
    return (pattern * (len(values) // pattern.count("%"))) % tuple(values)


@cache
def _colour(colour: str) -> str:
    return " ".join(f"{channel:.4f}" for channel in channels(colour))


def _shape(mark: Stroke | Circle) -> str:
    if isinstance(mark, Circle):
        points = _UNIT_CIRCLE * mark.radius + mark.centre
        path = _numbers(points[-1], "%.3f %.3f m ") + _numbers(points, "%.3f " * 6 + "c ") + "h "
    else:
        points = mark.points[np.isfinite(mark.points).all(axis=1)]
        if len(points) < 2:
            return ""
        path = _numbers(points[0], "%.3f %.3f m ") + _numbers(points[1:], "%.3f %.3f l ") + "h " * mark.closed
    fill = f"{_colour(mark.fill)} rg " if mark.fill else ""
    if not mark.colour or not mark.width:
        return f"{fill}{path}f\n" if fill else ""
    dash = " ".join(f"{part:.3f}" for part in mark.dash)
    pen = f"{_colour(mark.colour)} RG {mark.width:.3f} w [{dash}] 0 d {0 if dash else 1} J "
    return f"{fill}{pen}{path}{'B' if fill else 'S'}\n"


@cache
def _outline(font: str, code: int) -> str:
    """Returns the path of a glyph at size 1. PDF has no quadratic arcs, so they are raised to cubics."""
    shape = Glyph(font, code, 1, 0, 0).shape
    vertices, codes = shape.vertices, shape.codes
    path, index = [], 0
    while index < len(codes):
        if codes[index] in (_MOVE, _LINE):
            path.append(_numbers(vertices[index], "%.4f %.4f " + ("m" if codes[index] == _MOVE else "l")))
            index += 1
        elif codes[index] == _CLOSE:
            path.append("h")
            index += 1
        elif codes[index] == _QUADRATIC:
            start, handle, end = vertices[index - 1 : index + 2]
            cubic = np.array([(start + 2 * handle) / 3, (end + 2 * handle) / 3, end])
            path.append(_numbers(cubic, "%.4f " * 6 + "c"))
            index += 2
        else:
            path.append(_numbers(vertices[index : index + 3], "%.4f " * 6 + "c"))
            index += 3
    return " ".join(path)


@lru_cache(maxsize=4096)
def _setting(text: str, size: float, justify: float) -> tuple[str, frozenset[str]]:
    """Returns what paints a text from its origin, and the fonts that this needs.

    Letters and digits stay text, which can be searched for. The other signs are outlines.
    """
    setting = typeset(text, size, justify)
    parts = [f"{a:.3f} {b:.3f} {c - a:.3f} {d - b:.3f} re f" for a, b, c, d in setting.rules]
    for glyph in setting.glyphs:
        matrix = f"{glyph.size:.4f} 0 0 {glyph.size:.4f} {glyph.x:.3f} {glyph.y:.3f}"
        if glyph.is_character:
            parts.append(f"BT /{glyph.font} 1 Tf {matrix} Tm <{glyph.code:02x}> Tj ET")
        elif len(glyph.shape.vertices):
            parts.append(f"q {matrix} cm {_outline(glyph.font, glyph.code)} f Q")
    return "\n".join(parts), frozenset(glyph.font for glyph in setting.glyphs if glyph.is_character)


def _painted(mark: Mark, fonts: set[str]) -> str:
    if not isinstance(mark, Text):
        return _shape(mark)
    painting, needed = _setting(mark.text, mark.size, mark.justify)
    fonts |= needed
    ring = _shape(Circle(mark.centre, RING_RADIUS, mark.colour, THIN)) if mark.ring else ""
    return (
        f"{ring}q {_colour(mark.colour)} rg {_numbers(mark.origin, '1 0 0 1 %.3f %.3f cm')}\n{painting} Q\n"
    )


def _stream(content: bytes, entries: str = "") -> bytes:
    packed = zlib.compress(content)
    return b"<< /Length %d /Filter /FlateDecode %s>>\nstream\n%s\nendstream" % (
        len(packed),
        entries.encode(),
        packed,
    )


@cache
def _font_stream(font: str) -> bytes:
    program = font_file(font).read_bytes()
    return _stream(program, f"/Length1 {len(program)} ")


@cache
def _widths(font: str) -> str:
    glyphs = (Glyph(font, code, 1, 0, 0) for code in range(_FIRST_CODE, _LAST_CODE + 1))
    return " ".join(
        str(round(_GLYPH_UNITS * each.shape.advance) if each.is_character else 0) for each in glyphs
    )


class _File:
    """A PDF file is a list of numbered objects. The first three are filled in last."""

    CATALOGUE, PAGES, RESOURCES = 1, 2, 3

    def __init__(self) -> None:
        self._objects = [b""] * self.RESOURCES
        self._pages: list[str] = []
        self._fonts: set[str] = set()

    def _add(self, content: str | bytes) -> str:
        self._objects.append(content.encode() if isinstance(content, str) else content)
        return f"{len(self._objects)} 0 R"

    def add_page(self, scene: Scene) -> None:
        scale, (left, low) = 1 / MM_PER_POINT, scene.box[:2]
        in_millimetres = f"{scale:.6f} 0 0 {scale:.6f} {-left * scale:.4f} {-low * scale:.4f} cm 1 j\n"
        marks = (_painted(mark, self._fonts) for mark in sorted(scene.marks, key=lambda mark: mark.z))
        contents = self._add(_stream((in_millimetres + "".join(marks)).encode()))
        box = f"[0 0 {scene.width_mm * scale:.4f} {scene.height_mm * scale:.4f}]"
        links = f"/Parent {self.PAGES} 0 R /Resources {self.RESOURCES} 0 R /Contents {contents}"
        self._pages.append(self._add(f"<< /Type /Page /MediaBox {box} {links} >>"))

    def _add_font(self, font: str) -> str:
        descriptor = self._add(
            f"<< /Type /FontDescriptor /FontName /{font} /Flags 32 /FontBBox [-50 -250 1050 750] "
            "/ItalicAngle 0 /Ascent 750 /Descent -250 /CapHeight 683 /StemV 69 "
            f"/FontFile2 {self._add(_font_stream(font))} >>"
        )
        return self._add(
            f"<< /Type /Font /Subtype /TrueType /BaseFont /{font} /Encoding /WinAnsiEncoding "
            f"/FirstChar {_FIRST_CODE} /LastChar {_LAST_CODE} /Widths [{_widths(font)}] "
            f"/FontDescriptor {descriptor} >>"
        )

    def pieces(self) -> Iterator[bytes]:
        fonts = " ".join(f"/{font} {self._add_font(font)}" for font in sorted(self._fonts))
        self._objects[: self.RESOURCES] = (
            f"<< /Type /Catalog /Pages {self.PAGES} 0 R >>".encode(),
            f"<< /Type /Pages /Count {len(self._pages)} /Kids [{' '.join(self._pages)}] >>".encode(),
            f"<< /Font << {fonts} >> >>".encode(),
        )
        yield (header := b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
        offsets = [len(header)]
        for number, content in enumerate(self._objects, 1):
            yield (piece := b"%d 0 obj\n%s\nendobj\n" % (number, content))
            offsets.append(offsets[-1] + len(piece))
        yield b"xref\n0 %d\n0000000000 65535 f \n" % len(offsets)
        yield from (b"%010d 00000 n \n" % offset for offset in offsets[:-1])
        trailer = (len(offsets), self.CATALOGUE, offsets[-1])
        yield b"trailer\n<< /Size %d /Root %d 0 R >>\nstartxref\n%d\n%%%%EOF\n" % trailer


def write_pdf(scenes: Iterable[Scene], path: Path) -> None:
    file = _File()
    for scene in scenes:
        file.add_page(scene)
    path.write_bytes(b"".join(file.pieces()))
