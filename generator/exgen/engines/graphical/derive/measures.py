"""What is read on the finished drawing, and whether a ruler can read it."""

from collections.abc import Sequence
from dataclasses import dataclass

from exgen.engines.graphical import model as g
from exgen.engines.graphical.derive.constructions import Construction, norm
from exgen.engines.graphical.derive.difficulty import FLATTEST_SINE
from exgen.engines.graphical.derive.linkage import Linkage
from exgen.engines.graphical.derive.moves import Fact
from exgen.model.expr import Amount, Div, Expr, Measure, Mul, Neg, Num, Relation, call, total
from exgen.model.steps import Step, TypedStep, step
from exgen.model.units import Unit, unit

MM = unit("mm")
# On paper, in millimetres.
SHORTEST_MEASURE, _SHORTEST_OFFSET, _SHORTEST_LEVER = 15, 8, 12


def _at_least(what: str, values: Sequence[Expr], bound: Expr) -> list[Relation]:
    return [Relation((g.Least(what, tuple(values)), bound), (">=",))] if values else []


@dataclass(frozen=True, eq=False)
class RulerReading(TypedStep):
    """A `length` on paper stands for a `value`, which is within half a millimetre of the truth."""

    RULE = "graphical.reading"
    length: Amount
    value: Amount
    check: Relation


class Ruler:
    """`measured` gathers the lengths on paper that the correction reads."""

    def __init__(self, linkage: Linkage, constructions: Sequence[Construction]) -> None:
        self.linkage = linkage
        self.sines = [sine for each in constructions for sine in each.sines]
        offsets = tuple(speed for each in constructions for speed in each.offsets)
        levers = tuple(lever for each in constructions for lever in each.levers)
        spots = [spot for each in constructions for stroke in each.strokes for spot in stroke.spots]
        self.extent = g.Extent(linkage.plane, (*linkage.outline(), *spots), offsets, levers)
        self.lengths, self.velocities = g.Scale("length", self.extent), g.Scale("velocity", self.extent)
        self.measured: list[Expr] = []

    def on_paper(self, true: Expr, scale: g.Scale) -> Amount:
        self.measured.append(Div(true, scale))
        return Amount(g.Reading(self.measured[-1]), MM, None)

    def read(self, true: Expr, scale: g.Scale, shown_in: Unit) -> tuple[RulerReading, Expr]:
        """Gives the words "23 mm, that is 0.115 m/s", and the value so found."""
        length = self.on_paper(true, scale)
        value = Mul((length.of, scale))
        gap = call("abs", total([value, Neg(true)]))
        check = Relation((gap, Mul((Measure(g.RULER_STEP, MM), scale))), ("<",))
        return RulerReading(length, Amount(value, shown_in, 4), check), value

    def speed(self, fact: Fact) -> Expr:
        return norm(self.linkage.vector(fact.point, fact.motion))

    def requirements(self) -> tuple[Relation, ...]:
        """The scales shrink until all fits the frame, so a construction that is too large gets too small."""
        offsets = [Div(speed, self.velocities) for speed in self.extent.offsets]
        levers = [Div(lever, self.lengths) for lever in self.extent.levers]
        return (
            *_at_least("the sine of its flattest crossing", self.sines, Num(FLATTEST_SINE)),
            *_at_least(
                "the distance, on the page, between two points that set a line",
                levers,
                Measure(_SHORTEST_LEVER, MM),
            ),
            *_at_least("its shortest arrow on the page", offsets, Measure(_SHORTEST_OFFSET, MM)),
            *_at_least("its shortest measure on the page", self.measured, Measure(SHORTEST_MEASURE, MM)),
        )


def outcome(asked: Expr, found: Expr, shown_in: Unit, digits: int | None) -> Step:
    """A measured value is no claim; the exact one beside it is."""
    measured, exact = (Amount(each, shown_in, max(3, digits or 0)) for each in (found, asked))
    return step("graphical.outcome", measured=step("graphical.about", of=asked, value=measured), exact=exact)
