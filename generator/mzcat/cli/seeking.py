"""`seek`."""

import os
import re
import shlex
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

import mzcat
from mzcat.cli.options import Entries, Json, catalogue_with, say, say_json
from mzcat.cli.progress import shown_progress
from mzcat.errors import MzcatError
from mzcat.formula.budget import MAX_SEEKING

SHOWN = 10
Examples = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="EXAMPLE...",
        help="Arguments, as in '2, [1, 4, 2, 5, 1]'; a file of them or of solutions; - for stdin.",
    ),
]
Failing = Annotated[
    list[str] | None,
    typer.Option("--not", metavar="EXAMPLE", help="An example that must fail. Repeatable."),
]
Variables = Annotated[
    list[str] | None,
    typer.Option("--var", metavar="NAME,...", help="Read only these variables of the solutions."),
]
Enums = Annotated[
    list[str] | None,
    typer.Option("--enum", metavar="A,B,...", help="The values of an enum, in order. Repeatable."),
]
Limit = Annotated[
    int | None, typer.Option(min=0, help="How many to show; 0 is all. [default: 10; all in JSON]")
]
Full = Annotated[bool, typer.Option("--full", help="In JSON, add includes, reasons and question.")]
MaxSteps = Annotated[int, typer.Option(min=1, help="The limit on the work for each constraint.")]


class Command(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        # An example that starts with a negative number is no option.
        return super().parse_args(ctx, [re.sub(r"^(?=- *\d)", " ", word) for word in args])


def _source(word: str) -> Any:
    if word == "-":
        if sys.stdin is None:
            raise MzcatError("standard input is closed")
        return sys.stdin.buffer
    # `3` and `1..3` are examples, even beside a file of that name.
    is_value = re.fullmatch(r"[-+\d. ]*", word)
    is_path = os.path.exists(word) or re.fullmatch(r"[^\[{,]*(\.[A-Za-z]\w*|/[^\[{,]*)", word)
    return Path(word) if is_path and not is_value else word


def _names(text: str) -> list[str]:
    return re.findall(r"[^\s,{}]+", text)


def _print(found: "mzcat.Found", limit: int | None) -> None:
    for rank, match in enumerate(found.matches[:limit], 1):
        say(f"% {rank}. {match.why}", f'include "{match.include}"; constraint {match.call};')
    if not found.matches:
        say("No constraint agrees with all the examples.")
        if len(found.arguments) > 1:
            say(f"A match must use all of {', '.join(found.arguments)}; try fewer of them.")
    if limit and len(found.matches) > limit:
        say(f"% and {len(found.matches) - limit} more; --limit 0 shows all")
    if question := found.question:
        say(
            f"% Should this hold? {question.holds} says yes, and {question.fails} says no."
            " Add it as an example, or with --not:",
            f"%   {shlex.quote(question.example)}",
        )


def seek(
    examples: Examples = None,
    failing: Failing = None,
    variables: Variables = None,
    enums: Enums = None,
    limit: Limit = None,
    as_json: Json = False,
    full: Full = False,
    max_steps: MaxSteps = MAX_SEEKING,
    entries: Entries = None,
) -> None:
    """Find the constraints that agree with some examples."""
    failing = failing or []
    is_piped = sys.stdin is not None and not sys.stdin.isatty() and "-" not in failing
    with shown_progress("Seeking") as progress:
        found = mzcat.seek(
            list(map(_source, examples or ["-"] * is_piped)),
            list(map(_source, failing)),
            variables=_names(",".join(variables or ())),
            enums=list(map(_names, enums or ())),
            catalogue=catalogue_with(entries),
            max_steps=max_steps,
            progress=progress,
        )
    if not as_json:
        _print(found, SHOWN if limit is None else limit or None)
    elif full:
        say_json(asdict(found) | {"matches": list(map(asdict, found.matches[: limit or None]))})
    else:
        shown = found.matches[: limit or None]
        say_json({"matches": [{"name": each.name, "call": each.call} for each in shown]})
    if found.undecided:
        names = ", ".join(found.undecided)
        say(f"too much work to match or rule out (see --max-steps): {names}", aside=True)
