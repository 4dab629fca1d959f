"""The two solutions of an inverse model, and the zone that a two-link arm can reach."""

from dataclasses import replace

from pydantic import Field

from exgen.engines.closure.derive.assemblies import other_assembly
from exgen.engines.closure.derive.laws import law_for
from exgen.engines.closure.derive.workspaces import workspace
from exgen.model.exercise import Answer, Question
from exgen.model.expr import Expr, Relation, Span, Sym, ZeroVector, call, equal
from exgen.model.graphs import solid_loops
from exgen.model.mechanism import GROUND, Joint
from exgen.model.steps import FigureRequest, Step, step
from exgen.model.units import ANGLE
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Word, Words
from exgen.questions.statement import unit_name
from exgen.symbolic.algebra import neat


class OtherAssembly(Options):
    """The second solution of the closure equations; with `id`, its values too."""

    of: Names = Field(description="Every unknown of the loop.", min_length=1)
    id: Words | None = Field(None, description="One for each variable.")


class Reach(Options):
    """The region that a point can reach at the end of two pivots or sliders."""

    point: Word


def _other_assembly(context: Context, options: OtherAssembly) -> Question:
    variables = [context.fixed(context.unknown(name, 0)) for name in options.of]
    if options.id is not None and len(options.id) != len(variables):
        context.fail("`id` must have one entry for each entry of `of`")
    steps: list[Step] = [each for variable in variables for each in law_for(context.derivation, variable)]
    others, met = other_assembly(context.derivation, variables)
    laws = [equal(name, name.value) for name in others.values()]
    steps.append(step("closure.other_assembly", first=next(iter(others)), laws=laws, met=met))
    answers: list[Answer] = []
    for variable, id in zip(variables, options.id or (), strict=False):
        numbers, answer = apply(context, others.get(variable, variable), context.unit(None, variable), id)
        steps += numbers
        answers.append(replace(answer, orientation=context.problem.dimensions[variable.name] == ANGLE))
    prompt = step(
        "ask.other_assembly",
        of=[others.get(v, v) for v in variables],
        units=[unit_name(unit) for unit in dict.fromkeys(a.unit for a in answers)],
    )
    return Question(
        "other_assembly", prompt, tuple(steps), tuple(answers), hints=(step("hint.other_assembly"),)
    )


def _arm(context: Context, tip: str) -> tuple[str, Joint] | None:
    """Find the shoulder's point and the elbow, when the tip ends two rigid links that turn freely."""
    geometry, mechanism = context.geometry, context.mechanism
    pivots = [joint for joint in mechanism.joints if joint.is_pivot]
    looped = {solid for loop in solid_loops(mechanism) for solid in loop}
    for elbow in pivots:
        for upper, lower in ((elbow.base, elbow.solid), (elbow.solid, elbow.base)):
            shoulders = [
                joint.at
                for joint in pivots
                if upper in (joint.solid, joint.base) and joint.at in geometry.anchors(GROUND)
                if joint.at != elbow.at and joint.direction and elbow.direction
                if geometry.frames.is_null(geometry.vector(call("cross", joint.direction, elbow.direction)))
            ]
            if shoulders and tip != elbow.at and geometry.follows(tip, lower) and lower not in looped:
                return shoulders[0] or "", elbow
    return None


def _reach(context: Context, options: Reach) -> Question:
    tip, geometry = context.point(options.point), context.geometry
    if (arm := _arm(context, tip)) is None:
        prompt, hints = step("ask.workspace", point=Sym(tip)), (step("hint.workspace", point=Sym(tip)),)
        return Question("reach", prompt, (workspace(geometry, tip),), hints=hints, methods=("workspace",))
    centre, hinge = arm
    elbow, axis = hinge.at or "", hinge.direction or ZeroVector()
    links = Span(centre, elbow), Span(elbow, tip)
    offset = any(neat(geometry.scalar(call("dot", link, axis))) != 0 for link in links)

    def length(span: Span) -> Expr:
        return call("norm", call("cross", span, axis) if offset else span)

    first, second = (geometry.scalar(length(link)) for link in links)
    inner, outer = (
        geometry.algebra.tree(r) for r in (geometry.magnitude(neat(first - second)), first + second)
    )
    drawn = {"centre": centre, "elbow": elbow, "tip": tip, "inner": inner, "outer": outer, "axis": axis}
    zone = step(
        "closure.zone",
        points=[Sym(centre), Sym(elbow), Sym(tip)],
        bounds=Relation((inner, length(Span(centre, tip)), outer), ("<=", "<=")),
        inner=None if first == second else inner,
        outer=outer,
        axis=axis,
        projected=offset,
        swivels=bool(geometry.variables_in(geometry.vector(axis))),
    )
    shown = step("closure.reach", text=zone, figure=FigureRequest("reach", drawn, per_copy=True))
    return Question(
        "reach",
        step("ask.reach", point=Sym(tip)),
        (shown,),
        hints=(step("hint.reach", points=[Sym(centre), Sym(elbow), Sym(tip)]),),
    )


KINDS = Kind("other_assembly", OtherAssembly, _other_assembly), Kind("reach", Reach, _reach)
