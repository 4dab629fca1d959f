"""The statement gives the loads and the hypotheses, and its diagram shows the loads."""

from contextlib import suppress
from dataclasses import replace

from exgen.engines.statics.derive.arrows import arrows_of_loads
from exgen.engines.statics.derive.inventory import Inventory
from exgen.engines.statics.model import Contact, Load, is_mesh, loading_of
from exgen.model.expr import Axis, Sym, symbols_in
from exgen.model.mechanism import GROUND, LETTERS
from exgen.model.steps import FigureRequest, Step, step
from exgen.questions.context import Context
from exgen.questions.statement import Statement
from exgen.symbolic.algebra import NoRule


def _load(context: Context, load: Load) -> Step:
    return step(
        "statics.statement.load",
        name=load.name,
        target=load.target,
        source=None if load.source == GROUND else load.source,
        force=load.force,
        point=None if load.at is None else Sym(load.at),
        torque=load.torque,
        efficiency=load.efficiency,
        driven=load.driven,
    )


def _contact(context: Context, contact: Contact) -> Step:
    joint = context.mechanism.joints[contact.joint]
    return step(
        "statics.statement.contact",
        solid=joint.solid,
        base=joint.base,
        point=None if joint.at is None else Sym(joint.at),
        normal=contact.normal,
        friction=contact.friction,
        sliding=contact.sliding,
        moving=bool(context.problem.given_names(1)),
    )


def _plane(context: Context) -> list[Axis]:
    """Return the two axes of the plane of a planar problem."""
    with suppress(NoRule):
        if (normal := context.state(Inventory).normal) is not None:
            first = LETTERS.index(normal.letter)
            return [Axis(LETTERS[(first + shift) % 3], normal.basis) for shift in (1, 2)]
    return []


def _hypotheses(context: Context) -> Step:
    loading, mechanism, problem = loading_of(context.problem), context.mechanism, context.problem
    lossy = any(load.efficiency for load in loading.loads)
    in_loads = {
        symbol for load in loading.loads for formula in load.formulas for symbol in symbols_in(formula)
    }
    return step(
        "statics.statement.loads",
        loads=[_load(context, load) for load in loading.loads],
        contacts=[_contact(context, contact) for contact in loading.contacts],
        unknowns=[each for each in problem.unknowns if each in in_loads or not each.order],
        rough=any(contact.friction for contact in loading.contacts),
        others=len(loading.contacts) < len(mechanism.joints),
        meshes=any(map(is_mesh, mechanism.joints)),
        plane=_plane(context),
        dynamic=loading.dynamic,
        slow=bool(problem.given_names(1)) or lossy,
        lossy=lossy,
        weightless=not mechanism.masses,
    )


def _with_loads(context: Context, figure: FigureRequest) -> FigureRequest:
    with suppress(NoRule):
        if figure.kind == "diagram":
            return FigureRequest("loaded_diagram", {**figure.options, "arrows": arrows_of_loads(context)})
    return figure


def with_loads_stated(context: Context, statement: Statement) -> Statement:
    loading = loading_of(context.problem)
    is_about_forces = loading.loads or loading.contacts or context.has_state(Inventory)
    return replace(
        statement,
        figure=_with_loads(context, statement.figure),
        reminder_figure=_with_loads(context, statement.reminder_figure),
        details=(*statement.details, *([_hypotheses(context)] if is_about_forces else [])),
    )
