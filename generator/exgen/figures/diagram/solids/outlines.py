"""Draws the outlines that a problem file gives to its solids, behind the bars and the symbols."""

import numpy as np

from exgen.figures.canvas.geometry import left_of
from exgen.figures.canvas.style import MEDIUM, tint
from exgen.figures.diagram.sketch import BACKGROUND, Sketch

_FILL = 0.1


def draw_outlines(sketch: Sketch) -> None:
    for outline in sketch.pose.outlines:
        points, colour = outline.points, sketch.colour(outline.solid)
        z = sketch.depth(points.mean(axis=0), BACKGROUND)
        if outline.kind == "hatch":
            side = left_of(points[1] - points[0])
            sketch.scene.hatch(points[0], points[1], side * np.sign(side @ (points[0] - sketch.middle) or 1))
        elif outline.kind == "line":
            sketch.scene.line(points, colour, MEDIUM, z=z)
        else:
            # Every fill lies under every edge, so that no solid hides the outline of another.
            sketch.scene.polygon(points, None, 0, tint(colour, _FILL), z=z + BACKGROUND, faint=True)
            sketch.scene.polygon(points, colour, MEDIUM, z=z)
        sketch.outlined.setdefault(outline.solid, []).append(points)
