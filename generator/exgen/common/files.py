"""Reading a user's file, within a size."""

from pathlib import Path

from exgen.errors import ExgenError, Place


def read_bytes(path: Path, limit: int) -> bytes:
    place = Place(str(path))
    if path.is_dir():
        raise ExgenError("this is a folder, not a file", place)
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise ExgenError("no such file or folder", place) from None
    except OSError as error:
        raise ExgenError(f"cannot be read ({error.strerror})", place) from None
    if len(content) > limit:
        raise ExgenError(f"the file is larger than {limit // 1_000_000} MB, the most that exgen reads", place)
    return content
