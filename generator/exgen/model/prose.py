"""Text that a user wrote."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Prose:
    """A user's text. Only `$…$` means anything in it. `translations` maps a language to its text."""

    text: str
    translations: tuple[tuple[str, str], ...] = ()

    def in_language(self, language: str) -> str:
        return dict(self.translations).get(language, self.text)

    def __bool__(self) -> bool:
        return bool(self.text)

    def __str__(self) -> str:
        return self.text
