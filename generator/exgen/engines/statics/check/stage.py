"""This stage of the solver finds the unknowns, and rejects the draws that the contacts could not hold."""

from collections.abc import Iterator

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.statics.check.audit import audit_loading
from exgen.engines.statics.check.evaluation import is_left_open, joints_of, solved
from exgen.engines.statics.model import Contact, Load, loading_of
from exgen.errors import ExgenError, Place
from exgen.model.actions import Force, Moment
from exgen.model.expr import Expr, Omega, Velocity, call, total, walk
from exgen.model.mechanism import GROUND
from exgen.numeric.evaluation.spelling import spelled
from exgen.numeric.placement.states import States
from exgen.numeric.solver import Fault, Stage

# A force or a power below this share of its terms counts as zero.
_ROUNDING = 1e-9


class StaticsStage(Stage):
    """The Newton-Euler equations are solved only when a formula or a contact needs them."""

    def unknowns(self, states: States) -> dict[str, Array]:
        return solved(states).unknowns() if self.problem.unknowns else {}

    def audit_motion(self) -> None:
        if self.problem.unknowns or loading_of(self.problem).contacts:
            audit_loading(self.solver)

    def require_determined(self, states: States, formula: Expr, place: Place | None) -> None:
        joints = self.problem.mechanism.joints
        try:
            actions = (node for node in walk(formula) if isinstance(node, Force | Moment))
            used = [joints[index] for node in actions for index in joints_of(node, self.problem.mechanism)]
        except ExgenError as error:
            raise ExgenError(error.cause, place) from error
        if not is_left_open(formula, states):
            return
        wheels = {wheel.solid for joint in joints if joint.drive for wheel in joint.drive.wheels}
        if any(each.indefinite for each in solved(states).reactions) and any(
            {joint.solid, joint.base} & wheels for joint in used
        ):
            reason = "it depends on the tension of the belt or on the thrust of the worm, which are not given"
        else:
            reason = "the mechanism is hyperstatic, so the equations leave it open"
        raise ExgenError(f"{spelled(formula)} is undetermined: {reason}", place)

    def faults(self, states: States) -> list[Fault]:
        loading = loading_of(self.problem)
        if not (self.problem.unknowns or loading.contacts) or not len(states):
            return []
        found = [Fault("the loads cannot be balanced in this pose", ~solved(states).balanced)]
        for contact in loading.contacts:
            found += self._contact_faults(contact, states)
        for load in loading.loads:
            found += self._efficiency_faults(load, states)
        return found

    def _contact_faults(self, contact: Contact, states: States) -> Iterator[Fault]:
        joint, equations = self.problem.mechanism.joints[contact.joint], solved(states)
        name = f"the contact {joint.solid}/{joint.base}" + (f" at {joint.at}" if joint.at else "")
        force = equations.action([contact.joint], joint.solid, equations.solution)[:, :3]
        normal = states.evaluate(contact.normal)
        pressing = np.sum(force * normal, axis=1)
        yield Fault(f"{name} would have to pull", pressing < -_ROUNDING * equations.scale)
        asks_if_it_holds = any(each.kind == "adhesion" for each in self.problem.questions or ())
        if contact.friction is not None and contact.sticks and not asks_if_it_holds:
            tangential = np.linalg.norm(force - pressing[:, None] * normal, axis=1)
            excess = tangential - states.evaluate(contact.friction) * pressing
            yield Fault(f"{name} would slip", excess > _ROUNDING * equations.scale)
        if contact.sliding is not None:
            point = joint.at or self.system.layout.anchor(joint.solid or joint.base)
            slip = call("dot", Velocity(point, joint.solid, joint.base), contact.sliding)
            yield Fault(f"{name} slides against its `sliding`", self._is_negative(slip, states))

    def _efficiency_faults(self, load: Load, states: States) -> Iterator[Fault]:
        if load.efficiency is None:
            return
        efficiency = states.evaluate(load.efficiency)
        yield Fault("an efficiency must be between 0 and 1", ~((efficiency > 0) & (efficiency <= 1)))
        frame = GROUND if load.source is None else load.source
        powers: list[Expr] = [call("dot", load.torque, Omega(load.target, frame))] if load.torque else []
        if load.force is not None and load.at is not None:
            powers.append(call("dot", load.force, Velocity(load.at, load.target, frame)))
        wrong_way = self._is_negative(total(powers), states, -1 if load.driven else 1)
        flow = (
            "gives power, though it is `driven`" if load.driven else "takes power, though it is not `driven`"
        )
        yield Fault(f"the load that has an efficiency {flow}", wrong_way)

    def _is_negative(self, formula: Expr, states: States, sign: int = 1) -> Array:
        """A formula of the rates has no sign of its own unless the givens set the motion."""
        if not self.problem.given_names(1):
            return np.zeros(len(states), dtype=bool)
        return np.asarray(sign * states.evaluate(formula) < -_ROUNDING * states.size(formula))
