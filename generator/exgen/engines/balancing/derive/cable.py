"""A real spring acts as one of zero free length when it pulls a cable over a pulley."""

from dataclasses import dataclass

from exgen.engines.balancing.derive.effort import length_letter
from exgen.engines.balancing.derive.mechanism import HALF, BalancedMechanism, norm, squared, times
from exgen.engines.balancing.model import Arbitrary
from exgen.model.expr import Add, Expr, Named, Neg, Span, equal
from exgen.model.steps import Step, step


@dataclass(frozen=True)
class Cable:
    """The `lengths` are the spring's at rest, that from its fixed end to the pulley, and the cable's."""

    step: Step
    lengths: tuple[Expr, ...]


def cable(device: BalancedMechanism) -> Cable:
    """Shows that the spring stretches by AB when the cable's length is c = d − l₀."""
    spring, letter = device.balance.springs[0], length_letter(device)
    free, distance = Arbitrary(f"{letter}0"), Arbitrary(device.free_name("d", "D", "s"))
    cord = Named(device.free_name("c", "q"), Add((distance, Neg(free))))
    reach = norm(Span(spring.anchor, spring.point))
    length = Named(letter, Add((distance, Neg(cord), reach)))
    stretch = Add((length, Neg(free)))
    shown = step(
        "balancing.cable",
        length=length,
        cable=equal(cord, Add((distance, Neg(length), reach))),
        stretch=equal(stretch, Add((reach, distance, Neg(cord), Neg(free)))),
        result=equal(cord, cord.value),
        energy=equal(times(HALF, spring.stiffness, squared(stretch)), device.spring_energy(spring)),
        reach=reach,
    )
    return Cable(shown, (free, distance, cord))
