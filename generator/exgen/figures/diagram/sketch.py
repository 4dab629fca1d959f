"""A diagram in the making: the pose on paper, what is drawn so far, and the choices made."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise, permutations
from typing import Any, TypeVar, cast

import numpy as np

from exgen.common.arrays import Array
from exgen.figures.canvas.geometry import array, cross, gaps, left_of, length, sampled, unit
from exgen.figures.canvas.marks import Text
from exgen.figures.canvas.palette import basis_colour, solid_colours
from exgen.figures.canvas.scene import Scene
from exgen.figures.canvas.style import PALE, THICK, WHITE
from exgen.figures.diagram.pose import Pose, hints_of
from exgen.model.mechanism import Joint, Mechanism
from exgen.model.problem import Problem
from exgen.model.sheet import Notation
from exgen.numeric import States

T = TypeVar("T")
Option = tuple[T, float, Sequence[Any]]

TOWARD = array((0, 0, 1))
DOWN = array((0, -1, 0))
# In a flat view all depths are equal, and these decide what hides what.
BACKGROUND, GUIDES, HOUSINGS, RODS, PINS = -1e4, -1e3, 0.0, 0.02, 0.04
_CLEARANCE = 2.0
_CROSSING_COST = 3.5


@dataclass(eq=False)
class Sketch:
    """Coordinates are (right, up, towards the reader), in millimetres.

    The frames of an animation share their `choices`, so that they all make the first one's choices,
    and `cycle` holds all their poses. `outline_poses` trace the cams. `costs` has the price
    of each choice. An axis that runs along one of the straight `straight_parts` is drawn on past it.
    The class's diagram keeps in `states` the one state that it shows. With `isolated`, the other
    solids are pale. `outlined` has the lines of the file's outlines, and `followed` the hints obeyed.
    `bearings` tells where those bearings went that left their point for their solid's wheel.
    """

    problem: Problem
    pose: Pose
    flat: bool
    notation: Notation
    cycle: Sequence[Pose] = ()
    outline_poses: Sequence[Pose] = ()
    choices: dict[Hashable, Any] = field(default_factory=dict)
    scene: Scene = field(default_factory=Scene)
    costs: list[float] = field(default_factory=list)
    rods: dict[int, list[Array]] = field(default_factory=dict)
    straight_parts: list[Array] = field(default_factory=list)
    segments: list[tuple[int, Array, Array]] = field(default_factory=list)
    reserved: list[Array] = field(default_factory=list)
    states: States | None = None
    isolated: frozenset[int] | None = None
    outlined: dict[int, list[Array]] = field(default_factory=dict)
    bearings: dict[int, Array] = field(default_factory=dict)
    followed: set[tuple[Joint, str]] = field(default_factory=set)

    @property
    def mechanism(self) -> Mechanism:
        return self.problem.mechanism

    @cached_property
    def middle(self) -> Array:
        return array(np.mean(list(self.pose.points.values()) or [np.zeros(3)], axis=0))

    @cached_property
    def _colours(self) -> dict[int, str]:
        return {s: colour if self.shows(s) else PALE for s, colour in solid_colours(self.mechanism).items()}

    def colour(self, solid: int) -> str:
        return self._colours[solid]

    def basis_colour(self, basis: str) -> str:
        return basis_colour(basis, self._colours)

    def hints(self, joint: Joint) -> Mapping[str, Any]:
        return hints_of(joint, self.problem)

    def follow(self, joint: Joint, hint: str, default: Any = None) -> Any:
        """Gives a hint that is about to be obeyed, and records that it was."""
        self.followed.add((joint, hint))
        return self.hints(joint).get(hint, default)

    def shows(self, solid: int) -> bool:
        return self.isolated is None or solid in self.isolated

    def anchors(self, solid: int) -> list[Array]:
        return [self.pose.points[name] for name in self.mechanism.fixed_points(solid)]

    def end_on(self, axis: Array) -> bool:
        return bool(abs(axis[2]) > 0.999)

    def edge_on(self, axis: Array) -> bool:
        """Whether a wheel on this axis is seen from the side, as a stroke."""
        return self.flat and not self.end_on(axis)

    def beside(self, axis: Array) -> Array:
        """Gives a direction of the page that is perpendicular to an axis."""
        return array((1, 0, 0)) if self.end_on(axis) else unit(left_of(axis))

    def laterals(self, axis: Array, solid: int) -> list[Array]:
        """Lists the directions in which a stroke of the solid may leave an axis."""
        basis = self.pose.bases[self.mechanism.basis_of(solid) or "0"]
        square = [vector for vector in basis if abs(vector @ axis) < 1e-6]
        if self.flat or not square:
            square = [self.beside(axis)]
        if len(square) == 1 and not self.flat:
            square.append(cross(axis, square[0]))
        return [sign * vector for vector in square for sign in (1, -1)]

    def remember(self, key: Hashable, decide: Callable[[], T]) -> T:
        """Decides once: the other frames of an animation get the same answer."""
        if key not in self.choices:
            self.choices[key] = decide()
        return cast(T, self.choices[key])

    def reserve(self, path: Any) -> None:
        """Later choices keep clear of a stroke that is not drawn yet."""
        self.reserved.append(sampled(array(path)[:, :2], 0.7))

    def obstacles(self) -> Array:
        drawn = [
            mark.cloud[::2] for mark in self.scene.marks if not isinstance(mark, Text) and not mark.faint
        ]
        return np.concatenate([np.empty((0, 2)), *drawn, *self.reserved])

    def best(self, options: Sequence[Option[T]]) -> tuple[T, float]:
        """Of (choice, penalty, strokes that it would add), finds the choice that crowds the page least.

        A millimetre of stroke costs 1 on top of another, and nothing from `_CLEARANCE` away.
        """
        cloud = self.obstacles()
        low, high = (cloud.min(axis=0), cloud.max(axis=0)) if len(cloud) else (-np.inf, np.inf)
        winner, least = options[0][0], np.inf
        for choice, cost, paths in sorted(options, key=lambda option: option[1]):
            if cost >= least:
                break
            probe = np.concatenate([sampled(array(path)[:, :2], 1.0) for path in paths])
            first, last = probe.min(axis=0), probe.max(axis=0)
            near = cloud[((cloud > first - _CLEARANCE) & (cloud < last + _CLEARANCE)).all(axis=1)]
            cost += np.maximum(0, 1 - gaps(probe, near) / _CLEARANCE).sum()
            cost += 0.05 * (np.maximum(0, low - first).sum() + np.maximum(0, last - high).sum())
            if cost < least - 1e-6:
                winner, least = choice, cost
        return winner, float(least)

    def pick(self, key: Hashable, options: Callable[[], Sequence[Option[T]]]) -> T:
        if key not in self.choices:
            self.choices[key], cost = self.best(options())
            self.costs.append(cost)
        return cast(T, self.choices[key])

    def depth(self, point: Array, layer: float) -> float:
        return layer if self.flat else layer + float(point[2])

    def stroke(self, solid: int, path: Any, width: float = THICK) -> None:
        """In space a stroke is cut into pieces, each hidden or not at its own depth."""
        path = array(path)
        self.segments += [(solid, start, end) for start, end in pairwise(path)]
        if self.flat:
            self.scene.line(path, self.colour(solid), width, z=RODS)
            return
        for start, end in pairwise(path):
            cuts = np.linspace(start, end, 2 + int(abs(end[2] - start[2]) / 3))
            for piece in pairwise(cuts):
                self.scene.line(
                    piece, self.colour(solid), width, z=self.depth((piece[0] + piece[1]) / 2, RODS)
                )

    def break_crossings(self) -> None:
        """Where two strokes only seem to meet, the farther one is broken."""
        for (solid, start, end), (_, first, last) in permutations(self.segments, 2):
            near, far, apart = end - start, last - first, first - start
            area = near[0] * far[1] - near[1] * far[0]
            if abs(area) < 1:
                continue
            on_near, on_far = ((apart[0] * way[1] - apart[1] * way[0]) / area for way in (far, near))
            if 0.02 < on_near < 0.98 and 0.02 < on_far < 0.98:
                point = start + on_near * near
                if point[2] - (first + on_far * far)[2] > 2:
                    shares = np.clip(on_near + np.array([-1.1, 1.1]) / length(near[:2]), 0, 1)
                    self.scene.circle(point, 0.95, None, 0, WHITE, z=point[2], faint=True)
                    self.scene.line(start + np.outer(shares, near), self.colour(solid), THICK, z=point[2])
                    self.costs.append(_CROSSING_COST)

    def rod(self, solid: int, path: Any) -> None:
        """Draws a stroke of a solid's body, beside which its number may stand."""
        path = array(path)
        self.rods.setdefault(solid, []).append(path)
        self.straight_parts += [np.array(pair) for pair in pairwise(path)]
        if any(length(step) > 1e-6 for step in np.diff(path, axis=0)):
            self.stroke(solid, path)
