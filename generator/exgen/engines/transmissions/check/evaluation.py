"""These rules evaluate a formula at another instant, or with some members of a train held."""

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.transmissions.check.timeline import followed, travelled, with_motion
from exgen.engines.transmissions.model import AtTime, InPhase, Profile, WhileHeld
from exgen.errors import ExgenError
from exgen.model.expr import Expr, Sym
from exgen.numeric.evaluation.jets import Jet, constant
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.sizes import Sizes
from exgen.numeric.evaluation.snapshot import Snapshot
from exgen.numeric.placement.equations import Residual
from exgen.numeric.placement.newton import columns
from exgen.numeric.placement.rates import arbitrary_rates, completed
from exgen.numeric.placement.states import States
from exgen.numeric.solver import Fault, Stage
from exgen.problems import dimension_of

RULES = NodeRules()
# One step would be exact while the ratios are constant; more show it when they are not.
_STEPS_PER_PHASE = 2


def _states(at: Snapshot) -> States:
    if not isinstance(at.states, States):
        raise ExgenError("a value at another instant cannot be used to place the mechanism")
    return at.states


def _profile(states: States) -> Profile:
    if (profile := states.problem.extension(Profile)) is None:
        raise ExgenError("this value needs a `profile`")
    return profile


def _value_in(states: States, of: Expr) -> Jet:
    jet = states.sizes.at.jet(of)
    return constant(jet.terms[0], jet.rank)


@RULES.value(AtTime)
def _at_time(node: AtTime, at: Snapshot) -> Jet:
    states = _states(at)
    profile, time = _profile(states), states.evaluate(node.time)
    if isinstance(node.of, Sym) and node.of.name == profile.variable:
        is_placed = node.of.order == 0 and node.of.key not in states.free
        start = states.evaluate(node.of) if is_placed else 0.0
        return constant(start + travelled(states, profile, time)[node.of.order])

    def value_at(time_key: Expr | None, until: Array) -> Jet:
        frames = at.keep(("time", time_key), lambda: list(followed(states, profile, until, _STEPS_PER_PHASE)))
        return _value_in(frames[-1][1], node.of)

    if isinstance(node.of, Sym) and node.of.order == 0 and node.of.key in states.free:
        return value_at(node.time, time) - value_at(None, np.zeros(len(states)))
    return value_at(node.time, time)


@RULES.size(AtTime)
def _size_at_time(node: AtTime, sizes: Sizes) -> Array | float:
    """A speed that has fallen back to zero is the difference of two as large as the top speed."""
    return sizes.of(node.of)


@RULES.value(InPhase)
def _in_phase(node: InPhase, at: Snapshot) -> Jet:
    states = _states(at)
    profile = _profile(states)
    phase = profile.phases[node.index]

    def moving() -> States:
        return with_motion(
            states, profile, states.evaluate(phase.top_speed), states.evaluate(phase.acceleration)
        )

    return _value_in(at.keep(("phase", node.index), moving), node.of)


RULES.size(InPhase)(_size_at_time)


@RULES.value(WhileHeld)
def _while_held(node: WhileHeld, at: Snapshot) -> Jet:
    states = _states(at)
    system, names = states.system, states.system.variables
    brakes = [Residual(rate, float(dimension_of(rate, states.problem).length), None) for rate in node.held]
    matrix = system.rate_matrix(states.pose, states.length, [*system.couplings, *brakes])
    guess = np.tile(arbitrary_rates(len(names), 1, 0), (len(states), 1))
    others = [k for k, name in enumerate(names) if name != node.driving.name]
    rates = completed(matrix, np.zeros(matrix.shape[:2]), guess, others) * system.extents(
        names, states.length
    )
    return _value_in(states.posed(columns([name + "'" for name in names], rates)), node.of)


class ProfileStage(Stage):
    """This stage rejects the values with which a phase of the profile would not take place."""

    def faults(self, states: States) -> list[Fault]:
        profile = _profile(states)
        speeds = Fault("the speed of the profile is not positive", ~(states.evaluate(profile.speed) >= 0))
        phases = [
            Fault(
                f"the profile's data leave no time for its {phase.name} phase",
                ~(states.evaluate(phase.duration) > 0),
            )
            for phase in profile.phases
        ]
        return [*phases, speeds]
