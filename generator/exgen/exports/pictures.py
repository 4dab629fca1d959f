"""Figures and users' pictures as image files that a browser shows."""

import io
import tempfile
from pathlib import Path

from exgen.documents import Figure
from exgen.documents.pdf.pictures import save_picture
from exgen.figures import Scene, to_png

_DPI = 170
_COLOURS = 64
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


def scene_png(scene: Scene) -> bytes:
    """Return a PNG with a palette, since a quiz holds every figure once for each copy."""
    from PIL import Image

    packed = io.BytesIO()
    with Image.open(io.BytesIO(to_png(scene, _DPI))) as image:
        white = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    white.convert("RGB").quantize(_COLOURS, Image.Quantize.MAXCOVERAGE).save(packed, "PNG")
    return packed.getvalue()
