"""Documents on paper, with each engine, and with a TeX that misbehaves."""

import os
import sys
import unicodedata

import pytest
from PIL import Image
from pypdf import PdfReader

from exgen.documents import (
    Display,
    Document,
    Figure,
    Figures,
    Math,
    Paragraph,
    Part,
    Table,
    choose_engine,
    split_copies,
    typeset,
)
from exgen.documents.pdf import fonts, typesetting
from exgen.documents.pdf import typesetters as engines
from exgen.documents.pdf.pictures import picture_figure
from exgen.errors import ExgenError
from exgen.figures.canvas.scene import Scene
from exgen.notation.typeset import vocabulary
from exgen.resources import TEMPLATES

SHORT = Document((Part("Titre", (Paragraph("Bonjour"),)),))
TEXTS = [
    "D'ARC Maël",
    "Nguyễn Thị Ánh",
    "Łukasz Żółć Ștefan",
    "Ελένη Παππά",
    "Иван Петров",
    r"\input{notes} $x$ 100% a_b #c & ~ ^",
    '#read("notes") *a* <b> @c // d /* e "f"',
    "a--b ,,c <<d>> !` ``e'' [f]",
    "= a",
    "* a",
    "((( 7*7 )))",
]


def page(*blocks):
    return Document((Part("Titre", blocks),))


def test_any_text_is_printed_as_typed(engine, tmp_path, reading):
    table = Table(("Nom",), tuple((text,) for text in TEXTS), "l")
    result = typeset(page(*map(Paragraph, TEXTS), table), tmp_path / "a b é.pdf", engine)
    printed = unicodedata.normalize("NFC", "".join(reading(result.pdf).pages())).replace(" ", "")
    assert [text for text in TEXTS if printed.count(text.replace(" ", "")) < 2] == []
    assert result.notices == ()


def test_a_name_without_a_font_is_reported(engine, tmp_path, reading):
    names = ["محمد", "Zoé 😀", "A\u202eB\x00C", "Li \U0002fffd"]
    result = typeset(page(*map(Paragraph, names)), tmp_path / "names.pdf", engine)
    [notice] = result.notices
    assert "Li \U0002fffd" in notice and "U+2FFFD" in notice
    [printed] = reading(result.pdf).pages()
    assert set("محد😀") <= set(unicodedata.normalize("NFKC", printed))
    assert "AB C" in printed


def test_all_that_is_accepted_can_be_typeset(engine, tmp_path):
    signs = {*vocabulary.ORDINARY, *vocabulary.BINARY, *vocabulary.RELATIONS, *vocabulary.LARGE}
    signs |= {*vocabulary.OPENING, *vocabulary.CLOSING, *vocabulary.FUNCTIONS, *vocabulary.SPACES}
    wrappers = {*vocabulary.ACCENTS, *vocabulary.FONTS, *vocabulary.FRAMES, *vocabulary.TEXTS}
    formulas = [rf"a \{sign} b_{{\{sign}}}" for sign in sorted(signs)]
    formulas += [rf"\{name}{{AB}}^2 \{name}{{}}" for name in sorted(wrappers)]
    formulas += [
        rf"\left\{a} x \right\{b}" for a, b in zip(vocabulary.OPENING, vocabulary.CLOSING, strict=True)
    ]
    formulas += [rf"\begin{{{n}}} [a] \\ \\ [b] \end{{{n}}}" for n in vocabulary.GRIDS if n != "array"]
    formulas += [r"\sqrt[3]{x''} \left]a;b\right[ \left. é\right| \text{l'α 5\%} @!?:*", "", "^2", "{}"]
    formulas += [r"\begin{pmatrix}" + "&".join("1" * 12) + r"\end{pmatrix}", r"\tfrac{,}{;} \mathrm{\mu m}"]
    latin = "".join(chr(code) for code in range(0x21, 0x2100) if not fonts.FOREIGN.match(chr(code)))
    blocks = [Paragraph(" ".join(latin)), *(Paragraph(("a ", Math(formula), ".")) for formula in formulas)]
    assert typeset(page(*blocks), tmp_path / "all.pdf", engine).notices == ()


def test_nothing_passes_the_margin(engine, tmp_path, reading):
    long = " + ".join(rf"a_{{{index}}}\cos(\beta - \alpha)" for index in range(20))
    product = "ab" * 90
    formulas = [f"x = {long}", rf"\boxed{{x = \frac{{{long}}}{{2}}}}", product, rf"\sqrt{{{product}}}"]
    wide = Table(("Nom", *(f"Q{n}" for n in range(40))), (("Zoé " * 20, *["−1 234,5"] * 40),) * 12, "l")
    blocks = [block for f in formulas for block in (Display((Math(f), "mot " * 60)), Paragraph(Math(f)))]
    part = Part("Titre " * 30, (*blocks, wide, Paragraph("w" * 300)), "École " * 50, "Copie " * 20)
    printed = reading(typeset(Document((part,)), tmp_path / "wide.pdf", engine).pdf)
    assert printed.past_the_margins() == []
    assert {f"Q{n}" for n in range(40)} <= {word for *_, word in printed.words()}


def test_each_part_starts_a_leaf_and_counts_its_pages(engine, tmp_path, reading, monkeypatch):
    monkeypatch.setitem(typesetting.BLOCKS_PER_RUN, engine, 189)
    lengths = {"AAA": 1, "BBB": 60, "CCC": 120, "DDD": 1}
    parts = (Part("T", (Table(("n",), (("ligne",),) * n),), corner=code) for code, n in lengths.items())
    result = typeset(Document(tuple(parts), two_sided=True), tmp_path / "class.pdf", engine)
    assert result.pages == (range(0, 1), range(2, 4), range(4, 7), range(8, 9))
    pages = reading(result.pdf).pages()
    assert (len(pages), pages[1], pages[7]) == (9, "AAA", "CCC")
    for code, its in zip(lengths, result.pages, strict=True):
        assert all(f"{code} page {n}/{len(its)}" in pages[index] for n, index in enumerate(its, 1))
    split_copies(result, {2: tmp_path / "third.pdf"})
    assert reading(tmp_path / "third.pdf").pages() == pages[4:7]


def test_pictures_of_each_format(engine, tmp_path):
    files = {"a b.png": "LA", "deep.png": "I;16", "photo.JPG": "CMYK", "drawing.pdf": "RGB"}
    for name, mode in files.items():
        Image.new(mode, (3000, 600)).save(tmp_path / name)
    figures = tuple(picture_figure(tmp_path / name) for name in files)
    assert all(f.width_mm == pytest.approx(5 * f.height_mm) and f.width_mm < 180 for f in figures)
    result = typeset(page(Figures(figures)), tmp_path / "out.pdf", engine)
    assert len(PdfReader(result.pdf).pages[0].images) == len(files)


@pytest.mark.parametrize(
    ("length", "to_scale", "printed"), [(100, False, 100), (190, True, 190), (356, False, 178)]
)
def test_figures_keep_their_size_unless_too_wide(engine, tmp_path, reading, length, to_scale, printed):
    scene = Scene()
    scene.text("7", (0, 0))
    scene.text("7", (length, 0))
    scene = scene.finish()
    figure = Figure(scene, scene.width_mm, scene.height_mm, to_scale=to_scale)
    words = reading(typeset(page(Figures((figure,))), tmp_path / "out.pdf", engine).pdf).words()
    start, end = (left for left, _, _, word in words if word == "7")
    assert end - start == pytest.approx(printed, abs=0.05 if length == printed else 2)


def test_a_damaged_picture_is_named(tmp_path):
    (tmp_path / "bad.png").write_text("no picture")
    with pytest.raises(ExgenError, match=r"bad\.png: this picture cannot be read"):
        picture_figure(tmp_path / "bad.png")


@pytest.fixture
def fake_tex(tmp_path, monkeypatch):
    if os.name == "nt":
        pytest.skip("the fake pdflatex is a script")

    def install(code):
        script = tmp_path / "pdflatex"
        script.write_text(f"#!{sys.executable}\nimport os, sys, time\n{code}\n")
        script.chmod(0o755)
        monkeypatch.setenv("PATH", str(tmp_path))

    return install


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        (
            "sys.exit('! LaTeX Error: File `booktabs.sty\\' not found.')",
            "lacks the package file booktabs.sty",
        ),
        ("sys.exit('! Undefined control sequence.\\nl.12 oops')", r"line 12 \(oops\): Undefined control"),
        ("sys.exit(' '.join(sys.argv))", "-no-shell-escape"),
        ("pass", "no PDF"),
    ],
)
def test_a_failing_tex_gives_way_to_typst(fake_tex, tmp_path, code, cause):
    fake_tex(code)
    with pytest.raises(ExgenError, match=cause):
        typeset(SHORT, tmp_path / "out.pdf", "latex")
    assert not (tmp_path / "out.pdf").exists()
    result = typeset(SHORT, tmp_path / "out.pdf", "auto", tmp_path / "tex")
    assert result.engine == "typst" and "made with Typst" in result.notices[0]
    assert "Bonjour" in PdfReader(result.pdf).pages[0].extract_text()
    assert "Bonjour" in (tmp_path / "tex" / "out.tex").read_text(encoding="utf-8")


def test_a_hanging_tex_is_killed(fake_tex, tmp_path, monkeypatch):
    fake_tex("time.sleep(600)")
    monkeypatch.setattr(engines, "TIME_LIMIT_S", 0)
    started, start = [], engines._started
    monkeypatch.setattr(engines, "_started", lambda *given: started.append(start(*given)) or started[-1])
    assert "did not finish" in typeset(SHORT, tmp_path / "out.pdf").notices[0]
    assert started[0].returncode == -9


def test_an_interruption_stops_tex(fake_tex, tmp_path, monkeypatch):
    fake_tex("time.sleep(600)")
    started, start = [], engines._started

    def interrupted(*given):
        started.append(start(*given))
        raise KeyboardInterrupt

    monkeypatch.setattr(engines, "_started", interrupted)
    with pytest.raises(KeyboardInterrupt):
        typeset(SHORT, tmp_path / "out.pdf")
    assert started[0].returncode == -9
    assert not (tmp_path / "out.pdf").exists()


def test_without_tex(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert choose_engine("auto").name == "typst"
    with pytest.raises(ExgenError, match="not on the PATH"):
        choose_engine("latex")


def test_a_teachers_template_is_used(engine, tmp_path, reading):
    name = {"latex": "latex/document.tex", "typst": "typst/document.typ"}[engine]
    default = (TEMPLATES / name).read_text(encoding="utf-8")
    (tmp_path / engine).mkdir()
    (tmp_path / name).write_text(default.replace("((( part.body )))", "Courage ((( part.body )))"))
    assert (
        "Courage Bonjour"
        in reading(typeset(SHORT, tmp_path / "a.pdf", engine, None, tmp_path).pdf).pages()[0]
    )
    (tmp_path / name).write_text("\n((( pupil )))")
    with pytest.raises(ExgenError, match=r"document\.\w+, line 2: .*'pupil' is undefined"):
        typeset(SHORT, tmp_path / "a.pdf", engine, None, tmp_path)


@pytest.mark.parametrize(("version", "is_told"), [("MiKTeX-pdfTeX 4.19", True), ("pdfTeX (TeX Live)", False)])
def test_the_tex_that_installs_on_demand_is_told_not_to_install_packages(
    fake_tex, tmp_path, version, is_told
):
    fake_tex(f"sys.exit({version!r} if '--version' in sys.argv else ' '.join(sys.argv[1:]))")
    with pytest.raises(ExgenError, match="-no-shell-escape") as failure:
        typeset(SHORT, tmp_path / "out.pdf", "latex")
    assert ("--disable-installer" in str(failure.value)) == is_told
