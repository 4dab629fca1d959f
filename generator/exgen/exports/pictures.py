"""Figures and users' pictures as image files that a browser shows."""

import io
import tempfile
from pathlib import Path
from typing import Any

from exgen.documents import Figure
from exgen.documents.pdf.pictures import save_picture
from exgen.figures import Scene, to_png

_DPI = 170
_QUIZ_DPI = 150
_COLOURS = 32
_QUIZ_PIXELS = (1000, 1000)
_LIGHT_BYTES = 60_000
_JPEG_QUALITY = 75
_SCREEN_ZOOM = 1.25


def screen_width_mm(figure: Figure) -> float:
    """Text is larger on a screen than on our pages, but a drawing to scale must print at its size."""
    return figure.width_mm * (1 if figure.to_scale else _SCREEN_ZOOM)


def picture_file(path: Path) -> tuple[str, bytes]:
    """Return a picture's suffix and bytes. Typst turns a PDF's first page into a PNG."""
    with tempfile.TemporaryDirectory(prefix="exgen-") as scratch:
        saved = save_picture(path, Path(scratch) / "picture")
        if saved.suffix != ".pdf":
            return saved.suffix, saved.read_bytes()
        import typst

        source = saved.with_suffix(".typ")
        source.write_bytes(
            b'#set page(width: 130mm, height: auto, margin: 0mm)\n#image("picture.pdf", width: 100%)'
        )
        pages = typst.compile(str(source), format="png", ppi=_DPI, ignore_system_fonts=True)
        return ".png", pages[0] if isinstance(pages, list) else pages


def light_picture_file(path: Path) -> tuple[str, bytes]:
    """Return a picture at the size of a screen, since a quiz holds it once for each copy."""
    suffix, content = picture_file(path)
    if len(content) <= _LIGHT_BYTES:
        return suffix, content
    image, packed = _on_white(content), io.BytesIO()
    image.thumbnail(_QUIZ_PIXELS)
    image.save(packed, "JPEG", quality=_JPEG_QUALITY, optimize=True)
    return (".jpg", packed.getvalue()) if packed.tell() < len(content) else (suffix, content)


def scene_png(scene: Scene) -> bytes:
    """Return a PNG with a small palette, since a quiz holds every figure once for each copy."""
    from PIL import Image

    packed = io.BytesIO()
    image = _on_white(to_png(scene, _QUIZ_DPI)).quantize(_COLOURS, Image.Quantize.MAXCOVERAGE)
    image.save(packed, "PNG", optimize=True)
    return packed.getvalue()


def _on_white(content: bytes) -> Any:
    from PIL import Image

    with Image.open(io.BytesIO(content)) as image:
        white = Image.new("RGBA", image.size, "white")
        return Image.alpha_composite(white, image.convert("RGBA")).convert("RGB")
