"""The files that sources include: figures, pictures, and words that TeX has no font for."""

import hashlib
import shutil
from pathlib import Path
from typing import Any

from exgen.documents.blocks.document import COLOURS, Document, Drawing, Text, figures_in
from exgen.documents.drawings import save_scenes
from exgen.documents.pdf.fonts import Glyphs, typst_fonts, typst_string
from exgen.documents.pdf.pictures import save_picture

FOLDER = "figures"
_DIGEST_LENGTH = 8
_HIDDEN = shutil.ignore_patterns(".*")
# Each page is 2 em high, with its baseline 0.7 em from the bottom: the macro \foreignword counts on it.
_WORDS_STYLE = """#set page(width: auto, height: 20pt, margin: 0pt, fill: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 10pt, top-edge: 13pt, bottom-edge: -7pt)
"""


def _word_source(word: Text) -> str:
    weight, style = "bold" if word.bold else "regular", "italic" if word.italic else "normal"
    colour = COLOURS[word.colour] if word.colour else "000000"
    return f'#text(weight: "{weight}", style: "{style}", fill: rgb("{colour}"), {typst_string(word.text)})'


class Assets:
    """The assets of one document are written into `root`, where its sources are compiled.

    Their files are named after `name`, and are whole after `finish`. A draft has no figure.
    """

    def __init__(self, root: Path, name: str, document: Document, is_draft: bool = False) -> None:
        self.root, self.name, self.is_draft = root, name, is_draft
        self.words_file = f"{FOLDER}/{name}-words.pdf"
        self.glyphs = Glyphs()
        self._words: dict[Text, int] = {}
        self._words_saved = 0
        self._files: dict[int, tuple[str, int | None]] = {}
        (root / FOLDER).mkdir()
        if not is_draft:
            figures = (figure for part in document.parts for figure in figures_in(part.blocks))
            self._save_figures({id(figure.source): figure.source for figure in figures})

    def _save_figures(self, sources: dict[int, Any]) -> None:
        folder = self.root / FOLDER
        pictures = {key: source for key, source in sources.items() if isinstance(source, Path)}
        for key, path in pictures.items():
            # The name comes from the content, so that all the documents of a build agree on it.
            digest = hashlib.sha256(path.read_bytes()).hexdigest()[:_DIGEST_LENGTH]
            self._files[key] = f"{FOLDER}/{save_picture(path, folder / f'picture-{digest}').name}", None
        drawings = {key: source for key, source in sources.items() if isinstance(source, Drawing)}
        for file in {drawing.file for drawing in drawings.values()}:
            shutil.copyfile(file, folder / file.name)
        if scenes := [key for key in sources if key not in pictures and key not in drawings]:
            saved = save_scenes([sources[key] for key in scenes], folder / f"{self.name}-drawings.pdf")
            drawings |= zip(scenes, saved, strict=True)
        self._files |= {key: (f"{FOLDER}/{each.file.name}", each.page) for key, each in drawings.items()}

    def file_of(self, source: object) -> tuple[str, int | None]:
        """Returns the file of a figure, and its page there."""
        return self._files[id(source)]

    def page_of(self, word: Text) -> int:
        return self._words.setdefault(word, len(self._words) + 1)

    def finish(self) -> None:
        if len(self._words) == self._words_saved:
            return
        self._words_saved = len(self._words)
        import typst

        source = _WORDS_STYLE + "\n#pagebreak()\n".join(map(_word_source, self._words))
        fonts = typst_fonts(self.glyphs.needs_every_font)
        (self.root / self.words_file).write_bytes(
            typst.compile(source.encode(), font_paths=fonts, pdf_tags=False)
        )

    def add_images(self, templates: Path | None) -> None:
        """A teacher's templates may include what their `images` folder holds, such as a logo."""
        if templates is not None and (templates / "images").is_dir():
            shutil.copytree(
                templates / "images", self.root / "images", copy_function=shutil.copyfile, ignore=_HIDDEN
            )


def copy_included_files(root: Path, folder: Path) -> None:
    """Copies beside a LaTeX source what it includes from the `root` of some assets."""
    for included in (root / FOLDER, root / "images"):
        if included.is_dir() and any(included.iterdir()):
            shutil.copytree(included, folder / included.name, dirs_exist_ok=True)
