"""A formula with the copy's numbers in place of its symbols, in units that agree."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import isclose, log10, tau

from exgen.model import expr as tree
from exgen.model.expr import Amount, Call, Expr, Extreme, Measure, Named, Sym, rewrite, walk
from exgen.model.problem import Problem
from exgen.model.units import ANGLE, TIME, Dimension, Unit, si_unit, unit
from exgen.problems import dimension_of

RESULT_DIGITS, CARRIED_DIGITS = 3, 4
_DEGREE, _RADIAN = unit("°"), unit("rad")
_TRIG, _INVERSE_TRIG = ("sin", "cos", "tan"), ("asin", "acos", "atan", "atan2")
Leaf = Sym | Named | Measure | Extreme


def leaves(formula: Expr) -> list[Leaf]:
    """List what takes a number in a formula, in order of appearance."""
    if isinstance(formula, Leaf):
        return [formula]
    return list(dict.fromkeys(leaf for child in tree.children(formula) for leaf in leaves(child)))


def is_a_power_of_ten(ratio: float) -> bool:
    """Say whether a change of unit by this ratio only moves the decimal point."""
    return isclose(ratio, 10 ** round(log10(ratio)), rel_tol=1e-9)


def written_units(problem: Problem) -> list[Unit]:
    """List the units of the data. A shaft's angle of several turns says nothing of orientations."""
    return [
        each.unit
        for each in problem.parameters
        if each.unit.dimension != ANGLE or max(map(abs, each.choices), default=0) * each.unit.factor <= tau
    ]


def stated_measure(leaf: Expr) -> Measure | None:
    """Return the number that a leaf stands for, when the statement prints it."""
    if isinstance(leaf, Named | tree.Neg):
        return stated_measure(leaf.value if isinstance(leaf, Named) else leaf.of)
    return leaf if isinstance(leaf, Measure) else None


def _working_length(asked: Unit, data: Iterable[Unit]) -> Unit:
    """Choose the length unit of the result or, if it has none, the one that all the data share."""
    units = [asked] if asked.dimension.length else [each for each in data if each.dimension.length]
    names = {next((name for name in ("mm", "cm") if each.text.startswith(name)), "m") for each in units}
    return unit(names.pop() if len(names) == 1 else "m")


@dataclass(frozen=True)
class WorkingUnits:
    """One calculation works in SI, but for lengths and rotation speeds that need no conversion."""

    problem: Problem
    length: Unit
    angle: Unit
    spin: Unit

    @staticmethod
    def suited_to(problem: Problem, asked: Unit, formulas: Iterable[Expr]) -> "WorkingUnits":
        used = {leaf for formula in formulas for leaf in leaves(formula)}
        dimensions = {dimension_of(leaf, problem) for leaf in used} | {asked.dimension}
        data = [each.unit for each in problem.parameters if each.symbol in used and each.formula is None]
        data += [measure.unit for leaf in used if (measure := stated_measure(leaf))]
        spins = {each for each in data if each.dimension == ANGLE / TIME}
        length = unit("m") if any(each.mass for each in dimensions) else _working_length(asked, data)
        # Rotation speeds keep their unit if the result is in that unit, or is only a ratio of them.
        in_turns = len(spins) == 1 and (spins == {asked} or not asked.dimension.time)
        in_turns &= all(each.time == 0 or each == ANGLE / TIME for each in dimensions)
        angles = [each for each in written_units(problem) if each.dimension == ANGLE]
        if asked.dimension == ANGLE:
            angles = [asked]
        in_radians = bool(angles) and _DEGREE not in angles
        return WorkingUnits(
            problem, length, _RADIAN if in_radians else _DEGREE, spins.pop() if in_turns else unit("rad/s")
        )

    def of(self, dimension: Dimension) -> Unit:
        if dimension == ANGLE:
            return _RADIAN
        if dimension == ANGLE / TIME:
            return self.spin
        coherent = si_unit(dimension.without_angle() if dimension.length else dimension)
        if dimension.mass or not dimension.length or self.length.text == "m":
            return coherent
        text = coherent.text.replace("m", self.length.text, 1)
        return Unit(text, self.length.factor ** float(dimension.length), coherent.dimension)

    def _adds_angles(self, formula: Expr) -> bool:
        """Say whether a formula only adds angles, so that degrees will do."""
        match formula:
            case tree.Add(terms):
                return all(map(self._adds_angles, terms))
            case tree.Neg(of) | tree.Div(of, tree.Num()) | tree.Mul((tree.Num(), of)) | Call("abs", (of,)):
                return self._adds_angles(of)
            case Call(function, _):
                return function in _INVERSE_TRIG
            case Sym() | Named() | Measure() | Extreme():
                return dimension_of(formula, self.problem) == ANGLE
        return isinstance(formula, tree.Pi)

    def result(self, formula: Expr, dimension: Dimension) -> Unit:
        """Return the unit in which a formula comes out."""
        return self.angle if dimension == ANGLE and self._adds_angles(formula) else self.of(dimension)

    def amount(self, leaf: Expr, in_unit: Unit, bare: bool = True) -> Amount:
        """Print a datum in full where it stays round, anything else to the digits that one carries."""
        stated = [
            each.unit for each in self.problem.parameters if each.symbol == leaf and each.formula is None
        ]
        stated += [measure.unit] if (measure := stated_measure(leaf)) else []
        round_ = any(is_a_power_of_ten(each.factor / in_unit.factor) for each in stated)
        return Amount(leaf, in_unit, None if round_ else CARRIED_DIGITS, bare)

    def _is_positive(self, symbol: Sym) -> bool:
        """Say whether a symbol is a datum that is never negative, and so needs no absolute value."""
        return any(
            each.symbol == symbol and min(each.choices, default=-1) >= 0 for each in self.problem.parameters
        )

    def substituted(self, formula: Expr, in_degrees: bool = False) -> Expr:
        """Put the copy's numbers in place of a formula's symbols."""

        def number(part: Expr) -> Expr | None:
            match part:
                case Call("abs", (Sym() as datum,)) if self._is_positive(datum):
                    return self.substituted(datum, in_degrees)
                case Call(function, arguments) if function in _TRIG:
                    degrees = self.angle == _DEGREE and self._adds_angles(arguments[0])
                    return Call(function, (self.substituted(arguments[0], degrees),))
                case Call(function, arguments) if function in _INVERSE_TRIG:
                    return Call(function, tuple(map(self.substituted, arguments)))
                case Sym() | Named() | Measure() | Extreme():
                    return self.amount(
                        part, _DEGREE if in_degrees else self.of(dimension_of(part, self.problem))
                    )
            if in_degrees and tree.Pi() in walk(part) and all(isinstance(p, _PLAIN) for p in walk(part)):
                return Amount(part, _DEGREE, CARRIED_DIGITS, bare=True)
            return None

        return rewrite(formula, number)


_PLAIN = tree.Pi | tree.Num | tree.Div | tree.Mul


def as_printed(numbers: Expr) -> Expr:
    """Make a formula worth what a calculator gives for its printed numbers."""

    def printed(part: Expr) -> Expr | None:
        if isinstance(part, Amount):
            return (
                part
                if part.unit == _DEGREE
                else Amount(part.of, part.unit, part.digits, part.bare, as_number=True)
            )
        return None

    return rewrite(numbers, printed)
