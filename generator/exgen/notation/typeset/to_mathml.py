"""Maths is written here as MathML Core, which browsers typeset with no script."""

import unicodedata
from html import escape

from exgen.notation.typeset import tree
from exgen.notation.typeset.reader import read
from exgen.notation.typeset.vocabulary import GRIDS, WITH_LIMITS

_MARKS = {
    "dot": "˙",
    "ddot": "¨",
    "hat": "^",
    "widehat": "^",
    "tilde": "~",
    "widetilde": "~",
    "bar": "¯",
    "dddot": "⋯",
    "vec": "→",
    "overrightarrow": "→",
}
_STYLES = {
    "boxed": "border:1px solid;padding:0.25em",
    "overline": "border-top:1px solid;padding-top:0.1em",
    "underline": "border-bottom:1px solid;padding-bottom:0.1em",
}
# MathML Core has no font attribute: styled letters are characters of their own.
_ALPHABETS = {
    "mathbf": "BOLD",
    "boldsymbol": "BOLD",
    "mathcal": "SCRIPT",
    "mathbb": "DOUBLE-STRUCK",
    "mathsf": "SANS-SERIF",
}
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_THIN = '<mspace width="0.167em"></mspace>'


def mathml(source: str, display: bool = False) -> str:
    """A whole `<math>` element, from LaTeX."""
    mode = ' display="block"' if display else ""
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"{mode}>{_write(read(source), "")}</math>'


def _write(node: tree.Node, font: str) -> str:
    match node:
        case tree.Atom():
            return _atom(node, font)
        case tree.Function(name):
            return f'<mi mathvariant="normal">{name}</mi>'
        case tree.Words(text, bold, italic):
            style = "font-weight:bold" if bold else "font-style:italic" if italic else ""
            opening = f'<mtext style="{style}">' if style else "<mtext>"
            return opening + escape(text).replace(" ", "\u00a0") + "</mtext>"
        case tree.Space(em):
            return f'<mspace width="{max(em, 0):.3f}em"></mspace>'
        case tree.Row(items):
            return "<mrow>" + "".join(_item(items, index, font) for index in range(len(items))) + "</mrow>"
        case tree.Scripts():
            return _scripts(node, font)
        case tree.Fraction(above, below, command):
            style = {"dfrac": ' displaystyle="true"', "tfrac": ' displaystyle="false"'}.get(command, "")
            return f"<mfrac{style}>{_write(above, font)}{_write(below, font)}</mfrac>"
        case tree.Root(of, degree):
            inside = _write(of, font)
            return f"<mroot>{inside}{_write(degree, font)}</mroot>" if degree else f"<msqrt>{inside}</msqrt>"
        case tree.Wrapped():
            return _wrapped(node, font)
        case tree.Fenced(left, of, right):
            return _fenced(left, _write(of, font), right)
    return _grid(node, font)


def _item(items: tuple[tree.Node, ...], index: int, font: str) -> str:
    """Write an item with the spaces that TeX adds: around the name of a function, and none after a sign."""
    item, role = items[index], tree.role_of(items[index])
    if isinstance(item, tree.Atom) and role == "binary" and not tree.is_infix(items, index):
        return f'<mo lspace="0" rspace="0">{escape(item.text)}</mo>'
    if role != "function":
        return _write(item, font)
    before = tree.role_of(items[index - 1]) if index else "open"
    after = tree.role_of(items[index + 1]) if index + 1 < len(items) else "open"
    lead = _THIN if before in ("letter", "number", "ordinary", "close") else ""
    return lead + _write(item, font) + ("" if after == "open" else _THIN)


def _styled(character: str, alphabet: str) -> str:
    name = unicodedata.name(character).removeprefix("LATIN ").removeprefix("GREEK ").replace("LETTER ", "")
    for prefix in ("MATHEMATICAL ", ""):
        try:
            return unicodedata.lookup(f"{prefix}{alphabet} {name}")
        except KeyError:
            continue
    return character


def _atom(atom: tree.Atom, font: str) -> str:
    text = escape(atom.text)
    if atom.role in ("letter", "number") and font in _ALPHABETS:
        text = "".join(_styled(character, _ALPHABETS[font]) for character in text)
    if atom.role == "number":
        return f"<mn>{text}</mn>"
    if atom.role in ("letter", "ordinary"):
        is_upright = font == "mathrm" or (text.isupper() and not text.isascii()) or text in "∞∇"
        return f'<mi mathvariant="normal">{text}</mi>' if is_upright else f"<mi>{text}</mi>"
    return f'<mo stretchy="false">{text}</mo>'


def _scripts(node: tree.Scripts, font: str) -> str:
    base = _write(node.base, font)
    if node.below is None and node.above == tree.Row((tree.Atom("∘", "binary"),)):
        return f'<mrow>{base}<mi mathvariant="normal">°</mi></mrow>'
    has_limits = isinstance(node.base, tree.Atom) and node.base.text in WITH_LIMITS
    below, above, both = ("munder", "mover", "munderover") if has_limits else ("msub", "msup", "msubsup")
    tag = both if node.below and node.above else below if node.below else above
    scripts = "".join(_write(row, font) for row in (node.below, node.above) if row is not None)
    scripts = scripts.replace('<mo stretchy="false">', '<mo stretchy="false" lspace="0" rspace="0">')
    return f"<{tag}>{base}{scripts}</{tag}>"


def _wrapped(node: tree.Wrapped, font: str) -> str:
    command = node.command
    if command in _STYLES:
        return f'<mrow style="{_STYLES[command]}">{_write(node.of, font)}</mrow>'
    if command == "phantom":
        return f"<mphantom>{_write(node.of, font)}</mphantom>"
    if command not in _MARKS:
        return _write(node.of, command)
    stretchy = "true" if command.startswith(("over", "wide")) else "false"
    # Chromium sets a combining arrow beside its letter, so a small ordinary one stands for it.
    size = "65%" if command in ("vec", "dddot") else "100%"
    style = f"font-size:{size};padding-bottom:0.08em"
    mark = f'<mo stretchy="{stretchy}" style="{style}">{_MARKS[command]}</mo>'
    return f'<mover accent="true">{_write(node.of, font)}{mark}</mover>'


def _fenced(left: str, inside: str, right: str) -> str:
    opening, closing = (f'<mo stretchy="true">{sign}</mo>' if sign else "" for sign in (left, right))
    return f"<mrow>{opening}{inside}{closing}</mrow>"


def _grid(grid: tree.Grid, font: str) -> str:
    padding = "0.2em 0" if grid.environment == "aligned" else "0.15em 0.3em"
    # Chromium aligns the content of a cell only under the prefixed keyword.
    sides = (_ALIGNMENTS[letter] for letter in grid.align)
    styles = [f"text-align:{side};text-align:-webkit-{side};padding:{padding}" for side in sides]
    if grid.environment == "aligned":
        styles[2::2] = [f"{style};padding-left:1em" for style in styles[2::2]]
    rows = (
        "".join(f'<mtd style="{s}">{_write(cell, font)}</mtd>' for s, cell in zip(styles, row, strict=True))
        for row in grid.rows
    )
    table = '<mtable displaystyle="true">' + "".join(f"<mtr>{row}</mtr>" for row in rows) + "</mtable>"
    left, right, _ = GRIDS[grid.environment]
    return _fenced(left, table, right)
