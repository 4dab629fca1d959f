"""Mobility and hyperstatism come from the rank of the equilibrium equations, at general poses."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar, cast

import numpy as np

from exgen.engines.structure import model
from exgen.engines.structure.check.actions import Equilibrium, span
from exgen.engines.structure.joints import Placement
from exgen.model.expr import Expr
from exgen.model.mechanism import Joint
from exgen.numeric.evaluation.jets import Jet, constant
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.snapshot import Snapshot
from exgen.numeric.placement.states import States
from exgen.numeric.solver import Solver

RULES = NodeRules()

_POSES = 7
# What is zero is so to this many decimals, the mechanism's size being 1.
_DECIMALS = 6
_Node = TypeVar("_Node", bound=model.OfJoints)
_Measure = Callable[[_Node, Equilibrium], float]


@lru_cache(maxsize=64)
def _equilibria(solver: Solver, joints: tuple[Joint, ...], normal: Expr | None) -> list[Equilibrium]:
    """Write the equilibrium at a few poses, and keep those that are not singular."""
    usual = solver.usual
    states = usual.take(np.linspace(0, len(usual) - 1, _POSES).astype(int))
    placement = Placement(solver.problem.mechanism, states, joints)
    found = [Equilibrium(placement, pose, joints, normal) for pose in range(len(states))]
    highest = max(each.rank for each in found)
    return [each for each in found if each.rank == highest]


def _at_general_poses(kind: type[_Node]) -> Callable[[_Measure[_Node]], _Measure[_Node]]:
    """The decorated function measures a quantity at one pose. Its value is the one that most poses give."""

    def enter(measure: _Measure[_Node]) -> _Measure[_Node]:
        @lru_cache(maxsize=256)
        def measured(node: _Node, solver: Solver) -> float:
            values = sorted(measure(node, each) for each in _equilibria(solver, node.joints, node.normal))
            return round(values[len(values) // 2], _DECIMALS)

        @RULES.value(kind)
        def rule(node: _Node, at: Snapshot) -> Jet:
            return constant(measured(node, cast(Solver, cast(States, at.states).solver)))

        return measure

    return enter


@_at_general_poses(model.Mobility)
def _mobility(node: model.Mobility, equilibrium: Equilibrium) -> float:
    """Each equation of equilibrium in which no joint can help is a motion: m = 6 (S − 1) − rank."""
    return (6 if node.normal is None else 3) * (len(equilibrium.solids) - 1) - equilibrium.rank


@_at_general_poses(model.StaticUnknowns)
def _static_unknowns(node: model.StaticUnknowns, equilibrium: Equilibrium) -> float:
    return int(equilibrium.matrix.shape[1])


@_at_general_poses(model.Hyperstatism)
def _hyperstatism(node: model.Hyperstatism, equilibrium: Equilibrium) -> float:
    """h = Is − rank."""
    return int(equilibrium.matrix.shape[1]) - equilibrium.rank


@_at_general_poses(model.Resistance)
def _resistance(node: model.Resistance, equilibrium: Equilibrium) -> float:
    twists = equilibrium.on_solids(dict.fromkeys(node.solids, equilibrium.twist(node.motion)))
    return float(np.linalg.norm(twists @ equilibrium.matrix))


@_at_general_poses(model.Imbalance)
def _imbalance(node: model.Imbalance, equilibrium: Equilibrium) -> float:
    """The action must be one that the last joint transmits, and one that the others can balance."""
    last, action = node.joints[-1], equilibrium.action(node.action)
    load = equilibrium.on_solids({last.solid: action, last.base: -action})
    spaces = equilibrium.blocks[-1], span(np.concatenate(equilibrium.blocks[:-1]))
    return max(float(np.linalg.norm(load - load @ space.T @ space)) for space in spaces)


@_at_general_poses(model.Difference)
def _difference(node: model.Difference, equilibrium: Equilibrium) -> float:
    joint = node.equivalent
    together, alone = equilibrium.between(joint.solid, joint.base), span(equilibrium.transmitted(joint))
    return float(np.linalg.norm(together.T @ together - alone.T @ alone))


@_at_general_poses(model.RelativeFreedoms)
def _relative_freedoms(node: model.RelativeFreedoms, equilibrium: Equilibrium) -> float:
    return 6 - len(equilibrium.between(node.solid, node.base))
