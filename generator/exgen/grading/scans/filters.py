"""The few operations on grey pictures that reading a page needs."""

import numpy as np
from PIL import Image, ImageFilter

from exgen.common.arrays import Array

_COARSE = 3


def _largest_around(levels: Array, reach: int) -> Array:
    """Give each pixel the highest level within `reach` of it, along both axes.

    >>> _largest_around(np.array([[0, 0, 0, 7, 0, 0, 0, 0]]), 2).tolist()
    [[0, 7, 7, 7, 7, 7, 0, 0]]
    """
    for _ in range(2):
        levels, covered = np.pad(levels, ((reach, reach), (0, 0)), mode="edge"), 1
        while covered < 2 * reach + 1:
            shift = min(covered, 2 * reach + 1 - covered)
            levels, covered = np.maximum(levels[shift:], levels[:-shift]), covered + shift
        levels = levels.T
    return levels


def evenly_lit(picture: Image.Image, widest_mark: float) -> Image.Image:
    """Divide a picture by the brightness of its paper, so that the paper is white everywhere.

    That brightness is a morphological closing: it wipes out the marks up to `widest_mark` pixels
    across, and keeps the sharp edge of a shadow.
    """
    coarse = np.asarray(picture.reduce(_COARSE).filter(ImageFilter.BoxBlur(0.5)))
    reach = max(1, round(widest_mark / _COARSE / 2))
    closed = 255 - _largest_around(255 - _largest_around(coarse, reach), reach)
    paper = Image.fromarray(np.ascontiguousarray(closed)).resize(picture.size, Image.Resampling.BILINEAR)
    levels = np.asarray(picture, dtype=np.float32) / np.maximum(np.asarray(paper, dtype=np.float32), 1)
    return Image.fromarray((np.minimum(levels, 1) * 255).astype(np.uint8))


def ink_of(picture: Image.Image) -> Array:
    """Return the darkness of each pixel, from 0 to 1, smoothed just enough to even out a halftone."""
    smooth = picture.filter(ImageFilter.Kernel((3, 3), (1, 2, 1, 2, 4, 2, 1, 2, 1)))
    return 1 - np.asarray(smooth, dtype=np.float32) / 255
