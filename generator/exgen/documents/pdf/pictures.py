"""Users' pictures, read and saved again in a form that both typesetters accept."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from exgen.documents.blocks.document import POINTS_PER_MM, Figure
from exgen.errors import ExgenError, Place

_LARGEST_MM = (130.0, 80.0)
_PIXELS_PER_MM = 5.0
_MOST_PIXELS = (2000, 2000)


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # Decoders fail in too many ways to list.
        raise ExgenError(
            f"this picture cannot be read as png, jpg or pdf ({error})", Place(str(path))
        ) from error


def _is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def _first_page(path: Path) -> Any:
    from pypdf import PdfWriter

    writer = PdfWriter()
    writer.append(path, pages=[0], import_outline=False, excluded_fields=["/Annots"])
    if writer.pages[0].rotation:
        writer.pages[0].transfer_rotation_to_content()
    return writer


def _upright(path: Path) -> Any:
    from PIL import Image, ImageOps

    with Image.open(path, formats=("PNG", "JPEG")) as image:
        image.thumbnail(_MOST_PIXELS)
        return ImageOps.exif_transpose(image)


def picture_figure(path: Path) -> Figure:
    """Returns the picture at its own size, or reduced to a third of a page."""
    with _reading(path):
        if _is_pdf(path):
            box = _first_page(path).pages[0].cropbox
            width, height = box.width / POINTS_PER_MM, box.height / POINTS_PER_MM
        else:
            width, height = (pixels / _PIXELS_PER_MM for pixels in _upright(path).size)
        scale = min(1.0, _LARGEST_MM[0] / width, _LARGEST_MM[1] / height)
    return Figure(path, width * scale, height * scale)


def save_picture(path: Path, stem: Path) -> Path:
    """Writes the picture as `stem` with the right suffix."""
    is_photo = path.suffix.lower() in (".jpg", ".jpeg")
    target = stem.with_suffix(".pdf" if _is_pdf(path) else ".jpg" if is_photo else ".png")
    with _reading(path):
        picture = _first_page(path) if _is_pdf(path) else _upright(path)
    if _is_pdf(path):
        picture.write(target)
        return target
    if picture.mode.startswith("I"):
        picture = picture.point(lambda level: level / 256)
    is_clear = picture.has_transparency_data and not is_photo
    picture.convert("RGBA" if is_clear else "RGB").save(target, quality=92)
    return target
