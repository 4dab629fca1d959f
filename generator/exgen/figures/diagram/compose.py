"""Makes a whole diagram: tries the best poses and views, and sizes the clearest for the page."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from exgen.figures.canvas.geometry import Array
from exgen.figures.canvas.labels import find_spots
from exgen.figures.canvas.scene import enclosing
from exgen.figures.canvas.view import View
from exgen.figures.diagram.bodies import draw_bodies, draw_ground
from exgen.figures.diagram.candidates import general_states
from exgen.figures.diagram.captions import name_points, number_solids
from exgen.figures.diagram.joints import Joints
from exgen.figures.diagram.legibility import illegibility, seen
from exgen.figures.diagram.parameters import Parameters
from exgen.figures.diagram.pose import Pose, poses_of
from exgen.figures.diagram.profiles import Profiles, find_profiles
from exgen.figures.diagram.sketch import Sketch
from exgen.figures.diagram.viewpoint import outline, views_of
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.numeric import States

BESIDE_TEXT = (95.0, 75.0)
_PAGES = [BESIDE_TEXT, (95.0, 95.0), (125.0, 105.0), (160.0, 120.0)]
_ENLARGING = 9
_CORE = np.array([64.0, 48.0])


@dataclass(frozen=True, eq=False)
class Shot:
    """A state seen from somewhere, with `scale` millimetres of paper for a metre."""

    row: int
    pose: Pose
    view: View
    scale: float

    def on_paper(self, points: Array) -> Array:
        """From the ground's coordinates, in metres."""
        return (self.scale * points @ self.view.matrix.T)[..., :2]


@dataclass(frozen=True, eq=False)
class Trial:
    cost: float
    roomy: bool
    step: int
    shot: Shot
    sketch: Sketch


class Study:
    """What is known of a problem's shapes, whatever the pose."""

    def __init__(self, problem: Problem, notation: Notation, bare: bool = False) -> None:
        self.problem, self.notation, self.bare = problem, notation, bare
        self.states = general_states(problem)
        self.poses = poses_of(self.states, problem.mechanism)
        samples = self.poses[:: max(1, len(self.poses) // 6)]
        self.profiles: Profiles = find_profiles(problem.mechanism, samples)
        self.views = views_of(problem, samples)

    def _scales(self, places: Array, views: Sequence[View], room: Array) -> Array:
        """For each set of places and each view, the scale at which they fill the room."""
        extents = np.maximum(np.ptp(seen(places, views), axis=2), 1e-6)
        # With few points, a drawing that filled the room would be all bars and no joints.
        longest = (14 + (12 if views[0].flat else 20) * len(self.problem.mechanism.points)) * max(
            room / _CORE
        )
        return np.minimum((room / extents[..., :2]).min(axis=-1), longest / extents.max(axis=-1))

    def fitted(self, poses: Sequence[Pose], view: View, room: Array, more: Array | None = None) -> float:
        """The scale at which the points and the wheels of all these poses, and `more` points, fit."""
        places = [outline(pose, self.profiles) for pose in poses] + ([] if more is None else [more])
        return float(self._scales(np.concatenate(places)[None], [view], room)[0, 0])

    def rough_costs(self, poses: Sequence[Pose], view: View, scale: float) -> Array:
        return illegibility(self.problem.mechanism, poses, [view], np.full((len(poses), 1), scale))[:, 0]

    def shots(self, count: int) -> list[Shot]:
        """The most promising pairs of a pose and a view; in space, each from another view."""
        places = np.array([outline(pose, self.profiles) for pose in self.poses])
        scales = self._scales(places, self.views, _CORE)
        costs = illegibility(self.problem.mechanism, self.poses, self.views, scales).round(6)
        rows = np.argsort(costs, axis=0, kind="stable")[: count if len(self.views) == 1 else 1]
        pairs = sorted((costs[row, view], row, view) for ranked in rows for view, row in enumerate(ranked))
        return [
            Shot(row, self.poses[row], self.views[view], scales[row, view]) for _, row, view in pairs[:count]
        ]

    def cam_poses(self, states: States, row: int) -> list[Pose]:
        inputs = self.problem.given_names(0)
        if not inputs or all(profile.kind != "cam" for profile in self.profiles.values()):
            return []
        states = states.take(np.array([row])).sweep(inputs[0], 91).states
        return poses_of(states.take(states.assembled), self.problem.mechanism)

    def sketch(
        self,
        shot: Shot,
        cams: Sequence[Pose] = (),
        cycle: Sequence[Pose] = (),
        memory: dict[Hashable, Any] | None = None,
        axes: bool = True,
    ) -> Sketch:
        """Everything drawn, and the labels still to place. `cycle` is already on paper."""
        pose, cams = shot.pose.seen(shot.view, shot.scale), [p.seen(shot.view, shot.scale) for p in cams]
        sketch = Sketch(self.problem, pose, shot.view.flat, self.notation, cycle, cams)
        sketch.memory = {} if memory is None else memory
        joints, parameters = Joints(sketch, self.profiles), Parameters(sketch)
        joints.draw()
        parameters.foresee()
        draw_bodies(sketch, joints)
        if axes:
            parameters.ground_axes()
        draw_ground(sketch, joints)
        joints.draw_balls()
        if not sketch.flat:
            sketch.part_crossings()
        name_points(sketch, joints.covered)
        if not self.bare:
            parameters.moving_axes()
            parameters.lengths()
        parameters.draw_axes()
        number_solids(sketch)
        return sketch

    def _sized(self, shot: Shot, page: tuple[float, float]) -> tuple[Shot, Sketch]:
        """Shrunk, if need be, until the drawing and a margin for its labels fit the page."""
        cams = self.cam_poses(self.states, shot.row)
        for _ in range(3):
            sketch = self.sketch(shot, cams)
            left, low, right, high = enclosing([mark.box for mark in sketch.scene.marks], 4.5)
            excess = np.array([right - left, high - low]) - page
            extent = np.ptp(outline(sketch.pose, self.profiles), axis=0)[:2]
            shrink = float(np.min(1 - np.maximum(excess, 0) / np.maximum(extent, 25)))
            if shrink > 0.975:
                break
            shot = replace(shot, scale=shot.scale * max(0.6, 0.97 * shrink))
        return shot, sketch

    def _trial(self, shot: Shot, page: tuple[float, float], step: int) -> Trial:
        room = np.maximum(np.array(page) - BESIDE_TEXT + _CORE, 20)
        shot, sketch = self._sized(replace(shot, scale=self.fitted([shot.pose], shot.view, room)), page)
        labels = [spot.cost for spot in find_spots(sketch.scene.labels, sketch.scene.marks)]
        cost = (
            sum(labels)
            + sum(sketch.costs)
            + (_ENLARGING * step if sketch.flat else _ENLARGING * step**2 / 3)
            + 1.5 * self.rough_costs([shot.pose], shot.view, shot.scale)[0]
        )
        roomy = (
            max(labels, default=0) < 7
            and max(sketch.costs, default=0) < 18
            and _closest(sketch) > (9 if sketch.flat else 4 + 5 * len(self.problem.mechanism.joints))
        )
        return Trial(round(cost, 6), roomy, step, shot, sketch)

    def clearest(self) -> Sketch:
        """Beside the text if it is legible there, else larger."""
        asked = self.problem.layout.get("width")
        pages = [(asked, max(75, 0.85 * asked))] if asked else _PAGES
        shots, trials = self.shots(3 if self.views[0].flat else 4), []
        for step, page in enumerate(pages):
            trials += [self._trial(shot, page, step) for shot in shots]
            trials.sort(key=lambda trial: trial.cost)
            if trials[0].roomy or trials[0].step < step - 1:
                break
            shots = [trials[0].shot]
        return trials[0].sketch


def _closest(sketch: Sketch) -> float:
    """The least distance on paper between two joints that are not at one point."""
    places = np.array([sketch.pose.points[j.at] for j in sketch.mechanism.joints if j.at] or [np.zeros(3)])
    apart = places[:, None] - places
    return float(np.hypot(apart[..., 0], apart[..., 1])[np.abs(apart).sum(axis=2) > 1e-3].min(initial=np.inf))
