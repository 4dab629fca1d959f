"""What the engines need to choose the questions of a file that lists none."""

from typing import Any

from exgen.model.expr import Sym
from exgen.model.graphs import solid_loops
from exgen.model.problem import QuestionRequest
from exgen.questions.context import Context

Asked = list[tuple[str, dict[str, Any]]]


def unknown_variables(context: Context, order: int) -> list[str]:
    given, free = context.problem.given_names(order), context.probes.free
    return [
        name for name in context.mechanism.variables if name not in given and Sym(name, order).key not in free
    ]


def values_of(*keys: str) -> Asked:
    return [("value", {"of": key}) for key in keys]


def is_closed(context: Context) -> bool:
    """The joints make a loop, or a contact that does not slip ties the rates."""
    return bool(solid_loops(context.mechanism)) or any(joint.no_slip for joint in context.mechanism.joints)


def requests(context: Context, asked: Asked) -> list[QuestionRequest]:
    return [QuestionRequest(kind, options, context.problem.place()) for kind, options in asked]
