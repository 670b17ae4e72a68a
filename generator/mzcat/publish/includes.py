"""Finds the include items of MiniZinc text, and passes over comments and strings."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from mzcat.errors import MzcatError

_CODE = re.compile(r"""%.*|/\*(?s:.*?)\*/|'[^'\n]*'|\w+|/\*|\S""")
_STRING_REST = re.compile(r'(?:[^"\\\n]|\\[^(\n])*("|\\\()')


@dataclass(frozen=True)
class Include:
    name: str
    line: int
    start: int
    end: int  # after its semicolon


@dataclass(frozen=True)
class Scanned:
    includes: list[Include]
    unfinished: int | None  # where the last item ends, if it is another and has no semicolon


def _line(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def _tokens(text: str, file: str) -> Iterator[tuple[str, int, int]]:
    """Each with its start and end. A string is one token, up to any interpolation."""
    position = 0
    brackets: list[bool] = []  # for each open one, whether it interrupts a string
    while found := _CODE.search(text, position):
        token, (start, position) = found[0], found.span()
        if token == "/*":
            raise MzcatError(f"{file}:{_line(text, start)}: this comment is never closed")
        if token == "(":
            brackets.append(False)
        elif token == '"' or (token == ")" and brackets and brackets.pop()):
            if not (rest := _STRING_REST.match(text, position)):
                raise MzcatError(f"{file}:{_line(text, start)}: this string is never closed")
            position = rest.end()
            if rest[1] != '"':
                brackets.append(True)
        if not token.startswith(("%", "/*")):
            yield text[start:position], start, position


def scan(text: str, file: str) -> Scanned:
    includes, unfinished, tokens = [], None, _tokens(text, file)
    for token, start, end in tokens:
        unfinished = None if token in (";", "include") else end
        if token == "include":
            name, _, end = next(tokens, ("", end, end))
            closing, _, end = next(tokens, (";", end, end))
            line = _line(text, start)
            if not re.fullmatch('".*"', name) or closing != ";":
                raise MzcatError(f'{file}:{line}: an include is written `include "FILE";`')
            includes.append(Include(re.sub(r"\\(.)", r"\1", name[1:-1]), line, start, end))
    return Scanned(includes, unfinished)
