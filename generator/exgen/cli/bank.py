"""exgen list, and exgen check."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

import exgen
from exgen.cli import options
from exgen.cli.terminal import counted, progress_bar, say, say_json, say_table, warn, warn_of

if TYPE_CHECKING:
    from exgen.sampling import Survey


def list_problems(
    json: options.Json = False,
    topic: options.Topic = None,
    level: options.Level = None,
    folders: options.Folders = None,
    language: options.Language = None,
) -> None:
    """List the problems of the bank and of your folders."""
    found = exgen.list_problems(topic=topic, level=level, folders=folders or (), language=language or "fr")
    warn_of([info.error for info in found if info.error])
    readable = [info for info in found if not info.error]
    if json:
        say_json(
            [
                {"id": i.id, "title": i.title, "topic": i.topic, "level": i.level, "path": str(i.path)}
                for i in readable
            ]
        )
    elif readable:
        say_table(
            [("ID", "TOPIC", "LEVEL", "TITLE"), *((i.id, i.topic, str(i.level), i.title) for i in readable)]
        )
    else:
        say("No problem matches.")


def check(
    problems: options.Problems = None,
    draws: Annotated[int, typer.Option(metavar="N", help="How many sets of values to check.")] = 200,
    folders: options.Folders = None,
    json: options.Json = False,
) -> None:
    """Try problems on many sets of values.

    With none named, the whole bank is checked. Exits with 1 if a problem fails, or if an `expect:`
    formula disagrees.
    """
    with progress_bar() as progress:
        results = exgen.check(problems or (), draws=draws, folders=folders or (), progress=progress)
    failed = [result.problem for result in results if not result.passed]
    if json:
        say_json([{**asdict(result), "passed": result.passed} for result in results])
    else:
        for result in results:
            _report(result)
        if len(results) > 1:
            outcome = f"{len(failed)} failed: {', '.join(failed)}" if failed else "all passed"
            say(f"\n{counted(len(results), 'problem')}, {outcome}.")
    raise typer.Exit(1 if failed else 0)


def _sets(number: int) -> str:
    return counted(number, "set of values", "sets of values")


def _report(result: "exgen.Check") -> None:
    if result.survey is None:
        warn(f"{result.problem}: FAILED. {result.error}")
        return
    verdict = "ok" if result.passed else "FAILED, an expected formula disagrees"
    say(f"{result.problem}: {verdict}. The steps hold on {_sets(result.survey.checked)}.")
    _report_survey(result.survey)
    for notice in result.notices:
        say(f"  note: {notice}")


def _report_survey(survey: "Survey") -> None:
    copies = counted(survey.copies, "different copy", "different copies")
    say(f"  {copies if survey.exact else 'about ' + copies}")
    say(f"  {sum(survey.rejected.values())} of {_sets(survey.tried)} rejected")
    say_table([(str(number), reason) for reason, number in survey.rejected.items()], indent="    ")
    say_table([(r.id, f"from {r.low:.4g} to {r.high:.4g} {r.unit}") for r in survey.ranges], indent="  ")
    for expected in survey.expectations:
        say(f"  expect {expected.text}: {'agrees' if expected.agrees else 'DIFFERS; ' + expected.detail}")
