"""The nature of a relative motion."""

from exgen.engines.algebra import NoRule
from exgen.engines.derivation import Derivation
from exgen.engines.geometry import Geometry
from exgen.engines.graphs import joints_between
from exgen.engines.kinematics.contacts import handiest_basis
from exgen.model.expr import Expr, Omega, Sym, Velocity, ZeroVector, call, equal
from exgen.model.steps import Step, step


def _is_null(geometry: Geometry, vector: Expr) -> bool:
    return geometry.vanishes(geometry.algebra.atom(call("norm", vector)))


def nature(derivation: Derivation, solid: int, frame: int) -> Step:
    geometry, motion = derivation.geometry, f"{solid}/{frame}"
    joint = joints_between(geometry.mechanism).get((solid, frame))
    if joint is not None and joint.type in ("pivot", "slider", "helical", "spherical"):
        return step(
            f"motion.{joint.type}", motion=motion, point=Sym(joint.at or ""), direction=joint.direction
        )
    name = Omega(solid, frame)
    if _is_null(geometry, name):
        return step("motion.translation", motion=motion, omega=equal(name, ZeroVector()))
    omega = geometry.omega(solid, frame)
    written = equal(name, geometry.frames.tree(omega))
    compact = geometry.frames.in_basis(omega, handiest_basis(geometry, omega))
    axis = geometry.mechanism.eldest(compact.terms[0][0]) if len(compact) == 1 else None
    contact = [joint.at] if joint is not None and joint.no_slip and joint.at else []
    for point in (*contact, *geometry.mechanism.points):
        velocity = Velocity(point, solid, frame)
        if _is_null(geometry, velocity):
            lasting = geometry.follows(point, solid) and geometry.follows(point, frame)
            rule = "motion.about_fixed" if lasting else "motion.instantaneous"
            still = equal(velocity, ZeroVector())
            return step(
                rule,
                motion=motion,
                point=Sym(point),
                axis=axis,
                omega=written,
                still=still,
                rolls=bool(contact),
            )
    if axis is not None and axis.basis == "0":
        square = call("dot", Velocity(geometry.anchors(solid)[0], solid, frame), axis)
        if geometry.vanishes(geometry.algebra.atom(square)):
            return step("motion.plane", motion=motion, axis=axis, omega=written)
    raise NoRule(f"the motion {motion} is a general one, with no simple name")
