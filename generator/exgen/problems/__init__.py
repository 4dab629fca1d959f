"""Problem files and sheet files: reading them, and telling what is wrong in them.

Names are imported on first use, so that listing problems loads neither pydantic nor lark.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from exgen.problems.catalogue import Listed as Listed
    from exgen.problems.catalogue import list_problems as list_problems
    from exgen.problems.catalogue import problem_path as problem_path
    from exgen.problems.dimensions import is_vector as is_vector
    from exgen.problems.expressions import dimension_of as dimension_of
    from exgen.problems.expressions import parse_expression as parse_expression
    from exgen.problems.expressions import parse_relation as parse_relation
    from exgen.problems.loader import find_problem as find_problem
    from exgen.problems.loader import load_problem as load_problem
    from exgen.problems.parameters import with_values as with_values
    from exgen.problems.prose import picture_path as picture_path
    from exgen.problems.prose import read_prose as read_prose
    from exgen.problems.spelling import suggestion as suggestion

_EXPORTS = {
    "catalogue": ("Listed", "list_problems", "problem_path"),
    "dimensions": ("is_vector",),
    "expressions": ("dimension_of", "parse_expression", "parse_relation"),
    "loader": ("find_problem", "load_problem"),
    "parameters": ("with_values",),
    "prose": ("picture_path", "read_prose"),
    "spelling": ("suggestion",),
}


def __getattr__(name: str) -> Any:
    for module, names in _EXPORTS.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
