"""These messages tell why a mechanism has no assembly, or more than one."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import ranks
from exgen.errors import ExgenError
from exgen.notation import plain
from exgen.numeric.checks.describe import described, described_pose
from exgen.numeric.placement.assemblies import FURTHER_STARTS, starts
from exgen.numeric.placement.cycle import solved_positions
from exgen.numeric.placement.equations import Residual, Values
from exgen.numeric.placement.newton import NewtonResult, close, columns, taken
from exgen.numeric.placement.states import States, ignore_float_errors

_TRIED = 12


def _attempts(states: States, names: Sequence[str]) -> tuple[States, NewtonResult]:
    """Find the poses that close the loops by moving `names`, whatever `assembly` says."""
    data = taken(states.data, np.repeat(np.arange(min(len(states), _TRIED)), FURTHER_STARTS))
    closed = close(states.system, data, names, starts(states.system, names, data, FURTHER_STARTS, 0))
    poses = States(states.solver, data | columns(names, closed.positions))
    return poses.take(closed.converged).wrapped(), closed


def why_unassembled(states: States) -> ExgenError:
    """Explain why none of these states could be assembled."""
    problem, system = states.problem, states.system
    unknown, example = solved_positions(system), described(states, 0)
    unusable = [p for p in problem.parameters if not np.isfinite(states.known[p.symbol.key]).any()]
    if unusable:
        return ExgenError(f"the formula of {unusable[0].symbol.key} has no real value", unusable[0].place)
    poses, _ = _attempts(states, unknown)
    if len(poses):
        conditions = ", ".join(plain(relation) for relation in problem.mechanism.assembly)
        found = described_pose(problem, poses.known, unknown, 0)
        cause = f"no assembly meets {conditions}. For {described(poses, 0)}, the loops close with {found}"
        return ExgenError(cause, problem.place("assembly"))
    poses, closed = _attempts(states, system.variables)
    if not len(poses):
        return ExgenError(
            f"the mechanism cannot be assembled: its loops close in no position, for {example}. "
            "Check the lengths, and the axes and signs of the vectors",
            _worst_closure(states, closed).place or problem.place("vectors"),
        )
    given, jacobian = problem.given_names(0), closed.jacobian[closed.converged]
    solved = np.array([name in unknown for name in system.variables])
    excess = int(ranks(jacobian, 1e-5).max() - ranks(jacobian[:, :, solved], 1e-5).max())
    implied = [constraint for constraint in problem.mechanism.constraints if constraint.implied]
    if implied and excess == len(given) > 0:
        cause = f"this slider makes {plain(implied[0].relation)}, and so locks {', '.join(given)}"
        return ExgenError(f"{cause}. Check its type and its solids", implied[0].place)
    if excess > 0:
        return ExgenError(
            f"too many givens: the loops and constraints already tie {', '.join(given)}, so only "
            f"{len(given) - excess} can be chosen. Remove {excess} from `given`",
            problem.place("given"),
        )
    return ExgenError(
        f"the mechanism cannot be assembled: {' and '.join(given)} {'is' if len(given) == 1 else 'are'} "
        f"out of its reach for {example}",
        problem.place("given"),
    )


def _worst_closure(states: States, closed: NewtonResult) -> Residual:
    """Return the closure that stays the furthest from zero."""
    system = states.system
    data = taken(states.data, np.arange(len(closed.positions)) // FURTHER_STARTS)
    at, length = system.snapshot(data | columns(system.variables, closed.positions)), system.length(data)

    def gap(equation: Residual) -> float:
        return float(np.nan_to_num(np.abs(system.rows([equation], at, 0, length)).max(axis=1), nan=1).mean())

    return max(system.closures, key=gap)


def _signs(states: States, positions: Values, names: Sequence[str]) -> Iterator[tuple[str, Array]]:
    """Yield quantities whose sign may tell assemblies apart, the likeliest to do so throughout first."""
    angles = [name for name in states.system.variables if name in states.system.periodic]
    values = {**states.known, **positions}
    yield from ((name, values[name]) for name in names if name not in angles)
    for a, b in combinations([angle for angle in angles if angle in names], 2):
        yield f"sin({b} - {a})", np.sin(values[b] - values[a])
    for function in (np.cos, np.sin):
        yield from ((f"{function.__name__}({a})", function(values[a])) for a in angles if a in names)
    for a, b in combinations(angles, 2):
        yield f"sin({b} - {a})", np.sin(values[b] - values[a])
        yield f"cos({b} - {a})", np.cos(values[b] - values[a])
        yield f"sin({a} + {b})", np.sin(values[a] + values[b])
    for a, b in combinations([name for name in names if name not in angles], 2):
        yield f"{a} - {b}", values[a] - values[b]


def two_assemblies(states: States) -> ExgenError:
    """Suggest an inequality that chooses an assembly, for states that are all ambiguous."""
    problem = states.problem
    names = [
        name for name, other in states.other_positions.items() if abs(other - states.known[name])[0] > 1e-7
    ]
    first, second = (
        described_pose(problem, pose, names, 0) for pose in (states.known, states.other_positions)
    )
    here, there = dict(_signs(states, {}, names)), dict(_signs(states, states.other_positions, names))
    text = max(here, key=lambda quantity: np.mean(here[quantity] * there[quantity] < -1e-12))
    advice = f"`{text} > 0` keeps the {'first' if here[text][0] > 0 else 'second'}"
    lengths = [name for name in names if name not in states.system.periodic and name != text]
    if negative := [
        name for name in lengths if max(states.known[name][0], states.other_positions[name][0]) < 0
    ]:
        advice += f". If {negative[0]} is a distance, add `{negative[0]} > 0` first"
    return ExgenError(
        f"two assemblies are left open. For {described(states, 0)}: either {first}, or {second}. "
        f"Choose one with an inequality under `assembly`: {advice}",
        problem.places.get("assembly") or problem.place("vectors"),
    )


@ignore_float_errors
def require_fixed_loops(states: States) -> None:
    """Refuse loops whose shape the givens leave open. A free travel or a wheel's angle shapes none."""
    system, problem = states.system, states.problem
    names = [name for name in solved_positions(system) if name in states.free]
    if not names:
        return
    here, there = (system.linearised(s.pose, names, s.length)[1] for s in (states, states.other_completion))
    if np.any(np.abs(here - there) > 1e-6):
        loose = [name for name, used in zip(names, np.abs(here).max(axis=(0, 1)) > 1e-9, strict=True) if used]
        missing = len(loose) - int(ranks(here).max())
        raise ExgenError(
            f"too few givens: the loops do not fix {', '.join(loose)}. "
            f"Add {missing} of them under `given`, or the missing equation under `constraints`",
            problem.place("given"),
        )
