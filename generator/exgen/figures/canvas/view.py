"""From where a mechanism is looked at."""

import math
from dataclasses import dataclass

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import array, cross
from exgen.model.mechanism import LETTERS, upward_axis


@dataclass(frozen=True, eq=False)
class View:
    """`matrix` turns ground coordinates into (right, up, towards the reader)."""

    matrix: Array
    flat: bool = False

    @staticmethod
    def along(normal: str, up: str | None = None) -> "View":
        """Faces the plane that the ground axis `normal` leaves towards the reader."""
        toward = np.eye(3)[LETTERS.index(normal)]
        upward = np.eye(3)[LETTERS.index(upward_axis(normal, up))]
        right = cross(upward, toward)
        # The other axis should point right, even if the normal then enters the page.
        return View(array([right * right.sum(), upward, toward * right.sum()]), flat=True)

    @staticmethod
    def axonometric(azimuth: float, elevation: float, up: str = "z") -> "View":
        """Angles are in degrees. With z up, an azimuth of 0 faces x and one of 90 faces y."""
        upward, first, second = np.roll(np.eye(3), -LETTERS.index(up), axis=0)
        turn, tilt = math.radians(azimuth), math.radians(elevation)
        level = math.cos(turn) * first + math.sin(turn) * second
        toward = math.cos(tilt) * level + math.sin(tilt) * upward
        right = cross(upward, level)
        return View(array([right, cross(toward, right), toward]))
