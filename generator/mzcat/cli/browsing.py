"""`path`, `list`, `show` and `schema`."""

import shutil
import sys
import textwrap
from dataclasses import asdict
from typing import Annotated

import typer

import mzcat
from mzcat.cli.options import Entries, Json, catalogue_with, say, say_json


def path() -> None:
    """Print the folder of the MiniZinc library, for `minizinc -I`."""
    print(mzcat.library_path())


def list_entries(
    text: Annotated[list[str] | None, typer.Argument(help="A name, or what you need.")] = None,
    keyword: Annotated[str | None, typer.Option(help="Only those with this keyword.")] = None,
    category: Annotated[str | None, typer.Option(help="Such as Sort or 'Auto(i,j)'.")] = None,
    family: Annotated[str | None, typer.Option(help="Such as graph or time_series.")] = None,
    as_json: Json = False,
    entries: Entries = None,
) -> None:
    """Find constraints in your own words, best first, or by keyword, category or family."""
    found = mzcat.find(
        " ".join(text or ()),
        keyword=keyword,
        category=category,
        family=family,
        catalogue=catalogue_with(entries),
    )
    if as_json:
        say_json({"constraints": list(map(asdict, found))})
    elif not found:
        say("No constraint matches.", aside=True)
    else:
        column = max(len(each.name) for each in found) + 2
        room = max(shutil.get_terminal_size().columns - column, 30) if sys.stdout.isatty() else 9999
        say(
            *(
                e.name.ljust(column) + textwrap.shorten(e.purpose, room, placeholder=" ...")
                for e in found
            )
        )


def show(name: str, as_json: Json = False, entries: Entries = None) -> None:
    """Show one constraint."""
    from mzcat.publish.catalogue_json import entry_data
    from mzcat.publish.entry_text import entry_text

    entry = mzcat.lookup(name, catalogue=catalogue_with(entries))
    if as_json:
        say_json(entry_data(entry))
    else:
        say(entry_text(entry))


def schema() -> None:
    """Print the JSON Schema of an entry file, for editors."""
    from mzcat.load.json_schema import entry_schema

    say_json(entry_schema())
