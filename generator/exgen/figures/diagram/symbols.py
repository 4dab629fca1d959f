"""The standard symbols of the joints: from the side, along the axis, or in space."""

import math

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import arc, cross, length, sweep, unit
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import MEDIUM, THICK, THIN, WHITE
from exgen.figures.diagram.joints.families import is_slider, slides_freely
from exgen.figures.diagram.sketch import HOUSINGS, PINS, RODS, Sketch
from exgen.model.mechanism import Joint

# In millimetres of paper: the radii of a pin, a ball, its cup and a sleeve, and half a sleeve's length.
PIN = 1.5
BALL = 1.5
CUP = 2.3
SLEEVE = 1.9
HALF = 3.8


def end_view(sketch: Sketch, joint: Joint, centre: Array, inner: int, outer: int, radius: float) -> None:
    """Draws a joint seen along its axis. A larger circle lies under a smaller one."""
    scene, z = sketch.scene, sketch.depth(centre, PINS) + 0.01 / radius
    colour = sketch.colour(inner)
    if is_slider(joint):
        corners = centre[:2] + radius * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
        scene.polygon(corners, sketch.colour(outer), THICK, WHITE, z=z)
        scene.line(corners[::2], colour, MEDIUM, z=z)
        scene.line(corners[1::2], colour, MEDIUM, z=z)
        return
    scene.circle(centre, radius, sketch.colour(outer), THICK, WHITE, z=z)
    if slides_freely(joint):
        scene.dot(centre, colour, z=z)
    elif joint.freedoms.screw:
        scene.line(arc(centre[:2], 0.55 * radius, 0, 1.5 * math.pi), colour, MEDIUM, z=z)


def cylinder(sketch: Sketch, solid: int, centre: Array, axis: Array, half: float, radius: float) -> None:
    """Draws a cylinder, which is a rectangle when seen from the side."""
    colour, z = sketch.colour(solid), sketch.depth(centre, HOUSINGS)
    near = axis if axis[2] >= 0 else -axis
    side = sketch.beside(near) * radius
    front, back = centre + half * near, centre - half * near
    if abs(axis[2]) < 1e-3:
        sketch.scene.polygon(
            [front + side, front - side, back - side, back + side], colour, THICK, WHITE, z=z
        )
        return
    bulge = cross(near, side)
    bulge *= 1 if bulge[:2] @ near[:2] > 0 else -1
    outline = [*sweep(front, side, bulge, 0, math.pi), *sweep(back, side, bulge, math.pi, math.tau)]
    sketch.scene.polygon(outline, colour, THICK, WHITE, z=z)
    sketch.scene.line(sweep(front, side, bulge, math.pi, math.tau), colour, MEDIUM, z=z)


def prism(sketch: Sketch, solid: int, centre: Array, axis: Array, half: float, radius: float) -> None:
    """Draws the faces of a square prism that the reader sees."""
    first = sketch.laterals(axis, solid)[0]
    edges = [axis * half, first * radius, cross(axis, first) * radius]
    for index, normal in enumerate(edges):
        if abs(normal[2]) > 1e-3:
            middle = centre + normal * np.sign(normal[2])
            a, b = edges[index - 1], edges[index - 2]
            corners = [middle + a + b, middle + a - b, middle - a - b, middle - a + b]
            width = THICK if sketch.flat else 0.38
            sketch.scene.polygon(
                corners, sketch.colour(solid), width, WHITE, z=sketch.depth(centre, HOUSINGS)
            )


def tick_distance(axis: Array, half: float) -> float:
    """A tick this far along the axis shows beyond the end of a cylinder."""
    seen = max(length(axis[:2]), 0.4)
    return float(half + (1.0 + SLEEVE * abs(axis[2])) / seen)


def ticks(sketch: Sketch, solid: int, centre: Array, axis: Array, half: float) -> None:
    side = 1.4 * sketch.beside(axis)
    for sign in (1, -1):
        middle = centre + sign * tick_distance(axis, half) * axis
        sketch.stroke(solid, [middle - side, middle + side])


def thread(sketch: Sketch, solid: int, centre: Array, axis: Array, half: float, hand: str) -> None:
    """Draws a screw's thread: a wave from the side or, in space, the visible half-turns of a helix."""
    side, z = sketch.beside(axis), sketch.depth(centre, RODS)
    sign = 1 if hand == "right" else -1
    if sketch.flat:
        steps = np.linspace(-1, 1, 61)[:, None]
        wave = centre + steps * half * axis + sign * 1.05 * np.sin(steps * math.pi * round(half / 1.3)) * side
        sketch.scene.line(wave, sketch.colour(solid), MEDIUM, z=z)
        return
    if cross(axis, side)[2] < 0:
        side = -side
    turn = np.linspace(0, math.pi, 15)[:, None]
    ring = SLEEVE * (np.cos(turn) * side + np.sin(turn) * cross(axis, side))
    for column in np.linspace(-0.55, 0.55, 3) * half:
        helix = centre + ring + (column + sign * (turn - math.pi / 2) * 0.45) * axis
        sketch.scene.line(helix, sketch.colour(solid), THIN * 1.5, z=z)


def ball_joint(
    scene: Scene,
    centre: Array,
    opening: Array,
    ball: str,
    cup: str,
    z: float = 1.0,
    stem: Array | None = None,
) -> None:
    """Draws a ball in a three-quarter cup, open towards `opening`. `ball` and `cup` are colours."""
    angle, way = math.atan2(opening[1], opening[0]), unit((opening if stem is None else stem)[:2])
    scene.circle(centre, CUP, None, 0, WHITE, z=z, faint=True)
    scene.line(arc(centre[:2], CUP, angle + math.pi / 4, angle + 1.75 * math.pi), cup, THICK, z=z)
    scene.line(centre[:2] + np.outer((BALL, CUP), way), ball, THICK, z=z)
    scene.circle(centre, BALL, ball, THICK, WHITE, z=z)
