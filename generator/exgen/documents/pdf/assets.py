"""The files that sources include: figures, pictures, and words that TeX has no font for."""

import shutil
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from exgen.documents.blocks.document import COLOURS, Document, Text, figures_in
from exgen.documents.pdf.fonts import Glyphs, typst_fonts, typst_string
from exgen.documents.pdf.pictures import save_picture

Paint = Callable[[Sequence[Any], Path], Callable[[], None]]
"""Starts to save scenes as a PDF, and returns what waits for the end."""

FOLDER = "figures"
DRAWINGS = f"{FOLDER}/drawings.pdf"
WORDS = f"{FOLDER}/words.pdf"
# Each page is 2 em high, with its baseline 0.7 em from the bottom: the macro \foreign counts on it.
_WORDS_STYLE = """#set page(width: auto, height: 20pt, margin: 0pt, fill: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 10pt, top-edge: 13pt, bottom-edge: -7pt)
"""


def _word_source(word: Text) -> str:
    weight, style = "bold" if word.bold else "regular", "italic" if word.italic else "normal"
    colour = COLOURS[word.colour] if word.colour else "000000"
    return f'#text(weight: "{weight}", style: "{style}", fill: rgb("{colour}"), {typst_string(word.text)})'


def paint_now(scenes: Sequence[Any], path: Path) -> Callable[[], None]:
    from exgen.figures import save_pdf

    save_pdf(scenes, path)
    return lambda: None


class Assets:
    """Assets are written into `root`, where the sources are compiled. They are whole after `finish`."""

    def __init__(self, root: Path, documents: Iterable[Document], paint: Paint = paint_now) -> None:
        self._painting: list[Callable[[], None]] = []
        self.root = root
        self.glyphs = Glyphs()
        self._words: dict[Text, int] = {}
        self._words_saved = 0
        self._files: dict[int, tuple[str, int | None]] = {}
        (root / FOLDER).mkdir()
        figures = (f for document in documents for part in document.parts for f in figures_in(part.blocks))
        self._save_figures({id(figure.source): figure.source for figure in figures}, paint)

    def _save_figures(self, sources: dict[int, Any], paint: Paint) -> None:
        pictures = {key: source for key, source in sources.items() if isinstance(source, Path)}
        for number, (key, path) in enumerate(pictures.items(), 1):
            saved = save_picture(path, self.root / FOLDER / f"picture-{number}")
            self._files[key] = f"{FOLDER}/{saved.name}", None
        if scenes := [key for key in sources if key not in pictures]:
            self._painting.append(paint([sources[key] for key in scenes], self.root / DRAWINGS))
            self._files |= {key: (DRAWINGS, page) for page, key in enumerate(scenes, 1)}

    def file_of(self, source: object) -> tuple[str, int | None]:
        """Returns the file of a figure, and its page there."""
        return self._files[id(source)]

    def page_of(self, word: Text) -> int:
        return self._words.setdefault(word, len(self._words) + 1)

    def finish(self) -> None:
        while self._painting:
            self._painting.pop()()
        if len(self._words) == self._words_saved:
            return
        self._words_saved = len(self._words)
        import typst

        source = _WORDS_STYLE + "\n#pagebreak()\n".join(map(_word_source, self._words))
        fonts = typst_fonts(self.glyphs.needs_every_font)
        (self.root / WORDS).write_bytes(typst.compile(source.encode(), font_paths=fonts, pdf_tags=False))

    def add_images(self, templates: Path | None) -> None:
        """A teacher's templates may include what their `images` folder holds, such as a logo."""
        if templates is not None and (templates / "images").is_dir():
            shutil.copytree(templates / "images", self.root / "images", copy_function=shutil.copyfile)
