"""Each copy gets a draw of its own, which depends only on its identity and on the copies before it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from exgen.errors import ExgenError
from exgen.sampling.rejection import Assessment, DrawFilter
from exgen.sampling.space import MAX_ENUMERATED, Draw

# A copy asks for less as its attempts go by. It first gives up a key clear of the known mistakes,
# then answers unlike those of any other copy and, under set values, a well-conditioned draw.
_ATTEMPTS_CLEAR_OF_MISTAKES, _STRICT_ATTEMPTS = 16, 48
_ATTEMPTS_BEFORE_LISTING, MAX_ATTEMPTS = 96, 20_000
# A parameter matters if multiplying it by this changes an answer, in one of a few states.
_NUDGE, _NUDGED_STATES = 1.001, 4
# Draws are assessed ahead: about so many at the first pass, and within these bounds for each copy.
_FIRST_BATCH, _FIRST_LOOKAHEAD, _MAX_LOOKAHEAD = 140, 8, 2048
# A space with no more draws than this for each copy is assessed whole.
_CROWDED = 3


class DrawAssigner:
    """This assigns distinct, usable draws to copies, in their order."""

    def __init__(self, draw_filter: DrawFilter, seed: int) -> None:
        self.filter, self.space, self.seed = draw_filter, draw_filter.space, seed
        self._attempts: dict[str, list[Draw]] = {}

    @cached_property
    def _influential(self) -> list[int]:
        """These are the indices of the parameters that change some answer."""
        solver, answer_keys = self.filter.solver, self.filter.answer_keys
        every = list(range(len(self.space.sizes)))
        varied = [index for index in every if self.space.sizes[index] > 1]
        states = solver.reference.take(np.flatnonzero(solver.reference.assembled)[:_NUDGED_STATES])
        count = len(states)
        if not (count and varied and answer_keys) or any(key.cheap_formula is None for key in answer_keys):
            return every
        # The states are repeated once for each parameter, which is nudged in its own block of rows.
        names = [parameter.symbol.key for parameter in self.filter.problem.parameters]
        values = {name: np.tile(states.known[name], len(varied)) for name in names}
        for block, index in enumerate(varied):
            values[names[index]][block * count : (block + 1) * count] *= _NUDGE
        nudged = solver.place(values)
        unchanged = np.ones(len(varied), dtype=bool)
        with np.errstate(all="ignore"):
            for key in answer_keys:
                blocks = key.values(nudged).reshape(len(varied), count)
                unchanged &= np.isclose(blocks, key.values(states), rtol=1e-9, atol=0).all(axis=1)
        return [index for index, idle in zip(varied, unchanged, strict=True) if not idle]

    def _signature(self, draw: Draw) -> Draw:
        """Two draws with one signature have the same answers."""
        return tuple(draw[index] for index in self._influential)

    def _candidates(self, identity: str) -> Iterator[tuple[int, Draw]]:
        """Yield the copy's attempts. In a small space they end with every draw, from a place of its own."""
        tried, small = self._attempts.setdefault(identity, []), self.space.total <= MAX_ENUMERATED
        for attempt in range(_ATTEMPTS_BEFORE_LISTING if small else MAX_ATTEMPTS):
            if attempt == len(tried):
                tried.append(self.space.draw(self.seed, identity, attempt))
            yield attempt, tried[attempt]
        if small:
            listed = self._all_usable
            start = self.space.hashed(self.seed, identity, -1, 1)[0]
            yield from ((MAX_ATTEMPTS, listed[(start + k) % len(listed)]) for k in range(len(listed)))

    @cached_property
    def _all_usable(self) -> list[Draw]:
        return self.filter.usable_among(self.space.everything())

    def _accepts(self, assessment: Assessment, attempt: int) -> bool:
        if attempt >= _STRICT_ATTEMPTS:
            return self.filter.usable(assessment)
        if assessment.confusable and attempt < _ATTEMPTS_CLEAR_OF_MISTAKES:
            return False
        return not assessment.rejection

    def _choose(
        self, identity: str, used: set[Draw], signatures: set[Draw], lookahead: int
    ) -> tuple[Draw | None, list[Draw]]:
        """Return the copy's likeliest draw, or None if it has run out, and the draws to assess first."""
        unassessed: list[Draw] = []
        for attempt, draw in self._candidates(identity):
            if draw in used:
                continue
            if used and attempt < _STRICT_ATTEMPTS and self._signature(draw) in signatures:
                continue
            assessment = self.filter.assessments.get(draw)
            if assessment is None:
                unassessed.append(draw)
            if len(unassessed) >= lookahead or (assessment and self._accepts(assessment, attempt)):
                return (unassessed[0] if unassessed else draw), unassessed
        return None, unassessed

    def _try_assigning(
        self, identities: Sequence[str], fixed: Mapping[str, Draw], lookahead: int
    ) -> tuple[dict[str, Draw], list[Draw]]:
        """Assign with what is assessed so far. The result is final when no draw is left to assess."""
        assigned, to_assess = dict(fixed), list[Draw]()
        used = set(fixed.values())
        signatures = set(map(self._signature, used))
        for identity in identities:
            if identity in fixed:
                continue
            draw, unassessed = self._choose(identity, used, signatures, lookahead)
            to_assess += unassessed
            if draw is None:
                if not to_assess:
                    raise self._shortage(len(identities), len(assigned))
                break
            assigned[identity] = draw
            used.add(draw)
            if len(identities) > 1:
                signatures.add(self._signature(draw))
        return assigned, to_assess

    def assign(self, identities: Sequence[str], fixed: Mapping[str, Draw]) -> dict[str, Draw]:
        """Give each identity a draw. Assessing is cheaper in batches, so each pass looks ahead."""
        if len(identities) - len(fixed) > self.space.total:
            raise self._shortage(len(identities), 0)
        if self.space.total <= min(_CROWDED * len(identities), MAX_ENUMERATED):
            self.filter.assess(self.space.everything())
        lookahead = max(1, min(_FIRST_LOOKAHEAD, _FIRST_BATCH // len(identities)))
        while True:
            assigned, to_assess = self._try_assigning(identities, fixed, lookahead)
            if not to_assess:
                return assigned
            self.filter.assess(to_assess)
            if not any(map(self.filter.usable, self.filter.assessments.values())):
                self.filter.some_usable("work")  # raises the reason if there is no hope
            lookahead = min(2 * lookahead, _MAX_LOOKAHEAD)

    def _shortage(self, asked: int, assigned: int) -> ExgenError:
        problem, total = self.filter.problem, self.space.total
        if total <= MAX_ENUMERATED:
            count = sum(self.filter.usable(self.filter.assessments[draw]) for draw in self._all_usable)
            found = f"has only {count} different {'copy' if count == 1 else 'copies'}"
        elif asked > total:
            count, found = total, f"has at most {total} different copies"
        else:
            count = assigned
            found = f"gave only {assigned} different copies within {MAX_ATTEMPTS} attempts each"
        if count == 0:
            return self.filter.refusal()
        advice = "Ask for fewer, or widen its ranges or make their steps finer"
        return ExgenError(f"{problem.id} {found}, and {asked} are asked for. {advice}", problem.place())
