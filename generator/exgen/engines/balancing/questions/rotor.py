"""Questions on a rotor: the action of its bearings, and whether one mass can balance it."""

from typing import cast

from exgen.engines.balancing.derive.rotor import RotorBalancing
from exgen.engines.balancing.questions.progress import Progress, progress_of
from exgen.model.exercise import Question
from exgen.model.expr import Sym, Torsor
from exgen.model.steps import step
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Options


class Bearing(Options):
    """Express the five components of the bearings' action on a rotor that is not yet balanced."""


class SingleMass(Options):
    """Say whether one mass, placed anywhere, could balance the rotor."""


def rotor_of(progress: Progress) -> RotorBalancing:
    return cast(RotorBalancing, progress.method)


def _bearing(context: Context, options: Bearing) -> Question:
    progress = progress_of(context, "rotor")
    rotor = rotor_of(progress)
    prompt = step(
        "balancing.ask.bearing",
        torsor=Torsor(*rotor.torsor(), rotor.origin),
        corrected=bool(progress.device.counterweights),
        bearings=[Sym(point) for point in rotor.bearings],
    )
    hint = step("balancing.hint.bearing", origin=Sym(rotor.origin), axis=rotor.axis)
    return Question("balancing_bearing", prompt, progress.asked("expression"), hints=(hint,))


def _single_mass(context: Context, options: SingleMass) -> Question:
    progress = progress_of(context, "rotor")
    steps = (*progress.through("condition"), *rotor_of(progress).single_mass_steps())
    hints = (step("balancing.hint.single_mass"),)
    return Question("balancing_single_mass", step("balancing.ask.single_mass"), steps, hints=hints)


KINDS = (
    Kind("balancing_bearing", Bearing, _bearing),
    Kind("balancing_single_mass", SingleMass, _single_mass),
)
