"""Which symbols the answer to a question may use."""

from exgen.model import expr as e
from exgen.model.asked_laws import AskedLaw, asked_laws, framed_laws
from exgen.model.exercise import Exercise, Question
from exgen.model.problem import Problem
from exgen.workflows.formulas.symbols import SymbolTable

_ANY_ORDER = 3


def unknown_symbols(law: AskedLaw, table: SymbolTable) -> tuple[str, ...]:
    """Return the quantity's own symbols: itself, the two rates of a ratio, or a name given to either."""
    sought = list(e.children(law.quantity)) if isinstance(law.quantity, e.Div) else [law.quantity]
    names = [
        node for node in table.nodes.values() if isinstance(node, e.Named) and node.value == law.quantity
    ]
    keys = {table.key(node) for node in (*sought, *names)} & table.typed
    return tuple(sorted(keys - table.typed_in(law.formula)))


def allowed_symbols(
    exercise: Exercise, question: Question, law: AskedLaw, table: SymbolTable
) -> tuple[str, ...]:
    """Return the constants, the unit vectors, what the boxed law uses, and the variables that may be used.

    A question that names variables allows those. One that names none allows any that does not just
    put another unknown in place of the one sought.
    """
    problem, laws = exercise.problem, asked_laws(exercise, question)
    sought = {part for each in laws for part in _symbols_of(each.quantity)}
    named = {part for part in question.prompt.parts() if isinstance(part, e.Sym)} - sought
    usable: set[e.Expr] = {part for form in law.forms for part in e.walk(form.right)}
    usable |= {parameter.symbol for parameter in problem.constants} | named
    found = _found_before(exercise, question)
    if not any(symbol.name in problem.mechanism.variables for symbol in named):
        usable |= (
            found | _free_variables(problem, sought) | {each.quantity for each in laws[: laws.index(law)]}
        )
    # A name that an earlier question gave stands for its formula.
    usable |= {name for name in found if isinstance(name, e.Named) and _is_written_with(name.value, usable)}
    unknown = unknown_symbols(law, table)
    keys = (key for key in sorted(table.typed) if key not in unknown)
    return tuple(key for key in keys if _is_written_with(table.nodes[key], usable, opens_names=False))


def _symbols_of(quantity: e.Expr) -> list[e.Sym]:
    return e.symbols_in(quantity) if isinstance(quantity, e.Sym | e.Div) else []


def _is_written_with(node: e.Expr, usable: set[e.Expr], opens_names: bool = True) -> bool:
    if node in usable or isinstance(node, e.Axis | e.Measure | e.Num | e.Pi):
        return True
    is_open = opens_names and isinstance(node, e.Named | e.Add | e.Neg | e.Mul | e.Div | e.Pow | e.Call)
    return is_open and all(_is_written_with(child, usable) for child in e.children(node))


def found_so_far(exercise: Exercise, question: Question) -> set[e.Expr]:
    """Return the symbols whose formula or value is known once this question is answered."""
    found = _found_before(exercise, question) | {law.left for law in framed_laws(question.steps)}
    # A vector that is found gives its components.
    vectors = [each for each in found if isinstance(each, e.Named) and isinstance(each.value, e.Column)]
    return found | {symbol for vector in vectors for symbol in e.symbols_in(vector)}


def _found_before(exercise: Exercise, question: Question) -> set[e.Expr]:
    earlier = exercise.questions[: exercise.questions.index(question)]
    laws = [law for each in earlier for law in framed_laws(each.steps)]
    names = {part for law in laws for part in e.walk(law.right) if isinstance(part, e.Named)}
    return {*(law.left for law in laws), *names, *(answer.of for each in earlier for answer in each.answers)}


def _free_variables(problem: Problem, sought: set[e.Sym]) -> set[e.Expr]:
    """Return the givens, and the variables with their derivatives of lower order than those sought."""
    variables = problem.mechanism.variables
    orders = range(min((symbol.order for symbol in sought if symbol.name in variables), default=_ANY_ORDER))
    return {
        *(e.Sym(name, order) for name in variables for order in orders),
        *(p.symbol for p in problem.given),
    }
