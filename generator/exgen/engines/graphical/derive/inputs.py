"""What the given rates mean on a drawing."""

from collections.abc import Iterator

import numpy as np

from exgen.engines.graphical.derive.linkage import Linkage
from exgen.engines.graphical.derive.moves import Fact, vector
from exgen.engines.graphical.model import Motion
from exgen.model.expr import Sym
from exgen.model.mechanism import GROUND
from exgen.symbolic.algebra import NoRule


def _rates(linkage: Linkage) -> list[Sym]:
    return [Sym(name, 1) for name in linkage.problem.given_names(1)]


def _turns_at(linkage: Linkage, motion: Motion, rate: Sym) -> bool:
    return linkage.is_null((np.abs(linkage.spin(motion)) - np.abs(linkage.values(rate))) * linkage.size)


def given_rate(linkage: Linkage, motion: Motion) -> Sym | None:
    """Finds the datum that is a motion's angular rate, but for its sign."""
    return next((rate for rate in _rates(linkage) if _turns_at(linkage, motion, rate)), None)


def _driven(linkage: Linkage, rate: Sym) -> Iterator[Fact]:
    """Yields the velocities that a rate gives at once, those of the joints' centres first."""
    centres = [joint.at for joint, role in linkage.roles.items() if joint.at and role != "slides"]
    names = [*centres, *linkage.names]
    for motion in (*(linkage.motion(joint.solid, joint.base) for joint in linkage.roles), *linkage.motions):
        own = [name for solid in motion for name in names if solid != GROUND and linkage.owns(solid, name)]
        for name in (*own, *names):
            speed = np.abs(linkage.velocity(name, motion))
            slides = linkage.translates(motion) and linkage.is_null(speed - np.abs(linkage.values(rate)))
            if not linkage.is_null(speed) and (slides or _turns_at(linkage, motion, rate)):
                yield vector(name, motion)


def driving_velocities(linkage: Linkage) -> Iterator[Fact]:
    """Yields one arrow for each given rate."""
    for rate in _rates(linkage):
        if (fact := next(_driven(linkage, rate), None)) is None:
            raise NoRule(f"no velocity follows at once from {rate.key}; name one, as in `given: V(A,1/0)`")
        yield fact
