from pathlib import Path

import pytest

FILES = Path(__file__).parent / "files"


@pytest.fixture
def sample(tmp_path):
    """Gives the path of a sample file, with some of its text replaced, or with other questions."""

    def write(name, *changes, questions=None):
        text = (FILES / f"{name}.yaml").read_text(encoding="utf-8")
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text, old
            text = text.replace(old, new)
        if questions is not None:
            text = text.partition("questions:")[0] + "questions:\n" + "".join(f"  - {q}\n" for q in questions)
        path = tmp_path / f"{name}.yaml"
        path.write_text(text, encoding="utf-8")
        return path

    return write
