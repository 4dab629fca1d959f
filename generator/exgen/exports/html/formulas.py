"""What the scripts of a practice page need to read and judge formulas as `exgen grade` does."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from exgen.grading.formulas import comparing, grammar, judging, mistakes, normalising, vocabulary
from exgen.grading.formulas.typesetting import as_latex
from exgen.model.law_sets import KeyFormula, LawSet
from exgen.notation import mathml

SCRIPTS = ("formula-trees.js", "formula-reading.js", "formula-verdict.js", "formula-fields.js")
_LIMITS = {
    "length": judging.MAX_FORMULA_LENGTH,
    "members": judging.MOST_MEMBERS,
    "readings": judging.MOST_READINGS,
    "splits": vocabulary.MOST_SPLITS,
    "groupings": grammar.MOST_GROUPINGS,
    "depth": grammar.MAX_DEPTH,
    "vector_depth": grammar.MAX_VECTOR_DEPTH,
    "exponent": grammar.MAX_EXPONENT,
    "number": grammar.MAX_NUMBER,
    "repairs": mistakes.MOST_REPAIRS,
    "tolerance": comparing.TOLERANCE,
    "near": comparing.NEAR_MISS,
    "slope": comparing.DERIVATIVE_TOLERANCE,
    "step": comparing.DERIVATIVE_STEP,
    "states": comparing.FEWEST_STATES,
}


def formula_data(formulas: Sequence[KeyFormula], law_set: LawSet, language: str) -> dict[str, Any]:
    """Return the laws of one exercise, the words of its symbols, and the rules and limits of the reader."""
    words = judging.vocabulary_of(law_set)
    names = {each.law: judging.letters_of(normalising.normalised(each.symbol_latex)) for each in formulas}
    return {
        "symbols": [
            vars(symbol)
            | {
                "is_vector": symbol.is_vector,
                "mathml": _mathml(as_latex(symbol.key, law_set, language)) if symbol.latex else "",
            }
            for symbol in law_set.symbols
        ],
        "laws": [
            vars(law) | {"name": names[index], "primitives": list(map(vars, law.primitives))}
            for index, law in enumerate(law_set.laws)
        ],
        "words": words.words,
        "caseless": words.caseless,
        "before": _in_javascript(normalising.BEFORE_DECOMPOSING),
        "characters": normalising.CHARACTERS,
        "after": _in_javascript(normalising.AFTER_DECOMPOSING),
        "name": judging.NAME,
        "limits": _LIMITS,
    }


def _mathml(latex: str) -> str:
    return "<mrow>" + re.sub(r"^<math[^>]*>|</math>$", "", mathml(latex)) + "</mrow>"


def _in_javascript(rules: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    """Return the rules with their groups written $01, and the whole match $&."""

    def reference(match: re.Match[str]) -> str:
        group = match[1] or match[2]
        return "\\" if group is None else "$&" if group == "0" else f"$0{group}"

    return [(pattern, re.sub(r"\\g<(\d)>|\\(\d)|\\\\", reference, text)) for pattern, text in rules]
