"""A tilted body on its spherical joint, with its springs and its centre of mass."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.balancing.figures import symbols as marks
from exgen.engines.balancing.figures.layout import BodyView, Points, clearest, tilted
from exgen.engines.balancing.file.reader import balance_of
from exgen.engines.balancing.model import Balance, numbered
from exgen.figures.canvas.geometry import arc, array, length, sweep
from exgen.figures.canvas.scene import Scene, enclosing
from exgen.figures.canvas.style import BLACK, MEDIUM, SMALL_SIZE, THIN, solid_colour, tint
from exgen.figures.diagram.symbols import CUP, ball_joint
from exgen.figures.names import maths, point_name
from exgen.model.exercise import Case
from exgen.model.expr import Axis, Sym
from exgen.model.mechanism import GROUND_BASIS, LETTERS
from exgen.model.sheet import Notation

_BODY = solid_colour(1)
_TRIAD = 7.0


def _body(scene: Scene, points: Sequence[Array]) -> None:
    """Draws rods from the joint, inside the convex hull of discs around their ends."""
    ways, table = arc((0, 0), 1.0)[:-1], array([(0, 0), *points])
    outline = table[(ways @ table.T).argmax(axis=1)] + 3.0 * ways
    scene.polygon(outline, None, 0, tint(_BODY, 0.11), z=-5, faint=True)
    scene.label("1", outline[::4], _BODY, ring=True, size=SMALL_SIZE)
    for point in points:
        scene.line([(0, 0), point], _BODY, MEDIUM)


def _axes(scene: Scene, seen_from: BodyView, tilt: str, notation: Notation) -> None:
    """Draws the vertical and the body's own axis, beyond the points that lie between them."""
    upright, leaning = seen_from.view[:, 2], seen_from.view @ tilted(seen_from.tilt)[:, 2]
    high = (length(point) for point in seen_from.points.values() if point[1] > 1.5 * abs(point[0]))
    reach = max([14, *high]) + 11
    for basis, way, colour in ((GROUND_BASIS, upright, BLACK), ("1", leaning, _BODY)):
        scene.arrow([(0, 0), reach * way], colour, z=-1)
        scene.label(maths(Axis("z", basis), notation), reach * way, colour, towards=way)
    bow = sweep(np.zeros(2), (reach - 3.5) * upright, (reach - 3.5) * seen_from.view[:, 0], 0, seen_from.tilt)
    scene.arrow(bow, _BODY)
    scene.label(maths(Sym(tilt), notation), bow[len(bow) // 2], _BODY, towards=(0, 1))


def _triad(scene: Scene, view: Array, notation: Notation) -> None:
    """The ground's basis, under the arrow of gravity."""
    _, low, right, _ = enclosing([mark.box for mark in scene.marks])
    marks.gravity(scene, array((0, -1)))
    origin = array((right + 7 + _TRIAD * max(0.6, -view[0].min()), low + 5))
    for letter, way in zip(LETTERS, view.T, strict=True):
        scene.arrow([origin, origin + _TRIAD * way], width=THIN)
        name = maths(Axis(letter, GROUND_BASIS), notation)
        scene.label(name, origin + _TRIAD * way, towards=way, size=SMALL_SIZE)


def _places(points: Points) -> list[list[str]]:
    """The names of the points, those that coincide together."""
    groups: dict[tuple[float, ...], list[str]] = {}
    for name, point in points.items():
        groups.setdefault(tuple(np.round(point, 3) + 0.0), []).append(name)
    return list(groups.values())


def _springs(scene: Scene, points: Points, balance: Balance, notation: Notation) -> None:
    for number, spring in enumerate(balance.springs):
        is_named = isinstance(spring.stiffness, Sym)
        stiffness = spring.stiffness if is_named else Sym(numbered("k", number, len(balance.springs)))
        marks.spring(scene, points[spring.anchor], points[spring.point], maths(stiffness, notation))


def _scene(case: Case, solved: bool, notation: Notation) -> Scene:
    problem, seen_from, scene = case.exercise.problem, clearest(case, solved), Scene()
    balance, points = balance_of(problem), seen_from.points
    _body(scene, [points[name] for name in problem.mechanism.solids[1].points[1:]])
    _springs(scene, points, balance, notation)
    _axes(scene, seen_from, problem.mechanism.variables[1], notation)
    marks.centre_of_mass(scene, points["G"], _BODY)
    support = marks.support(scene, points["O"], array((0, -1)), CUP)
    ball_joint(scene, points["O"], -support, _BODY, BLACK)
    anchors = {spring.anchor for spring in balance.springs}
    for names in _places(points):
        place = points[names[0]]
        if "O" not in names:
            scene.dot(place)
            if anchors.intersection(names):
                marks.support(scene, place, place)
        scene.label(", ".join(map(point_name, names)), place)
    _triad(scene, seen_from.view, notation)
    return scene.finish()


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    return [_scene(case, bool(options.get("solved")), notation) for case in cases]
