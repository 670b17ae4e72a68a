"""Reads `finding/`: the words of the search, and the lists of entries that it and the site use."""

from collections.abc import Iterable
from functools import cache
from typing import Any

import yaml

from mzcat.load.standard import standard_names
from mzcat.load.yaml_file import LOADER
from mzcat.paths import FINDING


@cache
def finding_data(file: str) -> dict[str, Any]:
    data: dict[str, Any] = yaml.load((FINDING / f"{file}.yaml").read_bytes(), LOADER)
    return data


def known_as(name: str, own: Iterable[tuple[str, str | list[str]]] = ()) -> dict[str, list[str]]:
    """An entry's names by system: MiniZinc's, and then those that it gives itself."""
    standard = standard_names().same | standard_names().other
    in_minizinc = [each for each, entries in standard.items() if name in entries]
    found = {"MiniZinc": in_minizinc} if in_minizinc else {}
    for system, names in own:
        found.setdefault(system, []).extend([names] if isinstance(names, str) else names)
    return found


def original_address(name: str) -> str | None:
    """Of its page in the Global Constraint Catalogue."""
    originals = finding_data("originals")
    return str(originals["address"]).format(name) if name in originals["names"] else None
