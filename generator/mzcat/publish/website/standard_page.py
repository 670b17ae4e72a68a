"""The page that leads from each standard global to the entries that do its job."""

from collections.abc import Collection

from mzcat.load.standard import standard_names
from mzcat.publish.website.templating import render


def namesake_warning(entry: str) -> str:
    return standard_names().namesakes.get(entry, "")


def standard_differences(entry: str) -> dict[str, str]:
    """The notes on the standard globals whose calls this entry takes, each note once."""
    standard, found = standard_names(), dict[str, str]()
    for name, entries in standard.same.items():
        if entry in entries and name in standard.notes:
            found.setdefault(standard.notes[name], name)
    return {name: note for note, name in found.items()}


def standard_page(entries: Collection[str], shown: Collection[str]) -> str:
    """Of all the `entries`, those that are `shown` have pages."""
    standard = standard_names()
    unlike = [*standard.other, *standard.none]
    return render(
        "standard.md.j2",
        standard=standard,
        shown=shown,
        namesakes=[name for name in unlike if name in entries],
        strict_forms=[
            n for n in unlike if n not in entries and n.removesuffix("_strict") in entries
        ],
    )
