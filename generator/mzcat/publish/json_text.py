"""JSON for people and for diffs: whatever fits on a line stays on one."""

import json
from typing import Any

_WIDTH = 100


def _plain(value: Any) -> Any:
    if isinstance(value, frozenset):
        return sorted(value)
    raise TypeError(f"{type(value).__name__} has no JSON form")


_one_line = json.JSONEncoder(ensure_ascii=False, default=_plain).encode


def _folded(value: Any, indent: str, used: int) -> str:
    line = _one_line(value)
    if len(indent) + used + len(line) < _WIDTH or not value:
        return line
    inner = indent + " "
    if isinstance(value, dict):
        keys = [f"{_one_line(str(key))}: " for key in value]
        pairs = zip(keys, value.values(), strict=True)
        parts = [key + _folded(item, inner, len(key)) for key, item in pairs]
    elif isinstance(value, list | tuple):
        parts = [_folded(item, inner, 0) for item in value]
    else:
        return line
    return f"{line[0]}\n{inner}" + f",\n{inner}".join(parts) + f"\n{indent}{line[-1]}"


def json_text(value: Any) -> str:
    """A set becomes the list of its members, in order."""
    return _folded(value, "", 0) + "\n"
