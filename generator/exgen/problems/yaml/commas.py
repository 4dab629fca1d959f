"""This module rejoins what YAML splits at a comma inside [ ] and { }, against the author's meaning.

Such are the commas of `dot(OC, z0)`, of `$(O, x)$` and of `2,5 mm`.
"""

import re
from dataclasses import dataclass, replace
from typing import Any


@dataclass(frozen=True)
class ScalarNode:
    """A `plain` scalar has no quotes. `start` and `end` are its offsets in the file's text."""

    text: str
    plain: bool
    line: int
    start: int
    end: int


def rejoined(items: list[Any], is_mapping: bool, text: str) -> list[Any]:
    return _rejoined_mapping(items, text) if is_mapping else _rejoined_list(items, text)


def _rejoined_mapping(items: list[Any], text: str) -> list[Any]:
    """What follows a stray comma reads as a key with no value."""
    kept: list[Any] = []
    for key, value in zip(items[::2], items[1::2], strict=True):
        if kept and _are_plain(kept[-1], key, value) and not value.text:
            before = kept[-1]
            if _is_open(before) or _is_decimal(before, key):
                kept[-1] = _joined(before, key, text)
                continue
        kept += [key, value]
    return kept


def _rejoined_list(items: list[Any], text: str) -> list[Any]:
    # In [4,5,6] every comma is tight, so none stands out as a decimal one.
    tight = [_are_plain(a, b) and _is_decimal(a, b) for a, b in zip(items, items[1:], strict=False)]
    only_integers = all(tight) and all(_are_plain(i) and re.fullmatch(r"-?\d+", i.text) for i in items)
    kept: list[Any] = []
    for index, item in enumerate(items):
        decimal = index > 0 and tight[index - 1] and not only_integers
        if kept and _are_plain(kept[-1], item) and (decimal or _is_open(kept[-1])):
            kept[-1] = _joined(kept[-1], item, text)
        else:
            kept.append(item)
    return kept


def _are_plain(*nodes: Any) -> bool:
    return all(isinstance(node, ScalarNode) and node.plain for node in nodes)


def _is_open(node: ScalarNode) -> bool:
    return node.text.count("(") > node.text.count(")") or node.text.count("$") % 2 == 1


def _is_decimal(before: ScalarNode, after: ScalarNode) -> bool:
    ends_on_integer = re.search(r"(?<![\w])(?<!\d\.)\d+$", before.text[-40:])
    two_conditions = all(re.search("[<>=≤≥]", node.text) for node in (before, after))
    is_tight = after.start == before.end + 1 and after.text[:1].isdigit()
    return is_tight and bool(ends_on_integer) and not two_conditions


def _joined(before: ScalarNode, after: ScalarNode, text: str) -> ScalarNode:
    comma = "," if text[before.end : after.start] == "," else ", "
    return replace(before, text=before.text + comma + after.text, end=after.end)
