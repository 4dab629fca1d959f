import pytest

from exgen.engines import load_problem
from tooling import DATA


@pytest.fixture
def edited(tmp_path):
    """Writes a reference file with some of its text replaced, and gives its path."""

    def write(*changes, like="bielle-manivelle", encoding="utf-8"):
        text = (DATA / "reference" / f"{like}.yaml").read_text(encoding="utf-8")
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text, old
            text = text.replace(old, new)
        path = tmp_path / "mine.yaml"
        path.write_bytes(text.encode(encoding))
        return path

    return write


@pytest.fixture(scope="session")
def crank():
    return load_problem(DATA / "reference" / "bielle-manivelle.yaml")


@pytest.fixture(autouse=True)
def no_folders_from_the_environment(monkeypatch):
    monkeypatch.delenv("EXGEN_PROBLEMS", raising=False)
