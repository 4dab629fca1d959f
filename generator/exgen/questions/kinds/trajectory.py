"""The trajectory of a point of a solid."""

from pydantic import Field

from exgen.engines.algebra import neat
from exgen.engines.graphs import joints_between
from exgen.model.exercise import Question
from exgen.model.expr import Span, Sym, call, equal
from exgen.model.steps import FigureRequest, Step, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options


class Trajectory(Options):
    """A circle or a line where a joint imposes one; else parametric equations and a plot."""

    point: str
    motion: str
    over: str | None = Field(None, description="The given position to vary for the plot.")


def _guided(context: Context, point: str, frame: int) -> Step | None:
    """The path that a joint with the frame imposes on any solid that carries the point."""
    geometry = context.geometry
    for (solid, other), joint in joints_between(context.mechanism).items():
        if other != frame or not geometry.follows(point, solid) or joint.direction is None:
            continue
        names = {"point": Sym(point), "solid": solid, "frame": frame, "direction": joint.direction}
        if joint.type == "slider":
            return step("trajectory.line", **names)
        if joint.type == "pivot" and joint.at:
            arm = geometry.span(joint.at, point)
            lever = geometry.frames.cross(arm, geometry.vector(joint.direction))
            if geometry.frames.is_null(lever):
                return step("trajectory.point", **names)
            radius = call("norm", call("cross", Span(joint.at, point), joint.direction))
            flat = neat(geometry.frames.dot(arm, geometry.vector(joint.direction))) == 0
            radius = call("norm", Span(joint.at, point)) if flat else radius
            sized = geometry.algebra.equation(radius, neat(geometry.scalar(radius)))
            return step("trajectory.circle", centre=Sym(joint.at), radius=sized, flat=flat, **names)
    return None


def _work(context: Context, options: Trajectory) -> Question:
    point, (solid, frame), geometry = (
        context.point(options.point),
        context.motion(options.motion),
        context.geometry,
    )
    if not geometry.follows(point, solid):
        context.fail(f"{point} is not a point of solid {solid}; list it in that solid's `points`")
    prompt = step("ask.trajectory", point=Sym(point), solid=solid, frame=frame)
    if (guided := _guided(context, point, frame)) is not None:
        return Question("trajectory", prompt, (guided,))
    path = geometry.best_path(geometry.anchors(frame), point)
    name, vector, basis = Span(path[0], point), geometry.along_path(path), geometry.basis_of(frame)
    position = equal(name, geometry.frames.tree(vector), geometry.frames.column(vector, basis))
    steps = [step("trajectory.general", position=position, basis=basis)]
    if options.over is not None or len(context.problem.given_names(0)) == 1:
        over = context.input(options.over)
        drawn = {"point": point, "frame": frame, "over": over.name}
        steps.append(
            step("trajectory.plot", over=over, figure=FigureRequest("trajectory", drawn, per_copy=True))
        )
    return Question("trajectory", prompt, tuple(steps))


KIND = Kind("trajectory", Trajectory, _work)
