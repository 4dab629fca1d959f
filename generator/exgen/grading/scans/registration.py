"""Straightens the picture of a page, then finds each block in it to a fraction of a millimetre.

The corner codes place a flat page. Paper is seldom flat, so each block is then matched with its own boxes.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PIL import Image

from exgen.common.arrays import Array
from exgen.grading.scans.corner_codes import SeenCode
from exgen.grading.scans.filters import evenly_lit, ink_of
from exgen.grading.scans.layout import BOX, PAGE_HEIGHT, PAGE_WIDTH, Block

PIXELS_PER_MM = 6
# In millimetres: a filled box with its smudge, and how far a block and a box are looked for.
_WIDEST_MARK, _BLOCK_SEARCH, _BOX_SEARCH = 8.0, 9.0, 1.2
# In pixels from a box's centre: between which squares its edge lies, and the paper just outside it.
_EDGE_RING, _OUTSIDE_RING = (9, 11), (13, 16)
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
    points = places.astype(np.float32).reshape(-1, 1, 2) + (PIXELS_PER_MM * offsets).astype(
        np.float32
    ).reshape(-1, 2)
    height, width = ink.shape
    x, y = np.clip(points[..., 0], 0, width - 1.001), np.clip(points[..., 1], 0, height - 1.001)
    left, top = np.floor(x), np.floor(y)
    first, right_share = top.astype(np.intp) * width + left.astype(np.intp), x - left
    upper, lower = (
        ink.take(start) * (1 - right_share) + ink.take(start + 1) * right_share
        for start in (first, first + width)
    )
    return np.asarray(upper + (lower - upper) * (y - top)).reshape(len(places), *offsets.shape[:-1])


def around(distance: float, half_length: float, count: int = 7) -> Array:
    """Return points along the top, bottom, left and right of a square, as (side, point, coordinate)."""
    along = np.linspace(-half_length, half_length, count)
    level = [np.column_stack([along, np.full(count, side)]) for side in (-distance, distance)]
    return np.array([*level, *(side[:, ::-1] for side in level)])


def edge_darkness(ink: Array, places: Array) -> Array:
    """Return the ink on each of the four edges of each box."""
    return np.asarray(sample(ink, places, around(BOX / 2, 0.35 * BOX)).mean(axis=2))


def _locate(ink: Array, boxes: Array) -> Array | None:
    """Find a block as a whole, then bend it to its boxes. Return their places if they are all there."""
    expected = boxes * PIXELS_PER_MM - 0.5
    reach, near = round(_BLOCK_SEARCH * PIXELS_PER_MM), round(_BOX_SEARCH * PIXELS_PER_MM)
    margin = reach + near + 2
    corner = expected.min(axis=0).astype(int) - margin
    likeness = _box_likeness(ink, corner, np.ptp(expected, axis=0).astype(int) + 2 * margin)
    cells = np.rint(expected - corner).astype(int)
    cells += _peaks(_windows(likeness, cells, reach).sum(axis=0)[None]).round().astype(int)
    design = np.column_stack([np.ones(len(boxes)), (boxes - boxes.mean(axis=0)) / np.ptp(boxes, axis=0)])
    design = np.column_stack([design, design[:, 1] ** 2, design[:, 1] * design[:, 2]])
    seen = cells + _peaks(_windows(likeness, cells, near)) + corner
    places = expected + _smooth_fit(design, seen - expected)
    return places if _are_all_boxes(ink, places) else None


def _box_likeness(ink: Array, corner: Array, size: Array) -> Array:
    """Rate how much a box seems centred on each pixel of a part of the page.

    A box's edge counts for it, and ink just outside the edge against it. Its inside may be ticked.
    """
    margin = _OUTSIDE_RING[1] + 1
    (left, top), (width, height) = corner - margin, size
    rows = np.clip(np.arange(top, top + height + 2 * margin), 0, ink.shape[0] - 1)
    columns = np.clip(np.arange(left, left + width + 2 * margin), 0, ink.shape[1] - 1)
    totals = ink[rows].take(columns, axis=1).cumsum(axis=0).cumsum(axis=1)

    def square(reach: int) -> Array:
        """Sum the ink within `reach` of each pixel, from the table of running totals."""
        before, after = margin - reach - 1, margin + reach
        strips = totals[after : after + height] - totals[before : before + height]
        return np.asarray(strips[:, after : after + width] - strips[:, before : before + width])

    edge, outside = (
        (square(outer) - square(inner)) / ((2 * outer + 1) ** 2 - (2 * inner + 1) ** 2)
        for inner, outer in (_EDGE_RING, _OUTSIDE_RING)
    )
    return np.asarray(edge - outside)


def _windows(values: Array, cells: Array, reach: int) -> Array:
    return np.array([values[y - reach : y + reach + 1, x - reach : x + reach + 1] for x, y in cells])


def _peaks(windows: Array) -> Array:
    """Return the (x, y) of each window's highest value, from its centre, to a fraction of a pixel."""
    count, size, _ = windows.shape
    best = windows[:, 1:-1, 1:-1].reshape(count, -1).argmax(axis=1)
    each, rows, columns = np.arange(count), best // (size - 2) + 1, best % (size - 2) + 1
    places = []
    for index, down, right in ((columns, 0, 1), (rows, 1, 0)):
        before, top, after = (windows[each, rows + k * down, columns + k * right] for k in (-1, 0, 1))
        # This is the vertex of the parabola through three values.
        shift = (after - before) / np.maximum(2 * (2 * top - before - after), 1e-9)
        places.append(index - size // 2 + np.clip(shift, -0.5, 0.5))
    return np.column_stack(places)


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
