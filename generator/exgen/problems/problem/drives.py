"""This module reads belts, chains, cables and worm gears, whose axes are those of their solids' pivots."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from string import ascii_lowercase

from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.drives import Belt, Drive, Strand, Wheel, WheelMeasure, WormGear
from exgen.model.joints import JointType
from exgen.model.mechanism import GROUND, Joint, Mechanism
from exgen.problems.formulas.expressions import read_position
from exgen.problems.formulas.names import Scope, located
from exgen.problems.formulas.quantities import read_choices
from exgen.problems.problem.schema import JointEntry, ProblemFile
from exgen.problems.spelling import plain_maths, quoted, symbol_name

_OF_TWO_WHEELS: dict[str, WheelMeasure] = {"radii": "radius", "diameters": "diameter", "teeth": "teeth"}
_OF_ONE_WHEEL: dict[str, WheelMeasure] = {"radius": "radius", "diameter": "diameter"}
_STRAND_KEYS = ("at", "to", "strands", "reversed")


@dataclass(frozen=True)
class _Entry:
    """A drive is read from its line of the file, once the other joints are known."""

    written: JointEntry
    joint: Joint
    mechanism: Mechanism
    scope: Scope
    constants: Mapping[str, object]
    taken: set[str]

    def stated(self, *keys: str) -> list[str]:
        return [key for key in keys if getattr(self.written, key) not in (None, [], False)]

    def joints_of(self, solid: int) -> list[Joint]:
        return [joint for joint in self.mechanism.joints if solid in (joint.solid, joint.base)]

    def bearings(self, solid: int) -> list[Joint]:
        """Return the joints about which a solid turns, pivots first, then the nearest to the ground."""
        turning = [j for j in self.joints_of(solid) if j.freedoms.rotations == "u" and j.freedoms.count <= 2]
        return sorted(turning, key=lambda joint: (not joint.is_pivot, joint.other(solid) != GROUND))

    def size(self, text: str, solid: int, measure: WheelMeasure) -> ex.Expr:
        """Read the size of a wheel. A length written as a number gets a name, for the formulas."""
        size = read_position(text, self.scope, vector=False)
        if size == ex.ZERO or any(symbol.name in self.scope.variables for symbol in ex.symbols_in(size)):
            raise ExgenError(
                f"the size of a wheel is a constant, greater than zero, and {quoted(text)} is not."
            )
        if not isinstance(size, ex.Measure):
            return size
        stem = f"{'D' if measure == 'diameter' else 'R'}{solid}"
        name = next(stem + letter for letter in ("", *ascii_lowercase) if stem + letter not in self.taken)
        self.taken.add(name)
        return ex.Named(name, size)


def with_drives(mechanism: Mechanism, file: ProblemFile, scope: Scope) -> Mechanism:
    """Give each belt, chain, cable and worm gear its wheels."""
    constants = {symbol_name(name): value for name, value in file.constants.items()}
    joints, taken = (
        [],
        {name.replace("_", "") for name in (*scope.constants, *scope.variables, *scope.points)},
    )
    for written, joint in zip(file.joints, mechanism.joints, strict=True):
        if reader := _READERS.get(joint.type):
            with located(joint.place):
                joint = replace(
                    joint, drive=reader(_Entry(written, joint, mechanism, scope, constants, taken))
                )
        joints.append(joint)
    return replace(mechanism, joints=tuple(joints))


def _flexible(entry: _Entry) -> Drive:
    """A belt, a chain or a cable either joins two wheels, or draws a solid along."""
    sizes = entry.stated(*_OF_TWO_WHEELS, *_OF_ONE_WHEEL)
    if len(sizes) > 1:
        raise ExgenError(f"'{sizes[0]}' and '{sizes[1]}' say the same thing. Keep only one.")
    if sizes and sizes[0] in _OF_TWO_WHEELS:
        if unused := entry.stated(*_STRAND_KEYS):
            raise ExgenError(f"a {entry.joint.type} between two wheels has no '{unused[0]}'. Remove it.")
        carrier, wheels = _two_wheels(entry, sizes[0])
        return Belt(carrier, *wheels, bool(entry.written.crossed))
    if not sizes and not entry.joint.at:
        raise ExgenError(
            f"a {entry.joint.type} needs the sizes of its wheels, in the order of its solids: "
            "radii: [R2, R1], or 'diameters', or 'teeth'. If it draws a solid along, give the one "
            "wheel's 'radius', or the point 'at' which it leaves that wheel."
        )
    if entry.written.crossed:
        raise ExgenError(
            "only a belt between two wheels is 'crossed'. For the other way, write reversed: true."
        )
    return _strand(entry, sizes[0] if sizes else None)


def _two_wheels(entry: _Entry, key: str) -> tuple[int, tuple[Wheel, Wheel]]:
    """Return the carrier, and the wheels in the order of the joint's solids."""
    solids, texts = (entry.joint.solid, entry.joint.base), getattr(entry.written, key)
    if len(texts) != 2:
        raise ExgenError(
            f"'{key}' takes two values: that of solid {solids[0]}, then that of solid {solids[1]}."
        )
    for solid in solids:
        if not entry.bearings(solid):
            raise ExgenError(
                f"solid {solid} has no pivot, so it is no wheel. Add its pivot; or, if the "
                f"{entry.joint.type} draws it along, give the other solid's 'radius' alone."
            )
    holders = [[joint.other(solid) for joint in entry.bearings(solid)] for solid in solids]
    shared = [holder for holder in holders[0] if holder in holders[1]]
    # With no shared holder, one wheel is on an arm that turns about the other's axis.
    moving = [holder for each in holders for holder in each[:1] if holder not in (GROUND, *solids)]
    carrier = next(iter(shared or moving), GROUND)
    first, second = (
        _wheel(entry, solid, carrier, entry.size(text, solid, _OF_TWO_WHEELS[key]), _OF_TWO_WHEELS[key])
        for solid, text in zip(solids, texts, strict=True)
    )
    return carrier, (first, second)


def _wheel(entry: _Entry, solid: int, carrier: int, size: ex.Expr, measure: WheelMeasure) -> Wheel:
    bearing = min(entry.bearings(solid), key=lambda joint: joint.other(solid) != carrier)
    return Wheel(solid, bearing.at or "", bearing.direction or ex.ZeroVector(), size, measure)


def _drum_and_load(entry: _Entry) -> tuple[int, int, int, Joint | None]:
    """Return the drum, the load, the carrier, and the slider that guides the load on the carrier."""
    pairs = (entry.joint.base, entry.joint.solid), (entry.joint.solid, entry.joint.base)
    for drum, load in pairs:
        for bearing in entry.bearings(drum):
            for guide in entry.joints_of(load):
                slides = guide.freedoms.translations == "u" and not guide.freedoms.screw
                if slides and guide.other(load) == bearing.other(drum):
                    return drum, load, bearing.other(drum), guide
    end = entry.written.to and plain_maths(entry.written.to)
    for drum, load in pairs:
        if end in entry.mechanism.fixed_points(load) and entry.bearings(drum):
            return drum, load, entry.bearings(drum)[0].other(drum), None
    raise ExgenError(
        f"one of the solids of this {entry.joint.type} must turn on a pivot, and the other slide on the "
        "solid that holds that pivot. Otherwise, give the point 'at' which it leaves the drum, and the "
        "point of the other solid that it is tied 'to'."
    )


def _strand(entry: _Entry, key: str | None) -> Strand:
    written, leaves_at = entry.written, entry.joint.at
    drum, load, carrier, guide = _drum_and_load(entry)
    points = entry.mechanism.fixed_points(load)
    end = entry.scope.point(plain_maths(written.to)) if written.to else next(iter(points), None)
    if end is None or end not in points:
        raise ExgenError(f"list the point where the {entry.joint.type} is tied among those of solid {load}.")
    if leaves_at and (clash := entry.stated(*_OF_ONE_WHEEL, "reversed")):
        raise ExgenError(f"the point {leaves_at} tells the radius and the side. Remove 'at' or '{clash[0]}'.")
    wheel = _wheel(entry, drum, carrier, ex.ZERO, "radius")
    if leaves_at and written.to:
        direction: ex.Expr = ex.Div(ex.Span(leaves_at, end), ex.call("norm", ex.Span(leaves_at, end)))
    elif guide is not None and guide.direction is not None:
        direction = guide.direction
    else:
        raise ExgenError(
            f"solid {load} does not slide: give the point 'at' which the strand leaves the drum."
        )
    if leaves_at:
        lever: ex.Expr = ex.Span(wheel.centre, leaves_at)
        wheel = replace(wheel, size=ex.call("norm", ex.call("cross", wheel.axis, lever)))
    else:
        measure = _OF_ONE_WHEEL[key or ""]
        wheel = replace(wheel, size=entry.size(getattr(written, key or ""), drum, measure), measure=measure)
        sides = (wheel.axis, direction) if written.reversed else (direction, wheel.axis)
        lever = ex.Mul((wheel.radius or wheel.size, ex.call("cross", *sides)))
    return Strand(carrier, wheel, load, end, lever, direction, written.strands or 1, bool(written.reversed))


def _worm_gear(entry: _Entry) -> Drive:
    """The law is the same whichever is the worm. It is the one with the smaller count."""
    carrier, wheels = _two_wheels(entry, "teeth")
    counts = [_largest_value(wheel.size, entry.constants) for wheel in wheels]
    wheel, worm = wheels[::-1] if counts[0] < counts[1] else wheels
    return WormGear(carrier, worm, wheel, entry.joint.hand)


def _largest_value(count: ex.Expr, constants: Mapping[str, object]) -> float:
    """A count that takes a formula is a wheel's."""
    if isinstance(count, ex.Num):
        return count.value
    written = constants.get(count.name) if isinstance(count, ex.Sym) else None
    choices = read_choices(written) if isinstance(written, str | int | float | list) else None
    values: Sequence[float] = choices.values if choices else (float("inf"),)
    return max(values)


_READERS: dict[JointType, Callable[[_Entry], Drive]] = {
    "belt": _flexible,
    "chain": _flexible,
    "cable": _flexible,
    "worm": _worm_gear,
}
