"""Reads a file against its schema, and reports a fault at its line."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from pydantic import (
    ValidationError,
)

from mzcat.errors import EntryError, Text, suggestion
from mzcat.load.yaml_file import read_yaml, stray_character
from mzcat.model.categories import CATEGORIES
from mzcat.model.spec import FORMAT, Part

Spec = TypeVar("Spec", bound=Part)
_MOST_FAULTS = 8
_CHOICES = f"one of {', '.join(CATEGORIES)}, with numbers for i and j; Logic fits any plain formula"
_WANTED = {
    "format": f"write `format: {FORMAT}`",
    "category": f"give {_CHOICES}",
    "formulations": f"each has a name, a `test` and a `category`: {_CHOICES}",
    "examples": "it gives the arguments of a call that `holds` and of one that `fails`",
    "all_solutions": "it has an `instance`, which is arguments with domains, and its `solutions`",
}


def _line_of(data: Any, steps: tuple[int | str, ...]) -> int:
    line = 1
    for step in steps:
        if isinstance(data, dict) and step in data:
            line = next(key.line for key in data if key == step)
        elif isinstance(data, dict) and step == 0:
            continue  # one mapping, where a list of them may stand
        elif not (isinstance(data, list) and isinstance(step, int)):
            break
        data = data[step]
        line = data.line if isinstance(data, Text) else line
    return line


def _keys_beside(data: Any, place: Sequence[str | int]) -> list[str]:
    """The keys of those parts that best fit the mapping in which an unknown key stands."""
    for step in place[:-1]:
        with suppress(LookupError, TypeError):  # pydantic's places also name types
            data = data[step]
    kinds = [Part]
    for kind in kinds:
        kinds.extend(kind.__subclasses__())
    known = [{f.alias or name for name, f in kind.model_fields.items()} for kind in kinds]
    fits = [len(keys.intersection(data if isinstance(data, dict) else ())) for keys in known]
    return sorted(
        {k for keys, fit in zip(known, fits, strict=True) if fit == max(fits) for k in keys}
    )


def _refusal(path: Path, data: Any, faults: ValidationError) -> EntryError:
    """Every fault at once, a line each."""
    lines: list[tuple[int, str]] = []
    missing: list[tuple[int, str]] = []
    # A misspelt key also makes its right spelling missing, and is the better thing to name first.
    for fault in sorted(faults.errors(), key=lambda each: each["type"] != "extra_forbidden"):
        line, place = _line_of(data, fault["loc"]), ".".join(map(str, fault["loc"]))
        key, cause = str(fault["loc"][-1]), fault["msg"].removeprefix("Value error, ")
        if fault["type"] == "extra_forbidden":
            cause = "unknown key" + suggestion(key, _keys_beside(data, fault["loc"]))
        elif fault["type"] == "missing":
            cause = "this key is missing" + (f"; {_WANTED[key]}" if key in _WANTED else "")
        (missing if fault["type"] == "missing" else lines).append((line, f"{place}: {cause}"))
    (line, cause), *others = [*lines[:_MOST_FAULTS], *missing[: 3 * _MOST_FAULTS]]
    return EntryError(str(path), line, cause + "".join(f"\n{path}:{n}: {c}" for n, c in others))


def read_spec(path: Path, kind: type[Spec]) -> Spec:
    data = read_yaml(path)
    version = data.get(Text("format"))
    if isinstance(version, Text) and version.isdecimal() and int(version[:9]) > FORMAT:
        raise version.error(f"format {version} needs a newer mzcat; this one reads up to {FORMAT}")
    try:
        return kind.model_validate(data)
    except ValidationError as faults:
        raise stray_character(path) or _refusal(path, data, faults) from None
