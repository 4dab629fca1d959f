"""A symbol that a question needs must mean something to a student who has only the sheet."""

from collections.abc import Iterable, Iterator

from exgen.engines.description.proofreading.prose import mentions, prose_in
from exgen.model.exercise import Exercise, Question
from exgen.model.expr import Expr, Relation, Sym, symbols_in
from exgen.model.steps import Condition, Step, boxed_laws
from exgen.questions.statement import Data


def undefined_symbols(exercise: Exercise) -> Iterator[str]:
    """Yield a notice for each question that needs symbols which the sheet does not define."""
    defined = _defined_by_statement(exercise.statement)
    texts = list(prose_in(exercise.statement))
    derived = [each for part in exercise.statement if isinstance(part, Data) for each in part.derived]
    for number, question in enumerate(exercise.questions, 1):
        printed = (question.prompt, *question.handed)
        texts += prose_in(printed)
        defined |= set() if boxed_laws(question.steps) else _bounds_in(printed)
        defined |= {
            name for name in exercise.problem.dimensions if any(mentions(t, Sym(name)) for t in texts)
        }
        defined = _with_derived(defined, derived)
        missing = [name for name in _needed(question) if name in exercise.problem.dimensions.keys() - defined]
        if missing:
            yield (
                f"question {number} needs {', '.join(missing)}, which the sheet does not define. "
                "Say in `context`, or in the question's `text`, what each symbol stands for"
            )
            defined |= set(missing)


def _names(formulas: Iterable[object]) -> list[str]:
    opened = (each.relation if isinstance(each, Condition) else each for each in formulas)
    found = (s.name for each in opened if isinstance(each, Expr | Relation) for s in symbols_in(each))
    return list(dict.fromkeys(found))


def _defined_by_statement(statement: Iterable[Step]) -> set[str]:
    """A value in the table of data does not say what a symbol is."""
    return set(_names(part for each in statement if not isinstance(each, Data) for part in each.parts()))


def _bounds_in(printed: Iterable[Step]) -> set[str]:
    """A symbol that stands alone, as the bound of a requirement does, is introduced by its sentence."""
    parts = [part for each in printed for part in each.parts()]
    bounds = [term for part in parts if isinstance(part, Condition) for term in part.relation.terms]
    return set(_names(each for each in (*parts, *bounds) if isinstance(each, Sym)))


def _with_derived(defined: set[str], derived: list[Relation]) -> set[str]:
    """With R = m Z / 2 on the sheet, knowing what R is tells enough of m and Z, and the other way round."""
    for _ in derived:
        for each in derived:
            left, right = set(_names([each.left])), set(_names([each.right]))
            if left <= defined or right <= defined:
                defined = defined | left | right
    return defined


def _needed(question: Question) -> list[str]:
    results = [formula for answer in question.answers for formula in (answer.of, answer.formula)]
    return _names([*question.prompt.parts(), *boxed_laws(question.steps), *results])
