"""Puts labels where they touch nothing, and tells when one does."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Protocol

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import Box, array, sampled, unit
from exgen.figures.canvas.marks import RING_RADIUS, Mark, Text
from exgen.figures.canvas.text import typeset

_TURNS = np.arange(24) * math.tau / 24
_DIRECTIONS = np.stack([np.cos(_TURNS), np.sin(_TURNS)], axis=1)
_GAPS = ((0.9, 1.6, 2.4, 3.3), (4.4, 5.6, 7.0, 9.0, 12.0))
_COMFORT = 1.1
_TOUCH = 0.55
_COLLISION = 100.0


@dataclass(frozen=True, eq=False)
class Label:
    """Text to set near one of `anchors`, the first being the best, on the side `towards` if it can.

    `key` tells a label from the others through the frames of an animation.
    """

    text: str
    anchors: Array
    colour: str
    size: float
    towards: Array | None = None
    ring: bool = False
    key: str = ""

    @cached_property
    def half(self) -> Array:
        setting = typeset(self.text, self.size)
        return array((RING_RADIUS,) * 2 if self.ring else (setting.width / 2, setting.height / 2))

    def centred(self, centre: Array) -> Text:
        middle = np.reshape(typeset(self.text, self.size).ink, (2, 2)).mean(axis=0)
        return Text(self.text, centre - middle, self.colour, self.size, ring=self.ring)


@dataclass(frozen=True)
class LabelPlace:
    """A label stands at `offset` from its anchor number `anchor`. The lower `cost`, the better."""

    anchor: int
    offset: Array
    cost: float

    @property
    def collides(self) -> bool:
        return self.cost >= _COLLISION


class Marked(Protocol):
    marks: list[Mark]


def _clearances(label: Label, centres: Array, cloud: Array) -> Array:
    """Gives the distance from the label at each centre to the nearest point of the cloud."""
    half = label.half
    reach = half + _COMFORT
    near = cloud[((cloud > centres.min(axis=0) - reach) & (cloud < centres.max(axis=0) + reach)).all(axis=1)]
    if not len(near):
        return np.full(len(centres), _COMFORT)
    near, centres = near.astype(np.float32), centres.astype(np.float32)
    dx, dy = np.abs(centres[:, 0, None] - near[:, 0]), np.abs(centres[:, 1, None] - near[:, 1])
    if label.ring:
        return np.asarray(np.sqrt((dx * dx + dy * dy).min(axis=1)) - RING_RADIUS)
    dx, dy = np.maximum(dx - np.float32(half[0]), 0), np.maximum(dy - np.float32(half[1]), 0)
    return np.asarray(np.sqrt((dx * dx + dy * dy).min(axis=1)))


def _crowding(label: Label, centres: Array, cloud: Array, boxes: Array) -> Array:
    room = _clearances(label, centres, cloud)
    if len(boxes):
        middles, halves = (boxes[:, :2] + boxes[:, 2:]) / 2, (boxes[:, 2:] - boxes[:, :2]) / 2
        apart = (np.abs(centres[:, None] - middles) - halves - label.half).max(axis=2).min(axis=1)
        room = np.minimum(room, apart * 0.7)
    return np.asarray(4 * np.maximum(_COMFORT - room, 0) + _COLLISION * (room < _TOUCH))


def _best_around(label: Label, anchor: int, gaps: Sequence[float], cloud: Array, boxes: Array) -> LabelPlace:
    half = label.half
    edge = RING_RADIUS if label.ring else (half / np.maximum(np.abs(_DIRECTIONS), 1e-6)).min(axis=1)[:, None]
    offsets = np.concatenate([_DIRECTIONS * (edge + gap) for gap in gaps])
    costs = np.repeat(gaps, len(_DIRECTIONS)) + 0.15 * anchor
    if label.towards is not None:
        costs += np.tile(1.5 * (1 - _DIRECTIONS @ unit(label.towards)), len(gaps))
    costs += _crowding(label, label.anchors[anchor] + offsets, cloud, boxes)
    best = int(np.argmin(costs.round(3)))
    return LabelPlace(anchor, offsets[best], float(costs[best]))


def _best_spot(label: Label, cloud: Array, boxes: Array) -> LabelPlace:
    best = LabelPlace(0, np.zeros(2), math.inf)
    for gaps in _GAPS:
        for anchor in range(len(label.anchors)):
            if best.cost > gaps[0] + 0.15 * anchor + 0.5:
                best = min(best, _best_around(label, anchor, gaps, cloud, boxes), key=lambda s: s.cost)
    return best


def place_labels(labels: Sequence[Label], marks: Sequence[Mark]) -> list[LabelPlace]:
    """Each label takes the best place left. If one collides, it is served first in another round."""
    if not labels:
        return []
    clouds = [mark.cloud for mark in marks if not isinstance(mark, Text) and not mark.faint]
    cloud = np.concatenate([np.empty((0, 2)), *clouds])
    order = list(range(len(labels)))
    rounds = []
    for _ in range(3):
        boxes = [mark.box for mark in marks if isinstance(mark, Text)]
        spots = {}
        for index in order:
            label = labels[index]
            spot = spots[index] = _best_spot(label, cloud, array(boxes))
            boxes.append(label.centred(label.anchors[spot.anchor] + spot.offset).box)
        rounds.append([spots[index] for index in range(len(labels))])
        worst = max(order, key=lambda index: spots[index].cost)
        if not spots[worst].collides or worst == order[0]:
            break
        order.insert(0, order.pop(order.index(worst)))
    return min(rounds, key=lambda spots: sum(spot.cost for spot in spots))


def _overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def _touches(text: Text, outline: Array, width: float) -> bool:
    offsets = np.abs(sampled(outline, 0.05) - text.centre) - width / 2
    if text.ring:
        return bool((np.hypot(*offsets.T) < RING_RADIUS).any())
    return bool((offsets < (text.setting.width / 2, text.setting.height / 2)).all(axis=1).any())


def collisions(scene: Marked) -> list[str]:
    """Gives a sentence for each text that touches a stroke or another text."""
    texts = [mark for mark in scene.marks if isinstance(mark, Text)]
    strokes = [mark for mark in scene.marks if not isinstance(mark, Text) and not mark.faint]
    found = [f"{a.text} touches {b.text}" for a, b in combinations(texts, 2) if _overlap(a.box, b.box)]
    for text in texts:
        around = tuple(np.add(text.box, (-1, -1, 1, 1)))
        if any(_overlap(around, mark.box) and _touches(text, mark.outline, mark.width) for mark in strokes):
            found.append(f"{text.text} touches a line")
    return found
