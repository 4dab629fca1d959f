"""Stands each port of the ground on its own hatching."""

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import across, array, left_of, length, sampled, unit
from exgen.figures.canvas.scene import HATCH
from exgen.figures.diagram.joints.drawing import JointSymbols
from exgen.figures.diagram.sketch import DOWN, Option, Sketch
from exgen.figures.diagram.solids.ports import SIDES, STUB, FaceBack, Housing, Port, Shaft
from exgen.figures.diagram.symbols import HALF
from exgen.model.mechanism import GROUND, Joint

_FOOT = 3.2
_NEAR_OUTLINE = 14.0


def draw_ground(sketch: Sketch, joints: JointSymbols) -> None:
    """The ground's ports are not joined: each has its own hatching."""
    done: list[Port] = []
    for port in joints.ports[GROUND]:
        if not any(type(other) is Port and length(other.centre - port.centre) < 0.3 for other in done):
            if not _stands_on_outline(sketch, port, joints.owners[port]):
                hatch_port(sketch, port, joints.owners[port])
            done.append(port)


def _stands_on_outline(sketch: Sketch, port: Port, joint: Joint) -> bool:
    """A symbol that lies on or near the ground's outline is tied to it, if that outline is hatched."""
    outlines = [outline for outline in sketch.pose.outlines if outline.solid == GROUND]
    if "ground" in sketch.hints(joint) or all(outline.kind != "hatch" for outline in outlines):
        return False
    lines = [
        o.points if o.kind in ("line", "hatch") else np.array([*o.points, o.points[0]]) for o in outlines
    ]
    cloud = np.concatenate([sampled(line, 0.2) for line in lines])
    nearest = cloud[np.argmin(np.linalg.norm(cloud - port.centre, axis=1))]
    if length(nearest - port.centre) > _NEAR_OUTLINE:
        return False
    if length(nearest - port.centre) > port.radius + (HALF if isinstance(port, Housing) else 0) * 0.3:
        sketch.stroke(GROUND, [*port.leave(nearest, DOWN), nearest])
    sketch.rods.setdefault(GROUND, []).append(max(lines, key=lambda line: length(line[1] - line[0]))[:2])
    return True


def hatch_port(sketch: Sketch, port: Port, joint: Joint) -> None:
    legs, asked = _legs(sketch, port), sketch.hints(joint).get("ground")

    def options() -> list[Option[int]]:
        return [(index, _leg_cost(leg, asked), _footprint(leg)) for index, leg in enumerate(legs)]

    leg = legs[sketch.pick(("ground", joint), options) % len(legs)]
    way = unit((leg[-1] - leg[-2]) * (1, 1, 0))
    if asked and unit((leg[1] - leg[0])[:2]) @ SIDES[asked][:2] > 0.5:
        sketch.follow(joint, "ground")
    foot = leg[-1] + np.outer((-_FOOT, _FOOT), left_of(way))
    sketch.stroke(GROUND, leg)
    sketch.scene.hatch(foot[0], foot[1], way, z=sketch.depth(leg[-1], 0))
    sketch.rods.setdefault(GROUND, []).append(foot + HATCH / 2 * way + np.outer((-0.7, 0.7), left_of(way)))


def _legs(sketch: Sketch, port: Port) -> list[Array]:
    if isinstance(port, Shaft):
        starts = [(port.centre + end * port.axis, np.sign(end) * port.axis) for end in (port.low, port.high)]
    else:
        if isinstance(port, Housing):
            ways = sketch.laterals(port.axis, GROUND)
        elif isinstance(port, FaceBack):
            ways = [-port.front]
        else:
            ways = [array(side) for side in SIDES.values()]
        starts = [(port.centre + port.radius * way, way) for way in ways]
    legs = []
    for start, way in starts:
        seen = length(way[:2])
        for reach in (STUB + 0.6, STUB + 4.5) if seen > 0.3 else ():
            leg = [start, start + way * reach / seen]
            slanted = not sketch.flat and length(across(way, DOWN)) > 0.6
            legs.append(np.array(leg + [leg[-1] + 3.5 * DOWN] * slanted))
    return legs or [np.array([port.centre, port.centre + 5 * DOWN])]


def _leg_cost(leg: Array, asked: str | None) -> float:
    way, size = unit((leg[1] - leg[0])[:2]), length((leg[1] - leg[0])[:2])
    if asked:
        return float(50 * (1 - way @ SIDES[asked][:2]) + 0.3 * size)
    return float(0.9 * (1 + way[1]) + 0.5 * abs(way[0]) + 0.3 * size)


def _footprint(leg: Array) -> list[Array]:
    way = unit((leg[-1] - leg[-2]) * (1, 1, 0))
    foot = leg[-1] + np.outer((-_FOOT - 1, _FOOT + 1), left_of(way))
    return [np.array([leg[0] + unit(leg[1] - leg[0]) * 2, *leg[1:]]), foot, foot + HATCH * way]
