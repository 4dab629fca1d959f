"""The QR codes in the corners of a grid. Each names its page, and they serve as registration marks."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import zxingcpp
from PIL import Image

from exgen.common.arrays import Array
from exgen.grading.scans.layout import CODE_CORNERS, CODE_SIZE

_TEXT = re.compile(r"EXGEN ([A-Z]+) ([A-Z2-7]+) (\d+) ([0-3])")
_SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])


class PageName(NamedTuple):
    """This names page `rank` of the grid of a copy, whose data have the digest `id`."""

    code: str
    id: str
    rank: int


@dataclass(frozen=True, eq=False)
class SeenCode:
    """`pixels` has the four corners of a code in a picture, clockwise from its own top left."""

    page: PageName
    corner: int
    pixels: Array

    @property
    def on_paper(self) -> Array:
        return np.asarray(CODE_CORNERS[self.corner] + CODE_SIZE * _SQUARE, dtype=float)


def code_modules(page: PageName, corner: int) -> Any:
    """Return the square of a corner's code, in which True is black."""
    text = f"EXGEN {page.code} {page.id} {page.rank} {corner}"
    barcode = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode, ec_level="Q")
    return np.array(zxingcpp.write_barcode_to_image(barcode, add_quiet_zones=False)) == 0


def find_codes(picture: Image.Image) -> tuple[list[SeenCode], bool]:
    """Return the codes of exgen that a picture shows, and whether it has a QR code that cannot be read."""
    formats: Any = zxingcpp.BarcodeFormat.QRCode
    found = zxingcpp.read_barcodes(picture, formats=formats, try_rotate=False, return_errors=True)
    codes = []
    for barcode in found:
        if barcode.valid and (match := _TEXT.fullmatch(barcode.text)):
            at = barcode.position
            pixels = [(p.x, p.y) for p in (at.top_left, at.top_right, at.bottom_right, at.bottom_left)]
            page = PageName(match[1], match[2], int(match[3]))
            codes.append(SeenCode(page, int(match[4]), np.array(pixels, dtype=float)))
    return codes, not all(barcode.valid for barcode in found)
