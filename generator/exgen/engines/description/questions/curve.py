"""The question that asks for a curve."""

from pydantic import Field

from exgen.model.exercise import Question
from exgen.model.steps import FigureRequest, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word


class Curve(Options):
    """Plot a quantity through the input's cycle."""

    of: str = Field(description="Any scalar expression.")
    over: str | None = Field(None, description="The given position to vary, if there are several.")
    unit: Word | None = None


def _curve(context: Context, options: Curve) -> Question:
    of, over = context.scalar(options.of), context.input(options.over)
    context.determined(of)
    drawn = {
        "of": of,
        "over": over.name,
        "unit": context.unit(options.unit, of),
        "over_unit": context.unit(None, over),
    }
    dwells = any(joint.engaged for joint in context.mechanism.joints)
    shown = step("value.curve", figure=FigureRequest("curve", drawn, per_copy=True), dwells=dwells)
    prompt = step(
        "ask.curve", of=of, over=over, ends=context.ends_of(over), held=context.held_during(over, of)
    )
    return Question("curve", prompt, (shown,))


KINDS = (Kind("curve", Curve, _curve),)
