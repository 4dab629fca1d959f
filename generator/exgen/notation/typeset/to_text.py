"""Maths is written here as one line of Unicode text, for terminals, spreadsheets and messages."""

import unicodedata

from exgen.notation.typeset import tree
from exgen.notation.typeset.reader import read
from exgen.notation.typeset.vocabulary import ACCENTS, GRIDS

_LOWERED = dict(zip("0123456789+−aeoxhklmnpstij", "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ", strict=True))
_RAISED = dict(zip("0123456789+−∘′Tn", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻°′ᵀⁿ", strict=True))
_FAMILIAR = str.maketrans("⋅ıȷ", "·ij")


def to_text(source: str) -> str:
    return " ".join(part for part in write(read(source)).split(" ") if part)


def write(node: tree.Node, tight: bool = False) -> str:
    """`tight` leaves out the spaces around operators, as in a subscript."""
    match node:
        case tree.Atom(text):
            return text.translate(_FAMILIAR)
        case tree.Function(text) | tree.Words(text):
            return text
        case tree.Space(em):
            return " " if em > 0 else ""
        case tree.Row(items):
            return "".join(_spaced(items, index, tight) for index in range(len(items))).strip(" ")
        case tree.Scripts(base, below, above):
            return write(base, tight) + _script(below, "_", _LOWERED) + _script(above, "^", _RAISED)
        case tree.Fraction(above, below):
            return f"{_operand(above, tight, products=True)}/{_operand(below, tight)}"
        case tree.Root(of, degree):
            return f"{_script(degree, '^', _RAISED)}√{_operand(of, tight)}"
        case tree.Wrapped(command, of):
            return _wrapped(command, write(of, tight))
        case tree.Fenced(left, of, right):
            return left + write(of, tight) + right
    left, right, _ = GRIDS[node.environment]
    gap = " " if node.environment in ("aligned", "cases") else ", "
    rows = (gap.join(text for cell in row if (text := write(cell, tight))) for row in node.rows)
    return left + " ; ".join(rows) + right


def _spaced(items: tuple[tree.Node, ...], index: int, tight: bool) -> str:
    item, text = items[index], write(items[index], tight)
    after = items[index + 1] if index + 1 < len(items) else None
    before = tree.role_of(items[index - 1]) if index else "open"
    signs_meet = before == "binary" and text.startswith("−")
    if isinstance(item, tree.Fraction) and (_touches_a_factor(items, index) or signs_meet):
        text = f"({text})"
    if tight:
        return text
    if tree.is_infix(items, index):
        return f" {text} "
    if tree.role_of(item) == "function":
        opens = after is not None and write(after).startswith("(")
        return ("" if before in ("open", "binary") else " ") + text + ("" if opens else " ")
    has_named_index = isinstance(item, tree.Scripts) and "_" in text and text[-1].isalnum()
    runs_on = has_named_index and after is not None and tree.role_of(after) in ("letter", "ordinary")
    return text + " " if tree.role_of(item) == "comma" or runs_on else text


def _touches_a_factor(items: tuple[tree.Node, ...], index: int) -> bool:
    """Tell whether a/b followed by c would be read as a/(bc)."""
    after = next((item for item in items[index + 1 :] if not isinstance(item, tree.Space)), None)
    return after is not None and tree.role_of(after) not in ("binary", "relation", "close", "comma")


def _operand(row: tree.Row, tight: bool, products: bool = False) -> str:
    """Bracket a row unless it is one piece, or one of the `products` that a numerator may be."""
    text, items = write(row, tight), row.items
    outer = [items[index] for index, depth in enumerate(tree.depths(items)) if depth == 0]
    roles = [tree.role_of(item) for item in outer]
    if any(isinstance(item, tree.Fraction) for item in outer) or {"binary", "relation"} & {*roles[1:]}:
        return f"({text})"
    is_differential = len(outer) == 2 and isinstance(outer[0], tree.Wrapped) and text.startswith("d")
    if len(outer) == 1 or is_differential or roles in (["function", "open"], ["function", "letter"]):
        return f"({text})" if products and roles == ["function", "letter"] else text
    return text if products and (roles[-2:-1] != ["function"] or text.endswith(")")) else f"({text})"


def _script(row: tree.Row | None, mark: str, small: dict[str, str]) -> str:
    text = "" if row is None else write(row, tight=True)
    if all(character in small for character in text) and (mark == "^" or not text.isalpha()):
        return "".join(small[character] for character in text)
    return mark + (text if text.isalnum() else f"({text})")


def _wrapped(command: str, text: str) -> str:
    if command == "phantom":
        return "…"
    if command in ACCENTS:
        return unicodedata.normalize("NFC", text + ACCENTS[command])
    return text
