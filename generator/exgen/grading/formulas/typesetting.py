"""A typed formula is printed as it was read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from exgen.grading.formulas.trees import is_operation
from exgen.grading.marking.marks import MarkedAnswer
from exgen.model import expr as e
from exgen.model.key import Key
from exgen.model.law_sets import KeyFormula, LawSet, Tree
from exgen.model.sheet import Notation
from exgen.model.units import unit
from exgen.notation import check_prose, latex
from exgen.notation.printer import Context, EngineNode, Written

_DEEPEST_PRINTED = 14
_AXIS = re.compile(r"vec\(([xyz])(.*)\)")


@dataclass(frozen=True)
class _Name(EngineNode):
    """This symbol is printed as key.json has it, which must be maths and nothing more."""

    latex: str

    def written(self, context: Context) -> Written:
        maths = self.latex.replace("$", "")
        check_prose(f"${maths}$")
        return Written(maths)


def readings_in_latex(answer: MarkedAnswer, key: Key) -> list[str]:
    """Return what a typed formula was read as: nothing if it was not read, and two things if in doubt."""
    if not isinstance(answer.key, KeyFormula) or not all(map(_fits_a_page, answer.verdict.readings)):
        return []
    return [
        as_latex(tree, key.law_sets[answer.key.law_set], key.language) for tree in answer.verdict.readings
    ]


def _fits_a_page(tree: Tree, depth: int = 0) -> bool:
    """A formula that is nested too deep for the typesetters is shown as it was typed."""
    arguments = tree[1:] if is_operation(tree) else ()
    return depth <= _DEEPEST_PRINTED and all(_fits_a_page(argument, depth + 1) for argument in arguments)


def as_latex(tree: Tree, law_set: LawSet, language: str) -> str:
    r"""Write a tree in the notation of the sheet.

    >>> print(as_latex(("/", ("*", "e", "alpha'"), 2.0), LawSet((), ()), "fr"))
    \frac{e\dot{\alpha}}{2}
    """
    names = {
        s.key: s.latex
        for s in law_set.symbols
        if (s.is_vector and not _AXIS.fullmatch(s.key)) or "#" in s.key
    }
    return latex(_expression(tree, names), Notation("fr" if language == "fr" else "en", axes=law_set.axes))


def _expression(tree: Tree, names: Mapping[str, str]) -> e.Expr:
    if isinstance(tree, str):
        if tree in names:
            return _Name(names[tree])
        axis = _AXIS.fullmatch(tree)
        return e.Axis(axis[1], axis[2]) if axis else e.Sym.from_key(tree)
    if isinstance(tree, float | int):
        return e.Num(int(tree) if tree == int(tree) else tree)
    operation, arguments = tree[0], tuple(_expression(argument, names) for argument in tree[1:])
    match operation, arguments:
        case "pi", _:
            return e.Pi()
        case "+", _:
            return e.Add(arguments)
        case "*", _:
            return e.Mul(arguments)
        case "neg", (inner,):
            return e.Neg(inner)
        case "/", (above, below):
            return e.Div(above, below)
        case "^", (base, exponent):
            return e.Pow(base, exponent)
        case "degrees", (e.Num(value),):
            return e.Measure(value, unit("°"))
        case "degrees", (angle,):
            return e.Mul((angle, e.Measure(1, unit("°"))))
    return e.Call(operation, arguments)
