"""Makes a whole diagram: tries the best poses and views, and sizes the clearest for the page."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from exgen.figures.diagram.bodies import draw_bodies, draw_ground
from exgen.figures.diagram.candidates import general_states
from exgen.figures.diagram.captions import name_points, number_solids
from exgen.figures.diagram.joints import Joints
from exgen.figures.diagram.parameters import Parameters
from exgen.figures.diagram.pose import Pose, poses_of
from exgen.figures.diagram.profiles import Profiles, find_profiles
from exgen.figures.diagram.sketch import Sketch
from exgen.figures.diagram.viewpoint import illegibility, outline, views_of
from exgen.figures.geometry import Array
from exgen.figures.labels import find_spots
from exgen.figures.scene import enclosing
from exgen.figures.view import View
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.verify import States

BESIDE_TEXT = (95.0, 75.0)
FULL_WIDTH = (160.0, 120.0)
_CORE = np.array([60.0, 44.0])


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


class Study:
    """What is known of a problem's shapes, whatever the pose."""

    def __init__(self, problem: Problem, notation: Notation, bare: bool = False) -> None:
        self.problem, self.notation, self.bare = problem, notation, bare
        self.states = general_states(problem)
        self.poses = poses_of(self.states, problem.mechanism)
        samples = self.poses[:: max(1, len(self.poses) // 6)]
        self.profiles: Profiles = find_profiles(problem.mechanism, samples)
        self.views = views_of(problem, samples)

    def fitted(
        self, poses: Sequence[Pose], view: View, room: Array = _CORE, more: Array | None = None
    ) -> float:
        """The scale at which the points and the wheels of some poses fill the room."""
        places = [outline(pose.seen(view), self.profiles) for pose in poses]
        extent = np.ptp(np.concatenate(places if more is None else [*places, more @ view.matrix.T]), axis=0)
        if extent.max() < 1e-9:
            return 1.0
        # With few points, a drawing that filled the room would be all bars and no joints.
        longest = 14 + 16 * len(self.problem.mechanism.points)
        return float(min(*(room / np.maximum(extent[:2], 1e-9)), longest * room[0] / _CORE[0] / extent.max()))

    def shots(self, count: int) -> list[Shot]:
        """The most promising pairs of a pose and a view."""

        def rated(rows: Sequence[int], views: Sequence[View]) -> list[Shot]:
            shots = [Shot(r, self.poses[r], v, self.fitted([self.poses[r]], v)) for r in rows for v in views]
            return sorted(shots, key=lambda shot: round(self.rough_cost(shot), 6))

        rows = list(range(len(self.poses)))
        if len(self.views) > 1:
            rows = [shot.row for shot in rated(rows[:32], self.views[:1])[:3]]
            views = list(dict.fromkeys(shot.view for shot in rated(rows[:2], self.views)))[:3]
            return rated(range(min(20, len(self.poses))), views)[:count]
        return rated(rows, self.views)[:count]

    def rough_cost(self, shot: Shot) -> float:
        return illegibility(self.problem.mechanism, shot.pose.seen(shot.view, shot.scale), shot.view.flat)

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
        draw_bodies(sketch, joints)
        if axes:
            parameters.ground_axes()
        draw_ground(sketch, joints)
        name_points(sketch, joints.covered)
        if not self.bare:
            parameters.moving_axes()
            parameters.lengths()
        parameters.draw_axes()
        number_solids(sketch)
        return sketch

    def sized(self, shot: Shot, page: tuple[float, float]) -> tuple[Shot, Sketch]:
        """Shrunk, if need be, until the drawing and a margin for its labels fit the page."""
        cams = self.cam_poses(self.states, shot.row)
        for _ in range(3):
            sketch = self.sketch(shot, cams)
            left, low, right, high = enclosing([mark.box for mark in sketch.scene.marks], 4.5)
            excess = np.array([right - left, high - low]) - page
            extent = np.ptp(outline(sketch.pose, self.profiles), axis=0)[:2]
            shrink = float(np.min(1 - np.maximum(excess, 0) / np.maximum(extent, 25)))
            if shrink > 0.985:
                break
            shot = replace(shot, scale=shot.scale * max(0.6, 0.98 * shrink))
        return shot, sketch

    def clearest(self) -> Sketch:
        """Beside the text if it is legible there, else larger."""
        asked = self.problem.layout.get("width")
        pages = [(asked, max(75, 0.85 * asked))] if asked else [BESIDE_TEXT, (125.0, 95.0), FULL_WIDTH]
        shots, tried = self.shots(3 if self.views[0].flat else 5), []
        for step, page in enumerate(pages):
            zoom = (page[0] - 30) / (BESIDE_TEXT[0] - 30)
            for shot in shots if not step else [entry[2] for entry in sorted(tried, key=lambda e: e[0])[:2]]:
                start = self.fitted([shot.pose], shot.view) * max(zoom, 0.3)
                shot, sketch = self.sized(replace(shot, scale=start), page)
                costs = [spot.cost for spot in find_spots(sketch.scene.labels, sketch.scene.marks)]
                cost = sum(costs) + sketch.clutter + 1.5 * self.rough_cost(shot) + 25 * step
                tried.append((cost, max(costs, default=0), shot, sketch))
            _, worst, shot, sketch = min(tried, key=lambda entry: round(entry[0], 6))
            if worst < 12 and _closest(sketch) > 7.5:
                break
        return sketch


def _closest(sketch: Sketch) -> float:
    """The least distance on paper between two joints that are not at one point."""
    places = np.array([sketch.pose.points[j.at] for j in sketch.mechanism.joints if j.at] or [np.zeros(3)])
    apart = np.linalg.norm(places[:, None] - places, axis=2)
    return float(apart[apart > 1e-3].min(initial=np.inf))
