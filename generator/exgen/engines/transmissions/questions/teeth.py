"""This question asks for the conditions that the numbers of teeth of a train must meet."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

import sympy as sp
from pydantic import Field

from exgen.engines.transmissions.derive.meshes import Mesh, is_null, meshes_of
from exgen.model.exercise import Answer, Question
from exgen.model.expr import Amount, Div, Named, Relation, Sym, equal, symbols_in
from exgen.model.mechanism import GROUND
from exgen.model.problem import Problem
from exgen.model.steps import Condition, NumericalResult, Result, Step, step
from exgen.model.units import NUMBER, unit
from exgen.problems import dimension_of
from exgen.problems.formulas.divisibility import divides
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word
from exgen.symbolic.algebra import Scalar, neat
from exgen.symbolic.geometry import Geometry

_CARRIED_DIGITS = 4


class ToothCondition(Options):
    """Write the condition under which two wheels that mesh with the same shaft have one axis."""

    of: str | None = Field(None, description="A constant to deduce from it. The statement hides its formula.")
    id: Word | None = Field(None, description="With it, that constant is computed and marked.")
    planets: str | None = Field(None, description="Also ask whether that many planets can be evenly spaced.")


def _in_conditions(context: Context) -> set[Sym]:
    """These constants are tied by a condition that some question asks for."""
    return set()


def without_conditions(context: Context, problem: Problem) -> Problem:
    """The statement gives the value of a constant whose formula would be the answer to a question."""
    tied = context.state(_in_conditions)
    constants = [
        replace(each, formula=None)
        if each.formula and not each.to_find and tied >= {each.symbol, *symbols_in(each.formula)}
        else each
        for each in problem.constants
    ]
    return replace(problem, constants=tuple(constants)) if tied else problem


def _coaxial_pairs(geometry: Geometry) -> Iterator[tuple[Mesh, Mesh]]:
    """Yield two meshes that lead from one shaft to two wheels of one axis, an external mesh first."""
    parallel = [mesh for mesh in meshes_of(geometry).values() if mesh.kind in ("external", "internal")]
    sides = sorted(
        (m for mesh in parallel for m in (mesh, mesh.reversed())), key=lambda m: m.kind != "external"
    )
    for first, second in combinations(sides, 2):
        if first.driving.solid == second.driving.solid and first.carrier == second.carrier:
            offset = geometry.span(first.driven.centre, second.driven.centre)
            if is_null(geometry, geometry.frames.cross(offset, first.driven.axis)):
                yield first, second


def _sizes(context: Context, mesh: Mesh) -> tuple[Scalar, Scalar]:
    """Return the sizes of the shaft's wheel and of the other. One that has no name of its own gets one."""
    algebra, named = context.geometry.algebra, []
    for gear, size in zip((mesh.driving, mesh.driven), mesh.sizes, strict=True):
        if size.is_Add:
            name = context.fresh(f"{'Z' if mesh.in_teeth else 'R'}_{gear.solid}", of=size)
            size = algebra.atom(Named(name, algebra.tree(size)))
        named.append(size)
    return named[0], named[1]


def _centre_distance(context: Context, mesh: Mesh) -> Scalar:
    """Return the sum of the two sizes, or their difference for an internal mesh."""
    own, other = _sizes(context, mesh)
    return own + other if mesh.kind == "external" else context.geometry.sign(other - own) * (other - own)


def _condition(context: Context, first: Mesh, second: Mesh) -> tuple[Step, Scalar, Scalar]:
    """Write the centre distance through each mesh. A module that both share cancels."""
    algebra = context.geometry.algebra
    sums = [_centre_distance(context, mesh) for mesh in (first, second)]
    halves = [mesh.module / 2 if mesh.in_teeth and mesh.module else sp.S.One for mesh in (first, second)]
    distances = [half * each for half, each in zip(halves, sums, strict=True)]
    both_in_teeth = first.in_teeth and second.in_teeth
    left, right = (
        sums if halves[0] == halves[1] else [each * (2 if both_in_teeth else 1) for each in distances]
    )
    told = step(
        "teeth.coaxial",
        shaft=first.driving.solid,
        wheels=[first.driven.solid, second.driven.solid],
        distances=algebra.equation(*distances) if both_in_teeth and halves[0] != halves[1] else None,
        one_module=both_in_teeth and halves[0] == halves[1],
    )
    return told, left, right


def _spacing(context: Context, pair: tuple[Mesh, Mesh], text: str) -> Step:
    """n planets can be evenly spaced just when n divides the teeth of the sun plus those of the ring."""
    sun, ring = pair
    count = context.scalar(text)
    if dimension_of(count, context.problem) != NUMBER:
        context.fail("`planets` is a number, or a constant with no unit")
    is_simple = (sun.kind, ring.kind) == ("external", "internal") and sun.sizes[0] == ring.sizes[0]
    if sun.carrier == GROUND or not (is_simple and sun.in_teeth):
        context.fail("`planets` needs a sun, a single planet wheel and a ring, given in teeth")
    teeth = context.geometry.algebra.tree(_sizes(context, sun)[1] + _sizes(context, ring)[1])
    share = Div(teeth, count)
    value = Relation((share, Amount(share, unit(""), _CARRIED_DIGITS)), ("≈",))
    return step(
        "teeth.spacing", count=count, teeth=teeth, value=value, whole=Condition(divides(count, teeth))
    )


def _in_full(shown: Step) -> Step:
    """A number of teeth is whole, so it is not given to three digits."""
    if not isinstance(shown, NumericalResult) or not isinstance(count := shown.result.right, Amount):
        return shown
    return replace(shown, result=equal(shown.result.left, replace(count, digits=None)))


def _tooth_condition(context: Context, options: ToothCondition) -> Question:
    algebra, pairs = context.geometry.algebra, list(_coaxial_pairs(context.geometry))
    if not pairs:
        context.fail(
            "no two wheels of one axis mesh with the same shaft, so the teeth are under no condition"
        )
    target = None if options.of is None else context.scalar(options.of)
    if target is None and options.id is not None:
        context.fail("`id` marks the constant named by `of`. Add `of`")
    conditions = {
        (left, right): (told, pair) for pair in pairs for told, left, right in [_condition(context, *pair)]
    }
    if target is not None:
        conditions = {
            sides: its for sides, its in conditions.items() if (sides[0] - sides[1]).has(algebra.atom(target))
        }
        if not conditions or not isinstance(target, Sym):
            context.fail(
                f"`{options.of}` is not in the condition. Name a constant that is the size of a wheel"
            )
    steps, answers, new_names = list[Step](), list[Answer](), list[Step]()
    for (left, right), (told, pair) in list(conditions.items())[: 1 if target else None]:
        unknown = algebra.atom(target) if target else _sizes(context, pair[1])[1]
        formula = algebra.tree(neat(sp.expand(unknown - (left - right) / sp.diff(left - right, unknown))))
        steps += [told, step("teeth.solve", equation=algebra.equation(left, right))]
        steps.append(Result(law := algebra.equation(unknown, formula)))
        context.state(_in_conditions).update(symbols_in(law))
        for mesh in pair:
            for gear, size in zip((mesh.driving, mesh.driven), _sizes(context, mesh), strict=True):
                if isinstance(name := algebra.tree(size), Named):
                    new_names.append(step("teeth.name", name=name, solid=gear.solid, teeth=mesh.in_teeth))
        if isinstance(target, Sym) and options.id is not None:
            numbers, answer = apply(context, target, context.unit(None, target), options.id, formula)
            steps += map(_in_full, numbers) if pair[0].in_teeth else numbers
            answers.append(answer)
    first = next(iter(conditions.values()))[1]
    if options.planets is not None:
        steps.append(_spacing(context, first, options.planets))
    prompt = step(
        "ask.tooth_condition",
        names=new_names,
        teeth=first[0].in_teeth,
        of=target,
        computed=bool(answers),
        planets=None if options.planets is None else context.scalar(options.planets),
    )
    return Question(
        "tooth_condition", prompt, tuple(steps), tuple(answers), hints=(step("hint.tooth_condition"),)
    )


KINDS = (Kind("tooth_condition", ToothCondition, _tooth_condition),)
