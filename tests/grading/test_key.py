import json
from itertools import combinations
from string import ascii_uppercase

import pytest

from exgen.errors import ExgenError
from exgen.grading import copy_code, read_key

MINIMAL = """{"format": 1, "seed": 42, "copies": [{"code": "KTRB", "student": null, "exercises": [
  {"problem": "p", "given": {}, "answers": [
    {"label": "Q7", "id": "v", "value": -2.4112, "unit": "m/s"}]}]}]}"""


def test_a_key_is_read_back_whole(folder, key):
    assert read_key(folder) == key


def test_a_minimal_key_opens(saved):
    (answer,) = read_key(saved(MINIMAL)).copies[0].answers
    assert (answer.value, answer.tolerance, answer.points) == (-2.4112, 0.02, 1)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (MINIMAL[:-9], "line 3.*not valid JSON"),
        (b"\xff\xfe\xfd", "not valid JSON"),
        ("[" * 100_000, "not valid JSON"),
        ("[]", "format"),
        (MINIMAL.replace('"format": 1', '"format": 2'), "newer exgen"),
        (MINIMAL.replace("-2.4112", '"vite"'), "answers.0.value"),
        (MINIMAL.replace("-2.4112", "NaN"), "Q7.*out of range"),
        (MINIMAL.replace("m/s", "furlong"), "unknown unit"),
        (MINIMAL.replace('"id"', '"carry": ["exec", 1], "id"'), "carry"),
        (json.dumps(json.loads(MINIMAL) | {"copies": json.loads(MINIMAL)["copies"] * 2}), "code KTRB"),
    ],
    ids=range(10),
)
def test_a_damaged_key_is_refused_with_its_cause(saved, text, cause):
    with pytest.raises(ExgenError, match=cause):
        read_key(saved(text))


def test_codes_are_distinct_and_spell_no_word():
    codes = [copy_code(7, index) for index in range(7000)]
    assert len(set(codes)) == len(codes)
    assert {len(code) for code in codes[:5000]} == {4}
    assert set("".join(codes)) <= set(ascii_uppercase) - set("AEIOUY")
    assert codes[:35] != [copy_code(8, index) for index in range(35)]


def test_no_slip_turns_a_code_into_another():
    codes = {copy_code(7, index) for index in range(3500)}
    for code in codes:
        slips = {code[:n] + letter + code[n + 1 :] for n in range(4) for letter in ascii_uppercase}
        for a, b in combinations(range(4), 2):
            slips.add(code[:a] + code[b] + code[a + 1 : b] + code[a] + code[b + 1 :])
        assert slips & codes == {code}
