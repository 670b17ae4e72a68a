"""The `mzcat` command."""

import gc
import io
import os
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from mzcat.cli import asking, browsing, generating, rules, seeking, verifying
from mzcat.cli.options import say
from mzcat.errors import MzcatError

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
_COMMANDS: dict[str, Callable[..., None]] = {
    "path": browsing.path,
    "list": browsing.list_entries,
    "seek": seeking.seek,
    "show": browsing.show,
    "check": asking.check,
    "solutions": asking.solutions,
    "explain": asking.explain,
    "rules": rules.rules,
    "bundle": generating.bundle,
    "generate": generating.generate,
    "verify": verifying.verify,
    "new": generating.new,
    "schema": browsing.schema,
}
for _name, _command in _COMMANDS.items():
    app.command(_name, cls=seeking.Command if _command is seeking.seek else None)(_command)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import distributions

        versions = (each.version for each in distributions(name="mzcat"))
        say(f"mzcat {next(versions, '(not installed)')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """The Global Constraint Catalogue as working MiniZinc."""


def run(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A terminal keeps its own encoding. A pipe or a file would get the locale's.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        app(arguments, prog_name="mzcat")
    except (MzcatError, OSError, UnicodeError) as fault:
        say(f"mzcat: {fault}", aside=True)
        sys.exit(2)
    except RecursionError:
        say("mzcat: an entry's formulas or calls are nested too deeply", aside=True)
        sys.exit(2)


def main() -> None:
    # Looking for pydantic plugins, and collecting garbage at start and exit, slow every command.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    gc.set_threshold(200_000)
    try:
        run()
    finally:
        gc.freeze()
