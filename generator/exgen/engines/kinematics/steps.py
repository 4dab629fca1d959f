"""These are the steps of the kinematics engine that code reads, or that a guided sheet hints at."""

from dataclasses import dataclass

from exgen.model.expr import Axis, Relation, Sym
from exgen.model.steps import TypedStep
from exgen.symbolic.steps import EquationStep, HintedStep


@dataclass(frozen=True, eq=False)
class NoSlipCondition(HintedStep):
    """The relative velocity is zero at a point of contact."""

    RULE = "contact.no_slip"
    HINT = "hint.no_slip"
    METHOD = "no_slip"
    point: Sym
    gear: bool
    condition: Relation


@dataclass(frozen=True, eq=False)
class ProjectSlip(TypedStep):
    """The slip velocity is projected, and each component is zero."""

    RULE = "contact.project"
    axes: tuple[Axis, ...]
    equations: tuple[Relation, ...]
    framed: bool = False


@dataclass(frozen=True, eq=False)
class ScrewLaw(EquationStep):
    """A helical joint advances by one pitch in a turn."""

    RULE = "contact.screw"
    HINT = "hint.screw"
    METHOD = "screw"
    hand: str
    solids: str
