"""Momenta and kinetic energies are found at each centre of mass, from raw coordinates.

A shape is integrated by quadrature, so the formulas of the course are checked too.
"""

from collections.abc import Iterable, Iterator
from functools import partial, reduce
from itertools import product
from operator import add

import numpy as np

from exgen.common.arrays import Array
from exgen.model import expr as e
from exgen.model.masses import AxialInertia, DynamicMoment, DynamicResultant, Inertia, Mass
from exgen.model.mechanism import GROUND, LETTERS, Mechanism
from exgen.model.shapes import Shape
from exgen.numeric.evaluation.jets import Jet, constant, cross, dot, magnitude
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.sizes import Sizes
from exgen.numeric.evaluation.snapshot import NULL, Snapshot

RULES = NodeRules()
# Three Gauss points on [-1, 1] integrate a polynomial of degree 5 exactly.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(3)
# Four points evenly spread on a circle do the same for its second moments.
_QUARTER_TURNS = ((1, 0), (0, 1), (-1, 0), (0, -1))
_Sample = tuple[Array, list[Array]]


def masses_among(mechanism: Mechanism, solids: Iterable[int], part: int | None = None) -> list[Mass]:
    masses = [mass for solid in solids for mass in mechanism.masses if mass.solid == solid]
    return masses if part is None else [masses[part]]


def _spread(low: Array, high: Array) -> list[tuple[Array, Array]]:
    """Return the Gauss points of an interval, each with its weight. A flat interval is one point."""
    if not np.any(high - low):
        return [(low, np.ones_like(low))]
    middle, half = (high + low) / 2, (high - low) / 2
    return [(middle + node * half, weight * half) for node, weight in zip(_NODES, _WEIGHTS, strict=True)]


def _samples(shape: Shape, at: Snapshot) -> Iterator[_Sample]:
    """Yield points of a shape, each as its share of the volume and its coordinates from the centre."""
    if shape.kind == "box":
        sides = (_spread(-at.value(side) / 2, at.value(side) / 2) for side in shape.sides)
        for (x, dx), (y, dy), (z, dz) in product(*sides):
            yield dx * dy * dz, [x, y, z]
        return
    outer, half = at.value(shape.radius), at.value(shape.length) / 2
    inner = outer if shape.kind == "ring" else at.value(shape.inner_radius)
    shift = LETTERS.index(shape.axis)
    for (radius, dr), (cos, sin) in product(_spread(inner, outer), _QUARTER_TURNS):
        if shape.kind == "sphere":
            latitudes = zip(_NODES, _WEIGHTS, strict=True)
            circles = [(radius * u, radius * np.sqrt(1 - u * u), radius**2 * du) for u, du in latitudes]
        else:
            perimeter = 1 if shape.kind == "rod" else radius
            circles = [(height, radius, perimeter * dh) for height, dh in _spread(-half, half)]
        for height, distance, area in circles:
            local = [height, distance * cos, distance * sin]
            yield area * dr * np.pi / 2, local[-shift:] + local[:-shift]


def mass_of(mass: Mass, at: Snapshot) -> Jet:
    """Return the mass, which is the density times the integrated volume if a density is given."""
    shape = mass.shape
    if shape is None or shape.density is None:
        return at.jet(mass.value)
    size = sum(weight for weight, _ in _samples(shape, at))
    return at.jet(shape.density) * constant(-size if shape.hole else size)


def _own_axes(solid: int, at: Snapshot) -> list[Jet]:
    bases = (at.layout.mechanism.basis_of(member) for member in at.layout.sliding_with(solid))
    return list(at.axes(next(filter(None, bases))).values())


def _shape_moments(shape: Shape, at: Snapshot) -> list[Jet]:
    """Return A/m, B/m and C/m. Every usual shape has its three planes of symmetry."""
    samples = list(_samples(shape, at))
    size = sum(weight for weight, _ in samples)
    x2, y2, z2 = (sum(weight * point[k] ** 2 for weight, point in samples) / size for k in range(3))
    return [constant(y2 + z2), constant(x2 + z2), constant(x2 + y2)]


def central_inertia_times(mass: Mass, vector: Jet, at: Snapshot) -> Jet:
    """Return I(G) u. An inertia given at P is brought to G by Huygens: I(G) u = I(P) u − m PG ∧ (u ∧ PG)."""
    inertia = mass.inertia
    if inertia is None:
        return NULL
    arm = at.span(inertia.point, mass.at)
    if isinstance(inertia, AxialInertia):
        axis = at.jet(inertia.axis)
        offset = cross(axis, arm)
        return (at.jet(inertia.value) - mass_of(mass, at) * dot(offset, offset)) * dot(axis, vector) * axis
    axes = _own_axes(mass.solid, at)
    if mass.shape is not None:
        moments = zip(_shape_moments(mass.shape, at), axes, strict=True)
        return mass_of(mass, at) * reduce(add, (moment * dot(u, vector) * u for moment, u in moments))
    return _matrix_times(inertia, axes, vector, at) - mass_of(mass, at) * cross(arm, cross(vector, arm))


def _matrix_times(inertia: Inertia, axes: list[Jet], vector: Jet, at: Snapshot) -> Jet:
    found = NULL
    for k in range(3):
        u, v, w = axes[k], axes[k - 1], axes[k - 2]
        found += at.jet(inertia.moments[k]) * dot(u, vector) * u
        if inertia.products[k] != e.ZERO:
            found -= at.jet(inertia.products[k]) * (dot(v, vector) * w + dot(w, vector) * v)
    return found


def _motion(node: e.Expr, at: Snapshot) -> Jet:
    return at.keep(("mass motion", node), lambda: at.jet(node))


def _spin_momentum(mass: Mass, at: Snapshot) -> Jet:
    """Return σ(G) = I(G) Ω."""
    if mass.inertia is None:
        return NULL
    return central_inertia_times(mass, _motion(e.Omega(mass.solid, GROUND), at), at)


def momentum(mass: Mass, at: Snapshot) -> Jet:
    """Return m V(G/0)."""
    return mass_of(mass, at) * _motion(e.Velocity(mass.at, None, GROUND), at) if mass.weighs else NULL


def _arm(point: str | None, mass: Mass, at: Snapshot) -> Jet:
    if not mass.weighs:
        return NULL
    return at.position(mass.at) if point is None else at.span(point, mass.at)


def angular_momentum(mass: Mass, point: str, at: Snapshot) -> Jet:
    """Return σ(A) = I(G) Ω + AG ∧ m V(G/0)."""
    return _spin_momentum(mass, at) + cross(_arm(point, mass, at), momentum(mass, at))


def kinetic_energy(mass: Mass, at: Snapshot) -> Jet:
    """Return ½ m V(G/0)² + ½ Ω · I(G) Ω."""
    twice = constant(0.0)
    if mass.weighs:
        twice += dot(momentum(mass, at), _motion(e.Velocity(mass.at, None, GROUND), at))
    if mass.inertia is not None:
        twice += dot(_spin_momentum(mass, at), _motion(e.Omega(mass.solid, GROUND), at))
    return constant(0.5) * twice


def _wrench(masses: Iterable[Mass], at: Snapshot, point: str | None) -> tuple[Jet, Jet]:
    resultant, moment = NULL, NULL
    for mass in masses:
        force, torque = at.keep(("dynamic wrench", mass), partial(_central_wrench, mass, at))
        resultant, moment = resultant + force, moment + torque + cross(_arm(point, mass, at), force)
    return resultant, moment


def _central_wrench(mass: Mass, at: Snapshot) -> tuple[Jet, Jet]:
    return momentum(mass, at.finer).derivative(), _spin_momentum(mass, at.finer).derivative()


def dynamic_wrench(solid: int, at: Snapshot, point: str | None = None) -> tuple[Jet, Jet]:
    """Return m Γ(G/0) and δ(A) = d(I(G) Ω)/dt + AG ∧ m Γ(G/0). With no point, A is the origin."""
    return _wrench(masses_among(at.layout.mechanism, [solid]), at, point)


def weight_wrench(solid: int, at: Snapshot, point: str | None = None) -> tuple[Jet, Jet]:
    """Return m g and AG ∧ m g. With no point, A is the origin."""
    gravity, resultant, moment = at.layout.mechanism.gravity, NULL, NULL
    for mass in masses_among(at.layout.mechanism, [solid]):
        weight = NULL if gravity is None else mass_of(mass, at) * at.jet(gravity)
        resultant, moment = resultant + weight, moment + cross(_arm(point, mass, at), weight)
    return resultant, moment


@RULES.value(DynamicResultant)
def _dynamic_resultant(node: DynamicResultant, at: Snapshot) -> Jet:
    return _wrench(masses_among(at.layout.mechanism, node.solids, node.part), at, None)[0]


@RULES.value(DynamicMoment)
def _dynamic_moment(node: DynamicMoment, at: Snapshot) -> Jet:
    return _wrench(masses_among(at.layout.mechanism, node.solids, node.part), at, node.point)[1]


def total_mass_size(masses: Iterable[Mass], sizes: Sizes) -> Array:
    """Bound the masses, an inertia counting as a mass at the end of the mechanism's length."""
    found = np.zeros_like(sizes.length)
    for mass in masses:
        found = found + sizes.of(mass.value)
        for axis in sizes.at.axes("0").values():
            inertia = central_inertia_times(mass, axis, sizes.at)
            found = found + magnitude(inertia.terms[0], inertia.rank) / sizes.length**2
    return found


@RULES.size(DynamicResultant, DynamicMoment)
def _dynamic_size(node: DynamicResultant | DynamicMoment, sizes: Sizes) -> Array:
    masses = masses_among(sizes.at.layout.mechanism, node.solids, node.part)
    if not masses:
        return np.zeros_like(sizes.length)
    force: Array = total_mass_size(masses, sizes) * sizes.of(e.Acceleration(masses[0].at, None, GROUND))
    return force * sizes.length if isinstance(node, DynamicMoment) else force
