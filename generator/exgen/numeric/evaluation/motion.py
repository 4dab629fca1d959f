"""Rotation vectors, velocities and accelerations come from differentiating coordinates."""

from functools import reduce
from itertools import combinations
from operator import add

import numpy as np

from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.model.mechanism import GROUND
from exgen.numeric.evaluation.jets import VECTOR, Jet, constant, cross, dot, norm, stacked
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.snapshot import NULL, Snapshot

RULES = NodeRules()

_HALF = constant(0.5)
_NOT_PARALLEL = 1e-6


def _triad(solid: int, at: Snapshot) -> list[Jet]:
    """Return three orthonormal vectors fixed in a solid."""
    layout = at.layout
    group = layout.sliding_with(solid)
    for member in group:
        if (basis := layout.mechanism.basis_of(member)) is not None:
            return list(at.axes(basis).values())
    vectors = [at.jet(direction) for member in group for direction in layout.directions(member)]
    for first, second in combinations([vector / norm(vector) for vector in vectors], 2):
        normal = cross(first, second)
        sine = norm(normal)
        if np.any(sine.terms[0] > _NOT_PARALLEL):
            return [first, normal / sine, cross(first, normal / sine)]
    if vectors and not any(np.isfinite(vector.terms[0]).all() for vector in vectors):
        return [vectors[0] * constant(np.nan)] * 3
    raise ExgenError(
        f"the rotation of solid {solid} is unknown: it has no basis, and its joints and points "
        f"do not give two directions fixed in it. Add a basis {solid} under `bases`",
        layout.mechanism.solids[solid].place,
    )


def rotation_vector(solid: int, at: Snapshot) -> Jet:
    """Return a solid's rotation vector over the ground: Ω = ½ Σ u ∧ du/dt, over a triad fixed in it."""

    def compute() -> Jet:
        if at.layout.mechanism.rolling_contacts_of_ball(solid):
            return _rotation_of_ball(solid, at)
        return _HALF * reduce(add, (cross(u.shortened(), u.derivative()) for u in _triad(solid, at.finer)))

    return NULL if solid == GROUND else at.keep(("spin", solid), compute)


def _rotation_of_ball(ball: int, at: Snapshot) -> Jet:
    """Return the Ω that best meets Ω ∧ CI = V(I, track) − V(C) at each rolling contact I of a ball.

    If the contacts are in line with the centre C, they leave the spin about that line open: it is zero.
    """
    mechanism = at.layout.mechanism
    centre = mechanism.fixed_points(ball)[0]
    arms, moment = [], NULL
    for joint in mechanism.rolling_contacts_of_ball(ball):
        point = joint.at or centre
        arms.append(at.span(centre, point))
        drift = _solid_velocity(point, joint.other(ball), at) - _geometric_velocity(centre, at)
        moment = moment + cross(arms[-1], drift)
    squares = reduce(add, (dot(arm, arm) for arm in arms))
    if not any(np.any((norm(cross(arms[0], arm)) / squares).terms[0] > _NOT_PARALLEL) for arm in arms):
        return moment / squares
    # The normal equations Σ r ∧ (Ω ∧ r) = moment are solved by Cramer's rule.
    units = [constant(unit, VECTOR) for unit in np.eye(3)]
    x, y, z = (reduce(add, (cross(arm, cross(unit, arm)) for arm in arms)) for unit in units)
    minors = cross(y, z), cross(z, x), cross(x, y)
    parts = (dot(minor, moment) * unit for minor, unit in zip(minors, units, strict=True))
    return reduce(add, parts) / dot(x, minors[0])


def _geometric_velocity(point: str, at: Snapshot) -> Jet:
    """Return the velocity of a geometric point over the ground."""
    if not at.layout.grounded(point):
        raise ExgenError(f"no chain of `vectors` leads from a point of the ground to {point}")
    return at.finer.position(point).derivative()


def _solid_velocity(point: str, solid: int, at: Snapshot) -> Jet:
    """Return the velocity over the ground of the solid's point at `point`: V(P) = V(A) + Ω ∧ AP."""
    if solid == GROUND:
        return NULL
    anchor = at.layout.anchor(solid, point)
    if anchor == point:
        return _geometric_velocity(point, at)
    return _geometric_velocity(anchor, at) + cross(rotation_vector(solid, at), at.span(anchor, point))


def _rate_in(frame: int, vector: Jet, at: Snapshot) -> Jet:
    """Differentiate in a frame a vector taken from `at.finer`, by Bour's formula."""
    if frame == GROUND:
        return vector.derivative()
    return vector.derivative() - cross(rotation_vector(frame, at), vector.shortened())


@RULES.value(e.Rate)
def _rate(node: e.Rate, at: Snapshot) -> Jet:
    inner = at.finer.jet(node.of)
    return _rate_in(node.frame or GROUND, inner, at) if inner.rank == VECTOR else inner.derivative()


@RULES.value(e.Omega)
def _omega(node: e.Omega, at: Snapshot) -> Jet:
    if node.frame in at.layout.sliding_with(node.solid) and not _have_bases(node, at):
        return NULL
    return rotation_vector(node.solid, at) - rotation_vector(node.frame, at)


def _have_bases(node: e.Omega, at: Snapshot) -> bool:
    return all(at.layout.mechanism.basis_of(solid) is not None for solid in (node.solid, node.frame))


@RULES.value(e.Velocity)
def _velocity(node: e.Velocity, at: Snapshot) -> Jet:
    def compute() -> Jet:
        own = (
            _geometric_velocity(node.point, at)
            if node.solid is None
            else _solid_velocity(node.point, node.solid, at)
        )
        return own - _solid_velocity(node.point, node.frame, at)

    return at.keep(node, compute)


@RULES.value(e.Acceleration)
def _acceleration(node: e.Acceleration, at: Snapshot) -> Jet:
    point, solid, frame = node.point, node.solid, node.frame
    anchor = point if solid is None else at.layout.anchor(solid, point)
    followed = _rate_in(frame, at.finer.jet(e.Velocity(anchor, None, frame)), at)
    if solid is None or anchor == point:
        return followed
    omega, arm = at.finer.jet(e.Omega(solid, frame)), at.span(anchor, point)
    spin = omega.shortened()
    return followed + cross(_rate_in(frame, omega, at), arm) + cross(spin, cross(spin, arm))


def _at_origin(resultant: Jet, moment: Jet, point: str, at: Snapshot) -> Jet:
    resultant = resultant + NULL
    return stacked([resultant, moment + cross(at.position(point), resultant)])


@RULES.value(e.Torsor)
def _torsor(node: e.Torsor, at: Snapshot) -> Jet:
    return _at_origin(at.jet(node.resultant), at.jet(node.moment), node.point, at)


@RULES.value(e.Twist)
def _twist(node: e.Twist, at: Snapshot) -> Jet:
    point = at.layout.anchor(node.frame if node.solid == GROUND else node.solid)
    velocity = at.jet(e.Velocity(point, node.solid, node.frame))
    return _at_origin(at.jet(e.Omega(node.solid, node.frame)), velocity, point, at)
