"""The unbalances m OG of a balanced rotor, to scale, as they are seen along its axis."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.balancing.file.reader import balance_of
from exgen.engines.balancing.model import Rotor, is_removed
from exgen.figures.canvas.geometry import array, length, unit
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import (
    BLACK,
    DASHED,
    GREY,
    MEDIUM,
    SMALL_SIZE,
    SOLID_COLOURS,
    THICK,
    THIN,
    WHITE,
    tint,
)
from exgen.figures.names import maths, point_name
from exgen.model.exercise import Case
from exgen.model.expr import Mul, Named, Span, ZeroVector
from exgen.model.masses import Mass
from exgen.model.sheet import Notation
from exgen.numeric import solver_for

_RIM, _LONGEST = 19.0, 15.0
_SHORTEST = 0.5


def _scene(
    rotor: Rotor, initial: Array, corrections: Mapping[Mass, Array], letter: str, notation: Notation
) -> Scene:
    scene, origin = Scene(), np.zeros(2)
    scale = _LONGEST / max(map(length, (initial, *corrections.values())))
    scene.circle(origin, _RIM, GREY, THIN, faint=True)
    for axis, way in zip(rotor.radial_axes, np.eye(2), strict=True):
        scene.arrow([-_RIM * way, (_RIM + 5) * way], GREY, z=-2)
        scene.label(maths(axis, notation), (_RIM + 5) * way, towards=way, size=SMALL_SIZE)
    reached = scale * initial
    for rank, (mass, unbalance) in enumerate([(None, initial), *corrections.items()]):
        tip, colour = (
            scale * unbalance,
            BLACK if mass is None else SOLID_COLOURS[(rank - 1) % len(SOLID_COLOURS)],
        )
        if length(tip) > _SHORTEST:
            scene.arrow([origin, tip], colour, THICK)
            name = Named(f"{letter}{rank}", ZeroVector(), "vector")
            scene.label(maths(name, notation), [0.8 * tip, 0.55 * tip], colour, size=SMALL_SIZE)
        if mass is not None:
            scene.line([reached, reached + tip], colour, THIN, dash=DASHED, faint=True)
            reached = reached + tip
            place = _RIM * unit(-unbalance if is_removed(mass) else unbalance)
            scene.circle(place, 1.6, colour, MEDIUM, WHITE if is_removed(mass) else tint(colour, 0.45), z=1)
            scene.label(point_name(mass.at), place, colour, towards=place)
    scene.dot(origin)
    return scene.finish()


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    """The unbalances are named with `letter`. Set end to end in dashes, they make a closed polygon."""
    problem = cases[0].exercise.problem
    balance, states = balance_of(problem), solver_for(problem).restore([case.state for case in cases])
    assert balance.rotor is not None
    axes = np.stack([states.evaluate(axis) for axis in balance.rotor.radial_axes], axis=1)
    unbalances = {
        mass: np.einsum("nij,nj->ni", axes, states.evaluate(Mul((mass.value, Span(balance.origin, mass.at)))))
        for mass in problem.mechanism.masses
    }
    initial = array(sum(unbalances[mass] for mass in problem.mechanism.masses if not mass.counterweight))
    return [
        _scene(
            balance.rotor,
            initial[row],
            {mass: its[row] for mass, its in unbalances.items() if mass.counterweight},
            options["letter"],
            notation,
        )
        for row in range(len(cases))
    ]
