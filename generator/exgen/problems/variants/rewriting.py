"""One change carried through every part of a problem."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any

from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.problem import Problem, QuestionRequest
from exgen.model.prose import Prose
from exgen.problems.formulas.grammar import read_formula
from exgen.problems.formulas.names import Scope
from exgen.problems.yaml.validation import as_list

Tree = ex.Expr | ex.Relation
_PROSE_OPTIONS = ("text", "answer", "what", "label", "title", "name")
_WORD_OPTIONS = ("id", "symbol", "unit", "by", "point", "points", "motion", "basis", "tolerance")


def everywhere(value: Any, kinds: Any, change: Callable[[Any], Any]) -> Any:
    """A copy of a problem, or of a part of it, where each outermost value of these `kinds` is changed."""
    if isinstance(value, kinds):
        return change(value)
    if isinstance(value, tuple):
        return tuple(everywhere(item, kinds, change) for item in value)
    if isinstance(value, Mapping):
        return {key: everywhere(item, kinds, change) for key, item in value.items()}
    if is_dataclass(value) and not isinstance(value, type):
        return replace(
            value, **{f.name: everywhere(getattr(value, f.name), kinds, change) for f in fields(value)}
        )
    return value


def with_texts(problem: Problem, formula: Callable[[str], str], prose: Callable[[str], str]) -> Problem:
    """Changes what is still text: the prose, and the formulas in the options of questions."""
    scope = Scope.of(problem)

    def option(key: str, value: Any) -> Any:
        if isinstance(value, list):
            return [option(key, item) for item in value]
        if isinstance(value, dict):
            keep = key in _PROSE_OPTIONS
            return {name if keep else option(key, name): option(key, item) for name, item in value.items()}
        if not isinstance(value, str) or key in _WORD_OPTIONS:
            return value
        return prose(value) if key in _PROSE_OPTIONS or not _parsed(value, scope) else formula(value)

    def change(part: Prose | QuestionRequest) -> Prose | QuestionRequest:
        if isinstance(part, Prose):
            return Prose(
                prose(part.text), tuple((language, prose(text)) for language, text in part.translations)
            )
        # An expected formula proofreads the original; it says nothing about a variant.
        options = {key: option(key, value) for key, value in part.options.items() if key != "expect"}
        if _answering(part, problem):
            options["of"] = part.options["of"]
        return replace(part, options=options)

    return everywhere(problem, Prose | QuestionRequest, change)


def texts_of(problem: Problem) -> tuple[list[Tree], list[str]]:
    """The formulas of its questions, with a relation for each that is held to a limit; and all its prose."""
    formulas: list[str] = []
    prose: list[str] = []

    def keeping(kept: list[str]) -> Callable[[str], str]:
        def keep(text: str) -> str:
            kept.append(text)
            return text

        return keep

    with_texts(problem, keeping(formulas), keeping(prose))
    scope = Scope.of(problem)
    trees = [tree for text in formulas if (tree := _parsed(text, scope))]
    return [*trees, *_held_to_limits(problem, scope)], prose


def _held_to_limits(problem: Problem, scope: Scope) -> Iterator[ex.Relation]:
    for request in problem.questions or ():
        if not {"min", "max"} & set(request.options):
            continue
        source = _answering(request, problem) or request
        # Strokes, peaks and flows are sizes; a plain value has its sign.
        is_size = request.options.get("absolute") or source.kind not in ("value", "ratio", request.kind)
        for text in as_list(source.options.get("of")):
            # The id of an unnamed answer spells its formula: x_dot is x'.
            tree = _parsed(str(text), scope) or _parsed(str(text).replace("_dot", "'"), scope)
            if isinstance(tree, ex.Expr):
                yield ex.Relation((ex.call("abs", tree) if is_size else tree, ex.ZERO), ("<=",))


def _answering(request: QuestionRequest, problem: Problem) -> QuestionRequest | None:
    """The question whose answer a check against limits names by its id."""
    if not {"min", "max"} & set(request.options) or "of" not in request.options:
        return None
    named = (
        other
        for other in problem.questions or ()
        if request.options["of"] in as_list(other.options.get("id"))
    )
    return next(named, None)


def _parsed(text: str, scope: Scope) -> Tree | None:
    try:
        return scope.resolve(read_formula(text))
    except ExgenError:
        return None


def has_own_answer(problem: Problem) -> bool:
    """Nothing tells whether an answer that the author wrote would still hold."""
    return any("answer" in request.options for request in problem.questions or ())


def outside(tree: Tree, shields: Callable[[ex.Expr], bool]) -> Iterator[ex.Expr]:
    """The nodes of a tree, but for those that `shields` accepts and all that is under them."""
    if isinstance(tree, ex.Expr):
        if shields(tree):
            return
        yield tree
    for child in ex.children(tree):
        yield from outside(child, shields)


def tidied(tree: Any) -> Any:
    """With minus signs where a person puts them: in front of a product, and never two in a row."""
    return ex.rewrite(tree, _sign_in_front)


def _sign_in_front(node: ex.Expr) -> ex.Expr | None:
    if not isinstance(node, ex.Neg | ex.Mul | ex.Div):
        return None
    parts = [tidied(child) for child in ex.children(node)]
    minuses = isinstance(node, ex.Neg) + sum(isinstance(part, ex.Neg) for part in parts)
    bare = [part.of if isinstance(part, ex.Neg) else part for part in parts]
    size = ex.Mul(tuple(bare)) if isinstance(node, ex.Mul) else ex.Div(*bare) if len(bare) == 2 else bare[0]
    return ex.Neg(size) if minuses % 2 else size
