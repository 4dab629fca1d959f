"""This module finds the law of a rate through a transmission, which may have several inputs."""

from collections.abc import Collection, Sequence

import sympy as sp

from exgen.engines.transmissions.derive.combination import solved_for
from exgen.engines.transmissions.derive.stages import (
    Stage,
    TrainMethod,
    stage_equations,
    stages_of,
    takes_formula,
)
from exgen.engines.transmissions.derive.trains import (
    grouped_sections,
    quotient,
    ratio_along,
    remembered,
    sections_between,
)
from exgen.engines.transmissions.steps import FromEquation, StageProduct
from exgen.model.expr import Sym, equal
from exgen.model.steps import Ref, Result, Step, step
from exgen.symbolic.algebra import NoRule, Scalar, size
from exgen.symbolic.derivation import Derivation, Equation, Law, Solved
from exgen.symbolic.linear_systems import all_rates, choose
from exgen.symbolic.steps import leading_to

# A planet's own mesh ties three rates, and is longer to eliminate than Willis's formula is to write.
_PLANET_COST = 10


def chosen_stages(derivation: Derivation, target: Sym, known: Collection[Sym]) -> list[Stage]:
    """Return the fewest stages that give a rate from the `known` ones."""
    geometry, stages = derivation.geometry, stages_of(derivation)
    if not stages:
        raise NoRule("the mechanism has no gear, belt, cable or screw")
    unknowns = [rate for rate in all_rates(geometry) if rate not in map(geometry.algebra.atom, known)]
    unknowns += dict.fromkeys(unknown for stage in stages for unknown in stage.unknowns)
    costs = [size(stage.residual) + (0 if stage.epicyclic else _PLANET_COST) for stage in stages]
    rows = choose(
        geometry, [stage.residual for stage in stages], costs, geometry.algebra.atom(target), unknowns
    )
    return [stages[row] for row in rows]


def _solve_together(
    derivation: Derivation, target: Sym, known: Collection[Sym], by: TrainMethod | None
) -> Solved:
    """State the equations of the stages that give a rate, and solve them as one system."""
    geometry, fork = derivation.geometry, derivation.fork()
    steps: list[Step] = []
    equations: list[Equation] = []
    stages = chosen_stages(derivation, target, known)
    for stage in stages:
        found = stage_equations(fork, stage, by)
        steps += fork.show(found.steps)
        equations += [each for each in found.equations if each not in equations]
    unknowns = [rate for rate in all_rates(geometry) if rate not in map(geometry.algebra.atom, known)]
    unknowns += dict.fromkeys(unknown for stage in stages for unknown in stage.unknowns)
    residuals = [equation.residual for equation in equations]
    rows = choose(geometry, residuals, list(map(size, residuals)), geometry.algebra.atom(target), unknowns)
    solved = solved_for(geometry, [equations[row] for row in rows], target, unknowns)
    if len(rows) > 1:
        return solved.after(*steps)
    equation = equations[rows[0]]
    if (shortened := leading_to(steps, solved.law.shown)) is not None:
        return Solved(tuple(shortened), solved.law)
    return Solved((*steps, FromEquation(Ref(equation.shown), bool(steps))), solved.law)


def solve_stages(
    derivation: Derivation, target: Sym, known: Collection[Sym], by: TrainMethod | None
) -> Solved:
    """Find a rate from several others. Around a train with two inputs, each branch is followed apart."""
    algebra, stages = derivation.geometry.algebra, chosen_stages(derivation, target, known)
    tied = [[each for each in algebra.variables_in(stage.residual) if each.order] for stage in stages]
    junctions = [rates for rates in tied if len(rates) > 2]
    if len(stages) == 1 or len(junctions) != 1 or any(stage.unknowns for stage in stages):
        return _solve_together(derivation, target, known, by)
    fork, steps, values = derivation.fork(), list[Step](), dict[Scalar, Scalar]()

    def keep(solved: Solved) -> None:
        steps.extend(fork.show([*solved.steps, Result(solved.law.shown, False)]))
        values[algebra.atom(solved.law.target)] = solved.law.formula.xreplace(values)

    fed = [rate for rate in junctions[0] if rate not in known and _is_geared_to(derivation, rate, known)]
    outputs = [rate for rate in junctions[0] if rate not in (*known, *fed)]
    if len(outputs) != 1 or (outputs != [target] and not _is_geared_to(derivation, target, outputs)):
        return _solve_together(derivation, target, known, by)
    for rate in fed:
        keep(train_law(fork, rate, list(known), by))
    keep(_solve_together(fork, outputs[0], [*known, *fed], by))
    if outputs != [target]:
        keep(train_law(fork, target, outputs, by))
    whole = values[algebra.atom(target)]
    formula = sp.Add(*(sp.factor(sp.diff(whole, rate)) * rate for rate in map(algebra.atom, known)))
    return Solved((*steps, step("train.chained")), Law(target, formula, algebra.equation(target, formula)))


def _is_geared_to(derivation: Derivation, rate: Sym, others: Collection[Sym]) -> bool:
    atom = derivation.geometry.algebra.atom
    try:
        sections_between(derivation, [*map(atom, others)], atom(rate))
    except NoRule:
        return False
    return True


def train_law(derivation: Derivation, target: Sym, known: Sequence[Sym], by: TrainMethod | None) -> Solved:
    """Find a rate from the nearest of the `known` ones, or from several if the train has several inputs."""
    algebra, driven = derivation.geometry.algebra, derivation.geometry.algebra.atom(target)
    try:
        sections = grouped_sections(
            derivation, sections_between(derivation, [*map(algebra.atom, known)], driven), by
        )
    except NoRule:
        return solve_stages(derivation, target, known, by)
    driving, stage = sections[0].driving, sections[0].stage
    if len(sections) == 1 and stage and not (stage.is_on_fixed_axes and takes_formula(derivation, stage, by)):
        solved = solve_stages(derivation, target, algebra.variables_in(driving), by)
        return solved.after(remembered(derivation, driving, driven, sections[0].ratio))
    found = ratio_along(derivation, sections, by)
    steps = [
        *(step("train.chained") if isinstance(each, StageProduct) else each for each in found.steps),
        remembered(derivation, driving, driven, sp.Mul(*(each.ratio for each in sections))),
    ]
    if len(sections) == 1 and stage and len(stage.meshes) > 1:
        steps += [
            Result(equal(quotient(derivation, driving, driven), *found.forms), False),
            step("point.thus"),
        ]
    formula = found.ratio * driving
    return Solved(tuple(steps), Law(target, formula, algebra.equation(target, formula)))


def is_a_transmission(derivation: Derivation, stages: Sequence[Stage]) -> bool:
    """Tell whether some stages are better taken in turn than as one system of no-slip equations."""
    if any(stage.unknowns for stage in stages):
        return False
    if any(joint.drive for stage in stages for joint in stage.joints):
        return True
    chained = len(stages) > 1 and all(stage.meshes or stage.joints[0].freedoms.screw for stage in stages)
    return chained or any(stage.meshes and all(mesh.in_teeth for mesh in stage.meshes) for stage in stages)
