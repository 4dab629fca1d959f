"""Diagrams of a copy's own dimensions and pose."""

from dataclasses import replace

import numpy as np

from exgen.figures.canvas.geometry import Array
from exgen.figures.canvas.scales import round_scale
from exgen.figures.diagram.candidates import with_plain_spins
from exgen.figures.diagram.compose import Shot, Study
from exgen.figures.diagram.pose import Pose, poses_of
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.numeric import States

_ROOM = np.array([105.0, 62.0])


class OwnPoses:
    """All the copies of a class are seen from one place."""

    def __init__(self, problem: Problem, notation: Notation, bare: bool = False) -> None:
        self.problem, self.study = problem, Study(problem, notation, bare)
        self.view = self.study.views[0] if len(self.study.views) == 1 else self.study.shots(1)[0].view

    def shots(self, states: States) -> list[Shot]:
        poses = poses_of(with_plain_spins(states, self.problem), self.problem.mechanism)
        return [Shot(row, pose, self.view, 1000.0) for row, pose in enumerate(poses)]

    def cams(self, states: States) -> list[list[Pose]]:
        return [self.study.cam_poses(states, row) for row in range(len(states))]

    def to_scale(self, shot: Shot, more: Array | None = None) -> Shot:
        """At the largest round scale that leaves room for the pose and for `more` points."""
        return replace(shot, scale=round_scale(self.study.fitted([shot.pose], shot.view, _ROOM, more)))
