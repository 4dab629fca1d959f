"""Which characters can be printed, and with which fonts."""

import atexit
import re
import shutil
import unicodedata
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from tempfile import mkdtemp
from typing import Any

MISSING = "□"
# What Latin Modern has as whole glyphs in TeX's T1 encoding. Typst's own fonts have them too.
_WESTERN = " -~\u00a0-\u00ff\u202fĂăĄąĆćČčĎďĚěĘęĞğĹĺĽľŁłŃńŇňŐőŔŕŘřŚśŠšŞşŤťŢţŰűŮůŸŹźŽžŻżİıđŒœ‘’“”„–—…€•‰"
FOREIGN = re.compile(f"[^{_WESTERN}]")
# Between two signs that the fonts would merge into a dash, a quotation mark or a reversed sign.
LIGATURE = re.compile(r"(?<=([-<>`'‘’]))(?=\1)|(?<=(?<!\\),)(?=,)|(?<=[!?])(?=[`‘])|(?<=–)(?=-)")
_JOINERS = "\u200c\u200d"
_UNUSUAL = re.compile("[^ -~\u00a0-\u00ac\u00ae-\u017f\u202f’]")
# Typst's own fonts have the Devanagari letters, but not the rules that join them.
_UNSHAPED = re.compile("[\u0900-\u097f]")
_LONG_WORD = re.compile(r"\S{29,}")
_WORD_PIECE = 12


def _dejavu_folder() -> str:
    """Copies matplotlib's DejaVu away from its other fonts, some of which show stand-ins for characters."""
    folder = mkdtemp(prefix="exgen-fonts-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    spec = find_spec("matplotlib")
    if spec and spec.origin:
        for font in Path(spec.origin).parent.glob("mpl-data/fonts/ttf/DejaVuSans*.ttf"):
            if "Mono" not in font.name and "Display" not in font.name:
                shutil.copyfile(font, Path(folder, font.name))
    return folder


@cache
def typst_fonts(every: bool) -> Any:
    """Loads Typst's embedded fonts, or `every` font at hand: those, the system's and DejaVu."""
    import typst

    return typst.Fonts(include_system_fonts=every, font_paths=[_dejavu_folder()] if every else [])


def typst_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


@lru_cache(maxsize=8192)
def _has_glyph(character: str, every: bool) -> bool:
    """Typst prints an empty box in silence, except in an archival PDF."""
    import typst

    if unicodedata.category(character) in ("Cs", "Co"):
        return False
    source = f"#{typst_string(character)}".encode()
    try:
        pdf = typst.compile(source, font_paths=typst_fonts(every), pdf_standards=["a-2b"], timestamp=0)
    except typst.TypstError as error:
        return "could not be displayed" not in str(error)
    # This font, which macOS ships, has a mere placeholder for every character.
    return b"LastResort" not in pdf


def _cleaned(found: re.Match[str]) -> str:
    """Control characters could reorder or hide the text around them."""
    character, category = found[0], unicodedata.category(found[0])
    if category in ("Cc", "Zl", "Zp", "Zs"):
        return " "
    return "" if category == "Cf" and character not in _JOINERS else character


def is_right_to_left(text: str) -> bool:
    return any(unicodedata.bidirectional(character) in ("R", "AL") for character in text)


def breakable(text: str) -> list[str]:
    """Cuts a text inside its overlong words, where a line may then break."""
    cuts = [cut for word in _LONG_WORD.finditer(text) for cut in range(*word.span(), _WORD_PIECE)[1:]]
    cuts = [cut for cut in cuts if not unicodedata.combining(text[cut])]
    return [text[start:end] for start, end in zip([0, *cuts], [*cuts, len(text)], strict=True)]


class Glyphs:
    """This sees all the text of a job, and remembers the fonts that it needs and the signs that it lacks."""

    def __init__(self) -> None:
        self.needs_every_font = False
        self._lacking: dict[str, str] = {}
        self._unshaped: dict[str, None] = {}

    def printable(self, text: str) -> str:
        # The fonts' middle dot is too wide for N·m.
        text = re.sub(r"(?<=\w)·(?=\w)", "⋅", re.sub("  +", " ", text))
        if not _UNUSUAL.search(text) and not FOREIGN.search(text):
            return text
        text = _UNUSUAL.sub(_cleaned, unicodedata.normalize("NFC", text))
        if _UNSHAPED.search(text):
            self._unshaped[text.strip()] = None
        rare = [sign for sign in dict.fromkeys(FOREIGN.findall(text)) if not _has_glyph(sign, False)]
        self.needs_every_font |= bool(rare)
        lacking = "".join(sign for sign in rare if not _has_glyph(sign, True))
        if lacking:
            self._lacking[text.strip().encode(errors="replace").decode()] = lacking
        return text.translate(dict.fromkeys(map(ord, lacking), MISSING))

    def notices(self) -> tuple[str, ...]:
        unshaped = (
            f'Check "{text[:80]}" on the page: its letters may not join as they should.'
            for text in self._unshaped
        )
        return tuple(unshaped) + tuple(
            f'"{text[:80]}" is printed with an empty square for each character that no installed font has '
            f"({', '.join(f'U+{ord(sign):04X}' for sign in lacking[:6])}). "
            "Install a font for this script, such as one of the Noto family, or respell the text."
            for text, lacking in self._lacking.items()
        )
