"""Reads `standard/globals.yaml`: the entries that do the job of each standard global."""

from dataclasses import dataclass
from functools import cache

import yaml

from mzcat.load.yaml_file import LOADER
from mzcat.paths import STANDARD


@dataclass(frozen=True)
class StandardNames:
    same: dict[str, list[str]]  # `gc_` before the name gives these entries, on the same arguments
    other: dict[str, list[str]]
    none: list[str]
    notes: dict[str, str]
    namesakes: dict[str, str]  # by entry: how it differs from the standard global that it recalls


@cache
def standard_names() -> StandardNames:
    return StandardNames(**yaml.load((STANDARD / "globals.yaml").read_bytes(), LOADER))
