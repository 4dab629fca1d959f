"""A problem allows a finite set of draws, among which a stable hash picks."""

import hashlib
import json
import math
import struct
from collections.abc import Mapping, Sequence
from itertools import product

import numpy as np

from exgen.common.arrays import Array
from exgen.model.problem import Problem
from exgen.numeric.placement.equations import START_SHIFT

# A draw is the index of each parameter's choice.
Draw = tuple[int, ...]
MAX_ENUMERATED = 20_000


class DrawSpace:
    """These are all the draws of a problem.

    `forced` is true if the user has set values, or left no choice: poor draws are then put up with.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.choices = [tuple(dict.fromkeys(parameter.choices)) for parameter in problem.parameters]
        self.sizes = [max(len(choices), 1) for choices in self.choices]
        self.total = math.prod(self.sizes)
        self.forced = self.total == 1 or any(parameter.written for parameter in problem.parameters)

    def hashed(self, seed: int | str, identity: str, attempt: int, count: int) -> tuple[int, ...]:
        """Return `count` integers that are the same on every machine and in every release."""
        text = json.dumps([seed, self.problem.id, identity, attempt])
        return struct.unpack(f"<{count}Q", hashlib.shake_256(text.encode()).digest(8 * count))

    def draw(self, seed: int | str, identity: str, attempt: int) -> Draw:
        numbers = self.hashed(seed, identity, attempt, len(self.sizes))
        return tuple(number % size for number, size in zip(numbers, self.sizes, strict=True))

    def everything(self) -> list[Draw]:
        return list(product(*map(range, self.sizes)))

    def sample(self, purpose: str, count: int) -> list[Draw]:
        """Pick about `count` different draws that depend on no seed, or all if there are no more."""
        if self.total <= count:
            return self.everything()
        return list(dict.fromkeys(self.draw(purpose, "", attempt) for attempt in range(count)))

    def values(self, draws: Sequence[Draw]) -> dict[str, Array]:
        """Return a column of values, in SI, for each parameter that is drawn."""
        indices = np.array(draws, dtype=int).reshape(len(draws), len(self.sizes))
        return {START_SHIFT: np.zeros(len(draws))} | {
            parameter.symbol.key: np.array(choices, dtype=float)[indices[:, k]] * parameter.unit.factor
            for k, (parameter, choices) in enumerate(zip(self.problem.parameters, self.choices, strict=True))
            if choices
        }

    def draw_of(self, given: Mapping[str, float]) -> Draw:
        """Find the draw that has these values; -1 stands for one that is not among the choices."""

        def index(choices: Sequence[float], value: float) -> int:
            return next((k for k, choice in enumerate(choices) if math.isclose(choice, value)), -1)

        return tuple(
            index(choices, given[parameter.symbol.key] / parameter.unit.factor) if choices else 0
            for parameter, choices in zip(self.problem.parameters, self.choices, strict=True)
        )
