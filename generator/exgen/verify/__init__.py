"""The numeric solver that checks every step. It shares no algebra with the engines."""

from functools import lru_cache

from exgen.model.problem import Problem
from exgen.verify import extremes, graphical, motion  # noqa: F401 (they register their rules of evaluation)
from exgen.verify.checks import check_steps
from exgen.verify.solver import Fault, Solver
from exgen.verify.states import States, Sweep

__all__ = ["Fault", "Solver", "States", "Sweep", "check_steps", "solver_for"]


@lru_cache(maxsize=32)
def solver_for(problem: Problem) -> Solver:
    """The problem's solver, which remembers what it has learnt of it."""
    if problem.balance is not None:
        from exgen.verify.balancing import BalanceSolver

        return BalanceSolver(problem)
    return Solver(problem)
