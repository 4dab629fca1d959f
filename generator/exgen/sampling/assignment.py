"""Giving each copy a draw of its own, which depends only on its identity and on the copies before it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from exgen.errors import ExgenError
from exgen.sampling.rejection import Screen, Verdict
from exgen.sampling.space import MAX_ENUMERATED, Draw

# A copy gives up its wishes as its attempts go by: first a key clear of the known mistakes, then
# answers unlike those of any other copy and, under set values, a well-conditioned draw.
_CLEAR_ATTEMPTS, _FUSSY_ATTEMPTS = 16, 48
_ATTEMPTS_BEFORE_LISTING, MAX_ATTEMPTS = 96, 20_000


class Dealer:
    def __init__(self, screen: Screen, seed: int) -> None:
        self.screen, self.space, self.seed = screen, screen.space, seed
        self._tried: dict[str, list[Draw]] = {}

    @cached_property
    def _telling(self) -> list[int]:
        """The parameters that change some answer."""
        screen, every = self.screen, list(range(len(self.space.sizes)))
        states = screen.solver.reference
        bases = states.take(np.flatnonzero(states.assembled)[:4])
        varied = [k for k in every if self.space.sizes[k] > 1]
        if not (len(bases) and varied and screen.keyings) or any(k.quick is None for k in screen.keyings):
            return every
        keys = [p.symbol.key for p in screen.problem.parameters]
        values = {key: np.tile(bases.known[key], len(varied)) for key in keys}
        for block, k in enumerate(varied):
            values[keys[k]][block * len(bases) : (block + 1) * len(bases)] *= 1.001
        nudged = screen.solver.place(values)
        with np.errstate(all="ignore"):
            same = [
                np.isclose(keying.values(nudged).reshape(len(varied), -1), keying.values(bases), 1e-9, 0)
                for keying in screen.keyings
            ]
        return [k for k, idle in zip(varied, np.all(same, axis=(0, 2)), strict=True) if not idle]

    def _signature(self, draw: Draw) -> Draw:
        return tuple(draw[k] for k in self._telling)

    def _candidates(self, identity: str) -> Iterator[tuple[int, Draw]]:
        """The copy's attempts. In a small space they end with every draw, from a place of its own."""
        tried, small = self._tried.setdefault(identity, []), self.space.total <= MAX_ENUMERATED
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
        draws = self.space.everything()
        return [
            d
            for d, verdict in zip(draws, self.screen.judge(draws), strict=True)
            if self.screen.usable(verdict)
        ]

    def _accepts(self, verdict: Verdict, attempt: int) -> bool:
        if attempt >= _FUSSY_ATTEMPTS:
            return self.screen.usable(verdict)
        return not verdict.reason and not (verdict.blurred and attempt < _CLEAR_ATTEMPTS)

    def _pass(
        self, identities: Sequence[str], fixed: Mapping[str, Draw], foresight: int
    ) -> tuple[dict[str, Draw], list[Draw]]:
        """Deal in order with the verdicts known so far. The deal is final when no other verdict is wanted."""
        dealt, wanted = dict(fixed), list[Draw]()
        used = set(fixed.values())
        signatures = set(map(self._signature, used))
        for identity in (identity for identity in identities if identity not in fixed):
            unknown: list[Draw] = []
            for attempt, draw in self._candidates(identity):
                if draw in used or (
                    used and attempt < _FUSSY_ATTEMPTS and self._signature(draw) in signatures
                ):
                    continue
                verdict = self.screen.verdicts.get(draw)
                if verdict is None:
                    unknown.append(draw)
                if len(unknown) >= foresight or (verdict is not None and self._accepts(verdict, attempt)):
                    break
            else:
                if not (unknown or wanted):
                    raise self._shortage(len(identities), len(dealt))
                wanted += unknown
                break
            wanted += unknown
            dealt[identity] = unknown[0] if unknown else draw
            used.add(dealt[identity])
            if len(identities) > 1:
                signatures.add(self._signature(dealt[identity]))
        return dealt, wanted

    def deal(self, identities: Sequence[str], fixed: Mapping[str, Draw]) -> dict[str, Draw]:
        """Verdicts come cheaper in batches, so each pass asks for those of several attempts ahead."""
        if len(identities) - len(fixed) > self.space.total:
            raise self._shortage(len(identities), 0)
        if self.space.total <= min(3 * len(identities), MAX_ENUMERATED):
            self.screen.judge(self.space.everything())
        foresight = max(1, min(8, 140 // len(identities)))
        while True:
            dealt, wanted = self._pass(identities, fixed, foresight)
            if not wanted:
                return dealt
            self.screen.judge(wanted)
            if not any(map(self.screen.usable, self.screen.verdicts.values())):
                self.screen.some_usable("work")  # raises the reason if there is no hope
            foresight = min(2 * foresight, 2048)

    def _shortage(self, asked: int, dealt: int) -> ExgenError:
        problem, total = self.screen.problem, self.space.total
        if total <= MAX_ENUMERATED:
            count = sum(self.screen.usable(self.screen.verdicts[draw]) for draw in self._all_usable)
            found = f"has only {count} different {'copy' if count == 1 else 'copies'}"
        elif asked > total:
            count, found = total, f"has at most {total} different copies"
        else:
            count, found = dealt, f"gave only {dealt} different copies within {MAX_ATTEMPTS} attempts each"
        if count == 0:
            return self.screen.refusal()
        advice = "Ask for fewer, or widen its ranges or make their steps finer"
        return ExgenError(f"{problem.id} {found}, and {asked} are asked for. {advice}", problem.place())
