"""Derives the rules of many entries on the other cores, while this process writes their files."""

import os
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing import get_context

from mzcat.errors import MzcatError
from mzcat.inference.rule_sets import AHEAD, Explanations, rule_sets
from mzcat.model.entry import Entry

_FEWEST = 50  # entries that are worth the processes
_entries: list[Entry] = []  # a forked process has them already, which spares loading them again


def _derived(place: int) -> Explanations | None:
    try:
        return rule_sets(_entries[place])
    except MzcatError:
        return None


@contextmanager
def rules_ahead(entries: Sequence[Entry]) -> Iterator[None]:
    cores = min(os.cpu_count() or 1, 8)
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    if not can_fork or cores == 1 or len(entries) < _FEWEST:
        yield
        return
    _entries[:] = entries
    pool = ProcessPoolExecutor(cores, get_context("fork"))
    try:
        futures = [pool.submit(_derived, place) for place in range(len(entries))]
        AHEAD.update(zip(entries, (each.result for each in futures), strict=True))
        yield
    finally:
        AHEAD.clear()
        pool.shutdown(cancel_futures=True)
