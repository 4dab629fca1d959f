"""This module cuts a transmission into stages, each of which ties the rates by one linear equation.

A stage is a mesh on fixed axes, a screw, a strand or a contact; or the way through the planets from one
central wheel of an epicyclic train to another, for which Willis's formula holds:

    (ω_b − ω_carrier) / (ω_a − ω_carrier) = (−1)ⁿ Π Z_driving / Π Z_driven
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import Literal

import sympy as sp

from exgen.engines.kinematics.derive.contacts import RateEquations
from exgen.engines.transmissions.derive.drives import rate_equations
from exgen.engines.transmissions.derive.meshes import Gear, Mesh, is_null, meshes_of, positive_axis
from exgen.engines.transmissions.steps import RackFormula, TrainFormula, Willis
from exgen.model.expr import Div, Expr, Mul, Named, Neg, Num, Omega, Pow, Relation, call, equal
from exgen.model.graphs import simple_paths
from exgen.model.mechanism import GROUND, Joint
from exgen.model.steps import Step, step
from exgen.symbolic.algebra import Scalar
from exgen.symbolic.derivation import Derivation, Equation
from exgen.symbolic.geometry import Geometry

TrainMethod = Literal["formula", "rolling"]


@dataclass(frozen=True)
class Stage:
    """`meshes` lead from the driving wheel to the driven one. A stage of another sort has none."""

    residual: Scalar
    joints: tuple[Joint, ...]
    meshes: tuple[Mesh, ...] = ()
    epicyclic: bool = False
    unknowns: tuple[Scalar, ...] = ()

    @property
    def is_on_fixed_axes(self) -> bool:
        """The stage has only toothed or friction wheels, so it joins its neighbours in one formula."""
        wheels = all(mesh.kind in ("external", "internal", "bevel") for mesh in self.meshes)
        return bool(self.meshes) and wheels and not self.epicyclic

    def ratio(self, driving: Scalar, driven: Scalar) -> Scalar:
        return sp.factor(-sp.diff(self.residual, driving) / sp.diff(self.residual, driven))

    def driven_by(self, rate: Scalar) -> "Stage":
        """Return the stage with its meshes in the order in which that rate drives them."""
        if (
            not self.meshes
            or self.meshes[0].driving.rate.has(rate)
            or not self.meshes[-1].driven.rate.has(rate)
        ):
            return self
        return train([mesh.reversed() for mesh in reversed(self.meshes)], self.epicyclic)


def train(meshes: Sequence[Mesh], epicyclic: bool = False) -> Stage:
    """Return the stage that some meshes of one carrier make, end to end."""
    ratio = sp.Mul(*(mesh.ratio for mesh in meshes))
    residual = meshes[-1].driven.rate - ratio * meshes[0].driving.rate
    return Stage(residual, tuple(mesh.joint for mesh in meshes), tuple(meshes), epicyclic)


def stages_of(derivation: Derivation) -> list[Stage]:
    """Return every stage. Willis's relations come first, and make the planets' own meshes a last resort."""
    geometry = derivation.geometry
    meshes = meshes_of(geometry)
    carriers = dict.fromkeys(mesh.carrier for mesh in meshes.values())
    stages = [stage for carrier in carriers for stage in epicyclic_stages(geometry, carrier)]
    for joint in geometry.mechanism.joints:
        if joint in meshes:
            stages.append(train([meshes[joint]]))
        elif joint.ties_rates:
            found = rate_equations(derivation, joint)
            stages += [Stage(each.residual, (joint,), unknowns=found.unknowns) for each in found.equations]
    return stages


def _is_central(geometry: Geometry, gear: Gear, carrier: int) -> bool:
    """A central wheel has the axis about which the carrier turns on the solid that holds it."""
    frames = geometry.frames
    pivots = [j for j in geometry.mechanism.joints if j.is_pivot and carrier in (j.solid, j.base)]
    to_ground = [
        pair
        for j in geometry.mechanism.joints
        if j.is_pivot
        for pair in ((j.solid, j.base), (j.base, j.solid))
    ]
    way = next(iter(simple_paths(to_ground, carrier, GROUND)), (carrier,))
    for pivot in pivots:
        if way[1:2] == (pivot.other(carrier),) and pivot.at and pivot.direction and gear.axis:
            axis = positive_axis(geometry, pivot.direction)
            offset = frames.cross(geometry.span(pivot.at, gear.centre), axis)
            return frames.is_null(gear.axis - axis) and is_null(geometry, offset)
    return False


def epicyclic_stages(geometry: Geometry, carrier: int) -> Iterator[Stage]:
    """Yield a stage for each two central wheels that the planets of this carrier join."""
    own = [mesh for mesh in meshes_of(geometry).values() if mesh.carrier == carrier and mesh.kind != "rack"]
    between = {(m.driving.solid, m.driven.solid): m for mesh in own for m in (mesh, mesh.reversed())}
    central = {m.driving.solid for m in between.values() if _is_central(geometry, m.driving, carrier)}
    # A fixed wheel comes last, so that the formula reads ω(ring/carrier) / ω(sun/carrier).
    for first, last in combinations(sorted(central, key=lambda solid: (solid == GROUND, solid)), 2):
        paths = [path for path in simple_paths(between, first, last) if central.isdisjoint(path[1:-1])]
        if paths:
            yield train([between[pair] for pair in pairwise(paths[0])], epicyclic=True)


def takes_formula(derivation: Derivation, stage: Stage, by: TrainMethod | None) -> bool:
    """By default, wheels given in teeth take the formula, unless their no-slip equations are on the page."""
    contacts = [joint for joint in stage.joints if joint.no_slip]
    if not stage.meshes or not (contacts or stage.epicyclic):
        return False
    if by is not None:
        return by == "formula"
    # A wheel on a track takes v = R ω when it merely ends a train or a belt drive.
    others = [mesh for mesh in meshes_of(derivation.geometry).values() if mesh.kind != "rack"]
    short = ("belt", "rack") if any(mesh.in_teeth or mesh.joint.drive for mesh in others) else ("belt",)
    if not all(mesh.in_teeth or mesh.kind in short for mesh in stage.meshes):
        return False
    return any(rate_equations(derivation, joint).steps for joint in stage.joints)


def wheels_formula(geometry: Geometry, meshes: Sequence[Mesh]) -> tuple[Expr, Expr]:
    """Return (−1)ⁿ Π Z_driving / Π Z_driven as the course writes it, then with its sign and no idler."""
    tree = geometry.algebra.tree
    above, below = ([tree(mesh.sizes[side]) for mesh in meshes] for side in (0, 1))
    quotient = Div(*(Mul(tuple(sizes)) if len(sizes) > 1 else sizes[0] for sizes in (above, below)))
    ratio = sp.Mul(*(mesh.ratio for mesh in meshes))
    external = external_meshes(meshes)
    if external and len(meshes) > 1:
        return Mul((Pow(Neg(Num(1)), Num(external)), quotient)), tree(ratio)
    return tree(ratio), tree(ratio)


def external_meshes(meshes: Sequence[Mesh]) -> int | None:
    """The count of external meshes gives the sign, but only between parallel axes."""
    if any(mesh.kind not in ("external", "internal") for mesh in meshes):
        return None
    return sum(mesh.kind == "external" for mesh in meshes)


def formula_step(stage: Stage, relation: Relation | None) -> Step:
    """Return the sentence that brings in the formula of a stage."""
    meshes = stage.meshes
    solids = [meshes[0].driving.solid, *(mesh.driven.solid for mesh in meshes)]
    wheels = (
        tuple(solids),
        external_meshes(meshes),
        all(mesh.in_teeth for mesh in meshes),
        all(mesh.kind == "belt" and mesh.sign > 0 for mesh in meshes),
        None if meshes[0].carrier == GROUND else meshes[0].carrier,
    )
    if stage.epicyclic:
        return Willis(relation, *wheels)
    if meshes[0].kind == "rack":
        pinion, rack = sorted((meshes[0].driving, meshes[0].driven), key=lambda gear: not gear.axis)
        gear = not meshes[0].joint.freedoms.translations
        return RackFormula(relation, pinion.solid, rack.solid, gear)
    return TrainFormula(relation, *wheels)


def _relative_rate(geometry: Geometry, gear: Gear, carrier: int) -> Named:
    spin = call("dot", Omega(gear.solid, carrier), geometry.frames.tree(gear.axis))
    return Named(f"omega_{gear.solid}/{carrier}", spin)


def formula_equation(geometry: Geometry, stage: Stage) -> Equation:
    """Return the formula of a stage, in the rates of its end wheels relative to the carrier."""
    algebra, first, last = geometry.algebra, stage.meshes[0].driving, stage.meshes[-1].driven
    right = sp.Mul(*(mesh.ratio for mesh in stage.meshes)) * first.rate
    if not (first.axis and last.axis):
        return Equation(last.rate, right, algebra.equation(last.rate, right))
    carrier = stage.meshes[0].carrier
    quotients = [Div(*(algebra.tree(gear.rate) for gear in (last, first)))]
    if carrier != GROUND:
        quotients.insert(0, Div(*(_relative_rate(geometry, gear, carrier) for gear in (last, first))))
    return Equation(last.rate, right, equal(*quotients, *wheels_formula(geometry, stage.meshes)))


def _without_denominators(geometry: Geometry, stage: Stage) -> tuple[Step, ...]:
    """Willis's formula is cross-multiplied before it is solved."""
    above, below = sp.Mul(*(mesh.ratio for mesh in stage.meshes)).as_numer_denom()
    sides = below * stage.meshes[-1].driven.rate, above * stage.meshes[0].driving.rate
    if sides[0].could_extract_minus_sign():
        sides = -sides[0], -sides[1]
    return () if below == 1 else (step("train.cleared", equation=geometry.algebra.equation(*sides)),)


def stage_equations(derivation: Derivation, stage: Stage, by: TrainMethod | None) -> RateEquations:
    """Return what a stage imposes, by its formula or from the no-slip condition of each of its joints."""
    if stage.meshes:
        formula = formula_equation(derivation.geometry, stage)
        if by != "rolling" and derivation.has_shown(formula.shown):
            return RateEquations((), (formula,))
        if takes_formula(derivation, stage, by):
            cleared = _without_denominators(derivation.geometry, stage) if stage.epicyclic else ()
            return RateEquations((formula_step(stage, formula.shown), *cleared), (formula,))
    found = [rate_equations(derivation, joint) for joint in stage.joints]
    equations = [equation for each in found for equation in each.equations]
    own = equations if stage.meshes else [each for each in equations if each.residual == stage.residual]
    return RateEquations(tuple(shown for each in found for shown in each.steps), tuple(own))
