"""The steps that put a constraint on the page. One that the joints imply is derived from them."""

from dataclasses import dataclass
from functools import lru_cache

import sympy as sp

from exgen.engines.closure.derive.loops import constraint_equation
from exgen.engines.closure.steps import (
    IntegrateRolling,
    PointInPlane,
    ScrewTravel,
    SliderAngles,
    SquareAxes,
    StatedConstraint,
    VectorCondition,
)
from exgen.engines.kinematics.derive.contacts import no_slip, screw_equation
from exgen.model.expr import ZERO, Axis, Call, Expr, Relation, Span, Sym, equal, walk
from exgen.model.mechanism import Constraint, Joint
from exgen.model.steps import Condition, Ref, Step, step
from exgen.symbolic.algebra import NoRule, Scalar, neat
from exgen.symbolic.derivation import Derivation, Equation
from exgen.symbolic.geometry import Geometry


@dataclass(frozen=True)
class Integral:
    """A constraint is what a screw or a rolling `joint` imposes on the `rates`, counted from an `origin`."""

    joint: Joint
    rates: Equation
    origin: Step


def _orthogonal(constraint: Constraint) -> tuple[Expr, ...]:
    """Return the two vectors of a constraint u · v = 0, and nothing for any other."""
    left, right = constraint.relation.left, constraint.relation.right
    return left.arguments if isinstance(left, Call) and left.function == "dot" and right == ZERO else ()


def point_in_plane(geometry: Geometry, constraint: Constraint) -> PointInPlane | None:
    """Recognise PC · n = 0, where a joint of normal n keeps its point C on a flat face that holds P."""
    mechanism, vectors = geometry.mechanism, _orthogonal(constraint)
    spans = [each for each in vectors if isinstance(each, Span)]
    normals = [mechanism.canonical_axis(each) for each in vectors if isinstance(each, Axis)]
    for joint in mechanism.joints if spans and normals else ():
        ends = {spans[0].start, spans[0].end}
        is_normal = isinstance(joint.direction, Axis) and mechanism.canonical_axis(joint.direction) in normals
        if joint.freedoms.direction != "normal" or not is_normal or joint.at not in ends:
            continue
        (through,) = ends - {joint.at}
        for solid in (joint.base, joint.solid):
            basis = mechanism.basis_of(solid)
            is_fixed = basis is not None and not geometry.frames.rate(geometry.vector(normals[0]), basis)
            if is_fixed and through in mechanism.fixed_points(solid):
                name = f"{joint.solid}/{joint.base}"
                return PointInPlane(name, Sym(joint.at or ""), solid, joint.direction or ZERO, Sym(through))
    return None


def square_axes(geometry: Geometry, constraint: Constraint) -> SquareAxes | None:
    """Recognise u · v = 0, where u and v are the axes of two joints of one solid, as on a Cardan cross."""
    mechanism = geometry.mechanism
    axes = [axis for axis in _orthogonal(constraint) if isinstance(axis, Axis)]
    for solid in mechanism.solids if len(axes) == 2 else ():
        held_by = {
            mechanism.canonical_axis(joint.direction): f"{joint.solid}/{joint.base}"
            for joint in mechanism.joints
            if solid in (joint.solid, joint.base) and joint.freedoms.keeps_direction
            if isinstance(joint.direction, Axis)
        }
        joints = [held_by.get(mechanism.canonical_axis(axis), "") for axis in axes]
        if all(joints):
            return SquareAxes(solid, tuple(joints), tuple(axes))
    return None


def _origin(geometry: Geometry, residual: Scalar) -> Step:
    """Say where the other variables of a linear constraint put the first length, when they are zero."""
    algebra = geometry.algebra
    first, *others = sorted(
        algebra.variables_in(residual), key=lambda v: not geometry.problem.dimension_of(v).length
    )
    at_rest = residual.xreplace({algebra.atom(each): 0 for each in (first, *others)})
    value = neat(-at_rest / sp.diff(residual, algebra.atom(first)))
    return step(
        "closure.origin",
        position=Condition(algebra.equation(first, value)),
        others=[Condition(algebra.equation(each, 0)) for each in others],
    )


def _rate_equations(geometry: Geometry, joint: Joint) -> list[Equation]:
    try:
        if joint.freedoms.screw:
            return [screw_equation(geometry, joint)[1]]
        rolls = joint.no_slip and joint.freedoms.touches
        return list(no_slip(Derivation(geometry), joint).equations) if rolls else []
    except NoRule:
        return []


@lru_cache(maxsize=32)
def integral(geometry: Geometry, constraint: Constraint) -> Integral | None:
    """Recognise a linear constraint whose derivative is the law of a screw, or a no-slip equation."""
    algebra, residual = geometry.algebra, constraint_equation(geometry, constraint).residual
    derivative = algebra.rate(residual)
    rates = algebra.variables_in(derivative)
    if constraint.implied or len(rates) < 2 or not all(each.order for each in rates):
        return None
    for joint in geometry.mechanism.joints:
        for equation in _rate_equations(geometry, joint):
            if not algebra.variables_in(sp.cancel(equation.residual / derivative)):
                return Integral(joint, equation, _origin(geometry, residual))
    return None


def _integration_steps(derivation: Derivation, found: Integral, equation: Equation) -> list[Step]:
    geometry, joint = derivation.geometry, found.joint
    if not joint.freedoms.screw:
        integrating = IntegrateRolling(equation.shown, Ref(found.rates.shown), found.origin)
        return [*no_slip(derivation, joint).steps, integrating]
    algebra, axis = geometry.algebra, joint.direction or ZERO
    turning = geometry.frames.dot(geometry.omega(joint.solid, joint.base), geometry.vector(axis))
    angles = {
        algebra.atom(rate): algebra.symbol(rate.name) for rate in algebra.variables_in(turning) if rate.order
    }
    turn = neat(turning).xreplace(angles)
    advance = turn * geometry.scalar(joint.pitch or ZERO) / (2 * sp.pi) * (1 if joint.hand == "right" else -1)
    amounts = algebra.tree(turn), algebra.tree(advance)
    return [ScrewTravel(equation.shown, joint.solid, joint.base, joint.hand, *amounts, axis, found.origin)]


def constraint_steps(derivation: Derivation, constraint: Constraint, equation: Equation) -> list[Step]:
    """Return the steps to a constraint's scalar equation. There are none if it is on the page."""
    if derivation.has_shown(equation.shown):
        return []
    geometry, relation = derivation.geometry, constraint.relation
    if constraint.implied:
        return [SliderAngles(equation.shown)]
    if (found := integral(geometry, constraint)) is not None:
        return _integration_steps(derivation, found, equation)
    if (crossed := square_axes(geometry, constraint)) is not None:
        return [crossed, _dot_product_step(geometry, relation, equation)]
    if equation.shown.terms == relation.terms:
        return [StatedConstraint(equation.shown)]
    opened = [part for part in walk(relation) if isinstance(part, Span)]
    if not opened and isinstance(relation.left, Call) and relation.left.function == "dot":
        return [_dot_product_step(geometry, relation, equation)]
    spans = [equal(part, geometry.frames.tree(geometry.vector(part))) for part in dict.fromkeys(opened)]
    reason = point_in_plane(geometry, constraint)
    return [*([reason] if reason else []), VectorCondition(equation.shown, relation, tuple(spans))]


def _dot_product_step(geometry: Geometry, relation: Relation, equation: Equation) -> Step:
    frames = geometry.frames
    axes = [part for part in walk(relation) if isinstance(part, Axis)]
    basis = min(frames.names, key=lambda b: max(frames.in_basis(frames.unit(a), b).size for a in axes))
    vectors = [equal(axis, frames.tree(frames.in_basis(frames.unit(axis), basis))) for axis in axes]
    vectors = [vector for vector in vectors if vector.left != vector.right]
    return VectorCondition(equation.shown, relation, tuple(vectors))
