"""The path of a point in some solid, over the diagram of the copy's own pose."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.batches import batches
from exgen.figures.canvas.scales import with_scale
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import DASHED, THICK
from exgen.figures.diagram.to_scale import ScaleDiagrams
from exgen.figures.plot import unbroken
from exgen.model.exercise import Case
from exgen.model.mechanism import GROUND_BASIS, Mechanism
from exgen.model.sheet import Notation
from exgen.numeric import States

PATH_COLOUR = "#a01020"
_OVER_THE_SOLIDS = 1.5e5


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    problem, point = cases[0].exercise.problem, options["point"]
    diagrams = ScaleDiagrams(problem, notation, bare=True)
    scenes = []
    for states in batches(cases):
        paths = _paths(states, problem.mechanism, point, options.get("frame", 0), options["over"])
        for viewed, cams, path in zip(
            diagrams.viewed_poses(states), diagrams.cams(states), paths, strict=True
        ):
            viewed = diagrams.to_scale(viewed, path[np.isfinite(path).all(axis=1)])
            sketch = diagrams.composer.sketch(viewed, cams)
            for piece in unbroken(viewed.on_paper(path)):
                sketch.scene.line(piece, PATH_COLOUR, THICK, dash=DASHED, z=_OVER_THE_SOLIDS)
            sketch.scene.dot(sketch.pose.points[point], PATH_COLOUR, 0.8, z=2e5)
            scene = sketch.scene
            scenes.append(
                with_scale(scene, viewed.scale, notation.language) if viewed.view.flat else scene.finish()
            )
    return scenes


def _paths(states: States, mechanism: Mechanism, point: str, frame: int, over: str) -> Array:
    """For each state, the path as it lies in the ground's axes now, carried by the solid `frame`."""
    sweep = states.sweep(over, 121)
    basis, anchors = mechanism.basis_of(frame) or GROUND_BASIS, mechanism.fixed_points(frame)

    def origin(where: States) -> Array:
        return where.point(anchors[0]) if anchors else np.zeros((len(where), 3))

    offsets = sweep.states.point(point) - origin(sweep.states)
    local = np.einsum("nij,ni->nj", sweep.states.rotation(basis), offsets).reshape(*sweep.inputs.shape, 3)
    return np.asarray(origin(states)[:, None] + np.einsum("nij,nsj->nsi", states.rotation(basis), local))
