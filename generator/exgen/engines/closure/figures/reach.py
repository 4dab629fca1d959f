"""The ring that a two-link arm can reach, with the target and both elbows."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.batches import batches
from exgen.figures.canvas.geometry import across, array, cross, length, unit
from exgen.figures.canvas.palette import solid_colours
from exgen.figures.canvas.scales import round_scale, with_scale
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import BLACK, DASHED, GREY, MEDIUM, THICK, THIN, WHITE, tint
from exgen.figures.canvas.view import View
from exgen.figures.diagram.compose import DiagramComposer
from exgen.figures.diagram.symbols import PIN
from exgen.figures.names import maths, point_name
from exgen.model.exercise import Case
from exgen.model.expr import Axis
from exgen.model.mechanism import LETTERS, Mechanism
from exgen.model.sheet import Notation
from exgen.notation import symbol_latex

_RADIUS = 31.0


def draw(options: Mapping[str, Any], cases: Sequence[Case], notation: Notation) -> list[Scene]:
    problem = cases[0].exercise.problem
    plane = DiagramComposer(problem, notation).views[0]
    names = [maths(options[role], notation) for role in ("outer", "inner")]
    scenes = []
    for states in batches(cases):
        centres, elbows, tips = (states.point(options[role]) for role in ("centre", "elbow", "tip"))
        radii = zip(states.evaluate(options["inner"]), states.evaluate(options["outer"]), strict=True)
        axes = np.broadcast_to(states.evaluate(options["axis"]), centres.shape)
        for *links, axis, (inner, outer) in zip(elbows - centres, tips - centres, axes, radii, strict=True):
            elbow, tip = (across(link, axis) for link in links)
            view, scale = plane if plane.flat else _facing(axis, tip), round_scale(_RADIUS / outer)
            scene = Scene()
            _ring(
                scene, list(zip((outer * scale, abs(inner) * scale), names, strict=True)), -view.matrix @ tip
            )
            if plane.flat:
                _axes(scene, view, outer * scale + 5, notation)
            _arms(scene, scale * view.matrix @ elbow, scale * view.matrix @ tip, options, problem.mechanism)
            scenes.append(with_scale(scene, scale, notation.language))
    return scenes


def _facing(axis: Array, tip: Array) -> View:
    """The plane of an arm that moves in space, with the target on the right."""
    right = unit(tip)
    return View(array([right, cross(axis, right), axis]), flat=True)


def _ring(scene: Scene, radii: Sequence[tuple[float, str]], away: Array) -> None:
    """The outer circle, then the inner one, each with a radius drawn where the arm is not."""
    turns = np.radians([30, 60, 120, 150, 210, 240, 300, 330])
    ways = sorted(np.stack([np.cos(turns), np.sin(turns)], axis=1), key=lambda way: -way @ away[:2])
    for (radius, name), fill, way in zip(radii, (tint(BLACK, 0.06), WHITE), ways, strict=False):
        if radius > 0.05:
            scene.circle((0, 0), radius, GREY, MEDIUM, fill, z=-2 - radius)
            scene.arrow([0 * way, radius * way], GREY, z=-1)
            scene.label(name, np.outer((0.7, 0.85, 1), radius * way), GREY)


def _axes(scene: Scene, view: View, reach: float, notation: Notation) -> None:
    for letter, way in zip(LETTERS, view.matrix.T, strict=True):
        if length(way[:2]) > 0.5:
            scene.arrow([0 * way, reach * way], z=-1)
            scene.label(maths(Axis(letter, "0"), notation), reach * way, towards=way)


def _arms(scene: Scene, elbow: Array, tip: Array, names: Mapping[str, Any], mechanism: Mechanism) -> None:
    """The copy's elbow in full lines, and its mirror image in dashes."""

    def colour(*points: str) -> str:
        owners = (solid for solid in mechanism.solids if set(points) <= set(mechanism.fixed_points(solid)))
        return solid_colours(mechanism)[next(owners, 0)]

    upper, lower = colour(names["centre"], names["elbow"]), colour(names["elbow"], names["tip"])
    mirrored = elbow - 2 * across(elbow, unit(tip))
    for place, width, dash, prime in ((elbow, THICK, (), ""), (mirrored, MEDIUM, DASHED, "'")):
        scene.line([0 * place, place], upper, width, dash=dash)
        scene.line([place, tip], lower, width, dash=dash)
        scene.circle(place, PIN, lower, width, WHITE, z=1)
        scene.label(f"${symbol_latex(names['elbow'])}{prime}$", place, towards=across(place, unit(tip)))
    scene.line([0 * tip, tip], GREY, THIN, z=-1)
    scene.circle((0, 0), PIN, BLACK, THICK, WHITE, z=1)
    scene.dot(tip, radius=0.8)
    scene.label(point_name(names["centre"]), (0, 0), towards=-tip)
    scene.label(point_name(names["tip"]), tip, towards=tip)
