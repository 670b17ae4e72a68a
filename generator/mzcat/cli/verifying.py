"""`verify`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import mzcat
from mzcat.cli.options import Entries, catalogue_with, counted, say


def _report(result: "mzcat.Verified", folder: Path | None) -> None:
    for crash in result.excused:
        say(f"EXCUSED {result.name}: {crash}. The same tests then passed.")
    for number, problem in enumerate(result.problems, 1):
        say(f"FAILED {result.name}: {problem.message}")
        if problem.model and folder:
            path = folder / f"{result.name}_{number}.mzn"
            folder.mkdir(parents=True, exist_ok=True)
            path.write_text(problem.model, encoding="utf-8")
            say(f"  The model is in {path}.")
        elif problem.model:
            say("", *(f"    {line}" for line in problem.model.splitlines()), "")


def verify(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NAME...]", help="By default all, or with --entries all of those."),
    ] = None,
    solver: Annotated[str, typer.Option(help="A name or .msc file, as for minizinc.")] = "gecode",
    time_limit: Annotated[int, typer.Option(min=1, help="Seconds for one solver run.")] = 120,
    save: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write failing models here, not to stdout.")
    ] = None,
    entries: Entries = None,
) -> None:
    """Run the predicates on a solver against their all-solutions slots; exit 1 on a failure."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    catalogue = catalogue_with(entries)
    default = [n for n in catalogue.all_names if not entries or not catalogue.is_built_in(n)]
    wanted = [mzcat.lookup(name, catalogue=catalogue).name for name in names] if names else default
    wanted = list(dict.fromkeys(wanted))
    results = mzcat.verify(wanted, solver=solver, catalogue=catalogue, time_limit=time_limit)
    console = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(
        *columns,
        console=console,
        transient=True,
        disable=not console.is_terminal,
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:
        failed = 0
        for result in bar.track(results, len(wanted), description="Verifying"):
            _report(result, save)
            failed += bool(result.problems)
    say(f"{len(wanted) - failed} of {counted(len(wanted), 'constraint')} passed on {solver}.")
    raise typer.Exit(1 if failed else 0)
