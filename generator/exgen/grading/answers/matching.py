"""Which copy a row answers: by its code, else by its name, and never by a guess."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from exgen.common.text import name_key, words
from exgen.grading.answers.names import compare_names, is_a_name
from exgen.grading.codes import is_well_formed, one_slip_apart
from exgen.model.key import Key, KeyCopy

_AROUND_A_CODE = frozenset(
    words("mon ma le la de code copie sujet est c est numero my the is copy sheet it s")
)
_MOST_SUGGESTIONS = 3
_LARGEST_CLASS_TO_SUGGEST_IN = 500


@dataclass(frozen=True)
class Refusal:
    reason: str
    detail: str = ""


class CopyIndex:
    """The index finds the copies of a key by code and by name."""

    def __init__(self, key: Key) -> None:
        self.key = key
        self._by_code = {copy.code.upper(): copy for copy in key.copies}
        self.has_names = any(copy.student for copy in key.copies)
        self.labels = list(dict.fromkeys(label for copy in key.copies for label in copy.labels))
        self._by_name: dict[tuple[str, ...], list[KeyCopy]] = defaultdict(list)
        self._by_letters: dict[str, list[KeyCopy]] = defaultdict(list)
        for copy in key.copies:
            if copy.student:
                self._by_name[name_key(copy.student)].append(copy)
                for letters in _run_together(copy.student):
                    self._by_letters[letters].append(copy)

    def with_code(self, typed: str) -> KeyCopy | None:
        """Return the copy whose code is typed, be it as "k t r b" or "Copie KTRB"."""
        parts = [word.upper() for word in words(typed[:100])]
        found = {code for code in ("".join(parts), *parts) if code in self._by_code}
        return self._by_code[found.pop()] if len(found) == 1 else None

    def name_beside_code(self, typed: str) -> list[str]:
        """Return the name in a cell such as "KTRB Léa Martin", if it has one."""
        others = [w for w in words(typed[:100]) if w.upper() not in self._by_code and w not in _AROUND_A_CODE]
        is_name = sum(len(word) > 1 for word in others) > 1 and self.has_names
        return [" ".join(others)] if is_name and self.with_code(typed) else []

    def with_name(self, name: str) -> list[KeyCopy]:
        """Accents tell two students apart only when nothing else does."""
        copies = self._by_name.get(name_key(name)) or self._by_letters.get("".join(words(name)) or "?", [])
        spelled = [copy for copy in copies if (copy.student or "").casefold() == name.casefold()]
        return spelled if len(spelled) == 1 else copies

    def match(self, code: str, names: Sequence[str]) -> KeyCopy | Refusal:
        named = next(filter(None, map(self.with_name, names)), [])
        if coded := self.with_code(code):
            return Refusal("conflict", coded.who) if self._contradicts(names, named, coded) else coded
        typed = "".join(words(code[:100])).upper()
        if is_well_formed(typed):
            return Refusal("foreign")
        if len(named) == 1:
            return named[0]
        if named:
            return Refusal("namesakes", ", ".join(copy.code for copy in named))
        near = self._near(typed)
        return Refusal("mistyped", ", ".join(near)) if near else Refusal("unknown")

    def _contradicts(self, names: Sequence[str], named: Sequence[KeyCopy], coded: KeyCopy) -> bool:
        """Tell whether a row's names are someone else's than its code, be they in the class list or not."""
        if named:
            spellings = (copy for name in names for copy in self._by_name.get(name_key(name), ()))
            return coded not in named and coded not in spellings
        typed = [name for name in names if self.with_code(name) is None and is_a_name(name)]
        owner = coded.student
        return bool(owner and typed and all(compare_names(name, owner) == "other" for name in typed))

    def _near(self, typed: str) -> list[str]:
        # Among thousands of codes, any four letters are one slip away from some.
        if len(self._by_code) > _LARGEST_CLASS_TO_SUGGEST_IN:
            return []
        near = [copy for code, copy in self._by_code.items() if one_slip_apart(typed, code)]
        return [copy.who for copy in near[:_MOST_SUGGESTIONS]]


def _run_together(name: str) -> set[str]:
    """Return the letters of a name from each of its words round, so that "Maël Darc" finds "D'ARC Maël"."""
    parts = words(name)
    return {"".join(parts[start:] + parts[:start]) for start in range(len(parts))}
