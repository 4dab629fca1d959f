"""The formulas that a question asks for, when formulas are marked."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from string import ascii_lowercase

from exgen.model import expr as e
from exgen.model.exercise import Exercise, Question
from exgen.model.steps import Result, Step

_ARITHMETIC = (e.Num, e.Pi, e.Measure, e.Add, e.Neg, e.Mul, e.Div, e.Pow, e.Call)
_ARRAYS = (e.Torsor, e.Twist, e.Matrix)


@dataclass(frozen=True)
class AskedLaw:
    """A question boxes one quantity in one form or several, as when it projects a vector.

    `letter` follows the question's label when it asks for several quantities.
    """

    forms: tuple[e.Relation, ...]
    letter: str
    points: float

    @property
    def quantity(self) -> e.Expr:
        return self.forms[0].left

    @property
    def formula(self) -> e.Expr:
        """This is the first form that a student could type: it has no product of vectors left to work out."""
        rights = [form.right for form in self.forms]
        return next(
            (right for right in rights if not any(map(_is_vector_product, e.walk(right)))), rights[-1]
        )


def _is_vector_product(node: e.Expr) -> bool:
    return isinstance(node, e.Call) and node.function in ("dot", "cross")


def asked_laws(exercise: Exercise, question: Question) -> list[AskedLaw]:
    """Return the scalar laws and vectors that a question ends in. One that ends in numbers has none."""
    if question.answers:
        return []
    forms: dict[e.Expr, list[e.Relation]] = {}
    for law in filter(_is_explicit, framed_laws(question.steps)):
        forms.setdefault(law.left, []).append(law)
    letters = ascii_lowercase if len(forms) > 1 else [""]
    points = _points(exercise, question)
    return [AskedLaw(tuple(f), letter, points) for f, letter in zip(forms.values(), letters, strict=False)]


def framed_laws(steps: Iterable[object]) -> Iterator[e.Relation]:
    """Yield the laws that these steps box, with those of the steps that they hold."""
    for each in steps:
        if isinstance(each, Result):
            yield from [each.relation] * each.framed
        elif isinstance(each, Step | tuple):
            yield from framed_laws(each.fields.values() if isinstance(each, Step) else each)


def _is_projection(node: e.Expr) -> bool:
    """An engine's vector along an axis, as δ(A, 2/0)·z, names a scalar."""
    match node:
        case e.Call("dot", (vector, e.Axis())):
            return vector.DIMENSION is not None
    return False


def _is_explicit(law: e.Relation) -> bool:
    """Tell whether a relation gives a quantity, or a ratio of two, as a scalar or a vector in symbols."""
    left, right = (
        map(_bare, (law.left, law.right)) if type(law.left) is type(law.right) else (law.left, law.right)
    )
    is_ratio = isinstance(left, e.Div) and all(isinstance(part, e.Sym) for part in e.children(left))
    is_named = is_ratio or _is_projection(left)
    if set(law.signs) != {"="} or (isinstance(left, (*_ARITHMETIC, e.Column)) and not is_named):
        return False
    if left in e.walk(right) or any(isinstance(part, e.Amount) for part in e.walk(right)):
        return False
    if e.is_vector(right):
        return True
    is_array = isinstance(left, _ARRAYS) or any(isinstance(part, _ARRAYS) for part in e.walk(right))
    return isinstance(right, (*_ARITHMETIC, e.Sym, e.Named)) and not is_array


def _bare(side: e.Expr) -> e.Expr:
    """An engine may wrap both sides of a law in a node of its own, as to state them for a special case."""
    return side if type(side).__module__ == e.__name__ else next(e.children(side), side)


def _points(exercise: Exercise, question: Question) -> float:
    requests = (each for each in exercise.problem.questions or () if each.place == question.place)
    points = next((request.options.get("points") for request in requests), None)
    return 1.0 if points is None else float(str(points).replace(",", "."))
