"""A numerical application: conversions, intermediate values, the substituted formula, the result."""

from collections.abc import Mapping
from dataclasses import replace
from math import isclose

from exgen.model.exercise import Answer
from exgen.model.expr import (
    Add,
    Amount,
    Call,
    Div,
    Expr,
    Extreme,
    Mul,
    Named,
    Neg,
    Num,
    Pi,
    Pow,
    Relation,
    Sym,
    call,
    children,
    equal,
    rewrite,
    total,
    walk,
)
from exgen.model.steps import Condition, Result, Step, step
from exgen.model.units import ANGLE, Unit
from exgen.problems import dimension_of
from exgen.questions.context import Context
from exgen.questions.substitution import (
    CARRIED_DIGITS,
    RESULT_DIGITS,
    Leaf,
    WorkingUnits,
    as_printed,
    is_a_power_of_ten,
    leaves,
    stated_measure,
)
from exgen.questions.value_steps import (
    Calculation,
    Conversions,
    Datum,
    FoundValue,
    Intermediates,
    Recall,
    RecalledValue,
    SolverValue,
)

_FACTORS: dict[tuple[str, str], Expr] = {
    ("tr/min", "rad/s"): Div(Mul((Num(2), Pi())), Num(60)),
    ("tr/s", "rad/s"): Mul((Num(2), Pi())),
    ("tr", "rad"): Mul((Num(2), Pi())),
    ("°/s", "rad/s"): Div(Pi(), Num(180)),
}


class _Prerequisites:
    """Lists what must be computed before a formula, in order. None marks what only the solver can give."""

    def __init__(self, context: Context, laws: Mapping[Sym, Expr]) -> None:
        self._context = context
        stated = [each for each in context.problem.parameters if not each.to_find]
        self._laws = {each.symbol: each.formula for each in stated if each.formula} | dict(laws)
        self._data = {each.symbol for each in stated} - set(self._laws)
        self.steps: list[Step] = []
        self.formulas: dict[Expr, Expr | None] = {}

    def need(self, formula: Expr) -> None:
        for leaf in sorted(leaves(formula), key=lambda each: each.name if isinstance(each, Named) else ""):
            if leaf not in self.formulas and leaf not in self._data and stated_measure(leaf) is None:
                law = self.law(leaf)
                law = law if law is not None and is_arithmetic(law) else None
                if law is not None:
                    self.need(law)
                self.formulas[leaf] = law

    def law(self, symbol: Expr) -> Expr | None:
        if isinstance(symbol, Named):
            return symbol.value
        if symbol in self._context.formulas:
            return self._context.formulas[symbol]
        if not isinstance(symbol, Sym):
            return None if isinstance(symbol, Extreme) else symbol
        if symbol in self._laws:
            return self._laws[symbol]
        if symbol in self._data:
            return None
        # A later engine may know what an earlier one takes for given, as an acceleration that forces set.
        for engine in reversed(self._context.problem.engines):
            if (found := engine.law(self._context, symbol)) is not None:
                self.steps += found[0]
                return found[1]
        return None

    def opened(self, formula: Expr) -> Expr:
        """Write a formula in symbols alone, but for the names that stand for earlier answers."""
        answered = {answer.of for answer in self._context.answers.values() if isinstance(answer.of, Named)}

        def plain(part: Expr) -> Expr | None:
            if part in answered and not any(isinstance(inner, Extreme) for inner in walk(part)):
                return part
            if isinstance(part, Named):
                return self.opened(part.value)
            law = self.formulas.get(part) if isinstance(part, Extreme) else None
            return None if law is None else self.opened(law)

        return rewrite(formula, plain)


def in_terms_of_datum(context: Context, of: Expr, datum: Sym) -> tuple[list[Step], Expr | None]:
    """Write a quantity so that it shows wherever it depends on a datum; other values keep their names.

    The steps of any law that is still missing come first. The formula is None if the solver is needed.
    """
    needs = _Prerequisites(context, {})
    formula = of if is_arithmetic(of) else context.geometry.algebra.tree(context.geometry.scalar(of))
    needs.need(formula)
    if None in needs.formulas.values():
        return needs.steps, None

    def opened(part: Expr) -> Expr | None:
        if (law := needs.formulas.get(part)) is None:
            return None
        whole = rewrite(law, opened)
        return whole if part == of or datum in walk(whole) else part

    return needs.steps, rewrite(formula, opened)


def is_arithmetic(formula: Expr) -> bool:
    """Say whether a formula takes numbers as it stands, with no vector or derivative left in it."""
    if isinstance(formula, Leaf):
        return True
    return isinstance(formula, Num | Pi | Add | Neg | Mul | Div | Pow | Call) and all(
        map(is_arithmetic, children(formula))
    )


def _same_size(first: Unit, second: Unit) -> bool:
    return isclose(first.factor, second.factor, rel_tol=1e-12)


def _conversions(context: Context, numbers: list[Expr]) -> list[Relation]:
    stated = {each.symbol: each.unit for each in context.problem.parameters if each.formula is None}
    amounts = dict.fromkeys(part for formula in numbers for part in walk(formula) if isinstance(part, Amount))
    lines = []
    for amount in amounts:
        before = stated.get(amount.of) if isinstance(amount.of, Sym) else None
        if before is None or _same_size(before, amount.unit) or amount in context.computed:
            continue
        context.computed.add(amount)
        after = Amount(amount.of, amount.unit, amount.digits)
        sign = "=" if amount.digits is None else "≈"
        if (factor := _FACTORS.get((before.text, amount.unit.text))) is not None:
            datum = Amount(amount.of, before, None, bare=True, as_number=True)
            lines.append(Relation((amount.of, Mul((datum, factor)), after), ("=", sign)))
        else:
            lines.append(Relation((amount.of, after), (sign,)))
    return sorted(lines, key=lambda line: -len(line.terms))


def _is_orientation(context: Context, quantity: Expr) -> bool:
    return isinstance(quantity, Sym) and quantity.key in context.probes.periodic


def wraps_round(angle: Expr, formula: Expr) -> Condition:
    """Test whether the angle as printed is a turn away from what its formula gives."""
    return Condition(Relation((call("abs", total([angle, Neg(formula)])), Pi()), (">",)))


def _per_radian(working: Unit, asked: Unit) -> Unit:
    """A lead in mm/tr is worked out in mm/rad, though the algebra sees a mere length."""
    if asked.dimension.angle < 0 == working.dimension.angle:
        return Unit(f"{working.text}/rad", working.factor, working.dimension / ANGLE)
    return working


def _worked(
    context: Context, units: WorkingUnits, quantity: Expr, formula: Expr
) -> tuple[Expr, Unit, Relation]:
    """Return the formula in numbers, the unit it comes out in, and the claim that its arithmetic is right."""
    comes_out = units.result(formula, dimension_of(quantity, context.problem))
    numbers = units.substituted(formula, in_degrees=comes_out.text == "°")
    arithmetic = as_printed(Amount(quantity, comes_out)), as_printed(numbers)
    return numbers, comes_out, equal(*arithmetic, modulo_turn=_is_orientation(context, quantity))


def _intermediates(
    context: Context, units: WorkingUnits, needs: _Prerequisites, formula: Expr
) -> tuple[list[Step], list[Expr]]:
    """Return the steps that work out or recall values first, and their formulas in numbers."""
    wanted, pending = set[Expr](), list[Expr](leaves(formula))
    while pending:
        if (leaf := pending.pop()) in needs.formulas and leaf not in wanted:
            wanted.add(leaf)
            law = needs.formulas[leaf]
            pending += leaves(law) if law is not None and leaf not in context.computed else []
    recalled, solved, lines, checks, numbers, wraps = [], [], [], [], [], []
    for leaf, law in needs.formulas.items():
        if leaf not in wanted:
            continue
        dimension = dimension_of(leaf, context.problem)
        value = Amount(leaf, units.angle if dimension == ANGLE else units.of(dimension), CARRIED_DIGITS)
        if leaf in context.computed:
            asked = next((each.unit for each in context.answers.values() if each.of == leaf), value.unit)
            recalled.append(Relation((leaf, replace(value, unit=_per_radian(value.unit, asked))), ("≈",)))
        elif law is None:
            solved.append(Relation((leaf, value), ("≈",)))
        else:
            substituted, comes_out, check = _worked(context, units, leaf, law)
            value = Amount(leaf, comes_out, CARRIED_DIGITS)
            plain = isinstance(law.of if isinstance(law, Neg) else law, Leaf | Num)
            members = (leaf, value) if plain else (leaf, substituted, value)
            lines.append(Relation(members, ("=", "≈")[plain:], check.modulo_turn))
            checks.append(check)
            wraps += [wraps_round(leaf, law)] if check.modulo_turn else []
            numbers.append(substituted)
    context.computed |= wanted
    steps: list[Step] = [Recall(tuple(recalled))] if recalled else []
    steps += [step("value.solver", values=solved)] if solved else []
    steps += [Intermediates(tuple(lines), tuple(checks), tuple(wraps))] if lines else []
    return steps, numbers


def apply(
    context: Context,
    of: Expr,
    unit: Unit,
    id: str,
    formula: Expr | None = None,
    laws: Mapping[Sym, Expr] | None = None,
) -> tuple[list[Step], Answer]:
    """Return the steps that give the value of `of`, and the answer to mark.

    `formula` is `of` in scalar symbols; a variable's own law by default. `laws` give symbols that
    are neither data nor variables. Laws that are still missing are derived on the way.
    """
    needs = _Prerequisites(context, laws or {})
    if formula is None or formula == of:
        formula = needs.law(of)
    final = Relation((of, Amount(of, unit)), ("≈",))
    orientation = _is_orientation(context, of)
    if formula is None or not is_arithmetic(formula):
        context.computed.add(of)
        is_datum = any(each.symbol == of for each in context.problem.parameters)
        stated = Datum if is_datum else FoundValue if of in context.formulas else SolverValue
        return [stated(final)], Answer(id, of, unit, orientation=orientation)
    needs.need(formula)
    units = WorkingUnits.suited_to(context.problem, unit, [formula, *filter(None, needs.formulas.values())])
    before, earlier_numbers = _intermediates(context, units, needs, formula)
    numbers, comes_out, check = _worked(context, units, of, formula)
    unstated = [formula] if isinstance(of, Sym) and of in context.formulas else []
    line = equal(of, *unstated, numbers, modulo_turn=orientation)
    if not _same_size(comes_out, unit):
        # With one digit more, 0.06395 m would seem to round to 64.0 mm, though it is 63.9 mm.
        digits = RESULT_DIGITS if is_a_power_of_ten(comes_out.factor / unit.factor) else CARRIED_DIGITS
        line = Relation(
            (*line.terms, Amount(of, _per_radian(comes_out, unit), digits)), (*line.signs, "≈"), orientation
        )
    conversions = _conversions(context, [*earlier_numbers, numbers])
    steps = [*needs.steps, *([Conversions(tuple(conversions))] if conversions else []), *before]
    wrapped = wraps_round(of, formula) if orientation else None
    steps.append(Calculation(final, line, wrapped, check, first=not steps or isinstance(steps[-1], Result)))
    if isinstance(of, Sym) and of in context.computed and not conversions:
        steps = [RecalledValue(final)]
    context.computed.add(of)
    return steps, _answer(context, needs, Answer(id, of, unit, orientation=orientation), formula)


def _answer(context: Context, needs: _Prerequisites, bare: Answer, formula: Expr) -> Answer:
    """Add to an answer how it is worked out by hand, and the question that gave its method."""
    of = bare.of
    # A quantity that the question itself names is worked out there, whatever it builds on.
    uses = () if isinstance(of, Named) else (of, *leaves(formula))
    method = max((context.found_in[each] for each in uses if each in context.found_in), default=None)
    if None in needs.formulas.values():
        return replace(bare, method=method)
    laws = needs.formulas.items()
    recipe = tuple(
        (leaf, needs.opened(law)) for leaf, law in laws if isinstance(leaf, Sym) and law is not None
    )
    return replace(
        bare, formula=needs.opened(formula), recipe=recipe, method=context.found_in.get(of, method)
    )
