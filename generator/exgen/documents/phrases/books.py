"""Phrase books: the sentence of each rule, as a sandboxed Jinja template."""

import marshal
import re
from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, Undefined, nodes, pass_context
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.visitor import NodeTransformer

from exgen.common.cache import Entry
from exgen.documents.blocks.document import Inline, Rich
from exgen.documents.phrases import helpers, markup
from exgen.documents.templates import is_former_default, template_folders
from exgen.documents.terminal import rich_text
from exgen.errors import ExgenError, Place
from exgen.model.exercise import Exercise
from exgen.model.sheet import Notation
from exgen.model.steps import Step
from exgen.notation import format_number

_TAG_ALONE = re.compile(r"^[ \t]*(\{%(?:(?!%\}).)*%\})[ \t]*\n", re.MULTILINE)
_FIRST_WORD = re.compile(rb"^[\"']?([\w-]+)", re.MULTILINE)
_HELPERS = frozenset({*helpers.HELPERS, "holds", "number"})


class _Rewriter(NodeTransformer):
    def visit_Call(self, node: nodes.Call) -> nodes.Node:
        """Helpers get names of their own, so that a field may be called `table` or `figures`."""
        if isinstance(node.node, nodes.Name) and node.node.name in _HELPERS:
            node.node.name += "__helper"
        return self.generic_visit(node)

    def visit_Concat(self, node: nodes.Concat) -> nodes.Node:
        """`a ~ b` is a join, which knows how to hold formulas."""
        self.generic_visit(node)
        return nodes.Filter(nodes.List(node.nodes), "join", [], [], None, None, lineno=node.lineno)


@pass_context
def _finalize(context: Context, value: Any) -> str:
    if isinstance(value, str | Undefined):
        return str(value)
    if isinstance(value, int) and not isinstance(value, bool):
        return str(value)
    return "" if value is None else markup.token(context["held__values"], value)


@pass_context
def _join(context: Context, values: Any, separator: str = "") -> str:
    return separator.join(_finalize(context, value) for value in values)


_JINJA = ImmutableSandboxedEnvironment(
    undefined=StrictUndefined, finalize=_finalize, keep_trailing_newline=True, optimized=False
)
_JINJA.filters["join"] = _join
_JINJA.globals |= {f"{name}__helper": helper for name, helper in helpers.HELPERS.items()}
_JINJA.globals |= {"iff": helpers.IFF, "implies": helpers.IMPLIES}


@lru_cache(maxsize=2048)
def _compiled(phrase: str) -> Template:
    def code() -> bytes:
        tree = _Rewriter().visit(_JINJA.parse(_TAG_ALONE.sub(r"\1", phrase)))
        return marshal.dumps(_JINJA.compile(tree.set_environment(_JINJA)))

    return Template.from_code(
        _JINJA, marshal.loads(Entry("phrase", phrase).get(code)), _JINJA.make_globals(None)
    )


def _flattened(entries: Any, path: Path, prefix: str = "") -> Iterator[tuple[str, str]]:
    if not isinstance(entries, dict):
        raise ExgenError("phrases are written `rule: sentence`", Place(str(path), key=prefix[:-1]))
    for name, entry in entries.items():
        if isinstance(entry, str):
            yield f"{prefix}{name}", entry
        else:
            yield from _flattened(entry, path, f"{prefix}{name}.")


@lru_cache(maxsize=128)
def _parsed(path: Path, content: bytes) -> dict[str, str]:
    return Entry("phrases", content).get(lambda: _from_yaml(path, content))


def _from_yaml(path: Path, content: bytes) -> dict[str, str]:
    from ruamel.yaml import YAML
    from ruamel.yaml.error import YAMLError

    try:
        return dict(_flattened(YAML(typ="base").load(content.decode("utf-8-sig")) or {}, path))
    except UnicodeDecodeError:
        raise ExgenError("this file must be saved as UTF-8", Place(str(path))) from None
    except YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = f"invalid YAML: {getattr(error, 'problem', error)}"
        raise ExgenError(cause, Place(str(path), mark and mark.line + 1)) from None


class PhraseBook:
    """A book holds the phrases of one language. Those of a teacher's `templates` win, rule by rule."""

    def __init__(self, language: str = "fr", templates: Path | None = None) -> None:
        self.language = language
        self._folders = template_folders(templates)

    @cached_property
    def phrases(self) -> dict[str, tuple[str, Path]]:
        """Maps each rule to its phrase and to the file that holds it."""
        found: dict[str, tuple[str, Path]] = {}
        for folder in reversed(self._folders):
            usual = list(found)
            for path in self._files_in(folder):
                for rule, phrase in _parsed(path, path.read_bytes()).items():
                    if rule in found and is_former_default(rule, phrase):
                        continue
                    if usual and rule not in found and (meant := get_close_matches(rule, usual, 1, 0.88)):
                        raise ExgenError(
                            f"no such rule. Did you mean {meant[0]}?", Place(str(path), key=rule)
                        )
                    found[rule] = phrase, path
        return found

    def has(self, rule: str) -> bool:
        return self.find(rule) is not None

    def _files_in(self, folder: Path) -> list[Path]:
        """Hidden files are left out, such as the ._ files of macOS."""
        paths = sorted((folder / "phrases" / self.language).glob("*.y*ml"))
        return [path for path in paths if not path.name.startswith((".", "~$"))]

    @cached_property
    def _shipped_files(self) -> dict[str, list[tuple[Path, bytes]]]:
        """Maps the first word of a rule to the shipped files that may hold it."""
        files: dict[str, list[tuple[Path, bytes]]] = {}
        for path in self._files_in(self._folders[-1]):
            content = path.read_bytes()
            for word in set(_FIRST_WORD.findall(content)):
                files.setdefault(word.decode(), []).append((path, content))
        return files

    def find(self, rule: str) -> tuple[str, Path] | None:
        """Returns a rule's phrase and its file.

        A sheet uses few of the shipped files, so each is parsed only when a rule leads to it.
        """
        if len(self._folders) > 1:
            return self.phrases.get(rule)
        words = rule.split(".")
        last_word = words[-1].encode()
        for path, content in reversed(self._shipped_files.get(words[0], ())):
            if last_word in content and (phrase := _parsed(path, content).get(rule)) is not None:
                return phrase, path
        return None

    def flow(self, rule: str, fields: Mapping[str, Any], formatter: markup.Formatter) -> markup.Flow:
        """Fills a phrase with `fields`, whose strings have been through `markup.protected`."""
        if (found := self.find(rule)) is None:
            place = Place(str(self._folders[0] / "phrases" / self.language))
            raise ExgenError(f"no phrase is written for the rule {rule}", place)
        phrase, path = found
        values: list[Any] = []
        try:
            if "{" in phrase:
                phrase = _compiled(phrase).render(
                    {"notation": formatter.notation, **fields},
                    held__values=values,
                    holds__helper=formatter.holds,
                    number__helper=lambda value, digits=3: format_number(value, digits, self.language),
                )
            return markup.read_markup(phrase, values, formatter)
        except (TemplateError, TypeError, ValueError, ArithmeticError, ExgenError) as error:
            if isinstance(error, ExgenError) and error.place:
                raise
            raise ExgenError(f"this phrase cannot be used: {error}", Place(str(path), key=rule)) from error

    def rich(self, rule: str, /, **fields: Any) -> tuple[Inline, ...]:
        """Fills a phrase of one paragraph. Its `str` fields are printed exactly as they are."""
        formatter = markup.Formatter(Notation(language="en" if self.language == "en" else "fr"))
        quoted = {name: markup.protected(value, verbatim=True) for name, value in fields.items()}
        return markup.one_line(self.flow(rule, quoted, formatter))

    def text(self, rule: str, /, **fields: Any) -> str:
        content: Rich = self.rich(rule, **fields)
        return rich_text(content)


def rules_of(exercise: Exercise) -> list[str]:
    """Lists the rules whose phrases the exercise's sheet and correction use."""

    def within(value: object) -> Iterator[str]:
        if isinstance(value, Step):
            yield value.rule
            value = tuple(value.fields.values())
        for item in value if isinstance(value, tuple) else ():
            yield from within(item)

    asked = tuple((each.prompt, each.handed, each.hints, each.steps) for each in exercise.questions)
    return list(dict.fromkeys(within((exercise.statement, exercise.reminder, asked))))


def cache_phrases(rules: Sequence[str], language: str) -> None:
    """Reads and compiles some shipped phrases, so that another process finds them in the cache."""
    book = PhraseBook(language)
    for phrase, _ in filter(None, map(book.find, rules)):
        if "{" in phrase:
            _compiled(phrase)
