"""The positions of a loop in which its output stops and turns back."""

from collections.abc import Iterator

import sympy as sp

from exgen.engines.closure.derive.loops import find_loops, project
from exgen.engines.closure.derive.roots import harmonic, trig_angles
from exgen.model.expr import Extreme, Sym
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import Scalar, neat, reduce_trig
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.vectors import Vector


def dead_centres(geometry: Geometry, of: Sym, extreme: Extreme) -> Iterator[tuple[Scalar, Step]]:
    """Yield the values that `of` may take at its extreme, each with the step that finds it.

    A crank and its rod in line act as one bar; a crank square to its slot makes a right triangle.
    """
    over = Sym(extreme.over)
    algebra, frames, unknown = geometry.algebra, geometry.frames, geometry.algebra.atom(of)
    for loop in find_loops(geometry):
        basis = project(geometry, loop).basis
        held = {term: set(geometry.variables_in(Vector((term,)), basis)) for term in loop.whole}
        cranks = [
            term for term, names in held.items() if names == {over} and not algebra.variables_in(term[1])
        ]
        rods = [term for term, names in held.items() if names - {over, of}]
        if len(cranks) != 1 or len(rods) != 1:
            continue
        crank, rod = cranks[0], rods[0]
        rest = Vector(tuple(term for term in held if term not in (crank, rod)))
        for sign in (1, -1):
            if algebra.variables_in(rod[1]):
                normals = [axis for axis in frames.axes(rod[0].basis) if axis != rod[0]]
                sides = [(frames.along(rest, axis), sign * crank[1]) for axis in normals]
                rule = "extreme.square"
            else:
                reach = geometry.magnitude(rod[1]) + sign * geometry.magnitude(crank[1])
                sides = [(geometry.squared_norm(rest), reach**2)]
                rule = "extreme.aligned"
            for left, right in sides:
                there = {unknown: algebra.atom(extreme)}
                why = step(
                    rule,
                    axes=[crank[0], rod[0]],
                    stretched=sign > 0,
                    equation=algebra.equation(left.xreplace(there), right),
                )
                yield from ((root, why) for root in _roots(geometry, left - right, unknown))


def _roots(geometry: Geometry, residual: Scalar, unknown: Scalar) -> list[Scalar]:
    if angles := trig_angles(residual, unknown):
        a, b, c = harmonic(reduce_trig(residual), angles[0], unknown)
        if a == 0:
            found = [sp.asin(neat(-c / b)), sp.pi - sp.asin(neat(-c / b))]
        elif b == 0:
            found = [sign * sp.acos(neat(-c / a)) for sign in (1, -1)]
        else:
            common = geometry.magnitude(sp.gcd(a, b))
            a, b, c = (neat(each / common) for each in (a, b, c))
            phase = sp.atan(b / a) + sp.pi * int(geometry.sign(a) < 0) if geometry.sign(a) else sp.atan2(b, a)
            found = [phase + sign * sp.acos(neat(-c) / sp.sqrt(a**2 + b**2)) for sign in (1, -1)]
        return [root - angles[0] + unknown for root in found]
    if sp.diff(residual, unknown, 2) != 2:
        return []
    centre = -sp.diff(residual, unknown).xreplace({unknown: 0}) / 2
    return [centre + sign * sp.sqrt(-residual.xreplace({unknown: centre})) for sign in (1, -1)]
