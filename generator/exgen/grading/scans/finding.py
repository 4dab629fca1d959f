"""Finds the corner codes in a picture, or tells that it shows a grid whose codes cannot be read."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from PIL import Image, ImageFilter, ImageOps

from exgen.grading.scans.corner_codes import PageName, SeenCode, find_codes
from exgen.grading.scans.filters import evenly_lit

# Three corners fix the whole page well.
_ENOUGH_CORNERS = 3
_SMALLEST_PICTURE = 200  # pixels
# A code's blackest patch is under this share of the picture's length.
_WIDEST_MARK = 0.03
_SPECTRUM_SIZE = 512
# In cycles across the picture: boxes come every 6 mm, on a page that fills from half to all of it.
_LATTICE_FREQUENCIES = (30, 125)
_LATTICE_PEAK = 9.0


def codes_by_page(picture: Image.Image) -> tuple[dict[PageName, list[SeenCode]], bool]:
    """Return the codes of each page that shows, and whether the picture seems to show a grid at all."""
    if min(picture.size) < _SMALLEST_PICTURE:
        return {}, False
    found: dict[PageName, dict[int, SeenCode]] = {}
    is_grid = False
    for attempt, version in enumerate(_versions(picture)):
        codes, has_broken_code = find_codes(version)
        for code in codes:
            in_picture = replace(code, pixels=code.pixels * picture.width / version.width)
            found.setdefault(code.page, {}).setdefault(code.corner, in_picture)
        is_grid = is_grid or bool(codes) or has_broken_code
        if any(len(corners) >= _ENOUGH_CORNERS for corners in found.values()):
            break
        # Most pictures with no code are statements and blank backs, which deserve no more effort.
        if attempt == 1 and not (is_grid := is_grid or _has_lattice(version)):
            break
    return {page: list(corners.values()) for page, corners in found.items()}, is_grid


def _versions(picture: Image.Image) -> Iterator[Image.Image]:
    """Yield the picture, then versions of it that mend shadows, grain, blur, and thick or thin toner."""
    yield picture
    lit = evenly_lit(picture.filter(ImageFilter.BoxBlur(0.7)), _WIDEST_MARK * max(picture.size))
    yield (lit := ImageOps.autocontrast(lit, cutoff=(0.3, 0)))
    larger = lit.resize((lit.width * 3 // 2, lit.height * 3 // 2), Image.Resampling.BICUBIC)
    yield (sharp := larger.filter(ImageFilter.UnsharpMask(4, 200, 0)))
    yield lit.filter(ImageFilter.GaussianBlur(1.3))
    for level in (80, 170):
        yield sharp.point([0] * level + [255] * (256 - level))


def _has_lattice(picture: Image.Image) -> bool:
    """Rows of boxes repeat in two directions at about one pitch, whereas lines of text repeat in one."""
    small = ImageOps.pad(picture.reduce(2), (_SPECTRUM_SIZE,) * 2, Image.Resampling.BOX, color=255)
    spectrum = np.abs(np.fft.rfft2(255.0 - np.asarray(small)))
    down = np.fft.fftfreq(_SPECTRUM_SIZE, 1 / _SPECTRUM_SIZE)[:, None]
    frequencies = np.arange(spectrum.shape[1]) + 1j * down
    band = (np.abs(frequencies) > _LATTICE_FREQUENCIES[0]) & (np.abs(frequencies) < _LATTICE_FREQUENCIES[1])
    strengths, frequencies = spectrum[band], frequencies[band]
    strong = strengths > _LATTICE_PEAK * max(float(np.median(strengths)), _SPECTRUM_SIZE)
    peaks = frequencies[strong][np.argsort(strengths[strong])[-40:]]
    ratios = peaks[:, None] / peaks
    return bool(((np.abs(ratios.real) < 0.15) & (np.abs(np.abs(ratios) - 1) < 0.2)).any())
