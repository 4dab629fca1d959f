"""The statement gives the masses, the inertias and gravity."""

from contextlib import suppress
from dataclasses import replace

from exgen.engines.dynamics.derive.parts import (
    Part,
    are_parallel,
    massive,
    parts_of,
)
from exgen.engines.dynamics.derive.torsors import is_translating
from exgen.engines.dynamics.derive.working import Findings
from exgen.engines.dynamics.model import InBasis, InertiaMatrix, MomentOfInertia
from exgen.engines.dynamics.questions.mass_geometry import usual_origin
from exgen.model.expr import ZERO, Axis, Expr, Matrix, Named, Neg, Sym, equal, symbols_in
from exgen.model.masses import AxialInertia, Inertia, Mass
from exgen.model.mechanism import GROUND, LETTERS
from exgen.model.shapes import Shape
from exgen.model.steps import FigureRequest, Step, step
from exgen.questions.context import Context
from exgen.questions.statement import Statement
from exgen.symbolic.algebra import NoRule


def _shape(part: Part, shape: Shape) -> Step:
    basis, value = part.geometry.basis_of(part.solid), part.mass.value
    mass = value.of if isinstance(value, Neg) and shape.hole else value
    return step(
        "dynamics.statement.shape",
        shape=step("dynamics.shape", kind=shape.kind, hole=shape.hole),
        kind=shape.kind,
        centre=Sym(part.centre),
        axis=Axis(shape.axis, basis),
        axes=[Axis(letter, basis) for letter in LETTERS],
        radius=None if shape.radius == ZERO else shape.radius,
        inner=None if shape.inner_radius == ZERO else shape.inner_radius,
        length=None if shape.length == ZERO else shape.length,
        sides=shape.sides,
        density=shape.density,
        mass=mass,
        named=isinstance(mass, Named),
        hole=shape.hole,
    )


def _axial(part: Part, inertia: AxialInertia) -> Step:
    """The other moments matter, and are said to be neglected, if the solid also turns about another axis."""
    geometry, tilts = part.geometry, False
    with suppress(NoRule):
        tilts = not are_parallel(geometry, geometry.omega(part.solid, GROUND), geometry.vector(inertia.axis))
    return step(
        "dynamics.statement.axial",
        value=inertia.value,
        point=Sym(inertia.point),
        axis=inertia.axis,
        tilts=tilts,
        alone=not part.mass.weighs and part.index is None,
        check=equal(MomentOfInertia(*part.subject, inertia.point, inertia.axis), inertia.value),
    )


def _part(context: Context, part: Part, name: Expr, shape_is_asked: bool) -> Step:
    mass, inertia = part.mass, part.mass.inertia
    if mass.shape is not None:
        return _shape(part, mass.shape)
    told = None
    if isinstance(inertia, AxialInertia):
        told = _axial(part, inertia)
    elif isinstance(inertia, Inertia):
        symbols = dict.fromkeys(
            each for term in (*inertia.moments, *inertia.products) for each in symbols_in(term)
        )
        told = step("dynamics.statement.matrix", name=name, terms=[*symbols] if shape_is_asked else [])
    is_point = inertia is None and part.solid in context.state(Findings).moved and not is_translating(part)
    return step(
        "dynamics.statement.part",
        mass=mass.value if mass.weighs else None,
        centre=Sym(part.centre),
        is_point=is_point,
        inertia=told,
    )


def _shapes_asked(context: Context) -> set[int]:
    requests = (each for each in context.problem.questions or () if each.kind == "inertia_shape")
    return {int(each.options["of"]) for each in requests}


def _needs_drawing(mass: Mass) -> bool:
    """The kinematic diagram shows rods and balls well enough."""
    return mass.shape is not None and (mass.shape.hole or mass.shape.kind not in ("rod", "sphere"))


def _drawings(context: Context, parts: list[Part]) -> list[FigureRequest]:
    """A solid of several parts is drawn, if they are shapes or point masses."""
    requests = []
    for solid in dict.fromkeys(part.solid for part in parts):
        own = [part.mass for part in parts if part.solid == solid]
        if len(own) > 1 and any(map(_needs_drawing, own)) and all(m.shape or not m.inertia for m in own):
            basis, origin = context.geometry.basis_of(solid), usual_origin(context, (solid,))
            requests.append(
                FigureRequest("composite_solid", {"solid": solid, "origin": origin, "basis": basis})
            )
    return requests


def _masses(context: Context) -> Step:
    """Masses with no place in the file are another engine's, as a counterweight is, and it states them."""
    mechanism, hidden = context.mechanism, _shapes_asked(context)
    parts = [part for part in parts_of(context.geometry, massive(mechanism)) if part.mass.place is not None]
    lines, matrices = [], []
    for part in parts:
        whole = [each.solid for each in parts].count(part.solid) == 1
        name: Expr = InertiaMatrix(*part.subject, part.point)
        if whole and part.index is not None:
            name = Named(f"I_{part.point}", name, "matrix")
        lines.append(
            step(
                "dynamics.statement.line",
                part=str(part.solid) if whole else part.label,
                solid=part.solid,
                name=mechanism.solids[part.solid].name,
                whole=whole,
                told=_part(context, part, name, part.solid in hidden),
            )
        )
        inertia = part.mass.inertia
        if isinstance(inertia, Inertia) and part.mass.shape is None and part.solid not in hidden:
            matrices.append(equal(name, InBasis(Matrix(inertia.rows), context.geometry.basis_of(part.solid))))
    return step(
        "dynamics.statement.masses",
        lines=lines,
        matrices=matrices,
        drawings=_drawings(context, parts),
        massless=[solid for solid in mechanism.solids if solid != GROUND and solid not in massive(mechanism)],
        gravity=mechanism.gravity,
        loaded="loads" in context.problem.places,
        galilean="loads" in context.problem.places and bool(context.state(Findings).moved),
    )


def with_masses_stated(context: Context, statement: Statement) -> Statement:
    return replace(statement, details=(*statement.details, _masses(context)))
