"""A peak and a root mean square are read on the motion that the checker integrates."""

from typing import cast

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.dynamics.model import OverProfile
from exgen.engines.transmissions.check.timeline import swept, with_motion
from exgen.engines.transmissions.model import Profile
from exgen.numeric import States, Sweep
from exgen.numeric.evaluation.jets import Jet, constant
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.snapshot import Snapshot

RULES = NodeRules()
# Simpson's rule needs an even number of steps.
_STEPS_PER_PHASE = 12


def _mean_square(times: Array, values: Array) -> Array:
    """Integrate the square by Simpson's rule. Both arrays are (state, phase, sample)."""
    weights = np.array([1, *[4, 2] * (_STEPS_PER_PHASE // 2 - 1), 4, 1]) / (3 * _STEPS_PER_PHASE)
    durations = times[..., -1] - times[..., 0]
    return np.asarray((durations * (values**2 @ weights)).sum(axis=1) / durations.sum(axis=1))


def _in_place(states: States, profile: Profile) -> Sweep:
    """Give the copy's own position each speed and acceleration of the profile in turn."""
    shares, speed = np.linspace(0, 1, _STEPS_PER_PHASE + 1), states.evaluate(profile.phases[0].start_speed)
    times, speeds, accelerations = [], [], []
    for phase in profile.phases:
        elapsed = states.evaluate(phase.duration)[:, None] * shares
        acceleration = states.evaluate(phase.acceleration)[:, None] + np.zeros_like(shares)
        times.append(elapsed)
        speeds.append(speed[:, None] + acceleration * elapsed)
        accelerations.append(acceleration)
        speed = speeds[-1][:, -1]
    repeated = states.take(np.repeat(np.arange(len(states)), len(profile.phases) * len(shares)))
    moving = with_motion(repeated, profile, np.hstack(speeds).ravel(), np.hstack(accelerations).ravel())
    return Sweep(np.hstack(times), np.zeros(len(states), dtype=bool), moving)


@RULES.value(OverProfile)
def _over_profile(node: OverProfile, at: Snapshot) -> Jet:
    states = cast(States, at.states)
    profile = cast(Profile, states.problem.extension(Profile))
    if node.in_place:
        sweep = at.keep("profile in place", lambda: _in_place(states, profile))
    else:
        sweep = at.keep("whole profile", lambda: swept(states, profile, _STEPS_PER_PHASE))
    values, by_phase = sweep.evaluate(node.of), (len(states), len(profile.phases), -1)
    if node.kind == "peak":
        return constant(np.abs(values).max(axis=1))
    return constant(np.sqrt(_mean_square(sweep.inputs.reshape(by_phase), values.reshape(by_phase))))
