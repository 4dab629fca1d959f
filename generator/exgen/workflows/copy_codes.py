"""Who gets a copy, under which code. A newcomer never changes the seat of anyone else."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count

from exgen.common.text import name_key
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
    identities = list(_identities(students))
    known = {seat.identity: seat for seat in former}
    known |= _respelled(dict(zip(identities, students, strict=True)), known)
    taken = {seat.code for seat in former}
    turns = count(max((seat.turn for seat in former), default=-1) + 1)
    seats = []
    for rank, (identity, student) in enumerate(zip(identities, students, strict=True)):
        seat = known.get(identity)
        if seat is None:
            start = rank if student is None else _code_index(identity)
            code = next(code for index in count(start) if (code := copy_code(seed, index)) not in taken)
            taken.add(code)
            seat = Seat(identity, code, student, next(turns))
        seats.append(seat)
    return seats


def _respelled(students: Mapping[str, str | None], former: Mapping[str, Seat]) -> dict[str, Seat]:
    """The seats of those whose name has changed only in its accents, its case or the order of its words."""
    left: dict[tuple[str, ...], list[Seat]] = defaultdict(list)
    for identity, seat in former.items():
        if identity not in students and seat.student:
            left[name_key(seat.student)].append(seat)
    return {
        identity: replace(left[name_key(name)].pop(0), identity=identity, student=name)
        for identity, name in students.items()
        if name and identity not in former and left[name_key(name)]
    }


def _identities(students: Sequence[str | None]) -> Iterator[str]:
    """The name, and the rank among namesakes."""
    seen: Counter[str | None] = Counter()
    for student in students:
        seen[student] += 1
        yield f"{student or ''}#{seen[student]}"


def _code_index(identity: str) -> int:
    """From the name, so that a student keeps the code when the class is built afresh with the same seed."""
    return int.from_bytes(hashlib.sha256(identity.encode()).digest()[:4]) % _SHORT_CODES
