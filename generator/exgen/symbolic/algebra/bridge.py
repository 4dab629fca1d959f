"""One problem's symbols, on their way to SymPy and back."""

from collections.abc import Callable, Container
from functools import reduce
from operator import mul

import sympy as sp

from exgen.model import expr as tree
from exgen.model.expr import Expr, Relation, Sym
from exgen.model.problem import Problem
from exgen.model.units import ANGLE, INERTIA, LENGTH, MASS, TIME
from exgen.symbolic.algebra.forms import Scalar, neat
from exgen.symbolic.algebra.writer import Writer

_FUNCTIONS: dict[str, Callable[..., Scalar]] = {
    "abs": sp.Abs,
    **{name: getattr(sp, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sqrt")},
}
# Where there are masses, one writes J + m d² and m g L, whatever the order of the constants.
_FIRST_IN_A_PRODUCT = {INERTIA: 0, MASS: 1, LENGTH / TIME**2: 2}


class NoRule(Exception):
    """No classroom move applies. The text says to what."""


class Algebra:
    """Converts one problem's formulas from ordered trees to SymPy and back.

    `steady` names the variables whose rate is constant. A derivative leaves the `constant_names` whole.
    """

    def __init__(self, problem: Problem) -> None:
        self._variables = problem.mechanism.variables
        self._atoms: dict[Scalar, Expr] = {}
        self._symbols: dict[Expr, Scalar] = {}
        self.steady = set(problem.steady_names)
        self.constant_names: set[Expr] = set()
        constants = (*(constant.symbol.name for constant in problem.constants), *problem.dimensions)
        names = [*dict.fromkeys(name for name in constants if name not in self._variables), *self._variables]
        if "masses" in problem.places:
            names.sort(
                key=lambda name: _FIRST_IN_A_PRODUCT.get(problem.dimensions[name], len(_FIRST_IN_A_PRODUCT))
            )
        taken = {name[0] for name in (*names, *problem.mechanism.points) if name[1:].isdigit()}
        self._spare_letters = [letter for letter in "KMNUWHGSTZ" if letter not in taken]
        self._letters: dict[Sym, str] = {}
        self._writer = Writer(self._atoms, {name: rank for rank, name in enumerate(names)})

    def atom(self, node: Expr) -> Scalar:
        """Return the symbol that stands for a tree, which the algebra then leaves whole."""
        if node not in self._symbols:
            name = node.key if isinstance(node, Sym) else f"#{len(self._symbols)}"
            self._symbols[node] = sp.Symbol(name, real=True)
            self._atoms[self._symbols[node]] = node
        return self._symbols[node]

    def symbol(self, key: str) -> Scalar:
        """Return the symbol that a file spells `key`."""
        return self.atom(Sym.from_key(key))

    def letter_for(self, target: Sym) -> str:
        """Choose a letter with which to name the coefficients of one unknown's equation: K1, K2, K3."""
        spare = self._spare_letters
        return self._letters.setdefault(target, spare[len(self._letters) % len(spare)])

    def opened(self, expression: Scalar, but: Container[Expr] = ()) -> Scalar:
        """Replace the names that the correction introduced by what they stand for."""
        atoms = {s: self._atoms[s] for s in expression.free_symbols if self._atoms[s] not in but}
        named = {s: self.symbolic(atom.value) for s, atom in atoms.items() if isinstance(atom, tree.Named)}
        return expression.xreplace(named)

    def symbolic(self, node: Expr, other: Callable[[Expr], Scalar] | None = None) -> Scalar:
        """Convert a scalar tree to SymPy. `other` converts the nodes that are not plain arithmetic."""

        def convert(part: Expr) -> Scalar:
            match part:
                case tree.Num(value):
                    return sp.Rational(str(value))
                case tree.Pi():
                    return sp.pi
                case tree.Measure(value, unit) if unit.text == "°":
                    return sp.Rational(str(value)) * sp.pi / 180
                case tree.Measure(value, unit) if value == 0 or (unit.dimension, unit.factor) == (ANGLE, 1):
                    return sp.Rational(str(value))
                case Sym(name, 2) if name in self.steady:
                    return sp.S.Zero
                case Sym() | tree.Named() | tree.Measure():
                    return self.atom(part)
                case tree.Add(terms):
                    return sp.Add(*map(convert, terms))
                case tree.Neg(of):
                    return -convert(of)
                case tree.Mul(factors):
                    return reduce(mul, map(convert, factors))
                case tree.Div(numerator, denominator):
                    return convert(numerator) / convert(denominator)
                case tree.Pow(base, exponent):
                    return convert(base) ** convert(exponent)
                case tree.Call(function, arguments) if function in _FUNCTIONS:
                    return _FUNCTIONS[function](*map(convert, arguments))
            return self.atom(part) if other is None else other(part)

        return convert(node)

    def tree(self, expression: Scalar | int | Expr) -> Expr:
        """Write an expression as it stands, in a person's order. A tree is returned as it is."""
        if isinstance(expression, Expr):
            return expression
        try:
            return self._writer.write(sp.S(expression))
        except ValueError as error:
            raise NoRule(str(error)) from error

    def written(self, expression: Scalar) -> Expr:
        """Write an expression in its shortest form."""
        return self.tree(neat(expression))

    def equation(self, *members: Scalar | int | Expr, modulo_turn: bool = False) -> Relation:
        """Write the chain a = b = c."""
        return tree.equal(*map(self.tree, members), modulo_turn=modulo_turn)

    def variables_in(self, expression: Scalar) -> list[Sym]:
        """List the variables and their derivatives in an expression, in the problem's order."""
        atoms = (self._atoms[symbol] for symbol in expression.free_symbols)
        found = [atom for atom in atoms if isinstance(atom, Sym) and atom.name in self._variables]
        return sorted(found, key=lambda atom: (atom.order, self._variables.index(atom.name)))

    def rate(self, expression: Scalar) -> Scalar:
        """Differentiate in time: df/dt = Σ ∂f/∂q · q'.

        A given rate is constant unless its own derivative is given.
        """
        expression = self.opened(sp.S(expression), self.constant_names)
        return sp.Add(
            *(
                sp.diff(expression, self.atom(variable))
                * self.symbolic(Sym(variable.name, variable.order + 1))
                for variable in self.variables_in(expression)
            )
        )
