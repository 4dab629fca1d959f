"""A tilted body on its spherical joint, with its springs and its centre of mass.

Directions from the joint are true, but distances are evened out so that near points stay apart.
Unless the design is `solved`, the ends that the student must find are put in arbitrary places.
"""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations, product
from typing import Any

import numpy as np

from exgen.figures import balancing_marks as marks
from exgen.figures.diagram.symbols import CUP, ball_joint
from exgen.figures.geometry import Array, arc, array, left_of, length, sweep, unit
from exgen.figures.names import maths, point_name
from exgen.figures.scene import Scene
from exgen.figures.style import BLACK, GREY, MEDIUM, SMALL_SIZE, THICK, THIN, solid_colour, tint
from exgen.figures.view import View
from exgen.model.balancing import Balance, numbered
from exgen.model.exercise import Case
from exgen.model.expr import Axis, Sym
from exgen.model.mechanism import GROUND_BASIS, LETTERS
from exgen.model.sheet import Notation
from exgen.problems.balancing import balance_of
from exgen.verify.balancing import design

Points = dict[str, Array]
_RADIUS = 25.0
_NEAREST = 0.42
_SHOTS = list(product((-65, -50, -115, -130, -75, -35), (20, 28, 12), (20, 28)))
_BODY = solid_colour(1)


def _arbitrary(partner: Array, number: int, count: int, elevation: float) -> Array:
    """A direction near the spring's other end."""
    level = length(partner[:2]) > 0.1 * length(partner)
    azimuth = math.atan2(partner[1], partner[0]) + 0.2 if level else math.tau * number / count + 0.3
    return array((math.cos(azimuth), math.sin(azimuth), math.tan(elevation))) * math.cos(elevation)


def _at_rest(case: Case, balance: Balance, solved: bool) -> tuple[Points, Points]:
    """The ground's points and the body's, in millimetres of paper."""
    found = design(case.exercise.problem, case.state) or {}
    ends = {
        name: array(its[key])
        for s, its in zip(balance.springs, found["springs"], strict=True)
        for name, key in ((s.anchor, "a"), (s.point, "b"))
    }
    ends["G"] = array(found["r"])
    sought = set() if solved else _sought(balance)
    sizes = sorted({round(length(point), 9) for name, point in ends.items() if name not in sought} - {0})
    radii = np.linspace(1, _NEAREST if solved or not sought else 0.6, len(sizes))[::-1] * _RADIUS
    placed = {name: unit(point) * np.interp(length(point), sizes, radii) for name, point in ends.items()}
    for number, spring in enumerate(balance.springs):
        count = len(balance.springs)
        if spring.point in sought:
            placed[spring.point] = 0.62 * _RADIUS * _arbitrary(ends[spring.anchor], number, count, -0.1)
        if spring.anchor in sought:
            placed[spring.anchor] = 1.35 * _RADIUS * _arbitrary(placed[spring.point], number, count, 1.0)
    ground = {spring.anchor: placed.pop(spring.anchor) for spring in balance.springs}
    return ground, placed


def _sought(balance: Balance) -> set[str]:
    unknowns, body = set(map(Sym, balance.unknowns)), balance.body
    ends = [end for pair in zip(body.anchors, body.points, strict=True) for end in pair] if body else []
    return {name for name, end in zip(balance.ends, ends, strict=True) if set(end) <= unknowns}


def _tilt(degrees: float) -> Array:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return array([(cos, 0, sin), (0, 1, 0), (-sin, 0, cos)])


def _seen(ground: Points, body: Points, shot: tuple[int, int, int]) -> Points:
    matrix = View.axonometric(*shot[:2]).matrix[:2]
    tilted = matrix @ _tilt(shot[2])
    return (
        {"O": np.zeros(2)}
        | {n: matrix @ p for n, p in ground.items()}
        | {n: tilted @ p for n, p in body.items()}
    )


def _gap(point: Array, start: Array, end: Array) -> float:
    way = end - start
    return length(point - start - way * min(1, max(0, (point - start) @ way / (way @ way + 1e-12))))


def _crowding(points: Points, balance: Balance) -> float:
    distances = (length(first - second) for first, second in combinations(points.values(), 2))
    cost = sum(max(0, 9 - distance) ** 2 for distance in distances if distance > 1e-6)
    for spring in balance.springs:
        ends = points[spring.anchor], points[spring.point]
        others = (point for point in points.values() if min(length(point - end) for end in ends) > 1e-6)
        cost += sum(2 * max(0, 5 - _gap(point, *ends)) ** 2 for point in others)
        cost += 0.5 * max(0, 15 - length(ends[0] - ends[1])) ** 2
    return cost


def _clearest_way(origin: Array, others: Sequence[Array], wanted: Array) -> Array:
    """Of eight directions from a point, the one that keeps furthest from some others."""
    ways = [unit(other - origin) for other in others if length(other - origin) > 1e-6]
    choices = (array((math.cos(turn), math.sin(turn))) for turn in np.arange(8) * math.pi / 4)
    return min(choices, key=lambda way: max([0.3, *(way @ each for each in ways)]) - 0.2 * (way @ wanted))


def _grounded(scene: Scene, start: Array, way: Array) -> None:
    foot = start + 2.4 * way
    scene.line([start, foot], BLACK, THICK)
    scene.hatch(foot - 2.3 * left_of(way), foot + 2.3 * left_of(way), way)


def _outline(points: Sequence[Array]) -> Array:
    """The convex hull of discs around some points."""
    ways = arc((0, 0), 1.0)[:-1]
    table = array(points)
    return table[(ways @ table.T).argmax(axis=1)] + 3.0 * ways


def _axes(scene: Scene, shot: tuple[int, int, int], tilt: str, reach: float, notation: Notation) -> None:
    matrix = View.axonometric(*shot[:2]).matrix[:2]
    upright, tilted = matrix[:, 2], matrix @ _tilt(shot[2])[:, 2]
    tips = [
        (Axis(x, GROUND_BASIS), matrix[:, at] * (reach if x == "z" else 1.1 * _RADIUS), BLACK)
        for at, x in enumerate(LETTERS)
    ]
    for axis, tip, colour in [*tips, (Axis("z", "1"), reach * tilted, _BODY)]:
        scene.arrow([(0, 0), tip], colour if axis.letter == "z" else GREY, z=-1)
        scene.label(maths(axis, notation), tip, colour, towards=tip)
    bow = sweep(np.zeros(2), (reach - 3.5) * upright, (reach - 3.5) * matrix[:, 0], 0, math.radians(shot[2]))
    scene.arrow(bow, _BODY)
    scene.label(maths(Sym(tilt), notation), bow[len(bow) // 2], _BODY, towards=(0, 1))


def _names(scene: Scene, points: Points) -> None:
    """Points that coincide share a label."""
    groups: dict[tuple[float, ...], list[str]] = {}
    for name, point in points.items():
        groups.setdefault(tuple(np.round(point, 3) + 0.0), []).append(name)
    for names in groups.values():
        if "O" not in names:
            scene.dot(points[names[0]])
        scene.label(", ".join(map(point_name, names)), points[names[0]])


def _scene(case: Case, solved: bool, notation: Notation) -> Scene:
    balance = balance_of(case.exercise.problem)
    ground, body = _at_rest(case, balance, solved)
    shot = min(_SHOTS, key=lambda each: round(_crowding(_seen(ground, body, each), balance), 3))
    scene, points = Scene(), _seen(ground, body, shot)
    outline = _outline([points[name] for name in ("O", *body)])
    scene.polygon(outline, tint(_BODY, 0.45), THIN, tint(_BODY, 0.08), z=-5, faint=True)
    scene.label("1", outline[::4], _BODY, ring=True, size=SMALL_SIZE)
    for name in body:
        scene.line([(0, 0), points[name]], _BODY, MEDIUM)
    others = [*points.values(), array((0, _RADIUS))]
    support = _clearest_way(points["O"], others, array((0, -1)))
    ball_joint(scene, points["O"], -support, _BODY, BLACK)
    _grounded(scene, CUP * support, support)
    for name in {tuple(np.round(points[name], 3)): name for name in ground}.values():
        tied = [
            points[each.point]
            for each in balance.springs
            if length(points[each.anchor] - points[name]) < 1e-3
        ]
        _grounded(
            scene,
            points[name],
            _clearest_way(points[name], [*tied, points["O"], array((0, 99))], unit(points[name])),
        )
    for number, spring in enumerate(balance.springs):
        alone = isinstance(spring.stiffness, Sym)
        stiffness = spring.stiffness if alone else Sym(numbered("k", number, len(balance.springs)))
        marks.spring(scene, points[spring.anchor], points[spring.point], maths(stiffness, notation))
    marks.centre_of_mass(scene, points["G"], _BODY)
    reach = max([20, *(length(point) for point in points.values() if point[1] > 1.5 * abs(point[0]))])
    _axes(scene, shot, case.exercise.problem.mechanism.variables[1], reach + 9, notation)
    _names(scene, points)
    marks.gravity(scene, array((0, -1)))
    return scene.finish()


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    return [_scene(case, bool(options.get("solved")), notation) for case in cases]
