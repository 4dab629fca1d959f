"""This module reads a user's text, in one language or in both, and the pictures that go with it."""

import re
from pathlib import Path, PureWindowsPath

from exgen import notation
from exgen.errors import ExgenError, Place
from exgen.model.problem import Problem
from exgen.model.prose import Prose
from exgen.problems import limits
from exgen.problems.formulas.names import located
from exgen.problems.spelling import quoted

_LANGUAGES = ("fr", "en")
_SIGNATURES = {".png": b"\x89PNG\r\n", ".jpg": b"\xff\xd8\xff", ".jpeg": b"\xff\xd8\xff", ".pdf": b"%PDF-"}


def read_prose(raw: object, place: Place | None = None) -> Prose:
    """Read a text, or a mapping of languages to texts."""
    with located(place):
        if not isinstance(raw, dict):
            return Prose(_checked(raw))
        if not raw or set(raw) - set(_LANGUAGES):
            raise ExgenError("write a text, or {fr: …, en: …}. Put quotes around text that holds ': '.")
        texts = tuple((language, _checked(raw[language])) for language in _LANGUAGES if language in raw)
        return Prose(texts[0][1], texts)


def _checked(raw: object) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise ExgenError("a text is expected. Put it in quotes if it starts with a bracket.")
    text = str(raw).strip()
    if len(text) > limits.PROSE_LENGTH:
        raise ExgenError(f"the text is too long: the limit is {limits.PROSE_LENGTH} characters.")
    if re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]|\$[^$]*\t[^$]*\$", text):
        raise ExgenError("between double quotes a backslash is special: use single quotes, or none.")
    notation.check_prose(text)
    return text


def picture_path(text: str, problem: Problem, place: Place | None = None) -> Path:
    """Return the picture that a problem names, which has to lie in the problem's own folder."""
    with located(place):
        return picture_in(problem.path.parent, text)


def picture_in(folder: Path, text: str) -> Path:
    name = text.replace("\\", "/")
    try:
        path = (folder / name).resolve()
        if PureWindowsPath(name).anchor or not path.is_relative_to(folder.resolve()):
            raise ExgenError(f"the picture {quoted(text)} is outside the problem's folder. Copy it there.")
        _check_picture(path, text)
    except (OSError, ValueError, RuntimeError) as error:
        raise ExgenError(f"the picture {quoted(text)} cannot be read from the problem's folder.") from error
    return path


def _check_picture(path: Path, text: str) -> None:
    signature = _SIGNATURES.get(path.suffix.lower())
    if signature is None:
        raise ExgenError(f"the picture {quoted(text)} must be a .png, .jpg or .pdf file.")
    if not path.is_file():
        raise ExgenError(f"there is no picture {quoted(text)} in the problem's folder.")
    if path.stat().st_size > limits.PICTURE_BYTES:
        raise ExgenError(f"the picture is too large: the limit is {limits.PICTURE_BYTES // 10**6} MB.")
    with path.open("rb") as file:
        if not file.read(len(signature)) == signature:
            raise ExgenError(f"{quoted(text)} is not really a {path.suffix} file. Export it again.")


def pictures_of(problem: Problem) -> list[Path]:
    """Return the files that a problem reads besides its own."""
    asked = [request for request in problem.questions or () if request.options.get("picture")]
    paths = [picture_path(str(request.options["picture"]), problem, request.place) for request in asked]
    return list(dict.fromkeys([problem.picture, *paths] if problem.picture else paths))
