"""Stands each port of the ground on its own hatching."""

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import across, array, left_of, length, unit
from exgen.figures.canvas.scene import HATCH
from exgen.figures.diagram.joints.drawing import JointSymbols
from exgen.figures.diagram.sketch import DOWN, Option, Sketch
from exgen.figures.diagram.solids.ports import STUB, FaceBack, Housing, Port, Shaft
from exgen.model.mechanism import GROUND, Joint

_SIDES = {"down": (0, -1, 0), "up": (0, 1, 0), "left": (-1, 0, 0), "right": (1, 0, 0)}
_FOOT = 3.2


def draw_ground(sketch: Sketch, joints: JointSymbols) -> None:
    """The ground's ports are not joined: each has its own hatching."""
    done: list[Port] = []
    for port in joints.ports[GROUND]:
        if not any(type(other) is Port and length(other.centre - port.centre) < 0.3 for other in done):
            hatch_port(sketch, port, joints.owners[port])
            done.append(port)


def hatch_port(sketch: Sketch, port: Port, joint: Joint) -> None:
    legs, asked = _legs(sketch, port), sketch.hints(joint).get("ground")

    def options() -> list[Option[int]]:
        return [(index, _leg_cost(leg, asked), _footprint(leg)) for index, leg in enumerate(legs)]

    leg = legs[sketch.pick(("ground", joint), options) % len(legs)]
    way = unit((leg[-1] - leg[-2]) * (1, 1, 0))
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
            ways = [array(side) for side in _SIDES.values()]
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
        return float(50 * (1 - way @ _SIDES[asked][:2]) + 0.3 * size)
    return float(0.9 * (1 + way[1]) + 0.5 * abs(way[0]) + 0.3 * size)


def _footprint(leg: Array) -> list[Array]:
    way = unit((leg[-1] - leg[-2]) * (1, 1, 0))
    foot = leg[-1] + np.outer((-_FOOT - 1, _FOOT + 1), left_of(way))
    return [np.array([leg[0] + unit(leg[1] - leg[0]) * 2, *leg[1:]]), foot, foot + HATCH * way]
