"""Random cases that look like the examples. All matches are tried on the same ones."""

from collections.abc import Sequence
from random import Random
from typing import Any

from mzcat.model.instance import items_of, map_items
from mzcat.search.seeking.fitting import numbers_in
from mzcat.search.seeking.views import Case

_SPARSE = 20  # with so many gaps for each value, only the values that occur are drawn


def _pool(values: Sequence[Any]) -> Sequence[int]:
    seen = sorted({number for value in values for number in numbers_in(value)}) or [1]
    if seen[-1] - seen[0] > _SPARSE * len(seen):
        return seen
    margin = len(seen) == 1 or not isinstance(values[0], list)
    return range(seen[0] - margin, seen[-1] + margin + 1)


class Samples:
    """Those at even places are wholly random. The others are an example with one change."""

    def __init__(self, cases: Sequence[Case]) -> None:
        self._cases, self._random = cases, Random(0)
        self._pools = [_pool(each) for each in zip(*(c.values for c in cases), strict=True)]
        self._drawn: list[Case] = []

    def __getitem__(self, place: int) -> Case:
        while len(self._drawn) <= place:
            case = self._cases[len(self._drawn) // 2 % len(self._cases)]
            self._drawn.append(self.near(case) if len(self._drawn) % 2 else self.random(case))
        return self._drawn[place]

    def _item(self, item: Any, pool: Sequence[int]) -> Any:
        if isinstance(item, frozenset):
            size = len(item) + self._random.choice((-1, 0, 0, 1))
            return frozenset(self._random.sample(pool, min(max(size, 0), len(pool))))
        return item if isinstance(item, str) else self._random.choice(pool)

    def random(self, case: Case) -> Case:
        values = [
            map_items(value, lambda item, pool=pool: self._item(item, pool))  # type: ignore[misc]
            for value, pool in zip(case.values, self._pools, strict=True)
        ]
        return Case(values, case.starts)

    def near(self, case: Case) -> Case:
        """One item gets another value, or two of an array change places."""
        arguments = [items_of(value) for value in case.values]
        if not any(arguments):
            return case
        (place,) = self._random.choices(range(len(arguments)), list(map(len, arguments)))
        items, swaps = arguments[place], self._random.random() < 1 / 3
        for attempt in range(8):
            i, j = (self._random.randrange(len(items)) for _ in "ij")
            swaps &= attempt < 4
            other = items[j] if swaps else self._item(items[i], self._pools[place])
            if other != items[i]:
                items[j] = items[i] if swaps else items[j]
                items[i] = other
                break
        rest = (item for each in arguments for item in each)
        return Case(map_items(case.values, lambda _: next(rest)), case.starts)
