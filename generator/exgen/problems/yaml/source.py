"""This module reads a YAML file as plain values, with the line of each.

Values are built from the parser's events rather than by a YAML loader, so that no tag is ever
honoured and the limits apply before anything grows.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from exgen.errors import ExgenError, Place
from exgen.problems import limits
from exgen.problems.spelling import quoted
from exgen.problems.yaml.commas import ScalarNode, rejoined
from exgen.problems.yaml.decoding import read_text

Key = str | int
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}


@dataclass(frozen=True)
class Source:
    """Keys of mappings are always text; `lines` maps the keys that lead to a value to its line."""

    path: Path
    data: dict[str, Any]
    lines: dict[tuple[Key, ...], int]

    def place(self, *keys: Key) -> Place:
        """Return where a value stands, or else the nearest place that would hold it."""
        while keys and keys not in self.lines:
            keys = keys[:-1]
        name = ".".join(key for key in keys if isinstance(key, str))
        return Place(str(self.path), self.lines.get(keys), name)


@dataclass
class _Collection:
    """A collection is a list, or a mapping whose `items` are its keys and values in turn."""

    line: int
    is_mapping: bool
    items: list["_Collection | ScalarNode"] = field(default_factory=list)


def read_source(path: Path, only: tuple[str, ...] = ()) -> Source:
    """With `only`, the other top-level keys are skipped unparsed, which is many times quicker."""
    text = read_text(path)
    if only:
        text = _narrowed(text, only)
    try:
        root = _NodeReader(path, text).document()
    except (YAMLError, AssertionError, ValueError, OverflowError) as error:
        # The parser lets the last three out on an odd %YAML directive or escape.
        raise _syntax_error(error, path, text) from error
    builder = _ValueBuilder(path)
    data = None if root is None else builder.value(root, ())
    if not isinstance(data, dict):
        cause = "the file is empty" if data is None else "the file is not a list of 'key: value' lines"
        raise ExgenError(f"{cause}. It should start with 'format: 1'.", Place(str(path), 1))
    return Source(path, data, builder.lines)


def _narrowed(text: str, keys: tuple[str, ...]) -> str:
    blocks = re.split(r"(?m)^(?=\w+ *:)", text)
    wanted = [re.split(" *:", block)[0] in keys for block in blocks]
    kept = (block if keep else "\n" * block.count("\n") for block, keep in zip(blocks, wanted, strict=True))
    return "".join(kept) if any(wanted) else text


class _NodeReader:
    def __init__(self, path: Path, text: str) -> None:
        self.path, self.text = path, text
        self.events: Iterator[Any] = YAML(typ="safe", pure=True).parse(text)
        self.anchors: dict[str, _Collection | ScalarNode] = {}
        self.count = 0

    def document(self) -> _Collection | ScalarNode | None:
        root = None
        for event in self.events:
            if isinstance(event, events.NodeEvent):
                node = self.node(event, 0)
                if root is None:
                    root = node
                elif not isinstance(node, ScalarNode) or node.text:
                    raise self.refusal("a file holds one document: remove the '---' above.", event)
        return root

    def refusal(self, cause: str, event: Any) -> ExgenError:
        return ExgenError(cause, Place(str(self.path), event.start_mark.line + 1))

    def node(self, event: Any, depth: int) -> _Collection | ScalarNode:
        self.count += 1
        if self.count > 2 * limits.VALUES:
            raise self.refusal(f"the file holds too many values: the limit is {limits.VALUES}.", event)
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refusal(f"*{event.anchor} names nothing above. Put text in quotes.", event)
            return self.anchors[event.anchor]
        if event.tag is not None:
            raise self.refusal("YAML tags (words that start with '!') are not allowed.", event)
        start, end = event.start_mark, event.end_mark
        node = (
            ScalarNode(event.value, not event.style, start.line + 1, start.index, end.index)
            if isinstance(event, events.ScalarEvent)
            else self.collection(event, depth)
        )
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def collection(self, start: Any, depth: int) -> _Collection:
        if depth >= limits.NESTING:
            raise self.refusal(f"the nesting is too deep: the limit is {limits.NESTING} levels.", start)
        node = _Collection(start.start_mark.line + 1, isinstance(start, events.MappingStartEvent))
        while not isinstance(event := next(self.events), events.CollectionEndEvent):
            node.items.append(self.node(event, depth + 1))
        if start.flow_style:
            node.items = rejoined(node.items, node.is_mapping, self.text)
        return node


class _ValueBuilder:
    """This builder turns nodes into plain values. An alias is counted again at each of its uses."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lines: dict[tuple[Key, ...], int] = {}
        self.characters = 0

    def value(self, node: _Collection | ScalarNode, keys: tuple[Key, ...]) -> Any:
        self.characters += len(node.text) if isinstance(node, ScalarNode) else 0
        if (
            len(self.lines) > limits.VALUES
            or len(keys) > limits.NESTING
            or self.characters > limits.FILE_BYTES
        ):
            raise ExgenError(
                f"the file holds too much, aliases included: the limits are {limits.VALUES} values, "
                f"{limits.NESTING} levels of nesting and {limits.FILE_BYTES // 1000} kB.",
                Place(str(self.path), node.line),
            )
        if isinstance(node, ScalarNode):
            return _scalar(node)
        if node.is_mapping:
            return self.mapping(node, keys)
        self.lines.update({(*keys, index): item.line for index, item in enumerate(node.items)})
        return [self.value(item, (*keys, index)) for index, item in enumerate(node.items)]

    def mapping(self, node: _Collection, keys: tuple[Key, ...]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key, item in zip(node.items[::2], node.items[1::2], strict=True):
            place = Place(str(self.path), key.line)
            if not isinstance(key, ScalarNode):
                raise ExgenError("a key must be a word. Put text that starts with { or [ in quotes.", place)
            name = _text(key).strip()
            self.characters += len(name)
            if name in mapping:
                first = self.lines[(*keys, name)]
                cause = f"the key {quoted(name)} is given twice (first on line {first}). Keep only one."
                raise ExgenError(cause, place)
            self.lines[(*keys, name)] = key.line
            mapping[name] = self.value(item, (*keys, name))
        merged = mapping.pop("<<") if isinstance(mapping.get("<<"), dict) else {}
        return merged | mapping


def _text(node: ScalarNode) -> str:
    if node.plain:
        # A word processor curls the quotes around a text.
        return re.sub("^(?:“([^“”]*)”|‘([^‘]*)’)$", r"\1\2", node.text)
    # An escape such as "\ud800" makes text that no encoder takes.
    return node.text.encode("utf-8", "replace").decode()


def _scalar(node: ScalarNode) -> Any:
    if not node.plain:
        return _text(node)
    if node.text.lower() in _WORDS:
        return _WORDS[node.text.lower()]
    if re.fullmatch(r"[-+]?(0|[1-9][0-9]{0,17})", node.text):
        return int(node.text)
    if re.fullmatch(r"[-+]?[0-9]{0,17}\.[0-9]+([eE][-+]?[0-9]{1,2})?", node.text):
        return float(node.text)
    return _text(node)


_HINTS = {
    "mapping values are not allowed": "Put quotes around text that holds ': ', and check the indentation.",
    "unknown escape": "Between double quotes a backslash is special: use single quotes, or none.",
    "escape sequence": "Between double quotes a backslash is special: use single quotes, or none.",
    "expected ',' or": "Close each bracket, and put quotes around text that holds [ ] { } or ': '.",
    "could not find expected ':'": "Write 'key: value', with a space after the colon.",
    "quoted scalar": "A quote is not closed.",
    "cannot start any token": "Put quotes around text that starts with this character.",
}


def _syntax_error(error: Exception, path: Path, text: str) -> ExgenError:
    if not isinstance(error, MarkedYAMLError) or error.problem_mark is None:
        return ExgenError(f"this is not valid YAML: {quoted(error)}.", Place(str(path)))
    said = f"{error.context} {error.problem}"
    hint = next((hint for sign, hint in _HINTS.items() if sign in said), "Check the indentation and quotes.")
    # An unclosed bracket or quote is noticed lines later than where it was opened.
    opened = error.context_mark is not None and re.search("a flow (seq|map)|quoted scalar|simple key", said)
    line = (error.context_mark if opened else error.problem_mark).line
    if line and "mapping values" in said and re.fullmatch(r"\s*\S+:\S.*", text.split("\n")[line - 1]):
        line, hint = line - 1, _HINTS["could not find expected ':'"]
    return ExgenError(f"this is not valid YAML ({error.problem}). {hint}", Place(str(path), line + 1))
