"""The values of a drawing's points, scales and measures."""

from functools import reduce

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.graphical import model as g
from exgen.model import expr as e
from exgen.model.mechanism import LETTERS
from exgen.numeric.evaluation.jets import VECTOR, Jet, constant, cross, dot, norm
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.sizes import Sizes
from exgen.numeric.evaluation.snapshot import Snapshot

RULES = NodeRules()

_MM = 1e-3
_ROUND = np.array([digit * 10.0**power for power in range(-6, 7) for digit in (1, 1.5, 2, 2.5, 4, 5, 8)])
_TRIED = 7
_EASY_OFFSET, _EASY_LEVER = 16 * _MM, 24 * _MM


def _origin(at: Snapshot) -> str:
    return at.layout.anchor(0)


@RULES.value(g.Point)
def _point(node: g.Point, at: Snapshot) -> Jet:
    def compute() -> Jet:
        if node.centre_of is None:
            flattening = 1 - np.eye(3)[LETTERS.index(node.plane.normal)]
            return constant(at.position(node.name).terms[0] * flattening, VECTOR)
        omega, velocity = at.jet(e.Omega(*node.centre_of)), at.jet(e.Velocity(_origin(at), *node.centre_of))
        return at.jet(g.Point(_origin(at), node.plane)) + cross(omega, velocity) / dot(omega, omega)

    return at.keep(node, compute)


@RULES.value(g.Arm)
def _arm(node: g.Arm, at: Snapshot) -> Jet:
    return at.jet(node.end) - at.jet(node.start)


@RULES.value(g.Distance)
def _distance(node: g.Distance, at: Snapshot) -> Jet:
    return norm(at.jet(node.end) - at.jet(node.start))


@RULES.value(g.VelocityAt)
def _velocity(node: g.VelocityAt, at: Snapshot) -> Jet:
    arm = at.jet(node.point) - at.position(_origin(at))
    omega = at.jet(e.Omega(node.solid, node.frame))
    return at.jet(e.Velocity(_origin(at), node.solid, node.frame)) + cross(omega, arm)


def _on_page(vectors: list[e.Expr], plane: g.Plane, at: Snapshot) -> Array:
    """By state, then by vector: across the page and up it."""
    across = next(letter for letter in LETTERS if letter not in (plane.normal, plane.up))
    values = np.stack(np.broadcast_arrays(*(np.atleast_2d(at.value(each)) for each in vectors)), axis=1)
    return np.asarray(
        np.nan_to_num(values[..., [LETTERS.index(across), LETTERS.index(plane.up)]], posinf=0, neginf=0)
    )


def _round_scales(least: Array) -> Array:
    """For each state, the first few round scales from `least` on."""
    first = np.searchsorted(_ROUND, least * (1 - 1e-9))
    return np.asarray(_ROUND[np.minimum(first[:, None] + np.arange(_TRIED), len(_ROUND) - 1)])


def _ease(sizes: tuple[e.Expr, ...], easy: Array, at: Snapshot) -> Array:
    """The smallest of some sizes as a share of what is easy to draw, and at most 1."""
    smallest = np.atleast_1d(reduce(np.fmin, map(at.value, sizes), np.array(np.inf)))
    return np.asarray(np.minimum(smallest[:, None] / easy, 1))


def _scales(extent: g.Extent, at: Snapshot) -> dict[str, Array]:
    places, shifts = np.broadcast_arrays(
        _on_page([spot.place for spot in extent.spots], extent.plane, at),
        _on_page([spot.shift for spot in extent.spots], extent.plane, at),
    )
    room = (np.array([g.FRAME_WIDTH, g.FRAME_HEIGHT]) - 2 * g.BORDER) * _MM
    lengths = _round_scales((np.ptp(places, axis=1) / room).max(axis=1))
    velocities = _round_scales(np.linalg.norm(shifts, axis=2).max(axis=1) / (g.LONGEST_ARROW * _MM))
    # The last pair always fits: it draws the mechanism and the arrows less than half as large as allowed.
    length, velocity = np.repeat(lengths, _TRIED, axis=1), np.tile(velocities, _TRIED)
    drawn = places[:, None] / length[..., None, None] + shifts[:, None] / velocity[..., None, None]
    fits = (np.ptp(drawn, axis=2) <= room * (1 + 1e-9)).all(axis=2)
    ease = np.minimum(
        _ease(extent.offsets, velocity * _EASY_OFFSET, at), _ease(extent.levers, length * _EASY_LEVER, at)
    )
    easiest = fits & (ease >= (ease * fits).max(axis=1, keepdims=True) * (1 - 1e-9))
    # A cramped mechanism is harder to work on than short arrows.
    best = np.where(easiest, length**3 * velocity, np.inf).argmin(axis=1)
    rows = np.arange(len(best))
    return {"length": length[rows, best], "velocity": velocity[rows, best]}


@RULES.value(g.Scale)
def _scale(node: g.Scale, at: Snapshot) -> Jet:
    return constant(at.keep(node.extent, lambda: _scales(node.extent, at))[node.of])


@RULES.value(g.Reading)
def _reading(node: g.Reading, at: Snapshot) -> Jet:
    step = g.RULER_STEP * _MM
    # A length just between two graduations must be read alike on every machine.
    return constant(np.floor(at.value(node.of) / step + 0.5 + 1e-6) * step)


@RULES.value(g.Least)
def _least(node: g.Least, at: Snapshot) -> Jet:
    return constant(reduce(np.minimum, map(at.value, node.among)))


@RULES.size(g.Point)
def _point_size(node: g.Point, sizes: Sizes) -> Array:
    """A far centre is all the less precise."""
    return np.asarray(sizes.length + np.square(sizes.at.value(node)).sum(axis=-1) / sizes.length)


@RULES.size(g.Arm, g.Distance)
def _arm_size(node: g.Arm | g.Distance, sizes: Sizes) -> Array:
    return sizes.of(node.start) + sizes.of(node.end)


@RULES.size(g.VelocityAt)
def _velocity_size(node: g.VelocityAt, sizes: Sizes) -> Array:
    return sizes.of(node.point) * sizes.of(e.Omega(node.solid, node.frame))
