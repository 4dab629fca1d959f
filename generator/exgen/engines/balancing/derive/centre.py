"""Whether the common centre of mass stays still: what parts static from dynamic balance."""

import sympy as sp

from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.loops import reduced
from exgen.engines.balancing.derive.mechanism import BalancedMechanism, times
from exgen.engines.balancing.derive.terms import sum_tree, vector_terms
from exgen.model.expr import Span, equal, total
from exgen.model.mechanism import GROUND_BASIS
from exgen.model.steps import Step, step


def centre_steps(device: BalancedMechanism) -> list[Step]:
    balance, geometry, frames = device.balance, device.geometry, device.frames
    moments = total([times(mass.value, Span(balance.origin, mass.at)) for mass in device.masses])
    vector = geometry.vector(moments)
    slopes = [
        sp.diff(part, each) for part in frames.components(vector, GROUND_BASIS) for each in device.variables
    ]
    if device.has_loop:
        slopes = frames.components(frames.rate(vector, GROUND_BASIS), GROUND_BASIS)
    if all(slope == 0 or geometry.vanishes(slope) for slope in slopes):
        terms = reduced(device, vector_terms(device, vector)).terms
        rest = sum_tree(device, {term: its for term, its in terms.items() if not term.varies}, is_vector=True)
        stated = equal(moments, frames.tree(vector))
        return [
            step("balancing.centre.moment", moments=moments, value=stated, checks=device.always(stated)),
            step("balancing.centre.still", rest=equal(moments, rest)),
        ]
    moving = step("balancing.centre.moving", springs=bool(balance.springs), single=len(balance.springs) == 1)
    if balance.body is not None:
        matrices = BodyMatrices(device)
        return [
            step(
                "balancing.centre.body",
                single=len(balance.springs) == 1,
                position=equal(Span(balance.origin, "G"), times(matrices.rotation, matrices.centre)),
            ),
            moving,
        ]
    return [
        step("balancing.centre.moment", moments=moments, value=equal(moments, frames.tree(vector))),
        moving,
    ]
