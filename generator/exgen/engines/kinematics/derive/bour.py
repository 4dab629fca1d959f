"""This module writes out the derivative of a vector that is held in moving bases."""

from string import ascii_letters

from exgen.model.expr import Axis, Expr, Omega, Rate, Sym, ZeroVector, call, equal, total
from exgen.model.steps import Step, step
from exgen.symbolic.derivation import Derivation
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector


def bour_steps(derivation: Derivation, vector: Vector, frame: int) -> list[Step]:
    """Differentiate each unit vector that turns in the frame, by Bour's formula du/dt = Ω ∧ u."""
    geometry, frames = derivation.geometry, derivation.geometry.frames
    lines = []
    for axis in dict.fromkeys(axis for axis, _ in vector):
        omega = frames.omega(axis.basis, geometry.basis_of(frame))
        if turned := frames.cross(omega, frames.unit(axis)):
            product = call("cross", frames.tree(omega), axis)
            lines.append(
                equal(Rate(axis, frame), *_named_product(geometry, axis, frame), product, frames.tree(turned))
            )
    fresh = [line for line in lines if not derivation.has_shown(line)]
    known = [equal(line.left, line.right) for line in lines if line not in fresh]
    return derivation.show([step("point.bour", lines=fresh, known=known)] if lines else [])


def _named_product(geometry: Geometry, axis: Axis, frame: int) -> list[Expr]:
    """Write Ω ∧ u with the rotation of the solid in which the unit vector is fixed, if there is one."""
    owners = [s for s in geometry.mechanism.solids if str(s) == axis.basis.rstrip(ascii_letters)]
    fixed = [
        s for s in owners if geometry.mechanism.basis_of(s) and not geometry.frames.omega(axis.basis, str(s))
    ]
    return [call("cross", Omega(solid, frame), axis) for solid in fixed]


def product_rule(geometry: Geometry, vector: Vector, frame: int) -> Expr:
    """Write Σ k' u + k du/dt, with the derivatives of the unit vectors still to be found."""
    frames, algebra, terms = geometry.frames, geometry.algebra, []
    for axis, length in vector:
        if (rate := algebra.rate(length)) != 0:
            terms.append(frames.tree(Vector(((axis, rate),))))
        if frames.rate(frames.unit(axis), geometry.basis_of(frame)):
            terms.append(frames.term_tree(frames.length_tree(length), Rate(axis, frame)))
    return total(terms, empty=ZeroVector())


def steady_rates(geometry: Geometry, vector: Vector) -> list[Sym]:
    """List the constant rates that a vector holds."""
    held = dict.fromkeys(
        variable for _, length in vector for variable in geometry.algebra.variables_in(length)
    )
    return [variable for variable in held if variable.order == 1 and variable.name in geometry.algebra.steady]
