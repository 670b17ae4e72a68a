"""Adds a user's entries to the shipped output, unless they would change what is in it."""

import re
from collections.abc import Sequence

from mzcat.backends.minizinc.library import library_files
from mzcat.load.catalogue import Catalogue
from mzcat.model.entry import Entry
from mzcat.publish.catalogue_json import catalogue_json
from mzcat.publish.json_lists import lists_in, with_lists
from mzcat.publish.shipped import INDEXES, Output


def _declares(text: str, predicate: str) -> bool:
    return f" {predicate}(" in text


def _takes_a_name(own: Sequence[Entry], shipped: Output, catalogue: Catalogue) -> bool:
    """A built-in entry gives up an alias, a synonym or a `_violation` form to a user's entry."""
    return any(
        f"ts_{entry.name}" in catalogue
        or any(_declares(text, entry.predicate) for text in shipped.files.values())
        for entry in own
    )


def _index(shipped: str, own: str) -> str:
    lines = {*re.findall(r"^include .*\n", shipped + own, re.MULTILINE)}
    return own.partition('include "')[0] + "".join(sorted(lines))


def extended(
    shipped: Output, own: Sequence[Entry], catalogue: Catalogue
) -> tuple[dict[str, str], str] | None:
    """The library's files and catalogue.json, or None if the built-in part has to be written."""
    built_in = set(filter(catalogue.is_built_in, catalogue.names))
    if built_in != shipped.lists["constraints"].keys() or _takes_a_name(own, shipped, catalogue):
        return None
    files = library_files(own)  # with the built-in files that they need
    added = [text for name, text in files.items() if name not in shipped.files]
    stems = tuple(f"{name}_" for entry in own for name in (entry.predicate, *entry.aliases))
    rivals = [f"gc_{name}" for name in catalogue.all_names if f"gc_{name}".startswith(stems)]
    if any(
        _declares(text, rival)
        for rival in rivals
        if catalogue.is_built_in(rival[3:])
        for text in added
    ):
        return None  # a form of the user's may have to give way, or it is only a call
    for name in files.keys() & shipped.files.keys():
        if name in INDEXES:
            files[name] = _index(shipped.files[name], files[name])
        elif files[name] != shipped.files[name]:
            return None
    series = [entry for entry in own if entry.pattern]
    written = [entry for entry in own if not entry.pattern]
    data = catalogue_json(written, catalogue.definitions(only_own=True), series)
    lists = {key: shipped.lists[key] | items for key, items in lists_in(data).items()}
    return dict(sorted({**shipped.files, **files}.items())), with_lists(data, lists)
