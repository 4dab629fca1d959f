"""Straightens the picture of a page, then finds each block in it to a fraction of a millimetre.

The corner codes place a flat page. Paper is seldom flat, so each block is then matched with its own boxes.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from PIL import Image

from exgen.common.arrays import Array
from exgen.grading.scans.corner_codes import SeenCode
from exgen.grading.scans.filters import evenly_lit, ink_of
from exgen.grading.scans.layout import BOX, PAGE_HEIGHT, PAGE_WIDTH, Block

PIXELS_PER_MM = 6
# In millimetres: a filled box with its smudge, how far a block and a box are looked for, and a line's blur.
_WIDEST_MARK, _BLOCK_SEARCH, _BOX_SEARCH, _LINE_SPREAD = 8.0, 9.0, 1.2, 0.25
_PASSES = 4
# A block is found if the edges of its boxes are this much darker than the paper beside them,
# and the palest edge keeps this share of that.
_LEAST_CONTRAST, _PALEST_EDGE = 0.06, 0.3
# In millimetres: the codes of a bent page miss a flat one by less than the first, and a box that the
# fit of its block misses by more than the second is left out of that fit.
_MOST_BENT, _STRAY_BOX = 6.0, 0.35


@dataclass(frozen=True, eq=False)
class StraightPage:
    """`picture` is the page seen square and evenly lit. `boxes` has, for each block, where its boxes are.

    Those places are in pixels, in the order of `Block.boxes`, or None if the block was not found.
    """

    picture: Image.Image
    ink: Array
    boxes: list[Array | None]

    @property
    def found(self) -> int:
        return sum(places is not None for places in self.boxes)


def homography(sources: Array, targets: Array, is_affine: bool = False) -> Array:
    """Return the 3 × 3 matrix of the perspective that best takes some points to others.

    >>> square = np.array([(0.0, 0), (1, 0), (1, 1), (0, 1)])
    >>> mapped(homography(square, 2 * square + 5), np.array([(0.5, 3.0)])).round(6).tolist()
    [[6.0, 11.0]]
    """
    points = np.column_stack([sources, np.ones(len(sources))])
    rows = [
        np.hstack(
            [points * (axis == 0), points * (axis == 1), -sources * targets[:, [axis]] * (not is_affine)]
        )
        for axis in range(2)
    ]
    solution = np.linalg.lstsq(np.vstack(rows), targets.T.ravel(), rcond=None)[0]
    return np.append(solution, 1).reshape(3, 3)


def mapped(matrix: Array, points: Array) -> Array:
    moved = np.column_stack([points, np.ones(len(points))]) @ matrix.T
    return np.asarray(moved[:, :2] / moved[:, 2:])


def straighten(
    picture: Image.Image, codes: Sequence[SeenCode], blocks: Sequence[Block]
) -> StraightPage | None:
    """Return the page, or None if its codes cannot belong to one sheet of paper.

    When corners are missing, the blocks that are found near the others help to find the rest.
    """
    paper, pixels = (
        np.concatenate(part) for part in zip(*((c.on_paper, c.pixels) for c in codes), strict=True)
    )
    matrix = homography(paper, pixels, is_affine=len(codes) == 1)
    if np.abs(mapped(np.linalg.pinv(matrix), pixels) - paper).max() > _MOST_BENT:
        return None
    best = _straightened(picture, matrix, blocks)
    for _ in range(_PASSES - 1):
        if best.found in (0, len(blocks)):
            break
        found = [(np.array(b.boxes), at) for b, at in zip(blocks, best.boxes, strict=True) if at is not None]
        sources = np.concatenate([paper, *(boxes[::4] for boxes, _ in found)])
        targets = np.concatenate(
            [pixels, *(mapped(matrix, (at[::4] + 0.5) / PIXELS_PER_MM) for _, at in found)]
        )
        matrix = homography(sources, targets)
        page = _straightened(picture, matrix, blocks)
        if page.found <= best.found:
            break
        best = page
    return best


def _straightened(picture: Image.Image, matrix: Array, blocks: Sequence[Block]) -> StraightPage:
    size = round(PAGE_WIDTH * PIXELS_PER_MM), round(PAGE_HEIGHT * PIXELS_PER_MM)
    coefficients = (matrix / (PIXELS_PER_MM, PIXELS_PER_MM, 1)).ravel()[:8].tolist()
    square = picture.transform(
        size, Image.Transform.PERSPECTIVE, coefficients, Image.Resampling.BILINEAR, fillcolor=255
    )
    lit = evenly_lit(square, _WIDEST_MARK * PIXELS_PER_MM)
    ink = ink_of(lit)
    return StraightPage(lit, ink, [_locate(ink, np.array(block.boxes)) for block in blocks])


def sample(ink: Array, places: Array, offsets: Array) -> Array:
    """Return the ink at some offsets, in millimetres, from each of some places, in pixels."""
    points = places.reshape(-1, *[1] * (offsets.ndim - 1), 2) + offsets * PIXELS_PER_MM
    points = np.clip(points, 0, np.array(ink.shape[::-1]) - 1.001)
    (x, y), (dx, dy) = np.moveaxis(points.astype(int), -1, 0), np.moveaxis(points % 1, -1, 0)
    upper, lower = ((1 - dx) * ink[row, x] + dx * ink[row, x + 1] for row in (y, y + 1))
    return np.asarray((1 - dy) * upper + dy * lower)


def around(distance: float, half_length: float, count: int = 7) -> Array:
    """Return points along the top, bottom, left and right of a square, as (side, point, coordinate)."""
    along = np.linspace(-half_length, half_length, count)
    level = [np.column_stack([along, np.full(count, side)]) for side in (-distance, distance)]
    return np.array([*level, *(side[:, ::-1] for side in level)])


def edge_darkness(ink: Array, places: Array) -> Array:
    """Return the ink on each of the four edges of each box."""
    return np.asarray(sample(ink, places, around(BOX / 2, 0.35 * BOX)).mean(axis=2))


@lru_cache(maxsize=1)
def _box_template() -> Array:
    """A box's edge counts for a match, and the paper just outside it against. Its inside may be ticked."""
    reach = math.ceil((BOX / 2 + 4 * _LINE_SPREAD) * PIXELS_PER_MM)
    steps = np.abs(np.arange(-reach, reach + 1)) / PIXELS_PER_MM
    beyond_edge = np.maximum(steps[:, None], steps) - BOX / 2
    edge, outside = (
        np.exp(-(((beyond_edge - shift) / _LINE_SPREAD) ** 2)) for shift in (0, 3 * _LINE_SPREAD)
    )
    return np.asarray(edge / edge.sum() - outside / outside.sum())


def _locate(ink: Array, boxes: Array) -> Array | None:
    """Find a block as a whole, then bend it to its boxes. Return their places if they are all there."""
    expected = boxes * PIXELS_PER_MM - 0.5
    reach, near = round(_BLOCK_SEARCH * PIXELS_PER_MM), round(_BOX_SEARCH * PIXELS_PER_MM)
    margin = reach + 2 * near + len(_box_template())
    corner = expected.min(axis=0).astype(int) - margin
    likeness = _box_likeness(ink, corner, np.ptp(expected, axis=0).astype(int) + 2 * margin)
    cells = np.rint(expected - corner).astype(int)
    cells += _peak(_windows(likeness, cells, reach).sum(axis=0)).round().astype(int)
    design = np.column_stack([np.ones(len(boxes)), (boxes - boxes.mean(axis=0)) / np.ptp(boxes, axis=0)])
    design = np.column_stack([design, design[:, 1] ** 2, design[:, 1] * design[:, 2]])
    seen = cells + np.array([_peak(window) for window in _windows(likeness, cells, near)]) + corner
    places = expected + _smooth_fit(design, seen - expected)
    return places if _are_all_boxes(ink, places) else None


def _box_likeness(ink: Array, corner: Array, size: Array) -> Array:
    """Rate how much a box seems centred on each pixel of a part of the page."""
    columns, rows = (
        np.clip(np.arange(corner[k], corner[k] + size[k]), 0, ink.shape[1 - k] - 1) for k in (0, 1)
    )
    template = _box_template()
    shape = [-(-length // 32) * 32 for length in (len(rows), len(columns))]
    product = np.fft.rfft2(ink[np.ix_(rows, columns)], shape) * _template_spectrum(*shape)
    return np.roll(np.fft.irfft2(product, shape), -(len(template) // 2), axis=(0, 1))


@lru_cache(maxsize=8)
def _template_spectrum(height: int, width: int) -> Array:
    return np.fft.rfft2(_box_template().astype(np.float32), (height, width))


def _windows(values: Array, cells: Array, reach: int) -> Array:
    return np.array([values[y - reach : y + reach + 1, x - reach : x + reach + 1] for x, y in cells])


def _peak(window: Array) -> Array:
    """Return the (x, y) of the highest value, from the window's centre, to a fraction of a pixel."""
    row, column = np.unravel_index(window[1:-1, 1:-1].argmax(), np.subtract(window.shape, 2))
    place = []
    for index, line in ((column + 1, window[row + 1]), (row + 1, window[:, column + 1])):
        before, top, after = line[index - 1 : index + 2]
        # This is the vertex of the parabola through three values.
        shift = (after - before) / max(2 * (2 * top - before - after), 1e-9)
        place.append(index - len(window) // 2 + min(0.5, max(-0.5, shift)))
    return np.array(place)


def _smooth_fit(design: Array, shifts: Array) -> Array:
    """Fit the shifts of the boxes by least squares, giving little weight to those that a tick misleads."""
    weights = np.ones((len(shifts), 1))
    for _ in range(4):
        fitted = design @ np.linalg.lstsq(design * weights, shifts * weights, rcond=None)[0]
        misses = np.linalg.norm(fitted - shifts, axis=1, keepdims=True) / (_STRAY_BOX * PIXELS_PER_MM)
        weights = 1 / (1 + misses**2)
    return np.asarray(fitted)


def _are_all_boxes(ink: Array, places: Array) -> bool:
    """A block that is off by one box has a row with no edges, as has one that is hidden or in a glare."""
    edges = edge_darkness(ink, places)
    beside = sample(ink, places, around(BOX / 2 + 1, 0.35 * BOX)).mean(axis=2)
    usual, paper = float(np.median(edges)), float(np.median(beside))
    # One edge of a box may have faded, but not two.
    second_palest = np.sort(edges, axis=1)[:, 1]
    return usual - paper > _LEAST_CONTRAST and second_palest.min() - paper > _PALEST_EDGE * (usual - paper)
