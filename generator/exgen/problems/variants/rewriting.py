"""One change carried through every part of a problem."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from types import UnionType
from typing import Any, ClassVar, Protocol, TypeVar, cast, runtime_checkable

from exgen.model import expr as ex
from exgen.model.roles import SYMBOL_NAMES

Tree = ex.Expr | ex.Relation
_Part = TypeVar("_Part")


@runtime_checkable
class _Record(Protocol):
    """Any dataclass has this attribute."""

    __dataclass_fields__: ClassVar[dict[str, Any]]


def everywhere(part: _Part, kinds: type | UnionType, change: Callable[[Any], object]) -> _Part:
    """Copies a problem, or a part of it, with each outermost value of these `kinds` changed.

    >>> everywhere({"pose": (1, "a")}, int, lambda number: number + 1)
    {'pose': (2, 'a')}
    """

    def changed(value: object) -> object:
        if isinstance(value, kinds):
            return change(value)
        if isinstance(value, tuple):
            return tuple(map(changed, value))
        if isinstance(value, frozenset):
            return frozenset(map(changed, value))
        if isinstance(value, Mapping):
            return {changed(key): changed(item) for key, item in value.items()}
        if is_dataclass(value) and not isinstance(value, type):
            return replace(
                value, **{f.name: changed(getattr(value, f.name)) for f in fields(value) if f.init}
            )
        return value

    return cast(_Part, changed(part))


def found_in(part: object, kinds: type | UnionType) -> list[Any]:
    """Lists the outermost values of these `kinds` in a problem, or in a part of it."""
    found: list[Any] = []

    def keep(value: object) -> object:
        found.append(value)
        return value

    everywhere(part, kinds, keep)
    return found


def with_symbol_names(part: _Part, new: Callable[[str], str]) -> _Part:
    """Copies a part of a problem, with other names in the fields that are marked `SYMBOL_NAMES`."""

    def renamed(names: object) -> object:
        if isinstance(names, str):
            symbol = ex.Sym.from_key(names)
            return ex.Sym(new(symbol.name), symbol.order).key
        if isinstance(names, Mapping):
            return {renamed(name): with_symbol_names(item, new) for name, item in names.items()}
        return type(names)(map(renamed, names)) if isinstance(names, tuple | frozenset) else names

    def in_record(record: Any) -> object:
        if isinstance(record, type | Tree):
            return record
        marked = {each.name: each.metadata == SYMBOL_NAMES for each in fields(record) if each.init}
        values = {name: getattr(record, name) for name in marked}
        return replace(
            record,
            **{
                name: renamed(its) if marked[name] else with_symbol_names(its, new)
                for name, its in values.items()
            },
        )

    return everywhere(part, _Record, in_record)


def symbol_names_in(part: object) -> set[str]:
    """Returns the symbols that the fields marked `SYMBOL_NAMES` name."""
    found: set[str] = set()

    def keep(name: str) -> str:
        found.add(name)
        return name

    with_symbol_names(part, keep)
    return found


def outside(tree: Tree, shields: Callable[[ex.Expr], bool]) -> Iterator[ex.Expr]:
    """Yields the nodes of a tree, but for those that `shields` accepts and all that is under them."""
    if isinstance(tree, ex.Expr):
        if shields(tree):
            return
        yield tree
    for child in ex.children(tree):
        yield from outside(child, shields)


def tidied(tree: _Part) -> _Part:
    """Puts minus signs where a person puts them: in front of a product, and never two in a row."""
    return everywhere(tree, Tree, lambda each: ex.rewrite(each, _sign_in_front))


def _sign_in_front(node: ex.Expr) -> ex.Expr | None:
    if not isinstance(node, ex.Neg | ex.Mul | ex.Div):
        return None
    parts = [tidied(child) for child in ex.children(node)]
    minuses = isinstance(node, ex.Neg) + sum(isinstance(part, ex.Neg) for part in parts)
    bare = [part.of if isinstance(part, ex.Neg) else part for part in parts]
    size = ex.Mul(tuple(bare)) if isinstance(node, ex.Mul) else ex.Div(*bare) if len(bare) == 2 else bare[0]
    return ex.Neg(size) if minuses % 2 else size
