"""Each quantity of dynamics is summed over the masses, from their centres."""

from collections.abc import Callable
from functools import reduce
from operator import add
from typing import cast

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.dynamics import model as nodes
from exgen.engines.dynamics.check import profile
from exgen.model import expr as e
from exgen.model.masses import DynamicMoment, DynamicResultant, Mass
from exgen.model.mechanism import GROUND, GROUND_BASIS
from exgen.numeric import States
from exgen.numeric.evaluation import inertia
from exgen.numeric.evaluation.jets import Jet, constant, cross, dot, stacked
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.sizes import Sizes
from exgen.numeric.evaluation.snapshot import NULL, Snapshot

RULES = NodeRules(inertia.RULES, profile.RULES)


def _masses(node: nodes.OfMasses, at: Snapshot) -> list[Mass]:
    return inertia.masses_among(at.layout.mechanism, node.solids, node.part)


def _summed(node: nodes.OfMasses, at: Snapshot, term: Callable[[Mass], Jet], zero: Jet = NULL) -> Jet:
    return reduce(add, map(term, _masses(node, at)), zero)


@RULES.value(nodes.TotalMass)
def _total_mass(node: nodes.OfMasses, at: Snapshot) -> Jet:
    return _summed(node, at, lambda mass: inertia.mass_of(mass, at), constant(0.0))


def _centre(node: nodes.OfMasses, at: Snapshot) -> Jet:
    first_moment = _summed(node, at, lambda mass: inertia.mass_of(mass, at) * at.position(mass.at))
    return first_moment / _total_mass(node, at)


@RULES.value(nodes.ToCentre)
def _to_centre(node: nodes.ToCentre, at: Snapshot) -> Jet:
    return _centre(node, at) - at.position(node.origin)


def _inertia_times(node: nodes.OfMasses, point: Jet, vector: Jet, at: Snapshot) -> Jet:
    """Return I(P) u = Σ I(G) u + m PG ∧ (u ∧ PG)."""

    def term(mass: Mass) -> Jet:
        arm = at.position(mass.at) - point
        carried = inertia.mass_of(mass, at) * cross(arm, cross(vector, arm))
        return inertia.central_inertia_times(mass, vector, at) + carried

    return _summed(node, at, term)


@RULES.value(nodes.InertiaMatrix)
def _inertia_matrix(node: nodes.InertiaMatrix, at: Snapshot) -> Jet:
    point = _centre(node, at) if node.central else at.position(node.point)
    return stacked([_inertia_times(node, point, axis, at) for axis in at.axes(GROUND_BASIS).values()])


@RULES.value(nodes.InBasis)
def _in_basis(node: nodes.InBasis, at: Snapshot) -> Jet:
    """Return R M Rᵀ, where the columns of R are the vectors of the basis."""
    own, ground = at.axes(node.basis).values(), at.axes(GROUND_BASIS).values()
    rotation = stacked([stacked([dot(row, column) for column in own]) for row in ground])
    return rotation * at.jet(node.matrix) * stacked(list(own))


@RULES.value(nodes.MomentOfInertia)
def _moment_of_inertia(node: nodes.MomentOfInertia, at: Snapshot) -> Jet:
    axis = at.jet(node.axis)
    return dot(axis, _inertia_times(node, at.position(node.point), axis, at))


@RULES.value(nodes.Momentum)
def _momentum(node: nodes.OfMasses, at: Snapshot) -> Jet:
    return _summed(node, at, lambda mass: inertia.momentum(mass, at))


@RULES.value(nodes.AngularMomentum)
def _angular_momentum(node: nodes.AngularMomentum, at: Snapshot) -> Jet:
    return _summed(node, at, lambda mass: inertia.angular_momentum(mass, node.point, at))


@RULES.value(nodes.KineticTorsor, nodes.DynamicTorsor)
def _torsor(node: nodes.OfMasses, at: Snapshot) -> Jet:
    point = at.layout.anchor(GROUND)
    if isinstance(node, nodes.DynamicTorsor):
        return at.jet(e.Torsor(DynamicResultant(node.solids), DynamicMoment(point, node.solids), point))
    moment = nodes.AngularMomentum(node.solids, None, point)
    return at.jet(e.Torsor(nodes.Momentum(node.solids, None), moment, point))


@RULES.value(nodes.KineticEnergy)
def _kinetic_energy(node: nodes.OfMasses, at: Snapshot) -> Jet:
    return _summed(node, at, lambda mass: inertia.kinetic_energy(mass, at), constant(0.0))


@RULES.value(nodes.EquivalentInertia)
def _equivalent_inertia(node: nodes.EquivalentInertia, at: Snapshot) -> Jet:
    """The mechanism is set moving first, since a statement may have it start from rest."""
    states = cast(States, at.states)
    moving = states.posed(
        {e.Sym(name, 1).key: np.ones(len(states)) for name in states.problem.given_names(1)}
    )
    energy = moving.evaluate(nodes.KineticEnergy(node.solids, node.part))
    return constant(2 * energy / moving.evaluate(e.Sym(node.over, 1)) ** 2)


@RULES.size(nodes.ToCentre)
def _length_size(node: nodes.ToCentre, sizes: Sizes) -> Array:
    return sizes.length


@RULES.size(nodes.InBasis)
def _matrix_size(node: nodes.InBasis, sizes: Sizes) -> Array:
    return sizes.of(node.matrix)


@RULES.size(
    nodes.InertiaMatrix, nodes.MomentOfInertia, nodes.Momentum, nodes.AngularMomentum, nodes.KineticEnergy
)
def _size(node: nodes.OfMasses, sizes: Sizes) -> Array:
    """A quantity is as large as the masses, the mechanism's length and its rates make its dimension."""
    dimension = node.DIMENSION
    assert dimension is not None
    mass = inertia.total_mass_size(_masses(node, sizes.at), sizes)
    rate = sizes.of(e.Omega(GROUND, GROUND)) if dimension.time else 1.0
    return np.asarray(mass * sizes.length ** float(dimension.length) * rate ** float(-dimension.time))


@RULES.size(nodes.KineticTorsor, nodes.DynamicTorsor)
def _torsor_size(node: nodes.OfMasses, sizes: Sizes) -> Array:
    is_dynamic = isinstance(node, nodes.DynamicTorsor)
    resultant = DynamicResultant(node.solids) if is_dynamic else nodes.Momentum(node.solids, None)
    return np.asarray(np.maximum(sizes.length, 1.0) * sizes.of(resultant))
