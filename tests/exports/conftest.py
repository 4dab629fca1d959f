import pytest

import exgen
from classroom import CRANK, draw_strokes, write
from exgen.documents import Printed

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
        patch.setattr("exgen.workflows.building.print_worksheet", lambda *_: Printed("typst", (), ()))
        patch.setattr("exgen.figures.draw", draw_strokes)
        result = exgen.build(problem, seed=3, roster=roster, out=home / "class", title="TD 1/2", guided=True)
    problem.unlink()
    (home / "photo.pdf").unlink()
    return result


@pytest.fixture
def awkward():
    return AWKWARD
