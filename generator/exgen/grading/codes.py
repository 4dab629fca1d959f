"""Copy codes: a few consonants, the last of which checks the others."""

import hashlib
import re
from functools import lru_cache
from itertools import product

from exgen.errors import ExgenError

# Without vowels no code is a word, a month or a truth value. The count is prime, and each place has
# a weight of its own, so one wrong letter or any two swapped letters break the check.
ALPHABET = "BCDFGHJKLMNPRSTVWXZ"
LENGTHS = (4, 5)
_RUDE = re.compile(
    "PD|SS|WC|FDP|NTM|PTN|MRD|SLP|CNR|CNN|TGL|BTR|BZR|NGR|NGG|KKK|WTF|FCK|FKN|FGT|CNT|DCK|SHT|BTCH|STF|"
    "XXX|SXX|BDSM|PRN|NZ|HH|MST|LGBT"
)


def copy_code(seed: int, index: int) -> str:
    """Return the code of a build's copy number `index`, from 0.

    It does not depend on the size of the class.
    """
    remaining = index
    for length in LENGTHS:
        codes = _shuffled_codes(seed, length)
        if remaining < len(codes):
            return codes[remaining]
        remaining -= len(codes)
    raise ExgenError(f"a build has at most {index - remaining:,} copies")


@lru_cache(maxsize=8)
def _shuffled_codes(seed: int, length: int) -> list[str]:
    codes = map(_with_check_letter, product(range(len(ALPHABET)), repeat=length - 1))
    polite = (code for code in codes if not _RUDE.search(code))
    return sorted(polite, key=lambda code: hashlib.sha256(f"{seed} {code}".encode()).digest())


def _with_check_letter(digits: tuple[int, ...]) -> str:
    check = -sum(weight * digit for weight, digit in enumerate(digits, 2)) % len(ALPHABET)
    return "".join(ALPHABET[digit] for digit in (*digits, check))


def is_well_formed(typed: str) -> bool:
    """Tell whether it is a code of some worksheet, which a slip of the finger hardly ever gives."""
    if len(typed) not in LENGTHS or not set(typed) <= set(ALPHABET):
        return False
    return typed == _with_check_letter(tuple(map(ALPHABET.index, typed[:-1])))


def one_slip_apart(typed: str, code: str) -> bool:
    """Tell whether one wrong, missing or extra letter, or a swap of two, turns `code` into `typed`."""
    if len(typed) == len(code):
        wrong = sum(a != b for a, b in zip(typed, code, strict=True))
        return wrong == 1 or (wrong == 2 and sorted(typed) == sorted(code))
    short, long = sorted((typed, code), key=len)
    return len(long) == len(short) + 1 and any(long[:i] + long[i + 1 :] == short for i in range(len(long)))
