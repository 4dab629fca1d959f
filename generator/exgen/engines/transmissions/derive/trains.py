"""This module follows a transmission from one rate to another, stage after stage."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import sympy as sp

from exgen.engines.transmissions.derive.combination import solved_for
from exgen.engines.transmissions.derive.stages import (
    Stage,
    TrainMethod,
    formula_step,
    stage_equations,
    stages_of,
    takes_formula,
    train,
    wheels_formula,
)
from exgen.engines.transmissions.steps import FromEquation, StageProduct
from exgen.model.expr import Div, Expr, Mul, Num, Pow, Relation, Sym, equal
from exgen.model.graphs import simple_paths
from exgen.model.steps import Ref, Result, Step, step
from exgen.symbolic.algebra import NoRule, Scalar, neat, shortest, size
from exgen.symbolic.derivation import Derivation, Equation, Law, Solved
from exgen.symbolic.linear_systems import all_rates, choose
from exgen.symbolic.steps import leading_to

# A planet's own mesh ties three rates, and is longer to eliminate than Willis's formula is to write.
_PLANET_COST = 10


@dataclass(frozen=True)
class Section:
    """Along a section of the transmission, `driven` = `ratio` × `driving`. A known one has no stage."""

    driving: Scalar
    driven: Scalar
    ratio: Scalar
    stage: Stage | None


@dataclass(frozen=True)
class TrainRatio:
    """The steps lead to a ratio, and `forms` are the ways to write it, from the first to the last."""

    steps: tuple[Step, ...]
    forms: tuple[Expr, ...]
    ratio: Scalar
    by_formula: bool = False


def quotient(derivation: Derivation, driving: Scalar, driven: Scalar) -> Expr:
    return Div(*map(derivation.geometry.algebra.tree, (driven, driving)))


def remembered(derivation: Derivation, driving: Scalar, driven: Scalar, ratio: Scalar) -> Step:
    """This silent step has the ratio checked, and lets later questions find it among what is shown."""
    return step("ratio.law", law=_as_quotient(derivation, driving, driven, ratio))


def _as_quotient(derivation: Derivation, driving: Scalar, driven: Scalar, ratio: Scalar) -> Relation:
    return derivation.geometry.algebra.equation(quotient(derivation, driving, driven), ratio)


def _stages_between(derivation: Derivation, starts: Sequence[Scalar], end: Scalar) -> list[Section]:
    """Return the shortest way to a rate, through stages that each tie two rates only."""
    rates, ties = all_rates(derivation.geometry), dict[tuple[Scalar, Scalar], Stage]()
    for stage in stages_of(derivation):
        held = [rate for rate in rates if sp.diff(stage.residual, rate) != 0]
        if len(held) == 2 and not stage.unknowns:
            ties.setdefault((held[0], held[1]), stage)
            ties.setdefault((held[1], held[0]), stage)
    ways = [path for start in starts for path in simple_paths(ties, start, end)[:1] if len(path) > 1]
    if not ways:
        raise NoRule("the stages do not form a simple train")

    def new_stages(way: Sequence[Scalar]) -> int:
        sections = (Section(*pair, ties[pair].ratio(*pair), None) for pair in pairwise(way))
        return sum(not _is_known(derivation, section) for section in sections)

    shortest_way = min(ways, key=lambda way: (len(way), new_stages(way), starts[::-1].index(way[0])))
    stages = {pair: ties[pair] for pair in pairwise(shortest_way)}
    if len({stage.joints for stage in stages.values()}) < len(stages):
        raise NoRule("one contact gives several of these stages")
    return [Section(*pair, stage.ratio(*pair), stage.driven_by(pair[0])) for pair, stage in stages.items()]


def _joined(sections: Sequence[Section], stage: Stage | None) -> Section:
    ratio = sp.Mul(*(section.ratio for section in sections))
    return Section(sections[0].driving, sections[-1].driven, ratio, stage)


def _is_known(derivation: Derivation, section: Section) -> bool:
    forwards = _as_quotient(derivation, section.driving, section.driven, section.ratio)
    backwards = _as_quotient(derivation, section.driven, section.driving, 1 / section.ratio)
    return derivation.has_shown(forwards) or derivation.has_shown(backwards)


def _grouped(derivation: Derivation, sections: list[Section], by: TrainMethod | None) -> list[Section]:
    """Join what an earlier question found, and the wheels on fixed axes that take one formula."""
    grouped: list[Section] = []
    while sections:
        heads = (_joined(sections[:count], None) for count in range(len(sections), 0, -1))
        known = next((head for head in heads if _is_known(derivation, head)), None)
        # A question that names its method is not answered by another's result.
        if known is not None and (by is None or known.driven != sections[-1].driven or grouped):
            grouped.append(known)
            sections = sections[[each.driven for each in sections].index(known.driven) + 1 :]
            continue
        section, sections = sections[0], sections[1:]
        before, after = grouped[-1].stage if grouped else None, section.stage
        if before and after and _share_a_formula(derivation, before, after, by):
            section = _joined([grouped.pop(), section], train([*before.meshes, *after.meshes]))
        grouped.append(section)
    return grouped


def _share_a_formula(derivation: Derivation, first: Stage, second: Stage, by: TrainMethod | None) -> bool:
    if not all(each.is_on_fixed_axes and takes_formula(derivation, each, by) for each in (first, second)):
        return False
    before, after = first.meshes[-1], second.meshes[0]
    return before.driven.rate == after.driving.rate and before.in_teeth == after.in_teeth


def _section_ratio(
    derivation: Derivation, section: Section, stage: Stage, by: TrainMethod | None
) -> TrainRatio:
    geometry, algebra = derivation.geometry, derivation.geometry.algebra
    formula = takes_formula(derivation, stage, by)
    if formula and stage.is_on_fixed_axes:
        ends = stage.meshes[0].driving.rate, stage.meshes[-1].driven.rate
        if ends == (section.driving, section.driven):
            forms = wheels_formula(geometry, stage.meshes)
            return TrainRatio((formula_step(stage, None),), forms, section.ratio, by_formula=True)
    found = stage_equations(derivation, stage, by)
    others = [rate for rate in all_rates(geometry) if rate != section.driving]
    (target,) = algebra.variables_in(section.driven)
    if len(found.equations) > 1:
        solved = solved_for(geometry, found.equations, target, others)
        ratio = sp.factor(sp.cancel(solved.law.formula / section.driving))
        return TrainRatio((*found.steps, *solved.steps), (algebra.tree(ratio),), ratio)
    (equation,) = found.equations
    ratio = Stage(equation.residual, ()).ratio(section.driving, section.driven)
    ratio = shortest(ratio, neat(ratio))
    if not stage.epicyclic and (leading := leading_to(found.steps, equation.shown)):
        return TrainRatio(tuple(leading), (algebra.tree(ratio),), ratio, formula)
    deduced = FromEquation(Ref(equation.shown), bool(found.steps))
    return TrainRatio((*found.steps, deduced), (algebra.tree(ratio),), ratio, formula)


def _stage_law(derivation: Derivation, section: Section, found: TrainRatio) -> Relation:
    """Between like motions a stage has a ratio. From a rotation to a translation, one writes v = R ω."""
    algebra, problem = derivation.geometry.algebra, derivation.geometry.problem
    rates = algebra.variables_in(section.driving * section.driven)
    if len({problem.dimension_of(rate) for rate in rates}) == 1:
        return equal(quotient(derivation, section.driving, section.driven), *found.forms)
    return algebra.equation(section.driven, found.ratio * section.driving)


def _along(derivation: Derivation, sections: list[Section], by: TrainMethod | None) -> TrainRatio:
    """Find the ratio of each section in turn, then their product."""
    tree = derivation.geometry.algebra.tree
    steps: list[Step] = []
    found: list[TrainRatio] = []
    for index, section in enumerate(sections):
        stage = section.stage
        twin = next((k for k in range(index) if sections[k].ratio == section.ratio), None)
        if stage is None:
            own = TrainRatio((), (tree(section.ratio),), section.ratio, by_formula=True)
        elif twin is not None:
            own = replace(found[twin], steps=(step("train.identical"),), forms=found[twin].forms[-1:])
        else:
            own = _section_ratio(derivation, section, stage, by)
        found.append(own)
        if len(sections) == 1:
            return own if stage else replace(own, steps=(step("closure.found"),))
        if stage is not None:
            shown = Result(_stage_law(derivation, section, own), False)
            kept = remembered(derivation, section.driving, section.driven, section.ratio)
            steps += [*own.steps, shown, kept]
    ratio = sp.Mul(*(each.ratio for each in found))
    product = Mul(tuple(quotient(derivation, each.driving, each.driven) for each in sections))
    identical = len({each.ratio for each in found}) == 1
    last = Pow(found[0].forms[-1], Num(len(found))) if identical else tree(ratio)
    by_formula = all(each.by_formula for each in found)
    return TrainRatio((*steps, StageProduct()), (product, last), ratio, by_formula)


def train_ratio(derivation: Derivation, output: Sym, input: Sym, by: TrainMethod | None) -> TrainRatio:
    """Find output / input as the product of the ratios of the stages between them."""
    atom = derivation.geometry.algebra.atom
    sections = _stages_between(derivation, [atom(input)], atom(output))
    return _along(derivation, _grouped(derivation, sections, by), by)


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


def solve_stages(
    derivation: Derivation, target: Sym, known: Collection[Sym], by: TrainMethod | None
) -> Solved:
    """State the equations of the stages that give a rate, and solve them together."""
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


def train_law(derivation: Derivation, target: Sym, known: Sequence[Sym], by: TrainMethod | None) -> Solved:
    """Find a rate from the nearest of the `known` ones, or from several if the train has several inputs."""
    algebra, driven = derivation.geometry.algebra, derivation.geometry.algebra.atom(target)
    try:
        sections = _grouped(derivation, _stages_between(derivation, [*map(algebra.atom, known)], driven), by)
    except NoRule:
        return solve_stages(derivation, target, known, by)
    driving, stage = sections[0].driving, sections[0].stage
    if len(sections) == 1 and stage and not (stage.is_on_fixed_axes and takes_formula(derivation, stage, by)):
        solved = solve_stages(derivation, target, algebra.variables_in(driving), by)
        return solved.after(remembered(derivation, driving, driven, sections[0].ratio))
    found = _along(derivation, sections, by)
    steps = [
        *(step("train.chained") if isinstance(each, StageProduct) else each for each in found.steps),
        remembered(derivation, driving, driven, sp.Mul(*(each.ratio for each in sections))),
    ]
    if len(sections) == 1 and stage:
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
