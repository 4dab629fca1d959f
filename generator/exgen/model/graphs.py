"""Paths and cycles of the small graphs of points and of joints, in a reproducible order."""

from collections.abc import Collection, Hashable, Iterator
from itertools import islice
from typing import TypeVar

from exgen.model.mechanism import Joint, Mechanism

Node = TypeVar("Node", bound=Hashable)
_MOST_PATHS = 200
_MOST_OPEN_PATHS = 2000


def simple_paths(edges: Collection[tuple[Node, Node]], start: Node, end: Node) -> list[tuple[Node, ...]]:
    """List the paths that visit no node twice, shortest first. `edges` holds both directions.

    >>> simple_paths([(0, 1), (1, 2), (0, 2)], 0, 2)
    [(0, 2), (0, 1, 2)]
    """

    def by_length() -> Iterator[tuple[Node, ...]]:
        reached: list[tuple[Node, ...]] = [(start,)]
        while reached:
            yield from (path for path in reached if path[-1] == end)
            open_paths = [path for path in reached if path[-1] != end][:_MOST_OPEN_PATHS]
            reached = [(*p, b) for p in open_paths for a, b in edges if a == p[-1] and b not in p]

    return list(islice(by_length(), _MOST_PATHS))


def simple_cycles(edges: Collection[tuple[Node, Node]]) -> list[tuple[Node, ...]]:
    """List each cycle of three nodes or more, once, shortest first."""
    found: dict[frozenset[frozenset[Node]], tuple[Node, ...]] = {}
    for first, last in edges:
        for path in simple_paths(edges, first, last):
            if len(path) > 2:
                sides = zip(path, (*path[1:], first), strict=True)
                found.setdefault(frozenset(map(frozenset, sides)), path)
    return sorted(found.values(), key=len)


def joints_between(mechanism: Mechanism) -> dict[tuple[int, int], Joint]:
    """Map each pair of solids, in both directions, to its first joint."""
    pairs: dict[tuple[int, int], Joint] = {}
    for joint in mechanism.joints:
        pairs.setdefault((joint.base, joint.solid), joint)
        pairs.setdefault((joint.solid, joint.base), joint)
    return pairs


def solid_loops(mechanism: Mechanism) -> list[tuple[int, ...]]:
    """List the loops of the joint graph, each from its lowest solid towards the lower neighbour."""
    loops = []
    for cycle in simple_cycles(joints_between(mechanism)):
        start = cycle.index(min(cycle))
        turned = cycle[start:] + cycle[:start]
        loops.append(turned if turned[1] < turned[-1] else (turned[0], *reversed(turned[1:])))
    return loops
