"""Colours, pens and type sizes. Lengths are in millimetres of paper."""

import re
from functools import cache

MM_PER_POINT = 25.4 / 72

BLACK = "#000000"
GREY = "#707070"
PALE = "#dcdcdc"
WHITE = "#ffffff"
# Okabe and Ito's palette, darkest first; its yellow does not survive a photocopier.
SOLID_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#b8578f", "#c98500", "#3a9ad0", "#6b4c9a")

THIN = 0.17
MEDIUM = 0.3
THICK = 0.45
DASHED = (1.2, 0.8)
DASH_DOTTED = (2.4, 0.6, 0.3, 0.6)

TEXT_SIZE = 9.5
SMALL_SIZE = 8.5


def solid_colour(number: int) -> str:
    return BLACK if number == 0 else SOLID_COLOURS[(number - 1) % len(SOLID_COLOURS)]


def owner_of(basis: str) -> int:
    """The solid to which a basis belongs: 1 for `1b`."""
    return int(re.sub(r"\D.*", "", basis) or 0)


def basis_colour(basis: str) -> str:
    return solid_colour(owner_of(basis))


@cache
def channels(colour: str) -> tuple[float, float, float]:
    red, green, blue = (int(colour[start : start + 2], 16) / 255 for start in (1, 3, 5))
    return red, green, blue


def tint(colour: str, strength: float = 0.1) -> str:
    """The colour thinned with white."""
    return "#" + "".join(f"{round(255 * (1 - strength * (1 - part))):02x}" for part in channels(colour))
