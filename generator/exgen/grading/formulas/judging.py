"""The verdict on one typed formula."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from exgen.grading.formulas.comparing import Comparison
from exgen.grading.formulas.grammar import groupings
from exgen.grading.formulas.mistakes import slips_in
from exgen.grading.formulas.normalising import ARROW, normalised
from exgen.grading.formulas.trees import VectorMisuse, dimension_of, is_operation, natures, symbols_of
from exgen.grading.formulas.vocabulary import Vocabulary
from exgen.grading.marking.typed import is_blank
from exgen.grading.marking.verdict import Verdict
from exgen.model.law_sets import KeyFormula, LawSet, Tree

MAX_FORMULA_LENGTH = 1000
MOST_MEMBERS = 6
MOST_READINGS = 96
# What may stand before the equals sign as a name: V(B,2/0), w3/w1, x(alpha).
NAME = rf"^(?!(?:arc|a)?(?:sin|cos|tan))[A-Za-z][\w{ARROW}'/, ]*(?:\([^()+*-]*\)[\w/ ]*)?$"

WrongLaws = Mapping[int, Tree]
"""These are the false formulas that a student gave earlier in an exercise, by the index of their law."""


def judge_formula(
    typed: str, formula: KeyFormula, law_sets: Sequence[LawSet], earlier: WrongLaws | None = None
) -> Verdict:
    """Return the verdict on a typed formula. Its `readings` are the trees that the text may mean."""
    judge = _judge_of(law_sets[formula.law_set], formula.law, formula.symbol_latex)
    return judge.verdict(typed, earlier or {})


def can_be_carried(verdict: Verdict) -> bool:
    """Tell whether a student could go on from this false formula."""
    is_unusable = {"variable", "restated", "scalar", "vector"}.intersection(verdict.mistakes)
    has_symbols = bool(verdict.readings and symbols_of(verdict.readings[0]))
    return verdict.status in ("wrong", "carried") and has_symbols and not is_unusable


vocabulary_of = lru_cache(maxsize=256)(Vocabulary)


def letters_of(name: str) -> str:
    """Return what is left of a name however it is spelled: VB20 for V(B,2/0)."""
    return re.sub(r"[^-+*^|A-Za-z0-9']", "", name)


class _Judge:
    """A judge marks the answers to one law."""

    def __init__(self, law_set: LawSet, index: int, symbol_latex: str) -> None:
        self.law, self.vocabulary = law_set.laws[index], vocabulary_of(law_set)
        self.symbols = {symbol.key: symbol for symbol in law_set.symbols}
        self.quantity = self.symbols[self.law.quantity]
        self.comparison = Comparison(law_set, self.law)
        self.name = letters_of(normalised(symbol_latex))

    def verdict(self, typed: str, earlier: WrongLaws) -> Verdict:
        if len(typed) > MAX_FORMULA_LENGTH:
            return Verdict("unreadable", reason="length")
        if is_blank(typed):
            return Verdict("blank")
        members = [member.strip() for member in normalised(typed).split("=")]
        if len(members) > MOST_MEMBERS:
            return Verdict("unreadable")
        if letters_of(members[-1]) == self.name and self._is_name(members[-1]):
            members.reverse()
        *before, last = members
        verdict = self._of_member(last, earlier)
        return self._of_equation(before, verdict) if before and verdict.readings else verdict

    def _readings(self, text: str) -> list[Tree]:
        """Return the usual reading of a text, then the others that have the dimension of the quantity."""
        found: list[tuple[Tree, bool]] = []
        for tokens in self.vocabulary.splits(text):
            if len(found) < MOST_READINGS and not any(("symbol", key) in tokens for key in self.law.hidden):
                found += ((tree, n == 0) for n, tree in enumerate(groupings(tokens, self.symbols)))
        sound = [(tree, is_usual) for tree, is_usual in found if self._natures(tree) is not None]
        fitting = [tree for tree, _ in sound if self._is_of_its_nature(tree) and self._is_homogeneous(tree)]
        usual = [tree for tree, is_usual in sound if is_usual]
        first = [tree for tree in usual if tree in fitting][:1] or usual[:1]
        return list(dict.fromkeys([*first, *fitting])) if first else []

    def _natures(self, tree: Tree) -> set[str] | None:
        try:
            return natures(tree, self.symbols)
        except VectorMisuse:
            return None

    def _is_of_its_nature(self, tree: Tree) -> bool:
        return natures(tree, self.symbols) <= {"vector" if self.quantity.is_vector else "scalar"}

    def _is_homogeneous(self, tree: Tree) -> bool:
        return not natures(tree, self.symbols) or dimension_of(tree, self.symbols) == self.quantity.dimension

    def _of_member(self, text: str, earlier: WrongLaws) -> Verdict:
        readings = self._readings(text)
        if not readings:
            is_restated = letters_of(text) == self.name
            return Verdict("wrong", ("restated",)) if is_restated else Verdict("unreadable")
        usual, *others = readings
        verdict = self._of_tree(usual, earlier)
        for other in others:
            if not self.comparison.are_equal(usual, other):
                statuses = {verdict.status, self._status(other, earlier)}
                if statuses != {"wrong"}:
                    return Verdict("unreadable", reason="two_readings", readings=(usual, other))
        return verdict

    def _status(self, tree: Tree, earlier: WrongLaws) -> str:
        used = symbols_of(tree)
        if not self._is_of_its_nature(tree) or not used.isdisjoint(self.law.unknown):
            return "wrong"
        if self.comparison.is_true(tree):
            return "correct" if used.issubset(self.law.allowed) else "wrong"
        primitives = (primitive for primitive in self.law.primitives if primitive.law in earlier)
        is_carried = any(self.comparison.is_derivative(tree, earlier[each.law], each) for each in primitives)
        return "carried" if is_carried else "wrong"

    def _of_tree(self, tree: Tree, earlier: WrongLaws) -> Verdict:
        status = self._status(tree, earlier)
        if status != "wrong":
            return Verdict("correct" if status == "correct" else "carried", readings=(tree,))
        mistakes = self._mistakes(tree)
        return Verdict("wrong", mistakes, reason="domain" if "domain" in mistakes else None, readings=(tree,))

    def _mistakes(self, tree: Tree) -> tuple[str, ...]:
        if not self._is_of_its_nature(tree):
            return ("scalar" if self.quantity.is_vector else "vector",)
        if not symbols_of(tree).isdisjoint(self.law.unknown):
            return ("restated",)
        if self.comparison.is_true(tree):
            return ("variable",)
        is_homogeneous = self._is_homogeneous(tree)
        if slips := slips_in(tree, self.comparison, is_homogeneous):
            return slips
        if not is_homogeneous:
            return ("homogeneity",)
        is_allowed = symbols_of(tree).issubset(self.law.allowed)
        return ("domain",) if is_allowed and self.comparison.is_sometimes_true(tree) else ()

    def _is_name(self, member: str) -> bool:
        """Tell whether a member can be the name of the quantity."""
        tree = next(iter(self._readings(member)), None)
        looks_like_one = bool(re.match(NAME, member, re.ASCII))
        if not self.quantity.latex and letters_of(member) == self.name:
            return True
        if tree is None or self.quantity.is_vector:
            return looks_like_one
        if looks_like_one and member.endswith(")") and is_operation(tree) and tree[0] == "*":
            tree = tree[1]
        if isinstance(tree, str):
            return tree == self.law.quantity or not self.quantity.latex
        return not symbols_of(tree).isdisjoint(self.law.unknown) and self.comparison.is_true(tree)

    def _of_equation(self, before: Sequence[str], verdict: Verdict) -> Verdict:
        """The last member is the answer only if the others are the quantity: tan β = … is not a law of β."""
        answer, doubt = (
            verdict.readings[0],
            Verdict("unreadable", reason="equation", readings=verdict.readings),
        )
        for rank, member in enumerate(before):
            tree = next(iter(self._readings(member)), None)
            if self._is_name(member) or (tree is not None and self.comparison.is_true(tree)):
                continue
            if tree is None:
                return doubt
            holds = self.comparison.are_equal(tree, answer)
            if rank == 0 or not holds:
                return doubt if holds or verdict.status != "wrong" else replace(verdict, mistakes=())
        return verdict


_judge_of = lru_cache(maxsize=1024)(_Judge)
