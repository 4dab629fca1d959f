"""A mechanism is followed in time by integrating the accelerations of its profile, step by step."""

from collections.abc import Iterator

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.transmissions.model import Phase, Profile
from exgen.numeric.placement.cycle import advanced
from exgen.numeric.placement.states import States, Sweep

# A time that is shorter than this share of a phase is left by rounding.
_NO_TIME = 1e-9


def with_motion(states: States, profile: Profile, speed: Array, acceleration: Array) -> States:
    """Return the same positions, with other derivatives of the profile's variable."""
    return states.posed({profile.variable + "'": speed, profile.variable + "''": acceleration})


def _started(states: States, profile: Profile) -> States:
    """A position that the givens leave open starts from zero, if no closure ties it."""
    system = states.system
    tied = system.linearised(states.pose, system.variables, states.length)[1]
    loose = [name for k, name in enumerate(system.variables) if not np.any(np.abs(tied[:, :, k]) > 0)]
    origins = {name: np.zeros(len(states)) for name in loose if name not in states.problem.given_names(0)}
    first = profile.phases[0]
    speed, acceleration = states.evaluate(first.start_speed), states.evaluate(first.acceleration)
    return with_motion(states.posed(origins), profile, speed, acceleration)


def _spent_in(states: States, phase: Phase, left: Array) -> Array:
    """Return how long a phase lasts when only that much time is left."""
    whole = states.evaluate(phase.duration)
    return np.where(left > _NO_TIME * whole, np.minimum(left, whole), 0.0)


def followed(states: States, profile: Profile, until: Array, steps: int) -> Iterator[tuple[Array, States]]:
    """Yield the time and the states at both ends of each step, with that many steps in each phase."""
    now, time = _started(states, profile), np.zeros(len(states))
    for index, phase in enumerate(profile.phases):
        duration = _spent_in(states, phase, until - time)
        begun = (duration > 0) | (index == 0)
        speed, before = (now.known[profile.variable + primes] for primes in ("'", "''"))
        now = with_motion(now, profile, speed, np.where(begun, states.evaluate(phase.acceleration), before))
        yield time, now
        for _ in range(steps):
            now = now.posed(advanced(now.system, now.values, duration / steps))
            time = time + duration / steps
            yield time, now


def swept(states: States, profile: Profile, steps: int) -> Sweep:
    """Follow the whole profile. A time at which two phases meet comes twice, once for each."""
    times, frames = zip(*followed(states, profile, states.evaluate(profile.duration), steps), strict=True)
    known = {key: np.stack([frame.known[key] for frame in frames], axis=1).ravel() for key in states.pose}
    together = States(states.solver, known, states.completion)
    return Sweep(np.stack(times, axis=1), np.zeros(len(states), dtype=bool), together)


def travelled(states: States, profile: Profile, until: Array) -> tuple[Array, Array, Array]:
    """Return the travel, the speed and the acceleration of the profile's own variable at some time."""
    travel, speed = np.zeros(len(states)), states.evaluate(profile.phases[0].start_speed)
    current, time = states.evaluate(profile.phases[0].acceleration), np.zeros(len(states))
    for phase in profile.phases:
        duration = _spent_in(states, phase, until - time)
        acceleration = states.evaluate(phase.acceleration)
        travel = travel + speed * duration + acceleration * duration**2 / 2
        speed, time = speed + acceleration * duration, time + duration
        current = np.where(duration > 0, acceleration, current)
    return travel, speed, current
