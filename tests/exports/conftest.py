import os

import pytest
from selenium import webdriver

import exgen
from classroom import CRANK, draw_strokes, write
from exgen.documents import Printed
from tooling import require_tool

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)
AWKWARD = r"<script>alert(1)</script> & ]]> {1:SA:=x} \(a\) @@PLUGINFILE@@/x.png"
QUESTIONS = """\
  - value: {id: vitesse, of: x', unit: m/s, points: 0.5}
  - value: {id: angle, of: beta, unit: deg, picture: photo.pdf}
  - curve: {of: x}
"""


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A class of two, whose problem file and picture have since been deleted."""
    from matplotlib.figure import Figure

    home = tmp_path_factory.mktemp("exports")
    text = CRANK.replace("Une manivelle pousse un piston.", f"'{AWKWARD}'") + QUESTIONS
    problem = write(home / "crank.yaml", text)
    Figure(figsize=(1, 1), facecolor="red").savefig(home / "photo.pdf")
    roster = write(home / "class.txt", "Zoé Quillembert\nYann Fougerolles\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("exgen.workflows.making.print_worksheet", lambda *_: Printed("typst", (), ()))
        patch.setattr("exgen.figures.draw", draw_strokes)
        result = exgen.build(problem, seed=3, roster=roster, out=home / "class", title="TD 1/2", guided=True)
    problem.unlink()
    (home / "photo.pdf").unlink()
    return result


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    options = webdriver.ChromeOptions()
    options.binary_location = require_tool("chromium")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    for flag in (*FLAGS.split(), f"--user-data-dir={tmp_path_factory.mktemp('profile')}", *as_root):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(require_tool("chromedriver"))) as driver:
        driver.get("about:blank")
        driver.get_log("performance")
        yield driver


@pytest.fixture
def awkward():
    return AWKWARD
