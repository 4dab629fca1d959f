"""The values of the formulas that only balancing uses."""

import zlib
from copy import copy
from dataclasses import replace
from functools import reduce
from operator import add, mul
from typing import cast

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import applied, finite, pseudo_inverse
from exgen.engines.balancing import model as b
from exgen.engines.balancing.check.invariants import inertia_times, swing
from exgen.engines.balancing.check.poses import RANDOM_POSES, in_motion, poses_of, through_poses
from exgen.model.expr import Expr, Named, Sym
from exgen.numeric import States, solver_for
from exgen.numeric.evaluation import jets
from exgen.numeric.evaluation.jets import MATRIX, Jet, constant
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.sizes import Sizes
from exgen.numeric.evaluation.snapshot import Snapshot
from exgen.numeric.placement.cycle import solved_positions

RULES = NodeRules()
# Functions of the pose are dependent if a combination of them varies by less than this share of their size.
_DEPENDENT = 1e-7


def _states(at: Snapshot) -> States:
    return cast(States, at.states)


@RULES.value(b.Outer)
def _outer(node: b.Outer, at: Snapshot) -> Jet:
    return constant(at.value(node.left)[..., :, None] * at.value(node.right)[..., None, :], MATRIX)


@RULES.value(b.Contraction)
def _contraction(node: b.Contraction, at: Snapshot) -> Jet:
    return constant(np.trace(np.swapaxes(at.value(node.left), -1, -2) @ at.value(node.right), 0, -2, -1))


@RULES.size(b.Outer, b.Contraction)
def _pair_size(node: b.Outer | b.Contraction, sizes: Sizes) -> Array:
    return sizes.of(node.left) * sizes.of(node.right)


@RULES.value(b.TripleProduct)
def _mixed(node: b.TripleProduct, at: Snapshot) -> Jet:
    first, second, third = map(at.jet, node.vectors)
    return jets.dot(jets.cross(first, second), third)


@RULES.size(b.TripleProduct)
def _mixed_size(node: b.TripleProduct, sizes: Sizes) -> Array:
    return reduce(mul, map(sizes.of, node.vectors))


@RULES.value(b.Indexed)
def _indexed(node: b.Indexed, at: Snapshot) -> Jet:
    """Takes the first spring's. A step that leaves an index free also claims its relation of the others."""
    return at.jet(node.values[0])


@RULES.size(b.Indexed)
def _indexed_size(node: b.Indexed, sizes: Sizes) -> Array:
    return sizes.of(node.values[0])


@RULES.value(b.Sum)
def _sum(node: b.Sum, at: Snapshot) -> Jet:
    return reduce(add, map(at.jet, node.terms))


@RULES.size(b.Sum)
def _sum_size(node: b.Sum, sizes: Sizes) -> Array:
    return reduce(add, map(sizes.of, node.terms))


def _marker(node: Expr) -> str:
    """Returns the name under which a symbol or an arbitrary value moves."""
    match node:
        case Named(value=inner) | b.Indexed(values=(inner, *_)):
            return _marker(inner)
        case b.Arbitrary(name):
            return f"?{name}"
        case Sym(name):
            return name
    raise TypeError("a derivative is taken with respect to a symbol")


@RULES.value(b.Arbitrary)
def _arbitrary(node: b.Arbitrary, at: Snapshot) -> Jet:
    generator = np.random.default_rng(zlib.crc32(node.name.encode()))
    value = generator.uniform(0.05, 0.25) * generator.choice([-1, 1])
    return Jet([np.asarray(value), np.ones(())]) if _marker(node) in at.moving else constant(value)


@RULES.value(b.Partial)
def _partial(node: b.Partial, at: Snapshot) -> Jet:
    def read(name: str, order: int) -> Array:
        return np.ones(()) if order else at.read(name, 0)

    jet = Snapshot(at.layout, read, frozenset({_marker(node.by)}), order=1).jet(node.of)
    return constant(jet.term(1), jet.rank)


@RULES.size(b.Partial)
def _partial_size(node: b.Partial, sizes: Sizes) -> Array:
    return sizes.of(node.of) / sizes.of(node.by)


@RULES.value(b.Slope)
def _slope(node: b.Slope, at: Snapshot) -> Jet:
    """Gives the input a unit rate, and the other positions the rates that keep the loops closed."""
    states = _states(at)
    names = [*solved_positions(states.system), node.by.name]
    extents = states.system.extents(names, states.length)
    slopes = finite(states.system.linearised(states.pose, names, states.length)[1]) / extents[:, None]
    solved = -applied(pseudo_inverse(slopes[..., :-1]), slopes[..., -1])
    rates = dict(zip(names, [*solved.T, np.ones(len(states))], strict=True))

    def read(name: str, order: int) -> Array:
        return rates[name] if order else at.read(name, 0)

    jet = Snapshot(at.layout, read, frozenset(names), order=1).jet(node.of)
    return constant(jet.term(1), jet.rank)


@RULES.size(b.Slope)
def _slope_size(node: b.Slope, sizes: Sizes) -> Array:
    return sizes.of(node.of) / sizes.of(node.by)


def _without_corrections(at: Snapshot) -> Snapshot:
    def compute() -> Snapshot:
        layout = copy(at.layout)
        layout.mechanism = replace(layout.mechanism, masses=b.payload_of(layout.mechanism))
        return Snapshot(layout, at.read, at.moving, at.order, at.states)

    return at.keep("uncorrected", compute)


@RULES.value(b.Uncorrected)
def _uncorrected(node: b.Uncorrected, at: Snapshot) -> Jet:
    return _without_corrections(at).jet(node.of)


@RULES.size(b.Uncorrected)
def _uncorrected_size(node: b.Uncorrected, sizes: Sizes) -> Array:
    return Sizes(_without_corrections(sizes.at), sizes.dimensions, sizes.length).of(node.of)


@RULES.value(b.InertiaTimes)
def _inertia_times(node: b.InertiaTimes, at: Snapshot) -> Jet:
    return inertia_times(node.point, at.layout.mechanism.masses, at.jet(node.vector), at)


def _supposed(node: b.Supposing, at: Snapshot) -> Snapshot:
    changed = dict(zip(node.names, map(at.value, node.values), strict=True))
    if node.rebalanced:
        solver = solver_for(_states(at).problem)
        data = {each.symbol.key: at.read(each.symbol.key, 0) for each in solver.problem.parameters}
        changed = solver.data(data | changed)

    def read(name: str, order: int) -> Array:
        return changed[name] if name in changed and not order else at.read(name, order)

    return Snapshot(at.layout, read, at.moving, states=at.states)


def _snapshot(node: b.Supposing, at: Snapshot) -> Snapshot:
    return at.keep((node.names, node.values, node.rebalanced), lambda: _supposed(node, at))


@RULES.value(b.Supposing)
def _supposing(node: b.Supposing, at: Snapshot) -> Jet:
    return _snapshot(node, at).jet(node.of)


@RULES.size(b.Supposing)
def _supposing_size(node: b.Supposing, sizes: Sizes) -> Array:
    return Sizes(_snapshot(node, sizes.at), sizes.dimensions, sizes.length).of(node.of)


@RULES.value(b.Variation)
def _swing(node: b.Variation, at: Snapshot) -> Jet:
    return constant(swing(_in_motion(at).value(node.of)))


def _in_motion(at: Snapshot) -> Snapshot:
    return at.keep("in motion", lambda: in_motion(at, poses_of(_states(at))))


@RULES.value(b.Peak)
def _peak(node: b.Peak, at: Snapshot) -> Jet:
    return constant(np.atleast_1d(np.linalg.norm(_in_motion(at).value(node.of), axis=-1)).max(axis=-1))


@RULES.value(b.Independent)
def _independent(node: b.Independent, at: Snapshot) -> Jet:
    states = _states(at)
    poses = poses_of(states)
    posed, rows = through_poses(at, poses), []
    for jet in map(posed.jet, node.functions):
        table = np.broadcast_to(jet.terms[0], (len(states), poses.count, *(3,) * jet.rank))
        varying = (table - table.mean(axis=1, keepdims=True)).reshape(len(states), -1)
        rows.append(varying / np.linalg.norm(table.reshape(len(states), -1), axis=1, keepdims=True))
    return constant(np.linalg.matrix_rank(finite(np.stack(rows, axis=1)), _DEPENDENT))


def _turned(vector: Array, axes: Array, angles: Array) -> Array:
    """Turns a vector about some axes, by Rodrigues's formula."""
    cos, sin = np.cos(angles)[..., None], np.sin(angles)[..., None]
    along = axes * (axes * vector).sum(axis=-1, keepdims=True)
    return np.asarray(along + cos * (vector - along) + sin * np.cross(axes, vector))


@RULES.value(b.ExtremeLength)
def _reach(node: b.ExtremeLength, at: Snapshot) -> Jet:
    """Takes the best of random turns, and of those that lead straight to the anchor or away from it."""
    anchor, point = (at.value(end)[..., None, :] for end in (node.anchor, node.point))
    limit, generator = np.abs(at.value(node.angle))[..., None], np.random.default_rng(0)
    normal = np.cross(point, anchor)
    aligned = np.arctan2(np.linalg.norm(normal, axis=-1), (point * anchor).sum(axis=-1))
    # Where the point is in line with the anchor, any normal will do.
    normal = np.where(normal.any(axis=-1, keepdims=True), normal, np.cross(point, [0.3, 0.5, 0.7]))
    tries = [
        (normal, np.clip(aligned - np.array([0, np.pi]), -limit, limit)),
        (generator.normal(size=(RANDOM_POSES, 3)), limit * generator.uniform(size=RANDOM_POSES)),
    ]
    pick = np.min if node.kind == "min" else np.max
    reached = (
        _turned(point, axes / np.linalg.norm(axes, axis=-1, keepdims=True), turn) for axes, turn in tries
    )
    lengths = [pick(np.linalg.norm(each - anchor, axis=-1), axis=-1) for each in reached]
    return constant(pick(np.broadcast_arrays(*lengths), axis=0))
