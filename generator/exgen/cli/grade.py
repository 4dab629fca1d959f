"""exgen grade."""

import re
from pathlib import Path
from typing import Annotated

import typer

from exgen.cli.terminal import progress_bar, say
from exgen.errors import ExgenError


def _number(text: str | float) -> float:
    return float(str(text).replace(",", "."))


def grade(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that exgen build wrote.")],
    answers: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...",
            help="Tables (CSV, .xlsx, .ods, Forms, Moodle), scans and photographs, or folders of scans.",
        ),
    ],
    scale: Annotated[float, typer.Option(parser=_number, metavar="N", help="Marks are out of this.")] = 20,
    partial: Annotated[
        list[str] | None,
        typer.Option(metavar="MISTAKE=SHARE", help="Partial credit, such as sign=0.5. Repeatable."),
    ] = None,
    override: Annotated[
        list[str] | None,
        typer.Option(
            metavar='"CODE Q7=VERDICT"',
            help="Your own verdict: correct, wrong, a number of points, or auto to undo. "
            "Kept in DIR/overrides.csv. Repeatable.",
        ),
    ] = None,
    pdf: Annotated[bool, typer.Option(help="Also write feedback.pdf and report.pdf.")] = True,
    engine: Annotated[
        str, typer.Option(metavar="auto|latex|typst", help="What makes the PDFs; auto is Typst here.")
    ] = "auto",
    encoding: Annotated[str | None, typer.Option(help="Of a text file, if it is not recognised.")] = None,
    separator: Annotated[str | None, typer.Option(help="Of a text file: one character, or tab.")] = None,
    tab: Annotated[str | None, typer.Option(help="The sheet to read in a workbook.")] = None,
    name_column: Annotated[
        list[str] | None, typer.Option(help="A column of names, by heading or number. Repeatable.")
    ] = None,
) -> None:
    """Mark files of answers, and write the marks, each student's feedback and a class report."""
    from exgen.grading import TableOptions
    from exgen.grading.reports.summary import points_to_check, summary
    from exgen.workflows.grade import grade as mark

    with progress_bar() as progress:
        grading = mark(
            folder,
            answers,
            scale=scale,
            partial=dict(map(_share, partial or ())),
            overrides=override or (),
            pdf=pdf,
            engine=engine,
            options=TableOptions(encoding, separator, tab, tuple(name_column or ())),
            progress=progress,
        )
    say(summary(grading))
    for line in points_to_check(grading):
        say(line)
    say(f"\nWrote {', '.join(path.name for path in grading.written)} in {folder}")
    if grading.failures:
        raise ExgenError("the marks are saved, but " + "\n".join(grading.failures))


def _share(text: str) -> tuple[str, float]:
    match = re.fullmatch(r"\s*(\w+)\s*=\s*(\d*[.,]?\d+)\s*(%?)\s*", text)
    if match is None:
        raise ExgenError(
            f"--partial takes a mistake and its share of the points, as in sign=0.5, not {text!r}"
        )
    return match[1], float(match[2].replace(",", ".")) / (100 if match[3] else 1)
