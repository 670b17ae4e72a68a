"""Reads `finding/`: how people ask for the built-in entries, and what others call them."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from mzcat.load.standard import standard_names
from mzcat.load.yaml_file import LOADER
from mzcat.paths import FINDING


def _read(path: Path) -> dict[str, Any]:
    data: dict[str, Any] = yaml.load(path.read_bytes(), LOADER)
    return data


@cache
def finding_data(file: str) -> dict[str, Any]:
    return _read(FINDING / f"{file}.yaml")


@cache
def phrases() -> dict[str, list[str]]:
    files = sorted((FINDING / "phrases").glob("*.yaml"))
    return {name: listed for path in files for name, listed in _read(path).items()}


@cache
def foreign_names() -> dict[str, list[tuple[str, str]]]:
    """For each entry, pairs of a system and a name in it."""
    found: dict[str, list[tuple[str, str]]] = {}
    standard = standard_names().same | standard_names().other
    for system, names in {"MiniZinc": standard, **finding_data("names")}.items():
        for name, entries in names.items():
            for entry in [entries] if isinstance(entries, str) else entries:
                found.setdefault(entry, []).append((system, name))
    return found


def known_as(name: str, own: Iterable[tuple[str, str]] = ()) -> dict[str, list[str]]:
    """An entry's names by system, with those that it gives itself."""
    found: dict[str, list[str]] = {}
    for system, foreign in (*own, *foreign_names().get(name, ())):
        found.setdefault(system, []).append(foreign)
    return found


def original_address(name: str) -> str | None:
    """Of its page in the Global Constraint Catalogue."""
    originals = finding_data("originals")
    return str(originals["address"]).format(name) if name in originals["names"] else None
