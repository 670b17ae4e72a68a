"""An entry's prose as MiniZinc comments, out of which no text can break."""

import re
import textwrap
from collections.abc import Collection

_WIDTH = 92


def one_line(text: str) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return re.sub(r"(?<=\*)(?=/)|(?<=/)(?=\*)", " ", " ".join(printable.split()))


def wrapped(text: str) -> list[str]:
    return textwrap.wrap(one_line(text), _WIDTH, break_long_words=False, break_on_hyphens=False)


def documentation(text: str, arguments: Collection[str]) -> list[str]:
    """Lines for a documentation comment, with arguments marked as the standard library does."""
    marked = re.sub(r"`(\w+)`", lambda m: f"\\a\u2423{m[1]}" if m[1] in arguments else m[0], text)
    return [line.replace("\\a\u2423", "\\a ") for line in wrapped(marked)]
