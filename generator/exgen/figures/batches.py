"""The states of many copies, solved a batch at a time to bound the memory."""

from collections.abc import Iterator, Sequence

from exgen.model.exercise import Case
from exgen.numeric import States, solver_for

_BATCH = 100


def batches(cases: Sequence[Case]) -> Iterator[States]:
    for start in range(0, len(cases), _BATCH):
        solver = solver_for(cases[start].exercise.problem)
        some = cases[start : start + _BATCH]
        states = solver.restore([case.state for case in some])
        states.resume([case.tracks for case in some])
        yield states
