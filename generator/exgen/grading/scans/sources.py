"""The files that a scanner or a phone gives, as grey pictures, one page at a time."""

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from exgen.errors import ExgenError, Place

if TYPE_CHECKING:
    from PIL import Image

MAX_FILES = 2_000
MAX_FILE_BYTES = 1_000_000_000
MAX_PAGES = 5_000
MAX_PIXELS = 120_000_000
# Pictures are reduced to about this length: 190 dpi on a page that fills them.
_LONGEST_SIDE = 2200

Kind = Literal["pdf", "picture", "heic"]
_SIGNATURES: dict[Kind, bytes] = {
    "picture": rb"\xff\xd8\xff|\x89PNG|II[*+]\x00|MM\x00[*+]|RIFF....WEBP",
    "heic": rb"....ftyp(hei[cxms]|hev[cx]|mif1|msf1|avif)",
    "pdf": rb".{0,1000}%PDF-",
}
_SUFFIXES: dict[Kind, tuple[str, ...]] = {
    "picture": (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".webp"),
    "heic": (".heic", ".heif", ".avif"),
    "pdf": (".pdf",),
}
_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP")
_HEIC_ADVICE = (
    "HEIC photographs cannot be read. Convert them to JPEG, or take them again with an iPhone's "
    'Settings > Camera > Formats set to "Most Compatible"'
)


class DamagedFile(ExgenError):
    """A file, or one of its pages, cannot be decoded."""


@dataclass(frozen=True)
class ScanFile:
    path: Path
    is_pdf: bool
    pages: int

    def where(self, page: int) -> str:
        return f"{self.path}, page {page}" if self.pages > 1 else str(self.path)


def _kind(path: Path) -> Kind | None:
    """Tell a scan by its first bytes, or else by its name."""
    try:
        with path.open("rb") as file:
            start = file.read(1024)
    except OSError:
        start = b""
    # A workbook is an archive, and a text file may quote anything.
    is_table = start.startswith(b"PK") or path.suffix.lower() in (".csv", ".tsv", ".txt")
    signed = (kind for kind, pattern in _SIGNATURES.items() if re.match(pattern, start, re.DOTALL))
    named = (kind for kind, suffixes in _SUFFIXES.items() if path.suffix.lower() in suffixes)
    return None if is_table else next(signed, None) or next(named, None)


def is_scan(path: Path) -> bool:
    return path.is_dir() or _kind(path) is not None


def _in_natural_order(path: Path) -> list[str]:
    return [part.zfill(12) if part.isdigit() else part.casefold() for part in re.split(r"(\d+)", str(path))]


def _files_in(folder: Path, notices: list[str]) -> list[Path]:
    found, others = list[Path](), list[Path]()
    for count, path in enumerate(folder.rglob("*")):
        if count > 2 * MAX_FILES:
            raise ExgenError(f"more than {MAX_FILES:,} files, the most that exgen reads", Place(str(folder)))
        is_hidden = any(part.startswith((".", "__MACOSX")) for part in path.relative_to(folder).parts)
        if path.is_file() and not is_hidden and path.name.lower() not in ("thumbs.db", "desktop.ini"):
            (found if _kind(path) else others).append(path)
    if not found:
        raise ExgenError("this folder holds no PDF, JPEG, PNG or TIFF file", Place(str(folder)))
    if others:
        names = ", ".join(sorted(path.name for path in others)[:5])
        notices.append(
            f"{folder}: only its scans were read, and not {names}. Name a table to have it marked."
        )
    return sorted(found, key=_in_natural_order)


def survey(paths: Sequence[Path], notices: list[str]) -> list[ScanFile]:
    """Check every file against the limits before any page is read. A damaged file only gets a notice."""
    listed = [each for path in paths for each in (_files_in(path, notices) if path.is_dir() else [path])]
    distinct = list({path.resolve(): path for path in listed}.values())
    if len(distinct) > MAX_FILES:
        raise ExgenError(f"{len(distinct):,} scans were given, and exgen reads at most {MAX_FILES:,} at once")
    files, pages = [], 0
    for path in distinct:
        try:
            files.append(_surveyed(path))
        except DamagedFile as error:
            if len(distinct) == 1:
                raise
            notices.append(f"{error}.")
            continue
        pages += files[-1].pages
        if pages > MAX_PAGES:
            raise ExgenError(f"more than {MAX_PAGES:,} pages, the most that exgen reads", Place(str(path)))
    return files


def _surveyed(path: Path) -> ScanFile:
    place, kind = Place(str(path)), _kind(path)
    if not path.is_file():
        raise ExgenError("no such file", place)
    if kind == "heic":
        raise ExgenError(_HEIC_ADVICE, place)
    if path.stat().st_size > MAX_FILE_BYTES:
        raise ExgenError(
            f"this file is over {MAX_FILE_BYTES // 10**6:,} MB, the most that exgen reads", place
        )
    with _decoding(str(path)), closing(_opened(path, kind == "pdf")) as file:
        if kind == "pdf":
            return ScanFile(path, True, len(file))
        _check_pixels(file.size, str(path))
        # The further frames of a photograph are previews or depth maps.
        return ScanFile(path, False, file.n_frames if file.format == "TIFF" else 1)


@contextmanager
def _decoding(where: str) -> Iterator[None]:
    from PIL import Image

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except ExgenError:
        raise
    except Image.DecompressionBombError:
        raise _too_many_pixels(where) from None
    except Exception as error:  # Decoders fail in too many ways to list.
        is_locked = "password" in str(error).lower()
        cause = (
            "it is protected by a password" if is_locked else "it is damaged, or is no PDF, JPEG, PNG or TIFF"
        )
        raise DamagedFile(f"this cannot be read: {cause}", Place(where)) from error


def _opened(path: Path, is_pdf: bool) -> Any:
    import pypdfium2
    from PIL import Image

    return pypdfium2.PdfDocument(path) if is_pdf else Image.open(path, formats=_FORMATS)


def _too_many_pixels(where: str) -> ExgenError:
    cause = f"a picture has over {MAX_PIXELS // 10**6} million pixels, the most that exgen reads"
    return ExgenError(f"{cause}. Scan at 150 to 300 dpi", Place(where))


def _check_pixels(size: tuple[int, int], where: str) -> None:
    if size[0] * size[1] > MAX_PIXELS:
        raise _too_many_pixels(where)


def pages_of(scan: ScanFile) -> Iterator["Image.Image | DamagedFile"]:
    """Yield each page in grey, or the error that it gave."""
    with _decoding(str(scan.path)):
        file = _opened(scan.path, scan.is_pdf)
    with closing(file):
        for index in range(scan.pages):
            where = scan.where(index + 1)
            try:
                with _decoding(where):
                    picture = _rendered(file, index, where) if scan.is_pdf else _decoded(file, index, where)
            except DamagedFile as error:
                yield error
            else:
                yield picture


def _rendered(document: Any, index: int, where: str) -> "Image.Image":
    import pypdfium2.raw

    with closing(document[index]) as page:
        for image in page.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
            _check_pixels(image.get_px_size(), where)
        bitmap = page.render(scale=_LONGEST_SIDE / max(page.get_size()), grayscale=True)
        grey: Image.Image = bitmap.to_pil().convert("L").copy()
    return grey


def _decoded(file: Any, index: int, where: str) -> "Image.Image":
    from PIL import Image, ImageChops

    file.seek(index)
    _check_pixels(file.size, where)
    shrink = min(1.0, _LONGEST_SIDE / max(file.size))
    size = max(1, round(file.width * shrink)), max(1, round(file.height * shrink))
    file.draft("L", size)
    picture = file.convert("I").point(lambda level: level / 256) if file.mode.startswith("I;16") else file
    if picture.has_transparency_data:
        # What is transparent is paper.
        ink, opacity = picture.convert("RGBA").convert("LA").split()
        picture = ImageChops.invert(ImageChops.multiply(ImageChops.invert(ink), opacity))
    grey: Image.Image = picture.convert("L")
    return grey.resize(size, Image.Resampling.BILINEAR)
