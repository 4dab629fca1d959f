"""A train of gears and belts from the side: wheels as strokes, rings as brackets, carriers as cranks."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import pairwise, permutations

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import array, cross, length, parallel
from exgen.figures.canvas.style import DASH_DOTTED, GREY, SMALL_SIZE
from exgen.figures.canvas.view import View
from exgen.figures.diagram import symbols
from exgen.figures.diagram.annotations.captions import name_points, number_solids
from exgen.figures.diagram.annotations.parameters import spin_arrow
from exgen.figures.diagram.compose import DiagramComposer
from exgen.figures.diagram.joints.drives import Disc, draw_belt, draw_drum, draw_pulley
from exgen.figures.diagram.pose import Pose, axes_in, coefficient
from exgen.figures.diagram.sketch import GUIDES, Option, Sketch
from exgen.figures.diagram.solids.ground import hatch_port
from exgen.figures.diagram.solids.ports import Housing, Port, route
from exgen.figures.diagram.train import loads
from exgen.figures.diagram.train.ordering import AxialOrder, Piece
from exgen.figures.diagram.train.unfolding import Load, Unfolding, Wheel
from exgen.figures.names import maths
from exgen.model.drives import Belt, Strand
from exgen.model.expr import Axis, Expr, symbols_in
from exgen.model.mechanism import GROUND, GROUND_BASIS, LETTERS, Joint
from exgen.model.problem import Problem
from exgen.model.units import NUMBER

RIGHT, UP = array((1, 0, 0)), array((0, 1, 0))
_PITCH, _TIGHTEST_PITCH, _MARGINS = 13.5, 11.0, 38.0
_HALF = 2.9
_BRACKET = 3.2
_HEIGHT = 60.0
# A wrong order of sizes weighs this many times more than a wide spread of them.
_MISLEADING = 10


def train_sketch(composer: DiagramComposer) -> Sketch:
    trains = [Unfolding(composer.problem.mechanism, pose, composer.profiles) for pose in composer.poses[:24]]
    train = _most_typical(trains)
    if "up" in composer.problem.layout:
        train.turn_up(np.eye(3)[LETTERS.index(composer.problem.layout["up"])])
    sketch = _Train(composer, train).draw()
    sketch.states = composer.states.take(trains.index(train))
    return sketch


def _most_typical(trains: Sequence[Unfolding]) -> Unfolding:
    """One figure serves the class, so no wheel should look much larger than one that is often the larger."""
    trains = [train for train in trains if len(train.wheels) == len(trains[0].wheels)]
    sizes = np.log([[wheel.radius for wheel in train.wheels] for train in trains])
    larger_by = np.maximum(sizes[:, :, None] - sizes[:, None, :], 0)
    often_smaller = (larger_by > 0).mean(axis=0).T
    misleading = (larger_by * often_smaller).sum(axis=(1, 2))
    return trains[int(np.argmin((_MISLEADING * misleading + np.ptp(sizes, axis=1)).round(6)))]


def _as_teeth(radius: Expr, problem: Problem) -> Expr:
    """A wheel whose radius is m Z / 2 is known by its number of teeth."""
    symbols = symbols_in(radius)
    counts = [symbol for symbol in symbols if problem.dimension_of(symbol) == NUMBER]
    return counts[0] if len(counts) == 1 and len(symbols) == 2 else radius


class _Train:
    """Each plane of meshes, each bearing and the flank of each turning ring is an item with a column."""

    def __init__(self, composer: DiagramComposer, train: Unfolding) -> None:
        self.composer, self.train, self.mechanism = composer, train, train.mechanism
        heights = [train.mesh_height(mesh) for mesh in train.meshes if mesh.at] + [
            train.height(wheel.hub) + sign * wheel.radius * (not wheel.ring)
            for wheel in train.wheels
            for sign in (1, -1)
        ]
        smallest, extent = min(wheel.radius for wheel in train.wheels), max(heights) - min(heights)
        self.scale = min(max(min(_HEIGHT / extent, 13 / smallest), 4.5 / smallest), 105 / extent)
        self.shafts = {solid: self._shaft_items(solid) for solid in train.turning}
        items = dict.fromkeys(item for piece in self._pieces() for item in piece.items)
        self.columns = AxialOrder(self._pieces(), self._preferences()).arrange(list(items))
        asked = composer.problem.layout.get("width")
        gaps = max(1, max(self.columns.values()))
        self.pitch = _PITCH if asked is None else max(_TIGHTEST_PITCH, (asked - _MARGINS) / gaps)
        self.sketch = Sketch(
            composer.problem, self._pose(), True, composer.notation, isolated=composer.isolated
        )

    def _y(self, point: Array) -> float:
        return self.scale * self.train.height(point)

    def _at(self, item: Hashable, height: float) -> Array:
        return array((self.pitch * self.columns[item], height, 0))

    def _axis_y(self, solid: int) -> float:
        return self.scale * self.train.own_height(solid)

    def _rim(self, wheel: Wheel) -> tuple[float, float]:
        """Gives the height of a ring's teeth, and that of its bracket."""
        teeth = self.scale * self.train.mesh_height(wheel.meshes[0])
        return teeth, teeth + np.sign(teeth - self._y(wheel.hub)) * _BRACKET

    def _belts(self) -> list[Joint]:
        return [mesh for mesh in self.train.meshes if mesh.drive]

    def _pulleys(self, belt: Joint) -> list[Wheel]:
        return [wheel for wheel in self.train.wheels if belt in wheel.meshes]

    def _disc(self, wheel: Wheel) -> Disc:
        return Disc(wheel.solid, self._at(wheel.plane, self._y(wheel.hub)), RIGHT, self.scale * wheel.radius)

    def _rim_towards(self, load: Load) -> tuple[float, float]:
        """Gives the height of the wheel that draws a load, and that of its rim on the load's side."""
        height = self._y(load.wheel.hub)
        return height, height + load.side * self.scale * load.wheel.radius

    def _coaxial(self, bearing: Joint, solid: int) -> bool:
        return abs(self._axis_y(solid) - self._y(self.train.point(bearing))) < 1e-6

    def _shaft_items(self, solid: int) -> tuple[Hashable, ...]:
        items: list[Hashable] = [w if w.ring else w.plane for w in self.train.wheels if w.solid == solid]
        for bearing in self.train.bearings:
            held = solid in (bearing.solid, bearing.base)
            if held and (self.train.inner(bearing) == solid or not self._coaxial(bearing, solid)):
                items.append(bearing)
        return tuple(items)

    def _pieces(self) -> list[Piece]:
        pieces = []

        def add(solids: set[int], items: tuple[Hashable, ...], *heights: float) -> None:
            pieces.append(Piece(frozenset(solids), items, min(heights), max(heights)))

        for wheel in self.train.wheels:
            centre, radius = self._y(wheel.hub), self.scale * wheel.radius - 0.3
            if not wheel.ring:
                add({wheel.solid}, (wheel.plane,), centre - radius, centre + radius)
                continue
            bracket = self._rim(wheel)[1]
            add({wheel.solid}, (wheel.plane, wheel)[: 1 + (wheel.solid != GROUND)], bracket - 2, bracket + 2)
            if wheel.solid != GROUND:
                add({wheel.solid}, (wheel,), centre, bracket)
        for belt in self._belts():
            first, second = self._pulleys(belt)
            add({belt.solid, belt.base}, (first.plane,), self._y(first.hub), self._y(second.hub))
        for load in self.train.loads:
            rim = self._rim_towards(load)[1]
            add({load.solid, load.wheel.solid}, (load.wheel.plane,), rim, rim + load.side * loads.reach(load))
        for bearing in self.train.bearings:
            height, outer = self._y(self.train.point(bearing)), bearing.other(self.train.inner(bearing))
            if outer == GROUND:
                add({self.train.inner(bearing)}, (bearing,), height - 8, height + 3)
            else:
                add({bearing.solid, bearing.base}, (bearing,), height - 3, height + 3)
                if not self._coaxial(bearing, outer):
                    end = height + 3.1 * np.sign(self._axis_y(outer) - height)
                    add({outer}, (bearing,), end, self._axis_y(outer))
        for solid, items in self.shafts.items():
            add({solid}, items * 2, self._axis_y(solid) - 1.5, self._axis_y(solid) + 1.5)
        return pieces

    def _preferences(self) -> list[tuple[Hashable, Hashable, float]]:
        """The file's offsets along the axis are kept; without them, the first solids go on the left."""
        train = self.train
        offsets: dict[Hashable, float] = {
            wheel.plane: float(wheel.hub @ train.axis) for wheel in train.wheels
        }
        planes = list(offsets)
        offsets |= {bearing: float(train.point(bearing) @ train.axis) for bearing in train.bearings}
        preferences = [
            (first, second, 40.0 if first in planes and second in planes else 1.0)
            for first, second in permutations(offsets, 2)
            if offsets[first] < offsets[second] - 1e-9
        ]
        fixed = sorted((b for b in train.bearings if GROUND in (b.solid, b.base)), key=train.inner)
        preferences += [(first, second, 0.3) for first, second in (*pairwise(planes), *pairwise(fixed))]
        return [*preferences, (fixed[0], planes[0], 0.6)]

    def _place(self, name: str) -> Array:
        """A point goes in the plane of the mesh that it is level with."""
        train, point = self.train, self.train.pose.points[name]
        stated = [{link.start, link.end} for link in self.mechanism.links]
        for load in train.loads:
            if (place := loads.place_of(name, load, self._disc(load.wheel), self.mechanism)) is not None:
                return place
        for wheel in train.wheels:
            for mesh in wheel.meshes:
                if mesh.at == name:
                    return self._at(wheel.plane, self.scale * train.mesh_height(mesh))
        centred = [wheel for wheel in train.wheels if length(wheel.hub - point) < 1e-9]
        centred.sort(key=lambda w: (not any({name, m.at} in stated for m in w.meshes), w.ring))
        items: list[Hashable] = [wheel.plane for wheel in centred]
        items += sorted(train.bearings, key=lambda bearing: length(train.point(bearing) - point))
        return self._at(items[0], self._y(point))

    def _pose(self) -> Pose:
        train = self.train
        seen = train.pose.seen(View(array([train.axis, train.up, cross(train.axis, train.up)]), flat=True))
        return replace(seen, points={name: self._place(name) for name in seen.points})

    def draw(self) -> Sketch:
        sketch = self.sketch
        for wheel in self.train.wheels:
            (self._ring if wheel.ring else self._wheel)(wheel)
        for belt in self._belts():
            first, second = map(self._disc, self._pulleys(belt))
            draw_belt(sketch, belt, first, second, isinstance(belt.drive, Belt) and belt.drive.crossed)
        for load in self.train.loads:
            loads.draw_load(sketch, load, self._disc(load.wheel), self.composer.bare)
        ends = {solid: self._shaft(solid) for solid in self.shafts}
        housings = [self._bearing(bearing) for bearing in self.train.bearings]
        for bearing, housing in zip(self.train.bearings, housings, strict=True):
            if GROUND in (bearing.solid, bearing.base):
                hatch_port(sketch, housing, bearing)
        self._centre_lines(list(ends.values()))
        name_points(sketch, [sketch.pose.points[mesh.at] for mesh in self.train.meshes if mesh.at])
        if not self.composer.bare:
            for solid, shaft in ends.items():
                self._spin(solid, shaft)
            self._radii()
        if sketch.isolated is None:
            self._axes()
        number_solids(sketch)
        return sketch

    def _centre_lines(self, shafts: list[Array]) -> None:
        """The centre of a ring lies off its shaft."""
        for point in self.sketch.pose.points.values():
            level = [shaft for shaft in shafts if abs(shaft[0, 1] - point[1]) < 1e-6]
            if level and not any(shaft[0, 0] <= point[0] <= shaft[1, 0] for shaft in level):
                nearest = min(np.concatenate(level), key=lambda end: length(end - point))
                self.sketch.scene.line([point, nearest], GREY, dash=DASH_DOTTED, z=GUIDES)

    def _teeth(self, solid: int, place: Array, inwards: Array) -> None:
        self.sketch.stroke(solid, place + 0.3 * inwards + np.outer((-1.6, 1.6), RIGHT))

    def _wheel(self, wheel: Wheel) -> None:
        if drive := wheel.meshes[0].drive:
            (draw_drum if isinstance(drive, Strand) else draw_pulley)(self.sketch, self._disc(wheel))
            return
        centre, radius = self._at(wheel.plane, self._y(wheel.hub)), self.scale * wheel.radius
        self.sketch.rod(wheel.solid, centre + np.outer((0.3 - radius, radius - 0.3), UP))
        for way in (UP, -UP):
            self._teeth(wheel.solid, centre + radius * way, -way)
        if wheel.solid == GROUND:
            hatch_port(self.sketch, Port(centre), wheel.meshes[0])

    def _ring(self, wheel: Wheel) -> None:
        teeth, bracket = (self._at(wheel.plane, height) for height in self._rim(wheel))
        out = (bracket - teeth) / _BRACKET
        self._teeth(wheel.solid, teeth, out)
        self.sketch.stroke(wheel.solid, [teeth + 0.3 * out, bracket])
        if wheel.solid == GROUND:
            foot = bracket + np.outer((-3.2, 3.2), RIGHT)
            self.sketch.scene.hatch(foot[0], foot[1], out)
            self.sketch.rods.setdefault(GROUND, []).append(foot + np.outer((-1, 1), RIGHT) + out)
        else:
            self.sketch.rod(
                wheel.solid, [bracket, self._at(wheel, bracket[1]), self._at(wheel, self._y(wheel.hub))]
            )

    def _shaft(self, solid: int) -> Array:
        """Draws a shaft through its bearings, and a little past them."""
        height, places = self._axis_y(solid), []
        for item in self.shafts[solid]:
            through = isinstance(item, Joint) and self.train.inner(item) == solid
            places += [self._at(item, height)[0] + sign * (_HALF + 2) * through for sign in (1, -1)]
        ends = array([(min(places), height, 0), (max(places), height, 0)])
        self.sketch.rod(solid, ends)
        return ends

    def _bearing(self, bearing: Joint) -> Housing:
        inner, centre = self.train.inner(bearing), self._at(bearing, self._y(self.train.point(bearing)))
        outer, housing = (
            bearing.other(inner),
            Housing(centre, symbols.SLEEVE, axis=RIGHT, clearance=_HALF + 2),
        )
        symbols.cylinder(self.sketch, outer, centre, RIGHT, _HALF, symbols.SLEEVE)
        symbols.ticks(self.sketch, inner, centre, RIGHT, _HALF)
        if outer != GROUND:
            targets = [self._at(item, self._axis_y(outer)) for item in self.shafts[outer]]
            nearest = min(targets, key=lambda target: length(target - centre))
            self.sketch.rod(outer, route(housing, Port(nearest), UP))
        return housing

    def _spin(self, solid: int, ends: Array) -> None:
        """The shaft is drawn on to where its angle can be written."""
        basis = self.mechanism.bases.get(str(solid))
        if basis is None or basis.angle is None:
            return
        options: list[Option[int]] = []
        places = [
            end + sign * reach * RIGHT
            for reach in (3, 6, 10, 17)
            for end, sign in zip(ends, (-1, 1), strict=True)
        ]
        for index, place in enumerate(places):
            loop = [place + np.outer((-4, 7), UP) + shift * RIGHT for shift in (-1, 1)]
            options.append((index, 1.2 * (index // 2), [np.array([ends[index % 2], place]), *loop]))
        index = self.sketch.pick(("spin", solid), lambda: options)
        place, way = places[index], RIGHT * (1 if index % 2 else -1)
        self.sketch.scene.line([ends[index % 2], place + 2.5 * way], GREY, dash=DASH_DOTTED, z=GUIDES)
        about = self.sketch.pose.axis(Axis(basis.about or "z", basis.name))
        spin_arrow(
            self.sketch, place, about, maths(basis.angle, self.sketch.notation), self.sketch.colour(solid)
        )

    def _radii(self) -> None:
        for wheel in self.train.wheels:
            points, at = self.train.pose.points, {mesh.at for mesh in wheel.meshes}
            sizes = [
                (size, mesh)
                for link in self.mechanism.links
                for mesh, centre in ((link.start, link.end), (link.end, link.start))
                if mesh in at
                and length(points[centre] - wheel.hub) < 1e-9
                and (size := coefficient(link.vector))
            ]
            if (drive := wheel.meshes[0].drive) and not wheel.meshes[0].at:
                size = next(each.size for each in drive.wheels if each.solid == wheel.solid)
                disc, text = self._disc(wheel), maths(size, self.sketch.notation)
                anchors = disc.hub + np.outer((0.6, -0.6), disc.radius * UP)
                self.sketch.scene.label(
                    text, anchors, self.sketch.colour(wheel.solid), RIGHT, size=SMALL_SIZE
                )
            elif sizes:
                centre = self._at(wheel.plane, self._y(wheel.hub))
                spoke = self.sketch.pose.points[sizes[0][1]] - centre
                anchors = centre + np.outer((1.05, 1.1) if wheel.ring else (0.5, -0.5, 0.7, -0.7), spoke)
                text = maths(_as_teeth(sizes[0][0], self.composer.problem), self.sketch.notation)
                self.sketch.scene.label(
                    text, anchors, self.sketch.colour(wheel.solid), RIGHT, size=SMALL_SIZE
                )

    def _axes(self) -> None:
        """Draws, in the lower left corner, the axis of the shafts and the one that points up."""
        sketch, pose = self.sketch, self.sketch.pose
        axes = [Axis(letter, GROUND_BASIS) for letter in LETTERS]
        axes += [axis for link in self.mechanism.links for axis in axes_in(link.vector)]
        lowest = array((*sketch.obstacles().min(axis=0), 0))
        footprint = 16 * np.array([UP, 0 * UP, RIGHT, UP])
        corners = {shift: lowest - (shift + 2, 2, 0) for shift in (0, 6, 12, 18)}
        corner = sketch.best([(at, 0.2 * shift, [at + footprint]) for shift, at in corners.items()])[0]
        for way in (RIGHT, UP) if self.train.level else (RIGHT,):
            if axis := next((axis for axis in axes if parallel(pose.axis(axis), way)), None):
                start = corner + 9 * way * (pose.axis(axis) @ way < 0)
                tip, name = (
                    start + 9 * pose.axis(axis),
                    maths(self.mechanism.canonical_axis(axis), sketch.notation),
                )
                sketch.scene.arrow([start, tip])
                sketch.scene.label(name, tip, towards=tip - start)
