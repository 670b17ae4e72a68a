"""Reads a file against its schema, and reports a fault at its line."""

from pathlib import Path
from typing import Any, TypeVar

from pydantic import (
    ValidationError,
)

from mzcat.errors import EntryError, Text, suggestion
from mzcat.load.yaml_file import read_yaml
from mzcat.model.spec import FORMAT, FileSpec, Part

Spec = TypeVar("Spec", bound=FileSpec)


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


def _all_keys() -> list[str]:
    kinds = [Part]
    for kind in kinds:
        kinds.extend(kind.__subclasses__())
    return sorted({f.alias or name for kind in kinds for name, f in kind.model_fields.items()})


def read_spec(path: Path, kind: type[Spec]) -> Spec:
    data = read_yaml(path)
    version = data.get(Text("format"))
    if isinstance(version, Text) and version.isdecimal() and int(version[:9]) > FORMAT:
        raise version.error(f"format {version} needs a newer mzcat; this one reads up to {FORMAT}")
    try:
        return kind.model_validate(data)
    except ValidationError as faults:
        # A misspelt key also makes its right spelling missing, and is the better thing to name.
        fault = min(faults.errors(), key=lambda each: each["type"] != "extra_forbidden")
        cause = fault["msg"].removeprefix("Value error, ")
        if fault["type"] == "extra_forbidden":
            cause = "unknown key" + suggestion(str(fault["loc"][-1]), _all_keys())
        place = ".".join(map(str, fault["loc"]))
        raise EntryError(str(path), _line_of(data, fault["loc"]), f"{place}: {cause}") from None
