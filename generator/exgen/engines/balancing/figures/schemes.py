"""Drawings of a principle, which no copy's values change: the families of designs, and the cable."""

from collections.abc import Mapping, Sequence
from typing import Any

from exgen.common.arrays import Array
from exgen.engines.balancing.figures import symbols as marks
from exgen.engines.balancing.model import numbered
from exgen.figures.canvas.geometry import array, unit
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import BLACK, DASH_DOTTED, GREY, MEDIUM, SOLID_COLOURS, THICK, THIN, WHITE
from exgen.figures.diagram.symbols import CUP, ball_joint
from exgen.figures.names import maths, point_name
from exgen.model.exercise import Case
from exgen.model.sheet import Notation

_BODY = SOLID_COLOURS[0]
_Ends = tuple[tuple[float, float], tuple[float, float]]
# A family is the anchor and the point of each spring, in millimetres from O in the vertical plane of G.
_CENTRE = (20.0, 8.0)
_FAMILIES: dict[int, tuple[list[_Ends], list[_Ends]]] = {
    1: ([((0, 20), (12.5, 5))], [((0, -18), (-15, -6))]),
    2: ([((-12, 21), (10, 4)), ((14, 25), (30, 12))], [((0, -17), (-14, 5)), ((0, 22), (13, 14))]),
}
_PITCH = 54.0
_PULLEY = 1.4


def _family(scene: Scene, origin: Array, springs: list[_Ends]) -> None:
    centre, count = origin + _CENTRE, len(springs)
    heights = [0, *(anchor[1] for anchor, _ in springs)]
    vertical = [origin + (0, min(heights) - 3 * (min(heights) < 0)), origin + (0, max(*heights, 8) + 4)]
    scene.line(vertical, GREY, THIN, dash=DASH_DOTTED, z=-2)
    scene.line([origin, centre], _BODY, THICK)
    for number, (anchor, point) in enumerate(springs):
        scene.line([origin, origin + point], _BODY, THICK)
        marks.spring(scene, origin + anchor, origin + point, point_name(numbered("k", number, count)))
    for number, ends in enumerate(springs):
        marks.support(scene, origin + ends[0], array((-1, 0)) if ends[0][0] == 0 else array((0, 1)))
        for letter, end in zip("AB", ends, strict=True):
            scene.dot(origin + end)
            scene.label(point_name(numbered(letter, number, count)), origin + end)
    ball_joint(scene, origin, -marks.support(scene, origin, array((0, -1)), CUP), _BODY, BLACK)
    marks.centre_of_mass(scene, centre, _BODY)
    scene.label("$G$", centre)
    scene.label("$O$", origin)


def draw_families(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    """Draws the two families of designs that have this many `springs`, side by side."""
    scene, families = Scene(), _FAMILIES[options["springs"]]
    lowest = [min(0, *(end[1] for ends in springs for end in ends)) for springs in families]
    for rank, (springs, caption) in enumerate(zip(families, ("(a)", "(b)"), strict=True)):
        # A family that hangs below O is raised, so that both stand on one line.
        _family(scene, array((rank * _PITCH, max(0, -lowest[rank] - 7))), springs)
        scene.text(caption, (rank * _PITCH + 10, -14))
    marks.gravity(scene, array((0, -1)))
    return [scene.finish()] * len(cases)


def draw_cable(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    """Draws a spring on the frame, which pulls the moving point through a cable and a pulley."""
    scene, (anchor, point), (_, distance, cable) = Scene(), options["ends"], options["lengths"]
    wall, hook, pulley, tied = array((0, 0)), array((26, 0)), array((42, -_PULLEY)), array((64, -9))
    scene.hatch(wall + (0, -3), wall + (0, 3), (-1, 0))
    marks.spring(scene, wall, hook, maths(options["stiffness"], notation))
    leaving = pulley + _PULLEY * unit(array((0.35, 1)))
    scene.line([hook, pulley + (0, _PULLEY), leaving, tied], BLACK, MEDIUM)
    scene.label(maths(cable, notation), (leaving + tied) / 2, towards=(0, 1))
    scene.line([pulley, pulley + (0, -4)], BLACK, THICK)
    scene.hatch(pulley + (-2.1, -4), pulley + (2.1, -4), (0, -1))
    scene.circle(pulley, _PULLEY, BLACK, MEDIUM, WHITE, z=1)
    scene.line([tied + (-7, -4), tied + (7, 4)], _BODY, THICK)
    for place in (hook, pulley, tied):
        scene.dot(place, radius=0.4)
    scene.label(maths(anchor, notation), pulley, towards=(-1, -0.6))
    scene.label(maths(point, notation), tied, towards=(0.5, -1))
    marks.dimension(scene, array((wall[0], 6.5)), array((pulley[0], 6.5)), maths(distance, notation))
    scene.line([pulley + (0, 2.5), (pulley[0], 7.5)], GREY)
    return [scene.finish()] * len(cases)
