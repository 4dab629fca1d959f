"""Tells whether each box of a block is empty, ticked, or neither for sure."""

from enum import Enum

import numpy as np

from exgen.common.arrays import Array
from exgen.grading.scans.layout import BOX
from exgen.grading.scans.registration import around, edge_darkness, sample

# In millimetres from a box's centre: the part that is clear of its edge, and the paper just outside it.
_INSIDE, _OUTSIDE = 1.2, BOX / 2 + 1.0
_SAMPLES = 15
# A mark's darkness is the ink at this quantile of the inside. A stroke across the box reaches the first,
# and a dot the second. A speck of dust reaches neither.
_STROKE, _DOT = 0.86, 0.93
# As shares of black: a tick is darker than the first, and an empty box paler than the second.
_TICKED, _EMPTY = 0.3, 0.085
# Grain, in standard deviations, that an empty box may show.
_GRAIN = 5.0
_PALEST_PRINT, _BLACKEST = 0.2, 0.996
# A tick beside a box inks this share of the paper around it.
_BESIDE = 0.2


class Tick(Enum):
    EMPTY = "empty"
    TICKED = "ticked"
    UNSURE = "unsure"


def solid_black(ink: Array) -> float:
    """Return how dark the corner codes are, which tells the contrast of the picture."""
    return max(_PALEST_PRINT, float(np.quantile(ink[::4, ::4], _BLACKEST)))


def read_ticks(ink: Array, solid: float, places: Array, alone: Array) -> list[Tick]:
    """Judge the boxes at these places. Most are empty, and they show what an empty one looks like.

    `solid` is the ink of a black patch. A box that is `alone`, as a sign's, has no row that would show
    a tick to be missing. So a mere dot in it, or a mark around it, is enough to doubt it.
    """
    steps = np.linspace(-_INSIDE, _INSIDE, _SAMPLES)
    inside = sample(ink, places, np.stack(np.meshgrid(steps, steps), axis=-1))
    outside = sample(ink, places, around(_OUTSIDE, _INSIDE, _SAMPLES))
    inside, outside = inside - np.median(inside, axis=0), outside - np.median(outside)
    levels = (inside - _streaks(outside)).reshape(len(places), -1)
    body, stroke, dot = np.quantile(levels, (0.3, _STROKE, _DOT), axis=1)
    # Blur pales a stroke, though less than the finer edges of the boxes, but it leaves a filled box as it is.
    printed = max(_PALEST_PRINT, float(np.median(edge_darkness(ink, places))))
    black = np.where(body > stroke / 2, solid, np.sqrt(solid * printed))
    is_ticked = stroke > np.maximum(_TICKED * black, 1.5 * _grain(stroke))
    is_marked = stroke > np.maximum(_EMPTY * black, _grain(stroke))
    has_dot = dot > np.maximum(2 * _EMPTY * black, _grain(dot))
    is_circled = (outside > np.maximum(_TICKED * printed, 2 * _grain(dot))).mean(axis=(1, 2)) > _BESIDE
    is_unsure = is_marked | (alone & (has_dot | is_circled))
    return [
        Tick.TICKED if ticked else Tick.UNSURE if unsure else Tick.EMPTY
        for ticked, unsure in zip(is_ticked, is_unsure, strict=True)
    ]


def _grain(darkness: Array) -> float:
    """Return the darkness that the empty boxes stay under, from their median and their spread."""
    middle = float(np.median(darkness))
    deviation = 1.48 * float(np.median(np.abs(darkness - middle)))
    return middle + _GRAIN * deviation


def _streaks(outside: Array) -> Array:
    """A scanner's streak or a fold goes on beyond both sides of a box. Return what it adds inside."""
    crossing = []
    for first, second in ((0, 1), (2, 3)):
        # The page may be skewed, so the line may shift a little from one side to the other.
        sides = [np.pad(outside[:, side], ((0, 0), (2, 2)), mode="edge") for side in (first, second)]
        widened = [np.lib.stride_tricks.sliding_window_view(side, 5, axis=1).max(axis=2) for side in sides]
        line = np.maximum(np.minimum(*widened), 0)
        is_thin = line.min(axis=1, keepdims=True) < 0.25 * line.max(axis=1, keepdims=True)
        crossing.append(line * (is_thin & (line.max(axis=1, keepdims=True) > _EMPTY)))
    return np.asarray(np.maximum(crossing[0][:, None, :], crossing[1][:, :, None]))
