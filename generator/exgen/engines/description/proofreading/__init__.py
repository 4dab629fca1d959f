"""The faults of a sheet that no equation shows."""

from exgen.engines.description.proofreading.cranks import jamming_cranks
from exgen.engines.description.proofreading.given_away import answers_given_away
from exgen.engines.description.proofreading.symbols import undefined_symbols
from exgen.model.exercise import Exercise, Probes


def proofread(exercise: Exercise, probes: Probes) -> list[str]:
    """Return a notice for each fault, which says how to mend it."""
    return [
        *undefined_symbols(exercise),
        *answers_given_away(exercise),
        *jamming_cranks(exercise.problem, probes),
    ]
