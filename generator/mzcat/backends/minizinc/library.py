"""The files of the MiniZinc library."""

from collections.abc import Iterable

from mzcat.backends.minizinc.entry import definition_file, entry_file
from mzcat.backends.minizinc.naming import file_name
from mzcat.backends.minizinc.support import support_files
from mzcat.model.entry import Definition, Entry
from mzcat.templating import render


def library_files(entries: Iterable[Entry | Definition]) -> dict[str, str]:
    """The text of each file that these entries need, by file name."""
    wanted = list(entries)
    files = {
        **support_files(),
        "mzcat.mzn": render("mzn/mzcat.mzn.j2", includes=sorted(map(file_name, wanted))),
    }
    pending = list(wanted)
    while pending:
        owner = pending.pop()
        if file_name(owner) not in files:
            text = entry_file(owner) if isinstance(owner, Entry) else definition_file(owner)
            files[file_name(owner)] = text
            pending.extend(owner.callees.values())
    return dict(sorted(files.items()))
