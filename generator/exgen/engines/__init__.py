"""The engines, and problems read with all of them. Adding one takes a folder and a line of `ENGINES`."""

from pathlib import Path

from exgen.engines.balancing.engine import BalancingEngine
from exgen.engines.closure.engine import ClosureEngine
from exgen.engines.description.engine import DescriptionEngine
from exgen.engines.dynamics.engine import DynamicsEngine
from exgen.engines.graphical.engine import GraphicalEngine
from exgen.engines.kinematics.engine import KinematicsEngine
from exgen.engines.statics.engine import StaticsEngine
from exgen.engines.structure.engine import StructureEngine
from exgen.engines.transmissions.engine import TransmissionsEngine
from exgen.model.engine import Engine
from exgen.model.problem import Problem
from exgen.problems.catalogue import Folders, problem_path

# An engine reads its keys, and adds to the statement, after those listed above it.
ENGINES: tuple[Engine, ...] = (
    DescriptionEngine(),
    ClosureEngine(),
    KinematicsEngine(),
    TransmissionsEngine(),
    GraphicalEngine(),
    StructureEngine(),
    DynamicsEngine(),
    StaticsEngine(),
    BalancingEngine(),
)


def load_problem(path: Path | str) -> Problem:
    """The file is read and validated, with the keys of every engine."""
    from exgen.problems.problem.loader import read_problem

    return read_problem(path, ENGINES)


def find_problem(name_or_path: Path | str, folders: Folders = ()) -> Problem:
    """A name that is no file is an id, looked up in `folders`, in EXGEN_PROBLEMS, then in the bank."""
    return load_problem(problem_path(name_or_path, folders))
