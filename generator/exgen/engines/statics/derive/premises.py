"""Before the isolations come the two-force sets, and Coulomb's law at each contact that slides."""

from collections.abc import Collection, Sequence

from exgen.engines.statics.derive.actions import OfJoint
from exgen.engines.statics.derive.equations import Equations, Isolation
from exgen.engines.statics.derive.two_force import TwoForceSet, set_named
from exgen.model.expr import Sym, equal
from exgen.model.steps import Step, step


def _coulomb(joint: OfJoint) -> Step:
    contact, (solid, base) = joint.written.contact, joint.solids
    assert contact is not None
    return step(
        "statics.coulomb",
        solid=solid,
        base=base,
        point=Sym(joint.written.point),
        moving=bool(joint.context.problem.given_names(1)),
        sliding=contact.sliding,
        friction=contact.friction,
        normal=joint.components[0].name,
        force=equal(joint.resultant(solid), joint.geometry.frames.tree(joint.wrench(solid).resultant)),
    )


class Premises:
    """Each premise is told once in an exercise, when an equation or a joint first rests on it."""

    def __init__(self, equations: Equations, two_force_sets: Sequence[TwoForceSet]) -> None:
        self.equations, self.two_force_sets = equations, two_force_sets
        self._told: set[TwoForceSet | OfJoint] = set()

    def two_force_sets_in(self, isolations: Sequence[Isolation]) -> list[TwoForceSet]:
        return [
            each for each in self.two_force_sets if any(self.equations.needs(each, i) for i in isolations)
        ]

    def is_along_a_jack(self, isolation: Isolation) -> bool:
        """Tell whether an equation only passes on the force of a two-force set to what is inside it."""
        around = (each for each in self.two_force_sets if isolation.solids < each.solids)
        lines = (each.component.unit.resultant for each in around)
        return isolation.projection.point is None and isolation.projection.direction in lines

    def told(
        self, isolations: Sequence[Isolation], joints: Collection[OfJoint]
    ) -> tuple[list[Step], list[Step]]:
        """Return the steps and the hints of the premises that are still to tell."""
        inventory, needed = self.equations.inventory, self.two_force_sets_in(isolations)
        sets = [each for each in self.two_force_sets if each in needed or {*each.joints} & {*joints}]
        sets = [each for each in sets if each not in self._told]
        sliding = [
            joint
            for joint in inventory.joints
            if joint.written.contact and joint.written.contact.sliding and joint not in self._told
            if joint in joints or any(self.equations.takes_part(joint, each) for each in isolations)
        ]
        self._told.update(sets, sliding)
        hints = [step("statics.hint.two_force", set=set_named(inventory, each.solids)) for each in sets]
        return [*(each.told() for each in sets), *map(_coulomb, sliding)], hints
