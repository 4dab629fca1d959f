"""Which symbols the answer to a question may use."""

from exgen.model import expr as e
from exgen.model.asked_laws import AskedLaw, asked_laws
from exgen.model.exercise import Exercise, Question
from exgen.model.steps import boxed_laws
from exgen.workflows.formulas.symbols import SymbolTable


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
    problem = exercise.problem
    sought = {part for each in asked_laws(exercise, question) for part in _symbols_of(each.quantity)}
    named = {part for part in question.prompt.parts() if isinstance(part, e.Sym)} - sought
    usable: set[e.Expr] = {part for form in law.forms for part in e.walk(form.right)}
    usable |= {parameter.symbol for parameter in problem.constants} | named
    if not any(symbol.name in problem.mechanism.variables for symbol in named):
        usable |= _unrestricted(exercise, question, sought)

    def is_usable(node: e.Expr) -> bool:
        return node in usable or (not isinstance(node, e.Sym) and set(e.symbols_in(node)) <= usable)

    unknown = unknown_symbols(law, table)
    return tuple(key for key in sorted(table.typed) if is_usable(table.nodes[key]) and key not in unknown)


def _symbols_of(quantity: e.Expr) -> list[e.Sym]:
    return e.symbols_in(quantity) if isinstance(quantity, e.Sym | e.Div) else []


def _unrestricted(exercise: Exercise, question: Question, sought: set[e.Sym]) -> set[e.Expr]:
    """Return the givens, what earlier questions found, and the variables of lower order than those sought."""
    problem, variables = exercise.problem, exercise.problem.mechanism.variables
    earlier = exercise.questions[: exercise.questions.index(question)]
    found = {law.left for each in earlier for law in boxed_laws(each.steps)}
    found |= {answer.of for each in earlier for answer in each.answers}
    orders = range(min((symbol.order for symbol in sought if symbol.name in variables), default=3))
    lower = {e.Sym(name, order) for name in variables for order in orders}
    return {*found, *lower, *(parameter.symbol for parameter in problem.given)}
