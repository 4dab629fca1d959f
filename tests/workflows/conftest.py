import pytest

from classroom import CRANK, draw_strokes, write
from exgen.documents import Printed


@pytest.fixture
def crank(tmp_path, monkeypatch):
    """A problem file, in an empty working directory."""
    monkeypatch.chdir(tmp_path)
    return write(tmp_path / "crank.yaml", CRANK)


@pytest.fixture
def printed(monkeypatch):
    """Stands in for the figures and the typesetter, which have their own tests. Lists copies and styles."""
    calls = []

    def print_codes(copies, style, folder, engine, split=False, *others, **options):
        calls.append((copies, style))
        names = ["sheets.pdf", "corrections.pdf", *(f"copies/{copy.code}.pdf" for copy in copies if split)]
        for name in names:
            write(folder / name, " ".join(copy.code for copy in copies))
        return Printed("typst", (), ())

    monkeypatch.setattr("exgen.workflows.making.print_worksheet", print_codes)
    monkeypatch.setattr("exgen.workflows.previewing.print_worksheet", print_codes)
    monkeypatch.setattr("exgen.figures.draw", draw_strokes)
    return calls
