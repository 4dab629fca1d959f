"""The corrections of statics print these kinds of formula."""

import re
from dataclasses import dataclass
from typing import Literal

from exgen.model.expr import Expr
from exgen.model.prose import Prose
from exgen.notation.names import solids_latex, subscript, symbol_latex
from exgen.notation.printer import Context, EngineNode, Written, indexed_by_motion

WEIGHT = Prose("pes", (("en", "grav"),))
OUTSIDE = Prose("ext")
INSIDE = Prose("int")
_LETTERS = {"torsor": r"\mathcal{T}", "resultant": r"\vec{R}", "moment": r"\vec{M}", "power": "P"}
# A longer word is cut to its first few letters.
_LONGEST_WORD, _CUT_TO = 8, 4


@dataclass(frozen=True)
class Origin:
    """An action comes from a solid, or from what a `name` says. `rank` tells equal names apart."""

    name: Prose | int
    rank: int | None = None

    def latex(self, language: str) -> str:
        if isinstance(self.name, int):
            return str(self.name)
        return rf"\text{{{short_name(self.name.in_language(language))}}}" + subscript(str(self.rank or ""))


def short_name(name: str) -> str:
    """Keep of a load's name what fits in a subscript: its first word, without maths.

    >>> short_name("le vent $V$"), short_name("motoréducteur")
    ('vent', 'moto')
    """
    words = re.findall(r"[^\W\d_]+", re.sub(r"\$[^$]*\$", "", name))
    word = next((each for each in words if len(each) > 2 and each not in ("the", "les", "une")), "ext")
    return word[:_CUT_TO] if len(word) > _LONGEST_WORD else word


@dataclass(frozen=True)
class ActionName(EngineNode):
    """This names an `element` of the action of `origin` on some solids, which is worth `value`.

    A power is that in the motion over the solid `frame`; with no frame, it is that of a mutual action.
    `through` is the point of one joint among several between the same solids.
    """

    element: Literal["torsor", "resultant", "moment", "power"]
    origin: Origin
    targets: tuple[int, ...]
    value: Expr
    point: str | None = None
    frame: int | None = None
    through: str | None = None

    def written(self, context: Context) -> Written:
        origin, letter = self.origin.latex(context.notation.language), _LETTERS[self.element]
        if not self.targets:
            return Written(f"{letter}_{{{origin}}}")
        if self.element == "power" and self.frame is None:
            between = rf"{self.targets[0]} \leftrightarrow {self.targets[1]}"
            return indexed_by_motion(letter, f"{origin}, {between}", context)
        letter += f"^{{{symbol_latex(self.through)}}}" if self.through else ""
        point = f"{symbol_latex(self.point)}, " if self.point else ""
        frame = "" if self.frame is None else f"/{self.frame}"
        name = indexed_by_motion(letter, rf"{point}{origin} \to {solids_latex(self.targets)}{frame}", context)
        return Written(rf"\{{{name.text}\}}") if self.element == "torsor" else name
