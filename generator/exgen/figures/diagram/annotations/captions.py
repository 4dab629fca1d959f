"""The names of the points and the numbers of the solids."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import at_distances, distances_along, left_of, length
from exgen.figures.canvas.scene import enclosing
from exgen.figures.canvas.style import SMALL_SIZE
from exgen.figures.diagram.sketch import Sketch
from exgen.figures.names import point_name
from exgen.model.expr import Sym
from exgen.model.mechanism import GROUND
from exgen.notation import latex, quantity_latex

_DRAWN_FOR = {"fr": "Figure tracée pour {}", "en": "Drawn for {}"}
_CAPTION_GAP = 5.0  # mm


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
        if sketch.isolated is not None and _isolated_points(sketch).isdisjoint(names):
            continue
        if dotted:
            sketch.scene.dot(point)
        sketch.scene.label(", ".join(map(point_name, names)), point, key=f"point {names[0]}")


def state_angles(sketch: Sketch, angles: Mapping[str, float]) -> None:
    """Says under a side view which angles were set to bring the axes into its plane."""
    if not angles:
        return
    degrees = {name: quantity_latex(math.degrees(a), None, "°" if a else "") for name, a in angles.items()}
    values = ", ".join(f"${latex(Sym(name), sketch.notation)} = {text}$" for name, text in degrees.items())
    left, low, right, _ = enclosing([mark.box for mark in sketch.scene.marks])
    text = _DRAWN_FOR[sketch.notation.language].format(values)
    sketch.scene.text(text, ((left + right) / 2, low - _CAPTION_GAP), align=(0.5, 1), size=SMALL_SIZE)


def _isolated_points(sketch: Sketch) -> set[str | None]:
    mechanism = sketch.mechanism
    contacts = {
        joint.at for joint in mechanism.joints if sketch.shows(joint.solid) or sketch.shows(joint.base)
    }
    return contacts.union(*(mechanism.fixed_points(solid) for solid in sketch.isolated or ()))


def number_solids(sketch: Sketch) -> None:
    strokes = sketch.outlined | sketch.rods
    for solid in filter(sketch.shows, sorted(strokes)):
        _number(sketch, solid, [rod[:, :2] for rod in strokes[solid]])


def _number(sketch: Sketch, solid: int, rods: Sequence[Array]) -> None:
    """Puts the number beside one of the solid's longest strokes, on the outer side if there is room."""
    sizes = [round(distances_along(rod)[-1], 3) for rod in rods]
    longest = sorted(range(len(rods)), key=lambda index: -sizes[index])[:3]
    chosen = sketch.remember(
        ("numbered", solid), lambda: [k for k in longest if sizes[k] >= 0.35 * max(sizes)]
    )
    shares = np.array((0, 1) if solid == GROUND else (0.5, 0.35, 0.65, 0.2, 0.8))
    anchors = np.concatenate([at_distances(rods[index], shares * sizes[index]) for index in chosen])
    side = None
    if solid != GROUND and len(rods[chosen[0]]) == 2:
        side = left_of(anchors[2] - anchors[1])
        outwards = anchors[0] - sketch.middle[:2] + (0, 0.01)
        flipped = bool(side @ outwards < 0)
        side = -side if sketch.remember(("number side", solid), lambda: flipped) else side
    sketch.scene.label(str(solid), anchors, sketch.colour(solid), side, True, SMALL_SIZE, key=str(solid))
