"""Phrase books: the sentence of each rule, as a sandboxed Jinja template."""

import re
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, Undefined, nodes, pass_context
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.visitor import NodeTransformer
from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from exgen.documents.blocks.document import Inline, Rich
from exgen.documents.phrases import helpers, markup
from exgen.documents.templates import is_former_default, template_folders
from exgen.documents.terminal import rich_text
from exgen.errors import ExgenError, Place
from exgen.model.sheet import Notation
from exgen.notation import format_number

_TAG_ALONE = re.compile(r"^[ \t]*(\{%(?:(?!%\}).)*%\})[ \t]*\n", re.MULTILINE)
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
    tree = _Rewriter().visit(_JINJA.parse(_TAG_ALONE.sub(r"\1", phrase)))
    return _JINJA.from_string(tree.set_environment(_JINJA))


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
            for path in sorted((folder / "phrases" / self.language).glob("*.y*ml")):
                if path.name.startswith((".", "~$")):  # such as the ._ files of macOS
                    continue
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
        return rule in self.phrases

    def flow(self, rule: str, fields: Mapping[str, Any], formatter: markup.Formatter) -> markup.Flow:
        """Fills a phrase with `fields`, whose strings have been through `markup.protected`."""
        if rule not in self.phrases:
            place = Place(str(self._folders[0] / "phrases" / self.language))
            raise ExgenError(f"no phrase is written for the rule {rule}", place)
        phrase, path = self.phrases[rule]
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
