"""The colour of each solid: solids that meet differ in hue, and in their grey on a photocopy."""

import re
from collections.abc import Mapping
from itertools import combinations

from exgen.figures.canvas.style import BLACK, SOLID_COLOURS
from exgen.model.mechanism import GROUND, Mechanism

# `SOLID_COLOURS` goes round this many shades of grey: dark, medium and light.
_SHADES = 3
# Two solids that share a joint matter more than two that only share a point.
_JOINED, _AT_ONE_POINT = 10, 1


def solid_colours(mechanism: Mechanism) -> dict[int, str]:
    """Gives a colour to each solid. The ground is black, and no colour is used twice while one is left."""
    meetings = _meetings(mechanism)
    shades = _shades(meetings)
    colours = {GROUND: BLACK}
    for solid in sorted(meetings):
        beside = {colours.get(other) for other in meetings[solid]}
        used = list(colours.values())
        choices = SOLID_COLOURS[shades[solid] :: _SHADES]
        colours[solid] = min(choices, key=lambda colour: (colour in beside, used.count(colour)))
    return colours


def owner_of(basis: str) -> int:
    """Gives the solid to which a basis belongs: 1 for `1b`."""
    return int(re.sub(r"\D.*", "", basis) or 0)


def basis_colour(basis: str, colours: Mapping[int, str]) -> str:
    return colours.get(owner_of(basis), BLACK)


def _meetings(mechanism: Mechanism) -> dict[int, dict[int, int]]:
    """Lists, for each moving solid, those that it meets and how much it matters to tell them apart."""
    meetings: dict[int, dict[int, int]] = {solid: {} for solid in mechanism.solids if solid != GROUND}
    for first, second in combinations(meetings, 2):
        if any({joint.solid, joint.base} == {first, second} for joint in mechanism.joints):
            meetings[first][second] = meetings[second][first] = _JOINED
        elif set(mechanism.fixed_points(first)) & set(mechanism.fixed_points(second)):
            meetings[first][second] = meetings[second][first] = _AT_ONE_POINT
    return meetings


def _shades(meetings: Mapping[int, Mapping[int, int]]) -> dict[int, int]:
    """Colours the graph greedily, with the solids that meet the fewest others last."""
    left, order = sorted(meetings, reverse=True), list[int]()
    while left:
        # Fewer neighbours than shades always leave one free, so those solids keep their numerical order.
        order.insert(
            0, min(left, key=lambda s: max(_SHADES - 1, sum(other in left for other in meetings[s])))
        )
        left.remove(order[0])
    shades: dict[int, int] = {}
    for solid in order:
        clashes = [0] * _SHADES
        for other, weight in meetings[solid].items():
            if other in shades:
                clashes[shades[other]] += weight
        usual = sorted(meetings).index(solid) % _SHADES
        shades[solid] = min(range(_SHADES), key=lambda shade: (clashes[shade], (shade - usual) % _SHADES))
    return shades
