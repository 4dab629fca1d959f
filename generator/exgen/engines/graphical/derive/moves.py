"""Every move that the joints of a linkage allow, as facts needed and facts gained."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, permutations, product
from typing import Literal, NamedTuple

import numpy as np

from exgen.engines.graphical.derive.linkage import Linkage
from exgen.engines.graphical.model import Motion
from exgen.model.mechanism import GROUND

Method = Literal["composition", "equiprojectivity", "centre"]

MoveKind = Literal[
    # These justify a centre, a translation, a direction or a rate, and draw no arrow.
    "given", "hinge", "slider", "slide", "tangent", "radius", "drawn",
    "translations", "parallel", "rate", "same_rate",
    # These are drawn.
    "same", "carry", "triangle", "sum", "equiprojectivity", "two_projections", "aligned",
    "normals", "tips", "distribution",
]  # fmt: skip

METHODS: dict[MoveKind, Method] = {
    "triangle": "composition",
    "sum": "composition",
    "equiprojectivity": "equiprojectivity",
    "two_projections": "equiprojectivity",
    "aligned": "equiprojectivity",
    "distribution": "centre",
}


class Fact(NamedTuple):
    """What is known of a motion: a `vector` or its `direction` at a point, or the motion as a whole."""

    kind: Literal["vector", "direction", "centre", "translation", "rate"]
    motion: Motion
    point: str = ""


@dataclass(frozen=True)
class Move:
    """`effort` is roughly the count of lines to draw or to justify."""

    kind: MoveKind
    gives: tuple[Fact, ...]
    needs: tuple[Fact, ...] = ()
    effort: float = 0.0


def vector(point: str, motion: Motion) -> Fact:
    return Fact("vector", motion, point)


def direction(point: str, motion: Motion) -> Fact:
    return Fact("direction", motion, point)


def all_moves(linkage: Linkage) -> list[Move]:
    moves = [*_from_joints(linkage), *_across_joints(linkage), *_compositions(linkage)]
    for motion in linkage.motions:
        moving = [name for name in linkage.names if not linkage.is_null(linkage.velocity(name, motion))]
        moves += (Move("drawn", (direction(p, motion),), (vector(p, motion),), effort=0.9) for p in moving)
        field = _turning if motion in linkage.centres else _translating
        moves += field(linkage, motion, moving)
    return moves


def _from_joints(linkage: Linkage) -> Iterator[Move]:
    for motion in linkage.motions:
        if linkage.hinge(motion) is not None:
            yield Move("hinge", (Fact("centre", motion),))
        if linkage.joint(motion, "slides") is not None:
            yield Move("slider", (Fact("translation", motion),))
            yield from (Move("slide", (direction(name, motion),), effort=0.5) for name in linkage.names)
    for joint, role in linkage.roles.items():
        if role == "touches" and joint.at:
            yield Move("tangent", (direction(joint.at, linkage.motion(joint.solid, joint.base)),), effort=0.5)


def _across_joints(linkage: Linkage) -> Iterator[Move]:
    """What is known of j/k holds for i/k, where i/j has no velocity or no rotation."""
    for i, j, k in permutations(linkage.solids, 3):
        bridge, source, target = linkage.motion(i, j), linkage.motion(j, k), linkage.motion(i, k)
        if bridge not in linkage.centres:
            still = Fact("translation", bridge)
            yield Move("same_rate", (Fact("rate", target),), (Fact("rate", source), still), effort=0.3)
            yield Move(
                "translations",
                (Fact("translation", target),),
                (Fact("translation", source), still),
                effort=0.5,
            )
        elif (name := linkage.hinge(bridge)) is not None:
            effort = 0.3 if linkage.joint(bridge, "turns") else 0.7
            for fact in (vector, direction):
                yield Move(
                    "same", (fact(name, target),), (fact(name, source), Fact("centre", bridge)), effort
                )


def _compositions(linkage: Linkage) -> Iterator[Move]:
    """Three velocities at a point add up, whichever solid stands for those that are hinged there."""
    for name in linkage.names:
        groups = list(dict.fromkeys(linkage.group(name, solid) for solid in linkage.solids))
        for first, second, third in combinations(map(sorted, groups), 3):
            pairs = (product(first, second), product(second, third), product(third, first))
            for sides in product(*pairs):
                motions = [linkage.motion(*side) for side in sides]
                effort = 3.0 + sum(_unfamiliarity(linkage, name, motion) for motion in motions) / 2
                for turn in range(3):
                    one, *others = motions[turn:] + motions[:turn]
                    lone, pair = vector(name, one), tuple(vector(name, other) for other in others)
                    yield Move(
                        "triangle", pair, (lone, *(direction(name, other) for other in others)), effort
                    )
                    yield Move("sum", (lone,), pair, effort - 1)


def _unfamiliarity(linkage: Linkage, name: str, motion: Motion) -> float:
    """A student thinks first of a solid's own points, and of motions over the ground."""
    owned = any(linkage.owns(solid, name) for solid in motion if solid != GROUND)
    return (0.0 if owned else 1.0) + (0.0 if GROUND in motion else 0.3)


def _translating(linkage: Linkage, motion: Motion, names: list[str]) -> Iterator[Move]:
    translation = Fact("translation", motion)
    for p, q in permutations(names, 2):
        yield Move("carry", (vector(q, motion),), (vector(p, motion), translation), effort=0.6)
    for p, q in combinations(names, 2):
        yield Move("parallel", (translation,), (direction(p, motion), direction(q, motion)), effort=2.0)


def _turning(linkage: Linkage, motion: Motion, names: list[str]) -> Iterator[Move]:
    centre = Fact("centre", motion)
    for p in names:
        yield Move("radius", (direction(p, motion),), (centre,), effort=0.5)
        # A radius that is stated, or else the longest, gives the most precise rate.
        radii = np.abs(linkage.places[p] - linkage.places[linkage.centres[motion]]) / linkage.size
        reach = float(np.median(np.nan_to_num(radii[linkage.drawn])))
        is_stated = linkage.is_stated(linkage.centres[motion], p)
        effort = 1 + _unfamiliarity(linkage, p, motion) + (0.0 if is_stated else 0.2 / (1 + reach))
        yield Move("rate", (Fact("rate", motion),), (centre, vector(p, motion)), effort)
    if linkage.hinge(motion) is None:
        for p, q in combinations(names, 2):
            effort = 2.5 + (_unfamiliarity(linkage, p, motion) + _unfamiliarity(linkage, q, motion)) / 4
            yield Move("normals", (centre,), (direction(p, motion), direction(q, motion)), effort)
            if linkage.are_aligned(linkage.centres[motion], p, q):
                yield Move("tips", (centre,), (vector(p, motion), vector(q, motion)), effort)
    for p, q in permutations(names, 2):
        known, sought, effort = (
            vector(p, motion),
            (vector(q, motion),),
            3.0 + _unfamiliarity(linkage, q, motion),
        )
        yield Move("distribution", sought, (known, centre), effort)
        yield Move("equiprojectivity", sought, (known, direction(q, motion)), effort + 0.1)
    own = [name for name in names if any(linkage.owns(solid, name) for solid in motion)]
    for (p, q), r in product(combinations(own, 2), own):
        if r not in (p, q):
            sought, ends = (vector(r, motion),), (vector(p, motion), vector(q, motion))
            if linkage.are_aligned(p, q, r):
                yield Move("aligned", sought, ends, effort=3.5)
            else:
                yield Move("two_projections", sought, ends, effort=5.0)
