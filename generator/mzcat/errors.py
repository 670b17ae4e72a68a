"""The errors that bad input causes. Their messages are written for the user."""

from collections.abc import Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any, Self


class MzcatError(Exception):
    """Bad input of any kind."""


class FormulaError(MzcatError):
    """A faulty formula. `line` counts from the formula's own first line, as 0."""

    def __init__(self, cause: str, line: int = 0) -> None:
        super().__init__(cause)
        self.line = line


class EntryError(MzcatError):
    """A fault at a known line of an entry file."""

    def __init__(self, file: str, line: int, cause: str) -> None:
        super().__init__(f"{file}:{line}: {cause}")
        self.file, self.line, self.cause = file, line, cause


class BadDataError(MzcatError):
    """The fixed data of a call breaks a requirement, where MiniZinc would stop at an assertion."""


class PartialError(MzcatError):
    """A formula that must be total had no value. The entry is at fault, not the call."""


class PlacedPartialError(EntryError, PartialError):
    """The same, once the formula's line is known."""


class LimitError(MzcatError):
    """A job would pass a stated limit."""

    so_far: Any = None  # what `solutions` or `explain_call` had found by then


class Text(str):
    """A string that remembers where in a file it was written."""

    file: str
    line: int

    def __new__(cls, value: str, file: str = "<text>", line: int = 1) -> Self:
        text = super().__new__(cls, value)
        text.file, text.line = file, line
        return text

    def error(self, cause: str) -> EntryError:
        return EntryError(self.file, self.line, cause)


@contextmanager
def located(place: Text) -> Iterator[None]:
    """Reports any fault inside the block at `place`, unless it has a place already."""
    try:
        yield
    except EntryError:
        raise
    except MzcatError as fault:
        offset = fault.line if isinstance(fault, FormulaError) else 0
        raise EntryError(place.file, place.line + offset, str(fault)) from None


def suggestion(word: str, known: list[str]) -> str:
    nearest = get_close_matches(word, known, n=3)
    return f"; did you mean {' or '.join(nearest)}?" if nearest else ""
