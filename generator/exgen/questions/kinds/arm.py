"""The two solutions of an inverse model, and the zone that a two-link arm can reach."""

from dataclasses import replace

from pydantic import Field

from exgen.engines.algebra import neat
from exgen.engines.closure.assemblies import other_assembly
from exgen.engines.laws import law_for
from exgen.model.exercise import Answer, Question
from exgen.model.expr import Relation, Span, Sym, call, equal
from exgen.model.steps import FigureRequest, Step, step
from exgen.model.units import ANGLE
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options
from exgen.questions.statement import unit_name


class OtherAssembly(Options):
    """The second solution of the closure equations; with `id`, its values too."""

    of: Names = Field(description="Every unknown of the loop.", min_length=1)
    id: Names | None = Field(None, description="One for each variable.")


class Reach(Options):
    """The zone that the end of two hinged links can reach."""

    point: str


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
        numbers, answer = apply(context, others[variable], context.unit(None, variable), id)
        steps += numbers
        answers.append(replace(answer, orientation=context.problem.dimensions[variable.name] == ANGLE))
    prompt = step(
        "ask.other_assembly",
        of=[others[v] for v in variables],
        units=[unit_name(unit) for unit in dict.fromkeys(a.unit for a in answers)],
    )
    return Question("other_assembly", prompt, tuple(steps), tuple(answers))


def _reach(context: Context, options: Reach) -> Question:
    tip, geometry, mechanism = context.point(options.point), context.geometry, context.mechanism
    hinges = [joint.at for joint in mechanism.joints if joint.type == "pivot" and joint.at]
    arms = [
        path
        for path in geometry.paths([point for point in hinges if point in geometry.anchors(0)], tip)
        if len(path) == 3
        and path[1] in hinges
        and not any(geometry.algebra.variables_in(k) for _, k in geometry.along_path(path))
    ]
    if not arms:
        context.fail(f"{tip} is not the end of two links hinged on the ground")
    centre, elbow, _ = arms[0]
    first, second = (geometry.scalar(call("norm", Span(*pair))) for pair in ((centre, elbow), (elbow, tip)))
    inner, outer = (
        geometry.algebra.tree(r) for r in (geometry.magnitude(neat(first - second)), first + second)
    )
    distance = call("norm", Span(centre, tip))
    drawn = {"centre": centre, "elbow": elbow, "tip": tip, "inner": inner, "outer": outer}
    zone = step(
        "closure.zone",
        points=[Sym(centre), Sym(elbow), Sym(tip)],
        bounds=Relation((inner, distance, outer), ("<=", "<=")),
        inner=None if first == second else inner,
        outer=outer,
    )
    shown = step("closure.reach", text=zone, figure=FigureRequest("reach", drawn, per_copy=True))
    return Question("reach", step("ask.reach", point=Sym(tip)), (shown,))


KINDS = Kind("other_assembly", OtherAssembly, _other_assembly), Kind("reach", Reach, _reach)
