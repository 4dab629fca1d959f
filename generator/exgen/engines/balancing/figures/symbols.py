"""The symbols of a spring, of a centre of mass, of a counterweight, of a support and of gravity."""

import math
from collections.abc import Callable

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.balancing.model import is_removed
from exgen.figures.canvas.geometry import arc, array, gaps, left_of, length, unit
from exgen.figures.canvas.marks import Stroke
from exgen.figures.canvas.scene import Scene, enclosing
from exgen.figures.canvas.style import (
    BLACK,
    GREY,
    MEDIUM,
    SMALL_SIZE,
    SOLID_COLOURS,
    THICK,
    THIN,
    WHITE,
    tint,
)
from exgen.model.masses import Mass

SPRING_COLOUR = SOLID_COLOURS[6]
_ABOVE_ALL = 2e5
_COIL = 0.9
_LEG, _FOOT = 2.4, 2.1
_WAYS = [array((math.cos(turn), math.sin(turn))) for turn in np.arange(8) * math.pi / 4]


def spring(scene: Scene, start: Array, end: Array, label: str) -> None:
    start, end = start[:2], end[:2]
    way, size = unit(end - start), length(end - start)
    coiled = min(0.55 * size, 14.0)
    turns = max(3, round(coiled / 1.9))
    along = (size - coiled) / 2 + coiled * np.array([0, *((np.arange(2 * turns) + 0.5) / (2 * turns)), 1])
    aside = _COIL * np.array([0, *((-1) ** np.arange(2 * turns)), 0])
    coils = start + np.outer(along, way) + np.outer(aside, left_of(way))
    scene.line([start, *coils, end], SPRING_COLOUR, MEDIUM, z=0.03)
    scene.label(label, coils[turns - 1 : turns + 3], SPRING_COLOUR)


def centre_of_mass(scene: Scene, centre: Array, colour: str, radius: float = 1.35) -> None:
    centre = centre[:2]
    scene.circle(centre, radius, colour, THIN, WHITE, z=_ABOVE_ALL)
    for start in (0, math.pi):
        scene.polygon(
            [centre, *arc(centre, radius, start, start + math.pi / 2)], None, 0, colour, z=_ABOVE_ALL
        )


def counterweight(scene: Scene, centre: Array, colour: str) -> None:
    scene.circle(centre, 2.6, colour, MEDIUM, tint(colour, 0.45), z=1)


def drilling(scene: Scene, centre: Array, colour: str) -> None:
    scene.circle(centre, 1.8, colour, MEDIUM, WHITE, z=1)


def mass_symbol(mass: Mass) -> Callable[[Scene, Array, str], None]:
    return drilling if is_removed(mass) else counterweight if mass.counterweight else centre_of_mass


def support(scene: Scene, point: Array, wanted: Array, radius: float = 0.0) -> Array:
    """Ties a point to the ground where there is room, if possible towards `wanted`; gives that side."""
    point, drawn = (
        point[:2],
        np.concatenate([mark.cloud for mark in scene.marks if isinstance(mark, Stroke) and not mark.faint]),
    )
    near = drawn[np.abs(drawn - point).max(axis=1) < radius + 8]

    def crowding(way: Array) -> float:
        plate = point + (radius + _LEG + 0.7) * way + np.outer(np.linspace(-_FOOT, _FOOT, 5), left_of(way))
        return float(np.maximum(0, 2.4 - gaps(plate, near)).sum() - 0.5 * way @ unit(wanted[:2]))

    way = min(_WAYS, key=lambda each: round(crowding(each), 6))
    foot = point + (radius + _LEG) * way
    scene.line([point + radius * way, foot], BLACK, THICK)
    scene.hatch(foot - _FOOT * left_of(way), foot + _FOOT * left_of(way), way)
    return way


def gravity(scene: Scene, down: Array) -> None:
    """Draws gravity in the top right corner, beside all that is drawn."""
    _, _, right, top = enclosing([mark.box for mark in scene.marks])
    middle = array((right + 7, top - 5))
    scene.arrow([middle - 4 * unit(down[:2]), middle + 4 * unit(down[:2])], width=MEDIUM)
    scene.label(r"$\vec{g}$", middle, towards=(1, 0))


def dimension(scene: Scene, start: Array, end: Array, label: str) -> None:
    """Draws an arrow along a distance, with its name above it."""
    scene.arrow([start, end], GREY)
    scene.line([start + (0, -0.8), start + (0, 0.8)], GREY)
    scene.text(label, (start + end) / 2 + (0, 0.5), align=(0.5, 0), size=SMALL_SIZE)
