"""What the indexes and the search need to know of an entry, as plain data that can be cached."""

from dataclasses import dataclass
from typing import Any

from mzcat.inference.rule_sets import rule_sets
from mzcat.load.series.entries import quantity
from mzcat.model.entry import Entry
from mzcat.publish.website.relations import standard_globals, used
from mzcat.search.ranking import SEARCHED


@dataclass(frozen=True)
class Summary:
    name: str
    family: str
    purpose: str
    searched: dict[str, Any]  # the slots that the ranking reads
    keywords: list[str]
    categories: list[str]
    formulations: list[str]
    uses: list[str]
    features: list[str]  # some of FEATURES
    page: str  # its name, or the stem of its pattern
    aliases: list[str]
    brief: str  # of a pattern's entry, whose name says the rest


FEATURES = ("automaton", "rules", "function", "standard global")


def summary(entry: Entry) -> Summary:
    has = {
        "automaton": any(each.automaton for each in entry.formulations),
        "rules": entry.pattern or rule_sets(entry).sets,
        "function": entry.function,
        "standard global": standard_globals(entry),
    }
    return Summary(
        name=entry.name,
        family=entry.family,
        purpose=entry.spec.purpose,
        searched={slot: entry.slots[slot] for slot in SEARCHED},
        keywords=entry.spec.keywords,
        categories=entry.categories,
        formulations=[each.name for each in entry.formulations],
        uses=used(entry),
        features=[feature for feature in FEATURES if has[feature]],
        page=entry.pattern.stem if entry.pattern else entry.name,
        aliases=list(entry.aliases),
        brief=quantity(entry.pattern.measures[entry.name]) if entry.pattern else "",
    )
