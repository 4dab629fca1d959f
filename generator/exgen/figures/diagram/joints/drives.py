"""Draws belts, chains, cables on their drums, and worm gears."""

import math
from dataclasses import dataclass

import numpy as np

from exgen.figures.canvas.geometry import Array, across, cross, length, sweep, unit
from exgen.figures.canvas.style import DASHED, MEDIUM, THICK, THIN, WHITE, tint
from exgen.figures.diagram import symbols
from exgen.figures.diagram.pose import Pose
from exgen.figures.diagram.sketch import BACKGROUND, HOUSINGS, RODS, Sketch
from exgen.figures.diagram.solids.ports import Port, Shaft
from exgen.model.drives import Belt, Strand, Wheel, WormGear
from exgen.model.mechanism import GROUND, Joint

STRAND_COLOUR = "#333333"
_DASHES: dict[str, tuple[float, ...]] = {"chain": DASHED}
_ENDLESS = ("belt", "chain")
# In millimetres of paper: half the width of a pulley, of a belt, of a drum and of a worm.
_PULLEY, _BELT, DRUM, _WORM = 1.8, 0.9, 4.0, 6.0
_FLANGE, _CLEAR_OF_RIM, _BLOCK = 1.2, 0.45, 1.6


@dataclass(frozen=True, eq=False)
class Disc:
    """A wheel is placed on the paper, or in space."""

    solid: int
    hub: Array
    axis: Array
    radius: float


def discs_of(joint: Joint, pose: Pose) -> list[Disc]:
    """Places each wheel of a drive along its axis, so that it faces its mate or its strand."""
    drive = joint.drive

    def disc(wheel: Wheel, level_with: Array) -> Disc:
        centre, axis = pose.points[wheel.centre], unit(pose.vectors[wheel.axis])
        return Disc(
            wheel.solid, centre + ((level_with - centre) @ axis) * axis, axis, pose.radii[joint, wheel]
        )

    if isinstance(drive, Strand):
        return [disc(drive.wheel, pose.points[joint.at or drive.end])]
    first, second = drive.wheels if drive else ()
    levels = (second, first) if isinstance(drive, WormGear) else (first, first)
    return [disc(w, pose.points[level.centre]) for w, level in zip((first, second), levels, strict=True)]


class DriveSymbol:
    """`ports` lists where the strokes of each solid join the symbol."""

    def __init__(self, sketch: Sketch, joint: Joint) -> None:
        self.sketch, self.joint, self.discs = sketch, joint, discs_of(joint, sketch.pose)
        self.ports: list[tuple[int, Port]] = []

    def half_width(self, disc: Disc) -> float:
        """Tells how much of its axis a wheel takes up, on each side of its hub."""
        drive = self.joint.drive
        if isinstance(drive, WormGear) and disc is self.discs[0]:
            return _WORM
        return DRUM if isinstance(drive, Strand) else _PULLEY

    def draw(self) -> None:
        drive = self.joint.drive
        if isinstance(drive, Belt):
            for disc in self.discs:
                self._wheel(disc)
            draw_belt(self.sketch, self.joint, self.discs[0], self.discs[1], drive.crossed)
        elif isinstance(drive, WormGear):
            self._worm(drive)
        elif isinstance(drive, Strand):
            self._strand(drive)

    def _wheel(self, disc: Disc) -> None:
        sketch, colour = self.sketch, self.sketch.colour(disc.solid)
        if sketch.edge_on(disc.axis):
            draw_pulley(sketch, disc)
        else:
            rim = _circle(sketch, disc)
            z = BACKGROUND + 1 / (1 + disc.radius)
            sketch.scene.polygon(rim, None, 0, tint(colour, 0.07), z=z, faint=True)
            sketch.scene.line(rim, colour, THICK, z=BACKGROUND + 1)
            sketch.rods.setdefault(disc.solid, []).append(rim[len(rim) // 4 :])
        self.ports.append((disc.solid, Port(disc.hub)))

    def _worm(self, drive: WormGear) -> None:
        """Draws the worm as a threaded cylinder, whose stripes lean the way of its hand."""
        sketch, (worm, wheel) = self.sketch, self.discs
        self._wheel(wheel)
        if sketch.end_on(worm.axis):
            self._wheel(worm)
            return
        symbols.cylinder(sketch, worm.solid, worm.hub, worm.axis, _WORM, worm.radius)
        side = sketch.beside(worm.axis) * worm.radius
        lean = worm.axis * (0.7 if drive.hand == "left" else -0.7)
        for along in np.linspace(-0.7, 0.7, 5) * _WORM:
            middle = worm.hub + along * worm.axis
            stripe = [middle - side - lean, middle + side + lean]
            sketch.scene.line(stripe, sketch.colour(worm.solid), MEDIUM, z=sketch.depth(worm.hub, RODS))
        self.ports.append((worm.solid, Shaft(worm.hub, axis=worm.axis, low=-_WORM, high=_WORM)))

    def _strand(self, drive: Strand) -> None:
        sketch, (drum,) = self.sketch, self.discs
        way, tied = unit(sketch.pose.vectors[drive.direction]), sketch.pose.points[drive.end]
        start = drum.hub + unit(across(sketch.pose.vectors[drive.lever], drum.axis)) * drum.radius
        end = start + ((tied - start) @ way) * way
        if sketch.flat:
            start[2] = end[2] = tied[2]
        if sketch.edge_on(drum.axis):
            draw_drum(sketch, drum)
            self.ports.append((drum.solid, Shaft(drum.hub, axis=drum.axis, low=-DRUM, high=DRUM)))
        else:
            self._wheel(drum)
        if self.joint.type in _ENDLESS and drive.strands == 1 and not sketch.edge_on(drum.axis):
            self._return_pulley(drum, end - start, way)
        else:
            in_front = (sketch.pose.vectors[drive.lever][2] > -1e-6) or not sketch.edge_on(drum.axis)
            end = draw_strand(sketch, self.joint, start, end, drive.strands, in_front)
        self.ports.append((drive.load, Port(end, name=drive.end if length(end - tied) < 0.3 else "")))

    def _return_pulley(self, drum: Disc, to_load: Array, way: Array) -> None:
        """A belt that draws a carriage goes on, round an idle pulley that the model leaves out."""
        poses = (self.sketch.pose, *self.sketch.cycle)
        drive = self.joint.drive
        assert isinstance(drive, Strand)
        way = way if to_load @ way >= 0 else -way
        farthest = max((pose.points[drive.end] - drum.hub) @ way for pose in poses)
        idler = Disc(GROUND, drum.hub + (farthest + drum.radius + 22) * way, drum.axis, drum.radius)
        self.sketch.scene.line(_circle(self.sketch, idler), STRAND_COLOUR, THIN, z=BACKGROUND + 1)
        self.sketch.scene.dot(idler.hub, STRAND_COLOUR, 0.35)
        draw_belt(self.sketch, self.joint, drum, idler, crossed=False)


def _circle(sketch: Sketch, disc: Disc) -> Array:
    first = disc.radius * sketch.beside(disc.axis)
    return sweep(disc.hub, first, cross(disc.axis, first))


def draw_pulley(sketch: Sketch, disc: Disc) -> None:
    """Draws a pulley from the side: a diameter, with a groove at each end."""
    out = sketch.beside(disc.axis)
    sketch.rod(disc.solid, disc.hub + np.outer((-disc.radius, disc.radius), out))
    for way in (out, -out):
        left, right = disc.hub + disc.radius * way + np.outer((-_PULLEY, _PULLEY), disc.axis)
        sketch.stroke(disc.solid, [left + _FLANGE * way, left, right, right + _FLANGE * way])


def draw_drum(sketch: Sketch, drum: Disc) -> None:
    """Draws a drum from the side, with its flanges and a few turns of cable."""
    out = sketch.beside(drum.axis)
    symbols.cylinder(sketch, drum.solid, drum.hub, drum.axis, DRUM, drum.radius)
    for along in (-DRUM, DRUM):
        flange = drum.hub + along * drum.axis + np.outer((-1, 1), (drum.radius + _FLANGE) * out)
        sketch.rod(drum.solid, flange)
    for along in (1.0, 2.0, 3.0):
        turn = drum.hub + np.outer((along, along - 1), drum.axis) + np.outer((-1, 1), drum.radius * out)
        sketch.scene.line(turn, STRAND_COLOUR, THIN, z=sketch.depth(drum.hub, RODS))


def draw_strand(sketch: Sketch, joint: Joint, start: Array, end: Array, count: int, in_front: bool) -> Array:
    """Draws a cable from its drum to its load, and gives the point from which the load hangs.

    The other strands of a pulley block go back from the load towards a fixed point.
    """
    scene, dash = sketch.scene, _DASHES.get(joint.type, ())
    z = sketch.depth(start, RODS if in_front else HOUSINGS - 1)
    back = unit(start - end)
    if count == 1 or not back[:2].any():
        scene.line([start, end], STRAND_COLOUR, MEDIUM, dash=dash, z=z)
        return end
    side, block = sketch.beside(back), end + 4 * _BLOCK * back
    top = block + min(12.0, 0.5 * length(start - block)) * back
    scene.line([start, block], STRAND_COLOUR, MEDIUM, dash=dash, z=z)
    for offset in np.linspace(0, 2 * _BLOCK, min(count, 6))[1:]:
        scene.line([block + offset * side, top + offset * side], STRAND_COLOUR, MEDIUM, dash=dash, z=z)
    scene.hatch(top + 0.6 * side, top + (2 * _BLOCK + 2) * side, back)
    scene.circle(block + _BLOCK * side, _BLOCK, STRAND_COLOUR, MEDIUM, WHITE, z=z)
    scene.line([block + _BLOCK * side, end + _BLOCK * (side + back), end], STRAND_COLOUR, MEDIUM, z=z)
    return end


def draw_belt(sketch: Sketch, joint: Joint, first: Disc, second: Disc, crossed: bool) -> None:
    if length(second.hub - first.hub) < 1e-6:
        return
    edge_on = sketch.edge_on(first.axis)
    loop = _loop_from_side(first, second, crossed) if edge_on else _loop(first, second, crossed)
    dash = _DASHES.get(joint.type, ())
    sketch.scene.line([*loop, loop[0]], STRAND_COLOUR, MEDIUM, dash=dash, z=BACKGROUND + 2)


def _loop_from_side(first: Disc, second: Disc, crossed: bool) -> Array:
    """Gives the two edges of a belt, which swap sides between the pulleys if it is crossed."""
    way = unit(second.hub - first.hub)
    reaches = (-first.radius - _CLEAR_OF_RIM, first.radius), (-second.radius, second.radius + _CLEAR_OF_RIM)
    centres = np.concatenate(
        [disc.hub + np.outer(reach, way) for disc, reach in zip((first, second), reaches, strict=True)]
    )
    edge = np.outer((1, 1, -1, -1) if crossed else (1, 1, 1, 1), _BELT * first.axis)
    return np.concatenate([centres + edge, (centres - edge)[::-1]])


def _loop(first: Disc, second: Disc, crossed: bool) -> Array:
    """Gives the arcs that a belt wraps. They end on the common tangents, where cos t = (r₁ ∓ r₂) / d."""
    way = unit(second.hub - first.hub)
    side, near, far = cross(first.axis, way), first.radius + _CLEAR_OF_RIM, second.radius + _CLEAR_OF_RIM
    cosine = (near + far if crossed else near - far) / length(second.hub - first.hub)
    leaves = math.acos(min(1.0, max(-1.0, cosine)))
    wraps = (math.pi - leaves, leaves - math.pi) if crossed else (-leaves, leaves)
    arcs = [sweep(first.hub, near * way, near * side, leaves, math.tau - leaves)]
    return np.concatenate([*arcs, sweep(second.hub, far * way, far * side, *wraps)])
