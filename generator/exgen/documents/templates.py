"""A teacher's own templates, which stand before the shipped ones."""

import shutil
from pathlib import Path

from exgen.errors import ExgenError, Place
from exgen.resources import TEMPLATES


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
        if target.exists():
            continue
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, target)
        except OSError as error:
            raise ExgenError(f"cannot be written: {error.strerror}", Place(str(target))) from error
        written.append(target)
    return written
