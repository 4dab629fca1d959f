"""Diagrams of a copy's own dimensions and pose."""

from dataclasses import replace

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.scales import round_scale
from exgen.figures.diagram.compose import DiagramComposer, ViewedPose
from exgen.figures.diagram.pose import Pose, poses_of
from exgen.figures.diagram.views.candidates import with_standard_spins
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.numeric import States

_ROOM = np.array([105.0, 62.0])


class ScaleDiagrams:
    """Sees each copy of a class from one place, at a scale that can be measured."""

    def __init__(self, problem: Problem, notation: Notation, bare: bool = False) -> None:
        self.problem, self.composer = problem, DiagramComposer(problem, notation, bare)
        self.view = (
            self.composer.views[0] if len(self.composer.views) == 1 else self.composer.viewed_poses(1)[0].view
        )

    def viewed_poses(self, states: States) -> list[ViewedPose]:
        poses = poses_of(with_standard_spins(states, self.problem), self.composer.problem.mechanism)
        return [ViewedPose(row, pose, self.view, 1000.0) for row, pose in enumerate(poses)]

    def cams(self, states: States) -> list[list[Pose]]:
        return [self.composer.cam_poses(states, row) for row in range(len(states))]

    def to_scale(self, viewed: ViewedPose, more: Array | None = None) -> ViewedPose:
        """Takes the largest round scale that leaves room for the pose and for `more` points."""
        return replace(
            viewed, scale=round_scale(self.composer.fitted([viewed.pose], viewed.view, _ROOM, more))
        )
