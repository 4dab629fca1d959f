"""How often a move can be drawn well, judged on the probes before any scale is chosen."""

from collections.abc import Iterator

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.graphical.derive.linkage import NEGLIGIBLE, Linkage
from exgen.engines.graphical.derive.moves import METHODS, Fact, Move

FLATTEST_SINE = 0.3
# As shares of the mechanism's size, and of the given velocity.
_SHORTEST_LEVER, _FARTHEST_CENTRE = 0.12, 1.2
_SLOWEST, _FASTEST = 0.25, 4.0


def _sine(first: Array, second: Array) -> Array:
    return np.asarray(np.abs((first.conj() * second).imag) / np.abs(first * second))


def _margins(linkage: Linkage, move: Move, given: Array) -> Iterator[Array]:
    """Each is 1 or more where the move is easy, and 0 where it has no meaning."""

    def velocity(fact: Fact) -> Array:
        return linkage.velocity(fact.point, fact.motion)

    def lever(start: str, end: str) -> Array:
        return np.asarray(np.abs(places[end] - places[start]) / linkage.size / _SHORTEST_LEVER)

    def nearness() -> Array:
        middle = np.mean([places[name] for name in linkage.names], axis=0)
        return np.asarray(
            _FARTHEST_CENTRE * linkage.size / np.abs(places[linkage.centres[found.motion]] - middle)
        )

    places, found = linkage.places, move.gives[0]
    for fact in move.gives:
        if fact.kind == "vector" and move.kind in METHODS:
            share = np.abs(velocity(fact)) / given
            yield np.minimum(share / _SLOWEST, _FASTEST / share)
    match move.kind, move.needs:
        case "triangle", (_, first, second):
            yield _sine(velocity(first), velocity(second)) / FLATTEST_SINE
        case "equiprojectivity", (known, _):
            yield lever(known.point, found.point)
            sine = _sine(1j * velocity(found), places[found.point] - places[known.point])
            yield np.minimum(sine / FLATTEST_SINE, sine * np.abs(velocity(found)) / given / _SLOWEST)
        case "two_projections", (first, second):
            yield from (lever(known.point, found.point) for known in move.needs)
            arms = [places[found.point] - places[known.point] for known in move.needs]
            yield _sine(*arms) / FLATTEST_SINE
        case "aligned", (first, second):
            yield lever(first.point, second.point)
        case "tips", (first, second):
            yield from (lever(first.point, second.point), nearness())
            yield np.abs(velocity(first) - velocity(second)) / given / _SLOWEST
        case "normals", (first, second):
            yield _sine(velocity(first), velocity(second)) / FLATTEST_SINE
            yield from (lever(fact.point, linkage.centres[found.motion]) for fact in move.needs)
            yield nearness()
        case "parallel", (first, second):
            yield _sine(1j * velocity(first), places[second.point] - places[first.point]) / FLATTEST_SINE
        case ("distribution", (fact, _)) | ("rate", (_, fact)):
            yield lever(linkage.centres[found.motion], fact.point)
        case "radius", _:
            yield lever(linkage.centres[found.motion], found.point)


@np.errstate(all="ignore")
def difficulty(linkage: Linkage, move: Move, given: Array) -> float | None:
    """Gives the share of probes on which a move is too flat, small or large; None if it is void."""
    margins = list(_margins(linkage, move, given))
    if not margins:
        return 0.0
    least = np.nan_to_num(np.min(margins, axis=0)[linkage.drawn])
    return None if (least < 100 * NEGLIGIBLE).mean() > 0.5 else float((least < 1).mean())
