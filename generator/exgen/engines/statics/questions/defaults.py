"""A file with loads that lists no question goes on from the motion to the efforts."""

from contextlib import suppress
from typing import Any

from exgen.engines.dynamics.questions.defaults import after_laws, before_laws
from exgen.engines.statics.derive.actions import OfDrive
from exgen.engines.statics.derive.solving import Isolations
from exgen.engines.statics.model import loading_of
from exgen.errors import ExgenError
from exgen.model.mechanism import GROUND
from exgen.model.problem import QuestionRequest
from exgen.questions.context import Context
from exgen.questions.defaults import Asked
from exgen.symbolic.algebra import NoRule

_MOST_REACTIONS = 3


def _reactions(context: Context) -> list[dict[str, Any]]:
    """With no unknown effort, what is left to find is the action of the ground, where it is determined."""
    asked = []
    with suppress(NoRule, ExgenError):
        isolations = context.state(Isolations)
        for joint in isolations.inventory.joints:
            names = [component.name for component in joint.components]
            if (
                GROUND in joint.solids
                and not isinstance(joint, OfDrive)
                and not isolations.undetermined(names)
            ):
                context.probes.drawn.evaluate(names[0])
                at = {"at": joint.written.through} if joint.written.through else {}
                asked.append({"of": f"{GROUND}->{joint.joint.other(GROUND)}", "values": True, **at})
    return asked[:_MOST_REACTIONS]


def default_questions(context: Context, earlier: list[QuestionRequest]) -> list[QuestionRequest]:
    problem, loading, place = context.problem, loading_of(context.problem), context.place
    asked: Asked = before_laws(context) if loading.dynamic and problem.unknowns else []
    asked = [each for each in asked if each[0] not in [request.kind for request in earlier]]
    # An equivalent inertia is asked for the sake of the kinetic-energy theorem.
    has_inertia = any(kind == "equivalent_inertia" for kind, _ in asked)
    method = {"by": "energy"} if has_inertia and len(problem.unknowns) == 1 and not loading.contacts else {}
    for unknown in sorted(problem.unknowns, key=lambda each: -each.order):
        asked.append(("effort_law", {"of": unknown.key, **method}))
    sizing = after_laws(context) if loading.dynamic else []
    asked += sizing
    for unknown in () if sizing else problem.unknowns:
        with suppress(ExgenError):
            context.probes.drawn.require_determined(unknown)
            asked.append(("value", {"of": unknown.key, "unit": loading.units[unknown].text}))
    if not problem.unknowns:
        asked += [("joint_action", options) for options in _reactions(context)]
    if not asked:
        return earlier
    has_loads = bool(loading.loads) or context.mechanism.gravity is not None
    graph = QuestionRequest("analysis_graph" if has_loads else "joint_graph", {}, place)
    kept = [each for each in earlier if each.kind not in ("joint_graph", "curve")]
    return [graph, *kept, *(QuestionRequest(kind, options, place) for kind, options in asked)]
