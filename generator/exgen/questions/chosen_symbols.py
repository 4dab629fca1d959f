"""The option `in_terms_of`: a question's result is rewritten in the symbols that the author names."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sympy as sp

from exgen.model.exercise import Question
from exgen.model.expr import Column, Expr, Named, Relation, Sym, Torsor, equal, is_vector, walk
from exgen.model.steps import Result, Step, step
from exgen.notation import plain
from exgen.questions.context import Context
from exgen.symbolic.algebra import Scalar
from exgen.symbolic.derivation import Derivation, Law
from exgen.symbolic.geometry import Geometry
from exgen.symbolic.rewriting import Rewriter, Rewritten
from exgen.symbolic.vectors import Vector


def _scalars(geometry: Geometry, formula: Expr) -> list[Scalar]:
    """List the scalars that make up a number, a vector or a torsor."""
    if isinstance(formula, Torsor):
        return _scalars(geometry, formula.resultant) + _scalars(geometry, formula.moment)
    if isinstance(formula, Column):
        return [scalar for part in formula.components for scalar in _scalars(geometry, part)]
    if is_vector(formula):
        return [geometry.algebra.opened(sp.S(length)) for _, length in geometry.vector(formula)]
    return [geometry.algebra.opened(geometry.scalar(formula))]


def _with_scalars(geometry: Geometry, formula: Expr, scalars: Iterator[Scalar]) -> Expr:
    """Write a formula again with other scalars, which come in the order of `_scalars`."""
    if isinstance(formula, Torsor):
        parts = [_with_scalars(geometry, part, scalars) for part in (formula.resultant, formula.moment)]
        return Torsor(parts[0], parts[1], formula.point)
    if isinstance(formula, Column):
        return Column(tuple(geometry.algebra.tree(next(scalars)) for _ in formula.components), formula.basis)
    if is_vector(formula):
        return geometry.frames.tree(
            Vector.sum_of([(axis, next(scalars)) for axis, _ in geometry.vector(formula)])
        )
    return geometry.algebra.tree(next(scalars))


class _Choice:
    """A list that names no constant leaves the constants free, and so it is for the variables."""

    def __init__(self, context: Context, symbols: Sequence[Sym]) -> None:
        self.context, self.symbols, self.algebra = context, symbols, context.geometry.algebra
        variables = [Sym(name, order) for name in context.mechanism.variables for order in range(3)]
        constants = [Sym(name) for name in context.problem.dimensions if Sym(name) not in variables]
        free = [each for group in (variables, constants) if set(group).isdisjoint(symbols) for each in group]
        self.names_constants = not set(constants).isdisjoint(symbols)
        self.allowed = set(map(self.algebra.atom, (*symbols, *free)))

    def _tried(self, scalars: Sequence[Scalar], subject: Expr) -> Rewritten | None:
        own, without_itself = set(walk(subject)), self.context.derivation.fork()
        without_itself.laws = {of: law for of, law in without_itself.laws.items() if of not in own}
        without_itself.position_laws = [law for law in without_itself.position_laws if law.target not in own]
        wanted = [self.algebra.atom(symbol) for symbol in self.symbols]
        return Rewriter(without_itself).rewritten(scalars, wanted, self.allowed)

    def _missing_law(self, scalars: Sequence[Scalar]) -> list[Step] | None:
        """Derive one more law that may help, if one is missing."""
        context, laws = self.context, self.context.derivation.laws
        known = {*laws, *(each.symbol for each in context.problem.given)}
        reached = self.algebra.variables_in(sp.Tuple(*scalars))
        for variable in reached:
            if variable in laws:
                held = self.algebra.variables_in(self.algebra.opened(laws[variable].formula))
                reached += [each for each in held if each not in reached]
        # On its way, the law of a wanted position eliminates the others, and so gives their sine and cosine.
        wanted = [
            each for each in self.symbols if each.order == 0 and each.name in context.mechanism.variables
        ]
        unwanted = [each for each in reversed(reached) if each not in self.symbols]
        missing = [
            each for each in wanted + unwanted if each not in known and each.key not in context.probes.free
        ]
        for variable in missing:
            laws_found = (engine.law(context, variable) for engine in reversed(context.problem.engines))
            found = next(filter(None, laws_found), None)
            if found is not None and variable in context.derivation.laws:
                return found[0]
        return None

    def steps(self, boxed: Result) -> list[Step]:
        """Return the steps that take the place of a boxed result."""
        geometry, law = self.context.geometry, boxed.relation
        scalars, needed = _scalars(geometry, law.right), list[Step]()
        before = self.context.derivation.fork()
        while (found := self._tried(scalars, law.left)) is None:
            if (more := self._missing_law(scalars)) is None:
                left = sorted(self._spelled(each) for each in sp.Tuple(*scalars).free_symbols - self.allowed)
                self.context.fail(
                    f"the result holds {', '.join(left)}, which no law or definition expresses in "
                    f"{', '.join(each.key for each in self.symbols)}; add what is missing to `in_terms_of`"
                )
            needed += more
        has_names = any(isinstance(part, Named) for part in walk(law.right))
        if not found.substitutions and not (has_names and self.names_constants):
            return [boxed]
        needed = self._as_far_as_used(needed, found, before)
        formula = _with_scalars(geometry, law.right, iter(found.formulas))
        asked = equal(law.left, formula, modulo_turn=law.modulo_turn)
        self._keep(asked, found.formulas[0])
        values = [self._written(*pair) for each in found.substitutions for pair in each.values]
        return [
            Result(law, framed=False),
            *needed,
            step("symbols.replace", values=values),
            Result(asked),
        ]

    def _as_far_as_used(self, steps: list[Step], found: Rewritten, before: Derivation) -> list[Step]:
        """Stop some steps once they show what the substitutions need, as a cosine and a sine but no angle."""
        sources = [each.source for each in found.substitutions if not before.has_shown(each.source)]
        used = [index for index, each in enumerate(steps) if not set(each.claims()).isdisjoint(sources)]
        if not used or used[-1] == len(steps) - 1:
            return steps
        self.context.derivation.adopt(before)
        return self.context.derivation.show(steps[: used[-1] + 1])

    def _spelled(self, symbol: Scalar) -> str:
        atom = self.algebra.tree(symbol)
        return atom.key if isinstance(atom, Sym) else plain(atom)

    def _written(self, what: Scalar, value: Scalar) -> Relation:
        return self.algebra.equation(what, value, modulo_turn=str(what) in self.context.probes.periodic)

    def _keep(self, asked: Relation, formula: Scalar) -> None:
        """A later numerical application starts from the boxed form, if the data are enough for it."""
        context, subject = self.context, asked.left
        given = {each.symbol for each in context.problem.given}
        if not isinstance(subject, Sym) or not given.issuperset(self.algebra.variables_in(formula)):
            return
        if subject in context.derivation.laws:
            context.derivation.laws[subject] = Law(subject, formula, asked)
        elif subject.name not in context.mechanism.variables:
            context.formulas[subject] = asked.right


def in_chosen_symbols(context: Context, question: Question, names: Sequence[str]) -> Question:
    """Rewrite the boxed results of a question in the symbols `names`, and say so in its prompt."""
    symbols = []
    for name in names:
        if not isinstance(symbol := context.parse(name), Sym):
            context.fail(f"`in_terms_of` lists constants and variables, and `{name}` is neither")
        symbols.append(symbol)
    boxed = [each for each in question.steps if isinstance(each, Result) and each.framed]
    if not boxed:
        context.fail(f"`{question.kind}` ends on no formula that `in_terms_of` could rewrite; remove it")
    choice = _Choice(context, symbols)
    steps: list[Step] = []
    for each in question.steps:
        steps += choice.steps(each) if isinstance(each, Result) and each.framed else [each]
    prompt = step("symbols.ask", prompt=question.prompt, symbols=symbols, several=len(boxed) > 1)
    return replace(question, prompt=prompt, steps=tuple(steps))
