"""In a mechanism of one mobility, each rate is a multiple of one of them: v' = k q'."""

from collections.abc import Iterable

import sympy as sp

from exgen.engines.closure.derive.laws import law_for
from exgen.engines.dynamics.derive.working import Working
from exgen.engines.statics.derive.rates import in_motion
from exgen.model.expr import Expr, Mul, Named, Num, Rate, Sym, equal, rewrite, symbols_in
from exgen.model.units import NUMBER
from exgen.problems import dimension_of
from exgen.symbolic.algebra import NoRule, Scalar, neat, size

# A ratio that varies gets a name once it takes more signs than this.
_LONGEST_UNNAMED = 4


class Ratios:
    """These are the ratios to the rate of the variable `over`. Their laws are derived when first needed."""

    def __init__(self, work: Working, over: Sym) -> None:
        self.work, self.algebra, self.over = work, work.algebra, Sym(over.name)
        self.rate = work.algebra.atom(Sym(over.name, 1))

    def _varying_names(self, expression: Scalar) -> dict[Scalar, Named]:
        atoms = {symbol: self.algebra.tree(symbol) for symbol in sorted(expression.free_symbols, key=str)}
        variables = self.work.geometry.mechanism.variables
        return {
            symbol: atom
            for symbol, atom in atoms.items()
            if isinstance(atom, Named) and any(each.name in variables for each in symbols_in(atom))
        }

    def _from_given(self, name: str) -> Scalar:
        """Return the rate of a variable in terms of the given rates."""
        work, target = self.work, Sym(name, 1)
        if name in work.context.problem.given_names(1):
            return self.algebra.atom(target)
        if steps := law_for(work.derivation, work.context.fixed(target)):
            work.add(*steps)
        formula = work.derivation.laws[target].formula
        while names := self._varying_names(formula):
            formula = formula.xreplace({each: self.algebra.symbolic(n.value) for each, n in names.items()})
        rates = [variable for variable in self.algebra.variables_in(formula) if variable.order]
        return formula.xreplace({self.algebra.atom(rate): self._from_given(rate.name) for rate in rates})

    def derive_laws(self, names: Iterable[str]) -> None:
        """Derive the laws of these rates now, so that their ratios can then be given together."""
        order = self.work.geometry.mechanism.variables.index
        with in_motion(self.work.context) as inputs:
            # Variables are listed along the chain, so each law then builds on the one before.
            for name in sorted(names, key=lambda each: min(abs(order(each) - order(i)) for i in inputs)):
                self._from_given(name)

    def of(self, name: str) -> Scalar:
        """Return v'/q' for the variable v."""
        work, known = self.work, self.work.findings.scalars
        key = self._key(name)
        if name == self.over.name or key in known:
            return known.get(key, sp.S.One)
        with in_motion(work.context):
            own, reference = self._from_given(name), self._from_given(self.over.name)
        rates = [each for each in self.algebra.variables_in(sp.Tuple(own, reference)) if each.order]
        if len(rates) != 1 or reference == 0:
            raise NoRule(
                f"{name}' is not a multiple of {self.over.name}', so one rate does not fix the motion"
            )
        ratio = neat((own / reference).xreplace({self.algebra.atom(rates[0]): 1}))
        if self.algebra.variables_in(ratio):
            # The closure may hold it at a plain value, as in a parallelogram.
            ratio = next((sp.S(k) for k in (0, 1, -1) if work.geometry.vanishes(ratio - k)), ratio)
        rate = Sym(name, 1)
        if self.algebra.variables_in(ratio) and size(ratio) > _LONGEST_UNNAMED:
            named = Named(work.context.fresh(f"k_{name}", f"r_{name}", of=key), work.tree(ratio))
            ratio = self.algebra.atom(named)
            work.say(
                "ratio_named",
                law=self.algebra.equation(rate, ratio * self.rate),
                ratio=equal(named, named.value),
            )
        elif not self._is_a_law(name, ratio):
            work.state_ratio(self.algebra.equation(rate, ratio * self.rate))
        known[key] = ratio
        return ratio

    def _is_a_law(self, name: str, ratio: Scalar) -> bool:
        law = self.work.derivation.laws.get(Sym(name, 1))
        return law is not None and neat(law.formula - ratio * self.rate) == 0

    def gearing_in(self, ratio: Scalar) -> Scalar | None:
        """Return a ratio that is a pure number, or else the largest such ratio that is a factor of it."""
        problem, variables = self.work.context.problem, self.work.geometry.mechanism.variables
        known = (self.work.findings.scalars.get(self._key(name)) for name in variables)
        pure = [
            each
            for each in (ratio, *known)
            if each is not None
            and each.free_symbols
            and dimension_of(self.work.tree(each), problem) == NUMBER
        ]
        return max((each for each in pure if size(ratio / each) < size(ratio)), key=size, default=None)

    def _key(self, name: str) -> Expr:
        """The findings keep the ratio of a variable under this formula, which is never printed."""
        return Rate(Named(name, self.over))

    def has_varying_name(self, expression: Scalar) -> bool:
        return bool(self._varying_names(expression))

    def varies(self, expression: Scalar) -> bool:
        return bool(self.algebra.variables_in(expression) or self._varying_names(expression))

    def slope(self, expression: Scalar) -> Scalar:
        """Differentiate a function of the positions with respect to q, through the ratios."""
        found = sp.S.Zero
        for variable in self.algebra.variables_in(expression):
            found += sp.diff(expression, self.algebra.atom(variable)) * self.of(variable.name)
        for symbol, named in self._varying_names(expression).items():
            found += sp.diff(expression, symbol) * self.named_slope(named)
        return found

    def masses_first(self, node: Expr) -> Expr | None:
        """Write 2 m k k' rather than 2 k k' m. A name is left as it is."""
        if not isinstance(node, Mul):
            return node if isinstance(node, Named) else None
        factors = (rewrite(factor, self.masses_first) for factor in node.factors)
        problem = self.work.context.problem
        return Mul(
            tuple(
                sorted(
                    factors, key=lambda each: not (isinstance(each, Num) or dimension_of(each, problem).mass)
                )
            )
        )

    def named_slope(self, named: Named) -> Scalar:
        """Name the derivative of a name, and show it the first time."""
        work, key = self.work, Rate(named)
        if key not in work.findings.scalars:
            terms = sp.Add.make_args(self.slope(self.algebra.symbolic(named.value)))
            formula: Expr = work.tree(min(neat(sp.Add(*terms)), sp.Add(*map(neat, terms)), key=size))
            slope = Named(named.name, rewrite(formula, self.masses_first), "derivative")
            work.findings.scalars[key] = self.algebra.atom(slope)
            check = self.algebra.equation(Rate(named), self.algebra.atom(slope) * self.rate)
            work.say("slope", of=named, over=self.over, line=equal(slope, slope.value), check=check)
        return work.findings.scalars[key]

    def derivative(self, symbol: Sym) -> Scalar:
        """Return v' = k q', or v'' = k q'' + k' q'²."""
        ratio = self.of(symbol.name)
        if symbol.order == 1:
            return ratio * self.rate
        return ratio * self.algebra.symbolic(Sym(self.over.name, 2)) + self.slope(ratio) * self.rate**2
