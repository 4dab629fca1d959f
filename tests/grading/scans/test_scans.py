"""From ticked and degraded pages to marks. What is ticked comes from grid.json alone."""

import json
import random
import shutil
import struct
import zlib

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageDraw, ImageFilter
from pypdf import PdfReader

import exgen
import paper
from exgen.errors import ExgenError
from exgen.grading.scans import layout, sources
from exgen.grading.scans.printing import grid_notices, write_grids
from exgen.model.key import Key, KeyAnswer, KeyCopy, KeyExercise
from tooling import require_tool

PEN = paper.Student(random.Random(0))


def build(out, seed=3, engine="typst"):
    exgen.build(["bielle-manivelle"], seed=seed, copies=3, out=out, grid=True, engine=engine, questions="7-9")
    return out


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return build(tmp_path_factory.mktemp("grid") / "sheet")


@pytest.fixture
def folder(built, tmp_path):
    return shutil.copytree(built, tmp_path / "sheet")


def right_boxes(folder, index):
    """The boxes that give each right answer of a copy, with the value that they give."""
    page, key = paper.grid_pages(folder)[index], json.loads((folder / "key.json").read_text(encoding="utf-8"))
    values = [answer["value"] for answer in key["copies"][index]["exercises"][0]["answers"]]
    return [paper.boxes_of(block, value) for block, value in zip(page["answers"], values, strict=True)]


def ticked(folder, index, student=PEN, left_out=()):
    picture = paper.printed(folder, paper.grid_pages(folder)[index]["page"])
    right = [boxes for rank, (boxes, _) in enumerate(right_boxes(folder, index)) if rank not in left_out]
    student.tick(picture, [box for boxes in right for box in boxes])
    return picture


def saved(path, *pictures):
    more = {"save_all": True, "append_images": pictures[1:]} if pictures[1:] else {}
    pictures[0].save(path, compress_level=1, **more)
    return path


def statuses(grading):
    return [[answer.status for answer in each.answers] for each in grading.marked]


def text_of(pdf):
    return " ".join(" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages)


@pytest.mark.parametrize("device", [paper.copied, paper.photographed])
def test_degraded_pages_are_read_exactly(device, folder, tmp_path):
    chance = random.Random(device.__name__)
    pages = [device(ticked(folder, index, paper.Student.any(chance)), chance) for index in (2, 0, 1)]
    grading = exgen.grade(folder, saved(tmp_path / "scan.tif", *pages), pdf=False)
    read = [[float(answer.raw.replace(",", ".")) for answer in each.answers] for each in grading.marked]
    assert read == [[value for _, value in right_boxes(folder, index)] for index in range(3)]
    assert grading.marks == [20, 20, 20] and not grading.notices


def test_nothing_is_guessed_and_each_doubt_can_be_settled(folder, tmp_path):
    page, right = paper.grid_pages(folder)[0], [boxes for boxes, _ in right_boxes(folder, 0)]
    picture, code = ticked(folder, 0, left_out=(1, 2)), page["code"]
    PEN.tick(picture, [next(box for box in page["answers"][0]["digits"][2] if box not in right[0])])
    PEN.tick(picture, right[1][1:] + right[2][1:])
    PEN.tick(picture, right[2][:1], grey=215)
    scan = saved(tmp_path / "scan.png", picture)
    assert statuses(exgen.grade(folder, scan)) == [["unreadable"] * 3]
    review = text_of(folder / "review.pdf")
    assert all(
        words in review for words in ("Plusieurs cases", "aucune case", "trop pâle", f"{code} Q2=correct")
    )
    assert [len(PdfReader(folder / f"{name}.pdf").pages[-1].images) for name in ("review", "feedback")] == [
        3,
        1,
    ]
    assert "Noms écrits" in text_of(folder / "report.pdf")

    table = folder / "scans.csv"
    assert statuses(exgen.grade(folder, table, pdf=False)) == [["unreadable"] * 3]
    header, row = table.read_text(encoding="utf-8-sig").splitlines()
    cells = row.split(";")
    cells[1], cells[2] = "Inès Valmont", str(right_boxes(folder, 0)[0][1])
    table.write_text(f"{header}\n{';'.join(cells)}\n", encoding="utf-8")
    grading = exgen.grade(folder, scan, table, overrides=[f"{code} Q2=correct"], pdf=False)
    assert statuses(grading) == [["correct", "correct", "unreadable"]]
    assert grading.marked[0].student == "Inès Valmont" and "Valmont" in table.read_text(encoding="utf-8")
    assert not grading.unmarked
    (tmp_path / "one.csv").write_text(f"code;Q1;Q2;Q3\n{code};;;{right_boxes(folder, 0)[2][1]}\n")
    completed = exgen.grade(folder, scan, tmp_path / "one.csv", pdf=False)
    assert statuses(completed) == [["unreadable", "correct", "correct"]]


def test_a_cancelled_answer_is_read_in_its_spare_block(folder, tmp_path):
    page, picture = paper.grid_pages(folder)[0], ticked(folder, 0, left_out=(0, 2))
    first, second, _ = page["answers"]
    spare = page["spares"][1]
    PEN.tick(picture, [*paper.boxes_of(first, -9.99e8)[0], first["cancel"], second["cancel"]])
    PEN.tick(picture, [spare["questions"][0], *paper.boxes_of(spare, right_boxes(folder, 0)[0][1])[0]])
    grading = exgen.grade(folder, saved(tmp_path / "scan.png", picture), pdf=False)
    assert statuses(grading) == [["correct", "unreadable", "blank"]]


def test_a_hidden_minus_is_not_taken_for_a_plus(folder, tmp_path):
    picture, (x, y) = ticked(folder, 0), paper.grid_pages(folder)[0]["answers"][1]["minus"]
    ImageDraw.Draw(picture).ellipse([paper.PER_MM * each for each in (x - 4, y - 4, x + 4, y + 4)], 255)
    grading = exgen.grade(folder, saved(tmp_path / "glare.png", picture), pdf=False)
    assert statuses(grading) == [["correct", "unreadable", "correct"]]


def test_each_page_that_is_not_marked_is_named(folder, tmp_path):
    first, _, last = (page["code"] for page in paper.grid_pages(folder))
    other = Key(4, (KeyCopy(first, None, (KeyExercise("p", answers=(KeyAnswer("Q1", "x", 1, "m"),)),)),))
    write_grids(other, tmp_path / "other.pdf")
    pile = tmp_path / "pile"
    pile.mkdir()
    shutil.move(tmp_path / "other.pdf", pile)
    statement, blank = paper.printed(folder, 1), Image.new("L", (800, 1100), 250)
    saved(pile / "scan.pdf", statement, ticked(folder, 0), blank, ticked(folder, 0).rotate(180))
    saved(pile / "blurred.jpg", ticked(folder, 2).filter(ImageFilter.GaussianBlur(6)))
    (pile / "cut.png").write_bytes(b"\x89PNG nothing more")
    grading = exgen.grade(folder, pile, pdf=False)
    told = "\n".join(grading.notices).replace(f"{pile}/", "").replace(f"{pile}\\", "")
    assert statuses(grading) == [["correct"] * 3]
    assert f"Scanned twice: the grid of {first}, in scan.pdf, page 2 and scan.pdf, page 4" in told
    assert "other.pdf: this page is from another worksheet" in told
    assert "blurred.jpg: this looks like a grid" in told and "cut.png: this cannot be read" in told
    assert "scan.pdf, page 1" not in told and last in told.split("missing from the scans")[1]


def test_a_table_names_the_copies_and_another_completes_the_scans(folder, tmp_path):
    first, second, _ = (page["code"] for page in paper.grid_pages(folder))
    (tmp_path / "names.csv").write_text(
        f"code;nom\n{first};Inès Valmont\n{second};Maël Darc\n", encoding="utf-8"
    )
    (tmp_path / "late.csv").write_text(f"code;Q1;Q2;Q3\n{second};{right_boxes(folder, 1)[0][1]};;\n")
    files = [tmp_path / "names.csv", saved(tmp_path / "a.jpg", ticked(folder, 0)), tmp_path / "late.csv"]
    grading = exgen.grade(folder, files, pdf=False)
    assert [(each.student, each.score) for each in grading.marked] == [("Inès Valmont", 3), ("Maël Darc", 1)]


@pytest.mark.parametrize(("mode", "name"), [("I;16", "deep.png"), ("CMYK", "ink.jpg"), ("LA", "clear.png")])
def test_any_kind_of_picture_comes_out_as_ink_on_paper(mode, name, tmp_path):
    levels = np.repeat([[40] * 8 + [255] * 8], 16, axis=0).astype(np.uint8)
    pictures = {
        "I;16": Image.fromarray(levels.astype(np.uint16) * 257),
        "CMYK": Image.fromarray(levels).convert("CMYK"),
        "LA": Image.merge("LA", [Image.new("L", (16, 16)), Image.fromarray(255 - levels)]),
    }
    pictures[mode].save(tmp_path / name)
    (page,) = sources.pages_of(*sources.survey([tmp_path / name], []))
    assert np.asarray(page)[0, [0, -1]] == pytest.approx([40, 255], abs=3)


def _png_header(side):
    chunks = (b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0), b"IDAT")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("IMG_1.jpg", b"\0\0\0\x18ftypheic" + bytes(40), "Convert them to JPEG"),
        ("wide.png", _png_header(12_000), "120 million pixels"),
        ("wider.png", _png_header(90_000), "120 million pixels"),
        ("empty.pdf", b"", "cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_is_refused_with_its_cause(name, content, cause, folder, tmp_path):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(ExgenError, match=f"{name}: .*{cause}"):
        exgen.grade(folder, tmp_path / name)
    assert not (folder / "grades.json").exists()


def test_other_refusals(folder, tmp_path, monkeypatch):
    statement = saved(tmp_path / "statement.png", paper.printed(folder, 1))
    with pytest.raises(ExgenError, match=r"(?s)no grid of this worksheet.*statement\.png"):
        exgen.grade(folder, statement)
    monkeypatch.setattr(sources, "MAX_PAGES", 5)
    with pytest.raises(ExgenError, match="more than 5 pages"):
        exgen.grade(folder, folder / "sheets.pdf")
    (folder / "grid.json").unlink()
    with pytest.raises(ExgenError, match="build --grid"):
        exgen.grade(folder, statement)


@pytest.mark.parametrize("seed", range(20))
def test_every_answer_has_its_boxes_on_the_page_and_none_overlap(seed):
    chance = random.Random(seed)
    tolerances = chance.choices((0.02, 0.02, 0.02, 0.001, 1e-7), k=chance.randint(1, 25))
    answers = tuple(KeyAnswer(f"Q{n}", "x", 1, "m", each) for n, each in enumerate(tolerances))
    copy = KeyCopy("KTRB", None, (KeyExercise("p", answers=answers),))
    pages = layout.grid_pages(Key(1, (copy,)), copy)
    rows = [len(block.digits) for page in pages for block in page.answers]
    assert rows == [{0.02: 3, 0.001: 4, 1e-7: 8}[each] for each in tolerances]
    for page in pages:
        boxes = np.array([box for block in (*page.answers, *page.spares) for box in block.boxes])
        gaps = np.abs(boxes[:, None] - boxes).max(axis=2) + 99 * np.eye(len(boxes))
        assert page.spares and gaps.min() > 5 and boxes[:, 1].max() < 265


def test_a_value_beyond_the_exponents_is_told_and_a_name_stays_text(tmp_path):
    exercise = KeyExercise("p", answers=(KeyAnswer("Q1", "E", 2.1e11, "Pa"),))
    key = Key(1, (KeyCopy("KTRB", r"A$AP \x {Rocky}", (exercise,)),))
    assert write_grids(key, tmp_path / "grid.pdf") == [1]
    assert "A$AP" in pypdfium2.PdfDocument(tmp_path / "grid.pdf")[0].get_textpage().get_text_bounded()
    assert "Q1 cannot be ticked" in grid_notices(key)[0]


@pytest.mark.slow
def test_the_page_is_the_same_with_both_engines(built, tmp_path):
    require_tool("pdflatex")
    other = build(tmp_path / "latex", engine="latex")
    first, second = (paper.printed(each, paper.grid_pages(each)[1]["page"]) for each in (built, other))
    assert np.array_equal(first, second)
