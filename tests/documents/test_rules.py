"""Every rule that the source uses has a phrase in each language, and gives it the fields that it prints.

The source is read, not run, so a step that no problem of the bank reaches is covered too.
"""

import ast
import dataclasses
import importlib
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import pytest
from jinja2 import Environment, meta, nodes

import exgen
from exgen.documents import PhraseBook
from exgen.documents.phrases.helpers import HELPERS

SOURCE = Path(exgen.__file__).parent
LANGUAGES = ("fr", "en")
ALWAYS_THERE = {"notation", "iff", "implies", *Environment().globals}
CALLABLE = {*HELPERS, "holds", "number"}
ANY = "\0"


@dataclasses.dataclass(frozen=True)
class Use:
    """The source makes a step. `ANY` in its rule is computed text; `fields` is None if they are computed."""

    place: str
    rule: str
    fields: frozenset[str] | None

    def rules_among(self, known) -> list[str]:
        pattern = re.compile(".+".join(map(re.escape, self.rule.split(ANY))))
        return [rule for rule in known if pattern.fullmatch(rule)]


def spellings(node: ast.expr, scope: ast.AST) -> list[str]:
    """List the texts that an expression may be worth, following the variables of its function."""
    match node:
        case ast.Constant(str(text)):
            return [text]
        case ast.IfExp(_, first, second):
            return spellings(first, scope) + spellings(second, scope)
        case ast.FormattedValue(inner):
            return spellings(inner, scope)
        case ast.JoinedStr(parts):
            texts = [""]
            for part in parts:
                texts = [text + more for text in texts for more in spellings(part, scope)]
            return texts
        case ast.Name(name):
            assignments = (each for each in ast.walk(scope) if isinstance(each, ast.Assign))
            values = [each.value for each in assignments if ast.unparse(each.targets[0]) == name]
            return [text for value in values for text in spellings(value, ast.Pass())] or [ANY]
    return [ANY]


def calls(tree: ast.AST, scope: ast.AST | None = None) -> Iterator[tuple[ast.Call, ast.AST]]:
    scope = tree if scope is None or isinstance(tree, ast.FunctionDef) else scope
    if isinstance(tree, ast.Call) and tree.args:
        yield tree, scope
    for child in ast.iter_child_nodes(tree):
        yield from calls(child, scope)


def makes_a_step(call: ast.Call) -> bool:
    callee = ast.unparse(call.func)
    return callee in ("step", "Step") or callee.endswith(("book.text", "book.rich"))


def fields_of(call: ast.Call) -> frozenset[str] | None:
    names = [keyword.arg for keyword in call.keywords]
    return None if None in names or len(call.args) > 1 else frozenset(names)


def prefixes_in(tree: ast.AST) -> dict[str, str]:
    """Find the functions `f(rule, **fields)` that pass both on, each with the prefix that it adds."""
    found = {}
    for call, scope in calls(tree):
        if makes_a_step(call) and isinstance(scope, ast.FunctionDef) and scope.args.kwarg:
            names = [each.arg for each in (*scope.args.posonlyargs, *scope.args.args) if each.arg != "self"]
            only_passes = [keyword.arg for keyword in call.keywords] == [None]
            if only_passes and len(names) == 1 and ast.unparse(call.args[0]).endswith(f"{{{names[0]}}}'"):
                found[scope.name] = spellings(call.args[0], scope)[0].removesuffix(ANY)
    return found


def uses_in(trees: dict[str, ast.AST]) -> Iterator[Use]:
    everywhere = {name: prefix for tree in trees.values() for name, prefix in prefixes_in(tree).items()}
    for file, tree in trees.items():
        prefixes = everywhere | prefixes_in(tree)
        for call, scope in calls(tree):
            prefix = "" if makes_a_step(call) else prefixes.get(ast.unparse(call.func).rpartition(".")[2])
            for rule in spellings(call.args[0], scope) if prefix is not None else ():
                if rule != ANY:
                    yield Use(f"{file}:{call.lineno}", prefix + rule, fields_of(call))


def typed_uses_in(file: str, tree: ast.Module) -> Iterator[Use]:
    """A typed step names its phrase in `RULE`, and its fields may be inherited."""
    for each in tree.body:
        if isinstance(each, ast.ClassDef) and re.search(r"^    RULE(: \S+)? = ", ast.unparse(each), re.M):
            module = "exgen." + file.removesuffix(".py").replace("/", ".")
            kind = getattr(importlib.import_module(module), each.name)
            fields = frozenset(field.name for field in dataclasses.fields(kind) if field.init)
            yield Use(f"{file}:{each.lineno}", kind.RULE, fields)


@cache
def all_uses() -> tuple[Use, ...]:
    """A function that adds a prefix is looked for in its own package or engine only."""
    packages: dict[tuple[str, ...], dict[str, ast.Module]] = {}
    for path in sorted(SOURCE.rglob("*.py")):
        file = path.relative_to(SOURCE)
        package = file.parts[: 2 if file.parts[0] == "engines" else 1]
        packages.setdefault(package, {})[file.as_posix()] = ast.parse(path.read_text(encoding="utf-8"))
    plain = [use for trees in packages.values() for use in uses_in(trees)]
    typed = [use for trees in packages.values() for each in trees.items() for use in typed_uses_in(*each)]
    return (*plain, *typed)


@cache
def needed_fields(phrase: str) -> frozenset[str]:
    """List the fields that a phrase cannot do without."""
    tree = Environment().parse(phrase)
    for call in tree.find_all(nodes.Call):
        if isinstance(call.node, nodes.Name) and call.node.name in CALLABLE:
            call.node.name = "notation"
    guards = (
        each for each in tree.find_all((nodes.Test, nodes.Filter)) if each.name in ("defined", "default")
    )
    optional = {guard.node.name for guard in guards if isinstance(guard.node, nodes.Name)}
    assigned = {name.name for name in tree.find_all(nodes.Name) if name.ctx == "store"}
    return frozenset(meta.find_undeclared_variables(tree) - ALWAYS_THERE - optional - assigned)


def faults(uses, phrases: dict[str, str]) -> Iterator[str]:
    for use in uses:
        rules = use.rules_among(phrases) if ANY in use.rule else list({use.rule} & phrases.keys())
        if not rules:
            yield f"{use.place}: no phrase for {use.rule.replace(ANY, '*')}"
        elif use.fields is not None:
            # A computed rule may also match phrases that other code fills.
            missing = min((needed_fields(phrases[rule]) - use.fields for rule in rules), key=len)
            if missing:
                yield f"{use.place}: {use.rule.replace(ANY, '*')} lacks {', '.join(sorted(missing))}"


def phrases_of(language: str) -> dict[str, str]:
    return {rule: phrase for rule, (phrase, _) in PhraseBook(language).phrases.items()}


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_step_has_its_phrase_and_fills_it(language):
    assert {"result", "ask.value", "document.copy", "grading.feedback.copy"} <= {
        use.rule for use in all_uses()
    }
    assert list(faults(all_uses(), phrases_of(language))) == []


def test_both_languages_print_the_same_fields():
    french, english = map(phrases_of, LANGUAGES)
    for one, other in ((french, english), (english, french)):
        lost = {rule: fields_between_braces(one[rule]) - needed_fields(other[rule]) for rule in one}
        assert {rule: names for rule, names in lost.items() if names} == {}


def fields_between_braces(phrase: str) -> set[str]:
    """List the fields that are printed, leaving out those that only settle a point of grammar."""
    tree = Environment().parse(phrase)
    for choice in tree.find_all((nodes.If, nodes.CondExpr)):
        choice.test = nodes.Const(True)
    return {name.name for name in tree.find_all(nodes.Name)} & needed_fields(phrase)


@pytest.mark.parametrize(
    ("code", "fault"),
    [
        ("step('a.b', x=1, y=2)", None),
        ("step('a.c', x=1)", "no phrase for a.c"),
        ("step('a.b', y=1)", "a.b lacks x"),
        ("step('a.b' if p else 'a.d', x=1)", "no phrase for a.d"),
        ("def f():\n rule = 'a.e'\n step(rule)", "no phrase for a.e"),
        ("step(f'b.{name}')", "no phrase for b.*"),
        ("def say(rule, **fields):\n step(f'a.{rule}', **fields)\nself.say('b')", "a.b lacks x"),
    ],
)
def test_a_wrong_step_is_found(code, fault):
    found = faults(
        uses_in({"f.py": ast.parse(code)}), {"a.b": "{{ display(x) }}{% if z is defined %}{% endif %}"}
    )
    assert [text.partition(": ")[2] for text in found] == ([fault] if fault else [])
