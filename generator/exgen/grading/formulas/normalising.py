"""Calculator, Python, LaTeX and Unicode spellings are brought to one plain text.

Practice pages are given these tables, so each pattern means the same in Python and in JavaScript.
"""

import re
import unicodedata

from exgen.notation.typeset.vocabulary import GREEK

ARROW = "\u20d7"
_GREEK_NAMES = {letter: name for name, letter in GREEK.items() if not name.startswith("var")}
_GREEK_NAMES |= {"ε": "epsilon", "φ": "phi", "∆": "Delta"}
_LETTER = f"(?:{'|'.join(sorted(set(_GREEK_NAMES.values()), key=lambda n: (-len(n), n)))}|[A-Za-z0])"
_NAME = rf"{_LETTER}(?:_?[A-Za-z0-9]{{1,3}})??"
# What an accent is put on: a group, or the next letter.
_ACCENTED = rf" *(?:[{{(] *([^{{}}()]{{1,30}}?) *[}})]|({_LETTER}))"
_SQUARED = r" *\^ *[({]?2[)}]?"
_INDEX_PART = r"([^{}() ,]{0,12})[ ,]{0,3}"

# Decomposing would run e² into e2, so raised and lowered characters are marked first.
BEFORE_DECOMPOSING = (
    ("[⁺⁻⁰¹²³⁴-⁹]+", r"^(\g<0>)"),
    ("[₀-₉ₐ-ₜᵢ-ᵥ]+", r"_\g<0> "),
    ("[¼-¾⅐-⅞]", r"(\g<0>)"),
    ("[’‘´`ʹʼ′]", "'"),
    ('["”“″]', "''"),
    ("[º˚]", "°"),
    ("˙", "'"),
    ("¨", "''"),
)
CHARACTERS = {
    **{letter: f" {name}" for letter, name in _GREEK_NAMES.items()},
    **dict.fromkeys("−–—‐‑‒", "-"),
    **dict.fromkeys("·⋅∙•", "·"),
    **{"∗": "*", "✕": "×", "⋀": "∧", "‖": "|", "∥": "|"},
    **dict.fromkeys("⁄∕÷", "/"),
    **{"\u0307": "'", "\u0308": "''", "√": " sqrt ", "ı": "i", "ȷ": "j", "∈": ",", "ˆ": "^"},
}
AFTER_DECOMPOSING = (
    ("[\u0300-\u036f\u200b-\u200d\u2060-\u2064\ufe0f\ufeff$]", ""),
    (r"[ \t\r\n]+", " "),
    # LaTeX
    (r"\\begin\{[pb]matrix\}", "("),
    (r"\\end\{[pb]matrix\}", ")"),
    (r"\\\\", ";"),
    (r"\\[,;:! ()[\]]|~|\\(?:left|right|displaystyle|q?quad|boxed|[bB]igg?[lr]?)(?![a-zA-Z])", " "),
    (r"\\(?:mathrm|mathit|mathcal|operatorname|text) *\{([^{}]*)\}", r" \1"),
    (r"\{,\}", ","),
    (r"\\cdot(?![a-zA-Z])", "·"),
    (r"\\times(?![a-zA-Z])", "×"),
    (r"\\(?:wedge|land)(?![a-zA-Z])", "∧"),
    (r"\\[lr]?[vV]ert(?![a-zA-Z])|\\\|", "|"),
    (r"\\in(?![a-zA-Z])", ","),
    (r"\\([ij])math(?![a-zA-Z])", r" \1"),
    (r"\\ell(?![a-zA-Z])", " l"),
    (r"\^ *(?:\\circ|\{\\circ\})", "°"),
    (r"\^? *(?:\{\\prime *\\prime\}|\\prime *\\prime)", "''"),
    (r"\^? *(?:\{\\prime\}|\\prime)", "'"),
    (r"\\ddot(?![a-zA-Z])|(?<![A-Za-z0-9_])ddot(?=\()", "¨"),
    (r"\\dot(?![a-zA-Z])|(?<![A-Za-z0-9_])dot(?=\([^(),;]*\))", "˙"),
    (r"\\(?:vec|overrightarrow|mathbf|boldsymbol)(?![a-zA-Z])|vect?(?=\()", "→"),
    (r"\\[dt]frac", r"\\frac"),
    (r"\\frac *(\d)", r"\\frac{\1}"),
    (r"(\\frac *(?:\{[^{}]*\}|\\[a-z]+)) *(\d)", r"\1{\2}"),
    (r"\\([{}])", r"\1"),
    (r"\\(?:var)?([a-zA-Z]+)", r" \1"),
    # Subscripts and accents
    (r" *_ *", "_"),
    (r"(?<=\))_[{(][^=]{1,30}= *0 *[})]", ""),  # the condition under a ratio of Willis
    (rf"_[{{(] *{_INDEX_PART * 3}[}})]", r"_\1\2\3 "),
    (f"¨{_ACCENTED}", r" \1\2''"),
    (f"˙{_ACCENTED}", r" \1\2'"),
    (f"→{_ACCENTED}", rf" \1\2{ARROW}"),
    (rf"(?<![\w'])0{ARROW}", "0"),
    # Derivatives
    (rf"frac *\{{ *d{_SQUARED} *({_NAME}) *\}} *\{{ *d *t{_SQUARED} *\}}", r" \1''"),
    (rf"frac *\{{ *d *({_NAME}) *\}} *\{{ *d *t *\}}", r" \1'"),
    (rf"d{_SQUARED} *({_NAME}) */ *dt *\^ *(?:2|\(2\))", r" \1''"),
    (rf"d *(?:\( *({_NAME}) *\)|({_NAME})) */ *dt", r" \1\2'"),
    (r"(?<=\w)[_ ]?(?:ddot|dot[_ ]?dot|point[_ ]?point|seconde)", "''"),
    (r"(?<=\w)[_ ]?(?:dot|point|prime)(?!\([^()]*[,;])", "'"),
    (r" +(?=['_])", ""),
    (r"(?<![A-Za-z])frac(?![A-Za-z])", "÷"),  # as a word, it could be f times rac
    # Python and calculators
    (r"(?<!\w)(?:np|numpy|math|sp|sympy)\.", ""),
    (r"\*\*", "^"),
    (r"[{[]", "("),
    (r"[}\]]", ")"),
    (r"(^|[-+*×·/^(= ])[.,](?=\d)", r"\g<1>0."),
    (r"==|:=| : ", "="),
    (r"^['= ]+|[.,; ]+$", ""),
)
_BEFORE, _AFTER = (
    tuple((re.compile(pattern, re.ASCII), replacement) for pattern, replacement in rules)
    for rules in (BEFORE_DECOMPOSING, AFTER_DECOMPOSING)
)
_CHARACTERS = str.maketrans(CHARACTERS)


def normalised(text: str) -> str:
    r"""Return a formula with Greek letters by name, primes for dots, and round brackets only.

    >>> normalised(r"e\dot{\theta}_{1}"), normalised("eθ̇₁²")
    ("e theta'_1", "e theta'_1 ^(2)")
    """
    for pattern, replacement in _BEFORE:
        text = pattern.sub(replacement, text)
    text = unicodedata.normalize("NFKD", text).translate(_CHARACTERS)
    for pattern, replacement in _AFTER:
        text = pattern.sub(replacement, text)
    return text
