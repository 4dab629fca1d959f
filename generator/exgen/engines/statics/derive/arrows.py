"""A figure shows an action as an arrow."""

from collections.abc import Collection, Iterator

from exgen.engines.statics.derive.actions import Action, OfJoint, OfLoad
from exgen.engines.statics.derive.inventory import Inventory
from exgen.engines.statics.model import Arrow, loading_of
from exgen.model.expr import Neg
from exgen.questions.context import Context
from exgen.symbolic.algebra import neat
from exgen.symbolic.vectors import Vector


def _of_vector(action: Action, vector: Vector, point: str, turns: bool, solid: int) -> Iterator[Arrow]:
    """Each term of a force has an arrow, which points as the term does if its symbols are positive."""
    geometry = action.geometry
    terms = [(geometry.frames.unit(axis), length) for axis, length in vector]
    is_rough = isinstance(action, OfJoint) and action.written.contact is not None
    if len(action.components) == 1 and len(terms) > 1 and not is_rough:
        symbol = action.symbol(action.components[0])
        terms = [(vector * (1 / symbol), symbol)]
    for direction, length in terms:
        size = geometry.frames.length_tree(neat(length))
        is_opposite = isinstance(size, Neg)
        label = size.of if isinstance(size, Neg) else size
        yield Arrow(
            point, geometry.frames.tree(-direction if is_opposite else direction), label, turns, solid
        )


def arrows_of(action: Action, solid: int) -> Iterator[Arrow]:
    wrench = action.wrench(solid)
    yield from _of_vector(action, wrench.resultant, wrench.point, False, solid)
    yield from _of_vector(action, wrench.moment, wrench.point, True, solid)


def arrows_of_loads(context: Context) -> tuple[Arrow, ...]:
    """List the arrows of the loads and of the weights, as the file states them."""
    mechanism = context.mechanism
    actions = [OfLoad.of_load(context, load, None, whole=True) for load in loading_of(context.problem).loads]
    if mechanism.gravity is not None:
        actions += [OfLoad.of_weight(context, mass, None) for mass in mechanism.masses if mass.weighs]
    return tuple(arrow for action in actions for arrow in arrows_of(action, action.solids[0]))


def arrows_on(inventory: Inventory, solids: Collection[int]) -> tuple[Arrow, ...]:
    """List the arrows of the outside actions on a set. In space, a joint with many components has a name."""
    arrows: list[Arrow] = []
    for action in inventory.actions:
        if (solid := action.on(solids)) is None:
            continue
        if isinstance(action, OfLoad) or len(action.components) <= 2:
            arrows += arrows_of(action, solid)
        else:
            arrows.append(Arrow(action.wrench(solid).point, None, action.torsor(solid), False, solid))
    return tuple(arrows)
