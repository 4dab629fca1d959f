"""The rates and second derivatives of a mechanism follow from those of its inputs."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace

from exgen.engines.closure.derive.laws import law_for
from exgen.model.expr import Sym, walk
from exgen.model.problem import Parameter
from exgen.model.steps import Step
from exgen.model.units import LENGTH, si_unit
from exgen.questions.context import Context
from exgen.symbolic.algebra import NoRule, Scalar


def inputs_of(context: Context) -> list[str]:
    """List the variables whose rates set the motion: the given ones, or else as many as it takes."""
    problem, free = context.problem, context.probes.free
    inputs = list(problem.given_names(1))
    driving = [*(each.name for each in problem.unknowns if each.order), *problem.given_names(2)]
    for names in (driving, problem.given_names(0)):
        if added := [name for name in names if Sym(name, 1).key in free]:
            return inputs + added
    return inputs or [name for name in problem.mechanism.variables if Sym(name, 1).key in free][:1]


@contextmanager
def in_motion(context: Context) -> Iterator[list[str]]:
    """Let laws be derived as if the rate of each input were given, and yield the inputs.

    A balance of powers holds in any motion that the joints allow, so it needs no given rate.
    """
    problem, probes, inputs = context.problem, context.probes, inputs_of(context)
    rates = [Sym(name, 1) for name in inputs if name not in problem.given_names(1)]
    added = (Parameter(rate, si_unit(problem.dimension_of(rate))) for rate in rates)
    context.problem = context.geometry.problem = replace(problem, given=(*problem.given, *added))
    context.probes = replace(probes, free=frozenset(key for key in probes.free if "'" not in key))
    try:
        yield inputs
    finally:
        context.problem = context.geometry.problem = problem
        context.probes = probes


def _length(steps: Iterable[Step]) -> int:
    return sum(1 for each in steps for claim in each.claims() for _ in walk(claim))


def _shortest_law(context: Context, target: Sym, inputs: Collection[str]) -> list[Step]:
    """Derive a law directly, or else after that of a nut's travel, which is often the shorter way."""
    derivation = context.derivation
    direct = derivation.fork()
    best = law_for(direct, target), direct
    names = (name for name in context.mechanism.variables if name not in (*inputs, target.name))
    travels = (Sym(name, 1) for name in names if context.problem.dimensions[name] == LENGTH)
    has_a_screw = any(joint.freedoms.screw for joint in context.mechanism.joints)
    for other in travels if has_a_screw and best[0] and target.order == 1 else ():
        fork = derivation.fork()
        with suppress(NoRule):
            steps = law_for(fork, other)
            steps = [*steps, *law_for(fork, target)]
            best = min(best, (steps, fork), key=lambda each: _length(each[0]))
    derivation.adopt(best[1])
    return best[0]


def by_their_laws(
    context: Context, value: Scalar, order: int, kept: Collection[str]
) -> tuple[list[Step], Scalar]:
    """Replace the derivatives of some order by their laws, but for those of the variables in `kept`."""
    algebra, steps = context.geometry.algebra, list[Step]()
    while others := [v for v in algebra.variables_in(value) if v.order == order and v.name not in kept]:
        steps += _shortest_law(context, others[0], kept)
        value = value.xreplace({algebra.atom(others[0]): context.derivation.laws[others[0]].formula})
    return steps, value
