"""The usual questions on an open chain."""

from exgen.model.expr import Sym
from exgen.model.graphs import joints_between, simple_paths
from exgen.model.mechanism import GROUND
from exgen.model.problem import QuestionRequest
from exgen.questions.context import Context
from exgen.questions.defaults import Asked, is_closed, requests, unknown_variables, values_of


def _open_chain(context: Context) -> Asked:
    mechanism, joints = context.mechanism, joints_between(context.mechanism)
    last = max(
        mechanism.solids, key=lambda solid: min(map(len, simple_paths(joints, GROUND, solid)), default=0)
    )
    positions, asked = unknown_variables(context, 0), Asked()
    if positions:
        asked += [("position_law", {"of": positions}), ("value", {"of": positions})]
    points = mechanism.solids[last].points or mechanism.fixed_points(last)
    if not points:
        return asked
    tip = {"point": points[-1], "motion": f"{last}/{GROUND}"}
    asked += [("velocity", tip | {"by": method}) for method in ("differentiation", "composition")]
    asked += [("torsor", tip), ("acceleration", tip)]
    if not any(
        Sym(name, order).key in context.probes.free for name in mechanism.variables for order in (0, 1)
    ):
        asked += values_of(f"norm(V({points[-1]},{last}/{GROUND}))")
    return asked


def default_questions(context: Context) -> list[QuestionRequest]:
    return requests(context, [] if is_closed(context) else _open_chain(context))
