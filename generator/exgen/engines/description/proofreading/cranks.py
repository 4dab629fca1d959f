"""A part that is said to turn must go round."""

import re
from collections.abc import Iterator
from math import pi

from exgen.model.exercise import Probes
from exgen.model.expr import Sym, symbols_in
from exgen.model.problem import Problem

_TURNING_PART = re.compile(
    r"\b(manivelle|vilebrequin|excentrique|came|volant|crank|crankshaft|eccentric|cam|flywheel)\b",
    re.IGNORECASE,
)
# A speed in turns a minute is that of a shaft that keeps turning, from this many on.
_STEADY_TURNING = 20 * 2 * pi / 60
_MOST_OF_A_TURN = 0.75 * 2 * pi


def jamming_cranks(problem: Problem, probes: Probes) -> Iterator[str]:
    """Yield a notice for each input that is said to turn, and that some copies stop on its way."""
    for name in problem.given_names(0):
        # The angle of a screw or of a drum is not periodic: it counts turns, and has an end.
        if name not in probes.periodic or not (reason := why_it_turns(problem, name)):
            continue
        share = 1 - float(probes.drawn.turns_fully(name).mean())
        if share > 0:
            copies = "every copy" if share == 1 else f"about {max(1, round(100 * share))} % of the copies"
            yield (
                f"{name} cannot make a whole turn in {copies}, though {reason}. "
                "Change the dimensions, or keep to those that turn with `require`"
            )


def why_it_turns(problem: Problem, name: str) -> str | None:
    """Say what, on the sheet, tells that a given angle goes round."""
    mechanism = problem.mechanism
    turned = [b.name for b in mechanism.bases.values() if b.angle and Sym(name) in symbols_in(b.angle)]
    for solid in mechanism.solids.values():
        names = (solid.name.text, *dict(solid.name.translations).values())
        if str(solid.number) in turned and (part := _TURNING_PART.search(" ".join(names))):
            return f"solid {solid.number} is called '{part[0]}'"
    for given in problem.given:
        values = [choice * given.unit.factor for choice in given.choices]
        in_turns = given.unit.text.startswith("tr/")
        if given.symbol == Sym(name, 1) and in_turns and max(map(abs, values), default=0) >= _STEADY_TURNING:
            return f"its speed is given in {given.unit.text}"
        if given.symbol == Sym(name) and values and max(values) - min(values) >= _MOST_OF_A_TURN:
            return "its range covers a turn"
    return None
