"""This module estimates the width of text and formulas, in em, before any typesetter has seen them.

The estimates follow Computer Modern, and err on the wide side.
"""

import unicodedata
from functools import lru_cache

from exgen.notation.typeset import tree
from exgen.notation.typeset.vocabulary import GRIDS

_SCRIPT_SIZE = 0.8
_BOLD = 1.16
_USUAL_CHARACTER, _LOWER_CASE_LETTER, _IDEOGRAPH = 0.8, 0.58, 1.2
# Each structure adds this much to the width of what it holds.
_SCRIPT_GAP, _FRACTION_MARGINS, _RADICAL, _BOX_MARGINS = 0.05, 0.25, 1.0, 0.7
_FENCE, _GRID_FENCE = 0.8, 0.9


def _widths(groups: dict[str, float]) -> dict[str, float]:
    return {character: width for characters, width in groups.items() for character in characters}


_TEXT = _widths(
    {"\u202f": 0.17, "il.,:;!'’[]|·": 0.28, " \u00a0fj-": 0.34, "rstI()": 0.4, "cez": 0.45}
    | {'agov0123456789/°"?*': 0.51, "bdhknpquxyJS«»": 0.56, "BCEFLPTZw": 0.73, "m%&@": 0.84, "MW—Œ": 1.03}
)
_MATHS = _widths(
    {"\u202f": 0.17, ",.;|[]′!": 0.28, "ıȷilt()": 0.39, "0123456789/{}‖∘ceosrgzθε": 0.5, "⋅": 0.28}
    | {"mwωM": 0.9, "W": 1.08, "∧∨": 0.67, "⟺⟹⟶": 2.3, "→←↔⇒⇐⇔↦∞…⋯∑∏∫": 1.2}
)
_AROUND = {"relation": 0.56, "binary": 0.45, "comma": 0.17, "function": 0.3, "large": 0.34}


@lru_cache(maxsize=4096)
def _character_width(character: str) -> float:
    if unicodedata.combining(character):
        return 0.0
    if unicodedata.east_asian_width(character) in "WF":
        return _IDEOGRAPH
    return _TEXT.get(unicodedata.normalize("NFD", character)[0], _USUAL_CHARACTER)


def text_width(text: str, bold: bool = False) -> float:
    return sum(map(_character_width, text)) * (_BOLD if bold else 1)


@lru_cache(maxsize=4096)
def _atom_width(text: str, role: str) -> float:
    usual = _LOWER_CASE_LETTER if role == "letter" and text.islower() else _USUAL_CHARACTER
    return sum(_MATHS.get(character, usual) for character in text)


def width(node: tree.Node | None, spaced: bool = True) -> float:
    """Estimate a width in display style. Scripts are not `spaced` around their operators."""
    match node:
        case tree.Atom(text, role):
            return _atom_width(text, role)
        case tree.Row(items):
            if spaced not in node.widths:
                around = sum([_AROUND.get(tree.role_of(item), 0) for item in items]) if spaced else 0
                node.widths[spaced] = around + sum([width(item, spaced) for item in items])
            return node.widths[spaced]
        case None:
            return 0.0
        case tree.Function(name):
            return text_width(name)
        case tree.Words(text, bold):
            return text_width(text, bold)
        case tree.Space(em):
            return em
        case tree.Scripts(base, below, above):
            scripts = max(width(below, False), width(above, False))
            return width(base, spaced) + _SCRIPT_SIZE * scripts + _SCRIPT_GAP
        case tree.Fraction(above, below):
            return max(width(above, spaced), width(below, spaced)) + _FRACTION_MARGINS
        case tree.Root(of, degree):
            return width(of, spaced) + _RADICAL + width(degree, False) / 2
        case tree.Wrapped(command, of):
            return width(of, spaced) + (_BOX_MARGINS if command == "boxed" else 0)
        case tree.Fenced(left, of, right):
            return width(of, spaced) + _FENCE * (bool(left) + bool(right))
    columns = column_widths(node)
    gaps = (len(columns) - 1) // 2 if node.environment == "aligned" else len(columns) - 1
    return sum(columns) + gaps + _GRID_FENCE * sum(map(bool, GRIDS[node.environment][:2]))


def column_widths(grid: tree.Grid) -> list[float]:
    return [max(map(width, column)) for column in zip(*grid.rows, strict=True)]


def is_tall(node: tree.Node) -> bool:
    """Tell whether a formula takes more than a line of text."""
    match node:
        case tree.Row(items):
            return any(map(is_tall, items))
        case tree.Scripts(of) | tree.Root(of) | tree.Wrapped(_, of) | tree.Fenced(_, of):
            return is_tall(of)
    return isinstance(node, tree.Fraction | tree.Grid) or tree.role_of(node) == "large"
