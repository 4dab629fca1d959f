"""Any formula can be evaluated on a batch of placed states."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError, Place
from exgen.model.expr import Expr, Relation, Sym
from exgen.model.mechanism import LETTERS
from exgen.model.problem import Problem
from exgen.numeric.evaluation.jets import magnitude, wrapped
from exgen.numeric.evaluation.relations import all_hold, degenerate, hazards
from exgen.numeric.evaluation.sizes import PRECISION, Sizes
from exgen.numeric.evaluation.snapshot import Snapshot
from exgen.numeric.evaluation.spelling import spelled
from exgen.numeric.placement.cycle import Cycle, Track, advanced, moved, solved_positions
from exgen.numeric.placement.equations import START_SHIFT, System, Values, count_of, reader
from exgen.numeric.placement.newton import taken
from exgen.numeric.placement.rates import derivatives

ignore_float_errors = np.errstate(all="ignore")

# Two completions give the same value if they agree to this share of its terms.
_SAME_VALUE = 1000 * PRECISION


class Placer(Protocol):
    """This is what states need of the solver that placed them."""

    problem: Problem
    system: System

    def place(self, values: Values, completion: int = 0) -> "States": ...

    def widen(self, states: "States", count: int, seed: int) -> "States": ...

    def unknowns(self, states: "States") -> Values: ...

    def require_determined(self, states: "States", formula: Expr, place: Place | None) -> None: ...


class States:
    """A batch has one row per state, in SI. Rates are solved when first needed.

    `completion` numbers the arbitrary choice made for what the givens leave open. `other_positions` holds
    the positions of another assembly, and `ambiguous` is true where `assembly` allows it too.
    """

    def __init__(
        self,
        solver: Placer,
        known: Values,
        completion: int = 0,
        other_positions: Values | None = None,
        ambiguous: Array | None = None,
    ) -> None:
        self.solver, self.system, self.problem = solver, solver.system, solver.problem
        self.completion = completion
        self.known = {START_SHIFT: np.zeros(count_of(known)), **known}
        self.other_positions = other_positions or {}
        self._moves_as: States | None = None
        self.ambiguous = np.zeros(len(self), dtype=bool) if ambiguous is None else ambiguous

    def __len__(self) -> int:
        return count_of(self.known)

    def take(self, rows: Array | slice | Sequence[int] | int) -> "States":
        """Keep the states at some indices, or under a mask."""
        kept = np.atleast_1d(np.arange(len(self))[rows])
        known, other_positions = taken(self.known, kept), taken(self.other_positions, kept)
        return States(self.solver, known, self.completion, other_positions, self.ambiguous[kept])

    def joined(self, other: "States") -> "States":
        """Put two batches end to end. Second derivatives, which loads may set, are solved again if needed."""
        mine, theirs = self._with_rates(), other._with_rates()
        known = {
            key: np.concatenate([column, theirs[key]]) for key, column in mine.items() if key != START_SHIFT
        }
        return States(self.solver, known, self.completion)

    def posed(self, positions: Values, rows: Array | slice = slice(None)) -> "States":
        """Return the same data at other positions."""
        return States(self.solver, {**taken(self.pose, rows), **positions}, self.completion)

    def _with_rates(self) -> dict[str, Array]:
        """Return the pose and all the rates."""
        self._solve_rates(1)
        return self.pose | {key: column for key, column in self.known.items() if key.count("'") == 1}

    def assuming(self, unknowns: Values) -> "States":
        """Return the same poses and rates, with these values for the problem's unknowns."""
        sets_the_motion = any("'" in key for key in unknowns)
        known = self._with_rates() if sets_the_motion else self.known
        other = States(self.solver, known | dict(unknowns), self.completion)
        other._moves_as = None if sets_the_motion else self
        if "rate_matrix" in vars(self):
            other.rate_matrix = self.rate_matrix
        return other

    @cached_property
    def _unknowns(self) -> Values:
        return self.solver.unknowns(self)

    @cached_property
    def pose(self) -> dict[str, Array]:
        """The pose is the data and the positions, without the rates that follow from them."""
        given = {parameter.symbol.key for parameter in self.problem.given}
        return {key: column for key, column in self.known.items() if key in given or "'" not in key}

    @property
    def data(self) -> dict[str, Array]:
        """The data are the constants and the givens."""
        solved = solved_positions(self.system)
        return {key: column for key, column in self.pose.items() if key not in solved}

    @cached_property
    def length(self) -> Array:
        return self.system.length(self.known)

    @cached_property
    @ignore_float_errors
    def rate_matrix(self) -> Array:
        return self.system.rate_matrix(self.pose, self.length)

    def _read(self, name: str, order: int) -> Array:
        if order and name in self.system.layout.variables and name + "'" * order not in self.known:
            self._solve_rates(order)
        if name not in self.known and Sym(name) in self.problem.unknowns:
            return reader(self._unknowns)(name, order)
        return reader(self.known)(name, order)

    @ignore_float_errors
    def _solve_rates(self, order: int) -> None:
        if self._moves_as is not None:
            self._moves_as._solve_rates(order)
            self.known |= self._moves_as.known
        for k in range(1, order + 1):
            unset = [
                each.key for each in self.problem.unknowns if each.order == k and each.key not in self.known
            ]
            self.known |= {key: self._unknowns[key] for key in unset}
            if any(name + "'" * k not in self.known for name in self.system.variables):
                self.known |= derivatives(
                    self.system, self.known, self.length, self.rate_matrix, k, self.completion
                )

    @property
    def values(self) -> Mapping[str, Array]:
        self._solve_rates(2)
        return {key: column for key, column in self.known.items() if key != START_SHIFT and "'''" not in key}

    @cached_property
    def sizes(self) -> Sizes:
        layout = self.system.layout
        at = Snapshot(layout, self._read, layout.variables, states=self)
        return Sizes(at, self.problem.dimensions, self.length)

    def _per_state(self, value: Array | float, rank: int = 0) -> Array:
        shape = np.shape(value)
        return np.broadcast_to(value, (len(self), *shape[len(shape) - rank :]))

    @ignore_float_errors
    def evaluate(self, expression: Expr) -> Array:
        """Vectors are in the ground's basis; a torsor is its resultant over its moment at the origin."""
        jet = self.sizes.at.jet(expression)
        return self._per_state(jet.terms[0], jet.rank)

    @ignore_float_errors
    def size(self, expression: Expr) -> Array:
        """Return the size of the terms that make up a formula, even if they cancel."""
        return self._per_state(self.sizes.of(expression))

    @ignore_float_errors
    def holds(self, *relations: Relation) -> Array:
        """Mark the states in which all the relations are true."""
        return all_hold(relations, self.sizes)

    def degenerate(self, claim: Relation) -> Array:
        """Mark where a claim says nothing: it divides by zero, or a strict inequality is on its border."""
        return self.degenerate_by(hazards(claim))

    @ignore_float_errors
    def degenerate_by(self, some_hazards: Iterable[Expr | Relation]) -> Array:
        found = np.zeros(len(self), dtype=bool)
        for hazard in some_hazards:
            found |= degenerate(hazard, self.sizes)
        return found

    @property
    def assembled(self) -> Array:
        return np.isfinite(sum(self.pose.values()))

    @property
    def engaged(self) -> Array:
        conditions = [r for joint in self.problem.mechanism.joints for r in joint.engaged]
        return self.assembled & (self.wrapped().holds(*conditions) if conditions else True)

    def wrapped(self) -> "States":
        return self.posed({name: wrapped(self.known[name]) for name in self.system.periodic})

    @ignore_float_errors
    def point(self, name: str) -> Array:
        return self._per_state(self.sizes.at.position(name).terms[0], 1)

    @ignore_float_errors
    def rotation(self, basis: str) -> Array:
        """Return the matrices whose columns are the basis's vectors."""
        axes = self.sizes.at.axes(basis)
        return np.stack([self._per_state(axes[letter].terms[0], 1) for letter in LETTERS], axis=-1)

    @cached_property
    def other_assembly(self) -> "States":
        """The other assembly is NaN where there is none."""
        return self.posed(self.other_positions)

    @cached_property
    def other_completion(self) -> "States":
        """These states have the same data, with another choice for what they leave open."""
        return self.solver.place(self.data, self.completion + 1)

    def determined(self, expression: Expr) -> bool:
        """Tell whether the givens fix the value of a formula."""
        return not self.free or self._same_in_other_completion(expression)

    @ignore_float_errors
    def _same_in_other_completion(self, expression: Expr) -> bool:
        gap = self.evaluate(expression) - self.other_completion.evaluate(expression)
        margin = _SAME_VALUE * (self.size(expression) + self.other_completion.size(expression))
        return not np.any(magnitude(gap, gap.ndim - 1) > margin)

    @cached_property
    def free(self) -> frozenset[str]:
        """The free keys are those whose values are arbitrary."""
        return frozenset(key for key in self.values if not self._same_in_other_completion(Sym.from_key(key)))

    def require_solvable(self, expression: Expr, place: Place | None = None) -> None:
        """Raise an error if the equations of some stage leave a formula open, as hyperstatism does."""
        self.solver.require_determined(self, expression, place)

    def require_determined(self, expression: Expr, place: Place | None = None) -> None:
        """Raise an error unless the equations and the givens fix the value of a formula."""
        self.require_solvable(expression, place)
        if self.determined(expression):
            return
        missing = " or ".join(self._missing_givens(expression))
        raise ExgenError(
            f"too few givens: they do not fix {spelled(expression)}. Add {missing} under `given`",
            place or self.problem.place("given"),
        )

    def _missing_givens(self, expression: Expr) -> Sequence[str]:
        """List the free keys of the lowest order that change the formula."""
        for order in range(3):
            keys = [key for name in self.system.variables if (key := name + "'" * order) in self.free]
            mixed = self.posed(
                {k: v for k, v in self.other_completion.values.items() if k.count("'") <= order}
            )
            if keys and not np.allclose(mixed.evaluate(expression), self.evaluate(expression), 1e-7, 0):
                return keys
        return sorted(self.free)

    @ignore_float_errors
    def moved(self, variable: str, values: Array) -> "States":
        """Bring a given position to other values, on the same branch; NaN if out of reach."""
        return self.posed(moved(self.system, self.pose, variable, self._per_state(values)))

    @ignore_float_errors
    def cycle(self, variable: str, ends: tuple[Expr, ...] = ()) -> Cycle:
        def followed() -> Cycle:
            known = None if ends else self.tracks.get(variable)
            limits = [self.evaluate(end) for end in ends]
            cycle = Cycle(self.system, self.pose, variable, self._as_stated, limits, known)
            if not ends:
                self.tracks[variable] = cycle.track
            return cycle

        return self.sizes.at.keep(("cycle", variable, ends), followed)

    @cached_property
    def tracks(self) -> dict[str, Track]:
        """These are the tracks of the cycles that have been followed, by variable."""
        return {}

    def resume(self, tracks: Sequence[Mapping[str, Track]]) -> None:
        """Take up the tracks that each state had before it was restored."""
        for variable in set(tracks[0]).intersection(*tracks):
            self.tracks[variable] = Track.joined([own[variable] for own in tracks])

    def _as_stated(self, positions: Values, rows: Array) -> Array:
        """Mark where other positions of those rows meet `assembly`, or leave the output at rest."""
        states = self.posed(positions, rows).wrapped()
        return states.holds(*self.problem.mechanism.assembly) | ~states.engaged

    @ignore_float_errors
    def turns_fully(self, variable: str) -> Array:
        return self.cycle(variable).full_turn

    @ignore_float_errors
    def sweep(self, variable: str, samples: int = 181, ends: tuple[Expr, ...] = ()) -> "Sweep":
        """Follow each state as a given position runs through its cycle."""
        whole = self.cycle(variable, ends)
        inputs = np.linspace(whole.low, whole.high, samples, axis=1)
        return self.along(whole, np.arange(len(self)), inputs)

    def along(self, whole: Cycle, rows: Array, inputs: Array) -> "Sweep":
        owners = np.repeat(rows, inputs.shape[1])
        states = self.posed(whole.positions(owners, inputs.ravel()), owners)
        return Sweep(inputs, whole.full_turn[rows], states)

    @ignore_float_errors
    def run(self, duration: float | Array, samples: int = 121) -> "Sweep":
        """Follow each state in time, by second-order steps that are brought back onto the closures."""
        times = np.linspace(0, self._per_state(duration), samples, axis=1)
        frames = [self]
        for step in np.diff(times, axis=1).T:
            frames.append(frames[-1].posed(advanced(self.system, frames[-1].values, step)))
        known = {key: np.stack([frame.known[key] for frame in frames], axis=1).ravel() for key in self.pose}
        return Sweep(times, np.zeros(len(self), dtype=bool), States(self.solver, known, self.completion))


@dataclass(frozen=True)
class Sweep:
    """`inputs` is (state, sample), and `states` has the same rows, flattened."""

    inputs: Array
    full_turn: Array
    states: States

    @property
    def engaged(self) -> Array:
        return self.states.engaged.reshape(self.inputs.shape)

    def evaluate(self, expression: Expr) -> Array:
        values = self.states.evaluate(expression)
        return values.reshape(*self.inputs.shape, *values.shape[1:])
