"""Joints in series add their twists, and joints in parallel their actions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.structure.derive.closure import Closure
from exgen.engines.structure.derive.twists import NEGLIGIBLE, Twists, adds_to, general_rank
from exgen.model.expr import Expr
from exgen.model.joints import FREEDOMS
from exgen.model.mechanism import Joint
from exgen.symbolic.algebra import NoRule


@dataclass(frozen=True)
class Association:
    """Some `parts`, in series or in parallel, stand for the file's `joints` between `solid` and `base`.

    Together they leave some `freedoms`, which are those of the `equivalent` joint if it is a standard one.
    """

    parts: tuple[Joint, ...]
    in_series: bool
    joints: tuple[Joint, ...]
    solid: int
    base: int
    freedoms: int
    equivalent: Joint | None


def associations(
    twists: Twists, joints: Sequence[Joint], solid: int, base: int, at: str | None
) -> list[Association]:
    """Replace joints by their equivalent, group after group, until one is left between the two solids."""
    stands_for: dict[Joint, tuple[Joint, ...]] = {joint: (joint,) for joint in joints}
    found: list[Association] = []
    while len(stands_for) > 1:
        parts, ends, in_series = _next_group(list(stands_for), solid, base)
        replaced = tuple(joint for part in parts for joint in stands_for.pop(part))
        motions = _relative_motions(twists, replaced, *ends)
        equivalent = _standard_joint(twists, motions, parts, ends, at)
        found.append(Association(parts, in_series, replaced, *ends, general_rank(motions), equivalent))
        if equivalent is not None:
            stands_for[equivalent] = replaced
        elif stands_for:
            raise NoRule(
                f"the joints between {ends[0]} and {ends[1]} make no standard joint; ask for those alone"
            )
    return found


def _next_group(
    joints: list[Joint], solid: int, base: int
) -> tuple[tuple[Joint, ...], tuple[int, int], bool]:
    """Return joints in parallel, or else a chain of joints in series from its first end to its last."""

    def oriented(ends: set[int]) -> tuple[int, int]:
        first, last = sorted(ends, key=lambda end: (end != solid, end == base, -end))
        return first, last

    for first, second in combinations(joints, 2):
        if (ends := {first.solid, first.base}) == {second.solid, second.base}:
            return (
                tuple(joint for joint in joints if {joint.solid, joint.base} == ends),
                oriented(ends),
                False,
            )
    around = {s: [j for j in joints if s in (j.solid, j.base)] for j in joints for s in (j.solid, j.base)}
    inner = [each for each in sorted(around) if len(around[each]) == 2 and each not in (solid, base)]
    if not inner:
        raise NoRule("these joints are neither in series nor in parallel")

    def onwards(near: int, joint: Joint) -> tuple[list[Joint], int]:
        chain, far = [joint], joint.other(near)
        while far in inner and far != inner[0]:
            chain.append(next(each for each in around[far] if each is not chain[-1]))
            far = chain[-1].other(far)
        return chain, far

    (one_way, one_end), (other_way, other_end) = (onwards(inner[0], joint) for joint in around[inner[0]])
    if one_end == other_end:
        raise NoRule(f"solid {inner[0]} is not on a way from {solid} to {base}")
    chain, (start, end) = [*reversed(one_way), *other_way], oriented({one_end, other_end})
    return tuple(chain if start == one_end else reversed(chain)), (start, end), True


def _relative_motions(twists: Twists, joints: Sequence[Joint], solid: int, base: int) -> Array:
    """Return twists that span the motions of `solid` relative to `base`, as (pose, twist, component)."""
    closure = Closure(twists, joints)
    equations = closure.equations
    possible = np.eye(len(closure.unknowns)) - np.linalg.pinv(equations, NEGLIGIBLE) @ equations
    return np.asarray((closure.relative(solid, base) @ possible).transpose(0, 2, 1))


def _standard_joint(
    twists: Twists, motions: Array, parts: Sequence[Joint], ends: tuple[int, int], at: str | None
) -> Joint | None:
    count = general_rank(motions)
    for joint in _standard_joints(twists, count, parts, ends, at):
        own = twists.rows(twists.freedoms(joint))
        if general_rank(own) == count and not adds_to(own, motions):
            return joint
    return None


def _standard_joints(
    twists: Twists, count: int, parts: Sequence[Joint], ends: tuple[int, int], at: str | None
) -> Iterator[Joint]:
    """Yield the standard joints with that many freedoms, on the points and the axes of the problem."""
    mechanism = twists.geometry.mechanism
    placed = [point for link in mechanism.links for point in (link.start, link.end)]
    points = list(dict.fromkeys(filter(None, [at, *(part.at for part in parts), *placed])))
    directions: list[Expr] = list(dict.fromkeys(line.direction for line in twists.lines_through(parts)))
    directions += [axis for axis in twists.axes if axis not in directions]
    for name, freedoms in FREEDOMS.items():
        if freedoms.count != count or (freedoms.touches and not freedoms.translations):
            continue
        has_point = (
            bool(freedoms.rotations)
            and freedoms.constrains
            and not (freedoms.translations == "vw" and not freedoms.touches)
        )
        for point, direction in product(
            points if has_point else [None], directions if freedoms.direction else [None]
        ):
            joint = Joint(name, *ends, at=point, direction=direction)
            if freedoms.screw:
                yield from (replace(joint, pitch=p.pitch, hand=p.hand) for p in parts if p.pitch is not None)
            elif freedoms.has_line and direction is not None:
                yield from (
                    replace(joint, line=each) for each in directions if twists.are_square(each, direction)
                )
            else:
                yield joint
