"""The pages that list entries: all in one table, and by family, keyword and category."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import groupby

from mzcat.model.categories import general_category
from mzcat.publish.website.markup import slug
from mzcat.publish.website.summary import FEATURES, Summary
from mzcat.publish.website.templating import render

_INDEXES = ("all", "families", "keywords", "categories", "definitions")


def grouped(
    summaries: Iterable[Summary], keys: Callable[[Summary], Iterable[str]]
) -> dict[str, list[Summary]]:
    groups: dict[str, list[Summary]] = {}
    for each in summaries:
        for key in set(keys(each)):
            groups.setdefault(key, []).append(each)
    return dict(sorted(groups.items()))


def _initial(keyword: str) -> str:
    return keyword[0].upper() if keyword[:1].isalpha() else "0-9"


def index_pages(summaries: Sequence[Summary], definitions: Mapping[str, str]) -> dict[str, str]:
    """`definitions` gives the purpose of each shared definition."""
    written = [each for each in summaries if each.page == each.name]
    keywords = grouped(written, lambda each: map(slug, each.keywords))
    values = {
        "patterns": sorted({each.page for each in summaries if each.page != each.name}),
        "summaries": summaries,
        "families": grouped(written, lambda each: [each.family]),
        "categories": grouped(written, lambda each: map(general_category, each.categories)),
        "keywords": keywords,
        "initials": {initial: list(some) for initial, some in groupby(keywords, _initial)},
        "spellings": {slug(word): word for each in summaries for word in each.keywords},
        "definitions": definitions,
        "FEATURES": FEATURES,
    }
    return {f"indexes/{name}.md": render(f"indexes/{name}.md.j2", **values) for name in _INDEXES}
