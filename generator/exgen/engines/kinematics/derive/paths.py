"""This module names a curve from its parametric equations."""

import sympy as sp

from exgen.engines.closure.derive.roots import harmonic, trig_angles
from exgen.model.expr import Column, Expr, equal
from exgen.model.steps import Ref, Step, step
from exgen.symbolic.algebra import INVERSE_TRIG, NoRule, Scalar, is_zero, neat
from exgen.symbolic.derivation import Derivation, result
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector


def shape_steps(derivation: Derivation, name: Expr, position: Vector, basis: str) -> list[Step]:
    """Recognise a line, a circle or an ellipse, with the known laws put in if that is what shows it."""
    geometry, algebra = derivation.geometry, derivation.geometry.algebra
    components = geometry.frames.components(position, basis)
    if shape := _shape(geometry, components):
        return [shape]
    variables = algebra.variables_in(sp.Tuple(*components))
    known = [derivation.laws[each] for each in variables if each in derivation.laws]
    laws = [law for law in known if not law.formula.has(*INVERSE_TRIG)]
    values = {algebra.atom(law.target): algebra.opened(law.formula) for law in laws}
    components = [component.xreplace(values) for component in components]
    if not laws or not (shape := _shape(geometry, components)):
        return []
    column = Column(tuple(map(algebra.written, components)), basis)
    return [
        step("closure.put_back", laws=[Ref(law.shown) for law in laws]),
        result(equal(name, column)),
        shape,
    ]


def _shape(geometry: Geometry, components: list[Scalar]) -> Step | None:
    variables = geometry.algebra.variables_in(sp.Tuple(*components))
    if len(variables) != 1:
        return None
    parameter = geometry.algebra.atom(variables[0])
    if not any(sp.diff(each, parameter).has(parameter) for each in components):
        return step("trajectory.straight")
    for angle in trig_angles(sp.Tuple(*components), parameter)[:1]:
        try:
            along_cos, along_sin, _ = zip(
                *(harmonic(each, angle, parameter) for each in components), strict=True
            )
        except NoRule:
            return None
        first, second = sp.Matrix(along_cos), sp.Matrix(along_sin)
        if all(map(is_zero, first.cross(second))):
            return step("trajectory.straight")
        squares = dict.fromkeys(neat(each.dot(each)) for each in (first, second))
        roots = (sp.sqrt(sp.factor(each)).replace(sp.Abs, geometry.magnitude) for each in squares)
        radii = [geometry.algebra.tree(each) for each in roots] if is_zero(first.dot(second)) else []
        return step("trajectory.conic", radii=radii)
    return None
