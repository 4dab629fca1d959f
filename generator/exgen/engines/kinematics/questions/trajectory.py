"""This question asks for the trajectory of a point of a solid."""

from itertools import islice

from pydantic import Field

from exgen.engines.kinematics.derive.motions import carrying_crank, nature, translates
from exgen.engines.kinematics.derive.paths import shape_steps
from exgen.model.exercise import Question
from exgen.model.expr import Span, Sym, call, equal
from exgen.model.graphs import joints_between
from exgen.model.steps import FigureRequest, Step, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word
from exgen.symbolic.algebra import neat

_MOST_WAYS = 6


class Trajectory(Options):
    """Name the circle or the line that a joint imposes; else give parametric equations and a plot."""

    point: Word
    motion: Word
    over: str | None = Field(None, description="The given position to vary for the plot.")


def _guided(context: Context, point: str, carrier: int, frame: int) -> Step | None:
    """Name the path that a joint with the frame imposes on the carrier, or on a solid with that point."""
    geometry = context.geometry
    own = geometry.follows(point, carrier)
    for (solid, other), joint in joints_between(context.mechanism).items():
        carries = geometry.follows(point, solid) if own else solid == carrier
        if other != frame or not carries or joint.direction is None:
            continue
        names = {
            "point": Sym(point),
            "solid": solid,
            "frame": frame,
            "direction": joint.direction,
            "own": own,
        }
        if joint.is_slider:
            in_line = (
                Sym(anchor)
                for anchor in context.mechanism.fixed_points(frame)
                if geometry.frames.is_null(
                    geometry.vector(call("cross", Span(anchor, point), joint.direction))
                )
            )
            return step("trajectory.line", through=next(in_line, None), **names)
        if joint.is_pivot and joint.at:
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


def _named(context: Context, point: str, solid: int, frame: int) -> tuple[Step, ...]:
    """Name a line or a circle, if the path is one for a plain reason."""
    if guided := _guided(context, point, solid, frame):
        return (guided,)
    pin, _ = carrying_crank(context.geometry, solid, frame) or (None, None)
    if pin and translates(context.geometry, solid, frame) and (circle := _guided(context, pin, solid, frame)):
        shifted = step("trajectory.shifted", point=Sym(point), pin=Sym(pin), shift=Span(pin, point))
        return nature(context.derivation, solid, frame), circle, shifted
    return ()


def _parametric(context: Context, point: str, frame: int, over: str | None) -> tuple[Step, ...]:
    geometry, given = context.geometry, context.problem.given_names(0)
    basis, usual = geometry.basis_of(frame), geometry.path_from_origin(frame, point)
    ways = (usual, *islice(geometry.paths(usual[:1], point), _MOST_WAYS))
    vector = min(map(geometry.along_path, ways), key=lambda way: len(geometry.variables_in(way, basis)))
    name = Span(usual[0], point)
    position = equal(name, geometry.frames.tree(vector), geometry.frames.column(vector, basis))
    held = geometry.variables_in(vector, basis)
    # Rolling and screws tie rates alone, so a plot would move one parameter and wrongly freeze the other.
    ties_rates = any(joint.ties_rates for joint in context.mechanism.joints)
    loose = [each for each in held if each.key in context.probes.free or each.name in given]
    tied = loose if ties_rates and len(loose) > 1 else []
    general = step("trajectory.general", position=position, basis=basis, tied=tied)
    steps = general, *shape_steps(context.derivation, name, vector, basis)
    if tied or any(each.key in context.probes.free for each in held) or (over is None and len(given) != 1):
        return steps
    moving = context.input(over)
    figure = FigureRequest("trajectory", {"point": point, "frame": frame, "over": moving.name}, per_copy=True)
    fixed = [Sym(each) for each in given if each != moving.name]
    return *steps, step("trajectory.plot", over=moving, fixed=fixed, figure=figure)


def _work(context: Context, options: Trajectory) -> Question:
    point, (solid, frame) = context.point(options.point), context.motion_of_a_point(options.motion)
    steps = () if solid is None else _named(context, point, solid, frame)
    if not steps and not context.geometry.follows(point, solid):
        context.fail(f"{point} is not fixed in solid {solid}, and no joint guides {solid} in {frame}")
    prompt = step("ask.trajectory", point=Sym(point), solid=solid, frame=frame)
    return Question("trajectory", prompt, steps or _parametric(context, point, frame, options.over))


KINDS = (Kind("trajectory", Trajectory, _work),)
