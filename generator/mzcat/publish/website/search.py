"""Adds a short record of each entry to the search index, in place of its page's whole text."""

import json
from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any

from mzcat.publish.website.pages import constraint_path
from mzcat.publish.website.summary import Summary


def _record(entry: Summary) -> dict[str, Any]:
    words = [entry.name.replace("_", " "), *entry.keywords]
    paragraphs = (entry.purpose, entry.usage, ", ".join(words))
    return {
        "location": constraint_path(entry.name).removesuffix("index.md"),
        "title": entry.name,
        "text": " ".join(f"<p>{escape(each.replace('`', ''))}</p>" for each in paragraphs if each),
        "tags": list(map(escape, dict.fromkeys([*entry.minizinc_names, *entry.synonyms]))),
        "boost": 2 if "core" in entry.keywords else 1,
    }


def add_to_search_index(site: Path, summaries: Sequence[Summary]) -> None:
    path = site / "search" / "search_index.json"
    index = json.loads(path.read_text(encoding="utf-8"))
    index["docs"] += map(_record, summaries)
    path.write_text(json.dumps(index, separators=(",", ":")), encoding="utf-8")
