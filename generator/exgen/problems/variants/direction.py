"""The same mechanism run backwards: every rate changes sign, and no position or acceleration does."""

import re
from dataclasses import replace

from exgen.model import expr as ex
from exgen.model.problem import Parameter, Problem
from exgen.problems.spelling import folded
from exgen.problems.variants.options import (
    has_own_answer,
    texts_of,
    without_expectations,
)
from exgen.problems.variants.rewriting import Tree, everywhere, found_in, outside, tidied

# Prose that says which way the mechanism runs, or gives a rate a sign or a value.
_DIRECTED = re.compile(
    r"\b(sens|(anti ?)?horaire|trigonometrique|(counter|anti)?clockwise|positi(f|ve)|negati(f|ve)"
    r"|(re)?monte(e|nt)?|descen(d|dent|te|ds)|avance|recule|sort(ent)?|rentre(e|nt)?|s.ouvre|se (re)?ferme"
    r"|s.eleve|rises|falls|opens|closes|extends|retracts|forwards?|backwards?|upwards?|downwards?)\b"
    r"|\\dot[^$]*([<>=]|\\[lg]e)"
)


def run_backwards(problem: Problem) -> Problem:
    formulas, prose = texts_of(problem)
    rates = [given for given in problem.given if given.symbol.order == 1]
    if (
        all(set(_reversed(rate).choices) == set(rate.choices) for rate in rates)
        or has_own_answer(problem)
        or _is_driven(problem)
        or any(_DIRECTED.search(folded(text)) for text in prose)
        or any(
            _is_rate(node)
            for tree in formulas
            if isinstance(tree, ex.Relation)
            for node in outside(tree, _is_size)
        )
    ):
        return problem
    return replace(
        problem,
        given=tuple(map(_reversed, problem.given)),
        require=everywhere(problem.require, ex.Relation, lambda tree: tidied(ex.rewrite(tree, _backwards))),
        questions=without_expectations(problem).questions,
    )


def _is_driven(problem: Problem) -> bool:
    """Loads and laws in time suit one way of running: backwards, a resisting torque would drive."""
    return bool(problem.mechanism.masses or found_in(problem.extensions, Tree))


def _is_rate(node: ex.Expr) -> bool:
    return isinstance(node, ex.Omega | ex.Velocity | ex.Rate) or (
        isinstance(node, ex.Sym) and node.order == 1
    )


def _is_size(node: ex.Expr) -> bool:
    return isinstance(node, ex.Call) and node.function in ("abs", "norm")


def _backwards(node: ex.Expr) -> ex.Expr | None:
    if isinstance(node, ex.Rate):
        return ex.Neg(ex.Rate(ex.rewrite(node.of, _backwards)))
    return ex.Neg(node) if _is_rate(node) else None


def _reversed(given: Parameter) -> Parameter:
    formula = ex.rewrite(given.formula, _backwards)
    if given.symbol.order != 1:
        return replace(given, formula=tidied(formula))
    return replace(
        given,
        choices=tuple(0.0 - value for value in given.choices),
        written=tuple(0.0 - value for value in given.written),
        formula=formula and tidied(ex.Neg(formula)),
    )
