"""The potential energy of masses and springs, from the raw positions of their points."""

from collections.abc import Iterable, Sequence

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.balancing.model import Balance, payload_of
from exgen.model.expr import ZeroVector
from exgen.model.masses import Mass
from exgen.numeric.evaluation import jets
from exgen.numeric.evaluation.jets import Jet, constant
from exgen.numeric.evaluation.snapshot import Snapshot

RANDOM_POSES = 300
# Of the gravitational swing: a design whose energy varies more is not balanced.
FLATNESS = 1e-9
_HALF = constant(0.5)


def weight_energy(balance: Balance, masses: Iterable[Mass], at: Snapshot) -> Jet:
    energy, gravity = constant(0.0), at.jet(at.layout.mechanism.gravity or ZeroVector())
    for mass in masses:
        energy -= at.jet(mass.value) * jets.dot(gravity, at.span(balance.origin, mass.at))
    return energy


def total_energy(balance: Balance, at: Snapshot) -> Jet:
    energy = weight_energy(balance, at.layout.mechanism.masses, at)
    for spring in balance.springs:
        stretch = at.span(spring.anchor, spring.point)
        energy += _HALF * at.jet(spring.stiffness) * jets.dot(stretch, stretch)
    return energy


def through_poses(
    at: Snapshot, count: int = RANDOM_POSES, seed: int = 0, moving: Sequence[str] = ()
) -> Snapshot:
    """Puts the same designs in random poses, along a new last axis.

    With `moving` constants, derivatives are taken with respect to each in turn, along a new first axis.
    """
    variables = at.layout.mechanism.variables
    poses = np.random.default_rng(seed).uniform(-np.pi, np.pi, (len(variables), count))

    def read(name: str, order: int) -> Array:
        if order:
            return np.array([name == each for each in moving], dtype=float)[:, None, None]
        return poses[variables.index(name)] if name in variables else np.asarray(at.read(name, 0))[..., None]

    return Snapshot(at.layout, read, frozenset(moving), order=int(bool(moving)))


def swing(values: Array) -> Array:
    return np.asarray(np.ptp(np.atleast_1d(values), axis=-1))


def swings(balance: Balance, at: Snapshot) -> tuple[Array, Array]:
    """Returns how much the total energy varies over random poses, and how much the payload's does."""
    posed = through_poses(at)
    total, payload = (
        total_energy(balance, posed),
        weight_energy(balance, payload_of(at.layout.mechanism), posed),
    )
    return swing(total.terms[0]), swing(payload.terms[0])
