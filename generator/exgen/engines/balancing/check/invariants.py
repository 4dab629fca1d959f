"""What a balanced design keeps the same in every pose, from the raw positions of its points."""

from collections.abc import Iterable, Sequence

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.balancing.model import Balance, Piston
from exgen.model.expr import ZeroVector
from exgen.model.masses import Mass
from exgen.numeric.evaluation import jets
from exgen.numeric.evaluation.inertia import central_inertia_times
from exgen.numeric.evaluation.jets import Jet, constant
from exgen.numeric.evaluation.snapshot import NULL, Snapshot

_HALF = constant(0.5)


def weight_energy(balance: Balance, masses: Iterable[Mass], at: Snapshot) -> Jet:
    energy, gravity = constant(0.0), at.jet(at.layout.mechanism.gravity or ZeroVector())
    for mass in masses:
        energy -= at.jet(mass.value) * jets.dot(gravity, at.span(balance.origin, mass.at))
    return energy


def elastic_energy(balance: Balance, at: Snapshot) -> Jet:
    energy = constant(0.0)
    for spring in balance.springs:
        stretch = at.span(spring.anchor, spring.point)
        energy += _HALF * at.jet(spring.stiffness) * jets.dot(stretch, stretch)
    return energy


def first_moment(origin: str, masses: Iterable[Mass], at: Snapshot) -> Jet:
    """Returns Σ m OG."""
    return sum((at.jet(mass.value) * at.span(origin, mass.at) for mass in masses), NULL)


def inertia_times(origin: str, masses: Iterable[Mass], vector: Jet, at: Snapshot) -> Jet:
    """Returns I(O) u = Σ (I(G) u + m OG ∧ (u ∧ OG))."""
    found = NULL
    for mass in masses:
        arm = at.span(origin, mass.at)
        found += central_inertia_times(mass, vector, at)
        found += at.jet(mass.value) * jets.cross(arm, jets.cross(vector, arm))
    return found


def invariants(
    balance: Balance, masses: Sequence[Mass], at: Snapshot, length: Array, springs: bool = True
) -> list[Jet]:
    """Returns what must not vary: the energy, or else Σ m OG, with a rotor's I(O) u over a `length`."""
    if balance.goal == "gravity":
        energy = weight_energy(balance, masses, at)
        return [energy + elastic_energy(balance, at) if springs else energy]
    found = [first_moment(balance.origin, masses, at)]
    if balance.rotor is not None:
        momentum = inertia_times(balance.origin, masses, at.jet(balance.rotor.axis), at)
        found.append(momentum / constant(length[:, None]))
    return found


def departures(table: Array, balance: Balance, at: Snapshot) -> Array:
    """Keeps what varies in a `table` (draw, pose, component, …), but for what a piston is allowed."""
    centred: Array = table - table.mean(axis=1, keepdims=True)
    if balance.piston is None:
        return centred
    allowed = np.broadcast_to(_piston_motion(balance.piston, balance.origin, at), table.shape[:3])
    allowed = (allowed - allowed.mean(axis=1, keepdims=True))[(..., *(None,) * (table.ndim - 3))]
    mass = (centred * allowed).sum(axis=(1, 2), keepdims=True) / (allowed**2).sum(axis=(1, 2), keepdims=True)
    return np.asarray(centred - mass * allowed)


def _piston_motion(piston: Piston, origin: str, at: Snapshot) -> Array:
    """Returns OB − k OA. After partial balancing, Σ m OG varies as the reciprocating mass times this."""
    crank = at.jet(piston.share) * at.span(origin, piston.crank_pin)
    return (at.span(origin, piston.piston_pin) - crank).terms[0]


def swing(values: Array) -> Array:
    return np.asarray(np.ptp(np.atleast_1d(values), axis=-1))
