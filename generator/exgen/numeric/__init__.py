"""The numeric solver that checks every step. It shares no algebra with the engines."""

from collections.abc import Iterator
from functools import lru_cache

from exgen.model.problem import Problem
from exgen.numeric.checks.claims import check_steps
from exgen.numeric.evaluation import motion, snapshot
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.placement import extremes
from exgen.numeric.placement.states import States, Sweep
from exgen.numeric.solver import Fault, Solver

__all__ = ["Fault", "Solver", "States", "Sweep", "check_steps", "solver_for"]


@lru_cache(maxsize=32)
def solver_for(problem: Problem) -> Solver:
    """Return the problem's solver, which remembers what it has learnt of it."""

    def of_engines() -> Iterator[NodeRules]:
        return filter(None, (engine.node_rules() for engine in problem.engines))

    return Solver(problem, NodeRules(snapshot.RULES, motion.RULES, extremes.RULES, further=of_engines))
