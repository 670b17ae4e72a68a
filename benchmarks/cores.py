"""Runs two measurements at once on one core, so that the machine's changing speed hits both."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from queue import SimpleQueue
from typing import TypeVar

Result = TypeVar("Result")


def usable_cores() -> list[int]:
    if hasattr(os, "sched_getaffinity"):
        return sorted(os.sched_getaffinity(0))
    return list(range(max(1, (os.cpu_count() or 1) // 2)))  # unpinned, a pair takes two


def _pinned(core: int, task: Callable[[], Result]) -> Result:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {core})  # for this thread, and the processes that it starts
    return task()


class Cores:
    """Lends each core to one set of tasks at a time."""

    def __init__(self) -> None:
        self._free: SimpleQueue[int] = SimpleQueue()
        for core in usable_cores():
            self._free.put(core)

    def together(self, tasks: Sequence[Callable[[], Result]]) -> list[Result]:
        core = self._free.get()
        try:
            with ThreadPoolExecutor(len(tasks)) as threads:
                return list(threads.map(partial(_pinned, core), tasks))
        finally:
            self._free.put(core)
