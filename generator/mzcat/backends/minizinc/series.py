"""The files of the time-series constraints: one for all the entries of a pattern."""

from collections.abc import Iterable, Sequence

from mzcat.backends.minizinc.interface import entry_routines
from mzcat.backends.minizinc.printer import file_text
from mzcat.backends.minizinc.support import support_includes
from mzcat.backends.minizinc.target import called
from mzcat.model.entry import Entry
from mzcat.templating import render

ALL_SERIES = "mzcat_ts.mzn"


def pattern_file(entries: Sequence[Entry]) -> str:
    """It has no explanation rules, which take long to derive."""
    first, routines = entries[0], [each for entry in entries for each in entry_routines(entry)]
    return file_text(
        "routines",
        source=f"{first.family}/{first.path.stem}",
        group=first.family,
        includes=support_includes(called(routines)),
        rules=[],
        routines=routines,
    )


def series_index(entries: Iterable[Entry]) -> dict[str, str]:
    includes = sorted({each.file for each in entries})
    return {ALL_SERIES: render("mzn/mzcat_ts.mzn.j2", includes=includes)} if includes else {}
