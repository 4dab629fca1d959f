"""Every claim of a correction is checked against placed states."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from exgen.errors import CheckError
from exgen.model.expr import Expr, Relation
from exgen.model.steps import Domain, Ref, Step
from exgen.numeric.checks.describe import described
from exgen.numeric.checks.domains import counterexample
from exgen.numeric.evaluation.relations import comparisons
from exgen.numeric.evaluation.spelling import spelled
from exgen.numeric.placement.states import States, ignore_float_errors


def parts_by_rule(steps: Iterable[Step]) -> Iterator[tuple[str, Any]]:
    """Yield every part of the steps, with the rule of the innermost step that holds it."""

    def opened(rule: str, value: Any) -> Iterator[tuple[str, Any]]:
        if isinstance(value, Step):
            yield from opened(value.rule, tuple(value.fields.values()))
        elif isinstance(value, tuple):
            for item in value:
                yield from opened(rule, item)
        else:
            yield rule, value

    return opened("", tuple(steps))


def _failure(states: States, where: str, rule: str, cause: str) -> CheckError:
    problem = states.problem
    heading = ", ".join(filter(None, [problem.id, where, f"step '{rule}'"]))
    return CheckError(f"{heading}: {cause}", problem.place())


def _shown(states: States, node: Expr, row: int) -> str:
    value = states.evaluate(node)[row]
    return f"{value:.9g}" if value.ndim == 0 else np.array2string(value, precision=9).replace("\n", "")


@ignore_float_errors
def mismatch(claim: Relation, states: States) -> str | None:
    """Say where and how a claim is false, or return None. Its degenerate states are left out."""
    for comparison in comparisons(claim, states.sizes):
        if np.all(comparison.holds):
            continue
        wrong = np.flatnonzero(~comparison.holds & ~states.degenerate(claim))
        if len(wrong):
            row, sides = wrong[0], (comparison.left, comparison.right)
            worth = " and ".join(f"{spelled(side)} is {_shown(states, side, row)}" for side in sides)
            return f"{worth} (SI), for {described(states, row)}"
    return None


def check_claims(
    claims: Iterable[tuple[str, Relation]], states: States, where: str = "", may_degenerate: bool = False
) -> None:
    """Raise a CheckError on the first claim, given with its rule, that is false in some state.

    A claim that is degenerate in all the states has not been checked, and fails unless it `may_degenerate`.
    """
    for rule, claim in claims if len(states) else ():
        try:
            cause = mismatch(claim, states)
            if cause is None and not may_degenerate and states.degenerate(claim).all():
                cause = f"it divides by zero or its sides are level, for {described(states, 0)}"
        except (TypeError, ValueError) as error:
            cause = str(error)
        if cause is not None:
            raise _failure(states, where, rule, f"{spelled(claim)} is false: {cause}")


def claims_of(steps: Iterable[Step]) -> list[tuple[str, Relation]]:
    return [(rule, part) for rule, part in parts_by_rule(steps) if isinstance(part, Relation)]


def check_asides(steps: Iterable[Step], states: States, where: str, claims: Sequence[Relation]) -> None:
    """Check the stated domains, and that each equation cited is among the `claims`."""
    for rule, part in parts_by_rule(steps):
        if isinstance(part, Ref) and part.relation not in claims:
            raise _failure(
                states, where, rule, f"it cites {spelled(part.relation)}, which no step establishes"
            )
        if isinstance(part, Domain) and (found := counterexample(part, states)) is not None:
            values = ", ".join(f"{key} = {value:.4g}" for key, value in found.items())
            cause = (
                f"{spelled(part.condition)} is not the domain of {spelled(part.formula)}: try {values} (SI)"
            )
            raise _failure(states, where, rule, cause)


def check_steps(steps: Iterable[Step], states: States, where: str = "") -> None:
    """Raise a CheckError unless every claim, citation and domain of the steps is right."""
    steps = tuple(steps)
    claims = claims_of(steps)
    check_claims(claims, states, where)
    check_asides(steps, states, where, [claim for _, claim in claims])
