"""Scores the search on needs written apart from its data, and rewrites the manual's table.

It names no need that is missed, so that nobody is led to tune on one.
"""

from functools import cache
from pathlib import Path

import yaml
from benchmarks.report import publish, table

from mzcat.api.finding import published
from mzcat.paths import DATA
from mzcat.search.ranking import Ranking, record

PAGE = DATA / "site" / "manual" / "finding.md"


@cache
def ranking() -> Ranking:
    return Ranking(map(record, published().values()))


def figures() -> str:
    needs = yaml.safe_load(Path(__file__).with_name("needs_apart.yaml").read_bytes())
    met = [(ranking().answer(need), set(right)) for need, right in needs["met"].items()]
    unmet = [ranking().answer(need) for need in needs["unmet"]]
    assert all(right <= published().keys() for _, right in met)
    among = [sum(not right.isdisjoint(a.names[:count]) for a, right in met) for count in (1, 5)]
    rows = [
        [f"{len(met)} that a constraint meets", *among, sum(not a.fits for a, _ in met)],
        [f"{len(unmet)} that none is meant for", "", "", sum(not a.fits for a in unmet)],
    ]
    heading = ["Needs", "A right one is first", "Is in the first five", "Told that none fits"]
    return table(heading, [list(map(str, row)) for row in rows])


if __name__ == "__main__":
    publish("needs", figures(), PAGE)
    print(figures())
