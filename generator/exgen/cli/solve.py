"""exgen solve."""

from typing import Annotated

import typer

import exgen
from exgen.cli import options
from exgen.cli.terminal import say, say_json, warn_of


def solve(
    problem: options.OneProblem,
    seed: options.Seed = None,
    values: Annotated[
        list[str] | None,
        typer.Option("--set", metavar='"NAME=VALUE UNIT"', help="Set a constant or a given. Repeatable."),
    ] = None,
    ask: Annotated[
        list[str] | None, typer.Option(metavar="EXPR", help="A scalar to compute, in SI. Repeatable.")
    ] = None,
    json: options.Json = False,
    folders: options.Folders = None,
    language: options.Language = None,
    velocity: options.Velocity = None,
    acceleration: options.Acceleration = None,
    axes: options.Axes = None,
    templates: options.Templates = None,
) -> None:
    """Work one problem in the terminal."""
    solution = exgen.solve(
        problem,
        seed=seed,
        values=values or (),
        ask=ask or (),
        folders=folders or (),
        language=language,
        velocity=velocity,
        acceleration=acceleration,
        axes=axes,
        templates=templates,
    )
    warn_of(solution.notices)
    if json:
        say_json(solution.as_json())
        return
    say(solution.text + "\n")
    for text, value in solution.asked.items():
        say(f"{text} = {value:.10g} {solution.asked_units[text]}".rstrip())
    say(f"(seed {solution.seed})")
