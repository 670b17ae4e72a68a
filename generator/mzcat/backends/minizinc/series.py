"""The file that includes all the time-series constraints."""

from collections.abc import Iterable

from mzcat.model.entry import Entry
from mzcat.templating import render

ALL_SERIES = "mzcat_ts.mzn"


def series_index(entries: Iterable[Entry]) -> dict[str, str]:
    includes = sorted({each.file for each in entries})
    return {ALL_SERIES: render("mzn/mzcat_ts.mzn.j2", includes=includes)} if includes else {}
