"""In place of a constraint that the joints imply, the statement gives only what they leave open."""

import re
from dataclasses import replace

from exgen.engines.closure.derive.constraints import integral, point_in_plane, square_axes
from exgen.model.mechanism import Constraint
from exgen.model.steps import Step, step
from exgen.questions.context import Context
from exgen.questions.statement import Statement

_SAYS_PERPENDICULAR = re.compile("perpendicula|orthogona", re.IGNORECASE)


def constraints_in_words(context: Context) -> dict[Constraint, Step | None]:
    """Pair each such constraint with its sentence, or with None when the author's text already has it."""
    said: dict[Constraint, Step | None] = {}
    is_said = _SAYS_PERPENDICULAR.search(str(context.problem.context or ""))
    for constraint in context.mechanism.constraints:
        if (found := integral(context.geometry, constraint)) is not None:
            said[constraint] = step("closure.state_origin", origin=found.origin)
        elif (crossed := square_axes(context.geometry, constraint)) is not None:
            sentence = step("closure.state_square_axes", solid=crossed.solid, joints=crossed.joints)
            said[constraint] = None if is_said else sentence
        elif (flat := point_in_plane(context.geometry, constraint)) is not None:
            said[constraint] = step(
                "closure.state_plane", solid=flat.solid, point=flat.point, through=flat.through
            )
    return said


def with_constraints_in_words(context: Context, statement: Statement) -> Statement:
    sentences = filter(None, constraints_in_words(context).values())
    return replace(statement, details=(*statement.details, *sentences))
