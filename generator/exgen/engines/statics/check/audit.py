"""Loads that cannot be balanced, or too many unknowns, are refused whatever the draw."""

from functools import lru_cache

import numpy as np

from exgen.engines.statics.check.newton_euler import NewtonEuler, equations_of
from exgen.engines.statics.model import loading_of
from exgen.errors import ExgenError
from exgen.model.expr import Expr, Sym, call
from exgen.notation import plain
from exgen.numeric.placement.states import States, ignore_float_errors
from exgen.numeric.solver import Solver

# A fault is the problem's own if it shows in more than this share of the states.
_MOST = 0.5
_ZERO = 1e-6
# A solid takes part in a motion if it has this share of the largest imbalance.
_MOVING = 1e-3


def _listed(names: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


@lru_cache(maxsize=32)
@ignore_float_errors
def audit_loading(solver: Solver) -> None:
    """Raise an error unless the loads and the unknowns make a problem that has one solution."""
    states = solver.usual
    if not len(states):
        return
    _check_directions(states)
    _check_accelerations_are_free(states)
    equations = equations_of(states)
    placed, problem = equations.placed, states.problem
    if not placed.any():
        return
    if np.mean(equations.is_linear[placed]) < _MOST:
        cause = "the loads must be linear in the unknowns: none may be squared, or multiplied by another"
        raise ExgenError(cause, problem.place("unknowns"))
    if np.mean(equations.balanced[placed]) < _MOST:
        raise _unbalanced(equations)
    slack = np.median(np.abs(equations.self_stress[placed, len(equations.reactions) :]), axis=0)
    if names := [symbol.key for symbol, each in zip(problem.unknowns, slack, strict=True) if each > _ZERO]:
        raise ExgenError(_too_many(names), problem.place("unknowns"))


def _too_many(names: list[str]) -> str:
    if len(names) > 1:
        return (
            f"too many unknowns: the equations do not fix {_listed(names)} apart. There is one equation "
            "for each mobility, so give the value of one of them"
        )
    return (
        f"too many unknowns: no equation fixes {names[0]}, which does no work in any motion of the "
        "mechanism. Check the direction, the point and the solids of its load, or the masses that it moves"
    )


def _unbalanced(equations: NewtonEuler) -> ExgenError:
    problem = equations.states.problem
    missed = np.abs(equations.missed[equations.placed]).reshape(-1, len(equations.solids), 6).max(axis=(0, 2))
    moving = [
        str(solid)
        for solid, each in zip(equations.solids, missed, strict=True)
        if each > _MOVING * max(missed)
    ]
    solids = f"solid{'s' if len(moving) > 1 else ''} {_listed(moving)}"
    if loading_of(problem).dynamic:
        cause = (
            f"the loads cannot give {solids} the motion that is stated. Add an effort or a second derivative"
        )
    else:
        cause = f"the loads cannot be in equilibrium: they would move {solids}. Add an effort that holds them"
    return ExgenError(
        f"{cause} under `unknowns`", problem.place("loads" if "loads" in problem.places else "masses")
    )


def _check_accelerations_are_free(states: States) -> None:
    """An unknown second derivative cannot be one that the givens already fix."""
    problem = states.problem
    accelerations = [symbol for symbol in problem.unknowns if symbol.order]
    rates = [states.evaluate(Sym(name, 1)) for name in problem.mechanism.variables if accelerations]
    if not accelerations or not np.isfinite(rates).all(axis=0).any():
        return
    assumed = {symbol.key: np.full(len(states), 1.0 + k) for k, symbol in enumerate(problem.unknowns)}
    if not np.isfinite(sum(states.assuming(assumed).values.values())).any():
        names = _listed([symbol.key for symbol in accelerations])
        steady = " or ".join(name + "''" for name in problem.steady_names)
        advice = f"A given rate is constant: make {steady} the unknown instead" if steady else "Remove one"
        raise ExgenError(
            f"{names} cannot be unknown, as the givens and the joints fix it. {advice}",
            problem.place("unknowns"),
        )


def _is_zero(formula: Expr, states: States) -> bool:
    return bool(np.nanmax(np.abs(states.evaluate(formula))) < _ZERO)


def _check_directions(states: States) -> None:
    problem = states.problem
    for contact in loading_of(problem).contacts:
        joint = problem.mechanism.joints[contact.joint]
        assert joint.direction is not None
        normal, own = plain(contact.normal), plain(joint.direction)
        if not _is_zero(call("dot" if joint.is_slider else "cross", contact.normal, joint.direction), states):
            relation = "perpendicular to the slider's axis" if joint.is_slider else "along the joint's normal"
            raise ExgenError(f"the normal {normal} should be {relation}, {own}", contact.place)
        if contact.sliding is None:
            continue
        sliding = plain(contact.sliding)
        if joint.is_slider and not _is_zero(call("cross", contact.sliding, joint.direction), states):
            raise ExgenError(f"the slider moves along {own}, and not along {sliding}", contact.place)
        if not _is_zero(call("dot", contact.sliding, contact.normal), states):
            raise ExgenError(
                f"the sliding {sliding} should be perpendicular to the normal {normal}", contact.place
            )
