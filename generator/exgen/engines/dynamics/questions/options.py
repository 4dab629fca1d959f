"""The questions of dynamics share these options, and this way to end on numbers."""

import re
from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from exgen.engines.dynamics.derive.parts import massive
from exgen.engines.dynamics.derive.working import Working
from exgen.model.exercise import Answer, Question
from exgen.model.expr import Axis, Expr, Named, Neg, is_vector
from exgen.model.mechanism import GROUND
from exgen.model.roles import Role
from exgen.model.steps import Step, step
from exgen.questions.application import apply
from exgen.questions.context import Context
from exgen.questions.kind import Options, Word
from exgen.questions.statement import unit_name
from exgen.questions.value_steps import Recall, run_together
from exgen.symbolic.algebra import is_zero


def _solid_numbers(value: Any) -> Any:
    if isinstance(value, str):
        return [each for each in re.split(r"[\s+,]+", value.strip("{} ")) if each]
    return value if isinstance(value, list | tuple) else [value]


Solids = Annotated[list[int], BeforeValidator(_solid_numbers), Role.WORD]
OF_SOLIDS = "A solid, or several, as [1, 2] or 1+2."


class WithValue(Options):
    id: Word | None = Field(
        None, description="The answer's name. With `id` or `unit`, the value is asked too."
    )
    unit: Word | None = Field(None, description="The unit of that value.")

    @property
    def asks_value(self) -> bool:
        return self.id is not None or self.unit is not None


def solids_asked(context: Context, numbers: Sequence[int] | None) -> tuple[int, ...]:
    """Check the solids of a question. With none named, they are all those that have a mass."""
    if not context.mechanism.masses:
        context.fail("this question needs the masses and inertias of the solids: add the key `masses`")
    if numbers is None:
        return massive(context.mechanism)
    solids = tuple(sorted({context.solid(number) for number in numbers}))
    if GROUND in solids or not solids:
        context.fail("`of` names solids that move, and the ground is not one")
    if not massive(context.mechanism, solids):
        context.fail(f"`masses` gives no mass and no inertia to solid {' or '.join(map(str, solids))}")
    return solids


def set_name(solids: tuple[int, ...]) -> Step:
    """Name some solids in a sentence: « du solide 2 », « de l'ensemble {1+2} »."""
    return step("dynamics.set", solids="+".join(map(str, solids)), several=len(solids) > 1)


def unit_vector(context: Context, text: str) -> Expr:
    vector = context.parse(text)
    geometry = context.geometry
    is_axis = isinstance(vector.of if isinstance(vector, Neg) else vector, Axis)
    if not is_axis and not (
        is_vector(vector) and is_zero(geometry.squared_norm(geometry.vector(vector)) - 1)
    ):
        context.fail(f"`{text}` is not a unit vector, as z0 or x1")
    return vector


def with_values(
    work: Working,
    kind: str,
    prompt: Step,
    options: WithValue,
    quantities: Mapping[str, tuple[Expr, Expr]],
    method: str,
) -> Question:
    """End a question, with the value of each quantity if its options ask for that.

    `quantities` maps a usual id to what is asked and its formula. Several share `id` as a prefix.
    """
    context, numbers, answers = work.context, list[Step](), list[Answer]()
    for usual, (of, formula) in quantities.items() if options.asks_value else ():
        context.determined(formula)
        asked = options.id and (options.id if len(quantities) == 1 else f"{options.id}_{usual}")
        unit = context.unit(options.unit, of)
        steps, answer = apply(context, of, unit, context.answer_id(asked, usual, of), formula)
        numbers += [each for each in steps if not (answers and isinstance(each, Recall))]
        answers.append(answer)
    work.steps += run_together(numbers)
    if answers:
        shown = [answer.of for answer in answers if isinstance(answer.of, Named)]
        prompt = step("dynamics.ask.value", prompt=prompt, names=shown, unit=unit_name(answers[0].unit))
    return Question(kind, prompt, tuple(work.steps), tuple(answers), hints=work.hints, methods=(method,))
