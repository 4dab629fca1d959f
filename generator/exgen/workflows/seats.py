"""Who gets a copy, under which code. A newcomer never changes the seat of anyone else."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from exgen.grading import copy_code
from exgen.model.key import Key

FIRST_IDENTITY = "#1"
_SHORT_CODES = 4000


@dataclass(frozen=True)
class Seat:
    """`identity` seeds the copy's draws. `turn` is its rank of arrival: earlier turns draw first."""

    identity: str
    code: str
    student: str | None
    turn: int


def seats_of(key: Key) -> list[Seat]:
    turns = key.recipe.get("turns")
    if not isinstance(turns, list) or [type(turn) for turn in turns] != [int] * len(key.copies):
        turns = list(range(len(key.copies)))
    identities = _identities([copy.student for copy in key.copies])
    return [
        Seat(identity, copy.code, copy.student, turn)
        for identity, copy, turn in zip(identities, key.copies, turns, strict=True)
    ]


def assign_seats(students: Sequence[str | None], seed: int, former: Sequence[Seat] = ()) -> list[Seat]:
    """In the order of `students`, where None stands for a copy with no name."""
    known = {seat.identity: seat for seat in former}
    taken = {seat.code for seat in former}
    turns = count(max((seat.turn for seat in former), default=-1) + 1)
    seats = []
    for rank, (identity, student) in enumerate(zip(_identities(students), students, strict=True)):
        seat = known.get(identity)
        if seat is None:
            start = rank if student is None else _code_index(identity)
            code = next(code for index in count(start) if (code := copy_code(seed, index)) not in taken)
            taken.add(code)
            seat = Seat(identity, code, student, next(turns))
        seats.append(seat)
    return seats


def _identities(students: Sequence[str | None]) -> Iterator[str]:
    """The name, and the rank among namesakes."""
    seen: Counter[str | None] = Counter()
    for student in students:
        seen[student] += 1
        yield f"{student or ''}#{seen[student]}"


def _code_index(identity: str) -> int:
    """From the name, so that a student keeps the code when the class is built afresh with the same seed."""
    return int.from_bytes(hashlib.sha256(identity.encode()).digest()[:4]) % _SHORT_CODES
