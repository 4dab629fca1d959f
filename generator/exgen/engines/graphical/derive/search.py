"""The shortest chain of moves from what is already on the drawing to what is asked."""

import heapq
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import count

import numpy as np

from exgen.engines.graphical.derive.difficulty import difficulty
from exgen.engines.graphical.derive.linkage import Linkage
from exgen.engines.graphical.derive.moves import METHODS, Fact, Method, Move, all_moves

Known = Mapping[Fact, Move]
Chain = tuple[Move, ...]
# Difficult draws are rejected anyway, so a natural move is only given up when nearly all of them are.
_DIFFICULT = 20.0
_OTHER_METHOD = 6.0


def shortest_chain(
    moves: Iterable[Move], known: Known, goal: Fact, price: Callable[[Move], float | None]
) -> Chain | None:
    """Runs Dijkstra's search, in which a move opens once all that it needs is reached.

    A move that two others share counts once.

    >>> centre, way = Fact("centre", (1, 0)), Fact("direction", (1, 0), "A")
    >>> moves = [Move("radius", (way,), (centre,), 0.5), Move("hinge", (centre,))]
    >>> [move.kind for move in shortest_chain(moves, {}, way, lambda move: move.effort)]
    ['hinge', 'radius']
    """
    reached: dict[Fact, dict[Move, float]] = {fact: {} for fact in known}
    waiting, order = defaultdict[Fact, list[Move]](list), count()
    frontier: list[tuple[float, int, Move, dict[Move, float]]] = []

    def offer(move: Move) -> None:
        is_open = all(fact in reached for fact in move.needs) and any(f not in reached for f in move.gives)
        if is_open and (cost := price(move)) is not None:
            chain = {each: c for fact in move.needs for each, c in reached[fact].items()} | {move: cost}
            heapq.heappush(frontier, (round(sum(chain.values()), 6), next(order), move, chain))

    for move in moves:
        offer(move)
        for fact in move.needs:
            waiting[fact].append(move)
    while frontier and goal not in reached:
        *_, move, chain = heapq.heappop(frontier)
        for fact in (each for each in move.gives if each not in reached):
            reached[fact] = chain
            for follower in waiting[fact]:
                offer(follower)
    return tuple(reached[goal]) if goal in reached else None


class Planner:
    """`known` has the move that gave each fact so far."""

    def __init__(self, linkage: Linkage, given: Sequence[Fact]) -> None:
        self.linkage = linkage
        self.known: dict[Fact, Move] = {fact: Move("given", (fact,)) for fact in given}
        self._given = np.max([np.abs(linkage.velocity(fact.point, fact.motion)) for fact in given], axis=0)
        self._moves = all_moves(linkage)
        self._difficulties: dict[Move, float | None] = {}

    def reach(self, goal: Fact, method: Method | None = None) -> Chain | None:
        """Gives the moves to add for a fact, or None. Another method builds a velocity again."""
        is_new_way = method is not None and self._method_of(goal) != method
        known = self._without(goal) if is_new_way else self.known
        for chain in self._attempts(known, goal, method):
            if not is_new_way or any(METHODS.get(move.kind) == method for move in chain):
                self.known |= {f: move for move in reversed(chain) for f in move.gives if f not in known}
                return chain
        return None

    def _attempts(self, known: Known, goal: Fact, method: Method | None) -> Iterator[Chain]:
        """Searches with the method preferred, then with no other, then with it imposed at the end."""
        alone = (move for move in self._moves if not _uses_other_method(move, method))
        imposed = (
            move
            for move in self._moves
            if not (_uses_other_method(move, method) and self._yields(move, goal))
        )
        for moves in (self._moves, alone, imposed):
            chain = shortest_chain(moves, known, goal, lambda move: self._price(move, method))
            if chain is not None:
                yield chain

    def _price(self, move: Move, method: Method | None) -> float | None:
        if move not in self._difficulties:
            self._difficulties[move] = difficulty(self.linkage, move, self._given)
        if (share := self._difficulties[move]) is None:
            return None
        return move.effort + _DIFFICULT * share**4 + _OTHER_METHOD * _uses_other_method(move, method)

    def _yields(self, move: Move, goal: Fact) -> bool:
        """Whether a move gives the goal's arrow, under any of its names."""

        def arrow(fact: Fact) -> tuple[str, set[frozenset[int]]]:
            return fact.point, {self.linkage.group(fact.point, solid) for solid in fact.motion}

        return move.kind != "given" and any(
            f.kind == "vector" and arrow(f) == arrow(goal) for f in move.gives
        )

    def _method_of(self, fact: Fact) -> Method | None:
        move = self.known.get(fact)
        if move is not None and move.kind in ("same", "carry"):
            return self._method_of(move.needs[0])
        return None if move is None else METHODS.get(move.kind)

    def _without(self, goal: Fact) -> Known:
        """Gives what is known, less the goal and all that was drawn from it."""
        kept = {fact: move for fact, move in self.known.items() if not self._yields(move, goal)}
        while orphans := [fact for fact, move in kept.items() if not all(n in kept for n in move.needs)]:
            kept = {fact: move for fact, move in kept.items() if fact not in orphans}
        return kept


def _uses_other_method(move: Move, method: Method | None) -> bool:
    return method is not None and METHODS.get(move.kind, method) != method
