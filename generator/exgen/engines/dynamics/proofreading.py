"""An author's inertias may belong to no real solid. The equations hold anyway, so this is only a notice."""

import numpy as np

from exgen.engines.dynamics.model import InertiaMatrix
from exgen.model.exercise import Probes
from exgen.model.problem import Problem

# A moment is negative if it is this far below zero, beside the largest.
_ROUNDING = 1e-9


def impossible_inertias(problem: Problem, probes: Probes) -> list[str]:
    """A solid's moments at its centre of mass are positive, once Huygens' term is taken off."""
    notices = []
    masses = problem.mechanism.masses
    for solid in dict.fromkeys(mass.solid for mass in masses if mass.weighs and mass.inertia):
        moments = np.linalg.eigvalsh(
            np.nan_to_num(probes.drawn.evaluate(InertiaMatrix((solid,), None, "G", True)))
        )
        if np.any(moments[:, 0] < -_ROUNDING * np.abs(moments).max(axis=1)):
            notices.append(
                f"solid {solid} can have a negative moment of inertia at its centre of mass. An inertia "
                "about a pivot must exceed m d²; if it is about the centre, say so with `inertia_at`."
            )
    return notices
