"""`bundle`, `generate` and `new`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import mzcat
from mzcat.cli.options import Entries, catalogue_with, counted, say
from mzcat.extras import missing_extra


def bundle(
    model: Annotated[Path, typer.Argument(metavar="MODEL", help="A model or a solution checker.")],
    entries: Entries = None,
) -> None:
    """Print a model with the files that it includes, so that it needs no include path."""
    done = mzcat.bundle(model, catalogue=catalogue_with(entries))
    say(*(f"warning: {text}" for text in done.warnings), aside=True)
    if sys.stdout.isatty():
        say(done.text.removesuffix("\n"))
    else:
        sys.stdout.write(done.text)


def generate(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")
    ] = Path("output"),
    entries: Entries = None,
    no_pages: Annotated[bool, typer.Option("--no-pages", help="Leave the pages out.")] = False,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; exit 1 and name any stale files.")
    ] = False,
) -> None:
    """Write the MiniZinc library, catalogue.json and the pages."""
    pages = not no_pages and (not check or (output / "pages").is_dir())
    if pages and (advice := missing_extra("site")):
        say(f"The pages are left out: {advice}", aside=True)
        pages = False
    done = mzcat.generate(output, catalogue=catalogue_with(entries), pages=pages, dry_run=check)
    say(*(f"warning: {text}" for text in done.warnings), aside=True)
    if not check:
        changed = counted(len(done.changed), "file")
        say(f"{done.constraints} constraints in {output}; {changed} changed.")
    elif done.changed:
        say(*(f"stale: {path}" for path in done.changed))
        raise typer.Exit(1)
    else:
        say(f"{output} is up to date.")


def new(
    name: str,
    folder: Annotated[
        Path, typer.Option("--entries", metavar="DIR", help="The folder of your entries.")
    ] = Path("entries"),
) -> None:
    """Start an entry of your own, from a commented example."""
    path = mzcat.new_entry(name, folder)
    say(f"Wrote {path}. Edit it, then run: mzcat verify {path.stem} --entries {folder}")
