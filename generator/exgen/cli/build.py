"""exgen build, and exgen engine."""

from pathlib import Path
from typing import Annotated

import typer

import exgen
from exgen.cli import options
from exgen.cli.terminal import counted, progress_bar, say, warn_of

_NAMED_NEWCOMERS = 10


def build(
    problems: options.Problems = None,
    seed: options.Seed = None,
    copies: Annotated[int | None, typer.Option(metavar="N", help="How many different copies.")] = None,
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="A class list: a copy each.")] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="By default, a folder of its own under output/.")
    ] = None,
    again: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Rebuild this folder from its own sources and options.")
    ] = None,
    engine: options.Engine = "auto",
    split: Annotated[bool, typer.Option("--split", help="Also write each copy's PDFs in copies/.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace a different key.json.")] = False,
    folders: options.Folders = None,
    topic: options.Topic = None,
    level: options.Level = None,
    count: Annotated[int | None, typer.Option(metavar="N", help="How many problems to pick (2).")] = None,
    questions: Annotated[
        str | None, typer.Option(metavar="LIST", help="Those to keep in each problem, as 1,3-5,value.")
    ] = None,
    vary: Annotated[
        list[str] | None,
        options.choice(
            "symbols", "axes", "direction", "all", "none", help="What differs besides the numbers."
        ),
    ] = None,
    title: Annotated[str | None, typer.Option(help="The title of the sheet.")] = None,
    school: Annotated[str | None, typer.Option(help="The name of the school.")] = None,
    group: Annotated[str | None, typer.Option("--class", help="The name of the class.")] = None,
    date: Annotated[str | None, typer.Option(help="Printed as written.")] = None,
    language: options.Language = None,
    velocity: options.Velocity = None,
    acceleration: options.Acceleration = None,
    axes: options.Axes = None,
    guided: options.Guided = None,
    handout: Annotated[bool | None, typer.Option(help="The worked example, with blank steps.")] = None,
    boxes: Annotated[bool | None, typer.Option(help="A box for each numerical answer.")] = None,
    points: Annotated[bool | None, typer.Option(help="Print the points of the questions.")] = None,
    formulas: Annotated[bool | None, typer.Option(help="Mark formulas, as well as numbers.")] = None,
    grid: Annotated[bool | None, typer.Option(help="End each copy with a page to tick and scan.")] = None,
    class_correction: Annotated[
        bool | None, typer.Option(help="One correction for the class, then each copy's numbers.")
    ] = None,
    templates: options.Templates = None,
    encoding: Annotated[str | None, typer.Option(help="Of the class list, if not recognised.")] = None,
    separator: Annotated[str | None, typer.Option(help="Of the class list: a character, or tab.")] = None,
    tab: Annotated[str | None, typer.Option(help="The sheet of a workbook that has the class.")] = None,
    name_column: Annotated[
        list[str] | None, typer.Option(help="A column of the class list that has names. Repeatable.")
    ] = None,
) -> None:
    """Write a worksheet, its corrections and its key.

    With no problem named, the seed picks some from the bank. To add a student to a class, use --again
    with a longer class list or more copies: the other copies stay as they were.
    """
    table = (encoding, separator, tab, tuple(name_column or ()))
    with progress_bar() as progress:
        built = exgen.build(
            problems or (),
            seed=seed,
            copies=copies,
            roster=roster,
            out=out,
            again=again,
            engine=engine,
            split=split,
            force=force,
            folders=folders or (),
            topic=topic,
            level=level,
            count=count,
            questions=questions,
            vary=vary or None,
            options=exgen.TableOptions(*table) if any(table) else None,
            progress=progress,
            title=title,
            school=school,
            group=group,
            date=date,
            language=language,
            velocity=velocity,
            acceleration=acceleration,
            axes=axes,
            guided=guided,
            handout=handout,
            answer_boxes=boxes,
            show_points=points,
            formulas=formulas,
            grid=grid,
            class_correction=class_correction,
            templates=templates,
        )
    warn_of(built.notices)
    _report(built)


def _report(built: "exgen.Build") -> None:
    copies = built.key.copies
    size = counted(len(copies), "copy", "copies")
    problems = ", ".join(exercise.problem for exercise in copies[0].exercises)
    if built.names_read:
        say(f"Read {built.names_read}.")
    say(f"Built with seed {built.seed}: {size} of {problems} (PDFs by {built.engine}).")
    if built.added:
        added = set(built.added)
        names = [copy.who for copy in copies if copy.code in added]
        listed = ", ".join(names) if len(names) <= _NAMED_NEWCOMERS else f"{len(names)} copies"
        say(f"Added: {listed}. The other copies are unchanged.")
    say(f"Wrote {', '.join(path.name + '/' * path.is_dir() for path in built.files)} in {built.folder}")


def engine(engine: options.Engine = "auto") -> None:
    """Tell which PDF engine a build would use, and why."""
    from exgen.workflows.authoring import engine_in_use

    say(": ".join(engine_in_use(engine)))
