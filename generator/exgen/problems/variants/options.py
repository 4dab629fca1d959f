"""The texts in a problem's questions and prose, told apart by the roles that their options declare."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.engine import kind_named
from exgen.model.problem import Problem, QuestionRequest
from exgen.model.prose import Prose
from exgen.model.roles import Role
from exgen.problems.formulas.grammar import read_formula
from exgen.problems.formulas.names import Scope
from exgen.problems.variants.rewriting import Tree, everywhere
from exgen.problems.yaml.validation import as_list

Rewriter = Callable[[str], str]
# Every kind of question names what it is about, and its answers, by these two options.
_SUBJECT, _ANSWER_IDS = "of", "id"


def role_of(option: str, request: QuestionRequest, problem: Problem) -> Role:
    """An unknown kind is refused later, with its place; until then its options count as formulas."""
    kind = kind_named(request.kind, problem.engines)
    return kind.options.role_of(option) if kind else Role.FORMULA


def _with_role(role: Role, request: QuestionRequest, problem: Problem) -> list[object]:
    options = request.options.items()
    return [value for name, value in options if value is not None and role_of(name, request, problem) is role]


def options_with_role(role: Role, problem: Problem) -> list[object]:
    """Returns the value of each option that has this role, in all the questions."""
    return [value for request in problem.questions or () for value in _with_role(role, request, problem)]


def with_texts(problem: Problem, formula: Rewriter, prose: Rewriter) -> Problem:
    """Changes what is still text: the prose, and the formulas in the options of questions."""
    scope = Scope.of(problem)

    def rewritten(value: object, role: Role) -> object:
        if isinstance(value, list):
            return [rewritten(item, role) for item in value]
        if isinstance(value, dict):
            # The keys of prose are languages.
            keys = value if role.is_prose else (rewritten(key, role) for key in value)
            return {key: rewritten(item, role) for key, item in zip(keys, value.values(), strict=True)}
        if not isinstance(value, str) or not (role.is_formula or role.is_prose):
            return value
        return formula(value) if role.is_formula and _parsed(value, scope) else prose(value)

    def change(part: Prose | QuestionRequest) -> Prose | QuestionRequest:
        if isinstance(part, Prose):
            translations = tuple((language, prose(text)) for language, text in part.translations)
            return Prose(prose(part.text), translations)
        roles = {name: role_of(name, part, problem) for name in part.options}
        if _answering(part, problem):
            roles[_SUBJECT] = Role.WORD
        kept = {name: role for name, role in roles.items() if role is not Role.EXPECTED}
        return replace(part, options={name: rewritten(part.options[name], kept[name]) for name in kept})

    return everywhere(problem, Prose | QuestionRequest, change)


def without_expectations(problem: Problem) -> Problem:
    """An author's own formula proofreads the original, and says nothing about a variant."""
    return replace(problem, questions=with_texts(problem, str, str).questions)


def texts_of(problem: Problem) -> tuple[list[Tree], list[str]]:
    """Returns the questions' formulas, with a relation for each that is held to a limit; and its prose."""
    formulas: list[str] = []
    prose: list[str] = []

    def keeping(kept: list[str]) -> Rewriter:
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
        if not _with_role(Role.LIMIT, request, problem):
            continue
        source = _answering(request, problem) or request
        is_absolute = any(_with_role(Role.ABSOLUTE, request, problem))
        is_size = is_absolute or role_of(_SUBJECT, source, problem) is not Role.SIGNED
        for text in as_list(source.options.get(_SUBJECT)):
            # The id of an unnamed answer spells its formula: x_dot is x'.
            tree = _parsed(str(text), scope) or _parsed(str(text).replace("_dot", "'"), scope)
            if isinstance(tree, ex.Expr):
                yield ex.Relation((ex.call("abs", tree) if is_size else tree, ex.ZERO), ("<=",))


def _answering(request: QuestionRequest, problem: Problem) -> QuestionRequest | None:
    """Returns the question whose answer a check against limits names by its id."""
    if _SUBJECT not in request.options or not _with_role(Role.LIMIT, request, problem):
        return None
    subject, others = request.options[_SUBJECT], problem.questions or ()
    return next((other for other in others if subject in as_list(other.options.get(_ANSWER_IDS))), None)


def _parsed(text: str, scope: Scope) -> Tree | None:
    try:
        return scope.resolve(read_formula(text))
    except ExgenError:
        return None


def has_own_answer(problem: Problem) -> bool:
    """Nothing tells whether an answer that the author wrote would still hold."""
    return bool(options_with_role(Role.OWN_ANSWER, problem))
