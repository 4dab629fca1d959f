"""The potential energy of a balanced mechanism, the condition that makes it constant, and its curves."""

from pydantic import Field

from exgen.engines.balancing.derive.effort import payload_energy
from exgen.engines.balancing.derive.energy import chain_energies, collected, reduced_energy, rotation_steps
from exgen.engines.balancing.questions.progress import progress_of
from exgen.model.exercise import Question
from exgen.model.expr import Named, Sym, equal, total
from exgen.model.steps import FigureRequest, step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options


class Rotation(Options):
    """Write a body's rotation matrix from its Euler angles."""


class Energy(Options):
    """Express the potential energy, and the part of it that depends on the pose."""


class BalanceCondition(Options):
    """Find the equations that balance the mechanism, and count them against the unknowns."""


class Curves(Options):
    """Plot the energies of the balanced mechanism."""

    over: str | None = Field(None, description="The angle that varies: a body's tilt, or the first variable.")


def _rotation(context: Context, options: Rotation) -> Question:
    matrices = progress_of(context).matrices
    prompt = step("balancing.ask.rotation", angles=[Sym(name) for name in matrices.body.angles])
    return Question(
        "balancing_rotation",
        prompt,
        tuple(rotation_steps(matrices)),
        hints=(step("balancing.hint.rotation"),),
    )


def _energy(context: Context, options: Energy) -> Question:
    progress = progress_of(context, "gravity")
    device, variables = progress.device, [Sym(name) for name in context.mechanism.variables]
    if device.has_loop:
        weights, springs = chain_energies(device)
        variables = device.algebra.variables_in(weights + springs)
    prompt = step(
        "balancing.ask.energy", energy=progress.device.energy, body=progress.on_body, variables=variables
    )
    hints = (step("balancing.hint.energy", springs=bool(progress.balance.springs), body=progress.on_body),)
    return Question("balancing_energy", prompt, progress.asked("expression"), hints=hints)


def _condition(context: Context, options: BalanceCondition) -> Question:
    progress = progress_of(context)
    balance, unknowns = progress.balance, progress.unknowns
    in_loop = balance.goal == "gravity" and progress.device.has_loop
    eliminates = in_loop and bool(reduced_energy(progress.device).steps)
    method = "trace" if progress.on_body else "closure" if eliminates else "coefficients"
    prompt = step("balancing.ask.condition", body=progress.on_body)
    if balance.goal == "rotor":
        method, prompt = "rotor", step("balancing.ask.rotor_condition", corrected=bool(unknowns))
    elif balance.goal == "force":
        method = "share" if balance.piston else "vectors"
        prompt = step("balancing.ask.force_condition", partial=bool(balance.piston))
    steps, hints = progress.asked("condition"), (step(f"balancing.hint.{method}"),)
    return Question("balancing_condition", prompt, steps, hints=hints, methods=(f"balancing_{balance.goal}",))


def _curves(context: Context, options: Curves) -> Question:
    progress = progress_of(context, "gravity")
    device, over = progress.device, progress.motion(options.over)
    if over.name not in context.probes.periodic:
        context.fail(
            f"the energies are plotted against an angle, and {over.name} is not one; name it with `over`"
        )
    weight, counterweights = payload_energy(device), progress.device.counterweights
    added = [Named(f"{device.energy.name}_c", device.weight_energy(counterweights))] if counterweights else []
    added += [device.elastic] if progress.balance.springs else []
    curves = [device.tilting(each) for each in (weight, *added, device.energy)]
    fields = {
        "over": over,
        "weight": weight,
        "added": added,
        "energy": device.energy,
        "body": progress.on_body,
    }
    shown = step(
        "balancing.curves",
        **fields,
        law=equal(curves[0], collected(device, device.tilted(device.scalar(weight.value)))),
        whole=equal(device.energy, total([weight, *added])),
    )
    figure = FigureRequest(
        "balancing_plot", {"over": over.name, "curves": curves, "unit": "J"}, per_copy=True
    )
    shown = step("balancing.plotted", text=shown, figure=figure)
    others = [Sym(name) for name in device.motions if name != over.name]
    prompt = step(
        "balancing.ask.curves",
        **fields,
        others=others,
        counterweights=bool(counterweights),
        idle=[Sym(name) for name in device.idle_angles],
    )
    hints = (step("balancing.hint.curves"),)
    return Question("balancing_curves", prompt, (*progress.through("design"), shown), hints=hints)


KINDS = (
    Kind("balancing_rotation", Rotation, _rotation),
    Kind("balancing_energy", Energy, _energy),
    Kind("balancing_condition", BalanceCondition, _condition),
    Kind("balancing_curves", Curves, _curves),
)
