"""Angular rates, from what is measured on the drawing."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.engines.graphical.derive.constructions import norm
from exgen.engines.graphical.derive.linkage import Linkage
from exgen.engines.graphical.derive.measures import Ruler, outcome
from exgen.engines.graphical.derive.moves import Fact
from exgen.engines.graphical.derive.reasons import Reasons, label
from exgen.engines.graphical.model import Distance, Motion
from exgen.model.expr import ZERO, Amount, Div, Expr, Mul, Named, Omega, Relation, Sym, call, equal
from exgen.model.steps import Condition, Step, step
from exgen.model.units import Unit, unit

# Those of the rate, of velocities and of lengths.
Units = tuple[Unit, Unit, Unit]
_RADIANS = unit("rad/s")


def rate_name(linkage: Linkage, motion: Motion) -> Expr:
    """Names a rate ω with the motion's index, unless the problem has a signed variable of that name."""
    index = ("" if max(motion) < 10 else "_").join(map(str, motion))
    taken = not {f"omega{index}", f"omega_{index}"}.isdisjoint(linkage.problem.dimensions)
    return norm(Omega(*motion)) if taken else Named(f"omega_{index}", norm(Omega(*motion)))


def _radius(linkage: Linkage, source: Fact) -> Distance:
    return linkage.distance(linkage.centres[source.motion], source.point)


def _law(ruler: Ruler, motion: Motion, source: Fact, again: bool = False) -> Step:
    linkage = ruler.linkage
    rate, borrowed = rate_name(linkage, motion), set(motion) != set(source.motion)
    return step(
        "graphical.rate.law",
        again=again,
        borrowed=equal(rate, rate_name(linkage, source.motion)) if borrowed else None,
        motions=[label(motion), label(source.motion)],
        nature=Reasons(linkage).nature(source.motion),
        relation=equal(rate, Div(ruler.speed(source), _radius(linkage, source))),
    )


def _speed(ruler: Ruler, source: Fact, shown_in: Unit) -> tuple[Step, Expr]:
    reading, value = ruler.read(ruler.speed(source), ruler.velocities, shown_in)
    velocity = ruler.linkage.vector(source.point, source.motion)
    return step("graphical.rate.measured", of=velocity, reading=reading), value


def _length(ruler: Ruler, radius: Distance, shown_in: Unit) -> tuple[Step, Expr]:
    """A length that the statement does not give is measured."""
    if ruler.linkage.is_stated(radius.start.name, radius.end.name):
        return step("graphical.rate.known", length=equal(radius, Amount(radius, shown_in, 4))), radius
    reading, value = ruler.read(radius, ruler.lengths, shown_in)
    return step("graphical.rate.measured", of=radius, reading=reading), value


def _sense(linkage: Linkage, motion: Motion, source: Fact) -> Step:
    return step(
        "graphical.rate.sense",
        velocity=linkage.vector(source.point, source.motion),
        motion=label(motion),
        axis=linkage.normal,
        direct=Condition(Relation((call("dot", Omega(*motion), linkage.normal), ZERO), (">",))),
    )


def rate_steps(ruler: Ruler, motion: Motion, source: Fact, units: Units, digits: int | None) -> list[Step]:
    linkage, shown_in = ruler.linkage, units[0]
    speed_words, speed = _speed(ruler, source, units[1])
    length_words, length = _length(ruler, _radius(linkage, source), units[2])
    rate, found = rate_name(linkage, motion), Div(speed, length)
    numbers = Div(Amount(speed, unit("m/s"), 4, bare=True), Amount(length, unit("m"), 4, bare=True))
    terms = (rate, numbers, Amount(found, _RADIANS))[: 2 if shown_in == _RADIANS else 3]
    applied = step(
        "graphical.rate.applied",
        data=[speed_words, length_words],
        line=Condition(Relation(terms, ("≈",) * (len(terms) - 1))),
        outcome=outcome(rate, found, shown_in, digits),
    )
    return [_law(ruler, motion, source), applied, _sense(linkage, motion, source)]


def ratio_steps(
    ruler: Ruler,
    motions: Sequence[Motion],
    sources: Sequence[Fact],
    datum: Sym,
    units: Units,
    digits: int | None,
) -> list[Step]:
    """Finds the first motion's rate from the second's, which is `datum`. The scales cancel."""
    linkage, shown_in = ruler.linkage, units[0]
    rate, known = (rate_name(linkage, motion) for motion in motions)
    speeds = [ruler.speed(source) for source in sources]
    radii = [_radius(linkage, source) for source in reversed(sources)]
    quotients = [(speeds, [ruler.on_paper(speed, ruler.velocities) for speed in speeds])]
    if {radii[0].start, radii[0].end} != {radii[1].start, radii[1].end}:
        if all(linkage.is_stated(radius.start.name, radius.end.name) for radius in radii):
            quotients.append(([*radii], [Amount(radius, units[2], 4) for radius in radii]))
        else:
            quotients.append(([*radii], [ruler.on_paper(radius, ruler.lengths) for radius in radii]))
    values = [pair for trues, amounts in quotients for pair in zip(trues, amounts, strict=True)]
    found = Mul((known, *(Div(above.of, below.of) for _, (above, below) in quotients)))
    numbers = [Div(*(replace(amount, bare=True) for amount in amounts)) for _, amounts in quotients]
    ratio = step(
        "graphical.rate.ratio",
        relation=equal(rate, Mul((known, *(Div(*trues) for trues, _ in quotients)))),
        measures=[step("graphical.rate.drawn", of=of, length=a) for of, a in values if a.of != of],
        data=[
            equal(known, call("abs", datum), Amount(known, shown_in, 4)),
            *(equal(of, amount) for of, amount in values if amount.of == of),
        ],
        line=Condition(Relation((rate, Mul((Amount(known, shown_in, 4, bare=True), *numbers))), ("≈",))),
        outcome=outcome(rate, found, shown_in, digits),
    )
    laws = [_law(ruler, motions[rank], sources[rank], again=rank > 0) for rank in range(2)]
    return [*laws, ratio, _sense(linkage, motions[0], sources[0])]
