"""These questions ask for a mass, a centre of mass, or a moment of inertia."""

from pydantic import Field

from exgen.engines.dynamics.derive.axial import moment_about
from exgen.engines.dynamics.derive.centre import centre_of_mass, mass_name, named_coordinates, weighing_parts
from exgen.engines.dynamics.derive.working import Working
from exgen.engines.dynamics.model import MomentOfInertia, TotalMass
from exgen.engines.dynamics.questions.options import (
    OF_SOLIDS,
    Solids,
    WithValue,
    set_name,
    solids_asked,
    unit_vector,
    with_values,
)
from exgen.model.exercise import Question
from exgen.model.expr import Named, Sym, call, equal
from exgen.model.mechanism import GROUND
from exgen.model.steps import Result, step
from exgen.problems.problem.masses import carrying_pivot
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Word


class MassOptions(WithValue):
    """Find the mass of a solid that is made of several parts."""

    of: Solids = Field(description=OF_SOLIDS)


class CentreOfMass(WithValue):
    """Locate the centre of mass of a solid that is made of several parts, or of several solids."""

    of: Solids = Field(description=OF_SOLIDS)
    origin: Word | None = Field(None, alias="from", description="The point from which it is located.")


class AxialMomentOptions(WithValue):
    """Find a moment of inertia about an axis, by Huygens' theorem."""

    of: Solids = Field(description=OF_SOLIDS)
    at: Word | None = Field(None, description="A point of the axis: by default that of the solid's pivot.")
    axis: str | None = Field(None, description="Its direction: by default that of the solid's pivot.")


def usual_origin(context: Context, solids: tuple[int, ...]) -> str:
    """A solid is located from its pivot or its first point, and a set from the ground's first point."""
    pivot = carrying_pivot(context.mechanism, solids[0]) if len(solids) == 1 else None
    if pivot is not None and pivot.at:
        return pivot.at
    return context.geometry.anchors(solids[0] if len(solids) == 1 else GROUND)[0]


def _mass(context: Context, options: MassOptions) -> Question:
    work, solids = Working(context), solids_asked(context, options.of)
    parts = weighing_parts(work, solids)
    named = mass_name(work, solids)
    holes = any(part.mass.shape and part.mass.shape.hole for part in parts)
    work.say("add_masses", holes=holes, several=len(parts) > 1, check=equal(TotalMass(solids, None), named))
    work.add(Result(equal(named, named.value)))
    prompt = step("dynamics.ask.mass", of=set_name(solids), name=named)
    return with_values(work, "mass", prompt, options, {"mass": (named, named.value)}, "centre_of_mass")


def _centre_of_mass(context: Context, options: CentreOfMass) -> Question:
    work, solids = Working(context), solids_asked(context, options.of)
    origin = usual_origin(context, solids) if options.origin is None else context.point(options.origin)
    name, vector = centre_of_mass(work, solids, origin)
    work.add(Result(equal(name, vector)))
    coordinates = named_coordinates(work, name) if options.asks_value else {}
    quantities = {axis.letter: (named, named.value) for axis, named in coordinates.items()}
    defined = [equal(named, call("dot", name, axis)) for axis, named in coordinates.items()]
    prompt = step(
        "dynamics.ask.centre", of=set_name(solids), centre=Sym(name.centre), name=name, defined=defined
    )
    return with_values(work, "centre_of_mass", prompt, options, quantities, "centre_of_mass")


def _moment_of_inertia(context: Context, options: AxialMomentOptions) -> Question:
    work, solids = Working(context), solids_asked(context, options.of)
    pivot = carrying_pivot(context.mechanism, solids[0])
    point = context.point(options.at) if options.at is not None else pivot and pivot.at
    axis = unit_vector(context, options.axis) if options.axis is not None else pivot and pivot.direction
    if not point or not axis:
        context.fail(f"solid {solids[0]} has no pivot, so give the axis, as in {{at: A, axis: z0}}")
    found = moment_about(work, solids, point, axis, asked=True)
    name = found if isinstance(found, Named) else MomentOfInertia(solids, None, point, axis)
    formula = found.value if isinstance(found, Named) else found
    work.say(
        "axial_total", stated=name != found, check=equal(MomentOfInertia(solids, None, point, axis), found)
    )
    work.add(Result(equal(name, formula)))
    prompt = step("dynamics.ask.axial", of=set_name(solids), name=name, point=Sym(point), axis=axis)
    return with_values(work, "moment_of_inertia", prompt, options, {"J": (name, formula)}, "huygens")


KINDS = (
    Kind("mass", MassOptions, _mass),
    Kind("centre_of_mass", CentreOfMass, _centre_of_mass),
    Kind("moment_of_inertia", AxialMomentOptions, _moment_of_inertia),
)
