"""A mechanism's positions and rates must cancel some residuals, which are made free of dimension."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError, Place
from exgen.model import expr as e
from exgen.model.mechanism import Joint
from exgen.model.problem import Problem
from exgen.model.units import ANGLE, LENGTH
from exgen.numeric.evaluation.jets import VECTOR
from exgen.numeric.evaluation.point_forest import PointForest, summands
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.snapshot import Reader, Snapshot
from exgen.problems import dimension_of

Values = Mapping[str, Array]
# A column that every batch has. It shifts the starting positions, and so those that nothing fixes.
START_SHIFT = "#"
_USUAL_LENGTH = 0.1
# Periodicity is tested on this many sets of values, to this absolute precision.
_PERIOD_TRIALS, _PERIOD_PRECISION = 4, 1e-11


@dataclass(frozen=True)
class Residual:
    """The formula `zero` must vanish. It holds lengths to the given `power`."""

    zero: e.Expr
    power: float
    place: Place | None
    joint: Joint | None = None


def difference(left: e.Expr, right: e.Expr) -> e.Expr:
    return e.Add((left, e.Neg(right)))


def _modulo_turn(equation: Residual) -> Residual:
    angle = equation.zero
    return replace(equation, zero=e.call("atan2", e.call("sin", angle), e.call("cos", angle)))


def reader(values: Values) -> Reader:
    def read(name: str, order: int) -> Array:
        key = name + "'" * order
        if key not in values and (order == 0 or name not in values):
            raise ExgenError(f"{key} has no value here")
        return values.get(key, np.zeros(()))

    return read


def spread(count: int, width: int, offset: int = 0) -> Array:
    """Return points that fill the unit cube evenly and are never round (a Kronecker sequence).

    >>> spread(3, 1).round(2).tolist()
    [[0.99], [0.61], [0.22]]
    """
    # The generalised golden ratio solves x^(width + 1) = x + 1.
    ratio = 2.0
    for _ in range(30):
        ratio = (1 + ratio) ** (1 / (width + 1))
    return (0.37 + np.outer(np.arange(count) + offset + 1, ratio ** -np.arange(1.0, width + 1))) % 1


def joint_residual(joint: Joint) -> Residual | None:
    """Return the condition on rates that a joint adds: no slip, a drive's law, or V·u = p/(2π) Ω·u."""
    if joint.drive is not None:
        power = 0 if joint.drive.wheels[0].measure == "teeth" else 1
        return Residual(difference(*joint.drive.law.terms), power, joint.place, joint)
    if joint.at is None:
        return None
    slip = e.Velocity(joint.at, joint.solid, joint.base)
    if joint.no_slip:
        return Residual(slip, 1, joint.place, joint)
    if not joint.freedoms.screw or joint.pitch is None or joint.direction is None:
        return None
    lead = e.Div(joint.pitch, e.Mul((e.Num(2), e.Pi())))
    advance = e.Mul((lead if joint.hand == "right" else e.Neg(lead), e.Omega(joint.solid, joint.base)))
    return Residual(e.call("dot", difference(slip, advance), joint.direction), 1, joint.place, joint)


class System:
    """A problem's equations are its `closures`, in position, and its `couplings`, in rates only."""

    def __init__(self, problem: Problem, rules: NodeRules) -> None:
        self.problem = problem
        mechanism = problem.mechanism
        self.layout = PointForest(mechanism, rules)
        self.variables = mechanism.variables
        self.closures = [
            Residual(difference(e.Span(link.start, link.end), link.vector), 1, link.place)
            for link in self.layout.closing
        ]
        for constraint in mechanism.constraints:
            terms = constraint.relation.terms
            power = max((float(dimension_of(term, problem).length) for term in terms), key=abs)
            self.closures += [Residual(difference(terms[0], t), power, constraint.place) for t in terms[1:]]
        self.layout.summed = self._close_modulo_turns()
        self.periodic = self._periodic(self.closures)
        self.couplings = [found for joint in mechanism.joints if (found := joint_residual(joint))]

    def _close_modulo_turns(self) -> frozenset[str]:
        """Let each plain sum of angles hold modulo a turn, unless whole turns of one of them matter."""
        sums = {
            k: names
            for k, equation in enumerate(self.closures)
            if (names := summands(equation.zero, self.layout.variables))
        }
        while sums:
            closures = [_modulo_turn(each) if k in sums else each for k, each in enumerate(self.closures)]
            periodic = self._periodic(closures)
            if all(periodic >= names for names in sums.values()):
                self.closures = closures
                break
            sums = {k: names for k, names in sums.items() if periodic >= names}
        return frozenset().union(*sums.values())

    def snapshot(self, values: Values, moving: Sequence[str] = (), order: int = 0) -> Snapshot:
        return Snapshot(self.layout, reader(values), frozenset(moving), order)

    def length(self, values: Values) -> Array:
        """Return the size of the mechanism in each state."""
        lengths = [
            np.abs(values[parameter.symbol.key])
            for parameter in self.problem.parameters
            if self.problem.dimension_of(parameter.symbol) == LENGTH
        ]
        longest = reduce(np.maximum, lengths, np.zeros(count_of(values)))
        return np.where(longest > 0, longest, _USUAL_LENGTH)

    def extents(self, names: Sequence[str], length: Array) -> Array:
        """Return the natural size of each variable, in columns."""
        powers = np.array([float(self.problem.dimensions[name].length) for name in names])
        return np.asarray(length[:, None] ** powers)

    def rows(self, equations: Sequence[Residual], at: Snapshot, order: int, length: Array) -> Array:
        """Return a derivative of the residuals, side by side along the last axis."""
        parts = [np.zeros((len(length), 0))]
        for equation in equations:
            jet = at.jet(equation.zero)
            term = jet.term(order) if jet.rank == VECTOR else np.asarray(jet.term(order))[..., None]
            parts.append(term / length[:, None] ** equation.power)
        return _side_by_side(parts)

    def _nudged(self, values: Values, names: Sequence[str], length: Array) -> Snapshot:
        """Give each name in turn a rate of its extent, along a new first axis."""
        extents, unit = self.extents(names, length), np.eye(len(names))
        rates = {name + "'": unit[:, k, None] * extents[:, k] for k, name in enumerate(names)}
        return self.snapshot({**values, **rates}, names)

    def linearised(self, values: Values, names: Sequence[str], length: Array) -> tuple[Array, Array]:
        """Return the closures' residuals (state, row) and their Jacobian (state, row, name)."""
        at = self._nudged(values, names, length).finer
        slopes = self.rows(self.closures, at, 1, length)
        return self.rows(self.closures, at, 0, length), _as_matrix(slopes, len(names))

    def rate_rows(self, at: Snapshot, length: Array, couplings: Sequence[Residual] | None = None) -> Array:
        """Return the residuals that are linear in the variables' derivatives of order `at.order + 1`."""
        closures = self.rows(self.closures, at.finer, at.order + 1, length)
        coupled = self.rows(self.couplings if couplings is None else couplings, at, at.order, length)
        return _side_by_side([closures, coupled])

    def rate_matrix(
        self, values: Values, length: Array, couplings: Sequence[Residual] | None = None
    ) -> Array:
        """Return the matrix (state, row, variable) whose kernel holds the possible rates."""
        at = self._nudged(values, self.variables, length)
        return _as_matrix(self.rate_rows(at, length, couplings), len(self.variables))

    def _periodic(self, closures: Sequence[Residual]) -> frozenset[str]:
        """Find the angles that a whole turn leaves without effect."""
        mechanism, dimensions = self.problem.mechanism, self.problem.dimensions
        angles = [name for name in self.variables if dimensions[name] == ANGLE]
        names = list(dimensions)
        points = 0.2 + 0.7 * spread(_PERIOD_TRIALS, len(names))
        values = {name: points[:, k] for k, name in enumerate(names)}
        for parameter in self.problem.parameters:
            if parameter.choices:
                choices = np.resize(parameter.choices[::-1], _PERIOD_TRIALS)
                values[parameter.symbol.key] = choices * parameter.unit.factor
        watched = [equation.zero for equation in closures] + [k.vector for k in mechanism.links]
        watched += [e.Axis(letter, basis) for basis in mechanism.bases for letter in "xy"]
        before = self.snapshot(values)

        def unmoved(name: str) -> bool:
            after = self.snapshot({**values, name: values[name] + 2 * np.pi})
            return all(
                np.allclose(before.value(x), after.value(x), rtol=0, atol=_PERIOD_PRECISION, equal_nan=True)
                for x in watched
            )

        with np.errstate(all="ignore"):
            return frozenset(filter(unmoved, angles))


def count_of(values: Values) -> int:
    return len(next(iter(values.values()))) if values else 1


def _side_by_side(parts: Sequence[Array]) -> Array:
    shape = np.broadcast_shapes(*(part.shape[:-1] for part in parts))
    joined = np.empty((*shape, sum(part.shape[-1] for part in parts)))
    column = 0
    for part in parts:
        joined[..., column : column + part.shape[-1]] = part
        column += part.shape[-1]
    return joined


def _as_matrix(slopes: Array, count: int) -> Array:
    return np.broadcast_to(slopes, (count, *slopes.shape[-2:])).transpose(1, 2, 0)
