"""How well each predicate prunes, as `make strength` recorded it, and what the catalogue claims."""

import json
from collections.abc import Mapping
from functools import cache
from typing import Any

from mzcat.model.entry import Entry
from mzcat.paths import ENTRIES, MEASUREMENTS

RECORD = MEASUREMENTS / "strength.json"
# The keywords by which the catalogue says how well some algorithm can prune.
_CLAIMS = ("arc-consistency", "bound-consistency", "hybrid-consistency", "Berge-acyclic")

Strength = Mapping[str, Mapping[str, int]]  # the failures and solutions, at root and reified


@cache
def records() -> Mapping[str, Strength]:
    return json.loads(RECORD.read_text(encoding="utf-8")) if RECORD.is_file() else {}


def claims(entry: Entry) -> list[str]:
    return [claim for claim in _CLAIMS if any(k.startswith(claim) for k in entry.spec.keywords)]


def strength(entry: Entry) -> dict[str, Any]:
    """`measured` is None for a user's entry, even under a built-in name, and for a new one."""
    is_built_in = entry.path.is_relative_to(ENTRIES)
    return {
        "claimed": claims(entry),
        "measured": records().get(entry.name) if is_built_in else None,
    }
