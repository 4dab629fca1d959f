"""Problem files and sheet files: reading them, and telling what is wrong in them.

Names are imported on first use, so that listing problems loads neither pydantic nor lark.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from exgen.problems.catalogue import Listed as Listed
    from exgen.problems.catalogue import list_problems as list_problems
    from exgen.problems.catalogue import problem_path as problem_path
    from exgen.problems.formulas.dimensions import is_vector as is_vector
    from exgen.problems.formulas.expressions import dimension_of as dimension_of
    from exgen.problems.formulas.expressions import parse_expression as parse_expression
    from exgen.problems.formulas.expressions import parse_relation as parse_relation
    from exgen.problems.json_schemas import problem_schema as problem_schema
    from exgen.problems.json_schemas import sheet_schema as sheet_schema
    from exgen.problems.problem.parameters import with_values as with_values
    from exgen.problems.problem.prose import picture_path as picture_path
    from exgen.problems.problem.prose import pictures_of as pictures_of
    from exgen.problems.problem.prose import read_prose as read_prose
    from exgen.problems.sheet.composing import compose_sheet as compose_sheet
    from exgen.problems.sheet.composing import draw_problems as draw_problems
    from exgen.problems.sheet.loader import SheetFile as SheetFile
    from exgen.problems.sheet.loader import is_sheet_file as is_sheet_file
    from exgen.problems.sheet.loader import load_sheet as load_sheet
    from exgen.problems.spelling import suggestion as suggestion
    from exgen.problems.variants import VARIATIONS as VARIATIONS
    from exgen.problems.variants import checked_variations as checked_variations
    from exgen.problems.variants import variant_count as variant_count
    from exgen.problems.variants import vary as vary
    from exgen.problems.variants.symbols import as_in_file as as_in_file

_EXPORTS = {
    "catalogue": ("Listed", "list_problems", "problem_path"),
    "formulas.dimensions": ("is_vector",),
    "formulas.expressions": ("dimension_of", "parse_expression", "parse_relation"),
    "problem.parameters": ("with_values",),
    "problem.prose": ("picture_path", "pictures_of", "read_prose"),
    "spelling": ("suggestion",),
    "sheet.composing": ("compose_sheet", "draw_problems"),
    "json_schemas": ("problem_schema", "sheet_schema"),
    "sheet.loader": ("SheetFile", "is_sheet_file", "load_sheet"),
    "variants": ("VARIATIONS", "checked_variations", "variant_count", "vary"),
    "variants.symbols": ("as_in_file",),
}


def __getattr__(name: str) -> Any:
    for module, names in _EXPORTS.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
