"""The numeric solver that checks every step. It shares no algebra with the engines."""

from functools import lru_cache

from exgen.engines.graphical.check import evaluation as graphical  # noqa: F401 (they register their rules of evaluation)
from exgen.model.problem import Problem
from exgen.numeric.checks.claims import check_steps
from exgen.numeric.evaluation import (
    extremes,  # noqa: F401 (they register their rules of evaluation)
    motion,  # noqa: F401 (they register their rules of evaluation)
)
from exgen.numeric.placement.solver import Fault, Solver
from exgen.numeric.placement.states import States, Sweep

__all__ = ["Fault", "Solver", "States", "Sweep", "check_steps", "solver_for"]


@lru_cache(maxsize=32)
def solver_for(problem: Problem) -> Solver:
    """The problem's solver, which remembers what it has learnt of it."""
    if problem.balance is not None:
        from exgen.engines.balancing.check.stage import BalanceSolver

        return BalanceSolver(problem)
    return Solver(problem)
