"""Shows on standard error how far a long job has come."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Thread

_ERASE = "\r\x1b[K"


@contextmanager
def shown_progress(job: str) -> Iterator[Callable[[str], None]]:
    """A terminal has one line that changes, and a log gets a line now and then."""
    notes, done, start = [job], Event(), time.monotonic()
    live = sys.stderr is not None and sys.stderr.isatty()

    def note(text: str) -> None:
        notes[1:] = [text]

    def show() -> None:
        shown = False
        while not done.wait(1 if live else 10):
            line, shown = f"{': '.join(notes)} ({time.monotonic() - start:.0f} s)", True
            print(_ERASE + line if live else line + "\n", end="", file=sys.stderr, flush=True)
        if live and shown:
            print(_ERASE, end="", file=sys.stderr, flush=True)

    # A thread, since one question to Z3 may take seconds.
    (thread := Thread(target=show, daemon=True)).start()
    try:
        yield note
    finally:
        done.set()
        thread.join()
