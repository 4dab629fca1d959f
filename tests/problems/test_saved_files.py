"""A file reads the same whatever saved it, and no file gets past its limits or out with a traceback."""

import contextlib
import random

import pytest

from exgen.engines import load_problem
from exgen.errors import ExgenError
from exgen.model.problem import Problem
from tooling import DATA


def content(problem):
    required = [requirement.relation for requirement in problem.require]
    return problem.title, problem.context, problem.mechanism, problem.parameters, required


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_windows_encodings(edited, crank, encoding):
    path = edited("\n", "\r\n", "alpha'", "alpha’", " deg", "°", encoding=encoding)
    assert content(load_problem(path)) == content(crank)


@pytest.mark.parametrize(
    "changes",
    [
        ("alpha", "α", "beta", "β"),
        ("alpha'", "alpha′"),
        ("rpm", "tr/min"),
        ("step 1 mm", "step 1,0\u00a0mm"),
        (" ", "\u00a0"),
        (": ", "\u202f: "),
        ("\n  ", "\n\t"),
        ("\n  L:", "\n\tL:"),
        ("\n", "\r"),
        ("  - ", "  – "),
        ("[L >= 3*e]", "[“L ≥ 3×e”]"),
        ("[alpha, beta, x]", "alpha, beta, x"),
        ("[x > 0]", "x > 0"),
        ("â", "a\u0302"),
        ("format: 1", "---\nformat: 1"),
        (
            "1: {from: 0, about: z,",
            "1: &first {from: 0, about: z,",
            "2: {from: 0, about: z,",
            "2: {<<: *first,",
        ),
    ],
    ids=ascii,
)
def test_typing_habits(edited, crank, changes):
    assert content(load_problem(edited(*changes)))[2:] == content(crank)[2:]


def test_mixed_encodings_are_refused_rather_than_garbled(edited):
    path = edited()
    path.write_bytes(path.read_bytes() + "# fin de l'énoncé".encode("cp1252"))
    with pytest.raises(ExgenError, match="line 42.*UTF-8"):
        load_problem(path)


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(10))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "empty"),
        ("just words", "key: value"),
        (BOMB, "aliases"),
        (f"a: &a {'x' * 50_000}\nb: [{'*a, ' * 100}]", "aliases"),
        ("a: &a [*a]", "names nothing"),
        ("a: " + "[" * 5000, "too deep"),
        ("#" * 200_001, "200 kB"),
        ("a: [" + "1, " * 21_000 + "]", "too many values"),
        ("title: !!python/object/apply:os.getcwd []", "tags"),
        ("a: 1\n---\nb: 2", "one document"),
        ("%YAML 1.7\n---\na: 1", "not valid YAML"),
        ("PK\x03\x04", "control character"),
    ],
    ids=lambda value: value[:12],
)
def test_hostile_or_foreign_file(tmp_path, text, said):
    (tmp_path / "f.yaml").write_text(text)
    with pytest.raises(ExgenError, match=f"f.yaml.*{said}"):
        load_problem(tmp_path / "f.yaml")


def test_vectors_cannot_double_without_end(edited):
    chain = "".join(f"\n  OP{n + 1}: OP{n} + OP{n}" for n in range(50))
    with pytest.raises(ExgenError, match="limit"):
        load_problem(edited("OB: x*x0", f"OB: x*x0\n  OP0: e*x0{chain}"))


@pytest.mark.parametrize("name", ["absent.yaml", "."])
def test_not_a_file(tmp_path, name):
    with pytest.raises(ExgenError, match="no such file|not a file"):
        load_problem(tmp_path / name)


def test_random_slips_are_read_or_refused(tmp_path):
    generator, path, loaded = random.Random(6), tmp_path / "f.yaml", 0
    texts = [file.read_text(encoding="utf-8") for file in sorted((DATA / "reference").glob("*.yaml"))]
    slips = ["", *":,-[]{}'\"$*/0x\n ", "null", "true", "[]", "{}", "1.5", "mm", "A"]
    for _ in range(300):
        text = generator.choice(texts)
        start = generator.randrange(len(text))
        path.write_text(
            text[:start] + generator.choice(slips) + text[start + generator.randrange(4) :], "utf-8"
        )
        with contextlib.suppress(ExgenError):
            loaded += isinstance(load_problem(path), Problem)
    assert 0 < loaded < 300
