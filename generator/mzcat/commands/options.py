"""Options that several commands take."""

from pathlib import Path
from typing import Annotated

import typer

Entries = Annotated[
    list[Path] | None,
    typer.Option("--entries", metavar="DIR", help="Add the entries in this folder. Repeatable."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
