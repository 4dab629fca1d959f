"""The potential energy of masses and springs, from the raw positions of their points."""

from collections.abc import Iterable, Sequence

import numpy as np

from exgen.engines.balancing.model import Balance, Mass
from exgen.numeric.evaluation import jets
from exgen.numeric.evaluation.jets import Array, Jet, constant
from exgen.numeric.evaluation.snapshot import Snapshot

RANDOM_POSES = 300
# Of the gravitational swing: a design whose energy varies more is not balanced.
FLATNESS = 1e-9
_HALF = constant(0.5)


def weight_energy(balance: Balance, masses: Iterable[Mass], at: Snapshot) -> Jet:
    energy = constant(0.0)
    for mass in masses:
        height = jets.dot(at.span(balance.origin, mass.at), at.jet(balance.up))
        energy += at.jet(mass.value) * at.jet(balance.gravity) * height
    return energy


def total_energy(balance: Balance, at: Snapshot) -> Jet:
    energy = weight_energy(balance, balance.masses, at)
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
    return np.ptp(np.atleast_1d(values), axis=-1)


def swings(balance: Balance, at: Snapshot) -> tuple[Array, Array]:
    """Returns how much the total energy varies over random poses, and how much the payload's does."""
    posed = through_poses(at)
    total, payload = total_energy(balance, posed), weight_energy(balance, balance.payload, posed)
    return swing(total.terms[0]), swing(payload.terms[0])
