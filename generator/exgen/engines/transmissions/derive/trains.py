"""This module follows a transmission from one rate to another, stage after stage."""

from collections.abc import Sequence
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
from exgen.model.mechanism import GROUND
from exgen.model.steps import Ref, Result, Step, step
from exgen.symbolic.algebra import NoRule, Scalar, neat, shortest
from exgen.symbolic.derivation import Derivation
from exgen.symbolic.linear_systems import all_rates
from exgen.symbolic.steps import leading_to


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


def sections_between(derivation: Derivation, starts: Sequence[Scalar], end: Scalar) -> list[Section]:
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


def grouped_sections(
    derivation: Derivation, sections: list[Section], by: TrainMethod | None
) -> list[Section]:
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
    # On a moving carrier, the formula is in relative rates, and the ratio does not read off it.
    is_relative = formula and stage.meshes[0].carrier != GROUND
    if not is_relative and not stage.epicyclic and (leading := leading_to(found.steps, equation.shown)):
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


def _is_built_alike(first: Section, second: Section) -> bool:
    """Tell whether two epicyclic stages have the same ratio but for the names of their wheels."""
    if not (first.stage and second.stage and first.stage.epicyclic and second.stage.epicyclic):
        return False
    before, after = (
        [size for mesh in each.meshes for size in mesh.sizes] for each in (first.stage, second.stage)
    )
    return (
        len(before) == len(after)
        and sp.cancel(first.ratio.xreplace(dict(zip(before, after, strict=True))) - second.ratio) == 0
    )


def ratio_along(derivation: Derivation, sections: list[Section], by: TrainMethod | None) -> TrainRatio:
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
        elif any(_is_built_alike(earlier, section) for earlier in sections[:index]):
            solids = [stage.meshes[0].driving.solid, *(mesh.driven.solid for mesh in stage.meshes)]
            told = step("train.likewise", solids=solids, carrier=stage.meshes[0].carrier)
            own = TrainRatio((told,), (tree(section.ratio),), section.ratio, by_formula=True)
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
    sections = sections_between(derivation, [atom(input)], atom(output))
    return ratio_along(derivation, grouped_sections(derivation, sections, by), by)
