"""Each student gets a copy and a code. A newcomer never changes those of anyone else."""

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
class Recipient:
    """`identity` seeds the copy's draws. `turn` is its rank of arrival: earlier turns draw first."""

    identity: str
    code: str
    student: str | None
    turn: int


def recipients_of(key: Key) -> list[Recipient]:
    turns = key.recipe.get("turns")
    if not isinstance(turns, list) or [type(turn) for turn in turns] != [int] * len(key.copies):
        turns = list(range(len(key.copies)))
    identities = _identities([copy.student for copy in key.copies])
    return [
        Recipient(identity, copy.code, copy.student, turn)
        for identity, copy, turn in zip(identities, key.copies, turns, strict=True)
    ]


def assign_codes(
    students: Sequence[str | None], seed: int, former: Sequence[Recipient] = ()
) -> list[Recipient]:
    """Returns a recipient for each of `students`, in order. None stands for a copy with no name."""
    identities = list(_identities(students))
    known = {recipient.identity: recipient for recipient in former}
    known |= _respelled(dict(zip(identities, students, strict=True)), known)
    taken = {recipient.code for recipient in former}
    turns = count(max((recipient.turn for recipient in former), default=-1) + 1)
    recipients = []
    for rank, (identity, student) in enumerate(zip(identities, students, strict=True)):
        recipient = known.get(identity)
        if recipient is None:
            start = rank if student is None else _code_index(identity)
            code = next(code for index in count(start) if (code := copy_code(seed, index)) not in taken)
            taken.add(code)
            recipient = Recipient(identity, code, student, next(turns))
        recipients.append(recipient)
    return recipients


def _respelled(students: Mapping[str, str | None], former: Mapping[str, Recipient]) -> dict[str, Recipient]:
    """Finds the recipients whose name has changed only in its accents, its case or its word order."""
    left: dict[tuple[str, ...], list[Recipient]] = defaultdict(list)
    for identity, recipient in former.items():
        if identity not in students and recipient.student:
            left[name_key(recipient.student)].append(recipient)
    return {
        identity: replace(left[name_key(name)].pop(0), identity=identity, student=name)
        for identity, name in students.items()
        if name and identity not in former and left[name_key(name)]
    }


def _identities(students: Sequence[str | None]) -> Iterator[str]:
    """Yields each student's name followed by a rank among namesakes."""
    seen: Counter[str | None] = Counter()
    for student in students:
        seen[student] += 1
        yield f"{student or ''}#{seen[student]}"


def _code_index(identity: str) -> int:
    """Hashes the name, so that a student keeps a code when the class is built afresh with the same seed."""
    return int.from_bytes(hashlib.sha256(identity.encode()).digest()[:4]) % _SHORT_CODES
