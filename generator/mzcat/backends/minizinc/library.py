"""The files of the MiniZinc library."""

from collections.abc import Iterable

from mzcat.backends.minizinc.entry import (
    alias_file,
    callees,
    definition_file,
    entry_files,
    pattern_files,
    plain_file,
)
from mzcat.backends.minizinc.naming import PLAIN, file_name
from mzcat.backends.minizinc.series import series_index
from mzcat.backends.minizinc.support import support_files
from mzcat.load.namesakes import check_distinct
from mzcat.model.entry import Definition, Entry, with_guests
from mzcat.templating import render


def _files(owners: Iterable[Entry | Definition], flavour: str = "") -> dict[str, str]:
    needed, pending = dict[str, Entry | Definition](), list(owners)
    while pending:
        owner = pending.pop()
        if (file := file_name(owner, flavour)) not in needed:
            needed[file] = owner
            pending.extend(callees(owner, flavour) if flavour else owner.callees.values())
            pending.extend(owner.guests() if isinstance(owner, Entry) and not flavour else ())
    predicates = {each.predicate for each in needed.values() if isinstance(each, Entry)}

    def texts(file: str, owner: Entry | Definition) -> dict[str, str]:
        if isinstance(owner, Definition):
            return {file: definition_file(owner, flavour)}
        if flavour:
            return {file: plain_file(owner)}
        return pattern_files(owner.siblings()) if owner.pattern else entry_files(owner, predicates)

    return {name: text for each in needed.items() for name, text in texts(*each).items()}


def alias_files(owners: Iterable[Entry | Definition]) -> dict[str, str]:
    """A file for each further name of these entries."""
    sharing = dict[str, list[Entry]]()
    given = {each for each in owners if isinstance(each, Entry)}
    predicates = {each.predicate for each in given}
    for entry in sorted(given, key=lambda each: each.name):
        for place in entry.spec.also_as:
            if (name := f"gc_{place}") in entry.aliases:
                sharing.setdefault(name, []).append(entry)
                check_distinct(with_guests(sharing[name]), place)
    return {f"{name}.mzn": alias_file(name, named, predicates) for name, named in sharing.items()}


def library_files(entries: Iterable[Entry | Definition]) -> dict[str, str]:
    """The text of each file that these entries need, by file name."""
    wanted = list(entries)
    aliases = alias_files(wanted)
    series = [each for each in wanted if isinstance(each, Entry) and each.pattern]
    written = [file_name(each) for each in wanted if each not in series]
    everything = render("mzn/mzcat.mzn.j2", includes=sorted([*written, *aliases]))
    files = {**support_files(), "mzcat.mzn": everything, **_files(wanted), **aliases}
    return dict(sorted((files | series_index(series)).items()))


def plain_files(owner: Entry | Definition) -> dict[str, str]:
    """`mzcat_NAME_plain.mzn` and the like for its callees: decompositions that neither include nor
    call a standard global. A formula calls them if it is lowered in the flavour `PLAIN`."""
    return _files([owner], PLAIN)
