"""This module tells the nature of a relative motion."""

from contextlib import suppress

from exgen.engines.closure.derive.parallelograms import parallelogram_steps
from exgen.engines.kinematics.derive.contacts import simplest_basis
from exgen.model.expr import ZERO, Expr, Omega, Relation, Sym, Velocity, ZeroVector, call, equal
from exgen.model.graphs import joints_between
from exgen.model.mechanism import Joint
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule
from exgen.symbolic.derivation import Derivation
from exgen.symbolic.geometry import Geometry


def _is_null(geometry: Geometry, vector: Expr) -> bool:
    return geometry.vanishes(geometry.algebra.atom(call("norm", vector)))


def _names_its_motion(joint: Joint) -> bool:
    """A joint with one freedom, or a ball joint, tells the nature of the motion by itself."""
    freedoms = joint.freedoms
    return freedoms.count == 1 or (freedoms.has_centre and freedoms.rotations == "uvw")


def nature(derivation: Derivation, solid: int, frame: int) -> Step:
    """Name a motion after its joint, or else after its rotation vector and its still points."""
    geometry, motion = derivation.geometry, f"{solid}/{frame}"
    joint = joints_between(geometry.mechanism).get((solid, frame))
    if joint is not None and _names_its_motion(joint):
        return step(
            f"motion.{joint.type}", motion=motion, point=Sym(joint.at or ""), direction=joint.direction
        )
    name = Omega(solid, frame)
    if translates(geometry, solid, frame):
        return _translation(derivation, solid, frame)
    omega = geometry.omega(solid, frame)
    written = equal(name, geometry.frames.tree(omega))
    compact = geometry.frames.in_basis(omega, simplest_basis(geometry, omega))
    axis = geometry.mechanism.canonical_axis(compact.terms[0][0]) if len(compact) == 1 else None
    steady = axis is not None and not geometry.frames.rate(
        geometry.frames.unit(axis), geometry.basis_of(frame)
    )
    # For some values of the constants, the motion might be a translation.
    derivation.assumptions.append(Relation((call("norm", name), ZERO), (">",)))
    contact = [joint.at] if joint is not None and joint.no_slip and joint.at else []
    points = dict.fromkeys((*contact, *geometry.mechanism.points))
    still = [point for point in points if _is_null(geometry, Velocity(point, solid, frame))]
    lasting = [point for point in still if _is_null(geometry, Velocity(point, None, frame))]
    if still:
        fixed = bool(lasting) and (steady or not contact)
        point = lasting[0] if fixed else still[0]
        return step(
            "motion.about_fixed" if fixed else "motion.instantaneous",
            motion=motion,
            point=Sym(point),
            axis=axis if steady or not fixed else None,
            omega=written,
            still=equal(Velocity(point, solid, frame), ZeroVector()),
            rolls=point in contact,
        )
    along = call("dot", Velocity(geometry.mechanism.points[0], solid, frame), name)
    slides = not geometry.vanishes(geometry.algebra.atom(along))
    if steady:
        return step("motion.screwing" if slides else "motion.plane", motion=motion, axis=axis, omega=written)
    return step("motion.general", motion=motion, omega=written, slides=slides)


def carrying_crank(geometry: Geometry, solid: int, frame: int) -> tuple[str, Joint] | None:
    """Return a point of the solid that a crank carries round, and that crank's pivot on the frame."""
    joints = joints_between(geometry.mechanism)
    for (first, crank), pin in joints.items():
        pivot = joints.get((crank, frame))
        if first == solid and pin.is_pivot and pin.at and pivot and pivot.is_pivot:
            return pin.at, pivot
    return None


def translates(geometry: Geometry, solid: int, frame: int) -> bool:
    return _is_null(geometry, Omega(solid, frame))


def _translation(derivation: Derivation, solid: int, frame: int) -> Step:
    geometry, name = derivation.geometry, Omega(solid, frame)
    members: list[Expr] = [name, ZeroVector()]
    reasons: list[Step] = []
    with suppress(NoRule):
        omega = geometry.omega(solid, frame)
        members = [name, geometry.frames.tree(omega), ZeroVector()]
        rates = [rate for _, length in omega for rate in geometry.algebra.variables_in(length)]
        reasons = parallelogram_steps(derivation, rates)
    point, pivot = carrying_crank(geometry, solid, frame) or (None, None)
    return step(
        "motion.translation",
        motion=f"{solid}/{frame}",
        omega=equal(*members),
        reasons=reasons,
        by_closure=members[1] != ZeroVector() and not reasons,
        point=point and Sym(point),
        centre=pivot and Sym(pivot.at or ""),
        direction=pivot and pivot.direction,
    )
