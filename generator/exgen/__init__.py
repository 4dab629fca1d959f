"""Randomised worksheets on mechanisms, with derived and checked corrections.

The names of `__all__` are the public API; the subpackages are private. Each name is imported on
first use, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from exgen.errors import ExgenError
from exgen.version import VERSION

if TYPE_CHECKING:
    from exgen.workflows.building import Build, build
    from exgen.workflows.checking import Check, check
    from exgen.workflows.exporting import Export, export
    from exgen.workflows.grade import Grading, TableOptions, grade
    from exgen.workflows.listing import ProblemInfo, list_problems
    from exgen.workflows.solving import Solution, solve


__version__ = VERSION
__all__ = [
    "Build",
    "Check",
    "ExgenError",
    "Export",
    "Grading",
    "ProblemInfo",
    "Solution",
    "TableOptions",
    "build",
    "check",
    "export",
    "grade",
    "list_problems",
    "solve",
]

_WORKFLOWS = {
    "building": ("Build", "build"),
    "checking": ("Check", "check"),
    "exporting": ("Export", "export"),
    "grade": ("Grading", "TableOptions", "grade"),
    "listing": ("ProblemInfo", "list_problems"),
    "solving": ("Solution", "solve"),
}


def __getattr__(name: str) -> Any:
    for module, names in _WORKFLOWS.items():
        if name in names:
            return getattr(import_module(f"exgen.workflows.{module}"), name)
    raise AttributeError(f"module 'exgen' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
