"""Colours, pens and type sizes. Lengths are in millimetres of paper."""

from functools import cache

MM_PER_POINT = 25.4 / 72

BLACK = "#000000"
GREY = "#707070"
PALE = "#dcdcdc"
WHITE = "#ffffff"
# Dark, medium and light in turn: a photocopy keeps 21, 38 and 55 % of the paper's white.
SOLID_COLOURS = (
    *("#0a35b5", "#d23c00", "#4cb85c"),
    *("#661280", "#008f7a", "#d28700"),
    *("#68280a", "#c22782", "#42a2e8"),
)

THIN = 0.17
MEDIUM = 0.3
THICK = 0.45
DASHED = (1.2, 0.8)
DASH_DOTTED = (2.4, 0.6, 0.3, 0.6)

TEXT_SIZE = 9.5
SMALL_SIZE = 8.5


def solid_colour(number: int) -> str:
    """Gives the colour of a solid that is drawn alone. In a mechanism, see `palette.solid_colours`."""
    return BLACK if number == 0 else SOLID_COLOURS[(number - 1) % len(SOLID_COLOURS)]


@cache
def channels(colour: str) -> tuple[float, float, float]:
    red, green, blue = (int(colour[start : start + 2], 16) / 255 for start in (1, 3, 5))
    return red, green, blue


def tint(colour: str, strength: float = 0.1) -> str:
    """The colour thinned with white."""
    return "#" + "".join(f"{round(255 * (1 - strength * (1 - part))):02x}" for part in channels(colour))
