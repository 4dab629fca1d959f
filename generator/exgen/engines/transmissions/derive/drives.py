"""This module states the law of a belt, a chain, a cable, a worm gear or a screw, in the file's rates."""

import sympy as sp

from exgen.engines.kinematics.derive.contacts import RateEquations, no_slip, screw_equation
from exgen.engines.transmissions.derive.meshes import Mesh, meshes_of
from exgen.engines.transmissions.steps import BeltLaw, StrandLaw, WormLaw
from exgen.model.drives import Belt, Strand, WormGear
from exgen.model.expr import Div, Expr, Mul, Neg, Num, Velocity, call, equal
from exgen.model.mechanism import GROUND, Joint
from exgen.model.steps import Step
from exgen.symbolic.algebra import NoRule, Scalar, neat
from exgen.symbolic.derivation import Derivation, Equation
from exgen.symbolic.geometry import Geometry


def rate_equations(derivation: Derivation, joint: Joint) -> RateEquations:
    """Return the equations that a joint imposes on rates alone, with no steps if they are on the page."""
    geometry = derivation.geometry
    if joint.no_slip:
        return no_slip(derivation, joint)
    if joint.freedoms.screw:
        stated, equation = screw_equation(geometry, joint)
    elif isinstance(joint.drive, Strand):
        stated, equation = _strand(geometry, joint, joint.drive)
    elif joint.drive is not None:
        stated, equation = _two_wheels(geometry, joint)
    else:
        return RateEquations((), ())
    return RateEquations(() if derivation.has_shown(equation.shown) else (stated,), (equation,))


def _equation(geometry: Geometry, left: Scalar, right: Scalar) -> Equation:
    if left.could_extract_minus_sign():
        left, right = -left, -right
    return Equation(left, right, geometry.algebra.equation(left, right))


def _two_wheels(geometry: Geometry, joint: Joint) -> tuple[Step, Equation]:
    mesh, drive = meshes_of(geometry).get(joint), joint.drive
    if mesh is None:
        raise NoRule(f"a wheel of the {joint.type} {joint.solid}/{joint.base} has no basis; give it one")
    driving, driven = mesh.sizes
    equation = _equation(geometry, driven * mesh.driven.rate, mesh.sign * driving * mesh.driving.rate)
    carrier = None if mesh.carrier == GROUND else mesh.carrier
    if isinstance(drive, WormGear):
        return _worm_step(drive, mesh, equation), equation
    solids, crossed = tuple(sorted((joint.solid, joint.base))), isinstance(drive, Belt) and drive.crossed
    stated = BeltLaw(equation.shown, joint.type, solids, mesh.in_teeth, crossed, carrier)
    return stated, equation


def _worm_step(drive: WormGear, mesh: Mesh, equation: Equation) -> Step:
    worm, wheel = drive.worm, drive.wheel
    backwards = worm.axis.of if isinstance(worm.axis, Neg) else Neg(worm.axis)
    return WormLaw(
        worm=worm.solid,
        wheel=wheel.solid,
        threads=None if worm.size == Num(1) else worm.size,
        hand=drive.hand,
        worm_axis=worm.axis,
        wheel_axis=wheel.axis,
        pushed=backwards if drive.hand == "right" else worm.axis,
        positive=mesh.sign > 0,
        equation=equation.shown,
    )


def _strand(geometry: Geometry, joint: Joint, drive: Strand) -> tuple[Step, Equation]:
    """The law n V(G,load)·d = V(K,drum)·d holds for any vector d along the strand, be it not a unit one."""
    frames, drum = geometry.frames, drive.wheel.solid
    along: Expr = drive.direction.numerator if isinstance(drive.direction, Div) else drive.direction
    direction = geometry.vector(along)
    if len(direction) == 1:
        along = direction.terms[0][0]
        direction = frames.unit(along)
    velocity = Velocity(drive.end, drive.load, drive.carrier)
    wound = frames.cross(geometry.omega(drum, drive.carrier), geometry.vector(drive.lever))
    travel, speed = (neat(frames.dot(each, direction)) for each in (geometry.vector(velocity), wound))
    equation = _equation(geometry, sp.S(drive.strands) * travel, speed)
    drawn: Expr = call("dot", velocity, along)
    if drive.strands > 1:
        drawn = Mul((Num(drive.strands), drawn))
    condition = (
        equal(drawn, call("dot", Velocity(joint.at, drum, drive.carrier), along)) if joint.at else None
    )
    stated = StrandLaw(equation.shown, joint.type, drum, drive.load, drive.strands, condition)
    return stated, equation
