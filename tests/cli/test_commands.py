"""The commands, their output and their exit status."""

import io
import json
import signal
import sys
from pathlib import Path

import pytest

import exgen
from classroom import CRANK, draw_strokes, run_python, write
from exgen.cli import main
from exgen.cli.terminal import progress_bar, say, tolerate_any_console


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("EXGEN_DEBUG", raising=False)
    monkeypatch.setattr(signal, "signal", lambda *handling: None)
    monkeypatch.setattr("exgen.figures.draw", draw_strokes)
    write(Path("crank.yaml"), CRANK)

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["exgen", *arguments])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code or 0, *capsys.readouterr()

    return command


def test_build_prints_its_seed_and_writes_the_files_of_the_contract(run):
    status, output, _ = run("build", "crank.yaml", "--copies", "2", "--engine", "typst")
    (folder,) = Path("output").iterdir()
    assert status == 0 and f"seed {json.loads((folder / 'key.json').read_bytes())['seed']}" in output
    for name in ("sheets.pdf", "corrections.pdf", "answers.xlsx", "tex/sheets.tex", "tex/corrections.tex"):
        assert (folder / name).stat().st_size > 500


def test_solve_prints_the_json_of_the_contract(run):
    settings = ["--set", "e=20 mm", "--set", "alpha=40 deg", "--set", "alpha'=1500 rpm"]
    status, output, _ = run("solve", "crank.yaml", *settings, "--ask", "x'", "--json")
    solved = json.loads(output)
    assert status == 0 and solved["problem"] == "crank" and solved["given"]["L"] == pytest.approx(0.08)
    assert solved["asked"] == {"x'": pytest.approx(-2.411202172)}
    assert solved["answers"] == [
        {"label": "Q2", "id": "position", "value": pytest.approx(94.28119304), "unit": "mm"}
    ]


def test_list_filters_and_reads_ones_own_folder(run):
    everything = json.loads(run("list", "--json")[1])
    hardest = json.loads(run("list", "--json", "--level", "3")[1])
    assert hardest and hardest == [entry for entry in everything if entry["level"] == 3]
    assert "Manivelle d'essai" in run("list", "--problems", ".", "--topic", "essais")[1]


def test_check_goes_on_after_a_failure_and_proofreads(run):
    write(Path("broken.yaml"), CRANK.replace("e*x1", "f*x1"))
    write(Path("wrong.yaml"), CRANK.replace("{of: x}", "{of: x, expect: e*cos(alpha) + L}"))
    status, output, errors = run("check", "broken.yaml", "wrong.yaml", "crank.yaml", "--draws", "5")
    assert status == 1 and "broken.yaml, line 18" in errors
    assert "DIFFERS" in output and "crank: ok" in output and "2 failed: broken, wrong" in output


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["build", "no-such-problem"], "unknown problem"),
        (["build", "missing.yaml"], "missing.yaml"),
        (["build", "crank.yaml", "--copies", "many"], "--copies"),
        (["build", "crank.yaml", "--roster", "missing.csv"], "missing.csv"),
        (["build", "crank.yaml", "--out", "crank.yaml"], "crank.yaml"),
        (["solve", "crank.yaml", "--set", "e=3 kg"], "kg"),
        (["solve", "crank.yaml", "--ask", "y +"], "--ask"),
        (["list", "--topic", "cooking"], "unknown topic"),
        (["export", "pdf", "."], "moodle or html"),
        (["export", "html", "missing"], "no such folder"),
        (["export", "html", "."], "no key.json"),
        (["preview", "missing.yaml", "--watch"], "no such file"),
        (["new", "mine", "--like", "no-such-problem"], "unknown problem"),
        (["schema", "key"], "problem or of a sheet"),
    ],
)
def test_bad_input_gets_one_message_and_writes_nothing(run, arguments, message):
    status, output, errors = run(*arguments)
    assert status != 0 and output == "" and message in errors and "bug" not in errors
    assert list(Path().iterdir()) == [Path("crank.yaml")]


def test_a_watch_survives_a_broken_save(run, monkeypatch):
    saves = [CRANK]

    def save_or_stop(preview):
        if not saves:
            raise KeyboardInterrupt
        write(Path("crank.yaml"), saves.pop())

    monkeypatch.setattr("exgen.workflows.previewing.Preview.wait_for_a_save", save_or_stop)
    write(Path("crank.yaml"), "format: [")
    status, output, errors = run("preview", "crank.yaml", "--watch", "--engine", "typst")
    assert status == 130 and "error: crank.yaml" in errors and "Wrote" in output
    assert Path("output/preview-crank/corrections.pdf").exists()


def test_templates_are_copied_once(run):
    run("templates", "mine")
    edited = write(Path("mine/html/practice.css"), "edited")
    assert "0 files" in run("templates", "mine")[1] and edited.read_text() == "edited"
    assert Path("mine/phrases/fr/exports.yaml").exists()


def test_engine_says_why(run, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert run("engine")[1].startswith("typst: pdflatex is not on the PATH")


def test_version_and_completion(run, monkeypatch):
    assert run("--version")[1] == f"exgen {exgen.__version__}\n"
    for name, value in {
        "_EXGEN_COMPLETE": "complete_bash",
        "COMP_WORDS": "exgen solve cra",
        "COMP_CWORD": "2",
    }.items():
        monkeypatch.setenv(name, value)
    assert "crank.yaml" in run()[1].split()


@pytest.mark.parametrize("command", ["--help", "list"])
def test_quick_commands_load_no_heavy_library(tmp_path, command):
    status, _, imports = run_python(
        "-X", "importtime", "-m", "exgen", command, cwd=tmp_path, PYTHONIOENCODING="ascii"
    )
    loaded = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert status == 0 and "typer" in loaded and not loaded & {"sympy", "numpy", "matplotlib", "scipy"}


def test_a_console_that_lacks_a_character_gets_a_readable_spelling(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="ascii", newline="")
    monkeypatch.setattr(sys, "stdout", console)
    tolerate_any_console()
    say("│ θ₂ ≈ −2 × α² │ l’été \udce9")
    assert console.buffer.getvalue() == b"| theta2 ~ -2 * alpha^2 | l'ete \xe9\n"


@pytest.mark.parametrize("is_terminal", [True, False])
def test_only_a_terminal_gets_a_progress_bar(monkeypatch, is_terminal):
    screen = io.StringIO()
    screen.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setenv("TERM", "xterm")
    with progress_bar() as progress:
        progress("Typesetting", 1, 2)
    assert ("Typesetting" in screen.getvalue()) == is_terminal
