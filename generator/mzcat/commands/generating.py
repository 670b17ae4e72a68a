"""`generate`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from mzcat.commands.options import Entries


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
    from mzcat.api import generation
    from mzcat.entry.catalogue import Catalogue

    wanted = not no_pages and (not check or (output / "pages").is_dir())
    pages = wanted and generation.can_write_pages()
    done = generation.generate(
        output, catalogue=Catalogue(entries or ()), pages=pages, dry_run=check
    )
    if wanted and not pages:
        print("No pages: they need the `site` extra.", file=sys.stderr)
    if not check:
        print(f"{done.constraints} constraints in {output}; {len(done.changed)} file(s) changed.")
    elif done.changed:
        print(*(f"stale: {path}" for path in done.changed), sep="\n")
        raise typer.Exit(1)
    else:
        print(f"{output} is up to date.")
