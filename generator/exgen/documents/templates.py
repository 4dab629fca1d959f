"""A teacher's own templates, which stand before the shipped ones."""

import hashlib
import shutil
from collections.abc import Callable
from functools import cache
from pathlib import Path

from jinja2 import BaseLoader, Environment, TemplateNotFound

from exgen.errors import ExgenError, Place
from exgen.resources import TEMPLATES

# These serve exgen itself, and are never read from the teacher's folder.
_NOT_COPIED = ("fallbacks", "shared")
# A digest of each phrase and of each LaTeX or Typst template that an earlier version shipped.
_FORMER_DEFAULTS = Path(__file__).with_name("former_defaults.txt")


def digest_of(name: str, text: str) -> str:
    return hashlib.sha256(f"{name}\n{text}".replace("\r\n", "\n").encode()).hexdigest()[:12]


@cache
def _former_defaults() -> frozenset[str]:
    return frozenset(_FORMER_DEFAULTS.read_text("ascii").split())


def is_former_default(name: str, text: str) -> bool:
    """Tells whether a phrase or a template was copied from an earlier version, and never edited.

    Today's default then takes its place, so that a copied folder does not hold back what was mended.
    """
    return digest_of(name, text) in _former_defaults()


class TemplateLoader(BaseLoader):
    """This loader looks in `folders` in turn, and passes over what the teacher has left as it came."""

    def __init__(self, folders: list[Path]) -> None:
        self.folders = folders

    def _find(self, name: str) -> tuple[str, Path]:
        if Path(name).anchor or ".." in Path(name).parts:
            raise TemplateNotFound(name)
        for folder in self.folders:
            if (path := folder / name).is_file():
                text = path.read_text("utf-8-sig")
                if folder == TEMPLATES or not is_former_default(name, text):
                    return text, path
        raise TemplateNotFound(name)

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        text, path = self._find(template)
        return text, str(path), lambda: True

    def is_default(self, *names: str) -> bool:
        try:
            return all(self._find(name)[0] == (TEMPLATES / name).read_text("utf-8") for name in names)
        except UnicodeDecodeError:
            return False  # It is reported when the template is used.


def template_folders(templates: Path | None) -> list[Path]:
    """Returns the folders to look in, in order."""
    if templates is None:
        return [TEMPLATES]
    if not templates.is_dir():
        raise ExgenError("this folder of templates does not exist", Place(str(templates)))
    return [templates, TEMPLATES]


def copy_templates(folder: Path) -> list[Path]:
    """Copies the default templates and phrases, except where a file exists, and lists those written."""
    written = []
    for source in sorted(path for path in TEMPLATES.rglob("*") if path.is_file()):
        target = folder / source.relative_to(TEMPLATES)
        if target.exists() or source.stem in _NOT_COPIED or source.name.startswith("."):
            continue
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, target)
        except OSError as error:
            raise ExgenError(f"cannot be written: {error.strerror}", Place(str(target))) from error
        written.append(target)
    return written
