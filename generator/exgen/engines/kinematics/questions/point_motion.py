"""These questions ask for a point's position, velocity or acceleration, a rotation vector or a torsor."""

from itertools import pairwise
from typing import Literal

from pydantic import Field

from exgen.engines.kinematics.derive import points
from exgen.engines.kinematics.derive.projections import projection
from exgen.model.exercise import Question
from exgen.model.expr import Acceleration, Expr, Omega, Span, Sym, Torsor, Twist, Velocity, equal, total
from exgen.model.steps import Step, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word, Words
from exgen.symbolic.derivation import result


class _Projected(Options):
    basis: Words = Field([], description="Also project the result in this basis, or in these.")


class Position(_Projected):
    """Locate a point by Chasles' relation."""

    point: Word
    frame: int = Field(0, description="The solid from whose first point it is located.")


class _OfAPoint(_Projected):
    point: Word
    motion: Word = Field(description="2/0 for the point of solid 2; /0 for the geometric point.")


class PointVelocity(_OfAPoint):
    """Find the velocity of a point."""

    by: Literal["differentiation", "composition"] | None = None


class PointAcceleration(_OfAPoint):
    """Find the acceleration of a point."""


class Rotation(_Projected):
    """Find rotation vectors."""

    motion: Words = Field(description="As 2/0, or a list of them.", min_length=1)


class KinematicTorsor(Options):
    """Write the kinematic torsor of a motion at a point."""

    point: Word
    motion: Word


def _subject(context: Context, options: _OfAPoint) -> tuple[str, int | None, int]:
    return context.point(options.point), *context.motion_of_a_point(options.motion)


def _projections(context: Context, name: Expr, options: _Projected) -> list[Step]:
    return [
        each for basis in options.basis for each in projection(context.derivation, name, context.basis(basis))
    ]


def _position(context: Context, options: Position) -> Question:
    geometry = context.geometry
    path = geometry.path_from_origin(context.solid(options.frame), context.point(options.point))
    name, vector = Span(path[0], path[-1]), geometry.along_path(path)
    context.derivation.vectors[name] = vector
    if len(path) == 1:
        context.fail(f"{path[0]} is itself the origin of solid {options.frame}")
    summed = equal(name, total([Span(*pair) for pair in pairwise(path)])) if len(path) > 2 else None
    chasles = step("point.chasles", relation=summed)
    steps = chasles, result(equal(name, geometry.frames.tree(vector))), *_projections(context, name, options)
    return Question(
        "position", step("ask.vector", of=name, by="", bases=options.basis, geometric=None), steps
    )


def _recalled(context: Context, name: Expr) -> list[Step]:
    """Box a vector that an earlier question found, with any law found since that shortens it."""
    derivation = context.derivation
    return points.conclude(derivation, [step("closure.found")], name, derivation.vectors[name], True, via=())


def _hints_to(context: Context, name: Velocity | Acceleration, by: str) -> tuple[Step, ...]:
    """Point at the trap of a point that is not the solid's own, or else at the method's hard step."""
    if not context.geometry.follows(name.point, name.solid):
        return (step("hint.not_fixed", point=Sym(name.point), solid=name.solid, field=by == "acceleration"),)
    return (step(f"hint.by_{by}"),)


def _velocity(context: Context, options: PointVelocity) -> Question:
    name, derivation = Velocity(*_subject(context, options)), context.derivation
    if options.by is None and options.basis and name in derivation.vectors:
        prompt = step("ask.project", of=name, bases=options.basis)
        return Question(
            "velocity", prompt, tuple(_projections(context, name, options)), methods=("projection",)
        )
    geometric = Sym(name.point) if name.solid is None else None
    prompt = step("ask.vector", of=name, by=options.by or "", bases=options.basis, geometric=geometric)
    if options.by is None and name in derivation.vectors:
        return Question("velocity", prompt, tuple(_recalled(context, name)))
    composes = points.is_plainer_by_composition(context.geometry, name)
    by = options.by or ("composition" if composes else "differentiation")
    if options.by is None and (steps := points.by_translation(derivation, name)):
        hints: tuple[Step, ...] = (step("hint.translation", motion=f"{name.solid}/{name.frame}"),)
    else:
        method = points.by_differentiation if by == "differentiation" else points.by_composition
        steps, hints = method(derivation, name), _hints_to(context, name, by)
    steps += _projections(context, name, options)
    return Question("velocity", prompt, tuple(steps), hints=hints, methods=(f"velocity_by_{by}",))


def _acceleration(context: Context, options: PointAcceleration) -> Question:
    name = Acceleration(*_subject(context, options))
    is_known = name in context.derivation.vectors
    steps = _recalled(context, name) if is_known else points.acceleration_steps(context.derivation, name)
    steps += _projections(context, name, options)
    geometric = Sym(name.point) if name.solid is None else None
    prompt = step("ask.vector", of=name, by="", bases=options.basis, geometric=geometric)
    return Question("acceleration", prompt, tuple(steps), hints=_hints_to(context, name, "acceleration"))


def _rotation(context: Context, options: Rotation) -> Question:
    names = [Omega(*context.motion(text)) for text in options.motion]
    chains = [points.rotation_chain(context.geometry, name.solid, name.frame) for name in names]
    context.derivation.vectors |= {name: context.geometry.omega(name.solid, name.frame) for name in names}
    composed = any(len(chain.terms) > 2 for chain in chains)
    steps = [step("point.rotations", relations=(), composed=composed), *map(result, chains)]
    steps += [each for name in names for each in _projections(context, name, options)]
    return Question(
        "rotation",
        step("ask.rotation", of=names, bases=options.basis),
        tuple(steps),
        hints=(step("hint.rotation"),),
    )


def _torsor(context: Context, options: KinematicTorsor) -> Question:
    point, motion, derivation = (
        context.point(options.point),
        context.motion(options.motion),
        context.derivation,
    )
    omega, velocity = Omega(*motion), Velocity(point, *motion)
    steps = points.vector_steps(derivation, omega)
    if velocity not in derivation.vectors:
        steps += points.by_rolling(derivation, velocity) or points.vector_steps(derivation, velocity)
    elements = (context.geometry.frames.tree(derivation.vectors[name]) for name in (omega, velocity))
    torsor = equal(
        Twist(*motion), Torsor(omega, velocity, point), Torsor(next(elements), next(elements), point)
    )
    prompt = step("ask.torsor", of=Twist(*motion), point=Sym(point))
    return Question(
        "torsor",
        prompt,
        (*steps, step("point.torsor"), result(torsor)),
        hints=(step("hint.torsor", point=Sym(point)),),
    )


KINDS = (
    Kind("position", Position, _position),
    Kind("velocity", PointVelocity, _velocity),
    Kind("acceleration", PointAcceleration, _acceleration),
    Kind("rotation", Rotation, _rotation),
    Kind("torsor", KinematicTorsor, _torsor),
)
