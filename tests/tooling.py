"""What tests need from the machine."""

import os
import shutil
from pathlib import Path

import pytest

DATA = Path(__file__).parent / "data"


def require_tool(name):
    """The tool's path. Without it the test is skipped, except in CI, where it fails."""
    path = shutil.which(name)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return path
