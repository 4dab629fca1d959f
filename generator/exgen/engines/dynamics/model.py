"""These kinds of formula name the quantities of dynamics. Every motion is seen from the ground.

Each is about some `solids`. Where a single solid has several masses, `part` may pick one of them.
"""

from dataclasses import dataclass
from typing import Literal

from exgen.model.expr import Expr, Matrix, VectorExpr
from exgen.model.units import ENERGY, INERTIA, LENGTH, MASS, TIME
from exgen.notation.names import solids_latex, subscript, symbol_latex
from exgen.notation.printer import Binding, Context, EngineNode, Written, fenced, write
from exgen.problems.formulas.situated import Situated


@dataclass(frozen=True)
class OfMasses(EngineNode):
    solids: tuple[int, ...]
    part: int | None

    @property
    def subject(self) -> str:
        return solids_latex(self.solids, self.part)


@dataclass(frozen=True)
class TotalMass(OfMasses):
    DIMENSION = MASS

    def written(self, context: Context) -> Written:
        return Written(f"m({self.subject})")


@dataclass(frozen=True)
class ToCentre(OfMasses, VectorExpr):
    """This vector goes from `origin` to the centre of mass, which is called `centre`."""

    DIMENSION = LENGTH
    origin: str
    centre: str

    def written(self, context: Context) -> Written:
        return Written(rf"\overrightarrow{{{symbol_latex(self.origin)} {symbol_latex(self.centre)}}}")


@dataclass(frozen=True)
class InertiaMatrix(OfMasses):
    """This is the inertia operator at `point`. If it is `central`, `point` only names the centre of mass."""

    DIMENSION = INERTIA
    point: str
    central: bool = False

    def written(self, context: Context) -> Written:
        return Written(rf"\mathbf{{I}}({symbol_latex(self.point)}, {self.subject})")


@dataclass(frozen=True)
class InBasis(EngineNode):
    """This operator is printed by its matrix in a basis."""

    matrix: Matrix
    basis: str

    def written(self, context: Context) -> Written:
        basis = rf"_{{\mathcal{{B}}{subscript(self.basis)}}}"
        return Written(write(self.matrix, context).text + basis, Binding.POWER)


@dataclass(frozen=True)
class MomentOfInertia(OfMasses):
    """This is the moment of inertia about the axis through `point` along the unit vector `axis`."""

    DIMENSION = INERTIA
    point: str
    axis: Expr

    def written(self, context: Context) -> Written:
        return Written(
            f"J_{{({symbol_latex(self.point)}, {write(self.axis, context).text})}}({self.subject})"
        )


@dataclass(frozen=True)
class Momentum(OfMasses, VectorExpr):
    """This is the kinetic resultant, Σ m V(G/0)."""

    DIMENSION = MASS * LENGTH / TIME

    def written(self, context: Context) -> Written:
        return Written(rf"\vec{{R}}_{'c' if context.french else 'k'}({self.subject}/0)")


@dataclass(frozen=True)
class AngularMomentum(OfMasses, VectorExpr):
    """This is σ(A, E/0) = ∫ AM ∧ V(M/0) dm."""

    DIMENSION = INERTIA / TIME
    point: str

    def written(self, context: Context) -> Written:
        return Written(rf"\vec{{\sigma}}({symbol_latex(self.point)}, {self.subject}/0)")


@dataclass(frozen=True)
class KineticTorsor(OfMasses):
    def written(self, context: Context) -> Written:
        return Written(rf"\{{\mathcal{{{'C' if context.french else 'K'}}}({self.subject}/0)\}}")


@dataclass(frozen=True)
class DynamicTorsor(OfMasses):
    def written(self, context: Context) -> Written:
        return Written(rf"\{{\mathcal{{D}}({self.subject}/0)\}}")


@dataclass(frozen=True)
class KineticEnergy(OfMasses):
    DIMENSION = ENERGY

    def written(self, context: Context) -> Written:
        return Written(f"E_{'c' if context.french else 'k'}({self.subject}/0)")


@dataclass(frozen=True)
class EquivalentInertia(OfMasses):
    """This is 2 E_c / q'², where q is the variable `over`. It has a value even at rest."""

    over: str

    def written(self, context: Context) -> Written:
        return Written(rf"J_{{\mathrm{{eq}}}}({symbol_latex(self.over)})")


@dataclass(frozen=True)
class OverProfile(Situated):
    """This is the `peak` of |of|, or else its root mean square, through the problem's law in time.

    What is the same in every position is taken `in_place`, which spares following the mechanism.
    """

    kind: Literal["peak", "rms"]
    in_place: bool = False

    def written(self, context: Context) -> Written:
        inside = write(self.of, context).text
        if self.kind == "peak":
            return Written(rf"|{inside}|_{{\mathrm{{max}}}}")
        return Written(rf"{fenced(inside)}_{{\mathrm{{{'eff' if context.french else 'rms'}}}}}")
