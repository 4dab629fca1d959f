"""The symbols of the sphere in a cylinder, the line contact, the pinned sphere and the fixed joint."""

import math

import numpy as np

from exgen.figures.canvas.geometry import Array, array, cross, left_of, sweep, unit
from exgen.figures.canvas.style import BLACK, MEDIUM, THICK, WHITE
from exgen.figures.diagram.sketch import DOWN, HOUSINGS, PINS, Sketch
from exgen.figures.diagram.symbols import BALL, CUP, HALF
from exgen.model.mechanism import GROUND

# In millimetres of paper.
_EDGE_HEIGHT, _EDGE_HALF, _WELD, _CLAMP, _PLAY = 3.2, 3.4, 2.6, 4.0, 0.35


def ball_in_trough(sketch: Sketch, centre: Array, axis: Array, down: Array, ball: int, cup: int) -> Array:
    """Draws a ball in half a cylinder that lies on its side `down`, and gives the bottom of that."""
    scene, colour, z = sketch.scene, sketch.colour(cup), sketch.depth(centre, HOUSINGS)
    bottom, along = centre + CUP * down, HALF * axis
    half_ring = sweep(centre, CUP * cross(axis, down), CUP * down, 0, math.pi)
    if sketch.end_on(axis):
        scene.line(half_ring, colour, THICK, z=z)
        scene.line(bottom + np.outer((-CUP, CUP), left_of(down)), colour, THICK, z=z)
    elif sketch.flat:
        top = centre + 0.7 * down
        scene.polygon([top - along, top + along, bottom + along, bottom - along], colour, THICK, WHITE, z=z)
    else:
        scene.polygon([*(half_ring - along), *(half_ring[::-1] + along)], colour, THICK, z=z)
        lowest = half_ring[
            np.argmax(half_ring[:, :2] @ sketch.beside(axis)[:2] * (sketch.beside(axis) @ down))
        ]
        scene.line([lowest - along, lowest + along], colour, MEDIUM, z=z)
    scene.circle(centre, BALL, sketch.colour(ball), THICK, WHITE, z=sketch.depth(centre, PINS) + 1.5)
    return bottom


def knife_edge(sketch: Sketch, solid: int, point: Array, up: Array, line: Array) -> Array:
    """Draws a prism that rests on its edge, along `line`, and gives the middle of its back."""
    colour, z = sketch.colour(solid), sketch.depth(point, PINS)
    foot, back = point + _PLAY * up, point + _EDGE_HEIGHT * up
    along, wide = _EDGE_HALF * line, 0.6 * _EDGE_HEIGHT * cross(up, line)
    if sketch.edge_on(line):
        faces = [[foot - along, foot + along, back + 1.4 * along, back - 1.4 * along]]
    else:
        near, side = along * np.sign(along[2]), wide * np.sign(wide[2])
        faces = [[foot + near, back + near + wide, back + near - wide]]
        if not sketch.flat:
            faces.insert(0, [foot - near, foot + near, back + near + side, back - near + side])
            faces.append([back + a * near + b * wide for a, b in ((1, 1), (1, -1), (-1, -1), (-1, 1))])
    for face in faces:
        sketch.scene.polygon(face, colour, THICK, WHITE, z=z)
    return back


def ball_pin(sketch: Sketch, centre: Array, opening: Array, colour: str, z: float) -> None:
    """Draws the pin of a ball, which goes through a slot of its cup."""
    way = unit(left_of(unit(opening[:2])) - unit(opening[:2]))
    way = way if way[1] >= 0 else unit(-left_of(unit(opening[:2])) - unit(opening[:2]))
    sketch.scene.circle(centre[:2] + CUP * way, 0.6, None, 0, WHITE, z=z + 0.1, faint=True)
    sketch.scene.line(centre[:2] + np.outer((BALL, CUP + 1.5), way), colour, THICK, z=z + 0.2)


def weld(sketch: Sketch, centre: Array, first: Array, second: Array) -> None:
    """Fills the corner between the bars of two solids, which leave it along `first` and `second`."""
    first = unit(first[:2]) if first[:2].any() else array((1, 0))
    second = unit(second[:2])
    is_corner = second.any() and abs(first @ second) < 0.9
    ways = [first * 0, first, second] if is_corner else [-0.6 * first, 0.6 * first, 0.8 * left_of(first)]
    sketch.scene.polygon(
        centre[:2] + _WELD * np.array(ways), BLACK, MEDIUM, BLACK, z=sketch.depth(centre, PINS)
    )


def clamp(sketch: Sketch, centre: Array, way: Array) -> None:
    """Draws the wall in which a bar that leaves along `way` is fixed."""
    way = unit(way * (1, 1, 0)) if way[:2].any() else -DOWN
    wall = centre + np.outer((-_CLAMP, _CLAMP), left_of(way))
    sketch.scene.hatch(wall[0], wall[1], -way)
    sketch.rods.setdefault(GROUND, []).append(wall - way)
    weld(sketch, centre, way, left_of(way))
