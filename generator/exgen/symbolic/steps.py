"""The kinds of step that derivations and questions read, whatever their engine."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

from exgen.model.expr import Relation
from exgen.model.steps import Step, TypedStep, step


@dataclass(frozen=True, eq=False)
class HintedStep(TypedStep):
    """A guided sheet leads the student to this step, by default with the phrase named `HINT`.

    `METHOD` names the box of the course that a handout recalls for it.
    """

    HINT: ClassVar[str | None] = None
    METHOD: ClassVar[str | None] = None

    def hint(self) -> Step | None:
        return None if self.HINT is None else step(self.HINT)


@dataclass(frozen=True, eq=False)
class EquationStep(HintedStep):
    """This step ends on an equation. With None, its sentence leads into the result that follows."""

    equation: Relation | None


def hints_of(steps: Iterable[Step]) -> list[Step]:
    """Return the hints of some steps in order, each once."""
    hints = (each.hint() for each in steps if isinstance(each, HintedStep))
    return list({(hint.rule, *hint.parts()): hint for hint in hints if hint is not None}.values())


def methods_of(steps: Iterable[Step]) -> tuple[str, ...]:
    """Name the methods of the course that some steps use, each once."""
    return tuple(dict.fromkeys(each.METHOD for each in steps if isinstance(each, HintedStep) and each.METHOD))


def ends_on(steps: Sequence[Step], equation: Relation) -> bool:
    """Say whether the last step has just shown an equation."""
    return bool(steps) and isinstance(steps[-1], EquationStep) and steps[-1].equation == equation


def leading_to(steps: Sequence[Step], law: Relation) -> list[Step] | None:
    """Return the steps without their last equation, if that is the law which is about to be stated."""
    last = steps[-1] if steps else None
    if not isinstance(last, EquationStep) or last.equation != law:
        return None
    return [*steps[:-1], replace(last, equation=None)]
