"""The words that a formula may hold, and the ways to split a text into them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice, product

from exgen.grading.formulas.normalising import ARROW, normalised
from exgen.model.law_sets import KeySymbol, LawSet

Token = tuple[str, str]
"""A token is a kind (number, symbol, function, basis, sign or space) and its text or key."""

MOST_SPLITS = 64
_FUNCTIONS = {
    "sin": "sin sinus",
    "cos": "cos cosinus",
    "tan": "tan tg tangente",
    "cot": "cot cotan cotg",
    "asin": "asin arcsin arcsinus",
    "acos": "acos arccos arcos arccosinus",
    "atan": "atan arctan arctg arctangente",
    "atan2": "atan2 arctan2",
    "sqrt": "sqrt racine rac racinecarree racine_carree",
    "abs": "abs fabs norm norme",
    "dot": "dot",
    "cross": "cross",
    "exp": "exp",
    "ln": "ln",
    "^": "pow",
    # Pasting drops the raised style of sin²α.
    **{f"{name}²": f"{name}2" for name in ("sin", "cos", "tan")},
}
_SIGNS = {**{sign: sign for sign in "+-*·×∧/^(),;|°"}, ".": "·", "÷": "frac", "pi": "pi", "deg": "°"}
_ALIASES = {
    "theta": ("teta", "tetha"),
    "lambda": ("lambda_", "lamda", "lam", "lmbda"),
    "epsilon": ("eps",),
    "gamma": ("gama",),
    "alpha": ("alfa",),
    "beta": ("betha",),
    "rho": ("ro",),
}
_INDEXED = re.compile(rf"([^_'{ARROW}]*)('*){ARROW}?_?([^']*)('*)")
_AXIS = re.compile(r"vec\(([xyz])(.*)\)")
_INTEGER, _DECIMAL = re.compile(r"[0-9]+"), re.compile(r"[0-9]+[.,][0-9]+")
_SCIENTIFIC = re.compile(r"[0-9]+(?:[.,][0-9]+)?[eE][-+]?[0-9]{1,3}")


class Vocabulary:
    """`words` maps each spelling to its meanings. `caseless` has, in lower case, those with only one."""

    def __init__(self, law_set: LawSet) -> None:
        words: dict[str, list[Token]] = defaultdict(list)
        for spelling, token in dict.fromkeys(_spellings(law_set)):
            words[spelling].append(token)
        if "t" not in words:
            words["(t)"].append(("space", ""))
        if "x" not in words:
            words[" x "].append(("sign", "×"))
        self.words = dict(words)
        lowered: dict[str, set[Token]] = defaultdict(set)
        for spelling, tokens in words.items():
            lowered[spelling.lower()].update(tokens)
        self.caseless = {spelling: [*tokens] for spelling, tokens in lowered.items() if len(tokens) == 1}
        self._longest = max(map(len, words))

    def splits(self, text: str) -> list[list[Token]]:
        """Return the ways to cut a normalised text into words, the longest words first.

        Letter case is forgiven only where the text cannot be read as it stands.
        """
        return self._splits(text, forgiving=False) or self._splits(text, forgiving=True)

    def _splits(self, text: str, forgiving: bool) -> list[list[Token]]:
        # endings[n] has the splits of the text from n on, each as a token and the rest.
        endings: list[list[tuple[Token, ...]]] = [[] for _ in text] + [[()]]
        for start in reversed(range(len(text))):
            found = (
                rest if token[0] == "space" else (token, *rest)
                for end, token in self._words_at(text, start, forgiving)
                for rest in endings[end]
            )
            endings[start] = list(islice(found, MOST_SPLITS))
        return [list(tokens) for tokens in endings[0]]

    def _words_at(self, text: str, start: int, forgiving: bool) -> Iterator[tuple[int, Token]]:
        if text[start].isdigit():
            # With a symbol e, 2e+2L is a sum. A comma may also part two arguments.
            patterns = (_DECIMAL, _INTEGER) if "e" in self.words else (_SCIENTIFIC, _DECIMAL, _INTEGER)
            for number in filter(None, (pattern.match(text, start) for pattern in patterns)):
                yield number.end(), ("number", number[0].replace(",", "."))
                if "," not in number[0]:
                    return
        for end in range(min(len(text), start + self._longest), start, -1):
            word = text[start:end]
            tokens = self.words.get(word) or (self.caseless.get(word.lower()) if forgiving else None)
            yield from ((end, token) for token in tokens or ())


def _spellings(law_set: LawSet) -> Iterator[tuple[str, Token]]:
    typed = [symbol for symbol in law_set.symbols if symbol.latex]
    own = [(spelling, ("symbol", s.key)) for s in typed if not s.is_vector for spelling in _of_scalar(s)]
    yield from own
    taken = {spelling for spelling, _ in own}
    others = [
        (" ", ("space", "")),
        ("det", ("space", "")),
        *((spelling, ("sign", sign)) for spelling, sign in _SIGNS.items()),
    ]
    others += [(word, ("function", name)) for name, words in _FUNCTIONS.items() for word in words.split()]
    for symbol in typed:
        others += ((alias, ("symbol", symbol.key)) for alias in _aliases(symbol, "d" in taken))
    yield from ((spelling, token) for spelling, token in others if spelling not in taken)
    for symbol in typed:
        if axis := _AXIS.fullmatch(symbol.key):
            letters = {axis[1], "ijk"["xyz".index(axis[1])] if law_set.axes == "ijk" else axis[1]}
            yield from ((s, ("symbol", symbol.key)) for s in _of_axis(sorted(letters), axis[2]))
            yield from ((f"_{name}{axis[2]}", ("basis", axis[2])) for name in ("", "B", "B_", "R", "R_"))
        elif symbol.is_vector:
            yield from ((spelling, ("symbol", symbol.key)) for spelling in _of_vector(symbol))


def _of_scalar(symbol: KeySymbol) -> Iterator[str]:
    """Yield theta1', theta_1', theta'1 and theta'_1, and the name as the problem file has it."""
    yield normalised(symbol.key).replace(" ", "")
    if printed := _INDEXED.fullmatch(normalised(symbol.latex).replace(" ", "")):
        letter, primes, index = printed[1], printed[2] + printed[4], printed[3]
        for joint in ("", "_") if index else ("",):
            yield from (letter + joint + index + primes, letter + primes + joint + index)


def _aliases(symbol: KeySymbol, has_d: bool) -> Iterator[str]:
    """Yield the usual misspellings of a Greek letter, and Python's dtheta unless d is a symbol."""
    for spelling in () if symbol.is_vector else _of_scalar(symbol):
        for name, aliases in _ALIASES.items():
            yield from (spelling.replace(name, alias, 1) for alias in aliases if spelling.startswith(name))
        if spelling.endswith("'") and not has_d:
            yield "d" * spelling.count("'") + spelling.replace("'", "")


def _of_vector(symbol: KeySymbol) -> Iterator[str]:
    """Yield OB or r1, with or without an arrow."""
    printed = normalised(symbol.latex).replace(" ", "")
    for name in (printed, printed.replace("_", ""), symbol.key):
        yield from (name, name.replace(ARROW, ""), name.replace(ARROW, "") + ARROW)


def _of_axis(letters: list[str], basis: str) -> Iterator[str]:
    for letter, joint in product(letters, ("", "_")):
        yield from (letter + joint + basis, letter + ARROW + joint + basis, letter + joint + basis + ARROW)
    if basis == "0":
        yield from (letter + ARROW for letter in letters)
