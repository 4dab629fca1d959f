"""The solver places a mechanism from its data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from exgen.common.arrays import Array
from exgen.common.linear_algebra import finite, singular_values
from exgen.errors import ExgenError, Place
from exgen.model.expr import Expr, Relation
from exgen.model.problem import Problem
from exgen.numeric.checks.audit import audit
from exgen.numeric.evaluation.relations import all_hold
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.sizes import Sizes
from exgen.numeric.placement.assemblies import assemble
from exgen.numeric.placement.cycle import written_range
from exgen.numeric.placement.equations import START_SHIFT, System, Values, spread
from exgen.numeric.placement.newton import columns, taken
from exgen.numeric.placement.states import States, ignore_float_errors

UNASSEMBLED = "the mechanism cannot be assembled"
AMBIGUOUS = "`assembly` leaves two assemblies open"
_REFERENCE_DRAWS = 48
# A pose is near a singularity when it is held this much less firmly than the problem's usual poses.
_NEAR_SINGULAR, _SINGULAR = 0.15, 1e-5
# The usual poses are those at this quantile of firmness.
_USUAL_QUANTILE = 0.7
# A given length with no range is moved by this share of itself, either way.
_LENGTH_PLAY = 0.3
_SEED_STRIDE = 1009


@dataclass(frozen=True)
class Fault:
    """The states in `rows` are rejected for a reason. Values that a user sets are, only if it is `fatal`."""

    reason: str
    rows: Array
    fatal: bool = True


class Stage:
    """An engine adds a stage to the solver, which runs them all around its own positions and rates.

    A stage that is about `any_pose` needs no givens that fix one, and judges the draws by itself.
    """

    any_pose = False

    def __init__(self, solver: "Solver") -> None:
        self.solver, self.system, self.problem = solver, solver.system, solver.problem

    def constants(self, data: Values) -> dict[str, Array]:
        """The stage finds these further constants before the mechanism is placed."""
        return {}

    def audit(self) -> None:
        """The stage raises an error if its part of the problem is wrong whatever the draw."""

    def audit_motion(self) -> None:
        """The stage does the same once the joints are known to agree with the parameterisation."""

    def unknowns(self, states: States) -> dict[str, Array]:
        """The stage finds these of `Problem.unknowns` in placed states, when a formula first needs one."""
        return {}

    def require_determined(self, states: States, formula: Expr, place: Place | None) -> None:
        """The stage raises an error if its equations leave the value of a formula open."""

    def faults(self, states: States) -> list[Fault]:
        """The stage has these reasons to reject some states, the gravest first."""
        return []


class Solver:
    """The solver places the states of one problem: positions, rates, then what its engines add."""

    def __init__(self, problem: Problem, rules: NodeRules) -> None:
        self.problem = problem
        self.system = System(problem, rules)
        self._audited = False
        self.stages = [stage for engine in problem.engines for stage in engine.solver_stages(self)]
        self.any_pose = any(stage.any_pose for stage in self.stages)

    @ignore_float_errors
    def data(self, values: Mapping[str, Array]) -> dict[str, Array]:
        """The stated data are completed with the constants that the stages find."""
        data = self.stated(values)
        for stage in self.stages:
            data |= stage.constants(data)
        return data

    @ignore_float_errors
    def stated(self, values: Mapping[str, Array]) -> dict[str, Array]:
        """Return the values as columns of one length, with the parameters that follow from a formula."""
        arrays = np.broadcast_arrays(np.zeros(1), *(np.asarray(v, dtype=float) for v in values.values()))
        data = {key: np.array(column) for key, column in zip(values, arrays[1:], strict=True)}
        data.setdefault(START_SHIFT, np.zeros(len(arrays[0])))
        for parameter in self.problem.parameters:
            key = parameter.symbol.key
            if parameter.formula is not None:
                data[key] = arrays[0] + self.system.snapshot(data).value(parameter.formula)
            elif key not in data:
                raise ExgenError(f"{key} has no value", parameter.place)
        return data

    @ignore_float_errors
    def place(self, values: Mapping[str, Array], completion: int = 0) -> States:
        """Return the states with these constants and givens; NaN where they cannot be assembled."""
        return assemble(self, self.data(values), completion, thorough=bool(self.reference.ambiguous.any()))

    @ignore_float_errors
    def admits(self, values: Mapping[str, Array], relation: Relation) -> Array:
        """Mark where a relation between constants and givens holds, without placing anything."""
        data = self.stated(values)
        sizes = Sizes(self.system.snapshot(data), self.problem.dimensions, self.system.length(data))
        return all_hold([relation], sizes)

    def restore(self, states: Sequence[Mapping[str, float]]) -> States:
        """Rebuild states that were solved earlier, from the value of every symbol."""
        return States(self, {key: np.array([state[key] for state in states], float) for key in states[0]})

    def picked(self, fractions: Array) -> dict[str, Array]:
        """Take each parameter's choice at some fraction of its list; `fractions` has a column for each."""
        return {
            p.symbol.key: np.array(p.choices)[(fractions[:, k] * len(p.choices)).astype(int)] * p.unit.factor
            for k, p in enumerate(self.problem.parameters)
            if p.formula is None
        }

    @cached_property
    @ignore_float_errors
    def reference(self) -> States:
        """The reference draws are spread over the ranges and always the same, assembled or not."""
        fractions = spread(_REFERENCE_DRAWS, len(self.problem.parameters))
        return assemble(self, self.data({START_SHIFT: np.zeros(len(fractions)), **self.picked(fractions)}), 0)

    @cached_property
    def usual(self) -> States:
        """The usual states are the reference draws that assemble, and as many moved to other poses."""
        states = self.reference.take(self.reference.assembled)
        moved = self._moved_about(states if len(states) else self.reference, _REFERENCE_DRAWS, 0)
        return states.take(slice(len(moved) or None)).joined(moved)

    @ignore_float_errors
    def audit(self) -> None:
        """Raise an error if the problem contradicts itself, whatever the draw."""
        for stage in () if self._audited else self.stages:
            stage.audit()
        if not self._audited and len(self.usual):
            audit(self.usual)
            for stage in self.stages:
                stage.audit_motion()
        self._audited = True

    @ignore_float_errors
    def unknowns(self, states: States) -> dict[str, Array]:
        """Return the efforts and the second derivatives that the loads set."""
        return {key: column for stage in self.stages for key, column in stage.unknowns(states).items()}

    def require_determined(self, states: States, formula: Expr, place: Place | None) -> None:
        """Raise an error if some stage leaves the value of a formula open."""
        for stage in self.stages:
            stage.require_determined(states, formula, place)

    def _fixing_matrices(self, states: States) -> list[Array]:
        """Return the matrices that fix the unknown positions, and the unknown rates."""
        names, matrix = self.system.variables, finite(states.rate_matrix)
        closures = self.system.rows(self.system.closures, states.sizes.at, 0, states.length).shape[-1]
        unknown = [[name not in self.problem.given_names(order) for name in names] for order in (0, 1)]
        return [
            matrix[:, :closures][:, :, np.array(unknown[0], bool)],
            matrix[:, :, np.array(unknown[1], bool)],
        ]

    @cached_property
    def _usual_conditioning(self) -> list[tuple[Array, int, float]]:
        """Each of these matrices has a usual size for its columns, a rank and a last singular value."""
        usual = []
        for matrix in self._fixing_matrices(self.usual) if len(self.usual) else ():
            weights = np.maximum(np.sqrt((matrix**2).sum(axis=1).mean(axis=0)), 1e-6)
            values = singular_values(matrix / weights)
            rank = int((values > _SINGULAR).sum(axis=1).max())
            usual.append(
                (weights, rank, float(np.quantile(values[:, rank - 1], _USUAL_QUANTILE)) if rank else 0.0)
            )
        return usual

    def _conditioning(self, states: States) -> Array:
        """Tell how firmly the positions (row 0) and the rates (row 1) are fixed, where 1 is usual."""
        holds = np.ones((2, len(states)))
        for k, (matrix, (weights, rank, usual)) in enumerate(
            zip(self._fixing_matrices(states), self._usual_conditioning, strict=False)
        ):
            if rank:
                holds[k] = singular_values(matrix / weights)[:, rank - 1] / usual
        return holds

    @ignore_float_errors
    def faults(self, states: States) -> list[Fault]:
        """List why some states would make bad copies, the gravest reason first."""
        own = [] if self.any_pose else self._pose_faults(states)
        return [*own, *(fault for stage in self.stages for fault in stage.faults(states))]

    def _pose_faults(self, states: States) -> list[Fault]:
        moving = np.isfinite(sum(states.values.values(), np.zeros(len(states))))
        holds = self._conditioning(states)
        if self.problem.given_names(1):
            moving &= holds[1] > _SINGULAR
        return [
            Fault(UNASSEMBLED, ~states.assembled),
            Fault(AMBIGUOUS, states.ambiguous),
            Fault("the contact is not engaged", ~states.engaged),
            Fault("the pose is singular: the given rates do not fix a motion", ~moving),
            Fault("the pose is close to a singular one", holds.min(axis=0) < _NEAR_SINGULAR, fatal=False),
        ]

    def _starting_from_rest(self, states: States) -> list[str]:
        """At rest, a claim on velocities or powers reads 0 = 0. So these inputs are checked in motion too."""
        problem = self.problem
        speeding = (name for name in problem.given_names(1) if name not in problem.steady_names)
        return [name for name in speeding if "masses" in problem.places and not states.data[name + "'"].any()]

    def _moved_about(self, states: States, count: int, seed: int) -> States:
        """Return states with the same constants and rates, and any given positions that assemble."""
        rows = np.arange(count) % len(states)
        data = {**taken(states.data, rows), START_SHIFT: 1.0 + np.arange(count) + count * seed}
        positions = [given for given in self.problem.given if given.symbol.order == 0]
        for given, fraction in zip(
            positions, spread(count, len(positions), _SEED_STRIDE * seed).T, strict=True
        ):
            name = given.symbol.name
            low, high = written_range(given) or (
                (1 - _LENGTH_PLAY) * data[name],
                (1 + _LENGTH_PLAY) * data[name],
            )
            if name in self.system.periodic:
                low, high = -np.pi, np.pi
            data[name] = low + fraction * (high - low)
        for name in self._starting_from_rest(states):
            data[name + "'"] = (0.5 + spread(count, 1)[:, 0]) * self.system.extents(
                [name], states.length[rows]
            )[:, 0]
        moved = self.place(data, states.completion)
        return moved.take(moved.assembled)

    @ignore_float_errors
    def widen(self, states: States, count: int, seed: int) -> States:
        """Return the states, and up to `count` more all through the cycles of the given positions."""
        if self.any_pose:
            return self._in_any_poses(states, count, seed)
        moved = self._moved_about(states, count, seed)
        if moved.ambiguous.any() and not moved.ambiguous.all():
            moved = assemble(self, moved.take(~moved.ambiguous).data, states.completion, thorough=True)
        if not len(moved):
            return states
        return states.joined(moved.take(~np.any([fault.rows for fault in self.faults(moved)], axis=0)))

    def _in_any_poses(self, states: States, count: int, seed: int) -> States:
        names = self.system.variables
        angles = np.pi * (2 * spread(count, len(names), _SEED_STRIDE * seed) - 1)
        rows = np.arange(count) % len(states)
        poses = angles * self.system.extents(names, states.length[rows])
        return states.joined(states.posed(columns(names, poses), rows))
