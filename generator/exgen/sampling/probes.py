"""Working a problem once for a whole class, and checking the work on states that it has not seen."""

import numpy as np

from exgen.model.exercise import Exercise, Probes
from exgen.model.expr import Relation
from exgen.model.problem import Problem
from exgen.sampling.screen import Screen, batches
from exgen.verify import States, solver_for
from exgen.verify.checks import check_asides, check_claims
from exgen.verify.refusals import two_assemblies

# More draws are tried only while too few are good.
_TRIED = (64, 512, 4096)
_ENOUGH = 6
_WIDE_FOR_WORK, _WIDE_FOR_CHECKS = 256, 96
_SWEPT = 4


def good_states(screen: Screen, purpose: str) -> States:
    """Valid draws that depend on no seed. Poor ones are taken only if set values leave no other."""
    for count in _TRIED:
        draws = screen.space.sample(purpose, count)
        found = [screen.judge_and_place(batch) for batch in batches(draws)]
        for _, states in found:
            _refuse_ambiguity(states)
        good = [draw for draw in draws if not screen.verdicts[draw].reason]
        usable = good or [draw for draw in draws if screen.usable(screen.verdicts[draw])]
        if len(usable) >= _ENOUGH or screen.space.total <= count:
            break
    if not usable:
        raise screen.refusal()
    if len(found) > 1:
        return screen.place(usable[: _TRIED[0]])
    placed, states = found[0]
    return states.take(np.array([placed.index(draw) for draw in usable[: _TRIED[0]]]))


def _refuse_ambiguity(states: States) -> None:
    if states.ambiguous.any():
        wanted = states.holds(*(requirement.relation for requirement in states.problem.require))
        if (rows := states.ambiguous & wanted & states.engaged).any():
            raise two_assemblies(states.take(rows))


def bare(problem: Problem) -> Exercise:
    """The problem with no question: enough to draw values and evaluate formulas."""
    solver_for(problem).audit()
    return Exercise(problem, (), (), ())


def probe(problem: Problem) -> Probes:
    """States from which a derivation can learn. What is wrong with the mechanism is raised here."""
    screen = Screen(bare(problem))
    drawn = good_states(screen, "work")
    wide = screen.solver.widen(drawn, _WIDE_FOR_WORK, seed=1)
    return Probes(drawn, wide, drawn.take(slice(_ENOUGH)).free, screen.solver.system.periodic)


def check(exercise: Exercise) -> None:
    """Check every step on fresh draws, and all through the cycle of the given positions."""
    drawn = good_states(Screen(Exercise(exercise.problem, (), (), ())), "check")
    screen, few = Screen(exercise), drawn.take(slice(_SWEPT))
    for question in exercise.questions:
        for answer in question.answers:
            few.require_determined(answer.of, question.place)
    wide = screen.solver.widen(drawn, _WIDE_FOR_CHECKS, seed=2)
    for section in screen.contents.sections:
        check_claims(section.still, _meeting(section.require, wide), section.name)
        swept = _meeting(section.require, drawn).take(slice(_SWEPT)) if section.require else few
        check_claims(section.moving, swept, section.name, may_degenerate=screen.space.forced)
        check_asides(section.steps, drawn, section.name, screen.contents.relations)


def _meeting(relations: tuple[Relation, ...], states: States) -> States:
    return states.take(states.holds(*relations)) if relations else states


def prepare(problem: Problem) -> Exercise:
    """The problem's statement and correction, derived and checked."""
    # Loads SymPy, which drawing values does not need.
    from exgen.questions import work

    exercise = work(problem, probe(problem))
    check(exercise)
    return exercise
