"""A rate from the derivative of a vector closure, projected so that the unwanted rate drops out."""

from collections.abc import Collection, Iterator

import sympy as sp

from exgen.engines.closure.derive.loops import Loop, closing_steps, find_loops, project
from exgen.engines.closure.steps import DifferentiateLoop, ProjectRates
from exgen.model.expr import Axis, Sym, equal
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import NoRule, Scalar, neat, reduce_trig, size
from exgen.symbolic.derivation import Derivation, Law, Solved
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.linear_systems import isolated, unknown_rates
from exgen.symbolic.steps import leading_to
from exgen.symbolic.vectors import Vector


def _isolating_axes(
    geometry: Geometry, derivative: Vector, wanted: Scalar, unknowns: list[Scalar]
) -> Iterator[Axis]:
    """Yield the unit vectors along which the derivative of a loop holds no unknown but the wanted one."""
    frames = geometry.frames
    for axis in frames.axes():
        residual = reduce_trig(frames.along(derivative, axis))
        if [each for each in unknowns if residual.has(each)] == [wanted]:
            yield from [] if geometry.vanishes(sp.diff(residual, wanted)) else [axis]


def _projected(derivation: Derivation, loop: Loop, axis: Axis, target: Sym, unknowns: list[Scalar]) -> Solved:
    geometry = derivation.geometry
    frames, algebra, basis = geometry.frames, geometry.algebra, project(geometry, loop).basis
    sides = [frames.rate(side, basis) for side in (loop.left, loop.right)]
    left, right = (reduce_trig(frames.along(side, axis)) for side in sides)
    lengths = sp.Tuple(*(length for side in sides for _, length in side))
    removed = [algebra.tree(each) for each in unknowns if lengths.has(each) and each != algebra.atom(target)]
    formula = isolated(left - right, algebra.atom(target))
    law = Law(target, formula, algebra.equation(target, formula))
    differentiated = equal(*map(frames.tree, sides))
    steps: list[Step] = [*closing_steps(derivation, loop), DifferentiateLoop(differentiated, basis)]
    if derivation.has_shown(differentiated):
        steps = [step("closure.recall", vectors=differentiated)]
    steps.append(ProjectRates(algebra.equation(neat(left), neat(right)), axis, tuple(removed)))
    return Solved(tuple(leading_to(steps, law.shown) or steps), law)


def _solutions(derivation: Derivation, target: Sym, unknowns: list[Scalar]) -> Iterator[Solved]:
    geometry = derivation.geometry
    frames, wanted = geometry.frames, geometry.algebra.atom(target)
    for loop in find_loops(geometry):
        basis = project(geometry, loop).basis
        derivative = frames.rate(loop.whole, basis)
        axes = list(_isolating_axes(geometry, derivative, wanted, unknowns))
        slopes = {axis: size(reduce_trig(sp.diff(frames.along(derivative, axis), wanted))) for axis in axes}
        # Along other axes, the rate would be divided by more, and so by zero in ordinary positions.
        axes = [axis for axis in axes if slopes[axis] == min(slopes.values())]
        if set(axes) & set(frames.axes(basis)):
            raise NoRule(f"one scalar equation gives {target.key}")
        yield from (_projected(derivation, loop, axis, target, unknowns) for axis in axes)


def differentiate_loop(derivation: Derivation, target: Sym, known: Collection[Sym] = ()) -> Solved:
    """Derive a rate from one loop, where its scalar equations would have to be solved together.

    The `known` rates are leant on only if no projection gives the target from the given rates alone.
    """
    for leant_on in dict.fromkeys([(), tuple(known)]):
        if found := list(_solutions(derivation, target, unknown_rates(derivation.geometry, leant_on))):
            return min(found, key=lambda solved: size(solved.law.formula))
    raise NoRule(f"no projection of a loop leaves {target.key} alone")
