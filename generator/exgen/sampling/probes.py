"""A problem is derived once for a whole class, then checked on states that the derivation has not seen."""

from collections.abc import Iterable

from exgen.errors import ExgenError
from exgen.model.exercise import Exercise, Probes
from exgen.model.expr import Relation
from exgen.model.problem import Problem
from exgen.numeric import States, solver_for
from exgen.numeric.checks.claims import check_asides, check_claims
from exgen.numeric.checks.describe import described
from exgen.numeric.checks.refusals import require_fixed_loops
from exgen.numeric.evaluation.relations import moves
from exgen.sampling.cases import unprintable
from exgen.sampling.rejection import DrawFilter

_WIDE_FOR_WORK, _WIDE_FOR_CHECKS = 256, 96
_FEW = 4


def good_states(problem: Problem, purpose: str) -> States:
    draw_filter = DrawFilter(bare(problem))
    return draw_filter.place(draw_filter.some_usable(purpose))


def bare(problem: Problem) -> Exercise:
    """Make an exercise with no question, which is enough to draw values and evaluate formulas."""
    solver_for(problem).audit()
    return Exercise(problem, (), (), ())


def probe(problem: Problem) -> Probes:
    """Place states from which a derivation can learn. What is wrong with the mechanism is raised here."""
    drawn = good_states(problem, "work")
    wide = drawn.solver.widen(drawn, _WIDE_FOR_WORK, seed=1)
    few = drawn.take(slice(_FEW))
    # Listed questions say for themselves what they need.
    if problem.questions is None and not solver_for(problem).any_pose:
        require_fixed_loops(few)
    return Probes(drawn, wide, few.free, drawn.system.periodic)


def check(exercise: Exercise) -> None:
    """Check every step on fresh draws, and all through the cycle of the given positions."""
    drawn = good_states(exercise.problem, "check")
    draw_filter = DrawFilter(exercise)
    # States that suit every question are swept once for all of them.
    conditions = (
        r for section in draw_filter.contents.sections for r in section.require.values() if not moves(r)
    )
    suitable = _meeting(conditions, drawn)
    few = _few_printable(draw_filter, suitable if len(suitable) else drawn)
    for question in exercise.questions:
        for answer in question.answers:
            few.require_determined(answer.of, question.place)
    wide = draw_filter.solver.widen(drawn, _WIDE_FOR_CHECKS, seed=2)
    for section in draw_filter.contents.sections:
        require = section.require.values()
        check_claims(section.still, _meeting([r for r in require if not moves(r)], wide), section.name)
        check_claims(section.moving, _meeting(require, few), section.name, draw_filter.space.forced)
        check_asides(section.steps, drawn, section.name, draw_filter.contents.relations)


def _few_printable(draw_filter: DrawFilter, drawn: States) -> States:
    """Take a few states, for what is slow to evaluate, in which the correction has all its numbers."""
    for start in range(0, min(len(drawn), 4 * _FEW), _FEW):
        few = drawn.take(slice(start, start + _FEW))
        lacking = unprintable(draw_filter, few)
        if len(lacking) < len(few):
            return few.take([row for row in range(len(few)) if row not in lacking]) if lacking else few
    raise ExgenError(f"{lacking[0]}, for {described(few, 0)}", draw_filter.problem.place("questions"))


def _meeting(relations: Iterable[Relation], states: States) -> States:
    met = states.holds(*relations)
    return states if met.all() else states.take(met)


def prepare(problem: Problem) -> Exercise:
    """Derive and check the problem's statement and correction."""
    # Loads SymPy, which drawing values does not need.
    from exgen.questions import work

    exercise = work(problem, probe(problem))
    check(exercise)
    return exercise
