"""The names of the points and the numbers of the solids."""

from collections.abc import Sequence

import numpy as np

from exgen.figures.diagram.sketch import Sketch
from exgen.figures.geometry import Array, at_distances, distances_along, length
from exgen.figures.names import point_name
from exgen.figures.style import SMALL_SIZE, solid_colour
from exgen.model.mechanism import GROUND


def name_points(sketch: Sketch, covered: Sequence[Array]) -> None:
    """Points that always coincide share one label. A point with no symbol on it gets a dot."""
    points = sketch.pose.points

    def groups() -> list[tuple[list[str], bool]]:
        found: dict[str, list[str]] = {}
        for name, point in points.items():
            twin = next((other for other in found if length(points[other] - point) < 1e-3), name)
            found.setdefault(twin, []).append(name)
        return [
            (names, all(length(points[first] - place) > 0.5 for place in covered))
            for first, names in found.items()
        ]

    for names, dotted in sketch.remember("points", groups):
        point = points[names[0]]
        if dotted:
            sketch.scene.dot(point)
        sketch.scene.label(", ".join(map(point_name, names)), point, key=f"point {names[0]}")


def number_solids(sketch: Sketch) -> None:
    for solid, rods in sorted(sketch.rods.items()):
        sizes = [distances_along(rod[:, :2])[-1] for rod in rods]
        longest = sorted(range(len(rods)), key=lambda index: -round(sizes[index], 3))
        chosen = [k for k in longest if sizes[k] > 0.35 * sizes[longest[0]]][:3]
        chosen = sketch.remember(("numbered", solid), lambda chosen=chosen: chosen)  # type: ignore[misc]
        shares = np.array((0, 1) if solid == GROUND else (0.5, 0.35, 0.65, 0.2, 0.8))
        anchors = [at_distances(rods[index][:, :2], shares * sizes[index]) for index in chosen]
        colour = solid_colour(solid)
        sketch.scene.label(
            str(solid), np.concatenate(anchors), colour, ring=True, size=SMALL_SIZE, key=str(solid)
        )
