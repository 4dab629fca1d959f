"""This question asks for the numerical value of any scalar."""

import re
from typing import Annotated

from pydantic import Field

from exgen.engines.closure.questions.extremes import find_extreme
from exgen.engines.kinematics.derive.points import vector_steps
from exgen.model.exercise import Answer, Question
from exgen.model.expr import (
    Acceleration,
    Add,
    Call,
    Div,
    Expr,
    Extreme,
    Measure,
    Mul,
    Named,
    Neg,
    Omega,
    Pow,
    Relation,
    Sym,
    Velocity,
    equal,
    rewrite,
    walk,
)
from exgen.model.roles import Role
from exgen.model.steps import Step, step
from exgen.model.units import Unit, si_unit
from exgen.notation import plain
from exgen.problems import as_in_file, dimension_of
from exgen.questions.application import apply, is_arithmetic
from exgen.questions.context import Context
from exgen.questions.kind import Kind, Names, Options, Text, Words
from exgen.questions.statement import unit_name
from exgen.questions.substitution import Leaf
from exgen.questions.value_steps import without_opening
from exgen.symbolic.algebra import NoRule, neat, shortest
from exgen.symbolic.steps import hints_of, methods_of

_USUAL_LETTERS = {
    "": ("k", "r", "n"),
    "m": ("d", "l", "h"),
    "s": ("T", "tau"),
    "rad": ("phi", "psi"),
    "m/s": ("v", "u"),
    "rad/s": ("omega", "Omega"),
    "N": ("F", "R"),
    "N·m": ("C", "M"),
    "W": ("P",),
}


class Value(Options):
    """Compute one scalar or several."""

    of: Annotated[Names, Role.SIGNED] = Field(
        description="Any scalar expression, or a list of them.", min_length=1
    )
    id: Words | None = Field(None, description="The answer's name in the key.")
    unit: Words | None = None
    symbol: Annotated[Names | None, Role.NEW_SYMBOL] = Field(
        None, description="A short symbol for a long expression."
    )
    what: Text | None = Field(None, description="The quantity in words: « la vitesse du piston ».")


def _with_earlier_answers(context: Context, of: Expr) -> tuple[list[Step], Expr] | None:
    """Call by a name the parts of an expression that earlier questions computed, if only numbers are left."""
    names: dict[Expr, Named] = {}
    unnamed: list[Relation] = []
    for answer in context.answers.values():
        meaning = answer.of.value if isinstance(answer.of, Named) else answer.of
        if meaning == of or isinstance(meaning, Leaf) or meaning not in walk(of) or answer.formula is None:
            continue
        if isinstance(answer.of, Named):
            names[meaning] = answer.of if is_arithmetic(meaning) else Named(answer.of.name, answer.formula)
        else:
            names[meaning] = Named(_usual_symbol(context, meaning), answer.formula)
            unnamed.append(equal(names[meaning], meaning))
    shortened = rewrite(of, names.get)
    if not names or not is_arithmetic(shortened):
        return None
    context.computed.update(names.values())
    steps = [step("value.earlier", names=unnamed)] if unnamed else []
    return [*steps, step("value.formula", relation=equal(of, shortened))], shortened


def _in_symbols(context: Context, of: Expr) -> tuple[list[Step], Expr | None]:
    """Reduce an expression that holds vectors to scalars, from the vectors as they were found."""
    derivation, geometry = context.derivation, context.geometry
    steps = [each for part in walk(of) if isinstance(part, Extreme) for each in find_extreme(context, part)]
    if (shortened := _with_earlier_answers(context, of)) is not None:
        return steps + shortened[0], shortened[1]
    if is_arithmetic(of):
        return steps, None
    for engine in context.problem.engines:
        if (found := engine.in_symbols(context, of)) is not None:
            return found
    fork = derivation.fork()
    try:
        for part in walk(of):
            if isinstance(part, Velocity | Acceleration | Omega):
                steps += vector_steps(fork, part)
        opened = rewrite(
            of, lambda part: geometry.frames.tree(fork.vectors[part]) if part in fork.vectors else None
        )
        scalar = geometry.scalar(opened)
        formula = geometry.algebra.tree(shortest(scalar, neat(scalar)))
    except NoRule:
        return [], None
    derivation.adopt(fork)
    return [*steps, step("value.formula", relation=equal(of, formula))], formula


def valued(
    context: Context, of: Expr, unit: Unit, id: str, symbol: str | None = None
) -> tuple[list[Step], Answer]:
    """Return the steps to the value of any scalar expression, and the answer to mark."""
    context.determined(of)
    if isinstance(of, Sym) and of.order == 2 and of.name not in context.problem.given_names(2):
        context.unknown(of.name, 2)
    steps, formula = _in_symbols(context, of)
    numbers, answer = apply(context, of if symbol is None else Named(symbol, of), unit, id, formula)
    return steps + numbers, answer


def _each(context: Context, values: list[str] | None, count: int, option: str) -> list[str | None]:
    if values is not None and len(values) not in (1, count):
        context.fail(f"`{option}` must have one entry for each entry of `of`")
    return [None] * count if values is None else [*values * (count // len(values))]


def _default_id(text: str) -> str:
    return re.sub(r"\W+", "_", text.replace("''", "_ddot").replace("'", "_dot")).strip("_")


def _names_a_quantity(of: Expr) -> bool:
    """Say whether a formula only designates a quantity, as ‖V(B,2/0)‖, rather than working it out."""
    if isinstance(of, Extreme):
        return _names_a_quantity(of.of)
    if isinstance(of, Call):
        return of.function in ("abs", "norm", "dot") and all(map(_names_a_quantity, of.arguments))
    return not isinstance(of, Add | Mul | Div | Pow | Neg)


def _usual_symbol(context: Context, of: Expr) -> str:
    """Choose a free letter of those that usually stand for a quantity of that dimension."""
    text = si_unit(dimension_of(of, context.problem)).text
    return context.fresh(*_USUAL_LETTERS.get(text, ("X", "Y")), of=of)


def _warn_of_hidden_numbers(context: Context, options: Value, of: Expr) -> None:
    """A number that is only in a formula which the sheet does not print cannot be known to a student."""
    texts = (options.what, options.text, context.problem.context)
    said = re.sub(r"\{,\}|,", ".", re.sub(r"(?<=\d)(\s|\\,)(?=\d)", "", " ".join(map(str, texts))))
    for measure in (part for part in walk(of) if isinstance(part, Measure)):
        if not re.search(rf"(?<![\d.]){re.escape(f'{measure.value:g}')}(?!\d)", said):
            context.notices.append(
                f"{context.place}: the sheet prints `what` and not the formula, so it does not give "
                f"{plain(measure)}. State that value in `what` or in `context`"
            )


def _value(context: Context, options: Value) -> Question:
    count, steps, answers, printed = len(options.of), list[Step](), list[Answer](), list[Expr | Relation]()
    ids, units = _each(context, options.id, count, "id"), _each(context, options.unit, count, "unit")
    if options.symbol is not None and len(options.symbol) != count:
        context.fail("`symbol` must have one entry for each entry of `of`")
    symbols = _each(context, options.symbol, count, "symbol")
    for text, id, unit, symbol in zip(options.of, ids, units, symbols, strict=True):
        of = context.scalar(text)
        # When the question is put in words, its formula is the working that the student must find.
        is_hidden = bool(options.what or options.text) and not _names_a_quantity(of)
        if is_hidden:
            _warn_of_hidden_numbers(context, options, of)
            symbol = symbol or _usual_symbol(context, of)
        id = id or _default_id(as_in_file(text, context.problem))
        shown, answer = valued(context, of, context.unit(unit, of), id, symbol)
        if is_hidden:
            shown = [step("value.meaning", relation=equal(answer.of, of)), *without_opening(shown)]
        steps += without_opening(shown) if steps else shown
        answers.append(answer)
        printed.append(answer.of if is_hidden else equal(answer.of, of) if symbol else of)
    shared = len({answer.unit for answer in answers}) == 1
    asked = [
        step(
            "ask.quantity",
            of=name,
            unit=None if shared and answer is not answers[-1] else unit_name(answer.unit),
            several=not shared,
        )
        for name, answer in zip(printed, answers, strict=True)
    ]
    prompt = step(
        "ask.value", quantities=asked, what=None if options.what is None else context.prose(options.what)
    )
    hints = tuple(hints_of(steps))
    return Question("value", prompt, tuple(steps), tuple(answers), hints=hints, methods=methods_of(steps))


KINDS = (Kind("value", Value, _value),)
