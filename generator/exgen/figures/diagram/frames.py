"""A copy's mechanism through its cycle, as frames that share one box and one layout."""

import math
from collections.abc import Hashable
from dataclasses import replace
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.figures.batches import batches
from exgen.figures.canvas.geometry import left_of, unit
from exgen.figures.canvas.labels import Label, LabelPlace, place_labels
from exgen.figures.canvas.scene import Scene, enclosing
from exgen.figures.diagram.compose import DiagramComposer, ViewedPose
from exgen.figures.diagram.joints.cables import with_cables
from exgen.figures.diagram.joints.families import is_slider
from exgen.figures.diagram.pose import poses_of
from exgen.figures.diagram.views.candidates import with_legible_freedoms
from exgen.model.exercise import Case
from exgen.model.expr import Sym
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.model.units import ANGLE
from exgen.numeric import States

_ROOM = np.array([80.0, 58.0])


def moving_input(problem: Problem) -> str:
    """The variable that an animation drives."""
    names = problem.given_names(0) + problem.given_names(1)
    if not names or not problem.mechanism.joints:
        raise ExgenError("nothing moves: no position or rate is given", problem.place("given"))
    return problem.given_names(1)[0] if _rolls(problem) else names[0]


def _rolls(problem: Problem) -> bool:
    """Rolling ties the rates only, so the motion is integrated in time."""
    rolling = any(joint.no_slip or joint.drive for joint in problem.mechanism.joints)
    return bool(problem.given_names(1)) and (rolling or not problem.given_names(0))


def _cycle(state: States, problem: Problem, count: int) -> tuple[Array, States]:
    name = moving_input(problem)
    if _rolls(problem):
        travel = math.tau if problem.dimensions[name] == ANGLE else state.length[0]
        if any(is_slider(joint) for joint in problem.mechanism.joints):
            # A whole turn would carry a rack off the page.
            travel = min(travel, 2.0)
        speed = abs(state.evaluate(Sym(name, 1))[0])
        if not speed > 0:
            raise ExgenError(f"nothing moves: {name}' is zero", problem.place("given"))
        states = state.run(travel / speed, count).states
    else:
        sweep = state.sweep(name, count)
        states = sweep.states
        if (engaged := sweep.inputs[sweep.engaged]).size > 1 and not sweep.engaged.all():
            inputs = np.linspace(engaged.min(), engaged.max(), count)[None]
            states = state.along(state.cycle(name), np.array([0]), inputs).states
    states = states.take(states.assembled)
    if len(states) < 2:
        raise ExgenError(
            f"nothing moves: the mechanism jams as soon as {name} changes", problem.place("given")
        )
    return states.evaluate(Sym(name)), states


def _heading(label: Label) -> Array:
    return unit(label.anchors[:2][-1] - label.anchors[0] if label.towards is None else label.towards)


def _followed(spot: LabelPlace, then: Label, now: Label) -> LabelPlace:
    """A label turns with the axis, the arc or the bar that it stands by."""
    before, after = _heading(then), _heading(now)
    if not (before.any() and after.any()):
        return spot
    turned = (spot.offset @ before) * after + (spot.offset @ left_of(before)) * left_of(after)
    return replace(spot, offset=turned)


def frames(case: Case, count: int, notation: Notation) -> tuple[Array, list[Scene]]:
    problem = case.exercise.problem
    state = with_legible_freedoms(next(batches([case])), problem)
    inputs, states = _cycle(state, problem, count)
    composer, poses = DiagramComposer(problem, notation), poses_of(states, with_cables(problem).mechanism)
    cams = composer.cam_poses(state, 0)
    view = min(
        composer.views, key=lambda v: composer.rough_costs(poses, v, composer.fitted(poses, v, _ROOM)).mean()
    )
    scale = composer.fitted(poses, view, _ROOM if view.flat else 1.3 * _ROOM)
    viewed_poses = [ViewedPose(row, pose, view, scale) for row, pose in enumerate(poses)]
    cycle = [pose.seen(view, scale) for pose in poses]

    choices: dict[Hashable, Any] = {}
    model = composer.sketch(
        viewed_poses[composer.rough_costs(poses, view, scale).argmin()], cams, cycle, choices
    ).scene
    spots = place_labels(model.labels, model.marks)
    placed = {label.key: (spot, label) for label, spot in zip(model.labels, spots, strict=True)}
    scenes = [composer.sketch(viewed, cams, cycle, choices).scene for viewed in viewed_poses]
    for scene in scenes:
        scene.finish([_followed(*placed[label.key], label) for label in scene.labels])
    box = enclosing([scene.box for scene in scenes])
    for scene in scenes:
        scene.box = box
    return inputs, scenes
