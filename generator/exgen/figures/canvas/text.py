"""Text and maths set in Computer Modern, as glyphs with their true extents.

Maths goes through matplotlib's mathtext. Its Computer Modern fonts have no accented letters, so
words are set here, with accents laid over their letters as TeX does.
"""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import Box, bounds
from exgen.figures.canvas.style import MM_PER_POINT
from exgen.notation import split_prose, to_text

_EM = 100  # Glyphs are measured large, where rounding to pixels does not show.
_X_HEIGHT = 0.431
_LINE_HEIGHT = 1.25
_ACCENTS = {"\u0300": 181, "\u0301": 182, "\u0302": 94, "\u0303": 126, "\u0308": 196, "\u0327": 187}
_ROMAN = {"’": 39, "'": 39, "œ": 190, "Œ": 193, "æ": 189, "–": 124, "ı": 179, "\u00a0": 32}
_BORROWED = {"−": ("cmsy10", 161), "·": ("cmsy10", 162), "×": ("cmsy10", 163), "µ": ("cmmi10", 185)}
_RAISED = {"°": ("cmsy10", 177), "⁻": ("cmsy10", 161)} | {
    digit: ("cmr10", ord(str(value))) for value, digit in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")
}
_PUNCTUATION = " !#$%&()*+,-./:;=?@[]"
_MATH_ACCENTS = {("cmmi10", 126), ("cmr10", 95), ("cmr10", 196)}


@dataclass(frozen=True)
class Shape:
    """A glyph's outline at size 1, with matplotlib's path codes."""

    vertices: Array
    codes: Any
    advance: float
    ink: Box


@dataclass(frozen=True)
class Glyph:
    font: str
    code: int
    size: float
    x: float
    y: float

    @property
    def shape(self) -> Shape:
        return _shape(self.font, self.code)

    @property
    def is_character(self) -> bool:
        """Whether the font's code is the character shown: TeX's fonts put α where ® should be."""
        char = chr(self.code)
        if self.font == "cmr10" and char in _PUNCTUATION + "'":
            return True
        return self.font in ("cmr10", "cmmi10") and char.isascii() and char.isalnum()

    @property
    def ink(self) -> Array:
        return np.asarray(np.reshape(self.shape.ink, (2, 2)) * self.size + (self.x, self.y))


@dataclass(frozen=True)
class Setting:
    """Set text, in millimetres from the start of its first baseline. `rules` are fraction bars."""

    glyphs: tuple[Glyph, ...]
    rules: tuple[Box, ...]
    ink: Box

    @property
    def width(self) -> float:
        return self.ink[2] - self.ink[0]

    @property
    def height(self) -> float:
        return self.ink[3] - self.ink[1]


@cache
def font_file(name: str) -> Path:
    import matplotlib

    return Path(matplotlib.get_data_path(), "fonts", "ttf", f"{name}.ttf")


def _font(name: str) -> Any:
    from matplotlib.font_manager import get_font

    return get_font(font_file(name))


@cache
def _shape(name: str, code: int) -> Shape:
    from matplotlib import ft2font

    flags: Any = getattr(ft2font, "LoadFlags", None)
    font = _font(name)
    font.set_size(_EM, 72)
    glyph = font.load_char(code, flags=flags.NO_HINTING if flags else vars(ft2font)["LOAD_NO_HINTING"])
    vertices, codes = font.get_path()
    drawn = vertices[codes != 79] / _EM
    ink = bounds(drawn) if len(drawn) else (0.0, 0.0, 0.0, 0.0)
    return Shape(vertices / _EM, codes, glyph.linearHoriAdvance / 65536 / _EM, ink)


def _letter(char: str, x: float) -> Glyph:
    if char in _RAISED:
        font, code = _RAISED[char]
        return Glyph(font, code, 0.7, x, 0.363)
    if char == "\u202f":
        return Glyph("cmr10", ord(" "), 0.5, x, 0)
    if char in _BORROWED:
        return Glyph(*_BORROWED[char], 1, x, 0)
    if char in _ROMAN or char in _PUNCTUATION or (char.isascii() and char.isalnum()):
        return Glyph("cmr10", _ROMAN.get(char, ord(char)), 1, x, 0)
    for name in ("STIXGeneral", "DejaVuSerif", "DejaVuSans"):
        if _font(name).get_char_index(ord(char)):
            return Glyph(name, ord(char), 1, x, 0)
    return Glyph("cmr10", ord("?"), 1, x, 0)


def _over(accent: Glyph, base: Glyph, slant: float = 0.0) -> Glyph:
    """The accent centred over its letter, and raised if the letter is tall."""
    top = base.shape.ink[3]
    shift = base.ink[:, 0].mean() + slant * top * base.size - accent.ink[:, 0].mean()
    rise = top - _X_HEIGHT if top > 0.5 else 0.0
    return replace(accent, x=accent.x + shift, y=base.y + rise * base.size)


def _words(text: str) -> tuple[list[Glyph], list[Box], float]:
    glyphs, x = [], 0.0
    for char in unicodedata.normalize("NFC", text):
        base, *marks = list(unicodedata.normalize("NFD", char))
        if len(marks) != 1 or marks[0] not in _ACCENTS or not base.isascii():
            base, marks = char, []
        letter = _letter("ı" if marks and base == "i" else base, x)
        glyphs.append(letter)
        for mark in marks:
            accent = _over(Glyph("cmr10", _ACCENTS[mark], 1, x, 0), letter)
            glyphs.append(replace(accent, y=0) if mark == "\u0327" else accent)
        x += letter.shape.advance * letter.size
    return glyphs, [], x


@cache
def _parser() -> Any:
    from matplotlib.mathtext import MathTextParser

    return MathTextParser("path")


@lru_cache(maxsize=4096)
def _maths(source: str) -> tuple[list[Glyph], list[Box], float]:
    from matplotlib.font_manager import FontProperties

    prop = FontProperties(fname=font_file("cmr10"), size=_EM, math_fontfamily="cm")
    source = source.replace(r"\dfrac", r"\frac").replace(r"\tfrac", r"\frac")
    source = re.sub(r"\\([ij])math", r"\1", source)
    try:
        parsed = _parser().parse(f"${source}$", 72, prop)
    except ValueError:  # mathtext knows only a part of LaTeX
        return _words(to_text(source))
    glyphs = [
        Glyph(Path(font.fname).stem, code, size / _EM, x / _EM, y / _EM)
        for font, size, code, *_, x, y in parsed.glyphs
    ]
    for index, (accent, base) in enumerate(zip(glyphs, glyphs[1:], strict=False)):
        if (accent.font, accent.code) in _MATH_ACCENTS and (base.font, base.code) not in _MATH_ACCENTS:
            if chr(base.code) in "ij":
                base = glyphs[index + 1] = replace(base, code=123 + "ij".index(chr(base.code)))
            glyphs[index] = _over(accent, base, slant=0.17)
    rules = [(x / _EM, y / _EM, (x + w) / _EM, (y + h) / _EM) for x, y, w, h in parsed.rects]
    return glyphs, rules, parsed.width / _EM


def _line(text: str) -> tuple[list[Glyph], list[Box], float]:
    glyphs: list[Glyph] = []
    rules: list[Box] = []
    x = 0.0
    for part, is_maths in split_prose(text):
        more, bars, width = _maths(part) if is_maths else _words(part)
        glyphs += [replace(glyph, x=glyph.x + x) for glyph in more]
        rules += [(left + x, low, right + x, high) for left, low, right, high in bars]
        x += width
    return glyphs, rules, x


@lru_cache(maxsize=8192)
def typeset(text: str, points: float, justify: float = 0.5) -> Setting:
    """Text with `$…$` maths, as in prose. Lines are flush left (0), centred (0.5) or flush right (1)."""
    em = points * MM_PER_POINT
    glyphs: list[Glyph] = []
    rules: list[Box] = []
    for row, (line, bars, width) in enumerate(map(_line, text.split("\n"))):
        dx, dy = -justify * width, -row * _LINE_HEIGHT
        glyphs += [Glyph(g.font, g.code, g.size * em, (g.x + dx) * em, (g.y + dy) * em) for g in line]
        rules += [((a + dx) * em, (b + dy) * em, (c + dx) * em, (d + dy) * em) for a, b, c, d in bars]
    inked = [glyph.ink for glyph in glyphs if len(glyph.shape.vertices)]
    ink = bounds(np.concatenate(inked)) if inked else (0.0, 0.0, 0.0, 0.0)
    return Setting(tuple(glyphs), tuple(rules), ink)
