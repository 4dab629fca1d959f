"""Makes a whole diagram: tries the best poses and views, and sizes the clearest for the page."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.labels import place_labels
from exgen.figures.canvas.scene import enclosing
from exgen.figures.canvas.view import View
from exgen.figures.diagram.annotations.captions import name_points, number_solids, state_angles
from exgen.figures.diagram.annotations.parameters import Parameterisation
from exgen.figures.diagram.joints.cables import with_cables
from exgen.figures.diagram.joints.drawing import JointSymbols
from exgen.figures.diagram.joints.profiles import Profiles, find_profiles
from exgen.figures.diagram.pose import Pose, poses_of
from exgen.figures.diagram.sketch import Sketch
from exgen.figures.diagram.solids.bodies import draw_bodies
from exgen.figures.diagram.solids.ground import draw_ground
from exgen.figures.diagram.solids.outlines import draw_outlines
from exgen.figures.diagram.views.candidates import general_states
from exgen.figures.diagram.views.legibility import illegibility, seen
from exgen.figures.diagram.views.section import Section
from exgen.figures.diagram.views.viewpoint import outline, side_view, views_of
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.numeric import States

# Widths and heights, in millimetres: the sizes tried in turn, and the part of the first left to the points.
BESIDE_TEXT = (95.0, 75.0)
_PAGES = [BESIDE_TEXT, (95.0, 95.0), (125.0, 105.0), (160.0, 120.0)]
_CORE = np.array([64.0, 48.0])
_LABEL_MARGIN = 4.5
# Costs, in the unit of `Sketch.best`.
_ENLARGING, _ILLEGIBLE = 9, 1.5
_WORST_LABEL, _WORST_CHOICE = 7, 18


@dataclass(frozen=True, eq=False)
class ViewedPose:
    """A state seen from somewhere, with `scale` millimetres of paper for a metre."""

    row: int
    pose: Pose
    view: View
    scale: float

    def on_paper(self, points: Array) -> Array:
        """Projects points of the ground's coordinates, in metres, on the paper."""
        return (self.scale * points @ self.view.matrix.T)[..., :2]


@dataclass(frozen=True, eq=False)
class Trial:
    """A finished sketch at the size number `step`. It is `roomy` if a larger one is not needed."""

    cost: float
    roomy: bool
    step: int
    viewed: ViewedPose
    sketch: Sketch


class DiagramComposer:
    """Draws a problem's diagrams, from what holds of its shapes in every pose."""

    def __init__(self, problem: Problem, notation: Notation, bare: bool = False) -> None:
        self.problem, self.notation, self.bare = with_cables(problem), notation, bare
        self.states = general_states(problem)
        self.poses = poses_of(self.states, self.problem.mechanism)
        samples = self.poses[:: max(1, len(self.poses) // 6)]
        self.profiles: Profiles = find_profiles(self.problem.mechanism, samples)
        self.views = views_of(self.problem, samples)
        self.section: Section | None = None
        self.isolated: frozenset[int] | None = None

    def look_at(self, section: Section) -> None:
        """From now on the diagrams show this section, from the side."""
        self.section, self.states = section, section.states
        self.poses = poses_of(self.states, self.problem.mechanism)
        self.views = [side_view(self.problem, section.normal, self.poses[0])]

    def _scales(self, places: Array, views: Sequence[View], room: Array) -> Array:
        """Gives, for each set of places and each view, the scale at which they fill the room."""
        extents = np.maximum(np.ptp(seen(places, views), axis=2), 1e-6)
        # With few points, a drawing that filled the room would be all bars and no joints.
        longest = (14 + (12 if views[0].flat else 20) * len(self.problem.mechanism.points)) * max(
            room / _CORE
        )
        if self.problem.layout.keys() & {"width", "outlines"}:
            longest = np.inf
        return np.asarray(np.minimum((room / extents[..., :2]).min(axis=-1), longest / extents.max(axis=-1)))

    def fitted(self, poses: Sequence[Pose], view: View, room: Array, more: Array | None = None) -> float:
        """Gives the scale at which the points and wheels of all these poses, and `more` points, fit."""
        places = [outline(pose, self.profiles) for pose in poses] + ([] if more is None else [more])
        return float(self._scales(np.concatenate(places)[None], [view], room)[0, 0])

    def rough_costs(self, poses: Sequence[Pose], view: View, scale: float) -> Array:
        return illegibility(self.problem.mechanism, poses, [view], np.full((len(poses), 1), scale))[:, 0]

    def viewed_poses(self, count: int) -> list[ViewedPose]:
        """Lists the most promising pairs of a pose and a view; in space, each from another view."""
        places = np.array([outline(pose, self.profiles) for pose in self.poses])
        scales = self._scales(places, self.views, _CORE)
        costs = illegibility(self.problem.mechanism, self.poses, self.views, scales).round(6)
        rows = np.argsort(costs, axis=0, kind="stable")[: count if len(self.views) == 1 else 1]
        pairs = sorted((costs[row, view], row, view) for ranked in rows for view, row in enumerate(ranked))
        return [
            ViewedPose(row, self.poses[row], self.views[view], scales[row, view])
            for _, row, view in pairs[:count]
        ]

    def cam_poses(self, states: States, row: int) -> list[Pose]:
        inputs = self.problem.given_names(0)
        if not inputs or all(profile.kind != "cam" for profile in self.profiles.values()):
            return []
        states = states.take(np.array([row])).sweep(inputs[0], 91).states
        return poses_of(states.take(states.assembled), self.problem.mechanism)

    def sketch(
        self,
        viewed: ViewedPose,
        cams: Sequence[Pose] = (),
        cycle: Sequence[Pose] = (),
        choices: dict[Hashable, Any] | None = None,
        axes: bool = True,
    ) -> Sketch:
        """Draws everything, and leaves the labels to place. `cycle` is already on paper."""
        pose, cams = (
            viewed.pose.seen(viewed.view, viewed.scale),
            [p.seen(viewed.view, viewed.scale) for p in cams],
        )
        if self.section:
            pose = pose.flattened(self.problem.mechanism)
        sketch = Sketch(
            self.problem, pose, viewed.view.flat, self.notation, cycle, cams, isolated=self.isolated
        )
        draw_outlines(sketch)
        sketch.choices = {} if choices is None else choices
        joints, parameters = JointSymbols(sketch, self.profiles), Parameterisation(sketch)
        joints.draw()
        parameters.reserve_axes()
        draw_bodies(sketch, joints)
        if axes:
            parameters.ground_axes()
        draw_ground(sketch, joints)
        joints.draw_balls()
        if not sketch.flat:
            sketch.break_crossings()
        name_points(sketch, joints.covered)
        if not self.bare:
            parameters.moving_axes()
            parameters.lengths()
        parameters.draw_axes()
        number_solids(sketch)
        return sketch

    def _sized(self, viewed: ViewedPose, page: tuple[float, float]) -> tuple[ViewedPose, Sketch]:
        """Shrinks the drawing, if need be, until it fits the page with a margin for its labels."""
        cams = self.cam_poses(self.states, viewed.row)
        for _ in range(3):
            sketch = self.sketch(viewed, cams)
            left, low, right, high = enclosing([mark.box for mark in sketch.scene.marks], _LABEL_MARGIN)
            excess = np.array([right - left, high - low]) - page
            extent = np.ptp(outline(sketch.pose, self.profiles), axis=0)[:2]
            shrink = float(np.min(1 - np.maximum(excess, 0) / np.maximum(extent, 25)))
            if shrink > 0.975:
                break
            viewed = replace(viewed, scale=viewed.scale * max(0.6, 0.97 * shrink))
        return viewed, sketch

    def _trial(self, viewed: ViewedPose, page: tuple[float, float], step: int) -> Trial:
        room = np.maximum(np.array(page) - BESIDE_TEXT + _CORE, 20)
        viewed, sketch = self._sized(
            replace(viewed, scale=self.fitted([viewed.pose], viewed.view, room)), page
        )
        labels = [spot.cost for spot in place_labels(sketch.scene.labels, sketch.scene.marks)]
        cost = (
            sum(labels)
            + sum(sketch.costs)
            + (_ENLARGING * step if sketch.flat else _ENLARGING * step**2 / 3)
            + _ILLEGIBLE * self.rough_costs([viewed.pose], viewed.view, viewed.scale)[0]
        )
        roomy = (
            max(labels, default=0) < _WORST_LABEL
            and max(sketch.costs, default=0) < _WORST_CHOICE
            and _closest(sketch) > (9 if sketch.flat else 4 + 5 * len(self.problem.mechanism.joints))
        )
        return Trial(round(cost, 6), roomy, step, viewed, sketch)

    def clearest(self) -> Sketch:
        """Draws the diagram to fit beside the text if it is legible there, and else larger."""
        trial = self.best_trial()
        trial.sketch.states = self.states.take(trial.viewed.row)
        if self.section and not self.bare:
            state_angles(trial.sketch, self.section.angles)
        return trial.sketch

    def best_trial(self) -> Trial:
        asked = self.problem.layout.get("width")
        pages = [(asked, max(75, 0.85 * asked))] if asked else _PAGES
        viewed_poses, trials = self.viewed_poses(3 if self.views[0].flat else 4), []
        for step, page in enumerate(pages):
            trials += [self._trial(viewed, page, step) for viewed in viewed_poses]
            trials.sort(key=lambda trial: trial.cost)
            if trials[0].roomy or trials[0].step < step - 1:
                break
            viewed_poses = [trials[0].viewed]
        return trials[0]


def _closest(sketch: Sketch) -> float:
    """Gives the least distance on paper between two joints that are not at one point."""
    places = np.array([sketch.pose.points[j.at] for j in sketch.mechanism.joints if j.at] or [np.zeros(3)])
    apart = places[:, None] - places
    return float(np.hypot(apart[..., 0], apart[..., 1])[np.abs(apart).sum(axis=2) > 1e-3].min(initial=np.inf))
