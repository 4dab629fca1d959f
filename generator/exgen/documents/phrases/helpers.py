"""What a phrase can call. A helper only records what is asked; the formatter of a copy carries it out."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from types import GeneratorType
from typing import Any

from jinja2 import Undefined

from exgen.documents.blocks.document import Math

IFF = Math(r"\iff")
IMPLIES = Math(r"\implies")
SEQUENCES = (tuple, list, GeneratorType)


@dataclass(frozen=True, eq=False)
class HelperCall:
    """This records a call of the helper `name`."""

    name: str
    items: tuple[Any, ...]


def _opened(values: Iterable[Any]) -> Iterator[Any]:
    for value in values:
        if isinstance(value, SEQUENCES):
            yield from _opened(value)
        elif value is not None and (str(value) if isinstance(value, Undefined | str) else True):
            yield value


def _of_items(name: str) -> Callable[..., HelperCall]:
    return lambda *items: HelperCall(name, tuple(_opened(items)))


def _bullets(*items: Any) -> HelperCall:
    is_list = len(items) == 1 and isinstance(items[0], SEQUENCES)
    return HelperCall("bullets", tuple(item for item in (items[0] if is_list else items) if item is not None))


def _beside(content: Any, figure: Any) -> HelperCall:
    return HelperCall("beside", (tuple(_opened([content])), figure))


def _table(header: Iterable[Any], rows: Iterable[Iterable[Any]], align: str = "") -> HelperCall:
    return HelperCall("table", (tuple(header or ()), tuple(map(tuple, rows)), align))


def _joined(items: Iterable[Any], last: str) -> HelperCall:
    return HelperCall("joined", (tuple(items), last))


HELPERS: dict[str, Callable[..., HelperCall]] = {
    **{name: _of_items(name) for name in ("display", "boxed", "system", "stack", "figures")},
    "bullets": _bullets,
    "beside": _beside,
    "table": _table,
    "joined": _joined,
}
