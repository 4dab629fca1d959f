"""Questions on balancing that leave the file's coordinates aside."""

from typing import Literal

from pydantic import Field

from exgen.engines.balancing.derive.body.anchors import anchor_steps
from exgen.engines.balancing.derive.body.criterion import bound_steps, criterion_steps
from exgen.engines.balancing.derive.body.ends import general_steps, trial_step
from exgen.engines.balancing.derive.cable import cable
from exgen.engines.balancing.derive.centre import centre_steps
from exgen.engines.balancing.questions.progress import progress_of
from exgen.model.exercise import Question
from exgen.model.expr import Sym
from exgen.model.steps import FigureRequest, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options


class Anchors(Options):
    """Say where one or two anchors may be, and where the body's points then are."""


class General(Options):
    """Find one end of every spring from the other ends, whatever their coordinates."""

    find: Literal["points", "anchors"] = Field(description="The ends to find.")


class Criterion(Options):
    """Differentiate the size of a design with three free anchors."""


class Bound(Options):
    """Show that this size has no minimum, and bound it."""


class Dynamic(Options):
    """Say whether the centre of mass moves, and contrast static with dynamic balance."""


class Cable(Options):
    """Show how a real spring, a cable and a pulley make a spring of zero free length."""


def _anchors(context: Context, options: Anchors) -> Question:
    progress = progress_of(context, "gravity")
    steps = (*progress.through("condition"), *anchor_steps(progress.matrices))
    prompt = step("balancing.ask.anchors", single=progress.matrices.count == 1)
    determinant = [step("balancing.hint.determinant")] if progress.matrices.count > 1 else []
    figure = FigureRequest("balancing_families", {"springs": progress.matrices.count})
    steps += (step("question.figure", figure=figure),)
    return Question("balancing_anchors", prompt, steps, hints=(step("balancing.hint.rows"), *determinant))


def _general(context: Context, options: General) -> Question:
    progress = progress_of(context, "gravity")
    side = progress.matrices.side(options.find)
    prompt = step(
        "balancing.ask.general",
        find=options.find,
        count=progress.matrices.count,
        known=side.known,
        sought=side.sought,
        trial=trial_step(progress.matrices, side) if progress.matrices.count > 3 else None,
    )
    return Question(
        "balancing_general",
        prompt,
        (*progress.through("condition"), *general_steps(progress.matrices, options.find)),
        hints=(step("balancing.hint.transpose" if options.find == "anchors" else "balancing.hint.rows"),),
    )


def _criterion(context: Context, options: Options) -> Question:
    progress = progress_of(context, "gravity")
    steps = (*progress.through("condition"), *criterion_steps(progress.matrices))
    prompt = step(
        "balancing.ask.criterion",
        criterion=progress.device.size,
        weight=Sym(f"{progress.device.free_name('w', 'lambda')}_i"),
    )
    return Question("balancing_criterion", prompt, steps, hints=(step("balancing.hint.criterion"),))


def _bound(context: Context, options: Bound) -> Question:
    progress = progress_of(context, "gravity")
    before = (
        ()
        if any(each.kind == "balancing_criterion" for each in context.questions)
        else _criterion(context, options).steps
    )
    prompt = step("balancing.ask.bound", criterion=progress.device.size)
    return Question(
        "balancing_bound",
        prompt,
        (*before, *bound_steps(progress.matrices)),
        hints=(step("balancing.hint.bound"),),
    )


def _dynamic(context: Context, options: Dynamic) -> Question:
    progress = progress_of(context, "gravity")
    steps = (*progress.through("design"), *centre_steps(progress.device))
    return Question(
        "balancing_dynamic", step("balancing.ask.dynamic"), steps, hints=(step("balancing.hint.dynamic"),)
    )


def _cable(context: Context, options: Cable) -> Question:
    progress = progress_of(context, "gravity")
    progress.needs_springs()
    spring, shown = progress.balance.springs[0], cable(progress.device)
    ends = [Sym(spring.anchor), Sym(spring.point)]
    prompt = step("balancing.ask.cable", ends=ends, lengths=shown.lengths, stiffness=spring.stiffness)
    options_of_figure = {"ends": ends, "lengths": shown.lengths, "stiffness": spring.stiffness}
    handed = (step("question.figure", figure=FigureRequest("balancing_cable", options_of_figure)),)
    return Question(
        "balancing_cable", prompt, (shown.step,), handed=handed, hints=(step("balancing.hint.cable"),)
    )


KINDS = (
    Kind("balancing_anchors", Anchors, _anchors),
    Kind("balancing_general", General, _general),
    Kind("balancing_criterion", Criterion, _criterion),
    Kind("balancing_bound", Bound, _bound),
    Kind("balancing_dynamic", Dynamic, _dynamic),
    Kind("balancing_cable", Cable, _cable),
)
