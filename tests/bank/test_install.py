"""The main job, from an installed copy and outside the checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig

from exgen.resources import BANK

ROOT = BANK.parent


def test_a_wheel_builds_a_worksheet_with_no_tex(tmp_path):
    source, site, work = tmp_path / "source", tmp_path / "site", tmp_path / "work"
    for folder in ("generator", "templates", "problem_bank"):
        shutil.copytree(ROOT / folder, source / folder)
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel"], cwd=source, check=True)
    (wheel,) = (source / "dist").glob("exgen_mechanisms-*.whl")
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", site, wheel], check=True
    )
    shutil.rmtree(source)
    work.mkdir()
    # -S leaves out the .pth file through which the checkout is installed.
    libraries = os.pathsep.join([str(site), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")])
    settings = os.environ | {"PATH": "", "PYTHONPATH": libraries, "EXGEN_JOBS": "1"}
    command = [sys.executable, "-S", "-m", "exgen", "build", "--seed", "42", "--out", "td"]
    done = subprocess.run(command, cwd=work, env=settings, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "typst" in done.stdout
    assert all(
        (work / "td" / name).read_bytes().startswith(b"%PDF") for name in ("sheets.pdf", "corrections.pdf")
    )
