"""The files of the MiniZinc library."""

from collections.abc import Iterable

from mzcat.entry.model import Definition, Entry
from mzcat.render.mzn_entry import definition_file, entry_file
from mzcat.render.mzn_lower import file_name
from mzcat.render.mzn_support import support_files
from mzcat.render.templating import render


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
