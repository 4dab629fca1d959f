"""These questions ask for a kinetic or a dynamic torsor, one of its projections, or an energy."""

from functools import partial
from typing import Annotated

from pydantic import Field

from exgen.engines.dynamics.derive.energy import energy_tree, equivalent_inertia, twice_energy
from exgen.engines.dynamics.derive.parts import massive
from exgen.engines.dynamics.derive.projections import Projection
from exgen.engines.dynamics.derive.torsors import torsor
from exgen.engines.dynamics.derive.working import Working
from exgen.engines.dynamics.model import AngularMomentum, DynamicTorsor, KineticEnergy, KineticTorsor
from exgen.engines.dynamics.questions.options import (
    OF_SOLIDS,
    Solids,
    WithValue,
    set_name,
    solids_asked,
    unit_vector,
    with_values,
)
from exgen.engines.statics.derive.rates import inputs_of
from exgen.model.exercise import Question
from exgen.model.expr import Expr, Named, Sym, Torsor, equal
from exgen.model.masses import DynamicMoment, DynamicResultant
from exgen.model.roles import Role
from exgen.model.steps import Result, step
from exgen.model.units import ANGLE
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options, Word
from exgen.symbolic.algebra import Scalar


class TorsorOptions(Options):
    """Find the torsor of a solid, or of several, in their motion over the ground."""

    of: Solids = Field(description=OF_SOLIDS)
    at: Word = Field(description="The point at which it is written.")


class ResultantOptions(WithValue):
    """Find one projection of the dynamic resultant."""

    of: Solids = Field(description=OF_SOLIDS)
    along: str = Field(description="The unit vector to project on.")


class MomentOptions(ResultantOptions):
    """Find one projection of the moment, by the short route."""

    at: Word = Field(description="The point of the moment.")


class KineticEnergyOptions(WithValue):
    """Find the kinetic energy, solid by solid."""

    of: Solids | None = Field(None, description=f"{OF_SOLIDS} By default, all that moves.")


class EquivalentInertiaOptions(WithValue):
    """Refer all the inertias to one variable: an inertia for an angle, a mass for a length."""

    over: str | None = Field(None, description="The variable: by default the one whose rate is given.")
    symbol: Annotated[str | None, Role.NEW_SYMBOL] = Field(None, description="Its symbol, in place of Jeq.")


def _torsor(context: Context, options: TorsorOptions, dynamic: bool) -> Question:
    work, solids, point = Working(context), solids_asked(context, options.of), context.point(options.at)
    resultant, moment = torsor(work, solids, point, dynamic)
    name = DynamicTorsor(solids, None) if dynamic else KineticTorsor(solids, None)
    work.say("torsor")
    work.add(Result(equal(name, Torsor(work.tree(resultant), work.tree(moment), point))))
    prompt = step("dynamics.ask.torsor", dynamic=dynamic, of=set_name(solids), name=name, point=Sym(point))
    kind = "dynamic_torsor" if dynamic else "kinetic_torsor"
    return Question(kind, prompt, tuple(work.steps), hints=work.hints)


def _projected(work: Working, kind: str, name: Expr, value: Scalar, options: WithValue) -> Question:
    formula = work.tree(value)
    work.conclude(equal(name, formula))
    prompt = step("dynamics.ask.projection", name=name, kind=kind)
    method = "kinetic_torsor" if kind == "kinetic_moment" else "dynamic_torsor"
    return with_values(work, kind, prompt, options, {kind: (name, formula)}, method)


def _dynamic_resultant(context: Context, options: ResultantOptions) -> Question:
    work, solids = Working(context), solids_asked(context, options.of)
    projection = Projection(work, unit_vector(context, options.along))
    value = projection.resultant(solids)
    return _projected(work, "dynamic_resultant", projection.name(DynamicResultant(solids)), value, options)


def _moment(context: Context, options: MomentOptions, dynamic: bool) -> Question:
    work, solids, point = Working(context), solids_asked(context, options.of), context.point(options.at)
    work.findings.moved |= set(solids)
    projection = Projection(work, unit_vector(context, options.along))
    value = projection.moment(solids, point, dynamic)
    name = projection.name(DynamicMoment(point, solids) if dynamic else AngularMomentum(solids, None, point))
    return _projected(work, "dynamic_moment" if dynamic else "kinetic_moment", name, value, options)


def _kinetic_energy(context: Context, options: KineticEnergyOptions) -> Question:
    work, asked = Working(context), solids_asked(context, options.of)
    solids = massive(context.mechanism, asked)
    name, formula = KineticEnergy(solids, None), energy_tree(work, twice_energy(work, solids))
    if len(solids) > 1:
        work.say("add_energies")
        work.add(Result(equal(name, formula)))
    else:
        work.conclude(equal(name, formula))
    work.hint(step("dynamics.hint.motions"))
    prompt = step("dynamics.ask.energy", of=set_name(asked), name=name)
    joules = options.model_copy(update={"unit": options.unit or "J"}) if options.asks_value else options
    return with_values(work, "kinetic_energy", prompt, joules, {"energy": (name, formula)}, "kinetic_energy")


def _equivalent_inertia(context: Context, options: EquivalentInertiaOptions) -> Question:
    work, solids = Working(context), solids_asked(context, None)
    given = inputs_of(context)
    if options.over is None and len(given) != 1:
        context.fail("name with `over` the variable to which the inertias are referred")
    over = Sym(given[0]) if options.over is None else context.variable(options.over, 0)
    if options.symbol is not None and options.symbol != context.fresh(options.symbol, of=(Named, over)):
        context.fail(f"the symbol {options.symbol} is already taken; choose another")
    named, was_known = equivalent_inertia(work, over, options.symbol)
    work.add(*([step("dynamics.found")] if was_known else []), Result(equal(named, named.value)))
    turns = context.problem.dimensions[over.name] == ANGLE
    prompt = step(
        "dynamics.ask.equivalent", name=named, of=set_name(solids), rate=Sym(over.name, 1), turns=turns
    )
    quantities = {"inertia" if turns else "mass": (named, named.value)}
    return with_values(work, "equivalent_inertia", prompt, options, quantities, "kinetic_energy")


KINDS = (
    Kind("kinetic_torsor", TorsorOptions, partial(_torsor, dynamic=False)),
    Kind("dynamic_torsor", TorsorOptions, partial(_torsor, dynamic=True)),
    Kind("kinetic_moment", MomentOptions, partial(_moment, dynamic=False)),
    Kind("dynamic_moment", MomentOptions, partial(_moment, dynamic=True)),
    Kind("dynamic_resultant", ResultantOptions, _dynamic_resultant),
    Kind("kinetic_energy", KineticEnergyOptions, _kinetic_energy),
    Kind("equivalent_inertia", EquivalentInertiaOptions, _equivalent_inertia),
)
