"""What a train draws along, seen from the side: a load on its cable, or a rack seen end-on."""

import numpy as np

from exgen.figures.canvas.geometry import Array, array
from exgen.figures.canvas.style import BLACK, GREY, THICK, tint
from exgen.figures.diagram import symbols
from exgen.figures.diagram.joints.drives import Disc, draw_strand
from exgen.figures.diagram.pose import coefficient, terms_of, varies
from exgen.figures.diagram.sketch import GUIDES, HOUSINGS, Sketch
from exgen.figures.diagram.solids.ground import hatch_port
from exgen.figures.diagram.solids.ports import Housing, Port
from exgen.figures.diagram.train.unfolding import Load
from exgen.figures.names import maths
from exgen.model.drives import Strand
from exgen.model.mechanism import GROUND, Mechanism

_RIGHT, _UP = array((1, 0, 0)), array((0, 1, 0))
# In millimetres of paper beyond the wheel's rim: a load, its slider, the end of its rod, and a rack's slider.
_LOAD, _GUIDE, _END, _RACK_GUIDE = 19.0, 29.0, 35.0, 7.0
_LOAD_HALF, _DIMENSION_GAP = 2.6, 8.0


def reach(load: Load) -> float:
    """Tells how far beyond the rim of its wheel a load takes up room."""
    return _END if load.joint.drive else 2 * _RACK_GUIDE


def _beyond(load: Load, wheel: Disc, distance: float) -> Array:
    return np.asarray(wheel.hub + load.side * (wheel.radius + distance) * _UP)


def place_of(name: str, load: Load, wheel: Disc, mechanism: Mechanism) -> Array | None:
    """Gives where a point of the load, or the point where it is driven, lies on the paper."""
    if name == load.joint.at:
        return wheel.hub if load.joint.drive else _beyond(load, wheel, 0)
    if name in mechanism.fixed_points(load.solid) or name == load.guide.at:
        return _beyond(load, wheel, _LOAD if load.joint.drive else _RACK_GUIDE)
    return None


def draw_load(sketch: Sketch, load: Load, wheel: Disc, bare: bool) -> None:
    if isinstance(load.joint.drive, Strand):
        _hanging(sketch, load, load.joint.drive, wheel)
        if not bare:
            _travel(sketch, load, wheel)
        return
    teeth, centre = _beyond(load, wheel, 0.4), _beyond(load, wheel, _RACK_GUIDE)
    sketch.stroke(load.solid, teeth + np.outer((-1.6, 1.6), _RIGHT))
    sketch.rod(load.solid, [teeth, centre])
    symbols.end_view(sketch, load.guide, centre, load.solid, GROUND, symbols.SLEEVE)
    hatch_port(sketch, Port(centre, symbols.SLEEVE), load.guide)


def _hanging(sketch: Sketch, load: Load, strand: Strand, drum: Disc) -> None:
    top, centre = _beyond(load, drum, _LOAD - _LOAD_HALF), _beyond(load, drum, _LOAD)
    draw_strand(sketch, load.joint, drum.hub, top, strand.strands, sketch.pose.vectors[strand.lever][2] >= 0)
    colour, corners = sketch.colour(load.solid), array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)])
    sketch.scene.polygon(centre + _LOAD_HALF * corners, colour, THICK, tint(colour, 0.15), z=HOUSINGS)
    guide = _beyond(load, drum, _GUIDE)
    symbols.prism(sketch, GROUND, guide, _UP, symbols.HALF, symbols.SLEEVE)
    for start, end in ((_LOAD + _LOAD_HALF, _GUIDE - symbols.HALF), (_GUIDE + symbols.HALF, _END)):
        sketch.rod(load.solid, [_beyond(load, drum, start), _beyond(load, drum, end)])
    hatch_port(sketch, Housing(guide, symbols.SLEEVE, axis=_UP, clearance=_END - _GUIDE), load.guide)


def _travel(sketch: Sketch, load: Load, drum: Disc) -> None:
    """Dimensions the length that places the load, if it is measured from the height of the drum's axis."""
    points, mechanism = sketch.pose.points, sketch.mechanism
    for link in mechanism.links:
        sizes = [size for term in terms_of(link) if varies(size := coefficient(term), mechanism) and size]
        is_from_drum = abs(points[link.start][1] - drum.hub[1]) < 1e-6
        if len(sizes) == 1 and is_from_drum and link.end in mechanism.fixed_points(load.solid):
            ends = np.array([drum.hub, points[link.end]]) + _DIMENSION_GAP * _RIGHT
            for end in ends:
                sketch.scene.line([end - (_DIMENSION_GAP - 3) * _RIGHT, end + _RIGHT], GREY, 0.12, z=GUIDES)
            sketch.scene.arrow(ends, GREY, z=GUIDES)
            anchors = ends[0] + np.outer((0.7, 0.5, 0.85), ends[1] - ends[0])
            sketch.scene.label(maths(sizes[0], sketch.notation), anchors, BLACK, _RIGHT)
