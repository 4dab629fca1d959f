"""Text, labels, plots and the three outputs."""

import io
import os
import random
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.image import imread
from pypdf import PdfReader

from exgen.figures import Scene, collisions, frames_to_svg, save_pdf, to_png, to_svg
from exgen.figures.canvas.marks import Text
from exgen.figures.canvas.scales import round_scale
from exgen.figures.canvas.text import typeset
from exgen.figures.canvas.view import View
from exgen.figures.plot import Plot, round_step, tick_text

SVG = "{http://www.w3.org/2000/svg}"


def sample(text="Pivot $O_{1}$ 12,5"):
    scene = Scene()
    scene.polygon([(0, 0), (40, 0), (40, 20), (0, 20)])
    scene.circle((10, 15), 3, None, 0, "#ff0000")
    scene.text(text, (22, 6))
    return scene.finish()


def test_an_accent_is_laid_over_its_letter():
    letter, accent = typeset("é", 10).glyphs
    assert (letter.font, chr(letter.code)) == ("cmr10", "e")
    assert accent.ink[0, 1] > letter.ink[1, 1]
    assert accent.ink[:, 0].mean() == pytest.approx(letter.ink[:, 0].mean())
    assert typeset("É", 10).glyphs[1].ink[0, 1] > typeset("E", 10).ink[3]


def test_digits_have_the_width_that_tex_gives_them():
    first, second = typeset("00", 10).glyphs
    assert second.x - first.x == pytest.approx(5 * 25.4 / 72, rel=0.01)


def test_an_escaped_dollar_is_not_maths():
    assert {glyph.font for glyph in typeset(r"de 3 \$ à 5 \$", 10).glyphs} == {"cmr10"}
    assert typeset("$a$", 10).glyphs[0].font == "cmmi10"


@pytest.mark.parametrize("text", [r"$a \le b$", "Привет", "a_b {c} <d> \\ \\$", "", "漢"])
def test_any_text_can_be_drawn(text, tmp_path):
    save_pdf([sample(text)], tmp_path / "figure.pdf")
    assert len(PdfReader(tmp_path / "figure.pdf").pages) == 1
    assert ElementTree.fromstring(to_svg(sample(text))).tag == SVG + "svg"


def test_collisions_are_seen():
    scene = Scene()
    scene.line([(-20, 0), (20, 0)])
    scene.text("struck", (0, 0))
    scene.text("one", (0, 10))
    scene.text("two", (1, 10.5))
    scene.text("clear", (0, 20))
    assert collisions(scene) == ["one touches two", "struck touches a line"]


@pytest.mark.parametrize("seed", range(8))
def test_labels_keep_clear_and_near(seed):
    draw, scene = random.Random(seed), Scene()
    points = [(draw.uniform(0, 70), draw.uniform(0, 50)) for _ in range(7)]
    scene.line(points)
    for index, point in enumerate(points):
        scene.label(f"$P_{index}$", point)
    texts = [mark for mark in scene.finish().marks if isinstance(mark, Text)]
    assert collisions(scene) == []
    assert max(np.hypot(*(text.centre - point)) for text, point in zip(texts, points, strict=True)) < 12


def test_a_pdf_has_a_page_for_each_scene_at_its_size(tmp_path):
    first, second = tmp_path / "first.pdf", tmp_path / "second.pdf"
    save_pdf([sample(), sample()], first)
    save_pdf([sample(), sample()], second)
    pages = PdfReader(first).pages
    assert first.read_bytes() == second.read_bytes()
    assert len(pages) == 2
    assert float(pages[1].mediabox.width) == pytest.approx(41.4 * 72 / 25.4)
    assert "12,5" in pages[0].extract_text()
    assert {font.get_object()["/Subtype"] for font in pages[0]["/Resources"]["/Font"].values()} == {
        "/TrueType"
    }


def test_pictures_are_the_right_way_up():
    pixels = imread(io.BytesIO(to_png(sample(), dpi=254)))
    assert tuple(pixels[57, 107, :3]) == (1, 0, 0)
    assert tuple(pixels[157, 30, :3]) == (1, 1, 1)
    circle = ElementTree.fromstring(to_svg(sample())).find(SVG + "circle")
    assert (circle.get("cx"), circle.get("cy")) == ("10.7", "5.7")


def test_frames_share_what_does_not_move():
    root = ElementTree.fromstring(frames_to_svg([sample("a"), sample("b"), sample("a")], "p"))
    ids = [node.get("id") for node in root.iter() if node.get("id")]
    assert [frame.get("display") for frame in root.findall(SVG + "g")] == [None, "none", "none"]
    assert len(list(root.iter(SVG + "circle"))) == 1
    assert len(ids) == len(set(ids))
    assert {node.get("href") for node in root.iter(SVG + "use")} == {f"#{name}" for name in ids}


@pytest.mark.parametrize(
    ("value", "step", "language", "text"),
    [
        (-2.5, 0.5, "fr", "−2,5"),
        (2, 0.5, "en", "2.0"),
        (0.30000000000000004, 0.1, "fr", "0,3"),
        (1e-17, 0.1, "fr", "0"),
        (12000, 2000, "fr", "12\u202f000"),
        (0.00004, 0.00002, "fr", "0,00004"),
    ],
)
def test_ticks(value, step, language, text):
    assert tick_text(value, step, language) == text


def test_round_steps_and_scales():
    assert [round_step(span, 5) for span in (10, 11, 0.7, 260)] == pytest.approx([2, 5, 0.2, 100])
    assert [round_scale(most) for most in (1000, 999, 450, 2300, 41)] == pytest.approx(
        [1000, 2000 / 3, 400, 2000, 40]
    )


@pytest.mark.parametrize("values", [(3, 3), (0, 0), (-1e6, 2e6), (1e-5, 3e-5)])
def test_a_plot_holds_its_data_whatever_their_range(values):
    plot = Plot((0, 1), values, "$t$ (s)", "Énergie (J)")
    plot.line([0, 0.4, 0.5, 0.6, 1], [values[0], values[0], np.nan, values[1], values[1]])
    scene = plot.finish()
    _, low, _, high = scene.axes.frame
    assert collisions(scene) == []
    assert len(scene.axes.lines) == 2
    assert all(low - 1e-9 <= y <= high + 1e-9 for line in scene.axes.lines for y in line[:, 1])
    assert scene.axes.lines[1][-1] == pytest.approx(scene.axes.to_paper(1, values[1]))


@pytest.mark.parametrize("up", "xyz")
def test_no_view_is_a_mirror_image(up):
    for view in (View.axonometric(35, 20, up), *(View.along(normal, up) for normal in "xyz")):
        assert np.linalg.det(view.matrix) == pytest.approx(1)


def test_the_package_loads_without_matplotlib():
    code = "import sys, exgen.figures; print('matplotlib' in sys.modules)"
    environment = {"PYTHONPATH": os.pathsep.join(sys.path)}
    run = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, env=os.environ | environment
    )
    assert run.stdout == "False\n"
