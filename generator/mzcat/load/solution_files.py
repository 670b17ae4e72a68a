"""Splits what `minizinc` printed, as dzn, JSON or plain lists, into solutions."""

import json
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from mzcat.errors import MzcatError

# The text of its arguments; or by variable, the text of its value and where that stands.
Record = str | dict[str, tuple[str, str]]
Records = Iterator[tuple[str, Record]]

_REMARK = re.compile(r'("(?:[^"\\\n]|\\.)*")|%.*|/\*(?s:.*?)\*/|^[ \t]*=====\w*=====[ \t]*$', re.M)
_SEPARATOR = re.compile(r"^[ \t]*-{10}[ \t]*$", re.M)
_JSON = re.compile(r'\s*(\[\s*)?\{\s*"')
_ASSIGNMENT = re.compile(r"\s*([^\W\d]\w*|'[^'\n]+')\s*=(?!=)")
_LABEL = re.compile(r"(-?\w+|'[^']*')\s*:")


def _axis(labels: list[str], size: int) -> str:
    """An enum's first value counts as 1."""
    first = re.match(r"\s*(-?[0-9]{1,18})\b", labels[0]) if labels else None
    start = int(first[1]) if first else 1
    return f"{start}..{start + size - 1}"


def _unlabelled(value: str) -> str:
    """`[0: 4, 1: 7]` as `array1d(0..1, [4, 7])`, and a matrix likewise."""
    if not (value.startswith("[") and value.endswith("]") and _LABEL.search(value)):
        return value
    if not value.startswith("[|"):
        labels = _LABEL.findall(value)
        numbers = [int(each) for each in labels if re.fullmatch(r"-?[0-9]{1,18}", each)]
        if any(after != before + 1 for before, after in pairwise(numbers)):
            return value  # the reader names the fault
        size = len(labels) if len(labels) > 1 else _count(value[1:-1])
        return f"array1d({_axis(labels, size)}, {_LABEL.sub('', value)})"
    rows = value[2:-2].split("|")
    heading = rows.pop(0) if len(rows) > 1 and not _LABEL.sub("", rows[0]).strip() else ""
    down = _axis(_LABEL.findall(rows[0]), len(rows))
    across = _axis(_LABEL.findall(heading), _count(rows[0]))
    if len(set(map(_count, rows))) > 1:
        return _LABEL.sub("", f"[|{'|'.join(rows)}|]")  # the reader names the fault
    return f"array2d({down}, {across}, [|{_LABEL.sub('', '|'.join(rows))}|])"


def _count(items: str) -> int:
    return re.sub(r"\{.*?\}", "0", items, flags=re.S).strip().removesuffix(",").count(",") + 1


def _from_json(value: Any) -> str:
    match value:
        case list():
            return f"[{', '.join(map(_from_json, value))}]"
        case {"set": [[int(low), int(high)]]}:
            return f"{low}..{high}"
        case {"set": list(parts)}:
            return "{" + ", ".join(map(_set_part, parts)) + "}"
        case {"e": str(name)}:
            return name
    return json.dumps(value)


def _set_part(part: Any) -> str:
    match part:
        case [int(low), int(high)] if 0 <= high - low < 100_000:
            return ", ".join(map(str, range(low, high + 1)))
    return _from_json(part)


class _File:
    def __init__(self, source: str) -> None:
        self.source = source

    def place(self, line: int) -> str:
        return f"{self.source}:{line}"

    def dzn(self, text: str, line: int) -> Records:
        assigned: dict[str, tuple[str, str]] = {}
        for statement in text.split(";"):
            place = self.place(line + statement.removesuffix(statement.lstrip()).count("\n"))
            line += statement.count("\n")
            if not statement.strip():
                continue
            if not (found := _ASSIGNMENT.match(statement)):
                raise MzcatError(f"{place}: `NAME = VALUE;` is expected")
            if found[1] in assigned:
                raise MzcatError(
                    f"{place}: `{found[1]}` is given twice; put ---------- between solutions"
                )
            if not found[1].startswith("_"):  # such as `_objective`
                assigned[found[1]] = (_unlabelled(statement[found.end() :].strip()), place)
        if assigned:
            yield next(iter(assigned.values()))[1], assigned

    def message(self, data: Any, line: int) -> Records:
        """A solution, a list of them, or a message of `--json-stream`."""
        place = self.place(line)
        match data:
            case list():
                for each in data:
                    yield from self.message(each, line)
            case {"type": "solution", "output": dict(output)}:
                printed = [output[key] for key in ("json", "dzn", "default") if key in output]
                if not printed:
                    raise MzcatError(f"{place}: this solution has no dzn or JSON output")
                if isinstance(printed[0], str):
                    yield from self.block(printed[0].replace("\n", " "), line, whole=True)
                else:
                    yield from self.message(printed[0], line)
            case {"type": str()}:
                pass  # a status, a warning or statistics
            case dict():
                shown = {k: (_from_json(v), place) for k, v in data.items() if k[:1] != "_"}
                if odd := [k for k in shown if not _ASSIGNMENT.fullmatch(f"{k}=")]:
                    raise MzcatError(f"{place}: `{odd[0][:40]}` is not the name of a variable")
                if shown:
                    yield place, shown
            case _:
                raise MzcatError(f"{place}: a solution is an object with a key for each variable")

    def json(self, text: str, line: int) -> Records:
        while rest := text.lstrip(" \t\n,"):
            line += text.count("\n", 0, len(text) - len(rest))
            try:
                data, end = json.JSONDecoder().raw_decode(rest)
                yield from self.message(data, line)
            except json.JSONDecodeError as fault:
                place = self.place(line + fault.lineno - 1)
                raise MzcatError(f"{place}: not valid JSON: {fault.msg}") from None
            except (RecursionError, ValueError):
                raise MzcatError(f"{self.place(line)}: the JSON is too deep or large") from None
            line, text = line + rest.count("\n", 0, end), rest[end:]

    def lines(self, text: str, line: int) -> Iterator[tuple[str, str]]:
        """A line goes on while a bracket is open."""
        pending: list[str] = []
        depth = 0
        for number, each in enumerate(text.split("\n"), line):
            if pending or each.strip():
                pending.append(each)
                depth += sum(map(each.count, "[{(")) - sum(map(each.count, "]})"))
                if depth <= 0:
                    yield self.place(number + 1 - len(pending)), " ".join(pending)
                    pending, depth = [], 0
        if pending:
            raise MzcatError(f"{self.place(number + 1 - len(pending))}: a bracket is not closed")

    def block(self, text: str, line: int, whole: bool) -> Records:
        """If it is `whole`, it is one solution, on however many lines."""
        if _JSON.match(text):
            yield from self.json(text, line)
        elif _ASSIGNMENT.match(text):
            yield from self.dzn(text, line)
        elif (found := list(self.lines(text, line))) and whole:
            yield found[0][0], ", ".join(each.strip().rstrip(",") for _, each in found)
        else:
            yield from found


def records(text: str, source: str) -> Records:
    """Each solution or list of arguments, with its place."""
    text = re.sub(r"\r\n?", "\n", text)
    text = _REMARK.sub(lambda found: found[1] or "\n" * found[0].count("\n"), text)
    blocks, line = _SEPARATOR.split(text), 1
    for block in blocks:
        yield from _File(source).block(block, line, whole=len(blocks) > 1)
        line += block.count("\n")
