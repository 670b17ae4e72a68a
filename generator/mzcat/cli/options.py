"""What several commands share: options, and printing."""

import io
import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from mzcat.errors import MzcatError

if TYPE_CHECKING:
    from mzcat.load.catalogue import Catalogue

Entries = Annotated[
    list[Path] | None,
    typer.Option("--entries", metavar="DIR", help="Add the entries in this folder. Repeatable."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
CallWords = Annotated[
    list[str],
    typer.Argument(
        metavar="CALL", help="As in 'peak(1, [1..2, 3, {0, 2}])'; - reads it from stdin."
    ),
]
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def catalogue_with(folders: list[Path] | None) -> "Catalogue":
    from mzcat.load.catalogue import Catalogue

    return Catalogue(folders or ())


def standard_input() -> str:
    if sys.stdin is None:
        raise MzcatError("standard input is closed")
    if not isinstance(sys.stdin, io.TextIOWrapper) or sys.stdin.isatty():
        return sys.stdin.read()
    try:
        # Windows shells may put a byte order mark first.
        return str(sys.stdin.buffer.read(), "utf-8-sig")
    except UnicodeDecodeError as fault:
        raise MzcatError(f"standard input is not UTF-8, at byte {fault.start + 1}") from None


def call_text(words: list[str]) -> str:
    return standard_input() if words == ["-"] else " ".join(words)


def say(*lines: str, aside: bool = False) -> None:
    """Prints lines, in which no text of a user's can steer the terminal."""
    for line in lines:
        print(_CONTROL.sub(" ", line), file=sys.stderr if aside else sys.stdout)


def say_json(value: Any) -> None:
    from mzcat.publish.json_text import json_text

    # JSON is UTF-8, whatever the terminal takes.
    sys.stdout.flush()
    sys.stdout.buffer.write(json_text(value).encode())


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
