"""The angular closure of a planar loop."""

from itertools import pairwise

import sympy as sp

from exgen.engines.closure.derive.loops import in_order
from exgen.model.expr import ZERO, Angle, Axis, equal, total
from exgen.model.graphs import joints_between
from exgen.model.mechanism import LETTERS
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.geometry import Geometry


def angular_closure(geometry: Geometry, solids: tuple[int, ...]) -> Step:
    """Write that the angles from each solid's basis to the next add up to nothing.

    Where a joint's angle is not a parameter, the closure is what gives it.
    """
    frames, algebra = geometry.frames, geometry.algebra
    joints, pairs = joints_between(geometry.mechanism), list(pairwise((*solids, solids[0])))
    turns = {pair: frames.turns(*map(geometry.basis_of, pair)) for pair in pairs}
    axes = {axis for found in turns.values() for axis, _ in found}
    if len(axes) != 1:
        raise NoRule("an angular closure needs a loop that turns around one direction")
    about = axes.pop()
    letter = LETTERS[(LETTERS.index(about.letter) + 1) % 3]
    angles = {
        (a, b): Angle(Axis(letter, geometry.basis_of(a)), Axis(letter, geometry.basis_of(b)), about)
        for a, b in pairs
    }
    values = {pair: found[0][1] if found else sp.S.Zero for pair, found in turns.items()}
    read = [pair for pair in pairs if len(values[pair].free_symbols) < 2]
    terms = [values[pair] if pair in read else algebra.atom(angles[pair]) for pair in pairs]
    deduced = [pair for pair in pairs if pair not in read and not joints[pair].freedoms.keeps_parallel]
    return step(
        "closure.angular",
        closure=equal(total(list(angles.values())), ZERO, modulo_turn=True),
        read=[algebra.equation(angles[pair], values[pair], modulo_turn=True) for pair in read],
        valued=equal(in_order(geometry, [term for term in terms if term != 0]), ZERO, modulo_turn=True),
        deduced=[algebra.equation(angles[pair], values[pair], modulo_turn=True) for pair in deduced],
    )
