"""The steps of the closure engine that code reads, or that a guided sheet hints at."""

from dataclasses import dataclass

from exgen.model.expr import Axis, Expr, Relation, Sym
from exgen.model.steps import Ref, Step, TypedStep
from exgen.symbolic.steps import EquationStep, HintedStep


@dataclass(frozen=True, eq=False)
class CloseLoop(HintedStep):
    """Chasles's relation is written around the loop of `solids`, or along an open chain if there are none."""

    RULE = "closure.loop"
    HINT = "hint.close"
    solids: str
    chasles: Relation
    vectors: Relation


@dataclass(frozen=True, eq=False)
class Project(HintedStep):
    """A loop is projected on the axes of a basis."""

    RULE = "closure.project"
    HINT = "hint.project"
    axes: tuple[Axis, ...]
    equations: tuple[Relation, ...]


@dataclass(frozen=True, eq=False)
class ProjectAndIsolate(HintedStep):
    """A loop is projected, then the terms that hold the variables `about` are set apart."""

    RULE = "closure.project_isolate"
    HINT = "hint.project"
    axes: tuple[Axis, ...]
    equations: tuple[Relation, ...]
    isolated: tuple[Relation, ...]
    about: tuple[Sym, ...]
    wanted: bool


@dataclass(frozen=True, eq=False)
class StatedConstraint(EquationStep):
    """The statement gives this equation as it stands."""

    RULE = "closure.constraint"


@dataclass(frozen=True, eq=False)
class SliderAngles(EquationStep):
    """A slider allows no rotation, which ties some angles."""

    RULE = "closure.implied"


@dataclass(frozen=True, eq=False)
class VectorCondition(EquationStep):
    """A condition on vectors becomes a scalar equation."""

    RULE = "closure.condition"
    HINT = "hint.condition"
    condition: Relation
    vectors: tuple[Relation, ...]
    framed: bool = False


@dataclass(frozen=True, eq=False)
class SquareAndAdd(HintedStep):
    """Two equations are squared and added, which removes an angle."""

    RULE = "closure.square"
    HINT = "hint.square"
    equations: tuple[Ref, ...]
    identity: Relation | None
    equation: Relation
    removed: tuple[Sym, ...]


@dataclass(frozen=True, eq=False)
class Divide(HintedStep):
    """One equation is divided by another, which gives a tangent."""

    RULE = "closure.divide"
    HINT = "hint.divide"
    equations: tuple[Ref, ...]
    removed: tuple[Sym, ...]
    equation: Relation


@dataclass(frozen=True, eq=False)
class SumToProduct(HintedStep):
    """Sums of two cosines and of two sines become products."""

    RULE = "closure.sum_to_product"
    HINT = "hint.sum_to_product"
    equations: tuple[Relation, ...]


@dataclass(frozen=True, eq=False)
class CloseTorsors(HintedStep):
    """The torsors of a loop's joints are written, each at its own centre."""

    RULE = "torsors.close"
    HINT = "hint.torsors"
    names: Relation
    torsors: Relation
    notes: tuple[Step, ...]


@dataclass(frozen=True, eq=False)
class MoveTorsors(HintedStep):
    """The moments are carried to one point."""

    RULE = "torsors.move"
    HINT = "hint.move"
    point: Sym
    moved: tuple[Relation, ...]


@dataclass(frozen=True, eq=False)
class ProjectTorsors(EquationStep):
    """The equation of the moments, or of the resultants, is projected so as to remove some rates."""

    RULE = "torsors.project"
    HINT = "hint.project_rates"
    moment: bool
    axis: Axis
    removed: tuple[Expr, ...]
    alone: bool


@dataclass(frozen=True, eq=False)
class DifferentiateRelation(HintedStep):
    """The relation that gave a position is differentiated."""

    RULE = "rate.implicit"
    HINT = "hint.differentiate"
    source: Ref
    equation: Relation


@dataclass(frozen=True, eq=False)
class DifferentiateTangent(HintedStep):
    """The tangent of an angle is differentiated."""

    RULE = "rate.tangent"
    HINT = "hint.differentiate"
    source: Ref
    equation: Relation
    secant: Relation


@dataclass(frozen=True, eq=False)
class DifferentiateSystem(HintedStep):
    """Closure equations are differentiated together."""

    RULE = "rate.system"
    HINT = "hint.differentiate"
    sources: tuple[Ref, ...]
    equations: tuple[Relation, ...]


@dataclass(frozen=True, eq=False)
class Agreement(TypedStep):
    """Each subclass shows that a law is the one which another method gave."""


class SameLaw(Agreement):
    """The two laws are one formula."""

    RULE = "rate.same"


@dataclass(frozen=True, eq=False)
class AgreeByAlgebra(Agreement):
    """With these `values` put in, one law turns into the other."""

    RULE = "rate.agree"
    values: tuple[Relation, ...]
    chain: Relation


@dataclass(frozen=True, eq=False)
class AgreeByClosure(Agreement):
    """The laws are equal only through the closure equations."""

    RULE = "rate.equivalent"
    law: Ref
