"""These are the steps of the transmissions engine that code reads, or that a guided sheet hints at."""

from dataclasses import dataclass

from exgen.model.expr import Expr, Relation
from exgen.model.steps import Ref, Step, TypedStep, step
from exgen.symbolic.steps import EquationStep, HintedStep


@dataclass(frozen=True, eq=False)
class TrainFormula(EquationStep):
    """The wheels of these `solids` mesh end to end, on axes that are fixed in the ground or in a `carrier`.

    `external` counts the external meshes, unless some axes are not parallel or some wheels are on `belts`.
    """

    RULE = "train.formula"
    METHOD = "train"
    solids: tuple[int, ...]
    external: int | None
    teeth: bool
    belts: bool
    carrier: int | None

    def hint(self) -> Step:
        return step("hint.train_formula", parallel=self.external is not None)


class Willis(TrainFormula):
    """Seen from its carrier, an epicyclic train is a train on fixed axes."""

    RULE = "train.willis"
    METHOD = "willis"

    def hint(self) -> Step:
        return step("hint.willis", carrier=self.carrier)


@dataclass(frozen=True, eq=False)
class RackFormula(EquationStep):
    """A pinion rolls on a rack, or a wheel on a track."""

    RULE = "train.rack"
    HINT = "hint.rack"
    pinion: int
    rack: int
    gear: bool


@dataclass(frozen=True, eq=False)
class BeltLaw(EquationStep):
    """A belt, a chain or a cable (`kind`) gives two wheels the same speed at their rims."""

    RULE = "drive.belt"
    HINT = "hint.belt"
    METHOD = "belt"
    kind: str
    solids: tuple[int, ...]
    teeth: bool
    crossed: bool
    carrier: int | None


@dataclass(frozen=True, eq=False)
class StrandLaw(EquationStep):
    """A strand moves at the speed of its drum's rim. `condition` says so at a named point."""

    RULE = "drive.strand"
    HINT = "hint.strand"
    METHOD = "belt"
    kind: str
    drum: int
    load: int
    strands: int
    condition: Relation | None


@dataclass(frozen=True, eq=False)
class WormLaw(EquationStep):
    """A turn of the worm about `worm_axis` moves the wheel's teeth along `pushed`."""

    RULE = "drive.worm"
    HINT = "hint.worm"
    METHOD = "worm"
    worm: int
    wheel: int
    threads: Expr | None
    hand: str
    worm_axis: Expr
    wheel_axis: Expr
    pushed: Expr
    positive: bool


@dataclass(frozen=True, eq=False)
class FromEquation(TypedStep):
    """A law follows from one equation, which is `fresh` if it stands just above."""

    RULE = "ratio.stage"
    source: Ref
    fresh: bool


class StageProduct(HintedStep):
    """The ratios of the stages are multiplied."""

    RULE = "train.product"
    HINT = "hint.stages"
