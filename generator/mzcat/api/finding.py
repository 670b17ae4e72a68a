"""Finds entries by name, synonym, text, keyword or category."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from mzcat.errors import MzcatError, suggestion
from mzcat.load.catalogue import Catalogue
from mzcat.model.categories import general_category
from mzcat.model.entry import Entry
from mzcat.paths import CATALOGUE_JSON


@dataclass(frozen=True)
class Summary:
    name: str
    family: str
    purpose: str
    synonyms: list[str]
    keywords: list[str]
    categories: list[str]


@cache
def built_in() -> Catalogue:
    return Catalogue()


@cache
def published() -> dict[str, dict[str, Any]]:
    if not CATALOGUE_JSON.is_file():
        return {}
    data = json.loads(CATALOGUE_JSON.read_bytes())
    holders = [data, *data.get("patterns", ())]
    return {each["name"]: each for holder in holders for each in holder["constraints"]}


def _slots(name: str, catalogue: Catalogue) -> dict[str, Any]:
    # Loading every entry takes seconds, and catalogue.json has the same facts.
    if name in published() and catalogue.is_built_in(name):
        return published()[name]
    return catalogue[name].slots


def _summary(name: str, catalogue: Catalogue) -> Summary:
    slots = _slots(name, catalogue)
    return Summary(*(slots[slot] for slot in Summary.__annotations__))


@lru_cache(maxsize=1)
def _ranking(catalogue: Catalogue) -> Callable[[str], list[str]]:
    from mzcat.search.ranking import Ranking, record

    return Ranking(record(_slots(name, catalogue)) for name in catalogue.all_names).best_first


def _letters(text: str) -> str:
    return re.sub(r"[\s_-]", "", text.casefold())


def lookup(name: str, *, catalogue: Catalogue | None = None) -> Entry:
    """The entry with this name, or else this synonym. Case, `_` and the `gc_` prefix are free."""
    catalogue = catalogue or built_in()
    plain = name.strip().lower().removeprefix("gc_")
    if plain in catalogue:
        return catalogue[plain]
    wanted = _letters(plain)
    meant = [each for each in catalogue.all_names if _letters(each) == wanted]
    if not meant:
        summaries = [_summary(each, catalogue) for each in catalogue.names]
        meant = [each.name for each in summaries if wanted in map(_letters, each.synonyms)]
        meant = meant or [n for n in catalogue.series_names if _letters(n) == f"ts{wanted}"]
        if not meant:
            known = {word for each in summaries for word in (each.name, *each.synonyms)}
            known.update(catalogue.series_names)
            hint = suggestion(plain[:80], sorted(known)) or "; try `mzcat list TEXT`"
            raise MzcatError(f"no constraint is called `{name[:80]}`{hint}")
    if len(meant) > 1:
        raise MzcatError(f"`{name}` may mean {' or '.join(meant)}; use one of those names")
    return catalogue[meant[0]]


def _labels(summary: Summary) -> dict[str, list[str]]:
    categories = [*summary.categories, *map(general_category, summary.categories)]
    return {"keyword": summary.keywords, "category": categories, "family": [summary.family]}


def find(
    text: str = "",
    *,
    keyword: str | None = None,
    category: str | None = None,
    family: str | None = None,
    catalogue: Catalogue | None = None,
) -> list[Summary]:
    """The entries with the given labels that match `text`, best first."""
    catalogue = catalogue or built_in()
    found = everything = [_summary(name, catalogue) for name in catalogue.all_names]
    for kind, label in {"keyword": keyword, "category": category, "family": family}.items():
        if label is not None:
            known = {word for each in everything for word in _labels(each)[kind]}
            meant = {word for word in known if _letters(word) == _letters(label)}
            if not meant:
                hint = suggestion(label, sorted(known))
                raise MzcatError(f"no entry has the {kind} `{label}`{hint}")
            found = [each for each in found if meant.intersection(_labels(each)[kind])]
    if not text.strip():
        return found
    by_name = {each.name: each for each in found}
    return [by_name[name] for name in _ranking(catalogue)(text) if name in by_name]
