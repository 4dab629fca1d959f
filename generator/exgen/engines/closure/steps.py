"""The steps of the closure engine that code reads, or that a guided sheet hints at."""

from dataclasses import dataclass

from exgen.model.expr import Axis, Expr, Relation, Sym
from exgen.model.steps import Ref, Result, Step, TypedStep, step
from exgen.symbolic.steps import EquationStep, HintedStep


@dataclass(frozen=True, eq=False)
class CloseLoop(HintedStep):
    """Chasles's relation is written around the loop of `solids`, or along an open chain if there are none."""

    RULE = "closure.loop"
    METHOD = "geometric_closure"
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
    framed: bool = False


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
class SquareAxes(HintedStep):
    """The axes of two `joints` are fixed in one `solid`, where they are perpendicular."""

    RULE = "closure.square_axes"
    solid: int
    joints: tuple[str, ...]
    axes: tuple[Axis, ...]

    def hint(self) -> Step:
        return step("hint.square_axes", solid=self.solid)


@dataclass(frozen=True, eq=False)
class PointInPlane(HintedStep):
    """A `joint` keeps a `point` in the plane of one `solid` with this `normal`, `through` a point."""

    RULE = "closure.in_plane"
    joint: str
    point: Sym
    solid: int
    normal: Expr
    through: Sym

    def hint(self) -> Step:
        return step("hint.in_plane", joint=self.joint, point=self.point)


@dataclass(frozen=True, eq=False)
class ScrewTravel(EquationStep):
    """A screw turns by `turn` and so advances by `advance`, counted from the position `origin`."""

    RULE = "closure.screw"
    METHOD = "screw"
    HINT = "hint.screw"
    solid: int
    base: int
    hand: str
    turn: Expr
    advance: Expr
    axis: Expr
    origin: Step


@dataclass(frozen=True, eq=False)
class IntegrateRolling(EquationStep):
    """A no-slip equation is integrated from the position `origin`."""

    RULE = "closure.integrate"
    HINT = "hint.integrate"
    source: Ref
    origin: Step


@dataclass(frozen=True, eq=False)
class SquareAndAdd(HintedStep):
    """Two equations are squared and added, which removes an angle."""

    RULE = "closure.square"
    METHOD = "elimination"
    equations: tuple[Ref, ...]
    identity: Relation | None
    equation: Relation
    removed: tuple[Sym, ...]

    def hint(self) -> Step:
        return step("hint.square", removed=self.removed)


@dataclass(frozen=True, eq=False)
class Divide(EquationStep):
    """One equation is divided by another, which gives a tangent."""

    RULE = "closure.divide"
    METHOD = "elimination"
    equations: tuple[Ref, ...]
    removed: tuple[Sym, ...]

    def hint(self) -> Step:
        return step("hint.divide", removed=self.removed)


@dataclass(frozen=True, eq=False)
class Isolate(EquationStep):
    """The sine, the cosine or the tangent of the unknown is set apart. A `short` one stays in the text."""

    RULE = "solve.isolate"
    short: bool


@dataclass(frozen=True, eq=False)
class SumToProduct(HintedStep):
    """Sums of two cosines and of two sines become products."""

    RULE = "closure.sum_to_product"
    HINT = "hint.sum_to_product"
    sources: tuple[Ref, ...]
    equations: tuple[Relation, ...]


@dataclass(frozen=True, eq=False)
class MergeHarmonic(HintedStep):
    """The sum a cos q + b sin q becomes one sine or one cosine."""

    RULE = "solve.shift"
    METHOD = "harmonic"
    HINT = "hint.harmonic"
    equation: Relation
    sine: bool
    positive: Relation | None


@dataclass(frozen=True, eq=False)
class ProjectOn(EquationStep):
    """A loop is projected on the one direction that removes some variables."""

    RULE = "closure.project_on"
    axis: Axis
    removed: tuple[Sym, ...]

    def hint(self) -> Step:
        return step("hint.project_rates", axis=self.axis, removed=self.removed)


@dataclass(frozen=True, eq=False)
class Parallelogram(HintedStep):
    """Two opposite sides of a parallelogram are equal. Its `corners` are named the first time."""

    RULE = "closure.parallelogram"
    HINT = "hint.parallelogram"
    corners: tuple[Sym, ...]
    sides: Relation
    vectors: Relation


@dataclass(frozen=True, eq=False)
class TwoArguments(TypedStep):
    """An angle changes quadrant, so its tangent is not enough. The condition `sign` settles it."""

    RULE = "solve.two_arguments"
    sign: Relation
    plain: bool


@dataclass(frozen=True, eq=False)
class TangentLaw(Result):
    """The law of an angle that goes round is boxed as its `tangent`, with the angle itself beside it."""

    RULE = "closure.tangent_law"
    tangent: Relation | None = None


@dataclass(frozen=True, eq=False)
class CloseTorsors(HintedStep):
    """The torsors of a loop's joints are written, each at its own centre."""

    RULE = "torsors.close"
    METHOD = "kinematic_closure"
    HINT = "hint.torsors"
    names: Relation
    torsors: Relation
    notes: tuple[Step, ...]


@dataclass(frozen=True, eq=False)
class MoveTorsors(HintedStep):
    """The moments are carried to one point."""

    RULE = "torsors.move"
    point: Sym
    moved: tuple[Relation, ...]

    def hint(self) -> Step:
        return step("hint.move", point=self.point)


@dataclass(frozen=True, eq=False)
class ProjectTorsors(EquationStep):
    """The equation of the moments, or of the resultants, is projected so as to remove some rates."""

    RULE = "torsors.project"
    moment: bool
    axis: Axis
    removed: tuple[Expr, ...]
    alone: bool

    def hint(self) -> Step:
        return step("hint.project_rates", axis=self.axis, removed=self.removed)


@dataclass(frozen=True, eq=False)
class DifferentiateRelation(HintedStep):
    """The relation that gave a position is differentiated."""

    RULE = "rate.implicit"
    METHOD = "differentiation"
    HINT = "hint.implicit"
    source: Ref
    equation: Relation


@dataclass(frozen=True, eq=False)
class DifferentiateLaw(HintedStep):
    """A law is differentiated as it stands. The `steady` rates are constant, and `root` says it has one."""

    RULE = "rate.explicit"
    METHOD = "differentiation"
    law: Ref
    steady: tuple[Sym, ...]
    root: bool

    def hint(self) -> Step:
        return step("hint.explicit", root=self.root, steady=self.steady)


@dataclass(frozen=True, eq=False)
class DifferentiateTangent(HintedStep):
    """The tangent of an angle is differentiated."""

    RULE = "rate.tangent"
    METHOD = "differentiation"
    HINT = "hint.tangent"
    source: Ref
    equation: Relation
    secant: Relation


@dataclass(frozen=True, eq=False)
class DifferentiateSystem(HintedStep):
    """Closure equations are differentiated together."""

    RULE = "rate.system"
    METHOD = "differentiation"
    HINT = "hint.differentiate"
    sources: tuple[Ref, ...]
    equations: tuple[Relation, ...]


@dataclass(frozen=True, eq=False)
class DifferentiateLoop(HintedStep):
    """A vector closure is differentiated in a basis."""

    RULE = "rate.loop"
    METHOD = "differentiation"
    HINT = "hint.differentiate_loop"
    equation: Relation
    basis: str


@dataclass(frozen=True, eq=False)
class ProjectRates(EquationStep):
    """The derivative of a vector closure is projected so as to remove some rates."""

    RULE = "rate.project"
    axis: Axis
    removed: tuple[Expr, ...]

    def hint(self) -> Step:
        return step("hint.project_rates", axis=self.axis, removed=self.removed)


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


@dataclass(frozen=True, eq=False)
class AgreeInNumbers(Agreement):
    """With the copy's `values`, the two laws give the same `results`."""

    RULE = "rate.numbers"
    law: Ref
    values: tuple[Relation, ...]
    results: tuple[Relation, ...]
