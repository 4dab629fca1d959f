"""A law in time, and the formulas that speak of another instant or of a train with a member held."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from exgen.model.expr import Expr, Relation, Sym
from exgen.model.roles import SYMBOL_NAMES
from exgen.notation.printer import Binding, Context, Written, fenced, write
from exgen.problems.formulas.situated import Situated

Shape = Literal["trapezoid", "triangle", "constant_acceleration", "braking"]
PhaseName = Literal["acceleration", "cruise", "deceleration"]
Reason = Literal["slope", "area", "total", "no_time", "root"]


@dataclass(frozen=True)
class Phase:
    """The acceleration is constant throughout a phase. Every formula is in the problem's constants."""

    name: PhaseName
    duration: Expr
    acceleration: Expr
    start_speed: Expr
    end_speed: Expr

    @property
    def top_speed(self) -> Expr:
        return self.start_speed if self.name == "deceleration" else self.end_speed


@dataclass(frozen=True)
class Deduction:
    """For some `reason` the `equation` holds, and gives `target` = `formula`."""

    target: Sym
    reason: Reason
    equation: Relation
    formula: Expr


@dataclass(frozen=True)
class Profile:
    """A variable goes through some phases in turn. A copy's own state is the fast end of the first.

    `quantities` has the symbol of each key of the file, and `deductions` find those that are no data.
    """

    variable: str = field(metadata=SYMBOL_NAMES)
    shape: Shape
    phases: tuple[Phase, ...]
    quantities: Mapping[str, Sym]
    deductions: tuple[Deduction, ...]

    @property
    def speed(self) -> Expr:
        return self.quantities["speed"]

    @property
    def duration(self) -> Expr:
        return self.quantities["duration"]

    @property
    def kept_letters(self) -> tuple[str, ...]:
        return ("t",)


@dataclass(frozen=True)
class AtTime(Situated):
    """This is `of` at some time after the start of the profile, printed as x(t).

    A position that the givens leave open is counted from the start.
    """

    time: Expr

    def written(self, context: Context) -> Written:
        return Written(write(self.of, context).text + fenced(write(self.time, context).text), Binding.POWER)


@dataclass(frozen=True)
class InPhase(Situated):
    """This is `of` at the fast end of the phase numbered `index`, in the copy's own position."""

    index: int

    def written(self, context: Context) -> Written:
        return write(self.of, context)


@dataclass(frozen=True)
class WhileHeld(Situated):
    """This is `of` while the rate `driving` moves a train and the `held` rates are zero."""

    driving: Sym
    held: tuple[Expr, ...]

    def written(self, context: Context) -> Written:
        held = "=".join(write(rate, context).text for rate in self.held)
        return Written(rf"\left({write(self.of, context).text}\right)_{{{held}=0}}", Binding.POWER)
