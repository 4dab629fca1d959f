"""A folder remembers how it was built, and its printed copies outlive an upgrade."""

import shutil
from pathlib import Path

import pytest

import exgen
from classroom import CRANK, key_of, snapshot, write
from exgen import ExgenError, TableOptions
from exgen.workflows.folder import locked, publish, staging

pytestmark = pytest.mark.usefixtures("printed")
OUT = Path("class")
LONGER_RODS = CRANK.replace("L: 4*e", "L: 5*e") + "  - value: {id: angle, of: beta, unit: deg}\n"


def roster(*names):
    return write(Path("roster.txt"), "\n".join(names))


@pytest.fixture
def bank(crank, tmp_path, monkeypatch):
    """A bank of two problems, which a test may change as an upgrade would."""
    folder = tmp_path / "bank"
    for name in ("crank", "other"):
        write(folder / f"{name}.yaml", CRANK.replace("topic: essais", f"topic: {name}"))
    for module in ("catalogue", "sheet.composing", "sheet.entries"):
        monkeypatch.setattr(f"exgen.problems.{module}.BANK", folder)
    crank.unlink()
    return folder


def test_again_needs_nothing_but_the_folder(crank, printed):
    write(Path("mine/latex/style.tex"), "% mine")
    write(Path("mine/phrases/fr/._document.yaml"), "\0\5\26 macOS")
    first = exgen.build(
        crank,
        roster=roster("Ana Roy", "Zoé Vu"),
        out=OUT,
        title="DS 3",
        guided=True,
        templates="mine",
        split=True,
    )
    crank.unlink()
    shutil.rmtree("mine")
    moved = OUT.rename("elsewhere")
    second = exgen.build(again=moved, roster=roster("Ana Roy", "Bob Late", "Zoé Vu"))
    assert second.key.copies[::2] == first.key.copies and second.added == (second.key.copies[1].code,)
    assert second.notices == () and "3 names, from Ana Roy to Zoé Vu" in second.names_read
    style = printed[-1][1]
    assert (style.title, style.guided) == ("DS 3", True)
    assert (style.templates / "latex" / "style.tex").read_text() == "% mine"
    assert len(list((moved / "copies").iterdir())) == 3 and not list(moved.rglob("._*"))


def test_again_adds_spare_copies_and_keeps_them(crank):
    exgen.build(crank, roster=roster("Ana Roy"), out=OUT)
    spare = exgen.build(again=OUT, copies=2).key.copies[1]
    assert exgen.build(again=OUT).key.copies[1] == spare and spare.student is None
    assert exgen.build(again=OUT, roster=roster("Ana Roy", "Bob Late")).key.copies[2] == spare


def test_again_reads_the_class_list_as_before(crank):
    listed = write(Path("class.csv"), "Nom;Pseudo\nAna Roy;Fusée\n")
    exgen.build(crank, roster=listed, out=OUT, options=TableOptions(None, None, None, ("Pseudo",)))
    write(listed, "Nom;Pseudo\nAna Roy;Fusée\nBob Late;Tortue\n")
    assert [copy.student for copy in exgen.build(again=OUT, roster=listed).key.copies] == ["Fusée", "Tortue"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"copies": 1}, "would be dropped"),
        ({"seed": 3}, "takes the problems"),
        ({"problems": "crank.yaml"}, "takes the problems"),
        ({"language": "en"}, "its language is fr"),
        ({"again": "nowhere"}, "no such folder"),
        ({"again": "."}, "no key.json"),
    ],
)
def test_again_refuses_what_would_be_another_worksheet(crank, options, message):
    exgen.build(crank, copies=2, out=OUT)
    before = snapshot(OUT)
    with pytest.raises(ExgenError, match=message):
        exgen.build(**({"again": OUT} | options))
    assert snapshot(OUT) == before


def test_the_same_command_keeps_its_copies_when_a_bank_problem_has_changed(bank):
    first = exgen.build("crank", seed=4, copies=2)
    write(bank / "crank.yaml", LONGER_RODS)
    second = exgen.build("crank", seed=4, copies=3)
    assert second.key.copies[:2] == first.key.copies and "another version of crank" in second.notices[0]
    assert exgen.build("crank", seed=4, copies=3).key == second.key
    with pytest.raises(ExgenError, match="other questions"):
        exgen.build("crank", seed=4, copies=3, questions="2")
    assert len(exgen.build("crank", seed=4, copies=3, force=True).key.copies[0].answers) == 2


@pytest.mark.parametrize("out", [None, OUT])
def test_the_same_seed_keeps_its_problems_when_the_bank_has_grown(bank, out):
    first = exgen.build(seed=4, out=out)
    for number in range(12):
        write(bank / f"new-{number}.yaml", CRANK.replace("topic: essais", f"topic: new {number}"))
    second = exgen.build(seed=4, copies=2, out=out)
    assert (second.folder, second.key.copies[:1]) == (first.folder, first.key.copies)
    assert "The bank has changed" in second.notices[0]


def test_problems_that_were_named_are_not_taken_for_picked_ones(bank):
    for number in range(12):
        write(bank / f"new-{number}.yaml", CRANK.replace("topic: essais", f"topic: new {number}"))
    named = [exgen.build(pair, seed=4).folder for pair in (["crank", "other"], ["other", "crank"])]
    assert exgen.build(seed=4).folder not in named


def test_a_teachers_own_changed_file_is_still_refused(crank):
    exgen.build(crank, seed=4, out=OUT)
    with pytest.raises(ExgenError, match="another worksheet"):
        exgen.build(write(crank, LONGER_RODS), out=OUT)


def test_copies_stay_when_split_is_left_out(crank):
    exgen.build(crank, copies=2, out=OUT, split=True)
    exgen.build(crank, copies=3, out=OUT)
    assert {path.stem for path in (OUT / "copies").iterdir()} == {c["code"] for c in key_of(OUT)["copies"]}


def test_a_name_is_recased_on_a_disk_that_ignores_case(tmp_path, monkeypatch):
    def on_disk(path):
        same = [each for each in path.parent.glob("*") if each.name.lower() == path.name.lower()]
        return same[0] if same else path

    for method in ("is_file", "open", "replace"):
        usual = getattr(Path, method)
        monkeypatch.setattr(Path, method, lambda path, *a, usual=usual, **k: usual(on_disk(path), *a, **k))
    folder = tmp_path / "class"
    for name in ("DUPONT.pdf", "Dupont.pdf"):
        with staging() as staged, locked(folder, create=True):
            write(staged / "copies" / name, name)
            assert publish(staged, folder, discard=["copies"]) == []
    assert [(path.name, path.read_text()) for path in (folder / "copies").iterdir()] == [("Dupont.pdf",) * 2]


def test_the_hidden_files_of_macos_are_no_problems(crank):
    write(Path("mine/._crank.yaml"), "\0\5\26 macOS")
    write(Path("mine/crank.yaml"), CRANK)
    assert [info.id for info in exgen.list_problems(folders="mine") if "crank" in info.id] == ["crank"]
