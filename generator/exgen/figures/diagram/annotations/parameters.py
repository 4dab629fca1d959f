"""The parameterisation on a diagram: axes, angles and variable lengths."""

import math
from dataclasses import dataclass

import numpy as np

from exgen.figures.canvas.geometry import (
    Array,
    across,
    at_distances,
    cross,
    distances_along,
    length,
    on_line,
    parallel,
    sweep,
    unit,
)
from exgen.figures.canvas.palette import owner_of
from exgen.figures.canvas.style import BLACK, DASHED, GREY, THIN
from exgen.figures.diagram.joints.families import is_pivot
from exgen.figures.diagram.joints.profiles import spindles
from exgen.figures.diagram.pose import axes_in, coefficient, terms_of, varies
from exgen.figures.diagram.sketch import GUIDES, Option, Sketch
from exgen.figures.names import maths
from exgen.model.expr import Axis, Expr, Sym
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Basis, Link
from exgen.notation import latex

_RADII = (7.5, 9.5, 12.0, 15.0, 19.0, 24.0)
_EXTENSIONS = (0, 2.5, 5, 8, 12, 17, 23)
_SHORTEST = 18.0
# The cost of drawing an angle at each sort of point: the better it explains the angle, the lower.
_AT_ITS_PIVOT, _WHERE_ITS_AXIS_IS_USED, _AT_ANOTHER_PIVOT, _ELSEWHERE, _AT_ANY_POINT = (
    0.0,
    1.5,
    6.5,
    12.0,
    16.0,
)


@dataclass
class DrawnAxis:
    """An axis drawn from a point."""

    axis: Axis
    origin: str
    reach: float


class Parameterisation:
    """Axes are planned first, since several angles may share one, and drawn last."""

    def __init__(self, sketch: Sketch) -> None:
        self.sketch, self.mechanism, self.pose = sketch, sketch.mechanism, sketch.pose
        self.planned = "rays" in sketch.choices
        self.rays: list[DrawnAxis] = sketch.choices.setdefault("rays", [])

    def ground_axes(self) -> None:
        origin = next(iter(self.mechanism.fixed_points(GROUND) or self.mechanism.points), None)
        for letter in LETTERS:
            axis = Axis(letter, GROUND_BASIS)
            if origin and not self.sketch.end_on(self.pose.axis(axis)):
                self._plan(axis, origin, _SHORTEST)

    def moving_axes(self) -> None:
        self.sketch.reserved.clear()
        for ray in self.rays:
            self._reserve(ray)
        for basis in self.mechanism.bases.values():
            if basis.angle is not None and not self._orients_a_ball(basis):
                self._angle(basis, basis.angle)
        for origin, axis in self._uses():
            named = any(ray.axis == self.mechanism.canonical_axis(axis) for ray in self.rays)
            if not named and not self.sketch.end_on(self.pose.axis(axis)):
                self._plan(axis, origin, 12)

    def _orients_a_ball(self, basis: Basis) -> bool:
        """The three angles of a ball that rolls would heap six axes on it, and tell nothing."""
        owner = owner_of(basis.name)
        joints = [joint for joint in self.mechanism.joints if owner in (joint.solid, joint.base)]
        has_several = sum(owner_of(name) == owner for name in self.mechanism.bases) > 1
        is_round = all(joint.freedoms.rotations == "uvw" for joint in joints)
        return has_several and is_round and any(joint.rolling for joint in joints)

    def _uses(self) -> list[tuple[str, Axis]]:
        """Lists the axes that the statement uses, each with a point that it leaves from."""
        links = [(link.start, axis) for link in self.mechanism.links for axis in axes_in(terms_of(link)[0])]
        joints = [(j.at, axis) for j in self.mechanism.joints if j.at for axis in axes_in(j.direction)]
        return links + joints

    def _along(self, axis: Axis, origin: str, least: float) -> float:
        """Gives a length that takes an axis past all that lies on it."""
        start, way = self.pose.points[origin], self.pose.axis(axis)
        seen = max(length(way[:2]), 0.45)
        points = [(point, point) for point in self.pose.points.values()]
        offsets = np.array([*points, *self.sketch.straight_parts]) - start
        ahead = offsets @ way
        on_it = (np.abs(offsets - ahead[..., None] * way) < 0.2).all(axis=(1, 2))
        margins = np.where(np.arange(len(offsets)) < len(points), 8.5, 7.0)
        return float((ahead.max(axis=1) + margins / seen)[on_it].max(initial=least / math.sqrt(seen)))

    def _shared(self, axis: Axis, origin: str) -> DrawnAxis | None:
        """Finds the same axis, if it is already planned on the same line."""
        point, way, name = self.pose.points[origin], self.pose.axis(axis), self.mechanism.canonical_axis(axis)
        same = (ray for ray in self.rays if ray.axis == name)
        return next((ray for ray in same if on_line(point, self.pose.points[ray.origin], way)), None)

    def _plan(self, axis: Axis, origin: str, least: float) -> None:
        if self.planned:
            return
        point, way = self.pose.points[origin], self.pose.axis(axis)
        ray = self._shared(axis, origin)
        if ray is None:
            ray = DrawnAxis(self.mechanism.canonical_axis(axis), origin, self._along(axis, origin, least))
            self.rays.append(ray)
        ahead = (point - self.pose.points[ray.origin]) @ way
        if ahead < 0:
            ray.origin, ray.reach, ahead = origin, ray.reach - ahead, 0
        ray.reach = max(ray.reach, ahead + least)
        self._reserve(ray)

    def _reserve(self, ray: DrawnAxis) -> None:
        self.sketch.reserve(self.pose.points[ray.origin] + np.outer((0, ray.reach), self.pose.axis(ray.axis)))

    def reserve_axes(self) -> None:
        """Keeps elbows and hatching off the ground's axes, and off those that run on beyond the bars."""
        if self.planned:
            return
        for origin in self.sketch.anchors(GROUND)[:1]:
            for way in self.pose.bases[GROUND_BASIS]:
                self.sketch.reserve(origin + np.outer((0, _SHORTEST), way))
        for joint in spindles(self.mechanism, GROUND):
            basis = self.mechanism.bases.get(str(joint.other(GROUND)))
            if basis is not None and basis.about and joint.at:
                reference = self.pose.axis(Axis(self._letters(basis)[0], basis.parent))
                self.sketch.reserve(self.pose.points[joint.at] + np.outer((3, 14), reference))
        for link in self.mechanism.links:
            axes = [self.mechanism.canonical_axis(axis) for axis in axes_in(link.vector)]
            if len(axes) == 1 and axes[0].basis != GROUND_BASIS:
                way = self.pose.axis(axes[0])
                end = max(self.pose.points[link.start], self.pose.points[link.end], key=lambda p: p @ way)
                self.sketch.reserve(end + np.outer((2, 16), way))

    def _own_points(self, basis: Basis) -> tuple[str, ...]:
        owner = owner_of(basis.name)
        return self.mechanism.fixed_points(owner) if owner in self.mechanism.solids else ()

    def _letters(self, basis: Basis) -> list[str]:
        """Lists the turned axes of a basis, the one that the statement uses most first."""
        own = self._own_points(basis)
        used = [axis for link in self.mechanism.links for axis in axes_in(link.vector)] * 2
        used += [axis for origin, axis in self._uses() for _ in range(4 if origin in own else 1)]
        used = list(map(self.mechanism.canonical_axis, used))
        return sorted(basis.turned_axes(), key=lambda letter: -used.count(Axis(letter, basis.name)))

    def _origins(self, basis: Basis, letter: str) -> dict[str, float]:
        """Lists where an angle may be drawn, with a penalty for each place."""
        solid = int(basis.name) if basis.name.isdigit() else None
        origins = dict.fromkeys(self._own_points(basis) or self.mechanism.points[:1], _AT_ANY_POINT)
        turned, about = Axis(letter, basis.name), self.pose.axis(Axis(basis.about or "z", basis.name))
        uses = [origin for origin, axis in self._uses() if self.mechanism.canonical_axis(axis) == turned]
        origins |= {
            origin: _WHERE_ITS_AXIS_IS_USED if solid is None or origin in origins else _ELSEWHERE
            for origin in uses
        }
        for joint in self.mechanism.joints:
            turns = is_pivot(joint) and parallel(self.pose.direction(joint), about)
            if not (joint.at and turns and solid is not None and solid in (joint.solid, joint.base)):
                continue
            centre, way = self.pose.points[joint.at], self.pose.axis(turned)
            if str(joint.other(solid)) == basis.parent:
                cost = _AT_ITS_PIVOT
            elif uses and not any(on_line(centre, self.pose.points[point], way) for point in uses):
                cost = _ELSEWHERE
            else:
                cost = _AT_ANOTHER_PIVOT
            origins[joint.at] = min(origins[joint.at], cost)
        return origins

    def _arc(self, basis: Basis, letter: str) -> Array:
        """Gives an angle's arc of radius 1. A given angle is drawn as given, even past half a turn."""
        old, new = (self.pose.axis(Axis(letter, name)) for name in (basis.parent, basis.name))
        quarter = cross(self.pose.axis(Axis(basis.about or "z", basis.name)), old)
        angle, stated = math.atan2(new @ quarter, new @ old), self.pose.angles[basis.name]
        if isinstance(basis.angle, Sym) and basis.angle.name in self.sketch.problem.given_names(0):
            angle = stated if abs(stated) <= math.tau else angle
        return sweep(np.zeros(3), old, quarter, 0, angle)

    def _angle_options(self, basis: Basis) -> list[Option[tuple[str, str, float]]]:
        options: list[Option[tuple[str, str, float]]] = []
        for rank, letter in enumerate(self._letters(basis)[: 1 if self.sketch.flat else 2]):
            arc = self._arc(basis, letter)[:, :2]
            opening = distances_along(arc)[-1]
            inner = at_distances(arc, opening * np.linspace(0.2, 0.8, 7))
            room = np.outer((1.8, 4.5), unit(inner[3]))
            for origin, penalty in self._origins(basis, letter).items():
                point, axes = self.pose.points[origin][:2], self._new_axes(basis, letter, origin)
                for radius in _RADII:
                    paths = [point + radius * inner, point + radius * inner[3] + room]
                    paths += [
                        point + np.outer((max(4, past - 5), max(past, radius + 6) + 3), way)
                        for way, past in axes
                    ]
                    cost = 0.16 * radius + 1.4 * max(0, 5.2 - radius * opening) + 0.03 * radius * opening
                    options.append(((letter, origin, radius), penalty + 12 * rank + cost, paths))
        return options

    def _new_axes(self, basis: Basis, letter: str, origin: str) -> list[tuple[Array, float]]:
        """Lists the axes that an angle would add, each with the length over which it follows the drawing."""
        axes = [Axis(letter, name) for name in (basis.parent, basis.name)]
        new = [axis for axis in axes if self._shared(axis, origin) is None]
        return [(self.pose.axis(axis)[:2], self._along(axis, origin, 0)) for axis in new]

    def _angle(self, basis: Basis, angle: Expr) -> None:
        sketch, colour = self.sketch, self.sketch.basis_colour(basis.name)
        text, about = maths(angle, sketch.notation), self.pose.axis(Axis(basis.about or "z", basis.name))
        if sketch.remember(("edge-on", basis.name), lambda: abs(about[2]) < 0.05):
            self._spin(basis, about, text)
            return
        letter, origin, radius = sketch.pick(("angle", basis.name), lambda: self._angle_options(basis))
        for name in (basis.parent, basis.name):
            self._plan(Axis(letter, name), origin, radius + 6)
        arc = self.pose.points[origin] + radius * self._arc(basis, letter)
        travelled = distances_along(arc)[-1]
        if travelled > 0.2:
            sketch.scene.arrow(arc, colour, z=GUIDES)
        anchors = at_distances(arc, travelled * np.array([0.5, 0.35, 0.65]))
        sketch.scene.label(
            text, anchors, colour, anchors[0] - self.pose.points[origin], key=f"angle {basis.name}"
        )
        out = unit((anchors[0] - self.pose.points[origin]) * (1, 1, 0))
        sketch.reserve(anchors[0] + np.outer((2, 3.5), out))

    def _spin(self, basis: Basis, about: Array, text: str) -> None:
        """Draws a turn around an axis that lies in the page."""
        origins = self._origins(basis, basis.turned_axes()[0])
        point = self.pose.points[min(origins, key=origins.__getitem__)]
        point = self.sketch.bearings.get(owner_of(basis.name), point)
        side = self.sketch.beside(about)
        options: list[Option[float]] = [
            (
                shift,
                0.05 * abs(shift) + (shift < 0),
                [point + shift * about + np.outer((2.2, 7), sign * side) for sign in (1, -1)],
            )
            for shift in (9, 11, 13, 16, 20, -9, -12, -16)
        ]
        centre = point + self.sketch.pick(("spin", basis.name), lambda: options) * about
        spin_arrow(self.sketch, centre, about, text, self.sketch.basis_colour(basis.name))

    def lengths(self) -> None:
        for link in self.mechanism.links:
            terms = terms_of(link)
            if len(terms) == 1 and varies(size := coefficient(terms[0]), self.mechanism) and size:
                self._dimension(link, terms[0], size, self.pose.points[link.start])
            elif any(varies(coefficient(term), self.mechanism) for term in terms):
                self._coordinates(link)

    def _dimension(self, link: Link, term: Expr, size: Expr, start: Array) -> bool:
        """Draws a dimension line along a term of a vector, if there is room for one."""
        sketch, way = self.sketch, self.pose.axis(axes_in(term)[0])
        end = self.pose.points[link.end] if len(terms_of(link)) == 1 else start + self.pose.vectors[term]
        ends = np.array([start, end])
        sides = sketch.laterals(way, GROUND)

        def decide() -> tuple[int, float] | None:
            if length((ends[1] - ends[0])[:2]) < 6:
                return None
            options: list[Option[tuple[int, float]]] = []
            for index, side in enumerate(sides):
                for gap in (5.0, 7.5, 10.0, 13.0, 17.0) if length(side[:2]) > 0.6 else ():
                    label = ends.mean(axis=0) + (gap + 2.5) * side + np.outer((-1.5, 1.5), way)
                    witnesses = [end + np.outer((4.5, gap), side) for end in ends]
                    cost = 0.45 * gap + 0.3 * side[1]
                    options.append(((index, gap), cost, [ends + gap * side, label, *witnesses]))
            choice, cost = sketch.best(options) if options else (None, math.inf)
            return choice if cost < (14.5 if sketch.flat else 11) else None

        if choice := sketch.remember(("dimension", link, term), decide):
            side, gap = sides[choice[0]], choice[1]
            for end in ends:
                sketch.scene.line(end + np.outer((1.0, gap + 1), side), GREY, 0.12, z=GUIDES)
            if length(ends[1] - ends[0]) > 0.3:
                sketch.scene.arrow(ends + gap * side, GREY, z=GUIDES)
            self._name_length(size, ends + gap * side, side, link)
        return bool(choice)

    def _name_length(self, size: Expr, ends: Array, side: Array, link: Link) -> None:
        anchors = ends[0] + np.outer((0.5, 0.4, 0.6, 0.28, 0.72), ends[1] - ends[0])
        text = maths(size, self.sketch.notation)
        self.sketch.scene.label(text, anchors, BLACK, side, key=f"length {link.start}{link.end} {text}")

    def _coordinates(self, link: Link) -> None:
        """Draws the legs of a vector that is stated by its components."""
        start, end = self.pose.points[link.start], self.pose.points[link.end]
        middle = (start + end) / 2
        # One travel beside fixed offsets is dimensioned like any other; coordinates are named on their legs.
        travels = sum(varies(coefficient(term), self.mechanism) for term in terms_of(link)) == 1
        for term in terms_of(link):
            ends = np.array([start, start + self.pose.vectors[term]])
            start, size = ends[1], coefficient(term)
            self.sketch.scene.line(ends, GREY, THIN, dash=DASHED, z=GUIDES - 1)
            if size is None or not varies(size, self.mechanism):
                continue
            if not (travels and self._dimension(link, term, size, ends[0])):
                self._name_length(
                    size, ends, across(ends.mean(axis=0) - middle, unit(ends[1] - ends[0])), link
                )

    def draw_axes(self) -> None:
        self.sketch.reserved.clear()
        groups = self.sketch.remember("coinciding rays", self._coinciding)
        for index, group in enumerate(groups):
            names = " = ".join(latex(ray.axis, self.sketch.notation) for ray in group)
            self._draw_axis(index, max(group, key=lambda ray: ray.reach), f"${names}$")

    def _coinciding(self) -> list[list[DrawnAxis]]:
        """In a side view, a turning axis lies on the ground's: one arrow then bears both names."""
        groups: dict[object, list[DrawnAxis]] = {}
        for index, ray in enumerate(self.rays):
            line = (*self.pose.points[ray.origin].round(3), *self.pose.axis(ray.axis).round(6))
            groups.setdefault(index if self.sketch.cycle else line, []).append(ray)
        return list(groups.values())

    def _draw_axis(self, index: int, ray: DrawnAxis, text: str) -> None:
        """Draws an axis, longer than planned if that gives its name more room."""
        sketch, start, way = self.sketch, self.pose.points[ray.origin], self.pose.axis(ray.axis)
        step = way / max(length(way[:2]), 0.3)
        end, colour = start + ray.reach * way, sketch.basis_colour(ray.axis.basis)

        def options() -> list[Option[float]]:
            return [
                (more, 0.22 * more, [end + np.outer((more - 1.5, more + 5), step)]) for more in _EXTENSIONS
            ]

        tip = end + sketch.pick(("ray", index), options) * step
        sketch.scene.arrow([start, tip], colour, z=GUIDES)
        sketch.scene.label(text, tip, colour, way, key=f"axis {index}")
        sketch.reserve(tip + np.outer((2, 4.5), step))


def spin_arrow(sketch: Sketch, centre: Array, about: Array, text: str, colour: str) -> None:
    """Draws a flattened loop around an axis of the page, turning the positive way in front of it."""
    side = sketch.beside(about)
    loop = sweep(centre, -3.2 * side, 1.2 * about, -0.9, math.pi + 0.9)
    # A positive turn moves the side that faces the reader along about ∧ toward, which is -side.
    sketch.scene.arrow(loop[::-1], colour, z=1e3)
    anchors = centre + np.outer((3.2, -3.2), side if side[1] >= 0 else -side)
    sketch.scene.label(text, anchors, colour, key=f"spin {text}")
