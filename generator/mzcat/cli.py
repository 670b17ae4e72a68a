"""The `mzcat` command."""

import sys

import typer

from mzcat.commands import generating
from mzcat.errors import MzcatError

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command()(generating.generate)


@app.callback()
def _options() -> None:
    """The Global Constraint Catalogue as working MiniZinc."""


def main() -> None:
    try:
        app(prog_name="mzcat")
    except (MzcatError, OSError) as fault:
        print(f"mzcat: {fault}", file=sys.stderr)
        sys.exit(2)
