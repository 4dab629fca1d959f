"""A rotor on its bearings with its correction planes, and its bases seen along the axis.

Distances along the axis keep their order but are evened out. An unknown angle is drawn at an arbitrary value.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.balancing.figures import symbols as marks
from exgen.engines.balancing.file.reader import balance_of
from exgen.engines.balancing.model import Balance, Rotor, is_removed
from exgen.figures.canvas.geometry import arc, array, left_of, length, sweep, unit
from exgen.figures.canvas.scene import Scene, enclosing
from exgen.figures.canvas.style import (
    BLACK,
    DASHED,
    GREY,
    MEDIUM,
    SMALL_SIZE,
    SOLID_COLOURS,
    THICK,
    THIN,
    WHITE,
    tint,
)
from exgen.figures.diagram.symbols import CUP, ball_joint
from exgen.figures.names import maths, point_name
from exgen.model.exercise import Case
from exgen.model.expr import ZERO, Axis, Expr, Neg, Span
from exgen.model.masses import Mass
from exgen.model.mechanism import Joint, Mechanism
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.model.units import LENGTH
from exgen.numeric import States, solver_for
from exgen.problems.variants.rewriting import tidied

ROTOR = SOLID_COLOURS[0]
_RADIUS, _OFFSET, _ARM = 13.0, 6.0, 12.5
_LENGTH, _LONGEST_GAP = 48.0, 13.0
# The axis runs to the right. One radial direction points up, and the next towards the reader.
_VIEW = array([(0, -0.36, 1), (1, -0.16, 0)])
_ARBITRARY_ANGLES = np.radians([50, 130, 230, 310])
# Unknown lengths are drawn as these shares of the longest known one.
_ARBITRARY_SHARES = (0.61, 0.47, 0.53, 0.67)
_TURN = math.radians(20)
_SAME_PLANE, _ON_AXIS = 1e-9, 1e-12
# A centre of mass is drawn near the axis if its radius is less than this share of the greatest.
_SMALL_RADIUS = 0.2
_DIMENSION_PITCH = 4.2


@dataclass(frozen=True)
class _Layout:
    """Each point has a place along the axis, and an offset in the rotor's radial vectors, in millimetres."""

    along: dict[str, float]
    across: dict[str, Array]

    def foot(self, point: str) -> Array:
        return array((self.along[point], 0))

    def place(self, point: str) -> Array:
        return np.asarray(self.foot(point) + _VIEW[:, :2] @ self.across[point])


def _arbitrary_design(problem: Problem, balance: Balance) -> States:
    """Returns a typical rotor, in which nothing tells the unknown angles or lengths."""
    reference = solver_for(problem).reference
    state = reference.take(int(reference.assembled.argmax()))
    angles = dict(zip(balance.angles, np.resize(_ARBITRARY_ANGLES, (len(balance.angles), 1)), strict=True))
    lengths = [name for name, its in balance.unknowns.items() if its.dimension == LENGTH]
    shares = np.resize(_ARBITRARY_SHARES, len(lengths))
    return state.posed(
        angles | {name: share * state.length for name, share in zip(lengths, shares, strict=True)}
    )


def _layout(state: States, balance: Balance, rotor: Rotor, points: Sequence[str]) -> _Layout:
    axes = np.stack([state.evaluate(axis)[0] for axis in (*rotor.radial_axes, rotor.axis)])
    places = {point: axes @ state.evaluate(Span(balance.origin, point))[0] for point in points}
    planes = sorted({round(place[2] / _SAME_PLANE) for place in places.values()})
    gap = min(_LONGEST_GAP, _LENGTH / max(1, len(planes) - 1))
    # The rotor is turned so that the first point that is off its axis stands above it.
    up = next((unit(place[:2]) for place in places.values() if length(place[:2]) > _ON_AXIS), array((1, 0)))
    turn = array([up, left_of(up)])
    widest = max(length(place[:2]) for place in places.values())

    def radius(place: Array) -> float:
        size = length(place[:2])
        return 0 if size < _ON_AXIS else _OFFSET if size < _SMALL_RADIUS * widest else _RADIUS

    return _Layout(
        {point: gap * planes.index(round(place[2] / _SAME_PLANE)) for point, place in places.items()},
        {point: radius(place) * turn @ unit(place[:2]) for point, place in places.items()},
    )


def _bearing(scene: Scene, joint: Joint, centre: Array) -> None:
    freedoms = joint.freedoms
    if freedoms.has_centre and freedoms.rotations != "u":
        ball_joint(scene, centre, array((1, 0)), ROTOR, BLACK)
    elif freedoms.rotations != "u":
        scene.circle(centre, 1.7, ROTOR, THICK, WHITE, z=2)
        scene.polygon(centre + array([(-3.2, 0), (3.2, 0), (3.2, -1.9), (-3.2, -1.9)]), BLACK, THICK, z=1)
    else:
        scene.polygon(
            centre + array([(-3, 1.6), (3, 1.6), (3, -1.6), (-3, -1.6)]), BLACK, THICK, WHITE, z=-0.5
        )
        for side in (-3.9, 3.9) if freedoms.has_centre else ():
            scene.line([centre + (side, -1.6), centre + (side, 1.6)], ROTOR, THICK)
    top = CUP if freedoms.has_centre and freedoms.rotations != "u" else 1.7
    scene.line([centre + (0, -top), centre + (0, -5)], BLACK, THICK)
    scene.hatch(centre + (-2.1, -5), centre + (2.1, -5), (0, -1))


def _disc(centre: Array) -> Array:
    return sweep(centre, _RADIUS * _VIEW[:, 0], _RADIUS * _VIEW[:, 1])


def _masses(scene: Scene, layout: _Layout, masses: Sequence[Mass]) -> None:
    planes = sorted({layout.along[mass.at] for mass in masses if mass.counterweight})
    if len(planes) > 1 and any(mass.inertia for mass in masses):
        # A solid body fills the space between its correction planes.
        rims = np.concatenate([_disc(array((along, 0))) for along in (planes[0], planes[-1])])
        outline = rims[(arc((0, 0), 1.0) @ rims.T).argmax(axis=1)]
        scene.polygon(outline, ROTOR, THIN, tint(ROTOR, 0.05), z=-4, faint=True)
    for along in planes:
        scene.polygon(_disc(array((along, 0))), ROTOR, THIN, tint(ROTOR, 0.1), dash=DASHED, z=-3, faint=True)
    for mass in {mass.at: mass for mass in masses if mass.weighs}.values():
        place = layout.place(mass.at)
        if layout.across[mass.at].any():
            scene.line([layout.foot(mass.at), place], ROTOR, THIN if is_removed(mass) else MEDIUM)
        if mass.counterweight and not is_removed(mass):
            scene.circle(place, 1.6, ROTOR, MEDIUM, tint(ROTOR, 0.45), z=1)
        else:
            marks.mass_symbol(mass)(scene, place, ROTOR)
        scene.label(
            point_name(mass.at), place, towards=layout.place(mass.at) - layout.foot(mass.at) + (0, 0.1)
        )


def _dimensions(
    scene: Scene, layout: _Layout, along: Mapping[str, Expr], origin: str, notation: Notation
) -> None:
    """Each arrow starts from the plane of O. Those on its two sides share their lines."""
    start, named = (
        layout.along[origin],
        {layout.along[point]: its for point, its in along.items() if its != ZERO},
    )
    for side in (1, -1):
        ends = sorted((end for end in named if side * (end - start) > 0), key=lambda end: abs(end - start))
        for rank, end in enumerate(ends):
            level = -_RADIUS - 6 - rank * _DIMENSION_PITCH
            size = named[end] if side > 0 else tidied(Neg(named[end]))
            marks.dimension(scene, array((start, level)), array((end, level)), maths(size, notation))
            scene.line([(end, level - 0.8), (end, -_RADIUS - 2)], GREY, faint=True)
            scene.line([(start, level), (start, -8)], GREY, faint=True)


def _side_view(scene: Scene, layout: _Layout, mechanism: Mechanism, rotor: Rotor, notation: Notation) -> None:
    left, right = min(layout.along.values()) - 6, max(layout.along.values()) + 7
    scene.line([(left, 0), (right, 0)], ROTOR, THICK)
    scene.arrow([(right, 0), (right + 5, 0)])
    scene.label(maths(mechanism.canonical_axis(rotor.axis), notation), (right + 5, 0), towards=(0, 1))
    scene.label(str(rotor.solid), [(left + 1, 0), (right - 1, 0)], ROTOR, ring=True, size=SMALL_SIZE)
    for joint in mechanism.joints:
        if joint.at in layout.along:
            _bearing(scene, joint, layout.foot(joint.at))
            scene.label(point_name(joint.at), layout.foot(joint.at), towards=(0, 1))
    ground = layout.foot(next(joint.at for joint in mechanism.joints if joint.at in layout.along) or "")
    scene.label("0", ground + (-2.5, -5.5), ring=True, towards=(-1, 0), size=SMALL_SIZE)
    bearings = {joint.at for joint in mechanism.joints}
    _masses(scene, layout, [mass for mass in mechanism.masses if mass.at not in bearings])


def _end_view(scene: Scene, centre: Array, state: States, rotor: Rotor, notation: Notation) -> None:
    """Draws the rotor's basis turned by a small angle, and the bases that are fixed in it."""
    mechanism, (first, second) = state.problem.mechanism, rotor.radial_axes
    own = mechanism.bases[str(rotor.solid)]

    def vector(axis: Axis, angle: float, colour: str) -> None:
        way = array((math.cos(angle), math.sin(angle)))
        scene.arrow([centre, centre + _ARM * way], colour)
        scene.label(maths(axis, notation), centre + _ARM * way, colour, towards=way, size=SMALL_SIZE)

    def turn(angle: Expr | None, radius: float, start: float, end: float) -> None:
        bow = arc(centre, radius, start, end)
        scene.arrow(bow, ROTOR)
        scene.label(
            maths(angle or ZERO, notation),
            bow[len(bow) * 2 // 3],
            ROTOR,
            towards=bow[-1] - centre,
            size=SMALL_SIZE,
        )

    vector(Axis(first.letter, own.parent), 0, BLACK)
    vector(first, _TURN, ROTOR)
    turn(own.angle, _ARM - 3, 0, _TURN)
    fixed = [each for each in mechanism.bases.values() if (each.parent, each.about) == (own.name, own.about)]
    if not fixed:
        vector(Axis(second.letter, own.parent), math.pi / 2, BLACK)
        vector(second, _TURN + math.pi / 2, ROTOR)
    for rank, basis in enumerate(fixed):
        angle = _TURN + float(state.evaluate(basis.angle or ZERO)[0]) % math.tau
        vector(Axis(first.letter, basis.name), angle, ROTOR)
        turn(basis.angle, 3.5 + 4.5 * (len(fixed) - 1 - rank) / max(1, len(fixed) - 1), _TURN, angle)
    scene.circle(centre, 1.1, BLACK, THIN, WHITE, z=1)
    scene.dot(centre, radius=0.35)
    scene.label(
        maths(mechanism.canonical_axis(rotor.axis), notation), centre, towards=(0, -1), size=SMALL_SIZE
    )


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    """`along` gives, for each point to draw, its abscissa on the axis as a formula."""
    problem = cases[0].exercise.problem
    balance, scene = balance_of(problem), Scene()
    assert balance.rotor is not None
    state = _arbitrary_design(problem, balance)
    layout = _layout(state, balance, balance.rotor, list(options["along"]))
    _side_view(scene, layout, problem.mechanism, balance.rotor, notation)
    _dimensions(scene, layout, options["along"], balance.origin, notation)
    right = enclosing([mark.box for mark in scene.marks])[2]
    _end_view(scene, array((right + _ARM - 3, -22)), state, balance.rotor, notation)
    return [scene.finish()] * len(cases)
