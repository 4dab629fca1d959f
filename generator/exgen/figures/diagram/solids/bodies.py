"""Joins the ports of each solid by strokes."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import across, array, cross, length, on_line, unit
from exgen.figures.canvas.style import THICK, THIN, tint
from exgen.figures.diagram.joints.drawing import JointSymbols
from exgen.figures.diagram.joints.families import is_pivot
from exgen.figures.diagram.pose import terms_of
from exgen.figures.diagram.sketch import BACKGROUND, DOWN, PINS, Option, Sketch
from exgen.figures.diagram.solids.ports import FaceBack, Housing, Port, Shaft, Tip, route
from exgen.model.mechanism import GROUND

_ALONG_THE_FLOOR = 5.0  # how many times longer such a stroke counts
_CLEAR_OF_THE_FLOOR = 4.0  # mm


def draw_bodies(sketch: Sketch, joints: JointSymbols) -> None:
    ports = {solid: _ports(sketch, joints, solid) for solid in sketch.mechanism.solids if solid != GROUND}
    # A housing's elbow can go round either side: it chooses once the other strokes are there.
    for solid in sorted(ports, key=lambda s: (any(isinstance(port, Housing) for port in ports[s]), -s)):
        _body(sketch, joints, solid, ports[solid])
    for solid, own in ports.items():
        if len(own) == 1 and not _shows(joints, solid) and solid not in sketch.outlined:
            _stub(sketch, solid, own[0])


def _shows(joints: JointSymbols, solid: int) -> bool:
    """Whether a symbol already gives the solid a shape."""
    held = (axial.outer for axial in joints.placer.axials if axial.style in ("block", "yoke"))
    wheels = (disc.solid for drive in joints.drives for disc in drive.discs)
    return solid in (*held, *wheels) or any(solid in contact.profiles for contact in joints.contacts)


def _ports(sketch: Sketch, joints: JointSymbols, solid: int) -> list[Port]:
    """Lists the symbols' ports, then the solid's points that no symbol stands for."""

    def loose() -> list[str]:
        held = [port.centre for port in joints.ports[solid]] + [
            axial.point
            for axial in joints.placer.axials
            if axial.outer == solid and axial.style in ("sleeve", "yoke")
            if is_pivot(axial.joint) or not axial.moved
        ]
        slots = [port for port in joints.ports[solid] if isinstance(port, FaceBack) and port.radius]
        held += [slot.aim(anchor) for slot in slots for anchor in sketch.anchors(solid)]
        named = {port.name for port in joints.ports[solid]}
        named |= {a.joint.at or "" for a in joints.placer.axials if a.by_its_wheel and a.inner == solid}
        return [
            name
            for name in sketch.mechanism.fixed_points(solid)
            if name not in named and all(length(sketch.pose.points[name] - place) > 0.5 for place in held)
        ]

    names = sketch.remember(("loose", solid), loose)
    return joints.ports[solid] + [Port(sketch.pose.points[name], name=name) for name in names]


def _spanning_tree(sketch: Sketch, ports: Sequence[Port]) -> list[tuple[int, int]]:
    """Finds the shortest strokes that hold the ports together, the stated vectors being preferred."""
    stated = [{link.start, link.end} for link in sketch.mechanism.links]

    def cost(pair: tuple[int, int]) -> float:
        first, second = ports[pair[0]], ports[pair[1]]
        way = second.centre - first.centre
        through = any(
            0.5 < (port.centre - first.centre) @ unit(way) < length(way) - 0.5
            and on_line(port.centre, first.centre, unit(way))
            for port in ports
        )
        # A stroke between two feet would lie on the floor, so they are joined through another point.
        if isinstance(first, Tip) and isinstance(second, Tip) and first.is_level_with(second):
            return _ALONG_THE_FLOOR * _gap(first, second)
        return _gap(first, second) * (0.3 if {first.name, second.name} in stated and not through else 1)

    groups, tree = list(range(len(ports))), []
    for first, second in sorted(combinations(range(len(ports)), 2), key=cost):
        if groups[first] != groups[second]:
            groups = [groups[first] if group == groups[second] else group for group in groups]
            tree.append((first, second))
    return [(a, b) for a, b in tree if not _touching(ports[a], ports[b])]


def _gap(first: Port, second: Port) -> float:
    near = second.aim(first.centre)
    return length(first.aim(near) - near)


def _touching(first: Port, second: Port) -> bool:
    on_face = isinstance(first, FaceBack) or isinstance(second, FaceBack)
    return (_gap(first, second) if on_face else length(first.centre - second.centre)) < 0.3


def _body(sketch: Sketch, joints: JointSymbols, solid: int, ports: Sequence[Port]) -> None:
    tree = sketch.remember(("tree", solid), lambda: _spanning_tree(sketch, ports))
    for first, second in tree:
        _join(sketch, solid, ports[first], ports[second], (first, second))
    arms = [arm for owner, arm in joints.yokes if owner == solid]
    if arms and ports:
        _fork(sketch, solid, arms, ports)
    if sketch.flat:
        _gussets(sketch, solid, ports, tree)


def _fork(sketch: Sketch, solid: int, arms: Sequence[Port], ports: Sequence[Port]) -> None:
    """Draws the two tines that hold a cross, and their neck."""
    centre = np.mean([arm.centre for arm in arms], axis=0)
    nearest = min(ports, key=lambda port: length(port.centre - centre))
    way = nearest.aim(centre) - centre
    neck = Port(centre + unit(way) * min(length(way), 17))
    for port in (*arms, nearest):
        sketch.rod(solid, route(port, neck, DOWN))


def _corners(sketch: Sketch, first: Port, second: Port) -> list[Array]:
    """Lists the bends of a vector that is stated as a sum."""
    for link in sketch.mechanism.links:
        if {link.start, link.end} == {first.name, second.name}:
            steps = [sketch.pose.vectors[term] for term in terms_of(link)[:-1]]
            corners = [sketch.pose.points[link.start] + sum(steps[: k + 1]) for k in range(len(steps))]
            if any(_is_in_the_way(port, corner) for port in (first, second) for corner in corners):
                return []
            return corners if link.start == first.name else corners[::-1]
    return []


def _is_in_the_way(port: Port, corner: Array) -> bool:
    """A bar cannot bend on the floor of its foot, nor on the shaft that its bearing holds."""
    if isinstance(port, Tip):
        return port.is_on_its_floor(corner)
    return isinstance(port, Housing) and on_line(corner, port.centre, port.axis)


def _clevis(sketch: Sketch, solid: int, port: Port, other: Port) -> Port:
    """A bar that leaves a short shaft squarely holds it by both ends, and goes on from their neck."""
    if not isinstance(port, Shaft) or not port.stopped:
        return port
    way = other.centre - port.centre
    out = across(way, port.axis)
    if abs(way @ port.axis) > 0.5 or length(out) < 8:
        return port
    clear = unit(out) * 4.2 / max(length(across(unit(out)[:2], unit(port.axis[:2]))), 0.7)
    ends = port.centre + np.outer((port.low, port.high), port.axis)
    sketch.stroke(solid, [ends[0], ends[0] + clear, ends[1] + clear, ends[1]])
    return Port(port.centre + clear)


def _join(sketch: Sketch, solid: int, first: Port, second: Port, key: object) -> None:
    if isinstance(first, Tip) and isinstance(second, Tip) and first.is_level_with(second):
        lift = _CLEAR_OF_THE_FLOOR * unit(first.ball - first.centre)
        sketch.rod(solid, [first.ball, first.ball + lift, second.ball + lift, second.ball])
        return
    if corners := _corners(sketch, first, second):
        sketch.rod(solid, [*first.leave(corners[0], DOWN), *corners, *second.leave(corners[-1], DOWN)[::-1]])
        return
    first, second = _clevis(sketch, solid, first, second), _clevis(sketch, solid, second, first)
    axial = max((first, second), key=lambda port: port.precedence)
    sides = [DOWN]
    if isinstance(axial, Housing):
        sides = sketch.laterals(axial.axis, solid)
        if isinstance(first, Shaft) or isinstance(second, Shaft):
            sides += [
                port.axis * sign for port in (first, second) if isinstance(port, Shaft) for sign in (1, -1)
            ]
            sides = [side for side in sides if abs(side @ axial.axis) < 0.9]
    elif isinstance(axial, Shaft):
        sides = [axial.axis, -axial.axis]
    paths = [route(first, second, side) for side in sides]

    def options() -> list[Option[int]]:
        return [
            (k, 0.5 * (1 - side[1]) + 2 * (1 - length(side[:2])), [paths[k]]) for k, side in enumerate(sides)
        ]

    differ = any(path.shape != paths[0].shape or not np.allclose(path, paths[0]) for path in paths[1:])
    path = paths[sketch.pick(("way", solid, key), options) % len(paths) if differ else 0]
    sketch.rod(solid, path)


def _gussets(sketch: Sketch, solid: int, ports: Sequence[Port], tree: Sequence[tuple[int, int]]) -> None:
    """Two bars that meet at a pin are one solid only if a web shows it."""
    for one, other in combinations(tree, 2):
        for shared in set(one) & set(other):
            apex, ends = ports[shared], [ports[k] for k in (*one, *other) if k != shared]
            if not apex.radius or any(port.precedence or _corners(sketch, apex, port) for port in ends):
                continue
            ways = [port.centre - apex.centre for port in ends]
            if abs(cross(unit(ways[0]), unit(ways[1]))[2]) > 0.1:
                whole = all(port.radius for port in ends)
                web = [apex.centre + (way if whole else unit(way) * min(5.5, length(way))) for way in ways]
                colour = sketch.colour(solid)
                fill = tint(colour, 0.12 if whole else 0.5)
                sketch.scene.polygon([apex.centre, *web], colour, THIN, fill, z=BACKGROUND)


def _stub(sketch: Sketch, solid: int, port: Port) -> None:
    """A solid that is only one joint gets a short arm with a knob, so that it shows."""
    if isinstance(port, Housing | Shaft):
        ways = sketch.laterals(port.axis, solid)
    else:
        axes = sketch.pose.bases[sketch.mechanism.basis_of(solid) or "0"]
        ways = [-port.front] if isinstance(port, FaceBack) else [v for v in axes if not sketch.end_on(v)][:1]
    origin = port.centre + (port.axis * port.high if isinstance(port, Shaft) else 0)
    paths = [origin + np.outer((port.radius, port.radius + 8), way) for way in ways]
    options = [(index, 2 * (1 - length(ways[index][:2])), [path]) for index, path in enumerate(paths)]
    path = paths[sketch.pick(("stub", solid), lambda: options)]
    sketch.rod(solid, path)
    colour, knob = sketch.colour(solid), path[-1, :2] + 1.2 * array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    sketch.scene.polygon(knob, colour, THICK, tint(colour, 0.4), z=sketch.depth(path[-1], PINS) + 2)
